"""The timing sheet of `tune`: old and new signal times, as plain text, HTML and CSV."""

from collections.abc import Callable, Iterator, Sequence

from sumo_slowfast.files.tables import csv_text
from sumo_slowfast.report.pages import render
from sumo_slowfast.report.tables.text import Column, Table, wrapped
from sumo_slowfast.report.wording import (
    MISSING,
    interval,
    interval_s,
    mean_of_seeds,
    number,
    percent,
)
from sumo_slowfast.study.analysis.movements import Row
from sumo_slowfast.study.study import NEW, OLD, Gains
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
_FIGURES: dict[str, Callable[[GroupTimes], str]] = {
    "green": lambda it: _lengths(it.greens),
    "yellow": lambda it: _lengths(it.yellows),
    "intergreens": lambda it: _intergreens(it.intergreens_s),
}


def gain_sentences(gains: Gains | None) -> Iterator[str]:
    """Say how the delay of vehicles and of pedestrians changed in the whole scenario."""
    if gains is None or len(gains.summary) < 2:
        return
    old, new = gains.summary[OLD], gains.summary[NEW]
    for who, score in (("vehicle", "delay_s"), ("pedestrian", "pedestrian_delay_s")):
        before_s, after_s, change = getattr(old, score), getattr(new, score), new.change_in(score)
        if before_s is not None and after_s is not None and change.mean is None:
            yield f"No change in the delay per {who} is claimed: {change.words}."
        elif before_s is not None and after_s is not None:
            spread = interval(change) and f"95% interval {interval(change)}"
            size = ", ".join(filter(None, [percent(change.mean_pct), spread, change.words]))
            yield (
                f"Delay per {who}, {mean_of_seeds(gains.seeds)}: {before_s:.1f} s with the "
                f"existing plan and {after_s:.1f} s with the new one{size and f' ({size})'}."
            )


def sheet_text(sheets: Sequence[LightSheet], gains: Gains | None, width: int) -> str:
    """Return the whole sheet as plain text."""
    lines, by_light = wrapped(_KEY, width), _gain_tables(gains)
    for sheet in sheets:
        lines += ["", *wrapped(_title(sheet), width), *wrapped(_cycle_words(sheet), width)]
        *times, serves = _times_table(sheet).columns
        lines += [*Table("", times).lines(width), ""]
        for label, words in zip(times[0].cells, serves.cells, strict=True):
            lines += wrapped(f"{times[0].heading.title()} {label}: {words}", width)
        lines += _text_bars(sheet, width)
        if table := by_light.get(sheet.light.id):
            lines += table.lines(width)
    return "\n".join(lines)


def sheet_page(
    scenario: str, sheets: Sequence[LightSheet], gains: Gains | None, sentences: Sequence[str]
) -> bytes:
    """Return the sheet as a page with a bar diagram of each plan. `sentences` sum the plan up."""
    return render(
        "timing.html",
        scenario=scenario,
        lights=[(it, _title(it), _cycle_words(it), _times_table(it), _plans(it)) for it in sheets],
        sentences=sentences,
        warnings=gains.warnings if gains else [],
        gains=_gain_tables(gains),
    )


def sheet_csv(sheets: Sequence[LightSheet]) -> str:
    """Return a row for each signal group. A light that keeps its plan has no new figures."""
    splits = ["split_s"] * any(it.control for it in sheets)
    figures = "cycle_s", "offset_s", "green_from_s", *splits, *(f"{it}_s" for it in _FIGURES)
    header = ["light", "junction", "group", "links", "serves"]
    header += [f"{age}_{figure}" for figure in figures for age in ("old", "new")]
    rows = []
    for sheet in sheets:
        plans = sheet.old, sheet.new
        for index, its_links in enumerate(sheet.group_links):
            label, links = sheet.old.groups[index].label, " ".join(map(str, its_links))
            new = _cells(sheet.new, index) if sheet.new else [""] * len(figures)
            paired = (it for pair in zip(_cells(sheet.old, index), new, strict=True) for it in pair)
            named = sheet.light.id, sheet.junction, label, links, sheet.group_names[index]
            references = (it.reference if it and it.offset_s is not None else "" for it in plans)
            rows.append([*named, *paired, *references])
    return csv_text([*header, "reference_old", "reference_new"], rows)


def _title(sheet: LightSheet) -> str:
    return f"Light {sheet.light.id}" + f", {sheet.junction}" * (sheet.junction != sheet.light.id)


def _cycle_words(sheet: LightSheet) -> str:
    kind = (sheet.control or sheet.light.program_type).replace("_", "-")
    old = f"{kind}, " * (kind != "static") + _cycle(sheet.old)
    if sheet.new:
        changes = f" Changes: {'; '.join(sheet.changes)}." * bool(sheet.changes)
        return f"Existing plan: {old}. New plan: {_cycle(sheet.new)}.{changes}"
    kept = "its timetable" if sheet.light.other_programs else "the existing plan"
    return f"It keeps {kept}: {old}."


def _plans(sheet: LightSheet) -> dict[str, Times]:
    return {"old": sheet.old} | ({"new": sheet.new} if sheet.new else {})


def _times_table(sheet: LightSheet) -> Table:
    labels = [group.label for group in sheet.old.groups]
    columns = [Column("phase" if sheet.control else "group", labels, words=True)]
    for figure, text in _figures(sheet.old).items():
        for age, times in _plans(sheet).items():
            cells = [text(group) or MISSING for group in times.groups]
            columns.append(Column(f"{age} {figure} s", cells, words=figure == "intergreens"))
    return Table("Times", [*columns, Column("serves", sheet.group_names, words=True)])


def _figures(times: Times) -> dict[str, Callable[[GroupTimes], str]]:
    has_splits = any(it.split_s for it in times.groups)
    return {"split": lambda it: f"{it.split_s:g}", **_FIGURES} if has_splits else _FIGURES


def _cells(times: Times, index: int) -> list[str]:
    group, offset = times.groups[index], "" if times.offset_s is None else f"{times.offset_s:g}"
    starts = " and ".join(f"{span.from_s:g}" for span in group.greens)
    return [
        f"{times.cycle_s:g}",
        offset,
        starts,
        *(text(group) for text in _figures(times).values()),
    ]


def _cycle(times: Times) -> str:
    if times.offset_s is None:
        return f"a nominal cycle length of {times.cycle_s:g} s, and no offset"
    return f"cycle length {times.cycle_s:g} s, offset {times.offset_s:g} s to {times.reference}"


def _lengths(spans: Sequence[Span]) -> str:
    return " and ".join(f"{span.length_s:g}" for span in spans)


def _intergreens(gaps_s: dict[str, float]) -> str:
    """Return "6 to B, C; 9 to E": the seconds, and the groups that start after them."""
    return "; ".join(
        f"{gap_s:g} to {', '.join(k for k, it in gaps_s.items() if it == gap_s)}"
        for gap_s in sorted(set(gaps_s.values()))
    )


def _gain_tables(gains: Gains | None) -> dict[str, Table]:
    """Return by light each movement's delay, old beside new, and then the whole junction's."""
    rows: dict[str, list[Row]] = {}
    for row in (*gains.by_movement.movements, *gains.by_movement.junctions) if gains else ():
        if row.controller == NEW:
            rows.setdefault(row.place.light, []).append(row)
    return {light: _gain_table(its) for light, its in rows.items()}


def _gain_table(rows: Sequence[Row]) -> Table:
    names = [row.place.name if row.place.turn else "All vehicles" for row in rows]
    baselines = [row.baseline for row in rows]
    changes = [
        "" if it.mean is None else f"{it.mean:+z.1f}{interval_s(it) and f' ({interval_s(it)})'}"
        for it in (row.delay_change for row in rows)
    ]
    columns = [
        Column("movement", names, words=True),
        Column("per hour", [number(row.figures.flow_vph, 0) for row in rows]),
        Column("old delay s", [number(it.delay_s if it else None) for it in baselines]),
        Column("new delay s", [number(row.figures.delay_s) for row in rows]),
        Column("change s (95%)", changes),
        Column("", ["few users" if it.few else it.delay_change.words for it in rows], words=True),
    ]
    return Table("Gain by movement", columns)


def _text_bars(sheet: LightSheet, width: int) -> Iterator[str]:
    """Draw both plans to one scale, with a sign for each second if there is room."""
    longest_s = max(times.cycle_s for times in _plans(sheet).values())
    step_s = max(1, -(-round(longest_s) // max(width - 8, 10)))
    for age, times in _plans(sheet).items():
        yield from ("", f"{age} plan, {step_s} s per character")
        moments_s = [at + 0.5 for at in range(0, round(times.cycle_s), step_s)]
        for group in times.groups:
            shown = ([it for it, span in group.bars if span.from_s <= at][-1] for at in moments_s)
            yield f"{group.label:<5}  {''.join(_SIGNS[it] for it in shown)}"
