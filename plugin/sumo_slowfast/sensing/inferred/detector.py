"""Induction loops: their counts, their failures, and the balance of a street's counts."""

from collections.abc import Mapping, Sequence
from math import inf
from typing import NamedTuple

SILENT_S = 300.0
"""A loop that has seen nobody for so long may be dead."""
STUCK_GREEN_S = 45.0
"""A loop that stays covered through so much green is stuck."""
PAST_THE_LOOP_M = 7.0
"""A car's front is this far past the start of a loop as its rear leaves it."""
_UNREAD_S = 0.4
"""How long a vehicle may have covered a loop before a reading showed it."""
_PRIOR_VEHICLES = 3.0
_LEAST_SHARE = 0.05


class Detector:
    """Counts the vehicles on one loop, from its idle times."""

    def __init__(self) -> None:
        self.idle_s = 0.0
        """Since a vehicle last left the loop; 0 while one covers it."""
        self.passed = False
        """Whether one has left since the last reading."""
        self.speed_mps = inf
        """The most that the last one can have had, for as long as it covered the loop."""
        self.covered_s = 0.0
        self.total = 0.0
        """The count, in which older vehicles weigh less."""
        self.covered_green_s = 0.0
        """The green that the vehicle on the loop has had. Its lanes add to this."""
        self._watched_s = 0.0

    def update(self, idle_s: float, elapsed_s: float, kept: float) -> None:
        """Take a reading, and scale the old count by `kept`."""
        restarted = self.idle_s == 0 or idle_s < self.idle_s + elapsed_s - 1e-3
        self.passed = bool(self._watched_s) and idle_s > 0 and restarted
        self.total = self.total * kept + self.passed
        if self.passed:
            self.speed_mps = PAST_THE_LOOP_M / (max(0.0, self.covered_s - idle_s) + _UNREAD_S)
        self.idle_s = idle_s
        self._watched_s += elapsed_s
        if idle_s:
            self.covered_s = self.covered_green_s = 0.0
        else:
            self.covered_s += elapsed_s

    @property
    def is_stuck(self) -> bool:
        """Whether it shows a vehicle that no green moves."""
        return self.covered_green_s >= STUCK_GREEN_S

    @property
    def is_silent(self) -> bool:
        """Whether it has been watched for long and has shown nothing."""
        return min(self.idle_s, self._watched_s) >= SILENT_S

    @property
    def has_failed(self) -> bool:
        """Whether it is stuck, or idle for so long that it may be dead."""
        return self.idle_s >= SILENT_S or self.is_stuck


class Inflow(NamedTuple):
    """Where the vehicles at one stop line come from."""

    shares: Mapping[Detector, float]
    """For an upstream loop, the part of its vehicles that reach this line."""
    unseen_vps: float
    """The flow that reaches it without passing an upstream loop."""


def inflows(
    upstream: Sequence[Detector | None], leaving: Sequence[float | None], window_s: float
) -> list[Inflow]:
    """Estimate the share of each upstream loop's vehicles that reaches each lane's stop line.

    `leaving` is each lane's count at the line, or None if that loop has failed. The counts differ,
    since vehicles change lane, turn off and join between two loops, and loops miss some.
    """
    surplus = {loop: loop.total for loop in upstream if loop}
    known = [count for count in leaving if count is not None]
    # What came in and did not leave by a working loop must have left by a failed one.
    missing = max(0.0, sum(surplus.values()) - sum(known)) / max(1, len(leaving) - len(known))
    counts = [missing if count is None else count for count in leaving]
    own = []
    for loop, count in zip(upstream, counts, strict=True):
        own.append(min(count, surplus[loop]) if loop else 0.0)
        if loop:
            surplus[loop] -= own[-1]
    matchable = max(sum(surplus.values()), sum(counts) - sum(own), 1.0)
    found = []
    for loop, count, counted in zip(upstream, counts, own, strict=True):
        borrowed = {each: (count - counted) * spare / matchable for each, spare in surplus.items()}
        unseen_vps = (count - counted - sum(borrowed.values())) / window_s
        if loop:
            borrowed[loop] += counted + _PRIOR_VEHICLES
        shares = {each: part / (each.total + _PRIOR_VEHICLES) for each, part in borrowed.items()}
        found.append(Inflow({k: it for k, it in shares.items() if it > _LEAST_SHARE}, unseen_vps))
    return found
