"""`sensing=connected`: some vehicles report themselves, and the others are inferred from them."""

from collections.abc import Mapping, Sequence
from math import exp

from sumo_slowfast.sensing.inferred.column import SLIVER, Car, Column
from sumo_slowfast.sensing.inferred.stop_line import StopLine, Turn
from sumo_slowfast.sensing.layout import Layout
from sumo_slowfast.sensing.snapshot import Lane, Traffic, Vehicle
from sumo_slowfast.signals.model.phases import Display
from sumo_slowfast.traffic.driving import HALTING_MPS
from sumo_slowfast.traffic.queues import JAM_SPACING_M, storage_veh

_RATE_MEMORY_S = 900.0
"""Few vehicles report, so the mean rate needs a long window."""
_PRIOR_VPS = 0.03
_PRIOR_S = 100.0
_MOST_SILENT_GAPS = 4.0
"""A reporter that stands further back, in mean gaps between reporters, is not in the queue."""
_COULD_CROSS_M = 40.0

_Reports = Mapping[float, Vehicle]
"""By a number that a vehicle keeps while it is in range."""


class ConnectedEstimator:
    """Sends virtual cars along with those that report, and fills the queue ahead of each."""

    def __init__(self, layout: Layout, turns: Mapping[int, Turn], share: float) -> None:
        self._roads = [
            _Road(StopLine(each, turns), 1.0 if each.is_crossing else share)
            for each in layout.approaches
        ]
        # Whoever does not report may be waiting anywhere.
        self._may_wait = {
            link for road in self._roads if road.share < 1 for link in road.line.approach.links
        }
        self._time_s: float | None = None

    def update(self, reading: Sequence[_Reports], time_s: float, display: Display) -> Traffic:
        """`reading` has an item for each approach."""
        elapsed_s = 1.0 if self._time_s is None else time_s - self._time_s
        self._time_s = time_s
        lanes = []
        waiting = set(self._may_wait)
        for road, heard in zip(self._roads, reading, strict=True):
            road.line.watch(display)
            lanes.append(road.update(heard, elapsed_s))
            waiting.update([each.link for each in heard.values() if each.speed_mps < HALTING_MPS])
        return Traffic(lanes, waiting, {})


class _Road(Column):
    """One approach's reporting vehicles, with virtual cars between them."""

    def __init__(self, line: StopLine, share: float) -> None:
        super().__init__(line.approach.speed_mps)
        self.line, self.share = line, share
        self._reporters: dict[float, Car] = {}
        self._heard, self._window_s = _PRIOR_VPS * _PRIOR_S * share, _PRIOR_S

    def update(self, heard: _Reports, elapsed_s: float) -> Lane:
        """Move on by one reading."""
        kept = exp(-elapsed_s / _RATE_MEMORY_S)
        self._heard, self._window_s = self._heard * kept, self._window_s * kept + elapsed_s
        departed: float = self._forget(heard)
        self.advance(elapsed_s, self.line.passing_mps)
        silent_vps = (self._heard + len(heard)) / self._window_s * (1 / self.share - 1)
        self.trickle(silent_vps * elapsed_s, self.line.approach.reach_m)
        if heard:
            self._follow(heard)
        departed += self.release()
        reports = bool(self.cars and self.cars[0].report)
        return self.line.lane(self.cars, departed, elapsed_s, sure=reports)

    def _forget(self, heard: _Reports) -> int:
        """Remove the reporters that have gone, and say how many crossed the line."""
        departed = 0
        for name in [name for name in self._reporters if name not in heard]:
            car = self._reporters.pop(name)
            self.cars = [each for each in self.cars if each is not car]
            if car.report and car.distance_m < _COULD_CROSS_M and car.speed_mps + self.line.go_s:
                departed += 1
                self.line.learn_turn(car.report.link, 1.0)
        self._heard += departed
        return departed

    def _follow(self, heard: _Reports) -> None:
        """Put each reporter where it says it is, and fit the virtual cars in between."""
        for name, report in heard.items():
            if name not in self._reporters:
                self._reporters[name] = Car(report.distance_m, report.speed_mps)
                self.add(self._reporters[name])
            self._reporters[name].report = report
        in_order = iter(sorted(self._reporters.values(), key=lambda car: car.report or ()))
        fitted: list[Car] = []
        between: list[Car] = []
        for car in self.cars:
            if car.report is None:
                between.append(car)
                continue
            reporter = next(in_order)
            reporter.distance_m, reporter.speed_mps = (reporter.report or car.report)[:2]
            fitted += [*self._fit(between, fitted[-1] if fitted else None, reporter), reporter]
            between = []
        self.cars = fitted + between

    def _fit(self, cars: list[Car], ahead: Car | None, behind: Car) -> list[Car]:
        """The virtual cars between two reporters, or between the line and the first."""
        front_m = ahead.distance_m + JAM_SPACING_M if ahead else 0.0
        room = storage_veh(max(0.0, behind.distance_m - front_m))
        present = sum([car.share for car in cars])
        queueing = ahead.speed_mps < HALTING_MPS if ahead else not self.line.is_open
        joins = behind.speed_mps < HALTING_MPS and not (behind.report and behind.report.dwell_s)
        if queueing and joins and room - present <= _MOST_SILENT_GAPS * (1 / self.share - 1):
            return [Car(front_m + at * JAM_SPACING_M, 0.0) for at in range(round(room))]
        room = max(0.0, room - behind.speed_mps / JAM_SPACING_M)
        for car in cars:
            car.share *= min(1.0, room / present)
            car.distance_m = min(car.distance_m, behind.distance_m - JAM_SPACING_M * car.share)
            if ahead:
                car.distance_m = max(car.distance_m, ahead.distance_m)
        return [car for car in cars if car.share > SLIVER]
