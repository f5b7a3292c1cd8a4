"""Gather a study's runs into results, with all that is needed to repeat them."""

import shlex
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from sumolib.miscutils import parseTime

from sumo_slowfast.scenarios.corridor.record import record_beside
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.scoring import trips
from sumo_slowfast.scoring.movements import load_movements
from sumo_slowfast.scoring.scores import delay_per_person_s
from sumo_slowfast.study.analysis.caveats import length_warnings, notes_for, titled, warnings_for
from sumo_slowfast.study.analysis.statistics import summarise
from sumo_slowfast.study.design.design import Design
from sumo_slowfast.study.design.entries import Entry
from sumo_slowfast.study.running.job import Failure, Job, versions
from sumo_slowfast.study.store.results import (
    EntryRecord,
    InputHash,
    Results,
    ScenarioRecord,
    Settings,
    untuned_note,
)
from sumo_slowfast.study.store.runs import FailedRun, RunResult


class Made(NamedTuple):
    """One run of an entry."""

    entry: Entry
    job: Job
    outcome: RunResult | Failure


def record(scenario: Scenario, design: Design, out: Path, made: Sequence[Made]) -> Results:
    """Build the results, in the order of the scales, then the entries, then the seeds."""
    persons = design.persons_per_vehicle
    order = {name: index for index, name in enumerate((*design.scales, *design.names))}
    runs, failed = [], []
    for entry, job, outcome in sorted(
        made, key=lambda each: (order[each.job.scale], order[each.entry.name], each.job.seed)
    ):
        if isinstance(outcome, Failure):
            key = vars(replace(job.key, controller=entry.name))
            failed.append(FailedRun(**key, cause=outcome.cause, bad_input=outcome.bad_input))
        else:
            run = with_delays_per_person(outcome, out, persons)
            runs.append(replace(run, controller=entry.name))
    untuned = defaultdict[str, dict[float, None]](dict)  # the scales at which tuning found no gain
    for entry, job, _ in made:
        if job.plan and "<tlLogic" not in job.plan:
            untuned[entry.name][job.scale] = None
    results = Results(
        folder=out,
        untuned={name for name, scales in untuned.items() if len(scales) == len(design.scales)},
        command=command([scenario], design),
        versions=versions(),
        scenario=ScenarioRecord(
            name=scenario.name,
            sha256=scenario.digest,
            inputs=[InputHash(file.original_name, file.sha256) for file in scenario.files],
            options=dict(scenario.options),
            overridden=dict(scenario.overridden),
            corridor=record_beside(scenario.config) if scenario.config else None,
        ),
        settings=_settings(scenario, design, made),
        warnings=[],
        notes=[untuned_note(name, list(scales)) for name, scales in untuned.items()],
        summary=summarise(runs, design.names, design.scales, design.reference),
        failed=failed,
        runs=runs,
    )
    shown = titled(results, keep_tuned=True)
    warnings = [*warnings_for(shown), *length_warnings(shown)]
    return replace(results, warnings=warnings, notes=[*notes_for(shown), *results.notes])


def own_warm_up_s(scenarios: Sequence[Scenario]) -> float:
    """Return the default warm-up: that which `build` gave them all, if their runs outlast it."""
    found = []
    for scenario in scenarios:
        built = record_beside(scenario.config) if scenario.config else None
        begin_s, end_s = (parseTime(scenario.options.get(it, "0")) for it in ("begin", "end"))
        is_scored = built and built.warm_up_s and not 0 < end_s <= built.counted_from_s
        found.append(built.counted_from_s - begin_s if built and is_scored else 0.0)
    return float(max(0, min(found)))


def command(scenarios: Sequence[Scenario], design: Design) -> str:
    """Return the command that repeats the study. It spells out defaults, as they could change."""
    request, warm_up_s = scenarios[0].request, design.options.warm_up_s
    texts = (it.text if isinstance(it, Entry) else it.listable for it in design.parsed)
    values = [
        *(("--net", scenario.request.net) for scenario in scenarios),
        ("--routes", ",".join(request.routes)),
        ("--controller", ",".join(texts)),
        *(("--sweep", f"{key}={','.join(each)}") for key, each in design.sweep.items()),
        ("--baseline", design.reference),
        ("--seeds", str(design.seeds)),
        ("--seed", str(design.first_seed)),
        ("--scale", ",".join(str(scale).removesuffix(".0") for scale in design.scales)),
        (
            "--warm-up",
            str(warm_up_s).removesuffix(".0") * bool(warm_up_s or own_warm_up_s(scenarios)),
        ),
        ("--limits", design.limits_path or "LIMITS.toml" * bool(design.options.limits)),
        ("--only", ",".join(design.options.only)),
        ("--except", ",".join(design.options.exclude)),
    ]
    words = ["sumo-slowfast"]
    for flag, value in values:
        if value:
            words += [f"{flag}={value}"] if value.startswith("-") else [flag, value]
    return shlex.join([*words, "--", *request.sumo_args] if request.sumo_args else words)


def is_part_of(one: str, several: str) -> bool:
    """Whether the command `one` is the command `several` with fewer `--net` arguments."""
    try:
        (own_nets, own_rest), (nets, rest) = _nets_and_rest(one), _nets_and_rest(several)
    except ValueError:
        return False
    return own_nets <= nets and own_rest == rest


def _nets_and_rest(line: str) -> tuple[set[str], list[str]]:
    nets, words = set(), shlex.split(line)[1:]
    while len(words) > 1 and words[0].partition("=")[0] == "--net":
        nets.add(words.pop(0).partition("=")[2] or words.pop(0))
    return nets, words


def with_delays_per_person(run: RunResult, out: Path, persons: Mapping[str, float]) -> RunResult:
    """Add the scores that depend on the study's loads of buses and trams."""
    found = load_movements(out / run.dir)
    return replace(
        run,
        delay_per_person_s=delay_per_person_s(run, persons),
        lights_delay_per_person_s=trips.delay_per_person_s(found.users, persons) if found else None,
    )


def _settings(scenario: Scenario, design: Design, made: Sequence[Made]) -> Settings:
    sources = {name: sha for it in made for name, sha in it.job.source_hashes.items()}
    files = {name: sha for it in made for name, sha in it.job.belongings.hashes.items()}
    scenarios = {each.entry.name: each.job.scenario for each in made}
    return Settings(
        controllers={entry.name: entry.spec.describe() for entry in design.entries},
        entries={
            entry.name: _entry_record(entry, scenarios[entry.name], scenario)
            for entry in design.entries
            if entry.swept or entry.spec.ready_made is not None or entry.text != entry.spec.text
        },
        controller_sources=sources | files,
        baseline=design.reference,
        seeds=list(design.seed_values),
        scales=list(design.scales),
        warm_up_s=design.options.warm_up_s,
        only=list(design.options.only),
        exclude=list(design.options.exclude),
        limits=design.options.limits.tables,
        backend=design.options.backend,
        persons_per_vehicle=design.persons_per_vehicle,
    )


def _entry_record(entry: Entry, own: Scenario, common: Scenario) -> EntryRecord:
    return EntryRecord(
        text=entry.text,
        controller=entry.spec.name,
        series=entry.series,
        swept=dict(entry.swept),
        plan=entry.plan,
        net=entry.net,
        net_file=own.options["net-file"],
        inputs=[InputHash(f.original_name, f.sha256) for f in own.files if f not in common.files],
    )
