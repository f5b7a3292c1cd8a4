"""Does a price on stops trade delay for fewer of them, and make green waves on `barcelona`?"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise, product
from math import dist
from statistics import fmean
from typing import Any, NamedTuple

import numpy as np
from matplotlib.figure import Figure

from sumo_slowfast.paper.claims.lab import TEXTBOOK, WARM_UP_S, Estimate, Lab, estimate
from sumo_slowfast.paper.figures import BLUE, ORANGE, new_figure
from sumo_slowfast.scenarios.generated import ARRIVALS
from sumo_slowfast.scenarios.grid.spec import PRESETS, Grid
from sumo_slowfast.scenarios.grid.streets import lay_out
from sumo_slowfast.traffic import Floats

GRID = PRESETS["barcelona"]
PRICE_FACTORS = (0, 1, 3, 10)
MODES = {"textbook": f"stop-price:{TEXTBOOK}", "defaults": "stop-price"}
REFERENCE = "horizon"
"""A controller that is known to make waves, as a yardstick."""
_PULL_AWAY_S = 2.0


class Outcome(NamedTuple):
    """The scores at one stop price, or those of the reference, which has no price."""

    arrivals: str
    mode: str
    price_factor: float | None
    delay_s: Estimate
    stops: Estimate
    wave_index: Estimate


def measure(lab: Lab) -> list[Outcome]:
    """A row for each kind of arrivals, mode and price, and one for the reference."""
    controllers: dict[str, tuple[str, float | None]] = {
        f"{text}:price_factor={factor}": (mode, factor)
        for (mode, text), factor in product(MODES.items(), PRICE_FACTORS)
    }
    controllers[REFERENCE] = (REFERENCE, None)
    rows = []
    for arrivals in ARRIVALS:
        with lab.study(replace(GRID, arrivals=arrivals), list(controllers)) as results:
            for controller, case in controllers.items():
                runs = results.runs_of(controller)
                waves = [wave_index(GRID, results.decisions(run), lab.duration_s) for run in runs]
                delay_s = estimate([run.delay_s for run in runs])
                stops = estimate([run.stops for run in runs])
                rows.append(Outcome(arrivals, *case, delay_s, stops, estimate(waves)))
    return rows


def wave_index(grid: Grid, decisions: Iterable[tuple[float, str, int, str]], end_s: int) -> float:
    """How each light's stage correlates with that of the light before it, a travel time earlier.

    1 is a perfect green wave on every street, and 0 is lights that ignore each other.
    """
    stages: dict[str, Floats] = defaultdict(lambda: np.zeros(end_s))
    for time_s, light, stage, _ in decisions:
        stages[light][round(time_s) :] = stage
    correlations = []
    for street in lay_out(grid).streets:
        for before, after in pairwise(street.nodes[1:-1]):
            apart_m = dist((before.x_m, before.y_m), (after.x_m, after.y_m))
            begin, lag = round(WARM_UP_S), round(apart_m / grid.speed_mps + _PULL_AWAY_S)
            sent, met = stages[before.id][begin:-lag], stages[after.id][begin + lag :]
            correlations.append(np.corrcoef(sent, met)[0, 1] if sent.std() and met.std() else 0.0)
    return fmean(correlations)


def draw(rows: Sequence[Outcome]) -> Figure:
    """Stops against delay in each mode, and the waves against the price."""
    figure = new_figure("A rising stop price on barcelona, with 95% intervals", 13, 4.6)
    *trades, waves = figure.subplots(1, len(MODES) + 1)
    places = range(len(PRICE_FACTORS))
    for arrivals, colour in zip(ARRIVALS, (BLUE, ORANGE), strict=True):
        alike = [row for row in rows if row.arrivals == arrivals]
        for trade, mode, style in zip(trades, MODES, ("o-", "s--"), strict=True):
            own = [row for row in alike if row.mode == mode]
            delays_s, stops = [it.delay_s.mean for it in own], [it.stops.mean for it in own]
            indices = [it.wave_index.mean for it in own]
            look: dict[str, Any] = {"fmt": style, "color": colour, "elinewidth": 0.6}
            bars = [it.stops.margin for it in own], [it.delay_s.margin for it in own]
            trade.errorbar(delays_s, stops, *bars, label=f"{arrivals} arrivals", **look)
            for factor, *point in zip(PRICE_FACTORS, delays_s, stops, strict=True):
                trade.annotate(str(factor), tuple(point), (4, 4), textcoords="offset points")
            trade.set(xlabel="delay (s)", ylabel="stops a vehicle")
            trade.set_title(f"{mode}, marked with the price factor")
            label = f"{mode}, {arrivals}"
            margins = [it.wave_index.margin for it in own]
            waves.errorbar(places, indices, margins, label=label, **look)
        (reference,) = (row for row in alike if row.mode == REFERENCE)
        label = f"{REFERENCE}, {arrivals}"
        waves.axhline(reference.wave_index.mean, color=colour, linestyle=":", label=label)
    waves.set(xlabel="price factor", ylabel="wave index", title="0: no wave; 1: a perfect one")
    waves.set_xticks(places, map(str, PRICE_FACTORS))
    waves.set_ylim(top=1)
    trades[0].legend()
    waves.legend(ncols=2, fontsize="small", loc="upper center")
    return figure
