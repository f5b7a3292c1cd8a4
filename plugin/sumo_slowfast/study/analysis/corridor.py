"""What a scenario from `build` adds to a study: calibration, travel times and yearly savings."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from statistics import fmean
from typing import NamedTuple

from sumo_slowfast.files.tables import csv_text, records_csv
from sumo_slowfast.scenarios.corridor.record import Record, StreetRecord
from sumo_slowfast.scoring.movements import Tally, load_movements
from sumo_slowfast.simulation.survey.junctions import Site
from sumo_slowfast.study.analysis.caveats import gate_of
from sumo_slowfast.study.analysis.places import site_name
from sumo_slowfast.study.analysis.statistics import change
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.runs import RunResult
from sumo_slowfast.study.store.summary import NO_PAIRS, Change, Summary

CALIBRATION_CSV, BALANCE_CSV = "calibration.csv", "balance.csv"
GOOD_GEH, GOOD_SHARE = 5, 0.85
DAYS_A_YEAR = 250


class Measured(NamedTuple):
    """A movement in one run."""

    site: Site
    tally: Tally
    served_vph: float


class Fit(NamedTuple):
    """A movement's count, beside the flow that crossed its stop line under the existing plan."""

    site: str
    junction: str
    movement: str
    street: str
    counted_vph: float
    modelled_vph: float | None
    """None if no signal of the study controls the movement."""
    geh: float | None


def geh(modelled_vph: float, counted_vph: float) -> float:
    return abs(modelled_vph - counted_vph) / math.sqrt((modelled_vph + counted_vph) / 2 or 1)


def measured(results: Results, run: RunResult) -> dict[tuple[str, str], Measured]:
    """Read a run's movements, by the record's site and name. A deleted run has none."""
    record, found = results.scenario.corridor, load_movements(results.folder / run.dir)
    if not (record and found):
        return {}
    by_edges = {
        (site.from_edge, site.to_edge): Measured(
            site, tally, (tally.vehicles - tally.unserved) * 3600 / found.demand_s
        )
        for site, tally in zip(found.sites, found.tallies, strict=True)
    }
    return {
        (site.id, it.name): by_edges[it.from_edge, it.to_edge]
        for site in record.sites
        for it in site.movements
        if (it.from_edge, it.to_edge) in by_edges
    }


def calibration(results: Results) -> list[Fit]:
    """Compare every count above zero with the mean of the existing plan's runs at scale 1."""
    existing = next(filter(results.is_existing_plan, results.settings.controllers), "")
    runs = [measured(results, run) for run in results.runs_of(existing)]
    if not (results.scenario.corridor and runs and all(runs)):
        return []
    fits = []
    for site in results.scenario.corridor.sites:
        for it in site.movements:
            if it.counted_vph:
                flow_vph = fit = None
                if (site.id, it.name) in runs[0]:
                    flow_vph = round(fmean(run[site.id, it.name].served_vph for run in runs), 1)
                    fit = round(geh(flow_vph, it.counted_vph), 2)
                fits.append(
                    Fit(site.id, site_name(site), it.name, it.street, it.counted_vph, flow_vph, fit)
                )
    return fits


def calibration_files(results: Results) -> dict[str, str]:
    """Return the text of the tables of calibration, by file name."""
    record, fits = results.scenario.corridor, calibration(results)
    files = {CALIBRATION_CSV: csv_text(Fit._fields, fits)} if fits else {}
    if record and record.links:
        files[BALANCE_CSV] = records_csv(map(asdict, record.links))
    return files


def main_street(record: Record) -> list[StreetRecord]:
    """Return the direction that meets most signals, and the opposite one if there is one."""
    first = record.streets[:1]
    others = (it for it in record.streets[1:] if len({*it.sites} & {*first[0].sites}) > 1)
    return [*first, *others][:2]


def running_times_s(street: StreetRecord) -> Iterator[float]:
    """Yield the time from the first stop line to each one, at the speed limit."""
    time_s = before_m = 0.0
    for distance_m, speed_mps in zip(street.distances_m, street.speeds_mps, strict=True):
        time_s, before_m = time_s + (distance_m - before_m) / speed_mps, distance_m
        yield time_s


def travel_time(
    results: Results, row: Summary, street: StreetRecord
) -> tuple[float | None, Change]:
    """Add the through movements' delays to the running time, and compare with the baseline."""

    def times_s(name: str) -> dict[int, float]:
        found = {}
        for run in results.runs_of(name, row.scale):
            own = measured(results, run)
            keys = zip(street.sites, street.movements, strict=True)
            tallies = [own[key].tally if key in own else Tally() for key in keys]
            if all(it.vehicles for it in tallies):
                delay_s = sum(it.delay_s / it.vehicles for it in tallies)
                found[run.seed] = max(running_times_s(street)) + delay_s
        return found

    own, usual = times_s(row.controller), times_s(results.settings.baseline) if row.change else {}
    pairs = [(own[seed], usual[seed]) for seed in own if seed in usual]
    changes = {"travel_time_s": change(pairs) if pairs else Change("", 0)}
    judged = gate_of(results, row).judged(changes, whole_trips=False)["travel_time_s"]
    return fmean(own.values()) if own else None, judged if row.change else Change("", 0)


def yearly_change(periods: Sequence[tuple[Results, Summary]], score: str) -> Change:
    """Total an entry's change in a score over all vehicles, periods and working days.

    A gain that the gate refuses in one period is refused for the year.
    """
    by_seed: dict[int, list[tuple[float, float]]] = {}
    for results, row in periods:
        if row.change_in(score).mean is None:
            return row.change_in(score)
        usual = {run.seed: run for run in results.runs_of(results.settings.baseline, row.scale)}
        for run in results.runs_of(row.controller, row.scale):
            if other := usual.get(run.seed):
                own, before = (
                    DAYS_A_YEAR * it.vehicles * getattr(it, score) for it in (run, other)
                )
                by_seed.setdefault(run.seed, []).append((own, before))
    whole = (it for it in by_seed.values() if len(it) == len(periods))
    pairs = [(sum(own for own, _ in it), sum(before for _, before in it)) for it in whole]
    return change(pairs) if pairs else Change(NO_PAIRS, 0)
