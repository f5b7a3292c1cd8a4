"""The traffic on a lane with detectors: counted in upstream, and out near the stop line."""

from collections.abc import Mapping
from dataclasses import replace
from math import exp, inf, sqrt
from typing import NamedTuple

from sumo_slowfast.sensing.inferred.column import Car, Column
from sumo_slowfast.sensing.inferred.detector import PAST_THE_LOOP_M, Detector, Inflow
from sumo_slowfast.sensing.inferred.queue import Queue
from sumo_slowfast.sensing.inferred.stop_line import StopLine
from sumo_slowfast.sensing.snapshot import Lane
from sumo_slowfast.signals.model.phases import Display, Service
from sumo_slowfast.traffic import driving
from sumo_slowfast.traffic.driving import TIME_GAP_S, USUAL_HEADWAY_S
from sumo_slowfast.traffic.queues import JAM_SPACING_M, storage_veh

SHORTEST_SECTION_M = 20.0
"""Loops that lie closer together than this say no more than one."""
RECALL_RED_S = 60.0
RECALL_QUEUE_VEH = 6
"""A lane that cannot be seen is taken to hold this queue after a red of `RECALL_RED_S`."""
GAP_S = 2.5
"""A loop that stays free for longer has no queue flowing over it."""
_TIMING_ERROR_S = 1.5
"""How much sooner or later than its virtual car a vehicle may well come."""
_OVERDUE = {True: 0.27, False: 0.5}
"""The chance that a vehicle which is due takes yet another second: at green, and at red."""
_CRUISING_SHARE = 0.91
"""Of the speed limit. Drivers dawdle, follow slower ones and slow down to turn."""
_STANDING_S = 2.5
"""A moving vehicle covers a loop for less time than this."""
_FIRST_CAR_GONE_S = 4.0
"""This long into a green, the first car of a queue has left a loop at the stop line."""
_QUEUE_MPS2, _DISCHARGE_MPS = 1.0, 9.0
"""How fast a queue gathers speed and its tail comes to rest, and how fast it flows at most."""
_FOLLOWER_MEMORY_VEH = 15.0
_LEAST_VEH = 0.04
_UNSEEN_LUMP_S = 4
"""Uncounted traffic is shown in lumps that never come nearer, or a green would wait for one."""
_DOUBTED_VEH = 2.0
"""The most that one red removes for not showing at the line: the loop may have missed the first."""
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


class CountedRoad:
    """A lane on which virtual cars drive freely to a stop-line loop, and join the queue there."""

    def __init__(self, line: StopLine, section: Section, loops: Mapping[str, Detector]) -> None:
        self.line, self.section = line, section
        self.stop = loops[section.stop_loop]
        self.upstream = loops[section.upstream_loop] if section.upstream_loop else None
        self.inflow = Inflow({}, 0.0)
        self.present = 0.0
        self.on_recall = False
        self.queue = Queue(round(storage_veh(line.approach.reach_m)) + RECALL_QUEUE_VEH)
        self._coming: list[Car] = []
        self._loop_m = max(0.0, section.set_back_m)
        self._sight_m = section.length_m if self.upstream else self._loop_m
        line.approach = replace(line.approach, sight_m=self._sight_m)
        self._unseen = self._doubted = self._red_s = self._flowing_s = 0.0
        self._has_queue = False
        """Whether the stop loop has shown no gap since the last red."""
        self._followed = {True: 0.3, False: 0.1}
        """By `_has_queue`, the learned chance that an uncounted vehicle follows another."""
        self._follower: float | None = None
        """The chance that was given to a follower, until the loop shows one or a gap."""

    @property
    def is_blind(self) -> bool:
        """Whether all of its own loops have failed."""
        return self.stop.has_failed and (not self.upstream or self.upstream.has_failed)

    @property
    def leaving(self) -> float | None:
        """Its recent departures plus the cars still on it; None if its stop loop has failed."""
        left = self.stop.total * self.section.share
        # A queue that was only guessed must not pass for traffic that the advance loop missed.
        most = max(left, self.upstream.total) if self.upstream else inf
        return None if self.stop.has_failed else min(left + self.present, most)

    def update(self, reading: Mapping[str, float], elapsed_s: float, display: Display) -> Lane:
        """Move on by one reading."""
        line, stop = self.line, self.stop
        departed = self._move_on(reading, elapsed_s, display)
        if self.section.set_back_m < 0 and not self.upstream and self._red_s >= RECALL_RED_S:
            self.queue.confirm()  # Nothing shows whether anybody waits.
        cars = self._cars()
        if not stop.has_failed:
            has_stopped = stop.idle_s > GAP_S or stop.covered_s > _STANDING_S
            is_over = has_stopped and line.go_s > _FIRST_CAR_GONE_S
            line.time_the_queue(cars, departed, elapsed_s, is_over=is_over)
            line.learn_from_signals(departed)
        return line.lane(cars, departed, elapsed_s, sure=not (stop.idle_s or stop.has_failed))

    def _move_on(self, reading: Mapping[str, float], elapsed_s: float, display: Display) -> float:
        """Count vehicles in and out, and return how many have left the stop loop."""
        line, stop = self.line, self.stop
        line.watch(display)
        for loop in filter(None, (stop, self.upstream) if line.is_open else ()):
            loop.covered_green_s += elapsed_s
        stands = stop.covered_green_s > _FIRST_CAR_GONE_S and not stop.has_failed
        self._red_s = 0.0 if line.is_open else self._red_s + elapsed_s
        self._flowing_s = 0.0 if self._red_s or stands else self._flowing_s + elapsed_s
        self._has_queue |= not line.is_open
        if stop.has_failed:
            self._count_in(elapsed_s)
            if self.on_recall and self._red_s >= RECALL_RED_S:
                self.queue.confirm(RECALL_QUEUE_VEH)
            return self.queue.leave() if 0 < self._flowing_s % USUAL_HEADWAY_S <= elapsed_s else 0.0
        zone, zone_m = self.section.zone or ("", 0.0)
        inside = reading.get(zone, 0.0)
        queued = round(inside - sum([it.share for it in self._coming if it.distance_m < zone_m]))
        if stop.idle_s and not (stop.passed or queued > 0 or self._may_hide()):
            self._miss(elapsed_s)
        self._count_in(elapsed_s)
        if stop.passed or not stop.idle_s:
            self._count_out()
        if queued > 0:
            self._confirm(queued)
        if self._red_s > GAP_S and (inside + 1) * JAM_SPACING_M < zone_m:
            del self.queue.chances[int(inside) :]
        return float(stop.passed)

    def _count_in(self, elapsed_s: float) -> None:
        limit_mps, length_m = self.line.approach.speed_mps, self.section.length_m
        for car in self._coming:
            speed_mps = car.speed_mps + driving.ACCELERATION_MPS2 * elapsed_s
            car.speed_mps = min(speed_mps, _CRUISING_SHARE * limit_mps)
            car.distance_m -= car.speed_mps * elapsed_s
        for loop, share in self.inflow.shares.items():
            if loop.passed:
                speed_mps = min(limit_mps, loop.speed_mps)
                distance_m = length_m - PAST_THE_LOOP_M - speed_mps * loop.idle_s
                self._coming.append(Car(distance_m, speed_mps, share))
        self._unseen += self.inflow.unseen_vps * elapsed_s
        far = self.upstream
        if far and far.covered_s > _STANDING_S and self._has_queue and not far.has_failed:
            self._unseen += self.line.arrival_vps * elapsed_s  # They queue out of sight.
            full = storage_veh(length_m - self._loop_m)
            if far.covered_s > 2 * _STANDING_S and self._red_s and self.present > full / 3:
                self.queue.confirm(max(1, round(full)))
        if self._unseen > _LEAST_VEH:
            self._coming.append(Car(0.0, limit_mps, self._unseen))
            self._unseen = 0.0
        for car in [it for it in self._coming if it.distance_m < self._loop_m + it.speed_mps / 2]:
            self._coming.remove(car)
            self.queue.join(car.share / self.section.share)

    def _count_out(self) -> None:
        self._learn_follower(1.0)
        self._confirm(1)
        if self.stop.passed:
            followed = self._followed[self._has_queue]
            self.queue.leave(followed)
            if (chance := self.queue.chance()) < followed + 0.2:  # Else it was counted in.
                self._follower = chance + (1 - chance) * min(1.0, sum(self._early()))

    def _early(self) -> list[float]:
        """For each car on its way, the chance that it is at the loop already."""
        error_m = _TIMING_ERROR_S * self.line.approach.speed_mps
        errors = [(car.distance_m - self._loop_m) / error_m for car in self._coming]
        return [car.share * exp(-it * it / 2) for car, it in zip(self._coming, errors, strict=True)]

    def _confirm(self, vehicles: int) -> None:
        if self.queue.chance(vehicles) < 1:
            come = self.queue.confirm(vehicles, self._early())
            for car, chance in zip(self._coming, come, strict=True):
                car.share *= 1 - chance

    def _miss(self, elapsed_s: float) -> None:
        """Take note that nobody has come to the stop loop since the last reading."""
        if self.stop.idle_s > GAP_S:
            self._learn_follower(0.0)
            self._has_queue = False
        before = sum(self.queue.chances)
        self.queue.doubt(_OVERDUE[self.line.is_open] ** elapsed_s)
        self._doubted = self._doubted + before - sum(self.queue.chances) if self._red_s else 0.0

    def _may_hide(self) -> bool:
        """Whether a queue could stand now and leave the stop loop free."""
        may_stand = self._flowing_s < _FIRST_CAR_GONE_S
        return may_stand and (self.section.set_back_m < 0 or self._doubted >= _DOUBTED_VEH)

    def _learn_follower(self, came: float) -> None:
        if self._follower is not None:
            step, self._follower = (came - self._follower) / _FOLLOWER_MEMORY_VEH, None
            learned = self._followed[self._has_queue] + step
            self._followed[self._has_queue] = min(max(0.0, learned), 0.9)

    def _cars(self) -> list[Car]:
        """The queue, laid out along the lane, and the cars on their way, which stay behind it."""
        line, cars, speed_mps = self.line, [], 0.0
        distance_m = tail_m = self._loop_m
        moving_s = self._flowing_s - storage_veh(self._loop_m) * TIME_GAP_S
        top_mps = min(line.passing_mps, _DISCHARGE_MPS) if self._has_queue else line.passing_mps
        for place, chance in enumerate(self.queue.chances):
            speed_mps = min(max(0, moving_s - place * USUAL_HEADWAY_S) * _QUEUE_MPS2, top_mps)
            if not place and self.stop.idle_s:
                distance_m += speed_mps * _TIMING_ERROR_S
            cars.append(Car(distance_m, speed_mps, chance * self.section.share))
            spacing_m = JAM_SPACING_M + speed_mps * TIME_GAP_S
            distance_m, tail_m = distance_m + spacing_m, tail_m + chance * spacing_m
        # A green that ends a second too soon costs far more than one that ends a second too late.
        late_s, limit_mps = _TIMING_ERROR_S / 2 * line.is_open, line.approach.speed_mps
        times_s = range(3, int((self._sight_m - self._loop_m) / limit_mps), _UNSEEN_LUMP_S)
        lump = _UNSEEN_LUMP_S * self.inflow.unseen_vps
        unseen = [Car(self._loop_m + it * limit_mps, limit_mps, lump) for it in times_s]
        for car in [*self._coming, *unseen]:
            if car.distance_m < tail_m:
                lost_mps = _QUEUE_MPS2 * (tail_m - car.distance_m) / limit_mps
                cars.append(Car(tail_m, max(speed_mps, car.speed_mps / 2 - lost_mps), car.share))
                tail_m += JAM_SPACING_M * car.share
            else:
                cars.append(Car(car.distance_m + late_s * car.speed_mps, car.speed_mps, car.share))
        self.present = sum([car.share for car in cars])
        return sorted([it for it in cars if it.share > _LEAST_VEH], key=lambda it: it.distance_m)


class SetBackRoad(CountedRoad):
    """A lane whose nearest detector lies back from the line, so that no departure is seen.

    The cars that have crossed it drive on unobserved.
    """

    def __init__(self, line: StopLine, section: Section, loops: Mapping[str, Detector]) -> None:
        super().__init__(line, section, loops)
        self._past = Column(line.approach.speed_mps)
        self._left_behind = 0.0

    def update(self, reading: Mapping[str, float], elapsed_s: float, display: Display) -> Lane:
        line, past, stop = self.line, self._past, self.stop
        crossed = self._move_on(reading, elapsed_s, display)
        past.advance(elapsed_s, line.passing_mps)
        if crossed:
            speed_mps = min(past.limit_mps, stop.speed_mps)
            late_s = stop.idle_s if stop.passed else 0.0
            front_m = max(0.0, self._loop_m - PAST_THE_LOOP_M - speed_mps * late_s)
            if self._red_s > driving.YELLOW_USED_S:  # It has seen the signal, and is braking.
                speed_mps = min(speed_mps, sqrt(driving.BRAKING_MPS2 * front_m))
            past.add(Car(front_m, speed_mps, crossed * self.section.share))
        stands = stop.covered_s >= _STANDING_S and self._red_s and not stop.has_failed
        if stands and (self._filled() > 0.5 or self._loop_m < _SURELY_QUEUE_M):
            past.queue_up(self._loop_m // JAM_SPACING_M * self.section.share)
        departed = past.release()
        self._doubt_departures(departed, elapsed_s, display)
        return line.lane([*past.cars, *self._cars()], departed, elapsed_s, sure=False)

    def _filled(self) -> float:
        """The part of the road between loop and line that cars take."""
        cars = sum([car.share for car in self._past.cars]) / self.section.share
        return (cars + 1) / storage_veh(self._loop_m)

    def _may_hide(self) -> bool:
        starting_s = _FIRST_CAR_GONE_S + storage_veh(self._loop_m) * TIME_GAP_S
        return self._flowing_s < starting_s and self._filled() > 0.8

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
