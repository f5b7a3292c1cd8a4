"""The tables that a comparison prints in the terminal."""

from collections.abc import Iterator, Sequence
from functools import partial

from sumo_slowfast.report import wording
from sumo_slowfast.report.tables.text import Column, Table, printable, wrapped
from sumo_slowfast.report.verdict import conclusion
from sumo_slowfast.report.wording import interval, number, percent
from sumo_slowfast.study.analysis.caveats import may_win, titled
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.summary import Summary


def table(results: Results, width: int, details: bool = False) -> str:
    """Return the delays and the conclusion as plain text, and with `details` all other scores.

    It has at most `width` columns, names and ids permitting.
    """
    results = titled(results, keep_tuned=True)
    lines: list[str] = []
    for scale in results.settings.scales:
        if rows := [row for row in results.summary if row.scale == scale]:
            lines += wrapped(wording.heading(results, scale), width)
            groups = {"Controller": list(_delay(rows, results))}
            groups |= _details(rows) if details else {}
            for title, columns in groups.items():
                names = Column(title.ljust(max(map(len, groups))), [it.controller for it in rows])
                lines += Table(title, [names, *columns]).lines(width)
            lines.append("")
            if best := [line for it in _best_swept(rows, results) for line in wrapped(it, width)]:
                lines += [*best, ""]
    if any("%~" in line for line in lines):
        lines += ["~ marks no clear difference: the 95% interval spans zero.", ""]
    lines += [*wrapped(" ".join(conclusion(results)), width, indent=""), ""]
    remarks = [f"Warning: {it}" for it in results.warnings]
    remarks += [f"Note: {it}" for it in (*results.omissions, *results.notes)]
    return "\n".join(lines + [line for it in remarks for line in wrapped(it, width)])


def _best_swept(rows: Sequence[Summary], results: Results) -> Iterator[str]:
    """Say at which settings each swept controller has its least delay."""
    best: dict[str, Summary] = {}
    for row in sorted(rows, key=lambda row: row.delay_s):
        if (entry := results.entry(row.controller)).swept and may_win(results, row):
            best.setdefault(entry.series, row)
    for series, row in best.items():
        values = wording.settings_words(results.entry(row.controller).swept)
        yield f"The least delay of {series} was {row.delay_s:.1f} s, with {values}."


def _details(rows: Sequence[Summary]) -> dict[str, list[Column]]:
    plain, compared = partial(_plain, rows), partial(_compared, rows)
    groups = {
        "Per vehicle": [
            compared("95th pct delay s", "delay_p95_s", 0),
            compared("stops", "stops", 2),
            compared("CO2 g", "co2_g", 0),
            compared("fuel g", "fuel_g"),
        ],
    }
    if any(row.travel_time_s is not None for row in rows):
        groups["Time and queue"] = [
            compared("travel time s", "travel_time_s"),
            compared("waiting time s", "waiting_time_s"),
            compared("queue veh", "queue_veh"),
        ]
    if any(row.lights_delay_s is not None for row in rows):
        groups["At the lights"] = [
            plain("vehicles", "lights_vehicles"),
            compared("delay s", "lights_delay_s"),
            compared("per person s", "lights_delay_per_person_s"),
        ]
    groups["The worst"] = list(_worst(rows))
    if len(by_class := list(_classes(rows))) > 1:
        groups["Class delay"] = [*by_class, compared("per person s", "delay_per_person_s")]
    faults = [row.audit_violations for row in rows]
    groups["Safety, total"] = [
        plain("collisions", "collisions"),
        plain("emerg. stops", "emergency_stops"),
        plain("teleports", "teleports"),
        plain("longest red s", "longest_red_s"),
        Column("audit", [{0: "clean", 1: "1 fault"}.get(it, f"{it} faults") for it in faults]),
    ]
    return groups


def _delay(rows: Sequence[Summary], results: Results) -> Iterator[Column]:
    yield Column("arrived/due", [f"{row.arrived:.0f}/{row.vehicles:.0f}" for row in rows])
    yield _plain(rows, "delay s", "delay_s", 1)
    yield from change_columns(rows, "change")
    verdicts = [
        "runs the existing plan"
        if row.controller in results.untuned and row.delay_change.mean == 0
        else wording.verdict_words(row, results)
        for row in rows
    ]
    yield Column("", verdicts, words=True)


def change_columns(rows: Sequence[Summary], heading: str) -> list[Column]:
    """Return the change in delay and its interval, without a column that would be empty."""
    columns = [
        Column(heading, [percent(row.delay_change.mean_pct) for row in rows]),
        Column("95% interval", [interval(row.delay_change) for row in rows]),
    ]
    return [column for column in columns if any(column.cells)]


def _worst(rows: Sequence[Summary]) -> Iterator[Column]:
    yield _plain(rows, "longest wait s", "longest_wait_s")
    if any(row.runs > 1 for row in rows):
        cells = [f"{row.worst_seed_delay_s:.1f} ({row.worst_seed})" for row in rows]
        yield Column("delay s (seed)", cells)
    if any(row.sd.get("delay_s") is not None for row in rows):
        yield Column("sd of seeds s", [number(row.sd["delay_s"]) for row in rows])
    yield _plain(rows, "approach delay s", "worst_approach_delay_s", 1)
    yield Column("on edge", [printable(row.worst_approach or "") for row in rows], words=True)


def _classes(rows: Sequence[Summary]) -> Iterator[Column]:
    for name in sorted({name for row in rows for name in row.classes}):
        delays_s = [row.classes[name].delay_s if name in row.classes else None for row in rows]
        yield Column(f"{name} s", [number(delay_s) for delay_s in delays_s])
    if any(row.pedestrians for row in rows):
        yield _compared(rows, "pedestrian s", "pedestrian_delay_s")


def _plain(rows: Sequence[Summary], heading: str, score: str, digits: int = 0) -> Column:
    return Column(heading, [number(getattr(row, score), digits) for row in rows])


def _compared(rows: Sequence[Summary], heading: str, score: str, digits: int = 1) -> Column:
    """Return a column with a score, and after it the change against the baseline."""
    changes = [
        f"{percent(it.mean_pct)}{wording.unclear_mark(it):1}" if it.mean_pct is not None else cause
        for it, cause in ((row.change_in(score), row.withheld(score)) for row in rows)
    ]
    scores, room = _plain(rows, heading, score, digits), max(map(len, changes))
    cells = [f"{cell} {text:>{room}}" for cell, text in zip(scores.cells, changes, strict=True)]
    return Column(f"{heading} ", cells) if room else scores
