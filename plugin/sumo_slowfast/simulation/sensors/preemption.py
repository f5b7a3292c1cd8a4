"""Pre-emption: trains and emergency vehicles call for green at the lights ahead of them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.sequencing.sequencer import Sequencer
from sumo_slowfast.simulation.connection import Sumo

PRE_EMPTION = "pre-emption"
_TRAINS = ("rail", "rail_electric", "rail_fast", "rail_urban", "subway")
_RANKS = dict.fromkeys(_TRAINS, 0) | {"emergency": 1}
_HEADWAY_S = 2.0
_PATIENCE_S = 45.0
"""A vehicle that has stood for longer is blocked by something that a green does not cure."""


class _Call(NamedTuple):
    link: int
    line_m: float
    """What the vehicle's odometer will show at the stop line."""


class Preemption:
    """Follows the trains and emergency vehicles, which announce themselves to any light."""

    def __init__(self, sumo: Sumo, settings: SensingSettings) -> None:
        self._sumo, self._is_on = sumo, settings.priority != "none"
        self._ranks: dict[str, int] = {}
        self._calls: dict[tuple[str, str], _Call] = {}
        """By vehicle and light, oldest first."""
        self._note(sumo.vehicle.getIDList())

    def stages(self, running: Iterable[Sequencer]) -> dict[str, int]:
        """Call after each simulation step, for the stage of each light that is called.

        Trains come first, and otherwise whoever called first.
        """
        self._note(self._sumo.simulation.getDepartedIDList())
        if not (self._is_on and self._ranks):
            return {}
        sequencers = {it.light.id: it for it in running}
        vehicle = self._sumo.vehicle
        present = {*vehicle.getIDList(), *vehicle.getTeleportingIDList()}
        self._ranks = {name: rank for name, rank in self._ranks.items() if name in present}
        calls = {key: it for name in self._ranks for key, it in self._calls_of(name, sequencers)}
        self._calls = {key: calls[key] for key in self._calls if key in calls} | calls
        links = defaultdict(list)
        for name, light in sorted(self._calls, key=lambda key: self._ranks[key[0]]):
            links[light].append(calls[name, light].link)
        stages = {light: stage_for(sequencers[light], its) for light, its in links.items()}
        return {light: stage for light, stage in stages.items() if stage is not None}

    def _note(self, names: Iterable[str]) -> None:
        for name in names:
            with suppress(Exception):  # It is gone. traci and libsumo each have their own error.
                if (kind := self._sumo.vehicle.getVehicleClass(name)) in _RANKS:
                    self._ranks[name] = _RANKS[kind]

    def _calls_of(
        self, name: str, sequencers: Mapping[str, Sequencer]
    ) -> Iterator[tuple[tuple[str, str], _Call]]:
        """A call lasts until the vehicle's rear is over the line. None is made from a stop."""
        vehicle = self._sumo.vehicle
        is_held = vehicle.isStopped(name) or vehicle.getWaitingTime(name) > _PATIENCE_S
        if is_held or not vehicle.getLaneID(name):
            return
        driven_m, speed_mps = vehicle.getDistance(name), vehicle.getAllowedSpeed(name)
        for (caller, light), call in self._calls.items():
            is_passing = 0 <= driven_m - call.line_m < vehicle.getLength(name)
            if caller == name and is_passing and light in sequencers:
                yield (name, light), call
        braking_s = speed_mps / vehicle.getDecel(name)
        for light, link, distance_m, _ in reversed(vehicle.getNextTLS(name)):
            if light in sequencers and (
                (name, light) in self._calls
                or distance_m <= speed_mps * (braking_s + self._notice_s(sequencers[light], link))
            ):
                yield (name, light), _Call(link, driven_m + distance_m)

    def _notice_s(self, sequencer: Sequencer, link: int) -> float:
        """The time to finish a change and its minimum green, change again, and empty the lane."""
        light, queue_on = sequencer.light, self._sumo.lane.getLastStepHaltingNumber
        least_s = max(map(sequencer.min_green_s, range(len(light.stages))))
        queue_veh = max(map(queue_on, _lanes(light, link)), default=0)
        return 2 * max(map(max, light.change_s)) + least_s + _HEADWAY_S * queue_veh


def stage_for(sequencer: Sequencer, links: list[int]) -> int | None:
    """The nearest stage that best serves these links, in their order; None if none has a green."""
    light = sequencer.light
    lanes = _lanes(light, links[0])
    beside = {it.link for it in light.connections if it.from_lane in lanes}

    def merit(number: int) -> tuple[object, ...]:
        stage, change_s = light.stages[number], light.change_s[sequencer.stage][number]
        services = [stage.service[link] for link in links]
        return services, len(beside & stage.served), number == sequencer.stage, -change_s

    return max(
        sorted({k for it in links for k in light.stages_serving[it]}), key=merit, default=None
    )


def _lanes(light: Light, link: int) -> set[str]:
    return {it.from_lane for it in light.connections if it.link == link}
