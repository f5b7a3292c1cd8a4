"""Reads induction loops: for each, the time since a vehicle left it, or 0 while one covers it.

Seeded chance: which vehicles report, and which loops fail.

Where a light's induction loops lie.
"""

import hashlib
import random
from collections.abc import Callable, Mapping, Sequence
from math import inf, isclose
from typing import NamedTuple

from sumo_slowfast.sensing.inferred.section import SHORTEST_SECTION_M, Section
from sumo_slowfast.sensing.layout import Layout, Stretch
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.simulation.connection import Sumo, lane_links
from sumo_slowfast.simulation.survey.links import edge_of

Loop = Callable[[float], float]
"""From the time now to a loop's idle time."""


def lot(seed: int, name: str) -> float:
    """A number from 0 up to 1 that depends on nothing but the seed and the name."""
    digest = hashlib.blake2b(f"{seed}/{name}".encode(), digest_size=6).digest()
    return int.from_bytes(digest) / 2**48


def with_faults(loop: Loop, name: str, settings: SensingSettings, seed: int) -> Loop:
    """The loop as it behaves under these settings."""
    drawn = lot(seed, name)
    if drawn < settings.dead_share:
        return lambda _: inf
    if drawn >= 1 - settings.stuck_share:
        return lambda _: 0.0
    if settings.miss_rate:
        return _Missing(loop, settings.miss_rate, random.Random(drawn))
    return loop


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


_LOOP_LENGTH_M = 2.0
_STOP_LOOP_M = 3.5
"""From its far end to the line. Vehicles stop a metre short of a red, and 2.5 m short to yield."""
_SAME_PLACE_M = 10.0
_LEAD_IN_M = 6.0
"""A car that is put in at the start of a lane has yet to reach a loop this far along."""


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


def plan_loops(sumo: Sumo, layout: Layout) -> LoopPlan:
    """A loop at each stop line, and one as far up its main road as the range allows."""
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
        road, line_m = main_road(sumo, approach.stretches), approach.stop_offset_m
        stop_m = _STOP_LOOP_M + max(0.0, line_m - 1)
        at_line = next((it for it in road if it.offset_m + it.length_m > stop_m - 1), road[-1])
        last = [each for each in road if not each.lane.startswith(":") or each is road[0]][-1]
        lead_in_m = min(_LEAD_IN_M, last.length_m / 2)
        length_m = min(approach.reach_m, last.offset_m + last.length_m - lead_in_m - line_m)
        upstream = (
            lay("upstream", last, line_m + length_m) if length_m >= SHORTEST_SECTION_M else None
        )
        plan.sections[approach.lane] = Section(lay("stop", at_line, stop_m), upstream, length_m)
    return plan


def main_road(sumo: Sumo, stretches: Sequence[Stretch]) -> list[Stretch]:
    """From the stop line upstream, for as long as there is only one way or a straight one."""
    road = [stretches[0]]
    while True:
        lane, length_m, offset_m = road[-1]
        ways = {
            each: direction
            for each in stretches
            if isclose(each.offset_m, offset_m + length_m) and each not in road
            for to_lane, via_lane, direction in lane_links(sumo, each.lane)
            if edge_of(via_lane or to_lane) == edge_of(lane) and direction not in ("t", "T")
        }
        straight = [each for each, direction in ways.items() if direction == "s"]
        if not straight and len(ways) != 1:
            return road
        road.append((straight or list(ways))[0])


_ONE_READING_M = 25.0
"""A vehicle that left its lane from this near a loop has crossed it."""


class Loops:
    """SUMO's own detectors where the scenario has them, and emulated ones where it has not."""

    interval_s = 1.0

    def __init__(
        self, sumo: Sumo, sites: Mapping[str, Site], settings: SensingSettings, seed: int
    ) -> None:
        laid = set(sumo.inductionloop.getIDList())
        self._loops = {
            name: with_faults(
                real_loop(sumo, name) if name in laid else _Emulated(sumo, site),
                name,
                settings,
                seed,
            )
            for name, site in sites.items()
        }

    def read(self, time_s: float) -> dict[str, float]:
        return {name: idle_s(time_s) for name, idle_s in self._loops.items()}


def real_loop(sumo: Sumo, name: str) -> Loop:
    """One of SUMO's induction loops."""
    idle_s = sumo.inductionloop.getTimeSinceDetection
    return lambda _: max(0.0, float(idle_s(name)))


class _Emulated:
    """A loop made of vehicles' positions, for a simulation that is already running."""

    def __init__(self, sumo: Sumo, site: Site) -> None:
        self._sumo, self._site = sumo, site
        self._to_go_m: dict[str, float] = {}
        """For each vehicle on the lane, or with only its rear there: until that leaves the loop."""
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
        """How far a vehicle came whose front is off the lane; without end if all of it is."""
        try:
            road: str = self._sumo.vehicle.getRoadID(name)
        except Exception:  # It has arrived. traci and libsumo each have an error of their own.
            return inf
        if road in ("", self._site.lane.rpartition("_")[0]):
            return inf
        return float(self._sumo.vehicle.getSpeed(name)) * elapsed_s
