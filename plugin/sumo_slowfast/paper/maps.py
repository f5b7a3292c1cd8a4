"""The data of the paper's figures: maps over two roads' utilisations, and convergence runs."""

import random
from collections import Counter
from collections.abc import Iterable, Sequence
from math import inf
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sumo_slowfast.paper.methods import FALLBACK_MAX_CYCLE_S, METHODS, Junction
from sumo_slowfast.theory import Approach, Plan
from sumo_slowfast.theory.one_phase import play_round

Field = NDArray[np.float64]

# Without a stop price or a maximum cycle, regimes and green fractions depend on neither.
DISCHARGE_VPS = 0.5
SWITCH_S = 4.0

MAPPED_METHODS = ("one-phase", "queue", "stop-price", "two-phase", "hybrid")

# At three columns to four rows no cell's centre lies on a diagonal. Those are boundaries, and
# sampling them would give a line an area.
COLUMNS = 90
ROWS = 120

# The runs that show how fast the one-phase rule forgets the queue that it starts from.
RUNS = 300
CYCLES = 20
MAX_START_QUEUE_VEH = 20.0
TOLERANCES = (0.01, 0.001)


class Cell(NamedTuple):
    """A method's plan at one pair of utilisations."""

    u1: float
    u2: float
    plan: Plan | None

    @property
    def regime(self) -> int | None:
        return self.plan.regime if self.plan else None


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


def junction_at(k: float, u1: float, u2: float, max_cycle_s: float = inf) -> Junction:
    """Two roads, the first with `k` times the lanes of the second."""
    roads = (
        Approach(u1 * DISCHARGE_VPS, DISCHARGE_VPS, lanes=k),
        Approach(u2 * DISCHARGE_VPS, DISCHARGE_VPS),
    )
    return Junction(roads, (SWITCH_S, SWITCH_S), max_cycle_s)


def regime_map(method: str, k: float) -> list[Cell]:
    """The method's plans under capacity, with no limit on any green or cycle."""
    return [Cell(*u, METHODS[method](junction_at(k, *u))) for u in _centres() if sum(u) < 1]


def green_fraction_map(k: float) -> list[Cell]:
    """The two-phase plans under and over capacity, which needs a maximum cycle."""
    method = METHODS["two-phase"]
    return [Cell(*u, method(junction_at(k, *u, FALLBACK_MAX_CYCLE_S))) for u in _centres()]


def as_field(cells: list[Cell], values: Iterable[float | None]) -> Field:
    """Lay out a value for each cell as an image, with NaN where there is none."""
    field = np.full((ROWS, COLUMNS), np.nan)
    for cell, value in zip(cells, values, strict=True):
        field[int(cell.u2 * ROWS), int(cell.u1 * COLUMNS)] = value
    return field


def area_percent(cells: list[Cell]) -> dict[int, float]:
    """Each regime's share of a map."""
    counts = Counter(cell.regime for cell in cells if cell.regime is not None)
    return {regime: 100 * counts[regime] / len(cells) for regime in sorted(counts)}


def boundaries(method: str, k: float, u1: Field, u2: Field) -> list[Field]:
    """Functions that change sign on the boundaries of a method's regimes, or are NaN.

    They come from the paper's inequalities, not from the plans. The hybrid has none in closed form.
    Nor has the stop price: it gets those of the plain rule, which show what the price changes.
    """
    if method == "hybrid":
        return []
    if method == "two-phase":
        return [_second_extended(k, u1, u2), _second_extended(1 / k, u2, u1)]
    if method == "queue":
        k = 1
    starved = np.maximum(u1 + u2 / k, k * u1 + u2) - 1
    both_clear = np.where(starved < 0, k * u1 * (1 - u1) - u2 * (1 - u2), np.nan)
    return [both_clear] if k == 1 else [both_clear, starved]


def convergence_runs(k: float) -> list[Run]:
    """Runs spread evenly over the triangle of demands in which both roads are served."""
    rng = random.Random(1)
    runs = []
    for _ in range(RUNS):
        low, high = sorted((rng.random(), rng.random()))
        u1, u2 = low * min(1, 1 / k), (1 - high) * min(1, k)
        runs.append(_run(k, u1, u2, rng.uniform(0, MAX_START_QUEUE_VEH)))
    return runs


def _centres() -> list[tuple[float, float]]:
    return [((x + 0.5) / COLUMNS, (y + 0.5) / ROWS) for x in range(COLUMNS) for y in range(ROWS)]


def _second_extended(k: float, u1: Field, u2: Field) -> Field:
    return k * u1 * (1 - u1) - u2 * (1 - 2 * u1 - u2)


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
