"""Signals over time: the time-space diagram of a street, and one light's greens."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby, pairwise
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path
from matplotlib.transforms import ScaledTranslation
from numpy.typing import NDArray

from sumo_slowfast.audit import Switch
from sumo_slowfast.report.figures import drawing
from sumo_slowfast.report.figures.drawing import GREY, INK, YELLOW, clock_axis, label, panels
from sumo_slowfast.report.figures.streets import Street
from sumo_slowfast.report.wording import METRIC, Units
from sumo_slowfast.signals.model.phases import aspect
from sumo_slowfast.simulation.recording.replay import Sighting

Window = tuple[float, float]
Reasons = Sequence[tuple[float, str]]
"""A controller's reasons, each of which holds from its time until the next."""

PROGRAM, OTHER = "program", "other"
_MOST_GROUPS = 16
# The colour and the line width in points.
_ASPECTS = {
    "green": (drawing.GREEN, 1.6),
    "yellow": (drawing.ORANGE, 3.0),
    "red": (drawing.VERMILION, 4.6),
}
_REASON_FILLS = (
    ("#5fc4a3", ""),
    (drawing.SKY, "////"),
    ("#e2a9c9", "++++"),
    (drawing.ORANGE, "xxxx"),
    ("#b9a6e0", "\\\\\\\\"),
    ("#eb8f4d", "||||"),
    ("white", "----"),
)
_PROGRAM_FILL = (drawing.PALE, "")
_OUT_OF_SIGHT_S = 20.0
_MOST_POINTS = 30_000


class Span(NamedTuple):
    """A time throughout which one aspect or one reason held."""

    from_s: float
    to_s: float
    what: str


def aspects(switches: Sequence[Switch], links: Sequence[int], window: Window) -> list[Span]:
    """List what these links showed within the window: green if any of them did."""
    return list(spans([(each.time_s, aspect(each.state, links)) for each in switches], window))


def spans(changes: Reasons, window: Window) -> Iterator[Span]:
    """Turn the times at which something changed into spans, cut to the window."""
    starts = [next(same) for _, same in groupby(changes, key=lambda change: change[1])]
    for (from_s, what), (to_s, _) in pairwise([*starts, (window[1], "")]):
        if (start_s := max(from_s, window[0])) < (end_s := min(to_s, window[1])):
            yield Span(start_s, end_s, what)


def time_space(
    street: Street,
    window: Window,
    states: Mapping[str, Mapping[str, Sequence[Switch]]],
    paths: Mapping[str, Mapping[str, Sequence[Sighting]]],
    unit: Units = METRIC,
) -> Figure:
    """Draw a panel for each entry in `paths`, with its vehicles over its signals."""
    height_in = float(np.clip(1.6 + 0.3 * len(street.stop_lines), 2.2, 3.4))
    figure, all_axes = panels(len(paths), 1, 0.7 + height_in * len(paths), sharex=True)
    positions_m = [line.position_m for line in street.stop_lines]
    in_units: Any = (lambda m: m * unit.per_m, lambda shown: shown / unit.per_m)
    for axes, (name, vehicles) in zip(all_axes, paths.items(), strict=True):
        for line in street.stop_lines:
            periods = aspects(states[name].get(line.light, ()), line.links, window)
            _signal_bars(axes, line.position_m, periods)
        every = 1 + sum(map(len, vehicles.values())) // _MOST_POINTS
        axes.plot(*_lines(list(vehicles.values())[::every]).T, color=INK, linewidth=0.45, alpha=0.8)
        axes.set(xlim=window, ylim=street.frame_m, yticks=[])
        axes.secondary_yaxis("left", in_units).set_ylabel(f"Along the street ({unit.length})")
        axes.set_title(label(name, 64) + (f" (one vehicle in {every})" if every > 1 else ""))
        lights = axes.secondary_yaxis("right")
        lights.set_ticks(positions_m, _light_names(street))
    clock_axis(all_axes[-1])
    keys = [
        all_axes[0].plot([], [], color=colour, linewidth=width_pt, solid_capstyle="butt")[0]
        for colour, width_pt in (*_ASPECTS.values(), (INK, 0.7))
    ]
    figure.legend(keys, [*_ASPECTS, "a vehicle"], loc="outside upper right", ncols=len(keys))
    return figure


def reasons_shown(reasons: Iterable[Reasons], window: Window) -> list[str]:
    """List the reasons that held longest, which get a fill of their own."""
    held_s: dict[str, float] = defaultdict(float)
    for each in reasons:
        for from_s, to_s, reason in spans(each, window):
            held_s[reason] += to_s - from_s
    held_s.pop(PROGRAM, None)
    return sorted(held_s, key=lambda reason: -held_s[reason])[: len(_REASON_FILLS) - 1]


def greens(
    movements: Mapping[int, Sequence[tuple[str, str]]],
    window: Window,
    switches: Mapping[str, Sequence[Switch]],
    reasons: Mapping[str, Reasons],
) -> Figure:
    """Draw a panel for each entry, with a row for each group of links that switch together."""
    groups = defaultdict(list)
    for link in sorted(movements):
        groups[*(tuple(aspects(each, [link], window)) for each in switches.values())].append(link)
    rows = sorted(groups.items(), key=lambda group: -len(group[1]))[:_MOST_GROUPS]
    rows.sort(key=lambda group: group[1])
    fills = dict(zip(reasons_shown(reasons.values(), window), _REASON_FILLS, strict=False))
    fills |= {PROGRAM: _PROGRAM_FILL, OTHER: _REASON_FILLS[-1]}
    height_in = 0.9 + len(switches) * (0.45 + 0.36 * len(rows))
    figure, all_axes = panels(len(switches), 1, height_in, sharex=True)
    if len(groups) > len(rows):
        figure.supylabel(f"The {len(rows)} largest of {len(groups)} groups", size="medium")
    used: set[str] = set()
    for index, (axes, name) in enumerate(zip(all_axes, switches, strict=True)):
        why = [(time_s, reason if reason in fills else OTHER) for time_s, reason in reasons[name]]
        for place, (periods, _) in enumerate(rows):
            used |= _green_row(axes, place, periods[index], why, fills)
        names = [_group_name([way for k in links for way in movements[k]]) for _, links in rows]
        axes.set_yticks(range(len(rows)), names, fontsize=8.5)
        axes.set(xlim=window, ylim=(len(rows) - 0.5, -0.7))
        axes.set_title(label(name, 80))
        axes.tick_params(axis="y", length=0)
    clock_axis(all_axes[-1])
    shown = {label(reason, 24): fill for reason, fill in fills.items() if reason in used}
    keys = [Patch(facecolor=c, hatch=h, edgecolor=INK, linewidth=0) for c, h in shown.values()]
    keys.append(Patch(facecolor=YELLOW))
    figure.legend(keys, [*shown, "yellow"], loc="outside upper right", ncols=min(len(keys), 5))
    return figure


def _green_row(
    axes: Axes,
    place: int,
    periods: Sequence[Span],
    why: Reasons,
    fills: Mapping[str, tuple[str, str]],
) -> set[str]:
    """Draw one group's greens and yellows, and return the reasons that appear."""
    pieces, top, foot = defaultdict(list), place - 0.2, place + 0.25
    for from_s, to_s, shown in periods:
        if shown == "green":
            for start_s, end_s, reason in spans(why, (from_s, to_s)):
                pieces[reason].append(
                    Path([(start_s, top), (end_s, top), (end_s, foot), (start_s, foot)])
                )
    for from_s, to_s, shown in periods[1:-1]:  # The outer ones are cut short by the window.
        if shown == "green":
            middle_s, length = (from_s + to_s) / 2, f"{to_s - from_s:.0f}"
            axes.text(middle_s, place - 0.24, length, ha="center", size=7, in_layout=False)
    axes.axhline(place, color=GREY, linewidth=0.4, zorder=0)
    for reason, bars in pieces.items():  # One path, as a printed PDF has an image for each hatch.
        (colour, hatch), path = fills[reason], Path.make_compound_path(*bars)
        axes.add_patch(PathPatch(path, facecolor=colour, hatch=hatch, edgecolor=INK, linewidth=0))
    yellows = [(from_s, to_s - from_s) for from_s, to_s, shown in periods if shown == "yellow"]
    axes.broken_barh(yellows, (place - 0.1, 0.25), facecolor=YELLOW, edgecolor=GREY, linewidth=0.3)
    return set(pieces)


def _signal_bars(axes: Axes, position_m: float, periods: Sequence[Span]) -> None:
    """Draw a light's aspects just beyond its stop line, so that the first vehicle shows."""
    for shown, (colour, width_pt) in _ASPECTS.items():
        times_s = [t for *ends_s, what in periods if what == shown for t in (*ends_s, np.nan)]
        raised = axes.transData + ScaledTranslation(0, width_pt / 144, axes.figure.dpi_scale_trans)
        style: dict[str, Any] = {"color": colour, "linewidth": width_pt, "solid_capstyle": "butt"}
        axes.plot(times_s, [position_m] * len(times_s), transform=raised, **style)


def _lines(paths: Iterable[Sequence[Sighting]]) -> NDArray[np.float64]:
    """Join all paths into one line, broken between vehicles and across a detour off the street."""
    gap = (np.nan, np.nan)
    points = np.array([gap, *(point for path in paths for point in (*path, gap))])
    took_s, went_m = np.diff(points, axis=0).T
    return np.insert(points, 1 + np.flatnonzero((took_s > _OUT_OF_SIGHT_S) | (went_m < -1)), gap, 0)


def _light_names(street: Street) -> list[str]:
    """Name the lights, but leave out a name that would cover the one before."""
    names, named_m = [], -math.inf
    for line in street.stop_lines:
        has_room = line.position_m - named_m > (street.frame_m[1] - street.frame_m[0]) / 18
        named_m = line.position_m if has_room else named_m
        names.append(label(line.name or line.light, 24) if has_room else "")
    return names


def _group_name(movements: Sequence[tuple[str, str]]) -> str:
    roads = list(dict.fromkeys(label(road, 30) for road, _ in movements if road))
    turns = ", ".join(dict.fromkeys(turn for _, turn in movements if turn))
    more = f" and {len(roads) - 2} more" if len(roads) > 2 else ""
    return f"{', '.join(roads[:2])}{more}\n{turns}" if roads else turns
