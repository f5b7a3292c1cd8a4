"""The data of the paper's figures: maps over two roads' utilisations, and convergence runs."""

import random
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sumo_slowfast.report.figures.regimes import Cell, centres
from sumo_slowfast.theory import Approach
from sumo_slowfast.theory.methods import FALLBACK_MAX_CYCLE_S, METHODS, junction_at
from sumo_slowfast.theory.one_phase import play_round

COLUMNS = 90

# The runs that show how fast the one-phase rule forgets the queue that it starts from.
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
        errors = np.abs(np.subtract(self.fractions, self.limit)).max(axis=1)
        return max((cycle for cycle, it in enumerate(errors, 1) if it > tolerance), default=0) + 1


def green_fraction_map(k: float) -> list[Cell]:
    """The two-phase plans under and over capacity, which needs a maximum cycle."""
    method = METHODS["two-phase"]
    return [Cell(*u, method(junction_at(k, *u, FALLBACK_MAX_CYCLE_S))) for u in centres(COLUMNS)]


def area_percent(cells: list[Cell]) -> dict[int, float]:
    """Each regime's share of a map."""
    counts = Counter(cell.regime for cell in cells if cell.regime is not None)
    return {regime: 100 * counts[regime] / len(cells) for regime in sorted(counts)}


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
    roads: Sequence[Approach] = [first._replace(queue_veh=start_queue_veh), second]
    fractions = []
    for _ in range(CYCLES):
        _, greens_s, roads = play_round(roads, junction.switches_s)
        fractions.append([green_s / (junction.lost_s + sum(greens_s)) for green_s in greens_s])
    limit = [green_s / plan.cycle_s for green_s in plan.greens_s]
    return Run(u1, u2, start_queue_veh, fractions, limit)
