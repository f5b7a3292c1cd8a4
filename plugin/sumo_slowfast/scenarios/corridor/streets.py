"""Where a UTDF file's nodes lie, and how its streets run from one signal to the next."""

import math
from collections.abc import Collection
from functools import cache
from typing import NamedTuple

from sumo_slowfast.scenarios.corridor.model import Point
from sumo_slowfast.scenarios.corridor.utdf import Column, Utdf
from sumo_slowfast.scenarios.junction.layout import DIRECTIONS, EIGHTHS, turned

_UNKNOWN_M = 200
_UNKNOWN_MPS = 13.41  # 30 mph
_APART_M = 2000  # between the unconnected parts of a schematic layout


class Arm(NamedTuple):
    """A street from a signal to the next one, or to where the file ends."""

    nodes: tuple[str, ...]
    length_m: float
    speed_mps: float
    street: str


class Streets:
    """The file's nodes and links. Without [Links], the same records are taken from [Lanes]."""

    def __init__(self, file: Utdf, signals: Collection[str]) -> None:
        self._file, self._signals, self._nodes = file, signals, set(file.sites("Nodes"))
        self.is_metric = bool(file.at("Network").whole("Metric", 0, 1))
        self.unit_m = 1.0 if self.is_metric else 0.3048
        self._unit_mps = 1 / 3.6 if self.is_metric else 0.44704
        self.neighbours = cache(self._neighbours)
        self._points: dict[str, Point] = {}

    def name(self, node: str, direction: str) -> str:
        link = self._file.at("Links", node, direction)
        if not link.text("Name").isprintable():
            raise link.refusal("Name", "this holds a character that cannot be printed")
        return link.text("Name")

    def destination(self, site: str, direction: str, turn: str) -> str:
        """The arm that a movement leaves on, named after the traffic that would arrive on it."""
        column = self._file.at("Lanes", site, direction + turn)
        arms = {node: arm for arm, node in self.neighbours(site).items()}
        node = column.text("Dest Node") and str(column.whole("Dest Node", None, 10**9))
        if node in arms:
            return arms[node]
        arm = turned(direction, EIGHTHS[turn] + 4)
        if node and self._cell(site, arm, "Up ID", "Up Node"):
            raise column.refusal("Dest Node", "no link joins this node to the site")
        return arm

    def arm(self, site: str, direction: str) -> Arm:
        """Follow an arm through bends, and straight through junctions without signals."""
        nodes, length_m = [site], 0.0
        speed_mps = self._number(site, direction, "Speed", 5, 130) * self._unit_mps
        heading: str | None = direction
        while heading:
            here = nodes[-1]
            nodes.append(self.neighbours(here).get(heading, f"{here}.{heading}"))
            length_m += self._distance_m(here, heading, nodes[-1])
            others = self.neighbours(nodes[-1])
            back = next((it for it, node in others.items() if node == here), None)
            onward = [it for it in others if back and others[it] not in nodes]
            onward = [it for it in onward if len(others) == 2 or turned(it, 4) == back]
            heading = onward[0] if onward and nodes[-1] not in self._signals else None
        return Arm(tuple(nodes), length_m, speed_mps or _UNKNOWN_MPS, self.name(site, direction))

    def point(self, node: str) -> Point:
        """A node's place. Without [Nodes], it follows from directions and distances."""
        if node not in self._points and self._nodes and "." not in node:
            x, y = (self._file.at("Nodes", node, it).number("", None, -1e9, 1e9) for it in "XY")
            self._points[node] = x * self.unit_m, y * self.unit_m
        elif node not in self._points:
            site, _, direction = node.partition(".")
            if direction:
                return self._behind(site, direction, _UNKNOWN_M)
            self._lay_out(node)
        return self._points[node]

    def _lay_out(self, first: str) -> None:
        self._points[first] = max((x + _APART_M for x, _ in self._points.values()), default=0), 0
        placed = [first]
        for node in placed:
            for direction, other in self.neighbours(node).items():
                if other not in self._points:
                    distance_m = self._distance_m(node, direction, other)
                    self._points[other] = self._behind(node, direction, distance_m)
                    placed.append(other)

    def _behind(self, node: str, direction: str, distance_m: float) -> Point:
        (x, y), bearing = self.point(node), DIRECTIONS.index(direction) * math.pi / 4
        return x - distance_m * math.sin(bearing), y - distance_m * math.cos(bearing)

    def _distance_m(self, node: str, direction: str, other: str) -> float:
        given_m = self._number(node, direction, "Distance", 0, 1e5) * self.unit_m
        if given_m or not self._nodes:
            return given_m or _UNKNOWN_M
        return math.dist(self.point(node), self.point(other))

    def _neighbours(self, node: str) -> dict[str, str]:
        """The node from which traffic arrives in each direction."""
        cells = {it: self._cell(node, it, "Up ID", "Up Node") for it in DIRECTIONS}
        found = {it: cell for it, cell in cells.items() if cell}
        for column, record in found.values():
            other = column.text(record)
            if other == node or (self._nodes and other not in self._nodes):
                raise column.refusal(record, "this must be another node of [Nodes]")
        return {it: str(cell.whole(record, None, 10**9)) for it, (cell, record) in found.items()}

    def _number(self, node: str, direction: str, record: str, least: float, most: float) -> float:
        cell = self._cell(node, direction, record, record)
        return cell[0].number(record, None, least, most) if cell else 0

    def _cell(
        self, node: str, direction: str, link_record: str, lane_record: str
    ) -> tuple[Column, str] | None:
        cells = [(self._file.at("Links", node, direction), link_record)]
        cells += [(self._file.at("Lanes", node, direction + it), lane_record) for it in EIGHTHS]
        return next(((column, record) for column, record in cells if column.text(record)), None)
