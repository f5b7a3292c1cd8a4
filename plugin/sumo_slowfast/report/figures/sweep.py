"""Delay against a swept setting, as a figure with its data."""

import io
import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import cycle
from typing import Any, NamedTuple

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sumo_slowfast.files.tables import csv_text
from sumo_slowfast.report.figures import drawing
from sumo_slowfast.report.figures.drawing import BLUE, GREEN, ORANGE, PURPLE, SKY, VERMILION
from sumo_slowfast.report.wording import value_words
from sumo_slowfast.study.analysis.caveats import titled, without_folders
from sumo_slowfast.study.analysis.statistics import change
from sumo_slowfast.study.store.folder import FIGURES_FOLDER
from sumo_slowfast.study.store.results import Results

_MOST_PANELS = 12
_MOST_CURVES = 12
_MOST_TICKS = 12
_ROOM_LETTERS = 36  # Tick labels with more letters than this in all are slanted.
_COLOURS = (BLUE, ORANGE, GREEN, PURPLE, VERMILION, SKY)


class Point(NamedTuple):
    """The mean delay at one value, with its 95% interval. Or else why it is not shown."""

    value: Any
    runs: int
    delay_s: float | None
    low_s: float | None
    high_s: float | None
    withheld: str


Panel = tuple[str, float, dict[str, list[Point]]]
"""A scenario's name, a scale, and the curves."""


def sweep_images(studies: Sequence[Results]) -> dict[str, str]:
    """Return a figure for each swept setting, as a data URL."""
    with drawing.styled():
        return {
            key: drawing.address(drawing.as_svg(_figure(key, panels)))
            for key, panels in _by_setting(studies)
        }


def sweep_files(studies: Sequence[Results]) -> dict[str, str | bytes]:
    """Return each figure as SVG and PDF, and all of its points as CSV, by their paths."""
    files: dict[str, str | bytes] = {}
    for key, panels in _by_setting(studies):
        stem = f"{FIGURES_FOLDER}/sweep-{re.sub(r'[^A-Za-z0-9_]', '_', key)}"
        rows = (
            (scenario, name, scale, *point)
            for scenario, scale, lines in panels
            for name, points in lines.items()
            for point in points
        )
        header = ["scenario", "controller", "scale", key, *Point._fields[1:]]
        files[f"{stem}.csv"] = without_folders(csv_text(header, rows))
        with drawing.styled():
            figure = _figure(key, panels)
            for kind, dated in (("svg", "Date"), ("pdf", "CreationDate")):
                figure.savefig(picture := io.BytesIO(), format=kind, metadata={dated: None})
                files[f"{stem}.{kind}"] = picture.getvalue()
    return files


def _by_setting(studies: Sequence[Results]) -> Iterator[tuple[str, list[Panel]]]:
    studies = [titled(each) for each in studies]
    for key in dict.fromkeys(key for each in studies for key in each.swept):
        panels = [
            (each.scenario.name, scale, lines)
            for each in studies
            for scale in each.settings.scales
            if (lines := _curves(each, key, scale))
        ]
        if panels:
            yield key, panels


def _curves(results: Results, setting: str, scale: float) -> dict[str, list[Point]]:
    """Return a curve for each controller and each combination of the other swept settings.

    A controller that lacks the setting has a single point, whose value is None.
    """
    found = defaultdict(list)
    for row in (row for row in results.summary if row.scale == scale):
        entry = results.entry(row.controller)
        mean = change([(run.delay_s, 0.0) for run in results.runs_of(row.controller, scale)])
        others = ", ".join(f"{key}={it}" for key, it in entry.swept.items() if key != setting)
        name = entry.series + f" ({others})" * bool(others)
        figures = (None, None, None) if row.withheld() else (mean.mean, mean.low, mean.high)
        point = Point(entry.swept.get(setting), row.runs, *figures, row.withheld())
        found[name if setting in entry.swept else row.controller].append(point)
    return dict(found)


def _figure(key: str, panels: Sequence[Panel]) -> Figure:
    shown = panels[:_MOST_PANELS]
    columns = min(len(shown), 2 if len(shown) == 4 else 3)
    rows = math.ceil(len(shown) / columns)
    figure, all_axes = drawing.panels(rows, columns, 1.4 + 2.9 * rows)
    is_flat = {name: it[0].value is None for *_, lines in shown for name, it in lines.items()}
    names = sorted(is_flat, key=is_flat.__getitem__)[:_MOST_CURVES]
    looks = dict(zip(names, zip(cycle(_COLOURS), cycle("osD^v")), strict=False))
    for axes, (scenario, scale, lines) in zip(all_axes, shown, strict=False):
        _draw(axes, lines, looks)
        demand = "" if scale == 1 else f", demand \N{MULTIPLICATION SIGN} {scale:g}"
        axes.set(title=drawing.label(scenario, 28) + demand, xlabel=drawing.label(key))
    for axes in all_axes[::columns]:
        axes.set_ylabel("mean delay (s), with 95% interval")
    for axes in all_axes[len(shown) :]:
        axes.set_axis_off()
    keys = {line.get_gid(): line for axes in all_axes for line in axes.lines if line.get_gid()}
    is_cut = len(shown) < len(panels) or len(names) < len(is_flat)
    figure.legend(
        keys.values(),
        [drawing.label(names[int(index.rpartition("-")[2])]) for index in map(str, keys)],
        loc="outside lower center",
        ncols=3,
        title="The data file has more curves than fit here." if is_cut else None,
    )
    return figure


def _draw(
    axes: Axes, lines: Mapping[str, list[Point]], looks: Mapping[str, tuple[str, str]]
) -> None:
    values = dict.fromkeys(it.value for points in lines.values() for it in points)
    values.pop(None, None)
    is_numeric = all(type(it) in (int, float) and math.isfinite(it) for it in values)
    places = {value: value if is_numeric else place for place, value in enumerate(values)}
    for index, (name, (colour, marker)) in enumerate(looks.items()):
        points = lines.get(name, [])
        if not points or points[0].value is None:
            if points and points[0].delay_s is not None:
                axes.axhline(points[0].delay_s, color=colour, linestyle="--", gid=f"curve-{index}")
            continue
        points = sorted(points, key=lambda point: places[point.value])
        xs = [places[point.value] for point in points]
        delays_s = [math.nan if point.delay_s is None else point.delay_s for point in points]
        axes.plot(xs, delays_s, color=colour, marker=marker, gid=f"curve-{index}")
        for x, point in zip(xs, points, strict=True):
            if point.delay_s is None:
                above, cause = axes.get_xaxis_transform(), point.withheld
                axes.text(x, 0.98, cause, color=colour, transform=above, rotation=90, va="top")
            elif point.low_s is not None and point.high_s is not None:
                axes.vlines(x, point.low_s, point.high_s, color=colour, linewidth=1)
    if len(values) <= _MOST_TICKS or not is_numeric:
        labels = [drawing.label(value_words(it), 32) for it in values]
        is_crowded = sum(map(len, labels)) > _ROOM_LETTERS
        slant: dict[str, Any] = {"rotation": 20, "ha": "right"} if is_crowded else {}
        axes.set_xticks(list(places.values()), labels, **slant)
    axes.set_ylim(bottom=0, top=axes.get_ylim()[1] * 1.05)
    axes.grid(axis="y")
