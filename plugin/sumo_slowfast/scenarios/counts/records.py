"""Find the rows of a count sheet that hold counts, and leave out its titles, totals and remarks."""

import datetime
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from sumo_slowfast.scenarios.counts import headings
from sumo_slowfast.scenarios.counts.cells import Cell, Row, Table
from sumo_slowfast.scenarios.counts.headings import TIME_HEADING, Header, is_summary, meaning
from sumo_slowfast.scenarios.junction.layout import Movement

HOUR_S = 3600
DAY_S = 24 * HOUR_S
_END_HEADING = re.compile(r"\bend|^to$|until", re.IGNORECASE)
_DATE_HEADING = re.compile(r"date|day", re.IGNORECASE)
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_DATE = re.compile(r"^\d{1,4}([-/.])\d{1,2}\1\d{2,4}(?:[t ,]+|$)")
_TIME = re.compile(r"(\d{1,2})(?:([:.h]?)(\d\d)(?::00(?:\.0+)?)?)? ?(?:([ap])\.?m?\.?|h|hrs|uhr)?")
_UNTIL = re.compile(r" ?(?:[-\u2013\u2014]|to) ?")


class Span(NamedTuple):
    """A time or an interval, in seconds after midnight."""

    start_s: int
    end_s: int | None = None


class Record(NamedTuple):
    """A row of counts, with a name, a time or both."""

    label: Cell
    name: str
    span: Span | None
    cells: dict[Movement, Cell]  # Each holds a number, but for an empty U-turn.
    is_end: bool = False  # The sheet gives the time at which the interval ends.


def read_records(table: Table, notes: list[str]) -> list[Record]:
    """The records of a table in any of its forms. What is left out is added to `notes`."""
    return (
        _read_wide(table, notes)
        or _read_wide(_unstacked(table), notes)
        or _read_wide([it for it in zip(*table, strict=True) if any(c.text for c in it)], notes)
    )


def _read_wide(table: Table, notes: list[str]) -> list[Record]:
    """The records of a table with a row for each period and a column for each movement."""
    records = [record for block in _blocks(table) for record in _records(*block, notes)]
    _check_names(records)
    cells = [cell for record in records for cell in record.cells.values()]
    if any((cell.number or 0) % 1 for cell in cells):
        for cell in cells:
            if isinstance(cell.value, str) and _THOUSANDS_OR_DECIMAL.fullmatch(cell.text):
                raise cell.refusal(
                    "this could be thousands or a decimal; write it without the mark"
                )
    return records


def _unstacked(table: Table) -> Table:
    """Widen a table with a row for each approach or movement. Any other comes back empty."""
    first = next((n for n in range(1, len(table)) if _is_counted_approach(table[n])), None)
    if first is None:
        return []
    header, rows = table[first - 1], table[first:]
    labels = [k for k, cell in enumerate(header) if headings.is_label_heading(cell.text)]
    turns = {k: turn for k, cell in enumerate(header) if (turn := meaning(cell.text).turn)}
    others = [k for k in range(len(header)) if k not in labels and k not in turns]
    numbers = [k for k in others if rows[0][k].number is not None]
    if not turns and not (labels and len(numbers) == 1):
        return []

    periods: dict[tuple[str, ...], tuple[Row, dict[str, Cell]]] = {}
    period, approach = [rows[0][k] for k in labels], None
    for row in rows:
        has_counts = any(row[k].number is not None for k in turns or numbers)
        if not has_counts or any(is_summary(cell.text) for cell in row):
            continue
        # A merged cell holds for the rows below it.
        period = [row[k] if row[k].text else above for k, above in zip(labels, period, strict=True)]
        meanings = [meaning(row[k].text) for k in others]
        approach = next((it.approach for it in meanings if it.approach), approach)
        turn = next((it.turn for it in meanings if it.turn), None)
        if not any(map(any, meanings)) or not (turns or turn):
            raise row[others[0]].refusal(
                "this row names no approach or movement, such as NB or NBL"
            )
        _, counts = periods.setdefault(tuple(cell.text for cell in period), (period, {}))
        for k in turns or numbers:
            if (movement := f"{approach}{turns.get(k, turn)}") in counts:
                raise row[k].refusal(f"{counts[movement].place} has counted {movement} already")
            counts[movement] = row[k]

    movements = {name: cell for _, counts in periods.values() for name, cell in counts.items()}
    turn_headings = [replace(cell, value=name) for name, cell in movements.items()]
    wide: Table = [[*(header[k] for k in labels), *turn_headings]]
    for label, counts in periods.values():
        if missing := movements.keys() - counts.keys():
            raise label[-1].refusal(f"this period has no count for {min(missing)}")
        wide.append([*label, *(counts[name] for name in movements)])
    return wide


def _is_counted_approach(row: Row) -> bool:
    has_number = any(cell.number is not None for cell in row)
    return has_number and any(meaning(cell.text).approach for cell in row)


def _check_names(records: list[Record]) -> None:
    """Refuse times in an unknown spelling, which would pass for named periods of an hour."""
    seen = set()
    for record in records:
        if record.span is None and re.search(r"\d[:.h]\d\d", record.name):
            letters = re.sub(r"[\W\d]", "", record.name)
            if letters in seen or not letters:
                raise record.label.refusal("write a time as 07:15, or an interval as 07:15-07:30")
            seen.add(letters)


def _blocks(table: Table) -> list[tuple[Header, Table]]:
    """Each header of the table, with the rows of counts under it."""
    blocks: list[tuple[Header, Table]] = []
    above: Table = []
    for row in table:
        if header := headings.read_header(row, above[1 - headings.HEADER_ROWS :]):
            blocks.append((header, []))
            above = []
        elif blocks and any(_looks_counted(row[k]) for k in blocks[-1][0].movements):
            blocks[-1][1].append(row)
            above = []
        else:
            above.append(row)
    return blocks


def _looks_counted(cell: Cell) -> bool:
    """Whether it holds a number or a formula, even a bad one. Dashes alone may be a ruled line."""
    return bool(re.match(r"#\w|=[^\w\s=]*\w|[\d\W]*\d[\d\W]*$", cell.text) or cell.number)


def _records(header: Header, rows: Table, notes: list[str]) -> Iterator[Record]:
    rows = _without_summaries(header, rows, notes)
    _check_other_columns(header, rows, notes)
    # Sheets leave out movements that do not exist, and U-turns that nobody made.
    filled = [k for k in header.movements if any(row[k].text for row in rows)]
    for row in rows:
        counts = {header.movements[k]: row[k] for k in filled}
        for movement, cell in counts.items():
            if cell.number is None and (cell.text or movement.turn != "U"):
                raise cell.refusal(f"{movement} needs a number of vehicles, 0 or more")
        spans = _spans(header, row)
        name = _name(header, row, spans)
        if spans:
            (k, span), *others = spans.items()
            if others and span.end_s is None:
                span = Span(span.start_s, _end_after(span.start_s, others[0][1].start_s))
            is_end = span.end_s is None and bool(_END_HEADING.search(header.cells[k].text))
            yield Record(row[k], name.text if name else "", span, counts, is_end)
        elif name:
            yield Record(name, name.text, None, counts)
        elif len(rows) == 1:
            yield Record(row[0], row[0].sheet or "counts", None, counts)
        else:
            raise row[0].refusal("these counts have no period; give a name or a time before them")


def _without_summaries(header: Header, rows: Table, notes: list[str]) -> Table:
    last_timed = max((n for n, row in enumerate(rows) if _spans(header, row)), default=None)
    kept: Table = []
    is_below_total = False
    for n, row in enumerate(rows):
        labels = [row[k] for k in header.labels if row[k].text]
        if any(is_summary(cell.text) for cell in labels):
            if len(rows) > 1 and (last_timed is not None or _is_plain_summary(header, row, rows)):
                is_below_total = True
                continue
        elif not labels and len(kept) > 1 and _is_sum(header, row, kept):
            continue
        if last_timed is not None and not _spans(header, row):
            label = labels[0] if labels else row[0]
            # Below a total come its shares and its vehicle classes.
            is_detail = is_below_total and not label.text[:1].isdigit()
            if n < last_timed and not is_detail:
                raise label.refusal("this is no time such as 07:15, as the other rows have")
            if not is_detail:
                notes.append(f"The row of {label.place} has no time and is left out.")
            continue
        kept.append(row)
        is_below_total = False
    return kept


def _is_plain_summary(header: Header, row: Row, rows: Table) -> bool:
    """Tell "Total" from a period with a name such as "AM total" or "Growth 10%"."""
    label = " ".join(row[k].text for k in header.labels).strip().casefold()
    pattern = r"(grand |sub-?|daily |all )?(totals?|sum|phf|all)\W*|%.*|\D*%"
    others = [other for other in rows if other is not row]
    return bool(re.fullmatch(pattern, label)) or _is_sum(header, row, others)


def _is_sum(header: Header, row: Row, parts: Table) -> bool:
    return all(
        abs((row[k].number or 0) - sum(part[k].number or 0 for part in parts)) < 1
        for k in header.movements
    )


def _check_other_columns(header: Header, rows: Table, notes: list[str]) -> None:
    def counted(k: int) -> list[Row]:
        return [row for row in rows if row[k].number]

    for k in filter(counted, header.unclear):
        raise header.cells[k].refusal("this heading is no movement such as NBL or NB Left")
    if any(map(counted, header.not_vehicles)):
        notes.append("The counts of pedestrians and cyclists are left out.")
    for k in filter(counted, header.beyond):
        if header.cells[k].text:
            notes.append(f"The column {header.cells[k].text!r} is no movement and is left out.")
            continue
        for row in counted(k):
            if row[k].number != sum(row[m].number or 0 for m in header.movements):
                raise row[k].refusal("this number has no heading; is a number split at a comma?")


def _spans(header: Header, row: Row) -> dict[int, Span]:
    """The times in a row's labels, by column. A column of dates counts only if it is alone."""
    spans = {}
    for k in header.labels:
        heading = header.cells[k].text
        is_date = _DATE_HEADING.search(heading) and not TIME_HEADING.search(heading)
        if (not is_date or len(header.labels) == 1) and (span := _span_in(row[k], heading)):
            spans[k] = span
    return spans


def _name(header: Header, row: Row, spans: dict[int, Span]) -> Cell | None:
    """The period's name. Beside a time, only a heading such as "Period" makes a cell one."""
    columns = [k for k in header.labels if row[k].text and k not in spans]
    headed = [k for k in columns if headings.NAME_HEADING.search(header.cells[k].text)]
    if headed or spans:
        return row[headed[-1]] if headed else None
    worded = [k for k in columns if row[k].number is None and not _DATE.match(row[k].text)]
    return row[(worded or columns)[-1]] if columns else None


def _span_in(cell: Cell, heading: str) -> Span | None:
    """The time or the interval in a cell. Bare numbers, such as 715, need a heading to be one."""
    value, text = cell.value, cell.text
    under_time_heading = bool(TIME_HEADING.search(heading))
    if isinstance(value, datetime.datetime | datetime.time):
        value = datetime.timedelta(hours=value.hour, minutes=value.minute, seconds=value.second)
    elif under_time_heading and re.fullmatch(r"0[.,](\d{3,}|25|5|75)", text):  # part of a day
        value = datetime.timedelta(days=float(text.replace(",", ".")))
    elif isinstance(value, float):
        text = f"{value:.2f}"  # 7.30 is stored as 7.3
    if isinstance(value, datetime.timedelta):
        return Span(round(value.total_seconds() / 60) * 60)

    text = _DATE.sub("", text.lower())
    parts = [_TIME.fullmatch(part) for part in _UNTIL.split(text.removesuffix("z"))]
    times = [part for part in parts if part]
    if len(times) != len(parts) or len(times) > 2:
        return None
    is_marked = any(time[2] or time[4] for time in times) or (len(times) == 2 and times[0][3])
    # 1, 2 and 3 under "Interval" are no hours.
    if not (is_marked or (under_time_heading and times[0][3]) or "hour" in heading.lower()):
        return None
    if any(int(time[1]) > 24 or int(time[3] or 0) > 59 for time in times):
        return None
    start_s, end_s = _seconds(times[0]), _seconds(times[-1])
    if len(times) == 1:
        return Span(start_s)
    half_day_s = DAY_S // 2
    if times[1][4] and not times[0][4]:  # 4:45-5:00 PM
        start_s = (end_s - (end_s - start_s) % half_day_s) % DAY_S
    return Span(start_s, _end_after(start_s, end_s))


def _end_after(start_s: int, end_s: int) -> int:
    """An interval's end, also where the clock starts again at noon or midnight."""
    return end_s if end_s > start_s else start_s + (end_s - start_s) % (DAY_S // 2)


def _seconds(time: re.Match[str]) -> int:
    hour = int(time[1])
    if time[4]:
        hour = hour % 12 + 12 * (time[4] == "p")
    return hour * HOUR_S + int(time[3] or 0) * 60
