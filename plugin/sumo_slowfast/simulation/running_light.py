"""One light under the plugin's control: its sensors, its sequencer and its latest decision."""

import math
from collections.abc import Callable, Mapping

from sumo_slowfast.control.controller import Decision
from sumo_slowfast.sensing.layout import Layout
from sumo_slowfast.sensing.snapshot import Snapshot, Traffic
from sumo_slowfast.signals.sequencer import Sequencer
from sumo_slowfast.simulation.connection import SET_THROUGH_TRACI, Sumo, direct
from sumo_slowfast.simulation.handback import step_home
from sumo_slowfast.simulation.sensors import Equipment
from sumo_slowfast.simulation.sensors.beyond import inner_lanes

DECISION_INTERVAL_S = 1.0
TICK_S = 1e-4  # Well below SUMO's millisecond, so that rounding never skips a step.
_new = tuple.__new__  # Twice as fast as a named tuple's constructor.


class Overruling(Decision):
    """A decision that was made in place of the controller's, which is told the reason."""


class RunningLight:
    """`show` is called once for each simulation step, after `sense` if a snapshot is wanted."""

    def __init__(
        self,
        sumo: Sumo,
        layout: Layout,
        sequencer: Sequencer,
        equipment: Equipment,
        display: Callable[[str, float], None],
    ) -> None:
        """`display` tells the estimators of each new state, and its time."""
        self.id, self.layout, self.sequencer = layout.light.id, layout, sequencer
        self._sumo, self._sense, self._display = sumo, equipment.sense, display
        self._state: str = sumo.trafficlight.getRedYellowGreenState(self.id)
        self._taken = False
        display(self._state, sumo.simulation.getTime())
        light = layout.light
        stages, links = range(len(light.stages)), range(len(self._state))
        self._min_greens_s = tuple(map(sequencer.min_green_s, stages))
        self._max_greens_s = tuple(map(sequencer.max_green_s, stages))
        self._max_reds_s = tuple(map(sequencer.max_red_s, links))
        self._unread_s = equipment.interval_s - sumo.simulation.getDeltaT() + TICK_S
        self._sensed_s = self._seen_s = self._due_at_s = -math.inf
        inner = list(inner_lanes(sumo, light))
        self._link_on = dict(inner)
        self._standing_on = direct(sumo.lane.getLastStepHaltingNumber)
        second_lines = [it for it in light.connections if it.from_lane.startswith(":")]
        foes = {k for it in second_lines if not it.is_crossing for k in light.rules[it.link].foes}
        self._past_second_lines = [(lane, link) for lane, link in inner if link in foes]
        self._inside: Mapping[int, int] = {}
        self._overruled: str | None = None
        self.traffic = Traffic((), frozenset(), {})
        self.stage, self.reason = -1, ""
        self.decision = Decision(self.sequencer.stage, "take over")
        self.leaving = False

    def sense(self, time_s: float, afresh: bool) -> Snapshot:
        """The light as it is now. Unless `afresh` or due, its readings may be a little old."""
        sequencer, since_s = self.sequencer, time_s - self._sensed_s
        is_due = sequencer.free and (afresh or time_s + TICK_S >= self._due_at_s)
        if afresh or is_due or since_s > self._unread_s:
            self._sensed_s, self.traffic = time_s, self._sense(time_s)
            if is_due or not sequencer.free:  # So the lights that share a camera stay in step.
                self._due_at_s = time_s + DECISION_INTERVAL_S
            inside = self.traffic.inside
            self._inside = self._standing_inside() if inside is None else inside
        elif sequencer.watched:
            self._inside = self._standing_inside()
        self._seen_s, (lanes, waiting, jams, _) = time_s, self.traffic
        fields = (
            time_s,
            self.layout,
            sequencer.limits,
            self._min_greens_s,
            sequencer.stage,
            sequencer.green_s,
            lanes,
            jams,
            sequencer.waited_s(waiting) if waiting else {},
            self._inside,
            self._overruled,
            is_due,
            self._max_greens_s,
            self._max_reds_s,
        )
        return _new(Snapshot, fields)

    def show(self, time_s: float, decision: Decision | None) -> bool:
        """Set the state for the coming step, and say whether the stage or its reason changed."""
        sequencer = self.sequencer
        if self._seen_s != time_s:  # The limits need the sensors even if no controller does.
            if time_s - self._sensed_s > self._unread_s:
                self._sensed_s, self.traffic = time_s, self._sense(time_s)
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

    def _set(self, state: str, time_s: float) -> None:
        if state != self._state or not self._taken:
            self._sumo.trafficlight.setRedYellowGreenState(self.id, state)
            self._state, self._taken = state, True
            self._display(state, time_s)

    def _standing_inside(self) -> dict[int, int]:
        inside: dict[int, int] = {}
        for lane in filter(self._standing_on, self._link_on):
            link = self._link_on[lane]
            inside[link] = inside.get(link, 0) + self._standing_on(lane)
        return inside

    def _in_the_way(self) -> Mapping[int, int]:
        """Those that stand inside, and those that drive past a second stop line.

        Whoever waits at such a line is already at the conflict point.
        """
        if not (self._past_second_lines and self.sequencer.watched):
            return self._inside
        count_on = self._sumo.lane.getLastStepVehicleNumber
        passing = {link: n for lane, link in self._past_second_lines if (n := count_on(lane))}
        return {**self._inside, **passing}
