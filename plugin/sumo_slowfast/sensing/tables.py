"""The traffic at all lights as arrays, and views through which a snapshot shows one light's part.

A view builds its `Lane`s or `Jam`s only when somebody reads them. `horizon` and the guard seldom
do: they use the functions below, which take a view or the plain form of any other estimator.
"""

from collections.abc import ItemsView, Iterator, Mapping, Sequence, ValuesView
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import inf
from typing import Any, NamedTuple

import numpy as np

from sumo_slowfast.sensing.layout import Numbering
from sumo_slowfast.sensing.snapshot import Jam, Lane, Snapshot, Vehicle
from sumo_slowfast.traffic import Floats, Ints
from sumo_slowfast.traffic.driving import QUEUEING_MPS, ROAD_USERS

DISTANCE, SPEED, LINK, SHARE, WEIGHT, DWELL, KIND, NUMBER, TURN = range(9)
"""The columns: a `Vehicle`'s fields, with `kind` as an index into `ROAD_USERS`; a number that it
keeps while in view; and its turn in the `Numbering`. A sensor may add columns of its own."""
ROOM, QUEUE = range(2)
"""The columns of a table of jams."""
SPACINGS_M = np.array([each.spacing_m for each in ROAD_USERS])
"""By `KIND`."""

_KIND_INDEX = {kind: index for index, kind in enumerate(ROAD_USERS)}
_new = tuple.__new__  # Twice as fast as a named tuple's constructor.


class Sightings(NamedTuple):
    """One reading of a camera or radio, for all lights."""

    vehicles: Floats
    """A row for each vehicle, lane by lane, and nearest first."""
    turns: Ints
    lanes: Ints
    """The turn and the lane of each row."""
    jams: Floats
    """By link. Where nobody stands, the room is infinite."""
    inside: Mapping[int, Mapping[int, int]]
    """By light and its own link, the vehicles that stand inside the junction."""


@dataclass(frozen=True, eq=False)
class TrafficTable:
    """All lights at one moment. Nothing in it is ever changed."""

    numbering: Numbering
    vehicles: Floats
    lane_of_row: Ints
    first_rows: list[int]
    """By lane, and lastly the end of the table."""
    lanes: Floats
    """Columns: vehicles in sight, headway (0 at a crossing), time stalled, discharge rate."""
    rates_vps: Sequence[float]
    """By turn."""

    @cached_property
    def queued_m(self) -> list[float]:
        """By lane, the road that slow vehicles take."""
        spacings_m = SPACINGS_M[self.vehicles[:, KIND].astype(np.int64)]
        taken_m = spacings_m * (self.vehicles[:, SPEED] < QUEUEING_MPS)
        return list(np.bincount(self.lane_of_row, taken_m, len(self.lanes)).tolist())


class LanesView(Sequence[Lane]):
    """One light's lanes."""

    __slots__ = ("_built", "span", "table")

    def __init__(self, table: TrafficTable, span: slice) -> None:
        self.table, self.span = table, span
        self._built: list[Lane] | None = None

    def __len__(self) -> int:
        return int(self.span.stop - self.span.start)

    def __getitem__(self, index: Any) -> Any:
        return (self._built or self._build())[index]

    def __iter__(self) -> Iterator[Lane]:
        return iter(self._built or self._build())

    def _build(self) -> list[Lane]:
        table, span, numbering = self.table, self.span, self.table.numbering
        first, *ends = table.first_rows[span.start : span.stop + 1]
        vehicles = _vehicles(table.vehicles[first : ends[-1]])
        self._built, start, rates_vps = [], 0, table.rates_vps
        for lane, (count, _, stalled_s, discharge_vps) in enumerate(
            table.lanes[span].tolist(), span.start
        ):
            own = vehicles[start : (start := start + int(count))]
            approach, turns = numbering.approaches[lane], numbering.turns_of[lane]
            fields = approach, own, rates_vps[turns], discharge_vps, stalled_s
            self._built.append(_new(Lane, fields))
        return self._built


class JamsView(Mapping[int, Jam]):
    """One light's jams."""

    __slots__ = ("_built", "span", "table")

    def __init__(self, table: Floats, span: slice) -> None:
        self.table, self.span = table, span
        self._built: dict[int, Jam] | None = None

    def __len__(self) -> int:
        return len(self.plain())

    def __getitem__(self, link: int) -> Jam:
        return self.plain()[link]

    def __iter__(self) -> Iterator[int]:
        return iter(self.plain())

    # `Mapping`'s own versions of these would be several times as slow.
    def get(self, link: int, default: Any = None) -> Any:
        return self.plain().get(link, default)

    def items(self) -> ItemsView[int, Jam]:
        return self.plain().items()

    def values(self) -> ValuesView[Jam]:
        return self.plain().values()

    def plain(self) -> dict[int, Jam]:
        if self._built is None:
            rows = enumerate(self.table[self.span].tolist())
            self._built = {link: _new(Jam, (queue, room)) for link, (room, queue) in rows if queue}
        return self._built


def by_number(seen: Sightings, lanes: slice) -> list[dict[float, Vehicle]]:
    """For each of these lanes, its vehicles by their `NUMBER`."""
    rows = slice(*seen.lanes.searchsorted([lanes.start, lanes.stop]))
    found: list[dict[float, Vehicle]] = [{} for _ in range(lanes.start, lanes.stop)]
    table, places = seen.vehicles[rows], seen.lanes[rows].tolist()
    for lane, number, it in zip(places, table[:, NUMBER].tolist(), _vehicles(table), strict=True):
        found[lane - lanes.start][number] = it
    return found


def in_full(snapshot: Snapshot) -> Snapshot:
    """The snapshot in plain lists and dicts, which a user's program may copy, compare and store."""
    lanes, jams = snapshot.lanes, snapshot.jams
    if not (isinstance(lanes, LanesView) and isinstance(jams, JamsView)):
        return snapshot
    return snapshot._replace(lanes=list(lanes), jams=jams.plain())


def vehicle_counts(lanes: Sequence[Lane]) -> list[int]:
    """The number of vehicles in sight on each lane."""
    if isinstance(lanes, LanesView):
        first_rows = lanes.table.first_rows[lanes.span.start : lanes.span.stop + 1]
        return [end - first for first, end in pairwise(first_rows)]
    return [len(lane.vehicles) for lane in lanes]


def queued_m(lanes: Sequence[Lane], index: int) -> float:
    """The road that one lane's slow vehicles take."""
    if isinstance(lanes, LanesView):
        return lanes.table.queued_m[index + int(lanes.span.start)]
    vehicles = lanes[index].vehicles
    return sum([it.share * it.kind.spacing_m for it in vehicles if it.speed_mps < QUEUEING_MPS])


def as_tables(lanes: Sequence[Lane]) -> tuple[Floats, Floats]:
    """A light's vehicles, with the columns up to `KIND` at least, and its lanes, with three."""
    if isinstance(lanes, LanesView):
        table, span = lanes.table, lanes.span
        rows = slice(table.first_rows[span.start], table.first_rows[span.stop])
        return table.vehicles[rows], table.lanes[span, :3]
    vehicles = [(*it[:KIND], _KIND_INDEX[it.kind]) for lane in lanes for it in lane.vehicles]
    readings = [(len(lane.vehicles), lane.headway_s, lane.stalled_s) for lane in lanes]
    return np.array(vehicles, float).reshape(-1, NUMBER), np.array(readings, float)


def jam_table(jams: Mapping[int, Jam], links: int) -> Floats:
    """A light's jams by link. Where nobody stands, the room is infinite."""
    if isinstance(jams, JamsView):
        return jams.table[jams.span]
    table = np.array([(inf, 0.0)] * links)
    for link, jam in jams.items():
        table[link] = jam.room, jam.queue
    return table


def _vehicles(rows: Floats) -> list[Vehicle]:
    return [
        _new(Vehicle, (at_m, speed_mps, int(link), share, weight, dwell_s, ROAD_USERS[int(kind)]))
        for at_m, speed_mps, link, share, weight, dwell_s, kind in rows[:, :NUMBER].tolist()
    ]
