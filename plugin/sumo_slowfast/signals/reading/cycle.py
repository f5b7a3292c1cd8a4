"""A program as one closed cycle: its stages, its signal groups and the times measured in it."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from sumo_slowfast.signals.model.groups import LinkGeometry, SignalGroup
from sumo_slowfast.signals.model.limits import DEFAULT_MIN_GREEN_S
from sumo_slowfast.signals.model.phases import (
    GREEN,
    RED_YELLOW,
    YELLOW,
    Phase,
    Program,
    as_cycle,
    greens,
    rank,
)

# A phase that adds no green to its neighbour is part of a change, up to these lengths.
LONGEST_TRANSITION_S = 10.0
LONGEST_INTERNAL_CLEARANCE_S = 20.0


class Moment(NamedTuple):
    """The start of a phase, seen from an earlier one."""

    place: int
    elapsed_s: float
    is_direct: bool
    """No stage has come in between."""
    is_clearance: bool
    """Less than a minimum green has been given in between, so the time is there for clearing."""


class Cycle:
    """A program's phases, of which the last leads to the first. A *place* is an index of one."""

    def __init__(self, program: Program, geometry: Sequence[LinkGeometry]) -> None:
        self.program, self.geometry = program, geometry
        self.phases = as_cycle(program.phases)
        self.states = [phase.state for phase in self.phases]
        self.stages = _find_stages(self.phases, geometry)
        self.groups = _find_groups(self.states, geometry)
        self.promotable = {
            group
            for group in self.groups
            if {rank(state[group.links[0]]) for state in self.states} >= {1, 2}
        }
        """The groups that have both a permissive and a protected green."""
        self.always_green = frozenset.intersection(*map(greens, self.states))
        self.crossings = {link for link, it in enumerate(geometry) if it.crossing_m}
        self._serving_s = [self._time_serving_s(place) for place in range(len(self.phases))]
        self._green_at = {
            group: {at for at, state in enumerate(self.states) if state[group.links[0]] in GREEN}
            for group in self.groups
        }
        self._foes = {
            group: frozenset().union(*(geometry[link].foes for link in group.links))
            for group in self.groups
        }

    def are_foes(self, one: SignalGroup, other: SignalGroup) -> bool:
        """Whether any of their paths cross or merge."""
        return not self._foes[one].isdisjoint(other.links)

    def shows_together(self, one: SignalGroup, other: SignalGroup) -> bool:
        """Whether the two ever have green at once."""
        return not self._green_at[one].isdisjoint(self._green_at[other])

    def onward(self, start: int) -> Iterator[Moment]:
        """Yield the start of each phase, once round the cycle from `start`."""
        elapsed_s, serving_s, is_direct = 0.0, 0.0, True
        for offset in range(len(self.phases)):
            place = (start + offset) % len(self.phases)
            yield Moment(place, elapsed_s, is_direct, serving_s < DEFAULT_MIN_GREEN_S)
            elapsed_s += self.phases[place].duration_s
            serving_s += self._serving_s[place]
            is_direct = is_direct and place not in self.stages

    def run(self, link: int, start: int, letters: str) -> Moment:
        """The first phase from `start` on in which a link shows none of `letters`."""
        over = (it for it in self.onward(start) if self.states[it.place][link] not in letters)
        return next(over, Moment(start, 0.0, is_direct=True, is_clearance=True))

    def rises(self, link: int, place: int) -> bool:
        """Whether a link's green, or its protection, begins at a place."""
        return rank(self.states[place][link]) > rank(self.states[place - 1][link])

    def falls(self, link: int, to_rank: int = 0) -> list[int]:
        """The places where a link's green ends (rank 0) or loses its protection (rank 1)."""
        ranks = [rank(state[link]) for state in self.states]
        return [place for place, now in enumerate(ranks) if ranks[place - 1] > now == to_rank]

    def yellows_s(self, link: int) -> list[float]:
        """The yellow after each of a link's greens that gets one."""
        return [s for end in self.falls(link) if (s := self.run(link, end, YELLOW).elapsed_s)]

    def all_reds_s(self) -> list[float]:
        """Each time for which all is red between the vehicles' yellow and the next green."""
        moving = [
            {link for link, letter in enumerate(state) if letter in GREEN + YELLOW}
            - self.always_green
            for state in self.states
        ]
        first = next((place for place, links in enumerate(moving) if links), 0)
        order = (moment.place for moment in self.onward(first))
        runs = [list(run) for is_red, run in groupby(order, lambda at: not moving[at]) if is_red]
        return [
            sum(self.phases[place].duration_s for place in run)
            for run in runs
            if moving[run[0] - 1] - self.crossings
        ]

    def _time_serving_s(self, place: int) -> float:
        """Return how much of a phase counts as green time, as opposed to clearance."""
        phase, before = self.phases[place], greens(self.states[place - 1])
        shown = greens(phase.state)
        if phase.stretches and place in self.stages:
            return math.inf
        clears_crossings = shown < before and before - shown <= self.crossings
        if clears_crossings and phase.duration_s <= LONGEST_INTERNAL_CLEARANCE_S:
            return 0.0
        return phase.duration_s if shown - self.always_green else 0.0


def _find_groups(
    states: Sequence[str], geometry: Sequence[LinkGeometry]
) -> tuple[SignalGroup, ...]:
    """The groups of a program. A link that never changes is in none."""
    alike: dict[tuple[str, bool], list[int]] = defaultdict(list)
    for link, layout in enumerate(geometry):
        letters = "".join("y" if state[link] in YELLOW else state[link] for state in states)
        if len(set(letters)) > 1:
            if len(greens := set(letters) & set(GREEN)) == 1:
                # Which green it has matters only where it changes from one to another.
                letters = letters.replace(greens.pop(), "G")
            alike[letters, layout.crossing_m > 0].append(link)
    return tuple(SignalGroup(tuple(links), walks) for (_, walks), links in alike.items())


def _find_stages(cycle: Sequence[Phase], geometry: Sequence[LinkGeometry]) -> dict[int, str]:
    """Tell the stages from clearance and lead-in phases. Return each stage's state by its place."""
    worst = [min(map(rank, letters)) for letters in zip(*(it.state for it in cycle), strict=True)]
    places = [
        place
        for place, phase in enumerate(cycle)
        if not set(phase.state) & set(YELLOW + RED_YELLOW)
        and any(rank(letter) > least for letter, least in zip(phase.state, worst, strict=True))
    ]
    while len(places) > 1:
        states = [cycle[place].state for place in places]
        transitions = [
            place
            for at, place in enumerate(places)
            if _is_transition(
                cycle[place], states[at - 1], states[(at + 1) % len(places)], geometry
            )
        ]
        if not transitions:
            break
        places.remove(min(transitions, key=lambda place: cycle[place].duration_s))
    stages = {place: cycle[place].state for place in places}

    # Some programs serve a link only while another one shows yellow.
    for place in sorted(range(len(cycle)), key=lambda place: -cycle[place].duration_s):
        state = cycle[place].state
        unserved = greens(state).difference(*map(greens, stages.values()))
        if any(not worst[link] for link in unserved):
            stages[place] = "".join("r" if it in YELLOW + RED_YELLOW else it for it in state)
    return dict(sorted(stages.items()))


def _is_transition(phase: Phase, before: str, after: str, geometry: Sequence[LinkGeometry]) -> bool:
    """Whether a phase only leads from the state before it to the state after it."""
    shown = greens(phase.state)
    if phase.is_stage or phase.stretches or not shown <= greens(before) | greens(after):
        return False
    if phase.duration_s < DEFAULT_MIN_GREEN_S:
        return True
    ended = greens(before) - shown
    if shown < greens(before) and all(geometry[link].crossing_m for link in ended):
        walk_s = max(geometry[link].crossing_m for link in ended)  # At 1 m/s.
        return phase.duration_s <= max(LONGEST_INTERNAL_CLEARANCE_S, walk_s)
    inner = {line.link for link in greens(before) for line in geometry[link].feeds}
    if _adds_nothing(phase.state, before) and inner & shown:
        return phase.duration_s <= LONGEST_INTERNAL_CLEARANCE_S
    return phase.duration_s <= LONGEST_TRANSITION_S and (
        _adds_nothing(phase.state, before) or _adds_nothing(phase.state, after)
    )


def _adds_nothing(state: str, other: str) -> bool:
    return state != other and all(rank(a) <= rank(b) for a, b in zip(state, other, strict=True))
