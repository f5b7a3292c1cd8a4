"""Does `one-phase` starve the side road of `arterial`, which other rules serve?"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from statistics import fmean
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure

from sumo_slowfast.paper.claims.lab import ROADS, TEXTBOOK, Estimate, Lab, estimate, road_of
from sumo_slowfast.paper.figures import BLUE, ORANGE, new_figure
from sumo_slowfast.scenarios.generated import ARRIVALS
from sumo_slowfast.scenarios.grid.spec import PRESETS
from sumo_slowfast.scoring.trips import read_trips

CONTROLLERS = {
    **{name: f"{name}:{TEXTBOOK}" for name in ("one-phase", "queue", "two-phase")},
    "one-phase, defaults": "one-phase",
}
_TITLES = {"ew": "main road, three lanes", "ns": "side road, one lane"}


class RoadDelay(NamedTuple):
    """The delay on one road under one controller."""

    arrivals: str
    controller: str
    road: str
    delay_s: Estimate


def measure(lab: Lab) -> list[RoadDelay]:
    """A row for each kind of arrivals, controller and road, at the bundled demand."""
    rows = []
    for arrivals in ARRIVALS:
        grid = replace(PRESETS["arterial"], arrivals=arrivals)
        with lab.study(grid, list(CONTROLLERS.values())) as results:
            for (label, controller), road in product(CONTROLLERS.items(), ROADS):
                delays_s = [
                    fmean(
                        trip.delay_s
                        for trip in read_trips(results.folder / run.dir, run.end_s)[0]
                        if road_of(trip.vehicle) == road
                    )
                    for run in results.runs_of(controller)
                ]
                rows.append(RoadDelay(arrivals, label, road, estimate(delays_s)))
    return rows


def draw(rows: Sequence[RoadDelay]) -> Figure:
    """A panel for each road."""
    figure = new_figure("Mean delay on arterial (K = 3), with 95% intervals", 11, 3.6)
    panels, places = figure.subplots(1, 2, sharey=True), np.arange(len(CONTROLLERS))
    for axes, road in zip(panels, ROADS, strict=True):
        for arrivals, shift, colour in zip(ARRIVALS, (-0.2, 0.2), (BLUE, ORANGE), strict=True):
            own = [row for row in rows if (row.road, row.arrivals) == (road, arrivals)]
            delays_s, bars_s = [it.delay_s.mean for it in own], [it.delay_s.margin for it in own]
            label = f"{arrivals} arrivals"
            bars = axes.barh(places + shift, delays_s, 0.4, xerr=bars_s, color=colour, label=label)
            axes.bar_label(bars, fmt="%.0f", padding=3)
        axes.set(title=_TITLES[road], xlabel="delay (s)", xlim=(0, 1.08 * axes.get_xlim()[1]))
    panels[0].set_yticks(places, CONTROLLERS)
    panels[0].invert_yaxis()
    panels[1].legend(loc="center right")
    return figure
