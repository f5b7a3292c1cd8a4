"""Pedestrian crossings: their signals, their kerbs, and the arm of the junction that they cross."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sumo_slowfast.network.graph import Point, RoadGraph, edge_of, is_inner
from sumo_slowfast.signals.model.light import Connection


class Arm(NamedTuple):
    """A road where it meets a junction."""

    edge: str
    heading_deg: float
    """Towards the junction, clockwise from north."""
    point: Point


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


def crossed_arm(arms: Sequence[Arm], middle: Point, along_deg: float) -> Arm:
    """The arm that is nearest to a crossing, and most nearly at right angles to it."""

    def misfit(arm: Arm) -> float:
        skew = abs(math.cos(math.radians(arm.heading_deg - along_deg)))
        return math.dist(middle, arm.point) * (1 + 3 * skew)

    return min(arms, key=misfit, default=Arm("", (along_deg + 90) % 360, middle))
