"""A light's connections, and how its links lie to each other."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import product

from sumo_slowfast.signals.geometry import LinkGeometry
from sumo_slowfast.signals.light import Connection
from sumo_slowfast.signals.phases import Phase, rank
from sumo_slowfast.simulation.connection import Sumo, controlled_links
from sumo_slowfast.simulation.netfiles import NetFacts
from sumo_slowfast.simulation.paths import Paths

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
