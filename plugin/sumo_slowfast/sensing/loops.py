"""`sensing=loops`: count vehicles in at an upstream loop and out at the stop line."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from math import exp
from typing import NamedTuple

from sumo_slowfast.sensing.column import Car, Column
from sumo_slowfast.sensing.detector import Detector
from sumo_slowfast.sensing.layout import JAM_SPACING_M, Layout
from sumo_slowfast.sensing.snapshot import Lane, Traffic
from sumo_slowfast.sensing.stop_line import AT_THE_LINE_M, StopLine

RECALL_RED_S = 60.0
RECALL_QUEUE_VEH = 6
"""A lane that cannot be seen is taken to hold this queue after so long a red."""
_STANDING_S = 2.5
"""A moving vehicle covers a loop for less time than this."""
_START_UP_S = 4.0
_GAP_S = 2.5
"""A loop that stays free for longer has no queue flowing over it."""
_SLACK_M = 40.0
"""How far off a virtual car may well be."""
_CAR_M = 5.0
_DOUBTED_VEH = 2.0
"""The most that one red removes for not showing at the line: the loop may have missed the first."""
_BALANCE_MEMORY_S = 900.0
_PRIOR_VEHICLES = 3.0


class Section(NamedTuple):
    """The loops of one approach, by name."""

    stop_loop: str
    upstream_loop: str | None
    """None where the road is too short for one. Lanes that branch from one lane share it."""
    length_m: float


class LoopEstimator:
    """Drives a virtual car from each upstream detection to the line, and balances the counts.

    A reading gives each loop's idle time: since a vehicle last left it, and 0 while one covers it.
    """

    def __init__(
        self, layout: Layout, usual_turns: Mapping[int, float], sections: Mapping[str, Section]
    ) -> None:
        self._loops: dict[str, Detector] = defaultdict(Detector)
        streets: dict[str, list[_Road]] = defaultdict(list)
        self._roads = []
        for each in layout.approaches:
            section = sections.get(each.lane)
            road = _Road(StopLine(each, usual_turns), section, self._loops) if section else None
            self._roads.append((road, Lane(each, (), [0.0] * len(each.links), 1.0, 0.0)))
            if road:
                streets[each.lane.rpartition("_")[0]].append(road)
        self._streets = list(streets.values())
        # A silent loop may be a dead one, so the maximum red always counts.
        self._waiting = {
            link for each in layout.approaches if not each.is_crossing for link in each.links
        }
        self._time_s: float | None = None
        self._window_s = _BALANCE_MEMORY_S / 3

    def update(
        self, reading: Mapping[str, float], time_s: float, go_s: Sequence[float], state: str
    ) -> Traffic:
        elapsed_s = 1.0 if self._time_s is None else time_s - self._time_s
        self._time_s = time_s
        kept = exp(-elapsed_s / _BALANCE_MEMORY_S)
        self._window_s = self._window_s * kept + elapsed_s
        for name, loop in self._loops.items():
            loop.update(reading[name], elapsed_s, kept)
        for street in self._streets:
            _balance(street, self._window_s)
        lanes = [road.update(elapsed_s, go_s, state) if road else no for road, no in self._roads]
        return Traffic(lanes, self._waiting, {})


def _balance(street: Sequence["_Road"], window_s: float) -> None:
    """Tell each lane of a street how many leave it. A failed loop's are those not found beside."""
    failed = [road for road in street if road.stop.has_failed]
    for road in street:
        road.expect(road.stop.total + road.present, window_s)
    if failed:
        entries = {road.upstream for road in street if road.upstream}
        working = [loop for loop in entries if not loop.has_failed]
        left = sum(road.stop.total + road.present for road in street if road not in failed)
        missing = max(0.0, sum(loop.total for loop in working) - left)
        is_dark = not working and len(failed) == len(street)
        for road in failed:
            road.expect(missing / len(failed), window_s)
            is_blind = road.upstream not in working
            road.on_recall = is_blind and (road.stop.is_stuck or (is_dark and road.stop.is_silent))


class _Road(Column):
    """The virtual cars between one approach's loops."""

    def __init__(self, line: StopLine, section: Section, loops: Mapping[str, Detector]) -> None:
        super().__init__(line.approach.speed_mps)
        self.stop = loops[section.stop_loop]
        self.upstream = loops[section.upstream_loop] if section.upstream_loop else None
        self.present = 0.0
        self.on_recall = False
        self._line = line
        self._length_m = section.length_m
        self._share = 1.0
        """Of a vehicle at the upstream loop, how much reaches this stop line."""
        self._unseen_vps = self._unseen_part = 0.0
        """Those that reach the line without having been counted in."""
        self._doubted = self._red_s = 0.0

    def expect(self, leaving: float, window_s: float) -> None:
        """Square the counts: over the last `window_s`, so many are thought to have come."""
        counted = self.upstream.total if self.upstream else 0.0
        self._share = min(1.0, (leaving + _PRIOR_VEHICLES) / (counted + _PRIOR_VEHICLES))
        self._unseen_vps = max(0.0, leaving - counted) / window_s
        self._unseen_part = max(0.0, leaving - counted) / (leaving + _PRIOR_VEHICLES)
        self.on_recall = False

    def update(self, elapsed_s: float, go_s: Sequence[float], state: str) -> Lane:
        """Move on by one reading."""
        line = self._line
        line.watch(go_s, state)
        self._red_s = 0.0 if line.is_open else self._red_s + elapsed_s
        self.stop.expect_movement(elapsed_s if line.go_s else 0.0)
        self.advance(elapsed_s, not line.is_open)
        self.trickle(self._unseen_vps * elapsed_s, self._length_m)
        if self.upstream:
            self._count_in(self.upstream, elapsed_s)
        departed = self._run_blind() if self.stop.has_failed else self._count_out()
        self.present = sum([car.share for car in self.cars])
        return line.lane(self.cars, departed, elapsed_s)

    def _count_in(self, loop: Detector, elapsed_s: float) -> None:
        loop.expect_movement(elapsed_s if self._line.go_s else 0.0)
        if loop.passed:
            distance_m = self._length_m - _CAR_M - self.limit_mps * loop.idle_s
            self.add(Car(max(0.0, distance_m), self.limit_mps, self._share))
        elif loop.covered_s > 2 * _STANDING_S and self._red_s and self._is_queueing():
            if not loop.has_failed:
                self.queue_up(self._length_m / JAM_SPACING_M * self._share)

    def _is_queueing(self) -> bool:
        return (
            self.stop.covered_s >= _STANDING_S and self.present * JAM_SPACING_M > self._length_m / 2
        )

    def _count_out(self) -> float:
        stop, line, cars = self.stop, self._line, self.cars
        if stop.passed:
            line.learn_from_signals(1.0)
            if self.take(1.0, _SLACK_M) > 0.5 and self._unseen_part > 0.1:
                # Where many come unseen, another may well follow: this is a gap-out rule.
                self.add(
                    Car(_GAP_S * self.limit_mps * 0.7, self.limit_mps * 0.7, self._unseen_part)
                )
        elif stop.covered_s >= _STANDING_S and (self._red_s or line.go_s >= _START_UP_S):
            self.take(1.0, _SLACK_M)
            cars.insert(0, Car(0.0, 0.0))
            self.hold_at(0.0)
        elif stop.idle_s > _GAP_S:
            self._remove_those_that_never_came()
        return float(stop.passed)

    def _remove_those_that_never_came(self) -> None:
        cars = self.cars
        while cars and cars[0].distance_m < -AT_THE_LINE_M:
            del cars[0]
        if not self._red_s:
            self._doubted = 0.0
        elif cars and cars[0].distance_m < 1 and not cars[0].speed_mps:
            if self._doubted < _DOUBTED_VEH:
                self._doubted += cars.pop(0).share

    def _run_blind(self) -> float:
        if self.on_recall and self._red_s >= RECALL_RED_S:
            self.queue_up(RECALL_QUEUE_VEH)
        return self.release()
