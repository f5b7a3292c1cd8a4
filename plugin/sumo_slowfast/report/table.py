"""The table that ends a comparison."""

import textwrap
from collections.abc import Callable, Iterator, Sequence

from sumo_slowfast.report.terminal import Column, grid, printable
from sumo_slowfast.study.job import Row
from sumo_slowfast.study.results import Results
from sumo_slowfast.study.statistics import LOCKED_UP, UNCLEAR

_NONE = "-"


def table(results: Results, width: int) -> str:
    """The results as plain text of at most `width` columns, names and ids permitting."""
    settings = results.settings
    seeds = settings["seeds"]
    shown = f"mean of seeds {seeds[0]} to {seeds[-1]}" if len(seeds) > 1 else f"seed {seeds[0]}"
    against = f", against {settings['baseline']}" if len(settings["controllers"]) > 1 else ""
    lines: list[str] = []
    for scale in settings["scales"]:
        rows = [row for row in results.summary if row["scale"] == scale]
        demand = "" if settings["scales"] == [1] else f" at {scale:g} times its demand"
        if rows:
            lines += _wrapped(f"{results.scenario['name']}{demand}: {shown}{against}", width)
            lines += [*_tables(rows, results, width), ""]
    if any("%~" in line for line in lines):
        lines += ["~ no clear difference: the 95% interval spans zero.", ""]
    for label, sentences in (("Warning", results.warnings), ("Note", results.notes)):
        for sentence in sentences:
            lines += _wrapped(f"{label}: {sentence}", width)
    return "\n".join(lines)


def _tables(rows: Sequence[Row], results: Results, width: int) -> Iterator[str]:
    names = [printable(row["controller"]) for row in rows]
    groups = {
        "Controller": _delay(rows, results),
        "Per vehicle": _per_vehicle(rows),
        "The worst": _worst(rows),
        "Class delay": _classes(rows),
        "Safety, total": _safety(rows),
    }
    widest = max(len(title) for title, columns in groups.items() if columns)
    for title, columns in groups.items():
        if columns:
            yield from grid(title.ljust(widest), names, columns, width)


def _delay(rows: Sequence[Row], results: Results) -> list[Column]:
    columns = [
        _column("arrived/due", rows, "{arrived:.0f}/{vehicles:.0f}".format_map),
        _column("delay s", rows, "{delay_s:.1f}".format_map),
    ]
    changes = [row["change"].get("delay_s", {}) for row in rows]
    if any(change.get("mean_pct") is not None for change in changes):
        columns.append(_column("change", changes, lambda change: percent(change.get("mean_pct"))))
    if any(change.get("low_pct") is not None for change in changes):
        columns.append(_column("95% interval", changes, _interval))
    verdicts = [verdict_words(row, results) for row in rows]
    return [*columns, Column("", verdicts, words=True)]


def verdict_words(row: Row, results: Results) -> str:
    compared = len(results.settings["controllers"]) > 1
    alone = LOCKED_UP if row["locked_up"] else "baseline" if compared else ""
    words = [row["change"].get("delay_s", {}).get("verdict", alone)]
    if row["runs"] < len(results.settings["seeds"]):
        words.append(f"{row['runs']} of {len(results.settings['seeds'])} runs")
    key = row["controller"], row["scale"]
    if any(
        run["controller_errors"] for run in results.runs if (run["controller"], run["scale"]) == key
    ):
        words.append("CONTROLLER ERROR")
    return ", ".join(word for word in words if word)


def _per_vehicle(rows: Sequence[Row]) -> list[Column]:
    return [
        _compared("95th pct delay s", rows, "delay_p95_s", 0),
        _compared("stops", rows, "stops", 2),
        _compared("CO2 g", rows, "co2_g", 0),
        _compared("fuel g", rows, "fuel_g", 1),
    ]


def _worst(rows: Sequence[Row]) -> list[Column]:
    columns = [_column("longest wait s", rows, lambda row: f"{row['longest_wait_s']:.0f}")]
    if any(row["runs"] > 1 for row in rows):
        worst_seed = "{worst_seed_delay_s:.1f} ({worst_seed})".format_map
        columns.append(_column("delay s (seed)", rows, worst_seed))
    edges = [printable(row["worst_approach"] or "") for row in rows]
    return [
        *columns,
        _column("approach delay s", rows, lambda row: _number(row["worst_approach_delay_s"], 1)),
        Column("on edge", edges, words=True),
    ]


def _classes(rows: Sequence[Row]) -> list[Column]:
    classes = sorted({name for row in rows for name in row["classes"]})
    walking = any(row["pedestrians"] for row in rows)
    if len(classes) + walking < 2:
        return []
    columns = [
        Column(
            f"{printable(name)} s",
            [_number(row["classes"].get(name, {}).get("delay_s"), 1) for row in rows],
        )
        for name in classes
    ]
    if walking:
        columns.append(_compared("pedestrian s", rows, "pedestrian_delay_s", 1))
    return [*columns, _compared("per person s", rows, "delay_per_person_s", 1)]


def _safety(rows: Sequence[Row]) -> list[Column]:
    counts = {
        "collisions": "collisions",
        "emerg. stops": "emergency_stops",
        "teleports": "teleports",
    }
    return [
        *(Column(heading, [str(row[key]) for row in rows]) for heading, key in counts.items()),
        _column("longest red s", rows, lambda row: f"{row['longest_red_s']:.0f}"),
        _column("audit", rows, _audit),
    ]


def _audit(row: Row) -> str:
    return f"{row['audit_violations']} faults" if row["audit_violations"] else "clean"


def _compared(heading: str, rows: Sequence[Row], key: str, digits: int) -> Column:
    """A score, and after it the change against the baseline."""
    changes = []
    for row in rows:
        change = row["change"].get(key, {})
        mark = "~" if change.get("verdict") == UNCLEAR else " "
        changes.append("" if change.get("mean_pct") is None else percent(change["mean_pct"]) + mark)
    room = max(len(change) for change in changes)
    cells = [
        _number(row[key], digits) + (f" {change:>{room}}" if room else "")
        for row, change in zip(rows, changes, strict=True)
    ]
    return Column(heading + (" " if room else ""), cells)


def _column(heading: str, rows: Sequence[Row], cell: Callable[[Row], str]) -> Column:
    return Column(heading, [cell(row) for row in rows])


def _interval(change: Row) -> str:
    if change.get("low_pct") is None:
        return ""
    return f"{percent(change['low_pct'])} to {percent(change['high_pct'])}"


def percent(value: float | None) -> str:
    if value is None:
        return ""
    return f"{value:+.0f}%" if abs(value) >= 9.95 else f"{value:+.1f}%"


def _number(value: float | None, digits: int) -> str:
    return _NONE if value is None else f"{value:.{digits}f}"


def _wrapped(text: str, width: int) -> list[str]:
    return textwrap.wrap(
        printable(text),
        width,
        subsequent_indent="  ",
        break_long_words=False,
        break_on_hyphens=False,
    )
