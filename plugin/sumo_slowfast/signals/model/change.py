"""Plan the safe change from one signal state to another, in whole simulation steps.

A change is as short as the intergreens allow. Within it, greens end as late and begin as early as
they can. Where an early start would cost an early end, the vehicles' total green decides.
"""

import math
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from sumo_slowfast.signals.model.groups import LinkRules
from sumo_slowfast.signals.model.phases import GREEN, RED_YELLOW, YELLOW, greens, rank


class Hold(NamedTuple):
    """A point just before greens begin, at which a change may pause for the junction to clear."""

    links: frozenset[int]
    """The foes of those greens that have just ended, and may still have vehicles inside."""
    state: str
    """What to show meanwhile."""


@dataclass(frozen=True)
class Change:
    """The states between two stages. Times are steps from its start."""

    states: tuple[str, ...]
    """One for each step, up to but not including the new stage."""
    starts: Mapping[int, int]
    """When each link's green, or its protection, begins."""
    ends: Mapping[int, int]
    holds: Mapping[int, Hold]
    """By the step before which the change may pause."""
    still_closed: Mapping[int, int]
    """By link, the steps after the change for which an intergreen begun here runs on."""

    def settle_before(self, onward: Iterable["Change"]) -> int:
        """Count the steps to hold the new stage so that no onward change cuts an intergreen."""
        short = [
            steps - change.starts.get(link, len(change.states))
            for change in (onward if self.still_closed else ())
            for link, steps in self.still_closed.items()
        ]
        return max([0, *short])


def plan_change(
    rules: Sequence[LinkRules],
    shown: str,
    target: str,
    step_s: float,
    owed_s: float | None = None,
    ended: frozenset[int] = frozenset(),
) -> Change:
    """Plan a change. Second stop lines that it would leave closed on a queue get a green first.

    Give `owed_s` at a take-over, when every letter shown may have only just appeared: it is the
    minimum green that the greens shown must still get. `ended` are links that are red already, but
    may still have vehicles inside.
    """
    trapped_s = {
        inner: green_s
        for link in greens(shown) - greens(target)
        for inner, green_s in rules[link].released_by_s.items()
        if shown[inner] not in GREEN and target[inner] not in GREEN
    }
    if not trapped_s:
        return _Timeline(rules, shown, target, step_s, ended).plan(owed_s)
    release = _release_state(rules, shown, target, sorted(trapped_s))
    first = _Timeline(rules, shown, release, step_s, ended).plan(owed_s)
    second = _Timeline(rules, release, target, step_s, ended).plan()
    green = max(whole_steps(max(trapped_s.values()), step_s), first.settle_before([second]))
    return _joined(first, (release,) * green, second)


@lru_cache(maxsize=256)  # Lights that are alike share their rules.
def plan_changes(
    rules: tuple[LinkRules, ...], states: tuple[str, ...], step_s: float
) -> list[list[Change]]:
    """The change from each of these states to each other one."""
    return [[plan_change(rules, shown, target, step_s) for target in states] for shown in states]


@lru_cache(maxsize=4096)
def plan_by_link(
    rules: tuple[LinkRules, ...], shown: str, target: str, step_s: float, urgent: frozenset[int]
) -> Change:
    """Plan a change in which each link is a signal group, and `urgent` greens end at once.

    A link that was held starts apart from its stage, so any red foe may only just have ended.
    """
    single = []
    for link, it in enumerate(rules):
        own_s = dict.fromkeys(it.foes & it.group, max([it.yellow_s, *it.intergreen_s.values()]))
        times_s = {k: own_s | vars(it)[k] for k in ("intergreen_s", "to_protected_s", "give_way_s")}
        single.append(replace(it, group=frozenset([link]), ends_early=link in urgent, **times_s))
    reds = frozenset(range(len(shown))) - greens(shown) - greens(target)
    return plan_change(single, shown, target, step_s, ended=reds)


def whole_steps(seconds: float, step_s: float) -> int:
    """Round a time up to whole simulation steps."""
    return math.ceil(seconds / step_s - 1e-6)


class _Timeline:
    """When each link's green ends and begins, counted in steps from the start of the change."""

    def __init__(
        self, rules: Sequence[LinkRules], shown: str, target: str, step_s: float, ended: Set[int]
    ) -> None:
        self.rules, self.shown, self.target, self.step_s = rules, shown, target, step_s
        self.ending = _ending_greens(rules, shown, target)
        self.leaving = {link for link in self.ending | ended if rules[link].must_clear}
        kept = greens(shown) - self.ending
        self.yielding = {link for link in kept if rank(target[link]) < rank(shown[link])}
        self.promoted = {link for link in kept if rank(target[link]) > rank(shown[link])}
        self.ends = dict.fromkeys(self.ending | self.yielding, 0)
        self.starts = dict.fromkeys((greens(target) - kept) | self.promoted, 0)
        self._gap = cache(self._find_gap)
        self._yellows = [self._steps(rule.yellow_s) for rule in rules]

    def plan(self, owed_s: float | None = None) -> Change:
        """Schedule the change, and write out its states. `owed_s` is as in `plan_change`."""
        if owed_s is not None:
            self.ends = dict.fromkeys(self.ends, self._steps(owed_s))
            for link, letter in enumerate(self.shown):
                if letter not in GREEN:
                    self.ends[link] = 0 if letter in YELLOW else -self._yellow(link)
        self._schedule()
        foes: dict[int, frozenset[int]] = {}
        for link, start in self.starts.items():
            if link not in self.promoted and (ended := self.rules[link].foes & self.leaving):
                foes[start] = foes.get(start, frozenset()) | ended
        holds = {at: Hold(links, self._state(at, held=True)) for at, links in foes.items()}
        states = tuple(map(self._state, range(self.length)))
        return Change(states, self.starts, self.ends, holds, self._still_closed())

    def _schedule(self) -> None:
        """Fill in `starts`, `ends` and `length`."""
        passes = len({self.rules[link].group for link in self.ending})
        order = self._order_of_ends() * passes
        for earlier, later, lag in order:
            self.ends[later] = max(self.ends[later], self.ends[earlier] + lag)
        self._start_early()
        yellows_end = [end + self._yellow(link) for link, end in self.ends.items()]
        self.length = max([0, *self.starts.values(), *yellows_end])

        earliest, options = (self.starts, self.ends), []
        for not_before in sorted({*self.starts.values(), self.length}):
            self.starts, self.ends = map(dict, earliest)
            self._end_late(not_before, order)
            self._start_early()
            options.append((self._vehicle_green(), self.starts, self.ends))
        _, self.starts, self.ends = max(options, key=lambda option: option[0])

    def _end_late(self, not_before: int, order: list[tuple[int, int, int]]) -> None:
        """End each green as late as possible, supposing that none starts before a given step."""
        starts = {link: max(start, not_before) for link, start in self.starts.items()}
        earliest = self.ends.copy()
        for link in (k for k in self.ending | self.yielding if not self.rules[k].ends_early):
            gaps = ((start, self._gap(link, other)) for other, start in starts.items())
            latest = [start - gap for start, gap in gaps if gap >= 0]
            self.ends[link] = min([self.length - self._yellow(link), *latest])
        for earlier, later, lag in order:
            latest_end = min(self.ends[earlier], self.ends[later] - lag)
            self.ends[earlier] = max(earliest[earlier], latest_end)

    def _vehicle_green(self) -> int:
        """Sum the steps of green on all vehicle links, up to a constant."""
        ends = (end for link, end in self.ends.items() if not self.rules[link].is_crossing)
        starts = (at for link, at in self.starts.items() if not self.rules[link].is_crossing)
        return sum(ends) - sum(starts)

    def _start_early(self) -> None:
        for link in self.starts:
            waits = [end + gap for k, end in self.ends.items() if (gap := self._gap(k, link)) >= 0]
            # It takes a step to look whether anybody is inside.
            looks = link not in self.promoted and self.rules[link].foes & self.leaving - self.ending
            self.starts[link] = max([self._red_yellow(link), int(bool(looks)), *waits])

    def _order_of_ends(self) -> list[tuple[int, int, int]]:
        """List the constraints on ends: a link, one that must end after it, and the least lag."""
        ending = sorted(self.ending)
        trapped = {
            (self.rules[flow].group, self.rules[link].group)
            for link in ending
            if rank(self.shown[link]) == 1
            for flow in self.rules[link].oncoming & self.ending
        }
        order = sorted(
            (flow, link, 0)
            for flows, turns in trapped
            if flows != turns
            for flow, link in product(flows & self.ending, turns & self.ending)
        )
        for link in ending:
            for other, lag_s in self.rules[link].outlasted_s.items():
                if other in self.ending and not _ends_after(order, other, link):
                    order.append((link, other, self._steps(lag_s)))
        return order

    def _find_gap(self, ending: int, starting: int) -> int:
        """Steps from the end of one link's green to the other's start; -1 if they may overlap."""
        rules = self.rules[ending]
        if ending == starting:
            foes = [self._gap(ending, foe) for foe in rules.intergreen_s if foe in self.starts]
            return max([self._yellow(ending) + self._red_yellow(ending), *foes])
        if starting not in rules.intergreen_s:
            return -1
        if ending in self.yielding:
            return self._steps(rules.give_way_s[starting])
        to_green_s = 0.0 if starting in self.promoted else rules.intergreen_s[starting]
        to_protected_s = 0.0 if rank(self.target[starting]) == 1 else rules.to_protected_s[starting]
        return self._steps(max(to_green_s, to_protected_s))

    def _still_closed(self) -> dict[int, int]:
        steps: dict[int, int] = {}
        for link, end in self.ends.items():
            rules = self.rules[link]
            for other, gap_s in rules.intergreen_s.items():
                longest_s = max(gap_s, rules.to_protected_s[other])
                gap = self._gap(link, other) if link in self.yielding else self._steps(longest_s)
                left = end + gap - self.length
                if rank(self.target[other]) < 2 and left > steps.get(other, 0):
                    steps[other] = left
        return steps

    def _state(self, at: int, *, held: bool = False) -> str:
        """Return the state at a step. If `held`, the greens due to begin there are kept back."""
        links = range(len(self.shown))
        return "".join(self._letter(k, at, not held or self.starts.get(k) != at) for k in links)

    def _letter(self, link: int, at: int, may_start: bool) -> str:
        shown, target = self.shown[link], self.target[link]
        start, end = self.starts.get(link), self.ends.get(link)
        if start is not None and at >= start and may_start:
            return target
        if link in self.yielding:
            return shown if at < self.ends[link] else target
        if shown in GREEN and (end is None or at < end):
            return shown
        if end is not None and at < end + self._yellow(link):
            return "y"
        warning = self._red_yellow(link)
        if start is not None and warning and (shown == RED_YELLOW or at >= start - warning):
            return RED_YELLOW
        stop_then_go = "s" in (shown, target) and target != "r" and shown != "r"
        return "s" if stop_then_go else "r"

    def _yellow(self, link: int) -> int:
        return 0 if link in self.yielding else self._yellows[link]

    def _red_yellow(self, link: int) -> int:
        return 0 if link in self.promoted else self._steps(self.rules[link].red_yellow_s)

    def _steps(self, seconds: float) -> int:
        return whole_steps(seconds, self.step_s)


def _ending_greens(rules: Sequence[LinkRules], shown: str, target: str) -> set[int]:
    """Find the greens that must end in a change, including those that then begin again.

    A protected turn is warned by a yellow before it must give way, and an oncoming flow stops
    along with the turning vehicles who would otherwise be trapped. A second stop line that the
    program closes after the first never closes in front of a stream that still flows.
    """
    ending = {
        link
        for link in greens(shown)
        if rank(target[link]) < rank(shown[link])
        and not (target[link] in GREEN and rules[link].gives_way_unwarned)
    }
    unchecked = list(ending)
    while unchecked:
        link = unchecked.pop()
        flows = rules[link].oncoming if rank(shown[link]) == 1 else frozenset()
        feeding = {
            first
            for first, its in enumerate(rules)
            if link in its.released_by_s and link in its.outlasted_s
        }
        more = ((flows | feeding | rules[link].group) & greens(shown)) - ending
        ending |= more
        unchecked += more
    return ending


def _ends_after(order: list[tuple[int, int, int]], start: int, goal: int) -> bool:
    """Whether the constraints already make `goal` end no sooner than `start`."""
    reached = {start}
    while more := {later for earlier, later, _ in order if earlier in reached} - reached:
        reached |= more
    return goal in reached


def _release_state(
    rules: Sequence[LinkRules], shown: str, target: str, inner: Sequence[int]
) -> str:
    """Return a state that opens these second stop lines, and keeps the compatible greens."""
    opened: list[int] = []
    for link in inner:
        if rules[link].intergreen_s.keys().isdisjoint(opened):
            opened.append(link)

    def letter(link: int) -> str:
        if link in opened:
            return rules[link].best_green
        is_free = rules[link].intergreen_s.keys().isdisjoint(opened)
        lesser = min(shown[link], target[link], key=lambda it: (rank(it), it == "s"))
        return lesser if is_free and lesser in GREEN + "s" else "r"

    return "".join(map(letter, range(len(shown))))


def _joined(first: Change, between: tuple[str, ...], second: Change) -> Change:
    lead = len(first.states) + len(between)
    passed = len(between) + len(second.states)
    still_closed = {k: steps - passed for k, steps in first.still_closed.items() if steps > passed}
    for link, steps in second.still_closed.items():
        still_closed[link] = max(steps, still_closed.get(link, 0))
    return Change(
        first.states + between + second.states,
        {**{k: lead + at for k, at in second.starts.items()}, **first.starts},
        {**{k: lead + at for k, at in second.ends.items()}, **first.ends},
        {**first.holds, **{lead + at: hold for at, hold in second.holds.items()}},
        still_closed,
    )
