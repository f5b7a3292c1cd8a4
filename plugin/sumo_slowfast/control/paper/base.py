"""What the paper's controllers share: when to ask their rule, and what to ask it about."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Set
from dataclasses import dataclass, field
from math import inf
from typing import ClassVar, NamedTuple

from sumo_slowfast import theory
from sumo_slowfast.control import demand
from sumo_slowfast.control.controller import GOAL, Decision
from sumo_slowfast.control.demand import NET_START_LOSS_S, Flow
from sumo_slowfast.control.paper.prediction import Predictor
from sumo_slowfast.control.paper.running import Running, is_blocked, stage_to_relieve
from sumo_slowfast.control.stabilisation import Stabiliser
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.theory import Approach, Strategy
from sumo_slowfast.theory.discounted import Stream, Timing, paying_extension_s
from sumo_slowfast.traffic.driving import USUAL_HEADWAY_S

SLACK = 3.0
"""The stabilising plan's cycle length, over the shortest that serves the traffic."""
LONGEST_HOLD_S = 5.0
"""A green that is sure to be needed is not reconsidered for up to this long."""
_STABILISING_HOLD_S = 2.0


class Green(NamedTuple):
    """A stage and the effective green that a rule gives it."""

    stage: int
    strategy: Strategy
    green_s: float


class _Held(NamedTuple):
    decision: Decision
    since_s: float
    for_s: float


@dataclass
class PaperController(ABC):
    """Runs one of the paper's rules on real traffic.

    With `textbook`, the rule is asked once, as a green ends, and its answer stands. Otherwise the
    controller departs from the paper in these ways:

    - The rule is asked again as the green goes on, with the clearing time measured, not forecast.
    - A critical queue overrules it, and no queue is refused the green of a sound fixed plan; see
      `stabilisation`.
    - A green ends before the rule's time if the predicted arrivals do not pay for the rest.
    - A stage that nobody wants is skipped, and a green rests while nobody else waits.
    - A lane that cannot move, because its exit is full, neither holds a green nor calls for one.
    - A green gives way to queues that reach back into other junctions; see `stage_to_relieve`.
    """

    always_clears: ClassVar[bool] = False
    """The rule serves all who join the queue, so the prediction may only cut an extension."""

    textbook: bool = False
    _committed: dict[str, Green] = field(default_factory=dict, init=False, repr=False)
    _cleared: dict[str, tuple[float, float]] = field(default_factory=dict, init=False, repr=False)
    _held: dict[str, _Held] = field(default_factory=dict, init=False, repr=False)
    _predictor: Predictor = field(default_factory=Predictor, init=False, repr=False)
    _stabiliser: Stabiliser = field(
        default_factory=lambda: Stabiliser(SLACK), init=False, repr=False
    )

    @abstractmethod
    def open_green(self, snapshot: Snapshot) -> Green:
        """The textbook decision, at the end of a green: whom to serve next, and for how long."""

    @abstractmethod
    def running_green(self, snapshot: Snapshot, running: Running, clearing_s: float) -> Green:
        """How long the green that is showing should last in all, given the time its queue takes."""

    def weigh(self, flows: list[Flow]) -> list[Approach]:
        """The flows as this rule's goal counts them."""
        return [each.approach() for each in flows]

    def stop_price_s(self) -> float:
        """The delay that this rule's goal adds for each vehicle that is stopped."""
        return 0.0

    def observe(self, snapshots: Mapping[str, Snapshot]) -> None:
        if not self.textbook:
            self._predictor.observe(snapshots)

    def decide(self, snapshot: Snapshot) -> Decision:
        if len(snapshot.light.stages) == 1:
            return Decision(0, "rest")
        if self.textbook:
            return self._by_the_book(snapshot)
        if held := self._held.get(snapshot.light.id):
            stage, reason, remaining_s = held.decision[:3]
            elapsed_s = snapshot.time_s - held.since_s
            if stage == snapshot.stage and 0 < elapsed_s < held.for_s:
                return Decision(stage, reason, remaining_s and remaining_s - elapsed_s)
        return self._replan(snapshot)

    def _by_the_book(self, snapshot: Snapshot) -> Decision:
        green = self._committed.get(snapshot.light.id)
        # A green that a limit imposed has no plan, so it ends when its minimum does.
        if green and green.stage == snapshot.stage:
            remaining_s = green.green_s + NET_START_LOSS_S - snapshot.green_s
            if remaining_s >= 0.5:
                return Decision(green.stage, green.strategy, remaining_s)
        green = self._committed[snapshot.light.id] = self.open_green(snapshot)
        return Decision(green.stage, green.strategy, green.green_s + NET_START_LOSS_S)

    def _replan(self, snapshot: Snapshot) -> Decision:
        stage = snapshot.stage
        moving = demand.open_links(snapshot.light.stages[stage], snapshot.jams)
        critical = self._stabiliser.first_in_line(snapshot, moving)
        if critical in moving:
            return self._hold(snapshot, Decision(stage, "stabilise"), _STABILISING_HOLD_S)
        next_stage = self._next_stage(snapshot, moving, critical)
        if next_stage is None:
            lanes = (lane for lane in snapshot.lanes if lane.vehicles)
            if not any(demand.queue_for(lane, moving, 0.0).clearing_s for lane in lanes):
                self._clearing_s(snapshot, 0.0)
            return Decision(stage, "rest")
        if critical is not None:
            return Decision(next_stage, "stabilise")
        running = Running(snapshot, moving, next_stage)
        if (relieved := stage_to_relieve(snapshot, running.flowing, moving)) is not None:
            return Decision(relieved, "spillback")
        return self._ask_the_rule(snapshot, running)

    def _ask_the_rule(self, snapshot: Snapshot, running: Running) -> Decision:
        clearing_s = self._clearing_s(snapshot, running.to_clear_s)
        green = self.running_green(snapshot, running, clearing_s)
        remaining_s = green.green_s + NET_START_LOSS_S - snapshot.green_s - running.overrun_s
        reason: str = Strategy.PARTIAL if green.strategy is Strategy.PARTIAL else Strategy.CLEAR
        if not running.to_clear_s:
            reason = Strategy.EXTEND
        elif remaining_s <= 0 and self._stabiliser.guarantees(snapshot, running.flowing):
            reason, remaining_s = "stabilise", running.to_clear_s - running.overrun_s
        if remaining_s > 0 and (needed_s := self._needed_s(snapshot, running, remaining_s)):
            decision = Decision(snapshot.stage, reason, remaining_s)
            return self._hold(snapshot, decision, min(needed_s, remaining_s))
        if green.strategy is Strategy.NO_GREEN and running.to_clear_s > 0:
            return Decision(running.next_stage, Strategy.NO_GREEN)
        blocked = is_blocked(snapshot, running.links)
        return Decision(running.next_stage, "blocked" if blocked else GOAL)

    def _hold(self, snapshot: Snapshot, decision: Decision, seconds: float) -> Decision:
        until_full_s = (jam.room * USUAL_HEADWAY_S / 2 for jam in snapshot.jams.values())
        held = _Held(decision, snapshot.time_s, min(seconds, LONGEST_HOLD_S, *until_full_s))
        self._held[snapshot.light.id] = held
        return decision

    def _needed_s(self, snapshot: Snapshot, running: Running, most_s: float) -> float:
        """How much more green, at the least, the queue needs or the predicted arrivals pay for."""
        queue_s = running.to_clear_s if self.always_clears else running.saturated_s()
        if queue_s > running.overrun_s:
            return queue_s - running.overrun_s
        if not any(lane.vehicles for lane in running.lanes):
            return 0.0
        served, waiting = (
            Stream(
                self._predictor.arrivals_veh(snapshot, links, at_red=links is running.red_links),
                flow.lanes * flow.discharge_vps,
                weighed.lanes / flow.lanes,
            )
            for links, flow, weighed in zip(
                (running.ending_links, running.red_links),
                running.sides,
                self.weigh(running.sides),
                strict=True,
            )
        )
        overrun_s = round(running.overrun_s)
        min_green_s = round(snapshot.min_greens_s[running.next_stage])
        timing = Timing(overrun_s + 1, round(running.switch_s) - overrun_s, min_green_s)
        return paying_extension_s(served, waiting, timing, self.stop_price_s(), most_s)

    def _clearing_s(self, snapshot: Snapshot, to_clear_s: float) -> float:
        """The effective green that the queue takes; once it is gone, the green that it took."""
        started_s = snapshot.time_s - snapshot.green_s
        known_start_s, cleared_s = self._cleared.get(snapshot.light.id, (-inf, 0.0))
        if started_s < known_start_s + 0.5:
            return cleared_s
        clearing_s = max(0.0, snapshot.green_s + to_clear_s - NET_START_LOSS_S)
        if not to_clear_s:
            self._cleared[snapshot.light.id] = started_s, clearing_s
        return clearing_s

    def _next_stage(self, snapshot: Snapshot, moving: Set[int], critical: int | None) -> int | None:
        """Of the stages that somebody calls for, the one with the least one-phase goal."""
        stage, light = snapshot.stage, snapshot.light
        within_s = max(light.change_s[stage]) + 2 * NET_START_LOSS_S
        called = demand.calls(snapshot, moving, within_s) if critical is None else {critical}
        if not called:
            return None
        now = light.stages[stage].served
        wanted = {}
        for other in demand.stages_in_turn(light, stage):
            then = light.stages[other]
            links = demand.open_links(then, snapshot.jams)
            if any(link not in now or link in then.protected for link in called & links):
                if snapshot.limits.keep_order:
                    return other
                wanted[other] = links
        if len(wanted) <= 1:
            return next(iter(wanted), None)
        return min(wanted, key=lambda other: self._goal_veh(snapshot, other, wanted[other]))

    def _goal_veh(self, snapshot: Snapshot, stage: int, links: Set[int]) -> float:
        """The one-phase goal of serving a stage next, less what it would be with nobody served."""
        switch_s = demand.switching_s(snapshot, snapshot.stage, stage)
        flows = [
            demand.flow_on(lane, links, demand.queue_for(lane, links, switch_s).vehicles)
            for lane in snapshot.lanes
            if lane.vehicles and lane.vehicles[0].link in links
        ]
        (served,) = self.weigh([demand.merged(flows, 0.0)])
        green_s = max(snapshot.min_greens_s[stage], theory.clearing_time_s(served))
        goal_veh = theory.one_phase_goal_veh([served], 0, switch_s, switch_s, green_s)
        return goal_veh - served.lanes * (served.queue_veh + served.stop_price_veh)
