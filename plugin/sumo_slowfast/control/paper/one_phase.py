"""`one-phase` and its variants `queue` and `stop-price`: each green is optimised by itself."""

from collections.abc import Iterable, Set
from dataclasses import dataclass

from sumo_slowfast import theory
from sumo_slowfast.control.demand import Flow, stage_flows, stages_in_turn, switching_s
from sumo_slowfast.control.paper.base import Green, PaperController
from sumo_slowfast.control.paper.running import Running
from sumo_slowfast.errors import require_between
from sumo_slowfast.sensing.snapshot import Lane, Snapshot
from sumo_slowfast.theory import Approach
from sumo_slowfast.traffic.driving import travel_s

_MOST_VPS = 0.55
"""No lane carries more."""
_PLATOON_LEAD_S = 3.0
_RESTART_S = theory.stop_price_veh(1e-6) / 1e-6
"""The paper's price for one vehicle: the time that it loses in starting again."""


@dataclass
class OnePhase(PaperController):
    """The paper's one-phase optimisation: no green, clear the queue, or extend beyond that.

    A green minimises the delay over itself and the changes on either side.
    Departures from the paper, besides those of `PaperController`:

    - The goal is the exact one for unequal switching times, which the printed formulas miss.
    - A stage's lanes are merged into one approach, and the maximum green caps the answer.
    - "No green" still shows the minimum green, and the maximum red ends a road's starvation.
    """

    def open_green(self, snapshot: Snapshot) -> Green:
        longest_s = snapshot.limits.max_green_s
        approaches = [
            it._replace(max_green_s=longest_s) for it in self.weigh(stage_flows(snapshot))
        ]
        following = stages_in_turn(snapshot.light, snapshot.stage)[0]
        before_s = switching_s(snapshot, snapshot.stage, following)
        after_s = switching_s(snapshot, following, stages_in_turn(snapshot.light, following)[0])
        if snapshot.limits.keep_order:
            best = theory.one_phase_green(approaches, following, before_s, after_s)
        else:
            best = theory.next_phase(approaches, snapshot.stage, before_s, after_s)
        return Green(best.served, best.strategy, best.green_s)

    def running_green(self, snapshot: Snapshot, running: Running, clearing_s: float) -> Green:
        served, others = self.weigh_running(running)
        # The queue that the measured clearing time implies.
        spare_vps = served.discharge_vps - served.arrival_vps
        queue_veh = max(0.0, clearing_s * spare_vps - served.arrival_vps * running.switch_s)
        longest_s = max(snapshot.light.most_green_s(snapshot.stage, snapshot.limits), clearing_s)
        served = Approach(*served[:3], queue_veh, served.stop_price_veh, max_green_s=longest_s)
        best = theory.one_phase_green([served, others], 0, running.switch_s, running.switch_s)
        return Green(snapshot.stage, best.strategy, best.green_s)

    def weigh_running(self, running: Running) -> list[Approach]:
        """The two sides of the green that is showing, as this rule's goal counts them."""
        return self.weigh(running.sides)


@dataclass
class QueueVariant(OnePhase):
    """The paper's queue-minimising variant: lane counts drop out, so no side road is starved.

    It departs from the paper as `OnePhase` does. Where discharge rates differ, approaches are
    weighted by their inverse, which keeps the promise that the paper makes for equal ones.
    """

    def weigh(self, flows: list[Flow]) -> list[Approach]:
        pairs = zip(flows, theory.queue_variant(super().weigh(flows)), strict=True)
        return [each._replace(lanes=each.lanes * flow.weight) for flow, each in pairs]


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
        (travel_s(it.distance_m, it.speed_mps, lane.approach.speed_mps) + it.dwell_s, it.share)
        for lane in lanes
        for it in lane.vehicles
        if it.link in links
    )
    highest_vps = vehicles = 0.0
    for arrival_s, share in arrivals:
        vehicles += share
        highest_vps = max(highest_vps, vehicles / (arrival_s + _PLATOON_LEAD_S))
    return highest_vps
