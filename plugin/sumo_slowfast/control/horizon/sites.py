"""Each light's tables for the forecast, which `horizon` and the paper's controllers share."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from math import inf

import numpy as np

from sumo_slowfast.control.controller import Decision
from sumo_slowfast.control.flows import LinkFlow, infer_flows, roads_between
from sumo_slowfast.control.horizon import weights
from sumo_slowfast.control.horizon.forecast import FEED, LANE, LINK_STATE, RING_S
from sumo_slowfast.control.horizon.search import change_bounds
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.sensing.tables import as_tables, jam_table
from sumo_slowfast.traffic import Floats
from sumo_slowfast.traffic.driving import BICYCLE, BUS, ROAD_USERS, TRAM
from sumo_slowfast.traffic.junction import in_program_order, tabulate_junction

FIRST_REVIEW_S, LONGEST_REVIEW_S = 60.0, 180.0
"""Flows and the wave are reviewed often while little is known, and then ever more rarely."""
_NOBODY_WAITS = np.array([inf, 0.0])
_NO_LIMIT_S = 1000
_LONG_WAIT_SHARE = 0.35
"""The last part of the maximum red, in which a wait counts as long."""


class Sites:
    """The base of a planner: all the lights of one run, and the flows between them."""

    def __init__(self, is_fair: bool) -> None:
        self._is_fair = is_fair
        self._least_weights = np.array(
            [weights.TRANSIT_WEIGHT if is_fair and it in (BUS, TRAM) else 0.0 for it in ROAD_USERS]
        )
        self._sites: dict[str, Site] = {}
        self._review_at_s = inf

    def observe(self, snapshots: Mapping[str, Snapshot]) -> None:
        """Keep the accounts, and review the flows between lights if it is time to."""
        if not snapshots.keys() <= self._sites.keys():
            self._set_up(snapshots)
        if self._is_fair:
            for name, snapshot in snapshots.items():
                if (site := self._sites[name]).accounts:
                    site.accounts.book(snapshot, site.lanes["class_weight"])
        if (time_s := next(iter(snapshots.values())).time_s) >= self._review_at_s:
            pause_s = min(max((time_s - self._began_s) / 4, FIRST_REVIEW_S), LONGEST_REVIEW_S)
            self._review_at_s = time_s + pause_s
            self._connect(snapshots, flows := infer_flows(snapshots))
            self._review(snapshots, flows)

    def _set_up(self, snapshots: Mapping[str, Snapshot]) -> None:
        """Make each light's tables, and tell it about the roads to its neighbours."""
        self._sites, row_count = {}, 0
        for name, snapshot in snapshots.items():
            site = self._sites[name] = Site(snapshot, row_count)
            row_count, self._began_s = site.rows.stop, snapshot.time_s
        self._releases, self._riders = np.zeros((2, row_count, RING_S))
        self._review_at_s = self._began_s + FIRST_REVIEW_S
        roads = roads_between(*(it.layout for it in snapshots.values()))
        for name, site in self._sites.items():
            site.lanes["storage_m"] = roads.storage_m[name]
            for link, (light, lane) in roads.receivers[name].items():
                links = snapshots[light].layout.approaches[lane].links
                site.links["first_row"][link] = self._sites[light].rows[min(links)]
                site.links["end_row"][link] = self._sites[light].rows[max(links)] + 1

    def _review(self, snapshots: Mapping[str, Snapshot], flows: Sequence[LinkFlow]) -> None:
        """Bring up to date whatever else a planner takes from the mean flows."""

    def _connect(self, snapshots: Mapping[str, Snapshot], flows: Sequence[LinkFlow]) -> None:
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


class Site:
    """One light's tables, in the form that compiled code reads, and its last decision."""

    def __init__(self, snapshot: Snapshot, first_row: int) -> None:
        light, approaches = snapshot.light, snapshot.layout.approaches
        bike_links = {k for lane in approaches if lane.users is BICYCLE for k in lane.links}
        self.junction = tabulate_junction(
            light, snapshot.layout.paths, bike_links, snapshot.min_greens_s, snapshot.max_greens_s
        )
        if snapshot.limits.keep_order:
            self.junction = in_program_order(self.junction, light)
        self.bounds = change_bounds(self.junction)
        stages, links = self.junction.slowness.shape
        self._gives_way = (self.junction.foes[:, :, 0] >= 0).tolist()
        self.rows = range(first_row, first_row + links)
        """Its links' place in the release table."""
        self.lanes, self.links = np.zeros(len(approaches), LANE), np.zeros(links, LINK_STATE)
        roads = [each.road for each in approaches]
        for index, (lane, approach) in enumerate(zip(self.lanes, approaches, strict=True)):
            lane["limit_mps"], lane["reach_m"] = approach.speed_mps, approach.reach_m
            lane["sight_m"] = min(approach.reach_m, snapshot.lanes[index].approach.sight_m)
            lane["main_link"], lane["road"] = approach.links[0], roads.index(approach.road)
            lane["can_block"] = approach.can_block
            self.links["lane"][list(approach.links)] = index
        self.lanes["workload_weight"] = self.lanes["class_weight"] = 1.0
        self.lanes["storage_m"] = inf
        self.links["long_s"] = _LONG_WAIT_SHARE * np.array(snapshot.max_reds_s)
        self._lane_readings = self.lanes.view(np.float64).reshape(len(approaches), -1)[:, :3]
        columns = self.links.view(np.float64).reshape(links, -1)
        self._jam_readings, self._link_readings = columns[:, :2], columns[:, 2:4]
        self.accounts = weights.Accounts(snapshot.layout)
        self.feeds = np.zeros(0, FEED)
        self.prices = np.zeros((stages, 1))
        self.planned_s, self.in_sight = snapshot.time_s, 0
        self.decision = Decision(-1, remaining_s=0.0)

    def read(self, snapshot: Snapshot) -> tuple[Floats, int]:
        """Update the tables. Returns the vehicles, and the longest green left."""
        vehicles, self._lane_readings[:] = as_tables(snapshot.lanes)
        readings, stage = self._link_readings, snapshot.stage
        self._jam_readings[:] = jam_table(snapshot.jams, len(readings))
        readings[:] = _NOBODY_WAITS
        service, longest_wait_s = snapshot.light.stages[stage].service, -1.0
        for link, waited_s in snapshot.waiting.items():
            if not service[link]:
                readings[link, 0] = snapshot.max_reds_s[link] - waited_s
                longest_wait_s = max(longest_wait_s, waited_s)
        for link, standing in snapshot.inside.items():
            if self._gives_way[stage][link]:
                readings[link, 1] = standing
        left_s = snapshot.max_greens_s[stage] - min(snapshot.green_s, longest_wait_s)
        return vehicles, int(left_s) if longest_wait_s >= 0 else _NO_LIMIT_S
