"""Gives each light its sequencer and its sensors, as the plugin takes control."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from sumo_slowfast.sensing.displays import Displays
from sumo_slowfast.sensing.layout import Layout
from sumo_slowfast.sensing.numbering import Numbering
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.signals.deadlines import STALE_S
from sumo_slowfast.signals.light import Light
from sumo_slowfast.signals.limits import Limits
from sumo_slowfast.signals.sequencer import Sequencer
from sumo_slowfast.simulation.connection import Sumo
from sumo_slowfast.simulation.running_light import DECISION_INTERVAL_S, RunningLight
from sumo_slowfast.simulation.sensors import equip

_LONGEST_REST_S = 5.0


class LoopSettings(NamedTuple):
    """How the lights are run, whoever decides."""

    limits_of: Callable[[Light], Limits]
    sensing: SensingSettings
    asked_every_s: float = DECISION_INTERVAL_S
    needs_rates: bool = True
    """Whether the controller may use arrival rates, for which no vehicle may pass unseen."""


def take_over(
    sumo: Sumo, layouts: Sequence[Layout], settings: LoopSettings, seed: int
) -> list[RunningLight]:
    """The lights as they are now. None shows anything new until its first `show`."""
    rest_s, step_s = _camera_rest_s(layouts, settings), sumo.simulation.getDeltaT()
    sequencers = [
        Sequencer(
            it.light,
            settings.limits_of(it.light),
            step_s,
            sumo.trafficlight.getRedYellowGreenState(it.light.id),
            max(STALE_S, rest_s),
        )
        for it in layouts
    ]
    # The limits may rule out some of the stages.
    layouts = [replace(it, light=each.light) for it, each in zip(layouts, sequencers, strict=True)]
    displays = Displays(numbering := Numbering(layouts))
    return [
        RunningLight(
            sumo,
            layouts[light],
            sequencers[light],
            equipment._replace(interval_s=max(equipment.interval_s, rest_s)),
            partial(displays.set, light),
        )
        for light, equipment in enumerate(equip(sumo, numbering, displays, settings.sensing, seed))
    ]


def _camera_rest_s(layouts: Sequence[Layout], settings: LoopSettings) -> float:
    """A camera need not look between two questions, unless a vehicle could pass uncounted."""
    if settings.sensing.sensing != "vehicles" or settings.asked_every_s <= STALE_S:
        return 0.0
    roads = [it for layout in layouts for it in layout.approaches if not it.is_crossing]
    in_view_s = [it.reach_m / it.speed_mps for it in roads if settings.needs_rates]
    return min([settings.asked_every_s, _LONGEST_REST_S, *in_view_s])
