"""`sensing=vehicles`: every vehicle's position, speed and next turn, as a camera sees them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sumo_slowfast.sensing.layout import Approach, Layout
from sumo_slowfast.sensing.rates import ArrivalRates, DischargeRate
from sumo_slowfast.sensing.snapshot import HALTING_MPS, Jam, Lane, Traffic, Vehicle

_REACTION_S = 3.0
"""A vehicle that is free to go has started by then."""
_QUEUE_GAP_M = 25.0
"""A vehicle that stands with more free road ahead is not queueing for this light."""
_SHORTEST_HEADWAY_S = 1.4


class Sightings(NamedTuple):
    """One look at a light's roads."""

    vehicles: Sequence[Mapping[str, Vehicle]]
    """For each approach, by an identity that lasts while the vehicle is in view."""
    jams: Mapping[int, Jam]


class VehicleEstimator:
    """Follows single vehicles from one look to the next."""

    def __init__(self, layout: Layout) -> None:
        self._lanes = [_LaneTracker(approach) for approach in layout.approaches]
        self._time_s: float | None = None

    def update(
        self, reading: Sightings, time_s: float, go_s: Sequence[float], state: str
    ) -> Traffic:
        elapsed_s = 0.0 if self._time_s is None else time_s - self._time_s
        self._time_s = time_s
        lanes = [
            tracker.update(seen, reading.vehicles, elapsed_s, go_s, state)
            for tracker, seen in zip(self._lanes, reading.vehicles, strict=True)
        ]
        waiting = {
            each[2] for seen in reading.vehicles for each in seen.values() if each[1] < HALTING_MPS
        }
        return Traffic(lanes, waiting, reading.jams)


class _LaneTracker:
    """The rates and the progress of one approach."""

    def __init__(self, approach: Approach) -> None:
        self._approach = approach
        self._column = {link: column for column, link in enumerate(approach.links)}
        self._arrivals = ArrivalRates(len(approach.links))
        self._discharge = DischargeRate()
        self._seen: Mapping[str, Vehicle] = {}
        self._queued: set[str] = set()
        """Those that stood at the last red and have not left."""
        self._head: Vehicle | None = None
        self._flowing = False
        self._stalled_s = 0.0

    def update(
        self,
        seen: Mapping[str, Vehicle],
        all_lanes: Sequence[Mapping[str, Vehicle]],
        elapsed_s: float,
        go_s: Sequence[float],
        state: str,
    ) -> Lane:
        departed = self._count(seen, all_lanes, elapsed_s)
        vehicles = sorted(seen.values())
        if vehicles and not self._approach.is_crossing:
            self._learn_discharge(seen, vehicles[0], departed, elapsed_s, go_s, state)
            vehicles = _without_those_held_elsewhere(vehicles, go_s)
        self._seen = seen
        self._watch_head(vehicles[0] if vehicles else None, departed, elapsed_s, go_s)
        return Lane(
            self._approach,
            vehicles,
            self._arrivals.rates_vps,
            self._discharge.rate_vps,
            self._stalled_s,
        )

    def _count(
        self,
        seen: Mapping[str, Vehicle],
        all_lanes: Sequence[Mapping[str, Vehicle]],
        elapsed_s: float,
    ) -> int:
        """Update the arrival rates, and say how many have crossed the line."""
        before = self._seen
        if seen.keys() == before.keys():
            self._arrivals.wait(elapsed_s)
            return 0
        arrivals = [0.0] * len(self._column)
        for name in seen.keys() - before.keys():
            arrivals[self._column[seen[name].link]] += 1
        departed = 0
        could_cross_m = 1.5 * self._approach.speed_mps * elapsed_s + 5.0
        for name in before.keys() - seen.keys():
            if before[name].distance_m > could_cross_m or any(name in it for it in all_lanes):
                # It changed lane or pulled up at a stop, so it has not arrived here after all.
                arrivals[self._column[before[name].link]] -= 1
            else:
                departed += 1
        self._arrivals.update(arrivals, elapsed_s)
        return departed

    def _learn_discharge(
        self,
        seen: Mapping[str, Vehicle],
        head: Vehicle,
        departed: int,
        elapsed_s: float,
        go_s: Sequence[float],
        state: str,
    ) -> None:
        # Whether a span counts is decided by its start: judging by its end would favour slow ones.
        lasted = len(self._queued) * _SHORTEST_HEADWAY_S >= elapsed_s
        if self._flowing and lasted and go_s[head.link] >= elapsed_s:
            self._discharge.update(departed, elapsed_s)
        if go_s[head.link] <= elapsed_s:
            self._queued = {name for name, each in seen.items() if each[1] < HALTING_MPS}
            self._flowing = False
        elif self._queued:
            self._queued.intersection_update(seen)
            self._flowing = bool(self._queued) and state[head.link] == "G" and head.speed_mps > 2
        else:
            self._flowing = False

    def _watch_head(
        self, head: Vehicle | None, departed: int, elapsed_s: float, go_s: Sequence[float]
    ) -> None:
        if head is None or head.speed_mps >= HALTING_MPS or self._approach.is_crossing:
            self._stalled_s = 0.0
        elif departed or self._head is None or self._head.speed_mps >= HALTING_MPS:
            self._stalled_s = 0.0
        else:
            self._stalled_s = min(self._stalled_s + elapsed_s, go_s[head.link])
        self._head = head


def _without_those_held_elsewhere(vehicles: list[Vehicle], go_s: Sequence[float]) -> list[Vehicle]:
    """Drop those that stand far from the line despite a green, at a give-way sign perhaps."""
    kept = []
    ahead_m = 0.0
    for each in vehicles:
        if (
            each[1] >= HALTING_MPS
            or each[0] - ahead_m < _QUEUE_GAP_M
            or go_s[each[2]] < _REACTION_S
        ):
            kept.append(each)
            ahead_m = each[0]
    return kept
