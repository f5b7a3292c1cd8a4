"""`two-phase` and `hybrid`: greens from a plan for the whole cycle."""

from collections.abc import Callable
from dataclasses import dataclass, field
from math import inf
from typing import ClassVar

from sumo_slowfast import theory
from sumo_slowfast.control.demand import NET_START_LOSS_S, stage_flows, stages_in_turn, switching_s
from sumo_slowfast.control.paper.base import Green, PaperController
from sumo_slowfast.control.paper.running import Running
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.theory import Approach, Plan, Strategy

_PLAN_LIFE_S = 10.0
"""The mean rates that a plan rests on change no faster."""


@dataclass
class TwoPhase(PaperController):
    """The paper's flow-and-delay optimisation: every green clears, and at most one is extended.

    Departures from the paper, besides those of `PaperController`:

    - It plans for any number of stages, each with its lanes merged into one approach.
    - The maximum red sets the longest cycle, which the paper leaves open.
    - With `textbook`, the next cycle also drains what a green left standing. The paper's term for
      that is constant over a cycle, and so drains nothing.
    """

    always_clears: ClassVar[bool] = True
    plan: ClassVar[Callable[..., Plan]] = staticmethod(theory.two_phase_plan)
    """Finds the cycle that this rule prefers."""

    _plans: dict[str, tuple[float, dict[int, Green]]] = field(default_factory=dict, init=False)
    _backlogs_veh: dict[tuple[str, int], float] = field(default_factory=dict, init=False)

    def open_green(self, snapshot: Snapshot) -> Green:
        approaches = self.weigh(stage_flows(snapshot))
        self._backlogs_veh[snapshot.light.id, snapshot.stage] = approaches[snapshot.stage].queue_veh
        greens = self._greens(snapshot, dict(enumerate(approaches)))
        return greens[stages_in_turn(snapshot.light, snapshot.stage)[0]]

    def running_green(self, snapshot: Snapshot, running: Running, clearing_s: float) -> Green:
        made_s, greens = self._plans.get(snapshot.light.id, (-inf, {}))
        if snapshot.time_s >= made_s + _PLAN_LIFE_S:
            least_s = snapshot.min_greens_s
            used = {
                stage: each._replace(min_green_s=max(0.0, least_s[stage] - NET_START_LOSS_S))
                for stage, each in enumerate(self.weigh(stage_flows(snapshot)))
                if each.arrival_vps > 0
            }
            greens = self._greens(snapshot, used) if len(used) > 1 else {}
            self._plans[snapshot.light.id] = snapshot.time_s, greens
        planned = greens.get(snapshot.stage)
        if planned and planned.strategy is Strategy.PARTIAL:
            return planned
        if planned and planned.strategy is Strategy.EXTEND and planned.green_s > clearing_s:
            return planned
        return Green(snapshot.stage, Strategy.CLEAR, clearing_s)

    def _greens(self, snapshot: Snapshot, approaches: dict[int, Approach]) -> dict[int, Green]:
        stages = list(approaches)
        lost_s = sum(switching_s(snapshot, stages[at - 1], it) for at, it in enumerate(stages))
        # The stage with the shortest green has the longest red, nearly the whole cycle.
        max_cycle_s = max(snapshot.limits.max_red_s + min(snapshot.min_greens_s), 2 * lost_s)
        backlog_veh = [self._backlogs_veh.get((snapshot.light.id, it), 0.0) for it in stages]
        roads = list(approaches.values())
        plan = type(self).plan(roads, lost_s, max_cycle_s=max_cycle_s, backlog_veh=backlog_veh)
        return {
            it: Green(it, plan.strategies[at], plan.greens_s[at]) for at, it in enumerate(stages)
        }


@dataclass
class Hybrid(TwoPhase):
    """The paper's hybrid, which it only sketches, for two roads.

    The candidates are the cycle in which all greens just clear and those in which the one-phase
    rule extends one; the least mean queue wins. It departs from the paper as `TwoPhase` does.
    """

    plan: ClassVar[Callable[..., Plan]] = staticmethod(theory.hybrid_plan)
