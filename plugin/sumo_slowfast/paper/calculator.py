"""The paper's methods, compared in words for one junction."""

from collections.abc import Iterator, Sequence
from math import inf
from sys import maxsize

from sumo_slowfast.report.tables.text import Column, grid
from sumo_slowfast.theory import Plan, Strategy, shortest_plan
from sumo_slowfast.theory.methods import FALLBACK_MAX_CYCLE_S, METHODS, REGIME_NAMES, Junction

_FATES = {Strategy.NO_GREEN: "starved", Strategy.PARTIAL: "cut short", Strategy.EXTEND: "extended"}
_AT_MINIMUM = "at minimum green"
_HEADINGS = ("regime", "cycle (s)", "greens (s)", "delay (s/veh)", "unserved (veh/h)")


def describe_junction(junction: Junction) -> str:
    """Return the junction's load, a table of every method's plan, and notes on them."""
    needed_s = shortest_plan(junction.roads, junction.lost_s).cycle_s
    if needed_s == junction.max_cycle_s == inf:
        # Long enough to leave half of the cycle to hand out, however many roads there are.
        junction = junction._replace(max_cycle_s=max(FALLBACK_MAX_CYCLE_S, 2 * junction.fixed_s))
    plans = [method(junction) for method in METHODS.values()]
    cells = zip(*(_row(plan, junction) for plan in plans), strict=True)
    columns = [Column(*it, words=it[0] == "regime") for it in zip(_HEADINGS, cells, strict=True)]
    table = "\n".join(grid("method", list(METHODS), columns, width=maxsize)).strip()
    return "\n\n".join([_load(junction), table, *_notes(junction, needed_s, plans)])


def _load(junction: Junction) -> str:
    shares = junction.utilisations
    text = f"Utilisation {' + '.join(f'{u:.3f}' for u in shares)} = {sum(shares):.3f}"
    text += f", lost time {junction.lost_s:g} s a cycle"
    if len(junction.roads) == 2:
        first, second = (road.lanes * road.discharge_vps for road in junction.roads)
        text += f", capacity ratio K = {first / second:.3g}"
    return text


def _row(plan: Plan | None, junction: Junction) -> Sequence[str]:
    if plan is None:
        return "never settles", "-", "-", "-", "-"
    demand_vps = sum(road.lanes * road.arrival_vps for road in junction.roads)
    return (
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


def _notes(junction: Junction, needed_s: float, plans: list[Plan | None]) -> Iterator[str]:
    if needed_s == inf:
        yield "Demand exceeds capacity: no cycle serves it, so queues grow without end."
    elif needed_s > junction.max_cycle_s * (1 + 1e-9):
        yield f"Demand exceeds capacity: serving it takes a cycle of {needed_s:.1f} s."
    elif any(plan and any(plan.leftover_veh) for plan in plans):
        yield "Capacity suffices: traffic is left unserved only because a rule refuses its road."
    if junction.max_cycle_s < inf:
        yield (
            f"The maximum cycle of {junction.max_cycle_s:g} s (--max-cycle-s) applies to shortest, "
            "two-phase and hybrid;\nthe other rules plan one green at a time."
        )


def _seconds(value: float) -> str:
    return "unbounded" if value == inf else f"{value:.1f}"
