"""Read a count sheet into one table of counts, in periods that each become a scenario."""

import datetime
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
from sumo_slowfast.scenarios.counts.cells import Cell
from sumo_slowfast.scenarios.counts.choice import at_site, on_day, read_file
from sumo_slowfast.scenarios.counts.headings import kind_of
from sumo_slowfast.scenarios.counts.records import Record
from sumo_slowfast.scenarios.counts.times import DAY_S, HOUR_S, Span, unwound_starts_s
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
    trucks: float | None = None  # among the vehicles, if the sheet tells them apart
    buses: float = 0
    peak_hour_factor: float | None = None  # only of an interval of an hour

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


def read_counts(
    path: Path, sheet: str | None = None, site: str = "", date: datetime.date | None = None
) -> Counts:
    """The periods that a file gives for one site and day."""
    notes: list[str] = []
    periods = periods_of(at_site(read_file(path, sheet, notes), site), date, notes)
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


def periods_of(records: list[Record], date: datetime.date | None, notes: list[str]) -> list[Period]:
    """Make an hour of each of a site's named rows, and a period of each run of intervals."""
    records = on_day(records, date, notes)
    grouped = defaultdict(list)
    for record, begin_s, end_s in _timed(records):
        grouped[record.name, begin_s, end_s, record.span is None].append(record)
    # A sheet that writes no zeros may have no row for a class that did not come.
    has_zeros = any(it.cell.number == 0 for it in records)
    needed = {
        (it.movement, it.vehicle if has_zeros or kind_of(it.vehicle) == "car" else "")
        for it in records
        if it.movement.turn != "U"
    }
    parts = [_counted(own, *key[1:3], needed) for key, own in grouped.items()]
    periods = [_joined(it.name, [it]) for it in parts if not it.counts[0].interval.is_timed]
    runs = _runs(it for it in parts if it.counts[0].interval.is_timed)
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
            raise _clash(period.label, first.label, "has the same name, with other counts")
    if len(by_name) > MAX_PERIODS:
        raise periods[MAX_PERIODS].label.refusal(f"the limit is {MAX_PERIODS} periods")
    return list(by_name.values())


def _counted(
    records: list[Record], begin_s: int, end_s: int, needed: set[tuple[Movement, str]]
) -> Period:
    """The records of one interval as a period, under the name that the sheet gives it."""
    interval = Interval(begin_s, end_s, records[0].label, records[0].span is not None)
    classes: dict[Movement, dict[str, Record]] = defaultdict(dict)
    for it in records:
        if it.cell.number is None and (it.cell.text or it.movement.turn != "U"):
            when = f" at {clock(begin_s)}" * interval.is_timed
            raise it.cell.refusal(f"{it.movement} needs a number of vehicles{when}, 0 or more")
        first = classes[it.movement].setdefault(it.vehicle, it)
        if (first.cell.number or 0) != (it.cell.number or 0):
            raise _clash(it.cell, first.cell, f"has {it.movement} for the same period")
    for movement, vehicle in sorted(needed):
        if movement not in classes or (vehicle and not classes[movement].keys() & {vehicle, ""}):
            raise interval.label.refusal(
                f"this period has no count for {movement} {vehicle}".strip()
            )
    return Period([_count(interval, it) for it in classes.values()])


def _count(interval: Interval, classes: dict[str, Record]) -> Count:
    """Add up a movement's vehicle classes. A total shows if cars or trucks are left out."""
    first, whole = next(iter(classes.values())), classes.get("")
    kinds = defaultdict[str | None, float](float)
    for vehicle, record in classes.items():
        kinds[kind_of(vehicle)] += record.cell.number or 0
    vehicles = kinds.pop(None, 0)
    if kinds and whole and vehicles != sum(kinds.values()) and {"car", "truck"} - kinds.keys():
        part = next(it for it in classes.values() if it.vehicle)
        raise _clash(whole.cell, part.cell, "and the other classes should add up to it")
    vehicles = (sum(kinds.values()) or vehicles) * (_factor(first, "growth", 0, 1000) or 100) / 100
    heavy = _factor(first, "heavyvehicles", 0, 100)
    trucks = kinds["truck"] if kinds else heavy and vehicles * heavy / 100
    is_hour = interval.end_s - interval.begin_s == HOUR_S
    peak = _factor(first, "phf", 0.25, 1) if is_hour and vehicles else None
    return Count(
        first.name, interval, first.movement, vehicles, first.cell, trucks, kinds["bus"], peak
    )


def _factor(record: Record, name: str, least: float, most: float) -> float | None:
    if (cell := record.factors.get(name)) is None or not cell.text:
        return None
    is_plain = re.fullmatch(r"\d*[.,]?\d+([eE][+-]?\d\d?)?", cell.text)
    if not (is_plain and least <= (value := float(cell.text.replace(",", "."))) <= most):
        raise cell.refusal(f"this factor must be a number from {least:g} to {most:g}")
    return value


def _joined(name: str, parts: list[Period]) -> Period:
    safe = file_name(name)
    return Period([count._replace(period=safe) for part in parts for count in part.counts])


def _timed(records: list[Record]) -> Iterator[tuple[Record, int, int]]:
    """Each record with the begin and the end of its interval."""
    series = defaultdict(list)
    for it in records:
        if it.span:
            series[it.label.sheet, it.movement, it.vehicle].append((it, it.span))
        else:
            yield it, 0, HOUR_S
    sheets = defaultdict[str, list[tuple[tuple[Record, Span], int]]](list)
    for (sheet, *_), own in series.items():
        starts_s = unwound_starts_s([(record.label, span.start_s) for record, span in own])
        sheets[sheet] += zip(own, starts_s, strict=True)
    for timed in sheets.values():
        starts_s = sorted({start_s for _, start_s in timed})
        steps_s = Counter(b - a for a, b in pairwise(starts_s) if b - a <= HOUR_S)
        for (record, span), start_s in timed:
            if span.end_s is not None:
                length_s = span.end_s - span.start_s
            else:
                length_s = steps_s.most_common(1)[0][0] if steps_s else HOUR_S * bool(record.name)
            if length_s <= 0:
                raise record.label.refusal(
                    "the interval's length is unclear; write it as 07:00-07:15"
                )
            if record.is_end:
                start_s = start_s - length_s if start_s >= length_s else start_s - length_s + DAY_S
            yield record, start_s, start_s + length_s


def _runs(intervals: Iterable[Period]) -> list[list[Period]]:
    """Group intervals of one name that follow one another."""
    runs: list[list[Period]] = []
    for interval in sorted(intervals, key=lambda it: (it.name, it.begin_s)):
        last = runs[-1][-1] if runs else None
        if not last or last.name != interval.name or last.end_s < interval.begin_s:
            runs.append([interval])
        elif last.end_s == interval.begin_s:
            runs[-1].append(interval)
        else:
            raise _clash(interval.label, last.label, "covers the same time, with other counts")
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
    return cell.refusal(f"{earlier.place} {how}; {cure}")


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
