"""How fast the one-phase rule forgets the queue that it starts from."""

import random
from typing import NamedTuple

from sumo_slowfast.paper.maps import junction_at
from sumo_slowfast.paper.methods import METHODS
from sumo_slowfast.theory.periodic import play_round

RUNS = 300
CYCLES = 20
MAX_START_QUEUE_VEH = 20.0
TOLERANCES = (0.01, 0.001)


class Run(NamedTuple):
    """The two roads' green fractions, cycle by cycle and in the periodic plan."""

    u1: float
    u2: float
    start_queue_veh: float
    fractions: list[list[float]]
    limit: list[float]

    def cycles_to_settle(self, tolerance: float) -> int:
        """The cycle from which both fractions stay this close to their limit."""
        unsettled = [
            cycle
            for cycle, fractions in enumerate(self.fractions, 1)
            if any(
                abs(now - end) > tolerance for now, end in zip(fractions, self.limit, strict=True)
            )
        ]
        return max(unsettled, default=0) + 1


def convergence_runs(k: float) -> list[Run]:
    """Runs spread evenly over the triangle of demands in which both roads are served."""
    rng = random.Random(1)
    runs = []
    for _ in range(RUNS):
        low, high = sorted((rng.random(), rng.random()))
        u1, u2 = low * min(1, 1 / k), (1 - high) * min(1, k)
        runs.append(_run(k, u1, u2, rng.uniform(0, MAX_START_QUEUE_VEH)))
    return runs


def _run(k: float, u1: float, u2: float, start_queue_veh: float) -> Run:
    junction = junction_at(k, u1, u2)
    plan = METHODS["one-phase"](junction)
    assert plan is not None, "with equal switching times the rule always settles"
    first, second = junction.roads
    junction = junction._replace(roads=[first._replace(queue_veh=start_queue_veh), second])
    roads, fractions = junction.roads, []
    for _ in range(CYCLES):
        _, greens_s, roads = play_round(roads, junction.switches_s)
        fractions.append([green_s / (junction.lost_s + sum(greens_s)) for green_s in greens_s])
    limit = [green_s / plan.cycle_s for green_s in plan.greens_s]
    return Run(u1, u2, start_queue_veh, fractions, limit)
