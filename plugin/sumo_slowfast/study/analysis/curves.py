"""A sweep's results as curves of delay against the swept setting."""

from collections import defaultdict
from typing import Any, NamedTuple

from sumo_slowfast.study.analysis.statistics import change
from sumo_slowfast.study.store.results import Results


class Point(NamedTuple):
    """The mean delay at one value, with its 95% interval. One in gridlock has no delay."""

    value: Any
    runs: int
    delay_s: float | None
    low_s: float | None
    high_s: float | None


def curves(results: Results, setting: str, scale: float) -> dict[str, list[Point]]:
    """One for each controller and each combination of the other swept settings.

    A controller that lacks the setting has a single point, whose value is None.
    """
    delays_s = defaultdict(list)
    for run in results.runs:
        if run.scale == scale:
            delays_s[run.controller].append((run.delay_s, 0.0))
    found = defaultdict(list)
    for row in (row for row in results.summary if row.scale == scale):
        entry, mean = results.entry(row.controller), change(delays_s[row.controller])
        others = ", ".join(f"{key}={it}" for key, it in entry.swept.items() if key != setting)
        name = entry.series + f" ({others})" * bool(others)
        figures = (None, None, None) if row.locked_up else (mean.mean, mean.low, mean.high)
        point = Point(entry.swept.get(setting), row.runs, *figures)
        found[name if setting in entry.swept else row.controller].append(point)
    return dict(found)


def value_words(value: object) -> str:
    """A swept value as one would type it."""
    return str(value).lower() if isinstance(value, bool) else str(value).removesuffix(".0")
