"""Read times and dates, however a count sheet spells them."""

import datetime
import re
from contextlib import suppress
from typing import NamedTuple

from sumo_slowfast.scenarios.counts.cells import Cell

HOUR_S = 3600
DAY_S = 24 * HOUR_S
TIME_HEADING = re.compile(r"time|start|begin|^from$|\bend|^to$|until|interval|hour", re.IGNORECASE)
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_DATE = re.compile(
    r"\b(?:[a-z]{2,9}\.?,? )??(\d{1,4}([-/.])\d{1,2}\2\d{2,4}|20\d{6}"
    rf"|\d\d?\w*\W+{_MONTH}\W+\d{{2,4}}|{_MONTH}\W+\d\d?\w*\W+\d{{4}})(?:[t ,]+|\b)"
)
_DATE_FORMS = ("%Y %m %d", "%Y%m%d", "%b %d %Y", "%d %b %Y", "%d %b %y")
_DATE_ORDERS = (("%m %d %Y", "%m %d %y"), ("%d %m %Y", "%d %m %y"))
_EXCEL_DAY_0 = datetime.date(1899, 12, 30)
_TIME = re.compile(r"(\d{1,2})(?:([:.h]?)(\d\d)(?::00(?:\.0+)?)?)? ?(?:([ap])\.?m?\.?|h|hrs|uhr)?")
_UNTIL = re.compile(r" ?(?:[-\u2013\u2014]|to) ?")


class Span(NamedTuple):
    """A time or an interval, in seconds after midnight."""

    start_s: int
    end_s: int | None = None


def day_in(cell: Cell, is_date: bool = False) -> str:
    """The date in a cell as it is written, if any. Under a date's heading it may be Excel's."""
    if is_date and (serial := re.fullmatch(r"([3-6]\d{4})(\.\d+)?", cell.text)):
        return str(_EXCEL_DAY_0 + datetime.timedelta(int(serial[1])))
    return match[1] if (match := _DATE.search(cell.text.lower())) else ""


def dates_of(days: set[str]) -> dict[str, set[datetime.date]]:
    """What each day could mean. 03/11/2031 has two meanings, unless another day shows the order."""
    orders = [{day: _dates(day, _DATE_FORMS + it) for day in days} for it in _DATE_ORDERS]
    orders = [it for it in orders if all(it.values())] or orders
    return {day: {date for it in orders for date in it[day]} for day in days}


def _dates(day: str, forms: tuple[str, ...]) -> list[datetime.date]:
    words = " ".join(re.findall(r"\d+|\b[a-z]{3}", day))
    for form in forms:
        with suppress(ValueError):
            return [datetime.datetime.strptime(words, form).date()]
    return []


def span_in(cell: Cell, heading: str) -> Span | None:
    """The time or the interval in a cell. Bare numbers, such as 715, need a heading to be one."""
    value, text = cell.value, cell.text
    under_time_heading = bool(TIME_HEADING.search(heading))
    if isinstance(value, datetime.datetime | datetime.time):
        value = datetime.timedelta(hours=value.hour, minutes=value.minute, seconds=value.second)
    elif under_time_heading and re.fullmatch(r"0[.,](\d{3,}|25|5|75)", text):  # part of a day
        value = datetime.timedelta(days=float(text.replace(",", ".")))
    elif isinstance(value, float) and value < 24:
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


def _seconds(time: re.Match[str]) -> int:
    hour = int(time[1])
    if time[4]:
        hour = hour % 12 + 12 * (time[4] == "p")
    return hour * HOUR_S + int(time[3] or 0) * 60


def unwound_starts_s(times: list[tuple[Cell, int]]) -> list[int]:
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
