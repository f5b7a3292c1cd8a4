"""The demand of a grid, as flows from which SUMO draws vehicles and pedestrians with its seed."""

import xml.etree.ElementTree as ET
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from sumo_slowfast.files.xml import document, element
from sumo_slowfast.scenarios.generated import LEAST_FLOW_VPH, headway
from sumo_slowfast.scenarios.grid.spec import Grid
from sumo_slowfast.scenarios.grid.streets import Arm, Layout, Street

DRIVERS = 100  # who enter each street to find its routes
_MIXING_STRIDE = 37  # shares no factor with DRIVERS, so it visits each of them once
_COLOUR_BY_HEADING = {(1, 0): "#ffd23f", (-1, 0): "#ff8fc7", (0, 1): "#4fd1ff", (0, -1): "#ffffff"}
BUS_HEADWAY_S = 240
DWELL_S = 20
BIKES_PER_H = 100  # on each bike lane
PEDESTRIANS_PER_H = 20  # over each crossing, each way
_PEDESTRIAN = "walker"  # in ids, which stored results and scripts refer to
_LINE_STAGGER_S = 37
_STOP_LENGTH_M = 15
_SETBACK_M = 5  # from the junction to the stop
_WALK_M = 15  # on each side of the crossing


class Route(NamedTuple):
    id: str
    edges: tuple[str, ...]
    drivers: int

    @property
    def share(self) -> float:
        """Its share of the cars that enter on its first street."""
        return self.drivers / DRIVERS


class _Stream(NamedTuple):
    """A part of a street's traffic that gets a flow of its own."""

    name: str
    route: str
    share: float
    place: int = 0  # in an even procession of cars


def spread_routes(layout: Layout, turn_share: float) -> dict[Street, list[Route]]:
    """For each street, a few routes that together give every approach its turning share.

    A grid has too many routes to list. Instead a hundred drivers enter each street, and at each
    junction the share of them turns. Each approach carries its rounding error to the next group.
    """
    owed_turns: defaultdict[str, float] = defaultdict(float)
    crossing_arm = {
        arm.entry: other for arms in layout.junctions.values() for arm, other in (arms, arms[::-1])
    }

    def follow(
        start: Arm, drivers: int, behind: tuple[str, ...], used: frozenset[Street]
    ) -> Iterator[tuple[tuple[str, ...], int]]:
        edges = list(behind)
        for edge in start.street.edges[start.position :]:
            edges.append(edge)
            turn = crossing_arm.get(edge)
            # Nobody returns to a street they have left, so nobody circles a block.
            if turn is None or turn.street in used:
                continue
            owed_turns[edge] += drivers * turn_share
            turning = round(owed_turns[edge])
            if turning > 0:
                owed_turns[edge] -= turning
                drivers -= turning
                yield from follow(turn, turning, tuple(edges), used | {turn.street})
            if drivers == 0:
                return
        yield tuple(edges), drivers

    def routes_from(street: Street) -> list[Route]:
        groups = follow(Arm(street, 0), DRIVERS, (), frozenset({street}))
        return [Route(f"{street.id}-{n}", *group) for n, group in enumerate(groups)]

    return {street: routes_from(street) for street in layout.streets}


def design_flows_vph(routes: dict[Street, list[Route]]) -> dict[str, float]:
    """The flow on each edge, as a mean over the profile."""
    flows_vph: defaultdict[str, float] = defaultdict(float)
    for street, its_routes in routes.items():
        flow_vph = street.flow_vph * sum(street.profile) / len(street.profile)
        for route in its_routes:
            for edge in route.edges:
                flows_vph[edge] += flow_vph * route.share
    return flows_vph


def demand_xml(grid: Grid, layout: Layout, routes: dict[Street, list[Route]]) -> str:
    """The route file: cars, and with transit also buses, bikes and pedestrians."""
    definitions = list(_car_definitions(routes))
    flows = [flow for street in layout.streets for flow in _car_flows(grid, street, routes[street])]
    if grid.transit:
        definitions += _transit_types()
        flows += _transit_flows(grid, layout)
    # SUMO ignores a flow that begins before the one above it.
    flows.sort(key=lambda flow: float(flow.attrib["begin"]))
    return document("routes", *definitions, *flows)


def bus_stops(street: Street) -> Iterator[ET.Element]:
    """A stop on every second block, by turns just before a stop line and just past a junction."""
    if not street.has_bus_line:
        return
    for count, edge in enumerate(street.edges[:-1:2]):
        # SUMO counts a negative position from the lane's end.
        start_m = _SETBACK_M + _STOP_LENGTH_M if count % 2 else -_SETBACK_M - _STOP_LENGTH_M
        yield element(
            "busStop",
            id=f"stop-{edge}",
            lane=f"{edge}_{street.car_lane_indices[0]}",
            startPos=start_m,
            endPos=start_m + _STOP_LENGTH_M,
            friendlyPos="true",
        )


def _car_definitions(routes: dict[Street, list[Route]]) -> Iterator[ET.Element]:
    yield element("vType", id="car", vClass="passenger")
    for street, its_routes in routes.items():
        for route in its_routes:
            yield element("route", id=route.id, edges=" ".join(route.edges))
        yield element(
            "routeDistribution",
            id=street.id,
            routes=" ".join(route.id for route in its_routes),
            probabilities=" ".join(str(route.share) for route in its_routes),
        )


def _car_flows(grid: Grid, street: Street, routes: list[Route]) -> Iterator[ET.Element]:
    streams = _streams(grid, street, routes)
    for period, factor in enumerate(street.profile):
        flow_vph = street.flow_vph * factor
        if flow_vph < LEAST_FLOW_VPH:
            continue
        start_s, end_s = (grid.duration_s * k // len(street.profile) for k in (period, period + 1))
        for stream in streams:
            begin_s = round(start_s + stream.place * 3600 / flow_vph, 2)
            if begin_s < end_s:
                yield element(
                    "flow",
                    id=f"car-{stream.name}-{period}",
                    type="car",
                    route=stream.route,
                    begin=begin_s,
                    end=end_s,
                    period=headway(grid.arrivals, flow_vph * stream.share),
                    departLane="best",
                    departSpeed="max",
                    color=_COLOUR_BY_HEADING[street.heading],
                )


def _streams(grid: Grid, street: Street, routes: list[Route]) -> list[_Stream]:
    """Split the traffic so that a seed gives the same trips whatever the lights do.

    SUMO draws from a route distribution with the random numbers that also move its pedestrians, and
    they depend on the lights. So where there are pedestrians, each flow has a single route.
    """
    if not grid.transit:
        return [_Stream(street.id, street.id, 1)]
    if grid.arrivals == "random":
        return [_Stream(route.id, route.id, route.share) for route in routes]
    drivers = [route.id for route in routes for _ in range(route.drivers)]
    mixed = [drivers[place * _MIXING_STRIDE % DRIVERS] for place in range(DRIVERS)]
    return [_Stream(f"{street.id}-{k}", route, 1 / DRIVERS, k) for k, route in enumerate(mixed)]


def _transit_types() -> Iterator[ET.Element]:
    yield element("vType", id="bus", vClass="bus", color="#e2001a")
    yield element("vType", id="bike", vClass="bicycle", color="#7dff6b")
    yield element("vType", id=_PEDESTRIAN, vClass="pedestrian", color="#1d3fd8")


def _transit_flows(grid: Grid, layout: Layout) -> Iterator[ET.Element]:
    for count, street in enumerate(layout.streets):
        if street.has_bus_line:
            first_s = count * _LINE_STAGGER_S % min(BUS_HEADWAY_S, grid.duration_s)
            yield _bus_line(grid, street, first_s)
        if street.has_bike_lane:
            yield _bikes(grid, street)
    for arms in layout.junctions.values():
        for arm, other in (arms, arms[::-1]):
            yield from _pedestrians(grid, arm, other)


def _bus_line(grid: Grid, street: Street, first_s: int) -> ET.Element:
    return element(
        "flow",
        element("route", edges=" ".join(street.edges)),
        *(element("stop", busStop=s.attrib["id"], duration=DWELL_S) for s in bus_stops(street)),
        id=f"bus-{street.id}",
        type="bus",
        line=street.id,
        begin=first_s,
        end=grid.duration_s,
        period=BUS_HEADWAY_S,
        departLane=street.car_lane_indices[0],
        departSpeed="max",
    )


def _bikes(grid: Grid, street: Street) -> ET.Element:
    return element(
        "flow",
        element("route", edges=" ".join(street.edges)),
        id=f"bike-{street.id}",
        type="bike",
        begin=0,
        end=grid.duration_s,
        period=headway(grid.arrivals, BIKES_PER_H),
        departSpeed="max",
    )


def _pedestrians(grid: Grid, arm: Arm, other: Arm) -> Iterator[ET.Element]:
    """People who walk along the arm's street and over the other one, in both directions."""
    street, k = arm.street, arm.position
    if street.turns_right_into(other.street):  # then the other street comes in from the left
        ends = ((street.left_sidewalk(k), -_WALK_M), (street.left_sidewalk(k - 1), _WALK_M))
    else:
        ends = ((arm.entry, -_WALK_M), (arm.exit, _WALK_M))
    for (start, start_m), (end, end_m) in (ends, ends[::-1]):
        yield element(
            "personFlow",
            element("walk", edges=f"{start} {end}", arrivalPos=end_m),
            id=f"{_PEDESTRIAN}-{start}_{end}",
            type=_PEDESTRIAN,
            begin=0,
            end=grid.duration_s,
            period=headway(grid.arrivals, PEDESTRIANS_PER_H),
            departPos=start_m,
        )
