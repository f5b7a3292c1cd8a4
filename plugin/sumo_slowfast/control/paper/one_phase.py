"""`one-phase` and its variants `queue` and `stop-price`: each green is optimised by itself."""

from dataclasses import dataclass

from sumo_slowfast import theory
from sumo_slowfast.control.demand import Flow, road_widths, stage_flows, stages_in_turn, switching_s
from sumo_slowfast.control.paper.base import Green, PaperController
from sumo_slowfast.errors import require_between
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.theory import Approach
from sumo_slowfast.traffic.driving import USUAL_HEADWAY_S
from sumo_slowfast.traffic.queues import JAM_SPACING_M

_MOST_VPS = 0.55
"""No lane carries more."""


@dataclass
class OnePhase(PaperController):
    """The paper's one-phase optimisation: no green, clear the queue, or extend beyond that.

    A green minimises the delay over itself and the changes on either side.
    "No green" still shows the minimum green. With `textbook`:

    - The goal is the exact one for unequal switching times, which the printed formulas miss.
    - A stage's lanes are merged into one approach, and the maximum green caps the answer.
    - The maximum red ends a road's starvation.
    """

    def open_green(self, snapshot: Snapshot) -> Green:
        longest_s = snapshot.limits.max_green_s
        roads = self.weigh(stage_flows(snapshot, with_slow=True))
        approaches = [it._replace(max_green_s=longest_s) for it in roads]
        following = stages_in_turn(snapshot.light, snapshot.stage)[0]
        before_s = switching_s(snapshot, snapshot.stage, following)
        after_s = switching_s(snapshot, following, stages_in_turn(snapshot.light, following)[0])
        if snapshot.limits.keep_order:
            best = theory.one_phase_green(approaches, following, before_s, after_s)
        else:
            best = theory.next_phase(approaches, snapshot.stage, before_s, after_s)
        return Green(best.served, best.strategy, best.green_s)


@dataclass
class QueueVariant(OnePhase):
    """The paper's queue-minimising variant: lane counts drop out, so no side road is starved.

    Where discharge rates differ, approaches are weighted by their inverse, which keeps the promise
    that the paper makes for equal ones.
    """

    def lane_weights(self, snapshot: Snapshot) -> list[float]:
        widths = road_widths(snapshot, stage_flows(snapshot))
        return [
            (lane.headway_s / USUAL_HEADWAY_S or 1.0) / width
            for lane, width in zip(snapshot.lanes, widths, strict=True)
        ]

    def weigh(self, flows: list[Flow]) -> list[Approach]:
        pairs = zip(flows, theory.queue_variant(super().weigh(flows)), strict=True)
        return [each._replace(lanes=each.lanes * flow.weight) for flow, each in pairs]


@dataclass
class StopPrice(OnePhase):
    """The paper's one-phase optimisation with its price on stopping a stream of vehicles.

    The price follows each road's speed limit, and `price_factor` scales it. One phase never sees
    that those at red go on waiting, so unless `textbook`, an extension must also pay over two.
    """

    checks = (2,)
    price_factor: float = 1.0

    def __post_init__(self) -> None:
        require_between("price_factor", self.price_factor, 0, 1000)

    def prices_s(self, snapshot: Snapshot) -> list[float]:
        return [
            self._price_s(sum(it.arrival_rates_vps), it.approach.speed_mps) * bool(it.headway_s)
            for it in snapshot.lanes
        ]

    def weigh(self, flows: list[Flow]) -> list[Approach]:
        return [
            it.approach()._replace(
                stop_price_veh=it.arrival_vps * self._price_s(it.arrival_vps, it.speed_mps)
            )
            for it in flows
        ]

    def _price_s(self, arrival_vps: float, speed_mps: float) -> float:
        """The paper's price on a queue, for each vehicle that arrives."""
        rate_vps = min(max(arrival_vps, 1e-6), _MOST_VPS, speed_mps / JAM_SPACING_M / 2)
        return self.price_factor * theory.stop_price_veh(rate_vps, speed_mps=speed_mps) / rate_vps
