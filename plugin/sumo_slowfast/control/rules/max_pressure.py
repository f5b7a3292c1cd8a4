"""`max-pressure`: the best-known rule that needs no model, as a baseline."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from sumo_slowfast.control.controller import Decision
from sumo_slowfast.control.flows import link_rates_vps
from sumo_slowfast.control.stabilisation import Loads
from sumo_slowfast.errors import require_between
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.traffic.junction import share_left

SLACK = 2.0
"""A green is held as long as in a fixed plan with this many times the shortest cycle length."""
SHORTEST_HOLD_S, LONGEST_HOLD_S = 10.0, 40.0


@dataclass
class MaxPressure:
    """Serves the stage whose movements have the most vehicles before them and the fewest beyond.

    Each movement counts by its saturation flow. Where it gives way, that is cut in proportion to
    its best stage: a turn that is never protected holds up its lane, and needs no less green.

    This is Varaiya's rule, with three changes that make it stronger at real lights:

    - A green lasts at least `hold_s`, for the rule knows nothing of the time that a change loses.
    - All vehicles within `pressure_range_m` count, moving or not. A queue that has started to
      leave would otherwise lose its green at once.
    - Vehicles stuck behind one whose own signal would be red do not count.
    """

    hold_s: float | None = None
    """None suits it to each light's load, and lets a green that nobody uses end sooner."""
    pressure_range_m: float = 120.0
    _loads: Loads = field(default_factory=Loads, init=False, repr=False)

    def __post_init__(self) -> None:
        if self.hold_s is not None:
            require_between("hold_s", self.hold_s, 0, 600)
        require_between("pressure_range_m", self.pressure_range_m, 1, 1000)

    def decide(self, snapshot: Snapshot) -> Decision:
        if (remaining_s := self._hold_s(snapshot) - snapshot.green_s) > 0:
            return Decision(snapshot.stage, "hold", remaining_s)
        # `share_left` packs a flow into half of the time. In a stage that is held, it spreads out.
        link_vps = {link: rate_vps / 2 for link, rate_vps in link_rates_vps(snapshot).items()}
        stages = range(len(snapshot.light.stages))
        totals = [self._pressure(snapshot, stage, link_vps) for stage in stages]
        best = max(stages, key=totals.__getitem__)
        stage = best if totals[best] > totals[snapshot.stage] else snapshot.stage
        return Decision(stage, "pressure")

    def _hold_s(self, snapshot: Snapshot) -> float:
        if self.hold_s is not None:
            return self.hold_s
        if not self._pressure(snapshot, snapshot.stage, {}):
            return 0.0
        load = self._loads.of(snapshot)
        green_s = SLACK * load.shortest_cycle_s * load.utilisations[snapshot.stage]
        return min(max(SHORTEST_HOLD_S, green_s), LONGEST_HOLD_S)

    def _pressure(self, snapshot: Snapshot, stage: int, link_vps: Mapping[int, float]) -> float:
        light, jams = snapshot.light, snapshot.jams
        served = light.stages[stage].served
        upstream: dict[int, float] = {}
        saturation_vps: dict[int, float] = {}
        for lane in snapshot.lanes:
            for it in lane.vehicles:
                if it.distance_m > self.pressure_range_m or it.link not in served:
                    break
                upstream[it.link] = upstream.get(it.link, 0.0) + it.share * it.weight
                saturation_vps[it.link] = lane.discharge_rate_vps
        return sum(
            max(0.0, vehicles - (jams[link].queue if link in jams else 0.0))
            * saturation_vps[link]
            * share_left(light, stage, link, link_vps)
            / max(share_left(light, it, link, link_vps) for it in light.stages_serving[link])
            for link, vehicles in upstream.items()
        )
