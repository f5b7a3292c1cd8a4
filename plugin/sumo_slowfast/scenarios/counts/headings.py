"""Find which column of a count sheet holds which movement.

Counts and clock times as people write them.
"""

import datetime
import re
from dataclasses import dataclass
from typing import NamedTuple

from sumo_slowfast.scenarios.counts.cells import Cell, Row, Table
from sumo_slowfast.scenarios.junction.layout import Movement, opposite

HEADER_ROWS = 4  # such as street, leg, direction and turn

_COMPASS = r"(?:north|south|east|west|[nsew])"
_BOUND = re.compile(rf"\b({_COMPASS}) ?(?:bound|b\b)|\b([nsew])b(?=[ultr])")
_ORIGIN = re.compile(rf"\bfrom (?:the )?({_COMPASS})\b|\b({_COMPASS}) (?:leg|arm|approach)\b")
_TURN_WORDS = {
    "U": "u|ut|uturns?|utrn",
    "L": "l|lt|lefts?",
    "T": "t|th|thru|through|straight(?: on| ahead)?|ahead",
    "R": "r|rt|rights?",
}
_FILLER = re.compile(
    r"\b(turn(s|ing)?|veh(icle)?s?|vph|per|h|hr|hour|vol(ume)?|flow|counts?|total|\d+ ?min)\b"
)
_NOT_VEHICLES = re.compile(
    r"\b([nsew]b)?(peds?|pedestrians?|crosswalk|bikes?|bicycles?|cyclists?)\b"
)
_SUMMARY = re.compile(r"\b([nsew]b)?((sub)?totals?|tot|sum|summe|all|app|phf|percent)\b|%|σ")  # noqa: RUF001
TIME_HEADING = re.compile(r"time|start|begin|^from$|\bend|^to$|until|interval|hour", re.IGNORECASE)
NAME_HEADING = re.compile(r"period|peak|(?<!street )name|scenario", re.IGNORECASE)
_LONGEST_HEADING = 100


class Meaning(NamedTuple):
    approach: str | None
    turn: str | None


@dataclass(frozen=True)
class Header:
    """What the columns hold, by index."""

    cells: Row  # the lowest heading of each column
    movements: dict[int, Movement]
    labels: list[int]  # periods, times and dates
    not_vehicles: list[int]
    unclear: list[int]  # among the movements, so that numbers in them could be traffic
    beyond: list[int]  # after the last movement, and no totals


def is_heading(text: str) -> bool:
    return meaning(text).turn is not None


def is_label_heading(text: str) -> bool:
    """Whether it announces periods or times, and not a flow such as "Vehicles per hour"."""
    is_flow = is_summary(text) or re.search(r"veh|vol|flow|count|factor", text, re.IGNORECASE)
    return bool(TIME_HEADING.search(text) or NAME_HEADING.search(text)) and not is_flow


def is_summary(text: str) -> bool:
    """Whether a heading or a row's label announces totals or shares."""
    return bool(_SUMMARY.search(_words(text)))


def read_header(row: Row, above: Table) -> Header | None:
    """The header whose last row this is, if it is one. `above` may hold the approaches."""
    meanings = [meaning(cell.text) for cell in row]
    turns = {k: it.turn for k, it in enumerate(meanings) if it.turn}
    if len(turns) < 2:
        return None
    approaches = [it.approach for it in meanings]
    if not any(approaches[k] for k in turns):
        upper = next((it for it in above[::-1] if any(meaning(c.text).approach for c in it)), None)
        if upper is None:
            return None
        approaches = _spread(upper, turns)
        above = [it for it in above if sum(bool(cell.text) for cell in it) > 1]  # not titles
    else:
        above = []
    movements: dict[int, Movement] = {}
    for k, turn in turns.items():
        if (approach := approaches[k]) is None:
            raise row[k].refusal("no approach, such as NB or From South, goes with this turn")
        if (movement := Movement(approach, turn)) in movements.values():
            raise row[k].refusal(f"{movement} has two columns; keep one, with all vehicles")
        movements[k] = movement

    cells = [
        next((it[k] for it in (row, *above[::-1]) if it[k].text), row[k]) for k in range(len(row))
    ]
    first, last = min(movements), max(movements)
    others = [k for k in range(len(row)) if k not in movements]
    not_vehicles = [k for k in others if _NOT_VEHICLES.search(_words(cells[k].text))]
    others = [
        k for k in others if k not in not_vehicles and (k == 0 or not is_summary(cells[k].text))
    ]
    labels = [k for k in others if k < first and not meanings[k].approach]
    if not any(is_label_heading(cells[k].text) for k in labels):
        labels += [k for k in others if k > first and is_label_heading(cells[k].text)]
    unclear = [k for k in others if k not in labels and (k < last or meanings[k].approach)]
    beyond = [k for k in others if k not in labels and k not in unclear]
    return Header(cells, movements, labels, not_vehicles, unclear, beyond)


def bare_compass_point(table: Table) -> Cell | None:
    """A heading such as "North", which could be where traffic comes from or where it heads."""
    pattern = re.compile(rf"{_COMPASS}( ?({'|'.join(_TURN_WORDS.values())}))?")
    return next((c for row in table for c in row if pattern.fullmatch(_words(c.text))), None)


def _spread(upper: Row, turns: dict[int, str]) -> list[str | None]:
    """Each column's approach, from a row that names it once for several columns."""
    named = {k: meaning(cell.text).approach for k, cell in enumerate(upper) if cell.text}
    starts = [k for k, approach in named.items() if approach]
    # A name may stand over the middle of its columns. That is clear only if all have the same.
    shift = max(0, starts[0] - min(turns))
    if shift:
        order, size = list(turns.values()), len(turns) // len(starts)
        if order != order[:size] * len(starts):
            raise upper[starts[0]].refusal("put each approach above the first of its columns")
    return [
        named.get(max((start for start in named if start <= k + shift), default=-1))
        for k in range(len(upper))
    ]


def meaning(text: str) -> Meaning:
    """The approach and the turn that a heading names, if any."""
    if not text or len(text) > _LONGEST_HEADING:
        return Meaning(None, None)
    words, approach = _words(text), None
    if match := _BOUND.search(words) or _ORIGIN.search(words):
        approach = f"{(match[1] or match[2])[0].upper()}B"
        approach = approach if match.re is _BOUND else opposite(approach)
        words = f"{words[: match.start()]} {words[match.end() :]}"
    rest = " ".join(_FILLER.sub("", words).split())
    turn = next((turn for turn, names in _TURN_WORDS.items() if re.fullmatch(names, rest)), None)
    return Meaning(approach, turn)


def _words(text: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)
    return " ".join(re.findall(r"[^\W_]+|%", spaced.casefold()))


HOUR_S = 3600
DAY_S = 24 * HOUR_S

_NONE = re.compile(r"[-\u2013\u2014*]+")
_PLAIN = re.compile(r"\+?\d{1,9}([.,]\d+)?([eE][+-]?\d{1,2})?")
_GROUPED = re.compile(r"[1-9]\d{0,2}([., '\u2019])\d{3}(?:\1\d{3})?(?!\1)([.,]\d+)?")
_DATE = re.compile(r"^\d{1,4}([-/.])\d{1,2}\1\d{2,4}(?:[t ,]+|$)")
_TIME = re.compile(r"(\d{1,2})(?:([:.h]?)(\d\d)(?::00(?:\.0+)?)?)? ?(?:([ap])\.?m?\.?|h|hrs|uhr)?")
_UNTIL = re.compile(r" ?(?:[-\u2013\u2014]|to) ?")


class Span(NamedTuple):
    """Seconds after midnight."""

    start_s: int
    end_s: int | None = None


def count_in(cell: Cell) -> float | None:
    """The count in a cell, if it holds one. A dash is zero, and 1,050 or 1.050 a thousand."""
    text = cell.text
    if _NONE.fullmatch(text):
        return 0
    if isinstance(cell.value, str) and (grouped := _GROUPED.fullmatch(text)):
        text = text.replace(grouped[1], "")
    return float(text.replace(",", ".")) if _PLAIN.fullmatch(text) else None


def could_be_decimal(cell: Cell) -> bool:
    """Whether what `count_in` takes for a thousands separator could be a decimal mark."""
    return isinstance(cell.value, str) and bool(re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", cell.text))


def is_date(cell: Cell) -> bool:
    return bool(_DATE.match(cell.text))


def span_in(cell: Cell, heading: str) -> Span | None:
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
    return Span(start_s, end_after(start_s, end_s))


def end_after(start_s: int, end_s: int) -> int:
    """An interval's end, also where the clock starts again at noon or midnight."""
    return end_s if end_s > start_s else start_s + (end_s - start_s) % (DAY_S // 2)


def clock(time_s: int, separator: str = ":") -> str:
    return f"{time_s % DAY_S // HOUR_S:02}{separator}{time_s % HOUR_S // 60:02}"


def _seconds(time: re.Match[str]) -> int:
    hour = int(time[1])
    if time[4]:
        hour = hour % 12 + 12 * (time[4] == "p")
    return hour * HOUR_S + int(time[3] or 0) * 60
