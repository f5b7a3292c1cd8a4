"""Run a comparison, or open a stored one, from Python."""

import html
import os
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from sumo_slowfast.files.tables import FlatRow
from sumo_slowfast.scenarios.scenario import StrPath
from sumo_slowfast.signals.model.limits_file import LimitsFile, LimitsSource
from sumo_slowfast.simulation.options import DEFAULT_TIMEOUT_S, RunOptions
from sumo_slowfast.study.analysis import tables
from sumo_slowfast.study.analysis.caveats import judged_anew, listed
from sumo_slowfast.study.design.design import DEFAULT_SEEDS, Design
from sumo_slowfast.study.design.entries import (
    Given,
    as_controllers,
    as_names,
    as_paths,
    as_words,
    read_sweep,
)
from sumo_slowfast.study.store.record import own_warm_up_s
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

_SHOWN = {
    "scenario": "Scenario",
    "controller": "Controller",
    "scale": "Scale",
    "delay_s": "Delay (s)",
    "change.delay_s.mean_pct": "Change (%)",
    "change.delay_s.low_pct": "95% from",
    "change.delay_s.high_pct": "to",
    "change.delay_s.verdict": "Verdict",
}


class Comparison(list[FlatRow]):
    """A list with one flat row for each finished run. A notebook shows its summary."""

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
        self.warnings = suite.warnings
        self.notes = suite.sentences(lambda each: [*each.omissions, *each.notes])
        self.folder = suite.folder

    def to_pandas(self) -> Any:
        """Return the runs as a DataFrame."""
        try:
            import pandas as pd  # type: ignore[import-untyped, import-not-found, unused-ignore]
        except ImportError:
            raise ImportError("to_pandas() needs pandas: pip install pandas") from None
        return pd.DataFrame(self)

    def __repr__(self) -> str:
        names = listed(str(row["controller"]) for row in self.summary)
        return f"<Comparison of {names}: {len(self)} runs in {self.folder}>"

    def _repr_html_(self) -> str:
        def cell(value: object) -> str:
            text = f"{round(value, 2):g}" if isinstance(value, float) else str(value or "")
            return f"<td>{html.escape(text)}</td>"

        head = "".join(f"<th>{heading}</th>" for heading in _SHOWN.values())
        rows = (f"<tr>{''.join(cell(row.get(key)) for key in _SHOWN)}</tr>" for row in self.summary)
        warned = "".join(f"<p>Warning: {html.escape(it)}</p>" for it in self.warnings)
        return f"<table><tr>{head}</tr>{''.join(rows)}</table>{warned}"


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
    warm_up_s: float | None = None,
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
        warm_up_s=own_warm_up_s(scenarios) if warm_up_s is None else float(warm_up_s),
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
    folder = default_folder(scenarios, design) if out is None else Path(out).expanduser()
    made = Comparison(run_suite(scenarios, design, folder, Machines(jobs, scheduler), Watcher()))
    for warning in made.warnings:
        warnings.warn(warning, RuntimeWarning, stacklevel=2)
    return made


def reopened(out: StrPath) -> Suite:
    """Read a finished study, with no gain that today's gate would not let through."""
    suite = load_suite(Path(out).expanduser())
    return replace(suite, studies=[judged_anew(each) for each in suite.studies])


def load(out: StrPath) -> Comparison:
    """Open a finished study as `compare` returned it, with no new runs.

    What an older release did not record is left out, with a `RuntimeWarning` that names it.
    """
    suite = reopened(out)
    for warning in suite.caveats + suite.sentences(lambda each: [*each.warnings, *each.omissions]):
        warnings.warn(warning, RuntimeWarning, stacklevel=2)
    return Comparison(suite)
