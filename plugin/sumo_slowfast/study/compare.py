"""Run a comparison, or open a stored one, from Python."""

import os
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from sumo_slowfast.files.tables import FlatRow
from sumo_slowfast.scenarios.scenario import StrPath
from sumo_slowfast.signals.model.limits_file import LimitsFile, LimitsSource
from sumo_slowfast.simulation.options import DEFAULT_TIMEOUT_S, RunOptions
from sumo_slowfast.study.analysis import tables
from sumo_slowfast.study.design.design import DEFAULT_SEEDS, Design
from sumo_slowfast.study.design.entries import (
    Given,
    as_controllers,
    as_names,
    as_paths,
    as_words,
    read_sweep,
)
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.study import Machines, Watcher
from sumo_slowfast.study.suite import (
    Suite,
    default_controllers,
    default_folder,
    load_scenarios,
    load_suite,
    run_suite,
)


class Comparison(list[FlatRow]):
    """A list with one flat row for each finished run: `pandas.DataFrame(comparison)`."""

    def __init__(self, suite: Suite) -> None:
        def rows(of: Callable[[Results], list[FlatRow]]) -> list[FlatRow]:
            return tables.by_scenario(studies, of) if suite.is_several else of(studies[0])

        studies = suite.studies
        super().__init__(rows(lambda each: each.flat(each.runs)))
        self.summary = tables.summary_rows(studies)
        """One flat row for each scenario, entry and scale, with its changes from the baseline."""
        self.failed = rows(lambda each: each.flat(each.failed))
        by_folder = {each.folder: tables.flat_tables(each.by_movement) for each in studies}
        self.movements = rows(lambda each: by_folder[each.folder][tables.MOVEMENTS_CSV])
        self.approaches = rows(lambda each: by_folder[each.folder][tables.APPROACHES_CSV])
        self.junctions = rows(lambda each: by_folder[each.folder][tables.JUNCTIONS_CSV])
        self.warnings = [*suite.caveats, *suite.sentences(lambda each: each.warnings)]
        self.notes = suite.sentences(lambda each: [*each.omissions, *each.notes])
        self.folder = suite.folder


def compare(
    net: StrPath | Sequence[StrPath],
    controllers: Given | Sequence[Given] | Mapping[str, Given] | None = None,
    *,
    routes: StrPath | Sequence[StrPath] = (),
    seeds: int = DEFAULT_SEEDS,
    seed: int = 1,
    scale: float | Sequence[float] = 1.0,
    sweep: str | Sequence[str] | Mapping[str, Iterable[Any]] | None = None,
    baseline: str | None = None,
    warm_up_s: float = 0.0,
    only: str | Sequence[str] = (),
    exclude: str | Sequence[str] = (),
    limits: LimitsSource = None,
    sumo_args: str | Sequence[str] = (),
    out: StrPath | None = None,
    jobs: int | None = None,
    backend: str = "libsumo",
    scheduler: str | None = None,
    timeout_s: float = DEFAULT_TIMEOUT_S,
    fresh: bool = False,
) -> Comparison:
    """Run or resume a study as the command does; the arguments are its options.

    Bad input raises `InputError`. A run that fails is left out, with a `RuntimeWarning`.
    """
    scenarios = load_scenarios(as_paths(net), as_paths(routes), as_words(sumo_args))
    options = RunOptions(
        as_names(only),
        as_names(exclude),
        backend,
        warm_up_s=float(warm_up_s),
        limits=LimitsFile.of(limits),
        timeout_s=timeout_s,
    )
    scales = tuple(map(float, scale)) if isinstance(scale, Iterable) else (float(scale),)
    swept = read_sweep(sweep)
    if controllers is None:
        controllers = default_controllers(scenarios, scales, options, swept)
    design = Design(
        as_controllers(controllers),
        seeds,
        seed,
        scales,
        baseline,
        options,
        swept,
        scenarios=len(scenarios),
        limits_path=os.fspath(limits) if isinstance(limits, str | os.PathLike) else None,
        fresh=fresh,
    )
    folder = default_folder(scenarios) if out is None else Path(out).expanduser()
    made = Comparison(run_suite(scenarios, design, folder, Machines(jobs, scheduler), Watcher()))
    for warning in made.warnings:
        warnings.warn(warning, RuntimeWarning, stacklevel=2)
    return made


def load(out: StrPath) -> Comparison:
    """Open a finished study as `compare` returned it, with no new runs.

    What an older release did not record is left out, with a `RuntimeWarning` that names it.
    """
    suite = load_suite(Path(out).expanduser())
    for warning in suite.caveats + suite.sentences(lambda each: [*each.warnings, *each.omissions]):
        warnings.warn(warning, RuntimeWarning, stacklevel=2)
    return Comparison(suite)
