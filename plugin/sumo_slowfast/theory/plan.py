"""A cycle of greens that repeats, and what it does to the queues."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from sumo_slowfast.theory.approach import Approach, Strategy

# A green within this share of the cycle of what its queue needs counts as just clearing it.
_JUST_CLEARS = 1e-9

_REGIMES: dict[tuple[Strategy, ...], int] = {
    (Strategy.CLEAR, Strategy.CLEAR): 1,
    (Strategy.CLEAR, Strategy.EXTEND): 2,
    (Strategy.EXTEND, Strategy.CLEAR): 3,
    (Strategy.EXTEND, Strategy.EXTEND): 4,
}


class Plan(NamedTuple):
    """A periodic plan. Each tuple has an item for each approach."""

    cycle_s: float
    greens_s: tuple[float, ...]
    strategies: tuple[Strategy, ...]
    leftover_veh: tuple[float, ...]
    """What a cycle leaves unserved on each lane."""
    throughput_vps: float
    mean_queue_veh: float
    """Over all lanes, without stop prices or backlog. Infinite if anything is left over."""

    @property
    def delay_s(self) -> float:
        """The mean delay of a vehicle, by Little's law."""
        if self.throughput_vps:
            return self.mean_queue_veh / self.throughput_vps
        return self.mean_queue_veh

    @property
    def regime(self) -> int | None:
        """The paper's number for this plan's regime, as `regime_of` gives it."""
        return regime_of(self.strategies)


def regime_of(strategies: Sequence[Strategy]) -> int | None:
    """The paper's number for what two roads get; None for a pair that it has none for.

    0: a road is starved. 1: both just clear. 2, 3: the second, or the first, is extended.
    4: both are extended.
    """
    if len(strategies) == 2 and Strategy.NO_GREEN in strategies:
        return 0
    return _REGIMES.get(tuple(strategies))


def plan_of(
    approaches: Sequence[Approach],
    greens_s: Sequence[float],
    lost_s: float,
    backlog_veh: Sequence[float] | None = None,
) -> Plan:
    """The plan that repeats these greens."""
    cycle_s = lost_s + sum(greens_s)
    if cycle_s == inf:
        return _endless_plan(approaches, greens_s)
    strategies, leftover_veh = [], []
    served_veh = waiting = 0.0
    tolerance_s = _JUST_CLEARS * cycle_s
    for index, (arrival, discharge, lanes, _, _, _, _) in enumerate(approaches):
        green_s = greens_s[index]
        due_veh = arrival * cycle_s + (backlog_veh[index] if backlog_veh else 0.0)
        extension_s = green_s - due_veh / discharge
        if extension_s < -tolerance_s:
            strategies.append(Strategy.PARTIAL if green_s else Strategy.NO_GREEN)
            leftover_veh.append(due_veh - discharge * green_s)
            served_veh += lanes * discharge * green_s
            waiting = inf
        else:
            strategies.append(Strategy.EXTEND if extension_s > tolerance_s else Strategy.CLEAR)
            leftover_veh.append(0.0)
            served_veh += lanes * due_veh
            waiting += red_weight_vps(arrival, discharge, lanes) * (cycle_s - green_s) ** 2 / 2
    return Plan(
        cycle_s,
        tuple(greens_s),
        tuple(strategies),
        tuple(leftover_veh),
        served_veh / cycle_s,
        waiting / cycle_s,
    )


def red_weight_vps(arrival_vps: float, discharge_vps: float, lanes: float) -> float:
    """A red of r seconds costs this times r*r/2 vehicle-seconds, clearing included."""
    if arrival_vps >= discharge_vps:
        return inf
    return lanes * arrival_vps * discharge_vps / (discharge_vps - arrival_vps)


def _endless_plan(approaches: Sequence[Approach], greens_s: Sequence[float]) -> Plan:
    """The limit of ever longer cycles, in which the endless greens share the time."""
    shares = [0.0] * len(approaches)
    unused = 1.0
    for index in by_capacity(approaches):
        if greens_s[index] == inf:
            approach = approaches[index]
            shares[index] = min(approach.arrival_vps / approach.discharge_vps, unused)
            unused -= shares[index]
    strategies, leftover_veh = [], []
    throughput_vps = 0.0
    for approach, green_s, share in zip(approaches, greens_s, shares, strict=True):
        short = share < approach.arrival_vps / approach.discharge_vps
        if short:
            strategies.append(Strategy.PARTIAL if green_s else Strategy.NO_GREEN)
        else:
            strategies.append(Strategy.EXTEND if green_s and unused else Strategy.CLEAR)
        leftover_veh.append(inf if short else 0.0)
        throughput_vps += approach.lanes * approach.discharge_vps * share
    # Only a road that has the junction to itself never meets an endless red.
    alone = sum(bool(approach.lanes * approach.arrival_vps) for approach in approaches) <= 1
    mean_queue_veh = 0.0 if alone and not any(leftover_veh) else inf
    return Plan(
        inf, tuple(greens_s), tuple(strategies), tuple(leftover_veh), throughput_vps, mean_queue_veh
    )


def by_capacity(approaches: Sequence[Approach]) -> list[int]:
    """Indices in the order that scarce green goes: greatest capacity first, then greatest flow."""
    ranks = [(-a.lanes * a.discharge_vps, -a.lanes * a.arrival_vps) for a in approaches]
    return sorted(range(len(ranks)), key=ranks.__getitem__)
