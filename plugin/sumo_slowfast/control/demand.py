"""What the rules measure in a snapshot: the queues, calls and mean flows of each stage."""

from collections.abc import Iterable, Mapping, Set
from functools import lru_cache
from typing import NamedTuple

from sumo_slowfast.sensing.snapshot import Jam, Lane, Snapshot
from sumo_slowfast.signals.model.light import Light, Stage
from sumo_slowfast.theory import Approach
from sumo_slowfast.traffic.driving import (
    CREEPING_MPS,
    STALL_S,
    USUAL_HEADWAY_S,
    YELLOW_USED_S,
    travel_s,
)
from sumo_slowfast.traffic.queues import exit_is_full

NET_START_LOSS_S = 1.0
"""Green that discharges nobody, net of the yellow that does. The paper counts it as switching."""
TIGHT_GAP_S = 2.0
"""A vehicle this close behind the last one to leave is part of the saturated flow."""
_JOINS_WITHIN_S = 3.5
"""A vehicle this close behind the last one to leave is still part of the queue."""
_MOST_UTILISATION = 0.9
"""A burst can pass for more than capacity, and the rules refuse an overloaded road for ever."""
_PEDESTRIAN_DISCHARGE_VPS = 5.0


class Flow(NamedTuple):
    """Traffic that shares a green: one lane's, or that of several merged."""

    arrival_vps: float
    discharge_vps: float
    queue_veh: float
    weight: float = 1.0
    """The mean weight of the vehicles in sight."""
    lanes: float = 1.0
    speed_mps: float = 13.9
    """The speed limit."""

    def approach(self) -> Approach:
        """The flow as the paper's approach. Its goals weigh by lanes, so `weight` scales those."""
        lanes = self.lanes * self.weight
        return Approach(self.arrival_vps, self.discharge_vps, lanes, self.queue_veh)


class Queue(NamedTuple):
    """The vehicles of a lane that one green could serve without a break."""

    vehicles: float
    clearing_s: float
    """From now until the last of them is too near the line to stop for a yellow."""


def flow_on(lane: Lane, links: Set[int], queue_veh: float = 0.0) -> Flow:
    """A lane's traffic on some of its links."""
    approach, vehicles, rates_vps, discharge_vps, _ = lane
    if approach.is_crossing:
        discharge_vps = _PEDESTRIAN_DISCHARGE_VPS
    arrival_vps = 0.0
    for link, rate_vps in zip(approach.links, rates_vps, strict=True):
        if link in links:
            arrival_vps += rate_vps
    extra = [it for it in vehicles if it.weight != 1.0 and it.link in links and not it.dwell_s]
    weight = 1.0
    if extra:
        weight += sum(it.share * (it.weight - 1) for it in extra) / sum(it.share for it in vehicles)
    arrival_vps = min(arrival_vps, _MOST_UTILISATION * discharge_vps)
    return Flow(arrival_vps, discharge_vps, queue_veh, weight, 1.0, approach.speed_mps)


def merged(flows: Iterable[Flow], window_s: float = 1.0) -> Flow:
    """Lanes that share a green, as one.

    The paper's lanes are all alike. Here the lane that needs the most green over `window_s` stands
    for them all, and the others count as fractions of it.
    """
    critical, most_s, total_veh, total_weight = None, 0.0, 0.0, 0.0
    for flow in flows:
        due_veh = flow.queue_veh + flow.arrival_vps * window_s
        total_veh += due_veh
        total_weight += due_veh * flow.weight
        if due_veh > most_s * flow.discharge_vps:
            critical, most_s = flow, due_veh / flow.discharge_vps
    if critical is None:
        return Flow(0.0, 1 / USUAL_HEADWAY_S, 0.0)
    lanes = total_veh / (most_s * critical.discharge_vps)
    return Flow(*critical[:3], total_weight / total_veh, lanes, critical.speed_mps)


def stage_flows(snapshot: Snapshot, with_slow: bool = False) -> list[Flow]:
    """One flow for each stage, from the mean rates and the standing queues.

    The paper has one stream for each phase. A link that several stages serve is given to the
    busiest of them, and one that all serve to none. Stages that the program lacks get none.
    `with_slow` also counts as queued those who brake for a queue, or move up in it.
    """
    rates_vps: dict[int, float] = {}
    for lane in snapshot.lanes:
        rates_vps.update(zip(lane.approach.links, lane.arrival_rates_vps, strict=True))
    stages = snapshot.light.program_stages
    served = [{link for link in rates_vps if link in stage.served} for stage in stages]
    taken = set.intersection(*served)
    for links in sorted(served, key=lambda links: -sum([rates_vps[link] for link in links])):
        links -= taken
        taken |= links
    served += [set()] * (len(snapshot.light.stages) - len(stages))
    flows = []
    for links in served:
        lanes = [lane for lane in snapshot.lanes if not links.isdisjoint(lane.approach.links)]
        own = [flow_on(lane, links, _queue_veh(lane, links, with_slow)) for lane in lanes]
        flows.append(merged(own, snapshot.limits.max_red_s / 2))
    return flows


def road_widths(snapshot: Snapshot, flows: Iterable[Flow]) -> list[float]:
    """For each lane, the most lanes that share a green with it, given the `stage_flows`."""
    stages, widths = list(zip(snapshot.light.stages, flows, strict=True)), []
    for lane in snapshot.lanes:
        rates_vps = lane.arrival_rates_vps
        link = lane.approach.links[rates_vps.index(max(rates_vps))]
        widths.append(max([1.0, *(flow.lanes for it, flow in stages if link in it.served)]))
    return widths


def switching_s(snapshot: Snapshot, before: int, after: int) -> float:
    """The paper's switching time: all the time in a change during which nobody is served."""
    return snapshot.light.change_s[before][after] + NET_START_LOSS_S


def open_links(stage: Stage, jams: Mapping[int, Jam]) -> frozenset[int]:
    """The links on which traffic can move in a stage: green, and with room beyond."""
    full = [link for link, jam in jams.items() if exit_is_full(jam.room)]
    return stage.served.difference(full) if full else stage.served


@lru_cache(maxsize=8192)
def stages_in_turn(light: Light, stage: int) -> list[int]:
    """The other stages, nearest in the cycle first, and then those outside it."""
    place = light.cycle.index(stage) if stage in light.cycle else 0
    order = [*light.cycle[place:], *light.cycle[:place], *range(len(light.stages))]
    return [other for other in dict.fromkeys(order) if other != stage]


@lru_cache(maxsize=8192)
def overrun_s(light: Light, before: int, after: int) -> float:
    """How far into a change all vehicles still have green, as while pedestrians clear the road."""
    closes_s = light.closes_s(before, after)
    links = (it for it in light.stages[before].served if not light.rules[it].is_crossing)
    return min((s for link in links if (s := closes_s[link]) is not None), default=0.0)


def queue_for(
    lane: Lane, links: Set[int], wait_s: float, joins_within_s: float = _JOINS_WITHIN_S
) -> Queue:
    """The queue that a green on `links` would find, were it to begin in `wait_s`.

    A lane is first in, first out: a vehicle that must wait holds up all behind it.
    """
    headway_s, limit_mps = lane.headway_s, lane.approach.speed_mps
    vehicles = last_s = 0.0
    free_s = wait_s
    for it in lane.vehicles:
        if it.link not in links:
            break
        arrival_s = travel_s(it.distance_m, it.speed_mps, limit_mps) + it.dwell_s
        # One that crawls is in the queue, however far back the wave of starting cars has reached.
        is_late = arrival_s > free_s + joins_within_s
        if is_late and not (vehicles and it.speed_mps < limit_mps / 2 and not it.dwell_s):
            break
        vehicles += it.share
        last_s = arrival_s if arrival_s > free_s else free_s
        free_s = last_s + headway_s * it.share
    return Queue(vehicles, max(0.0, last_s - YELLOW_USED_S))


def calls(snapshot: Snapshot, moving: Set[int], within_s: float) -> set[int]:
    """Links for which somebody waits, or soon will, and which the present stage does not serve."""
    protected = snapshot.light.stages[snapshot.stage].protected
    called = set()
    for lane in snapshot.lanes:
        limit_mps = lane.approach.speed_mps
        for it in lane.vehicles:
            link, moves = it.link, it.speed_mps > 1 or it.dwell_s
            if moves and travel_s(it.distance_m, it.speed_mps, limit_mps) + it.dwell_s > within_s:
                break
            if link not in moving or (link not in protected and lane.stalled_s >= STALL_S):
                called.add(link)
                break
    return called


def _queue_veh(lane: Lane, links: Set[int], with_slow: bool) -> float:
    most_mps = lane.approach.speed_mps / 2 if with_slow else CREEPING_MPS
    return sum([it.share for it in lane.vehicles if it.speed_mps < most_mps and it.link in links])
