"""The tables that a paper prints: scores with their spread, and scenarios by controllers."""

from collections.abc import Iterator, Sequence
from statistics import geometric_mean

from sumo_slowfast.report.tables.comparison import (
    heading,
    interval,
    percent,
    seeds_words,
    verdict_words,
)
from sumo_slowfast.report.tables.text import Column, Table
from sumo_slowfast.study.analysis.caveats import common_title, titled
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.runs import Summary

_SCORES = {
    "travel_time_s": ("Travel time (s)", 1),
    "waiting_time_s": ("Waiting time (s)", 1),
    "queue_veh": ("Queue (veh)", 1),
    "stops": ("Stops", 2),
    "co2_g": ("CO₂ (g)", 0),
    "pedestrian_delay_s": ("Pedestrian delay (s)", 1),
}
_NONE = "-"


def score_tables(results: Results) -> Iterator[Table]:
    """For each scale, one of delay with its change, and one of the other scores."""
    results = titled(results)
    spread = " ± is the standard deviation over the seeds." * (len(results.settings.seeds) > 1)
    for scale in results.settings.scales:
        if not (rows := [row for row in results.summary if row.scale == scale]):
            continue
        names = Column("Controller", [row.controller for row in rows], words=True)
        delay = [
            Column("Delay (s)", [_spread(row, "delay_s", 1) for row in rows]),
            Column("Change", [percent(row.delay_change.mean_pct) for row in rows]),
            Column("95% interval", [interval(row.delay_change) for row in rows]),
            Column("Verdict", [_verdict(row, results) for row in rows], words=True),
        ]
        others = [
            Column(title, [_spread(row, score, digits) for row in rows])
            for score, (title, digits) in _SCORES.items()
            if any(getattr(row, score) is not None for row in rows)
        ]
        about = f"{heading(results, scale)}.{spread}"
        yield Table(f"Delay per vehicle on {about}", [names, *(c for c in delay if any(c.cells))])
        yield Table(f"Other scores on {about}", [names, *others])


def scenario_tables(studies: Sequence[Results], caveats: Sequence[str] = ()) -> Iterator[Table]:
    """For each scale, the delay of every entry on every scenario, with its geometric mean.

    The caveats stand in each caption, so that they go wherever the table is copied.
    """
    names = dict.fromkeys(name for each in studies for name in each.settings.controllers)
    settings = studies[0].settings
    baseline = common_title(studies, settings.baseline)
    for scale in dict.fromkeys(scale for each in studies for scale in each.settings.scales):
        rows = {name: [_row(each, name, scale) for each in studies] for name in names}
        means_s = {name: _geometric_mean_s(rows[name], studies) for name in names}
        labels = [each.scenario.name for each in studies]
        columns = [Column("Scenario", [*labels, "geometric mean", "change"], words=True)]
        for name, mean_s in means_s.items():
            cells = [_delay(row, each) for row, each in zip(rows[name], studies, strict=True)]
            reference_s = name != settings.baseline and means_s[settings.baseline]
            change = percent(100 * (mean_s / reference_s - 1)) if mean_s and reference_s else ""
            mean = f"{mean_s:.1f}" if mean_s else _NONE
            columns.append(Column(common_title(studies, name), [*cells, mean, change]))
        demand = "" if settings.scales == [1] else f" at {scale:g} times the demand"
        spread = " ± standard deviation" * (len(settings.seeds) > 1)
        caption = f"Delay per vehicle in seconds{demand}: {seeds_words(settings.seeds)}{spread}"
        caption += f". The change is that of the geometric mean from {baseline}."
        yield Table(" Warning: ".join([caption, *caveats]), columns)


def _row(results: Results, name: str, scale: float) -> Summary | None:
    return next((it for it in results.summary if (it.controller, it.scale) == (name, scale)), None)


def _geometric_mean_s(rows: Sequence[Summary | None], studies: Sequence[Results]) -> float | None:
    """None unless every run counts: a mean without the hard cases would flatter."""
    delays_s = [
        row.delay_s
        for row, each in zip(rows, studies, strict=True)
        if row and row.delay_s > 0 and each.is_whole(row)
    ]
    return geometric_mean(delays_s) if len(delays_s) == len(rows) else None


def _delay(row: Summary | None, results: Results) -> str:
    if row is None:
        return "no result"
    seeds = len(results.settings.seeds)
    doubts = [f"{row.runs} of {seeds} runs"] * (row.runs < seeds)
    if results.runs_with_errors(row):
        doubts.append("controller error")
    if row.audit_violations:
        doubts.append("audit not clean")
    return _spread(row, "delay_s", 1) + (f" ({', '.join(doubts)})" if doubts else "")


def _verdict(row: Summary, results: Results) -> str:
    words = [verdict_words(row, results), "audit not clean" * bool(row.audit_violations)]
    return ", ".join(filter(None, words))


def _spread(row: Summary, score: str, digits: int) -> str:
    """A run in gridlock has no score worth printing."""
    mean, deviation = getattr(row, score), row.sd.get(score)
    if mean is None or row.locked_up:
        return "gridlock" if row.locked_up else _NONE
    return f"{mean:.{digits}f}" + ("" if deviation is None else f" ± {deviation:.{digits}f}")
