"""A lane whose nearest detector lies back from the line, so that nobody is seen to leave."""

from collections.abc import Mapping
from math import exp, sqrt

from sumo_slowfast.sensing.inferred.column import Car, Column
from sumo_slowfast.sensing.inferred.section import (
    FOLLOWER_VEH,
    GAP_S,
    PAST_THE_LOOP_M,
    RECALL_QUEUE_VEH,
    RECALL_RED_S,
    SLACK_M,
    STANDING_S,
    CountedRoad,
    Detector,
    Section,
)
from sumo_slowfast.sensing.inferred.stop_line import AT_THE_LINE_M, StopLine
from sumo_slowfast.sensing.snapshot import Lane
from sumo_slowfast.signals.model.phases import Display, Service
from sumo_slowfast.traffic.driving import BRAKING_MPS2, JAM_SPACING_M, YELLOW_USED_S

_LEFT_BEHIND_VEH = 0.5
"""The chance that a car is still there when the model has just let it cross the line."""
_LAG_S = {Service.PROTECTED: 3.0, Service.PERMISSIVE: 10.0}
"""How fast that chance fades. A vehicle that gives way may take long."""
_LEAST_DOUBT_VEH = 0.1
_SURELY_QUEUE_M = 60.0
"""One who stands on a loop further back may be at a bus stop, and in no queue."""


class SetBackRoad(CountedRoad):
    """Its own cars have yet to cross the loop. Those that have crossed it drive on unobserved."""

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
        if line.go_s:
            self.stop.expect_movement(elapsed_s)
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
            if self.take(share, self._loop_m + SLACK_M) > share / 2 and self.line.is_open:
                self.add(Car(self._loop_m + GAP_S * speed_mps / 2, speed_mps, FOLLOWER_VEH * share))
        elif stop.covered_s >= STANDING_S:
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
        self.take(share, loop_m + SLACK_M)
        self.cars.insert(0, Car(loop_m, 0.0, share))
        self.hold_at(loop_m)
        full = loop_m // JAM_SPACING_M * share
        is_likely = sum([car.share for car in self._past.cars]) > full / 2
        if self._red_s and (is_likely or loop_m < _SURELY_QUEUE_M):
            self._past.queue_up(full)

    def _doubt_departures(self, departed: float, elapsed_s: float, display: Display) -> None:
        """One who missed the green waits between loop and line, and must not be forgotten."""
        if self.line.is_open:
            services = {display.service[link] for link in self.line.approach.links}
            lag_s = max(_LAG_S.get(each, 1.0) for each in services)
            self._left_behind *= exp(-elapsed_s / lag_s)
            self._left_behind += _LEFT_BEHIND_VEH * departed
            return
        if self._left_behind > _LEAST_DOUBT_VEH:
            self._past.add(Car(0.0, 0.0, min(1.0, self._left_behind)))
        self._left_behind = 0.0
