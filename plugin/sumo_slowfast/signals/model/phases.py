"""SUMO's signal programs: their phases, the meaning of their letters, and their cycle."""

import math
from collections import deque
from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cache, lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple, TypeVar

# A dark signal lets traffic through too: `O` with the right of way, `o` without.
PROTECTED = "GO"
PERMISSIVE = "go"
GREEN = PROTECTED + PERMISSIVE
YELLOW = "yY"
RED_YELLOW = "u"
LETTERS = GREEN + YELLOW + RED_YELLOW + "rs"
_T = TypeVar("_T")


class Service(IntEnum):
    """How a link is served, from worst to best. Only `CLOSED` is false."""

    CLOSED = 0
    """Red, yellow or red-yellow."""
    AFTER_STOP = 1
    """Each vehicle stops, and then goes in a gap, as in a right turn on red."""
    PERMISSIVE = 2
    """Green, giving way to others."""
    PROTECTED = 3


class Display(NamedTuple):
    """What a light shows at one moment, by link."""

    service: Sequence[Service]
    open_s: Sequence[float]
    """How long each link has let vehicles pass; 0 while it is closed."""


_SERVICE_OF_LETTER = {
    **dict.fromkeys(PROTECTED, Service.PROTECTED),
    **dict.fromkeys(PERMISSIVE, Service.PERMISSIVE),
    "s": Service.AFTER_STOP,
}


@cache
def service_of(state: str) -> tuple[Service, ...]:
    """How a state serves each link."""
    return tuple(_SERVICE_OF_LETTER.get(letter, Service.CLOSED) for letter in state)


def is_dark(state: str) -> bool:
    """Whether the light shows nothing, so that the junction's own right of way holds."""
    return set(state) <= set("oO")


@dataclass(frozen=True)
class Phase:
    """One line of a program."""

    state: str
    duration_s: float
    min_s: float | None = None
    """`minDur`, where the program declares it."""
    max_s: float | None = None
    next: tuple[int, ...] = ()
    index: int | None = None
    """Its index in the program that SUMO runs; None for a phase derived from NEMA rings."""
    is_stage: bool = False
    """It counts as a stage however short it is, as a pair of NEMA phases does."""

    @property
    def stretches(self) -> bool:
        """Whether traffic can extend it beyond its minimum."""
        return self.min_s is not None and (self.max_s or self.duration_s) > self.min_s


class LinkTimes(NamedTuple):
    """The times that a program declares for one link, rather than for a phase."""

    min_green_s: float = 0.0
    max_green_s: float | None = None
    clearance_s: float | None = None
    """From the end of its green to any conflicting one, as NEMA's yellow and red."""


@dataclass(frozen=True)
class Program:
    """The existing plan of a light."""

    phases: tuple[Phase, ...]
    type: str = "static"
    """One of "static", "actuated", "delay_based" and "NEMA"."""
    link_times: tuple[LinkTimes, ...] = ()
    """One for each link, or none at all."""

    def times_of(self, link: int) -> LinkTimes:
        """Return the times that the program declares for a link."""
        return self.link_times[link] if self.link_times else LinkTimes()

    def longest_s(self, phase: Phase) -> float:
        """Return the longest time for which the program can show a phase."""
        if self.type == "static" or (phase.max_s is None and phase.min_s is None):
            return phase.duration_s
        return math.inf if phase.max_s is None else phase.max_s


class Uncontrollable(Exception):
    """The light must keep its existing plan. The message says why."""


@lru_cache(maxsize=4096)
def greens(state: str) -> frozenset[int]:
    """The links that have green."""
    return frozenset(link for link, letter in enumerate(state) if letter in GREEN)


def without(state: str, links: Container[int]) -> str:
    """A state with these links at red."""
    return "".join("r" if link in links else letter for link, letter in enumerate(state))


def rank(letter: str) -> int:
    """2 for a protected green, 1 for a permissive one, 0 for anything else."""
    return (letter in GREEN) + (letter in PROTECTED)


def shortest_path(successors: Sequence[Sequence[int]], start: int, goal: int) -> list[int]:
    """The nodes after `start` up to `goal`; empty if it is `start` or out of reach."""
    paths: dict[int, list[int]] = {start: []}
    queue = deque([start])
    while queue and goal not in paths:
        node = queue.popleft()
        for successor in successors[node]:
            if successor not in paths:
                paths[successor] = [*paths[node], successor]
                queue.append(successor)
    return paths.get(goal, [])


def cyclic_pairs(cycle: Sequence[_T]) -> Iterable[tuple[_T, _T]]:
    """Pair each item with the next, and the last with the first."""
    return pairwise([*cycle, *cycle[:1]])


def as_cycle(program: Sequence[Phase]) -> tuple[Phase, ...]:
    """Unroll a program into one cycle that takes every branch of `next`. Equal neighbours join."""
    walk = [program[index] for index in _round_trip(program)]
    while walk[0].state == walk[-1].state and any(p.state != walk[0].state for p in walk):
        walk.insert(0, walk.pop())
    return tuple(_joined(list(run)) for _, run in groupby(walk, lambda phase: phase.state))


def usual_cycle(program: Sequence[Phase]) -> list[int]:
    """List the phases reached by always taking the first `next`, without any start-up phases."""
    successors, visited = _successors(program), [0]
    while (phase := successors[visited[-1]][0]) not in visited:
        visited.append(phase)
    return visited[visited.index(phase) :]


def aspect(state: str, links: Iterable[int]) -> str:
    """Return the most permissive signal on any of these links: "green", "yellow" or "red"."""
    letters = {state[link] for link in links}
    return "green" if letters & set(GREEN) else "yellow" if letters & set(YELLOW) else "red"


def _successors(program: Sequence[Phase]) -> list[list[int]]:
    return [
        [n for n in phase.next if 0 <= n < len(program)] or [(index + 1) % len(program)]
        for index, phase in enumerate(program)
    ]


def _round_trip(program: Sequence[Phase]) -> list[int]:
    successors, walk = _successors(program), usual_cycle(program)
    start = walk[0]
    for node in range(len(program)):
        for successor in successors[node]:
            if (node, successor) not in cyclic_pairs(walk):
                there = [start, *shortest_path(successors, start, node)]
                back = [successor, *shortest_path(successors, successor, start)]
                if there[-1] == node and back[-1] == start:
                    walk += there + back[:-1]
    return walk


def _joined(run: list[Phase]) -> Phase:
    declared = [phase.min_s for phase in run if phase.min_s is not None]
    bounded = any(phase.max_s is not None for phase in run)
    return replace(
        run[0],
        duration_s=sum(phase.duration_s for phase in run),
        min_s=sum(declared) if declared else None,
        max_s=sum(phase.max_s or phase.duration_s for phase in run) if bounded else None,
        next=(),
    )
