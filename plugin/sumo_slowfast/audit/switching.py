"""Check each switch of a light from one state to the next."""

import math
from collections.abc import Iterable, Iterator
from functools import cache, partial
from typing import NamedTuple

from sumo_slowfast.audit.limits import LimitsInForce
from sumo_slowfast.audit.practice import (
    GREEN,
    LETTERS,
    PERMISSIVE,
    PROTECTED,
    RED_YELLOW,
    STOP_THEN_GO,
    YELLOW,
    Aspect,
    is_steady,
    lit,
)
from sumo_slowfast.audit.record import Switch, Violation
from sumo_slowfast.audit.rules import Rules, protected_foes

_ROUNDING_S = 0.011  # The record has two decimals.


class Event(NamedTuple):
    """The start, end or announcement of an aspect, from which a time is counted."""

    what: str
    aspect: Aspect
    inner: int | None = None
    """The inner link that was green when it ended."""


class Fault(NamedTuple):
    """A violation without its time."""

    kind: str
    link: int
    detail: str = ""


class Delay(NamedTuple):
    """The switch must not come sooner than `due_s` after an event."""

    after: Event
    due_s: float
    otherwise: Fault


class Demands:
    """The delays that a switch between two states needs, and the faults that it always has."""

    def __init__(
        self, rules: Rules, limits: LimitsInForce, before: str, state: str, run_by_program: bool
    ) -> None:
        self._rules, self._before, self._state = rules, before, state
        self._users_yellow_s = None if run_by_program else limits.yellow_s
        self._was, self._now = (lit(each) & rules.conflicts.keys() for each in (before, state))
        self._begun, self._ended = sorted(self._now - self._was), sorted(self._was - self._now)
        self.events = list(self._events())
        self.delays = [
            Delay(Event("began", it), limits.aspect_min_s(it), Fault("min_green", it.link))
            for it in self._ended
        ]
        self.delays += [*self._intergreens(), *self._warnings(), *self._internal_clearances()]
        self.faults = [*state_faults(rules, state), *self._demotions()]
        self.traps = list(self._traps())

    def _events(self) -> Iterator[Event]:
        yield from (Event("began", aspect) for aspect in self._begun)
        for aspect in self._ended:
            yield Event("ended", aspect)
            for inner in self._rules.layout[aspect.link].feeds_m:
                if Aspect(inner) in self._was:
                    yield Event("ended", aspect, inner)
        announcing = GREEN + RED_YELLOW
        for link in self._rules.layout:
            if self._before[link] not in announcing and self._state[link] in announcing:
                yield Event("announced", Aspect(link))

    def _intergreens(self) -> Iterator[Delay]:
        for aspect in self._begun:
            for other in self._rules.conflicts[aspect]:
                if other not in self._now:
                    fault = Fault("intergreen", aspect.link, f" after link {other.link}")
                    due_s = self._rules.intergreens_s(other)[aspect] + self._more_yellow_s(other)
                    yield Delay(Event("ended", other), due_s, fault)

    def _warnings(self) -> Iterator[Delay]:
        for link, yellow_s in self._rules.yellows_s.items():
            if self._before[link] in GREEN + YELLOW and self._state[link] not in GREEN + YELLOW:
                due_s = yellow_s + self._more_yellow_s(Aspect(link))
                yield Delay(Event("ended", Aspect(link)), due_s, Fault("yellow", link))
        for link, red_yellow_s in self._rules.practice.red_yellows_s.items():
            if (green := Aspect(link)) in self._begun:
                yield Delay(Event("announced", green), red_yellow_s, Fault("red_yellow", link))

    def _more_yellow_s(self, ending: Aspect) -> float:
        """What the user's yellow adds to the program's. The all-red after it is due as before."""
        rules, link = self._rules, ending.link
        if self._users_yellow_s is None or rules.layout[link].is_crossing:
            return 0.0
        more_s = self._users_yellow_s - rules.yellows_s[link]
        return min(0.0, more_s) if ending.protected and link in rules.practice.demoted else more_s

    def _internal_clearances(self) -> Iterator[Delay]:
        for link, clearances_s in self._rules.internal_clearances_s.items():
            for inner, due_s in clearances_s.items():
                if Aspect(inner) in self._ended:
                    fault = Fault("internal_clearance", inner, f" after link {link}")
                    yield Delay(Event("ended", Aspect(link), inner), due_s, fault)

    def _demotions(self) -> Iterator[Fault]:
        for link, yellow_s in self._rules.yellows_s.items():
            is_demoted = self._before[link] in PROTECTED and self._state[link] in PERMISSIVE
            if is_demoted and yellow_s and link not in self._rules.practice.demoted:
                yield Fault("yellow", link, "it loses its protection with no yellow")

    def _traps(self) -> Iterator[Fault]:
        for turn, flows in self._rules.traps.items():
            if self._before[turn] in PERMISSIVE and self._state[turn] not in GREEN:
                oncoming = [flow for flow in flows if Aspect(flow) in self._now]
            elif self._state[turn] in YELLOW:
                oncoming = [flow for flow in flows if Aspect(flow) in self._begun]
            else:
                continue
            if oncoming:
                yield Fault("yellow_trap", turn, f"it ends while oncoming link {oncoming[0]} goes")


def state_faults(rules: Rules, state: str) -> Iterator[Fault]:
    """Yield the faults of a state by itself: conflicting greens and unknown letters."""
    shown = lit(state) & rules.conflicts.keys()
    clashes = protected_foes(rules, state)
    for aspect in shown:
        for other in shown.intersection(rules.conflicts[aspect]):
            one, two = sorted((aspect.link, other.link))
            clashes.setdefault((one, two), f"green together with link {two}")
    for index, link in rules.layout.items():
        letter = state[index]
        if letter not in LETTERS or (letter == STOP_THEN_GO and letter not in rules.letters[index]):
            yield Fault("unknown_signal", index, f"the letter {letter} lets traffic through")
        elif letter == STOP_THEN_GO:
            for foe in link.foes:
                if Aspect(foe) in shown and not rules.shows(index, GREEN + letter, foe, GREEN):
                    clashes[index, foe] = f"it may turn on red while link {foe} is green"
    for (index, _), detail in sorted(clashes.items()):
        yield Fault("conflicting_greens", index, detail)


class _Held(NamedTuple):
    state: str
    until_s: float
    lasted_s: float


class Monitor:
    """Follows one light's states in order, and times each switch against earlier events."""

    def __init__(self, rules: Rules, limits: LimitsInForce, step_s: float) -> None:
        self._violations: list[Violation] = []
        self._rules, self._limits, self._step_s = rules, limits, step_s
        self._demands = cache(partial(Demands, rules, limits))  # A light repeats its switches.
        self._state, self._since_s = "", -math.inf
        self._last_s: dict[Event, float] = {}
        self._held: list[_Held] = []
        self._cut_short_s = -math.inf

    def check(self, switches: Iterable[Switch], own_program: str) -> list[Violation]:
        """Return the violations in a record. Whatever came before it is taken to be lawful."""
        for time_s, state, program, _ in switches:
            self._show(time_s, state, run_by_program=program == own_program)
        self._check_last_stage(self._state)
        return self._violations

    def _show(self, time_s: float, state: str, *, run_by_program: bool) -> None:
        before, self._state = self._state, state
        if state == before:
            return
        if not before:
            self._report(time_s, state_faults(self._rules, state))
            return
        demands = self._demands(before, state, run_by_program)
        self._report(time_s, demands.faults)
        if not run_by_program:  # A trap that the program sets is its author's choice.
            self._report(time_s, demands.traps)
        self._last_s |= dict.fromkeys(demands.events, time_s)
        early: dict[tuple[str, int], Fault] = {}
        for after, due_s, fault in demands.delays:
            passed_s = time_s - self._last_s.get(after, -math.inf)
            if passed_s < due_s and self._is_short(passed_s, due_s):
                early.setdefault(fault[:2], _with_times(fault, passed_s, due_s))
        self._report(time_s, early.values())
        self._leave(_Held(before, time_s, time_s - self._since_s))
        self._since_s = time_s

    def _leave(self, left: _Held) -> None:
        was_held = left.lasted_s >= self._limits.held_from_s and is_steady(left.state)
        if was_held or left.state in self._limits.stages:
            self._check_last_stage(left.state)
            self._held = [*self._held[-1:], left]

    def _check_last_stage(self, following: str) -> None:
        """Check the last stage's minimum green, unless its neighbours show all its greens too."""
        if len(self._held) < 2:
            return
        earlier, stage = self._held
        # Where a link's own green was too short, that has been counted.
        if stage.state not in self._limits.stages or self._cut_short_s >= stage.until_s:
            return
        due_s = self._limits.stage_min_s(stage.state)
        if self._is_short(stage.lasted_s, due_s) and (
            own := lit(stage.state) - lit(earlier.state) - lit(following)
        ):
            fault = _with_times(Fault("min_green", min(own).link), stage.lasted_s, due_s)
            self._report(stage.until_s, [fault])

    def _is_short(self, seconds: float, due_s: float) -> bool:
        # SUMO switches only at whole steps, so even its own program may round a time down.
        return seconds < math.floor(due_s / self._step_s + 1e-6) * self._step_s - _ROUNDING_S

    def _report(self, time_s: float, faults: Iterable[Fault]) -> None:
        for kind, link, detail in faults:
            self._violations.append(Violation(kind, time_s, link, detail))
            if kind == "min_green":
                self._cut_short_s = time_s


def _with_times(fault: Fault, seconds: float, due_s: float) -> Fault:
    detail = f"{round(seconds, 2):g} s{fault.detail}, where {round(due_s, 2):g} s are due"
    return fault._replace(detail=detail)
