"""The built-in observations and rewards.

An observation is a snapshot as numbers between 0 and 1, in parts that are padded one by one. A
reward is worked out from a light's snapshots before and after a step of the environment.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence

from sumo_slowfast.sensing.snapshot import Lane, Snapshot
from sumo_slowfast.simulation.connection import Sumo
from sumo_slowfast.traffic.driving import HALTING_MPS
from sumo_slowfast.traffic.queues import storage_veh

Parts = list[list[float]]
Reward = Callable[[Snapshot, Snapshot], float]

_LONG_GREEN_S = 60.0
_NEAR_M = 50.0
"""Vehicles this close to the stop line can use an extension of the green."""
_HALF_FULL = 10.0
"""The number of vehicles that a stage's observation shows as 0.5."""


def by_lane(snapshot: Snapshot) -> Parts:
    """The stage and its green time; then each lane's queue, vehicles, near vehicles and wait."""
    values = [_green(snapshot)]
    for lane in snapshot.lanes:
        storage = _storage(lane.approach.reach_m if not lane.approach.is_crossing else _NEAR_M)
        queue = vehicles = near = 0.0
        for it in lane.vehicles:
            vehicles += it.share
            if it.speed_mps < HALTING_MPS:
                queue += it.share
            elif it.distance_m < _NEAR_M:
                near += it.share
        wait = _wait(snapshot, lane.approach.links)
        values += (queue / storage, vehicles / storage, near / _storage(_NEAR_M), wait)
    stage = _one_hot(snapshot.stage, len(snapshot.light.stages))
    return [stage, [value if value < 1.0 else 1.0 for value in values]]


def by_stage(snapshot: Snapshot) -> Parts:
    """For each stage: whether it shows, its green time, and the traffic that it would serve."""
    values: list[float] = []
    for index, stage in enumerate(snapshot.light.stages):
        queue = near = far = 0.0
        for lane in snapshot.lanes:
            for it in lane.vehicles:
                if it.link not in stage.served:
                    break  # It would hold up those behind it.
                if it.speed_mps < HALTING_MPS:
                    queue += it.share
                elif it.distance_m < _NEAR_M:
                    near += it.share
                else:
                    far += it.share
        shows = float(index == snapshot.stage)
        values += (shows, shows * _green(snapshot))
        values += (count / (count + _HALF_FULL) for count in (queue, near, far))
        values.append(min(1.0, _wait(snapshot, tuple(stage.served))))
    return [values]


def like_sumo_rl(snapshot: Snapshot) -> Parts:
    """The stage, whether its minimum green is over, each lane's density, and each lane's queue."""
    shares = [_on_last_lane(lane) if lane.vehicles else (0.0, 0.0) for lane in snapshot.lanes]
    densities, queues = zip(*shares, strict=True)
    stage = _one_hot(snapshot.stage, len(snapshot.light.program_stages))
    is_over = snapshot.green_s >= snapshot.min_greens_s[snapshot.stage]
    return [stage, [float(is_over), *densities], [*queues]]


OBSERVATIONS: dict[str, Callable[[Snapshot], Parts]] = {
    "lanes": by_lane,
    "stages": by_stage,
    "sumo-rl": like_sumo_rl,
}


def delay(before: Snapshot, after: Snapshot) -> float:
    """Minus the seconds lost on the approaches during the step, by the trapezoid rule."""
    return (before.time_s - after.time_s) * (_losing(before) + _losing(after)) / 2


def queue(before: Snapshot, after: Snapshot) -> float:
    """Minus the vehicles and pedestrians that stand on the approaches."""
    return -sum(lane.queue for lane in after.lanes)


def pressure(before: Snapshot, after: Snapshot) -> float:
    """Minus the imbalance between the queues before the junction and those beyond it."""
    by_exit = {after.layout.exits[link]: jam.queue for link, jam in after.jams.items()}
    return -abs(sum(lane.queue for lane in after.lanes) - sum(by_exit.values()))


class WaitingTimes:
    """sumo-rl's default reward, which no sensor could know, and so is read from SUMO itself."""

    NAME = "diff-waiting-time"
    OPTIONS = {"waiting-time-memory": "1000"}  # noqa: RUF012
    """sumo-rl's, for a scenario that sets none."""

    def __init__(self, sumo: Sumo) -> None:
        self._sumo = sumo
        self._waited_s: dict[str, dict[str, float]] = defaultdict(dict)
        """By vehicle and lane."""
        self._before: dict[str, float] = defaultdict(float)

    def reward(self, light: str) -> float:
        """The fall in the time that those on its lanes have waited there, in units of 100 s."""
        total_s = 0.0
        for lane in dict.fromkeys(self._sumo.trafficlight.getControlledLanes(light)):
            for name in self._sumo.lane.getLastStepVehicleIDs(lane):
                by_lane = self._waited_s[name]
                elsewhere_s = sum(it for other, it in by_lane.items() if other != lane)
                by_lane[lane] = self._sumo.vehicle.getAccumulatedWaitingTime(name) - elsewhere_s
                total_s += by_lane[lane]
        before, self._before[light] = self._before[light], total_s / 100
        return before - self._before[light]


REWARDS: dict[str, Reward | None] = {
    "delay": delay,
    "queue": queue,
    "pressure": pressure,
    WaitingTimes.NAME: None,
}


def _one_hot(index: int, length: int) -> list[float]:
    return [1.0 if each == index else 0.0 for each in range(length)]


def _green(snapshot: Snapshot) -> float:
    return min(1.0, max(0.0, snapshot.green_s) / _LONG_GREEN_S)


def _storage(length_m: float) -> float:
    return max(1.0, storage_veh(length_m))


def _wait(snapshot: Snapshot, links: Sequence[int]) -> float:
    """The longest wait at these links, as a share of the maximum red."""
    waiting = snapshot.waiting
    return max([waiting.get(link, 0.0) for link in links], default=0.0) / snapshot.limits.max_red_s


def _on_last_lane(lane: Lane) -> tuple[float, float]:
    """Density and queue on the SUMO lane at the stop line, beyond which sumo-rl never looks."""
    approach = lane.approach
    length_m = _NEAR_M
    if not approach.is_crossing:
        length_m = min(approach.reach_m, approach.stretches[0].length_m)
    vehicles = queue = 0.0
    for it in lane.vehicles:
        if it.distance_m > length_m:
            break
        vehicles += it.share
        if it.speed_mps < HALTING_MPS:
            queue += it.share
    storage = storage_veh(length_m) or 1.0
    return min(1.0, vehicles / storage), min(1.0, queue / storage)


def _losing(snapshot: Snapshot) -> float:
    """The seconds that are lost in each second. A dwell at a stop is not the signal's doing."""
    lost = 0.0
    for lane in snapshot.lanes:
        if lane.approach.is_crossing:
            lost += lane.queue
            continue
        limit_mps = lane.approach.speed_mps
        for it in lane.vehicles:
            if it.speed_mps < limit_mps and not it.dwell_s:
                lost += it.share * it.weight * (1 - it.speed_mps / limit_mps)
    return lost
