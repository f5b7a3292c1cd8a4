"""Virtual cars in single file: the model that fills the gaps between a sensor's readings."""

from dataclasses import dataclass
from math import inf, sqrt

from sumo_slowfast.sensing.snapshot import Vehicle
from sumo_slowfast.traffic.driving import (
    BRAKING_MPS2,
    DAWDLING_MPS,
    FULL_ACCELERATION_MPS2,
    TIME_GAP_S,
)
from sumo_slowfast.traffic.queues import JAM_SPACING_M

_STOPPED_MPS = 0.3
"""A slower car stops, or it would creep over the last metre for ever."""
_LUMP_VEH = 0.2
"""A steady stream comes in parts of a car of this size."""
SLIVER = 0.01
"""Less of a car than this is none."""


@dataclass(slots=True)
class Car:
    """A car, or part of one, believed to be there. Past the line its distance is below 0."""

    distance_m: float
    speed_mps: float
    share: float = 1.0
    report: Vehicle | None = None
    """Its last report, if it is a real, connected vehicle."""


class Column:
    """Cars that follow each other by Krauss's model. Estimators add, remove and correct them."""

    def __init__(self, limit_mps: float) -> None:
        self.cars: list[Car] = []
        """The foremost first."""
        self.limit_mps = limit_mps
        self.spacing_m = JAM_SPACING_M
        self._trickled = 0.0

    def advance(self, elapsed_s: float, line_mps: float, leader: Car | None = None) -> None:
        """Drive on behind `leader`, to cross the line at `line_mps`: 0 if it is closed."""
        ahead_m, ahead_mps = (leader.distance_m, leader.speed_mps) if leader else (-inf, 0.0)
        ahead_was_m, ahead_was_mps = ahead_m + ahead_mps * elapsed_s, ahead_mps
        for car in self.cars:
            distance_m, speed_mps, share = car.distance_m, car.speed_mps, car.share
            front_m = distance_m - self.spacing_m * share
            new_mps = min(
                speed_mps + FULL_ACCELERATION_MPS2 * elapsed_s,
                self.limit_mps,
                max(0.0, front_m - ahead_m) / elapsed_s,
                _safe_mps(front_m - ahead_was_m, ahead_was_mps, TIME_GAP_S * share),
            )
            if line_mps:
                new_mps = min(new_mps, max(line_mps, _safe_mps(distance_m, line_mps, elapsed_s)))
            elif distance_m >= 0 and not _runs_the_yellow(distance_m, speed_mps):
                new_mps = min(new_mps, distance_m / elapsed_s, _safe_mps(distance_m, 0.0, 0.5))
            new_mps -= DAWDLING_MPS * min(1.0, new_mps / FULL_ACCELERATION_MPS2)
            car.speed_mps = ahead_mps = new_mps if new_mps > _STOPPED_MPS else 0.0
            car.distance_m = ahead_m = distance_m - ahead_mps * elapsed_s
            ahead_was_m, ahead_was_mps = distance_m, speed_mps

    def add(self, car: Car) -> None:
        """Put a car in its place in the file."""
        at = len(self.cars)
        while at and self.cars[at - 1].distance_m > car.distance_m:
            at -= 1
        self.cars.insert(at, car)

    def trickle(self, share: float, distance_m: float) -> None:
        """Let in a little of a steady stream, unless the queue reaches back to where it enters."""
        self._trickled += share
        if self._trickled >= _LUMP_VEH:
            if not self.cars or self.cars[-1].distance_m < distance_m:
                self.add(Car(distance_m, self.limit_mps, self._trickled))
            self._trickled = 0.0

    def queue_up(self, vehicles: float) -> None:
        """Make sure of a standing queue of at least this many."""
        if sum([car.share for car in self.cars]) < vehicles - 1 + SLIVER:
            self.cars[:] = [Car(at * self.spacing_m, 0.0) for at in range(round(vehicles))]

    def release(self) -> float:
        """Remove the virtual cars that are past the line, and say how many they were."""
        cars, released = self.cars, 0.0
        while cars and cars[0].distance_m < 0 and not cars[0].report:
            released += cars.pop(0).share
        return released

    def hold_at(self, line_m: float) -> None:
        """Move the cars that are past `line_m` back into a standing queue behind it."""
        for car in self.cars:
            if car.distance_m > line_m:
                return
            car.distance_m, car.speed_mps = line_m, 0.0
            line_m += self.spacing_m * car.share


def _runs_the_yellow(distance_m: float, speed_mps: float) -> bool:
    return speed_mps * speed_mps > 2 * BRAKING_MPS2 * (distance_m + speed_mps / 2)


def _safe_mps(gap_m: float, ahead_mps: float, reaction_s: float) -> float:
    """The greatest speed at which a driver could still stop if the one ahead did."""
    lost_mps = BRAKING_MPS2 * reaction_s
    return sqrt(lost_mps**2 + ahead_mps**2 + 2 * BRAKING_MPS2 * max(0.0, gap_m)) - lost_mps
