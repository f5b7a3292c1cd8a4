"""What a camera or a radio hands to its estimator: a table with a row for each vehicle."""

from collections.abc import Mapping
from typing import NamedTuple

from sumo_slowfast.sensing.snapshot import KINDS, Vehicle
from sumo_slowfast.traffic.arrays import Floats, Ints

DISTANCE, SPEED, LINK, SHARE, WEIGHT, DWELL, KIND, NUMBER, TURN = range(9)
"""The columns: a `Vehicle`'s fields, its place in `ROAD_USERS`, a number that it keeps while it is
in view, and its turn in the `Numbering`. A sensor may add columns of its own."""
ROOM, QUEUE = range(2)
"""The columns of a table of jams."""

_TYPES = tuple(KINDS)
_new = tuple.__new__  # Twice as fast as a named tuple's constructor.


class Sightings(NamedTuple):
    """One look at the roads of all lights."""

    vehicles: Floats
    """Lane by lane, and nearest first."""
    turns: Ints
    lanes: Ints
    """Those of each row."""
    jams: Floats
    """By link. Where nobody stands, the room is infinite."""
    inside: Mapping[int, Mapping[int, int]]
    """By light and its own link, the vehicles that stand inside the junction."""


def by_number(seen: Sightings, lanes: slice) -> list[dict[float, Vehicle]]:
    """The vehicles on each of these lanes."""
    rows = slice(*seen.lanes.searchsorted([lanes.start, lanes.stop]))
    found: list[dict[float, Vehicle]] = [{} for _ in range(lanes.start, lanes.stop)]
    table = seen.vehicles[rows]
    for lane, number, vehicle in zip(
        seen.lanes[rows].tolist(), table[:, NUMBER].tolist(), as_vehicles(table), strict=True
    ):
        found[lane - lanes.start][number] = vehicle
    return found


def as_vehicles(rows: Floats) -> list[Vehicle]:
    """Rows of a table in the form that a snapshot promises."""
    return [
        _new(_TYPES[int(kind)], (distance_m, speed_mps, int(link), share, weight, dwell_s))
        for distance_m, speed_mps, link, share, weight, dwell_s, kind in rows[:, :NUMBER].tolist()
    ]
