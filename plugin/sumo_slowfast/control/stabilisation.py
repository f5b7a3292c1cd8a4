"""Lämmer and Helbing's stabilisation: no queue does worse than under a sound fixed plan.

A rule that only minimises the delay in sight can put a road off for ever, or serve it in scraps.
So a queue that passes a critical length joins a line, and those in the line are served first, each
until it has cleared or has had the green that the fixed plan would give it. The critical length is
one cycle's arrivals when the queue's turn would come after one cycle, and falls to zero as that
turn recedes to the longest interval.
"""

from collections.abc import Set
from dataclasses import dataclass, field
from math import inf
from typing import NamedTuple

from sumo_slowfast.control import demand
from sumo_slowfast.sensing.snapshot import Lane, Snapshot
from sumo_slowfast.traffic.driving import STALL_S
from sumo_slowfast.traffic.queues import exit_is_nearly_full

LONGEST_OVER_CYCLE = 1.5
"""The longest interval between two services, in cycles. Their paper has 180 s and 120 s."""
PEDESTRIAN_CYCLES = 0.6
"""Pedestrians are too few to count in any goal, so they become critical in a shorter cycle."""
_RED_OVER_CYCLE = 1.2
"""With a longer cycle, the maximum red would overrule the line."""
_FEWEST_PER_CYCLE_VEH = 1.5
"""Vehicles come whole. With less, the first to reach a quiet road would be critical at once."""
_LOAD_LIFE_S = 30.0
"""A load is measured no more often, since the mean rates change no faster."""
_MOST_UTILISATION = 0.9


class Load(NamedTuple):
    """A light's mean traffic, by stage. A stage that no traffic needs has zeros."""

    utilisations: list[float]
    """The share of the time that the busiest lane needs as green."""
    saturation_vps: list[float]
    """The saturation flow of all the stage's lanes together."""
    lost_s: float
    """The time lost in one cycle through the stages that are needed."""

    @property
    def shortest_cycle_s(self) -> float:
        """The cycle length that just serves the traffic; finite even past capacity."""
        return self.lost_s / (1 - min(sum(self.utilisations), _MOST_UTILISATION))


class Loads:
    """Caches the load of each light for `_LOAD_LIFE_S`."""

    def __init__(self) -> None:
        self._known: dict[str, tuple[float, Load | None]] = {}

    def of(self, snapshot: Snapshot) -> Load:
        """A light's load, measured afresh if the last is too old."""
        made_s, load = self._known.get(snapshot.light.id, (-inf, None))
        if load is None or not 0 <= snapshot.time_s - made_s < _LOAD_LIFE_S:
            load = _measure(snapshot)
            self._known[snapshot.light.id] = snapshot.time_s, load
        return load


@dataclass
class Stabiliser:
    """The line of critical queues at each light, each as its lane and its first vehicle's link."""

    slack: float
    """The fixed plan's cycle length, over the shortest that serves the traffic."""
    cycle_s: float | None = None
    """A cycle length to use at every load instead."""
    pedestrians_only: bool = False
    """For a rule that gives the vehicles their `fixed_green_s` by itself."""
    _loads: Loads = field(default_factory=Loads)
    _lines: dict[str, list[tuple[int, int]]] = field(default_factory=dict)

    def first_in_line(self, snapshot: Snapshot, moving: Set[int]) -> int | None:
        """The link that must be served now, if any. `moving` are those that can move at present."""
        line = self._lines.setdefault(snapshot.light.id, [])
        if not (line or snapshot.waiting):
            return None
        lanes, (load, cycle_s) = snapshot.lanes, self.fixed_plan(snapshot)
        for index, lane in enumerate(lanes):
            if self.pedestrians_only and not lane.approach.is_crossing:
                continue
            if lane.vehicles and (link := lane.vehicles[0].link) not in moving:
                is_new = (index, link) not in line and _has_room(snapshot, link)
                if is_new and _is_critical(snapshot, lane, link, cycle_s):
                    line.append((index, link))
        line[:] = [it for it in line if not _is_done(snapshot, *it, moving, load, cycle_s)]
        for index, link in line:
            is_entry = lanes[index].approach.is_entry
            if link in moving or not (is_entry and _drains_the_network(snapshot, moving)):
                return link
        return None

    def fixed_plan(self, snapshot: Snapshot) -> tuple[Load, float]:
        """The load that the fixed plan is timed for, and its cycle length."""
        load = self._loads.of(snapshot)
        cycle_s = self.cycle_s or self.slack * load.shortest_cycle_s
        return load, min(cycle_s, snapshot.limits.max_red_s / _RED_OVER_CYCLE)


def _is_done(
    snapshot: Snapshot, index: int, link: int, moving: Set[int], load: Load, cycle_s: float
) -> bool:
    """Whether a queue leaves the line: it has cleared, cannot move, or has had its green."""
    lane = snapshot.lanes[index]
    if not lane.vehicles or not _has_room(snapshot, link):
        return True
    if link not in moving:
        return lane.vehicles[0].link != link
    if lane.stalled_s >= STALL_S or lane.approach.is_crossing:
        return True
    if snapshot.green_s >= fixed_green_s(snapshot, link, load, cycle_s):
        return True
    return not demand.queue_for(lane, moving, 0.0, demand.TIGHT_GAP_S).clearing_s


def _measure(snapshot: Snapshot) -> Load:
    flows = demand.stage_flows(snapshot)
    used = [stage for stage in snapshot.light.cycle if flows[stage].arrival_vps]
    cycle = used if len(set(used)) > 1 else snapshot.light.cycle
    return Load(
        [flow.arrival_vps / flow.discharge_vps for flow in flows],
        [flow.lanes * flow.discharge_vps if flow.arrival_vps else 0.0 for flow in flows],
        sum(demand.switching_s(snapshot, cycle[at - 1], stage) for at, stage in enumerate(cycle)),
    )


def fixed_green_s(snapshot: Snapshot, link: int, load: Load, cycle_s: float) -> float:
    """The fixed plan gives what the traffic needs, and shares the rest by saturation flow."""
    green_s = max(0.0, cycle_s - load.lost_s)
    needed_s = cycle_s * sum(load.utilisations)
    scale = min(1.0, green_s / needed_s) if needed_s else 1.0
    spare_s_per_vps = max(0.0, green_s - needed_s) / (sum(load.saturation_vps) or 1.0)
    greens_s = (
        scale * cycle_s * utilisation + spare_s_per_vps * saturation_vps
        for stage, utilisation, saturation_vps in zip(
            snapshot.light.stages, load.utilisations, load.saturation_vps, strict=True
        )
        if link in stage.served
    )
    return demand.NET_START_LOSS_S + max(greens_s, default=0.0)


def _drains_the_network(snapshot: Snapshot, moving: Set[int]) -> bool:
    """Whether a queue that could block others is leaving. One at the network's edge can wait."""
    return any(
        lane.approach.can_block
        and lane.stalled_s < STALL_S
        and demand.queue_for(lane, moving, 0.0).clearing_s
        for lane in snapshot.lanes
    )


def _has_room(snapshot: Snapshot, link: int) -> bool:
    """The fixed plan is only sound where traffic can leave, so a filling exit ends its claim."""
    return link not in snapshot.jams or not exit_is_nearly_full(snapshot.jams[link].room)


def _is_critical(snapshot: Snapshot, lane: Lane, link: int, cycle_s: float) -> bool:
    if link not in snapshot.waiting:
        return False
    if lane.approach.is_crossing:
        cycle_s *= PEDESTRIAN_CYCLES
    light = snapshot.light
    change_s = max(light.change_s[snapshot.stage])
    per_cycle_veh = max(_FEWEST_PER_CYCLE_VEH, sum(lane.arrival_rates_vps) * cycle_s)

    def critical_veh(green_s: float) -> float:
        interval_s = snapshot.waiting[link] + change_s + green_s
        spare_cycles = LONGEST_OVER_CYCLE - interval_s / cycle_s
        return per_cycle_veh * spare_cycles / (LONGEST_OVER_CYCLE - 1)

    in_sight = len(lane.vehicles)
    if in_sight < critical_veh(in_sight / lane.discharge_rate_vps):
        return False  # As is usual, and much quicker to tell.
    if not any(link in stage.served for stage in light.stages):
        return False
    vehicles = demand.queue_for(lane, frozenset(lane.approach.links), change_s).vehicles
    green_s = 0.0 if lane.approach.is_crossing else vehicles / lane.discharge_rate_vps
    return vehicles >= critical_veh(green_s)
