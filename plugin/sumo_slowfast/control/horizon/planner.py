"""Plans for each light in turn, and keeps what the lights share."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from math import inf

import numpy as np

from sumo_slowfast.control.controller import Decision
from sumo_slowfast.control.flows import Flow, infer_flows
from sumo_slowfast.control.horizon.fairness import TRANSIT_WEIGHT
from sumo_slowfast.control.horizon.releases import FEED, RING_S
from sumo_slowfast.control.horizon.site import Site
from sumo_slowfast.control.horizon.step import REASONS, plan_step
from sumo_slowfast.control.horizon.wave import WavePricer
from sumo_slowfast.control.horizon.workload import workload_weights
from sumo_slowfast.control.roads_between import RoadsBetween
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.sensing.tables import vehicle_counts
from sumo_slowfast.traffic.road_users import BICYCLE, BUS, ROAD_USERS, TRAM

SLOTS = np.repeat(np.arange(21), [1] * 8 + [3] * 8 + [4] * 5)
"""The search's grain for each second up to the horizon: the far future is vague anyway."""
LONG_SLOTS = np.concatenate([SLOTS, np.repeat(np.arange(21, 26), 7)])
LONG_QUEUE_VEH = 12
"""With so many in one lane, a cycle outlasts the short horizon."""
FIRST_REVIEW_S, LONGEST_REVIEW_S = 60.0, 180.0
"""Flows and the wave are reviewed often while little is known, and then ever more rarely."""
REUSE_S = 3.0
"""A plan stands this long while nobody new comes in sight and its green is not about to end."""


class Planner:
    """Plans for all the lights of one run."""

    def __init__(self, stop_price_s: float, waves: bool, is_fair: bool) -> None:
        self._stop_price_s, self._is_fair = float(stop_price_s), is_fair
        self._least_weights = np.array(
            [TRANSIT_WEIGHT if is_fair and it in (BUS, TRAM) else 0.0 for it in ROAD_USERS]
        )
        self._pricer = WavePricer() if waves else None
        self._sites: dict[str, Site] = {}

    def observe(self, snapshots: Mapping[str, Snapshot]) -> None:
        """Keep the accounts, and review the flows between lights if it is time to."""
        if not snapshots.keys() <= self._sites.keys():
            self._meet(snapshots)
        if self._is_fair:
            for name, snapshot in snapshots.items():
                if (site := self._sites[name]).accounts:
                    site.accounts.book(snapshot, site.lanes["class_weight"])
        if (time_s := next(iter(snapshots.values())).time_s) >= self._review_at_s:
            self._review(snapshots, time_s)

    def decide(self, snapshot: Snapshot) -> Decision:
        if snapshot.light.id not in self._sites:  # Its caller does not observe.
            self._add(snapshot)
        site, time_s = self._sites[snapshot.light.id], snapshot.time_s
        counts = vehicle_counts(snapshot.lanes)
        seen_before, site.in_sight, age_s = site.in_sight, sum(counts), time_s - site.planned_s
        stage, reason, hold_s = site.decision
        is_fresh = stage == snapshot.stage and age_s < REUSE_S and site.in_sight <= seen_before
        if is_fresh and (hold_s is None or hold_s - age_s >= REUSE_S):
            return Decision(stage, reason, hold_s and hold_s - age_s)
        slots = LONG_SLOTS if max(counts) >= LONG_QUEUE_VEH else SLOTS
        vehicles, longest_s = site.read(snapshot)
        planned_s, next_stage, why = plan_step(
            *site.junction,
            self._releases,
            vehicles,
            longest_s,
            site.lanes,
            site.links,
            site.feeds,
            site.prices,
            self._least_weights,
            site.rows.start,
            snapshot.stage,
            round(time_s),
            float(age_s),
            self._stop_price_s,
            slots,
        )
        site.planned_s, site.decision = time_s, Decision(next_stage, "clear", 0.0)
        if planned_s:
            remaining_s = planned_s if planned_s < len(slots) else None
            site.decision = Decision(snapshot.stage, REASONS[why], remaining_s)
        return site.decision

    def _add(self, *snapshots: Snapshot) -> None:
        rows = sum(len(site.rows) for site in self._sites.values())
        for snapshot in snapshots:
            site = self._sites[snapshot.light.id] = Site(snapshot, rows)
            rows, self._began_s = site.rows.stop, snapshot.time_s
        self._releases = np.zeros((rows, RING_S))
        self._review_at_s = self._began_s + FIRST_REVIEW_S

    def _meet(self, snapshots: Mapping[str, Snapshot]) -> None:
        """Set up the lights, and tell each about the roads to its neighbours."""
        self._sites.clear()
        self._add(*snapshots.values())
        roads = RoadsBetween(snapshot.layout for snapshot in snapshots.values())
        for name, site in self._sites.items():
            lanes = zip(snapshots[name].layout.approaches, roads.storage_m[name], strict=True)
            site.lanes["storage_m"] = [inf if it.users is BICYCLE else m for it, m in lanes]
            for link, (light, lane) in roads.receivers[name].items():
                links, rows = (
                    snapshots[light].layout.approaches[lane].links,
                    self._sites[light].rows,
                )
                site.links["first_row"][link] = rows[min(links)]
                site.links["end_row"][link] = rows[max(links)] + 1

    def _review(self, snapshots: Mapping[str, Snapshot], time_s: float) -> None:
        pause_s = min(max((time_s - self._began_s) / 4, FIRST_REVIEW_S), LONGEST_REVIEW_S)
        self._review_at_s = time_s + pause_s
        flows = infer_flows(snapshots)
        self._connect(snapshots, flows)
        for name, snapshot in snapshots.items():
            self._sites[name].lanes["workload_weight"] = workload_weights(snapshot)
        if self._pricer and flows:
            junctions = {name: self._sites[name].junction for name in snapshots}
            for name, prices in self._pricer.prices(snapshots, junctions, flows, time_s).items():
                self._sites[name].prices = prices

    def _connect(self, snapshots: Mapping[str, Snapshot], flows: Sequence[Flow]) -> None:
        """Tell each light where its unseen traffic comes from."""
        sites = self._sites
        for name, snapshot in snapshots.items():
            sites[name].lanes["unfed_vps"] = [sum(it.arrival_rates_vps) for it in snapshot.lanes]
            sites[name].lanes["main_link"] = [
                it.approach.links[int(np.argmax(it.arrival_rates_vps))] for it in snapshot.lanes
            ]
        feeds = defaultdict(list)
        for name, feed, flow_vps, fraction in flows:
            lane = sites[feed.light].lanes[feed.approach]
            lane["unfed_vps"] = max(0.0, lane["unfed_vps"] - flow_vps)
            row = sites[name].rows[feed.link]
            feeds[feed.light].append((row, feed.approach, fraction, feed.travel_s))
        for name in snapshots:
            sites[name].feeds = np.array(feeds[name], FEED)
