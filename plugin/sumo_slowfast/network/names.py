"""An engineer's words for a junction: streets, compass directions, turns and signal groups."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from itertools import count, islice, product
from pathlib import Path
from string import ascii_uppercase
from typing import NamedTuple

from sumo_slowfast.network.crossings import crossed_arm
from sumo_slowfast.network.graph import Point, RoadGraph, edge_of, heading_deg, is_inner, movements
from sumo_slowfast.network.netfiles import read_map
from sumo_slowfast.signals.model.light import Connection, Light, Stage
from sumo_slowfast.signals.model.phases import Service

TURN_ORDER = ("U-turn", "left", "through", "right")
_TURNS = {"l": "left", "L": "left", "s": "through", "r": "right", "R": "right"}
_SIDES = ("north", "northeast", "east", "southeast", "south", "southwest", "west", "northwest")
_SOLE_USERS = {"bicycle": "cyclists", "tram": "trams", "rail_urban": "trams", "bus": "buses"}
_MANNERS = {Service.PERMISSIVE: " (yields)", Service.AFTER_STOP: " (after stop)"}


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


class Bearing(NamedTuple):
    """How a movement arrives at a light. A crossing has the street and heading of its arm."""

    edge: str
    street: str
    heading_deg: float
    is_crossing: bool


def bound(shape: Sequence[Point]) -> str:
    """The direction of travel at the end of a road with no light, such as "northbound"."""
    return f"{_compass(heading_deg(shape), 4)}bound"


def clockwise(degrees: float) -> float:
    """A key that sorts headings clockwise, beginning with all those called northbound."""
    return (degrees + 45) % 360


def directions(bearings: Iterable[Bearing]) -> dict[str, str]:
    """By edge, one light's approaches, such as "northbound", and its crossings' sides: "south".

    The compass has four points, or eight if that tells more of one street's edges apart.
    """
    firsts: dict[str, Bearing] = {}
    for each in sorted(bearings, key=lambda it: clockwise(it.heading_deg)):
        firsts.setdefault(each.edge, each)

    def name(it: Bearing, points: int) -> str:
        return (
            _compass(it.heading_deg + 180, points)
            if it.is_crossing
            else f"{_compass(it.heading_deg, points)}bound"
        )

    points = max((4, 8), key=lambda n: len({(it.street, name(it, n)) for it in firsts.values()}))
    return {edge: name(each, points) for edge, each in firsts.items()}


def directions_at(graph: RoadGraph, connections: Sequence[Connection]) -> dict[str, str]:
    """The `directions` of a light's approaches, crossings and second stop lines."""
    bearings = []
    for way, *_ in movements(connections):
        edge, degrees = edge_of(way.from_lane), heading_deg(graph.shape[way.from_lane])
        bearings.append(Bearing(edge, graph.street[edge], degrees, False))
    for lane in {way.to_lane for way in connections if way.is_crossing}:
        edge, degrees, *_ = crossed_arm(graph, connections, lane)
        bearings.append(Bearing(edge_of(lane), edge and graph.street[edge], degrees, True))
    inner = (it.from_lane for it in connections if is_inner(it.from_lane) and not it.is_crossing)
    return {edge_of(lane): bound(graph.shape[lane]) for lane in inner} | directions(bearings)


def turn_name(direction: str) -> str:
    """The word for SUMO's letter: "left", "through", "right" or "U-turn"."""
    return _TURNS.get(direction, "through" if direction in ("", "invalid") else "U-turn")


def junction_name(streets: Iterable[str], fallback: str) -> str:
    """Such as "Main St / Oak Ave", or `fallback` if no street has a name."""
    return " / ".join(sorted(set(filter(None, streets)))) or fallback


def group_labels(light: Light) -> list[str]:
    """A to Z, then AA and so on, since stages and links have the numbers."""
    words = ("".join(it) for size in count(1) for it in product(ascii_uppercase, repeat=size))
    return list(islice(words, len(light.groups)))


class StreetNames:
    """Names for the lights of one network."""

    def __init__(self, net_file: Path) -> None:
        self._map = read_map(net_file)

    def junction(self, light: Light) -> str:
        """The streets that meet at a light, or else its id."""
        return junction_name(
            (self._map.street[edge_of(it.from_lane)] for it in light.connections), light.id
        )

    def ways(self, light: Light, unnamed: str = "") -> list[Way]:
        """One for each of the light's connections. A street with no name is called `unnamed`."""

        def street(edge: str) -> str:
            return self._map.street[edge] or unnamed or edge

        entries = {it.via_lane: it for it in light.connections if it.via_lane}
        named, found = directions_at(self._map, light.connections), []
        for way in light.connections:
            if way.is_crossing:
                side = f"{named[edge_of(way.to_lane)]} side"
                found.append(Way(way.link, street(self._crossed(light, way.to_lane)), side, ""))
                continue
            entry = entries.get(way.from_lane, way)
            edge, turn = edge_of(entry.from_lane), turn_name(self._map.direction(entry))
            users = self._sole_users(entry.from_lane)
            found.append(Way(way.link, street(edge), named[edge], turn, users, entry is not way))
        return found

    def _sole_users(self, lane: str) -> str:
        classes = () if self._map.allows(lane, "passenger") else _SOLE_USERS
        return " and ".join(
            dict.fromkeys(_SOLE_USERS[it] for it in classes if self._map.allows(lane, it))
        )

    def _crossed(self, light: Light, crossing: str) -> str:
        """One of the edges declared as crossed, a named one if any. For a diagonal, its arm."""
        net, arm = self._map, crossed_arm(self._map, light.connections, crossing)
        edges = net.crossed_edges[edge_of(crossing)]
        if arm.edge and arm.edge not in edges and len(edges) > 2:
            return arm.edge
        return min(edges, key=lambda it: not net.street[it], default=edge_of(crossing))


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
        else f"pedestrians across {street}, {' and '.join(its)}"
        for (street, users, movements), its in directions.items()
    ]


def _compass(degrees: float, points: int) -> str:
    return _SIDES[round(degrees * points / 360) % points * (8 // points)]


def _in_reading_order(way: Way) -> tuple[bool, str, str, str, int]:
    rank = TURN_ORDER.index(way.turn) if way.turn else 0
    return not way.turn, way.street, way.users, way.direction, rank
