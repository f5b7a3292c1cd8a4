"""What the interlock knows of one light: its signals, who is coming, and who is in its storage."""

from collections import defaultdict
from collections.abc import Collection
from functools import cache

from sumo_slowfast.sensing.snapshot import Traffic, Vehicle
from sumo_slowfast.signals.model.locks import Storage
from sumo_slowfast.signals.sequencing.sequencer import Sequencer
from sumo_slowfast.simulation.connection import Sumo
from sumo_slowfast.traffic.driving import BRAKING_MPS2, CREEPING_MPS, FULL_ACCELERATION_MPS2

_GAP_M = 2.5
_SPEEDING = 1.2
"""Hardly any driver is faster than this multiple of the speed limit."""


class StorageWatch:
    """Joins a light's own sensors to presence detectors in its junction and on its short roads."""

    def __init__(self, sumo: Sumo, sequencer: Sequencer, sees_vehicles: bool) -> None:
        self.sees_vehicles = sees_vehicles
        self.held_s: dict[int, float] = {}
        self._held_s: dict[int, float] = {}
        self.barred: Collection[int] = ()
        self._sumo, self._sequencer = sumo, sequencer
        self._step_s = sumo.simulation.getDeltaT()
        self._on, self._lines = cache(sumo.lane.getLastStepVehicleIDs), cache(self._read_lines)
        self._traffic = Traffic((), frozenset(), {})

    def update(self, traffic: Traffic) -> None:
        """Call at each simulation step."""
        self._traffic, self.barred = traffic, self._sequencer.barred
        self._on.cache_clear()
        self._lines.cache_clear()
        held = {*self._held_s, *self.barred} & traffic.waiting
        if not self.sees_vehicles:  # An estimate may lose somebody who is still there.
            held.update(self._held_s)
        self._held_s = {
            link: self._held_s.get(link, 0.0) + self._step_s
            for link in held
            if link in self.barred or self.open_s(link) is None
        }
        self.held_s = {link: self._held_s[link] for link in self._held_s.keys() & traffic.waiting}

    def open_s(self, link: int) -> float | None:
        return self._sequencer.open_s(link)

    def stored_m(self, storage: Storage) -> float:
        vehicle = self._sumo.vehicle
        names = [it for lane in storage.lanes for it in self._on(lane)]
        if storage.harmless and self.sees_vehicles:
            ahead = zip(names, map(vehicle.getNextTLS, names), strict=True)
            names = [name for name, it in ahead if it and it[0][1] not in storage.harmless]
        return float(sum(vehicle.getLength(it) + _GAP_M for it in names))

    def coming_m(self, link: int, open_s: float) -> float:
        queue_m = 0.0
        for vehicle, place, top_mps in self._lines()[link]:
            # A queue starts up by at most one vehicle a second.
            driving_s = max(0.0, open_s - place * (vehicle.speed_mps < CREEPING_MPS))
            speed_mps = min(top_mps, vehicle.speed_mps + FULL_ACCELERATION_MPS2 * driving_s)
            if vehicle.distance_m < _committed_m(speed_mps, driving_s):
                queue_m += vehicle.share * vehicle.kind.spacing_m
        return queue_m

    def may_surprise(self, link: int, open_s: float) -> bool:
        lanes = (it.approach for it in self._traffic.lanes if link in it.approach.links)
        return not self.sees_vehicles or any(
            it.reach_m < _committed_m(_SPEEDING * it.speed_mps, open_s) for it in lanes
        )

    def _read_lines(self) -> dict[int, list[tuple[Vehicle, int, float]]]:
        """By link, each vehicle with its place in its lane and its top speed."""
        lines = defaultdict(list)
        for lane in self._traffic.lanes:
            for place, vehicle in enumerate(lane.vehicles):
                lines[vehicle.link].append((vehicle, place, _SPEEDING * lane.approach.speed_mps))
        return lines


def _committed_m(speed_mps: float, green_s: float) -> float:
    """From how far a vehicle passes in this green, or is too near to stop when it ends."""
    return speed_mps * green_s + speed_mps**2 / (2 * BRAKING_MPS2)
