"""Runs that were never simulated, for tests of what is made of their figures."""

from dataclasses import replace

from studies import RELEASE
from sumo_slowfast.scoring.scores import ClassScores
from sumo_slowfast.study.analysis.caveats import titled, warnings_for
from sumo_slowfast.study.analysis.statistics import COMPARED, summarise
from sumo_slowfast.study.store.results import Results, load_results
from sumo_slowfast.study.store.runs import AuditResult, RunResult

_SAMPLE = load_results(RELEASE / "study")


def made_up_run(controller, seed, delay_s, scale=1.0, **changed) -> RunResult:
    """With no incidents, and with `delay_s` for every score."""
    figures = {
        **dict.fromkeys((*COMPARED, "longest_wait_s", "worst_approach_delay_s"), delay_s),
        "vehicles": 12000,
        "arrived": 12000,
        "pedestrian_delay_s": None,
        "worst_approach": "-4711#2",
        "classes": {"passenger": ClassScores(12000, delay_s)},
        "audit": AuditResult(True, {}, 60, []),
    }
    return replace(
        _SAMPLE.runs[0], controller=controller, seed=seed, scale=scale, **figures | changed
    )


def made_up_study(runs, name="town", baseline="fixed") -> Results:
    controllers = {run.controller: {} for run in runs}
    seeds, scales = sorted({run.seed for run in runs}), sorted({run.scale for run in runs})
    study = replace(
        _SAMPLE,
        scenario=replace(_SAMPLE.scenario, name=name),
        settings=replace(
            _SAMPLE.settings, controllers=controllers, baseline=baseline, seeds=seeds, scales=scales
        ),
        notes=[],
        unrecorded=set(),
        summary=summarise(runs, list(controllers), scales, baseline),
        runs=runs,
    )
    return replace(study, warnings=warnings_for(titled(study)))
