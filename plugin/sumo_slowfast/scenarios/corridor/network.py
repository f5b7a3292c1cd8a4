"""A corridor's roads as a SUMO network."""

import xml.etree.ElementTree as ET
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from sumolib import geomhelper

from sumo_slowfast.files.xml import element
from sumo_slowfast.scenarios import generated
from sumo_slowfast.scenarios.corridor.model import Corridor, Crosswalk, Point, Road
from sumo_slowfast.scenarios.generated import CORNER_RADIUS_M, LANE_WIDTH_M, connection

_ENTRY_M = 100  # of an approach with no pocket
# netconvert's own place is so far in that the other street's turns clip a vehicle that waits.
_WAITING_PLACE_M = 3  # past the stop line, for a turn that gives way
_CROSSWALK_M = 3
_SIDEWALK_M = 20
_STREETS = (("EB", "WB"), ("NB", "SB"), ("NE", "SW"), ("NW", "SE"))


class Edge(NamedTuple):
    """A length of road, by its distances from the stop line. A new one starts with each pocket."""

    id: str
    near_m: float
    far_m: float
    lanes: list[int]  # those of the stop line that reach back to it; one that ends may be below 0
    has_sidewalk: bool

    def number(self, lane: int) -> int:
        """SUMO's number for a lane."""
        return self.lanes.index(lane) + self.has_sidewalk


Edges = dict[str, list[Edge]]


def edges_of(corridor: Corridor) -> Edges:
    """Each road's edges, in the order of driving. The ids of its ends do not depend on pockets."""
    widths = dict.fromkeys(corridor.roads, 0)
    for turn in corridor.turns:
        widths[turn.to_road] = max(widths[turn.to_road], len(turn.lanes))
    walked = {it.id for it in corridor.sites.values() if it.crosswalks}
    edges = {}
    for road in corridor.roads.values():
        length_m, width = corridor.driven_m(road), widths[road.id]
        cuts_m = sorted(set(filter(None, road.pockets_m)))
        cuts_m = cuts_m or [max(length_m - _ENTRY_M, length_m / 2)] * bool(road.end)
        ids = [road.id, *(f"{road.id}.{n}" for n in range(1, len(cuts_m))), f"{road.id}.entry"]
        own = []
        for name, (near_m, far_m) in zip(ids, pairwise([0.0, *cuts_m, length_m]), strict=False):
            lanes = [k for k, it in enumerate(road.pockets_m) if it is None or it > near_m]
            if far_m == length_m:
                kerb = min(lanes, default=width)
                lanes = [*range(kerb - width + len(lanes), kerb), *lanes]
            site = road.end if near_m == 0 and road.end else road.start if far_m == length_m else ""
            own.append(Edge(name, near_m, far_m, lanes, site in walked))
        edges[road.id] = own[::-1]
    return edges


def network_xml(corridor: Corridor, programs: Iterable[ET.Element]) -> str:
    """The network. From the programs, netconvert learns who may have to give way to whom."""
    edges = edges_of(corridor)
    parts = list(programs)
    for site in corridor.sites.values():
        x_m, y_m = site.point
        light: dict[str, str | float] = {
            "type": "traffic_light",
            "tl": site.light,
            "radius": CORNER_RADIUS_M,
        }
        parts.append(element("node", id=site.id, x=f"{x_m:.2f}", y=f"{y_m:.2f}", **light))
    parts += [
        it for road in corridor.roads.values() for it in _road(corridor, road, edges[road.id])
    ]
    parts += [it for light in corridor.sites_of for it in _links(corridor, light, edges)]
    return generated.build_network(parts, {"lefthand": str(corridor.left_hand).lower()})


def _links(corridor: Corridor, light: str, edges: Edges) -> Iterator[ET.Element]:
    """Connect turns across the road to the lanes nearest its middle, and others from the kerb."""
    for index, (site, way, lane) in enumerate(corridor.links(light)):
        if isinstance(way, Crosswalk):
            if len(way.roads) == 1:
                yield from _left_sidewalk(corridor, corridor.roads[way.roads[0]])
            ids = " ".join([edges[way.roads[0]][0].id, *way.roads[1:]])
            yield element("crossing", node=site.id, edges=ids, linkIndex=index, width=_CROSSWALK_M)
            continue
        start, end = edges[way.from_road][-1], edges[way.to_road][0]
        is_far = way.movement.turn[0] in ("RU" if corridor.left_hand else "LU")
        targets = end.lanes[-len(way.lanes) :] if is_far else end.lanes
        link = (start.id, start.number(lane), end.id, end.number(targets[way.lanes.index(lane)]))
        yield connection(*link, contPos=_WAITING_PLACE_M * way.waits_inside)
        yield connection(*link, tl=light, linkIndex=index)


def sidewalks(crosswalk: Crosswalk, edges: Edges) -> tuple[str, str]:
    """The edges at a crosswalk's ends: one that leaves the junction, and one that arrives."""
    leaving, *arriving = crosswalk.roads
    return edges[leaving][0].id, arriving[0] if arriving else f"{leaving}.sidewalk"


def _left_sidewalk(corridor: Corridor, road: Road) -> Iterator[ET.Element]:
    """SUMO has sidewalks only at the kerb, so a one-way road's other one runs backwards."""
    name, site = f"{road.id}.sidewalk", corridor.sites[road.start or ""]
    x_m, y_m = geomhelper.positionAtShapeOffset(road.points, site.stop_line_m + _SIDEWALK_M)
    yield element("node", id=name, x=f"{x_m:.2f}", y=f"{y_m:.2f}")
    sizes = {"width": 2, "length": _SIDEWALK_M}
    yield element("edge", id=name, from_=name, to=site.id, allow="pedestrian", **sizes)


def _road(corridor: Corridor, road: Road, edges: list[Edge]) -> Iterator[ET.Element]:
    site = corridor.sites[road.end or road.start or ""]
    approaches = {turn.movement.approach for turn in site.turns}
    main_street = next((it for it in _STREETS if approaches.issuperset(it)), _STREETS[1])
    # Left to itself, netconvert may bend the main road, and then the wrong turns give way.
    common = {
        "speed": f"{road.speed_mps:.2f}",
        "priority": str(1 + (road.direction in main_street)),
    }
    common |= {"name": road.street} if road.street else {}
    start = road.start or f"{edges[0].id}.start"
    for edge, following in zip(edges, [*edges[1:], None], strict=True):
        end = f"{following.id}.start" if following else road.end or f"{edge.id}.end"
        points = [
            (f"{x:.2f}", f"{y:.2f}") for x, y in _shape(corridor, road, edge, edge is edges[0])
        ]
        if start != road.start:
            yield element("node", id=start, x=points[0][0], y=points[0][1])
        if not road.end:
            yield element("node", id=end, x=points[-1][0], y=points[-1][1])
        sizes = {
            "numLanes": len(edge.lanes) + edge.has_sidewalk,
            "length": edge.far_m - edge.near_m,
        }
        yield element(
            "edge",
            *[element("lane", index=0, allow="pedestrian", width=2)] * edge.has_sidewalk,
            **common | sizes | {"id": edge.id, "from": start, "to": end, "disallow": "pedestrian"},
            shape=" ".join(map(",".join, points)),
        )
        start = end
    for far, near in pairwise(edges):
        for lane in near.lanes:
            feeder = min(far.lanes, key=lambda other: abs(other - lane))
            yield connection(far.id, far.number(feeder), near.id, near.number(lane), length=0.1)


def _shape(corridor: Corridor, road: Road, edge: Edge, is_first: bool) -> list[Point]:
    """The line along an edge's inner side. The drawing may be longer or shorter than the road."""
    lanes = len(road.pockets_m) - 1 - edge.lanes[-1] - road.median_lanes if road.end else 0
    aside_m = (road.median_m + LANE_WIDTH_M * lanes) * (-1 if corridor.left_hand else 1)
    line = geomhelper.move2side(list(road.points), aside_m)
    before_m, after_m = (
        corridor.sites[it].stop_line_m if it else 0 for it in (road.start, road.end)
    )
    whole_m, drawn_m = before_m + corridor.driven_m(road) + after_m, geomhelper.polyLength(line)
    from_m = 0 if is_first else drawn_m * (1 - (after_m + edge.far_m) / whole_m)
    to_m = drawn_m * (1 - (after_m + edge.near_m) / whole_m) if edge.near_m else drawn_m
    ends = [geomhelper.positionAtShapeOffset(line, it) for it in (from_m, to_m)]
    bends = [
        it for k, it in enumerate(line) if from_m < geomhelper.polyLength(line[: k + 1]) < to_m
    ]
    return [ends[0], *bends, ends[1]]
