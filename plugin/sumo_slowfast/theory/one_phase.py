"""One-phase optimisation: the green that minimises the mean queue over one window, and the plan
that this rule settles into when the approaches take turns.

The window is a switching time, the green and another switching time. The paper's formulas assume
that the two switching times are equal; these hold for any.
"""

from collections.abc import Iterator, Sequence
from itertools import islice
from math import inf, sqrt
from typing import NamedTuple

from sumo_slowfast.errors import InputError
from sumo_slowfast.theory.approach import (
    Approach,
    Strategy,
    check_amount,
    check_approaches,
    check_index,
    check_positive,
)
from sumo_slowfast.theory.plan import Plan, plan_of

# A goal must fall below this share of another to beat it, so that rounding never breaks a tie.
_BEATS = 1 - 1e-12
# Greens repeat when they move by less than this share of the cycle. The error that remains is
# up to 1/(1 - utilisation) times as large, which is why it is so strict.
_REPEATS = 1e-12
_MAX_CYCLES = 50_000
# Runs that settle change strategy a few times. One that goes on doing so oscillates.
_MAX_CHANGES = 200
_HUGE_QUEUE_VEH = 1e6
_CLEARING = {Strategy.CLEAR, Strategy.EXTEND}


class Decision(NamedTuple):
    """Whom to serve and for how long."""

    served: int
    strategy: Strategy
    green_s: float
    goal_veh: float
    """The window's mean of all queues and stop prices: the delay that accrues each second."""


class Round(NamedTuple):
    """One turn for each approach, and the queues that it leaves."""

    strategies: list[Strategy]
    greens_s: list[float]
    after: Sequence[Approach]


def one_phase_green(
    approaches: Sequence[Approach], served: int, switch_before_s: float, switch_after_s: float
) -> Decision:
    """The best green for `served` within its bounds. Of equally good greens the shortest wins.

    If nobody else arrives, the best green is the maximum, which may be infinite.
    """
    _check(approaches, switch_before_s, switch_after_s)
    check_index("served", served, approaches)
    return _Window(approaches, served, switch_before_s, switch_after_s).best()


def one_phase_goal_veh(
    approaches: Sequence[Approach],
    served: int,
    switch_before_s: float,
    switch_after_s: float,
    green_s: float,
) -> float:
    """The goal that `one_phase_green` minimises, for any green."""
    _check(approaches, switch_before_s, switch_after_s)
    check_index("served", served, approaches)
    if green_s != inf:
        check_amount("green_s", green_s)
    return _Window(approaches, served, switch_before_s, switch_after_s).goal_veh(green_s)


def next_phase(
    approaches: Sequence[Approach],
    previous: int | None,
    switch_before_s: float,
    switch_after_s: float,
) -> Decision:
    """The decision with the least goal among all approaches but `previous`.

    Ties go to the first in turn after `previous`, so that equal approaches all get served.
    """
    _check(approaches, switch_before_s, switch_after_s)
    turns = list(range(len(approaches)))
    if previous is not None:
        check_index("previous", previous, approaches)
        turns = turns[previous + 1 :] + turns[:previous]
    best = None
    for served in turns:
        decision = _Window(approaches, served, switch_before_s, switch_after_s).best()
        if best is None or decision.goal_veh < best.goal_veh * _BEATS:
            best = decision
    if best is None:
        raise InputError("next_phase needs an approach other than the previous one")
    return best


def one_phase_plan(approaches: Sequence[Approach], switches_s: Sequence[float]) -> Plan | None:
    """The plan that the one-phase rule ends up repeating, starting from the given queues.

    `switches_s[j]` is the switching time before green j; a zero green still spends it.
    The result is None if the greens never settle, which unequal switching times can cause.
    """
    check_approaches(approaches)
    if len(switches_s) != len(approaches):
        raise InputError(f"switches_s needs {len(approaches)} items, not {len(switches_s)}")
    for switch_s in switches_s:
        check_amount("switches_s", switch_s)
    lost_s = sum(switches_s)
    check_positive("the sum of switches_s", lost_s)
    changes = 0
    for before, now in islice(_successive_rounds(approaches, switches_s), _MAX_CYCLES):
        if before.strategies != now.strategies:
            changes += 1
            if changes > _MAX_CHANGES:
                break
        elif _repeats(before.greens_s, now.greens_s, lost_s):
            plan = plan_of(approaches, now.greens_s, lost_s)
            if plan.cycle_s == inf or _lasts(plan, now, switches_s):
                return plan
    return None


def play_round(approaches: Sequence[Approach], switches_s: Sequence[float]) -> Round:
    """Give each approach its best green in turn. An endless green moves no queue."""
    strategies, greens_s = [], []
    for served, before_s in enumerate(switches_s):
        _, strategy, green_s, _ = _decide(approaches, served, switches_s)
        strategies.append(strategy)
        greens_s.append(green_s)
        if green_s < inf:
            queues_veh = [a.queue_veh + a.arrival_vps * (before_s + green_s) for a in approaches]
            if strategy in _CLEARING:
                queues_veh[served] = 0.0
            else:
                queues_veh[served] -= approaches[served].discharge_vps * green_s
            approaches = _with_queues(approaches, queues_veh)
    return Round(strategies, greens_s, approaches)


def _check(approaches: Sequence[Approach], before_s: float, after_s: float) -> None:
    check_approaches(approaches)
    check_amount("switch_before_s", before_s)
    check_amount("switch_after_s", after_s)


class _Window:
    """The one-phase goal as a function of the green.

    It has one branch for greens that leave a queue and one for those that clear it. In the
    window's length t, each is `level + slope*t/2 + area/t`, least at `t = sqrt(2*area/slope)`.
    """

    __slots__ = ("approach", "cleared", "clearing_s", "queued", "served", "switching_s")

    def __init__(
        self, approaches: Sequence[Approach], served: int, before_s: float, after_s: float
    ) -> None:
        others_vps = others_veh = 0.0
        for index, (arrival, _, lanes, queue, price, _, _) in enumerate(approaches):
            if index != served and (arrival or queue):
                others_vps += lanes * arrival
                others_veh += lanes * (queue + price)

        self.served = served
        self.approach = arrival, discharge, lanes, queue, price, _, _ = approaches[served]
        self.switching_s = before_s + after_s
        spare_vps = discharge - arrival
        self.queued = (
            others_veh + lanes * (queue + price + discharge * before_s),
            others_vps - lanes * spare_vps,
            lanes * discharge * (after_s - before_s) * self.switching_s / 2,
        )
        if spare_vps <= 0:
            self.clearing_s, self.cleared = inf, self.queued
            return
        peak_veh = queue + arrival * before_s
        self.clearing_s = clearing_s = peak_veh / spare_vps
        waiting = (queue + peak_veh) * before_s + peak_veh * clearing_s + arrival * after_s**2
        queue_stands_s = (before_s + clearing_s if peak_veh else 0) + (after_s if arrival else 0)
        self.cleared = others_veh, others_vps, lanes * (waiting / 2 + price * queue_stands_s)

    def goal_veh(self, green_s: float) -> float:
        level, slope, area = self.queued if green_s < self.clearing_s else self.cleared
        window_s = green_s + self.switching_s
        return level + (slope and slope * window_s / 2) + (area and area / window_s)

    def best(self) -> Decision:
        """Choose the best green. The goal can have two local minima, so both are evaluated."""
        green_s = self.approach.min_green_s
        goal_veh = self.goal_veh(green_s)
        for candidate_s in self._candidates_s():
            candidate_s = min(candidate_s, self.approach.max_green_s)
            if candidate_s > green_s and (goal := self.goal_veh(candidate_s)) < goal_veh * _BEATS:
                green_s, goal_veh = candidate_s, goal
        return Decision(self.served, self._strategy(green_s), green_s, goal_veh)

    def _candidates_s(self) -> tuple[float, ...]:
        """The best green of each branch, shortest first."""
        _, slope, area = self.cleared
        if self.clearing_s == inf or not area:
            cleared_s = self.clearing_s
        elif slope:
            cleared_s = max(self.clearing_s, sqrt(2 * area / slope) - self.switching_s)
        else:
            cleared_s = inf
        _, slope, area = self.queued
        if area > 0 and slope > 0:
            return min(sqrt(2 * area / slope) - self.switching_s, self.clearing_s), cleared_s
        return (cleared_s,)

    def _strategy(self, green_s: float) -> Strategy:
        if green_s == 0:
            return Strategy.NO_GREEN
        if green_s > self.clearing_s:
            return Strategy.EXTEND
        return Strategy.CLEAR if green_s == self.clearing_s < inf else Strategy.PARTIAL


def _successive_rounds(
    approaches: Sequence[Approach], switches_s: Sequence[float]
) -> Iterator[tuple[Round, Round]]:
    """Pairs of rounds, one straight after the other, with leaps between some of the pairs."""
    first = play_round(approaches, switches_s)
    while True:
        second = play_round(first.after, switches_s)
        yield first, second
        third = play_round(second.after, switches_s)
        yield second, third
        first = _leap(first, second, third, switches_s) or third


def _leap(first: Round, second: Round, third: Round, switches_s: Sequence[float]) -> Round | None:
    """Skip to where the rounds are heading, by Aitken's method; near capacity they crawl.

    With two roads that both clear, the first one's queue is all the state there is. A leap must
    not change a strategy: it could pass the queue at which a road is refused for good.
    """
    if len(switches_s) != 2 or not _CLEARING.issuperset(third.strategies):
        return None
    oldest, older, latest = (played.after[0].queue_veh for played in (first, second, third))
    if first.strategies != third.strategies or older == oldest:
        return None
    ratio = (latest - older) / (older - oldest)
    steps = ratio / (1 - ratio) if 0 < ratio < 1 else 0.0
    while steps > 1e-3:
        queues_veh = [max(0.0, latest + steps * (latest - older)), 0.0]
        landed = play_round(_with_queues(third.after, queues_veh), switches_s)
        if landed.strategies == third.strategies:
            return landed
        steps /= 4
    return None


def _repeats(before_s: list[float], now_s: list[float], lost_s: float) -> bool:
    tolerance_s = _REPEATS * (lost_s + sum(now_s))
    return not any(abs(old - new) > tolerance_s for old, new in zip(before_s, now_s, strict=True))


def _lasts(plan: Plan, played: Round, switches_s: Sequence[float]) -> bool:
    """Whether greens that repeat will go on: a queue left standing may yet change its green."""
    for served, strategy in enumerate(played.strategies):
        if strategy in _CLEARING:
            continue
        if plan.strategies[served] is Strategy.EXTEND:
            return False  # The green outruns the arrivals, so it is still draining an old queue.
        if plan.leftover_veh[served]:
            later = list(played.after)
            later[served] = later[served]._replace(queue_veh=_HUGE_QUEUE_VEH)
            if _decide(later, served, switches_s).green_s != played.greens_s[served]:
                return False
    return True


def _decide(approaches: Sequence[Approach], served: int, switches_s: Sequence[float]) -> Decision:
    after_s = switches_s[(served + 1) % len(switches_s)]
    return _Window(approaches, served, switches_s[served], after_s).best()


def _with_queues(approaches: Sequence[Approach], queues_veh: list[float]) -> list[Approach]:
    return [
        Approach(arrival, discharge, lanes, queues_veh[index], price, least, most)
        for index, (arrival, discharge, lanes, _, price, least, most) in enumerate(approaches)
    ]
