"""The rows of a count sheet that hold counts, without its titles, totals and remarks.

Sheets with a row for each approach, or for each movement and period, in the usual form.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from sumo_slowfast.scenarios.counts.cells import Cell, Row, Table
from sumo_slowfast.scenarios.counts.headings import (
    HEADER_ROWS,
    NAME_HEADING,
    TIME_HEADING,
    Header,
    Span,
    could_be_decimal,
    count_in,
    end_after,
    is_date,
    is_label_heading,
    is_summary,
    meaning,
    read_header,
    span_in,
)
from sumo_slowfast.scenarios.junction.layout import Movement


def unstacked(table: Table) -> Table:
    """The table with a row for each period and a column for each movement; empty if not stacked."""
    first = next((n for n in range(1, len(table)) if _is_counted_approach(table[n])), None)
    if first is None:
        return []
    header, rows = table[first - 1], table[first:]
    labels = [k for k, cell in enumerate(header) if is_label_heading(cell.text)]
    turns = {k: turn for k, cell in enumerate(header) if (turn := meaning(cell.text).turn)}
    others = [k for k in range(len(header)) if k not in labels and k not in turns]
    numbers = [k for k in others if count_in(rows[0][k]) is not None]
    if not turns and not (labels and len(numbers) == 1):
        return []

    periods: dict[tuple[str, ...], tuple[Row, dict[str, Cell]]] = {}
    period, approach = [rows[0][k] for k in labels], None
    for row in rows:
        if all(count_in(row[k]) is None for k in turns or numbers) or any(
            is_summary(cell.text) for cell in row
        ):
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
    wide: Table = [
        [
            *(header[k] for k in labels),
            *(replace(cell, value=name) for name, cell in movements.items()),
        ]
    ]
    for label, counts in periods.values():
        if missing := movements.keys() - counts.keys():
            raise label[-1].refusal(f"this period has no count for {min(missing)}")
        wide.append([*label, *(counts[name] for name in movements)])
    return wide


def _is_counted_approach(row: Row) -> bool:
    return any(meaning(cell.text).approach for cell in row) and any(
        count_in(cell) is not None for cell in row
    )


_END_HEADING = re.compile(r"\bend|^to$|until", re.IGNORECASE)
_DATE_HEADING = re.compile(r"date|day", re.IGNORECASE)


class Count(NamedTuple):
    vehicles: float
    cell: Cell


@dataclass(frozen=True)
class Record:
    """A row of counts, with a name, a time or both."""

    label: Cell
    name: str
    span: Span | None
    counts: dict[Movement, Count]
    is_end: bool = False  # The sheet gives the time at which the interval ends.

    @property
    def vehicles(self) -> dict[Movement, float]:
        return {movement: count.vehicles for movement, count in self.counts.items()}


def read_records(table: Table, notes: list[str]) -> list[Record]:
    """The records under each header of the table. What is left out is added to `notes`."""
    records = [record for block in _blocks(table) for record in _records(*block, notes)]
    _check_names(records)
    counts = [count for record in records for count in record.counts.values()]
    grouped = [count.cell for count in counts if could_be_decimal(count.cell)]
    if grouped and any(count.vehicles % 1 for count in counts):
        raise grouped[0].refusal("this could be thousands or a decimal; write it without the mark")
    return records


def _check_names(records: list[Record]) -> None:
    """Intervals in an unknown spelling must not pass for periods of an hour each."""
    seen = set()
    for record in records:
        if record.span is None and re.search(r"\d[:.h]\d\d", record.name):
            letters = re.sub(r"[\W\d]", "", record.name)
            if letters in seen or not letters:
                raise record.label.refusal("write a time as 07:15, or an interval as 07:15-07:30")
            seen.add(letters)


def _blocks(table: Table) -> list[tuple[Header, Table]]:
    blocks: list[tuple[Header, Table]] = []
    above: Table = []
    for row in table:
        if header := read_header(row, above[1 - HEADER_ROWS :]):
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
    return bool(re.match(r"[=#]\w|[\d\W]*\d[\d\W]*$", cell.text) or count_in(cell))


def _records(header: Header, rows: Table, notes: list[str]) -> Iterator[Record]:
    rows = _without_summaries(header, rows, notes)
    _check_other_columns(header, rows, notes)
    # Sheets leave out movements that do not exist, and U-turns that nobody made.
    filled = [k for k in header.movements if any(row[k].text for row in rows)]
    for row in rows:
        counts = {header.movements[k]: _count(row[k], header.movements[k]) for k in filled}
        spans = _spans(header, row)
        name = _name(header, row, spans)
        if spans:
            (k, span), *others = spans.items()
            if others and span.end_s is None:
                span = Span(span.start_s, end_after(span.start_s, others[0][1].start_s))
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
        abs((count_in(row[k]) or 0) - sum(count_in(part[k]) or 0 for part in parts)) < 1
        for k in header.movements
    )


def _check_other_columns(header: Header, rows: Table, notes: list[str]) -> None:
    def counted(k: int) -> list[Row]:
        return [row for row in rows if count_in(row[k])]

    for k in filter(counted, header.unclear):
        raise header.cells[k].refusal("this heading is no movement such as NBL or NB Left")
    if any(map(counted, header.not_vehicles)):
        notes.append("The counts of pedestrians and cyclists are left out.")
    for k in filter(counted, header.beyond):
        if header.cells[k].text:
            notes.append(f"The column {header.cells[k].text!r} is no movement and is left out.")
            continue
        for row in counted(k):
            if count_in(row[k]) != sum(count_in(row[m]) or 0 for m in header.movements):
                raise row[k].refusal("this number has no heading; is a number split at a comma?")


def _count(cell: Cell, movement: Movement) -> Count:
    vehicles = count_in(cell) if cell.text or movement.turn != "U" else 0
    if vehicles is None:
        raise cell.refusal(f"{movement} needs a number of vehicles, 0 or more")
    return Count(vehicles, cell)


def _spans(header: Header, row: Row) -> dict[int, Span]:
    headings = {k: header.cells[k].text for k in header.labels}
    spans = {
        k: span_in(row[k], heading)
        for k, heading in headings.items()
        if TIME_HEADING.search(heading) or not _DATE_HEADING.search(heading) or len(headings) == 1
    }
    return {k: span for k, span in spans.items() if span}


def _name(header: Header, row: Row, spans: dict[int, Span]) -> Cell | None:
    """The period's name. Beside a time, only a heading such as "Period" makes a cell one."""
    columns = [k for k in header.labels if row[k].text and k not in spans]
    headed = [k for k in columns if NAME_HEADING.search(header.cells[k].text)]
    if headed or spans:
        return row[headed[-1]] if headed else None
    worded = [k for k in columns if count_in(row[k]) is None and not is_date(row[k])]
    return row[(worded or columns)[-1]] if columns else None
