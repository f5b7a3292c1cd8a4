"""A light under the plugin's control: its take-over, sensors, sequencer and hand-back."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from sumo_slowfast.control.controller import Decision
from sumo_slowfast.sensing.camera import Displays
from sumo_slowfast.sensing.layout import Layout, Numbering
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.sensing.snapshot import Jam, Snapshot, Traffic
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.sequencing.deadlines import STALE_S
from sumo_slowfast.signals.sequencing.interlock import Interlock
from sumo_slowfast.signals.sequencing.sequencer import Sequencer
from sumo_slowfast.simulation.connection import SET_THROUGH_TRACI, TIME_TOLERANCE_S, Sumo
from sumo_slowfast.simulation.sensors import Equipment, equip
from sumo_slowfast.simulation.sensors.camera import inner_lanes
from sumo_slowfast.simulation.sensors.storage import StorageWatch
from sumo_slowfast.simulation.survey.roads import read_graph
from sumo_slowfast.traffic.driving import HALTING_MPS

DECISION_INTERVAL_S = 1.0
_NEMA_PATIENCE_S = 30.0
"""How long a hand-back waits in a stage for a NEMA controller to come round to it."""
_LONGEST_CAMERA_REST_S = 5.0
_ENTERING_S = 2.0
"""From the start of a green until its first vehicle can be in the path of another."""
_INTERLOCK_RANGE_M = 100.0
"""A camera must see this far to know whom a minimum green would let in."""
_new = tuple.__new__  # Twice as fast as a named tuple's constructor.


class LoopSettings(NamedTuple):
    """How the lights are run, whoever decides."""

    limits_of: Callable[[Light], Limits]
    sensing: SensingSettings
    asked_every_s: float = DECISION_INTERVAL_S
    needs_rates: bool = True
    """Whether the controller may use arrival rates, for which no vehicle may pass unseen."""
    has_fixed_stages: bool = False
    """Whether a light on a timetable shows the controller the stages of all its programs."""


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
        watches: dict[str, StorageWatch],
        sees_vehicles: bool,
    ) -> None:
        """`display` tells the estimators of each new state, and its time.

        All lights share `watches`, which has those that can lock while the plugin runs them.
        """
        self._watches, self._sees_vehicles = watches, sees_vehicles
        self.id, self.layout = layout.light.id, layout
        self._sumo, self._sense, self._display = sumo, equipment.sense, display
        self.run(sequencer)
        light = layout.light
        self._reading_lasts_s = (
            equipment.interval_s - sumo.simulation.getDeltaT() + TIME_TOLERANCE_S
        )
        self._sensed_s = self._snapshot_s = self._due_at_s = -math.inf
        inner, graph = list(inner_lanes(sumo, light)), read_graph(sumo)
        self._link_on = dict(inner)
        self._standing_on = sumo.lane.getLastStepHaltingNumber
        second_lines = [it for it in light.connections if it.from_lane.startswith(":")]
        self._past_second_lines = {
            foe for it in second_lines if not it.is_crossing for foe in light.rules[it.link].foes
        }
        """Whoever waits at a second stop line is at the conflict point with these links."""
        self._ways_out: dict[int, list[tuple[str, float]]] = defaultdict(list)
        """By link, its lanes in the junction, each with the distance from its start to the exit."""
        for lane, link in inner:
            self._ways_out[link].append((lane, graph.inner_m(lane)))
        self._inside: Mapping[int, int] = {}
        self.traffic = Traffic((), frozenset(), {})
        self.leaving = False

    def run(self, sequencer: Sequencer) -> None:
        """Take the light over with a new sequencer. The sensors carry on."""
        self.let_go()
        self.sequencer, self.layout = sequencer, replace(self.layout, light=sequencer.light)
        if locks := sequencer.light.locks:
            self._watches[self.id] = StorageWatch(self._sumo, sequencer, self._sees_vehicles)
            sequencer.interlock = Interlock(self.id, locks, self._watches)
        stages, links = range(len(sequencer.light.stages)), range(len(self._state))
        self._min_greens_s = tuple(map(sequencer.min_green_s, stages))
        self._max_greens_s = tuple(map(sequencer.max_green_s, stages))
        self._max_reds_s = tuple(map(sequencer.max_red_s, links))
        self._overruled: str | None = None
        self.stage, self.reason = -1, ""
        self.decision = Decision(sequencer.stage, "take over")

    def let_go(self) -> None:
        """Call when the sequencer no longer sets the light's state."""
        self._watches.pop(self.id, None)
        self._state: str = self._sumo.trafficlight.getRedYellowGreenState(self.id)
        self.is_taken = False
        self._display(self._state, self._sumo.simulation.getTime())

    def sense(self, time_s: float, afresh: bool) -> Snapshot:
        """Take a snapshot. Unless `afresh` or due, its readings may be a few seconds old."""
        sequencer, since_s = self.sequencer, time_s - self._sensed_s
        is_due = sequencer.free and (afresh or time_s + TIME_TOLERANCE_S >= self._due_at_s)
        if afresh or is_due or since_s > self._reading_lasts_s:
            self._sensed_s, self.traffic = time_s, self._sense(time_s)
            if is_due or not sequencer.free:  # So the lights that share a camera stay in step.
                self._due_at_s = time_s + DECISION_INTERVAL_S
            inside = self.traffic.inside
            self._inside = self._standing_inside() if inside is None else inside
        elif sequencer.watched:
            self._inside = self._standing_inside()
        self._snapshot_s, (lanes, waiting, jams, _) = time_s, self.traffic
        if sequencer.barred:  # To a controller, a link that is held has no room beyond it.
            jams = {**jams, **dict.fromkeys(sequencer.barred, Jam(queue=1.0, room=0.0))}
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
        if self._snapshot_s != time_s and time_s - self._sensed_s > self._reading_lasts_s:
            # The limits need the sensors even if no controller does.
            self._sensed_s, self.traffic = time_s, self._sense(time_s)
        if decision is not None:
            self.decision = decision
            self._overruled = decision.reason if isinstance(decision, Overruling) else None
        if watch := self._watches.get(self.id):
            watch.update(self.traffic)
        state = sequencer.step(self.decision.stage, self.traffic.waiting, self._in_the_way())
        self.set_state(state, time_s)
        if sequencer.limit:
            self.decision = Decision(sequencer.stage, sequencer.limit)
            self._overruled = sequencer.limit
        if sequencer.stage == self.stage and self.decision.reason == self.reason:
            return False
        self.stage, self.reason = sequencer.stage, str(self.decision.reason)
        return True

    def hand_back(self) -> bool:
        """Take a step toward the existing plan, and say whether that runs again."""
        self._watches.pop(self.id, None)
        state = step_home(self._sumo, self.sequencer)
        if state is not None:
            self.set_state(state, self._sumo.simulation.getTime())
        return state is None

    def is_displaced(self) -> bool:
        """Whether somebody else has set the light's state or program since it was last shown."""
        signals = self._sumo.trafficlight
        is_displaced = self.is_taken and (
            signals.getProgram(self.id) != SET_THROUGH_TRACI
            or signals.getRedYellowGreenState(self.id) != self._state
        )
        if is_displaced:
            self._watches.pop(self.id, None)
        return is_displaced

    def set_state(self, state: str, time_s: float) -> None:
        if state != self._state or not self.is_taken:
            self._sumo.trafficlight.setRedYellowGreenState(self.id, state)
            self._state, self.is_taken = state, True
            self._display(state, time_s)

    def _standing_inside(self) -> dict[int, int]:
        inside: dict[int, int] = {}
        for lane in filter(self._standing_on, self._link_on):
            link = self._link_on[lane]
            inside[link] = inside.get(link, 0) + self._standing_on(lane)
        return inside

    def _in_the_way(self) -> dict[int, int]:
        """Count by watched link the vehicles that traffic released now could meet inside."""
        found: dict[int, int] = {}
        vehicle = self._sumo.vehicle
        for link in self.sequencer.watched:
            for lane, to_exit_m in self._ways_out[link]:
                for name in self._sumo.lane.getLastStepVehicleIDs(lane):
                    left_m = to_exit_m - vehicle.getLanePosition(name)
                    speed_mps = vehicle.getSpeed(name)
                    entering_s = 0.0 if link in self._past_second_lines else _ENTERING_S
                    if speed_mps < HALTING_MPS or left_m > speed_mps * entering_s:
                        found[link] = found.get(link, 0) + 1
        return found


def take_over(
    sumo: Sumo, layouts: Sequence[Layout], settings: LoopSettings, seed: int
) -> list[RunningLight]:
    """Give each light a sequencer and sensors. No signal changes until its first `show`."""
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
    sensing = settings.sensing
    sees_vehicles = sensing.sensing == "vehicles" and sensing.range_m >= _INTERLOCK_RANGE_M
    watches: dict[str, StorageWatch] = {}
    displays = Displays(numbering := Numbering(layouts))
    return [
        RunningLight(
            sumo,
            layouts[light],
            sequencers[light],
            equipment._replace(interval_s=max(equipment.interval_s, rest_s)),
            partial(displays.set, light),
            watches,
            sees_vehicles,
        )
        for light, equipment in enumerate(equip(sumo, numbering, displays, settings.sensing, seed))
    ]


def step_home(sumo: Sumo, sequencer: Sequencer) -> str | None:
    """Step toward the existing plan. Return the state to set, or None once that plan runs."""
    light = sequencer.light
    resumable = {k: it.phase for k, it in enumerate(light.stages) if it.phase is not None}
    if not resumable:
        return _step_toward_nema(sumo, sequencer)
    state = sequencer.hand_back(resumable)
    if state is None:
        sumo.trafficlight.setProgram(light.id, light.program)
        sumo.trafficlight.setPhase(light.id, resumable[sequencer.stage])
    return state


def _step_toward_nema(sumo: Sumo, sequencer: Sequencer) -> str | None:
    """Go to the stage of a NEMA controller, which runs on unseen and cannot be set to a phase."""
    light, wanted = sequencer.light, sequencer.stage
    if sequencer.is_settled:
        states = [stage.state for stage in light.stages]
        sumo.trafficlight.setProgram(light.id, light.program)
        unseen = sumo.trafficlight.getRedYellowGreenState(light.id)
        if unseen == states[wanted]:
            return None
        sumo.trafficlight.setRedYellowGreenState(light.id, states[wanted])
        if sequencer.green_s >= _NEMA_PATIENCE_S:
            following = light.stages[wanted].successors
            wanted = states.index(unseen) if unseen in states else following[0]
    return sequencer.step(wanted, ())


def _camera_rest_s(layouts: Sequence[Layout], settings: LoopSettings) -> float:
    """How long cameras may go unread between decisions, with no vehicle passing uncounted."""
    if settings.sensing.sensing != "vehicles" or settings.asked_every_s <= STALE_S:
        return 0.0
    if any(it.light.locks for it in layouts):
        return 0.0
    roads = [it for layout in layouts for it in layout.approaches if not it.is_crossing]
    in_view_s = [it.reach_m / it.speed_mps for it in roads if settings.needs_rates]
    return min([settings.asked_every_s, _LONGEST_CAMERA_REST_S, *in_view_s])
