"""The paper's figures as files: each picture, its data, and a summary of them all."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Any

from matplotlib.figure import Figure

from sumo_slowfast.files.folders import check_writable, write_files
from sumo_slowfast.paper import drawing, maps
from sumo_slowfast.paper.maps import TOLERANCES, Run, convergence_runs
from sumo_slowfast.paper.methods import FALLBACK_MAX_CYCLE_S
from sumo_slowfast.paper.tables import table_text

SUMMARY_NAME = "figures.json"
SUMMARY_FORMAT = 1

# A figure's picture, its data, and what the summary says about it.
Made = tuple[Figure, Iterable[object], dict[str, Any]]


@dataclass(frozen=True)
class _CellRow:
    method: str
    u1: float
    u2: float
    regime: int | None
    cycle_s: float | None = None
    green_fraction1: float | None = None
    green_fraction2: float | None = None
    delay_s: float | None = None


@dataclass(frozen=True)
class _CycleRow:
    run: int
    u1: float
    u2: float
    start_queue_veh: float
    cycle: int
    green_fraction1: float
    green_fraction2: float


def write_figures(
    folder: Path, map_ks: Sequence[float], convergence_ks: Sequence[float]
) -> list[Path]:
    """Write the figures for these capacity ratios, and return the pictures' paths."""
    kinds = [
        ("regimes", _regimes, map_ks),
        ("green-fractions", _green_fractions, map_ks),
        ("convergence", _convergence, convergence_ks),
    ]
    wanted = {f"{kind}-k{k:g}": (make, k) for kind, make, ks in kinds for k in ks}
    names = [name + suffix for name in wanted for suffix in (*drawing.PICTURE_SUFFIXES, ".csv")]
    check_writable(folder, [*names, SUMMARY_NAME])

    files: dict[str, str | bytes] = {}
    figures = {}
    for name, (make, k) in wanted.items():
        picture, rows, facts = make(k)
        files |= {**drawing.pictures(name, picture), f"{name}.csv": table_text(rows)}
        figures[name] = {"k": k, **facts}
    summary = {
        "format": SUMMARY_FORMAT,
        "switch_s": maps.SWITCH_S,
        "discharge_vps": maps.DISCHARGE_VPS,
        "figures": figures,
    }
    write_files(folder, files | {SUMMARY_NAME: json.dumps(summary, indent=1) + "\n"})
    return [folder / f"{name}.png" for name in wanted]


def _regimes(k: float) -> Made:
    by_method = {method: maps.regime_map(method, k) for method in maps.MAPPED_METHODS}
    rows = (_cell_row(method, cell) for method, cells in by_method.items() for cell in cells)
    areas = {
        method: {regime: round(share, 1) for regime, share in maps.area_percent(cells).items()}
        for method, cells in by_method.items()
    }
    return drawing.draw_regimes(k, by_method), rows, {"area_percent": areas}


def _green_fractions(k: float) -> Made:
    cells = maps.green_fraction_map(k)
    rows = (_cell_row("two-phase", cell) for cell in cells)
    return drawing.draw_green_fractions(k, cells), rows, {"max_cycle_s": FALLBACK_MAX_CYCLE_S}


def _convergence(k: float) -> Made:
    runs = convergence_runs(k)
    rows = (row for number, run in enumerate(runs, 1) for row in _run_rows(number, run))
    medians = {limit: median(run.cycles_to_settle(limit) for run in runs) for limit in TOLERANCES}
    return drawing.draw_convergence(k, runs), rows, {"median_cycles_to_settle": medians}


def _cell_row(method: str, cell: maps.Cell) -> _CellRow:
    place = method, cell.u1, cell.u2, cell.regime
    if (plan := cell.plan) is None:
        return _CellRow(*place)
    first, second = (green_s / plan.cycle_s for green_s in plan.greens_s)
    return _CellRow(*place, plan.cycle_s, first, second, plan.delay_s)


def _run_rows(number: int, run: Run) -> list[_CycleRow]:
    return [
        _CycleRow(number, run.u1, run.u2, run.start_queue_veh, cycle, first, second)
        for cycle, (first, second) in enumerate(run.fractions, 1)
    ]
