"""The network as the report needs it, and its busiest street."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import sumolib

Point = tuple[float, float]

_MOST_LIGHTS = 8
_LONGEST_M = 2500.0
_RUN_UP_M = 120.0
_TURNS = {"s": "straight", "l": "left", "L": "left", "r": "right", "R": "right", "t": "U-turn"}


class StopLine(NamedTuple):
    """Where a street meets a light, and the links that let it go on."""

    light: str
    links: tuple[int, ...]
    edge: str
    position_m: float
    point: Point


@dataclass(frozen=True)
class Street:
    """Edges that follow each other."""

    starts_m: dict[str, float]
    """Where each edge begins, in the order of travel."""
    length_m: float
    stop_lines: list[StopLine]


class Streets:
    """A network file's roads and lights."""

    def __init__(self, net_file: Path) -> None:
        self._net = sumolib.net.readNet(
            str(net_file), withPedestrianConnections=True, withFoes=False, lxml=False
        )
        self._edges = [edge for edge in self._net.getEdges() if not edge.getFunction()]

    def shapes(self) -> dict[str, list[Point]]:
        """The middle line of each edge."""
        return {edge.getID(): edge.getShape(includeJunctions=True) for edge in self._edges}

    def movements(self, light: str) -> dict[int, list[tuple[str, str]]]:
        """For each link of a light, the edges that it serves and the turns taken from them."""
        found = defaultdict(list)
        for lane, to_lane, link in self._net.getTLS(light).getConnections():
            if lane.getEdge().getFunction():
                found[link].append(("", "crossing"))
            for way in lane.getOutgoing():
                if way.getToLane() is to_lane and not lane.getEdge().getFunction():
                    found[link].append((lane.getEdge().getID(), _TURNS.get(way.getDirection(), "")))
        return found

    def busiest(self, vehicles: Mapping[str, int]) -> Street | None:
        """The street on which most vehicles meet a light. None where no vehicle meets one."""

        def meetings(edges: list[Any]) -> int:
            return sum(vehicles.get(edge.getID(), 0) for edge in edges[:-1] if _signalled(edge))

        onward = {edge: after for edge in self._edges if (after := _onward(edge, vehicles))}
        candidates = (_follow(edge, onward) for edge in onward if _signalled(edge))
        edges = max(candidates, key=meetings, default=[])
        if not meetings(edges):
            return None
        by_use = sorted(onward, key=lambda edge: vehicles.get(edge.getID(), 0))
        backward = {onward[edge]: edge for edge in by_use}
        run_up_m = edges[0].getLength()
        while run_up_m < _RUN_UP_M and (before := backward.get(edges[0])) and before not in edges:
            edges.insert(0, before)
            run_up_m += before.getLength()
        return _street(edges)


def _ways(edge: Any) -> Iterator[Any]:
    for to_edge, ways in edge.getOutgoing().items():
        if not to_edge.getFunction():
            yield from ways


def _signalled(edge: Any) -> bool:
    return any(way.getTLSID() and way.getTLLinkIndex() >= 0 for way in _ways(edge))


def _onward(edge: Any, vehicles: Mapping[str, int]) -> Any:
    """Straight on where traffic goes that way, else the busiest turn."""

    def preference(way: Any) -> tuple[bool, bool, int]:
        used = vehicles.get(way.getTo().getID(), 0)
        return used > 0, way.getDirection() == "s", used

    ways = [way for way in _ways(edge) if way.getDirection() not in "tT"]
    return max(ways, key=preference).getTo() if ways else None


def _follow(first: Any, onward: Mapping[Any, Any]) -> list[Any]:
    """From a light's approach to the edge after the last light within reach."""
    edges, kept, lights, length_m = [first], 0, 0, 0.0
    while (edge := onward.get(edges[-1])) and edge not in edges:
        if _signalled(edges[-1]):
            kept, lights = len(edges) + 1, lights + 1
        edges.append(edge)
        length_m += edge.getLength()
        if lights == _MOST_LIGHTS or length_m > _LONGEST_M:
            break
    return edges[:kept]


def _street(edges: list[Any]) -> Street:
    starts_m, stop_lines, position_m = {}, [], 0.0
    for edge, after in zip(edges, [*edges[1:], None], strict=True):
        starts_m[edge.getID()] = position_m
        position_m += edge.getLength()
        if after is None:
            break
        ways = [way for way in edge.getOutgoing()[after] if way.getTLLinkIndex() >= 0]
        ways = [way for way in ways if way.getFromLane().allows("passenger")] or ways
        if ways:
            links = tuple(way.getTLLinkIndex() for way in ways)
            junction = edge.getToNode().getCoord()
            light = ways[0].getTLSID()
            stop_lines.append(StopLine(light, links, edge.getID(), position_m, junction))
        position_m += math.dist(edge.getShape()[-1], after.getShape()[0])
    return Street(starts_m, position_m, stop_lines)
