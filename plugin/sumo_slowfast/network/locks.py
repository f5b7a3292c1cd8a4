"""Find from the geometry the movements that can lock each other, at one light or across two."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, product
from typing import NamedTuple

from sumo_slowfast.network.graph import RoadGraph, edge_of, is_inner
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.locks import Half, Lock, Storage

_WEAVE_M = 20.0
"""On a longer road, two vehicles can pass each other to swap lanes."""
_RING_M = 50.0
"""A longer road does not fill within one green."""
_MOTOR_CLASSES = ("passenger", "bus", "truck")


class _Way(NamedTuple):
    """A connection for motor vehicles."""

    light: str
    link: int
    from_lane: str
    to_lane: str
    inside: tuple[str, ...]
    """Its lanes in the junction. If there are two, its vehicles give way at the first one's end."""
    foes: frozenset[int]


class _Road(NamedTuple):
    """A road from one signalised junction straight to the next."""

    lanes: Sequence[str]
    length_m: float
    entries: list[_Way]
    exits: list[_Way]

    def half(self, storage: Storage, blocker: Storage) -> Half:
        return Half(storage, blocker, self.exits[0].light, frozenset(it.link for it in self.exits))

    def weavers(self, lanes: Sequence[str]) -> Storage | None:
        """Those who must change out of these lanes, if anybody can have to."""
        entries = [it for it in self.entries if self._must_leave(it, lanes)]
        staying = frozenset(it.link for it in self.exits if it.from_lane in lanes)
        return _storage(entries, lanes)._replace(harmless=staying) if entries else None

    def _must_leave(self, entry: _Way, lanes: Sequence[str]) -> bool:
        """Whether some exit is only reached by changing out of these lanes."""
        origin = edge_of(entry.from_lane)
        chosen = {it.to_lane for it in self.entries if edge_of(it.from_lane) == origin}
        reached = {edge_of(it.to_lane) for it in self.exits if it.from_lane in {*chosen, *lanes}}
        return entry.to_lane in lanes and any(
            edge_of(it.to_lane) not in reached for it in self.exits
        )


def find_locks(graph: RoadGraph, lights: Iterable[Light]) -> list[Lock]:
    """All the circular waits that these lights' signals can keep from forming."""
    into, out_of = defaultdict(list), defaultdict(list)
    for light in lights:
        for it in light.connections:
            is_driven = any(graph.allows(it.from_lane, each) for each in _MOTOR_CLASSES)
            if is_driven and it.via_lane and not is_inner(it.from_lane):
                inside, foes = tuple(graph.inner_lanes(it.via_lane)), light.rules[it.link].foes
                way = _Way(light.id, it.link, it.from_lane, it.to_lane, inside, foes)
                into[edge_of(it.to_lane)].append(way)
                out_of[edge_of(it.from_lane)].append(way)
    short: dict[tuple[str, str], list[_Road]] = defaultdict(list)
    locks: list[Lock] = []
    for edge in sorted(into.keys() & out_of.keys()):
        lanes = [it for it in graph.lanes[edge] if any(it == way.from_lane for way in out_of[edge])]
        road = _Road(lanes, graph.length_m[lanes[0]], into[edge], out_of[edge])
        if road.length_m < _WEAVE_M:
            locks += _weaves(road)
        if road.length_m < _RING_M:
            start, end = (graph.start_junction[it] for it in (edge, edge_of(road.exits[0].to_lane)))
            locks += (it for back in short[end, start] for it in _rings(graph, road, back))
            short[start, end].append(road)
    return [*locks, *_boxes(graph, out_of.values())]


def _storage(ways: Sequence[_Way], lanes: Sequence[str] = (), room_m: float = 0.0) -> Storage:
    inside = [lane for way in ways for lane in way.inside]
    return Storage(ways[0].light, frozenset(it.link for it in ways), (*inside, *lanes), room_m)


def _weaves(road: _Road) -> Iterator[Lock]:
    """Two vehicles stand side by side, and each needs the other's lane."""
    for line in range(1, len(road.lanes)):
        one, other = road.weavers(road.lanes[:line]), road.weavers(road.lanes[line:])
        if one and other:
            halves = road.half(one, one), road.half(other, other)
            yield Lock("each can need the other's lane on a short road", halves)


def _rings(graph: RoadGraph, there: _Road, back: _Road) -> Iterator[Lock]:
    """Two queues run opposite ways, and the tail of each stands across the head of the other."""

    def halves(road: _Road, lane: str, other: _Road, its_lane: str) -> Iterator[Half]:
        all_heads = {it.link for it in other.exits}
        entries = [it for it in road.entries if it.to_lane == lane and it.link not in all_heads]
        places = [it.inside[0] for it in road.exits if it.from_lane == lane and it.inside[1:]]
        room_m = road.length_m + min((graph.length_m[it] for it in places), default=0.0)

        def half(tails: Sequence[_Way]) -> Half:
            return road.half(_storage(entries, [lane, *places], room_m), _storage(tails))

        heads = {it.link for it in other.exits if it.from_lane == its_lane}
        if tails := [it for it in entries if it.foes & heads]:
            yield half(tails)
        # A head that has no room to change lanes waits for whoever blocks the other lane.
        more = [it for it in entries if it.foes & all_heads]
        if more != tails and other.length_m < _WEAVE_M and (weavers := other.weavers([its_lane])):
            yield half(more)._replace(only_with=weavers)

    for lane, its_lane in product(there.lanes, back.lanes):
        ones, others = halves(there, lane, back, its_lane), halves(back, its_lane, there, lane)
        for pair in product(ones, others):
            yield Lock("their queues on two short roads can block each other", pair)


def _boxes(graph: RoadGraph, approaches: Iterable[list[_Way]]) -> Iterator[Lock]:
    """Opposing turns wait inside, each with a turn behind it that blocks the other's exit."""
    found: dict[tuple[str, str], list[Half]] = defaultdict(list)
    for ways in approaches:
        for pair in combinations([it for it in ways if it.inside[1:]], 2):
            near, far = sorted(pair, key=lambda it: graph.length_m[it.inside[0]])
            if near.from_lane == far.from_lane:
                behind, ahead = (_storage([k._replace(inside=k.inside[:1])]) for k in (near, far))
                half = Half(behind, ahead)
                exits = edge_of(near.to_lane), edge_of(far.to_lane)
                for other in found[exits[::-1]]:
                    yield Lock("their turns can block each other in the junction", (other, half))
                found[exits].append(half)
