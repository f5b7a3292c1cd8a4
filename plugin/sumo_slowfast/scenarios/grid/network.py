"""The `.net.xml` of a grid, with a fixed plan by Webster's formulas at each junction."""

import math
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from itertools import pairwise

from sumo_slowfast.files.xml import element
from sumo_slowfast.scenarios.generated import LANE_WIDTH_M, build_network, connection, program
from sumo_slowfast.scenarios.grid import streets
from sumo_slowfast.scenarios.grid.streets import Arm, Layout, Node, Street
from sumo_slowfast.traffic import driving, webster

MIN_WALK_S = 7
_SLOW_WALK_MPS = 1.0
_CHAMFER_M = 10.0
_OPTIONS = {
    "default.junctions.radius": str(_CHAMFER_M),
    "junctions.corner-detail": "0",  # straight corners: the chamfers
    # Turning vehicles wait at the stop line: inside the junction they would block the bike lane.
    "default.connection.cont-pos": "0",
    "default.crossing-width": str(streets.SIDEWALK_WIDTH_M),
}

_Attributes = dict[str, str | float]
_Link = tuple[str, int, str, int]  # an edge and its lane, then the next edge and its lane


def network_xml(layout: Layout, flows_vph: dict[str, float], speed_mps: float) -> str:
    """The network, with each light timed for these flows on its entering edges."""
    parts: list[ET.Element] = []
    for node, arms in layout.junctions.items():
        parts += _junction(node, arms, flows_vph, speed_mps)
    for street in layout.streets:
        parts += _street(street, speed_mps)
    return build_network(parts, _OPTIONS)


def webster_greens_s(
    flow_ratios: list[float], intergreen_s: int, min_greens_s: list[int]
) -> list[int]:
    """The green of each stage, from its flow ratio: flow over saturation flow."""
    stage_lost_s = driving.GREEN_LOST_S + intergreen_s
    lost_s = len(flow_ratios) * stage_lost_s
    cycle_s = min(driving.MAX_CYCLE_S, webster.optimum_cycle_s(lost_s, flow_ratios))
    effective_s = webster.effective_greens_s(cycle_s, lost_s, flow_ratios)
    return [
        max(shortest_s, round(green_s + stage_lost_s - intergreen_s))
        for green_s, shortest_s in zip(effective_s, min_greens_s, strict=True)
    ]


def _junction(
    node: Node, arms: tuple[Arm, Arm], flows_vph: dict[str, float], speed_mps: float
) -> Iterator[ET.Element]:
    """A light with two stages, east-west first, and its connections and crossings.

    Pedestrians go with the traffic beside them, over the arm by which the other street comes in.
    Nobody turns into that arm: on the other one, SUMO's turning cars hit a pedestrian now and then.
    """
    crossed = arms[::-1]  # in each stage
    links = [(k, *link) for k in (0, 1) for link in _links(arms[k], crossed[k])]
    walks = [k for k in (0, 1) if arms[k].street.has_sidewalks]

    def state(stage: int, vehicles: str, pedestrians: str) -> str:
        letters = [(k, vehicles.lower() if yields else vehicles) for k, _, yields in links]
        letters += [(k, pedestrians) for k in walks]
        return "".join(letter if k == stage else "r" for k, letter in letters)

    yellow_s = driving.yellow_for_s(speed_mps)
    intergreen_s = yellow_s + driving.ALL_RED_S
    clearances_s = [_clearance_s(arm, intergreen_s) for arm in crossed]
    shortest_s = MIN_WALK_S if walks else driving.MIN_GREEN_S
    greens_s = webster_greens_s(
        [flows_vph[arm.entry] / arm.street.car_lanes / driving.SATURATION_FLOW_VPH for arm in arms],
        intergreen_s,
        [shortest_s + clearance_s for clearance_s in clearances_s],
    )
    phases = []
    for stage, (green_s, clearance_s) in enumerate(zip(greens_s, clearances_s, strict=True)):
        phases += [
            (green_s - clearance_s, state(stage, "G", "G")),
            (clearance_s, state(stage, "G", "r")),
            (yellow_s, state(stage, "y", "r")),
            (driving.ALL_RED_S, state(stage, "r", "r")),
        ]
    yield element("node", id=node.id, x=node.x_m, y=node.y_m, type="traffic_light")
    yield program(node.id, "0", phases)
    for index, (_, link, _) in enumerate(links):
        yield connection(*link)
        yield connection(*link, tl=node.id, linkIndex=index)
    for index, stage in enumerate(walks, start=len(links)):
        yield element("crossing", node=node.id, edges=crossed[stage].entry, linkIndex=index)


def _links(arm: Arm, other: Arm) -> Iterator[tuple[_Link, bool]]:
    """Each link from an arm, and whether it gives way."""
    street, lanes = arm.street, arm.street.car_lane_indices
    for lane in range(lanes.start - street.has_bike_lane, lanes.stop):
        yield (arm.entry, lane, arm.exit, lane), False
    right = street.turns_right_into(other.street)
    side = 0 if right else -1
    turn = (arm.entry, lanes[side], other.exit, other.street.car_lane_indices[side])
    # Bikes keep to the right, so only right turns cross their path.
    yield turn, right and street.has_bike_lane


def _clearance_s(crossed: Arm, intergreen_s: int) -> int:
    """How long before the yellow the walk must end, for a slow pedestrian to reach the far kerb."""
    if not crossed.street.has_sidewalks:
        return 0
    return max(0, math.ceil(crossed.street.roadway_m / _SLOW_WALK_MPS) - intergreen_s)


def _street(street: Street, speed_mps: float) -> Iterator[ET.Element]:
    """A street's edges, and the nodes at its two ends."""
    sidewalk: _Attributes = {"allow": "pedestrian", "width": streets.SIDEWALK_WIDTH_M}
    bike_lane: _Attributes = {"allow": "bicycle", "width": streets.BIKE_LANE_WIDTH_M}
    barred = "pedestrian bicycle" if street.has_bike_lane else "pedestrian"
    lanes = [sidewalk] * street.has_sidewalks + [bike_lane] * street.has_bike_lane
    lanes += [{"disallow": barred, "width": LANE_WIDTH_M}] * street.car_lanes
    # netconvert lays the lanes from an edge's shape, so that must be the left kerb.
    east_m, north_m = (part * street.roadway_m / 2 for part in street.heading)

    def edge(name: str, start: Node, end: Node, lanes: list[_Attributes]) -> ET.Element:
        shape = " ".join(f"{it.x_m - north_m:.2f},{it.y_m + east_m:.2f}" for it in (start, end))
        children = [element("lane", index=index, **lane) for index, lane in enumerate(lanes)]
        road: _Attributes = {"numLanes": len(lanes), "speed": speed_mps, "shape": shape}
        return element("edge", *children, id=name, from_=start.id, to=end.id, **road)

    for node in (street.nodes[0], street.nodes[-1]):
        yield element("node", id=node.id, x=node.x_m, y=node.y_m)
    for k, (start, end) in enumerate(pairwise(street.nodes)):
        yield edge(street.edge(k), start, end, lanes)
        if street.has_sidewalks:
            yield edge(street.left_sidewalk(k), end, start, [sidewalk])
