"""Detectors: where the plugin lays its loops, how loops and zones are read, and how they fail.

A loop's reading is its idle time: the time since a vehicle left it, or 0 while one covers it.
"""

import hashlib
import random
from collections.abc import Callable, Mapping
from functools import partial
from math import inf
from typing import NamedTuple

from sumo_slowfast.network.graph import RoadGraph, edge_of, is_inner
from sumo_slowfast.sensing.inferred.installed import channels, is_area
from sumo_slowfast.sensing.inferred.section import GAP_S, SHORTEST_SECTION_M, Section
from sumo_slowfast.sensing.layout import Layout, Placement, Stretch
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.simulation.connection import Sumo

_LOOP_LENGTH_M = 2.0
_STOP_LOOP_M = 4.4
"""Where a stop-line loop starts. Vehicles stop 1 m short of a red, and up to 4 m short to yield."""
_SAME_PLACE_M = 10.0
_LEAD_IN_M = 6.0
"""A car that is put in at the start of a lane has yet to reach a loop this far along."""
_ADVANCE_S = (4.0, 7.5)
"""The least and the most driving time from an advance loop to the line. From further back, arrivals
are timed too roughly. Within these it lies after the last junction, where traffic may join."""
_ONE_READING_M = 25.0
"""A vehicle that left its lane from this near a loop has crossed it."""
_SLOWEST_FLOW_MPS = 7.0
"""Traffic that takes longer over a long loop than it would at this speed is queueing."""

Loop = Callable[[float], float]
"""From the time now to a loop's idle time."""


class Site(NamedTuple):
    """The part of a lane that a loop covers."""

    lane: str
    position_m: float
    length_m: float


class LoopPlan(NamedTuple):
    """The loops of one light."""

    sites: dict[str, Site]
    """By the loop's name."""
    sections: dict[str, Section]
    """By the approach's lane."""


def plan_loops(sumo: Sumo, graph: RoadGraph, layout: Layout) -> LoopPlan:
    """A loop at each stop line, and an advance loop on its main road."""
    plan = LoopPlan({}, {})
    laid = set(sumo.inductionloop.getIDList())

    def lay(role: str, stretch: Stretch, distance_m: float) -> str:
        name = f"sumo-slowfast/{layout.light.id}/{role}/{stretch.lane}"
        position_m = max(0.0, stretch.offset_m + stretch.length_m - distance_m)
        while (
            name in laid and abs(sumo.inductionloop.getPosition(name) - position_m) > _SAME_PLACE_M
        ):
            name += "+"  # The scenario loads the loops of a study with another range.
        length_m = min(_LOOP_LENGTH_M, max(0.0, stretch.length_m - position_m - 0.2))
        plan.sites.setdefault(name, Site(stretch.lane, position_m, length_m))
        return name

    for approach in layout.approaches:
        if approach.is_crossing:
            continue
        road, line_m = graph.main_road(approach.stretches), approach.stop_offset_m
        stop_m = _STOP_LOOP_M + max(0.0, line_m - 1)
        at_line = next((it for it in road if it.offset_m + it.length_m > stop_m - 1), road[-1])
        least_m, most_m = (it * approach.speed_mps for it in _ADVANCE_S)
        road = [road[0], *(it for it in road[1:] if not is_inner(it.lane))]
        ends_m = {it: it.offset_m + it.length_m - line_m - _LEAD_IN_M for it in road}
        last = next((it for it in road if ends_m[it] >= least_m), road[-1])
        far_m = min(approach.reach_m, max(most_m, last.offset_m - line_m + _LEAD_IN_M))
        lead_in_m = min(_LEAD_IN_M, last.length_m / 2)
        length_m = min(far_m, last.offset_m + last.length_m - lead_in_m - line_m)
        upstream = (
            lay("upstream", last, line_m + length_m) if length_m >= SHORTEST_SECTION_M else None
        )
        plan.sections[approach.lane] = Section(lay("stop", at_line, stop_m), upstream, length_m)
    return plan


class Loops:
    """SUMO's own detectors where the scenario has them, and emulated ones where it has not."""

    interval_s = 1.0

    def __init__(
        self, sumo: Sumo, sites: Mapping[str, Site], settings: SensingSettings, seed: int
    ) -> None:
        laid = set(sumo.inductionloop.getIDList())
        self._loops = {
            name: with_faults(
                _real_loop(sumo, name) if name in laid else _Emulated(sumo, site),
                name,
                settings,
                seed,
            )
            for name, site in sites.items()
        }

    def read(self, time_s: float) -> dict[str, float]:
        return {name: idle_s(time_s) for name, idle_s in self._loops.items()}


class Installed:
    """Reads the scenario's own detectors on one light's approaches."""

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
                self._loops[names.exit] = faulty(_real_loop(sumo, each.name))

    def read(self, time_s: float) -> dict[str, float]:
        counts = {names.vehicles: zone.count(time_s) for names, zone in self._zones.items()}
        return counts | {name: idle_s(time_s) for name, idle_s in self._loops.items()}


def lot(seed: int, name: str) -> float:
    """A number from 0 up to 1 that depends on nothing but the seed and the name."""
    digest = hashlib.blake2b(f"{seed}/{name}".encode(), digest_size=6).digest()
    return int.from_bytes(digest) / 2**48


def with_faults(loop: Loop, name: str, settings: SensingSettings, seed: int) -> Loop:
    """The loop as the settings have it: dead, stuck on, missing some vehicles, or sound."""
    drawn = lot(seed, name)
    if drawn < settings.dead_share:
        return lambda _: inf
    if drawn >= 1 - settings.stuck_share:
        return lambda _: 0.0
    if settings.miss_rate:
        return _Missing(loop, settings.miss_rate, random.Random(drawn))
    return loop


def _real_loop(sumo: Sumo, name: str) -> Loop:
    """One of SUMO's induction loops. A vehicle that has left counts although the next is on it."""
    loops = sumo.inductionloop

    def idle_s(time_s: float) -> float:
        if (since_s := float(loops.getTimeSinceDetection(name))) > 0:
            return since_s
        return min((time_s - it[3] for it in loops.getVehicleData(name) if it[3] >= 0), default=0.0)

    return idle_s


class _Missing:
    """A loop that overlooks some vehicles altogether, however long they stand on it."""

    def __init__(self, loop: Loop, miss_rate: float, chance: random.Random) -> None:
        self._loop, self._miss_rate, self._chance = loop, miss_rate, chance
        self._was_covered = self._misses = False
        self._left_s = self._seen_leaving_s = -inf

    def __call__(self, time_s: float) -> float:
        idle_s = self._loop(time_s)
        left_s = time_s - idle_s
        if not self._was_covered and left_s > self._left_s + 1e-3:
            self._misses = self._chance.random() < self._miss_rate
        self._was_covered, self._left_s = not idle_s, left_s
        if not self._misses:
            self._seen_leaving_s = left_s
        return time_s - self._seen_leaving_s


class _Emulated:
    """A loop made of vehicles' positions, for a simulation that is already running."""

    def __init__(self, sumo: Sumo, site: Site) -> None:
        self._sumo, self._site = sumo, site
        self._to_go_m: dict[str, float] = {}
        """For each vehicle with a part on the lane, the distance until its rear is off the loop."""
        self._left_s = self._read_s = -inf

    def __call__(self, time_s: float) -> float:
        vehicle, before = self._sumo.vehicle, self._to_go_m
        elapsed_s = min(time_s - self._read_s, Loops.interval_s)
        self._to_go_m, self._read_s = {}, time_s
        covered = False
        for name in self._sumo.lane.getLastStepVehicleIDs(self._site.lane):
            front_m = self._site.position_m - vehicle.getLanePosition(name)
            rear_m = self._to_go_m[name] = front_m + self._site.length_m + vehicle.getLength(name)
            covered = covered or front_m <= 0 < rear_m
            if rear_m <= 0 < before.get(name, rear_m + vehicle.getSpeed(name) * elapsed_s):
                self._left_s = time_s - elapsed_s / 2
        for name in before.keys() - self._to_go_m.keys():
            if 0 < before[name] < _ONE_READING_M:
                rear_m = before[name] - self._moved_on_m(name, elapsed_s)
                if rear_m > 0:
                    self._to_go_m[name], covered = rear_m, True
                else:
                    self._left_s = time_s - elapsed_s / 2
        return 0.0 if covered else time_s - self._left_s

    def _moved_on_m(self, name: str, elapsed_s: float) -> float:
        """How far a vehicle drove that left the lane; infinite if it arrived or changed lane."""
        try:
            road: str = self._sumo.vehicle.getRoadID(name)
        except Exception:  # It has arrived. traci and libsumo each have an error of their own.
            return inf
        if road in ("", edge_of(self._site.lane)):
            return inf
        return float(self._sumo.vehicle.getSpeed(name)) * elapsed_s


class _Zone:
    """A lane-area detector or a long loop, as a count and a short loop at each end."""

    def __init__(self, sumo: Sumo, detector: Placement) -> None:
        self._sumo, self._name, self._is_loop = sumo, detector.name, not detector.is_zone
        self._inside: set[str] = set()
        self._entered_s = self._left_s = self._empty_s = -inf
        self._crossing_s = GAP_S + (detector.far_m - detector.near_m) / _SLOWEST_FLOW_MPS
        self._is_held = False

    def count(self, time_s: float) -> float:
        """The number of vehicles inside. Call this before asking for the idle times."""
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
