"""`two-phase` and `hybrid`: greens from a plan for the whole cycle."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import ClassVar

from sumo_slowfast import theory
from sumo_slowfast.control.demand import stage_flows, stages_in_turn, switching_s
from sumo_slowfast.control.paper.base import Green, PaperController
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.theory import Plan


@dataclass
class TwoPhase(PaperController):
    """The paper's flow-and-delay optimisation: the greatest flow first, and then the least delay.

    A green lasts until its queue has gone, or has had its share of a long cycle. With `textbook`:

    - It plans for any number of stages, each with its lanes merged into one approach.
    - The maximum red sets the longest cycle, which the paper leaves open.
    - The next cycle also drains what a green left standing. The paper's term for that is constant
      over a cycle, and so drains nothing.
    """

    windows: ClassVar[tuple[int, ...]] = (2,)
    plan: ClassVar[Callable[..., Plan]] = staticmethod(theory.two_phase_plan)
    """Finds the cycle that this rule prefers."""

    _backlogs_veh: dict[tuple[str, int], float] = field(default_factory=dict, init=False)

    def open_green(self, snapshot: Snapshot) -> Green:
        roads, name = self.weigh(stage_flows(snapshot, with_slow=True)), snapshot.light.id
        self._backlogs_veh[name, snapshot.stage] = roads[snapshot.stage].queue_veh
        stages = range(len(roads))
        lost_s = sum(switching_s(snapshot, stages[it - 1], it) for it in stages)
        # The stage with the shortest green has the longest red, nearly the whole cycle.
        max_cycle_s = max(snapshot.limits.max_red_s + min(snapshot.min_greens_s), 2 * lost_s)
        backlog_veh = [self._backlogs_veh.get((name, it), 0.0) for it in stages]
        plan = type(self).plan(roads, lost_s, max_cycle_s=max_cycle_s, backlog_veh=backlog_veh)
        stage = stages_in_turn(snapshot.light, snapshot.stage)[0]
        return Green(stage, plan.strategies[stage], plan.greens_s[stage])


@dataclass
class Hybrid(TwoPhase):
    """The paper's hybrid, which it only sketches, for two roads.

    A green either just clears its queue or is extended as the one-phase rule wants, whichever gives
    the smaller mean queue over two phases.
    """

    windows: ClassVar[tuple[int, ...]] = (1, 2)
    plan: ClassVar[Callable[..., Plan]] = staticmethod(theory.hybrid_plan)
