"""Draw the paper's figures, and write each with its data and a summary of them all."""

import io
import json
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from sumo_slowfast.files.folders import check_writable, write_keeping_earlier
from sumo_slowfast.files.tables import FlatRow, records_csv
from sumo_slowfast.paper import maps
from sumo_slowfast.paper.maps import CYCLES, TOLERANCES, Run
from sumo_slowfast.report.figures import regimes
from sumo_slowfast.report.figures.regimes import PLANE, Cell
from sumo_slowfast.theory.methods import (
    DISCHARGE_VPS,
    FALLBACK_MAX_CYCLE_S,
    MAPPED_METHODS,
    SWITCH_S,
)

SUMMARY_NAME = "figures.json"
SUMMARY_FORMAT = 1
SUFFIXES = (".png", ".pdf", ".csv")
BLUE, ORANGE = "#0072b2", "#e69f00"
_PATHS_SHOWN = 25

# A figure's picture, its data, and what the summary says about it.
_Made = tuple[Figure, Iterable[FlatRow], dict[str, Any]]


def write_figures(
    folder: Path,
    map_ks: Sequence[float],
    convergence_ks: Sequence[float],
    tell: Callable[[str], None] = lambda _: None,
) -> list[Path]:
    """Write the figures for these capacity ratios, and return the pictures' paths."""
    kinds = [
        ("regimes", _regimes, map_ks),
        ("green-fractions", _green_fractions, map_ks),
        ("convergence", _convergence, convergence_ks),
    ]
    wanted = {f"{kind}-k{k:g}": (make, k) for kind, make, ks in kinds for k in ks}
    check_writable(folder, [*(name + end for name in wanted for end in SUFFIXES), SUMMARY_NAME])

    files: dict[str, str | bytes] = {}
    figures = {}
    for name, (make, k) in wanted.items():
        picture, rows, facts = make(k)
        files |= figure_files(name, picture, rows)
        figures[name] = {"k": k, **facts}
    summary = {
        "format": SUMMARY_FORMAT,
        "switch_s": SWITCH_S,
        "discharge_vps": DISCHARGE_VPS,
        "figures": figures,
    }
    write_keeping_earlier(
        folder, files | {SUMMARY_NAME: json.dumps(summary, indent=1) + "\n"}, tell
    )
    return [folder / f"{name}.png" for name in wanted]


def figure_files(name: str, figure: Figure, rows: Iterable[FlatRow]) -> dict[str, str | bytes]:
    """Return a figure's files by name: PNG for the screen, PDF for print, and its data as CSV."""
    png, pdf, data = io.BytesIO(), io.BytesIO(), table_text(rows)
    figure.savefig(png, format="png", dpi=110)
    figure.set_layout_engine("none")  # The layout is done, and costs as much as the drawing.
    figure.savefig(pdf, format="pdf", dpi=200, metadata={"CreationDate": None})
    return {f"{name}.png": png.getvalue(), f"{name}.pdf": pdf.getvalue(), f"{name}.csv": data}


def table_text(rows: Iterable[FlatRow]) -> str:
    """Return a figure's data as CSV."""
    return records_csv(rows, float_format=".6g", line_end="\n")


def new_figure(title: str, width_in: float, height_in: float) -> Figure:
    """Return an empty figure that lays itself out."""
    figure = Figure(figsize=(width_in, height_in), layout="constrained")
    figure.suptitle(title)
    return figure


def _regimes(k: float) -> _Made:
    title = f"Operation regimes, K = {k:g} (capacity of road 1 / capacity of road 2)"
    figure = new_figure(title, 12, 8.4)
    *panels, key = figure.subplots(2, 3, gridspec_kw={"hspace": 0.06}).flat
    rows, areas = [], {}
    for axes, method in zip(panels, MAPPED_METHODS, strict=True):
        cells = regimes.regime_map(method, k, maps.COLUMNS)
        rows += [_cell_row(method, cell) for cell in cells]
        areas[method] = {regime: round(it, 1) for regime, it in maps.area_percent(cells).items()}
        regimes.draw_regime_map(axes, method, k, cells)
        shares = [f"regime {regime}: {share:.1f} %" for regime, share in areas[method].items()]
        axes.text(0.97, 0.97, "\n".join(["share of the area", *shares]), ha="right", va="top")
        _label_plane(axes, method)
    _draw_key(key)
    return figure, rows, {"area_percent": areas}


def _green_fractions(k: float) -> _Made:
    cells = maps.green_fraction_map(k)
    rows = [_cell_row("two-phase", cell) for cell in cells]
    title = (
        f"Two-phase green fractions, K = {k:g}, switching time {SWITCH_S:g} s, "
        f"maximum cycle {FALLBACK_MAX_CYCLE_S:g} s (dashed: capacity)"
    )
    figure = new_figure(title, 10.5, 4.9)
    capacity = 1 - 2 * SWITCH_S / FALLBACK_MAX_CYCLE_S
    panels = figure.subplots(1, 2)
    for road, axes in enumerate(panels, 1):
        fractions = regimes.as_field(cells, (row[f"green_fraction{road}"] for row in rows))
        image = axes.imshow(fractions, "viridis", vmin=0, vmax=1, **PLANE)
        axes.plot([0, capacity], [capacity, 0], "w--")
        _label_plane(axes, f"road {road}")
    figure.colorbar(image, ax=panels, label="green / cycle (s/s)")
    return figure, rows, {"max_cycle_s": FALLBACK_MAX_CYCLE_S}


def _convergence(k: float) -> _Made:
    runs = maps.convergence_runs(k)
    title = f"Convergence of the one-phase rule from a random queue, K = {k:g}"
    figure = new_figure(title, 10.5, 4.9)
    paths, settled = figure.subplots(1, 2)
    _draw_paths(paths, runs[:_PATHS_SHOWN])
    _draw_settling(settled, runs)
    rows = (
        {"run": number, "u1": run.u1, "u2": run.u2, "start_queue_veh": run.start_queue_veh}
        | {"cycle": cycle, "green_fraction1": first, "green_fraction2": second}
        for number, run in enumerate(runs, 1)
        for cycle, (first, second) in enumerate(run.fractions, 1)
    )
    medians = {limit: median(run.cycles_to_settle(limit) for run in runs) for limit in TOLERANCES}
    return figure, rows, {"median_cycles_to_settle": medians}


def _cell_row(method: str, cell: Cell) -> FlatRow:
    row: FlatRow = {"method": method, "u1": cell.u1, "u2": cell.u2, "regime": cell.regime}
    if plan := cell.plan:
        row["cycle_s"] = plan.cycle_s
        row["green_fraction1"], row["green_fraction2"] = (it / plan.cycle_s for it in plan.greens_s)
        row["delay_s"] = plan.delay_s
    return row


def _draw_paths(axes: Axes, runs: list[Run]) -> None:
    for run in runs:
        axes.plot(*np.transpose(run.fractions), ".-", color=BLUE, linewidth=0.7, markersize=4)
    starts = np.transpose([run.fractions[0] for run in runs])
    axes.plot(*starts, "o", color=BLUE, markerfacecolor="white", label="first cycle")
    limits = np.transpose([run.limit for run in runs])
    axes.plot(*limits, "D", color=ORANGE, markeredgecolor="black", label="periodic plan")
    axes.set(xlim=(0, 1), ylim=(0, 1), title=f"{len(runs)} runs, a dot for each cycle")
    axes.set(xlabel="road 1: green / cycle (s/s)", ylabel="road 2: green / cycle (s/s)")
    axes.legend()


def _draw_settling(axes: Axes, runs: list[Run]) -> None:
    cycles = np.arange(1, CYCLES + 1)
    for tolerance, style, colour in zip(TOLERANCES, ("o-", "s--"), (BLUE, ORANGE), strict=True):
        needed = np.array([run.cycles_to_settle(tolerance) for run in runs])
        percent = [100 * np.mean(needed <= cycle) for cycle in cycles]
        label = f"within {tolerance:g} (median: cycle {np.median(needed):g})"
        axes.plot(cycles, percent, style, color=colour, label=label)
    axes.set(title=f"{len(runs)} runs with both roads served", xticks=cycles[1::2], ylim=(0, 102))
    axes.set(xlabel="cycle", ylabel="runs whose green fractions have settled (%)")
    axes.legend(loc="lower right")


def _draw_key(axes: Axes) -> None:
    others = [
        Patch(facecolor="white", edgecolor="black", label="over capacity"),
        Line2D([], [], color="black", label="analytic boundary"),
        Line2D([], [], color="black", linestyle="--", label="the same, without the stop price"),
    ]
    title = f"switching time {SWITCH_S:g} s\ndischarge {DISCHARGE_VPS:g} veh/s a lane"
    handles = regimes.regime_patches() + others
    axes.legend(handles=handles, title=title, loc="center", frameon=False, alignment="left")
    axes.set_axis_off()


def _label_plane(axes: Axes, title: str) -> None:
    axes.set(title=title, xlim=(0, 1), ylim=(0, 1))
    axes.set(xlabel="u1: arrivals / capacity of road 1", ylabel="u2: arrivals / capacity of road 2")
