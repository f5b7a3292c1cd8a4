"""The methods' plans over the plane of two roads' utilisations."""

from collections import Counter
from math import inf
from typing import NamedTuple

from sumo_slowfast.paper.methods import FALLBACK_MAX_CYCLE_S, METHODS, Junction
from sumo_slowfast.theory import Approach, Plan

# Without a stop price or a maximum cycle, regimes and green fractions depend on neither.
DISCHARGE_VPS = 0.5
SWITCH_S = 4.0

MAPPED_METHODS = ("one-phase", "queue", "stop-price", "two-phase", "hybrid")

# At three columns to four rows no cell's centre lies on a diagonal. Those are boundaries, and
# sampling them would give a line an area.
COLUMNS = 90
ROWS = 120


class Cell(NamedTuple):
    column: int
    row: int
    u1: float
    u2: float
    plan: Plan | None

    @property
    def regime(self) -> int | None:
        return self.plan.regime if self.plan else None


def junction_at(k: float, u1: float, u2: float, max_cycle_s: float = inf) -> Junction:
    """Two roads, the first with `k` times the lanes of the second."""
    roads = (
        Approach(u1 * DISCHARGE_VPS, DISCHARGE_VPS, lanes=k),
        Approach(u2 * DISCHARGE_VPS, DISCHARGE_VPS),
    )
    return Junction(roads, (SWITCH_S, SWITCH_S), max_cycle_s)


def regime_map(method: str, k: float) -> list[Cell]:
    """The method's plans under capacity, with no limit on any green or cycle."""
    return [
        Cell(column, row, u1, u2, METHODS[method](junction_at(k, u1, u2)))
        for column, row, u1, u2 in _centres()
        if u1 + u2 < 1
    ]


def green_fraction_map(k: float) -> list[Cell]:
    """The two-phase plans under and over capacity, which needs a maximum cycle."""
    return [
        Cell(
            column, row, u1, u2, METHODS["two-phase"](junction_at(k, u1, u2, FALLBACK_MAX_CYCLE_S))
        )
        for column, row, u1, u2 in _centres()
    ]


def area_percent(cells: list[Cell]) -> dict[int, float]:
    """Each regime's share of a map."""
    counts = Counter(cell.regime for cell in cells if cell.regime is not None)
    return {regime: 100 * counts[regime] / len(cells) for regime in sorted(counts)}


def _centres() -> list[tuple[int, int, float, float]]:
    return [
        (column, row, (column + 0.5) / COLUMNS, (row + 0.5) / ROWS)
        for column in range(COLUMNS)
        for row in range(ROWS)
    ]
