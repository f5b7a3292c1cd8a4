"""Sensors that see single road users: a camera that sees all, and a radio that hears some.

Each reads the lanes of all lights at once, into one table with a row for each road user.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache, partial
from itertools import chain, compress, count, repeat, takewhile
from typing import NamedTuple

import numpy as np

from sumo_slowfast.network.graph import edge_of
from sumo_slowfast.sensing.layout import Numbering
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.sensing.snapshot import jam_on
from sumo_slowfast.sensing.tables import DISTANCE, DWELL, QUEUE, ROOM, SPEED, TURN, Sightings
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.simulation.connection import Point, Sumo
from sumo_slowfast.simulation.sensors.tracks import ANNOUNCES, COLUMNS, LINE, Tracks
from sumo_slowfast.simulation.survey.roads import read_graph
from sumo_slowfast.traffic import Flags, Floats, Ints
from sumo_slowfast.traffic.driving import HALTING_MPS, PEDESTRIAN, ROAD_USERS

_LANES_PER_VEHICLE = 1.2
"""Asking where a vehicle is takes as long as asking about so many lanes."""
_STOPPING_LOSS_S = 5.0
"""What braking for a stop and pulling away again add to the dwell."""
_KERB_M = 4.0
"""JuPedSim's pedestrians wait within this distance of the middle of a crossing's end."""
_SHUFFLING_MPS = 0.3
_STOPPED = 1  # A bit of SUMO's stop state.
_ON_FOOT = ROAD_USERS.index(PEDESTRIAN)

_PlaceOf = Callable[[str], int]
"""Has the camera watch a lane, and gives that lane's index in its counts."""


class _AtKerb(NamedTuple):
    name: str
    speed_mps: float
    link: int
    turn: int


class Camera:
    """Reads the approaches, junctions and exits of all its lights at once."""

    def __init__(self, sumo: Sumo, numbering: Numbering, settings: SensingSettings) -> None:
        self._sumo, self._numbering, self._range_m = sumo, numbering, settings.range_m
        self._tracks, self._kerbs = Tracks(sumo, numbering, settings), _Kerbs(sumo, numbering)
        self._position_m = sumo.vehicle.getLanePosition
        self._speed_mps = sumo.vehicle.getSpeed
        self._stop_state = sumo.vehicle.getStopState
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

        self._exits = _Exits(self._numbering, place_of)
        self._insides = _Insides(self._sumo, self._numbering, place_of)
        self._census, self._watched = _Census(self._sumo, list(places)), len(places)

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
        """Fill in the dwell of transit. Return the rows at a stop, and whether each has a dwell."""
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

    def _pedestrians(self, at_kerbs: Iterable[_AtKerb]) -> list[tuple[float, ...]]:
        before, self._walkers, rows = self._walkers, {}, []
        rest = (0.0,) * (COLUMNS - TURN - 1)
        for name, speed_mps, link, turn in at_kerbs:
            number = self._walkers[name] = before.get(name, next(self._walker_numbers))
            rows.append((0.0, speed_mps, link, 1.0, 1.0, 0.0, _ON_FOOT, number, turn, *rest))
        return rows


class Radio(Camera):
    """Hears only vehicles that report themselves, and pedestrians at a push button.

    `reports` tells which vehicles do; None for none. Buses and trams with priority always do.
    """

    def __init__(
        self,
        sumo: Sumo,
        numbering: Numbering,
        settings: SensingSettings,
        reports: Callable[[str], bool] | None,
    ) -> None:
        self._reports = reports
        self._transit = [settings.transit_weights(it) for it in numbering.layouts]
        super().__init__(sumo, numbering, settings)

    def _watch(self) -> None:
        """Watch the lanes on which a vehicle may report, or has priority at a light ahead."""
        tracks, reports = self._tracks, self._reports
        self._classes: list[Collection[str]] = [
            {name for light in tracks.lights_on[lane] for name in self._transit[light]}
            for lane in tracks.lanes
        ]
        self._places = np.flatnonzero([bool(reports or it) for it in self._classes])
        self._census = _Census(self._sumo, [tracks.lanes[it] for it in self._places])
        self._no_jams = no_jams(self._numbering)
        self._class_of = lru_cache(maxsize=2**16)(self._sumo.vehicle.getVehicleClass)

    def _in_view(self) -> tuple[Sequence[str], Ints]:
        names, places = self._census.by_lane()
        lanes, reports = self._places[places], self._reports
        is_heard = [
            bool(reports and reports(name)) or bool(classes and self._class_of(name) in classes)
            for name, classes in zip(names, map(self._classes.__getitem__, lanes), strict=True)
        ]
        return list(compress(names, is_heard)), lanes[np.array(is_heard, bool)]

    def _beyond(
        self, lanes: Ints, is_standing: Flags
    ) -> tuple[Floats, Mapping[int, Mapping[int, int]]]:
        return self._no_jams, {}

    def _pedestrians(self, at_kerbs: Iterable[_AtKerb]) -> list[tuple[float, ...]]:
        pressed = {(it.turn, it.link) for it in at_kerbs if it.speed_mps < HALTING_MPS}
        buttons = (_AtKerb(f"button {turn}", 0.0, link, turn) for turn, link in sorted(pressed))
        return super()._pedestrians(buttons)


def no_jams(numbering: Numbering) -> Floats:
    """The table in which every exit is free."""
    return np.tile([np.inf, 0.0], (numbering.link_count, 1))


def inner_lanes(sumo: Sumo, light: Light) -> Iterator[tuple[str, int]]:
    """Each lane inside the junction with its link, as far as a second stop line."""
    graph, stop_lines = read_graph(sumo), {each.from_lane for each in light.connections}
    for way in light.connections:
        for lane in takewhile(lambda it: it not in stop_lines, graph.inner_lanes(way.via_lane)):
            yield lane, way.link


class _Census:
    """Asks each lane for its vehicles, or each vehicle for its lane."""

    def __init__(self, sumo: Sumo, lanes: Sequence[str]) -> None:
        self._sumo, self._lanes = sumo, lanes
        self._places = {lane: place for place, lane in enumerate(lanes)}
        self._names_on = sumo.lane.getLastStepVehicleIDs
        self._lane_of = sumo.vehicle.getLaneID

    def take(self) -> tuple[Sequence[str], Ints]:
        """List the vehicles, each with its lane's index, by whichever way takes fewer calls."""
        # `vehicle.getIDCount` would list them all.
        vehicles = int(self._sumo.simulation.getParameter("", "stats.vehicles.running"))
        if _LANES_PER_VEHICLE * vehicles < len(self._lanes):
            return self._by_vehicle()
        return self.by_lane()

    def by_lane(self) -> tuple[Sequence[str], Ints]:
        """List the vehicles with one TraCI call per lane."""
        names = list(map(self._names_on, self._lanes))
        lanes = np.arange(len(names)).repeat(np.fromiter(map(len, names), np.int64, len(names)))
        return list(chain.from_iterable(names)), lanes

    def _by_vehicle(self) -> tuple[Sequence[str], Ints]:
        names = self._sumo.vehicle.getIDList()
        places = map(self._places.get, map(self._lane_of, names), repeat(-1))
        lanes = np.fromiter(places, np.int64, len(names))
        is_watched = lanes >= 0
        return list(compress(names, is_watched.tolist())), lanes[is_watched]


class _Kerbs:
    """Finds the pedestrians at either end of a crossing who are about to use it."""

    def __init__(self, sumo: Sumo, numbering: Numbering) -> None:
        self._signals: dict[str, dict[str, tuple[int, int]]] = defaultdict(dict)
        """The link and the turn, by kerb and crossing."""
        self._ends: dict[Point, tuple[int, int]] = {}
        """The same by position, for JuPedSim, which lists nobody on a walking area."""
        is_by_position = sumo.simulation.getOption("pedestrian.model") == "jupedsim"
        for light, layout in enumerate(numbering.layouts):
            for at, each in enumerate(layout.approaches):
                ends = zip(each.stretches, (each.links[0], each.links[-1]), (0, -1), strict=False)
                for kerb, link, end in ends if each.is_crossing else ():
                    turn = numbering.turn(light, at, link)
                    self._signals[edge_of(kerb.lane)][edge_of(each.lane)] = link, turn
                    if is_by_position:
                        self._ends[sumo.lane.getShape(each.lane)[end]] = link, turn
        self._names_on = sumo.edge.getLastStepPersonIDs
        self._person = sumo.person

    def read(self) -> Iterator[_AtKerb]:
        return self._by_position() if self._ends else self._by_edge()

    def _by_position(self) -> Iterator[_AtKerb]:
        """Whoever stands in the middle of a walk waits for the crossing whose end is nearest."""
        person = self._person
        for name in person.getIDList():
            if person.getSpeed(name) < _SHUFFLING_MPS and person.getNextEdge(name):
                to_m = partial(math.dist, person.getPosition(name))
                if to_m(end := min(self._ends, key=to_m)) <= _KERB_M:
                    yield _AtKerb(name, 0.0, *self._ends[end])

    def _by_edge(self) -> Iterator[_AtKerb]:
        persons = list(map(self._names_on, self._signals))
        for signals, names in compress(zip(self._signals.values(), persons, strict=True), persons):
            for name in names:
                if signal := signals.get(self._person.getNextEdge(name)):
                    yield _AtKerb(name, self._person.getSpeed(name), *signal)


class _Exits:
    """Finds the nearest queue on each link's exit, and the room before it."""

    def __init__(self, numbering: Numbering, place_of: _PlaceOf) -> None:
        self._no_jams = no_jams(numbering)
        rows: list[tuple[int, int, int, float]] = []
        for layout, links in zip(numbering.layouts, numbering.links_of, strict=True):
            for link, stretches in layout.exits.items():
                at, first = links.start + link, len(rows)
                rows += [(at, first, place_of(it.lane), jam_on(it, 0, 0).room) for it in stretches]
        table = np.array(rows).reshape(-1, 4)
        self._links, self._first_rows, self._lanes = table[:, :3].T.astype(np.int64, order="C")
        self._holds_veh = table[:, 3].copy()
        """For each stretch of each exit: what fits between the junction and its far end."""

    def jams(self, present: Ints, standing: Ints) -> Floats:
        """Each link's room and queue, from the counts of all and of standing vehicles by lane."""
        queues = standing[self._lanes]
        if not len(rows := queues.nonzero()[0]):
            return self._no_jams
        rows = rows[::-1]  # Of several values for one link, numpy keeps the last.
        vehicles, first_rows = present[self._lanes], self._first_rows[rows]
        totals = vehicles.cumsum()
        so_far = totals[rows] - totals[first_rows] + vehicles[first_rows]
        jams, links = self._no_jams.copy(), self._links[rows]
        jams[links, ROOM] = np.maximum(self._holds_veh[rows] - so_far, 0.0)
        jams[links, QUEUE] = queues[rows]
        return jams


class _Insides:
    """Counts the vehicles that stand inside the junctions."""

    def __init__(self, sumo: Sumo, numbering: Numbering, place_of: _PlaceOf) -> None:
        self._owners, lanes = [], []
        for light, layout in enumerate(numbering.layouts):
            for lane, link in dict(inner_lanes(sumo, layout.light)).items():
                self._owners.append((light, link))
                lanes.append(place_of(lane))
        self._lanes = np.array(lanes, np.int64)

    def standing(self, standing: Ints) -> dict[int, dict[int, int]]:
        """The counts by light and link, from the counts by lane."""
        counts = standing[self._lanes]
        inside: dict[int, dict[int, int]] = {}
        for row in counts.nonzero()[0].tolist():
            light, link = self._owners[row]
            by_link = inside.setdefault(light, {})
            by_link[link] = by_link.get(link, 0) + int(counts[row])
        return inside
