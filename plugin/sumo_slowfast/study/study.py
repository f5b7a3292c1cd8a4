"""A study from start to end: make the runs that are missing, then write the results."""

import functools
import tempfile
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from sumo_slowfast.control.catalogue import EXISTING, TUNED, ControllerSpec, parse_controller
from sumo_slowfast.errors import InputError, require_within
from sumo_slowfast.files.folders import read_if_any, write_files
from sumo_slowfast.files.processes import available_cores
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.simulation.options import RunOptions
from sumo_slowfast.study.analysis.corridor import BALANCE_CSV, CALIBRATION_CSV, calibration_files
from sumo_slowfast.study.analysis.movements import ByMovement
from sumo_slowfast.study.analysis.tables import movement_files, summary_csv
from sumo_slowfast.study.design.belongings import Belongings
from sumo_slowfast.study.design.design import MAX_JOBS, Design
from sumo_slowfast.study.design.entries import Entry
from sumo_slowfast.study.design.variants import variant_of
from sumo_slowfast.study.running.job import Failure, Job, controller_sources
from sumo_slowfast.study.running.local import Outcome, run_locally
from sumo_slowfast.study.store.earlier import copy_study_aside, finished_in, is_same_study, sparing
from sumo_slowfast.study.store.folder import (
    SUMMARY_NAME,
    claimed,
    detector_files,
    remove_outdated,
    remove_own,
    write_derived,
)
from sumo_slowfast.study.store.record import Made, record
from sumo_slowfast.study.store.results import REPORT_NAME, RESULTS_NAME, Results
from sumo_slowfast.study.store.runs import RunResult
from sumo_slowfast.study.store.summary import Summary
from sumo_slowfast.tuning.plans import tuned_plan
from sumo_slowfast.tuning.request import Request

OLD, NEW = "the existing plan", "the new plan"
"""The names of the two entries that `gains_of` compares."""
_Planned = tuple[Entry, Job]


class Watcher:
    """Receives a study's progress. This base class ignores it."""

    def tell(self, line: str) -> None:
        """Report a line of news, such as the progress of tuning."""

    def begin(self, jobs: Sequence[Job], missing: Sequence[Job], names: Mapping[str, str]) -> None:
        """The runs start: all `jobs`, the unsaved ones, and entry names by `Job.identity`."""

    def advance(self, job: Job, share: float) -> None:
        """A run has simulated this share of its time. Called from any thread."""

    def finish(self, job: Job, outcome: RunResult | Failure) -> None:
        """A run has ended."""


class Abandoned(Exception):
    """The user closed sumo-gui before the run's end, so there is nothing to score."""


@dataclass(frozen=True)
class Machines:
    """Where runs are made: in `jobs` processes here, or on a Dask cluster."""

    jobs: int | None = None
    scheduler: str | None = None

    def __post_init__(self) -> None:
        if self.jobs is not None:
            require_within("--jobs", self.jobs, 1, MAX_JOBS)

    def run(
        self, jobs: Sequence[Job], out: Path, watcher: Watcher
    ) -> Generator[Outcome, None, None]:
        if self.scheduler is None or not jobs:
            return run_locally(jobs, out, self.jobs or available_cores(), watcher.advance)
        from sumo_slowfast.study.running.cluster import run_on_cluster

        if self.jobs:
            watcher.tell("The cluster's workers make the runs, so --jobs applies only to tuning.")
        return run_on_cluster(jobs, out, self.scheduler, watcher.tell)


class Gains(NamedTuple):
    """What a new plan gains over the existing one, overall and by movement."""

    seeds: list[int]
    summary: dict[str, Summary]
    by_movement: ByMovement
    warnings: list[str]


def variants_of(scenario: Scenario, design: Design) -> dict[str, Scenario]:
    """Return each entry's scenario, by the entry's name."""
    variant = functools.cache(functools.partial(variant_of, scenario))
    return {entry.name: variant(entry.net, entry.plan) for entry in design.entries}


def tuning_request(
    scenario: Scenario, scale: float, options: RunOptions, spec: ControllerSpec
) -> Request:
    """Return what an entry of `fixed-tuned` asks of the tuner."""
    budget_s = spec.describe()["budget_s"]
    return Request(
        scenario, scale, options.only, options.exclude, spec.limits, budget_s, options.limits
    )


def run_study(
    scenario: Scenario,
    design: Design,
    out: Path,
    machines: Machines,
    watcher: Watcher,
    on_results: Callable[[Results], None] = lambda _: None,
) -> Results:
    """Run or resume a study in `out`. `on_results` is called while the folder is still locked."""
    variants = variants_of(scenario, design)
    with claimed(out):
        for each in {it.digest: it for it in variants.values()}.values():
            each.share_files(out)
        stored, planned = finished_in(out), list(_jobs(variants, design, machines, watcher))
        fresh, jobs = design.fresh or design.options.gui, {it.identity: it for _, it in planned}
        saved = {key: run for key, job in jobs.items() if not fresh and (run := job.saved(out))}
        again = {it.dir for key, it in jobs.items() if key not in saved}
        with sparing(
            out / it.dir for it in (stored.runs if stored else ()) if it.dir in again
        ) as restored:
            outcomes = _outcomes(planned, saved, out, machines, watcher)
            made = [Made(entry, job, outcomes[job.identity]) for entry, job in planned]
            results = record(scenario, design, out, made)
            files = results.files()
            if stored and read_if_any(out / RESULTS_NAME) != files[RESULTS_NAME].encode():
                is_anew = is_same_study(stored, scenario, design) and _repeats(results, stored)
                if results.failed and not is_anew:
                    kept = f"Runs failed, so the folder {out} keeps its earlier results."
                    watcher.tell(kept)
                    return replace(results, warnings=[*results.warnings, kept])
                if not is_anew or ((out / REPORT_NAME).exists() and not design.with_report):
                    watcher.tell(f"The earlier study is kept in {copy_study_aside(stored)}.")
            restored.clear()
        remove_outdated(out, RESULTS_NAME, files[RESULTS_NAME])
        write_files(out, files)
        tables = {SUMMARY_NAME: summary_csv([results]), **movement_files(results.by_movement)}
        tables |= calibration_files(results)
        remove_own(out, {CALIBRATION_CSV, BALANCE_CSV} - tables.keys())
        write_derived(out, tables | detector_files(results), watcher.tell)
        on_results(results)
    return results


def gains_of(
    scenario: Scenario, plan: str, design: Design, machines: Machines, watcher: Watcher
) -> Gains:
    """Compare a plan's text with the existing plan in a temporary study with `design`'s seeds."""
    spec = parse_controller(EXISTING.name)
    with tempfile.TemporaryDirectory(prefix="sumo-slowfast-") as scratch:
        (file := Path(scratch, "plan.add.xml")).write_bytes(plan.encode())
        entries = Entry(OLD, OLD, spec, OLD), Entry(NEW, NEW, spec, NEW, plan=str(file))
        both = replace(design, controllers=entries)
        results = run_study(scenario, both, Path(scratch), machines, watcher)
        summary = {row.controller: row for row in results.summary}
        return Gains(results.settings.seeds, summary, results.by_movement, results.warnings)


def _jobs(
    variants: Mapping[str, Scenario], design: Design, machines: Machines, watcher: Watcher
) -> Iterator[_Planned]:
    """Yield the runs seed by seed, so that an interrupted study has complete pairs."""
    options = design.options
    kinds = {it.spec.name: it.spec for it in design.entries}
    sources = {name: controller_sources(spec) for name, spec in kinds.items()}
    belongings = {it.name: Belongings.of(it.spec) for it in design.entries}
    for scale in design.scales:
        first = []
        for entry in design.entries:
            scenario, spec, plan = variants[entry.name], entry.spec, None
            if spec.baseline is TUNED:
                request = tuning_request(scenario, scale, options, spec)
                plan = tuned_plan(request, machines.jobs, watcher.tell).text
            own = sources[spec.name], belongings[entry.name]
            job = Job(scenario, spec.text, design.first_seed, scale, options, plan, *own)
            first.append((entry, job))
        for seed in design.seed_values:
            yield from ((entry, replace(job, seed=seed)) for entry, job in first)


def _repeats(results: Results, stored: Results) -> bool:
    """Whether every stored run has finished again, on the same files and with no new error."""
    errors = {(it.controller, it.scale, it.seed): it.controller_errors for it in results.runs}
    return all(
        errors.get((it.controller, it.scale, it.seed)) in ({}, it.controller_errors)
        and results.entry(it.controller).inputs == stored.entry(it.controller).inputs
        for it in stored.runs
    )


def _outcomes(
    planned: list[_Planned],
    saved: Mapping[str, RunResult],
    out: Path,
    machines: Machines,
    watcher: Watcher,
) -> dict[str, RunResult | Failure]:
    """Reuse or make each run, by `Job.identity`: entries that differ only in label share it."""
    jobs = {job.identity: job for _, job in planned}
    entries = {job.identity: entry for entry, job in planned}
    first_runs = {(it.net, it.plan): job.identity for it, job in reversed(planned)}.values()
    outcomes: dict[str, RunResult | Failure] = dict(saved)
    missing = [job for job in jobs.values() if job.identity not in outcomes]
    watcher.begin(list(jobs.values()), missing, {key: it.name for key, it in entries.items()})
    with closing(machines.run(missing, out, watcher)) as finishing:
        for job, outcome in finishing:
            if isinstance(outcome, Failure) and outcome.window_closed:
                raise Abandoned
            # A scenario that SUMO refuses in its first run is broken. Later, it costs that run.
            if isinstance(outcome, Failure) and outcome.bad_input and job.identity in first_runs:
                entry = entries[job.identity]
                raise InputError(f"{entry.text}: " * bool(entry.net or entry.plan) + outcome.cause)
            outcomes[job.identity] = outcome
            watcher.finish(job, outcome)
    return outcomes
