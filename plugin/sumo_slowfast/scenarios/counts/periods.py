"""Put a sheet's records together into periods, each of which becomes a scenario.

Read a count sheet, and check its counts against the lanes.
"""

import os
import re
import sys
import unicodedata
from collections import Counter
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from pathlib import Path
from typing import NamedTuple

from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.counts.cells import Cell, Table, read_tables, transposed
from sumo_slowfast.scenarios.counts.headings import (
    DAY_S,
    HOUR_S,
    bare_compass_point,
    clock,
    is_heading,
)
from sumo_slowfast.scenarios.counts.records import Record, read_records, unstacked
from sumo_slowfast.scenarios.junction.layout import Flows, Layout, Movement

MAX_NAME_LETTERS = 60
# One plan for a whole day would be a weak baseline, so long counts are cut where plans change.
LONGEST_UNCUT_S = 4 * HOUR_S
PLAN_CHANGES_H = (6, 10, 15, 19)
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)\d", re.IGNORECASE)


@dataclass(frozen=True)
class Interval:
    begin_s: int
    end_s: int
    record: Record

    @property
    def flows_vph(self) -> Flows:
        per_hour = HOUR_S / (self.end_s - self.begin_s)
        return {movement: count * per_hour for movement, count in self.record.vehicles.items()}


@dataclass(frozen=True)
class Period:
    name: str  # safe as a file's name
    intervals: tuple[Interval, ...]  # with no gaps

    @property
    def label(self) -> Cell:
        return self.intervals[0].record.label

    @property
    def begin_s(self) -> int:
        return self.intervals[0].begin_s

    @property
    def end_s(self) -> int:
        return self.intervals[-1].end_s

    @property
    def flows_vph(self) -> Flows:
        """The mean over the period."""
        vehicles: Flows = {}
        for interval in self.intervals:
            for movement, count in interval.record.vehicles.items():
                vehicles[movement] = vehicles.get(movement, 0) + count
        return {it: count * HOUR_S / (self.end_s - self.begin_s) for it, count in vehicles.items()}

    @property
    def peak_hour(self) -> "Period":
        """The busiest hour, or all of a shorter period."""
        hours = [
            replace(self, intervals=tuple(it for it in self.intervals[k:] if it.begin_s < end_s))
            for k, first in enumerate(self.intervals)
            if (end_s := first.begin_s + HOUR_S) <= self.end_s
        ]
        return max(hours, key=lambda hour: sum(hour.flows_vph.values()), default=self)


def periods_of(sheets: list[list[Record]]) -> list[Period]:
    """Named rows are an hour each, and intervals that follow one another make one period."""
    periods = [
        Period(file_name(record.name), (Interval(0, HOUR_S, record),))
        for records in sheets
        for record in records
        if record.span is None
    ]
    runs = _runs([interval for records in sheets for interval in _intervals(records)])
    uses = Counter(run[0].record.name for run in runs)
    for run in runs:
        name, times = run[0].record.name, f"{clock(run[0].begin_s, '')}-{clock(run[-1].end_s, '')}"
        unique = name if name and uses[name] == 1 else f"{name} {times}"
        periods.append(Period(file_name(unique), tuple(run)))

    by_name: dict[str, Period] = {}
    for period in periods:
        if not period.name:
            raise period.label.refusal("a period's name needs a letter or a digit")
        first = by_name.setdefault(period.name.casefold(), period)
        if first.flows_vph != period.flows_vph:
            raise _clash(period.label, first.label, "has the same name")
    return list(by_name.values())


def file_name(name: str) -> str:
    """The name without what a file system, a shell or SUMO's lists of files would act on."""
    storable = unicodedata.normalize("NFC", name).encode(sys.getfilesystemencoding(), "replace")
    safe = re.sub(r"[^\w +.-]+", "_", os.fsdecode(storable))
    safe = safe[:MAX_NAME_LETTERS].strip("_ .-+")
    return f"_{safe}" if _WINDOWS_DEVICE.fullmatch(safe.partition(".")[0].strip()) else safe


def _intervals(records: list[Record]) -> list[Interval]:
    timed = [(record, record.span) for record in records if record.span]
    starts_s = _unwound_starts_s([(record.label, span.start_s) for record, span in timed])
    steps_s = Counter(b - a for a, b in pairwise(sorted(set(starts_s))) if b - a <= HOUR_S)
    intervals = []
    for (record, span), start_s in zip(timed, starts_s, strict=True):
        if span.end_s is not None:
            length_s = span.end_s - span.start_s
        else:
            length_s = steps_s.most_common(1)[0][0] if steps_s else HOUR_S * bool(record.name)
        if length_s <= 0:
            raise record.label.refusal("the interval's length is unclear; write it as 07:00-07:15")
        if record.is_end:
            start_s = start_s - length_s if start_s >= length_s else start_s - length_s + DAY_S
        intervals.append(Interval(start_s, start_s + length_s, record))
    return intervals


def _unwound_starts_s(times: list[tuple[Cell, int]]) -> list[int]:
    """The times on a clock that runs on past midnight, and past noon where a sheet's does not."""
    has_afternoon = any(time_s >= 13 * HOUR_S for _, time_s in times)
    turn_s = DAY_S if has_afternoon else DAY_S // 2
    starts_s: list[int] = []
    ahead_s = 0
    for cell, time_s in times:
        if starts_s and time_s + ahead_s < starts_s[-1]:
            if 0 < time_s + ahead_s + turn_s - starts_s[-1] <= HOUR_S:
                ahead_s += turn_s
            elif not has_afternoon and re.match(r"[1-6]\b[^a-zA-Z]*$", cell.text):
                raise cell.refusal("this could be morning or afternoon; write 16:00 or 4:00 PM")
            elif time_s in starts_s:  # A summary repeats earlier rows.
                ahead_s = 0
        starts_s.append(time_s + ahead_s)
    return starts_s


def _runs(intervals: list[Interval]) -> list[list[Interval]]:
    runs: list[list[Interval]] = []
    for interval in sorted(intervals, key=lambda it: (it.record.name, it.begin_s)):
        last = runs[-1][-1] if runs else None
        if not last or last.record.name != interval.record.name or last.end_s < interval.begin_s:
            runs.append([interval])
        elif last.end_s == interval.begin_s:
            runs[-1].append(interval)
        elif (last.begin_s, last.flows_vph) != (interval.begin_s, interval.flows_vph):
            raise _clash(interval.record.label, last.record.label, "covers the same time")
    return sorted((part for run in runs for part in _cut(run)), key=lambda run: run[0].begin_s)


def _cut(run: list[Interval]) -> list[list[Interval]]:
    if run[-1].end_s - run[0].begin_s <= LONGEST_UNCUT_S:
        return [run]

    def plan(interval: Interval) -> int:
        changes = sum(interval.begin_s % DAY_S >= hour * HOUR_S for hour in PLAN_CHANGES_H)
        return changes % len(PLAN_CHANGES_H)

    return [list(part) for _, part in groupby(run, plan)]


def _clash(cell: Cell, earlier: Cell, how: str) -> InputError:
    cure = "keep one of them" if cell.sheet == earlier.sheet else "choose one with --sheet"
    return cell.refusal(f"{earlier.place} {how}, with other counts; {cure}")


MAX_PERIODS = 48
MAX_LANE_FLOW_VPH = 2400  # more than a lane carries with no signal at all


class Counts(NamedTuple):
    periods: list[Period]
    notes: list[str]  # on what was left out

    @property
    def movements(self) -> set[Movement]:
        """Those that somebody made."""
        return {it for period in self.periods for it, flow in period.flows_vph.items() if flow}


def read_counts(path: Path, sheet: str | None = None) -> Counts:
    """The periods of a CSV file, of one sheet of a workbook, or of all its sheets."""
    tables = read_tables(path, is_heading)
    if sheet is not None:
        if sheet not in tables:
            choice = ", ".join(repr(name) for name in tables if name) or "none"
            raise InputError(f"there is no sheet {sheet!r}; the file's sheets are: {choice}")
        tables = {sheet: tables[sheet]}
    notes: list[str] = []
    sheets = {name: _records(table, notes) for name, table in tables.items()}
    periods = periods_of(list(sheets.values()))
    if not periods:
        raise _no_counts(path, list(tables.values()))
    if len(periods) > MAX_PERIODS:
        raise periods[MAX_PERIODS].label.refusal(f"the limit is {MAX_PERIODS} periods")
    notes += [f"Sheet {name!r} holds no counts." for name, found in sheets.items() if not found]
    return Counts(periods, list(dict.fromkeys(notes)))


def check_counts(counts: Counts, layout: Layout) -> None:
    """Refuse a movement with no lane, a flow that no road could carry, and an empty period."""
    for period in counts.periods:
        if not any(period.flows_vph.values()):
            raise period.label.refusal("this period has no traffic; remove it")
        for interval in period.intervals:
            _check_interval(interval, layout)


def _records(table: Table, notes: list[str]) -> list[Record]:
    return (
        read_records(table, notes)
        or read_records(unstacked(table), notes)
        or read_records(transposed(table), notes)
    )


def _check_interval(interval: Interval, layout: Layout) -> None:
    flows_vph, counts = interval.flows_vph, interval.record.counts
    for movement, flow_vph in flows_vph.items():
        if flow_vph and movement not in layout.movements:
            raise counts[movement].cell.refusal(f"{movement} has traffic, but no lane in --lanes")
    for sharing, lanes in layout.lane_shares:
        flow_vph = sum(flows_vph.get(movement, 0) for movement in sharing)
        if flow_vph > MAX_LANE_FLOW_VPH * lanes:
            largest = max(sharing, key=lambda movement: flows_vph.get(movement, 0))
            raise counts[largest].cell.refusal(
                f"{flow_vph:.0f} vehicles an hour for {'+'.join(map(str, sharing))} is past the "
                f"limit of {MAX_LANE_FLOW_VPH} a lane, with {lanes} in --lanes"
            )


def _no_counts(path: Path, tables: list[Table]) -> InputError:
    for table in tables:
        if cell := bare_compass_point(table):
            return cell.refusal(
                "this could be where traffic comes from or where it heads; "
                "write Northbound or From North"
            )
    return InputError(
        f"{str(path)!r} has no counts under headings such as NBL, NB Left, or Northbound above Left"
    )
