"""The road graph: lanes, the links between them, and every walk over them."""

import heapq
import math
from collections import defaultdict
from collections.abc import Callable, Collection, Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, partial
from typing import Any, NamedTuple, TypeVar

from sumo_slowfast.signals.model.light import Connection

STRAIGHT = "s"
TURNAROUNDS = ("t", "T")
"""SUMO's letters for the direction of a link."""
_HEADING_OVER_M = 30.0
"""A lane's heading is its course over this distance, and not that of its last bend."""

Point = tuple[float, float]
Value = TypeVar("Value")
Stretch = TypeVar("Stretch", bound=tuple[str, float, float])
"""A lane, its length, and the distance from a stop line back to the lane's end."""


def edge_of(lane: str) -> str:
    """The edge that a lane belongs to."""
    return lane.rpartition("_")[0]


def is_inner(name: str) -> bool:
    """Whether a lane or an edge lies inside a junction, as crossings and walking areas also do."""
    return name.startswith(":")


def heading_deg(shape: Sequence[Point]) -> float:
    """The course on which a shape comes to its end, in whole degrees clockwise from north."""
    end = shape[-1]
    start = next((it for it in reversed(shape) if math.dist(it, end) >= _HEADING_OVER_M), shape[0])
    return float(round(math.degrees(math.atan2(end[0] - start[0], end[1] - start[1]))) % 360)


def movements(connections: Iterable[Connection]) -> list[list[Connection]]:
    """Vehicles' connections, grouped by from and to edge. Second stop lines are left out."""
    by_edges = defaultdict(list)
    for way in connections:
        if not is_inner(way.from_lane):
            by_edges[edge_of(way.from_lane), edge_of(way.to_lane)].append(way)
    return list(by_edges.values())


def _remembered(method: Callable[[Any, str], Value]) -> cached_property[Callable[[str], Value]]:
    """Cache a method's answers for as long as its graph lives."""
    return cached_property(lambda graph: cache(partial(method, graph)))


class LaneLink(NamedTuple):
    """A way out of a lane. `via_lane` is empty if no lane inside the junction comes first."""

    from_lane: str
    to_lane: str
    via_lane: str
    direction: str

    @property
    def next_lane(self) -> str:
        return self.via_lane or self.to_lane

    @property
    def turns_round(self) -> bool:
        return self.direction in TURNAROUNDS


@dataclass(frozen=True, eq=False)
class RoadGraph:
    """A network as tables: by lane, then by edge, by junction and by light.

    A table may look its values up on demand. Only `upstream` and `is_entry` visit every lane.
    """

    links: Mapping[str, Sequence[LaneLink]]
    length_m: Mapping[str, float]
    limit_mps: Mapping[str, float]
    allowed: Mapping[str, Collection[str]]
    """The vehicle classes that may use a lane; empty for all."""
    shape: Mapping[str, Sequence[Point]]
    lanes: Mapping[str, Sequence[str]]
    """From the kerb inwards."""
    street: Mapping[str, str]
    """Empty for an edge with no name."""
    start_junction: Mapping[str, str]
    incoming_edges: Mapping[str, Sequence[str]]
    connections: Mapping[str, Sequence[Connection]]
    is_off: Mapping[str, bool]
    """Whether a light stays dark, and is not merely dark until somebody calls it."""

    @cached_property
    def stop_lanes(self) -> set[str]:
        """The lanes that end at a light that is switched on."""
        lit = (each for light, each in self.connections.items() if not self.is_off[light])
        return {it.from_lane for connections in lit for it in connections}

    @cached_property
    def signalled_turns(self) -> set[tuple[str, str]]:
        """The from and to edges of the connections of all lights, switched on or not."""
        connections = (it for each in self.connections.values() for it in each)
        return {(edge_of(it.from_lane), edge_of(it.to_lane)) for it in connections}

    def allows(self, lane: str, vehicle_class: str) -> bool:
        return not self.allowed[lane] or vehicle_class in self.allowed[lane]

    @_remembered
    def is_footway(self, lane: str) -> bool:
        return len(allowed := self.allowed[lane]) == 1 and "pedestrian" in allowed

    def link(self, lane: str, to_lane: str) -> LaneLink | None:
        return next((it for it in self.links[lane] if it.to_lane == to_lane), None)

    def direction(self, way: Connection) -> str:
        """SUMO's letter for the turn that a connection makes. Straight on a crossing."""
        link = self.link(way.from_lane, way.to_lane)
        return link.direction if link else STRAIGHT

    @_remembered
    def links_from(self, edge: str) -> list[LaneLink]:
        """The links from an edge's lanes to other roads, and not to walking areas."""
        links = (it for lane in self.lanes[edge] for it in self.links[lane])
        return [it for it in links if not is_inner(it.to_lane)]

    @_remembered
    def beside(self, lane: str) -> list[str]:
        """The lanes of the same road, this one included, without its footways."""
        if is_inner(lane):
            return [lane]
        return [each for each in self.lanes[edge_of(lane)] if not self.is_footway(each)]

    @_remembered
    def onward(self, lane: str) -> list[str]:
        """The next lanes for vehicles. A U-turn counts only where there is no other way."""
        links = [it for it in self.links[lane] if not self.is_footway(it.next_lane)]
        return [it.next_lane for it in [it for it in links if not it.turns_round] or links]

    def inner_lanes(self, via_lane: str) -> Iterator[str]:
        """The way across a junction. A turn that waits inside has a lane before and one after."""
        while via_lane:
            yield via_lane
            via_lane = next((it.via_lane for it in self.links[via_lane]), "")

    @_remembered
    def inner_m(self, via_lane: str) -> float:
        """The length of the way across a junction."""
        return sum((self.length_m[it] for it in self.inner_lanes(via_lane)), 0.0)

    def downstream(self, lane: str, range_m: float) -> Iterator[tuple[str, float]]:
        """The lanes from this one to the first fork or light, each with the distance to it."""
        offset_m = 0.0
        while offset_m < range_m:
            yield lane, offset_m
            ways = self.onward(lane)
            if len(ways) != 1 or lane in self.stop_lanes:
                return
            lane, offset_m = ways[0], offset_m + self.length_m[lane]

    def stop_lanes_ahead(self, start: str, range_m: float) -> Iterator[tuple[str, float, float]]:
        """Each next stop line that a vehicle on `start` can reach, with distance and time.

        Beyond the range it only follows the road: straight on, or by the only way. It never turns
        round, since a dead end is where traffic leaves the network.
        """
        seen, frontier = set(), [(0.0, 0.0, start)]
        while frontier:
            travel_s, distance_m, entered = heapq.heappop(frontier)
            for lane in () if entered in seen else self.beside(entered):
                seen.add(lane)
                length_m = self.length_m[lane]
                end_m, end_s = distance_m + length_m, travel_s + length_m / self.limit_mps[lane]
                if lane in self.stop_lanes:
                    yield lane, end_m, end_s
                    continue
                ways = self.links_from(edge_of(lane))
                ways = [it for it in ways if is_inner(lane) or not it.turns_round]
                if end_m > range_m and len({edge_of(it.to_lane) for it in ways}) > 1:
                    ways = [it for it in ways if it.direction == STRAIGHT]
                for way in ways:
                    if way.from_lane == lane and not self.is_footway(way.next_lane):
                        heapq.heappush(frontier, (end_s, end_m, way.next_lane))

    def first_reached(
        self, edges: Container[str], start: str, start_m: float, range_m: float
    ) -> Iterator[str]:
        """Those of `edges` that come first on a way from lane `start`, and end within range."""
        seen, frontier = set(), [(start_m + self.length_m[start], edge_of(start))]
        while frontier and frontier[0][0] <= range_m:
            distance_m, edge = heapq.heappop(frontier)
            if edge in seen:
                continue
            seen.add(edge)
            if edge in edges:
                yield edge
                continue
            for link in (it for it in self.links_from(edge) if not it.turns_round):
                onward_m = sum(self.length_m[it] for it in (link.via_lane, link.to_lane) if it)
                heapq.heappush(frontier, (distance_m + onward_m, edge_of(link.to_lane)))

    def upstream(self, stop_lane: str, range_m: float) -> Iterator[tuple[str, float]]:
        """The lanes that lead to a stop line, nearest first, with the distance to each one's end.

        They reach as far as the range or the light before.
        """
        seen, frontier = set(), [(0.0, stop_lane)]
        while frontier:
            offset_m, lane = heapq.heappop(frontier)
            if lane in seen or offset_m >= range_m:
                continue
            seen.add(lane)
            yield lane, offset_m
            beside = self.beside(lane)
            # A turning lane that opens beside the road is fed by its neighbours' feeders.
            links = self._links_into[lane] or [it for at in beside for it in self._links_into[at]]
            for feeder, *_ in links:
                if feeder not in self.stop_lanes and not self.is_footway(feeder):
                    heapq.heappush(frontier, (offset_m + self.length_m[lane], feeder))
            for neighbour in beside:
                if not self.links[neighbour]:  # It ends, so its vehicles have to merge.
                    heapq.heappush(frontier, (offset_m, neighbour))

    def is_entry(self, stop_lane: str) -> bool:
        """Whether no light and no fork lies anywhere upstream of a stop line."""
        seen, unexplored = {stop_lane}, [stop_lane]
        while unexplored:
            for link in self._links_into[unexplored.pop()]:
                feeder = link.from_lane
                if feeder in seen or link.turns_round or self.is_footway(feeder):
                    continue
                if feeder in self.stop_lanes or len(set(map(edge_of, self.onward(feeder)))) > 1:
                    return False
                seen.add(feeder)
                unexplored.append(feeder)
        return True

    def main_road(self, approach: Sequence[Stretch]) -> list[Stretch]:
        """An approach from its stop line back, while there is a straight way or only one."""
        road = [approach[0]]
        while True:
            lane, length_m, offset_m = road[-1]
            ways = {
                each: link.direction
                for each in approach
                if math.isclose(each[2], offset_m + length_m) and each not in road
                for link in self.links[each[0]]
                if edge_of(link.next_lane) == edge_of(lane) and not link.turns_round
            }
            straight = [each for each, direction in ways.items() if direction == STRAIGHT]
            if not straight and len(ways) != 1:
                return road
            road.append((straight or list(ways))[0])

    def storage_m(self, stop_lanes: Sequence[str]) -> float:
        """A turning pocket's length, or the road back to the light before or to its start."""
        lanes, edge = set(stop_lanes), edge_of(stop_lanes[0])
        # The road itself runs on in its through lanes, or, with none, in the kerb lane.
        links = self.links_from(edge)
        through = [it for it in links if it.direction == STRAIGHT] or links[:1]
        in_pocket = lanes.isdisjoint(it.from_lane for it in through)
        length_m, seen = self.length_m[stop_lanes[0]], {edge}
        while entries := self._links_of_road_into(edge):
            source, inner_m = edge_of(entries[0].from_lane), self.inner_m(entries[0].via_lane)
            if source in self._signalled_edges or source in seen:
                break
            feeders = {it.from_lane for it in entries if it.to_lane in lanes}
            shared = any(it.from_lane in feeders and it.to_lane not in lanes for it in entries)
            if in_pocket and (shared or not feeders):
                return length_m + inner_m
            length_m += inner_m + self.length_m[entries[0].from_lane]
            lanes, edge = feeders, source
            seen.add(edge)
        return length_m

    @cached_property
    def _signalled_edges(self) -> set[str]:
        return {edge for edge, _ in self.signalled_turns}

    @cached_property
    def _links_into(self) -> dict[str, list[LaneLink]]:
        found = defaultdict(list)
        for links in self.links.values():
            for link in links:
                found[link.next_lane].append(link)
        return found

    @_remembered
    def _links_of_road_into(self, edge: str) -> list[LaneLink]:
        """The links from the road that runs on into this edge: straight on, or as the only one."""
        by_source, straight = defaultdict(list), []
        for source in self.incoming_edges[self.start_junction[edge]]:
            for link in () if is_inner(source) else self.links_from(source):
                if edge_of(link.to_lane) == edge and not link.turns_round:
                    by_source[source].append(link)
                    straight += [source] * (link.direction == STRAIGHT)
        if straight:
            return by_source[max(straight, key=straight.count)]
        return next(iter(by_source.values())) if len(by_source) == 1 else []
