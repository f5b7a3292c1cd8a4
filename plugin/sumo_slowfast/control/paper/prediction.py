"""Who will reach a light's stop lines, and when: those in sight, then those from upstream."""

from collections import defaultdict
from collections.abc import Mapping, Set
from itertools import accumulate
from math import inf
from operator import add

from sumo_slowfast.control.demand import NET_START_LOSS_S, queue_for
from sumo_slowfast.control.flows import LinkFlow, infer_flows
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.theory.discounted import HORIZON_S
from sumo_slowfast.traffic.driving import CREEPING_MPS, travel_s

_FLOWS_LIFE_S = 90.0
_RELEASES_LIFE_S = 3.0
_LEAST_FRACTION = 0.05
_PULL_AWAY_S = 2.0
"""What a vehicle that had to stop loses on its way to the next light."""
_SEEN_UPSTREAM_S = 12.0
"""Beyond what the light before can see, only the mean rate is known."""
_SPREAD_S = 4
"""A vehicle that may or may not come is spread over so many seconds."""

_Releases = dict[int, list[tuple[float, float]]]


class Predictor:
    """Follows no vehicle from light to light, so it works with any kind of sensing."""

    def __init__(self) -> None:
        self._snapshots: Mapping[str, Snapshot] = {}
        self._inferred_s = -inf
        self._flows: dict[tuple[str, int], list[LinkFlow]] = {}
        self._releases: dict[str, tuple[float, _Releases]] = {}

    def observe(self, snapshots: Mapping[str, Snapshot]) -> None:
        """Take note of all lights as they are now."""
        self._snapshots = snapshots
        time_s = next((each.time_s for each in snapshots.values()), 0.0)
        if not 0 <= time_s - self._inferred_s < _FLOWS_LIFE_S:
            self._inferred_s, self._flows = time_s, defaultdict(list)
            for flow in infer_flows(snapshots):
                if flow.fraction >= _LEAST_FRACTION and flow.feed.travel_s < HORIZON_S / 2:
                    self._flows[flow.feed.light, flow.feed.approach].append(flow)

    def arrivals_veh(self, snapshot: Snapshot, links: Set[int], at_red: bool) -> list[float]:
        """The vehicles for these links that will reach the line in each coming second."""
        in_sight = [0.0] * HORIZON_S
        rises_vps = [0.0] * (HORIZON_S + _SPREAD_S)  # Steps in the rate of those out of sight.
        sources: dict[tuple[str, int, int], float] = defaultdict(float)
        for index, (approach, vehicles, rates_vps, _, _) in enumerate(snapshot.lanes):
            if links.isdisjoint(approach.links):
                continue
            for it in vehicles:
                if it.link not in links:
                    continue
                if at_red and it.speed_mps < CREEPING_MPS and not it.dwell_s:
                    in_sight[0] += it.share
                    continue
                due_s = travel_s(it.distance_m, it.speed_mps, approach.speed_mps) + it.dwell_s
                if due_s < HORIZON_S:
                    in_sight[int(due_s)] += it.share
            rates = zip(approach.links, rates_vps, strict=True)
            if not (rate_vps := sum([rate for link, rate in rates if link in links])):
                continue
            known_s, part = approach.reach_m / approach.speed_mps, rate_vps / sum(rates_vps)
            for light, feed, _, fraction in self._flows.get((snapshot.light.id, index), ()):
                sources[light, feed.link, round(feed.travel_s)] += fraction * part
                known_s = feed.travel_s + _SEEN_UPSTREAM_S
            rises_vps[min(int(known_s), HORIZON_S)] += rate_vps
        for (light, link, way_s), fraction in sources.items():
            made_s, releases = self._releases_at(light, snapshot.time_s)
            for left_s, share in releases.get(link, ()):
                if 0 <= (first := int(made_s - snapshot.time_s + left_s + way_s) - 1) < HORIZON_S:
                    rises_vps[first] += (rise_vps := share * fraction / _SPREAD_S)
                    rises_vps[first + _SPREAD_S] -= rise_vps
        return list(map(add, in_sight, accumulate(rises_vps)))

    def _releases_at(self, light: str, time_s: float) -> tuple[float, _Releases]:
        made_s, releases = self._releases.get(light, (-inf, {}))
        if not 0 <= time_s - made_s <= _RELEASES_LIFE_S:
            snapshot = self._snapshots.get(light)
            made_s, releases = time_s, _releases(snapshot) if snapshot else {}
            self._releases[light] = made_s, releases
        return made_s, releases


def _releases(snapshot: Snapshot) -> _Releases:
    """By link, when each vehicle in sight will cross the line, if every green clears its queue."""
    served = snapshot.light.stages[snapshot.stage].served
    lanes = [it for it in snapshot.lanes if it.vehicles and not it.approach.is_crossing]
    opens_s = max(0.0, NET_START_LOSS_S - snapshot.green_s)
    least_s = max(0.0, snapshot.min_greens_s[snapshot.stage] - snapshot.green_s)
    ends_s = max([least_s, *(queue_for(it, served, opens_s).clearing_s for it in lanes)])
    next_opens_s = ends_s + max(snapshot.light.change_s[snapshot.stage]) + NET_START_LOSS_S
    releases: _Releases = defaultdict(list)
    for lane in lanes:
        free_s = opens_s
        for it in lane.vehicles:
            arrival_s = travel_s(it.distance_m, it.speed_mps, lane.approach.speed_mps) + it.dwell_s
            left_s = max(arrival_s, free_s, 0.0 if it.link in served else next_opens_s)
            has_stopped = left_s > arrival_s or it.speed_mps < lane.approach.speed_mps / 3
            releases[it.link].append((left_s + _PULL_AWAY_S * has_stopped, it.share))
            free_s = left_s + it.share / lane.discharge_rate_vps
    return releases
