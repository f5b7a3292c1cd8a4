"""Do the running controllers fall into the regimes that the theory maps?"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from matplotlib.figure import Figure

from sumo_slowfast.paper import maps
from sumo_slowfast.paper.claims.lab import LIFTED, WARM_UP_S, Lab
from sumo_slowfast.paper.figures import new_figure
from sumo_slowfast.report.figures.regimes import (
    REGIME_COLOURS,
    draw_regime_map,
    regime_map,
    regime_patches,
)
from sumo_slowfast.scenarios.generated import ARRIVALS
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.runs import RunResult
from sumo_slowfast.theory import Strategy
from sumo_slowfast.theory.methods import METHODS
from sumo_slowfast.theory.plan import regime_of

CONTROLLERS = ("one-phase", "two-phase")
POINTS = [
    (u1, u2)
    for u1, u2 in product((0.1, 0.28, 0.46, 0.64), (0.06, 0.22, 0.38, 0.54))
    if u1 + u2 < 0.8
]
"""Utilisations. None lies on the diagonal, which is a boundary at K = 1."""


class Point(NamedTuple):
    """The regime of one controller at one pair of utilisations."""

    net: str
    k: float
    controller: str
    arrivals: str
    u1: float
    u2: float
    theory_regime: int | None
    regime: int | None
    seeds: int
    seeds_as_in_theory: int


def measure(lab: Lab) -> list[Point]:
    """A row for each junction, kind of arrivals, pair of utilisations and controller."""
    controllers = [f"{name}:textbook=true:{LIFTED}" for name in CONTROLLERS]
    rows = []
    for site, arrivals, (u1, u2) in product(lab.sites.values(), ARRIVALS, POINTS):
        flows_vph = 3600 * u1 * site.discharges_vps[0], 3600 * u2 * site.discharges_vps[1]
        with lab.study(site.grid(flows_vph, arrivals), controllers) as results:
            for name, controller in zip(CONTROLLERS, controllers, strict=True):
                plan = METHODS[name](site.junction(flows_vph))
                expected = plan.regime if plan else None
                found = [_regime(results, it, lab.duration_s) for it in results.runs_of(controller)]
                case = site.net, site.k, name, arrivals, u1, u2
                usual = Counter(found).most_common(1)[0][0]
                rows.append(Point(*case, expected, usual, len(found), found.count(expected)))
    return rows


def _regime(results: Results, run: RunResult, until_s: float) -> int | None:
    """Find a run's regime from the strategy that the controller chose most often on each road."""
    chosen: list[Counter[Strategy]] = [Counter(), Counter()]
    for time_s, _, stage, reason in results.decisions(run):
        if WARM_UP_S <= time_s < until_s and reason in list(Strategy):
            chosen[stage][Strategy(reason)] += 1
    return regime_of([each.most_common(1)[0][0] if each else Strategy.NO_GREEN for each in chosen])


def draw(rows: Sequence[Point]) -> Figure:
    """The analytic maps, each with a dot for what ran."""
    figure = new_figure("Regimes: the theory's map, and dots for the running controllers", 13, 7.6)
    by_panel = defaultdict(list)
    for row in rows:
        by_panel[row.controller, row.k, row.arrivals].append(row)
    panels = figure.subplots(len(CONTROLLERS), len(by_panel) // len(CONTROLLERS))
    for axes, (controller, k, arrivals) in zip(panels.flat, sorted(by_panel), strict=True):
        own = by_panel[controller, k, arrivals]
        draw_regime_map(axes, controller, k, regime_map(controller, k, maps.COLUMNS))
        colours = ["white" if it.regime is None else REGIME_COLOURS[it.regime] for it in own]
        places = [it.u1 for it in own], [it.u2 for it in own]
        axes.scatter(*places, s=130, c=colours, edgecolors="white", linewidths=1.5, zorder=3)
        agree, runs = sum(it.seeds_as_in_theory for it in own), sum(it.seeds for it in own)
        axes.text(0.97, 0.97, f"{agree} of {runs} runs\nas in theory", ha="right", va="top")
        axes.set(title=f"{controller}, K = {k:.1f}, {arrivals}", xlabel="u1", ylabel="u2")
    figure.legend(handles=regime_patches(), loc="outside lower center", ncols=5, frameon=False)
    return figure
