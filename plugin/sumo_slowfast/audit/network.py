"""Read from the network file how each light's links cross, merge and feed one another."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations, pairwise, product
from typing import NamedTuple

from sumo_slowfast.audit.xmlfiles import Attributes

Point = tuple[float, float]
_TOWN_MPS = 50 / 3.6


@dataclass
class Link:
    """One letter of a light's state, and all the ways through the junction that obey it."""

    foes: set[int] = field(default_factory=set)
    """Links whose paths cross or merge with its own, by the junction's right of way."""
    dangers: set[int] = field(default_factory=set)
    """The foes that must never have a protected green together with it."""
    oncoming: set[int] = field(default_factory=set)
    """For a turn across oncoming traffic: its foes among the vehicles of other roads."""
    yields_to: set[int] = field(default_factory=set)
    feeds_m: dict[int, float] = field(default_factory=dict)
    """The distance to each further stop line of this light that its traffic comes to next."""
    speed_mps: float = _TOWN_MPS
    length_m: float = 0.0
    """The length of its longest way through the junction, or of its crossing."""
    is_crossing: bool = False


Layout = dict[int, Link]
"""A light's links by index. A letter that drives no connection is left out."""


class _Way(NamedTuple):
    """A signalled connection, or its part before or after a second stop line."""

    link: int
    values: Attributes
    request: tuple[str, int]
    """Its junction, and its row in that junction's right of way."""
    shape: list[Point]
    lanes: list[str]
    """Its lanes inside the junction."""


class Network:
    """Collects the elements of a network file, and derives each light's layout from them."""

    def __init__(self) -> None:
        self._across, self._near_side = "lLtT", "rR"
        self._lanes: dict[str, Attributes] = {}
        self._functions: dict[str, str] = {}
        self._crossed: dict[str, list[str]] = {}
        self._entries: dict[str, list[str]] = {}
        self._junction_of: dict[str, str] = {}
        self._junction = ""
        self._rows: dict[str, list[Attributes]] = defaultdict(list)
        self._numbers: dict[str, dict[tuple[str, str], int]] = {}
        self._exits: dict[str, list[Attributes]] = defaultdict(list)
        self._signalled: dict[str, list[Attributes]] = defaultdict(list)

    def visit(self, tag: str, values: Attributes) -> None:
        if tag == "lane" and "shape" in values:
            self._lanes[values["id"]] = values
        elif tag == "connection" and "fromLane" in values:
            self._exits[_lane(values, "from")].append(values)
            if "tl" in values and int(values.get("linkIndex", -1)) >= 0:
                self._signalled[values["tl"]].append(values)
        elif tag == "request":
            self._rows[self._junction].append(values)
        elif tag == "edge" and "function" in values:
            self._functions[values["id"]] = values["function"]
            self._crossed[values["id"]] = values.get("crossingEdges", "").split()
        elif tag == "junction" and values.get("type") != "internal":
            self._junction = values["id"]
            self._entries[self._junction] = values.get("incLanes", "").split()
            self._junction_of |= dict.fromkeys(self._entries[self._junction], self._junction)
        elif tag == "net" and values.get("lefthand", "").lower() in ("true", "1"):
            self._across, self._near_side = "rRtT", "lL"

    def layout(self, light: str) -> Layout:
        """The links of a light; none if the network has no such light."""
        ways = [way for values in self._signalled[light] for way in self._ways(light, values)]
        layout: Layout = {}
        for way in ways:
            on_foot = self._is_crossing(way)
            link = layout.setdefault(way.link, Link(speed_mps=0.0, is_crossing=True))
            link.is_crossing &= on_foot
            link.length_m = max(link.length_m, self._length_m(way.lanes))
            speed_mps = float(self._lanes[_lane(way.values, "from")]["speed"]) or _TOWN_MPS
            link.speed_mps = max(link.speed_mps, 0.0 if on_foot else speed_mps)
            link.feeds_m |= self._next_stop_lines(light, way)
        for one, other in combinations(ways, 2):
            if one.link != other.link and self._are_foes(one, other):
                is_usual = self._is_tolerated(one, other) or self._is_tolerated(other, one)
                if not is_usual and _meet(one, other):
                    layout[one.link].dangers.add(other.link)
                    layout[other.link].dangers.add(one.link)
                self._note_foe(layout[one.link], one, other)
                self._note_foe(layout[other.link], other, one)
        return layout

    def _ways(self, light: str, values: Attributes) -> Iterator[_Way]:
        start, end = _lane(values, "from"), _lane(values, "to")
        link = int(values["linkIndex"])
        if self._functions.get(values["to"]) == "crossing":
            request = self._request(values)
            for signalled in (values, *self._exits[end]):  # The far end may have its own signal.
                if signalled.get("tl") == light:
                    yield _Way(
                        int(signalled["linkIndex"]), values, request, self._shape(end), [end]
                    )
        elif self._functions.get(values["from"], "normal") == "normal":
            request, lanes = self._request(values), []
            step = values
            while via := step.get("via"):
                lanes.append(via)
                step = self._exits[via][0]
                if step.get("tl") == light:
                    yield _Way(link, values, request, self._shape(*lanes), lanes)
                    link, lanes = int(step["linkIndex"]), []
            shape = self._shape(*lanes) or [self._shape(start)[-1], self._shape(end)[0]]
            yield _Way(link, values, request, shape, lanes)

    def _request(self, values: Attributes) -> tuple[str, int]:
        """Find a connection's junction and `request` row. Walks along the pavement have no row."""
        junction = self._junction_of.get(_lane(values, "from"), "")
        if junction not in self._numbers:
            exits = [
                (lane, _lane(exit_, "to"))
                for lane in self._entries.get(junction, ())
                for exit_ in self._exits[lane]
                if (target := self._functions.get(exit_["to"])) != "walkingarea"
                and (self._functions.get(exit_["from"]) != "walkingarea" or target == "crossing")
            ]
            is_listed = len(exits) == len(self._rows[junction])
            self._numbers[junction] = {pair: row for row, pair in enumerate(exits) if is_listed}
        pair = _lane(values, "from"), _lane(values, "to")
        return junction, self._numbers[junction].get(pair, -1)

    def _are_foes(self, one: _Way, other: _Way) -> bool:
        if one.request[0] != other.request[0] or one.values is other.values:
            return False
        if one.request[1] < 0:  # An unregulated junction has no right of way, only its drawing.
            return one.values["from"] != other.values["from"] and _meet(one, other)
        if not (self._has_bit("foes", one, other) or self._has_bit("foes", other, one)):
            return False
        # Up to a second stop line, a path has only the foes that it has met by then.
        return not (self._stops_inside(one) or self._stops_inside(other)) or _cross(one, other)

    def _has_bit(self, column: str, one: _Way, other: _Way) -> bool:
        junction, row = one.request
        return row >= 0 and self._rows[junction][row][column][-1 - other.request[1]] == "1"

    def _is_tolerated(self, way: _Way, foe: _Way) -> bool:
        """Whether real plans protect both of these foes, and rely on the rules of the road.

        They are lanes of one road, cyclists among themselves, and a near-side turn with a U-turn
        or with the crossing at its exit.
        """
        road = way.values["from"]
        users = {self._lanes[_lane(each.values, "from")].get("allow") for each in (way, foe)}
        if road == foe.values["from"] or users == {"bicycle"}:
            return True
        if way.values.get("dir", "s") not in self._near_side:
            return False
        if self._is_crossing(foe):
            return road not in self._crossed[foe.values["to"]]
        return foe.values.get("dir") in ("t", "T")

    def _note_foe(self, link: Link, own: _Way, foe: _Way) -> None:
        link.foes.add(foe.link)
        if self._has_bit("response", own, foe):
            link.yields_to.add(foe.link)
        from_elsewhere = own.values["from"] != foe.values["from"] and not self._is_crossing(foe)
        if from_elsewhere and own.values.get("dir", "s") in self._across:
            link.oncoming.add(foe.link)

    def _next_stop_lines(self, light: str, way: _Way) -> dict[int, float]:
        if self._is_crossing(way):
            return {}
        lanes = way.lanes if self._stops_inside(way) else [*way.lanes, _lane(way.values, "to")]
        ahead = (values for values in self._exits[lanes[-1]] if values.get("tl") == light)
        return {int(values["linkIndex"]): self._length_m(lanes) for values in ahead}

    def _stops_inside(self, way: _Way) -> bool:
        return bool(way.lanes) and any("via" in step for step in self._exits[way.lanes[-1]])

    def _is_crossing(self, way: _Way) -> bool:
        return self._functions.get(way.values["to"]) == "crossing"

    def _length_m(self, lanes: Sequence[str]) -> float:
        return sum(float(self._lanes[lane]["length"]) for lane in lanes)

    def _shape(self, *lanes: str) -> list[Point]:
        points = (text.split(",") for lane in lanes for text in self._lanes[lane]["shape"].split())
        return [(float(x), float(y)) for x, y, *_ in points]


def _lane(connection: Attributes, end: str) -> str:
    return f"{connection[end]}_{connection[end + 'Lane']}"


def _meet(one: _Way, other: _Way) -> bool:
    return _lane(one.values, "to") == _lane(other.values, "to") or _cross(one, other)


def _cross(one: _Way, other: _Way) -> bool:
    return any(
        _side(a, b, c) * _side(a, b, d) < 0 and _side(c, d, a) * _side(c, d, b) < 0
        for (a, b), (c, d) in product(pairwise(one.shape), pairwise(other.shape))
    )


def _side(start: Point, end: Point, point: Point) -> float:
    """Positive if the point lies to the left of the line, negative to its right."""
    return (end[0] - start[0]) * (point[1] - start[1]) - (end[1] - start[1]) * (point[0] - start[0])
