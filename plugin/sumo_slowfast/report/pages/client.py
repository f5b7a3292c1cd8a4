"""The report's pages for a client: one that stands alone, and then each period's."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from sumo_slowfast.report import verdict
from sumo_slowfast.report.figures.corridor import corridor_map, green_bands
from sumo_slowfast.report.figures.drawing import styled
from sumo_slowfast.report.figures.exhibits import Exhibit
from sumo_slowfast.report.focus import LOST_FILES, Focus
from sumo_slowfast.report.pages import assumptions
from sumo_slowfast.study.analysis import corridor
from sumo_slowfast.study.analysis.caveats import listed
from sumo_slowfast.study.analysis.places import site_name
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.summary import BETTER, ONE_SEED, Summary

_YEARLY = ("delay_s", "stops", "fuel_g")


class Period:
    """A study of a scenario that `build` made."""

    def __init__(self, focus: Focus) -> None:
        assert focus.results.scenario.corridor
        self.focus, self.results, self.record = (
            focus,
            focus.results,
            focus.results.scenario.corridor,
        )
        self.name, self.conclusion = self.results.scenario.name, verdict.conclusion(self.results)
        self.streets = corridor.main_street(self.record)
        self.rows = [it for it in focus.rows if it.controller in focus.featured()]
        self.rows.sort(key=lambda it: bool(it.change))
        self.fits = corridor.calibration(self.results)
        self.judged = [it for it in self.fits if it.geh is not None]
        self.good = sum((it.geh or 0) < corridor.GOOD_GEH for it in self.judged)
        self.exhibits: dict[str, Exhibit] = {}
        if self.streets:
            with styled(), suppress(*LOST_FILES, KeyError):  # or signals are not in the study
                self.exhibits["corridor"] = corridor_map(self.results, self.record)
                self.exhibits["bands"] = green_bands(focus, self.record)

    def advice(self) -> Iterator[str]:
        """Recommend the best entry that is clearly better, and the best such plan beside it."""
        focus, baseline = self.focus, self.focus.baseline
        better = [it for it in focus.rivals if it.delay_change.verdict == BETTER]
        if not (baseline and (focus.rivals or focus.identical)):
            yield "None, since nothing was compared."
        elif better:
            best = better[0].controller
            yield f"Adopt {best}. {assumptions.needs(self.results, best)}"
            yield from verdict.losses(better[0], baseline)
            plans = [it.controller for it in better if focus.is_retimed(it.controller)]
            if plans and plans[0] != best:
                yield f"With new timings alone, {plans[0]} also gains clearly."
        elif baseline.locked_up:
            yield f"None, since {baseline.controller} ended in gridlock."
        elif any(it.delay_change.verdict == ONE_SEED for it in focus.rivals):
            yield "None yet, since one seed cannot tell a gain from chance."
        else:
            yield f"Keep {baseline.controller}, since nothing was clearly better in these runs."

    def doubts(self) -> Iterator[str]:
        yield from self.results.warnings
        if self.good < corridor.GOOD_SHARE * len(self.judged):
            yield (
                f"The model misses the counts: only {self.good} of {len(self.judged)} movements "
                f"have a GEH under {corridor.GOOD_GEH}, and {corridor.GOOD_SHARE:.0%} should."
            )
        jammed = [
            f"{it.place.name} at {it.place.junction}"
            for it in self.results.by_movement.approaches
            if it.scale == 1 and self.results.is_existing_plan(it.controller)
            if it.los == "F" and it.overflows
        ]
        if jammed:  # Its queue drains after the counted time, so its GEH can still be good.
            yield (
                f"The existing plan's modelled queue outgrows the road on {listed(jammed)}. "
                "Check that on the street, or any gain is overstated."
            )
        empty = [it for it in self.record.sites if it.plan_has_walk and not it.pedestrians_per_h]
        if empty:
            names = listed(site_name(it) for it in empty)
            yield (
                f"The scenario has no pedestrians at {names}, although the existing plan gives "
                "them time there. A gain may rest on time that they need."
            )


def periods_of(studies: Sequence[Results]) -> list[Period]:
    """Return the studies as periods, if all have runs and were built for the same sites."""
    records = [it.scenario.corridor if it.runs else None for it in studies]
    sites = {it and tuple((site.id, *site.streets) for site in it.sites) for it in records}
    return [Period(Focus(it)) for it in studies] if len(sites) == 1 and all(records) else []


def front_page(periods: Sequence[Period]) -> dict[str, Any]:
    """Return what the first page needs. What holds in every period is said once."""

    def by_period(sentences: Sequence[Sequence[str]]) -> list[str]:
        names = defaultdict(list)
        for period, own in zip(periods, sentences, strict=True):
            for sentence in own:
                names[sentence].append(period.name)
        return [f"{', '.join(it)}: " * (len(it) < len(periods)) + key for key, it in names.items()]

    entries: dict[str, list[tuple[Results, Summary]]] = defaultdict(list)
    for period in periods:  # An entry's title can differ between periods, but its text cannot.
        for row in (it for it in period.focus.rows if it.change):
            entries[period.results.entry(row.controller).text].append((period.results, row))
    shown = {it.results.entry(row.controller).text: row for it in periods for row in it.rows}
    return {
        "periods": periods,
        "recommendations": by_period([list(it.advice()) for it in periods]),
        "doubts": by_period([list(it.doubts()) for it in periods]),
        "savings": {
            row.controller: [corridor.yearly_change(entries[text], score) for score in _YEARLY]
            for text, row in shown.items()
            if len(entries[text]) == len(periods)
        },
        "corridor": corridor,
        "site_name": site_name,
    }
