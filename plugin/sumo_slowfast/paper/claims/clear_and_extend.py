"""The controller of the experiment on extra green."""

from dataclasses import dataclass, field

from sumo_slowfast.control.controller import Decision
from sumo_slowfast.control.queues import open_links, queue_for
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.theory import Strategy


@dataclass
class ClearAndExtend:
    """Serves a single light's two roads in turn until they clear, and road 1 for `extra_s` more."""

    extra_s: float = 0.0
    _cleared_s: float | None = field(default=None, init=False)

    def decide(self, snapshot: Snapshot) -> Decision:
        stage = snapshot.stage
        if self._cleared_s is None:
            links = open_links(snapshot.light.stages[stage].state, {})
            if any(queue_for(lane, links, 0.0).clearing_s for lane in snapshot.lanes):
                return Decision(stage, Strategy.CLEAR)
            self._cleared_s = snapshot.time_s
        if stage == 0 and snapshot.time_s < self._cleared_s + self.extra_s:
            return Decision(stage, Strategy.EXTEND)
        self._cleared_s = None
        return Decision(1 - stage, Strategy.CLEAR)
