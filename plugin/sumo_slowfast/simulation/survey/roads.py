"""Walks the lane graph to find each light's approaches, exits and neighbours."""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from sumo_slowfast.sensing.layout import ApproachLane, Feed, Layout, Placement, Stretch
from sumo_slowfast.signals.model.light import Connection, Light
from sumo_slowfast.signals.model.phases import is_dark
from sumo_slowfast.simulation.connection import Sumo, lane_links, program_logics
from sumo_slowfast.simulation.sensors.installed import detectors_along, find_detectors
from sumo_slowfast.simulation.sensors.loops import main_road
from sumo_slowfast.simulation.survey.links import limit_mps
from sumo_slowfast.traffic.driving import (
    BICYCLE,
    BUS,
    CAR,
    JAM_SPACING_M,
    PEDESTRIAN,
    TRAM,
    WALKING_SPEED_MPS,
    RoadUser,
)
from sumo_slowfast.traffic.junction import Path

NEIGHBOUR_RANGE_M = 600.0
"""Platoons have dispersed by then, so lights farther apart gain nothing by acting together."""
EXIT_RANGE_M = 100.0


def read_layouts(sumo: Sumo, lights: Sequence[Light], range_m: float) -> dict[str, Layout]:
    """The surroundings of each light, by its id."""
    roads = _Roads(sumo, find_detectors(sumo, lights[0].declared_detectors) if lights else {})
    approaches = {light.id: _approaches(roads, light, range_m) for light in lights}
    stop_lines = {
        approach.lane: (light_id, index)
        for light_id, its_approaches in approaches.items()
        for index, approach in enumerate(its_approaches)
    }
    return {
        light.id: Layout(
            light,
            approaches[light.id],
            exits={c.link: roads.exit(c.to_lane) for c in light.connections if not c.is_crossing},
            feeds=tuple(_feeds(roads, light, stop_lines)),
            paths={c.link: roads.path(c) for c in light.connections},
        )
        for light in lights
    }


class _Roads:
    """The lanes of a running simulation as a graph, those inside junctions included."""

    def __init__(self, sumo: Sumo, detectors: Mapping[str, Sequence[Placement]]) -> None:
        self._sumo, self._detectors = sumo, detectors
        self.length_m = cache(sumo.lane.getLength)
        self.speed_mps = cache(lambda lane: limit_mps(sumo, lane))
        self.edge = cache(sumo.lane.getEdgeID)
        self._lane_count = cache(sumo.edge.getLaneNumber)
        self._allowed = cache(sumo.lane.getAllowed)
        self._footway = cache(lambda lane: self._allowed(lane) == ("pedestrian",))
        self.signalled = {
            lane
            for light_id in sumo.trafficlight.getIDList()
            if not _stays_dark(sumo, light_id)
            for lane in sumo.trafficlight.getControlledLanes(light_id)
        }
        self.after: dict[str, list[str]] = defaultdict(list)
        self.before: dict[str, list[str]] = defaultdict(list)
        self._turnarounds: set[tuple[str, str]] = set()
        for lane in sumo.lane.getIDList():
            for link in lane_links(sumo, lane):
                following = link.via_lane or link.to_lane
                self.after[lane].append(following)
                self.before[following].append(lane)
                if link.direction in ("t", "T"):
                    self._turnarounds.add((lane, following))

    def onward(self, lane: str) -> list[str]:
        """Where a lane's vehicles go. Few turn round, and following them finds the way back."""
        ways = [each for each in self.after[lane] if not self._footway(each)]
        return [each for each in ways if (lane, each) not in self._turnarounds] or ways

    def users(self, lane: str) -> RoadUser:
        """The class that a lane is kept for."""
        allowed = self._allowed(lane)
        if not allowed or "passenger" in allowed:
            return CAR
        return next((it for it in (TRAM, BUS, BICYCLE) if it.name in allowed), CAR)

    def beside(self, lane: str) -> list[str]:
        """The lanes of the same road, this one included."""
        if lane.startswith(":"):
            return [lane]
        edge = self.edge(lane)
        lanes = (f"{edge}_{index}" for index in range(self._lane_count(edge)))
        return [each for each in lanes if not self._footway(each)]

    def upstream(self, stop_lane: str, range_m: float) -> tuple[Stretch, ...]:
        """The lanes that lead to a stop line, as far as the range or the light before."""
        found: dict[str, Stretch] = {}
        frontier = [(0.0, stop_lane)]
        while frontier:
            offset_m, lane = heapq.heappop(frontier)
            if lane in found or offset_m >= range_m:
                continue
            found[lane] = Stretch(lane, self.length_m(lane), offset_m)
            # A turning lane that opens beside the road is fed by its neighbours' lanes.
            feeders = self.before[lane] or [
                each for neighbour in self.beside(lane) for each in self.before[neighbour]
            ]
            for feeder in feeders:
                if feeder not in self.signalled and not self._footway(feeder):
                    heapq.heappush(frontier, (offset_m + self.length_m(lane), feeder))
            # So is a lane beside one that ends: its vehicles have to merge.
            for neighbour in self.beside(lane):
                if not self.after[neighbour]:
                    heapq.heappush(frontier, (offset_m, neighbour))
        return tuple(found.values())

    def detectors(self, stretches: Sequence[Stretch], range_m: float) -> tuple[Placement, ...]:
        """Those on an approach's main road. One on a side road would miss most of its traffic."""
        if not any(each.lane in self._detectors for each in stretches):
            return ()
        edges = {self.edge(each.lane) for each in main_road(self._sumo, stretches)}
        road = [each for each in stretches if self.edge(each.lane) in edges]
        return detectors_along(self._detectors, road, range_m)

    def is_entry(self, stop_lane: str) -> bool:
        """Whether no light and no fork lies anywhere upstream of a stop line."""
        seen, unexplored = {stop_lane}, [stop_lane]
        while unexplored:
            lane = unexplored.pop()
            for feeder in self.before[lane]:
                if feeder in seen or (feeder, lane) in self._turnarounds or self._footway(feeder):
                    continue
                if feeder in self.signalled or len(set(map(self.edge, self.onward(feeder)))) > 1:
                    return False
                seen.add(feeder)
                unexplored.append(feeder)
        return True

    def exit(self, lane: str) -> tuple[Stretch, ...]:
        """The lanes beyond a junction, up to the first fork or light."""
        found = [Stretch(lane, self.length_m(lane), 0.0)]
        while (offset_m := found[-1].offset_m + found[-1].length_m) < EXIT_RANGE_M:
            ways = self.onward(lane)
            if len(ways) != 1 or lane in self.signalled:
                break
            lane = ways[0]
            found.append(Stretch(lane, self.length_m(lane), offset_m))
        return tuple(found)

    def path(self, connection: Connection) -> Path:
        """A turn that waits inside the junction has two lanes there, and waits between them."""
        if connection.is_crossing:
            return Path(self.length_m(connection.to_lane))
        if not connection.via_lane:
            return Path(0.0)
        first_m = self.length_m(connection.via_lane)
        rest = [lane for lane in self.after[connection.via_lane] if lane.startswith(":")]
        return Path(first_m + self.length_m(rest[0]), first_m) if rest else Path(first_m)

    def stop_lines_ahead(self, start: str) -> Iterator[tuple[str, float, float]]:
        """Each next stop line that a vehicle on `start` can reach, with distance and time."""
        seen: set[str] = set()
        frontier = [(0.0, 0.0, start)]
        while frontier:
            travel_s, distance_m, entered = heapq.heappop(frontier)
            for lane in self.beside(entered):
                if lane in seen:
                    continue
                seen.add(lane)
                end_m = distance_m + self.length_m(lane)
                end_s = travel_s + self.length_m(lane) / self.speed_mps(lane)
                if end_m > NEIGHBOUR_RANGE_M:
                    continue
                if lane in self.signalled:
                    yield lane, end_m, end_s
                else:
                    for following in self.onward(lane):
                        heapq.heappush(frontier, (end_s, end_m, following))


def _stays_dark(sumo: Sumo, light_id: str) -> bool:
    """Whether a light is off, and not merely dark until somebody calls it."""
    if not is_dark(sumo.trafficlight.getRedYellowGreenState(light_id)):
        return False
    running = program_logics(sumo, light_id)[sumo.trafficlight.getProgram(light_id)]
    return all(is_dark(phase.state) for phase in running.phases)


def _approaches(roads: _Roads, light: Light, range_m: float) -> tuple[ApproachLane, ...]:
    lanes: dict[str, list[Connection]] = defaultdict(list)
    crossings: dict[str, list[Connection]] = defaultdict(list)
    for connection in light.connections:
        if not connection.is_crossing:
            lanes[connection.from_lane].append(connection)
        elif _is_crossing(connection.to_lane):
            crossings[connection.to_lane].append(connection)
        else:  # The second signal of a crossing, for those who walk the other way.
            crossings[connection.from_lane].append(connection)
    found = [_road_lane(roads, connections, range_m) for connections in lanes.values()]
    for lane, connections in crossings.items():
        ends = [*roads.before[lane][:1], *roads.after[lane][:1]]
        kerbs = tuple(Stretch(end, roads.length_m(end), 0.0) for end in ends)
        links = _links(sorted(connections, key=lambda each: each.from_lane == lane))
        found.append(
            ApproachLane(
                lane, links, WALKING_SPEED_MPS, kerbs, 0.0, is_crossing=True, users=PEDESTRIAN
            )
        )
    return tuple(found)


def _road_lane(roads: _Roads, connections: list[Connection], range_m: float) -> ApproachLane:
    lane, stop_offset_m = connections[0].from_lane, connections[0].stop_offset_m
    stretches, users = roads.upstream(lane, range_m + stop_offset_m), roads.users(lane)
    road_m = max(each.offset_m + each.length_m for each in stretches)
    # Where the offset leaves no room for a car, the first one stands beyond it.
    stop_offset_m = min(stop_offset_m, max(0.0, road_m - JAM_SPACING_M))
    return ApproachLane(
        lane,
        _links(connections),
        min(roads.speed_mps(lane), users.top_speed_mps),
        stretches,
        reach_m=min(range_m, road_m - stop_offset_m),
        is_entry=roads.is_entry(lane),
        users=users,
        stop_offset_m=stop_offset_m,
        detectors=roads.detectors(stretches, range_m + stop_offset_m),
    )


def _is_crossing(lane: str) -> bool:
    """SUMO names a crossing's lane `:junction_cN_0`, and a walking area's `:junction_wN_0`."""
    return lane.rsplit("_", 2)[-2].startswith("c")


def _links(connections: list[Connection]) -> tuple[int, ...]:
    return tuple(dict.fromkeys(connection.link for connection in connections))


def _feeds(roads: _Roads, light: Light, stop_lines: dict[str, tuple[str, int]]) -> Iterator[Feed]:
    for each in light.connections:
        if not each.is_crossing:
            for lane, distance_m, travel_s in roads.stop_lines_ahead(each.via_lane or each.to_lane):
                if lane in stop_lines:
                    yield Feed(each.link, *stop_lines[lane], distance_m, travel_s)
