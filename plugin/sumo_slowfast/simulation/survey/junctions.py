"""The movements and crossings of the chosen lights: their lanes, their lie and their storage."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

from sumo_slowfast.network.names import heading_deg
from sumo_slowfast.signals.model.light import Connection, Light
from sumo_slowfast.simulation.connection import Point, Sumo, controlled_links, lane_links

CROSSING = "crossing"
"""In place of SUMO's letter for a turn."""
_REMEMBERED_ROUTES = 500
_STRAIGHT, _TURNING_ROUND = "s", ("t", "T")


@dataclass(frozen=True)
class Site:
    """A movement, or a crossing, which has its own edge for `from_edge` and no `to_edge`."""

    light: str
    from_edge: str
    to_edge: str
    street: str
    """The one that vehicles come from, or that pedestrians cross."""
    to_street: str
    direction: str
    """SUMO's letter for the turn, or `CROSSING`."""
    heading_deg: float
    """On arrival, clockwise from north. A crossing has that of the traffic arriving on its arm."""
    exit_heading_deg: float
    links: list[int]
    lanes: list[str]
    last_edge_m: float
    """The length of `from_edge`."""
    inside_m: float
    """From the stop line to the exit."""
    storage_m: float | None
    place: list[float]
    """Of the stop line, or of the middle of the crossing."""
    has_free_lane: bool = False
    """Cars can make it from a lane without a signal, so its greens say little."""


def read_sites(sumo: Sumo, lights: Sequence[Light]) -> list[Site]:
    """Those of these lights, movements before crossings."""
    roads = _Roads(sumo)
    sites: list[Site] = []
    for light in lights:
        by_edges, by_crossing = defaultdict(list), defaultdict(list)
        for way in light.connections:
            if way.is_crossing:
                by_crossing[roads.edge(way.to_lane)].append(way)
            elif not way.from_lane.startswith(":"):
                by_edges[roads.edge(way.from_lane), roads.edge(way.to_lane)].append(way)
        movements = [_movement(sumo, roads, light.id, ways) for ways in by_edges.values()]
        sites += movements
        sites += [_crossing(sumo, light.id, ways, movements) for ways in by_crossing.values()]
    return sites


class Turn(NamedTuple):
    """A movement on a vehicle's route."""

    position: int
    site: int
    other_light: str | None
    """The exit of the last light on the way to it that is not chosen."""
    comes_again: bool
    """The route returns to its approach later."""


class Itineraries:
    """Finds the chosen lights' movements on routes."""

    def __init__(self, sumo: Sumo, sites: Sequence[Site]) -> None:
        self._site_of = {(it.from_edge, it.to_edge): index for index, it in enumerate(sites)}
        self._other_lights = _signalled_turns(sumo) - self._site_of.keys()
        self._found = lru_cache(_REMEMBERED_ROUTES)(self._find)

    def turns(self, edges: tuple[str, ...], position: int) -> list[Turn]:
        """From this position on, with the first one last."""
        return self._found(edges, position)[::-1]

    def _find(self, edges: tuple[str, ...], position: int) -> list[Turn]:
        turns, other = [], None
        for index, pair in enumerate(pairwise(edges[position:]), position):
            if (site := self._site_of.get(pair)) is not None:
                turns.append(Turn(index, site, other, pair[0] in edges[index + 1 :]))
                other = None
            elif pair in self._other_lights:
                other = pair[1]
        return turns


def _signalled_turns(sumo: Sumo) -> set[tuple[str, str]]:
    """The edges from and to which each light's connections lead, chosen or not."""
    edge = sumo.lane.getEdgeID
    return {
        (edge(way.from_lane), edge(way.to_lane))
        for light in sumo.trafficlight.getIDList()
        for way in controlled_links(sumo, light)
    }


class _Roads:
    """Looks upstream from a stop line, and no further into the network than it must."""

    def __init__(self, sumo: Sumo) -> None:
        self._sumo = sumo
        self.edge = cache(sumo.lane.getEdgeID)
        self.links = cache(lambda lane: lane_links(sumo, lane))
        self._entries = cache(self._entries_of)
        self._signalled = {source for source, _ in _signalled_turns(sumo)}

    def inside_m(self, via_lane: str) -> float:
        """The way across a junction that begins with this lane."""
        if not via_lane:
            return 0.0
        rest_m = sum(self.inside_m(link.via_lane) for link in self.links(via_lane)[:1])
        return self._sumo.lane.getLength(via_lane) + rest_m

    def car_lanes(self, from_edge: str, to_edge: str) -> set[str]:
        """The lanes from which cars can make a movement."""
        return {
            lane
            for lane in self._lanes(from_edge)
            if any(self.edge(link.to_lane) == to_edge for link in self.links(lane))
            if "passenger" in (self._sumo.lane.getAllowed(lane) or ["passenger"])
        }

    def storage_m(self, stop_lanes: Sequence[str]) -> float:
        """A turning pocket's length, or the road back to the light before or to its start."""
        lanes, edge = set(stop_lanes), self.edge(stop_lanes[0])
        in_pocket = self._may_be_pocket(edge, lanes)
        length_m, seen = self._sumo.lane.getLength(stop_lanes[0]), {edge}
        while entries := self._entries(edge):
            source, inside_m = self.edge(entries[0][0]), self.inside_m(entries[0][2])
            feeders = {start for start, end, _ in entries if end in lanes}
            shared = any(start in feeders and end not in lanes for start, end, _ in entries)
            if source in self._signalled or source in seen:
                break
            if in_pocket and (shared or not feeders):
                return length_m + inside_m
            length_m += inside_m + self._sumo.lane.getLength(entries[0][0])
            lanes, edge = feeders, source
            seen.add(edge)
        return length_m

    def _may_be_pocket(self, edge: str, lanes: set[str]) -> bool:
        """The road itself runs on in its through lanes, or, with none, in the kerb lane."""
        driven = [lane for lane in self._lanes(edge) if self._turns(lane)]
        through = [lane for lane in driven if _STRAIGHT in self._turns(lane)]
        return lanes.isdisjoint(through or driven[:1])

    def _turns(self, lane: str) -> set[str]:
        return {it.direction for it in self.links(lane) if not it.to_lane.startswith(":")}

    def _lanes(self, edge: str) -> Iterator[str]:
        return (f"{edge}_{index}" for index in range(self._sumo.edge.getLaneNumber(edge)))

    def _entries_of(self, edge: str) -> list[tuple[str, str, str]]:
        """From, to and via lanes of the road that runs on into this edge, if one does."""
        by_source, straight = defaultdict(list), []
        for source in self._sumo.junction.getIncomingEdges(self._sumo.edge.getFromJunction(edge)):
            for lane in () if source.startswith(":") else self._lanes(source):
                for link in self.links(lane):
                    if self.edge(link.to_lane) == edge and link.direction not in _TURNING_ROUND:
                        by_source[source].append((lane, link.to_lane, link.via_lane))
                        straight += [source] * (link.direction == _STRAIGHT)
        if straight:
            return by_source[max(straight, key=straight.count)]
        return next(iter(by_source.values())) if len(by_source) == 1 else []


def _movement(sumo: Sumo, roads: _Roads, light: str, ways: Sequence[Connection]) -> Site:
    first = ways[0]
    lanes = list(dict.fromkeys(way.from_lane for way in ways))
    from_edge, to_edge = roads.edge(first.from_lane), roads.edge(first.to_lane)
    shape = sumo.lane.getShape(first.from_lane)
    link = next(it for it in roads.links(first.from_lane) if it.to_lane == first.to_lane)
    return Site(
        light=light,
        from_edge=from_edge,
        to_edge=to_edge,
        street=sumo.edge.getStreetName(from_edge),
        to_street=sumo.edge.getStreetName(to_edge),
        direction=link.direction,
        heading_deg=_course_deg(shape),
        exit_heading_deg=(_course_deg(sumo.lane.getShape(first.to_lane)[::-1]) + 180) % 360,
        links=sorted({way.link for way in ways}),
        lanes=lanes,
        last_edge_m=sumo.lane.getLength(first.from_lane),
        inside_m=round(roads.inside_m(first.via_lane), 1),
        storage_m=round(roads.storage_m(lanes), 1),
        place=[round(each, 1) for each in shape[-1]],
        has_free_lane=not roads.car_lanes(from_edge, to_edge).issubset(lanes),
    )


def _crossing(
    sumo: Sumo, light: str, ways: Sequence[Connection], movements: Sequence[Site]
) -> Site:
    """It lies across the arm that is nearest and most nearly at right angles to it."""
    lane = ways[0].to_lane
    shape = sumo.lane.getShape(lane)
    middle = [round((start + end) / 2, 1) for start, end in zip(shape[0], shape[-1], strict=True)]
    along_deg = _course_deg(shape)
    arms = [(it.street, it.heading_deg, (it.place[0], it.place[1])) for it in movements]
    for it in movements:
        start = sumo.lane.getShape(f"{it.to_edge}_0")[0]
        arms.append((it.to_street, (it.exit_heading_deg + 180) % 360, start))

    def misfit(arm: tuple[str, float, Point]) -> float:
        return math.dist(middle, arm[2]) * (1 + 3 * abs(math.cos(math.radians(arm[1] - along_deg))))

    street, arm_deg, _ = min(arms, key=misfit, default=("", (along_deg + 90) % 360, shape[0]))
    return Site(
        light=light,
        from_edge=sumo.lane.getEdgeID(lane),
        to_edge="",
        street=street,
        to_street="",
        direction=CROSSING,
        heading_deg=arm_deg,
        exit_heading_deg=along_deg,
        links=sorted({way.link for way in ways}),
        lanes=[lane],
        last_edge_m=sumo.lane.getLength(lane),
        inside_m=0.0,
        storage_m=None,
        place=middle,
    )


def _course_deg(shape: Sequence[Point]) -> float:
    """At the end of a shape."""
    return float(round(heading_deg(shape)) % 360)
