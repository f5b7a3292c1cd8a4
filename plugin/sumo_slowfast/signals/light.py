"""A traffic light as plain data.

A *link* is one letter of the light's state, known by its index. It may drive several
*connections*, each from one lane to another. A *stage* is a set of links that have green together.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Connection:
    """One way through the junction, and the link whose signal it obeys."""

    link: int
    from_lane: str
    to_lane: str
    via_lane: str
    """The first lane inside the junction; empty for a crossing or a net with no such lanes."""
    is_crossing: bool
    """Walkers use it: `from_lane` is a walking area and `to_lane` the crossing."""


@dataclass(frozen=True)
class Stage:
    """A state that a controller may ask for and hold."""

    state: str
    """SUMO's letters: `G` protected, `g` permissive, `s` stop and then go, `r` red."""
    min_green_s: float
    """What the program demands of this stage; 0 where it declares nothing."""
    program_green_s: float
    """How long the light's own program shows it."""


@dataclass(frozen=True, eq=False)
class Light:
    """What a light's own program and the network say about it."""

    id: str
    connections: tuple[Connection, ...]
    stages: tuple[Stage, ...]
    """In the program's order."""
    change_s: tuple[tuple[float, ...], ...]
    """`change_s[a][b]`: seconds from leaving stage `a` until stage `b` shows in full."""
    notes: tuple[str, ...] = ()
    """What the user should be told, such as a yellow that had to be supplied."""
