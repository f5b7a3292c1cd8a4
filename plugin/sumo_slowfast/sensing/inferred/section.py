"""The virtual cars between a lane's detectors: counted in upstream, and out at the stop line.

One induction loop: its count, and whether it can be believed.

Squares a street's counts in with its counts out, so that neither drifts from the other.

Vehicles change lane, turn off and join between two loops, and loops miss some or fail. All of this
shows as a surplus at an upstream loop, or as a shortfall at a stop line.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sumo_slowfast.sensing.inferred.column import SLIVER, Car, Column
from sumo_slowfast.sensing.inferred.stop_line import AT_THE_LINE_M, StopLine
from sumo_slowfast.sensing.snapshot import Lane
from sumo_slowfast.signals.model.phases import Display
from sumo_slowfast.traffic.driving import JAM_SPACING_M, TIME_GAP_S, USUAL_HEADWAY_S

SILENT_S = 300.0
"""A loop that has seen nobody for so long may be dead."""
STUCK_GREEN_S = 45.0
"""A loop that stays covered through so much green is stuck."""


class Detector:
    """Makes counts of a loop's idle times."""

    def __init__(self) -> None:
        self.idle_s = 0.0
        """Since a vehicle last left the loop; 0 while one covers it."""
        self.passed = False
        """Whether one has left since the last reading."""
        self.covered_s = 0.0
        self.total = 0.0
        """The count, with the past fading."""
        self._watched_s = self._covered_green_s = 0.0

    def update(self, idle_s: float, elapsed_s: float, kept: float) -> None:
        """Take a reading, and keep only this part of the old count."""
        restarted = self.idle_s == 0 or idle_s < self.idle_s + elapsed_s - 1e-3
        self.passed = bool(self._watched_s) and idle_s > 0 and restarted
        self.total = self.total * kept + self.passed
        self.idle_s = idle_s
        self._watched_s += elapsed_s
        if idle_s:
            self.covered_s = self._covered_green_s = 0.0
        else:
            self.covered_s += elapsed_s

    def expect_movement(self, green_s: float) -> None:
        """The traffic on the loop has had this much more green."""
        self._covered_green_s += green_s

    @property
    def is_stuck(self) -> bool:
        """It shows a vehicle that no green moves."""
        return self._covered_green_s >= STUCK_GREEN_S

    @property
    def is_silent(self) -> bool:
        """It has been watched for long, and has shown nothing."""
        return min(self.idle_s, self._watched_s) >= SILENT_S

    @property
    def has_failed(self) -> bool:
        """It is stuck, or has yet to prove that it is alive."""
        return self.idle_s >= SILENT_S or self.is_stuck


_PRIOR_VEHICLES = 3.0
_LEAST_SHARE = 0.05


class Inflow(NamedTuple):
    """Where the vehicles at one stop line come from."""

    shares: Mapping[Detector, float]
    """For an upstream loop, the part of its vehicles that reach this line."""
    unseen_vps: float
    """Those that reach it without having been counted in."""


def inflows(
    upstream: Sequence[Detector | None], leaving: Sequence[float | None], window_s: float
) -> list[Inflow]:
    """One for each lane, from its upstream loop and its count out, which is None if that failed."""
    surplus = {loop: loop.total for loop in upstream if loop}
    known = [count for count in leaving if count is not None]
    # What came in and did not leave by a working loop must have left by a failed one.
    missing = max(0.0, sum(surplus.values()) - sum(known)) / max(1, len(leaving) - len(known))
    counts = [missing if count is None else count for count in leaving]
    own = []
    for loop, count in zip(upstream, counts, strict=True):
        own.append(min(count, surplus[loop]) if loop else 0.0)
        if loop:
            surplus[loop] -= own[-1]
    matchable = max(sum(surplus.values()), sum(counts) - sum(own), 1.0)
    found = []
    for loop, count, counted in zip(upstream, counts, own, strict=True):
        borrowed = {each: (count - counted) * spare / matchable for each, spare in surplus.items()}
        unseen_vps = (count - counted - sum(borrowed.values())) / window_s
        if loop:
            borrowed[loop] += counted + _PRIOR_VEHICLES
        shares = {each: part / (each.total + _PRIOR_VEHICLES) for each, part in borrowed.items()}
        found.append(Inflow({k: it for k, it in shares.items() if it > _LEAST_SHARE}, unseen_vps))
    return found


SHORTEST_SECTION_M = 20.0
"""Loops that lie closer together than this say no more than one."""
RECALL_RED_S = 60.0
RECALL_QUEUE_VEH = 6
"""A lane that cannot be seen is taken to hold this queue after so long a red."""
FOLLOWER_VEH = 0.5
"""The chance that a vehicle which nobody counted in has another close behind it."""
STANDING_S = 2.5
"""A moving vehicle covers a loop for less time than this."""
_START_UP_S = 4.0
GAP_S = 2.5
"""A loop that stays free for longer has no queue flowing over it."""
SLACK_M = 40.0
"""How far off a virtual car may well be."""
PAST_THE_LOOP_M = 7.0
"""A car's front is this far past the start of a loop as its rear leaves it."""
_FOLLOWERS = 3
"""So many are expected behind each vehicle of a flowing queue that nobody counted in."""
_DISCHARGING_MPS = 7.0
_DOUBTED_VEH = 2.0
"""The most that one red removes for not showing at the line: the loop may have missed the first."""


class Section(NamedTuple):
    """The detectors of one lane, by their names in a reading."""

    stop_loop: str
    """The one nearest to the stop line."""
    upstream_loop: str | None
    """None where the lane has only one. Lanes that branch from one lane share it."""
    length_m: float
    set_back_m: float = 0.0
    """Of the stop loop: 0 if the first car waits on it, and less if that waits short of it."""
    share: float = 1.0
    """Of the vehicles on a stop loop that lies before a fork, those that take this lane."""
    zone: tuple[str, float] | None = None
    """The count of a lane-area detector at the line, and how far back that reaches."""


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
        self._length_m = section.length_m
        self._doubted = self._red_s = 0.0
        self._loop_m = max(0.0, section.set_back_m)
        self._start_up_s = _START_UP_S + self._loop_m / JAM_SPACING_M * TIME_GAP_S
        """From the start of green until a queue moves on the loop."""
        self._has_queue = False

    @property
    def is_blind(self) -> bool:
        """None of its own loops can be believed."""
        return self.stop.has_failed and (not self.upstream or self.upstream.has_failed)

    @property
    def leaving(self) -> float | None:
        """Its recent count out, with those who have yet to leave; None if its loop has failed."""
        return None if self.stop.has_failed else self.stop.total * self.section.share + self.present

    def update(self, reading: Mapping[str, float], elapsed_s: float, display: Display) -> Lane:
        """Move on by one reading."""
        line = self.line
        line.watch(display)
        self._red_s = 0.0 if line.is_open else self._red_s + elapsed_s
        self.advance(elapsed_s, line.passing_mps)
        self._count_in(elapsed_s)
        if line.go_s:
            self.stop.expect_movement(elapsed_s)
        if self.stop.has_failed:
            if self.on_recall and self._red_s >= RECALL_RED_S:
                self.queue_up(RECALL_QUEUE_VEH)
            departed = self.release()
        else:
            departed = self._count_out()
            self._follow_the_queue()
            if zone := self.section.zone:
                self._fit_to_count(reading[zone[0]], zone[1])
            line.time_the_queue(self.cars, departed, elapsed_s)
        if self.section.set_back_m < 0 and not self.upstream and self._red_s >= RECALL_RED_S:
            self.queue_up(1)  # Nothing shows whether anybody waits.
        self.present = sum([car.share for car in self.cars])
        is_covered = not (self.stop.idle_s or self.stop.has_failed)
        return line.lane(self.cars, departed, elapsed_s, sure=is_covered)

    def _count_in(self, elapsed_s: float) -> None:
        self.trickle(self.inflow.unseen_vps * elapsed_s, self._length_m)
        for loop, share in self.inflow.shares.items():
            if loop.passed:
                distance_m = self._length_m - PAST_THE_LOOP_M - self.limit_mps * loop.idle_s
                self.add(Car(max(0.0, distance_m), self.limit_mps, share))
        if not self.upstream:
            return
        if self.line.go_s:
            self.upstream.expect_movement(elapsed_s)
        full = self._length_m / JAM_SPACING_M * self.inflow.shares.get(self.upstream, 0.0)
        reached = self.upstream.covered_s > 2 * STANDING_S and not self.upstream.has_failed
        if reached and self._red_s and self.stop.covered_s and self.present > full / 2:
            self.queue_up(full)

    def _count_out(self) -> float:
        stop, line, cars = self.stop, self.line, self.cars
        if stop.passed:
            line.learn_from_signals(1.0)
            if self.take(1.0, SLACK_M) > 0.5:
                self.add(Car(GAP_S * line.passing_mps, line.passing_mps, FOLLOWER_VEH))
        elif stop.covered_s >= STANDING_S and (self._red_s or line.go_s >= _START_UP_S):
            self._put_on_the_loop(0.0)
            self.hold_at(0.0)
        elif stop.covered_s and not (cars and cars[0].distance_m < AT_THE_LINE_M):
            self._put_on_the_loop(line.passing_mps)
        elif stop.idle_s > GAP_S:
            self._remove_those_that_never_came()
        return float(stop.passed)

    def _follow_the_queue(self) -> None:
        """A queue may be longer than was counted or guessed, so it lasts until there is a gap."""
        near_m, share = self._loop_m + SLACK_M, self.section.share
        if not self.line.is_open:
            self._has_queue = True
        elif self._has_queue and self.stop.idle_s <= GAP_S:
            near = sum([car.share for car in self.cars if car.distance_m < near_m])
            speed_mps = min(self.limit_mps, _DISCHARGING_MPS)
            for place in range(round(near / share), 1 if self.upstream else _FOLLOWERS):
                distance_m = self._loop_m + (place + 0.5) * speed_mps * USUAL_HEADWAY_S
                self.add(Car(distance_m, speed_mps, share))
        elif self._has_queue and self.line.go_s > self._start_up_s:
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
        self.take(1.0, SLACK_M)
        self.cars.insert(0, Car(0.0, speed_mps))

    def _remove_those_that_never_came(self) -> None:
        cars = self.cars
        while cars and cars[0].distance_m < -AT_THE_LINE_M:
            del cars[0]
        if not self._red_s:
            self._doubted = 0.0
        elif self.section.set_back_m < 0:
            return
        elif self._doubted < _DOUBTED_VEH and cars and cars[0].distance_m < 1:
            self._doubted += cars.pop(0).share
