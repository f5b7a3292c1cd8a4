"""Running a comparison, or opening a stored one, from Python."""

import os
import warnings
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from sumo_slowfast.control.controller import Controller
from sumo_slowfast.scenarios.scenario import StrPath
from sumo_slowfast.signals.model.limits_file import LimitsFile, LimitsSource
from sumo_slowfast.simulation.options import DEFAULT_TIMEOUT_S, RunOptions
from sumo_slowfast.study.analysis.tables import (
    APPROACHES_CSV,
    JUNCTIONS_CSV,
    MOVEMENTS_CSV,
    by_scenario,
    flat_tables,
    summary_rows,
)
from sumo_slowfast.study.design.design import DEFAULT_SEEDS, Design
from sumo_slowfast.study.design.entries import (
    Entry,
    as_names,
    as_paths,
    as_words,
    entry_for,
    labelled,
    read_sweep,
)
from sumo_slowfast.study.store.results import FlatRow, Results
from sumo_slowfast.study.study import Machines, Watcher
from sumo_slowfast.study.suite import (
    Suite,
    default_controllers,
    default_folder,
    load_scenarios,
    load_suite,
    run_suite,
)

Given = str | Controller


class Comparison(list[FlatRow]):
    """A list with one flat row for each finished run: `pandas.DataFrame(comparison)`."""

    def __init__(self, suite: Suite) -> None:
        def rows(of: Callable[[Results], list[FlatRow]]) -> list[FlatRow]:
            return by_scenario(suite.studies, of) if suite.is_several else of(suite.studies[0])

        super().__init__(rows(lambda each: each.flat(each.runs)))
        self.summary = summary_rows(suite.studies)
        """One flat row for each scenario, entry and scale, with its changes from the baseline."""
        self.failed = rows(lambda each: each.flat(each.failed))
        tables = {each.folder: flat_tables(each.by_movement) for each in suite.studies}
        self.movements = rows(lambda each: tables[each.folder][MOVEMENTS_CSV])
        self.approaches = rows(lambda each: tables[each.folder][APPROACHES_CSV])
        self.junctions = rows(lambda each: tables[each.folder][JUNCTIONS_CSV])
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
        _controllers(controllers),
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


def _controllers(given: Given | Sequence[Given] | Mapping[str, Given]) -> tuple[str | Entry, ...]:
    """An instance is called by its key in a mapping, or else by its class."""
    if isinstance(given, str):
        return as_names(given)
    if isinstance(given, Mapping):
        return tuple(
            labelled(it, str(name)) if isinstance(it, str) else entry_for(it, str(name))
            for name, it in given.items()
        )
    controllers: list[str | Entry] = []
    seen = Counter[str]()
    for each in given if isinstance(given, Iterable) else [given]:
        if isinstance(each, str):
            controllers.append(each.strip())
        else:
            seen[name := type(each).__name__] += 1
            controllers.append(entry_for(each, name + f" {seen[name]}" * (seen[name] > 1)))
    return tuple(controllers)
