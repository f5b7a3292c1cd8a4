"""Check waits and greens against their limits: the user's, else the program's, else defaults."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from sumo_slowfast.audit.practice import DEFAULT_MIN_GREEN_S, GREEN, Aspect, Stage, is_steady, lit
from sumo_slowfast.audit.record import History, Violation, Wait
from sumo_slowfast.audit.rules import Rules

DEFAULT_MAX_GREEN_S = 90.0
DEFAULT_MAX_RED_S = 120.0
MIN_WALK_S = 5.0


class Bounds(NamedTuple):
    """The user's limits at one level: everywhere, a light or a stage. None means unset."""

    min_green_s: float | None = None
    max_green_s: float | None = None
    max_red_s: float | None = None
    max_pedestrian_wait_s: float | None = None

    def over(self, general: "Bounds") -> "Bounds":
        """These bounds, filled up from more general ones."""
        return Bounds(*(b if a is None else a for a, b in zip(self, general, strict=True)))


_NONE_SET = Bounds()


@dataclass(frozen=True)
class UserLimits:
    """All the limits that the user has set."""

    everywhere: Bounds = _NONE_SET
    by_light: Mapping[str, Bounds] = field(default_factory=dict)
    by_stage: Mapping[str, Mapping[str, Bounds]] = field(default_factory=dict)
    """By light, and then by the stage's state."""
    yellow_s: float | None = None
    """The yellow of every change that is not a program's own."""


class LimitsInForce:
    """The limits in force at one light under one program."""

    def __init__(self, light: str, rules: Rules, user: UserLimits) -> None:
        self._rules, self._practice = rules, rules.practice
        self.yellow_s = user.yellow_s
        self._general = user.by_light.get(light, _NONE_SET).over(user.everywhere)
        given = user.by_stage.get(light, {})
        self.stages = {
            state: given.get(state, _NONE_SET).over(self._general)
            for state in (*self._practice.stages, *given)
        }
        self.held_from_s = min(DEFAULT_MIN_GREEN_S, self._general.min_green_s or math.inf)
        """Any steady state that lasts this long was held, and not just passed through."""

    def stage_min_s(self, state: str) -> float:
        """The least time for which a stage is held."""
        return _min_green_s(self.stages.get(state, self._general), self._declared(state).min_s)

    def aspect_min_s(self, aspect: Aspect) -> float:
        """The least time for which a link is green, or protected: that of its laxest stage."""
        own_s = self._practice.link_min_s.get(aspect, 0.0)
        # A program may also show a link in passing, for less than any of its stages lasts.
        shortest_s = self._practice.shortest_s.get(aspect, math.inf)
        default_s = min(DEFAULT_MIN_GREEN_S, shortest_s)
        by_stage_s = [
            _min_green_s(bounds, max(own_s, min(self._declared(state).min_s, shortest_s)))
            for state, bounds in self.stages.items()
            if aspect in lit(state)
        ]
        least_s = min(by_stage_s, default=_min_green_s(self._general, max(own_s, default_s)))
        walks = self._rules.layout[aspect.link].is_crossing and not aspect.protected
        return max(least_s, min(MIN_WALK_S, default_s)) if walks else least_s

    def stage_max_s(self, state: str, *, run_by_program: bool) -> float:
        """The longest that a state may show while somebody waits."""
        bounds, declared = self.stages.get(state, self._general), self._declared(state)
        if bounds.max_green_s is not None:
            most_s = bounds.max_green_s
        elif run_by_program:  # A program is not faulted for running its own times.
            finite_s = declared.max_s if declared.max_s < math.inf else 0.0
            most_s = max(DEFAULT_MAX_GREEN_S, declared.duration_s, finite_s)
        else:
            most_s = declared.max_s if declared.max_s < math.inf else DEFAULT_MAX_GREEN_S
        return max(most_s, self._longest_min_s(state))

    def link_max_s(self, link: int) -> float:
        """The longest green that the program declares for a link, unless the user overrides it."""
        if any(bounds.max_green_s is not None for bounds in self._serving(link)):
            return math.inf
        minima_s = [self._longest_min_s(state) for state in self.stages if state[link] in GREEN]
        return max([self._practice.link_max_s.get(link, math.inf), *minima_s])

    def longest_wait(self, link: int) -> tuple[float, str]:
        """The limit for a wait at a link's red, and the kind of violation that exceeding it is."""
        on_foot = self._rules.layout[link].is_crossing
        return min(
            (bounds.max_pedestrian_wait_s, "max_pedestrian_wait")
            if on_foot and bounds.max_pedestrian_wait_s is not None
            else (bounds.max_red_s or DEFAULT_MAX_RED_S, "max_red")
            for bounds in self._serving(link)
        )

    def _longest_min_s(self, state: str) -> float:
        """Return the longest minimum of a state and its links. No maximum can be below it."""
        links_s = (self.aspect_min_s(a) for a in lit(state) if a.link in self._rules.layout)
        return max([self.stage_min_s(state), *links_s])

    def _serving(self, link: int) -> list[Bounds]:
        return [b for state, b in self.stages.items() if state[link] in GREEN] or [self._general]

    def _declared(self, state: str) -> Stage:
        return self._practice.stages.get(state, Stage(DEFAULT_MIN_GREEN_S, math.inf, 0.0))


def overlong_red(red: Wait, rules: Rules, limits: LimitsInForce, step_s: float) -> list[Violation]:
    """Check one wait at a red against its limit."""
    waited_s = round(red.to_s - red.from_s, 2)
    if not rules.is_served(red.link):
        detail = f"somebody waited {waited_s:g} s at a link that is never green"
        return [Violation("never_green", red.from_s, red.link, detail)]
    limit_s, kind = limits.longest_wait(red.link)
    if waited_s <= limit_s + step_s:
        return []
    detail = f"somebody waited {waited_s:g} s at red; the limit is {limit_s:g} s"
    return [Violation(kind, red.from_s, red.link, detail)]


def overlong_greens(
    reds: Sequence[Wait],
    history: History,
    rules: Rules,
    limits: LimitsInForce,
    program: str,
    step_s: float,
) -> list[Violation]:
    """Stages and links that outlasted their maximum while somebody waited at these reds."""

    @cache
    def allowed_s(state: str, shown_by: str, by_rings: bool) -> float:
        if not is_steady(state):
            return math.inf
        # New splits replace the maximum greens of a ring-and-barrier plan.
        return limits.stage_max_s(state, run_by_program=shown_by == program or by_rings)

    link_max_s = {link: limits.link_max_s(link) for link in rules.practice.link_max_s}
    found: dict[object, Violation] = {}
    for red in reds:
        if not rules.is_served(red.link):
            continue
        for switch, from_s, to_s in history.spans(red.from_s, red.to_s):
            if to_s - from_s > (limit_s := allowed_s(*switch[1:])) + step_s:
                found[switch] = _overrun(Wait(red.link, from_s, to_s), "a stage", limit_s)
        for link, limit_s in link_max_s.items():
            if Aspect(link) not in rules.conflicts[Aspect(red.link)]:
                continue
            for _, from_s, to_s in history.parts(red._replace(link=link), green=True):
                is_own = all(s.program == program for s, _, _ in history.spans(from_s, to_s))
                if not is_own and to_s - from_s > limit_s + step_s:
                    found[to_s] = _overrun(Wait(red.link, from_s, to_s), f"link {link}", limit_s)
    return list(found.values())


def _overrun(wait: Wait, holder: str, limit_s: float) -> Violation:
    waited_s = round(wait.to_s - wait.from_s, 2)
    detail = f"{holder} stayed green {waited_s:g} s while others waited; the limit is {limit_s:g} s"
    return Violation("max_green", wait.from_s, wait.link, detail)


def _min_green_s(bounds: Bounds, declared_s: float) -> float:
    return bounds.min_green_s or min(declared_s, bounds.max_green_s or math.inf)
