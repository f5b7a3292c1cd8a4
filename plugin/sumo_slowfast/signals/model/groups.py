"""What is known about a light's links: their geometry, their signal groups and their rules."""

from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

from sumo_slowfast.signals.model.phases import Service, service_of


class InnerLine(NamedTuple):
    """The next stop line that a link's traffic reaches, where the same light controls it."""

    link: int
    is_in_junction: bool = False
    """It is a second stop line inside the junction, where a queue blocks the link's foes."""


@dataclass(frozen=True)
class LinkGeometry:
    """How one link's path relates to those of the others."""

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
    """For a bicycle-only link: each foe, with the distance that a cyclist rides to clear it."""
    feeds: tuple[InnerLine, ...] = ()
    is_used: bool = True
    """False for a letter that drives no connection."""


@dataclass(frozen=True)
class SignalGroup:
    """Links that always switch together. Some may be protected while others give way."""

    links: tuple[int, ...]
    is_crossing: bool

    def service(self, state: str) -> Service:
        """The best service that a state gives any of its links."""
        return max(service_of(state)[link] for link in self.links)

    def letters(self, state: str) -> str:
        """Return the group's letters in a state."""
        return "".join(state[link] for link in self.links)


@dataclass(frozen=True, eq=False)
class LinkRules:
    """What must hold when a link's green begins or ends. A signal group's links share their times.

    Each dictionary is keyed by the other link, and is empty if this link never changes.
    """

    foes: frozenset[int]
    """Links whose paths cross its own. Others conflict because the program keeps them apart."""
    yields_to: frozenset[int]
    """The foes that have the right of way when both show the same green."""
    is_crossing: bool
    group: frozenset[int]
    """The links that switch with it, itself included."""
    best_green: str
    """The most permissive letter that the program shows on it."""
    oncoming: frozenset[int] = frozenset()
    """The flows that it gives way to. They must end with its permissive green (yellow trap)."""
    must_clear: bool = False
    """Its vehicles must leave the junction, having no second stop line to wait at."""
    max_green_s: float | None = None
    """The longest green that the program declares for it, however many stages that spans."""
    ends_early: bool = False
    """Its green ends as soon as it can in a change, and not as late."""
    yellow_s: float = 0.0
    """The program's longest yellow for it, or else a calculated one; 0 for pedestrians."""
    shortest_yellow_s: float = 0.0
    """The program's shortest. What an intergreen has beyond this counts as its all-red."""
    needed_yellow_s: float = 0.0
    """What its speed limit calls for; 0 if no vehicle uses it."""
    yellow_supplied: bool = False
    red_yellow_s: float = 0.0
    intergreen_s: dict[int, float] = field(default_factory=dict)
    """From the end of its green to the start of each conflicting one."""
    to_protected_s: dict[int, float] = field(default_factory=dict)
    """From the end of its green to the start of each conflicting protected green."""
    gives_way_unwarned: bool = False
    """The program takes it from protected to permissive without a yellow between."""
    give_way_s: dict[int, float] = field(default_factory=dict)
    """From losing its protection, while it stays green, to the start of each foe."""
    outlasted_s: dict[int, float] = field(default_factory=dict)
    """Internal clearance: how long the greens at its inner stop lines go on after its own."""
    released_by_s: dict[int, float] = field(default_factory=dict)
    """The green that each second stop line needs before this link's foes may start."""


@lru_cache(maxsize=4096)  # So lights that are alike go on sharing their rules.
def with_yellow(rules: LinkRules, yellow_s: float) -> LinkRules:
    """A vehicle link's rules with another yellow. The all-red after it stays as long as it was."""
    if rules.is_crossing or not rules.yellow_s:
        return rules

    def moved(times_s: dict[int, float]) -> dict[int, float]:
        return {k: max(0.0, it + yellow_s - rules.shortest_yellow_s) for k, it in times_s.items()}

    return replace(
        rules,
        yellow_s=yellow_s,
        shortest_yellow_s=yellow_s,
        intergreen_s=moved(rules.intergreen_s),
        to_protected_s=moved(rules.to_protected_s),
    )
