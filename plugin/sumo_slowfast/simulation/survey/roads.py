"""Read the road graph from a running simulation, and each light's surroundings from the graph."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, partial
from typing import TypeVar

from sumo_slowfast.network.crossings import connection, kerbs
from sumo_slowfast.network.graph import RoadGraph, edge_of
from sumo_slowfast.sensing.layout import ApproachLane, Feed, Layout, Placement, Stretch
from sumo_slowfast.signals.model.light import Connection, Light
from sumo_slowfast.signals.model.phases import is_dark
from sumo_slowfast.simulation.connection import (
    Domain,
    Sumo,
    controlled_links,
    lane_links,
    program_logics,
)
from sumo_slowfast.simulation.survey.links import INNER_REACH_M
from sumo_slowfast.traffic.driving import BICYCLE, BUS, CAR, PEDESTRIAN, TRAM, WALKING_SPEED_MPS
from sumo_slowfast.traffic.junction import Path
from sumo_slowfast.traffic.queues import JAM_SPACING_M

_NEIGHBOUR_RANGE_M = 600.0
"""Side streets are searched this far for the next light. The road itself is followed to its end."""
_EXIT_RANGE_M = 100.0
_CLOSED_LANE_MPS = 50 / 3.6
"""For a lane that a sign has closed with a limit of 0, since it may open again."""
_RANGE_TOLERANCE_M = 0.5

Value = TypeVar("Value")
Attributes = Mapping[str, str]
Detectors = Mapping[str, Sequence[Placement]]
"""By lane, measured from its end."""


def read_graph(sumo: Sumo) -> RoadGraph:
    """The network's graph, valid while SUMO runs. Each value is asked for when first needed."""
    lane, edge = sumo.lane, sumo.edge

    def is_off(light: str) -> bool:
        if not is_dark(sumo.trafficlight.getRedYellowGreenState(light)):
            return False
        running = program_logics(sumo, light)[sumo.trafficlight.getProgram(light)]
        return all(is_dark(phase.state) for phase in running.phases)

    return RoadGraph(
        links=_OnDemand(lane, partial(lane_links, sumo)),
        length_m=_OnDemand(lane, lane.getLength),
        limit_mps=_OnDemand(lane, lambda it: lane.getMaxSpeed(it) or _CLOSED_LANE_MPS),
        allowed=_OnDemand(lane, lane.getAllowed),
        shape=_OnDemand(lane, lane.getShape),
        lanes=_OnDemand(edge, lambda it: [f"{it}_{k}" for k in range(edge.getLaneNumber(it))]),
        street=_OnDemand(edge, edge.getStreetName),
        start_junction=_OnDemand(edge, edge.getFromJunction),
        incoming_edges=_OnDemand(sumo.junction, sumo.junction.getIncomingEdges),
        connections=_OnDemand(
            sumo.trafficlight,
            lambda light: [connection(*it) for it in controlled_links(sumo, light)],
        ),
        is_off=_OnDemand(sumo.trafficlight, is_off),
    )


def read_layouts(sumo: Sumo, lights: Sequence[Light], range_m: float) -> dict[str, Layout]:
    """The surroundings of each light, by its id."""
    graph = read_graph(sumo)
    detectors = _find_detectors(sumo, lights[0].declared_detectors) if lights else {}
    approaches = {light.id: _approaches(graph, light, detectors, range_m) for light in lights}
    stop_lines = {
        approach.lane: (light_id, index)
        for light_id, its_approaches in approaches.items()
        for index, approach in enumerate(its_approaches)
    }
    layouts = {}
    for light in lights:
        driven = [it for it in light.connections if not it.is_crossing]
        exits = {
            it.link: _stretches(graph, graph.downstream(it.to_lane, _EXIT_RANGE_M)) for it in driven
        }
        feeds = tuple(
            Feed(it.link, *stop_lines[lane], *way)
            for it in driven
            for lane, *way in graph.stop_lanes_ahead(it.via_lane or it.to_lane, _NEIGHBOUR_RANGE_M)
            if lane in stop_lines
            and (stop_lines[lane][0] != light.id or way[0] <= INNER_REACH_M)  # Not round the block.
        )
        paths = {it.link: _path(graph, it) for it in light.connections}
        layouts[light.id] = Layout(light, approaches[light.id], exits, feeds, paths)
    return layouts


class _OnDemand(Mapping[str, Value]):
    """A table over the ids of a TraCI domain, which asks once for each value that is read."""

    def __init__(self, domain: Domain, ask: Callable[[str], Value]) -> None:
        self._domain, self._ask = domain, cache(ask)

    def __getitem__(self, name: str) -> Value:
        return self._ask(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._domain.getIDList())

    def __len__(self) -> int:
        return self._domain.getIDCount()


def _stretches(graph: RoadGraph, walk: Iterator[tuple[str, float]]) -> tuple[Stretch, ...]:
    return tuple(Stretch(lane, graph.length_m[lane], offset_m) for lane, offset_m in walk)


def _path(graph: RoadGraph, way: Connection) -> Path:
    if way.is_crossing:
        return Path(graph.length_m[way.to_lane])
    parts_m = [graph.length_m[lane] for lane in graph.inner_lanes(way.via_lane)] or [0.0]
    return Path(parts_m[0] + parts_m[1], parts_m[0]) if parts_m[1:] else Path(parts_m[0])


def _approaches(
    graph: RoadGraph, light: Light, detectors: Detectors, range_m: float
) -> tuple[ApproachLane, ...]:
    by_lane = defaultdict(list)
    for way in sorted(light.connections, key=lambda it: it.is_crossing):
        by_lane[way.to_lane if way.is_crossing else way.from_lane].append(way)
    return tuple(
        _crossing(graph, light, ways)
        if ways[0].is_crossing
        else _road_lane(graph, ways, detectors, range_m)
        for ways in by_lane.values()
    )


def _crossing(graph: RoadGraph, light: Light, ways: list[Connection]) -> ApproachLane:
    lane, links = ways[0].to_lane, _links(ways)
    ends = _stretches(graph, ((kerb, 0.0) for kerb in kerbs(graph, light.id, lane)))
    return ApproachLane(
        lane, links, WALKING_SPEED_MPS, ends, 0.0, is_crossing=True, users=PEDESTRIAN
    )


def _road_lane(
    graph: RoadGraph, ways: list[Connection], detectors: Detectors, range_m: float
) -> ApproachLane:
    lane, stop_offset_m = ways[0].from_lane, ways[0].stop_offset_m
    stretches = _stretches(graph, graph.upstream(lane, range_m + stop_offset_m))
    others = () if graph.allows(lane, "passenger") else (TRAM, BUS, BICYCLE)
    users = next((it for it in others if graph.allows(lane, it.name)), CAR)
    road_m = max(each.offset_m + each.length_m for each in stretches)
    # Where the offset leaves no room for a car, the first one stands beyond it.
    stop_offset_m = min(stop_offset_m, max(0.0, road_m - JAM_SPACING_M))
    return ApproachLane(
        lane,
        _links(ways),
        min(graph.limit_mps[lane], users.top_speed_mps),
        stretches,
        reach_m=min(range_m, road_m - stop_offset_m),
        is_entry=graph.is_entry(lane),
        users=users,
        stop_offset_m=stop_offset_m,
        detectors=_detectors_along(graph, stretches, detectors, range_m + stop_offset_m),
    )


def _links(ways: list[Connection]) -> tuple[int, ...]:
    return tuple(dict.fromkeys(way.link for way in ways))


def _detectors_along(
    graph: RoadGraph, stretches: Sequence[Stretch], detectors: Detectors, range_m: float
) -> tuple[Placement, ...]:
    """The detectors within range on an approach, measured from the stop line, nearest first.

    One on a side road would miss most of the traffic, so only those on the main road count.
    """
    if not any(each.lane in detectors for each in stretches):
        return ()
    main_edges = {edge_of(each.lane) for each in graph.main_road(stretches)}
    found = [
        each._replace(near_m=max(0.0, offset_m + each.near_m), far_m=offset_m + each.far_m)
        for lane, _, offset_m in stretches
        for each in detectors.get(lane, ())
        if edge_of(lane) in main_edges and offset_m + each.near_m <= range_m + _RANGE_TOLERANCE_M
    ]
    return tuple(sorted(found, key=lambda each: (each.near_m, -each.far_m, each.name)))


def _find_detectors(sumo: Sumo, declared: Mapping[tuple[bool, str], Attributes]) -> Detectors:
    """The scenario's detectors, with those that SUMO lays for an actuated program."""
    found = defaultdict(list)
    for is_zone, domain in ((False, sumo.inductionloop), (True, sumo.lanearea)):
        for name in domain.getIDList():
            given = declared.get((is_zone, name), {})
            lane, near_m, far_m = (_zone_place if is_zone else _loop_place)(sumo, name, given)
            if _sees_the_traffic(sumo, lane, given):
                found[lane].append(Placement(name, lane, near_m, far_m, is_zone))
    return dict(found)


def _loop_place(sumo: Sumo, name: str, given: Attributes) -> tuple[str, float, float]:
    lane = sumo.inductionloop.getLaneID(name)
    far_m = sumo.lane.getLength(lane) - sumo.inductionloop.getPosition(name)
    return lane, far_m - float(given.get("length", 0)), far_m


def _zone_place(sumo: Sumo, name: str, given: Attributes) -> tuple[str, float, float]:
    """SUMO tells where a zone starts on its first lane, but the lane it names may be the last."""
    lane, length_m = sumo.lanearea.getLaneID(name), sumo.lanearea.getLength(name)
    lane_m = sumo.lane.getLength(lane)
    near_m = lane_m - sumo.lanearea.getPosition(name) - length_m
    if "endPos" in given:
        end_m = float(given["endPos"])
        near_m = -end_m if end_m < 0 else max(0.0, lane_m - end_m)
    elif "lanes" in given or ("pos" not in given and near_m < 0):
        near_m = 0.0
    return lane, near_m, near_m + length_m


def _sees_the_traffic(sumo: Sumo, lane: str, given: Attributes) -> bool:
    """A detector for pedestrians, or for buses on a lane that cars use too, misses most of it."""
    if given.get("detectPersons", "none") not in ("", "none"):
        return False
    types, allowed = given.get("vTypes", "").split(), sumo.lane.getAllowed(lane)
    if not types or (allowed and "passenger" not in allowed):
        return True
    known = set(sumo.vehicletype.getIDList()).intersection(types)
    return any(sumo.vehicletype.getVehicleClass(each) == "passenger" for each in known)
