"""Every method's answer for one junction, in words and a table."""

from collections.abc import Sequence
from math import inf

from sumo_slowfast.paper.methods import FALLBACK_MAX_CYCLE_S, METHODS, REGIME_NAMES, Junction
from sumo_slowfast.theory import Plan, Strategy, shortest_plan

_HEADER = ("method", "regime", "cycle (s)", "greens (s)", "delay (s/veh)", "unserved (veh/h)")
_TEXT_COLUMNS = 2
_AT_MINIMUM = "at minimum green"
_FATES = {
    Strategy.NO_GREEN: "starved",
    Strategy.PARTIAL: "cut short",
    Strategy.EXTEND: "extended",
}


def describe_junction(junction: Junction) -> str:
    needed_s = shortest_plan(junction.roads, junction.lost_s).cycle_s
    if needed_s == junction.max_cycle_s == inf:
        # Long enough to leave half of the cycle to hand out, however many roads there are.
        junction = junction._replace(max_cycle_s=max(FALLBACK_MAX_CYCLE_S, 2 * junction.fixed_s))
    plans = {method: plan_for(junction) for method, plan_for in METHODS.items()}
    table = _table([_HEADER, *(_row(method, plan, junction) for method, plan in plans.items())])
    return "\n\n".join([_load(junction), table, *_notes(junction, needed_s, list(plans.values()))])


def _load(junction: Junction) -> str:
    shares = junction.utilisations
    text = f"Utilisation {' + '.join(f'{u:.3f}' for u in shares)} = {sum(shares):.3f}"
    text += f", lost time {junction.lost_s:g} s a cycle"
    if len(junction.roads) == 2:
        first, second = (road.lanes * road.discharge_vps for road in junction.roads)
        text += f", capacity ratio K = {first / second:.3g}"
    return text


def _row(method: str, plan: Plan | None, junction: Junction) -> Sequence[str]:
    if plan is None:
        return method, "never settles", "-", "-", "-", "-"
    demand_vps = sum(road.lanes * road.arrival_vps for road in junction.roads)
    return (
        method,
        _regime(plan, junction),
        _seconds(plan.cycle_s),
        " / ".join(map(_seconds, plan.greens_s)),
        _seconds(plan.delay_s),
        f"{3600 * max(0.0, demand_vps - plan.throughput_vps):.0f}",
    )


def _regime(plan: Plan, junction: Junction) -> str:
    """The paper's regime where it has one; otherwise what happens to which road."""
    fates: dict[str, list[str]] = {}
    for index, road in enumerate(junction.roads):
        strategy = plan.strategies[index]
        if strategy is Strategy.EXTEND and plan.greens_s[index] == road.min_green_s:
            fates.setdefault(_AT_MINIMUM, []).append(str(index + 1))
        elif strategy is not Strategy.CLEAR:
            fates.setdefault(_FATES[strategy], []).append(str(index + 1))
    if plan.regime and _AT_MINIMUM not in fates:
        return f"{plan.regime}: {REGIME_NAMES[plan.regime]}"
    parts = [
        f"{'roads' if roads[1:] else 'road'} {', '.join(roads)} {fate}"
        for fate, roads in fates.items()
    ]
    return ("0: " if plan.regime == 0 else "") + ("; ".join(parts) or "all just clear")


def _notes(junction: Junction, needed_s: float, plans: list[Plan | None]) -> list[str]:
    notes = []
    if needed_s == inf:
        notes.append("Demand exceeds capacity: no cycle serves it, so queues grow without end.")
    elif needed_s > junction.max_cycle_s * (1 + 1e-9):
        notes.append(f"Demand exceeds capacity: serving it takes a cycle of {needed_s:.1f} s.")
    elif any(plan and any(plan.leftover_veh) for plan in plans):
        notes.append(
            "Capacity suffices: traffic is left unserved only because a rule refuses its road."
        )
    if junction.max_cycle_s < inf:
        notes.append(
            f"The maximum cycle of {junction.max_cycle_s:g} s (--max-cycle-s) applies to shortest, "
            "two-phase and hybrid;\nthe other rules plan one green at a time."
        )
    return notes


def _seconds(value: float) -> str:
    return "unbounded" if value == inf else f"{value:.1f}"


def _table(rows: list[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "  ".join(
            text.ljust(width) if column < _TEXT_COLUMNS else text.rjust(width)
            for column, (text, width) in enumerate(zip(row, widths, strict=True))
        )
        for row in rows
    )
