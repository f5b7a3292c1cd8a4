"""Slower is faster, light by light: where each lies in the theory, and the greens it extended."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, pairwise
from math import inf, nan
from pathlib import Path
from typing import NamedTuple

from sumo_slowfast.audit.record import History, read_states
from sumo_slowfast.network.names import junction_name
from sumo_slowfast.scoring.decisions import read_decisions
from sumo_slowfast.scoring.movements import load_movements
from sumo_slowfast.scoring.saturation import lane_groups
from sumo_slowfast.signals.model.phases import greens
from sumo_slowfast.simulation.options import DECISIONS_NAME, SIGNALS_NAME
from sumo_slowfast.simulation.survey.junctions import CROSSING, Site
from sumo_slowfast.theory import Strategy
from sumo_slowfast.theory.methods import METHODS, junction_at
from sumo_slowfast.theory.plan import regime_of
from sumo_slowfast.traffic.driving import SATURATION_FLOW_VPH


class Green(NamedTuple):
    """One showing of a stage."""

    stage: str
    links: frozenset[int]
    extra_s: float
    """For how long it was held after its queue had cleared. NaN where the run does not tell."""
    saved_veh_s: float
    """The delay that the controller's goal expected this to save."""


class Placed(NamedTuple):
    """A light as two roads: its busiest stage, and all its other stages together."""

    light: str
    junction: str
    stages: int
    u1: float
    u2: float
    k: float
    theory_regime: int | None
    regime: int | None
    """As it ran. A road counts as extended if most of its greens were."""
    greens: int
    extended: int
    extra_s: float
    expected_saving_veh_s: float


def place_lights(folder: Path, method: str, from_s: float) -> Iterator[Placed]:
    """Yield the lights of a run at which vehicles used two stages or more."""
    if not ((movements := load_movements(folder)) and (folder / DECISIONS_NAME).is_file()):
        return
    flows_vph: dict[str, list[tuple[Site, float]]] = defaultdict(list)
    for site, tally in zip(movements.sites, movements.tallies, strict=True):
        if tally.vehicles and site.direction != CROSSING and not site.has_free_lane:
            flows_vph[site.light].append((site, 3600 * tally.vehicles / movements.demand_s))
    decisions = defaultdict(list)
    for row in read_decisions(folder):
        decisions[row["light"]].append(row)
    for light, switches in read_states(folder / SIGNALS_NAME).items():
        shown = list(_greens(decisions[light], History(switches, inf), from_s))
        if len(loads := _loads(shown, flows_vph[light])) < 2:
            continue
        (main, flow1_vph, u1), *others = loads
        flow2_vph, u2 = sum(it[1] for it in others), sum(it[2] for it in others)
        k = (flow1_vph / u1) / (flow2_vph / u2)
        plan = METHODS[method](junction_at(k, u1, u2)) if u1 + u2 < 1 else None
        roads = [[it for it in shown if (it.stage == main) == first] for first in (True, False)]
        regime = regime_of([_usual_strategy(road) for road in roads])
        name = junction_name((site.street for site, _ in flows_vph[light]), light)
        *_, extras_s, savings_veh_s = zip(*shown, strict=True)
        totals = len(shown), sum(map(bool, extras_s)), sum(extras_s), sum(savings_veh_s)
        yield Placed(light, name, len(loads), u1, u2, k, plan and plan.regime, regime, *totals)


def _greens(rows: Sequence[Mapping[str, str]], states: History, from_s: float) -> Iterator[Green]:
    """Yield the greens that ended after this time."""
    for showing, after in pairwise(list(it) for _, it in groupby(rows, lambda row: row["stage"])):
        times_s = [float(row["time_s"]) for row in (*showing, after[0])]
        spans = zip(showing, pairwise(times_s), strict=True)
        extras = [(row, end - start) for row, (start, end) in spans if row["reason"] == "extend"]
        if times_s[-1] > from_s and (seen := list(states.spans(times_s[0], times_s[-1]))):
            extra_s = sum(it for _, it in extras)
            saved_veh_s = sum(float(row.get("saved_veh_s", nan) or 0) for row, _ in extras)
            if showing[0]["reason"] == "extend":  # The textbook names a whole green in advance.
                extra_s = saved_veh_s = nan
            yield Green(showing[0]["stage"], greens(seen[-1][0].state), extra_s, saved_veh_s)


def _loads(
    shown: Sequence[Green], flows_vph: Sequence[tuple[Site, float]]
) -> list[tuple[str, float, float]]:
    """List the stages from the busiest, each with its flow and its highest lane group's ratio.

    A movement counts in the busiest stage that serves it, and in none if all of them do.
    """
    sites, loads = [site for site, _ in flows_vph], []
    served: dict[str, set[int]] = defaultdict(set)
    for stage, links in dict.fromkeys((green.stage, green.links) for green in shown):
        served[stage] |= {k for k, site in enumerate(sites) if links.intersection(site.links)}
    left = {k for k in range(len(sites)) if not all(k in each for each in served.values())}
    for stage in sorted(served, key=lambda it: -sum(flows_vph[k][1] for k in served[it])):
        own, left = served[stage] & left, left - served[stage]
        groups = [
            (sum(flows_vph[k][1] for k in group), len({it for k in group for it in sites[k].lanes}))
            for group in lane_groups(sites, own)
        ]
        if groups:
            ratio = max(vph / lanes for vph, lanes in groups) / SATURATION_FLOW_VPH
            loads.append((stage, sum(vph for vph, _ in groups), ratio))
    return loads


def _usual_strategy(road: Sequence[Green]) -> Strategy:
    extended = sum(bool(green.extra_s) for green in road)
    return Strategy.EXTEND if 2 * extended > len(road) else Strategy.CLEAR
