"""The tables that a paper prints: scores with their spread, and scenarios by controllers."""

from collections.abc import Iterator, Sequence
from statistics import geometric_mean

from sumo_slowfast.report import wording
from sumo_slowfast.report.tables.comparison import change_columns
from sumo_slowfast.report.tables.text import Column, Table
from sumo_slowfast.study.analysis.caveats import common_title, may_win, titled
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.summary import Summary

_SCORES = {
    "travel_time_s": ("Travel time (s)", 1),
    "waiting_time_s": ("Waiting time (s)", 1),
    "queue_veh": ("Queue (veh)", 1),
    "stops": ("Stops", 2),
    "co2_g": ("CO₂ (g)", 0),
    "pedestrian_delay_s": ("Pedestrian delay (s)", 1),
}


def score_tables(results: Results) -> Iterator[Table]:
    """Yield two tables for each scale: the delay with its change, and the other scores.

    The warnings stand in each caption, so that they go wherever a table is copied.
    """
    results = titled(results)
    spread = " ± is the standard deviation over the seeds." * (len(results.settings.seeds) > 1)
    for scale in results.settings.scales:
        if not (rows := [row for row in results.summary if row.scale == scale]):
            continue
        names = Column("Controller", [row.controller for row in rows], words=True)
        delay = Column("Delay (s)", [_spread(row, "delay_s", 1) for row in rows])
        columns = [names, delay, *change_columns(rows, "Change")]
        if any(verdicts := [wording.verdict_words(it, results) for it in rows]):
            columns.append(Column("Verdict", verdicts, words=True))
        others = [
            Column(title, [_spread(row, score, digits) for row in rows])
            for score, (title, digits) in _SCORES.items()
            if any(getattr(row, score) is not None for row in rows)
        ]
        about = f"{wording.heading(results, scale)}.{spread}"
        about = " Warning: ".join([about, *results.warnings])
        yield Table(f"Delay per vehicle on {about}", columns)
        yield Table(f"Other scores on {about}", [names, *others])


def scenario_tables(studies: Sequence[Results], caveats: Sequence[str] = ()) -> Iterator[Table]:
    """Yield for each scale the delay of every entry on every scenario, with its geometric mean.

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
            change_pct = 100 * (mean_s / reference_s - 1) if mean_s and reference_s else None
            cells += [wording.number(mean_s), wording.percent(change_pct)]
            columns.append(Column(common_title(studies, name), cells))
        demand = "" if settings.scales == [1] else f" at {scale:g} times the demand"
        spread = " ± standard deviation" * (len(settings.seeds) > 1)
        caption = f"Delay per vehicle in seconds{demand}: {wording.mean_of_seeds(settings.seeds)}"
        caption += f"{spread}. The change is that of the geometric mean from {baseline}."
        yield Table(" Warning: ".join([caption, *caveats]), columns)


def _row(results: Results, name: str, scale: float) -> Summary | None:
    return next((it for it in results.summary if (it.controller, it.scale) == (name, scale)), None)


def _geometric_mean_s(rows: Sequence[Summary | None], studies: Sequence[Results]) -> float | None:
    """Return None unless every run counts, as a mean without the hard cases would flatter."""
    delays_s = [
        row.delay_s
        for row, each in zip(rows, studies, strict=True)
        if row and row.delay_s > 0 and may_win(each, row)
    ]
    return geometric_mean(delays_s) if len(delays_s) == len(rows) else None


def _delay(row: Summary | None, results: Results) -> str:
    if row is None:
        return "no result"
    cell = _spread(row, "delay_s", 1)
    doubts = ", ".join(it for it in wording.doubts(row, results) if it != cell)
    return cell + (f" ({doubts})" if doubts else "")


def _spread(row: Summary, score: str, digits: int) -> str:
    """Return the mean and its standard deviation, or why they would mislead."""
    mean, deviation = getattr(row, score), row.sd.get(score)
    if mean is None or row.withheld(score):
        return row.withheld(score) or wording.MISSING
    return f"{mean:.{digits}f}" + ("" if deviation is None else f" ± {deviation:.{digits}f}")
