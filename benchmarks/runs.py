"""What the benchmarks of delay share: their arguments, their runs and their tables."""

import argparse
import warnings
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from statistics import fmean

from sumo_slowfast.control.catalogue import baseline_of
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.study.compare import compare
from sumo_slowfast.study.store.results import load_results
from sumo_slowfast.study.store.runs import RunResult

NO_TELEPORTS = ("--time-to-teleport", "-1")


def parser_for(description: str | None, default_nets: Sequence[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument(
        "nets", nargs="*", default=default_nets, help="bundled names, folders or .sumocfg files"
    )
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument(
        "--out",
        type=Path,
        default=Path("results/benchmarks"),
        help="where runs are kept, so that none is made twice (default: %(default)s)",
    )
    return parser


def name_of(net: str) -> str:
    """A scenario's folder names it where that was given, since many files are called `run`."""
    return Path(net).name if Path(net).is_dir() else load_scenario(net).name


def reference_plan(net: str) -> Path | None:
    """The file NAME-wave.add.xml beside NAME.sumocfg, if there is one."""
    plan = Path(net).with_name(f"{Path(net).stem}-wave.add.xml")
    return plan if plan.is_file() else None


def runs_by_controller(
    net: str, controllers: Sequence[str], seeds: int, out: Path, plan: Path | None = None
) -> dict[str, list[RunResult]]:
    """With teleporting off, and `plan` loaded last. A failed run is an error.

    So is one of the plugin's with a violation. SUMO's own controllers know no maximum red.
    """
    words = [*NO_TELEPORTS, *(["+a", str(plan)] if plan else [])]
    with warnings.catch_warnings(action="ignore"):  # of unfinished trips, which count as they are
        made = compare(net, controllers, seeds=seeds, sumo_args=words, out=out / name_of(net))
    results = load_results(made.folder)
    found = defaultdict(list)
    for run in results.runs:
        is_sumos = baseline_of(run.controller) is not None
        if run.controller_errors or not (run.audit.clean or is_sumos):
            raise SystemExit(f"{results.folder / run.dir} has a controller error or a violation")
        found[run.controller].append(run)
    if results.failed:
        raise SystemExit(f"failed: {results.failed}")
    return found


def mean(runs: Sequence[RunResult], score: str = "delay_s") -> float:
    return fmean(getattr(run, score) for run in runs)


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """As Markdown, each row as soon as it is there."""
    print(f"| {' | '.join(header)} |\n{'|---' * len(header)}|", flush=True)
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)
    print()


def delay_cell(runs: Sequence[RunResult], score: str = "delay_s", digits: int = 1) -> str:
    """A run that ended in gridlock has no meaningful score."""
    locked = sum(run.locked_up for run in runs)
    return f"gridlock in {locked}" if locked else f"{mean(runs, score):.{digits}f}"


def has_gridlock(*compared: Sequence[RunResult]) -> bool:
    return any(run.locked_up for runs in compared for run in runs)


def unless_gridlock(figure: str, *compared: Sequence[RunResult]) -> str:
    """A figure means nothing if a run behind it ended in gridlock, on either side of a ratio."""
    return "gridlock" if has_gridlock(*compared) else figure


def class_ratios(runs: Sequence[RunResult], baseline: Sequence[RunResult]) -> dict[str, float]:
    """The delay of buses, trams, cyclists and pedestrians over theirs under the baseline."""

    def delays_s(some: Sequence[RunResult], name: str) -> list[float]:
        if name == "pedestrian":
            return [run.pedestrian_delay_s for run in some if run.pedestrian_delay_s]
        return [run.classes[name].delay_s for run in some if name in run.classes]

    return {
        name: fmean(own) / fmean(theirs)
        for name in ("bus", "tram", "bicycle", "pedestrian")
        if (own := delays_s(runs, name)) and (theirs := delays_s(baseline, name))
    }
