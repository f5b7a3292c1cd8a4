"""Choose among the sheets, the sites and the days of a count file."""

import datetime
from collections import defaultdict
from itertools import pairwise
from pathlib import Path

from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.counts.cells import Cell, Table, read_tables
from sumo_slowfast.scenarios.counts.headings import bare_compass_point, meaning
from sumo_slowfast.scenarios.counts.records import Record, read_records, summary_note
from sumo_slowfast.scenarios.counts.times import dates_of, span_in

_MOST_LISTED = 30


def read_file(path: Path, sheet: str | None, notes: list[str]) -> list[Record]:
    """The records of a CSV file, of one sheet of a workbook, or of all its sheets."""
    tables = read_tables(path, lambda text: meaning(text).turn is not None)
    if sheet is not None:
        if sheet not in tables:
            choice = ", ".join(repr(name) for name in tables if name) or "none"
            raise InputError(f"there is no sheet {sheet!r}; the file's sheets are: {choice}")
        tables = {sheet: tables[sheet]}
    records, unread = list[Record](), []
    for name, table in tables.items():
        try:
            records += (found := read_records(table, notes))
            notes += [] if found else [f"Sheet {name!r} holds no counts."]
        except InputError as error:
            if _has_intervals(table):
                raise
            unread.append(error)  # Beside a sheet of intervals, it is a diagram or a summary.
            notes.append(f"Sheet {name!r} holds no intervals and is left out.")
    if unread and not any(it.span for it in records):
        raise unread[0]
    if not records:
        if cell := bare_compass_point([row for table in tables.values() for row in table]):
            raise cell.refusal(
                "this could be where traffic comes from or where it heads; "
                "write Northbound or From North"
            )
        headings = "NBL, NB Left, or Northbound above Left"
        raise InputError(f"{str(path)!r} has no counts under headings such as {headings}")
    return records


def sites_in(records: list[Record]) -> str:
    sites = {it.site[0]: " = ".join(it.site) for it in records if it.site}
    return _listed(list(sites.values()))


def at_site(records: list[Record], site: str) -> list[Record]:
    """The records of the site with this id or name, which a file of one site does not need."""
    chosen = [it for it in records if not site or site.casefold() in map(str.casefold, it.site)]
    if not chosen:
        raise InputError(f"--sites: no site {site!r}; the sheet's sites are: {sites_in(records)}")
    if len({it.site[0] for it in chosen if it.site}) > 1:
        raise InputError(
            f"the sheet has several sites; choose one with --sites: {sites_in(chosen)}"
        )
    return chosen


def on_day(records: list[Record], date: datetime.date | None, notes: list[str]) -> list[Record]:
    """A site's records of one day, without summaries and without movements that do not exist."""
    chosen, dates = records, dates_of({it.day for it in records} - {""})
    days = _listed(
        [
            str(*dates[it]) if len(dates[it]) == 1 else it
            for it in dict.fromkeys(it.day for it in records if it.day)
        ]
    )
    if date:
        dated = {it.block for it in records if it.day}
        for it in (it for it in records if it.block in dated and not dates.get(it.day)):
            raise it.label.refusal("this row has no date such as 2031-03-11, as the others have")
        chosen = [it for it in records if date in dates.get(it.day, ())]
        if not chosen:
            site = "".join(f" at site {it}" for it in records[0].site[:1])
            raise InputError(f"--date: nothing was counted{site} on {date}; the days are: {days}")
        if len({it.day for it in chosen if len(dates[it.day]) > 1}) > 1:
            raise InputError(
                f"--date: days and months cannot be told apart in {days}; write {date}"
            )
    summaries = _summaries(chosen)
    notes += map(summary_note, summaries)
    chosen = [it for it in chosen if it.block not in summaries]
    counted = {(it.name, it.span, it.day) for it in chosen if it.day}
    if not date and len({it[:2] for it in counted}) < len(counted):
        raise InputError(f"the sheet has several days; choose one with --date YYYY-MM-DD: {days}")
    marked = (it for it in records if it.cell.text.strip("*") and it.block not in summaries)
    existing = {(it.movement, it.vehicle) for it in marked}
    if not existing:
        raise chosen[0].cell.refusal("this site has no count at all")
    return [it for it in chosen if (it.movement, it.vehicle) in existing]


def _summaries(records: list[Record]) -> list[Cell]:
    """The tables that a table with at least twice as many times covers in full."""
    times, held = defaultdict[Cell, set[object]](set), defaultdict[Cell, set[object]](set)
    for it in records:
        times[it.block] |= {it.span.start_s} if it.span else set()
        held[it.block] |= {it.movement, it.vehicle, ""} if it.span else set()
    return [
        block
        for block, own in times.items()
        if any(
            own < other and 2 * len(own) <= len(other) and held[block] <= held[it]
            for it, other in times.items()
        )
    ]


def _has_intervals(table: Table) -> bool:
    """Whether two rows that follow one another each have a time and several numbers."""
    timed = (
        any(span_in(it, "") for it in row) and sum(it.number is not None for it in row) > 1
        for row in table
    )
    return any(map(all, pairwise(timed)))


def _listed(names: list[str]) -> str:
    return ", ".join(names[:_MOST_LISTED]) + ", ..." * (len(names) > _MOST_LISTED) or "not given"
