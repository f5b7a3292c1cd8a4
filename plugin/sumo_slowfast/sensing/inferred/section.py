"""The virtual cars on a lane with detectors: counted in upstream, and out near the stop line."""

from collections.abc import Mapping
from math import exp, sqrt
from typing import NamedTuple

from sumo_slowfast.sensing.inferred.column import SLIVER, Car, Column
from sumo_slowfast.sensing.inferred.detector import Detector, Inflow
from sumo_slowfast.sensing.inferred.stop_line import AT_THE_LINE_M, StopLine
from sumo_slowfast.sensing.snapshot import Lane
from sumo_slowfast.signals.model.phases import Display, Service
from sumo_slowfast.traffic.driving import BRAKING_MPS2, TIME_GAP_S, USUAL_HEADWAY_S, YELLOW_USED_S
from sumo_slowfast.traffic.queues import JAM_SPACING_M, storage_veh

SHORTEST_SECTION_M = 20.0
"""Loops that lie closer together than this say no more than one."""
RECALL_RED_S = 60.0
RECALL_QUEUE_VEH = 6
"""A lane that cannot be seen is taken to hold this queue after a red of `RECALL_RED_S`."""
GAP_S = 2.5
"""A loop that stays free for longer has no queue flowing over it."""
PAST_THE_LOOP_M = 7.0
"""A car's front is this far past the start of a loop as its rear leaves it."""
_STANDING_S = 2.5
"""A moving vehicle covers a loop for less time than this."""
_FIRST_CAR_GONE_S = 4.0
"""This long into a green, the first car of a queue has left a loop at the stop line."""
_POSITION_ERROR_M = 40.0
"""How far a virtual car may well be from the real one."""
_FOLLOWER_VEH = 0.5
"""The chance that a vehicle which no loop counted in has another close behind it."""
_FOLLOWERS = 3
"""So many are expected behind each vehicle of a flowing queue that no loop counted in."""
_DISCHARGING_MPS = 7.0
_DOUBTED_VEH = 2.0
"""The most that one red removes for not showing at the line: the loop may have missed the first."""
_UNSEEN_QUEUE_KEPT = 0.6
"""What is left of a virtual queue after each second of green in which its loop stays free."""
_LEFT_BEHIND_VEH = 0.5
"""The chance that a car is still there when the model has just let it cross the line."""
_LEFT_BEHIND_FADE_S = {Service.PROTECTED: 3.0, Service.PERMISSIVE: 10.0}
"""How fast that chance fades. A vehicle that gives way may take long."""
_LEAST_LEFT_BEHIND_VEH = 0.1
_SURELY_QUEUE_M = 60.0
"""A vehicle that stands on a loop further back may be at a bus stop, and in no queue."""


class Section(NamedTuple):
    """The detectors of one lane, by their names in a reading."""

    stop_loop: str
    """The one nearest to the stop line."""
    upstream_loop: str | None
    """None where the lane has only one. Lanes that branch from one lane share it."""
    length_m: float
    set_back_m: float = 0.0
    """From line to stop loop: 0 if the first car waits on the loop, negative if short of it."""
    share: float = 1.0
    """The share of the stop loop's vehicles that take this lane, if it lies before a fork."""
    zone: tuple[str, float] | None = None
    """The name of a lane-area detector's count at the line, and how far back it reaches."""


class CountedRoad(Column):
    """A lane whose nearest detector lies at the stop line."""

    def __init__(self, line: StopLine, section: Section, loops: Mapping[str, Detector]) -> None:
        super().__init__(line.approach.speed_mps)
        self.line = line
        self.stop = loops[section.stop_loop]
        self.upstream = loops[section.upstream_loop] if section.upstream_loop else None
        self.inflow = Inflow({}, 0.0)
        self.present = 0.0
        self.on_recall = False
        self.section = section
        self._doubted = self._red_s = 0.0
        self._loop_m = max(0.0, section.set_back_m)
        self._queue_moves_s = _FIRST_CAR_GONE_S + storage_veh(self._loop_m) * TIME_GAP_S
        """From the start of green until a queue moves on the loop."""
        self._has_queue = False

    @property
    def is_blind(self) -> bool:
        """Whether all of its own loops have failed."""
        return self.stop.has_failed and (not self.upstream or self.upstream.has_failed)

    @property
    def leaving(self) -> float | None:
        """Its recent departures plus the cars still on it; None if its stop loop has failed."""
        return None if self.stop.has_failed else self.stop.total * self.section.share + self.present

    def update(self, reading: Mapping[str, float], elapsed_s: float, display: Display) -> Lane:
        """Move on by one reading."""
        line = self.line
        line.watch(display)
        self._red_s = 0.0 if line.is_open else self._red_s + elapsed_s
        self.advance(elapsed_s, line.passing_mps)
        self._count_in(elapsed_s)
        if self.stop.has_failed:
            if self.on_recall and self._red_s >= RECALL_RED_S:
                self.queue_up(RECALL_QUEUE_VEH)
            departed = self.release()
        else:
            departed = self._count_out()
            self._follow_the_queue()
            if zone := self.section.zone:
                self._fit_to_count(reading[zone[0]], zone[1])
            has_stopped = self.stop.idle_s > GAP_S or self.stop.covered_s > _STANDING_S
            is_over = has_stopped and line.go_s > _FIRST_CAR_GONE_S
            line.time_the_queue(self.cars, departed, elapsed_s, is_over=is_over)
        if self.section.set_back_m < 0 and not self.upstream and self._red_s >= RECALL_RED_S:
            self.queue_up(1)  # Nothing shows whether anybody waits.
        self.present = sum([car.share for car in self.cars])
        is_covered = not (self.stop.idle_s or self.stop.has_failed)
        return line.lane(self.cars, departed, elapsed_s, sure=is_covered)

    def _count_in(self, elapsed_s: float) -> None:
        length_m = self.section.length_m
        self.trickle(self.inflow.unseen_vps * elapsed_s, length_m)
        for loop, share in self.inflow.shares.items():
            if loop.passed:
                distance_m = length_m - PAST_THE_LOOP_M - self.limit_mps * loop.idle_s
                self.add(Car(max(0.0, distance_m), self.limit_mps, share))
        if self.line.go_s:
            self.stop.covered_green_s += elapsed_s
        if not self.upstream:
            return
        if self.line.go_s:
            self.upstream.covered_green_s += elapsed_s
        full = storage_veh(length_m) * self.inflow.shares.get(self.upstream, 0.0)
        reached = self.upstream.covered_s > 2 * _STANDING_S and not self.upstream.has_failed
        if reached and self._red_s and self.stop.covered_s and self.present > full / 2:
            self.queue_up(full)

    def _count_out(self) -> float:
        stop, line, cars = self.stop, self.line, self.cars
        if stop.passed:
            line.learn_from_signals(1.0)
            if self.take(1.0, _POSITION_ERROR_M) > 0.5:
                self.add(Car(GAP_S * line.passing_mps, line.passing_mps, _FOLLOWER_VEH))
        elif stop.covered_s >= _STANDING_S and (self._red_s or line.go_s >= _FIRST_CAR_GONE_S):
            self._put_on_the_loop(0.0)
            self.hold_at(0.0)
        elif stop.covered_s and not (cars and cars[0].distance_m < AT_THE_LINE_M):
            self._put_on_the_loop(line.passing_mps)
        elif stop.idle_s > GAP_S:
            self._remove_those_that_never_came()
        return float(stop.passed)

    def _follow_the_queue(self) -> None:
        """A queue may be longer than was counted or guessed, so it lasts until there is a gap."""
        near_m, share = self._loop_m + _POSITION_ERROR_M, self.section.share
        if not self.line.is_open:
            self._has_queue = True
        elif self._has_queue and self.stop.idle_s <= GAP_S:
            near = sum([car.share for car in self.cars if car.distance_m < near_m])
            speed_mps = min(self.limit_mps, _DISCHARGING_MPS)
            for place in range(round(near / share), 1 if self.upstream else _FOLLOWERS):
                distance_m = self._loop_m + (place + 0.5) * speed_mps * USUAL_HEADWAY_S
                self.add(Car(distance_m, speed_mps, share))
        elif self._has_queue and self.line.go_s > self._queue_moves_s:
            self._has_queue = False
            if not self.upstream:
                far = [car for car in self.cars if car.distance_m > near_m]
                self.cars[:] = [car for car in far if car.speed_mps > self.limit_mps / 2]

    def _fit_to_count(self, vehicles: float, zone_m: float) -> None:
        inside = [car for car in self.cars if car.distance_m <= zone_m]
        surplus = sum([car.share for car in inside]) - vehicles
        for _ in range(int(SLIVER - surplus)):
            self.add(Car(zone_m, inside[-1].speed_mps if inside else self.limit_mps))
        while inside and (surplus := surplus - inside.pop().share) > -SLIVER:
            del self.cars[len(inside)]

    def _put_on_the_loop(self, speed_mps: float) -> None:
        self.take(1.0, _POSITION_ERROR_M)
        self.cars.insert(0, Car(0.0, speed_mps))

    def _remove_those_that_never_came(self) -> None:
        cars = self.cars
        if self.line.is_open and self.line.go_s > self._queue_moves_s:
            for car in cars:
                if car.speed_mps < self.limit_mps / 2 and car.distance_m > JAM_SPACING_M:
                    car.share *= _UNSEEN_QUEUE_KEPT
            cars[:] = [car for car in cars if car.share > SLIVER]
        while cars and cars[0].distance_m < -AT_THE_LINE_M:
            del cars[0]
        if not self._red_s:
            self._doubted = 0.0
        elif self.section.set_back_m < 0:
            return
        elif self._doubted < _DOUBTED_VEH and cars and cars[0].distance_m < 1:
            self._doubted += cars.pop(0).share


class SetBackRoad(CountedRoad):
    """A lane whose nearest detector lies back from the line, so that no departure is seen.

    `cars` have yet to cross the loop. Those that have crossed it drive on unobserved.
    """

    def __init__(self, line: StopLine, section: Section, loops: Mapping[str, Detector]) -> None:
        super().__init__(line, section, loops)
        self._past = Column(self.limit_mps)
        self._left_behind = self._covered_s = 0.0

    def update(self, reading: Mapping[str, float], elapsed_s: float, display: Display) -> Lane:
        line, past = self.line, self._past
        line.watch(display)
        self._red_s = 0.0 if line.is_open else self._red_s + elapsed_s
        past.advance(elapsed_s, line.passing_mps)
        self.advance(elapsed_s, line.passing_mps, past.cars[-1] if past.cars else None)
        self._count_in(elapsed_s)
        if not self.stop.has_failed:
            self._follow_the_loop()
            self._follow_the_queue()
        elif self.on_recall and self._red_s >= RECALL_RED_S:
            past.queue_up(RECALL_QUEUE_VEH)
        departed = past.release() + self.release()
        self._doubt_departures(departed, elapsed_s, display)
        self.present = sum([car.share for car in self.cars])
        cars = sorted([*past.cars, *self.cars], key=lambda car: car.distance_m)
        return line.lane(cars, departed, elapsed_s, sure=False)

    def _follow_the_loop(self) -> None:
        stop, share, cars = self.stop, self.section.share, self.cars
        if stop.passed:
            speed_mps = self._put_past_the_loop()
            if self.take(share, self._loop_m + _POSITION_ERROR_M) > share / 2 and self.line.is_open:
                follower_m = self._loop_m + GAP_S * speed_mps / 2
                self.add(Car(follower_m, speed_mps, _FOLLOWER_VEH * share))
        elif stop.covered_s >= _STANDING_S:
            self._stand_on_the_loop()
        elif stop.idle_s > GAP_S:
            while cars and cars[0].distance_m < max(1.0, self._loop_m - AT_THE_LINE_M):
                del cars[0]
        self._covered_s = stop.covered_s

    def _put_past_the_loop(self) -> float:
        """Add the car that has just left the loop, and return its likely speed."""
        speed_mps, front_m = self.limit_mps, max(0.0, self._loop_m - PAST_THE_LOOP_M)
        if self._covered_s > 1:
            speed_mps = min(speed_mps, PAST_THE_LOOP_M / self._covered_s)
        front_m = max(0.0, front_m - speed_mps * self.stop.idle_s)
        if self._red_s > YELLOW_USED_S:  # It has seen the signal, and is braking.
            speed_mps = min(speed_mps, sqrt(BRAKING_MPS2 * front_m))
        self._past.add(Car(front_m, speed_mps, self.section.share))
        return speed_mps

    def _stand_on_the_loop(self) -> None:
        share, loop_m = self.section.share, self._loop_m
        self.take(share, loop_m + _POSITION_ERROR_M)
        self.cars.insert(0, Car(loop_m, 0.0, share))
        self.hold_at(loop_m)
        full = loop_m // JAM_SPACING_M * share
        is_likely = sum([car.share for car in self._past.cars]) > full / 2
        if self._red_s and (is_likely or loop_m < _SURELY_QUEUE_M):
            self._past.queue_up(full)

    def _doubt_departures(self, departed: float, elapsed_s: float, display: Display) -> None:
        """Keep part of a car at the line after a green, in case a real one missed it."""
        if self.line.is_open:
            services = {display.service[link] for link in self.line.approach.links}
            lag_s = max(_LEFT_BEHIND_FADE_S.get(each, 1.0) for each in services)
            self._left_behind *= exp(-elapsed_s / lag_s)
            self._left_behind += _LEFT_BEHIND_VEH * departed
            return
        if self._left_behind > _LEAST_LEFT_BEHIND_VEH:
            self._past.add(Car(0.0, 0.0, min(1.0, self._left_behind)))
        self._left_behind = 0.0
