"""Draw the report's figures, each with its data as CSV and the facts that its caption needs."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from matplotlib.figure import Figure

from sumo_slowfast.audit import Switch, read_states
from sumo_slowfast.errors import InputError
from sumo_slowfast.files.tables import csv_text
from sumo_slowfast.report.extensions import Placed, place_lights
from sumo_slowfast.report.figures import charts, regimes, timing
from sumo_slowfast.report.figures.drawing import address, as_svg, styled
from sumo_slowfast.report.figures.streets import Street, Streets, changes, edge_map, lost_minutes
from sumo_slowfast.report.figures.timing import PROGRAM, Reasons, Window, aspects, spans
from sumo_slowfast.report.focus import LOST_FILES, Focus
from sumo_slowfast.report.wording import clock, units
from sumo_slowfast.scoring.trips import read_edges
from sumo_slowfast.simulation.connection import SET_THROUGH_TRACI
from sumo_slowfast.simulation.options import SIGNALS_NAME
from sumo_slowfast.simulation.recording.replay import Diverged, trajectories
from sumo_slowfast.study.analysis.caveats import gate_of
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.runs import RunResult
from sumo_slowfast.theory.methods import MAPPED_METHODS

_Paired = Mapping[str, list[RunResult]]
_Switches = dict[str, list[Switch]]
_NOTHING_MINUTES = 0.05  # A road whose change is smaller has neither won nor lost.


class Exhibit:
    """A figure of some entries, the numbers behind it, and the facts that its caption needs."""

    def __init__(self, figure: Figure | None, csv: str, names: Iterable[str], **facts: Any) -> None:
        self.svg = as_svg(figure) if figure else None
        self.image = address(self.svg) if self.svg else None
        self.csv, self.controllers, self.facts = csv, list(names), facts


def exhibits(focus: Focus) -> dict[str, Exhibit]:
    """Return the figures by name, without those that do not apply or whose files are lost."""
    results = focus.results
    with styled():
        names = focus.ranked()[: charts.MOST_BARS]
        data = _delays_csv(results, names, [focus.scale])
        found = {"delay": Exhibit(charts.delay_chart(focus, names), data, names)}
        if len(scales := results.settings.scales) > 1:
            finished = (row.controller for row in results.summary)
            names = list(dict.fromkeys([*focus.distinct(), *finished]))[: charts.MOST_LINES]
            data = _delays_csv(results, names, scales)
            found["demand"] = Exhibit(charts.demand_chart(results, names), data, names)
        with suppress(*LOST_FILES):
            found |= _from_run_files(focus)
    return found


def _delays_csv(results: Results, names: Sequence[str], scales: Sequence[float]) -> str:
    """Return a row for each seed, beside its entry's mean and change."""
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


def _from_run_files(focus: Focus) -> dict[str, Exhibit]:
    results = focus.results
    hidden = [it.controller for it in focus.rivals if it.withheld("queue_veh") and not it.locked_up]
    names = [name for name in focus.distinct() if name not in hidden]
    found = {"queues": _queues(results, focus.paired(names[: charts.MOST_LINES]))}
    paired = focus.paired(focus.on_one_network(focus.featured()))
    runs = {name: own[0] for name, own in paired.items()}
    first = next(iter(runs.values()))
    edges = read_edges(results.folder / first.dir)
    streets = Streets(results.net_file_of(first).resolve(strict=True), first.left_alone)
    found["map"] = _map(focus, streets, paired)
    if street := streets.busiest({edge: vehicles for edge, (_, vehicles) in edges.items()}):
        window = focus.window_s(list(runs.values()))
        states = {name: _states(results, run, street) for name, run in runs.items()}
        found["street"] = _time_space(results, street, window, runs, states)
        light = _slowest_light(street, edges, first)
        switches = {name: own[light] for name, own in states.items()}
        reasons = {name: _reasons(results, runs[name], light, switches[name]) for name in runs}
        found["greens"] = _greens(streets, light, window, switches, reasons)
    return found | _regimes(focus)


def _regimes(focus: Focus) -> dict[str, Exhibit]:
    """Place the lights of the best entries that run one of the paper's methods, in one seed."""
    results = focus.results
    methods = {name: results.entry(name).controller for name in focus.distinct()}
    names = [name for name in methods if methods[name] in MAPPED_METHODS][: len(MAPPED_METHODS)]
    paired, lights = focus.paired(names) if names else {}, {}
    for name, (run, *_) in paired.items():
        from_s = run.begin_s + results.settings.warm_up_s
        if placed := list(place_lights(results.folder / run.dir, methods[name], from_s)):
            lights[name] = placed
    if not lights:
        return {}
    rows = ((name, *light) for name, own in lights.items() for light in own)
    data = csv_text(("controller", *Placed._fields), rows)
    figure = regimes.lights_on_maps(lights, methods)
    return {"regimes": Exhibit(figure, data, lights, lights=lights, seed=_seeds(paired)[0])}


def _seeds(paired: _Paired) -> list[int]:
    return [run.seed for run in next(iter(paired.values()))]


def _states(results: Results, run: RunResult, street: Street) -> _Switches:
    states = read_states(results.folder / run.dir / SIGNALS_NAME)
    return {line.light: states.get(line.light, []) for line in street.stop_lines}


def _queues(results: Results, paired: _Paired) -> Exhibit:
    curves = charts.queue_curves(results, paired)
    rows = (
        (name, round(time_s, 1), clock(time_s, seconds=True), round(vehicles, 2))
        for name, curve in curves.items()
        for time_s, vehicles in zip(*(each.tolist() for each in curve), strict=True)
    )
    data = csv_text(("controller", "time_s", "clock", "standing_veh"), rows)
    return Exhibit(charts.queue_chart(curves), data, paired, seeds=_seeds(paired))


def _map(focus: Focus, streets: Streets, paired: _Paired) -> Exhibit:
    """Map the time lost, less the baseline's where a gain may be claimed."""
    results, baseline = focus.results, focus.results.settings.baseline
    minutes = {name: lost_minutes(results.folder, runs) for name, runs in paired.items()}
    refused = [row.controller for row in focus.rows if gate_of(results, row).objections]
    whole = [name for name in paired if name not in refused]
    if signed := baseline in whole and len(whole) > 1:
        minutes = {name: changes(minutes[name], minutes[baseline]) for name in whole[1:]}
    names = streets.names(with_ids=not results.scenario.corridor)
    extremes = {name: _by_road(changes, names) for name, changes in minutes.items() if signed}
    figure = edge_map(
        streets.shapes(), minutes, streets.signals(), signed=signed, unit=units(results)
    )
    rows = (
        (name, edge, names.get(edge, ""), round(value, 3))
        for name, values in minutes.items()
        for edge, value in values.items()
    )
    column = "change_veh_min" if signed else "lost_veh_min"
    data = csv_text(("controller", "edge", "street", column), rows)
    return Exhibit(figure, data, minutes, seeds=_seeds(paired), extremes=extremes)


def _by_road(
    changes: Mapping[str, float], names: Mapping[str, str]
) -> dict[str, list[tuple[str, float]]]:
    """List the roads on which time was won, and those on which it was lost, largest first."""
    totals: dict[str, float] = defaultdict(float)
    for edge, minutes in changes.items():
        totals[names.get(edge, f"edge {edge}")] += minutes
    ranked = sorted(totals.items(), key=lambda item: -abs(item[1]))
    return {
        "won": [item for item in ranked if item[1] < -_NOTHING_MINUTES],
        "lost": [item for item in ranked if item[1] > _NOTHING_MINUTES],
    }


def _time_space(
    results: Results,
    street: Street,
    window: Window,
    runs: Mapping[str, RunResult],
    states: Mapping[str, _Switches],
) -> Exhibit:
    """Replay the runs. The data has a row for each aspect, and for each sighting of a vehicle."""
    paths, missing = {}, {}
    for name, run in runs.items():
        try:
            paths[name] = trajectories(results.folder / run.dir, run.seed, street.starts_m, *window)
        except (Diverged, InputError) as error:
            missing[name] = str(error)
    rows: list[Iterable[object]] = []
    for name, vehicles in paths.items():
        rows += [
            (name, shown, line.light, from_s, to_s, round(line.position_m, 1))
            for line in street.stop_lines
            for from_s, to_s, shown in aspects(states[name][line.light], line.links, window)
        ]
        rows += [
            (name, "vehicle", vehicle, time_s, None, round(position_m, 1))
            for vehicle, path in vehicles.items()
            for time_s, position_m in path
        ]
    data = csv_text(("controller", "what", "id", "time_s", "until_s", "position_m"), rows)
    figure = timing.time_space(street, window, states, paths, units(results)) if paths else None
    seed = next(iter(runs.values())).seed
    return Exhibit(figure, data, paths, seed=seed, name=street.name, missing=missing)


def _slowest_light(street: Street, edges: Mapping[str, tuple[float, int]], run: RunResult) -> str:
    chosen = (line for line in street.stop_lines if line.light not in run.left_alone)
    lines = list(chosen) or street.stop_lines
    return max(lines, key=lambda line: edges.get(line.edge, (0.0, 0))).light


def _greens(
    streets: Streets, light: str, window: Window, switches: _Switches, reasons: dict[str, Reasons]
) -> Exhibit:
    """Draw a light's greens. The data has a row for each span of a link, aspect and reason."""
    movements = streets.movements(light)
    rows = (
        (name, link, shown, *piece)
        for link in sorted(movements)
        for name, own in switches.items()
        for from_s, to_s, shown in aspects(own, [link], window)
        for piece in spans(reasons[name], (from_s, to_s))
    )
    data = csv_text(("controller", "link", "aspect", "from_s", "to_s", "reason"), rows)
    figure = timing.greens(movements, window, switches, reasons)
    shown, name = timing.reasons_shown(reasons.values(), window), streets.junction(light)
    return Exhibit(figure, data, switches, light=light, name=name, reasons=shown)


def _reasons(results: Results, run: RunResult, light: str, switches: list[Switch]) -> Reasons:
    """List the controller's reasons, with `PROGRAM` before and after it ran the light."""
    decided = [
        (time_s, reason or "no reason given")
        for time_s, each, _, reason in results.decisions(run)
        if each == light
    ]
    last_s = decided[-1][0] if decided else 0.0
    own_s = [it.time_s for it in switches if it.time_s > last_s and it.program != SET_THROUGH_TRACI]
    return [(run.begin_s, PROGRAM), *decided, *((time_s, PROGRAM) for time_s in own_s[:1])]
