"""Readings that reach the controller late, or with errors in their positions.

The light's own safety rules, from the maximum red to the interlock, do not depend on this path.
"""

from collections import defaultdict, deque
from collections.abc import Iterable
from operator import attrgetter
from random import Random

from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.sensing.snapshot import Snapshot, Vehicle
from sumo_slowfast.traffic.driving import PEDESTRIAN


def misplaced(vehicles: Iterable[Vehicle], error_m: float, chance: Random) -> list[Vehicle]:
    """Give each vehicle a normal error along its lane. None gets beyond the stop line."""
    return [
        it._replace(distance_m=max(0.0, chance.gauss(it.distance_m, error_m)))
        if it.kind != PEDESTRIAN
        else it
        for it in vehicles
    ]


class Flaws:
    """Turns true snapshots into those that a controller gets. Under latency, call at each step."""

    def __init__(self, settings: SensingSettings, seed: int) -> None:
        self._latency_s, self._chance = settings.latency_s, Random(seed)
        # Connected vehicles report a wrong position themselves, before any estimate is made.
        self._error_m = settings.position_error_m if settings.sensing == "vehicles" else 0.0
        self._under_way: dict[str, deque[Snapshot]] = defaultdict(deque)

    def shown(self, now: Snapshot) -> Snapshot:
        """The light's present state, with the latest readings that have arrived or the first."""
        under_way = self._under_way[now.light.id]
        under_way.append(now)
        while len(under_way) > 1 and now.time_s - under_way[1].time_s > self._latency_s - 1e-6:
            under_way.popleft()
        lanes = (old := under_way[0]).lanes
        if self._error_m:
            moved = (misplaced(it.vehicles, self._error_m, self._chance) for it in lanes)
            lanes = [
                lane._replace(vehicles=sorted(vehicles, key=attrgetter("distance_m")))
                for lane, vehicles in zip(lanes, moved, strict=True)
            ]
        waiting = {link: now.waiting.get(link, 0.0) for link in old.waiting}
        return now._replace(lanes=lanes, jams=old.jams, waiting=waiting, inside=old.inside)
