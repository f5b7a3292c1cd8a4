"""Pedestrian crossings: their signals, their kerbs, and the arm of the junction that they cross."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sumo_slowfast.network.graph import Point, RoadGraph, edge_of, heading_deg, is_inner, movements
from sumo_slowfast.signals.model.light import Connection


class Arm(NamedTuple):
    """A road where it meets a junction."""

    edge: str
    heading_deg: float
    """Towards the junction, clockwise from north."""
    point: Point
    """Its stop line, or the start of its exit."""
    is_exit: bool = False


def connection(link: int, from_lane: str, to_lane: str, via_lane: str) -> Connection:
    """One of a light's connections. A crossing's leads onto it, whichever way people walk."""
    is_crossing = is_inner(from_lane) and is_inner(to_lane)
    # SUMO names a walking area `:junction_wN`, and a crossing `:junction_cN`.
    if is_crossing and edge_of(to_lane).rpartition("_")[2].startswith("w"):
        from_lane, to_lane = to_lane, from_lane
    return Connection(link, from_lane, to_lane, via_lane, is_crossing)


def kerbs(graph: RoadGraph, light: str, crossing: str) -> list[str]:
    """The walking areas at the start and at the end of a crossing's lane."""
    ends = (it.from_lane for it in graph.connections[light] if it.to_lane == crossing)
    starts = [lane for lane in ends if graph.link(lane, crossing)]
    return starts[:1] + [it.to_lane for it in graph.links[crossing][:1]]


def crossed_arm(graph: RoadGraph, connections: Sequence[Connection], crossing: str) -> Arm:
    """Of a light's arms, the nearest to a crossing and most nearly at right angles to it.

    A mid-block crossing is as near to one arm as to the other. netconvert draws a crossing from
    its own arm's exit to that arm's approach, which decides between them.
    """
    shape = graph.shape[crossing]
    start, end, along_deg = shape[0], shape[-1], heading_deg(shape)
    middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    arms = []
    for way, *_ in movements(connections):
        approach, road = graph.shape[way.from_lane], edge_of(way.to_lane)
        inwards_deg = heading_deg(graph.shape[way.to_lane][::-1])
        arms.append(Arm(edge_of(way.from_lane), heading_deg(approach), approach[-1]))
        arms.append(Arm(road, inwards_deg, graph.shape[graph.lanes[road][0]][0], is_exit=True))

    def misfit(arm: Arm) -> tuple[float, float]:
        skew = abs(math.cos(math.radians(arm.heading_deg - along_deg)))
        from_own_end_m = math.dist(start if arm.is_exit else end, arm.point)
        return round(math.dist(middle, arm.point) * (1 + 3 * skew), 3), from_own_end_m

    return min(arms, key=misfit, default=Arm("", (along_deg + 90) % 360, middle))
