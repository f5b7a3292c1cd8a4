"""`sensing=vehicles`: every vehicle's position, speed and next turn, as a camera sees them."""

from functools import lru_cache

import numpy as np

from sumo_slowfast.sensing.counts import Counts
from sumo_slowfast.sensing.displays import Displays
from sumo_slowfast.sensing.numbering import Numbering
from sumo_slowfast.sensing.sightings import DISTANCE, DWELL, SPEED, Sightings
from sumo_slowfast.sensing.snapshot import Traffic
from sumo_slowfast.sensing.tables import (
    COUNT,
    DISCHARGE,
    HEADWAY,
    STALLED,
    JamsView,
    LanesView,
    TrafficTable,
)
from sumo_slowfast.traffic.arrays import Flags, Floats, Ints
from sumo_slowfast.traffic.driving import HALTING_MPS

_REACTION_S = 3.0
"""A vehicle that is free to go has started by then."""
_QUEUE_GAP_M = 25.0
"""A vehicle that stands with more free road ahead is not queueing for this light."""
_UNMOVED_M = 0.5
_new = tuple.__new__  # Twice as fast as a named tuple's constructor.


class VehicleEstimator:
    """Follows single vehicles from one look to the next, at all lights at once."""

    def __init__(self, numbering: Numbering, displays: Displays) -> None:
        self._numbering, self._displays = numbering, displays
        self._counts = Counts(numbering, displays)
        lanes = len(numbering.approaches)
        self._lane_numbers = np.arange(lanes + 1)
        self._standing_m, self._standing_since_s = np.full(lanes, -1.0), np.zeros(lanes)
        """By lane: where the first vehicle stands, and since when."""

    def update(self, seen: Sightings, time_s: float) -> None:
        """Take in a reading, which `traffic` then shows."""
        numbering, open_s = self._numbering, self._displays.open_s(time_s)
        self._counts.update(seen, time_s, open_s)
        vehicles, lanes, links = seen.vehicles, seen.lanes, numbering.link_of_turn[seen.turns]
        is_standing, go_s = vehicles[:, SPEED] < HALTING_MPS, open_s[links]
        waits = is_standing & (vehicles[:, DWELL] == 0)
        waiting = np.zeros(numbering.link_count, bool)
        waiting[links[waits]] = True
        if (is_stuck := waits & (go_s >= _REACTION_S)).any():
            kept = ~held_elsewhere(vehicles[:, DISTANCE], lanes, is_stuck)
            vehicles, lanes = vehicles[kept], lanes[kept]
            is_standing, go_s = is_standing[kept], go_s[kept]
        first_rows = lanes.searchsorted(self._lane_numbers)
        table = np.zeros((len(numbering.approaches), DISCHARGE + 1))
        table[:, COUNT] = counts = first_rows[1:] - first_rows[:-1]
        table[:, DISCHARGE] = self._counts.discharges_vps
        table[:, HEADWAY] = numbering.is_road / self._counts.discharges_vps
        heads = first_rows[:-1][numbering.is_road & (counts > 0)]
        heads = heads[is_standing[heads]]
        at = lanes[heads]
        table[at, STALLED] = self._stalled_s(at, vehicles.take(heads, 0), go_s[heads], time_s)
        rates_vps = self._counts.arrivals.rates_vps
        self._table = TrafficTable(
            numbering, vehicles, lanes, first_rows.tolist(), table, rates_vps
        )
        self._seen, self._waiting = seen, waiting.tobytes()

    def traffic(self, light: int) -> Traffic:
        """One light's part of the last reading."""
        lanes, links = self._numbering.lanes_of[light], self._numbering.links_of[light]
        fields = (
            LanesView(self._table, lanes),
            _links_in(self._waiting[links]),
            JamsView(self._seen.jams, links),
            self._seen.inside.get(light) or {},
        )
        return _new(Traffic, fields)

    def _stalled_s(self, lanes: Ints, heads: Floats, go_s: Floats, time_s: float) -> Floats:
        """For the lanes whose first vehicle stands: how long it has although it may go."""
        stood_m, self._standing_m = self._standing_m[lanes], np.full_like(self._standing_m, -1.0)
        is_new = abs(heads[:, DISTANCE] - stood_m) > _UNMOVED_M
        is_new |= (heads[:, DWELL] > 0) | (go_s == 0)
        self._standing_m[lanes] = np.where(is_new, heads[:, DISTANCE], stood_m)
        self._standing_since_s[lanes[is_new]] = time_s
        return np.minimum(time_s - self._standing_since_s[lanes], go_s)


def held_elsewhere(distances_m: Floats, lanes: Ints, is_stuck: Flags) -> Flags:
    """Those that stand far from the line despite a green, at a give-way sign perhaps.

    They are a row of stuck vehicles, from one that has free road ahead.
    """
    follows = np.zeros(len(lanes), bool)
    follows[1:] = lanes[1:] == lanes[:-1]
    gaps_m = distances_m.copy()
    gaps_m[1:] -= distances_m[:-1] * follows[1:]
    leads = is_stuck & (gaps_m >= _QUEUE_GAP_M)
    # Each vehicle shares the fate of the nearest one ahead that is not just a stuck follower.
    deciders = np.arange(len(lanes)) * (leads | ~(is_stuck & follows))
    return leads[np.maximum.accumulate(deciders)]


@lru_cache(maxsize=4096)
def _links_in(flags: bytes) -> frozenset[int]:
    return frozenset(link for link, is_set in enumerate(flags) if is_set)
