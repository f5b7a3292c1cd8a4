"""The practice of a program that goes from phase to phase, along every branch of `next`.

The practice of a NEMA controller, whose phases run side by side in two rings.
"""

import heapq
import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import product
from typing import TypeVar

from sumo_slowfast.audit.practice import (
    DEFAULT_MIN_GREEN_S,
    GREEN,
    RED_YELLOW,
    YELLOW,
    Aspect,
    Gap,
    Practice,
    Stage,
    is_steady,
    lit,
    lower,
)
from sumo_slowfast.audit.programs import Phase, Program

ADAPTIVE_TYPES = ("actuated", "delay_based")
LONGEST_STEP_S = 10.0
"""A fixed phase that adds nothing to its neighbour is part of a change, up to this length."""
LONGEST_CLEARANCE_S = 20.0
"""Of a crossing or of the inside of a junction. A longer phase is a stage."""
_Key = TypeVar("_Key")


@dataclass(frozen=True)
class _Node:
    """A phase, or several in a row with one state."""

    state: str
    duration_s: float
    shortest_s: float
    min_s: float | None
    max_s: float
    stretches: bool
    after: tuple[int, ...]


def cycle_practice(program: Program, crossings: Collection[int]) -> Practice:
    """Measure a static, actuated or delay-based program."""
    cycle = _Cycle(program, crossings)
    found = Practice(states={node.state for node in cycle.nodes.values()}, stages=cycle.stages())
    unannounced = set()
    for before, place in cycle.steps:
        was, now = cycle.nodes[before].state, cycle.nodes[place].state
        if ended := lit(was) - lit(now):
            _measure_onward(cycle, place, ended, found)
        for link, protected in ended:
            if now[link] in GREEN:
                found.demoted.add(link)
            elif now[link] not in YELLOW:
                found.unwarned.add(link)
            elif not protected:
                lower(found.yellows_s, link, cycle.run_s(place, link, YELLOW))
        for aspect in lit(now) - lit(was):
            lower(found.shortest_s, aspect, cycle.lit_s(place, aspect))
            if was[aspect.link] not in GREEN + RED_YELLOW:
                unannounced.add(aspect.link)
        for link, letter in enumerate(now):
            if letter == RED_YELLOW != was[link]:
                lower(found.red_yellows_s, link, cycle.run_s(place, link, RED_YELLOW))
    found.red_yellows_s = {k: s for k, s in found.red_yellows_s.items() if k not in unannounced}
    is_actuated = program.type == "actuated"  # No other type applies a link's own limits.
    for link, least_s in program.by_link_s("linkMinDur").items():
        own_s = math.inf if is_actuated else found.shortest_s.get(Aspect(link), math.inf)
        found.least_s[Aspect(link)] = min(least_s, own_s)
    found.most_s = program.by_link_s("linkMaxDur") if is_actuated else {}
    return found


def _measure_onward(cycle: "_Cycle", place: int, ended: Collection[Aspect], into: Practice) -> None:
    """How soon after the start of a phase each aspect can begin, and each green can end."""
    gaps: dict[Aspect, Gap] = {}
    lags = {link: Gap(0.0) for link, protected in ended if not protected}
    for before, here, gap in cycle.onward(place):
        was, now = lit(cycle.nodes[before].state), lit(cycle.nodes[here].state)
        for aspect in now - was:
            gaps.setdefault(aspect, gap)
        for link, protected in was - now:
            if not protected:
                lags.setdefault(link, gap)
    for before in cycle.before[place]:
        if not lit(cycle.nodes[before].state).isdisjoint(ended):
            begun = lit(cycle.nodes[place].state) - lit(cycle.nodes[before].state)
            gaps |= dict.fromkeys(begun, Gap(0.0))
    for aspect in ended:
        _shorten(into.gaps.setdefault(aspect, {}), gaps)
        if not aspect.protected:
            _shorten(into.lags.setdefault(aspect.link, {}), lags)


def _shorten(known: dict[_Key, Gap], gaps: dict[_Key, Gap]) -> None:
    known |= {key: min(gap, known.get(key, gap)) for key, gap in gaps.items()}


class _Cycle:
    """A program as a graph."""

    def __init__(self, program: Program, crossings: Collection[int]) -> None:
        self._is_adaptive = program.type in ADAPTIVE_TYPES
        self.nodes = _joined(
            {
                place: self._node(phase, place, len(program.phases))
                for place, phase in enumerate(program.phases)
            }
        )
        self.steps = [(place, after) for place, node in self.nodes.items() for after in node.after]
        self.before = {place: [a for a, b in self.steps if b == place] for place in self.nodes}
        constant = frozenset.intersection(*(lit(node.state) for node in self.nodes.values()))
        self._serving_s = {
            place: math.inf if node.stretches else node.duration_s
            for place, node in self.nodes.items()
            if lit(node.state) - constant and not self._clears_pedestrians(place, crossings)
        }

    def _node(self, phase: Phase, place: int, count: int) -> _Node:
        least_s = phase.duration_s if phase.min_s is None else phase.min_s
        open_end_s = phase.duration_s if phase.min_s is None else math.inf
        most_s = open_end_s if phase.max_s is None else phase.max_s
        after = tuple(index for index in phase.next if 0 <= index < count)
        return _Node(
            state=phase.state,
            duration_s=phase.duration_s,
            shortest_s=least_s if self._is_adaptive else phase.duration_s,
            min_s=phase.min_s,
            max_s=most_s,
            stretches=most_s > least_s,
            after=after or ((place + 1) % count,),
        )

    def _clears_pedestrians(self, place: int, crossings: Collection[int]) -> bool:
        node = self.nodes[place]
        if node.stretches or node.duration_s > LONGEST_CLEARANCE_S:
            return False
        now = lit(node.state)
        return any(
            now < (was := lit(self.nodes[before].state))
            and all(link in crossings for link, _ in was - now)
            for before in self.before[place]
        )

    def stages(self) -> dict[str, Stage]:
        """The states that are held. One that comes twice has the laxer of its limits."""
        stages: dict[str, Stage] = {}
        for place, node in self.nodes.items():
            if not is_steady(node.state) or self._is_step(place):
                continue
            min_s = min(node.shortest_s, DEFAULT_MIN_GREEN_S if node.min_s is None else node.min_s)
            repeats = any(self.nodes[after].state == node.state for after in node.after)
            has_max = self._is_adaptive and node.stretches and not repeats
            stage = Stage(min_s, node.max_s if has_max else math.inf, node.duration_s)
            if twin := stages.get(node.state):
                stage = Stage(min(min_s, twin.min_s), *map(max, stage[1:], twin[1:]))
            stages[node.state] = stage
        return stages

    def _is_step(self, place: int) -> bool:
        node = self.nodes[place]
        if node.stretches or node.duration_s > LONGEST_STEP_S:
            return False
        neighbours = (self.nodes[other].state for other in (*self.before[place], *node.after))
        return any(lit(node.state) < lit(state) for state in neighbours)

    def onward(self, start: int) -> Iterator[tuple[int, int, Gap]]:
        """Every step from one phase to another, by its shortest time from the start of `start`."""
        done = set()
        # Phases are queued by the time at which they end, so that steps come in order of time.
        queue = [(self.nodes[start].shortest_s, self._serving_s.get(start, 0.0), start)]
        while queue:
            end_s, served_s, place = heapq.heappop(queue)
            if place in done:
                continue
            done.add(place)
            for after in self.nodes[place].after:
                yield place, after, Gap(round(end_s, 3), served_s)
                more_s = self.nodes[after].shortest_s, self._serving_s.get(after, 0.0)
                heapq.heappush(queue, (end_s + more_s[0], served_s + more_s[1], after))

    def run_s(self, start: int, link: int, letters: str) -> float:
        """For how long at least the link goes on showing one of `letters`."""
        return self._until_s(start, lambda state: state[link] not in letters)

    def lit_s(self, start: int, aspect: Aspect) -> float:
        """For how long at least an aspect goes on showing."""
        return self._until_s(start, lambda state: aspect not in lit(state))

    def _until_s(self, start: int, is_over: Callable[[str], bool]) -> float:
        ends = (gap for _, place, gap in self.onward(start) if is_over(self.nodes[place].state))
        return next(ends, Gap(math.inf)).seconds


def _joined(nodes: dict[int, _Node]) -> dict[int, _Node]:
    """Phases with one state that can only come in a row are one phase, and their times add up."""
    for place in list(nodes):
        while (node := nodes.get(place)) and len(node.after) == 1 and node.after != (place,):
            following = nodes[node.after[0]]
            ways_in = sum(node.after[0] in other.after for other in nodes.values())
            if following.state != node.state or ways_in > 1:
                break
            del nodes[node.after[0]]
            declared_s = [part.min_s for part in (node, following) if part.min_s is not None]
            nodes[place] = replace(
                following,
                duration_s=node.duration_s + following.duration_s,
                shortest_s=node.shortest_s + following.shortest_s,
                min_s=sum(declared_s) if declared_s else None,
                max_s=node.max_s + following.max_s,
                stretches=node.stretches or following.stretches,
            )
    return nodes


_BOLDEST_LAST = "rusyYogOG"
_RINGS = ("ring1", "ring2")
_TRUE = ("true", "1", "yes", "on", "x", "t")


def nema_practice(program: Program) -> Practice:
    """Each phase keeps its own times, whichever phase runs beside it or follows it."""
    settings = dict(program.parameters)
    phases = {phase.name: phase for phase in program.phases}
    found = Practice(states={phase.state for phase in program.phases})
    # A coordinated phase takes whatever time the others leave, so its maximum is not applied.
    is_coordinated = settings.get("coordinate-mode", "").lower() in _TRUE
    open_ended = _names(settings, "coordinatePhases", "barrier2Phases") if is_coordinated else []
    for pair in _pairs(phases, settings):
        state = _overlay(phase.state for phase in pair)
        most_s = max(phase.max_s or phase.duration_s for phase in pair)
        is_bounded = all(phase.name not in open_ended for phase in pair)
        least_s = min(phase.min_s or 0.0 for phase in pair)
        found.states.add(state)
        found.stages[state] = Stage(least_s, most_s if is_bounded else math.inf, most_s)
        if pair[0] is not pair[1]:
            # After one phase's yellow, such a link shows only what is left of the other's green.
            shared = lit(pair[0].state) & lit(pair[1].state)
            found.least_s |= dict.fromkeys(shared, 0.0)

    aspects = frozenset().union(*map(lit, found.states))
    clearing_s: dict[Aspect, float] = {}
    for phase in program.phases:
        for aspect in lit(phase.state):
            lower(found.least_s, aspect, phase.min_s or 0.0)
            lower(clearing_s, aspect, phase.yellow_s + phase.red_s)
            if phase.yellow_s:
                lower(found.yellows_s, aspect.link, phase.yellow_s)
            else:
                found.unwarned.add(aspect.link)
    found.shortest_s = found.least_s
    found.gaps = {a: dict.fromkeys(aspects, Gap(s)) for a, s in clearing_s.items()}
    return found


def _pairs(phases: Mapping[str, Phase], settings: Mapping[str, str]) -> Iterator[tuple[Phase, ...]]:
    """The phases that may run together. One that is in both rings runs alone."""
    barriers = _names(settings, "barrierPhases", "barrier2Phases", "coordinatePhases")
    rings = [[name for name in _names(settings, key) if name in phases] for key in _RINGS]
    shared = set(rings[0]) & set(rings[1])
    for one, other in product(*rings):
        same_side = _side(rings[0], one, barriers) == _side(rings[1], other, barriers)
        if one == other or (same_side and shared.isdisjoint((one, other))):
            yield phases[one], phases[other]


def _side(ring: list[str], name: str, barriers: list[str]) -> int:
    """Which side of the barriers a phase is on. A barrier phase is the last on its side."""
    passed = sum(earlier in barriers for earlier in ring[: ring.index(name)])
    return passed % max(1, sum(each in barriers for each in ring))


def _names(settings: Mapping[str, str], *keys: str) -> list[str]:
    return [name for key in keys for name in settings.get(key, "").replace(",", " ").split()]


def _overlay(states: Iterable[str]) -> str:
    return "".join(max(letters, key=_BOLDEST_LAST.find) for letters in zip(*states, strict=False))
