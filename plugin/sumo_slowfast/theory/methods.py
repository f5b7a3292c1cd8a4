"""The paper's methods, under their controllers' names, as plans for a junction."""

from collections.abc import Callable, Sequence
from math import inf
from typing import NamedTuple

from sumo_slowfast import theory
from sumo_slowfast.theory.approach import Approach
from sumo_slowfast.theory.plan import Plan, plan_of

# Without a stop price or a maximum cycle, regimes and green fractions depend on neither.
DISCHARGE_VPS = 0.5
SWITCH_S = 4.0

# The project's choice wherever demand exceeds capacity and the paper's cycle would be endless.
FALLBACK_MAX_CYCLE_S = 120.0

REGIME_NAMES = {
    0: "a road is starved",
    1: "both just clear",
    2: "road 2 extended",
    3: "road 1 extended",
    4: "both extended",
}


class Junction(NamedTuple):
    """Roads served in turn, each after its switching time."""

    roads: Sequence[Approach]
    switches_s: Sequence[float]
    max_cycle_s: float = inf

    @property
    def lost_s(self) -> float:
        return sum(self.switches_s)

    @property
    def fixed_s(self) -> float:
        """The part of a cycle that no method can hand out."""
        return self.lost_s + sum(road.min_green_s for road in self.roads)

    @property
    def utilisations(self) -> list[float]:
        return [road.arrival_vps / road.discharge_vps for road in self.roads]


def junction_at(k: float, u1: float, u2: float, max_cycle_s: float = inf) -> Junction:
    """Two roads, the first with `k` times the lanes of the second."""
    roads = (
        Approach(u1 * DISCHARGE_VPS, DISCHARGE_VPS, lanes=k),
        Approach(u2 * DISCHARGE_VPS, DISCHARGE_VPS),
    )
    return Junction(roads, (SWITCH_S, SWITCH_S), max_cycle_s)


def _whole_cycle(planner: Callable[..., Plan]) -> Callable[[Junction], Plan]:
    return lambda at: planner(at.roads, at.lost_s, max_cycle_s=at.max_cycle_s)


def _stop_price(at: Junction) -> Plan | None:
    # The price's formula diverges at flows that no road could deliver.
    flows_vps = [min(road.arrival_vps, road.discharge_vps) for road in at.roads]
    priced = [
        road._replace(stop_price_veh=theory.stop_price_veh(flow_vps))
        for road, flow_vps in zip(at.roads, flows_vps, strict=True)
    ]
    return theory.one_phase_plan(priced, at.switches_s)


def _queue(at: Junction) -> Plan | None:
    plan = theory.one_phase_plan(theory.queue_variant(at.roads), at.switches_s)
    # The variant chooses without lane counts, but its delay is that of every lane.
    return plan and plan_of(at.roads, plan.greens_s, at.lost_s)


# A method gives None where its greens never settle.
METHODS: dict[str, Callable[[Junction], Plan | None]] = {
    "shortest": _whole_cycle(theory.shortest_plan),
    "one-phase": lambda at: theory.one_phase_plan(at.roads, at.switches_s),
    "stop-price": _stop_price,
    "queue": _queue,
    "two-phase": _whole_cycle(theory.two_phase_plan),
    "hybrid": _whole_cycle(theory.hybrid_plan),
}
MAPPED_METHODS = ("one-phase", "queue", "stop-price", "two-phase", "hybrid")
"""Those that the paper proposes, each of which is also a controller."""
