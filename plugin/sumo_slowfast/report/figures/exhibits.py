"""The report's figures, each with the facts that its caption needs.

The numbers behind each figure, as CSV.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from json import JSONDecodeError
from typing import Any
from xml.etree.ElementTree import ParseError
from xml.sax import SAXException

from matplotlib.figure import Figure

from sumo_slowfast.audit import Switch, read_states
from sumo_slowfast.errors import InputError
from sumo_slowfast.files.tables import csv_text
from sumo_slowfast.report.figures import charts, timing
from sumo_slowfast.report.figures.charts import Curve
from sumo_slowfast.report.figures.drawing import address, as_svg, clock, styled
from sumo_slowfast.report.figures.streets import Street, Streets, changes, edge_map, lost_minutes
from sumo_slowfast.report.figures.timing import Reasons, Window, aspects, spans
from sumo_slowfast.report.focus import MOST_LINES, Focus
from sumo_slowfast.scoring.trips import read_edges
from sumo_slowfast.simulation.connection import SET_THROUGH_TRACI
from sumo_slowfast.simulation.options import SIGNALS_NAME
from sumo_slowfast.simulation.recording.replay import Diverged, Sighting, trajectories
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.runs import RunResult


def _delays_csv(results: Results, names: Collection[str], scales: Collection[float]) -> str:
    """A row for each seed, beside its entry's mean and change."""
    summary = {(row.controller, row.scale): row for row in results.summary}
    header = ("controller", "scale", "seed", "delay_s", "gridlock", "mean_delay_s")
    rows = []
    for run in results.runs:
        if run.controller in names and run.scale in scales:
            row = summary[run.controller, run.scale]
            change = row.delay_change
            own = (run.controller, run.scale, run.seed, run.delay_s, run.locked_up, row.delay_s)
            rows.append((*own, change.mean_pct, change.low_pct, change.high_pct))
    return csv_text((*header, "change_pct", "low_pct", "high_pct"), rows)


def _queues_csv(curves: Mapping[str, Curve]) -> str:
    """A row for each entry and time."""
    rows = (
        (name, round(time_s, 1), clock(time_s, seconds=True), round(vehicles, 2))
        for name, curve in curves.items()
        for time_s, vehicles in zip(*(each.tolist() for each in curve), strict=True)
    )
    return csv_text(("controller", "time_s", "clock", "standing_veh"), rows)


def _edges_csv(
    minutes: Mapping[str, Mapping[str, float]], names: Mapping[str, str], what: str
) -> str:
    """A row for each entry and edge."""
    rows = (
        (name, edge, names.get(edge, ""), round(value, 3))
        for name, values in minutes.items()
        for edge, value in values.items()
    )
    return csv_text(("controller", "edge", "street", what), rows)


def _time_space_csv(
    street: Street,
    window: Window,
    states: Mapping[str, Mapping[str, Sequence[Switch]]],
    paths: Mapping[str, Mapping[str, Sequence[Sighting]]],
) -> str:
    """A row for each aspect of a light, and for each sighting of a vehicle."""
    rows: list[Iterable[object]] = []
    for name, vehicles in paths.items():
        for line in street.stop_lines:
            rows += [
                (name, shown, line.light, from_s, to_s, round(line.position_m, 1))
                for from_s, to_s, shown in aspects(
                    states[name].get(line.light, ()), line.links, window
                )
            ]
        rows += [
            (name, "vehicle", vehicle, time_s, None, round(position_m, 1))
            for vehicle, path in vehicles.items()
            for time_s, position_m in path
        ]
    return csv_text(
        ("controller", "what", "id", "time_s", "until_s", "position_m"), map(tuple, rows)
    )


def _greens_csv(
    links: Iterable[int],
    window: Window,
    switches: Mapping[str, Sequence[Switch]],
    reasons: Mapping[str, Reasons],
) -> str:
    """A row for each time in which a link showed one aspect for one reason."""
    rows = (
        (name, link, shown, *piece)
        for link in sorted(links)
        for name, own in switches.items()
        for from_s, to_s, shown in aspects(own, [link], window)
        for piece in spans(reasons[name], (from_s, to_s))
    )
    return csv_text(("controller", "link", "aspect", "from_s", "to_s", "reason"), rows)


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
        data = _delays_csv(results, names, [focus.scale])
        found = {"delay": _exhibit(charts.delay_chart(focus), data, names)}
        if len(scales := results.settings.scales) > 1:
            finished = (row.controller for row in results.summary)
            names = list(dict.fromkeys([*focus.leading(MOST_LINES), *finished]))[:MOST_LINES]
            data = _delays_csv(results, names, scales)
            found["demand"] = _exhibit(charts.demand_chart(results, names), data, names)
        # People delete the bulky folders of the runs, and copies get cut short.
        with suppress(FileNotFoundError, ParseError, SAXException, JSONDecodeError):
            found |= _from_run_files(focus)
    return found


def _from_run_files(focus: Focus) -> dict[str, Exhibit]:
    results = focus.results
    lined = focus.paired(focus.leading(MOST_LINES))
    curves = charts.queue_curves(results, lined)
    queues = charts.queue_chart(curves), _queues_csv(curves)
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
    minutes = {name: lost_minutes(folder, runs) for name, runs in paired.items()}
    whole = [name for name, runs in paired.items() if not any(run.locked_up for run in runs)]
    signed = baseline in whole and len(whole) > 1
    if signed:
        minutes = {name: changes(minutes[name], minutes[baseline]) for name in whole[1:]}
    names = streets.names()
    extremes = {name: _by_road(changes, names) for name, changes in minutes.items() if signed}
    figure = edge_map(streets.shapes(), minutes, streets.signals(), signed=signed)
    data = _edges_csv(minutes, names, "change_veh_min" if signed else "lost_veh_min")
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
    data = _time_space_csv(street, window, states, paths)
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
    data = _greens_csv(movements, window, switches, reasons)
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
