"""The table that ends a comparison."""

import textwrap
from collections.abc import Callable, Iterator, Sequence

from sumo_slowfast.report.tables.text import Column, grid, printable
from sumo_slowfast.study.analysis.caveats import is_untuned, titled
from sumo_slowfast.study.analysis.curves import value_words
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.runs import UNCLEAR, Change, Summary

_NONE = "-"


def table(results: Results, width: int) -> str:
    """The results as plain text of at most `width` columns, names and ids permitting."""
    results = titled(results, keep_tuned=True)
    lines: list[str] = []
    for scale in results.settings.scales:
        if rows := [row for row in results.summary if row.scale == scale]:
            lines += [*wrapped(heading(results, scale), width), *_tables(rows, results, width), ""]
            if least := [line for it in _least(results, scale) for line in wrapped(it, width)]:
                lines += [*least, ""]
    if any("%~" in line for line in lines):
        lines += ["~ no clear difference: the 95% interval spans zero.", ""]
    for label, sentences in (
        ("Warning", results.warnings),
        ("Note", [*results.omissions, *results.notes]),
    ):
        for sentence in sentences:
            lines += wrapped(f"{label}: {sentence}", width)
    return "\n".join(lines)


def heading(results: Results, scale: float) -> str:
    """What a table of one scale shows."""
    settings = results.settings
    demand = "" if settings.scales == [1] else f" at {scale:g} times its demand"
    against = f", against {settings.baseline}" if len(settings.controllers) > 1 else ""
    return f"{results.scenario.name}{demand}: {seeds_words(settings.seeds)}{against}"


def seeds_words(seeds: Sequence[int]) -> str:
    return f"mean of seeds {seeds[0]} to {seeds[-1]}" if len(seeds) > 1 else f"seed {seeds[0]}"


def _least(results: Results, scale: float) -> Iterator[str]:
    """Where each swept controller has its least delay."""
    best: dict[str, Summary] = {}
    for row in sorted(results.summary, key=lambda row: row.delay_s):
        entry = results.entry(row.controller)
        if entry.swept and row.scale == scale and results.is_whole(row):
            best.setdefault(entry.series, row)
    for series, row in best.items():
        swept = results.entry(row.controller).swept
        values = ", ".join(f"{key}={value_words(value)}" for key, value in swept.items())
        yield f"The least delay of {series} was {row.delay_s:.1f} s, with {values}."


def _tables(rows: Sequence[Summary], results: Results, width: int) -> Iterator[str]:
    names = [printable(row.controller) for row in rows]
    groups = {
        "Controller": _delay(rows, results),
        "Per vehicle": _per_vehicle(rows),
        "Time and queue": _times(rows),
        "At the lights": _at_lights(rows),
        "The worst": _worst(rows),
        "Class delay": _classes(rows),
        "Safety, total": _safety(rows),
    }
    widest = max(len(title) for title, columns in groups.items() if columns)
    for title, columns in groups.items():
        if columns:
            yield from grid(title.ljust(widest), names, columns, width)


def _delay(rows: Sequence[Summary], results: Results) -> list[Column]:
    columns = [
        _column("arrived/due", rows, lambda row: f"{row.arrived:.0f}/{row.vehicles:.0f}"),
        _column("delay s", rows, lambda row: f"{row.delay_s:.1f}"),
    ]
    changes = [row.delay_change for row in rows]
    if any(change.mean_pct is not None for change in changes):
        columns.append(Column("change", [percent(change.mean_pct) for change in changes]))
    if any(change.low_pct is not None for change in changes):
        columns.append(Column("95% interval", [interval(change) for change in changes]))
    verdicts = [
        "runs the existing plan"
        if is_untuned(results, row.controller) and row.delay_change.mean == 0
        else verdict_words(row, results)
        for row in rows
    ]
    return [*columns, Column("", verdicts, words=True)]


def verdict_words(row: Summary, results: Results) -> str:
    compared = len(results.settings.controllers) > 1
    alone = "gridlock" if row.locked_up else "baseline" if compared else ""
    words = [row.delay_change.words or alone]
    if row.runs < len(results.settings.seeds):
        words.append(f"{row.runs} of {len(results.settings.seeds)} runs")
    if results.runs_with_errors(row):
        words.append("CONTROLLER ERROR")
    return ", ".join(word for word in words if word)


def _per_vehicle(rows: Sequence[Summary]) -> list[Column]:
    return [
        _compared("95th pct delay s", rows, "delay_p95_s", 0),
        _compared("stops", rows, "stops", 2),
        _compared("CO2 g", rows, "co2_g", 0),
        _compared("fuel g", rows, "fuel_g", 1),
    ]


def _times(rows: Sequence[Summary]) -> list[Column]:
    if all(row.travel_time_s is None for row in rows):
        return []
    return [
        _compared("travel time s", rows, "travel_time_s", 1),
        _compared("waiting time s", rows, "waiting_time_s", 1),
        _compared("queue veh", rows, "queue_veh", 1),
    ]


def _at_lights(rows: Sequence[Summary]) -> list[Column]:
    if all(row.lights_delay_s is None for row in rows):
        return []
    return [
        _column("vehicles", rows, lambda row: _number(row.lights_vehicles, 0)),
        _compared("delay s", rows, "lights_delay_s", 1),
        _compared("per person s", rows, "lights_delay_per_person_s", 1),
    ]


def _worst(rows: Sequence[Summary]) -> list[Column]:
    columns = [_column("longest wait s", rows, lambda row: f"{row.longest_wait_s:.0f}")]
    if any(row.runs > 1 for row in rows):
        cells = [f"{row.worst_seed_delay_s:.1f} ({row.worst_seed})" for row in rows]
        columns.append(Column("delay s (seed)", cells))
    if any(row.sd.get("delay_s") is not None for row in rows):
        columns.append(_column("sd of seeds s", rows, lambda row: _number(row.sd["delay_s"], 1)))
    edges = [printable(row.worst_approach or "") for row in rows]
    return [
        *columns,
        _column("approach delay s", rows, lambda row: _number(row.worst_approach_delay_s, 1)),
        Column("on edge", edges, words=True),
    ]


def _classes(rows: Sequence[Summary]) -> list[Column]:
    classes = sorted({name for row in rows for name in row.classes})
    has_pedestrians = any(row.pedestrians for row in rows)
    if len(classes) + has_pedestrians < 2:
        return []
    columns = [
        Column(
            f"{printable(name)} s",
            [
                _number(row.classes[name].delay_s if name in row.classes else None, 1)
                for row in rows
            ],
        )
        for name in classes
    ]
    if has_pedestrians:
        columns.append(_compared("pedestrian s", rows, "pedestrian_delay_s", 1))
    return [*columns, _compared("per person s", rows, "delay_per_person_s", 1)]


def _safety(rows: Sequence[Summary]) -> list[Column]:
    counts = {
        "collisions": "collisions",
        "emerg. stops": "emergency_stops",
        "teleports": "teleports",
    }
    return [
        *(
            Column(heading, [str(getattr(row, key)) for row in rows])
            for heading, key in counts.items()
        ),
        _column("longest red s", rows, lambda row: f"{row.longest_red_s:.0f}"),
        _column("audit", rows, _audit),
    ]


def _audit(row: Summary) -> str:
    return {0: "clean", 1: "1 fault"}.get(row.audit_violations, f"{row.audit_violations} faults")


def _compared(heading: str, rows: Sequence[Summary], key: str, digits: int) -> Column:
    """A score, and after it the change against the baseline."""
    changes = []
    for row in rows:
        change = row.change_in(key)
        mark = "~" if change.verdict == UNCLEAR else " "
        changes.append("" if change.mean_pct is None else percent(change.mean_pct) + mark)
    room = max(map(len, changes))
    cells = [
        _number(getattr(row, key), digits) + (f" {text:>{room}}" if room else "")
        for row, text in zip(rows, changes, strict=True)
    ]
    return Column(heading + (" " if room else ""), cells)


def _column(heading: str, rows: Sequence[Summary], cell: Callable[[Summary], str]) -> Column:
    return Column(heading, [cell(row) for row in rows])


def interval(change: Change) -> str:
    if change.low_pct is None:
        return ""
    return f"{percent(change.low_pct)} to {percent(change.high_pct)}"


def percent(value: float | None) -> str:
    if value is None:
        return ""
    return f"{value:+.0f}%" if abs(value) >= 9.95 else f"{value:+.1f}%"


def _number(value: float | None, digits: int) -> str:
    return _NONE if value is None else f"{value:.{digits}f}"


def wrapped(text: str, width: int) -> list[str]:
    return textwrap.wrap(
        printable(text),
        width,
        subsequent_indent="  ",
        break_long_words=False,
        break_on_hyphens=False,
    )
