"""Read a scenario's network and additional files: what TraCI hides, and the roads without SUMO.

`sumolib.net.readNet` drops stop offsets, NEMA's yellow and red times, WAUTs and includes, and
fails on multi-byte encodings such as Shift_JIS. It also takes several times the time and memory.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.xml import Element, read_elements
from sumo_slowfast.network.crossings import connection
from sumo_slowfast.network.graph import LaneLink, Point, RoadGraph, is_inner

_ZONES, _LOOPS = ("laneAreaDetector", "e2Detector"), ("inductionLoop", "e1Detector")
_FACT_TAGS = ("edge", "stopOffset", "junction", "connection", "tlLogic", "wautJunction")

Attributes = dict[str, str]


@dataclass
class NetFacts:
    """Declared phases, detectors, timetables, stop offsets and the right of way."""

    phases: dict[tuple[str, str], list[Attributes]] = field(default_factory=dict)
    """By light and program."""
    conditions: dict[tuple[str, str], Attributes] = field(default_factory=dict)
    """By light and program: the text of each named condition, or "" if it is no constant."""
    detectors: dict[tuple[bool, str], Attributes] = field(default_factory=dict)
    """By whether it is a lane-area detector, and by its id."""
    timetabled: set[str] = field(default_factory=set)
    """Lights whose program a WAUT switches."""
    requests: dict[tuple[str, str], tuple[str, int, Attributes]] = field(default_factory=dict)
    """By from and to lane: a connection's junction, its index there and its row of foes."""
    stop_offsets_m: dict[str, float] = field(default_factory=dict)
    """Those that hold for cars, by the lane or the edge that declares them."""


@dataclass(frozen=True, eq=False)
class RoadMap(RoadGraph):
    """A whole network's graph, with what else it takes to draw it and to name its parts."""

    roads: list[str]
    """The edges outside junctions, without district connectors."""
    end_junction: Mapping[str, str]
    position: Mapping[str, Point]
    """By junction."""
    crossed_edges: Mapping[str, list[str]]
    """By crossing."""

    def middle_line(self, edge: str) -> list[Point]:
        shapes = [self.shape[lane] for lane in self.lanes[edge]]
        if (count := len(shapes)) % 2:
            return list(shapes[count // 2])
        across = zip(*shapes, strict=False)
        return [(sum(x for x, _ in it) / count, sum(y for _, y in it) / count) for it in across]


def read_net_facts(paths: Iterable[Path]) -> NetFacts:
    """Read the network file and then the additional files."""
    facts, functions, junctions, exits = NetFacts(), {}, [], defaultdict(list)
    for each in _readable_elements(paths):
        tag, get = each.tag, each.get
        if tag == "edge":
            functions[get("id")] = get("function")
        elif tag == "stopOffset":
            if _holds_for_cars(each):
                owner = next(each.iterancestors())
                facts.stop_offsets_m[owner.get("id", "")] = float(get("value", 0))
        elif tag == "connection":
            source, target = functions.get(get("from")), functions.get(get("to"))
            # Walking along the pavement takes no part in a junction's right of way.
            is_walked = target == "walkingarea" or (
                source == "walkingarea" and target != "crossing"
            )
            if source != "internal" and not is_walked:
                exits[_lane(each, "from")].append(_lane(each, "to"))
        elif tag == "junction":
            if rows := {
                int(it.get("index", 0)): dict(it.items()) for it in each if it.tag == "request"
            }:
                junctions.append((get("id", ""), get("incLanes", "").split(), rows))
        elif tag == "tlLogic":
            key = (get("id", ""), get("programID", "<unknown>"))
            facts.phases.setdefault(key, []).extend(dict(it.items()) for it in each.iter("phase"))
            conditions = facts.conditions.setdefault(key, {})
            for rule in each.iter("condition", "assignment"):
                name = rule.get("id", "")
                is_constant = rule.tag == "condition" and name not in conditions
                conditions[name] = rule.get("value", "") if is_constant else ""
        elif tag == "wautJunction":
            facts.timetabled.add(get("junctionID", ""))
        else:
            facts.detectors[tag in _ZONES, get("id", "")] = dict(each.items())
    for junction, lanes, rows in junctions:
        pairs = [(lane, to_lane) for lane in lanes for to_lane in exits[lane]]
        if len(pairs) == len(rows):
            facts.requests |= {pair: (junction, k, rows[k]) for k, pair in enumerate(pairs)}
    return facts


def read_map(net_file: Path) -> RoadMap:
    """Read all of a network file's roads. Its lights count as switched on."""
    from sumolib.net.lane import get_allowed  # sumolib loads numpy, which few importers need.

    links: dict[str, list[LaneLink]] = {}
    lanes, incoming, connections = defaultdict(list), defaultdict(list), defaultdict(list)
    length_m, limit_mps, allowed, shape = {}, {}, {}, {}
    roads, street, start, end, crossed, position = [], {}, {}, {}, {}, {}
    for each in read_elements(net_file, "edge", "lane", "junction", "connection"):
        name, get = each.get("id", ""), each.get
        if each.tag == "edge":
            edge, around = name, name[1:].rpartition("_")[0] if is_inner(name) else ""
            start[edge], end[edge] = get("from", around), get("to", around)
            street[edge], crossed[edge] = get("name", ""), get("crossingEdges", "").split()
            incoming[end[edge]].append(edge)
            if not get("function"):
                roads.append(edge)
        elif each.tag == "lane":
            lanes[edge].append(name)
            links[name] = []
            length_m[name], limit_mps[name] = float(get("length", 0)), float(get("speed", 0))
            allowed[name] = get_allowed(get("allow"), get("disallow"))
            points = (point.split(",") for point in get("shape", "").split())
            shape[name] = [(float(x), float(y)) for x, y, *_ in points]
        elif each.tag == "junction":
            position[name] = float(get("x", 0)), float(get("y", 0))
        else:
            way = _lane(each, "from"), _lane(each, "to"), get("via", "")
            links[way[0]].append(LaneLink(*way, get("dir", "")))
            if light := get("tl"):
                connections[light].append(connection(int(get("linkIndex", -1)), *way))
    is_off = dict.fromkeys(connections, False)
    by_lane, by_edge = (links, length_m, limit_mps, allowed, shape), (lanes, street, start)
    return RoadMap(*by_lane, *by_edge, incoming, connections, is_off, roads, end, position, crossed)


def _readable_elements(paths: Iterable[Path]) -> Iterator[Element]:
    for path in paths:
        with suppress(InputError):  # The survey falls back on what TraCI shows, and says so.
            yield from read_elements(path, *_FACT_TAGS, *_ZONES, *_LOOPS)


def _lane(way: Element, end: str) -> str:
    return f"{way.get(end)}_{way.get(end + 'Lane')}"


def _holds_for_cars(offset: Element) -> bool:
    cars = {"passenger", "all"}
    named, excepted = offset.get("vClasses", "all").split(), offset.get("exceptions", "").split()
    return not cars.isdisjoint(named) and cars.isdisjoint(excepted)
