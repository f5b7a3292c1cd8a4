"""Maps and runs as pictures."""

import io
from collections.abc import Callable, Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from sumo_slowfast.paper import maps
from sumo_slowfast.paper.maps import (
    CYCLES,
    DISCHARGE_VPS,
    SWITCH_S,
    TOLERANCES,
    Cell,
    Field,
    Run,
    area_percent,
    boundaries,
)
from sumo_slowfast.paper.methods import FALLBACK_MAX_CYCLE_S, REGIME_NAMES

# Okabe and Ito's colours, which stay apart under colour blindness, and a dark grey for starvation.
REGIME_COLOURS = ("#505050", "#56b4e9", "#009e73", "#d55e00", "#f0e442")
BLUE, ORANGE = "#0072b2", "#e69f00"
PICTURE_SUFFIXES = (".png", ".pdf")
_PATHS_SHOWN = 25


def draw_regimes(k: float, by_method: Mapping[str, list[Cell]]) -> Figure:
    figure = Figure(figsize=(12, 8.4), layout="constrained")
    figure.suptitle(f"Operation regimes, K = {k:g} (capacity of road 1 / capacity of road 2)")
    *panels, key = figure.subplots(2, 3, gridspec_kw={"hspace": 0.06}).flat
    for axes, (method, cells) in zip(panels, by_method.items(), strict=True):
        draw_regime_map(axes, method, k, cells)
        shares = [
            f"regime {regime}: {share:.1f} %" for regime, share in area_percent(cells).items()
        ]
        axes.text(0.97, 0.97, "\n".join(["share of the area", *shares]), ha="right", va="top")
        _label_plane(axes, method)
    _draw_key(key)
    return figure


def draw_regime_map(axes: Axes, method: str, k: float, cells: list[Cell]) -> None:
    regimes = _field(cells, lambda cell: cell.regime)
    colours = ListedColormap(REGIME_COLOURS)
    axes.imshow(regimes, colours, vmin=-0.5, vmax=4.5, origin="lower", extent=(0, 1, 0, 1))
    _draw_boundaries(axes, method, k)


def regime_patches() -> list[Patch]:
    return [
        Patch(color=REGIME_COLOURS[regime], label=f"{regime}: {name}")
        for regime, name in REGIME_NAMES.items()
    ]


def draw_green_fractions(k: float, cells: list[Cell]) -> Figure:
    figure = Figure(figsize=(10.5, 4.9), layout="constrained")
    figure.suptitle(
        f"Two-phase green fractions, K = {k:g}, switching time {SWITCH_S:g} s, "
        f"maximum cycle {FALLBACK_MAX_CYCLE_S:g} s (dashed: capacity)"
    )
    capacity = 1 - 2 * SWITCH_S / FALLBACK_MAX_CYCLE_S
    panels = figure.subplots(1, 2)
    for road, axes in enumerate(panels):
        image = axes.imshow(
            _green_fractions(cells, road),
            "viridis",
            vmin=0,
            vmax=1,
            origin="lower",
            extent=(0, 1, 0, 1),
        )
        axes.plot([0, capacity], [capacity, 0], "w--")
        _label_plane(axes, f"road {road + 1}")
    figure.colorbar(image, ax=panels, label="green / cycle (s/s)")
    return figure


def draw_convergence(k: float, runs: list[Run]) -> Figure:
    figure = Figure(figsize=(10.5, 4.9), layout="constrained")
    figure.suptitle(f"Convergence of the one-phase rule from a random queue, K = {k:g}")
    paths, settled = figure.subplots(1, 2)
    _draw_paths(paths, runs[:_PATHS_SHOWN])
    _draw_settling(settled, runs)
    return figure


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


def _draw_boundaries(axes: Axes, method: str, k: float) -> None:
    u1, u2 = np.meshgrid(np.linspace(0, 1, 400), np.linspace(0, 1, 401))
    style = "dashed" if method == "stop-price" else "solid"
    for boundary in boundaries(method, k, u1, u2):
        inside = np.where(u1 + u2 < 1, boundary, np.nan)
        axes.contour(u1, u2, inside, [0], colors="black", linewidths=1.3, linestyles=style)
    axes.plot([0, 1], [1, 0], color="black", linewidth=1.3)


def _draw_key(axes: Axes) -> None:
    others = [
        Patch(facecolor="white", edgecolor="black", label="over capacity"),
        Line2D([], [], color="black", label="analytic boundary"),
        Line2D([], [], color="black", linestyle="--", label="the same, without the stop price"),
    ]
    title = f"switching time {SWITCH_S:g} s\ndischarge {DISCHARGE_VPS:g} veh/s a lane"
    axes.legend(
        handles=regime_patches() + others,
        title=title,
        loc="center",
        frameon=False,
        alignment="left",
    )
    axes.set_axis_off()


def _label_plane(axes: Axes, title: str) -> None:
    axes.set(title=title, xlim=(0, 1), ylim=(0, 1))
    axes.set(xlabel="u1: arrivals / capacity of road 1", ylabel="u2: arrivals / capacity of road 2")


def _green_fractions(cells: list[Cell], road: int) -> Field:
    return _field(cells, lambda cell: cell.plan and cell.plan.greens_s[road] / cell.plan.cycle_s)


def _field(cells: list[Cell], value: Callable[[Cell], float | None]) -> Field:
    field = np.full((maps.ROWS, maps.COLUMNS), np.nan)
    for cell in cells:
        field[cell.row, cell.column] = value(cell)
    return field


def pictures(name: str, figure: Figure) -> dict[str, bytes]:
    """The figure as PNG for the screen and as PDF for print, by the names of the files."""
    png, pdf = io.BytesIO(), io.BytesIO()
    figure.savefig(png, format="png", dpi=110)
    figure.set_layout_engine("none")  # The layout is done, and costs as much as the drawing.
    figure.savefig(pdf, format="pdf", dpi=200, metadata={"CreationDate": None})
    return {f"{name}.png": png.getvalue(), f"{name}.pdf": pdf.getvalue()}
