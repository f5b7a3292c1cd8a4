"""Step a simulation until its run is over: at the end time, empty, or in gridlock."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from sumo_slowfast.audit.xmlfiles import seconds
from sumo_slowfast.errors import InputError
from sumo_slowfast.simulation.connection import Sumo
from sumo_slowfast.simulation.recording.circular import circular_wait
from sumo_slowfast.simulation.recording.standing import Standing
from sumo_slowfast.traffic.driving import HALTING_MPS

LONGEST_OPEN_RUN_S = 7 * 24 * 3600.0
STANDSTILL_S = 600.0  # so long with no movement is gridlock
STUCK_S = 300.0  # SUMO's own time for a jam, and far beyond any sound red
_LOOK_EVERY_S = 30.0
_MARGIN_S = 1.0
_NAMED_ROADS = 3
_LONGEST_DWELL_S = 3600.0  # a stop on the road that lasts longer is an obstruction


@dataclass(frozen=True)
class Gridlock:
    """Since when the first of the vehicles has stood, and the roads on which most of them do."""

    since_s: float
    edges: tuple[str, ...]


class GridlockWatch:
    """Detects gridlock. It is cheap in flowing traffic, as one moving vehicle ends a check."""

    def __init__(self, sumo: Sumo) -> None:
        self._sumo, self._vehicle = sumo, sumo.vehicle
        self._next_look_s = float("-inf")
        self._odometers_m: dict[str, float] | None = None
        self._since_s = 0.0
        teleport_s = seconds(sumo.simulation.getOption("time-to-teleport")) or -1.0
        self._stuck_s = min(STUCK_S, teleport_s) if teleport_s > 0 else STUCK_S
        self._stuck_by_s = float("-inf")
        self.standing = Standing(sumo, teleport_s)
        self._jammed: set[str] = set()
        """Those that have stood long enough for a teleport. Their moves end no standstill."""

    def circular(self, time_s: float) -> Gridlock | None:
        """Call after each step. It looks for a circular wait just before SUMO may teleport."""
        if time_s < self._stuck_by_s:
            return None
        api, stuck_s = self._vehicle, self._stuck_s - _MARGIN_S
        waits_s = {vehicle: api.getWaitingTime(vehicle) for vehicle in api.getIDList()}
        left_s = (stuck_s - it if it < stuck_s else _LOOK_EVERY_S for it in waits_s.values())
        self._stuck_by_s = time_s + min(left_s, default=stuck_s)
        self._jammed.update(k for k, it in self.standing.look(time_s).items() if it >= stuck_s)
        if not (circle := circular_wait(self._sumo, waits_s, stuck_s)):
            return None
        return Gridlock(time_s - max(waits_s[it] for it in circle), self._roads(circle))

    def check(self, time_s: float) -> Gridlock | None:
        """Call after each step. Return the gridlock once no vehicle has moved for long."""
        if time_s < self._next_look_s:
            return None
        self._next_look_s = time_s + _LOOK_EVERY_S
        odometers_m = self._standstill(time_s)
        if odometers_m is None or odometers_m != self._odometers_m:
            self._odometers_m, self._since_s = odometers_m, time_s
        return self.at_end(time_s) if time_s - self._since_s >= STANDSTILL_S else None

    def at_end(self, time_s: float) -> Gridlock | None:
        """Return the gridlock if most vehicles are stuck or a junction is, whoever else moves."""
        api, stood_s, dwelt_on = self._vehicle, self.standing.look(time_s), set()
        stuck_s: dict[str, list[float]] = defaultdict(list)
        for vehicle in api.getIDList():
            if stood_s.get(vehicle, 0.0) >= STUCK_S:
                stuck_s[api.getRoadID(vehicle)].append(stood_s[vehicle])
            elif vehicle not in stood_s and self._dwells_on_road(vehicle, time_s):
                dwelt_s = time_s - api.getStops(vehicle, 1)[0].arrival
                if dwelt_s >= STUCK_S:
                    dwelt_on.add(api.getRoadID(vehicle))
        most_are_stuck = 2 * sum(map(len, stuck_s.values())) > len(stood_s)
        inside_s = [max(waits_s) for road, waits_s in stuck_s.items() if road.startswith(":")]
        a_junction_is = max(inside_s, default=0.0) >= STANDSTILL_S
        if not (most_are_stuck or a_junction_is) or not dwelt_on.isdisjoint(stuck_s):
            return None
        roads = sorted(stuck_s, key=lambda road: -len(stuck_s[road]))[:_NAMED_ROADS]
        return Gridlock(time_s - max(max(stuck_s[road]) for road in roads), tuple(roads))

    def _roads(self, vehicles: Iterable[str]) -> tuple[str, ...]:
        roads = Counter(map(self._vehicle.getRoadID, vehicles))
        return tuple(road for road, _ in roads.most_common(_NAMED_ROADS))

    def _standstill(self, time_s: float) -> dict[str, float] | None:
        """Return each vehicle's odometer, or None if one moves or will leave a stop."""
        odometers_m: dict[str, float] = {}
        helped = self._jammed if self.standing.has_teleported else ()
        for vehicle in (it for it in self._vehicle.getIDList() if it not in helped):
            if self._vehicle.getSpeed(vehicle) > HALTING_MPS:
                return None
            if not self._vehicle.isStopped(vehicle):
                odometers_m[vehicle] = round(self._vehicle.getDistance(vehicle))
            elif self._dwells_on_road(vehicle, time_s):
                return None
        return odometers_m

    def _dwells_on_road(self, vehicle: str, time_s: float) -> bool:
        if self._vehicle.isStoppedParking(vehicle):
            return False
        stop = self._vehicle.getStops(vehicle, 1)[0]
        return 0 < max(stop.duration, stop.until - time_s) <= _LONGEST_DWELL_S


def check_warm_up(warm_up_s: float, length_s: float) -> None:
    """Refuse a warm-up that takes the whole run. A run with no end has no positive length."""
    if 0 < length_s <= warm_up_s:
        raise InputError(f"--warm-up must be shorter than the run, which lasts {length_s:g} s")


class Clock:
    """Stops where plain SUMO would: at the end time, or without one when everybody has arrived."""

    def __init__(self, sumo: Sumo, warm_up_s: float) -> None:
        self.is_over = False
        self.gridlock: Gridlock | None = None
        self.share = 0.0
        """The share of the run that is done. With no end time, it stays 0 until the run is over."""
        self._sumo, self._watch = sumo, GridlockWatch(sumo)
        self._begin_s, self._end_s = sumo.simulation.getTime(), sumo.simulation.getEndTime()
        check_warm_up(warm_up_s, self._end_s - self._begin_s)
        # Gridlock in the warm-up ends a run only once it has held up those who are scored.
        self._scored_by_s = self._begin_s + warm_up_s + STANDSTILL_S

    def step(self) -> float:
        """Make one step, and return the time."""
        self._sumo.simulationStep()
        time_s = self._sumo.simulation.getTime()
        self.gridlock = self.gridlock or self._watch.circular(time_s)
        if self._end_s < 0:
            self.is_over = self._has_run_out(time_s)
        elif time_s < self._end_s:
            self.share = (time_s - self._begin_s) / (self._end_s - self._begin_s)
        else:
            self.is_over, self.gridlock = True, self.gridlock or self._watch.at_end(time_s)
        if self.is_over:
            self.share = 1.0
        return time_s

    def _has_run_out(self, time_s: float) -> bool:
        if self._sumo.simulation.getMinExpectedNumber() == 0:
            return True
        if (gridlock := self._watch.check(time_s)) and time_s >= self._scored_by_s:
            self.gridlock = self.gridlock or gridlock
            if not self._watch.standing.has_teleported:  # Or else it runs out, as in plain SUMO.
                return True
        if time_s - self._begin_s > LONGEST_OPEN_RUN_S:
            raise InputError("the scenario is not empty after 7 days; give it an end: -- --end T")
        return False
