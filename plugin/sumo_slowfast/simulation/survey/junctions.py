"""The movements and crossings of the chosen lights, and where routes pass through them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from sumo_slowfast.network.crossings import crossed_arm
from sumo_slowfast.network.graph import RoadGraph, edge_of, heading_deg, movements
from sumo_slowfast.signals.model.light import Connection, Light
from sumo_slowfast.simulation.connection import Sumo
from sumo_slowfast.simulation.survey.roads import read_graph

CROSSING = "crossing"
"""In place of SUMO's letter for a turn."""
_REMEMBERED_ROUTES = 500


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
    """The sites of each light in turn, movements before crossings."""
    graph = read_graph(sumo)
    sites: list[Site] = []
    for light in lights:
        crossings = dict.fromkeys(way.to_lane for way in light.connections if way.is_crossing)
        sites += [_movement(graph, light.id, ways) for ways in movements(light.connections)]
        sites += [_crossing(graph, light, lane) for lane in crossings]
    return sites


class Turn(NamedTuple):
    """A movement on a vehicle's route."""

    position: int
    site: int
    other_light: str | None
    """The edge by which the route left the last unchosen light since the movement before."""
    comes_again: bool
    """The route returns to its approach later."""


class Itineraries:
    """Finds the chosen lights' movements on routes."""

    def __init__(self, sumo: Sumo, sites: Sequence[Site]) -> None:
        self._site_of = {(it.from_edge, it.to_edge): index for index, it in enumerate(sites)}
        self._other_lights = read_graph(sumo).signalled_turns - self._site_of.keys()
        self._found = lru_cache(_REMEMBERED_ROUTES)(self._find)

    def turns(self, edges: tuple[str, ...], position: int) -> list[Turn]:
        """The movements on a route from this position on, in reverse order."""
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


def _movement(graph: RoadGraph, light: str, ways: Sequence[Connection]) -> Site:
    first = ways[0]
    lanes = list(dict.fromkeys(way.from_lane for way in ways))
    from_edge, to_edge = edge_of(first.from_lane), edge_of(first.to_lane)
    shape = graph.shape[first.from_lane]
    links = [it for it in graph.links_from(from_edge) if edge_of(it.to_lane) == to_edge]
    car_lanes = {it.from_lane for it in links if graph.allows(it.from_lane, "passenger")}
    return Site(
        light=light,
        from_edge=from_edge,
        to_edge=to_edge,
        street=graph.street[from_edge],
        to_street=graph.street[to_edge],
        direction=graph.direction(first),
        heading_deg=heading_deg(shape),
        exit_heading_deg=(heading_deg(graph.shape[first.to_lane][::-1]) + 180) % 360,
        links=sorted({way.link for way in ways}),
        lanes=lanes,
        last_edge_m=graph.length_m[first.from_lane],
        inside_m=round(graph.inner_m(first.via_lane), 1),
        storage_m=round(graph.storage_m(lanes), 1),
        place=[round(each, 1) for each in shape[-1]],
        has_free_lane=not car_lanes.issubset(lanes),
    )


def _crossing(graph: RoadGraph, light: Light, lane: str) -> Site:
    shape, arm = graph.shape[lane], crossed_arm(graph, light.connections, lane)
    return Site(
        light=light.id,
        from_edge=edge_of(lane),
        to_edge="",
        street=arm.edge and graph.street[arm.edge],
        to_street="",
        direction=CROSSING,
        heading_deg=arm.heading_deg,
        exit_heading_deg=heading_deg(shape),
        links=sorted({way.link for way in light.connections if way.to_lane == lane}),
        lanes=[lane],
        last_edge_m=graph.length_m[lane],
        inside_m=0.0,
        storage_m=None,
        place=[round((start + end) / 2, 1) for start, end in zip(shape[0], shape[-1], strict=True)],
    )
