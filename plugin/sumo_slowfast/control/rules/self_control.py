"""`self-control`: Lämmer and Helbing's priority rule with its stabilisation (arXiv 0802.0403)."""

from collections.abc import Iterable, Set
from dataclasses import dataclass, field

from sumo_slowfast.control import demand
from sumo_slowfast.control.controller import Decision
from sumo_slowfast.control.demand import TIGHT_GAP_S, queue_for
from sumo_slowfast.control.stabilisation import Stabiliser
from sumo_slowfast.errors import require_between
from sumo_slowfast.sensing.snapshot import Lane, Snapshot
from sumo_slowfast.traffic.driving import STALL_S, travel_s

SLACK = 2.0
"""The desired interval between two services, over the shortest cycle that serves the traffic."""


@dataclass
class SelfControl:
    """Serves the stage with the highest priority, unless a queue has become critical.

    A stage's priority is the vehicles that it would serve, over the time that this takes. That
    time includes the change to it, and a penalty for breaking off the green that is showing.
    """

    cycle_s: float | None = None
    """The desired interval between two services. None suits it to each light's load."""
    _stabiliser: Stabiliser = field(init=False, repr=False)

    def __post_init__(self) -> None:
        if self.cycle_s is not None:
            require_between("cycle_s", self.cycle_s, 10, 600)
        self._stabiliser = Stabiliser(SLACK, self.cycle_s)

    def decide(self, snapshot: Snapshot) -> Decision:
        stage, stages = snapshot.stage, snapshot.light.stages
        moving = demand.open_links(stages[stage], snapshot.jams)
        critical = self._stabiliser.first_in_line(snapshot, moving)
        if critical in moving:
            return Decision(stage, "stabilise")
        flowing = [it for it in snapshot.lanes if it.vehicles and it.stalled_s < STALL_S]
        others = {}
        for other in demand.stages_in_turn(snapshot.light, stage):
            if critical is None or critical in stages[other].served:
                others[other] = _rival_priority(snapshot, other, flowing, moving)
        if not others:
            return Decision(stage, "rest")
        best = max(others, key=others.__getitem__)
        if critical is not None:
            return Decision(best, "stabilise")
        if not others[best]:
            return Decision(stage, "rest")
        switch_s = demand.switching_s(snapshot, stage, best)
        ending = [it for it in flowing if it.vehicles[0].link not in stages[best].served]
        own = _priority(ending, moving, -demand.overrun_s(snapshot.light, stage, best), switch_s)
        return Decision(best if others[best] > own else stage, "priority")


def _rival_priority(snapshot: Snapshot, other: int, flowing: list[Lane], moving: Set[int]) -> float:
    """The priority of a stage that is not showing, from the lanes that only it would set moving."""
    light, stage = snapshot.light, snapshot.light.stages[other]
    links = demand.open_links(stage, snapshot.jams)
    promoted = stage.protected - light.stages[snapshot.stage].protected
    starting = [
        lane
        for lane in snapshot.lanes
        if lane.vehicles
        and (link := lane.vehicles[0].link) in links
        and (link not in moving or (link in promoted and lane.stalled_s >= STALL_S))
    ]
    if not starting:
        return 0.0
    switch_s = demand.switching_s(snapshot, snapshot.stage, other)
    ending = [it for it in flowing if it.vehicles[0].link not in stage.served]
    penalty_s = _penalty_s(ending, moving, switch_s)
    return _priority(starting, links, switch_s, switch_s, penalty_s, snapshot.min_greens_s[other])


def _priority(
    lanes: Iterable[Lane],
    links: Set[int],
    opens_s: float,
    switch_s: float,
    penalty_s: float = 0.0,
    least_green_s: float = 0.0,
) -> float:
    """The most vehicles a second that a green could serve, counting from now, whenever it ends.

    Its vehicles are those who would be in the queue of a green that began after a change.
    """
    departures = []
    for lane in lanes:
        headway_s, limit_mps = lane.headway_s, lane.approach.speed_mps
        free_s, joins_s = max(0.0, opens_s), switch_s
        for it in lane.vehicles:
            arrival_s = travel_s(it.distance_m, it.speed_mps, limit_mps) + it.dwell_s
            crawling = it.speed_mps < limit_mps / 2 and not it.dwell_s
            if it.link not in links or (arrival_s > joins_s + TIGHT_GAP_S and not crawling):
                break
            free_s = max(free_s, arrival_s) + it.share * headway_s
            joins_s = max(joins_s, arrival_s) + it.share * headway_s
            if free_s - headway_s >= -opens_s:
                departures.append((free_s, it.share * it.weight))
    highest_vps = vehicles = 0.0
    for left_s, weight in sorted(departures):
        vehicles += weight
        busy_s = max(left_s, opens_s + least_green_s, 1.0)
        highest_vps = max(highest_vps, vehicles / (penalty_s + busy_s))
    return highest_vps


def _penalty_s(lanes: list[Lane], moving: Set[int], switch_s: float) -> float:
    """What each vehicle of the present green loses if that is broken off and taken up again."""
    later_veh = sum(queue_for(it, moving, switch_s, TIGHT_GAP_S).vehicles for it in lanes)
    if not later_veh:
        return 0.0
    now_veh = sum(queue_for(it, moving, 0.0, TIGHT_GAP_S).vehicles for it in lanes)
    return switch_s * (now_veh + later_veh) / (2 * later_veh)
