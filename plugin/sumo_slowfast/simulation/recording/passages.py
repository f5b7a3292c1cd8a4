"""Record each vehicle's passages at the chosen lights, for the results by movement.

A look every few seconds is enough, since SUMO's time loss and stops are running totals. Most looks
read only a vehicle's odometer.
"""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.simulation.connection import Sumo
from sumo_slowfast.simulation.recording.crossings import CrossingRecorder, Walk
from sumo_slowfast.simulation.recording.followed import REACH_M, Followed, Passage, PassageLog
from sumo_slowfast.simulation.recording.queues import Queues
from sumo_slowfast.simulation.recording.walkers import Walkers
from sumo_slowfast.simulation.survey.junctions import Itineraries, Site, read_sites
from sumo_slowfast.traffic.driving import QUEUEING_MPS

_LOOK_S = 6.0
_SLOWED_M = 9.0 * _LOOK_S  # A vehicle that has come further since the last look is not queueing.
_HELD_UP_M = 6.0 * _LOOK_S
_WAITING_MPS = 1.0
_LATE_S = 1.0  # Less is only the wait for the next step.
_THOROUGH_EVERY = 4  # Only such looks attend to those who drive freely, far from any chosen light.


@dataclass(frozen=True)
class MovementRecord:
    """A run's passages, walks and queues. Each names its site by an index into `sites`."""

    begin_s: float
    end_s: float
    sites: list[Site]
    passages: PassageLog
    """Those of one vehicle are in the order of its route."""
    walks: list[Walk]
    queues_m: dict[int, dict[int, float]]
    """The longest, by interval from the start of the run and by site."""


class MovementRecorder:
    """Call `step` after each simulation step, and `finish` after the last, while SUMO runs."""

    def __init__(self, sumo: Sumo, lights: Sequence[Light], folder: Path, walkers: Walkers) -> None:
        self._simulation, self._api = sumo.simulation, sumo.vehicle
        self._sites = sites = read_sites(sumo, lights)
        self._passages = PassageLog(folder)
        self._crossings = CrossingRecorder(sumo, sites, walkers)
        self._itineraries = Itineraries(sumo, sites)
        self._queues = Queues(sumo, sites, self._itineraries)
        self._followed: dict[str, Followed] = {}
        self._new: dict[str, int] = {}
        """Route indices of new vehicles. Taking them up together at a look is far quicker."""
        self._unfollowed: dict[str, str] = {}
        """Route ids of the vehicles with no chosen light ahead, to notice a change of route."""
        self._begin_s = self._looked_s = sumo.simulation.getTime()
        self._looks = 0
        self._at_stops = set(filter(sumo.vehicle.isStopped, sumo.vehicle.getIDList()))
        for vehicle in sumo.vehicle.getIDList():
            if followed := self._follow(vehicle, sumo.vehicle.getRouteIndex(vehicle)):
                followed.count_from_here(self._looked_s)

    def step(self, now_s: float) -> None:
        simulation = self._simulation
        arrived = simulation.getArrivedIDList()
        for vehicle in arrived:
            self._drop(vehicle, now_s)
        for vehicle in simulation.getDepartedIDList():
            if vehicle not in arrived:
                self._new[vehicle] = self._api.getRouteIndex(vehicle)
        if stopping := simulation.getStopStartingVehiclesIDList():
            self._at_stops.update(stopping)
        for vehicle in simulation.getStopEndingVehiclesIDList() if self._at_stops else ():
            self._at_stops.discard(vehicle)
            if followed := self._followed.get(vehicle):
                followed.riders = self._api.getPersonNumber(vehicle)
        for vehicle in simulation.getEndingTeleportIDList():
            if followed := self._followed.get(vehicle):
                followed.odometer_m = self._api.getDistance(vehicle)
                followed.measure()
        if now_s >= self._looked_s + _LOOK_S - 1e-6:
            self._look(now_s)
        self._crossings.step(now_s)

    def finish(self) -> MovementRecord:
        """Count those who are still on an approach, or still wait to enter one."""
        self._drop_removed(now_s := self._simulation.getTime())
        if now_s > self._looked_s:
            self._look(now_s)
        for vehicle, followed in self._followed.items():
            if followed.is_near and not self._api.isStoppedParking(vehicle):
                followed.passage.riders = followed.riders
                self._passages.add(followed.passage)
        for each in self._queues.held_outside():
            self._passages.add(Passage(*each, math.inf))
        self._crossings.finish()
        walks, queues_m = self._crossings.walks, self._queues.longest_m
        return MovementRecord(self._begin_s, now_s, self._sites, self._passages, walks, queues_m)

    def _follow(self, vehicle: str, position: int) -> Followed | None:
        if not (turns := self._itineraries.turns(self._api.getRoute(vehicle), position)):
            self._unfollowed[vehicle] = self._api.getRouteID(vehicle)
            return None
        self._unfollowed.pop(vehicle, None)
        self._followed[vehicle] = Followed(self._api, self._sites, vehicle, turns, position)
        return self._followed[vehicle]

    def _follow_new(self, now_s: float, off_road: Collection[str]) -> None:
        for vehicle in [each for each in self._new if each not in off_road]:
            if self._api.isStoppedParking(vehicle):  # Off the road, it has no distance to a line.
                continue
            if it := self._follow(vehicle, self._new.pop(vehicle)):
                is_held = it.late_s >= _LATE_S and self._queues.holds_back(it.turns[-1], it.line_m)
                it.count_from_start(now_s, with_waiting=is_held)

    def _look(self, now_s: float) -> None:
        api, since_s, at_stops = self._api, now_s - self._looked_s, self._at_stops
        self._looked_s = now_s
        off_road = self._drop_removed(now_s)
        self._follow_new(now_s, off_road)
        self._looks += 1
        is_thorough = self._looks % _THOROUGH_EVERY == 0
        rears_m: dict[int, float] = {}
        slow = []
        odometers_m = [*map(api.getDistance, self._followed)]
        for it, odometer_m in zip(tuple(self._followed.values()), odometers_m, strict=True):
            if off_road and it.id in off_road:
                continue
            moved_m, it.odometer_m = odometer_m - it.odometer_m, odometer_m
            if odometer_m >= it.reach_m and it.passage.joined_s is None:
                it.leave_out_ordinary_loss()
            if odometer_m >= it.line_m and not self._pass(it, now_s, since_s, moved_m):
                continue
            passage = it.passage
            if at_stops and it.id in at_stops:
                passage.joined_s = None
            elif passage.joined_s is not None:
                rear_m = it.line_m - odometer_m + it.length_m
                if rear_m > rears_m.get(passage.site, 0.0):
                    rears_m[passage.site] = rear_m
            elif moved_m < _SLOWED_M and api.getSpeed(it.id) < QUEUEING_MPS:
                slow.append((it.line_m - odometer_m, it.id, it))
            elif (
                odometer_m < it.reach_m
                and (is_thorough or odometer_m + 2 * moved_m > it.reach_m or moved_m < _HELD_UP_M)
                and self._keeps_to_lights(it)
            ):
                it.count_from_here(now_s)
        self._queues.begin(rears_m)
        for ahead_m, _, it in sorted(slow):
            it.length_m = it.length_m or api.getLength(it.id)
            if self._queues.join(it.passage.site, ahead_m, it.length_m):
                it.passage.joined_s = now_s
            elif it.odometer_m < it.reach_m and self._keeps_to_lights(it):
                it.count_from_here(now_s)
        self._queues.end(now_s)
        if is_thorough:
            self._follow_rerouted(now_s)

    def _pass(self, it: Followed, now_s: float, since_s: float, moved_m: float) -> bool:
        """Deal with a vehicle beyond its stop line. Returns whether it is now before one."""
        while it.odometer_m >= it.line_m:
            passage = it.passage
            if passage.left_s is None:
                if not self._keeps_to_lights(it):
                    return False
                if not it.cross(now_s, since_s, moved_m):
                    return True
            if it.odometer_m < it.exit_m:
                if moved_m < QUEUEING_MPS * since_s and self._api.getSpeed(it.id) < _WAITING_MPS:
                    passage.left_s, passage.joined_s = now_s, passage.joined_s or now_s
                return False
            self._passages.add(it.leave_junction(now_s))
            if not it.turns:
                self._unfollowed[it.id] = self._followed.pop(it.id).route
                return False
        return True

    def _keeps_to_lights(self, followed: Followed) -> bool:
        """Whether it still has a chosen light ahead, after any change of its route."""
        if self._api.getRouteID(followed.id) == followed.route:
            return True
        followed.follow_route(self._itineraries)
        if not followed.turns:
            self._unfollowed[followed.id] = self._followed.pop(followed.id).route
        return bool(followed.turns)

    def _follow_rerouted(self, now_s: float) -> None:
        for vehicle, route in tuple(self._unfollowed.items()):
            changed = self._api.getRouteID(vehicle) != route and self._api.getRoadID(vehicle)
            if changed and (it := self._follow(vehicle, self._api.getRouteIndex(vehicle))):
                it.count_from_here(now_s)

    def _drop_removed(self, now_s: float) -> Collection[str]:
        """Drop the vehicles that a controller removed, unlisted by SUMO. Return the teleported."""
        if self._api.getIDCount() == len(self._new) + len(self._followed) + len(self._unfollowed):
            return ()
        teleported = set(self._api.getTeleportingIDList())
        present = teleported.union(self._api.getIDList())
        for vehicle in (*self._new, *self._followed, *self._unfollowed):
            if vehicle not in present:
                self._drop(vehicle, now_s)
        return teleported

    def _drop(self, vehicle: str, now_s: float) -> None:
        """Close a trip that ended since the last look. It has usually passed its last lights."""
        self._unfollowed.pop(vehicle, None)
        self._new.pop(vehicle, None)
        self._at_stops.discard(vehicle)
        if not (it := self._followed.pop(vehicle, None)):
            return
        passage, ahead_m = it.passage, it.line_m - it.odometer_m
        if it.is_near or ahead_m <= REACH_M:
            passage.left_s, passage.riders = passage.left_s or now_s, it.riders
            self._passages.add(passage)
        if ahead_m < 2 * _SLOWED_M:
            for turn in reversed(it.turns[:-1]):
                self._passages.add(Passage(vehicle, turn.site, now_s, 0.0, 0, 0.0, 0, left_s=now_s))
