"""How a light's links lie to each other: their paths, their foes, and who gives way to whom."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product

from sumolib import geomhelper

from sumo_slowfast.network.graph import Point, RoadGraph, edge_of, is_inner
from sumo_slowfast.network.netfiles import NetFacts
from sumo_slowfast.signals.model.groups import InnerLine, LinkGeometry
from sumo_slowfast.signals.model.light import Connection
from sumo_slowfast.signals.model.phases import Phase, rank

INNER_REACH_M = 150.0
"""Stop lines of one light that lie farther apart than this have a road between them."""
_TOUCHING_M = 2.5
"""Between the middles of two paths on which there is no room to pass each other."""

Relation = dict[int, set[int]]


def read_geometry(
    graph: RoadGraph, connections: Sequence[Connection], program: Sequence[Phase], facts: NetFacts
) -> tuple[list[LinkGeometry], bool]:
    """Each link's geometry, and whether its foes are known, and not inferred from the program."""
    by_link: dict[int, list[Connection]] = defaultdict(list)
    for connection in connections:
        by_link[connection.link].append(connection)
    paths = _Paths(graph, connections)
    known = _right_of_way(connections, paths, facts)
    foes, yields_to = known or (_likely_foes(program), defaultdict(set))
    signals = [
        [phase.state[link].lower() for phase in program] for link in range(len(program[0].state))
    ]
    motors = [signals[c.link] for c in connections if not (c.is_crossing or paths.is_cycled(c))]
    geometry = []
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
        geometry.append(
            LinkGeometry(
                foes=frozenset(foes[link] - {link}),
                yields_to=frozenset(yields_to[link] - {link}),
                same_road=frozenset().union(*(paths.links_by_edge[road] for road in roads)),
                speed_mps=max((graph.limit_mps[c.from_lane] for c in own), default=0.0),
                path_m=max(map(paths.length_m, driven), default=0.0),
                crossing_m=0.0 if driven else max(map(paths.length_m, own), default=0.0),
                cycling_m=tuple(sorted(rides_m)),
                feeds=tuple(
                    sorted({it for c in driven for it in paths.ahead(c) if it.link != link})
                ),
                is_used=bool(own),
            )
        )
    return geometry, known is not None


class _Paths:
    """A connection's path runs from its stop line to the exit, or to a second stop line."""

    def __init__(self, graph: RoadGraph, connections: Sequence[Connection]) -> None:
        self._graph = graph
        self.links_by_edge: dict[str, set[int]] = defaultdict(set)
        for connection in connections:
            self.links_by_edge[edge_of(connection.from_lane)].add(connection.link)
        self._stop_lines = {c.from_lane: c for c in connections if not c.is_crossing}
        self._lanes = {c: list(self._walk(c)) for c in connections}
        self._points = cache(self._sample_points)
        self.other_half: dict[Connection, Connection] = {}
        """For the paths before and after a second stop line, each other."""
        for connection, lanes in self._lanes.items():
            if lanes and (second := self._stop_lines.get(lanes[-1])):
                self.other_half |= {connection: second, second: connection}

    def length_m(self, connection: Connection) -> float:
        """The length of a path, which is 0 in a network with no lanes inside its junctions."""
        return sum(self._graph.length_m[lane] for lane in self._lanes[connection])

    def is_cycled(self, connection: Connection) -> bool:
        """Whether it carries no vehicles but bicycles."""
        allowed = set(self._graph.allowed[connection.from_lane])
        return allowed - {"pedestrian", "scooter"} == {"bicycle"}

    def past_m(self, own: Connection, other: Connection) -> float | None:
        """The distance along one path to where it last touches another; None if it never does."""
        shape = [point for _, point in self._points(other)]
        touching = (
            offset_m
            for offset_m, point in reversed(self._points(own))
            if any(math.dist(point, it) < _TOUCHING_M for it in shape)
        )
        return next(touching, None)

    def may_meet(self, one: Connection, other: Connection) -> bool:
        """Whether two foes meet on these paths, rather than across a second stop line."""
        if not self.other_half or self.other_half.keys().isdisjoint((one, other)):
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
        edges = self.links_by_edge
        for edge in self._graph.first_reached(edges, connection.to_lane, path_m, INNER_REACH_M):
            yield from map(InnerLine, edges[edge])

    def _walk(self, connection: Connection) -> Iterator[str]:
        if connection.is_crossing:
            yield connection.to_lane
            return
        for lane in self._graph.inner_lanes(connection.via_lane):
            yield lane
            if lane in self._stop_lines:
                return

    def _sample_points(self, connection: Connection) -> list[tuple[float, Point]]:
        """A point for every other metre of a path, with its distance from the stop line."""
        shape = [it for lane in self._lanes[connection] for it in self._graph.shape[lane]]
        if not shape:
            return []
        length_m = geomhelper.polyLength(shape)
        offsets_m = [*range(0, int(length_m), 2), length_m]
        return [(it, geomhelper.positionAtShapeOffset(shape, it)) for it in offsets_m]


def _right_of_way(
    connections: Sequence[Connection], paths: _Paths, facts: NetFacts
) -> tuple[Relation, Relation] | None:
    """Each link's foes and those that it yields to; None if the network file does not tell."""
    # A crossing is listed from one end only, but may have a link for each direction.
    crossings = {
        c.to_lane: request
        for c in connections
        if c.is_crossing and (request := facts.requests.get((c.from_lane, c.to_lane)))
    }
    junctions = defaultdict(list)
    for c in connections:
        # A second stop line shares the row of the connection that leads to it.
        from_lane = paths.other_half.get(c, c).from_lane if is_inner(c.from_lane) else c.from_lane
        request = facts.requests.get((from_lane, c.to_lane)) or crossings.get(c.to_lane)
        if request is not None:
            junctions[request[0]].append((c, *request[1:]))
        elif not is_inner(c.from_lane):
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
    """Infer foes from a program: all pairs of links that never show the same green together."""
    links = range(len(program[0].state))
    ranks = [[rank(phase.state[link]) for phase in program] for link in links]
    foes: Relation = defaultdict(set)
    for link in links:
        for other in links:
            shared = {(a, b) for a, b in zip(ranks[link], ranks[other], strict=True) if a and b}
            if (2, 2) not in shared and shared != {(1, 1)}:
                foes[link].add(other)
    return foes
