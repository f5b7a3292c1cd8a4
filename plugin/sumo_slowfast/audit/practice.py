"""Measure a program's *practice*: the states that it shows, and the least times that it keeps.

Whatever a controller shows in the program's place is judged against that practice.
"""

import heapq
import math
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import product
from typing import NamedTuple, TypeVar

from sumo_slowfast.audit.programs import Phase, Program

# A dark signal lets traffic through too: `O` with the right of way, `o` without.
PROTECTED = "GO"
PERMISSIVE = "go"
GREEN = PROTECTED + PERMISSIVE
YELLOW = "yY"
RED_YELLOW = "u"
STOP_THEN_GO = "s"
LETTERS = GREEN + YELLOW + RED_YELLOW + STOP_THEN_GO + "r"

DEFAULT_MIN_GREEN_S = 5.0
LONGEST_TRANSITION_S = 10.0
"""A fixed phase that adds no green to its neighbour is part of a change, up to this length."""
LONGEST_CLEARANCE_S = 20.0
"""The longest phase that clears a crossing or the inside of a junction. A longer one is a stage."""
_Key = TypeVar("_Key")
_Time = TypeVar("_Time", float, "Gap")


class Aspect(NamedTuple):
    """A link's green, or its protection. A link that shows `G` has both."""

    link: int
    protected: bool = False


class Stage(NamedTuple):
    """A state that the program holds."""

    min_s: float
    max_s: float
    """Infinite unless the program declares a maximum and its type applies it."""
    duration_s: float


class Gap(NamedTuple):
    """The shortest time that the program leaves between one event and another."""

    seconds: float
    serving_s: float = 0.0
    """How much of it is green time for others; infinite if traffic can extend it."""

    @property
    def is_straight(self) -> bool:
        """Whether less than a minimum green is given meanwhile, so that the time is clearance."""
        return self.serving_s < DEFAULT_MIN_GREEN_S


@dataclass
class Practice:
    """What a program shows. Each time is the least that it can give."""

    states: set[str] = field(default_factory=set)
    stages: dict[str, Stage] = field(default_factory=dict)
    yellows_s: dict[int, float] = field(default_factory=dict)
    red_yellows_s: dict[int, float] = field(default_factory=dict)
    """Only for the links that get a red-yellow before every green."""
    demoted: set[int] = field(default_factory=set)
    """Links that go from protected to permissive with no yellow between."""
    unwarned: set[int] = field(default_factory=set)
    """Links whose green can end with no yellow."""
    gaps: dict[Aspect, dict[Aspect, Gap]] = field(default_factory=dict)
    """From the end of one aspect to the start of another."""
    lags: dict[int, dict[int, Gap]] = field(default_factory=dict)
    """From the end of one link's green to the end of another's."""
    shortest_s: dict[Aspect, float] = field(default_factory=dict)
    """How briefly an aspect can show."""
    link_min_s: dict[Aspect, float] = field(default_factory=dict)
    link_max_s: dict[int, float] = field(default_factory=dict)


@lru_cache(maxsize=4096)
def lit(state: str) -> frozenset[Aspect]:
    """The aspects that a state shows."""
    greens = [Aspect(link) for link, letter in enumerate(state) if letter in GREEN]
    return frozenset(greens + [Aspect(k, True) for k, _ in greens if state[k] in PROTECTED])


def is_steady(state: str) -> bool:
    """Whether a state could be held: it has a green, and announces no change."""
    return bool(lit(state)) and set(state).isdisjoint(YELLOW + RED_YELLOW)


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
                _keep_least(found.yellows_s, link, cycle.run_s(place, link, YELLOW))
        for aspect in lit(now) - lit(was):
            letters = PROTECTED if aspect.protected else GREEN
            _keep_least(found.shortest_s, aspect, cycle.run_s(place, aspect.link, letters))
            if was[aspect.link] not in GREEN + RED_YELLOW:
                unannounced.add(aspect.link)
        for link, letter in enumerate(now):
            if letter == RED_YELLOW != was[link]:
                _keep_least(found.red_yellows_s, link, cycle.run_s(place, link, RED_YELLOW))
    found.red_yellows_s = {k: s for k, s in found.red_yellows_s.items() if k not in unannounced}
    is_actuated = program.type == "actuated"  # No other type applies a link's own limits.
    for link, least_s in program.by_link_s("linkMinDur").items():
        own_s = math.inf if is_actuated else found.shortest_s.get(Aspect(link), math.inf)
        found.link_min_s[Aspect(link)] = min(least_s, own_s)
    found.link_max_s = program.by_link_s("linkMaxDur") if is_actuated else {}
    return found


def nema_practice(program: Program) -> Practice:
    """Measure a NEMA program. Each phase keeps its own times, whatever runs beside or after it."""
    settings = dict(program.parameters)
    phases = {phase.name: phase for phase in program.phases}
    found = Practice(states={phase.state for phase in program.phases})
    # A coordinated phase takes whatever time the others leave, so its maximum is not applied.
    mode = settings.get("coordinate-mode", "").lower()
    is_coordinated = mode in ("true", "1", "yes", "on", "x", "t")
    open_ended = _names(settings, "coordinatePhases", "barrier2Phases") if is_coordinated else []
    for pair in _pairs(phases, settings):
        columns = zip(pair[0].state, pair[1].state, strict=False)
        state = "".join(max(letters, key="rusyYogOG".find) for letters in columns)
        most_s = max(phase.max_s or phase.duration_s for phase in pair)
        is_bounded = all(phase.name not in open_ended for phase in pair)
        least_s = min(phase.min_s or 0.0 for phase in pair)
        found.states.add(state)
        own_s = math.inf if is_coordinated else most_s  # The cycle ends it, and bounds each wait.
        found.stages[state] = Stage(least_s, most_s if is_bounded else math.inf, own_s)
        if pair[0] is not pair[1]:
            # After one phase's yellow, such a link shows only what is left of the other's green.
            shared = lit(pair[0].state) & lit(pair[1].state)
            found.link_min_s |= dict.fromkeys(shared, 0.0)

    aspects = frozenset().union(*map(lit, found.states))
    clearing_s: dict[Aspect, float] = {}
    for phase in program.phases:
        for aspect in lit(phase.state):
            _keep_least(found.link_min_s, aspect, phase.min_s or 0.0)
            _keep_least(clearing_s, aspect, phase.yellow_s + phase.red_s)
            if phase.yellow_s:
                _keep_least(found.yellows_s, aspect.link, phase.yellow_s)
            else:
                found.unwarned.add(aspect.link)
    found.shortest_s = found.link_min_s
    found.gaps = {a: dict.fromkeys(aspects, Gap(s)) for a, s in clearing_s.items()}
    return found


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


class _Cycle:
    """A program as a graph of phases, with every branch of `next`. A *place* is a node's key."""

    def __init__(self, program: Program, crossings: Collection[int]) -> None:
        self._is_adaptive = program.type in ("actuated", "delay_based")
        nodes = {k: self._node(it, k, len(program.phases)) for k, it in enumerate(program.phases)}
        self.nodes = _joined(nodes)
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
        """Find the stages, by state. One that is shown twice gets the laxer of its limits."""
        stages: dict[str, Stage] = {}
        for place, node in self.nodes.items():
            if not is_steady(node.state) or self._is_transition(place):
                continue
            min_s = min(node.shortest_s, DEFAULT_MIN_GREEN_S if node.min_s is None else node.min_s)
            repeats = any(self.nodes[after].state == node.state for after in node.after)
            has_max = self._is_adaptive and node.stretches and not repeats
            stage = Stage(min_s, node.max_s if has_max else math.inf, node.duration_s)
            if twin := stages.get(node.state):
                stage = Stage(min(min_s, twin.min_s), *map(max, stage[1:], twin[1:]))
            stages[node.state] = stage
        return stages

    def _is_transition(self, place: int) -> bool:
        node = self.nodes[place]
        if node.stretches or node.duration_s > LONGEST_TRANSITION_S:
            return False
        neighbours = (self.nodes[other].state for other in (*self.before[place], *node.after))
        return any(lit(node.state) < lit(state) for state in neighbours)

    def onward(self, start: int) -> Iterator[tuple[int, int, Gap]]:
        """Yield every step between two phases, with its least time from the start of `start`."""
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
        """Return the least time for which a link goes on showing one of `letters`."""
        ends = (it for _, k, it in self.onward(start) if self.nodes[k].state[link] not in letters)
        return next(ends, Gap(math.inf)).seconds


def _measure_onward(cycle: _Cycle, place: int, ended: Collection[Aspect], into: Practice) -> None:
    """Record how soon after these aspects end each other one can begin, and each green can end."""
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
        for other, gap in gaps.items():
            _keep_least(into.gaps.setdefault(aspect, {}), other, gap)
        if not aspect.protected:
            for link, lag in lags.items():
                _keep_least(into.lags.setdefault(aspect.link, {}), link, lag)


def _joined(nodes: dict[int, _Node]) -> dict[int, _Node]:
    """Merge phases with one state that can only come in a row, adding up their times."""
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


def _pairs(phases: Mapping[str, Phase], settings: Mapping[str, str]) -> Iterator[tuple[Phase, ...]]:
    """The phases that may run together. One that is in both rings runs alone."""
    barriers = _names(settings, "barrierPhases", "barrier2Phases", "coordinatePhases")
    rings = [[it for it in _names(settings, key) if it in phases] for key in ("ring1", "ring2")]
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


def _keep_least(times: dict[_Key, _Time], key: _Key, time: _Time) -> None:
    times[key] = min(time, times.get(key, time))
