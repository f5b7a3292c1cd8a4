"""Put numbers, changes and verdicts into words, alike for the terminal, tables and pages."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sumo_slowfast.study.analysis.caveats import gate_of
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.summary import ERROR, FAILED_RUNS, UNCLEAR, UNSAFE, Change, Summary

DAY_S = 24 * 3600
MISSING = "-"
PETROL_G_PER_L = 742


class Units(NamedTuple):
    """The units in which a reader gets lengths, speeds and fuel, each with its factor."""

    length: str = "m"
    per_m: float = 1.0
    speed: str = "km/h"
    per_mps: float = 3.6
    fuel: str = "litres"
    per_g: float = 1 / PETROL_G_PER_L


METRIC = Units()
_US = Units("ft", 1 / 0.3048, "mph", 1 / 0.44704, "US gallons", METRIC.per_g / 3.785411784)


def units(results: Results) -> Units:
    """Return the units of the file from which the scenario was built."""
    return _US if results.scenario.corridor and results.scenario.corridor.units == "us" else METRIC


def roughly(value: float) -> str:
    """Return a total to three significant digits, as "12,300"."""
    return f"{round(float(f'{value:.3g}')):,}"


def number(value: float | None, digits: int = 1, missing: str = MISSING) -> str:
    return missing if value is None else f"{value:.{digits}f}"


def percent(change_pct: float | None) -> str:
    """Return "-12%" or "+3.4%", or nothing for None."""
    if change_pct is None:
        return ""
    return f"{change_pct:+.0f}%" if abs(change_pct) >= 9.95 else f"{change_pct:+.1f}%"


def interval(change: Change) -> str:
    """Return the 95% interval as "-12% to +3.4%", or nothing if there is none."""
    low, high = change.low_pct, change.high_pct
    return "" if low is None else f"{percent(low)} to {percent(high)}"


def interval_s(change: Change) -> str:
    """Return the 95% interval of a change in seconds as "-2.0 to +0.5", or nothing."""
    return "" if change.low is None else f"{change.low:+.1f} to {change.high:+.1f}"


def unclear_mark(change: Change) -> str:
    """Return "~" if the 95% interval spans zero."""
    return "~" * (change.verdict == UNCLEAR)


def verdict_words(row: Summary, results: Results, score: str = "delay_s") -> str:
    """Return an entry's verdict on a score, followed by its `doubts`."""
    is_compared = len(results.settings.controllers) > 1
    alone = "gridlock" if row.locked_up else "baseline" * is_compared
    words = [row.change.get(score, row.delay_change).words or alone, *doubts(row, results)]
    return ", ".join(dict.fromkeys(filter(None, words)))


def doubts(row: Summary, results: Results) -> list[str]:
    """List the reasons not to take an entry's scores at face value."""
    seeds = len(results.settings.seeds)
    applies = {
        **{Change(it, 0).words: it != FAILED_RUNS for it in gate_of(results, row).objections[:1]},
        f"{row.runs} of {seeds} runs": row.runs < seeds,
        ERROR: results.runs_with_errors(row),
        UNSAFE: row.audit_violations,
    }
    return [words for words in applies if applies[words]]


def heading(results: Results, scale: float) -> str:
    """Name the scenario, the demand, the seeds and the baseline of a table."""
    settings = results.settings
    at = "" if settings.scales == [1] else f" at {scale:g} times its demand"
    against = f", against {settings.baseline}" * (len(settings.controllers) > 1)
    return f"{results.scenario.name}{at}: {mean_of_seeds(settings.seeds)}{against}"


def seed_range(seeds: Sequence[int]) -> str:
    return f"seeds {seeds[0]} to {seeds[-1]}" if len(seeds) > 1 else f"seed {seeds[0]}"


def mean_of_seeds(seeds: Sequence[int]) -> str:
    return "mean of " * (len(seeds) > 1) + seed_range(seeds)


def demand(scale: float) -> str:
    return "the scenario's own demand" if scale == 1 else f"{scale:g} times the demand"


def clock(time_s: float, seconds: bool = False) -> str:
    """Return a simulation time as "15:04". Second 0 is midnight of the first day."""
    day, rest_s = divmod(round(time_s), DAY_S)
    text = f"{rest_s // 3600:02}:{rest_s // 60 % 60:02}" + f":{rest_s % 60:02}" * seconds
    return f"{text} on day {day + 1}" if day else text


def value_words(value: object) -> str:
    """Return a setting's value as one would type it."""
    return str(value).lower() if isinstance(value, bool) else str(value).removesuffix(".0")


def settings_words(settings: Mapping[str, object]) -> str:
    return ", ".join(f"{key}={value_words(value)}" for key, value in settings.items())
