"""From a program and a layout to a `Light`."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import groupby

from sumo_slowfast.signals.model.groups import LinkGeometry
from sumo_slowfast.signals.model.light import Connection, Light, Stage, change_times_s
from sumo_slowfast.signals.model.limits import DEFAULT_MIN_GREEN_S
from sumo_slowfast.signals.model.phases import (
    GREEN,
    LETTERS,
    Phase,
    Program,
    Uncontrollable,
    as_cycle,
    greens,
    usual_cycle,
)
from sumo_slowfast.signals.model.rules import LinkRules, read_rules
from sumo_slowfast.signals.reading.cycle import Cycle, find_stages
from sumo_slowfast.signals.reading.further import further_states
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
    _require_signals(program.phases)
    phases = as_cycle(program.phases)
    places = find_stages(phases, geometry)
    cycle = Cycle(phases, places, geometry)
    if (green_s := _longest_green_s(cycle, program)) < DEFAULT_MIN_GREEN_S:
        raise Uncontrollable(
            f"it is a ramp meter, or works like one: no green lasts over {green_s:g} s"
        )
    stages = _stages(program, phases, places)
    if len(stages) < 2:
        raise Uncontrollable("its program has no second stage to change to")
    order = _usual_order(
        program.phases, {phases[at].state: it for at, it in places.items()}, stages
    )
    if program.type != "NEMA":  # Its rings already give every pair that may run.
        states = further_states(cycle, [stage.state for stage in stages])
        stages += tuple(_further(state, stages) for state in states)
    rules = read_rules(cycle, program)
    light = Light(
        id="",
        connections=(),
        stages=stages,
        change_s=change_times_s(rules, stages, step_s),
        notes=_supplied_yellows(rules),
        rules=rules,
        cycle=order,
        program_states=frozenset(phase.state for phase in program.phases),
        program_type=program.type,
        groups=cycle.groups,
        step_s=step_s,
    )
    return replace(light, notes=(*light.notes, *unkept_red_note(light)))


def _require_signals(phases: Sequence[Phase]) -> None:
    letters = set().union(*(phase.state for phase in phases))
    if unknown := letters - set(LETTERS):
        raise Uncontrollable(f"its program has unknown letters: {' '.join(sorted(unknown))}")
    if letters <= set("oO") or (len(phases) == 1 and not letters & set("Gg")):
        raise Uncontrollable("it is dark or flashing" if letters & set("oO") else "it has no green")


def _longest_green_s(cycle: Cycle, program: Program) -> float:
    """Of the greens that ever end; infinite if none does."""
    greens_s = []
    for link in (group.links[0] for group in cycle.groups):
        for end in cycle.falls(link):
            green_s, place = 0.0, end - 1
            while cycle.states[place][link] in GREEN:
                green_s, place = green_s + program.longest_s(cycle.phases[place]), place - 1
            greens_s.append(green_s)
    return max(greens_s, default=math.inf)


def _further(state: str, stages: Sequence[Stage]) -> Stage:
    """It leads back to the stage of the program that is most like it."""
    nearest = max(range(len(stages)), key=lambda k: len(stages[k].served & greens(state)))
    return Stage(state, 0.0, 0.0, successors=(nearest,), is_further=True)


def _supplied_yellows(rules: Sequence[LinkRules]) -> tuple[str, ...]:
    supplied = {link: rule.yellow_s for link, rule in enumerate(rules) if rule.yellow_supplied}
    if not supplied:
        return ()
    links = ", ".join(map(str, supplied))
    seconds = " or ".join(f"{yellow_s:g}" for yellow_s in sorted(set(supplied.values())))
    return (f"its program has no yellow on links {links}; {seconds} s of yellow is supplied",)


def _usual_order(
    program: Sequence[Phase], stage_of: dict[str, str], stages: Sequence[Stage]
) -> tuple[int, ...]:
    """The usual cycle, followed by any stage that serves a link which that leaves out."""
    states = [stage.state for stage in stages]
    shown = (program[index].state for index in usual_cycle(program))
    order = [states.index(stage_of[state]) for state in shown if state in stage_of]
    for stage, state in enumerate(states):
        if greens(state).difference(*(greens(states[k]) for k in order)):
            order.append(stage)
    order = [stage for stage, _ in groupby(order)]
    return tuple(order[:-1] if len(order) > 1 and order[0] == order[-1] else order)


def _stages(program: Program, cycle: Sequence[Phase], places: dict[int, str]) -> tuple[Stage, ...]:
    """One stage for each state, however often the program shows it."""
    order = list(places.values())
    states = list(dict.fromkeys(order))
    stages = []
    for state in states:
        phases = [cycle[place] for place in places if places[place] == state]
        once = {phase.index: phase.duration_s for phase in phases}
        followers = (
            b for a, b in zip(order, order[1:] + order[:1], strict=True) if a == state != b
        )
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
