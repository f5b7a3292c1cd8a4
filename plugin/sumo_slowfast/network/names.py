"""An engineer's words for a junction: streets, compass directions, turns and signal groups."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from itertools import count, islice, product
from pathlib import Path
from string import ascii_uppercase
from typing import NamedTuple

from sumo_slowfast.network.graph import Point, edge_of, is_inner
from sumo_slowfast.network.netfiles import read_map
from sumo_slowfast.signals.model.light import Connection, Light, Stage
from sumo_slowfast.signals.model.phases import Service

TURNS = {"l": "left", "L": "left", "s": "through", "r": "right", "R": "right"}
"""By the letter of a connection's direction. All others are U-turns."""
_TURN_ORDER = ("U-turn", "left", "through", "right")
_SIDES = ("north", "northeast", "east", "southeast", "south", "southwest", "west", "northwest")
_APPROACH_M = 30.0
"""An approach is named for its course over this distance, not for its last bend."""
_SOLE_USERS = {"bicycle": "cyclists", "tram": "trams", "rail_urban": "trams", "bus": "buses"}
_MANNERS = {Service.PERMISSIVE: " (yields)", Service.AFTER_STOP: " (after stop)"}


def heading_deg(shape: Sequence[Point]) -> float:
    """The course on which a lane comes to its end, clockwise from north."""
    end = shape[-1]
    start = next((it for it in reversed(shape) if math.dist(it, end) >= _APPROACH_M), shape[0])
    return math.degrees(math.atan2(end[0] - start[0], end[1] - start[1])) % 360


def compass(degrees: float, points: int = 4) -> str:
    """The nearest of 4 or 8 points, such as "north"."""
    return _SIDES[round(degrees * points / 360) % points * (8 // points)]


def bound(shape: Sequence[Point], points: int = 4) -> str:
    """The direction of travel at a lane's end, such as "northbound"."""
    return f"{compass(heading_deg(shape), points)}bound"


def turn_name(direction: str) -> str:
    """The word for SUMO's letter: "left", "through", "right" or "U-turn"."""
    return TURNS.get(direction, "through" if direction in ("", "invalid") else "U-turn")


def junction_name(streets: Iterable[str], fallback: str) -> str:
    """Such as "Main St / Oak Ave", or `fallback` if no street has a name."""
    return " / ".join(sorted(set(filter(None, streets)))) or fallback


def group_labels(light: Light) -> list[str]:
    """A to Z, then AA and so on, since stages and links have the numbers."""
    words = ("".join(it) for size in count(1) for it in product(ascii_uppercase, repeat=size))
    return list(islice(words, len(light.groups)))


class Way(NamedTuple):
    """One connection in words."""

    link: int
    street: str
    """The name of the street it comes from or crosses, or else the edge's id."""
    direction: str
    """Such as "northbound"; for a crossing, such as "north side"."""
    turn: str
    """Empty for a crossing."""
    users: str = ""
    """Such as "cyclists", where the lane is theirs alone."""
    is_second_line: bool = False


class StreetNames:
    """Names for the lights of one network."""

    def __init__(self, net_file: Path) -> None:
        self._map = read_map(net_file)

    def junction(self, light: Light) -> str:
        """The streets that meet at a light, or else its id."""
        return junction_name(
            (self._map.street[edge_of(it.from_lane)] for it in light.connections), light.id
        )

    def ways(self, light: Light) -> list[Way]:
        """One for each of the light's connections."""
        entries = {it.via_lane: it for it in light.connections if it.via_lane}
        edges = {edge_of(it.from_lane) for it in light.connections if not is_inner(it.from_lane)}
        # Eight points only where four would give two approaches one name.
        names = {(self._street(edge), bound(self._map.middle_line(edge))) for edge in edges}
        points = 4 if len(names) == len(edges) else 8
        return [
            self._crossing(it) if it.is_crossing else self._movement(it, entries, points)
            for it in light.connections
        ]

    def _movement(self, own: Connection, entries: dict[str, Connection], points: int) -> Way:
        graph, entry = self._map, entries.get(own.from_lane, own)
        lane, edge = entry.from_lane, edge_of(entry.from_lane)
        classes = () if graph.allows(lane, "passenger") else _SOLE_USERS
        users = dict.fromkeys(_SOLE_USERS[it] for it in classes if graph.allows(lane, it))
        direction, turn = bound(graph.middle_line(edge), points), turn_name(graph.direction(entry))
        return Way(
            own.link, self._street(edge), direction, turn, " and ".join(users), entry is not own
        )

    def _crossing(self, way: Connection) -> Way:
        graph, edge = self._map, edge_of(way.to_lane)
        road = min(graph.crossed_edges[edge], key=lambda it: not graph.street[it], default=None)
        if not road:
            return Way(way.link, edge, "", "")
        inwards = graph.middle_line(road)[
            :: 1 if graph.end_junction[road] == graph.end_junction[edge] else -1
        ]
        return Way(way.link, self._street(road), f"{compass(heading_deg(inwards) + 180)} side", "")

    def _street(self, edge: str) -> str:
        return self._map.street[edge] or edge


def described(ways: Iterable[Way], links: Collection[int], stage: Stage | None = None) -> list[str]:
    """Some links in words, a phrase for each street; with how a `stage` serves them, if given.

    For instance "Main St northbound and southbound: left (yields), through".
    """
    turns: dict[tuple[str, str, str], dict[str, None]] = defaultdict(dict)
    for way in sorted((it for it in ways if it.link in links), key=_in_reading_order):
        manner = _MANNERS.get(stage.service[way.link], "") if stage and way.turn else ""
        turn = f"{way.turn}{' at the second stop line' * way.is_second_line}{manner}"
        turns[way.street, way.users, way.direction][turn] = None
    directions = defaultdict(list)
    for (street, users, direction), its_turns in turns.items():
        directions[street, users, ", ".join(its_turns)].append(direction)
    return [
        f"{street} {' and '.join(its)}{f', {users}' * bool(users)}: {movements}"
        if movements
        else f"pedestrians across {street}, {' and '.join(its)}".rstrip(", ")
        for (street, users, movements), its in directions.items()
    ]


def _in_reading_order(way: Way) -> tuple[bool, str, str, str, int]:
    rank = _TURN_ORDER.index(way.turn) if way.turn else 0
    return not way.turn, way.street, way.users, way.direction, rank
