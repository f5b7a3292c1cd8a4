"""Build a `Light` from its existing program and the geometry of its links."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import groupby

from sumo_slowfast.signals.model.groups import LinkGeometry, LinkRules
from sumo_slowfast.signals.model.light import Connection, Light, Stage
from sumo_slowfast.signals.model.limits import DEFAULT_MIN_GREEN_S
from sumo_slowfast.signals.model.phases import (
    GREEN,
    LETTERS,
    Program,
    Uncontrollable,
    cyclic_pairs,
    greens,
    usual_cycle,
)
from sumo_slowfast.signals.reading.cycle import Cycle
from sumo_slowfast.signals.reading.further import further_states
from sumo_slowfast.signals.reading.rules import read_rules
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
        notes=_supplied_yellows(rules),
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
    greens_s = []
    for link in (group.links[0] for group in cycle.groups):
        for end in cycle.falls(link):
            green_s, place = 0.0, end - 1
            while cycle.states[place][link] in GREEN:
                green_s, place = green_s + cycle.program.longest_s(cycle.phases[place]), place - 1
            greens_s.append(green_s)
    return max(greens_s, default=math.inf)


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
        by_link_s = (program.times_of(link).min_green_s for link in greens(state))
        max_s = max(math.inf if phase.max_s is None else phase.max_s for phase in phases)
        stages.append(
            Stage(
                state=state,
                min_green_s=max(min(phase.min_s or 0.0 for phase in phases), *by_link_s),
                program_green_s=sum(once.values()),
                max_green_s=None if program.type == "static" or max_s == math.inf else max_s,
                phase=next((phase.index for phase in phases if phase.state == state), None),
                successors=tuple(dict.fromkeys(map(states.index, followers))),
            )
        )
    return tuple(stages)
