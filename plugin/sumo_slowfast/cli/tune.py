"""Find the best fixed-time plan for a scenario's demand, and write it with its timing sheet."""

import argparse
import shutil
from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from pathlib import Path

from sumo_slowfast.cli import tell
from sumo_slowfast.cli.arguments import (
    add_light_arguments,
    add_limits_argument,
    add_scenario_arguments,
    require_net,
)
from sumo_slowfast.cli.progress import watching
from sumo_slowfast.control.catalogue import EXISTING
from sumo_slowfast.errors import InputError, require_within
from sumo_slowfast.files.folders import check_writable, copy_aside, read_if_any, write_files
from sumo_slowfast.network.names import StreetNames
from sumo_slowfast.report.tables.text import printable, wrapped
from sumo_slowfast.report.timing_sheet import gain_sentences, sheet_csv, sheet_page, sheet_text
from sumo_slowfast.scenarios.scenario import Scenario, load_scenario, periods_in
from sumo_slowfast.signals.model.limits_file import LimitsFile
from sumo_slowfast.simulation.options import RunOptions
from sumo_slowfast.simulation.survey.inventory import read_inventory
from sumo_slowfast.study.analysis.tables import MOVEMENTS_CSV, movement_files
from sumo_slowfast.study.design.design import DEFAULT_SEEDS, MAX_SEEDS, Design
from sumo_slowfast.study.store.folder import remove_own, write_derived
from sumo_slowfast.study.store.record import own_warm_up_s
from sumo_slowfast.study.study import NEW, Gains, Machines, gains_of
from sumo_slowfast.tuning.phase_sheet import phase_sheet
from sumo_slowfast.tuning.plans import saved_plan, tuned_plan
from sumo_slowfast.tuning.request import DEFAULT_BUDGET_S, Request, TunedPlan
from sumo_slowfast.tuning.sheet import timing_sheet
from sumo_slowfast.tuning.synchro import Synchro


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_scenario_arguments(parser)
    add = parser.add_argument
    add(
        "--out",
        type=Path,
        metavar="FILE",
        help="the additional file to write, with the sheet beside it (default: plan.add.xml)",
    )
    add("--scale", type=float, default=1.0, metavar="X", help="demand factor")
    add("--warm-up", type=float, metavar="SECONDS", help="leave out early departures")
    add(
        "--budget",
        type=float,
        default=DEFAULT_BUDGET_S,
        metavar="SECONDS",
        help="nominal CPU time for the search's simulation (default: %(default)g)",
    )
    add(
        "--seeds",
        type=int,
        default=DEFAULT_SEEDS,
        metavar="N",
        help="runs of each plan for the gain by movement, or 0 for none (default: %(default)s)",
    )
    add("--fresh", action="store_true", help="search again, even if a plan is cached or shipped")
    add("--jobs", type=int, metavar="N", help="parallel runs (default: the cores)")
    add_light_arguments(parser)
    add_limits_argument(parser)


def run(args: argparse.Namespace) -> int:
    machines, limits = Machines(args.jobs), LimitsFile.of(args.limits)
    require_within("--seeds", args.seeds, 0, MAX_SEEDS)
    options = RunOptions(
        tuple(args.only), tuple(args.exclude), warm_up_s=args.warm_up or 0.0, limits=limits
    )
    design = Design((EXISTING.name,), args.seeds or 1, scales=(args.scale,), options=options)
    out: Path = (args.out or Path("plan.add.xml")).expanduser()
    if args.out and (out.name in ("", "..") or out.is_dir()):
        raise InputError(f"--out must name a file, but {str(out)!r} is a folder")
    check_writable(out.parent, [out.name if args.out else _free_name(None, "").name])
    require_net(args)
    periods = periods_in(args.net)
    scenarios = [load_scenario(it, args.routes, args.sumo_args) for it in periods]
    for scenario in scenarios:
        _tune(args, scenario, design, machines, f".{scenario.name}" * (len(periods) > 1))
    return 0


def _tune(
    args: argparse.Namespace, scenario: Scenario, design: Design, machines: Machines, period: str
) -> None:
    """`period` goes into the names of the files, before their endings."""
    if scenario.overridden:
        tell(f"Scoring overrides these options of SUMO: {', '.join(scenario.overridden)}.")
    request = Request(
        scenario,
        args.scale,
        args.only,
        args.exclude,
        budget_s=args.budget,
        limits_file=design.options.limits,
        warm_up_s=design.options.warm_up_s,
    )
    plan = None if args.fresh else saved_plan(request)
    if plan:
        tell("Reusing the plan of an earlier search; --fresh searches again.")
    else:
        plan = tuned_plan(request, args.jobs, tell, fresh=True)
    out, gains = args.out.expanduser() if args.out else _free_name(plan, period), None
    if args.out:
        out = out.with_name(out.name.replace(_stem(out), _stem(out) + period, 1))
    if plan.changes_lights and args.seeds:
        if args.warm_up is None:
            options = replace(design.options, warm_up_s=own_warm_up_s([scenario]))
            design = replace(design, options=options)
        with watching() as watcher:
            gains = gains_of(scenario, plan.text, design, machines, watcher)
    _write(request, plan, gains, out)
    word = f'"{out}"' if " " in str(out) else out  # Every shell takes double quotes.
    advice = f" Add it to SUMO's command line with: +a {word}" if plan.changes_lights else ""
    print(printable(f"Wrote {out}.{advice}"))


def _free_name(plan: TunedPlan | None, period: str) -> Path:
    """Choose the first default name that is free, or that holds this plan already."""
    paths = (Path(f"plan{f'-{n}' * (n > 1)}{period}.add.xml") for n in count(1))
    return next(
        it for it in paths if not it.exists() or (plan and read_if_any(it) == plan.text.encode())
    )


def _write(request: Request, plan: TunedPlan, gains: Gains | None, out: Path) -> None:
    scenario, width = request.scenario, shutil.get_terminal_size((120, 0)).columns
    inventory = read_inventory(scenario, request.only, request.exclude)
    streets, sentences = StreetNames(scenario.net_file), [*_outcome(plan, gains)]
    endings = "timing.html", "timing.csv", "movements.csv", "utdf.csv"
    page, times, movements, utdf = (f"{_stem(out)}.{it}" for it in endings)
    files: dict[str, str | bytes] = {}
    if request.source:
        synchro = Synchro(scenario, *request.source)
        timings = synchro.timings_in(plan.programs)
        sheets = [phase_sheet(synchro, it, streets, timings.get(it.id)) for it in inventory.lights]
        sentences += ["Yellows, all-reds, pedestrian times and leads and lags are unchanged."]
        files[utdf] = synchro.utdf(timings)
    else:
        sheets = timing_sheet(inventory, streets, plan.programs)
    files |= {
        page: sheet_page(scenario.name, sheets, gains, sentences),
        times: sheet_csv(sheets),
    }
    if gains:
        files[movements] = movement_files(gains.by_movement)[MOVEMENTS_CSV]
        sentences += [f"Warning: {warning}" for warning in gains.warnings]
    names, folder = sorted({out.name, movements, *files}), out.parent
    new = {
        k: it.encode() if isinstance(it, str) else it
        for k, it in ({out.name: plan.text} | files).items()
    }
    if out.exists() and any(read_if_any(folder / it) not in (None, new.get(it)) for it in names):
        tell(f"The earlier plan is kept in {copy_aside(folder, names, f'{out.name}.earlier')}.")
    write_files(folder, {out.name: plan.text})
    remove_own(folder, [movements])
    written = write_derived(out.parent, files, tell)
    print(sheet_text(sheets, gains, width), end="\n\n")
    print(*(line for sentence in sentences for line in wrapped(sentence, width)), sep="\n")
    if written:
        print(printable(f"Timing sheet: {', '.join(str(out.parent / name) for name in written)}"))


def _stem(out: Path) -> str:
    return out.name.removesuffix(".xml").removesuffix(".add")


def _outcome(plan: TunedPlan, gains: Gains | None) -> Iterator[str]:
    if not plan.changes_lights:
        yield (
            f"No plan beat the existing one (delay {plan.existing_delay_s:.1f} s, "
            f"{plan.runs} runs), so the file changes no light."
        )
        return
    yield from gain_sentences(gains)
    new = gains.summary.get(NEW) if gains else None
    if gains is None or (new and new.delay_change.mean is not None):
        yield (
            f"The search made {plan.runs} runs. On the seeds that chose the plan, its delay was "
            f"{plan.delay_s:.1f} s against the existing plan's {plan.existing_delay_s:.1f} s. "
            "Those runs are not audited, and prove no gain."
        )
    if not plan.gains:
        yield "It is no gain, but the existing plan breaks the limits and the new one keeps them."
