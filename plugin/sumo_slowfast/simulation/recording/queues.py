"""How far back each movement's queue reaches, over any number of edges and beyond the network."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from sumo_slowfast.simulation.connection import Sumo
from sumo_slowfast.simulation.survey.junctions import Itineraries, Site, Turn
from sumo_slowfast.traffic.queues import QUEUE_GAP_M, ROOM_TO_ENTER_M, blocks_entry, queue_length_m

INTERVAL_S = 120.0
"""The longest queue is kept for each such time. Cycles would not do: they differ by controller."""
ENTRY_REACH_M = 500.0
"""Waiting to enter further away is the light's doing only if its queue has reached that far."""


class _Entry(NamedTuple):
    """Where a vehicle waits to enter, and the first movement on its way."""

    edge: str
    turn: Turn
    ahead_m: float


class Queues:
    """At each look, call `begin`, `join` for each slow vehicle from the front, and `end`."""

    def __init__(self, sumo: Sumo, sites: Sequence[Site], itineraries: Itineraries) -> None:
        self.longest_m: dict[int, dict[int, float]] = defaultdict(dict)
        """By interval from the start of the run, and by site."""
        self._sumo, self._itineraries = sumo, itineraries
        self._begin_s = sumo.simulation.getTime()
        self._approach = [site.from_edge for site in sites]
        self._rears_m: dict[int, float] = {}
        self._tails_m: dict[str, float] = {}
        self._furthest_m: dict[str, float] = defaultdict(float)
        self._outside: dict[str, _Entry | None] = {}
        self._backed_up: set[_Entry] = set()
        self._entries: dict[tuple[str, ...], _Entry] = {}
        self._lanes = cache(self._lanes_of)

    def begin(self, rears_m: dict[int, float]) -> None:
        """Begin a look. `rears_m` is, by site, the distance to the rear of the queue so far."""
        self._rears_m = rears_m
        tails_m = self._tails_m = {}
        for site, rear_m in rears_m.items():
            if rear_m > tails_m.get(approach := self._approach[site], 0.0):
                tails_m[approach] = rear_m

    def join(self, site: int, ahead_m: float, length_m: float) -> bool:
        """Whether a slow vehicle at this distance from its stop line is part of the queue."""
        approach, rear_m = self._approach[site], ahead_m + length_m
        if ahead_m > (tail_m := self._tails_m.get(approach, 0.0)) + QUEUE_GAP_M:
            return False
        if rear_m > tail_m:
            self._tails_m[approach] = rear_m
        if rear_m > self._rears_m.get(site, 0.0):
            self._rears_m[site] = rear_m
        return True

    def end(self, now_s: float) -> None:
        """Keep the queues that are the longest of their interval."""
        longest_m = self.longest_m[int((now_s - self._begin_s - 1e-6) // INTERVAL_S)]
        for site, rear_m in self._rears_m.items():
            if rear_m > longest_m.get(site, 0.0):
                longest_m[site], approach = rear_m, self._approach[site]
                self._furthest_m[approach] = max(self._furthest_m[approach], rear_m)
        pending = self._sumo.simulation.getPendingVehicles()
        for site, rear_m in self._beyond_entries(pending) if pending or self._outside else ():
            longest_m[site] = max(longest_m.get(site, 0.0), rear_m)

    def holds_back(self, turn: Turn, ahead_m: float) -> bool:
        """Whether waiting to enter, this far before a movement, is part of its delay."""
        queue_m = self._furthest_m[self._approach[turn.site]]
        return 0 < ahead_m - ROOM_TO_ENTER_M <= queue_m or (
            queue_m > 0 and ahead_m <= ENTRY_REACH_M and turn.other_light is None
        )

    def held_outside(self) -> Iterator[tuple[str, int]]:
        """The vehicles that a light keeps from entering, each with its site."""
        for vehicle, entry in self._outside.items():
            if entry and self.holds_back(entry.turn, entry.ahead_m):
                yield vehicle, entry.turn.site

    def _beyond_entries(self, pending: Sequence[str]) -> Iterator[tuple[int, float]]:
        """Line up those who wait to enter behind a queue that has filled their road."""
        known = self._outside
        self._outside = {vehicle: known.get(vehicle) or self._entry(vehicle) for vehicle in pending}
        waiting = Counter(filter(None, self._outside.values()))
        by_edge: Counter[str] = Counter()
        for entry, vehicles in waiting.items():
            by_edge[entry.edge] += vehicles
        self._backed_up = {it for it in waiting if it in self._backed_up or self._is_full(it)}
        for edge, turn, ahead_m in self._backed_up:
            yield turn.site, ahead_m + queue_length_m(by_edge[edge], self._lanes(edge))

    def _is_full(self, entry: _Entry) -> bool:
        return blocks_entry(self._tails_m.get(self._approach[entry.turn.site], 0.0), entry.ahead_m)

    def _entry(self, vehicle: str) -> _Entry | None:
        """Find a vehicle's entry. A trip with no route yet takes the last with the same ends."""
        edges = self._sumo.vehicle.getRoute(vehicle)
        if edges not in self._entries and (turns := self._itineraries.turns(edges, 0)):
            way = edges[: turns[-1].position + 1]
            ahead_m = sum(self._sumo.lane.getLength(f"{edge}_0") for edge in way)
            entry = _Entry(edges[0], turns[-1], ahead_m)
            self._entries[edges] = self._entries[edges[0], edges[-1]] = entry
        return self._entries.get(edges)

    def _lanes_of(self, edge: str) -> int:
        lanes = (f"{edge}_{index}" for index in range(self._sumo.edge.getLaneNumber(edge)))
        allowed = map(self._sumo.lane.getAllowed, lanes)
        return sum(not classes or "passenger" in classes for classes in allowed) or 1
