"""Signal groups: the links of a light that always switch together.

What the network says about a light's links.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sumo_slowfast.signals.model.phases import GREEN, YELLOW, Service, service_of


class InnerLine(NamedTuple):
    """A further stop line of the same light, to which a link's traffic comes next."""

    link: int
    is_in_junction: bool = False
    """A second stop line: whoever waits there stands in the way of the link's foes."""


@dataclass(frozen=True)
class LinkGeometry:
    """Where one link lies among the others."""

    foes: frozenset[int] = frozenset()
    """Links whose paths cross or merge with its own."""
    yields_to: frozenset[int] = frozenset()
    """The foes that have the right of way when both show the same green."""
    same_road: frozenset[int] = frozenset()
    """Links that come from the same road."""
    speed_mps: float = 13.89
    path_m: float = 0.0
    """The length of its vehicles' longest way through the junction."""
    crossing_m: float = 0.0
    """The length of the crossing; 0 unless the link is for pedestrians alone."""
    cycling_m: tuple[tuple[int, float], ...] = ()
    """For a link of cyclists alone: each foe, and how far they ride until they are past it."""
    feeds: tuple[InnerLine, ...] = ()
    is_used: bool = True
    """False for a letter that drives no connection."""


@dataclass(frozen=True)
class SignalGroup:
    """Links that always switch together. Some may be protected while others give way."""

    links: tuple[int, ...]
    is_crossing: bool
    """It is for pedestrians."""

    def service(self, state: str) -> Service:
        """The best service that a state gives any of its links."""
        return max(service_of(state)[link] for link in self.links)

    def letters(self, state: str) -> str:
        """Its part of a state."""
        return "".join(state[link] for link in self.links)


def find_groups(states: Sequence[str], geometry: Sequence[LinkGeometry]) -> tuple[SignalGroup, ...]:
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
