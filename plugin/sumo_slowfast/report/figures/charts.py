"""The charts of delay and queues."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter, ScalarFormatter
from numpy.typing import NDArray

from sumo_slowfast.report.figures import drawing
from sumo_slowfast.report.figures.drawing import BLUE, GREY, INK, VERMILION, label, panels
from sumo_slowfast.report.focus import Focus
from sumo_slowfast.simulation.options import WAITING_NAME
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.runs import RunResult
from sumo_slowfast.study.store.summary import BETTER, WORSE, Change, Summary

Curve = tuple[NDArray[np.float64], NDArray[np.float64]]
"""Times, and the values at them."""

MOST_BARS = 24
MOST_LINES = 8
_MOST_DOTS = 50
_MOST_POINTS = 400
_SMOOTHING_S = 60.0
_LOGARITHMIC_RATIO = 8
_LINE_COLOURS = (INK, BLUE, drawing.ORANGE, drawing.GREEN, drawing.PURPLE, drawing.SKY, VERMILION)
_DASHES = ((4, 2), (), (6, 1.5), (1.5, 1.5), (5, 1.5, 1, 1.5), (3, 1), (8, 3), (1, 3))
_MARKERS = "so^Dv<>P"
_VERDICT_COLOURS = {BETTER: BLUE, WORSE: VERMILION}


def delay_chart(focus: Focus, names: Sequence[str]) -> Figure:
    """Draw each entry's delay with a dot for each seed, and its change against the baseline."""
    summary = {row.controller: row for row in focus.rows}
    rows = [summary[name] for name in names]
    compared = any(row.delay_change.mean_pct is not None for row in rows)
    figure, axes = panels(1, 1 + compared, 0.95 + 0.34 * len(rows), sharey=True)
    for place, row in enumerate(rows):
        seeds_s = [run.delay_s for run in focus.results.runs_of(row.controller, focus.scale)]
        _bar(axes[0], place, row, seeds_s, row is focus.baseline)
        if compared and row is not focus.baseline:
            _interval(axes[1], place, row.delay_change)
    axes[0].set_yticks(range(len(rows)), [label(name) for name in names])
    axes[0].set(ylim=(len(rows) - 0.4, -0.6), xlabel="Mean delay per trip (s)")
    axes[0].margins(x=0.22)
    axes[0].set_xlim(left=0)
    if compared:
        axes[1].axvline(0, color=INK, linewidth=1)
        axes[1].set_xlabel(f"Change against {label(names[0], 30)} (%)")
        axes[1].spines["left"].set_visible(False)
        axes[1].margins(x=0.08)
    for each in axes:
        each.grid(axis="x")
        each.tick_params(axis="y", length=0)
    return figure


def demand_chart(results: Results, names: Sequence[str]) -> Figure:
    """Draw delay against the demand scale, with the range of the seeds."""
    figure, (axes,) = panels(1, 1, 4.0)
    scales, lines = sorted(results.settings.scales), []
    for index, name in enumerate(names):
        style, runs = _line_style(index), {x: results.runs_of(name, x) for x in scales}
        locked = [it.scale for it in results.summary if it.controller == name and it.withheld()]
        seeds = [[run.delay_s for run in runs[x] if x not in locked] or [np.nan] for x in scales]
        lines += axes.plot(scales, list(map(np.mean, seeds)), marker=_MARKERS[index], **style)
        low, high = list(map(min, seeds)), list(map(max, seeds))
        axes.fill_between(scales, low, high, color=style["color"], alpha=0.12, linewidth=0)
        top, place = axes.get_xaxis_transform(), [0.98 - 0.04 * index] * len(locked)
        axes.plot(locked, place, "X", color=style["color"], markersize=9, transform=top)
    means_s = [row.delay_s for row in results.summary if row.controller in names]
    logarithmic = 0 < _LOGARITHMIC_RATIO * min(means_s) < max(means_s)
    if logarithmic:
        axes.set_yscale("log")
        axes.yaxis.set(major_formatter=ScalarFormatter(), minor_formatter=NullFormatter())
        axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    else:
        axes.set_ylim(bottom=0)
    axes.set_xlabel("Demand (times the scenario's own)")
    axes.set_ylabel(f"Mean delay per vehicle (s{', logarithmic' * logarithmic})")
    axes.grid()
    figure.legend(lines, list(map(label, names)), loc="outside right upper", handlelength=3.5)
    return figure


def queue_curves(results: Results, paired: Mapping[str, list[RunResult]]) -> dict[str, Curve]:
    """Count the vehicles that stand at all lights over time, as the mean of each entry's runs."""
    curves = {}
    for name, runs in paired.items():
        begin_s, end_s = runs[0].begin_s, max(run.end_s for run in runs)
        bins = int(np.clip((end_s - begin_s) // _SMOOTHING_S, 1, _MOST_POINTS))
        bounds_s = np.linspace(begin_s, end_s, bins + 1)
        queues = [_standing_veh(results.folder / run.dir, bounds_s) for run in runs]
        curves[name] = (bounds_s[:-1] + bounds_s[1:]) / 2, np.mean(queues, axis=0)
    return curves


def queue_chart(curves: dict[str, Curve]) -> Figure:
    """Draw a line for each entry."""
    figure, (axes,) = panels(1, 1, 3.0)
    lines = []
    for index, (times_s, vehicles) in enumerate(curves.values()):
        marker = "o" * (len(times_s) == 1)
        lines += axes.plot(times_s, vehicles, marker=marker, **_line_style(index))
    axes.set(ylabel="Standing at the lights (vehicles)", ylim=(0, None))
    drawing.clock_axis(axes)
    axes.grid(axis="y")
    figure.legend(lines, list(map(label, curves)), loc="outside right upper", handlelength=3.5)
    return figure


def _standing_veh(folder: Path, bounds_s: NDArray[np.float64]) -> NDArray[np.float64]:
    """Average the standing vehicles between the bounds. After its end a run keeps its count."""
    record = json.loads((folder / WAITING_NAME).read_bytes())
    total = np.zeros(len(record["times_s"]))
    for lanes in record["queues_veh"].values():
        for counts in lanes.values():
            total += counts
    samples, _ = np.histogram(record["times_s"], bounds_s)
    sums, _ = np.histogram(record["times_s"], bounds_s, weights=total)
    return np.asarray(np.where(samples, sums / np.maximum(samples, 1), total[-1]), np.float64)


def _bar(axes: Axes, place: int, row: Summary, seeds_s: list[float], is_baseline: bool) -> None:
    if row.withheld():
        axes.text(0, place, f" {row.withheld()}", va="center", color=VERMILION, weight="bold")
        return
    axes.barh(place, row.delay_s, 0.62, color=drawing.PALE if is_baseline else "#a9cfe8")
    if len(seeds_s) > 1:
        dots_s = np.quantile(seeds_s, np.linspace(0, 1, min(len(seeds_s), _MOST_DOTS)))
        axes.plot(dots_s, [place] * len(dots_s), "o", color=INK, markersize=2.5, alpha=0.7)
    text = f"{row.delay_s:.1f} s"
    axes.annotate(text, (max(seeds_s), place), (6, 0), textcoords="offset points", va="center")


def _interval(axes: Axes, place: int, change: Change) -> None:
    colour = _VERDICT_COLOURS.get(change.verdict, GREY)
    if change.low_pct is not None and change.high_pct is not None:
        ends = change.low_pct, change.high_pct
        axes.plot(ends, (place, place), "|-", color=colour, linewidth=2, markersize=8)
    if change.mean_pct is not None:
        fill = colour if change.verdict in _VERDICT_COLOURS else "white"
        axes.plot(change.mean_pct, place, "o", color=colour, markerfacecolor=fill)
    beside = axes.get_yaxis_transform()
    axes.text(1.02, place, change.words, transform=beside, va="center", color=colour)


def _line_style(index: int) -> dict[str, Any]:
    colour = (*_LINE_COLOURS, GREY)[index]
    return {"color": colour, "linestyle": (0, _DASHES[index]), "linewidth": 1.7}
