"""`horizon`: looks ahead on predicted arrivals, and joins its neighbours in green waves."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from sumo_slowfast.control.controller import Decision
from sumo_slowfast.errors import require_between
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.sensing.snapshot import Snapshot

if TYPE_CHECKING:
    from sumo_slowfast.control.horizon.planner import Planner


@dataclass
class Horizon:
    """Searches the order and length of the coming greens for the least discounted delay.

    This is the procedure of the paper's appendices A to C: the goal is delay plus a price for each
    stop, discounted with time, and only the plan's first move is carried out. It departs from the
    paper in these ways:

    - Arrivals are single vehicles: those in sight, those that the lights upstream plan to release,
      and the mean rate for the rest. Those that must give way wait for gaps.
    - A stop costs `stop_price_s` seconds of delay.
    - Subnetworks work out a common cycle and offsets from the flows sensed so far, and a plan pays
      for straying from that wave as much as coordination is worth. `waves=false` turns this off.
    - Vehicles count for more where their queue holds up others, and wait for room where their exit
      is full. Near capacity they count by the green that they take.
    - Past capacity, a plan pays for the throughput that it loses by cutting a green short.
    - Unless `priority` is "none", transit counts for more, and so do pedestrians and cyclists while
      they wait longer than under the existing plan.
    """

    stop_price_s: float = 4.0
    waves: bool = True
    priority: str = SensingSettings.priority

    def __post_init__(self) -> None:
        require_between("stop_price_s", self.stop_price_s, 0, 1000)

    def observe(self, snapshots: Mapping[str, Snapshot]) -> None:
        self._planner.observe(snapshots)

    def decide(self, snapshot: Snapshot) -> Decision:
        return self._planner.decide(snapshot)

    @cached_property
    def _planner(self) -> "Planner":
        # numba takes half a second to import, which merely checking the settings should not cost.
        from sumo_slowfast.control.horizon.planner import Planner

        return Planner(self.stop_price_s, self.waves, is_fair=self.priority != "none")
