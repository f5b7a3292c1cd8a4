"""A light's connections, and how its links lie to each other.

The ways through a light's junctions: their length, where they meet, and where they lead.
"""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product

from sumolib import geomhelper
from sumolib.net import lane2edge

from sumo_slowfast.signals.model.groups import InnerLine, LinkGeometry
from sumo_slowfast.signals.model.light import Connection
from sumo_slowfast.signals.model.phases import Phase, rank
from sumo_slowfast.simulation.connection import Point, Sumo, controlled_links, lane_links
from sumo_slowfast.simulation.survey.netfiles import NetFacts

_INNER_REACH_M = 150.0
"""Stop lines of one light that lie farther apart than this have a road between them."""
_TOUCHING_M = 2.5
"""Between the middles of two paths on which there is no room to pass each other."""


class Paths:
    """A connection's path runs from its stop line to the exit, or to a second stop line."""

    def __init__(self, sumo: Sumo, connections: Sequence[Connection]) -> None:
        self._sumo, self._connections = sumo, connections
        self._stop_lines = {c.from_lane: c for c in connections if not c.is_crossing}
        self._lanes = {c: list(self._walk(c)) for c in connections}
        self._points = cache(self._dotted)
        self.other_half: dict[Connection, Connection] = {}
        """For the paths before and after a second stop line, each other."""
        for connection, lanes in self._lanes.items():
            if lanes and (second := self._stop_lines.get(lanes[-1])):
                self.other_half |= {connection: second, second: connection}

    def length_m(self, connection: Connection) -> float:
        """0 in a network with no lanes inside its junctions."""
        return sum(map(self._sumo.lane.getLength, self._lanes[connection]))

    def is_cycled(self, connection: Connection) -> bool:
        """Whether it carries no vehicles but bicycles."""
        allowed = set(self._sumo.lane.getAllowed(connection.from_lane))
        return allowed - {"pedestrian", "scooter"} == {"bicycle"}

    def past_m(self, own: Connection, other: Connection) -> float | None:
        """How far along its path one is past the other's; None if they never touch."""
        shape = [point for _, point in self._points(other)]
        touching = (
            offset_m
            for offset_m, point in reversed(self._points(own))
            if any(math.dist(point, it) < _TOUCHING_M for it in shape)
        )
        return next(touching, None)

    def may_meet(self, one: Connection, other: Connection) -> bool:
        """For foes by the right of way: false if they meet on the other side of a second line."""
        if one not in self.other_half and other not in self.other_half:
            return True
        if self.past_m(one, other) is not None:
            return True
        return all(
            self.past_m(a, b) is None
            for a in {one, self.other_half.get(one, one)}
            for b in {other, self.other_half.get(other, other)}
        )

    def ahead(self, connection: Connection) -> Iterator[InnerLine]:
        """The light's next stop lines for a connection's vehicles."""
        path_m, lanes = self.length_m(connection), self._lanes[connection]
        if lanes and (second := self._stop_lines.get(lanes[-1])):
            yield InnerLine(second.link, is_in_junction=True)
            return
        length_m, exit_lane = self._sumo.lane.getLength, connection.to_lane
        seen, frontier = set(), [(path_m + length_m(exit_lane), lane2edge(exit_lane))]
        while frontier and frontier[0][0] <= _INNER_REACH_M:
            distance_m, road = heapq.heappop(frontier)
            if road in seen:
                continue
            seen.add(road)
            links = {c.link for c in self._connections if lane2edge(c.from_lane) == road}
            yield from map(InnerLine, links)
            for index in range(0 if links else self._sumo.edge.getLaneNumber(road)):
                for way in lane_links(self._sumo, f"{road}_{index}"):
                    if way.direction not in "tT" and not way.to_lane.startswith(":"):
                        onward_m = sum(map(length_m, filter(None, (way.via_lane, way.to_lane))))
                        heapq.heappush(frontier, (distance_m + onward_m, lane2edge(way.to_lane)))

    def _walk(self, connection: Connection) -> Iterator[str]:
        if connection.is_crossing:
            yield connection.to_lane
            return
        lane = connection.via_lane
        while lane:
            yield lane
            ways = [] if lane in self._stop_lines else lane_links(self._sumo, lane)
            lane = next((way.via_lane for way in ways), "")

    def _dotted(self, connection: Connection) -> list[tuple[float, Point]]:
        """A point for every other metre of a path, with its distance from the stop line."""
        shape = [it for lane in self._lanes[connection] for it in self._sumo.lane.getShape(lane)]
        if not shape:
            return []
        length_m = geomhelper.polyLength(shape)
        offsets_m = [*range(0, int(length_m), 2), length_m]
        return [(it, geomhelper.positionAtShapeOffset(shape, it)) for it in offsets_m]


Relation = dict[int, set[int]]
_TOWN_MPS = 50 / 3.6


def edge_of(lane: str) -> str:
    """The edge that a lane belongs to."""
    return lane.rpartition("_")[0]


def limit_mps(sumo: Sumo, lane: str) -> float:
    """A lane's speed limit. One that a sign has closed, with a limit of 0, may open again."""
    return sumo.lane.getMaxSpeed(lane) or _TOWN_MPS


def read_connections(sumo: Sumo, light_id: str, facts: NetFacts) -> list[Connection]:
    """Every connection of a light. Pedestrians' connections all lead onto their crossing."""
    connections, offsets_m = [], facts.stop_offsets_m
    for each in controlled_links(sumo, light_id):
        from_lane, to_lane = each.from_lane, each.to_lane
        is_crossing = from_lane.startswith(":") and to_lane.startswith(":")
        if is_crossing and edge_of(to_lane).rpartition("_")[2].startswith("w"):
            from_lane, to_lane = to_lane, from_lane  # The opposite walking direction.
        back_m = offsets_m.get(from_lane, offsets_m.get(edge_of(from_lane), 0.0))
        connections.append(
            Connection(each.link, from_lane, to_lane, each.via_lane, is_crossing, back_m)
        )
    return connections


def read_geometry(
    sumo: Sumo, connections: Sequence[Connection], program: Sequence[Phase], facts: NetFacts
) -> tuple[list[LinkGeometry], bool]:
    """Each link's layout, and whether its foes are known rather than inferred from the program."""
    by_link: dict[int, list[Connection]] = defaultdict(list)
    by_road: dict[str, set[int]] = defaultdict(set)
    for connection in connections:
        by_link[connection.link].append(connection)
        by_road[edge_of(connection.from_lane)].add(connection.link)
    paths = Paths(sumo, connections)
    known = _right_of_way(connections, paths, facts)
    foes, yields_to = known or (_likely_foes(program), defaultdict(set))
    signals = [
        [phase.state[link].lower() for phase in program] for link in range(len(program[0].state))
    ]
    motors = [signals[c.link] for c in connections if not (c.is_crossing or paths.is_cycled(c))]
    layout = []
    for link, signal in enumerate(signals):
        own = by_link[link]
        roads = {edge_of(c.from_lane) for c in own}
        driven = [c for c in own if not c.is_crossing]
        cycled = driven if signal not in motors else []
        rides_m = {
            (foe, paths.past_m(c, other) or 0.0)
            for c in cycled
            for foe in foes[link] - {link}
            for other in by_link[foe]
        }
        layout.append(
            LinkGeometry(
                foes=frozenset(foes[link] - {link}),
                yields_to=frozenset(yields_to[link] - {link}),
                same_road=frozenset().union(*(by_road[road] for road in roads)),
                speed_mps=max((limit_mps(sumo, c.from_lane) for c in own), default=0.0),
                path_m=max(map(paths.length_m, driven), default=0.0),
                crossing_m=0.0 if driven else max(map(paths.length_m, own), default=0.0),
                cycling_m=tuple(sorted(rides_m)),
                feeds=tuple(
                    sorted({it for c in driven for it in paths.ahead(c) if it.link != link})
                ),
                is_used=bool(own),
            )
        )
    return layout, known is not None


def _right_of_way(
    connections: Sequence[Connection], paths: Paths, facts: NetFacts
) -> tuple[Relation, Relation] | None:
    # A crossing is listed from one end only, but may have a link for each direction.
    crossings = {
        c.to_lane: request
        for c in connections
        if c.is_crossing and (request := facts.requests.get((c.from_lane, c.to_lane)))
    }
    junctions = defaultdict(list)
    for c in connections:
        # A second stop line shares the row of the connection that leads to it.
        from_lane = paths.other_half.get(c, c).from_lane if c.from_lane[0] == ":" else c.from_lane
        request = facts.requests.get((from_lane, c.to_lane)) or crossings.get(c.to_lane)
        if request is not None:
            junctions[request[0]].append((c, *request[1:]))
        elif not c.from_lane.startswith(":"):
            return None
    foes: Relation = defaultdict(set)
    yields_to: Relation = defaultdict(set)
    for members in junctions.values():
        for (one, _, row), (other, index, _) in product(members, repeat=2):
            if row["foes"][-1 - index] == "1" and paths.may_meet(one, other):
                foes[one.link].add(other.link)
                foes[other.link].add(one.link)
            if row["response"][-1 - index] == "1":
                yields_to[one.link].add(other.link)
    return foes, yields_to


def _likely_foes(program: Sequence[Phase]) -> Relation:
    """Without the network: all links are foes, unless they show the same green together."""
    links = range(len(program[0].state))
    ranks = [[rank(phase.state[link]) for phase in program] for link in links]
    foes: Relation = defaultdict(set)
    for link in links:
        for other in links:
            shared = {(a, b) for a, b in zip(ranks[link], ranks[other], strict=True) if a and b}
            if (2, 2) not in shared and shared != {(1, 1)}:
                foes[link].add(other)
    return foes
