"""The paper's figures as files: each picture, its data, and a summary of them all."""

import csv
import io
import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from statistics import median
from typing import Any

from sumo_slowfast.paper import drawing, maps
from sumo_slowfast.paper.convergence import TOLERANCES, Run, convergence_runs
from sumo_slowfast.paper.methods import FALLBACK_MAX_CYCLE_S
from sumo_slowfast.scenarios.output import check_writable, write_files

SUMMARY_NAME = "figures.json"
SUMMARY_FORMAT = 1

Row = dict[str, str | float | None]
# A figure's picture, its data, and what the summary says about it.
Made = tuple[bytes, Iterable[Row], dict[str, Any]]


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
    names = [name + suffix for name in wanted for suffix in (".png", ".csv")]
    check_writable(folder, [*names, SUMMARY_NAME])

    files: dict[str, str | bytes] = {}
    figures = {}
    for name, (make, k) in wanted.items():
        picture, rows, facts = make(k)
        files |= {f"{name}.png": picture, f"{name}.csv": table_text(rows)}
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


def _cell_row(method: str, cell: maps.Cell) -> Row:
    plan = cell.plan
    return {
        "method": method,
        "u1": cell.u1,
        "u2": cell.u2,
        "regime": cell.regime,
        "cycle_s": plan and plan.cycle_s,
        "green_fraction1": plan and plan.greens_s[0] / plan.cycle_s,
        "green_fraction2": plan and plan.greens_s[1] / plan.cycle_s,
        "delay_s": plan and plan.delay_s,
    }


def _run_rows(number: int, run: Run) -> list[Row]:
    start: Row = {"run": number, "u1": run.u1, "u2": run.u2, "start_queue_veh": run.start_queue_veh}
    return [
        start | {"cycle": cycle, "green_fraction1": first, "green_fraction2": second}
        for cycle, (first, second) in enumerate(run.fractions, 1)
    ]


def table_text(rows: Iterable[Row]) -> str:
    """CSV of rows that all have the same keys."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    for index, row in enumerate(rows):
        if index == 0:
            writer.writerow(row)
        writer.writerow([f"{v:.6g}" if isinstance(v, float) else v for v in row.values()])
    return text.getvalue()
