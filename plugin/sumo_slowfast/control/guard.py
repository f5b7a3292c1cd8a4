"""The gridlock guard, which stands between a controller and the sequencer.

A controller looks after delay at its own stop lines. The guard looks after the roads between them:

- It *clears* a short road whose queue reaches back into the junction before, and protects the
  turn that such a queue waits behind.
- It *holds* traffic back from a road that is full, while another stage could use the time.
- It *meters* the roads into an area that is filling up, since a queue there is in nobody's way.
"""

from collections.abc import Mapping

from sumo_slowfast.control.congestion import Congestion
from sumo_slowfast.control.controller import Decision
from sumo_slowfast.sensing.snapshot import Lane, Snapshot
from sumo_slowfast.signals.service import Service
from sumo_slowfast.traffic.driving import QUEUEING_MPS, STALL_S

CLEAR, HOLD, METER = "guard: clear", "guard: hold", "guard: meter"

_FILLING = 0.4
"""An area is filling up when queues take this share of the roads between its lights."""
_LONGEST_METERED = 0.5
"""Of the maximum red."""


class Guard:
    """Call `observe` once a second with all lights, and `review` on each decision."""

    def __init__(self) -> None:
        self._congestion = Congestion()

    def observe(self, snapshots: Mapping[str, Snapshot]) -> None:
        self._congestion.update(snapshots)

    def review(self, snapshot: Snapshot, decision: Decision) -> Decision:
        """The controller's decision, or the guard's own in its place."""
        light = snapshot.light.id
        if not (
            self._congestion.is_tight(light) or self._congestion.filled_share(light) >= _FILLING
        ):
            return decision
        for reason, rule in (
            (CLEAR, self._protect),
            (CLEAR, self._clear),
            (HOLD, self._hold),
            (METER, self._meter),
        ):
            if (stage := rule(snapshot, decision.stage)) is not None:
                return decision if stage == decision.stage else Decision(stage, reason)
        return decision

    def _protect(self, snapshot: Snapshot, wanted: int) -> int | None:
        """The stage that protects the turns that wait at the head of a full short road."""
        if not (turns := self._congestion.locking(snapshot.light.id)):
            return None
        return _best(snapshot, [len(turns & it.protected) for it in snapshot.light.stages], wanted)

    def _clear(self, snapshot: Snapshot, wanted: int) -> int | None:
        """The stage that lets most of the obstructing queues move."""
        lanes = [snapshot.lanes[it] for it in self._congestion.obstructing(snapshot.light.id)]
        lanes = [lane for lane in lanes if lane.vehicles and self._has_room(snapshot, lane)]
        if not lanes:
            return None
        # A green on which it must give way would feed the road the other way, and lock both.
        moved = [
            _moved(snapshot, [it for it in lanes if it.vehicles[0].link in stage.protected], index)
            for index, stage in enumerate(snapshot.light.stages)
        ]
        return _best(snapshot, moved, wanted)

    def _hold(self, snapshot: Snapshot, wanted: int) -> int | None:
        """Another stage, if the wanted one would only push traffic into full roads."""
        if not self._congestion.full_exits(snapshot.light.id):
            return None
        stages = snapshot.light.stages
        lanes = [lane for lane in snapshot.lanes if lane.vehicles]
        served = [lane for lane in lanes if lane.vehicles[0].link in stages[wanted].served]
        if not served or any(self._has_room(snapshot, lane) for lane in served):
            return None
        queues = [it for it in lanes if _is_queue(it) and self._has_room(snapshot, it)]
        return _best(snapshot, [_moved(snapshot, queues, it) for it in range(len(stages))], wanted)

    def _meter(self, snapshot: Snapshot, wanted: int) -> int | None:
        """The stage that moves most queues within a filling area, while its entries can wait."""
        if self._congestion.filled_share(snapshot.light.id) < _FILLING:
            return None
        longest_s = _LONGEST_METERED * snapshot.limits.max_red_s
        if max(snapshot.waiting.values(), default=0.0) > longest_s:
            return None
        inner = [
            lane
            for lane in snapshot.lanes
            if lane.approach.can_block and _is_queue(lane, 2) and self._has_room(snapshot, lane)
        ]
        moved = [_moved(snapshot, inner, stage) for stage in range(len(snapshot.light.stages))]
        return None if moved[wanted] else _best(snapshot, moved, wanted)

    def _has_room(self, snapshot: Snapshot, lane: Lane) -> bool:
        """Whether a lane's first vehicle has somewhere to go."""
        return self._congestion.has_room(snapshot, lane.vehicles[0].link)


def _is_queue(lane: Lane, least_veh: float = 0.5) -> bool:
    return sum([it.share for it in lane.vehicles if it.speed_mps < QUEUEING_MPS]) >= least_veh


def _moved(snapshot: Snapshot, lanes: list[Lane], stage: int) -> float:
    """How many of these lanes a stage would move. One that has to give way counts a little less."""
    service = snapshot.light.stages[stage].service
    return sum(
        1.0 if service[lane.vehicles[0].link] is Service.PROTECTED else 0.9
        for lane in lanes
        if service[lane.vehicles[0].link] and (stage != snapshot.stage or lane.stalled_s < STALL_S)
    )


def _best(snapshot: Snapshot, moved: list[float], wanted: int) -> int | None:
    """The wanted stage stands unless another moves a whole lane more. None if nothing moves."""
    best = max(range(len(moved)), key=lambda stage: (moved[stage], stage == snapshot.stage))
    if not moved[best]:
        return None
    return best if moved[best] > moved[wanted] + 0.5 else wanted
