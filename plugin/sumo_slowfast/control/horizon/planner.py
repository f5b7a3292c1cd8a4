"""Runs `horizon`: plans for one light after another."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from sumo_slowfast.control.controller import GOAL, Decision
from sumo_slowfast.control.flows import LinkFlow
from sumo_slowfast.control.horizon import forecast, riders, weights
from sumo_slowfast.control.horizon.cost import straying_costs
from sumo_slowfast.control.horizon.overload import cutting_costs, needed_greens_s
from sumo_slowfast.control.horizon.search import search
from sumo_slowfast.control.horizon.sites import Sites
from sumo_slowfast.control.horizon.wave import WavePricer
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.sensing.tables import KIND, WEIGHT, vehicle_counts
from sumo_slowfast.traffic import Floats, Ints
from sumo_slowfast.traffic.compiled import compiled
from sumo_slowfast.traffic.junction import Junction

REASONS = ("rest", "wave", "extend", "clear")
SLOTS = np.repeat(np.arange(21), [1] * 8 + [3] * 8 + [4] * 5)
"""The search's time slot for each second. Later slots are wider, as the forecast is vaguer."""
LONG_SLOTS = np.concatenate([SLOTS, np.repeat(np.arange(21, 26), 7)])
LONG_QUEUE_VEH = 12
"""With so many in one lane, a cycle outlasts the short horizon."""
REUSE_S = 3.0
"""A plan stands this long while nobody new comes in sight and its green is not about to end."""


class Planner(Sites):
    """Plans for all the lights of one run."""

    def __init__(self, stop_price_s: float, waves: bool, is_fair: bool) -> None:
        super().__init__(is_fair)
        self._stop_price_s = float(stop_price_s)
        self._pricer = WavePricer() if waves else None
        self._needed_s: dict[str, dict[int, float]] = {}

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
        straying = straying_costs(site.prices, round(time_s), len(slots))
        if needed_s := self._needed_s.get(snapshot.light.id, {}).get(snapshot.stage):
            straying += cutting_costs(snapshot, needed_s, len(slots))
        # Plain tuples, since numba takes ten times as long to receive a named one.
        state = site.lanes, site.links, site.feeds, straying, self._least_weights, self._riders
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

    def _review(self, snapshots: Mapping[str, Snapshot], flows: Sequence[LinkFlow]) -> None:
        for name, snapshot in snapshots.items():
            self._sites[name].lanes["workload_weight"] = weights.workload_weights(snapshot)
            self._needed_s[name] = needed_greens_s(snapshot)
        if self._pricer and flows:
            junctions = {name: self._sites[name].junction for name in snapshots}
            time_s = next(iter(snapshots.values())).time_s
            for name, prices in self._pricer.prices(snapshots, junctions, flows, time_s).items():
                self._sites[name].prices = prices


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
    junction_tables, bounds, lanes, links, feeds, straying, least_weights, ridden, first_row = (
        tables
    )
    junction = Junction(*junction_tables)
    vehicles = vehicles.copy()  # The sensor's table is shared.
    for seen in vehicles:
        seen[WEIGHT] = max(seen[WEIGHT], least_weights[int(seen[KIND])])
    unseen = forecast.unseen_arrivals(lanes, feeds, releases, now_s, len(slots))
    costs = weights.lane_weights(vehicles, lanes, elapsed_s)
    coming = forecast.forecast(vehicles, lanes, links, unseen, costs, stop_price_s, releases, now_s)
    riders.board(coming, forecast.fed_arrivals(lanes, feeds, ridden, now_s, len(slots)))
    own_releases = releases[first_row : first_row + len(links)]
    forecast.still_passing(own_releases, junction.links, now_s, coming.occupied_s)
    plan = search(junction, bounds, coming, straying, stage, longest_s, slots, 1)
    forecast.publish(own_releases, coming, coming.arrivals["share"], plan.departs_s, now_s)
    own_riders, aboard = ridden[first_row : first_row + len(links)], riders.aboard(coming, costs)
    forecast.publish(own_riders, coming, aboard, plan.departs_s, now_s)
    reason = 0  # An index into `REASONS`.
    for other in range(len(straying)):
        reason |= straying[other, 1] > straying[stage, 1]
    for index, arrival in enumerate(coming.arrivals):
        if plan.departs_s[index] <= plan.hold_s + 1 and arrival.share > 0.99:
            reason = max(reason, 3 if plan.departs_s[index] > arrival.time_s + 1 else 2)
    return plan.hold_s, plan.next_stage, reason
