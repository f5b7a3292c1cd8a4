"""`sensing=loops` and `sensing=installed`: queues from the vehicles that cross detectors."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from math import exp, inf

from sumo_slowfast.network.graph import movements
from sumo_slowfast.sensing.inferred.column import Car, Column
from sumo_slowfast.sensing.inferred.detector import Detector, inflows
from sumo_slowfast.sensing.inferred.section import CountedRoad, Section, SetBackRoad
from sumo_slowfast.sensing.inferred.stop_line import StopLine, Turn
from sumo_slowfast.sensing.layout import ApproachLane, Layout
from sumo_slowfast.sensing.snapshot import Lane, Traffic
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.phases import Display
from sumo_slowfast.traffic.driving import CAR, USUAL_HEADWAY_S

_DESIGN_SATURATION = 0.9
"""The degree of saturation that the existing plan is taken to have been timed for."""
_MOST_GREEN_SHARE = 0.5
"""A lane with more green than this has it because it is in nobody's way."""
_LONGEST_CYCLE_S = 90.0
_BALANCE_INTERVAL_S = 10.0
_BALANCE_MEMORY_S = 600.0
_PRIOR_S = 60.0
"""The first counts are spread over this extra time, so that one car does not make a high flow."""


class LoopEstimator:
    """Drives a virtual car from each upstream detection to the line, and balances the counts.

    A reading gives each loop's idle time: since a vehicle last left it, and 0 while one covers it.
    It also gives each zone's count. A lane that has no section is on recall.
    """

    def __init__(
        self, layout: Layout, turns: Mapping[int, Turn], sections: Mapping[str, Section]
    ) -> None:
        self._loops: dict[str, Detector] = defaultdict(Detector)
        turns = dict(turns)
        for ways in movements(layout.light.connections):  # Its lanes share a movement's traffic.
            for link in {it.link for it in ways}:
                share = turns[link].usual_share / len({it.from_lane for it in ways})
                turns[link] = turns[link]._replace(usual_share=share)
        lines = {
            at: StopLine(it, turns) for at, it in enumerate(layout.approaches) if not it.is_crossing
        }
        self._roads = {
            at: (SetBackRoad if it.set_back_m > 0 else CountedRoad)(line, it, self._loops)
            for at, line in lines.items()
            if (it := sections.get(line.approach.lane))
        }
        self._recalled = {
            at: RecallRoad(line, layout.light, list(self._roads.values()))
            for at, line in lines.items()
            if at not in self._roads
        }
        self._empty = [Lane(it, (), [0.0] * len(it.links), 1.0, 0.0) for it in layout.approaches]
        self._streets: dict[tuple[str, bool], list[CountedRoad]] = defaultdict(list)
        for road in self._roads.values():
            # Its only loop may be its neighbour's upstream one, which must not count twice.
            is_apart = road.section.set_back_m > 0 and not road.upstream
            self._streets[road.line.approach.road, is_apart].append(road)
        # A silent loop may be a dead one, so the maximum red always counts.
        self._waiting = {link for line in lines.values() for link in line.approach.links}
        self._time_s: float | None = None
        self._balance_at_s = -inf
        self._window_s = _PRIOR_S

    def update(self, reading: Mapping[str, float], time_s: float, display: Display) -> Traffic:
        elapsed_s = 1.0 if self._time_s is None else time_s - self._time_s
        self._time_s = time_s
        kept = exp(-elapsed_s / _BALANCE_MEMORY_S)
        self._window_s = self._window_s * kept + elapsed_s
        for name, loop in self._loops.items():
            loop.update(reading[name], elapsed_s, kept)
        if time_s >= self._balance_at_s:
            self._balance_at_s = time_s + _BALANCE_INTERVAL_S
            for street in self._streets.values():
                self._balance(street)
            for recalled in self._recalled.values():
                recalled.learn_flow(self._window_s)
        lanes = self._empty.copy()
        for at, road in self._roads.items():
            lanes[at] = road.update(reading, elapsed_s, display)
        for at, recalled in self._recalled.items():
            lanes[at] = recalled.update(elapsed_s, display)
        return Traffic(lanes, self._waiting, {})

    def _balance(self, street: Sequence[CountedRoad]) -> None:
        leaving = [road.leaving for road in street]
        found = inflows([road.upstream for road in street], leaving, self._window_s)
        is_dark = all(road.is_blind for road in street)
        for road, inflow in zip(street, found, strict=True):
            road.inflow = inflow
            # One silent lane beside busy ones is more likely unused than twice broken.
            is_implausible = road.stop.is_stuck or (is_dark and road.stop.is_silent)
            road.on_recall = road.is_blind and is_implausible


class RecallRoad(Column):
    """A lane with no detector, which calls for green in every cycle.

    It carries the flow of the detected lanes beside it, or else what its green was timed for.
    """

    def __init__(self, line: StopLine, light: Light, detected: Sequence[CountedRoad]) -> None:
        super().__init__(line.approach.speed_mps)
        self.line, approach = line, line.approach
        self._beside = [it for it in detected if _goes_with(light, approach, it.line.approach)]
        showings, cycle_s = light.existing_plan()
        cycle_s = max(1.0, cycle_s)
        green_s = max(
            sum(seconds for stage, seconds in showings if link in light.stages[stage].protected)
            for link in approach.links
        )
        self._least_vps = 1 / min(cycle_s, _LONGEST_CYCLE_S)
        self._flow_vps = 0.0
        if approach.users is CAR and not self._beside:
            share = min(green_s / cycle_s, _MOST_GREEN_SHARE)
            self._flow_vps = _DESIGN_SATURATION * share / USUAL_HEADWAY_S
        self._due = 1.0

    def learn_flow(self, window_s: float) -> None:
        """Take the mean flow of the lanes beside it, whose counts span `window_s`."""
        if counts := [count for road in self._beside if (count := road.leaving) is not None]:
            self._flow_vps = sum(counts) / len(counts) / window_s

    def update(self, elapsed_s: float, display: Display) -> Lane:
        """Move on by one reading."""
        line, reach_m = self.line, self.line.approach.reach_m
        line.watch(display)
        self.advance(elapsed_s, line.passing_mps)
        self._due += max(self._flow_vps, self._least_vps) * elapsed_s
        if self._due >= 1:
            self._due -= 1
            if not self.cars or self.cars[-1].distance_m < reach_m:
                self.add(Car(reach_m, self.limit_mps))
        return line.lane(self.cars, self.release(), elapsed_s, sure=False)


def _goes_with(light: Light, lane: ApproachLane, other: ApproachLane) -> bool:
    """Whether a lane lies beside another of its kind, and has green whenever that has."""
    return (lane.road, lane.users) == (other.road, other.users) and all(
        not stage.served.isdisjoint(lane.links)
        for stage in light.program_stages
        if stage.served.issuperset(other.links)
    )
