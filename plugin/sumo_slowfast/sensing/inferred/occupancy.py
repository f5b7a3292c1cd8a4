"""`sensing=occupancy`: each lane's count, mean speed and occupancy, and nothing of single cars."""

from collections import defaultdict
from collections.abc import Mapping
from math import inf, isclose
from typing import NamedTuple

from sumo_slowfast.network.graph import edge_of
from sumo_slowfast.sensing.inferred.column import Car, Column
from sumo_slowfast.sensing.inferred.stop_line import AT_THE_LINE_M, StopLine, Turn
from sumo_slowfast.sensing.layout import ApproachLane, Layout, Stretch
from sumo_slowfast.sensing.snapshot import Jam, Lane, Traffic, jam_on
from sumo_slowfast.signals.model.phases import Display
from sumo_slowfast.traffic.driving import CREEPING_MPS, travel_s

_SHORTEST_METER_M = 4.0
"""A shorter lane is seldom caught with a vehicle on it, so its flow is mostly noise."""
_STANDING_GAP_M = 2.5
_TOP_SPEED_FACTOR = 1.2
_POSITION_ERROR_M = 12.0
"""How far a virtual car may well be from the real one."""


class Load(NamedTuple):
    """What is on one lane."""

    vehicles: int
    mean_speed_mps: float
    occupancy: float
    """The part of its length that vehicles cover."""


_EMPTY = Load(0, 0.0, 0.0)
_Meter = tuple[str, float, int | None]
"""A lane whose flow counts departures, with its length, and its link if it has only one."""


class OccupancyEstimator:
    """Keeps as many virtual cars on each lane as it holds, moving as fast as they do.

    A reading maps lanes to their loads, and leaves out the empty ones.
    """

    def __init__(
        self, layout: Layout, turns: Mapping[int, Turn], via_lengths_m: Mapping[str, float]
    ) -> None:
        self._zones: dict[str, _Zone] = {}
        self._roads = [
            _Road(StopLine(each, turns), _meters(each, layout, via_lengths_m), self._zones)
            for each in layout.approaches
        ]
        self._exits = layout.exits
        self._time_s: float | None = None

    def update(self, reading: Mapping[str, Load], time_s: float, display: Display) -> Traffic:
        elapsed_s = 1.0 if self._time_s is None else time_s - self._time_s
        self._time_s = time_s
        for road in self._roads:
            road.line.watch(display)
            road.count_departures(reading, elapsed_s)
        busy = [
            (it, reading.get(lane, _EMPTY))
            for lane, it in self._zones.items()
            if it.cars or lane in reading
        ]
        changing_lane: dict[str, list[Car]] = defaultdict(list)
        for zone, load in busy:
            zone.move_on(load, elapsed_s, changing_lane[zone.edge])
        for zone, load in busy:
            zone.fill_up(load, elapsed_s, changing_lane[zone.edge])
        lanes = [road.lane(elapsed_s) for road in self._roads]
        occupied = [road.line.approach for road in self._roads if road.is_occupied]
        waiting = {link for approach in occupied for link in approach.links}
        return Traffic(lanes, waiting, self._jams(reading))

    def _jams(self, reading: Mapping[str, Load]) -> dict[int, Jam]:
        jams = {}
        for link, stretches in self._exits.items():
            vehicles = 0
            for stretch in stretches:
                count, speed_mps, _ = reading.get(stretch.lane, _EMPTY)
                vehicles += count
                if (standing := count * (1 - speed_mps / CREEPING_MPS)) > 0.9:
                    jams[link] = jam_on(stretch, standing, vehicles)
                    break
        return jams


class _Zone(Column):
    """The virtual cars on one sensed lane."""

    def __init__(self, stretch: Stretch, road: "_Road", ahead: "_Zone | None") -> None:
        super().__init__(road.line.approach.speed_mps)
        self.edge = edge_of(stretch.lane)
        self.length_m, self.is_last = stretch.length_m, not stretch.offset_m
        self.near_m = stretch.offset_m - road.line.approach.stop_offset_m
        self.passed = 1.0
        """The vehicles that have passed: the distance driven on the lane, over its length."""
        self._road, self._ahead = road, ahead

    def move_on(self, load: Load, elapsed_s: float, changing_lane: list[Car]) -> None:
        """Drive on, and remove the cars that must have left."""
        cars, road = self.cars, self._road
        self.passed += load.vehicles * load.mean_speed_mps * elapsed_s / self.length_m
        self.advance(elapsed_s, road.line.passing_mps, self._leader())
        may_leave = not self.is_last or road.quiet_s <= 1
        has_lost_one = len(cars) > load.vehicles and (may_leave or road.line.go_s)
        if has_lost_one and cars[0].distance_m < self.near_m + 3 * _POSITION_ERROR_M:
            del cars[0]
        elif cars and may_leave and cars[0].distance_m < self.near_m - _POSITION_ERROR_M:
            del cars[0]  # The count missed it, because another came in as it left.
        while len(cars) > load.vehicles:
            changing_lane.append(cars.pop())
        furthest_m = self.near_m - _POSITION_ERROR_M if road.line.passing_mps else 0
        if not may_leave and cars and cars[0].distance_m < furthest_m:
            self.hold_at(0.0)

    def fill_up(self, load: Load, elapsed_s: float, changing_lane: list[Car]) -> None:
        """Add the cars that must have come, and bring the speeds into line with their mean."""
        cars, total_mps = self.cars, load.vehicles * load.mean_speed_mps
        while len(cars) < load.vehicles and changing_lane:
            self.add(changing_lane.pop())
        while len(cars) < load.vehicles:
            spare_mps = total_mps - sum([car.speed_mps for car in cars])
            speed_mps = min(max(spare_mps, load.mean_speed_mps / 2), self.limit_mps)
            inside_m = max(0.0, self.length_m - speed_mps * elapsed_s / 2)
            self.add(Car(self.near_m + inside_m, speed_mps))
        if cars:
            self._fit_speeds(total_mps, elapsed_s)
            if self.length_m > 2 * AT_THE_LINE_M:
                self.spacing_m = load.occupancy * self.length_m / load.vehicles + _STANDING_GAP_M

    def _fit_speeds(self, total_mps: float, elapsed_s: float) -> None:
        fastest_mps = _TOP_SPEED_FACTOR * self.limit_mps
        modelled_mps = sum([car.speed_mps for car in self.cars])
        if not modelled_mps:
            self.cars[-1].speed_mps = min(total_mps, fastest_mps)
            return
        factor = total_mps / modelled_mps
        for car in self.cars:
            speed_mps = min(car.speed_mps * factor, fastest_mps)
            car.distance_m -= (speed_mps - car.speed_mps) * elapsed_s
            car.speed_mps = speed_mps

    def _leader(self) -> Car | None:
        zone = self._ahead
        while zone and not zone.cars:
            zone = zone._ahead
        return zone.cars[-1] if zone else None


class _Road:
    """One approach: its stop line, and the part of each zone's traffic that is bound for it."""

    def __init__(self, line: StopLine, meters: list[_Meter], zones: dict[str, _Zone]) -> None:
        self.line, approach = line, line.approach
        self.quiet_s = inf
        """Since somebody was seen to cross the line."""
        self._departed, self._passed = 0.0, 1.0
        self._meters = meters
        self._to_meters_s = travel_s(approach.stop_offset_m, 0.0, approach.speed_mps)
        self._zones: list[tuple[_Zone, int | None]] = []
        """Each with the index of the nearest one downstream whose flow is known."""
        for stretch in () if approach.is_crossing else approach.stretches:
            at = self._ending_at(stretch.offset_m)
            ahead, metered = (None, None) if at is None else self._zones[at]
            if ahead and not ahead.is_last and ahead.length_m >= _SHORTEST_METER_M:
                metered = at
            zone = zones.setdefault(stretch.lane, _Zone(stretch, self, ahead))
            self._zones.append((zone, metered))

    @property
    def is_occupied(self) -> bool:
        """Whether anybody is on a lane that reaches close to the line."""
        return any(zone.cars and zone.near_m <= AT_THE_LINE_M for zone, _ in self._zones)

    def count_departures(self, reading: Mapping[str, Load], elapsed_s: float) -> None:
        """Measure what leaves, and learn its turns."""
        self._departed = 0.0
        for lane, length_m, link in self._meters:
            if load := reading.get(lane):
                vehicles = load.vehicles * load.mean_speed_mps * elapsed_s / length_m
                self._departed += vehicles
                if link is None:
                    self.line.learn_from_signals(vehicles)
                else:
                    self.line.learn_turn(link, vehicles)
        self._passed += self._departed
        self.quiet_s = 0.0 if self._departed else self.quiet_s + elapsed_s

    def lane(self, elapsed_s: float) -> Lane:
        """The approach as a controller sees it."""
        cars: list[Car] = []
        reach_m, present = self.line.approach.reach_m, 0
        for at, (zone, _) in enumerate(self._zones):
            if zone.cars:
                present += len(zone.cars)
                share = self._share(at, present)
                cars += [
                    Car(max(car.distance_m, zone.near_m), car.speed_mps, share)
                    for car in zone.cars
                    if -2 * _POSITION_ERROR_M < car.distance_m <= reach_m
                ]
        cars.sort(key=lambda car: car.distance_m)
        shows_departures = self.line.go_s >= self._to_meters_s
        if shows_departures or not self.line.is_open:
            self.line.time_the_queue(cars, self._departed, elapsed_s)
        return self.line.lane(cars, self._departed, elapsed_s, sure=shows_departures)

    def _share(self, at: int, present: int) -> float:
        """The part of a zone's vehicles that will cross this stop line.

        The `present` vehicles between the two were counted in the zone, but not yet beyond it.
        """
        if not at:
            return 1.0
        zone, metered = self._zones[at]
        passed = self._passed if metered is None else self._zones[metered][0].passed
        share = min(1.0, (passed + present) / zone.passed)
        return share if metered is None else share * self._share(metered, present)

    def _ending_at(self, offset_m: float) -> int | None:
        stretches = self.line.approach.stretches[: len(self._zones)]
        ends_m = [each.offset_m + each.length_m for each in stretches]
        return next((at for at, end_m in enumerate(ends_m) if isclose(end_m, offset_m)), None)


def _meters(approach: ApproachLane, layout: Layout, lengths_m: Mapping[str, float]) -> list[_Meter]:
    """The approach's lanes inside the junction, or its own lane if one of those is too short."""
    if approach.is_crossing:
        return []
    ways = [each for each in layout.light.connections if each.from_lane == approach.lane]
    if all(lengths_m.get(each.via_lane, 0.0) >= _SHORTEST_METER_M / 2 for each in ways):
        return [(each.via_lane, lengths_m[each.via_lane], each.link) for each in ways]
    return [(approach.lane, max(approach.stretches[0].length_m, _SHORTEST_METER_M), None)]
