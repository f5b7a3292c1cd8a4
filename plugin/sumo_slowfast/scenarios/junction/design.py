"""Choose a junction's stages and times as an engineer would, or take those that are given."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import permutations, product

from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.junction.capacity import Loading
from sumo_slowfast.scenarios.junction.layout import Layout, Movement, opposite
from sumo_slowfast.scenarios.junction.plan import Plan, Stage, Step, change_s, cycle_s, stage_of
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


@dataclass(frozen=True)
class Given:
    """What the user knows of the existing plan. The rest is designed."""

    stages: tuple[Stage, ...] = ()
    greens_s: tuple[float, ...] = ()
    yellow_s: float | None = None
    all_red_s: float | None = None


def ranked_plans(loading: Loading, given: Given) -> list[Plan]:
    """Each safe order of stages that keeps to what is given, timed; the least delay first."""
    layout = loading.layout
    if given.stages:
        for movement in layout.movements:
            if not any(movement in stage.movements for stage in given.stages):
                raise InputError(f"--stages: {movement} has a lane, but is green in no stage")
        plan = _first_plan(layout, given.stages, given)
        return [plan if given.greens_s else _timed(loading, plan)]
    streets = (_street_stages(loading, approach) for approach in ("EB", "NB"))
    plans = (_first_plan(layout, first + second, given) for first, second in product(*streets))
    return sorted((_timed(loading, plan) for plan in plans), key=loading.delay_s)


def stretched(plan: Plan, factor: float) -> Plan:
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
    unshared = {it for it in turns if has_own_lanes(layout, it)}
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


def has_own_lanes(layout: Layout, turn: Movement) -> bool:
    lanes = layout.from_kerb(turn.approach)
    return all(set(lanes[k]) <= {layout.far_turn, "U"} for k in layout.movements[turn])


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
        step = Step(
            stage, given.greens_s[k] if given.greens_s else _FIRST_GREEN_S, yellow_s, all_red_s
        )
        if yellow_s and given.yellow_s is not None:
            step = replace(step, yellow_s=given.yellow_s)
        if yellow_s and given.all_red_s is not None:
            step = replace(step, all_red_s=given.all_red_s)
        steps.append(step)
    return tuple(steps)


def _timed(loading: Loading, plan: Plan) -> Plan:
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
