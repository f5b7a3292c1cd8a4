"""The timing sheet as one page that works offline, with a bar diagram of each plan."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from sumo_slowfast.report.pages import render
from sumo_slowfast.report.tables import timing as timing_tables
from sumo_slowfast.study.gains import Gains
from sumo_slowfast.tuning.sheet import GroupTimes, LightSheet, Times


def sheet_page(
    scenario: str, sheets: Sequence[LightSheet], gains: Gains | None, sentences: Sequence[str]
) -> bytes:
    """`sentences` sum the plan up."""
    return render(
        "timing.html",
        scenario=scenario,
        sheets=sheets,
        sentences=sentences,
        warnings=gains.warnings if gains else [],
        gains=timing_tables.gain_tables(gains),
        tables=timing_tables,
        bars=_bars,
    )


def _bars(times: Times, group: GroupTimes) -> Iterator[tuple[str, float, float]]:
    """Each aspect with its start and its length."""
    from_s = 0.0
    for aspect, run in groupby(
        zip(group.aspects, times.durations_s, strict=True), lambda it: it[0]
    ):
        length_s = sum(duration_s for _, duration_s in run)
        yield aspect, from_s, length_s
        from_s += length_s
