"""Run one design on one scenario or on several, each of which then has a folder of its own."""

import json
import os
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import chain, count
from pathlib import Path

from sumo_slowfast.control.catalogue import (
    DEFAULT_COMPARISON,
    EXISTING,
    RUN_BY_PLUGIN,
    TUNED,
    parse_controller,
)
from sumo_slowfast.errors import InputError
from sumo_slowfast.files.folders import (
    EARLIER_FOLDER,
    check_writable,
    copy_aside,
    read_if_any,
    write_files,
    written_in,
)
from sumo_slowfast.files.records import from_json, read_record
from sumo_slowfast.scenarios.scenario import Scenario, StrPath, load_scenario, periods_in
from sumo_slowfast.simulation.options import RunOptions
from sumo_slowfast.study.analysis.caveats import listed
from sumo_slowfast.study.analysis.tables import summary_csv
from sumo_slowfast.study.design.design import Design
from sumo_slowfast.study.design.entries import Sweep, swept_for
from sumo_slowfast.study.design.variants import read_signals
from sumo_slowfast.study.store.earlier import finished_in, is_same_study
from sumo_slowfast.study.store.folder import (
    FIGURES_FOLDER,
    SUMMARY_NAME,
    locked,
    remove_outdated,
    write_derived,
)
from sumo_slowfast.study.store.record import command, is_part_of
from sumo_slowfast.study.store.results import REPORT_NAME, RESULTS_NAME, Results, load_results
from sumo_slowfast.study.study import Machines, Watcher, run_study, tuning_request, variants_of
from sumo_slowfast.tuning.plans import saved_plan

INDEX_NAME = "scenarios.json"
INDEX_FORMAT = 1
MAX_SCENARIOS = 200
_DEFAULT_ROOT = Path("results")
_WATCHED_FOLDER = "watched"


@dataclass(frozen=True)
class Suite:
    """The studies under one `--out`."""

    folder: Path
    studies: list[Results]
    command: str
    replaced: tuple[str, ...] = ()
    """The scenarios whose folders another command has written since `command` finished."""

    @property
    def is_several(self) -> bool:
        return len(self.studies) > 1

    @property
    def caveats(self) -> list[str]:
        """What a reader must know before comparing the scenarios with each other."""
        caveat = (
            f"Another command has replaced the results of {listed(self.replaced)}, so the "
            "scenarios may differ in their controllers, seeds and options. Repeat the command in "
            f"{INDEX_NAME}, with the same --out, to restore the study."
        )
        return [caveat] if self.replaced else []

    @property
    def warnings(self) -> list[str]:
        return [*self.caveats, *self.sentences(lambda each: each.warnings)]

    def sentences(self, of: Callable[[Results], Sequence[str]]) -> list[str]:
        """List each study's warnings or notes, under its scenario's name if there are several."""
        return [
            f"{each.scenario.name}: {sentence}" if self.is_several else sentence
            for each in self.studies
            for sentence in of(each)
        ]


@dataclass(frozen=True)
class _Index:
    format: int
    command: str
    scenarios: list[str]


def load_scenarios(
    nets: Sequence[StrPath], routes: Sequence[StrPath], sumo_args: Sequence[str]
) -> list[Scenario]:
    """Load each of `nets` with the same routes and arguments for SUMO; a folder may be several."""
    nets = [period for net in nets for period in periods_in(net)]
    if not 0 < len(nets) <= MAX_SCENARIOS:
        raise InputError(f"a study takes 1 to {MAX_SCENARIOS} scenarios, not {len(nets)}")
    return [load_scenario(net, routes, sumo_args) for net in nets]


def default_controllers(
    scenarios: Sequence[Scenario], scales: Sequence[float], options: RunOptions, sweep: Sweep
) -> tuple[str, ...]:
    """Choose the default comparison or, if it lacks a swept setting, controllers that have it.

    Tuning takes minutes, so `fixed-tuned` takes part only with a plan that is ready.
    """
    tuned = parse_controller(TUNED.name)
    is_ready = not swept_for(TUNED.name, sweep) and all(
        saved_plan(tuning_request(scenario, scale, options, tuned))
        for scenario in scenarios
        for scale in scales
    )
    usual = tuple(name for name in DEFAULT_COMPARISON if is_ready or name != TUNED.name)
    if {key for name in usual for key in swept_for(name, sweep)} == set(sweep):
        return usual
    having = [name for name in RUN_BY_PLUGIN if set(swept_for(name, sweep)) == set(sweep)]
    return (EXISTING.name, *having) if having else usual


def default_folder(scenarios: Sequence[Scenario], design: Design) -> Path:
    """Return the default `--out`: `results/NAME`, with a number if another study is there."""
    name = scenarios[0].name if len(scenarios) == 1 else "scenarios"
    first = _DEFAULT_ROOT / name if len(scenarios) == 1 else _DEFAULT_ROOT
    if design.options.gui:
        return first / _WATCHED_FOLDER
    folders = chain([first], (_DEFAULT_ROOT / f"{name}-{number}" for number in count(2)))
    return next(it for it in folders if _continues(it, _named_apart(scenarios), design))


def run_suite(
    scenarios: Sequence[Scenario],
    design: Design,
    out: Path,
    machines: Machines,
    watcher: Watcher,
    on_results: Callable[[Results], None] = lambda _: None,
    on_several: Callable[[Suite], None] = lambda _: None,
) -> Suite:
    """Run or resume each scenario's study. The callbacks run while their folder is locked."""
    is_taken = any(os.path.lexists(out / it) for it in (RESULTS_NAME, INDEX_NAME))
    if design.options.gui and is_taken and out.name != _WATCHED_FOLDER:
        out /= _WATCHED_FOLDER
    if len(scenarios) == 1:
        _require_absent(out / INDEX_NAME, "several scenarios")
        results = run_study(scenarios[0], design, out, machines, watcher, on_results)
        return Suite(out, [results], results.command)
    _require_absent(out / RESULTS_NAME, "one scenario")
    scenarios = _named_apart(scenarios)
    check_writable(out, [INDEX_NAME, REPORT_NAME])
    for scenario in scenarios:  # What is wrong with the last must not show only hours later.
        check_writable(out / scenario.name, [RESULTS_NAME])
        with _naming_in_errors(scenario):
            for net_file in {it.net_file for it in variants_of(scenario, design).values()}:
                _require_lights(net_file, design.options)
    out.mkdir(parents=True, exist_ok=True)
    with locked(out):
        studies, is_anew = [], _continues(out, scenarios, design)
        for number, scenario in enumerate(scenarios, 1):
            watcher.tell(f"Scenario {number} of {len(scenarios)}: {scenario.name}")
            folder = out / scenario.name
            with _naming_in_errors(scenario):
                studies.append(run_study(scenario, design, folder, machines, watcher, on_results))
        suite = Suite(out, studies, command(scenarios, design))
        summary = summary_csv(studies)
        if (out / INDEX_NAME).exists() and read_if_any(out / SUMMARY_NAME) != summary.encode():
            if any(it.failed and load_results(it.folder).runs != it.runs for it in studies):
                return suite  # A scenario has kept its earlier results, so the overview does too.
            if not is_anew or ((out / REPORT_NAME).exists() and not design.with_report):
                watcher.tell(f"The earlier overview is kept in {copy_aside(out, written_in(out))}.")
        remove_outdated(out, SUMMARY_NAME, summary)
        index = _Index(INDEX_FORMAT, suite.command, [scenario.name for scenario in scenarios])
        write_files(out, {INDEX_NAME: json.dumps(vars(index), indent=1) + "\n"})
        write_derived(out, {SUMMARY_NAME: summary}, watcher.tell)
        on_several(suite)
    return suite


def load_suite(folder: Path) -> Suite:
    """Read what `run_suite` left in a folder."""
    path = folder / INDEX_NAME
    if (folder / RESULTS_NAME).exists() or not path.is_file():
        results = load_results(folder)
        return Suite(folder, [results], results.command)
    try:
        index = from_json(_Index, read_record(path, INDEX_FORMAT))
        if len(index.scenarios) < 2 or any(Path(it).name != it for it in index.scenarios):
            raise ValueError("it must name the folders of several scenarios")
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read {str(path)!r}: {error}") from None
    studies = []
    for name in index.scenarios:  # A folder's study may have been run alone since, as itself.
        results = load_results(folder / name)
        studies.append(replace(results, scenario=replace(results.scenario, name=name)))
    replaced = tuple(
        each.scenario.name for each in studies if not is_part_of(each.command, index.command)
    )
    return Suite(folder, studies, index.command, replaced)


def _continues(out: Path, scenarios: Sequence[Scenario], design: Design) -> bool:
    """Whether all that is finished in `out` is the same study, so that nothing else is replaced."""
    is_several = len(scenarios) > 1
    folders = {out / it.name: it for it in scenarios} if is_several else {out: scenarios[0]}
    try:
        _require_absent(out / (RESULTS_NAME if is_several else INDEX_NAME), "another kind")
        listed = load_suite(out).studies if read_if_any(out / INDEX_NAME) else []
        return all(it.folder in folders for it in listed) and all(
            not (stored := finished_in(folder)) or is_same_study(stored, scenario, design)
            for folder, scenario in folders.items()
        )
    except (InputError, OSError) as error:
        return isinstance(error, OSError)  # The study names what is wrong with such a folder.


def _require_lights(net_file: Path, options: RunOptions) -> None:
    """Refuse unknown light ids. This reads the file, as the caller may be running libsumo."""
    if not (options.only or options.exclude or options.limits):
        return
    network = read_signals([net_file])
    ids = sorted({*network.links, *(program.light for program in network.programs)})
    if not ids:
        raise InputError("the network has no traffic lights")
    if unknown := sorted({*options.only, *options.exclude}.difference(ids)):
        raise InputError(f"unknown traffic light {unknown[0]!r}; choose from {listed(ids)}")
    options.limits.check((), ids)


def _require_absent(path: Path, what: str) -> None:
    if os.path.isfile(path):  # noqa: PTH113 (Path's raises on overlong names)
        raise InputError(f"{str(path.parent)!r} holds a study of {what}; choose another --out")


@contextmanager
def _naming_in_errors(scenario: Scenario) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{scenario.name}: {error}") from error.__cause__


def _named_apart(scenarios: Sequence[Scenario]) -> list[Scenario]:
    """Give each scenario a unique name. Two called `run.sumocfg` get their folders' names."""
    paths = [(scenario.config or scenario.net_file).resolve() for scenario in scenarios]
    for scenario, path in zip(scenarios, paths, strict=True):
        if paths.count(path) > 1:
            raise InputError(f"--net names {scenario.request.net} twice")
    alike = Counter(scenario.name.casefold() for scenario in scenarios)
    taken, named = {FIGURES_FOLDER, EARLIER_FOLDER, _WATCHED_FOLDER}, []
    for scenario, path in zip(scenarios, paths, strict=True):
        wanted = scenario.name
        if alike[wanted.casefold()] > 1 and path.parent.name != wanted:
            wanted = f"{path.parent.name}-{wanted}"
        numbered = (f"{wanted}-{number}" for number in count(2))
        name = next(it for it in chain([wanted], numbered) if it.casefold() not in taken)
        taken.add(name.casefold())
        named.append(replace(scenario, name=name))
    return named
