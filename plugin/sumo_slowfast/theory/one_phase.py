"""One-phase optimisation: the green that minimises the mean queue over one window.

The window is a switching time, the green and another switching time. The paper's formulas assume
that the two switching times are equal; these hold for any.
"""

from collections.abc import Sequence
from math import inf, sqrt
from typing import NamedTuple

from sumo_slowfast.errors import InputError
from sumo_slowfast.theory.approach import (
    Approach,
    Strategy,
    check_amount,
    check_approaches,
    check_index,
)

# A goal must fall below this share of another to beat it, so that rounding never breaks a tie.
_BEATS = 1 - 1e-12


class Decision(NamedTuple):
    """Whom to serve and for how long."""

    served: int
    strategy: Strategy
    green_s: float
    goal_veh: float
    """The window's mean of all queues and stop prices: the delay that accrues each second."""


def one_phase_green(
    approaches: Sequence[Approach], served: int, switch_before_s: float, switch_after_s: float
) -> Decision:
    """The best green for `served` within its bounds. Of equally good greens the shortest wins.

    If nobody else arrives, the best green is the maximum, which may be infinite.
    """
    _check(approaches, switch_before_s, switch_after_s)
    check_index("served", served, approaches)
    return Window(approaches, served, switch_before_s, switch_after_s).best()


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
    return Window(approaches, served, switch_before_s, switch_after_s).goal_veh(green_s)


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
        decision = Window(approaches, served, switch_before_s, switch_after_s).best()
        if best is None or decision.goal_veh < best.goal_veh * _BEATS:
            best = decision
    if best is None:
        raise InputError("next_phase needs an approach other than the previous one")
    return best


def _check(approaches: Sequence[Approach], before_s: float, after_s: float) -> None:
    check_approaches(approaches)
    check_amount("switch_before_s", before_s)
    check_amount("switch_after_s", after_s)


class Window:
    """The goal as a function of the green.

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
        """The goal can have two local minima, so every candidate is evaluated."""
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
