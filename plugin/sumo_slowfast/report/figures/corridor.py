"""A corridor's map, and its time-space diagrams with green bands."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import Patch

from sumo_slowfast.audit import read_states
from sumo_slowfast.files.tables import csv_text
from sumo_slowfast.report.figures import drawing
from sumo_slowfast.report.figures.drawing import clock_axis, label, panels
from sumo_slowfast.report.figures.exhibits import Exhibit
from sumo_slowfast.report.figures.streets import BEHIND, Streets, scale_bar
from sumo_slowfast.report.figures.timing import Window, aspects
from sumo_slowfast.report.focus import Focus
from sumo_slowfast.report.wording import units
from sumo_slowfast.scenarios.corridor.record import Record, SiteRecord, StreetRecord
from sumo_slowfast.simulation.options import SIGNALS_NAME
from sumo_slowfast.study.analysis.corridor import main_street, measured, running_times_s
from sumo_slowfast.study.store.results import Results

_SHOWN_S = 360.0
_MOST_NAMED = 14
_AROUND_M = 200.0
_COLOURS = (drawing.BLUE, drawing.PURPLE)


def band(greens: Sequence[Sequence[Window]], times_s: Sequence[float]) -> list[Window]:
    """List when to pass the first signal so as to meet green at all, which are `times_s` along."""
    found = list(greens[0])
    for own, time_s in zip(greens[1:], times_s[1:], strict=True):
        later_s = time_s - times_s[0]
        cuts = ((max(a, c - later_s), min(b, d - later_s)) for a, b in found for c, d in own)
        found = [(from_s, to_s) for from_s, to_s in cuts if from_s < to_s]
    return found


def corridor_map(results: Results, record: Record) -> Exhibit:
    """Draw the roads, with the main street and the names of its cross streets."""
    roads, streets = Streets(results.net_file_of(results.runs[0])), main_street(record)
    shapes = roads.shapes()
    figure, (axes,) = panels(1, 1, 2.5)
    axes.add_collection(LineCollection(list(shapes.values()), colors=drawing.PALE))
    along = [shapes[edge] for it in streets for edge in it.edges if edge in shapes]
    axes.add_collection(LineCollection(along, colors=drawing.BLUE, linewidths=3))
    sites = _in_order(record, streets[0])
    points = np.array([shapes[it.movements[0].from_edge][-1] for it in sites])
    names = [_cross_street(it, streets[0]) for it in sites]
    axes.plot(*points.T, "o", color=drawing.INK, markerfacecolor="white")
    east_m, north_m = points[-1] - points[0]
    across_deg = 0.5 * (math.degrees(math.atan2(north_m, east_m)) % 180 - 90)
    style: dict[str, Any] = {
        "rotation": across_deg,
        "rotation_mode": "anchor",
        "va": "center",
        "bbox": BEHIND,
    }
    for name, point in list(zip(names, points, strict=True))[:: 1 + len(sites) // _MOST_NAMED]:
        aside = 9 * math.cos(math.radians(across_deg)), 12 * math.sin(math.radians(across_deg))
        axes.annotate(label(name, 24), point, aside, textcoords="offset points", **style)
    low, high = points.min(axis=0) - _AROUND_M, points.max(axis=0) + _AROUND_M
    axes.dataLim.set_points(np.array([low, high]))
    axes.set_aspect("equal", "datalim")
    axes.set_axis_off()
    scale_bar(axes, low[0], (low if across_deg > 0 else high)[1], max(high - low), units(results))
    rows = zip(names, *points.T.tolist(), strict=True)
    return Exhibit(figure, csv_text(("street", "x_m", "y_m"), rows), [])


def green_bands(focus: Focus, record: Record) -> Exhibit:
    """Draw each featured entry's through greens in both directions, as they ran in one seed."""
    results, streets = focus.results, main_street(record)
    paired = focus.paired(focus.on_one_network(focus.featured()))
    runs = {name: own[0] for name, own in paired.items()}
    from_s, _ = focus.window_s(list(runs.values()))
    sites = _in_order(record, streets[0])
    height_in = min(3.4, 1.9 + 0.17 * len(sites))
    figure, all_axes = panels(len(runs), 1, 0.7 + height_in * len(runs), sharex=True)
    rows, unit = [], units(results)
    for axes, (name, run) in zip(all_axes, runs.items(), strict=True):
        states = read_states(results.folder / run.dir / SIGNALS_NAME)
        found, shares = measured(results, run), []
        whole = run.begin_s + results.settings.warm_up_s, min(run.end_s, record.counted_until_s)
        for way, street in enumerate(streets):
            lines = [found[key].site for key in zip(street.sites, street.movements, strict=True)]
            shown = (aspects(states[it.light], it.links, (run.begin_s, run.end_s)) for it in lines)
            greens = [[it[:2] for it in own if it.what == "green"] for own in shown]
            times_s = list(running_times_s(street))
            places = [unit.per_m * it for it in _positions_m(street, streets[0])]
            _draw_direction(axes, way, greens, times_s, places, (from_s, from_s + _SHOWN_S))
            until_s = min(whole[1], run.end_s - times_s[-1])
            through = band([[(whole[0], until_s)], *greens], [0.0, *times_s])
            rows += [(name, street.direction, round(a, 1), round(b, 1)) for a, b in through]
            share = sum(b - a for a, b in through) / max(1, until_s - whole[0])
            shares.append(f"{street.direction} {share:.0%}")
        axes.set_title(f"{label(name, 56)}: through band {', '.join(shares)} of the time")
        axes.set(
            xlim=(from_s, min(from_s + _SHOWN_S, run.end_s)), ylabel=f"Distance ({unit.length})"
        )
        names = [label(_cross_street(it, streets[0]), 24) for it in sites]
        ticks = [unit.per_m * it for it in streets[0].distances_m]
        axes.secondary_yaxis("right").set_ticks(ticks, names)
    clock_axis(all_axes[-1])
    keys = {f"{it.direction} band": _COLOURS[way] for way, it in enumerate(streets)}
    patches = [Patch(color=it, alpha=0.5) for it in keys.values()] + [
        Patch(color=drawing.VERMILION)
    ]
    figure.legend(patches, [*keys, "yellow or red"], loc="outside upper right", ncols=3)
    data = csv_text(("controller", "direction", "from_s", "to_s"), rows)
    return Exhibit(figure, data, runs, seed=next(iter(runs.values())).seed)


def _draw_direction(
    axes: Axes,
    way: int,
    greens: Sequence[Sequence[Window]],
    times_s: Sequence[float],
    places: Sequence[float],
    window: Window,
) -> None:
    """Draw the reds, the bands between neighbours faintly, and the band through all strongly."""
    stretches = [(slice(k, k + 2), 0.18) for k in range(len(greens) - 1)] + [(slice(None), 0.55)]
    for part, alpha in stretches:
        later_s = [it - times_s[part][0] for it in times_s[part]]
        for from_s, to_s in band(greens[part], later_s):
            if from_s < window[1] and to_s + later_s[-1] > window[0]:
                first, last = ([time_s + it for it in later_s] for time_s in (from_s, to_s))
                axes.fill_betweenx(
                    places[part], first, last, color=_COLOURS[way], alpha=alpha, lw=0
                )
    thick = (places[-1] - places[0]) / (35 + 4 * len(places))
    for place, own in zip(places, greens, strict=True):
        ends = pairwise([(window[0], window[0]), *own, (window[1], window[1])])
        gaps = [(max(one[1], window[0]), min(other[0], window[1])) for one, other in ends]
        reds = [(from_s, to_s - from_s) for from_s, to_s in gaps if from_s < to_s]
        axes.broken_barh(
            reds, (place - 1.1 * thick, thick), color=drawing.VERMILION, lw=0, zorder=3
        )
        axes.axhline(place, color=drawing.GREY, linewidth=0.4)


def _positions_m(street: StreetRecord, first: StreetRecord) -> Iterator[float]:
    """Place a direction's stop lines on the axis of the first direction."""
    known: Mapping[str, float] = dict(zip(first.sites, first.distances_m, strict=True))
    pairs = list(zip(street.sites, street.distances_m, strict=True))
    end_m = next(known[site] + distance_m for site, distance_m in pairs if site in known)
    return (known.get(site, end_m - distance_m) for site, distance_m in pairs)


def _in_order(record: Record, street: StreetRecord) -> list[SiteRecord]:
    sites = {site.id: site for site in record.sites}
    return [sites[it] for it in street.sites]


def _cross_street(site: SiteRecord, street: StreetRecord) -> str:
    return next((it for it in site.streets if it != street.name), f"Site {site.id}")
