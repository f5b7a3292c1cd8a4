"""Read a count sheet into one table of counts, in periods that each become a scenario."""

import os
import re
import sys
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise
from pathlib import Path
from typing import NamedTuple

from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.counts.cells import Cell, read_tables
from sumo_slowfast.scenarios.counts.headings import bare_compass_point, meaning
from sumo_slowfast.scenarios.counts.records import DAY_S, HOUR_S, Record, read_records
from sumo_slowfast.scenarios.junction.layout import MAX_LANE_FLOW_VPH, Flows, Layout, Movement

MAX_PERIODS = 48
MAX_NAME_LETTERS = 60
# One plan for a whole day would be a weak baseline, so long counts are cut where plans change.
LONGEST_UNCUT_S = 4 * HOUR_S
PLAN_CHANGES_H = (6, 10, 15, 19)
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)\d", re.IGNORECASE)


class Interval(NamedTuple):
    begin_s: int
    end_s: int
    label: Cell  # its time or its name in the sheet
    is_timed: bool  # If not, it is an hour from midnight.


class Count(NamedTuple):
    """A row of the table in which every sheet ends, whatever its form."""

    period: str  # safe as a file's name
    interval: Interval
    movement: Movement
    vehicles: float
    cell: Cell

    @property
    def flow_vph(self) -> float:
        return self.vehicles * (HOUR_S / (self.interval.end_s - self.interval.begin_s))


@dataclass(frozen=True)
class Period:
    """Counts of one name, in the order of their intervals, which leave no gaps."""

    counts: list[Count]

    @property
    def name(self) -> str:
        return self.counts[0].period

    @property
    def label(self) -> Cell:
        return self.counts[0].interval.label

    @property
    def begin_s(self) -> int:
        return self.counts[0].interval.begin_s

    @property
    def end_s(self) -> int:
        return self.counts[-1].interval.end_s

    @cached_property
    def intervals(self) -> dict[Interval, dict[Movement, Count]]:
        grouped = groupby(self.counts, lambda count: count.interval)
        return {interval: {it.movement: it for it in counts} for interval, counts in grouped}

    @property
    def flows_vph(self) -> Flows:
        """The mean flows over the period."""
        vehicles: Flows = defaultdict(float)
        for count in self.counts:
            vehicles[count.movement] += count.vehicles
        return {it: total * HOUR_S / (self.end_s - self.begin_s) for it, total in vehicles.items()}

    @cached_property
    def peak_hour(self) -> "Period":
        """The busiest hour, or all of a shorter period."""
        hours = (
            Period([it for it in self.counts if first.begin_s <= it.interval.begin_s < end_s])
            for first in self.intervals
            if (end_s := first.begin_s + HOUR_S) <= self.end_s
        )
        return max(hours, key=lambda hour: sum(hour.flows_vph.values()), default=self)


class Counts(NamedTuple):
    table: list[Count]  # period by period
    notes: list[str]  # on what was left out

    @property
    def periods(self) -> list[Period]:
        return [Period(list(rows)) for _, rows in groupby(self.table, lambda it: it.period)]

    @property
    def movements(self) -> set[Movement]:
        """The movements that have traffic."""
        return {count.movement for count in self.table if count.vehicles}


def read_counts(path: Path, sheet: str | None = None) -> Counts:
    """The periods of a CSV file, of one sheet of a workbook, or of all its sheets."""
    tables = read_tables(path, lambda text: meaning(text).turn is not None)
    if sheet is not None:
        if sheet not in tables:
            choice = ", ".join(repr(name) for name in tables if name) or "none"
            raise InputError(f"there is no sheet {sheet!r}; the file's sheets are: {choice}")
        tables = {sheet: tables[sheet]}
    notes: list[str] = []
    sheets = {name: read_records(table, notes) for name, table in tables.items()}
    periods = _periods(list(sheets.values()))
    if not periods:
        if cell := bare_compass_point([row for table in tables.values() for row in table]):
            raise cell.refusal(
                "this could be where traffic comes from or where it heads; "
                "write Northbound or From North"
            )
        headings = "NBL, NB Left, or Northbound above Left"
        raise InputError(f"{str(path)!r} has no counts under headings such as {headings}")
    if len(periods) > MAX_PERIODS:
        raise periods[MAX_PERIODS].label.refusal(f"the limit is {MAX_PERIODS} periods")
    notes += [f"Sheet {name!r} holds no counts." for name, found in sheets.items() if not found]
    return Counts([it for period in periods for it in period.counts], list(dict.fromkeys(notes)))


def check_counts(counts: Counts, layout: Layout) -> None:
    """Refuse a movement with no lane, a flow that no road could carry, and an empty period."""
    for period in counts.periods:
        if not any(period.flows_vph.values()):
            raise period.label.refusal("this period has no traffic; remove it")
        for interval in period.intervals.values():
            _check_interval(interval, layout)


def file_name(name: str) -> str:
    """The name without what a file system, a shell or SUMO's lists of files would act on."""
    storable = unicodedata.normalize("NFC", name).encode(sys.getfilesystemencoding(), "replace")
    safe = re.sub(r"[^\w +.-]+", "_", os.fsdecode(storable))
    safe = safe[:MAX_NAME_LETTERS].strip("_ .-+")
    return f"_{safe}" if _WINDOWS_DEVICE.fullmatch(safe.partition(".")[0].strip()) else safe


def clock(time_s: int, separator: str = ":") -> str:
    return f"{time_s % DAY_S // HOUR_S:02}{separator}{time_s % HOUR_S // 60:02}"


def _periods(sheets: list[list[Record]]) -> list[Period]:
    """Make an hour of each named row, and one period of intervals that follow one another."""
    named = [_counted(it, 0, HOUR_S) for records in sheets for it in records if it.span is None]
    periods = [_joined(hour.name, [hour]) for hour in named]
    runs = _runs(interval for records in sheets for interval in _intervals(records))
    uses = Counter(run[0].name for run in runs)
    for run in runs:
        name, times = run[0].name, f"{clock(run[0].begin_s, '')}-{clock(run[-1].end_s, '')}"
        periods.append(_joined(name if name and uses[name] == 1 else f"{name} {times}", run))

    by_name: dict[str, Period] = {}
    for period in periods:
        if not period.name:
            raise period.label.refusal("a period's name needs a letter or a digit")
        first = by_name.setdefault(period.name.casefold(), period)
        if first.flows_vph != period.flows_vph:
            raise _clash(period.label, first.label, "has the same name")
    return list(by_name.values())


def _counted(record: Record, begin_s: int, end_s: int) -> Period:
    """A record as a period of one interval, under the name that the sheet gives it."""
    interval = Interval(begin_s, end_s, record.label, record.span is not None)
    cells = record.cells.items()
    return Period([Count(record.name, interval, it, cell.number or 0, cell) for it, cell in cells])


def _joined(name: str, parts: list[Period]) -> Period:
    safe = file_name(name)
    return Period([count._replace(period=safe) for part in parts for count in part.counts])


def _intervals(records: list[Record]) -> Iterator[Period]:
    timed = [(record, record.span) for record in records if record.span]
    starts_s = _unwound_starts_s([(record.label, span.start_s) for record, span in timed])
    steps_s = Counter(b - a for a, b in pairwise(sorted(set(starts_s))) if b - a <= HOUR_S)
    for (record, span), start_s in zip(timed, starts_s, strict=True):
        if span.end_s is not None:
            length_s = span.end_s - span.start_s
        else:
            length_s = steps_s.most_common(1)[0][0] if steps_s else HOUR_S * bool(record.name)
        if length_s <= 0:
            raise record.label.refusal("the interval's length is unclear; write it as 07:00-07:15")
        if record.is_end:
            start_s = start_s - length_s if start_s >= length_s else start_s - length_s + DAY_S
        yield _counted(record, start_s, start_s + length_s)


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


def _runs(intervals: Iterable[Period]) -> list[list[Period]]:
    """Group intervals of one name that follow one another, and drop repeated ones."""
    runs: list[list[Period]] = []
    for interval in sorted(intervals, key=lambda it: (it.name, it.begin_s)):
        last = runs[-1][-1] if runs else None
        if not last or last.name != interval.name or last.end_s < interval.begin_s:
            runs.append([interval])
        elif last.end_s == interval.begin_s:
            runs[-1].append(interval)
        elif (last.begin_s, last.flows_vph) != (interval.begin_s, interval.flows_vph):
            raise _clash(interval.label, last.label, "covers the same time")
    return sorted((part for run in runs for part in _cut(run)), key=lambda run: run[0].begin_s)


def _cut(run: list[Period]) -> list[list[Period]]:
    if run[-1].end_s - run[0].begin_s <= LONGEST_UNCUT_S:
        return [run]

    def plan(interval: Period) -> int:
        changes = sum(interval.begin_s % DAY_S >= hour * HOUR_S for hour in PLAN_CHANGES_H)
        return changes % len(PLAN_CHANGES_H)

    return [list(part) for _, part in groupby(run, plan)]


def _clash(cell: Cell, earlier: Cell, how: str) -> InputError:
    cure = "keep one of them" if cell.sheet == earlier.sheet else "choose one with --sheet"
    return cell.refusal(f"{earlier.place} {how}, with other counts; {cure}")


def _check_interval(counts: dict[Movement, Count], layout: Layout) -> None:
    for movement, count in counts.items():
        if count.vehicles and movement not in layout.movements:
            raise count.cell.refusal(f"{movement} has traffic, but no lane in --lanes")
    for sharing, lanes in layout.lane_shares:
        shared = [counts[movement] for movement in sharing if movement in counts]
        if (flow_vph := sum(count.flow_vph for count in shared)) > MAX_LANE_FLOW_VPH * lanes:
            raise max(shared, key=lambda count: count.vehicles).cell.refusal(
                f"{flow_vph:.0f} vehicles an hour for {'+'.join(map(str, sharing))} is past the "
                f"limit of {MAX_LANE_FLOW_VPH} a lane, with {lanes} in --lanes"
            )
