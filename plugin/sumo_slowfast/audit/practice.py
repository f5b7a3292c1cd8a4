"""What a program does, whatever its type: the measure for all that is shown in its place.

What SUMO's letters allow.
"""

import math
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple, TypeVar

# A dark signal lets traffic through too: `O` with the right of way, `o` without.
PROTECTED = "GO"
PERMISSIVE = "go"
GREEN = PROTECTED + PERMISSIVE
YELLOW = "yY"
RED_YELLOW = "u"
STOP_THEN_GO = "s"
LETTERS = GREEN + YELLOW + RED_YELLOW + STOP_THEN_GO + "r"


class Aspect(NamedTuple):
    """A link's green, or its protection. A link that shows `G` has both."""

    link: int
    protected: bool = False


@lru_cache(maxsize=4096)
def lit(state: str) -> frozenset[Aspect]:
    """The aspects that a state shows."""
    greens = [Aspect(link) for link, letter in enumerate(state) if letter in GREEN]
    return frozenset(greens + [Aspect(k, True) for k, _ in greens if state[k] in PROTECTED])


def is_steady(state: str) -> bool:
    """Whether a state could be held: it has a green, and announces no change."""
    return bool(lit(state)) and set(state).isdisjoint(YELLOW + RED_YELLOW)


DEFAULT_MIN_GREEN_S = 5.0
_Key = TypeVar("_Key")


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
    """How much of it gives green to others; infinite if traffic can stretch it."""

    @property
    def is_straight(self) -> bool:
        """Nobody else has a turn meanwhile, so the time is there for clearing."""
        return self.serving_s < DEFAULT_MIN_GREEN_S


@dataclass
class Practice:
    """Times are the least that the program can show."""

    states: set[str] = field(default_factory=set)
    stages: dict[str, Stage] = field(default_factory=dict)
    yellows_s: dict[int, float] = field(default_factory=dict)
    """For the links that get one."""
    red_yellows_s: dict[int, float] = field(default_factory=dict)
    """For the links that get one before every green."""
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
    least_s: dict[Aspect, float] = field(default_factory=dict)
    """Minimum greens that are declared for a link rather than a stage."""
    most_s: dict[int, float] = field(default_factory=dict)


def lower(times_s: dict[_Key, float], key: _Key, time_s: float) -> None:
    """Keep the least time that has been seen for a key."""
    times_s[key] = min(time_s, times_s.get(key, math.inf))
