"""One light under the plugin's control: its sensors, its sequencer and its latest decision."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from sumo_slowfast.control.controller import Decision
from sumo_slowfast.sensing.layout import Layout
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.sensing.snapshot import Snapshot, Traffic
from sumo_slowfast.signals.deadlines import STALE_S
from sumo_slowfast.signals.light import Light
from sumo_slowfast.signals.limits import Limits
from sumo_slowfast.signals.sequencer import Sequencer
from sumo_slowfast.signals.service import Display, service_of
from sumo_slowfast.simulation.connection import SET_THROUGH_TRACI, Sumo, direct, lane_links
from sumo_slowfast.simulation.handback import step_home
from sumo_slowfast.simulation.sensors import equip
from sumo_slowfast.simulation.sensors.census import Census

DECISION_INTERVAL_S = 1.0
_LONGEST_REST_S = 5.0
TICK_S = 1e-4  # Well below SUMO's millisecond, so that rounding never skips a step.


class LightSettings(NamedTuple):
    """What may differ from one light to the next."""

    limits: Limits
    sensing: SensingSettings
    asked_every_s: float = DECISION_INTERVAL_S
    needs_rates: bool = True
    """Whether the controller may use arrival rates, for which no vehicle may pass unseen."""


class Overruling(Decision):
    """A decision that was made in place of the controller's, which is told the reason."""


class RunningLight:
    """`show` is called once for each simulation step, after `sense` if a snapshot is wanted."""

    def __init__(
        self, sumo: Sumo, layout: Layout, settings: LightSettings, seed: int, census: Census
    ) -> None:
        self.id = layout.light.id
        self._sumo, self._census = sumo, census
        self._state: str = sumo.trafficlight.getRedYellowGreenState(self.id)
        self._taken = False
        self._step_s = sumo.simulation.getDeltaT()
        rest_s = _camera_rest_s(layout, settings)
        self.sequencer = Sequencer(
            layout.light, settings.limits, self._step_s, self._state, max(STALE_S, rest_s)
        )
        light = self.sequencer.light  # The limits may rule out some of the stages.
        self.layout = replace(layout, light=light)
        stages, links = range(len(light.stages)), range(len(self._state))
        self._min_greens_s = tuple(map(self.sequencer.min_green_s, stages))
        self._max_greens_s = tuple(map(self.sequencer.max_green_s, stages))
        self._max_reds_s = tuple(map(self.sequencer.max_red_s, links))
        self._equipment = equip(sumo, self.layout, settings.sensing, seed, census)
        self._unread_s = max(self._equipment.interval_s, rest_s) - self._step_s + TICK_S
        self._sensed_s = self._seen_s = -math.inf
        now_s = sumo.simulation.getTime()
        self._open_since_s = [now_s if each else None for each in service_of(self._state)]
        inner_lanes = list(_inner_lanes(sumo, light))
        self._link_on = dict(inner_lanes)
        self._inner_lanes = list(self._link_on)
        self._standing_on = direct(sumo.lane.getLastStepHaltingNumber)
        if settings.sensing.sensing == "vehicles":
            census.watched += len(inner_lanes)
        second_lines = [it for it in light.connections if it.from_lane.startswith(":")]
        foes = {k for it in second_lines if not it.is_crossing for k in light.rules[it.link].foes}
        self._past_second_lines = [(lane, link) for lane, link in inner_lanes if link in foes]
        self._inside: dict[int, int] = {}
        self._overruled: str | None = None
        self.traffic = Traffic((), frozenset(), {})
        self.stage, self.reason = -1, ""
        self.decision = Decision(self.sequencer.stage, "take over")
        self.leaving = False

    def wants_reading(self, time_s: float) -> bool:
        """While no decision is due, the sensors are read only every few seconds."""
        since_s = time_s - self._sensed_s
        return since_s > self._unread_s or (
            self.sequencer.free and since_s + TICK_S >= DECISION_INTERVAL_S
        )

    def sense(self, time_s: float, afresh: bool) -> Snapshot:
        """The light as it is now, with its last readings unless `afresh`."""
        sequencer, is_due = self.sequencer, False
        if afresh:
            self._read_sensors(time_s)
            self._inside, is_due = self._standing_inside(), sequencer.free
        elif sequencer.watched:
            self._inside = self._standing_inside()
        self._seen_s = time_s
        return Snapshot(
            time_s,
            self.layout,
            sequencer.limits,
            self._min_greens_s,
            sequencer.stage,
            sequencer.green_s,
            self.traffic.lanes,
            self.traffic.jams,
            sequencer.waited_s(self.traffic.waiting),
            self._inside,
            self._overruled,
            is_due,
            self._max_greens_s,
            self._max_reds_s,
        )

    def show(self, time_s: float, decision: Decision | None) -> bool:
        """Set the state for the coming step, and say whether the stage or its reason changed."""
        sequencer = self.sequencer
        if self._seen_s != time_s:  # The limits need the sensors even if no controller does.
            if time_s - self._sensed_s > self._unread_s:
                self._read_sensors(time_s)
            if sequencer.watched:
                self._inside = self._standing_inside()
        if decision is not None:
            self.decision = decision
            self._overruled = decision.reason if isinstance(decision, Overruling) else None
        self._set(
            sequencer.step(self.decision.stage, self.traffic.waiting, self._in_the_way()), time_s
        )
        if sequencer.limit:
            self.decision = Decision(sequencer.stage, sequencer.limit)
            self._overruled = sequencer.limit
        if sequencer.stage == self.stage and self.decision.reason == self.reason:
            return False
        self.stage, self.reason = sequencer.stage, str(self.decision.reason)
        return True

    def hand_back(self) -> bool:
        """Take a step toward the existing plan, and say whether that runs again."""
        state = step_home(self._sumo, self.sequencer)
        if state is not None:
            self._set(state, self._sumo.simulation.getTime())
        return state is None

    def is_displaced(self) -> bool:
        """Whether somebody else has set the light's state or program since it was last shown."""
        signals = self._sumo.trafficlight
        return self._taken and (
            signals.getProgram(self.id) != SET_THROUGH_TRACI
            or signals.getRedYellowGreenState(self.id) != self._state
        )

    def _read_sensors(self, time_s: float) -> None:
        self._sensed_s = time_s
        open_s = [0.0 if since is None else time_s - since for since in self._open_since_s]
        self.traffic = self._equipment.sense(time_s, Display(service_of(self._state), open_s))

    def _set(self, state: str, time_s: float) -> None:
        if state != self._state or not self._taken:
            self._sumo.trafficlight.setRedYellowGreenState(self.id, state)
            self._state, self._taken = state, True
            self._open_since_s = [
                (time_s if since is None else since) if service else None
                for service, since in zip(service_of(state), self._open_since_s, strict=True)
            ]

    def _standing_inside(self) -> dict[int, int]:
        inside: dict[int, int] = {}
        for lane in filter(self._standing_on, self._census.maybe_busy(self._inner_lanes)):
            link = self._link_on[lane]
            inside[link] = inside.get(link, 0) + self._standing_on(lane)
        return inside

    def _in_the_way(self) -> dict[int, int]:
        """Those that stand inside, and those that drive past a second stop line.

        Whoever waits at such a line is already at the conflict point.
        """
        if not (self._past_second_lines and self.sequencer.watched):
            return self._inside
        count_on = self._sumo.lane.getLastStepVehicleNumber
        return self._inside | {k: n for lane, k in self._past_second_lines if (n := count_on(lane))}


def _camera_rest_s(layout: Layout, settings: LightSettings) -> float:
    """A camera need not look between two questions, unless a vehicle could pass uncounted."""
    if settings.sensing.sensing != "vehicles" or settings.asked_every_s <= STALE_S:
        return 0.0
    counted = [it for it in layout.approaches if settings.needs_rates and not it.is_crossing]
    in_view_s = [it.reach_m / it.speed_mps for it in counted]
    return min([settings.asked_every_s, _LONGEST_REST_S, *in_view_s])


def _inner_lanes(sumo: Sumo, light: Light) -> Iterator[tuple[str, int]]:
    """Each lane inside the junction with its link, as far as a second stop line."""
    stop_lines = {each.from_lane for each in light.connections}
    for connection in light.connections:
        lane = connection.via_lane
        while lane and lane not in stop_lines:
            yield lane, connection.link
            lane = next((way.via_lane for way in lane_links(sumo, lane)), "")
