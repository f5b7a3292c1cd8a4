"""A timing sheet's tables and sentences, for the terminal, the page and a spreadsheet alike."""

from bisect import bisect
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate

from sumo_slowfast.files.tables import csv_text
from sumo_slowfast.report.tables.comparison import interval, percent, seeds_words, wrapped
from sumo_slowfast.report.tables.text import Column, Table, grid, printable
from sumo_slowfast.study.analysis.movements import Row
from sumo_slowfast.study.gains import NEW, OLD, Gains
from sumo_slowfast.tuning.sheet import (
    AMBER,
    GREEN,
    PERMISSIVE,
    RED,
    RED_YELLOW,
    GroupTimes,
    LightSheet,
    Span,
    Times,
)

_SIGNS = {GREEN: "#", PERMISSIVE: "+", AMBER: "/", RED_YELLOW: "=", RED: "."}
_KEY = "In the bars, # is green, + green that gives way, / yellow, = red-yellow and . red."
_NONE = "-"
_FIGURES: dict[str, Callable[[GroupTimes], str]] = {
    "green": lambda it: _lengths(it.greens),
    "yellow": lambda it: _lengths(it.yellows),
    "intergreens": lambda it: _intergreens(it.intergreens_s),
}


def title(sheet: LightSheet) -> str:
    """A light's id, and its streets if they have names."""
    return f"Light {sheet.light.id}" + f", {sheet.junction}" * (sheet.junction != sheet.light.id)


def cycle_words(sheet: LightSheet) -> str:
    """The cycle length and the offset, old and new."""
    kind = sheet.light.program_type.replace("_", "-")
    old = _cycle(sheet.old)
    if kind != "static":
        old = f"{kind}, with a nominal cycle length of {sheet.old.cycle_s:g} s"
    if sheet.new:
        return f"Existing plan: {old}. New plan: {_cycle(sheet.new)}."
    return (
        f"It keeps {'its timetable' if sheet.light.other_programs else 'the existing plan'}: {old}."
    )


def plans(sheet: LightSheet) -> dict[str, Times]:
    """By the word that heads their columns."""
    return {"old": sheet.old} | ({"new": sheet.new} if sheet.new else {})


def times_table(sheet: LightSheet) -> Table:
    """Each signal group's times, old beside new."""
    columns = [Column("group", [group.label for group in sheet.old.groups], True)]
    for figure, text in _FIGURES.items():
        for age, times in plans(sheet).items():
            cells = [text(group) or _NONE for group in times.groups]
            columns.append(Column(f"{age} {figure} s", cells, figure == "intergreens"))
    return Table("Times", [*columns, Column("serves", sheet.group_names, words=True)])


def gain_tables(gains: Gains | None) -> dict[str, Table]:
    """By light: each movement's delay, old beside new, and then the whole junction's."""
    rows: dict[str, list[Row]] = {}
    for row in (*gains.by_movement.movements, *gains.by_movement.junctions) if gains else ():
        if row.controller == NEW:
            rows.setdefault(row.place.light, []).append(row)
    return {light: _gain_table(its) for light, its in rows.items()}


def gain_sentences(gains: Gains | None) -> Iterator[str]:
    """The change in the whole scenario, for vehicles and for pedestrians."""
    if gains is None or len(gains.summary) < 2:
        return
    old, new = gains.summary[OLD], gains.summary[NEW]
    for who, score in (("vehicle", "delay_s"), ("pedestrian", "pedestrian_delay_s")):
        before_s, after_s, change = getattr(old, score), getattr(new, score), new.change_in(score)
        if before_s is not None and after_s is not None:
            spread = interval(change) and f"95% interval {interval(change)}"
            size = ", ".join(filter(None, [percent(change.mean_pct), spread, change.words]))
            yield (
                f"Delay per {who}, {seeds_words(gains.seeds)}: {before_s:.1f} s with the existing "
                f"plan and {after_s:.1f} s with the new one" + f" ({size})" * bool(size) + "."
            )


def sheet_text(sheets: Sequence[LightSheet], gains: Gains | None, width: int) -> str:
    """The whole sheet as plain text."""
    lines, by_light = wrapped(_KEY, width), gain_tables(gains)
    for sheet in sheets:
        lines += ["", *wrapped(title(sheet), width), *wrapped(cycle_words(sheet), width)]
        *times, serves = times_table(sheet).columns
        lines += [*_grid(times, width), ""]
        for label, words in zip(times[0].cells, serves.cells, strict=True):
            lines += wrapped(f"Group {label}: {words}", width)
        lines += _bars(sheet, width)
        if table := by_light.get(sheet.light.id):
            lines += _grid(table.columns, width)
    return "\n".join(lines)


def sheet_csv(sheets: Sequence[LightSheet]) -> str:
    """A row for each signal group. A light that keeps the existing plan has no new figures."""
    figures = ("cycle_s", "offset_s", "green_from_s", "green_s", "yellow_s", "intergreens_s")
    header = ["light", "junction", "group", "links", "serves"]
    header += [f"{age}_{figure}" for figure in figures for age in ("old", "new")]
    rows = []
    for sheet in sheets:
        for number, group in enumerate(sheet.light.groups):
            label, links = sheet.old.groups[number].label, " ".join(map(str, group.links))
            named = sheet.light.id, sheet.junction, label, links
            old, new = (
                _cells(it, number) if it else [""] * len(figures) for it in (sheet.old, sheet.new)
            )
            paired = (cell for pair in zip(old, new, strict=True) for cell in pair)
            rows.append([*named, sheet.group_names[number], *paired])
    return csv_text(header, rows)


def _cells(times: Times, number: int) -> list[str]:
    group, offset = times.groups[number], "" if times.offset_s is None else f"{times.offset_s:g}"
    starts = " and ".join(f"{span.from_s:g}" for span in group.greens)
    return [f"{times.cycle_s:g}", offset, starts, *(text(group) for text in _FIGURES.values())]


def _cycle(times: Times) -> str:
    return f"cycle length {times.cycle_s:g} s, offset {times.offset_s or 0:g} s"


def _lengths(spans: Sequence[Span]) -> str:
    return " and ".join(f"{span.length_s:g}" for span in spans)


def _intergreens(gaps_s: dict[str, float]) -> str:
    """Such as "6 to B, C; 9 to E": the seconds, and the groups that start after them."""
    return "; ".join(
        f"{gap_s:g} to {', '.join(k for k, it in gaps_s.items() if it == gap_s)}"
        for gap_s in sorted(set(gaps_s.values()))
    )


def _gain_table(rows: Sequence[Row]) -> Table:
    def figure(value: float | None, digits: int) -> str:
        return _NONE if value is None else f"{value:.{digits}f}"

    def change(row: Row) -> str:
        it = row.delay_change
        spread = "" if it.low is None else f" ({it.low:+.1f} to {it.high:+.1f})"
        return "" if it.mean is None else f"{it.mean:+.1f}{spread}"

    remarks = ["few users" if row.few else row.delay_change.words for row in rows]
    columns = [
        Column(
            "movement", [it.place.name if it.place.turn else "All vehicles" for it in rows], True
        ),
        Column("per hour", [figure(row.figures.flow_vph, 0) for row in rows]),
        Column(
            "old delay s", [figure(it.baseline.delay_s if it.baseline else None, 1) for it in rows]
        ),
        Column("new delay s", [figure(row.figures.delay_s, 1) for row in rows]),
        Column("change s (95%)", [change(row) for row in rows]),
        Column("", remarks, words=True),
    ]
    return Table("Gain by movement", columns)


def _grid(columns: Sequence[Column], width: int) -> Iterator[str]:
    names, *rest = columns
    return grid(names.heading, [printable(name) for name in names.cells], rest, width)


def _bars(sheet: LightSheet, width: int) -> Iterator[str]:
    """Both plans to one scale, a sign for each second if there is room."""
    longest_s = max(times.cycle_s for times in plans(sheet).values())
    step_s = max(1, -(-round(longest_s) // max(width - 8, 10)))
    for age, times in plans(sheet).items():
        yield from ("", f"{age} plan, {step_s} s a sign")
        ends_s = list(accumulate(times.durations_s))
        moments_s = range(0, round(times.cycle_s), step_s)
        places = [min(bisect(ends_s, at + 0.5), len(ends_s) - 1) for at in moments_s]
        for group in times.groups:
            yield f"{group.label:<5}  {''.join(_SIGNS[group.aspects[place]] for place in places)}"
