"""Keep what is finished when another command writes in its place."""

import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import product
from pathlib import Path

from sumo_slowfast.files.folders import copy_aside, read_if_any, written_in
from sumo_slowfast.scenarios.inputs import SHARED_FOLDER
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.study.design.design import Design
from sumo_slowfast.study.running.job import RECORD_NAME
from sumo_slowfast.study.store.results import RESULTS_NAME, Results, load_results

_SPARE = ".spare"


def finished_in(folder: Path) -> Results | None:
    """Return the study in a folder, if it has one in which a run finished."""
    stored = load_results(folder) if read_if_any(folder / RESULTS_NAME) else None
    return stored if stored and stored.runs else None


def is_same_study(stored: Results, scenario: Scenario, design: Design) -> bool:
    """Whether the design has all of the stored runs, under the same conditions, and maybe more."""
    then, now = stored.settings, design.options
    asked = set(product((it.text for it in design.entries), design.scales, design.seed_values))
    return (
        (stored.scenario.sha256, then.warm_up_s, then.limits)
        == (scenario.digest, now.warm_up_s, now.limits.tables)
        and ({*then.only}, {*then.exclude}) == ({*now.only}, {*now.exclude})
        and all(
            (stored.entry(it.controller).text, it.scale, it.seed) in asked for it in stored.runs
        )
    )


def copy_study_aside(stored: Results) -> Path:
    """Copy a whole study, with its runs as they were before `sparing`."""
    folder = stored.folder
    copy = copy_aside(folder, written_in(folder))
    for name in {SHARED_FOLDER, *(run.dir for run in stored.runs)}:
        if sources := [it for it in (folder / (name + _SPARE), folder / name) if it.is_dir()]:
            shutil.copytree(sources[0], copy / name)
    return copy


@contextmanager
def sparing(runs: Iterable[Path]) -> Iterator[list[Path]]:
    """Move aside finished runs that are to be made again, and put back those left in the list."""
    spares = {run: run.with_name(run.name + _SPARE) for run in runs}
    for run, spare in spares.items():
        if (run / RECORD_NAME).exists() and not spare.exists():  # A kill may have left one.
            run.rename(spare)
    restored = [run for run, spare in spares.items() if spare.exists()]
    try:
        yield restored
    finally:
        for run in restored:  # The new logs stay, as they tell why a run failed.
            shutil.copytree(
                spares[run], run, ignore=shutil.ignore_patterns("*.log"), dirs_exist_ok=True
            )
        for spare in spares.values():
            shutil.rmtree(spare, ignore_errors=True)
