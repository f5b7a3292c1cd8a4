"""Casts a real junction's lanes as the paper's approaches, one for each stage."""

from collections.abc import Sequence
from typing import NamedTuple

from sumo_slowfast.sensing.rates import USUAL_HEADWAY_S
from sumo_slowfast.sensing.snapshot import Lane, Snapshot
from sumo_slowfast.theory import Approach

START_UP_S = 1.0
"""Green that discharges nobody, net of the yellow that does. The paper counts it as switching."""
_MOST_UTILISATION = 0.9
"""A burst can pass for more than capacity, and the rules refuse an overloaded road for ever."""
_WALKER_DISCHARGE_VPS = 5.0


class Flow(NamedTuple):
    """The part of a lane's traffic that one approach stands for."""

    arrival_vps: float
    discharge_vps: float
    queue_veh: float
    weight: float = 1.0
    """The mean of its vehicles."""


def flow_on(lane: Lane, links: set[int], queue_veh: float, weight: float = 1.0) -> Flow:
    """A lane's traffic on some of its links."""
    rates = zip(lane.approach.links, lane.arrival_rates_vps, strict=True)
    discharge_vps = _WALKER_DISCHARGE_VPS if lane.approach.is_crossing else lane.discharge_rate_vps
    arrival_vps = sum([rate for link, rate in rates if link in links])
    return Flow(
        min(arrival_vps, _MOST_UTILISATION * discharge_vps), discharge_vps, queue_veh, weight
    )


def merged(flows: Sequence[Flow], window_s: float) -> Approach:
    """Lanes that share a green, as one approach.

    The paper's lanes are all alike. Here the lane that needs the most green over `window_s` stands
    for them all, and the others count as fractions of it.
    """
    critical, most_s, total_veh = None, 0.0, 0.0
    for flow in flows:
        due_veh = flow.queue_veh + flow.arrival_vps * window_s
        total_veh += due_veh * flow.weight
        if due_veh > most_s * flow.discharge_vps:
            critical, most_s = flow, due_veh / flow.discharge_vps
    if critical is None:
        return Approach(0.0, 1 / USUAL_HEADWAY_S)
    lanes = total_veh / (most_s * critical.discharge_vps)
    return Approach(critical.arrival_vps, critical.discharge_vps, lanes, critical.queue_veh)


def stage_approaches(snapshot: Snapshot) -> list[Approach]:
    """One approach for each stage, from the mean rates and the standing queues.

    The paper has one stream for each phase. A link that several stages serve is given to the
    busiest of them, and one that all serve to none.
    """
    rates_vps: dict[int, float] = {}
    for lane in snapshot.lanes:
        rates_vps.update(zip(lane.approach.links, lane.arrival_rates_vps, strict=True))
    served = [
        {link for link in rates_vps if stage.state[link] in "Gg"} for stage in snapshot.light.stages
    ]
    taken = set.intersection(*served)
    for stage in sorted(
        range(len(served)), key=lambda it: -sum(map(rates_vps.__getitem__, served[it]))
    ):
        served[stage] -= taken
        taken |= served[stage]
    approaches = []
    for links in served:
        flows = []
        for lane in snapshot.lanes:
            if not links.isdisjoint(lane.approach.links):
                queue = [
                    each for each in lane.vehicles if each.link in links and each.speed_mps < 2
                ]
                vehicles = sum(each.share for each in queue)
                weight = sum(it.share * it.weight for it in queue) / vehicles if vehicles else 1.0
                flows.append(flow_on(lane, links, vehicles, weight))
        approaches.append(merged(flows, snapshot.limits.max_red_s / 2))
    return approaches


def switching_s(snapshot: Snapshot, before: int, after: int) -> float:
    """The paper's switching time: all the time in a change during which nobody is served."""
    return snapshot.light.change_s[before][after] + START_UP_S
