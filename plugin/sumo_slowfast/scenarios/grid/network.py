"""The `.net.xml` of a layout and its plans.

What sumo-gui shows: the Eixample's chamfered blocks, and the first view.
"""

import xml.etree.ElementTree as ET
from collections.abc import Iterator
from itertools import pairwise, product

from sumo_slowfast.files.xml import document, element
from sumo_slowfast.scenarios.binaries import build_network
from sumo_slowfast.scenarios.grid.plan import JunctionProgram, Link
from sumo_slowfast.scenarios.grid.streets import (
    BIKE_LANE_WIDTH_M,
    CHAMFER_M,
    LANE_WIDTH_M,
    SIDEWALK_WIDTH_M,
    Layout,
    Node,
    Street,
)

_Lane = dict[str, str | float]

_SIDEWALK: _Lane = {"allow": "pedestrian", "width": SIDEWALK_WIDTH_M}
_OPTIONS = {
    "default.junctions.radius": str(CHAMFER_M),
    "junctions.corner-detail": "0",  # straight corners: the chamfers
    # Turning vehicles wait at the stop line: inside the junction they would block the bike lane.
    "default.connection.cont-pos": "0",
    "default.crossing-width": str(SIDEWALK_WIDTH_M),
}


def network_xml(layout: Layout, plans: dict[Node, JunctionProgram], speed_mps: float) -> str:
    edges = (edge for street in layout.streets for edge in _edges(street, speed_mps))
    return build_network(_nodes(layout), edges, _connections(plans), _programs(plans), _OPTIONS)


def _nodes(layout: Layout) -> Iterator[ET.Element]:
    for node in layout.junctions:
        yield element("node", id=node.id, x=node.x_m, y=node.y_m, type="traffic_light")
    for street in layout.streets:
        for node in (street.nodes[0], street.nodes[-1]):
            yield element("node", id=node.id, x=node.x_m, y=node.y_m)


def _edges(street: Street, speed_mps: float) -> Iterator[ET.Element]:
    lanes: list[_Lane] = []
    if street.has_sidewalks:
        lanes.append(_SIDEWALK)
    if street.has_bike_lane:
        lanes.append({"allow": "bicycle", "width": BIKE_LANE_WIDTH_M})
    barred = "pedestrian bicycle" if street.has_bike_lane else "pedestrian"
    lanes += [{"disallow": barred, "width": LANE_WIDTH_M}] * street.car_lanes
    for k, (start, end) in enumerate(pairwise(street.nodes)):
        yield _edge(street.edge(k), start, end, lanes, speed_mps, _left_kerb(street, start, end))
        if street.has_sidewalks:
            kerb = _left_kerb(street, end, start)
            yield _edge(street.left_sidewalk(k), end, start, [_SIDEWALK], speed_mps, kerb)


def _edge(
    name: str, start: Node, end: Node, lanes: list[_Lane], speed_mps: float, shape: str
) -> ET.Element:
    return element(
        "edge",
        *(element("lane", index=index, **lane) for index, lane in enumerate(lanes)),
        id=name,
        from_=start.id,
        to=end.id,
        numLanes=len(lanes),
        speed=speed_mps,
        shape=shape,
    )


def _left_kerb(street: Street, *nodes: Node) -> str:
    """The line from which netconvert lays the lanes, such that the roadway is centred."""
    east, north = (part * street.roadway_m / 2 for part in street.heading)
    return " ".join(f"{node.x_m - north:.2f},{node.y_m + east:.2f}" for node in nodes)


def _connections(plans: dict[Node, JunctionProgram]) -> Iterator[ET.Element]:
    for node, plan in plans.items():
        yield from map(_connection, plan.links)
        for index, crossing in enumerate(plan.crossings, start=len(plan.links)):
            yield element("crossing", node=node.id, edges=crossing.over_edge, linkIndex=index)


def _programs(plans: dict[Node, JunctionProgram]) -> Iterator[ET.Element]:
    for node, plan in plans.items():
        phases = (element("phase", duration=p.duration_s, state=p.state) for p in plan.phases)
        yield element("tlLogic", *phases, id=node.id, type="static", programID="0", offset=0)
        for index, link in enumerate(plan.links):
            yield _connection(link, tl=node.id, linkIndex=index)


def _connection(link: Link, **signal: str | int) -> ET.Element:
    return element(
        "connection",
        from_=link.from_edge,
        to=link.to_edge,
        fromLane=link.from_lane,
        toLane=link.to_lane,
        **signal,
    )


_PAVEMENT_M = 5.0
_BLOCK_CHAMFER_M = 15.0
_BUILDING_DEPTH_M = 24.0
_PAVEMENT = "#e9e2d4"
_ROOFS = ("#c9805c", "#d6986f", "#bf7556", "#d18c68", "#dba57e")
_COURTYARD = "#a9b98b"
_VIEW_MARGIN_M = 40
_SMALLEST_VIEW_M = 250
_STEP_DELAY_MS = 100  # about ten times as fast as life

_Span = tuple[float, float]


def blocks(layout: Layout) -> Iterator[ET.Element]:
    """A ring of houses round a courtyard, between each four streets."""
    columns, rows = _spans_m(layout.xs_m, layout.ns), _spans_m(layout.ys_m, layout.ew)
    for (i, x_m), (j, y_m) in product(enumerate(columns), enumerate(rows)):
        roof = _ROOFS[(i * i + 3 * j + i * j) % len(_ROOFS)]
        yield _octagon(f"block-{i}-{j}", x_m, y_m, _BLOCK_CHAMFER_M, roof, layer=-2)
        inner_x_m, inner_y_m = _shrink(x_m, _BUILDING_DEPTH_M), _shrink(y_m, _BUILDING_DEPTH_M)
        if min(high - low for low, high in (inner_x_m, inner_y_m)) > _BLOCK_CHAMFER_M:
            yield _octagon(f"court-{i}-{j}", inner_x_m, inner_y_m, 5, _COURTYARD, layer=-1)


def view_xml(layout: Layout) -> str:
    """Frame the lights rather than the roads that lead in, so that cars are large enough to see."""
    scheme = element(
        "scheme",
        element("background", backgroundColor=_PAVEMENT),
        element("vehicles", vehicleQuality=1, vehicle_minSize=0, vehicle_exaggeration=1.4),
        element("persons", personQuality=1, person_minSize=0, person_exaggeration=3),
        name="eixample",
    )
    zoom = min(
        at_m[-1] / min(at_m[-1], max(_SMALLEST_VIEW_M, at_m[-2] - at_m[1] + 2 * _VIEW_MARGIN_M))
        for at_m in (layout.xs_m, layout.ys_m)
    )
    viewport = element(
        "viewport", x=layout.xs_m[-1] / 2, y=layout.ys_m[-1] / 2, zoom=round(100 * zoom)
    )
    return document("viewsettings", scheme, viewport, element("delay", value=_STEP_DELAY_MS))


def _spans_m(positions_m: list[float], streets: list[Street]) -> list[_Span]:
    margins_m = [0, *(street.width_m / 2 + _PAVEMENT_M for street in streets), 0]
    return [
        (low + low_margin, high - high_margin)
        for (low, low_margin), (high, high_margin) in pairwise(
            zip(positions_m, margins_m, strict=True)
        )
    ]


def _shrink(span_m: _Span, by_m: float) -> _Span:
    return span_m[0] + by_m, span_m[1] - by_m


def _octagon(
    name: str, x_m: _Span, y_m: _Span, cut_m: float, colour: str, layer: int
) -> ET.Element:
    (west, east), (south, north) = x_m, y_m
    (left, right), (low, high) = _shrink(x_m, cut_m), _shrink(y_m, cut_m)
    xs = (left, right, east, east, right, left, west, west)
    ys = (south, south, low, high, north, north, high, low)
    shape = " ".join(f"{x:.1f},{y:.1f}" for x, y in zip(xs, ys, strict=True))
    return element("poly", id=name, color=colour, fill="true", layer=layer, shape=shape)
