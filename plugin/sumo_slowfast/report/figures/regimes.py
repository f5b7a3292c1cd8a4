"""The theory's map of regimes over two roads' utilisations, and a study's lights on it."""

from collections.abc import Iterable, Mapping, Sequence
from statistics import median
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from numpy.typing import NDArray

from sumo_slowfast.report.extensions import Placed
from sumo_slowfast.report.figures.drawing import label, panels
from sumo_slowfast.theory import Plan
from sumo_slowfast.theory.methods import METHODS, REGIME_NAMES, junction_at

Field = NDArray[np.float64]

# Okabe and Ito's colours, which stay apart under colour blindness, and a dark grey for starvation.
REGIME_COLOURS = ("#505050", "#56b4e9", "#009e73", "#d55e00", "#f0e442")
PLANE: Mapping[str, Any] = {"origin": "lower", "extent": (0, 1, 0, 1)}
_REPORT_COLUMNS = 30


class Cell(NamedTuple):
    """A method's plan at one pair of utilisations."""

    u1: float
    u2: float
    plan: Plan | None

    @property
    def regime(self) -> int | None:
        return self.plan.regime if self.plan else None


def centres(columns: int) -> list[tuple[float, float]]:
    """The pairs of utilisations at which a map is sampled.

    At three columns to four rows none lies on a diagonal, which is a boundary and has no area.
    """
    rows = columns * 4 // 3
    return [((x + 0.5) / columns, (y + 0.5) / rows) for x in range(columns) for y in range(rows)]


def regime_map(method: str, k: float, columns: int) -> list[Cell]:
    """The method's plans under capacity, with no limit on any green or cycle."""
    return [Cell(*u, METHODS[method](junction_at(k, *u))) for u in centres(columns) if sum(u) < 1]


def as_field(cells: list[Cell], values: Iterable[float | None]) -> Field:
    """Lay out a value for each cell as an image, with NaN where there is none."""
    rows, columns = round(0.5 / cells[0].u2), round(0.5 / cells[0].u1)  # The first is the corner.
    field = np.full((rows, columns), np.nan)
    for cell, value in zip(cells, values, strict=True):
        field[int(cell.u2 * rows), int(cell.u1 * columns)] = value
    return field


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


def draw_regime_map(axes: Axes, method: str, k: float, cells: list[Cell]) -> None:
    """Colour each cell by its regime, and draw the analytic boundaries over them."""
    regimes = as_field(cells, (cell.regime for cell in cells))
    axes.imshow(regimes, ListedColormap(REGIME_COLOURS), vmin=-0.5, vmax=4.5, **PLANE)
    u1, u2 = np.meshgrid(np.linspace(0, 1, 400), np.linspace(0, 1, 401))
    style = "dashed" if method == "stop-price" else "solid"
    for boundary in boundaries(method, k, u1, u2):
        inside = np.where(u1 + u2 < 1, boundary, np.nan)
        axes.contour(u1, u2, inside, [0], colors="black", linewidths=1.3, linestyles=style)
    axes.plot([0, 1], [1, 0], color="black", linewidth=1.3)


def regime_patches() -> list[Patch]:
    """Return a legend entry for each regime."""
    return [
        Patch(color=REGIME_COLOURS[regime], label=f"{regime}: {name}")
        for regime, name in REGIME_NAMES.items()
    ]


def lights_on_maps(lights: Mapping[str, Sequence[Placed]], methods: Mapping[str, str]) -> Figure:
    """Draw each entry's lights on its method's map, which is that of their median K."""
    figure, all_axes = panels(1, len(lights), min(4.6, 1.1 + 8.4 / len(lights)), sharey=True)
    for axes, (name, own) in zip(all_axes, lights.items(), strict=True):
        method, k = methods[name], round(median(it.k for it in own), 1) or 0.1
        draw_regime_map(axes, method, k, regime_map(method, k, _REPORT_COLUMNS))
        axes.images[0].set(alpha=0.45, interpolation="none")
        u1, u2 = np.minimum([(it.u1, it.u2) for it in own], 1).T
        colours = [REGIME_COLOURS[it.regime or 0] for it in own]
        axes.scatter(u1, u2, s=26, c=colours, edgecolors="black", zorder=3, clip_on=False)
        axes.set(xlim=(0, 1), ylim=(0, 1), xlabel="u1: utilisation of road 1")
        axes.set_title(f"{label(name, 90 // len(lights) - 8)}, K = {k:g}")
    all_axes[0].set_ylabel("u2: utilisation of road 2")
    figure.legend(handles=regime_patches(), loc="outside lower center", ncols=5)
    return figure


def _second_extended(k: float, u1: Field, u2: Field) -> Field:
    return k * u1 * (1 - u1) - u2 * (1 - 2 * u1 - u2)
