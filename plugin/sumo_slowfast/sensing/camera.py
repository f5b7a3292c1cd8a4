"""`sensing=vehicles`: every vehicle's position, speed and next turn, as a camera sees them."""

import math
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from sumo_slowfast.sensing import tables
from sumo_slowfast.sensing.layout import Layout, Numbering
from sumo_slowfast.sensing.rates import RATE_INTERVAL_S, ArrivalRates, DischargeRate
from sumo_slowfast.sensing.snapshot import Traffic
from sumo_slowfast.sensing.tables import DISTANCE, DWELL, NUMBER, QUEUE, SPEED, Sightings
from sumo_slowfast.signals.model.phases import Display, Service, service_of
from sumo_slowfast.traffic import Flags, Floats, Ints
from sumo_slowfast.traffic.driving import CREEPING_MPS, HALTING_MPS, USUAL_HEADWAY_S
from sumo_slowfast.traffic.queues import QUEUE_GAP_M

_SHORTEST_HEADWAY_S = 1.4
_LONGEST_COUNT_S = 3.0
_EARLY_S = 0.99
"""Readings come once a second, and a count must not come late."""
_REACTION_S = 3.0
"""A vehicle that is free to go has started by then."""
_UNMOVED_M = 0.5
_new = tuple.__new__  # Twice as fast as a named tuple's constructor.


class Displays:
    """What all lights show, by link. A light counts as all red until it is first set."""

    def __init__(self, numbering: Numbering) -> None:
        self.is_protected = np.zeros(numbering.link_count, bool)
        self._opened_s = np.full(numbering.link_count, np.inf)
        self._links_of = numbering.links_of
        self._states = ["r" * len(it.light.rules) for it in numbering.layouts]

    def set(self, light: int, state: str, time_s: float) -> None:
        """Call when a light's state changes."""
        self._states[light], links = state, self._links_of[light]
        earliest_s, self.is_protected[links] = _link_states(state)
        opened_s = self._opened_s[links]
        np.maximum(np.minimum(opened_s, time_s), earliest_s, out=opened_s)

    def open_s(self, time_s: float) -> Floats:
        """How long each link has let vehicles pass; 0 while it is closed."""
        open_s: Floats = np.maximum(time_s - self._opened_s, 0.0)
        return open_s

    def of(self, light: int, time_s: float) -> Display:
        """What one light shows."""
        opened_s = self._opened_s[self._links_of[light]].tolist()
        open_s = [time_s - since if since < time_s else 0.0 for since in opened_s]
        return Display(service_of(self._states[light]), open_s)


class VehicleEstimator:
    """Follows single vehicles from one look to the next, at all lights at once."""

    def __init__(self, numbering: Numbering, displays: Displays) -> None:
        self._numbering, self._displays = numbering, displays
        self._rates = _RateCounter(numbering, displays)
        lanes = len(numbering.approaches)
        self._lane_numbers = np.arange(lanes + 1)
        self._standing_m, self._standing_since_s = np.full(lanes, -1.0), np.zeros(lanes)
        """By lane: where the first vehicle stands, and since when."""

    def update(self, seen: Sightings, time_s: float) -> None:
        """Take in a reading, which `traffic` then shows."""
        numbering, open_s = self._numbering, self._displays.open_s(time_s)
        self._rates.update(seen, time_s, open_s)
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
        counts, stalled_s = first_rows[1:] - first_rows[:-1], np.zeros(len(numbering.approaches))
        heads = first_rows[:-1][numbering.is_road & (counts > 0)]
        heads = heads[is_standing[heads]]
        at = lanes[heads]
        stalled_s[at] = self._stalled_s(at, vehicles.take(heads, 0), go_s[heads], time_s)
        discharges_vps, rates_vps = self._rates.discharges_vps, self._rates.arrivals.rates_vps
        table = np.array([counts, numbering.is_road / discharges_vps, stalled_s, discharges_vps]).T
        self._table = tables.TrafficTable(
            numbering, vehicles, lanes, first_rows.tolist(), table, rates_vps
        )
        self._seen, self._waiting = seen, waiting.tobytes()

    def traffic(self, light: int) -> Traffic:
        """One light's part of the last reading."""
        lanes, links = self._numbering.lanes_of[light], self._numbering.links_of[light]
        waiting, inside = _links_in(self._waiting[links]), self._seen.inside.get(light) or {}
        jams = tables.JamsView(self._seen.jams, links)
        return _new(Traffic, (tables.LanesView(self._table, lanes), waiting, jams, inside))

    def _stalled_s(self, lanes: Ints, heads: Floats, go_s: Floats, time_s: float) -> Floats:
        """For the lanes whose first vehicle stands: how long it has although it may go."""
        stood_m, self._standing_m = self._standing_m[lanes], np.full_like(self._standing_m, -1.0)
        is_new = abs(heads[:, DISTANCE] - stood_m) > _UNMOVED_M
        is_new |= (heads[:, DWELL] > 0) | (go_s == 0)
        self._standing_m[lanes] = np.where(is_new, heads[:, DISTANCE], stood_m)
        self._standing_since_s[lanes[is_new]] = time_s
        return np.minimum(time_s - self._standing_since_s[lanes], go_s)


def counting_interval_s(layout: Layout) -> float:
    """How often to count. No vehicle may cross the whole view between two counts."""
    roads = [each for each in layout.approaches if not each.is_crossing]
    return min([_LONGEST_COUNT_S, *(each.reach_m / each.speed_mps for each in roads)])


def held_elsewhere(distances_m: Floats, lanes: Ints, is_stuck: Flags) -> Flags:
    """Flag the vehicles that something other than the light holds up, such as a give-way sign.

    They stand despite a green, in a row whose first vehicle has free road ahead.
    """
    follows = np.zeros(len(lanes), bool)
    follows[1:] = lanes[1:] == lanes[:-1]
    gaps_m = distances_m.copy()
    gaps_m[1:] -= distances_m[:-1] * follows[1:]
    leads = is_stuck & (gaps_m >= QUEUE_GAP_M)
    # Each vehicle shares the fate of the nearest one ahead that is not just a stuck follower.
    deciders = np.arange(len(lanes)) * (leads | ~(is_stuck & follows))
    return leads[np.maximum.accumulate(deciders)]


class _Count(NamedTuple):
    """The vehicles that were in view at one count, in the order of their keys."""

    time_s: float
    keys: Floats
    """A vehicle keeps its key while it stays on one road."""
    turns: Ints
    distances_m: Floats
    is_queued: Flags
    """By vehicle: it stood at the last red."""
    is_flowing: Flags
    """By lane: its queue was leaving freely."""


class _RateCounter:
    """Learns arrival and discharge rates from the vehicles that enter and leave the view.

    Lights that need counting equally often are counted together.
    """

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
        """Count the lanes whose interval has passed."""
        has_counted = False
        for pause_s, lanes in self._lanes_by_pause.items():
            before = self._counts.get(pause_s)
            if before is None or time_s - before.time_s >= pause_s - 1e-6:
                rows = lanes[seen.lanes].nonzero()[0]
                before = before or self._first_count(time_s)
                self._counts[pause_s] = self._count(seen, rows, before, time_s, open_s)
                has_counted = True
        if has_counted and time_s - self._rated_s >= RATE_INTERVAL_S:
            self.arrivals.pending, self._arrived = self._arrived.tolist(), 0 * self._arrived
            self.arrivals.advance(time_s - self._rated_s)
            self._rated_s = time_s

    def _first_count(self, time_s: float) -> _Count:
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


@cache
def _link_states(state: str) -> tuple[Floats, Flags]:
    """By link: +inf if it is closed and -inf if open, and whether it is protected."""
    service = np.array(service_of(state))
    return np.where(service == Service.CLOSED, np.inf, -np.inf), service == Service.PROTECTED


@lru_cache(maxsize=4096)
def _links_in(flags: bytes) -> frozenset[int]:
    return frozenset(link for link, is_set in enumerate(flags) if is_set)
