"""Arrival and discharge rates, from who has come into view and left it since the last count."""

import math
from typing import NamedTuple

import numpy as np

from sumo_slowfast.sensing.displays import Displays
from sumo_slowfast.sensing.layout import Layout
from sumo_slowfast.sensing.numbering import Numbering
from sumo_slowfast.sensing.rates import STRIDE_S, ArrivalRates, DischargeRate
from sumo_slowfast.sensing.sightings import DISTANCE, NUMBER, QUEUE, SPEED, Sightings
from sumo_slowfast.traffic.arrays import Flags, Floats, Ints
from sumo_slowfast.traffic.driving import CREEPING_MPS, HALTING_MPS, USUAL_HEADWAY_S

_SHORTEST_HEADWAY_S = 1.4
_LONGEST_COUNT_S = 3.0
_EARLY_S = 0.99
"""Readings come once a second, and a count must not come late."""


def counting_interval_s(layout: Layout) -> float:
    """How often to count. No vehicle may cross the whole view between two counts."""
    roads = [each for each in layout.approaches if not each.is_crossing]
    return min([_LONGEST_COUNT_S, *(each.reach_m / each.speed_mps for each in roads)])


class _Count(NamedTuple):
    """Those who were in view, in the order of their keys."""

    time_s: float
    keys: Floats
    """A vehicle keeps its key while it stays on one road."""
    turns: Ints
    distances_m: Floats
    is_queued: Flags
    """It stood at the last red."""
    is_flowing: Flags
    """By lane: its queue was leaving freely."""


class Counts:
    """The rates of all lights. Those that need counting equally often are counted together."""

    def __init__(self, numbering: Numbering, displays: Displays) -> None:
        self._numbering, self._displays = numbering, displays
        approaches, turns = numbering.approaches, len(numbering.lane_of_turn)
        self.arrivals = ArrivalRates(turns)
        self.discharges_vps = np.full(len(approaches), 1 / USUAL_HEADWAY_S)
        self._discharges = [DischargeRate() for _ in approaches]
        self._arrived, self._rated_s = np.zeros(turns), math.nan
        roads: dict[str, int] = {}
        self._roads = np.array([roads.setdefault(it.road, len(roads)) for it in approaches])
        self._limits_mps = np.array([it.speed_mps for it in approaches])
        pauses_s = np.repeat(
            [max(1, math.ceil(counting_interval_s(it) - _EARLY_S)) for it in numbering.layouts],
            [len(it.approaches) for it in numbering.layouts],
        )
        self._lanes_by_pause = {it: pauses_s == it for it in set(pauses_s.tolist())}
        self._counts: dict[int, _Count] = {}

    def update(self, seen: Sightings, time_s: float, open_s: Floats) -> None:
        """Count wherever it is time to."""
        has_counted = False
        for pause_s, lanes in self._lanes_by_pause.items():
            before = self._counts.get(pause_s)
            if before is None or time_s - before.time_s >= pause_s - 1e-6:
                rows = lanes[seen.lanes].nonzero()[0]
                before = before or self._nobody(time_s)
                self._counts[pause_s] = self._count(seen, rows, before, time_s, open_s)
                has_counted = True
        if has_counted and time_s - self._rated_s >= STRIDE_S:
            self.arrivals.pending, self._arrived = self._arrived.tolist(), 0 * self._arrived
            self.arrivals.advance(time_s - self._rated_s)
            self._rated_s = time_s

    def _nobody(self, time_s: float) -> _Count:
        self._rated_s, none = time_s, np.zeros(0)
        is_flowing = np.zeros(len(self._roads), bool)
        return _Count(time_s, none, none.astype(np.int64), none, none.astype(bool), is_flowing)

    def _count(
        self, seen: Sightings, rows: Ints, before: _Count, time_s: float, open_s: Floats
    ) -> _Count:
        if not (len(rows) or len(before.keys)):
            return before._replace(time_s=time_s)
        numbering, lane_count, elapsed_s = self._numbering, len(self._roads), time_s - before.time_s
        vehicles, turns, lanes = seen.vehicles.take(rows, 0), seen.turns[rows], seen.lanes[rows]
        keys = vehicles[:, NUMBER] * lane_count + self._roads[lanes]
        order = keys.argsort()
        keys = keys[order]
        places = keys.searchsorted(before.keys)
        stays = keys.searchsorted(before.keys, "right") > places

        # One who changes lane, or pulls up at a stop, has not arrived where it was after all.
        lanes_before = numbering.lane_of_turn[before.turns]
        could_cross_m = (1.5 * elapsed_s) * self._limits_mps[lanes_before] + 5.0
        has_left = (before.distances_m <= could_cross_m) > stays
        self._arrived += np.bincount(turns, minlength=len(self._arrived))
        self._arrived -= np.bincount(before.turns[~has_left], minlength=len(self._arrived))

        # A lane's first vehicle tells whether its queue may flow.
        is_head = numbering.is_road[lanes]
        is_head[1:] &= lanes[1:] != lanes[:-1]
        busy, links = lanes[is_head], numbering.link_of_turn[turns[is_head]]
        has_green = np.zeros(lane_count, bool)
        has_green[busy] = open_s[links] > elapsed_s
        # Whether a span counts is decided by its start: judging by its end would favour slow ones.
        if (measured := before.is_flowing & has_green).any():
            queued = np.bincount(lanes_before[before.is_queued], minlength=lane_count)
            measured &= queued >= elapsed_s / _SHORTEST_HEADWAY_S
            self._learn_discharge(measured, lanes_before[has_left], elapsed_s)

        is_flowing = np.zeros(lane_count, bool)
        is_moving = vehicles[is_head, SPEED] > CREEPING_MPS
        is_flowing[busy] = has_green[busy] & is_moving & self._displays.is_protected[links]
        # A queue that runs into another says nothing about its own lane.
        is_flowing[numbering.lane_of_turn[seen.jams[numbering.link_of_turn, QUEUE] > 0]] = False
        is_queued = ((vehicles[:, SPEED] < HALTING_MPS) > has_green[lanes])[order]
        is_queued[places[stays & before.is_queued & has_green[lanes_before]]] = True
        return _Count(time_s, keys, turns[order], vehicles[order, DISTANCE], is_queued, is_flowing)

    def _learn_discharge(self, measured: Flags, lanes_left: Ints, elapsed_s: float) -> None:
        departed = np.bincount(lanes_left, minlength=len(measured))
        for lane in measured.nonzero()[0].tolist():
            self._discharges[lane].update(int(departed[lane]), elapsed_s)
            self.discharges_vps[lane] = self._discharges[lane].rate_vps
