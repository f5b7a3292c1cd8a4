"""Squares a street's counts in with its counts out, so that neither drifts from the other.

Vehicles change lane, turn off and join between two loops, and loops miss some or fail. All of this
shows as a surplus at an upstream loop, or as a shortfall at a stop line.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sumo_slowfast.sensing.detector import Detector

_PRIOR_VEHICLES = 3.0
_LEAST_SHARE = 0.05


class Inflow(NamedTuple):
    """Where the vehicles at one stop line come from."""

    shares: Mapping[Detector, float]
    """For an upstream loop, the part of its vehicles that reach this line."""
    unseen_vps: float
    """Those that reach it without having been counted in."""


def inflows(
    upstream: Sequence[Detector | None], leaving: Sequence[float | None], window_s: float
) -> list[Inflow]:
    """One for each lane, from its upstream loop and its count out, which is None if that failed."""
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
