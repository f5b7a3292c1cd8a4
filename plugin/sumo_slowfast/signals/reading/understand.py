"""Build a `Light` from its existing program and the geometry of its links."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import groupby, takewhile

from sumo_slowfast.signals.model.groups import LinkGeometry, LinkRules
from sumo_slowfast.signals.model.light import Connection, Light, Stage
from sumo_slowfast.signals.model.limits import DEFAULT_MIN_GREEN_S
from sumo_slowfast.signals.model.phases import (
    GREEN,
    LETTERS,
    Phase,
    Program,
    Uncontrollable,
    cyclic_pairs,
    greens,
    usual_cycle,
)
from sumo_slowfast.signals.reading.cycle import Cycle
from sumo_slowfast.signals.reading.further import further_states
from sumo_slowfast.signals.reading.rules import read_rules
from sumo_slowfast.signals.reading.yellows import without_placeholders
from sumo_slowfast.signals.sequencing.deadlines import unkept_red_note


def understand(
    light_id: str,
    program: Program,
    geometry: Sequence[LinkGeometry],
    connections: Sequence[Connection] = (),
    step_s: float = 1.0,
) -> Light:
    """Find the signal groups and stages, and the rules for changing between them."""
    light = _understand(program, tuple(geometry), step_s)
    return replace(light, id=light_id, connections=tuple(connections))


@lru_cache(maxsize=256)  # The lights of a grid are mostly alike.
def _understand(program: Program, geometry: tuple[LinkGeometry, ...], step_s: float) -> Light:
    _require_signals(program)
    program, placeholders = without_placeholders(program, geometry)
    cycle = Cycle(program, geometry)
    if (green_s := _longest_green_s(cycle)) < DEFAULT_MIN_GREEN_S:
        raise Uncontrollable(
            f"it is a ramp meter, or works like one: no green lasts over {green_s:g} s"
        )
    stages = _stages(cycle)
    if len(stages) < 2:
        raise Uncontrollable("its program has no second stage to change to")
    order, greens_s = zip(*_showings(cycle, stages), strict=True)
    if program.type != "NEMA":  # Its rings already give every pair that may run.
        states = further_states(cycle, [stage.state for stage in stages])
        stages += tuple(_further(state, stages) for state in states)
    rules = read_rules(cycle)
    light = Light(
        id="",
        connections=(),
        stages=stages,
        notes=(*placeholders, *_supplied_yellows(rules), *_unkept_minima(cycle)),
        rules=rules,
        cycle=order,
        cycle_greens_s=greens_s,
        program_states=frozenset(phase.state for phase in program.phases),
        program_type=program.type,
        groups=cycle.groups,
        step_s=step_s,
    )
    return replace(light, notes=(*light.notes, *unkept_red_note(light)))


def _require_signals(program: Program) -> None:
    letters = set().union(*(phase.state for phase in program.phases))
    if unknown := letters - set(LETTERS):
        raise Uncontrollable(f"its program has unknown letters: {' '.join(sorted(unknown))}")
    if letters <= set("oO") or (len(program.phases) == 1 and not letters & set("Gg")):
        raise Uncontrollable("it is dark or flashing" if letters & set("oO") else "it has no green")


def _longest_green_s(cycle: Cycle) -> float:
    """Return the longest of the greens that ever end; infinite if none does."""
    runs = (run for group in cycle.groups for run in _green_runs(cycle, group.links[0]))
    return max((sum(map(cycle.program.longest_s, run)) for run in runs), default=math.inf)


def _green_runs(cycle: Cycle, link: int) -> Iterator[list[Phase]]:
    """Yield the phases of each of a link's greens that ends."""
    for end in cycle.falls(link):
        backwards = reversed(cycle.phases[end:] + cycle.phases[:end])
        yield list(takewhile(lambda phase: phase.state[link] in GREEN, backwards))


def _shortest_s(program: Program, phase: Phase) -> float:
    return phase.duration_s if program.type == "static" or phase.min_s is None else phase.min_s


def _link_min_s(cycle: Cycle, link: int) -> float:
    """A link's declared minimum green, but no more than the existing plan itself keeps."""
    program, declared_s = cycle.program, cycle.program.times_of(link).min_green_s
    if not declared_s or program.type in ("actuated", "NEMA"):  # SUMO applies it to these.
        return declared_s
    shown_s = (sum(_shortest_s(program, it) for it in run) for run in _green_runs(cycle, link))
    return min(declared_s, min(shown_s, default=0.0))


def _unkept_minima(cycle: Cycle) -> Iterator[str]:
    program = cycle.program
    minima = [(f"phase {it.index}", it.min_s, _shortest_s(program, it)) for it in cycle.phases]
    for link in (link for link in range(len(program.link_times)) if cycle.falls(link)):
        minima.append(
            (f"link {link}", program.times_of(link).min_green_s, _link_min_s(cycle, link))
        )
    if short := [f"{it} has {s:g} s of {due:g} s" for it, due, s in minima if due and s < due]:
        yield (
            f"its plan is below the minimum green that it declares ({', '.join(short)}); "
            "the plan's own green is the minimum for every controller"
        )


def _further(state: str, stages: Sequence[Stage]) -> Stage:
    """Make a further stage. Its successor is the program's stage with most greens in common."""
    nearest = max(range(len(stages)), key=lambda k: len(stages[k].served & greens(state)))
    return Stage(state, 0.0, 0.0, successors=(nearest,), is_further=True)


def _supplied_yellows(rules: Sequence[LinkRules]) -> tuple[str, ...]:
    supplied = {link: rule.yellow_s for link, rule in enumerate(rules) if rule.yellow_supplied}
    if not supplied:
        return ()
    links = ", ".join(map(str, supplied))
    seconds = " or ".join(f"{yellow_s:g}" for yellow_s in sorted(set(supplied.values())))
    return (f"its program has no yellow on links {links}; {seconds} s of yellow is supplied",)


def _showings(cycle: Cycle, stages: Sequence[Stage]) -> list[tuple[int, float]]:
    """List the usual cycle's stages with their greens, then stages for any links it leaves out."""
    phases, states = cycle.program.phases, [stage.state for stage in stages]
    number = {cycle.states[place]: states.index(state) for place, state in cycle.stages.items()}
    usual = (phases[index] for index in usual_cycle(phases))
    shown = [(number[it.state], it.duration_s) for it in usual if it.state in number]
    for k, stage in enumerate(stages):
        if stage.served.difference(*(stages[other].served for other, _ in shown)):
            shown.append((k, stage.program_green_s))
    while shown[0][0] == shown[-1][0] and len(dict(shown)) > 1:  # One green spans the cycle's end.
        shown.insert(0, shown.pop())
    return [(k, sum(s for _, s in run)) for k, run in groupby(shown, lambda it: it[0])]


def _stages(cycle: Cycle) -> tuple[Stage, ...]:
    """One stage for each state, however often the program shows it."""
    program, order = cycle.program, list(cycle.stages.values())
    states = list(dict.fromkeys(order))
    stages = []
    for state in states:
        phases = [cycle.phases[place] for place, shown in cycle.stages.items() if shown == state]
        once = {phase.index: phase.duration_s for phase in phases}
        followers = (after for before, after in cyclic_pairs(order) if before == state != after)
        by_link_s = (_link_min_s(cycle, link) for link in greens(state))
        min_s = min(min(phase.min_s or 0.0, _shortest_s(program, phase)) for phase in phases)
        max_s = max(math.inf if phase.max_s is None else phase.max_s for phase in phases)
        stages.append(
            Stage(
                state=state,
                min_green_s=max(min_s, *by_link_s),
                program_green_s=sum(once.values()),
                max_green_s=None if program.type == "static" or max_s == math.inf else max_s,
                phase=next((phase.index for phase in phases if phase.state == state), None),
                successors=tuple(dict.fromkeys(map(states.index, followers))),
            )
        )
    return tuple(stages)
