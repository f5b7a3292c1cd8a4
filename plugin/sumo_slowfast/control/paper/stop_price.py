"""`stop-price`: the one-phase rule, with a price on making vehicles stop."""

from collections.abc import Iterable, Set
from dataclasses import dataclass

from sumo_slowfast import theory
from sumo_slowfast.control.demand import Flow
from sumo_slowfast.control.paper.one_phase import OnePhase
from sumo_slowfast.control.paper.running import Running
from sumo_slowfast.errors import require_between
from sumo_slowfast.sensing.snapshot import Lane
from sumo_slowfast.theory import Approach
from sumo_slowfast.traffic.driving import travel_s

_MOST_VPS = 0.55
"""No lane carries more."""
_PLATOON_LEAD_S = 3.0
_RESTART_S = theory.stop_price_veh(1e-6) / 1e-6
"""The paper's price for one vehicle: the time that it loses in starting again."""


@dataclass
class StopPrice(OnePhase):
    """The paper's one-phase optimisation with its price on stopping a stream of vehicles.

    `price_factor` scales the paper's price. It departs from the paper as `OnePhase` does, and,
    unless `textbook`, prices the running green by the platoon in sight: a mean rate charges the
    same whether or not anybody is about to be stopped, and so saves no stops.
    """

    price_factor: float = 1.0

    def __post_init__(self) -> None:
        require_between("price_factor", self.price_factor, 0, 1000)

    def stop_price_s(self) -> float:
        return self.price_factor * _RESTART_S

    def weigh(self, flows: list[Flow]) -> list[Approach]:
        return [self._priced(each, each.arrival_vps) for each in flows]

    def weigh_running(self, running: Running) -> list[Approach]:
        served, others = running.sides
        platoon_vps = _platoon_vps(running.lanes, running.links) / served.lanes
        return [self._priced(served, platoon_vps), others.approach()]

    def _priced(self, flow: Flow, arrival_vps: float) -> Approach:
        price_veh = self.price_factor * theory.stop_price_veh(min(arrival_vps, _MOST_VPS))
        return Approach(*flow.approach()[:4], price_veh)


def _platoon_vps(lanes: Iterable[Lane], links: Set[int]) -> float:
    """The highest mean rate at which the vehicles in sight will reach the line, over all lanes."""
    arrivals = sorted(
        (
            travel_s(it.distance_m, it.speed_mps, lane.approach.speed_mps) + it.dwell_s,
            it.share,
        )
        for lane in lanes
        for it in lane.vehicles
        if it.link in links
    )
    highest_vps = vehicles = 0.0
    for arrival_s, share in arrivals:
        vehicles += share
        highest_vps = max(highest_vps, vehicles / (arrival_s + _PLATOON_LEAD_S))
    return highest_vps
