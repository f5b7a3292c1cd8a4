"""The green that is showing, as measured now, and the queues for which it is cut short."""

from collections.abc import Sequence, Set
from functools import cached_property
from itertools import compress

from sumo_slowfast.control import demand
from sumo_slowfast.control.demand import Flow, queue_for
from sumo_slowfast.sensing.snapshot import Lane, Snapshot
from sumo_slowfast.traffic.driving import QUEUEING_MPS, STALL_S
from sumo_slowfast.traffic.queues import is_crowded, spills_back

_SATURATED_GAP_S = 1.5
"""A vehicle that follows by more than its headway and this is no longer saturated flow."""
_LEAST_GREEN_CHANGES = 1.5
"""A green that is shorter than this many changes would lose more time than it serves."""
_SHORT_QUEUE_WORTH = 1 / 3
"""What a lane that is in nobody's way counts, against one that is."""


class Running:
    """The lanes that would have to stop if the light changed to `next_stage`, and their queues."""

    def __init__(self, snapshot: Snapshot, links: Set[int], next_stage: int) -> None:
        self._snapshot = snapshot
        self.links = links
        """Those on which traffic can move now."""
        self.next_stage = next_stage
        self.switch_s = demand.switching_s(snapshot, snapshot.stage, next_stage)
        self.overrun_s = demand.overrun_s(snapshot.light, snapshot.stage, next_stage)
        ending = links - snapshot.light.stages[next_stage].served
        self.lanes = [
            lane
            for lane in snapshot.lanes
            if lane.stalled_s < STALL_S and not ending.isdisjoint(lane.approach.links)
        ]
        queues_s = [queue_for(it, links, 0.0).clearing_s if it.vehicles else 0 for it in self.lanes]
        self.to_clear_s = max(queues_s, default=0.0)
        """From now until the queues have gone, with those who join them in time."""
        self.flowing = list(compress(self.lanes, queues_s))

    @cached_property
    def ending_links(self) -> Set[int]:
        """The links on which the traffic of `lanes` moves."""
        return {link for lane in self.lanes for link in lane.approach.links if link in self.links}

    @cached_property
    def red_links(self) -> Set[int]:
        """The links that have no green now."""
        stage = self._snapshot.light.stages[self._snapshot.stage]
        return set(range(len(stage.service))) - stage.served

    @cached_property
    def sides(self) -> list[Flow]:
        """The mean traffic that would have to stop, and that which waits."""
        waiting = demand.flow_over(self._snapshot.lanes, self.red_links)
        return [demand.flow_over(self.lanes, self.links), waiting]

    def saturated_s(self) -> float:
        """From now until the flow first thins out on every lane."""
        queues = (queue_for(it, self.links, 0.0, _SATURATED_GAP_S) for it in self.flowing)
        return max((queue.clearing_s for queue in queues), default=0.0)


def is_blocked(snapshot: Snapshot, moving: Set[int]) -> bool:
    """Whether a protected green has a queue that cannot leave."""
    protected = snapshot.light.stages[snapshot.stage].protected
    return any(
        lane.vehicles[0].link in protected
        and (lane.stalled_s >= STALL_S or lane.vehicles[0].link not in moving)
        for lane in snapshot.lanes
        if lane.vehicles
    )


def stage_to_relieve(snapshot: Snapshot, flowing: Sequence[Lane], moving: Set[int]) -> int | None:
    """The stage that would free most overlong queues, if those outweigh the `flowing` lanes.

    The paper's queues take no room, so its rules clear one road however long the others grow. A
    real queue that reaches back into other junctions holds up traffic that this light never sees.
    """
    light = snapshot.light
    held = [
        lane.vehicles[0].link
        for lane in snapshot.lanes
        if len(lane.vehicles) > 2 and lane.vehicles[0].link not in moving and _is_too_long(lane)
    ]
    if not held or snapshot.green_s < _LEAST_GREEN_CHANGES * max(light.change_s[snapshot.stage]):
        return None
    opened = [demand.open_links(stage, snapshot.jams) for stage in light.stages]
    freed = [sum(link in links for link in held) for links in opened]
    served = sum(1.0 if _is_crowded(lane) else _SHORT_QUEUE_WORTH for lane in flowing)
    return freed.index(max(freed)) if max(freed) > served else None


def _is_too_long(lane: Lane) -> bool:
    queue = [each for each in lane.vehicles if each.speed_mps < QUEUEING_MPS]
    if not (queue and lane.approach.can_block):
        return False
    return spills_back(sum([it.share for it in queue]), queue[-1].distance_m, lane.approach.reach_m)


def _is_crowded(lane: Lane) -> bool:
    vehicles = sum([each.share for each in lane.vehicles])
    return lane.approach.can_block and is_crowded(vehicles, lane.approach.reach_m)
