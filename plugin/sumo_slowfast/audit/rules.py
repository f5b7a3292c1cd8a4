"""A light's rules for switching, and the faults of a program as it is written."""

import math
from collections import defaultdict
from dataclasses import replace
from functools import cache
from itertools import product
from typing import NamedTuple

from sumo_slowfast.audit.network import Layout
from sumo_slowfast.audit.practice import (
    GREEN,
    LONGEST_CLEARANCE_S,
    PERMISSIVE,
    PROTECTED,
    STOP_THEN_GO,
    YELLOW,
    Aspect,
    Gap,
    cycle_practice,
    is_steady,
    lit,
    nema_practice,
)
from sumo_slowfast.audit.programs import Phase, Program

ABSURD_YELLOWS = 5
"""A yellow of more than this many times the needed one is a placeholder."""
WALKING_MPS = 1.2
CLEARING_MPS = 10.0
"""The speed of the last vehicle on its way to a stop line inside the junction."""


class Rules:
    """The rules for whatever is shown in a program's place, from its layout and its practice."""

    def __init__(self, layout: Layout, program: Program) -> None:
        crossings = {index for index, link in layout.items() if link.is_crossing}
        program = _without_placeholders(program, layout)
        is_nema = program.type == "NEMA"
        self.practice = nema_practice(program) if is_nema else cycle_practice(program, crossings)
        size = min(map(len, self.practice.states))
        self.layout = {index: link for index, link in layout.items() if index < size}
        self.letters = [set(column) for column in zip(*self.practice.states, strict=False)]
        """All that the program shows on each link."""
        self.yellows_s = {index: self._yellow_s(index) for index in self.layout}
        self._beside: dict[Aspect, set[Aspect]] = defaultdict(set)
        for state in self.practice.states:
            for aspect in lit(state):
                self._beside[aspect] |= lit(state)
        self.conflicts = {
            aspect: self._conflicts(aspect)
            for aspect in map(Aspect._make, product(self.layout, (False, True)))
        }
        self.internal_clearances_s = {
            index: self._internal_clearances_s(index) for index in self.layout
        }
        """How long each inner green that a link feeds must outlast it."""
        self.traps = {index: flows for index in self.layout if (flows := self._oncoming(index))}
        """For each permissive turn, the flows that it gives way to and that must not outlast it."""
        self._all_red_s = self._least_all_red_s()
        self.intergreens_s = cache(self._intergreens_s)

    def is_served(self, link: int) -> bool:
        """Whether the program ever lets a link's traffic go."""
        return not self.letters[link].isdisjoint(GREEN + STOP_THEN_GO)

    def shows(self, link: int, letters: str, other: int, others_letters: str) -> bool:
        """Whether the program ever has the two links at such letters together."""
        states = self.practice.states
        return any(state[link] in letters and state[other] in others_letters for state in states)

    def _internal_clearances_s(self, link: int) -> dict[int, float]:
        lags, gaps = self.practice.lags.get(link, {}), self.practice.gaps.get(Aspect(link), {})
        next_start_s = min((gap.seconds for gap in gaps.values()), default=math.inf)
        due_s = {}
        for inner, distance_m in self.layout[link].feeds_m.items():
            lag = lags.get(inner)
            if not lag or not lag.seconds or self.shows(link, GREEN, inner, YELLOW):
                continue
            # With a stage between the two ends, the lag is the plan's timing and clears nothing.
            if lag.serving_s <= LONGEST_CLEARANCE_S and lag.seconds <= next_start_s:
                due_s[inner] = min(lag.seconds, distance_m / CLEARING_MPS)
        return due_s

    def _oncoming(self, turn: int) -> list[int]:
        ended = YELLOW + "r" * (turn in self.practice.unwarned)
        flows = []
        for flow in sorted(self.layout[turn].oncoming & self.layout.keys()):
            priority = PROTECTED if turn in self.layout[flow].yields_to else GREEN
            gives_way = self.shows(turn, PERMISSIVE, flow, priority)
            if gives_way and not self.shows(turn, ended, flow, GREEN):
                flows.append(flow)
        return flows

    def _yellow_s(self, index: int) -> float:
        """Return the program's yellow, or else the one that its speed needs."""
        link = self.layout[index]
        supplied_s = 0 if link.is_crossing else _needed_yellow_s(link.speed_mps)
        return self.practice.yellows_s.get(index, supplied_s)

    def _conflicts(self, aspect: Aspect) -> list[Aspect]:
        """List what the program never shows with an aspect: greens, and also foes' protections.

        A conflict that follows from another, as a protection's does from its green's, is left out.
        """
        green, conflicts = Aspect(aspect.link), []
        for index in self.layout.keys() - {aspect.link}:
            if index not in self.layout[aspect.link].foes:
                others = [] if aspect.protected else [Aspect(index)]
            else:
                others = [Aspect(index), Aspect(index, True)]
            apart = next((other for other in others if other not in self._beside[aspect]), None)
            if apart and (aspect == green or apart in self._beside[green]):
                conflicts.append(apart)
        return sorted(conflicts)

    def _gaps(self, ending: Aspect) -> dict[Aspect, Gap]:
        """The program's gaps from the end of an aspect to those that conflict with it."""
        gaps = self.practice.gaps.get(ending, {})
        return {other: gaps[other] for other in self.conflicts[ending] if other in gaps}

    def _least_all_red_s(self) -> float:
        all_reds_s = []
        for ending in self.conflicts:
            link, yellow_s = self.layout[ending.link], self.practice.yellows_s.get(ending.link, 0)
            for other, gap in self._gaps(ending).items():
                # Links that do not meet may well overlap, which says nothing about the all-red.
                is_clearing = other.link in link.foes or gap.seconds > yellow_s
                if gap.is_straight and is_clearing and not link.is_crossing:
                    all_reds_s.append(max(0.0, gap.seconds - yellow_s))
        return min(all_reds_s, default=0.0)

    def _clearing_s(self, ending: Aspect) -> float:
        """The time to leave the junction, unless the program itself finds less to be enough."""
        link = self.layout[ending.link]
        needed_s = link.length_m / (WALKING_MPS if link.is_crossing else link.speed_mps)
        gaps = [gap for other, gap in self._gaps(ending).items() if other.link in link.foes]
        soonest_s = min((gap.seconds for gap in gaps), default=needed_s)
        return min(needed_s, max((g.seconds for g in gaps if g.is_straight), default=soonest_s))

    def _intergreens_s(self, ending: Aspect) -> dict[Aspect, float]:
        """Return the time from the end of an aspect to the start of each conflicting one."""
        clearing_s = min(map(self._clearing_s, (ending, Aspect(ending.link))))
        yellow_s, gaps = self.yellows_s[ending.link], self._gaps(ending)
        is_demoted = ending.protected and ending.link in self.practice.demoted
        needs_yellow = ending.link not in self.practice.yellows_s and not is_demoted
        times_s = {}
        for other in self.conflicts[ending]:
            are_foes = other.link in self.layout[ending.link].foes
            due_s = max(yellow_s + self._all_red_s, clearing_s if are_foes else 0.0)
            if gap := gaps.get(other):
                due_s = gap.seconds if gap.is_straight else min(gap.seconds, due_s)
            times_s[other] = max(due_s, yellow_s) if are_foes and needs_yellow else due_s
        return times_s


def _needed_yellow_s(speed_mps: float) -> int:
    """Allow 1.4 s to react, and braking at 4.5 m/s2."""
    return max(3, math.ceil(1.4 + speed_mps / 9))


def _without_placeholders(program: Program, layout: Layout) -> Program:
    """Where a yellow is absurd for the speed, take the needed one for it, and for like reds."""
    served = {k for it in program.phases if is_steady(it.state) for k, _ in lit(it.state)}

    def mended(phase: Phase) -> Phase:
        ending = {link for link, letter in enumerate(phase.state) if letter in YELLOW}
        speeds_mps = (layout[link].speed_mps for link in (ending or served) & layout.keys())
        yellow_s = _needed_yellow_s(max(speeds_mps, default=0.0))
        is_change = (
            not is_steady(phase.state) and ending | {k for k, _ in lit(phase.state)} <= served
        )
        if not is_change or phase.duration_s <= ABSURD_YELLOWS * yellow_s:
            return phase
        return replace(phase, duration_s=yellow_s, min_s=None, max_s=None)

    if all(mended(it) == it or set(it.state).isdisjoint(YELLOW) for it in program.phases):
        return program
    return replace(program, phases=tuple(map(mended, program.phases)))


class Finding(NamedTuple):
    """A fault of a program."""

    kind: str
    links: tuple[int, ...]
    detail: str


def findings(rules: Rules) -> list[Finding]:
    """Foes that are both protected, links that are never green, and greens with no yellow."""
    clashes = {it for state in rules.practice.states for it in protected_foes(rules, state).items()}
    found = [Finding("conflicting_greens", pair, detail) for pair, detail in sorted(clashes)]
    for index, link in sorted(rules.layout.items()):
        if not rules.is_served(index):
            found.append(Finding("never_green", (index,), f"link {index} is never green"))
        elif index in rules.practice.unwarned and not link.is_crossing:
            found.append(Finding("yellow", (index,), f"link {index} turns red with no yellow"))
    return found


def protected_foes(rules: Rules, state: str) -> dict[tuple[int, int], str]:
    """Find the pairs of links whose paths meet while neither gives way, each with its message."""
    protected = {index for index in rules.layout if state[index] in PROTECTED}
    # An inner link that never changes is no signal: those before it keep its traffic apart.
    inner = {index for link in rules.layout.values() for index in link.feeds_m}
    protected -= {index for index in inner & protected if len(rules.letters[index]) == 1}
    return {
        (one, other): f"links {one} and {other} cross or merge, and both have a protected green"
        for one in protected
        for other in rules.layout[one].dangers & protected
        if one < other
    }
