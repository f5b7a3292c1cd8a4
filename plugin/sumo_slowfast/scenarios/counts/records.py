"""Find every count of a sheet, and leave out its titles, totals and remarks.

A count is known by its column's headings, its row's labels and the titles above its table.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from sumo_slowfast.scenarios.counts import headings
from sumo_slowfast.scenarios.counts.cells import Cell, Row, Table
from sumo_slowfast.scenarios.counts.headings import Header, is_summary, kind_of, meaning, role
from sumo_slowfast.scenarios.counts.times import TIME_HEADING, Span, day_in, end_after, span_in
from sumo_slowfast.scenarios.junction.layout import Movement

_END_HEADING = re.compile(r"\bend|^to$|until", re.IGNORECASE)
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_LOOKS_COUNTED = re.compile(r"\*$|#\w|=[^\w\s=]*\w|[\d\W]*\d[\d\W]*$")
_HEAVY = {"true": "trucks", "yes": "trucks", "false": "cars", "no": "cars"}


class Record(NamedTuple):
    """A cell that should hold a count, with a period's name, a time or both."""

    block: Cell  # the first heading of its table
    site: tuple[str, ...]  # its ids and names
    day: str
    label: Cell
    name: str
    span: Span | None
    is_end: bool  # The sheet gives the time at which the interval ends.
    movement: Movement
    vehicle: str  # its class, or empty for all
    cell: Cell
    factors: dict[str, Cell]  # `phf`, and UTDF's `growth` and `heavyvehicles`


class _Block(NamedTuple):
    header: Header
    titles: dict[str, Cell]  # by their role
    rows: Table


class _Line(NamedTuple):
    """A row of counts, with its times by column, and the rows of factors that go with it."""

    cells: list[Cell]
    spans: dict[int, Span]
    factors: dict[str, Row]


def read_records(table: Table, notes: list[str]) -> list[Record]:
    """The records of a table in any of its forms. What is left out is added to `notes`."""
    blocks = _blocks(table) or _blocks(
        [it for it in zip(*table, strict=True) if any(cell.text for cell in it)]
    )
    lines = [_lines(block) for block in blocks]
    ranks = [
        (any(it.spans for it in own), bool(own and (block.header.labels or not block.header.ways)))
        for block, own in zip(blocks, lines, strict=True)
    ]
    records: list[Record] = []
    for block, own, rank in zip(blocks, lines, ranks, strict=True):
        if rank == max(ranks):
            records += _records(block, _without_summaries(block.header, own, notes), notes)
        elif own:
            notes.append(summary_note(block.header.cells[0]))
    _check_names(records)
    if any((it.cell.number or 0) % 1 for it in records):
        for cell in (it.cell for it in records):
            if isinstance(cell.value, str) and _THOUSANDS_OR_DECIMAL.fullmatch(cell.text):
                raise cell.refusal(
                    "this could be thousands or a decimal; write it without the mark"
                )
    return records


def summary_note(block: Cell) -> str:
    return f"The table at {block.place} is taken for a summary and left out."


def _check_names(records: list[Record]) -> None:
    """Refuse times in an unknown spelling, which would pass for named periods of an hour."""
    seen = set()
    for name, label in {it.name: it.label for it in records if it.span is None}.items():
        if re.search(r"\d[:.h]\d\d", name):
            letters = re.sub(r"[\W\d]", "", name)
            if letters in seen or not letters:
                raise label.refusal("write a time as 07:15, or an interval as 07:15-07:30")
            seen.add(letters)


def _blocks(table: Table) -> list[_Block]:
    """Each header of the table, with the titles above it and the rows of counts under it."""
    blocks: list[_Block] = []
    above: Table = []
    for n, row in enumerate(table):
        below = table[n + 1 : n + 1 + headings.HEADER_ROWS]
        if header := headings.read_header(row, above[1 - headings.HEADER_ROWS :], below):
            titles = (blocks[-1].titles if blocks else {}) | _titles(above)
            blocks.append(_Block(header, titles, []))
            above = []
        elif blocks and _is_counted(blocks[-1].header, row, [] if above else below[:1]):
            blocks[-1].rows.append(row)
            above = []
        else:
            above.append(row)
    return blocks


def _is_counted(header: Header, row: Row, following: Table) -> bool:
    """Whether a row has counts, even bad ones, or is labelled and is followed by counts."""
    if _titles([row]).keys() == {"site"} and not header.having("site"):
        return False
    if any(_LOOKS_COUNTED.match(row[k].text) and not day_in(row[k]) for k in header.counts):
        return True
    has_time = any(span_in(row[k], header.cells[k].text) for k in header.labels)
    return (has_time or any(meaning(row[k].text).turn for k in header.ways)) and (
        any(row[k].text for k in header.counts)
        or any(_is_counted(header, it, []) for it in following)
    )


def _titles(rows: Table) -> dict[str, Cell]:
    """The first date in these rows, and what a row such as "Site: 12" says."""
    titles = {}
    for row in reversed(rows):
        cells = [cell for cell in row if cell.text]
        key, _, value = ":".join(cell.text for cell in cells).partition(":")
        if len(cells) <= 2 and value and role(key) in ("site", "phf") and not any(meaning(value)):
            titles[str(role(key))] = replace(cells[-1], value=value.strip(": "))
        if dated := next(filter(day_in, cells), None):
            titles["date"] = dated
    return titles


def _lines(block: _Block) -> list[_Line]:
    """The rows with their labels filled in, for a merged cell holds for the rows below it."""
    header, lines = block.header, list[_Line]()
    labels, record = sorted(header.labels + header.ways), header.having("record")
    times = _time_columns(header, block.rows)
    held: dict[int, Cell] = {}
    for row in block.rows:
        given = {k: row[k] for k in labels if row[k].text}
        factors = ["phf" for it in given.values() if role(it.text) == "phf"]
        if record and row[record[0]].text.casefold() != "volume":
            factors = [row[record[0]].text.casefold()]
        for factor in factors:
            for line in reversed(lines):
                sites = header.having("site")
                if factor in line.factors or any(
                    line.cells[k].text != row[k].text for k in sites if k in given
                ):
                    break
                line.factors[factor] = row
        if factors:
            continue
        cells = list(row)
        for k in held.keys() - given.keys() if given else ():
            if k < max(given) or not (
                k in header.ways or TIME_HEADING.search(header.cells[k].text)
            ):
                cells[k] = held[k]
        held |= {k: cell for k, cell in given.items() if not is_summary(cell.text)}
        spans = {k: span for k in times if (span := span_in(cells[k], header.cells[k].text))}
        lines.append(_Line(cells, spans, {}))
    return lines


def _time_columns(header: Header, rows: Table) -> list[int]:
    """The labels that may hold times. Dates do if they show more of them than any other label."""

    def variety(columns: list[int]) -> int:
        spans = ({span_in(row[k], header.cells[k].text) for row in rows} for k in columns)
        return max((len(it - {None, Span(0)}) for it in spans), default=0)

    dates = [k for k in header.having("date") if not TIME_HEADING.search(header.cells[k].text)]
    others = [k for k in header.labels if role(header.cells[k].text) in (None, "date")]
    return max([k for k in others if k not in dates], dates, key=variety)


def _records(block: _Block, lines: list[_Line], notes: list[str]) -> Iterator[Record]:
    header, titles, _ = block
    _check_other_columns(header, [it.cells for it in lines], notes)
    sites = sorted(header.having("site"), key=lambda k: "count" in header.cells[k].text.lower())
    dates, classes, factors = map(header.having, ("date", "class", "phf"))
    names = [k for k in header.labels if role(header.cells[k].text) not in ("site", "class")]
    has_names = any(line.cells[k].text for line in lines for k in names)
    for row, spans, factor_rows in lines:
        site = [row[k] for k in sites] or filter(None, [titles.get("site")])
        days = [day_in(row[k], k in dates) for k in (*dates, *spans)]
        day = next(filter(None, days), day_in(titles["date"]) if "date" in titles else "")
        named = _name(header, row, [k for k in names if k not in spans], bool(spans))
        label, name, span, is_end = named or row[0], named.text if named else "", None, False
        if spans:
            (k, span), *others = spans.items()
            if others and span.end_s is None and others[-1][1] != span:
                span = Span(span.start_s, end_after(span.start_s, others[-1][1].start_s))
            label = row[k]
            is_end = span.end_s is None and bool(_END_HEADING.search(header.cells[k].text))
        elif not named:
            if has_names:
                raise label.refusal(
                    "these counts have no period; give a name or a time before them"
                )
            name = label.sheet or "counts"
        when = (header.cells[0], tuple(it.text for it in site), day, label, name, span, is_end)
        ways = [meaning(row[k].text) for k in header.ways]
        ways += [headings.Meaning(vehicle=_vehicle(row[k])) for k in classes]
        ways.append(headings.Meaning(vehicle=meaning(label.sheet).vehicle))
        peak = row[factors[0]] if factors else titles.get("phf")
        shared = {"phf": peak} if peak else {}
        for k, column in header.counts.items():
            approach, turn, vehicle = (
                next(filter(None, it), "") for it in zip(column, *ways, strict=True)
            )
            if kind_of(vehicle) == "other" or approach == headings.UNASSIGNED:
                whose = (
                    "that are unassigned"
                    if kind_of(vehicle) != "other"
                    else "of pedestrians and cyclists"
                )
                notes += [f"The counts {whose} are left out."] if row[k].number else []
            elif approach and turn:
                own = shared | {key: _factor(it, k) for key, it in factor_rows.items()}
                yield Record(*when, Movement(approach, turn), vehicle, row[k], own)
            else:
                raise row[header.ways[0]].refusal(
                    "this row names no movement, such as NBL or NB Left"
                )


def _vehicle(cell: Cell) -> str | None:
    """The class in a column of classes."""
    vehicle = _HEAVY.get(cell.text.casefold(), cell.text.casefold())
    if not (kind_of(vehicle) or is_summary(vehicle)):
        raise cell.refusal("this is no vehicle class such as Cars, Trucks, Buses or Bicycles")
    return vehicle if kind_of(vehicle) else None


def _factor(row: Row, k: int) -> Cell:
    """A movement's factor. One that is alone in its row holds for all."""
    given = [cell for cell in row if re.fullmatch(r"[\d.,]+", cell.text)]
    return given[0] if len(given) == 1 else row[k]


def _without_summaries(header: Header, lines: list[_Line], notes: list[str]) -> list[_Line]:
    """The rows that hold counts. An empty count becomes zero where a total shows that it is."""
    last_timed = max((n for n, line in enumerate(lines) if line.spans), default=None)
    columns = [
        k
        for k in header.labels + header.ways
        if role(header.cells[k].text) not in ("site", "class")
    ]
    totals = [
        k for k, it in enumerate(header.cells) if is_summary(it.text) and k not in header.counts
    ]
    kept: list[_Line] = []
    subtotal_from, is_below_total = 0, False
    for n, line in enumerate(lines):
        row, labels = line.cells, [line.cells[k] for k in columns if line.cells[k].text]
        if summary := next((cell.text for cell in labels if is_summary(cell.text)), None):
            others = [it for it in lines if it is not line] if last_timed is None else []
            is_total = len(lines) > 1 and (
                not others or _is_plain_summary(summary) or _is_sum(header, row, others)
            )
        else:
            is_total = not labels and len(kept) > 1 and _is_sum(header, row, kept)
        if is_total:
            for parts in (
                kept[subtotal_from:],
                kept if is_below_total or n == len(lines) - 1 else [],
            ):
                for k in header.counts:
                    _fill_zeros(row[k], [(it.cells, k) for it in parts])
            subtotal_from, is_below_total = len(kept), True
        elif last_timed is not None and not line.spans:
            label = labels[-1] if labels else row[0]
            # Below a total come its shares and its vehicle classes.
            if not is_below_total or label.text[:1].isdigit():
                if n < last_timed:
                    raise label.refusal("this is no time such as 07:15, as the other rows have")
                notes.append(f"The row of {label.place} has no time and is left out.")
        else:
            for k in totals[-1:]:
                _fill_zeros(row[k], [(row, k) for k in header.counts])
            kept.append(line)
            is_below_total = False
    return kept


def _fill_zeros(total: Cell, parts: list[tuple[list[Cell], int]]) -> None:
    if total.number == sum(row[k].number or 0 for row, k in parts):
        for row, k in parts:
            row[k] = row[k] if row[k].text else replace(row[k], value=0)


def _is_plain_summary(label: str) -> bool:
    """Tell "Total" from a period with a name such as "AM total" or "Growth 10%"."""
    pattern = r"(grand |sub-?|daily |all )?(totals?|sum|all)\W*|%.*|\D*%"
    return bool(re.fullmatch(pattern, label.casefold()))


def _is_sum(header: Header, row: Row, parts: list[_Line]) -> bool:
    return all(
        abs((row[k].number or 0) - sum(part.cells[k].number or 0 for part in parts)) < 1
        for k in header.counts
    )


def _check_other_columns(header: Header, rows: Table, notes: list[str]) -> None:
    def counted(k: int) -> list[Row]:
        return [row for row in rows if row[k].number]

    for k in filter(counted, header.unclear):
        raise header.cells[k].refusal("this heading is no movement such as NBL or NB Left")
    for k in filter(counted, header.beyond):
        if header.cells[k].text:
            notes.append(f"The column {header.cells[k].text!r} is no movement and is left out.")
            continue
        for row in counted(k):
            if row[k].number != sum(
                row[m].number or 0 for m, it in header.counts.items() if it.turn
            ):
                raise row[k].refusal("this number has no heading; is a number split at a comma?")


def _name(header: Header, row: Row, columns: list[int], has_time: bool) -> Cell | None:
    """The period's name. Beside a time, only a heading such as "Period" makes a cell one."""
    columns = [k for k in columns if row[k].text]
    headed = [k for k in columns if headings.NAME_HEADING.search(header.cells[k].text)]
    if headed or has_time:
        return row[headed[-1]] if headed else None
    worded = [k for k in columns if row[k].number is None and not day_in(row[k])]
    return row[(worded or columns)[-1]] if columns else None
