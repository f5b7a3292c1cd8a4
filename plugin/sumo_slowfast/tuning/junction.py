"""Let SUMO choose between plans where the formulas cannot.

A turn that waits for a gap in a shared lane blocks the traffic behind it, which changes the gaps
for the oncoming turn. The formulas get that too roughly to rank plans.
"""

import tempfile
import xml.etree.ElementTree as ET
from dataclasses import replace
from functools import cache
from pathlib import Path

from sumo_slowfast.files.folders import write_files
from sumo_slowfast.scenarios.binaries import run_binary
from sumo_slowfast.scenarios.counts.periods import Period
from sumo_slowfast.scenarios.junction.capacity import Loading
from sumo_slowfast.scenarios.junction.design import Given, has_own_lanes, ranked_plans, stretched
from sumo_slowfast.scenarios.junction.layout import Layout
from sumo_slowfast.scenarios.junction.network import Timed, junction_files
from sumo_slowfast.scenarios.junction.plan import Plan

_PLANS_TRIED = 3
_COARSE_STRETCHES = (1, 0.5)
_FINE_STRETCHES = (0.7, 1.4)
_CLEAR_S = 15  # a mean delay so low that no other plan could gain much
_FINALISTS = 3  # Near capacity one run is too noisy to decide, so these get all the seeds.
_SEEDS = (900_001, 900_002, 900_003)  # not a study's, so that no plan is fitted to its arrivals


def best_plan(layout: Layout, period: Period, given: Given) -> Plan:
    """The plan for the period's busiest hour."""
    peak = replace(period.peak_hour, name="trial")
    loading = Loading(layout, peak.flows_vph)
    ranked = ranked_plans(loading, given)
    plans = [*ranked[:_PLANS_TRIED], min(ranked, key=len)]
    if given.greens_s or loading.delay_s(plans[0]) < _CLEAR_S:
        return plans[0]
    waiting = {turn for plan in plans for step in plan for turn in step.stage.permitted}
    if all(has_own_lanes(layout, turn) for turn in waiting if loading.flows_vph[turn]):
        return plans[0]

    @cache
    def delay_s(plan: Plan, seeds: int) -> float:
        earlier_s = delay_s(plan, seeds - 1) if seeds > 1 else 0
        return earlier_s + simulated_delay_s(layout, Timed(peak, plan), _SEEDS[seeds - 1])

    def best_first(tried: list[Plan]) -> list[Plan]:
        return sorted(dict.fromkeys(tried), key=lambda plan: delay_s(plan, 1))

    tried = best_first([stretched(plan, by) for plan in plans for by in _COARSE_STRETCHES])
    tried = best_first([*tried, *(stretched(tried[0], by) for by in _FINE_STRETCHES)])
    return min(tried[:_FINALISTS], key=lambda plan: delay_s(plan, len(_SEEDS)))


def simulated_delay_s(layout: Layout, timed: Timed, seed: int) -> float:
    """The total over all vehicles, those that never entered too."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        write_files(folder, junction_files(layout, [timed], "random"))
        outputs = ["--tripinfo-output=trips.xml", "--tripinfo-output.write-undeparted"]
        run_binary("sumo", ["-c", timed.config_name, f"--seed={seed}", *outputs], folder)
        trips = ET.parse(folder / "trips.xml").iter("tripinfo")
    return sum(float(trip.attrib[key]) for trip in trips for key in ("timeLoss", "departDelay"))
