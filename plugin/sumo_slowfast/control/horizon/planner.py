"""Runs `horizon`: keeps each light's tables, and plans for one light after another."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from math import inf
from typing import Any

import numpy as np

from sumo_slowfast.control.controller import GOAL, Decision
from sumo_slowfast.control.flows import LinkFlow, infer_flows, roads_between
from sumo_slowfast.control.horizon import forecast, weights
from sumo_slowfast.control.horizon.cost import straying_costs
from sumo_slowfast.control.horizon.forecast import FEED, LANE, LINK_STATE, RING_S
from sumo_slowfast.control.horizon.search import change_bounds, search
from sumo_slowfast.control.horizon.wave import WavePricer
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.sensing.tables import KIND, WEIGHT, as_tables, jam_table, vehicle_counts
from sumo_slowfast.traffic import Floats, Ints
from sumo_slowfast.traffic.compiled import compiled
from sumo_slowfast.traffic.driving import BICYCLE, BUS, ROAD_USERS, TRAM
from sumo_slowfast.traffic.junction import Junction, in_program_order, tabulate_junction

REASONS = ("rest", "wave", "extend", "clear")
SLOTS = np.repeat(np.arange(21), [1] * 8 + [3] * 8 + [4] * 5)
"""The search's time slot for each second. Later slots are wider, as the forecast is vaguer."""
LONG_SLOTS = np.concatenate([SLOTS, np.repeat(np.arange(21, 26), 7)])
LONG_QUEUE_VEH = 12
"""With so many in one lane, a cycle outlasts the short horizon."""
FIRST_REVIEW_S, LONGEST_REVIEW_S = 60.0, 180.0
"""Flows and the wave are reviewed often while little is known, and then ever more rarely."""
REUSE_S = 3.0
"""A plan stands this long while nobody new comes in sight and its green is not about to end."""
_NOBODY_WAITS = np.array([inf, 0.0])
_NO_LIMIT_S = 1000
_LONG_WAIT_SHARE = 0.35
"""The last part of the maximum red, in which a wait counts as long."""


class Planner:
    """Plans for all the lights of one run."""

    def __init__(self, stop_price_s: float, waves: bool, is_fair: bool) -> None:
        self._stop_price_s, self._is_fair = float(stop_price_s), is_fair
        self._least_weights = np.array(
            [weights.TRANSIT_WEIGHT if is_fair and it in (BUS, TRAM) else 0.0 for it in ROAD_USERS]
        )
        self._pricer = WavePricer() if waves else None
        self._sites: dict[str, Site] = {}

    def observe(self, snapshots: Mapping[str, Snapshot]) -> None:
        """Keep the accounts, and review the flows between lights if it is time to."""
        if not snapshots.keys() <= self._sites.keys():
            self._set_up(snapshots)
        if self._is_fair:
            for name, snapshot in snapshots.items():
                if (site := self._sites[name]).accounts:
                    site.accounts.book(snapshot, site.lanes["class_weight"])
        if (time_s := next(iter(snapshots.values())).time_s) >= self._review_at_s:
            self._review(snapshots, time_s)

    def decide(self, snapshot: Snapshot) -> Decision:
        """Plan for a light that has been observed, unless its last plan still stands."""
        site, time_s = self._sites[snapshot.light.id], snapshot.time_s
        counts = vehicle_counts(snapshot.lanes)
        seen_before, site.in_sight, age_s = site.in_sight, sum(counts), time_s - site.planned_s
        stage, reason, hold_s = site.decision[:3]
        is_fresh = stage == snapshot.stage and age_s < REUSE_S and site.in_sight <= seen_before
        if is_fresh and (hold_s is None or hold_s - age_s >= REUSE_S):
            return Decision(stage, reason, hold_s and hold_s - age_s)
        slots = LONG_SLOTS if max(counts) >= LONG_QUEUE_VEH else SLOTS
        vehicles, longest_s = site.read(snapshot)
        # Plain tuples, since numba takes ten times as long to receive a named one.
        state = site.lanes, site.links, site.feeds, site.prices, self._least_weights
        tables = tuple(site.junction), site.bounds, *state, site.rows.start
        now = snapshot.stage, round(time_s), float(age_s)
        planned_s, next_stage, why = _plan(
            tables, self._releases, vehicles, longest_s, *now, self._stop_price_s, slots
        )
        site.planned_s, site.decision = time_s, Decision(next_stage, GOAL, 0.0)
        if planned_s:
            remaining_s = planned_s if planned_s < len(slots) else None
            site.decision = Decision(snapshot.stage, REASONS[why], remaining_s)
        return site.decision

    def _set_up(self, snapshots: Mapping[str, Snapshot]) -> None:
        """Make each light's tables, and tell it about the roads to its neighbours."""
        self._sites, row_count = {}, 0
        for name, snapshot in snapshots.items():
            site = self._sites[name] = Site(snapshot, row_count)
            row_count, self._began_s = site.rows.stop, snapshot.time_s
        self._releases = np.zeros((row_count, RING_S))
        self._review_at_s = self._began_s + FIRST_REVIEW_S
        roads = roads_between(*(it.layout for it in snapshots.values()))
        for name, site in self._sites.items():
            site.lanes["storage_m"] = roads.storage_m[name]
            for link, (light, lane) in roads.receivers[name].items():
                links = snapshots[light].layout.approaches[lane].links
                site.links["first_row"][link] = self._sites[light].rows[min(links)]
                site.links["end_row"][link] = self._sites[light].rows[max(links)] + 1

    def _review(self, snapshots: Mapping[str, Snapshot], time_s: float) -> None:
        pause_s = min(max((time_s - self._began_s) / 4, FIRST_REVIEW_S), LONGEST_REVIEW_S)
        self._review_at_s = time_s + pause_s
        flows = infer_flows(snapshots)
        self._connect(snapshots, flows)
        for name, snapshot in snapshots.items():
            self._sites[name].lanes["workload_weight"] = weights.workload_weights(snapshot)
        if self._pricer and flows:
            junctions = {name: self._sites[name].junction for name in snapshots}
            for name, prices in self._pricer.prices(snapshots, junctions, flows, time_s).items():
                self._sites[name].prices = prices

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


@compiled
def _plan(
    tables: tuple[Any, ...],
    releases: Floats,
    vehicles: Floats,
    longest_s: int,
    stage: int,
    now_s: int,
    elapsed_s: float,
    stop_price_s: float,
    slots: Ints,
) -> tuple[int, int, int]:
    """Forecast, search and publish. Return the seconds to hold, the next stage and the reason."""
    junction_tables, bounds, lanes, links, feeds, prices, least_weights, first_row = tables
    junction = Junction(*junction_tables)
    vehicles = vehicles.copy()  # The sensor's table is shared.
    for seen in vehicles:
        seen[WEIGHT] = max(seen[WEIGHT], least_weights[int(seen[KIND])])
    unseen = forecast.unseen_arrivals(lanes, feeds, releases, now_s, len(slots))
    costs = weights.lane_weights(vehicles, lanes, elapsed_s)
    coming = forecast.forecast(vehicles, lanes, links, unseen, costs, stop_price_s, releases, now_s)
    own_releases = releases[first_row : first_row + len(links)]
    forecast.still_passing(own_releases, junction.links, now_s, coming.occupied_s)
    straying = straying_costs(prices, now_s, len(slots))
    plan = search(junction, bounds, coming, straying, stage, longest_s, slots, 1)
    forecast.publish(own_releases, coming.arrivals, plan.departs_s, now_s)
    reason = 0  # An index into `REASONS`.
    for other in range(len(straying)):
        reason |= straying[other, 1] > straying[stage, 1]
    for index, arrival in enumerate(coming.arrivals):
        if plan.departs_s[index] <= plan.hold_s + 1 and arrival.share > 0.99:
            reason = max(reason, 3 if plan.departs_s[index] > arrival.time_s + 1 else 2)
    return plan.hold_s, plan.next_stage, reason
