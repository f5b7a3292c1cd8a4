"""Design the stages and greens of a junction built from counts, or complete those that are given.

Formulas time every safe order of stages. Where a turn waits for a gap in a shared lane, it blocks
the traffic behind it, which changes the gaps for the oncoming turn. The formulas get that too
roughly to rank plans, so SUMO then chooses among the best.

The tuner's platoon model does not time these plans. Before a run has calibrated it, it misses how a
turn's gaps depend on the cycle, and gives a weaker baseline near capacity.
"""

import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import permutations, product
from pathlib import Path
from typing import NamedTuple

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.folders import write_files
from sumo_slowfast.scenarios.counts.periods import Period
from sumo_slowfast.scenarios.junction.capacity import Loading
from sumo_slowfast.scenarios.junction.layout import Layout, Movement, opposite
from sumo_slowfast.scenarios.junction.network import Timed, junction_files, needed_approach_m
from sumo_slowfast.scenarios.junction.plan import Plan, Stage, Step, change_s, cycle_s, stage_of
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.scoring.trips import read_trips
from sumo_slowfast.simulation.launch import run_plain
from sumo_slowfast.traffic.driving import MAX_CYCLE_S, MIN_GREEN_S

MIN_THROUGH_GREEN_S = 7
_FIRST_GREEN_S = 12
_STRIDES_S = (8, 4, 2, 1)

# The usual warrants for protecting a turn across oncoming traffic.
_WARRANT_VPH = 240
_WARRANT_PRODUCTS = (50_000, 90_000, 110_000)  # turning times oncoming flow, by oncoming lanes
_FEW_TURNS_VPH = 60  # about one a cycle, which leaves when the green ends
_MOST_LANES_TO_CROSS = 3
_FASTEST_TO_CROSS_MPS = 73 / 3.6  # 45 mph

_PLANS_TRIED = 3
_COARSE_STRETCHES = (1, 0.5)
_FINE_STRETCHES = (0.7, 1.4)
_LOW_DELAY_S = 15  # a mean delay so low that no other plan could gain much
_FINALISTS = 3  # Near capacity one run is too noisy to decide, so these get all the seeds.
_SEEDS = (900_001, 900_002, 900_003)  # not a study's, so that no plan is fitted to its arrivals
# SUMO's defaults: a trial needs only the trips, and none of the costlier outputs of a scored run.
_TRIAL_OPTIONS = {
    "device.emissions.probability": "0",
    "collision.check-junctions": "false",
    "collision.action": "teleport",
}


class Given(NamedTuple):
    """What the user knows of the existing plan. The rest is designed."""

    stages: tuple[Stage, ...] = ()
    greens_s: tuple[float, ...] = ()
    yellow_s: float | None = None
    all_red_s: float | None = None


def best_plan(layout: Layout, period: Period, given: Given) -> Plan:
    """The plan for the period's busiest hour."""
    peak = Period([count._replace(period="trial") for count in period.peak_hour.counts])
    loading = Loading(layout, peak.flows_vph)
    ranked = ranked_plans(loading, given)
    plans = [*ranked[:_PLANS_TRIED], min(ranked, key=len)]
    if given.greens_s or loading.delay_s(plans[0]) < _LOW_DELAY_S:
        return plans[0]
    waiting = {turn for plan in plans for step in plan for turn in step.stage.permitted}
    if all(_has_own_lanes(layout, turn) for turn in waiting if loading.flows_vph[turn]):
        return plans[0]

    @cache
    def delay_s(plan: Plan, seed: int) -> float:
        return simulated_delay_s(layout, Timed(peak, plan), seed)

    def best_first(tried: list[Plan]) -> list[Plan]:
        return sorted(dict.fromkeys(tried), key=lambda plan: delay_s(plan, _SEEDS[0]))

    tried = best_first([_stretched(plan, by) for plan in plans for by in _COARSE_STRETCHES])
    tried = best_first([*tried, *(_stretched(tried[0], by) for by in _FINE_STRETCHES)])
    return min(tried[:_FINALISTS], key=lambda plan: sum(delay_s(plan, seed) for seed in _SEEDS))


def ranked_plans(loading: Loading, given: Given) -> list[Plan]:
    """Each safe order of stages that keeps to what is given, timed; the least delay first."""
    layout = loading.layout
    if given.stages:
        for movement in layout.movements:
            if not any(movement in stage.movements for stage in given.stages):
                raise InputError(f"--stages: {movement} has a lane, but is green in no stage")
        plan = _first_plan(layout, given.stages, given)
        return [plan if given.greens_s else _with_best_greens(loading, plan)]
    streets = (_street_stages(loading, approach) for approach in ("EB", "NB"))
    plans = (_first_plan(layout, first + second, given) for first, second in product(*streets))
    return sorted((_with_best_greens(loading, plan) for plan in plans), key=loading.delay_s)


def simulated_delay_s(layout: Layout, timed: Timed, seed: int) -> float:
    """The total delay of one run in SUMO, with that of vehicles that never entered."""
    with tempfile.TemporaryDirectory() as scratch:
        root, run = Path(scratch), Path(scratch, "runs", "trial")
        approach_m = needed_approach_m(layout, [timed])
        write_files(root, junction_files(layout, [timed], "random", approach_m))
        scenario = load_scenario(root).drawn(seed, 1).setting(_TRIAL_OPTIONS)
        scenario.share_files(root)
        run_plain(scenario, run)
        trips, _ = read_trips(run, float(scenario.options["end"]))
    return sum(trip.delay_s for trip in trips)


def _stretched(plan: Plan, factor: float) -> Plan:
    """The plan with its greens multiplied, as far as the limits allow."""
    greens_s = sum(step.green_s for step in plan)
    factor = min(factor, 1 + max(0, MAX_CYCLE_S - cycle_s(plan)) / greens_s)
    return tuple(
        replace(step, green_s=max(_min_green_s(plan, k), int(step.green_s * factor)))
        for k, step in enumerate(plan)
    )


def _street_stages(loading: Loading, approach: str) -> Iterator[list[Stage]]:
    """The safe ways to serve one street. Protected turns lead, so there is no yellow trap."""
    layout = loading.layout
    sides = [set(layout.movements_of(it)) for it in (approach, opposite(approach))]
    alone = [stage_of(layout, side) for side in sides if side]
    both = sides[0] | sides[1]
    turns = stage_of(layout, both).permitted
    if not turns:
        yield [stage_of(layout, both)]
        return
    yield alone

    unsafe_sides = {turn.approach for turn in turns if _is_unsafe_in_gaps(layout, turn)}
    held = {turn for turn in turns if turn.approach in unsafe_sides}
    warranted = held | {turn for turn in turns if _is_warranted(loading, turn)}
    unshared = {it for it in turns if _has_own_lanes(layout, it)}
    if not held <= unshared:
        return
    main = stage_of(layout, both - held)
    leads = [[], *([stage] for stage in alone if stage.protected & turns)]
    if len({turn.approach for turn in unshared}) == 2:
        leads.append([stage_of(layout, unshared)])
        if warranted:  # The heavier turn may run on beside its own through traffic.
            leads += [[stage_of(layout, unshared), stage] for stage in alone]
    for lead in leads:
        if all(any(turn in stage.protected for stage in lead) for turn in warranted):
            yield [*lead, main]


def _has_own_lanes(layout: Layout, turn: Movement) -> bool:
    return set(layout.movements[turn]) <= set(layout.far_turn_lanes(turn.approach))


def _oncoming_lanes(layout: Layout, turn: Movement) -> int:
    return len(layout.movements.get(Movement(opposite(turn.approach), "T"), ()))


def _is_unsafe_in_gaps(layout: Layout, turn: Movement) -> bool:
    return (
        len(layout.movements[turn]) > 1
        or _oncoming_lanes(layout, turn) > _MOST_LANES_TO_CROSS
        or layout.speed_mps(opposite(turn.approach)) > _FASTEST_TO_CROSS_MPS
    )


def _is_warranted(loading: Loading, turn: Movement) -> bool:
    flow_vph, oncoming_vph = loading.flows_vph[turn], loading.oncoming_vph(turn)
    lanes = min(max(1, _oncoming_lanes(loading.layout, turn)), len(_WARRANT_PRODUCTS))
    if flow_vph <= _FEW_TURNS_VPH or not oncoming_vph:
        return False
    return flow_vph > _WARRANT_VPH or flow_vph * oncoming_vph > _WARRANT_PRODUCTS[lanes - 1]


def _first_plan(layout: Layout, stages: Sequence[Stage], given: Given) -> Plan:
    steps = []
    for k, stage in enumerate(stages):
        yellow_s, all_red_s = change_s(layout, stage, stages[(k + 1) % len(stages)])
        if yellow_s:
            yellow_s = yellow_s if given.yellow_s is None else given.yellow_s
            all_red_s = all_red_s if given.all_red_s is None else given.all_red_s
        green_s = given.greens_s[k] if given.greens_s else _FIRST_GREEN_S
        steps.append(Step(stage, green_s, yellow_s, all_red_s))
    return tuple(steps)


def _with_best_greens(loading: Loading, plan: Plan) -> Plan:
    """Move the greens while the delay falls.

    Webster's cycle and splits approximate this optimum, but only where each movement has one stage
    and nobody gives way.
    """
    delay_s = loading.delay_s(plan)
    for stride_s in _STRIDES_S:
        while True:
            trials = ((loading.delay_s(it), it) for it in _neighbours(plan, stride_s))
            best_s, best = min(trials, key=lambda trial: trial[0], default=(delay_s, plan))
            if best_s >= delay_s:
                break
            delay_s, plan = best_s, best
    return plan


def _neighbours(plan: Plan, stride_s: int) -> Iterator[Plan]:
    """The plans within the limits that have one green changed, time moved, or all greens scaled."""
    indices = range(len(plan))
    longest_s = max(step.green_s for step in plan)
    moves = [{one: stride_s, other: -stride_s} for one, other in permutations(indices, 2)]
    for shift_s in (stride_s, -stride_s):
        moves += [{k: shift_s} for k in indices]
        moves.append({k: round(shift_s * plan[k].green_s / longest_s) for k in indices})
    for move in moves:
        moved = tuple(
            replace(step, green_s=max(_min_green_s(plan, k), step.green_s + move[k]))
            if k in move
            else step
            for k, step in enumerate(plan)
        )
        if cycle_s(moved) <= max(MAX_CYCLE_S, cycle_s(plan)):
            yield moved


def _min_green_s(plan: Plan, k: int) -> int:
    ending = plan[k].stage.ending_before(plan[(k + 1) % len(plan)].stage)
    return MIN_THROUGH_GREEN_S if any(it.turn == "T" for it in ending) else MIN_GREEN_S
