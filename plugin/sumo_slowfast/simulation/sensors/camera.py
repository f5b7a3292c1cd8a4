"""Sees each vehicle's position, speed and next turn, and each pedestrian at the kerb."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import compress

from sumo_slowfast.sensing.estimator import jam_on
from sumo_slowfast.sensing.layout import Layout, Stretch
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.sensing.snapshot import KINDS, Jam, Pedestrian, Vehicle
from sumo_slowfast.sensing.vehicles import Sightings, counting_interval_s
from sumo_slowfast.signals.service import is_dark
from sumo_slowfast.simulation.connection import Sumo, direct
from sumo_slowfast.simulation.links import edge_of
from sumo_slowfast.simulation.sensors.census import Census
from sumo_slowfast.traffic.driving import HALTING_MPS
from sumo_slowfast.traffic.road_users import road_user

_TURN_MEMORY_S = 30.0
"""A vehicle can be rerouted while it waits, so its turn is read again now and then."""
_STOPPING_LOSS_S = 5.0
"""What braking for a stop and pulling away again add to the dwell."""
_TYPES = {kind.name: each for each, kind in KINDS.items()}
_new = tuple.__new__  # Twice as fast as a named tuple's constructor, in the hottest loop there is.

_Track = tuple[float, int, int, type[Vehicle], float | None]
"""What stays the same while a vehicle keeps its lane: the stop line as a position on that lane,
the link, the approach, the class and, for transit, the weight. A plain tuple unpacks fastest."""
_BOUND_ELSEWHERE: _Track = (0.0, -1, -1, Vehicle, None)
_Queued = tuple[str, float, int, Vehicle]
"""One of those who stand at the head of a lane: its id, its position and its approach."""
_UNMOVED_M = 0.05


class Camera:
    """Reads one light's approaches and exits.

    Calls to SUMO are most of the cost, so it asks little about a queue that stands as it stood.
    """

    def __init__(
        self, sumo: Sumo, layout: Layout, settings: SensingSettings, census: Census | None = None
    ) -> None:
        self._sumo, self._census = sumo, census or Census(sumo)
        self._layout = layout
        self._range_m = settings.range_m
        self._weights = (
            {} if settings.priority == "none" else dict.fromkeys(settings.class_weights, 1.0)
        )
        self._weights |= settings.transit_weights(layout)
        roads = [each for each in layout.approaches if not each.is_crossing]
        self._lanes = list(dict.fromkeys(it.lane for each in roads for it in each.stretches))
        self._kerbs = [
            (at, edge_of(kerb.lane), edge_of(each.lane), link)
            for at, each in enumerate(layout.approaches)
            if each.is_crossing
            for kerb, link in zip(each.stretches, (each.links[0], each.links[-1]), strict=False)
        ]
        self._pavements = list(dict.fromkeys(kerb for _, kerb, _, _ in self._kerbs))
        exits: dict[tuple[Stretch, ...], list[int]] = defaultdict(list)
        for link, stretches in layout.exits.items():
            exits[stretches].append(link)
        self._exits = list(exits.items())
        self._exit_lanes = list(dict.fromkeys(it.lane for each in exits for it in each))
        self._census.watched += len(self._lanes) + len(self._exit_lanes)
        # SUMO reports no signal ahead of a vehicle that is inside the junction.
        self._second_lines = {
            each.lane: (each.links[0], each.stretches[0].length_m)
            for each in roads
            if each.lane.startswith(":")
        }
        self._approach_of: dict[tuple[str, int], int] = {}
        self._tracks: dict[str, dict[str, _Track]] = defaultdict(dict)
        """By lane and vehicle."""
        self._queues: dict[str, list[_Queued]] = {}
        self._classes: dict[str, tuple[type[Vehicle], float | None]] = {}
        self._forget_at_s = 0.0
        self._names_on = direct(sumo.lane.getLastStepVehicleIDs)
        self._count_on = direct(sumo.lane.getLastStepVehicleNumber)
        self._standing_on = direct(sumo.lane.getLastStepHaltingNumber)
        self._position_m = direct(sumo.vehicle.getLanePosition)
        self._speed_mps = direct(sumo.vehicle.getSpeed)
        self.interval_s = counting_interval_s(layout)

    def read(self, time_s: float) -> Sightings:
        if time_s >= self._forget_at_s:
            self._tracks.clear()
            self._queues.clear()
            self._classes.clear()
            self._forget_at_s = time_s + _TURN_MEMORY_S
        seen: list[dict[str, Vehicle]] = [{} for _ in self._layout.approaches]
        self._see_vehicles(seen)
        if self._kerbs:
            self._see_pedestrians(seen)
        return _new(Sightings, (seen, self._see_jams()))

    def _in_view(self) -> Iterable[tuple[str, tuple[str, ...]]]:
        """The lanes that have vehicles, each with them from the last to the first."""
        lanes = self._census.maybe_busy(self._lanes)
        names = list(map(self._names_on, lanes))
        return compress(zip(lanes, names, strict=True), names)

    def _see_vehicles(self, seen: list[dict[str, Vehicle]]) -> None:
        vehicle, range_m = self._sumo.vehicle, self._range_m
        position, speed = self._position_m, self._speed_mps
        for lane, names in self._in_view():
            if (queue := self._queues.get(lane)) and self._still_stands(queue, lane, names):
                for name, _, approach, each in queue:
                    seen[approach][name] = each
            else:
                queue = self._queues[lane] = []
            tracks, standing_ahead = self._tracks[lane], bool(queue)
            for place, name in enumerate(names[-1 - len(queue) :: -1], len(queue)):
                position_m = position(name)
                if (track := tracks.get(name)) is None:
                    track = tracks[name] = self._identify(name, lane, position_m)
                line_m, link, approach, kind, weight = track
                distance_m = line_m - position_m
                if distance_m > range_m:
                    break
                speed_mps = speed(name)
                if distance_m < 0 <= link:  # Beyond a stop offset: gone, or waiting in a bike box.
                    if speed_mps >= HALTING_MPS:
                        continue
                    distance_m = 0.0
                if weight is None:
                    weight = 1.0
                elif dwell_s := self._dwell_s(name, distance_m):
                    seen[approach][name] = kind(distance_m, speed_mps, link, 1.0, weight, dwell_s)
                    if speed_mps < HALTING_MPS:
                        break
                    continue
                if speed_mps >= HALTING_MPS:
                    standing_ahead = False
                elif not standing_ahead:
                    if vehicle.isStopped(name):
                        break  # Neither it nor those behind it could use a green.
                    standing_ahead = True
                if link >= 0:
                    fields = (distance_m, speed_mps, link, 1.0, weight, 0.0)
                    seen[approach][name] = each = _new(kind, fields)
                    if standing_ahead and place == len(queue) and track[-1] is None:
                        queue.append((name, position_m, approach, each))

    def _still_stands(self, queue: list[_Queued], lane: str, names: tuple[str, ...]) -> bool:
        """Whether a queue is as it was last seen. Asking about a short one would save nothing."""
        (first, first_m, _, _), length = queue[0], len(queue)
        return (
            1 < length <= len(names)
            and names[-1] == first
            and names[-length] == queue[-1][0]
            and self._standing_on(lane) >= length
            and self._position_m(first) - first_m < _UNMOVED_M
        )

    def _identify(self, name: str, lane: str, position_m: float) -> _Track:
        link, line_m = self._second_lines.get(lane) or self._signal_ahead(name, position_m)
        approach = self._approach_of.get((lane, link))
        if approach is None:
            approach = self._approach_of[lane, link] = self._nearest_approach(lane, link)
        if approach < 0:
            return _BOUND_ELSEWHERE  # It may still block others.
        if (known := self._classes.get(name)) is None:
            user = road_user(self._sumo.vehicle.getVehicleClass(name))
            known = self._classes[name] = _TYPES[user.name], self._weights.get(user.name)
        return line_m - self._layout.approaches[approach].stop_offset_m, link, approach, *known

    def _signal_ahead(self, name: str, position_m: float) -> tuple[int, float]:
        """A vehicle's link at this light, or -1, and the line as a position on its own lane."""
        for light, link, distance_m, letter in self._sumo.vehicle.getNextTLS(name):
            if light == self._layout.light.id:
                return link, distance_m + position_m
            if not is_dark(letter):
                break
        return -1, 0.0

    def _dwell_s(self, name: str, distance_m: float) -> float:
        """How long a bus or tram will yet spend at a stop before the line, as it announces."""
        vehicle = self._sumo.vehicle
        stops = vehicle.getStops(name, 1)
        if not stops or stops[0].lane not in self._lanes:
            return 0.0
        stop = stops[0]
        dwell_s = max(stop.duration, stop.until - self._sumo.simulation.getTime(), 0.1)
        if vehicle.isStopped(name):
            return float(dwell_s)
        to_stop_m = vehicle.getDrivingDistance(name, edge_of(stop.lane), stop.endPos)
        return float(dwell_s + _STOPPING_LOSS_S) if 0 <= to_stop_m <= distance_m else 0.0

    def _nearest_approach(self, lane: str, link: int) -> int:
        """Of the approaches that share a link, the one that this lane leads to."""
        choices = [
            (not any(it.lane == lane for it in approach.stretches), index)
            for index, approach in enumerate(self._layout.approaches)
            if link in approach.links and not approach.is_crossing
        ]
        return min(choices)[1] if choices else -1

    def _see_pedestrians(self, seen: list[dict[str, Vehicle]]) -> None:
        person, names_on = self._sumo.person, self._sumo.edge.getLastStepPersonIDs
        heading_for = {
            kerb: [(name, person.getNextEdge(name)) for name in names]
            for kerb in self._pavements
            if (names := names_on(kerb))
        }
        for approach, kerb, crossing, link in self._kerbs if heading_for else ():
            for name, next_edge in heading_for.get(kerb, ()):
                if next_edge == crossing:
                    seen[approach][name] = Pedestrian(0.0, person.getSpeed(name), link)

    def _see_jams(self) -> dict[int, Jam]:
        lanes = self._census.maybe_busy(self._exit_lanes)
        queues = {lane: count for lane in lanes if (count := self._standing_on(lane))}
        jams: dict[int, Jam] = {}
        for stretches, links in self._exits if queues else ():
            for stretch in stretches:
                if queue := queues.get(stretch.lane):
                    so_far = stretches[: stretches.index(stretch) + 1]
                    vehicles = sum([self._count_on(it.lane) for it in so_far])
                    jams.update(dict.fromkeys(links, jam_on(stretch, queue, vehicles)))
                    break
        return jams
