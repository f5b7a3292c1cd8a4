"""The report's figures, each with the facts that its caption needs."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from json import JSONDecodeError
from typing import Any
from xml.etree.ElementTree import ParseError
from xml.sax import SAXException

from matplotlib.figure import Figure

from sumo_slowfast.audit import Switch, read_states
from sumo_slowfast.errors import InputError
from sumo_slowfast.report.html import charts, figure_data, gains, timing
from sumo_slowfast.report.html.drawing import address, as_svg, styled
from sumo_slowfast.report.html.focus import MOST_LINES, Focus
from sumo_slowfast.report.html.streets import Street, Streets
from sumo_slowfast.scoring.trips import read_edges
from sumo_slowfast.simulation.connection import SET_THROUGH_TRACI
from sumo_slowfast.simulation.options import SIGNALS_NAME
from sumo_slowfast.simulation.replay import Diverged, trajectories
from sumo_slowfast.study.runs import RunResult

States = Mapping[str, Mapping[str, list[Switch]]]
"""By controller, then by light."""

_NOTHING_MINUTES = 0.05


@dataclass(frozen=True)
class Exhibit:
    """A figure, the numbers behind it, and what its caption needs."""

    svg: bytes | None
    csv: str
    controllers: list[str]
    facts: dict[str, Any]

    @property
    def image(self) -> str | None:
        return address(self.svg) if self.svg else None


def exhibits(focus: Focus) -> dict[str, Exhibit]:
    """By name. One that the study gives no ground for, or has lost the files of, is left out."""
    results = focus.results
    with styled():
        names = focus.ranked()[: charts.MOST_BARS]
        data = figure_data.delays(results, names, [focus.scale])
        found = {"delay": _exhibit(charts.delay_chart(focus), data, names)}
        if len(scales := results.settings.scales) > 1:
            finished = (row.controller for row in results.summary)
            names = list(dict.fromkeys([*focus.leading(MOST_LINES), *finished]))[:MOST_LINES]
            data = figure_data.delays(results, names, scales)
            found["demand"] = _exhibit(charts.demand_chart(results, names), data, names)
        # People delete the bulky folders of the runs, and copies get cut short.
        with suppress(FileNotFoundError, ParseError, SAXException, JSONDecodeError):
            found |= _from_run_files(focus)
    return found


def _from_run_files(focus: Focus) -> dict[str, Exhibit]:
    results = focus.results
    lined = focus.paired(focus.leading(MOST_LINES))
    curves = charts.queue_curves(results, lined)
    queues = charts.queue_chart(curves), figure_data.queues(curves)
    paired = focus.paired(focus.on_one_network(focus.featured()))
    firsts = {name: runs[0] for name, runs in paired.items()}
    first = next(iter(firsts.values()))
    edges = read_edges(results.folder / first.dir)
    vehicles = {edge: count for edge, (_, count) in edges.items()}
    streets = Streets(results.net_file_of(first).resolve(strict=True), first.left_alone)
    found = {
        "queues": _exhibit(*queues, lined, seeds=_seeds(lined)),
        "map": _map(focus, streets, paired),
    }
    if street := streets.busiest(vehicles):
        window = focus.window_s(list(firsts.values()))
        states = {name: _states(focus, run, street) for name, run in firsts.items()}
        light = _slowest_light(street, edges, first)
        found["street"] = _time_space(focus, street, window, firsts, states)
        found["greens"] = _greens(focus, streets, light, window, firsts, states)
    return found


def _exhibit(figure: Figure | None, csv: str, controllers: Iterable[str], **facts: Any) -> Exhibit:
    return Exhibit(as_svg(figure) if figure else None, csv, list(controllers), facts)


def _seeds(paired: Mapping[str, list[RunResult]]) -> list[int]:
    return [run.seed for run in next(iter(paired.values()))]


def _states(focus: Focus, run: RunResult, street: Street) -> dict[str, list[Switch]]:
    states = read_states(focus.results.folder / run.dir / SIGNALS_NAME)
    return {line.light: states.get(line.light, []) for line in street.stop_lines}


def _map(focus: Focus, streets: Streets, paired: Mapping[str, list[RunResult]]) -> Exhibit:
    """Against the baseline where that is fair: a run in gridlock stopped counting early."""
    folder, baseline = focus.results.folder, focus.results.settings.baseline
    minutes = {name: gains.lost_minutes(folder, runs) for name, runs in paired.items()}
    whole = [name for name, runs in paired.items() if not any(run.locked_up for run in runs)]
    signed = baseline in whole and len(whole) > 1
    if signed:
        minutes = {name: gains.changes(minutes[name], minutes[baseline]) for name in whole[1:]}
    names = streets.names()
    extremes = {name: _by_road(changes, names) for name, changes in minutes.items() if signed}
    figure = gains.edge_map(streets.shapes(), minutes, streets.signals(), signed=signed)
    data = figure_data.edges(minutes, names, "change_veh_min" if signed else "lost_veh_min")
    return _exhibit(figure, data, minutes, seeds=_seeds(paired), extremes=extremes)


def _by_road(
    changes: Mapping[str, float], names: Mapping[str, str]
) -> dict[str, list[tuple[str, float]]]:
    """The roads on which time was won, and those on which it was lost, each from the most."""
    totals: dict[str, float] = defaultdict(float)
    for edge, minutes in changes.items():
        totals[names.get(edge, f"edge {edge}")] += minutes
    ranked = sorted(totals.items(), key=lambda item: -abs(item[1]))
    return {
        "won": [item for item in ranked if item[1] < -_NOTHING_MINUTES],
        "lost": [item for item in ranked if item[1] > _NOTHING_MINUTES],
    }


def _time_space(
    focus: Focus,
    street: Street,
    window: timing.Window,
    runs: Mapping[str, RunResult],
    states: States,
) -> Exhibit:
    paths, missing = {}, {}
    for name, run in runs.items():
        folder = focus.results.folder / run.dir
        try:
            paths[name] = trajectories(folder, run.seed, street.starts_m, *window)
        except (Diverged, InputError) as error:
            missing[name] = str(error)
    figure = timing.time_space(street, window, states, paths) if paths else None
    seed = next(iter(runs.values())).seed
    data = figure_data.time_space(street, window, states, paths)
    return _exhibit(figure, data, paths, seed=seed, name=street.name, missing=missing)


def _slowest_light(street: Street, edges: Mapping[str, tuple[float, int]], run: RunResult) -> str:
    chosen = (line for line in street.stop_lines if line.light not in run.left_alone)
    lines = list(chosen) or street.stop_lines
    return max(lines, key=lambda line: edges.get(line.edge, (0.0, 0))).light


def _greens(
    focus: Focus,
    streets: Streets,
    light: str,
    window: timing.Window,
    runs: Mapping[str, RunResult],
    states: States,
) -> Exhibit:
    switches = {name: states[name][light] for name in runs}
    reasons = {name: _reasons(focus, run, light, switches[name]) for name, run in runs.items()}
    movements = streets.movements(light)
    figure = timing.greens(movements, window, switches, reasons)
    data = figure_data.greens(movements, window, switches, reasons)
    shown = timing.reasons_shown(reasons.values(), window)
    return _exhibit(figure, data, runs, light=light, name=streets.junction(light), reasons=shown)


def _reasons(focus: Focus, run: RunResult, light: str, switches: list[Switch]) -> timing.Reasons:
    """The controller's reasons, and before and after them the light's existing plan."""
    decided = [
        (time_s, reason or "no reason given")
        for time_s, each, _, reason in focus.results.decisions(run)
        if each == light
    ]
    last_s = decided[-1][0] if decided else 0.0
    own_s = [
        each.time_s
        for each in switches
        if each.time_s > last_s and each.program != SET_THROUGH_TRACI
    ]
    return [(run.begin_s, timing.PROGRAM), *decided, *((t, timing.PROGRAM) for t in own_s[:1])]
