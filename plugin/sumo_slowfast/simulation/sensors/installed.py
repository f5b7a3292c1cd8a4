"""Finds the scenario's own induction loops and lane-area detectors, and reads them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import partial
from math import inf

from sumo_slowfast.sensing.inferred.installed import channels, is_area
from sumo_slowfast.sensing.inferred.section import GAP_S
from sumo_slowfast.sensing.layout import Layout, Placement, Stretch
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.simulation.connection import Sumo
from sumo_slowfast.simulation.sensors.loops import Loop, real_loop, with_faults

Attributes = Mapping[str, str]
_ROUNDING_M = 0.5
_SLOWEST_FLOW_MPS = 7.0


def find_detectors(
    sumo: Sumo, declared: Mapping[tuple[bool, str], Attributes]
) -> dict[str, list[Placement]]:
    """By lane, measured from its end. They include those that SUMO lays for an actuated plan."""
    loops, zones = sumo.inductionloop.getIDList(), sumo.lanearea.getIDList()
    found = defaultdict(list)
    for is_zone, names, place in ((False, loops, _loop), (True, zones, _zone)):
        for name in names:
            given = declared.get((is_zone, name), {})
            lane, near_m, far_m = place(sumo, name, given)
            if _sees_the_traffic(sumo, lane, given):
                found[lane].append(Placement(name, lane, near_m, far_m, is_zone))
    return dict(found)


def detectors_along(
    by_lane: Mapping[str, Sequence[Placement]], road: Sequence[Stretch], range_m: float
) -> tuple[Placement, ...]:
    """Those on a road to a stop line that are within range, measured from there, nearest first."""
    found = [
        each._replace(near_m=max(0.0, offset_m + each.near_m), far_m=offset_m + each.far_m)
        for lane, _, offset_m in road
        for each in by_lane.get(lane, ())
        if offset_m + each.near_m <= range_m + _ROUNDING_M
    ]
    return tuple(sorted(found, key=lambda each: (each.near_m, -each.far_m, each.name)))


def _loop(sumo: Sumo, name: str, given: Attributes) -> tuple[str, float, float]:
    lane = sumo.inductionloop.getLaneID(name)
    far_m = sumo.lane.getLength(lane) - sumo.inductionloop.getPosition(name)
    return lane, far_m - float(given.get("length", 0)), far_m


def _zone(sumo: Sumo, name: str, given: Attributes) -> tuple[str, float, float]:
    """SUMO tells where a zone starts on its first lane, but the lane it names may be the last."""
    lane, length_m = sumo.lanearea.getLaneID(name), sumo.lanearea.getLength(name)
    lane_m = sumo.lane.getLength(lane)
    near_m = lane_m - sumo.lanearea.getPosition(name) - length_m
    if "endPos" in given:
        end_m = float(given["endPos"])
        near_m = -end_m if end_m < 0 else max(0.0, lane_m - end_m)
    elif "lanes" in given or ("pos" not in given and near_m < 0):
        near_m = 0.0
    return lane, near_m, near_m + length_m


def _sees_the_traffic(sumo: Sumo, lane: str, given: Attributes) -> bool:
    """A detector for pedestrians, or for buses on a lane that cars use too, misses most of it."""
    if given.get("detectPersons", "none") not in ("", "none"):
        return False
    types, allowed = given.get("vTypes", "").split(), sumo.lane.getAllowed(lane)
    if not types or (allowed and "passenger" not in allowed):
        return True
    known = set(sumo.vehicletype.getIDList()).intersection(types)
    return any(sumo.vehicletype.getVehicleClass(each) == "passenger" for each in known)


class Installed:
    """The detectors on one light's approaches."""

    interval_s = 1.0

    def __init__(self, sumo: Sumo, layout: Layout, settings: SensingSettings, seed: int) -> None:
        detectors = {channels(it): it for lane in layout.approaches for it in lane.detectors}
        self._zones = {
            names: _Zone(sumo, each) for names, each in detectors.items() if is_area(each)
        }
        self._loops: dict[str, Loop] = {}
        for names, each in detectors.items():
            faulty = partial(with_faults, name=each.name, settings=settings, seed=seed)
            if zone := self._zones.get(names):
                self._loops[names.exit] = faulty(zone.exit_idle_s)
                self._loops[names.entry] = faulty(zone.entry_idle_s)
            else:
                self._loops[names.exit] = faulty(real_loop(sumo, each.name))

    def read(self, time_s: float) -> dict[str, float]:
        counts = {names.vehicles: zone.count(time_s) for names, zone in self._zones.items()}
        return counts | {name: idle_s(time_s) for name, idle_s in self._loops.items()}


class _Zone:
    """A lane-area detector or a long loop, as a count and a short loop at each end."""

    def __init__(self, sumo: Sumo, detector: Placement) -> None:
        self._sumo, self._name, self._is_loop = sumo, detector.name, not detector.is_zone
        self._inside: set[str] = set()
        self._entered_s = self._left_s = self._empty_s = -inf
        self._crossing_s = GAP_S + (detector.far_m - detector.near_m) / _SLOWEST_FLOW_MPS
        self._is_held = False

    def count(self, time_s: float) -> float:
        """Call this first in each reading."""
        domain = self._sumo.inductionloop if self._is_loop else self._sumo.lanearea
        before, self._inside = self._inside, set(domain.getLastStepVehicleIDs(self._name))
        if self._inside - before:
            self._entered_s = time_s - Installed.interval_s / 2
        if before - self._inside:
            self._left_s, self._is_held = time_s - Installed.interval_s / 2, False
        elif self._inside and not self._is_held and time_s - self._left_s > GAP_S:
            self._is_held = self._has_queue(time_s)
        if not self._inside:
            self._empty_s = time_s
        return len(self._inside)

    def _has_queue(self, time_s: float) -> bool:
        if self._is_loop:  # SUMO tells a speed only as a vehicle enters a loop.
            return time_s - max(self._empty_s, self._left_s) > self._crossing_s
        return self._sumo.lanearea.getLastStepHaltingNumber(self._name) > 0

    def entry_idle_s(self, time_s: float) -> float:
        return time_s - self._entered_s

    def exit_idle_s(self, time_s: float) -> float:
        return 0.0 if self._is_held else time_s - self._left_s
