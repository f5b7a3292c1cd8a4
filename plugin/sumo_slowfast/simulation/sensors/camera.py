"""Sees each vehicle's position, speed and next turn, and each pedestrian at the kerb."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import count

import numpy as np

from sumo_slowfast.sensing.numbering import Numbering
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.sensing.sightings import DISTANCE, DWELL, SPEED, TURN, Sightings
from sumo_slowfast.simulation.connection import Sumo, direct
from sumo_slowfast.simulation.links import edge_of
from sumo_slowfast.simulation.sensors.beyond import Exits, Insides
from sumo_slowfast.simulation.sensors.census import Census
from sumo_slowfast.simulation.sensors.kerbs import AtKerb, Kerbs
from sumo_slowfast.simulation.sensors.tracks import ANNOUNCES, COLUMNS, LINE, Tracks
from sumo_slowfast.traffic.arrays import Flags, Floats, Ints
from sumo_slowfast.traffic.driving import HALTING_MPS
from sumo_slowfast.traffic.road_users import PEDESTRIAN, ROAD_USERS

_STOPPING_LOSS_S = 5.0
"""What braking for a stop and pulling away again add to the dwell."""
_STOPPED = 1  # A bit of SUMO's stop state.
_ON_FOOT = ROAD_USERS.index(PEDESTRIAN)


class Camera:
    """Reads the approaches, junctions and exits of all its lights at once."""

    def __init__(self, sumo: Sumo, numbering: Numbering, settings: SensingSettings) -> None:
        self._sumo, self._numbering, self._range_m = sumo, numbering, settings.range_m
        self._tracks, self._kerbs = Tracks(sumo, numbering, settings), Kerbs(sumo, numbering)
        self._position_m = direct(sumo.vehicle.getLanePosition)
        self._speed_mps = direct(sumo.vehicle.getSpeed)
        self._stop_state = direct(sumo.vehicle.getStopState)
        self._walkers: dict[str, int] = {}
        self._walker_numbers = count()
        self._watch()

    def read(self, time_s: float) -> Sightings:
        names, lanes = self._in_view()
        positions_m = np.fromiter(map(self._position_m, names), float, len(names))
        speeds_mps = np.fromiter(map(self._speed_mps, names), float, len(names))
        table, is_seen = self._tracks.follow(names, lanes, positions_m, time_s)
        distances_m, is_standing = table[:, LINE] - positions_m, speeds_mps < HALTING_MPS
        table[:, DISTANCE], table[:, SPEED] = np.maximum(distances_m, 0.0), speeds_mps
        standing = (is_standing & is_seen).nonzero()[0].tolist()
        # Whoever is beyond a stop offset has gone, or waits in a bike box.
        is_seen &= (distances_m <= self._range_m) & ((distances_m >= 0) | is_standing)
        for row, is_coming in self._at_stops(names, table, standing, is_seen).items():
            # Those behind it could not use a green.
            is_seen &= (lanes != lanes[row]) | (positions_m >= positions_m[row])
            is_seen[row] &= is_coming
        vehicles = table.compress(is_seen, 0)
        if pedestrians := self._pedestrians(self._kerbs.read()):
            vehicles = np.concatenate([vehicles, pedestrians])
        turns = vehicles[:, TURN].astype(np.int64)
        approaches = self._numbering.lane_of_turn[turns]
        order = np.lexsort((vehicles[:, SPEED], vehicles[:, DISTANCE], approaches))
        beyond = self._beyond(lanes, is_standing)
        return Sightings(vehicles.take(order, 0), turns[order], approaches[order], *beyond)

    def _watch(self) -> None:
        places = {lane: place for place, lane in enumerate(self._tracks.lanes)}

        def place_of(lane: str) -> int:
            return places.setdefault(lane, len(places))

        self._exits = Exits(self._numbering, place_of)
        self._insides = Insides(self._sumo, self._numbering, place_of)
        self._census, self._watched = Census(self._sumo, list(places)), len(places)

    def _in_view(self) -> tuple[Sequence[str], Ints]:
        return self._census.take()

    def _beyond(
        self, lanes: Ints, is_standing: Flags
    ) -> tuple[Floats, Mapping[int, Mapping[int, int]]]:
        present = np.bincount(lanes, minlength=self._watched)
        standing = np.bincount(lanes[is_standing], minlength=self._watched)
        return self._exits.jams(present, standing), self._insides.standing(standing)

    def _at_stops(
        self, names: Sequence[str], table: Floats, standing: Sequence[int], is_seen: Flags
    ) -> dict[int, bool]:
        """The rows of those that stand for a stop, and whether each has said when it will come.

        This fills in the dwell of all transit.
        """
        stop_state = self._stop_state
        found = {row: False for row in standing if stop_state(names[row]) & _STOPPED}
        for row in (table[:, ANNOUNCES] * is_seen).nonzero()[0].tolist():
            table[row, DWELL] = dwell_s = self._dwell_s(names[row], table[row])
            if dwell_s and table[row, SPEED] < HALTING_MPS:
                found[row] = True
        return found

    def _dwell_s(self, name: str, track: Floats) -> float:
        """How long a bus or tram will yet spend at a stop before the line, as it announces."""
        vehicle = self._sumo.vehicle
        stops = vehicle.getStops(name, 1)
        if not (stops and self._tracks.leads_to_light(stops[0].lane, int(track[TURN]))):
            return 0.0
        stop = stops[0]
        dwell_s = max(stop.duration, stop.until - self._sumo.simulation.getTime(), 0.1)
        if vehicle.isStopped(name):
            return float(dwell_s)
        to_stop_m = vehicle.getDrivingDistance(name, edge_of(stop.lane), stop.endPos)
        return float(dwell_s + _STOPPING_LOSS_S) if 0 <= to_stop_m <= track[DISTANCE] else 0.0

    def _pedestrians(self, at_kerbs: Iterable[AtKerb]) -> list[tuple[float, ...]]:
        before, self._walkers, rows = self._walkers, {}, []
        rest = (0.0,) * (COLUMNS - TURN - 1)
        for name, speed_mps, link, turn in at_kerbs:
            number = self._walkers[name] = before.get(name, next(self._walker_numbers))
            rows.append((0.0, speed_mps, link, 1.0, 1.0, 0.0, _ON_FOOT, number, turn, *rest))
        return rows
