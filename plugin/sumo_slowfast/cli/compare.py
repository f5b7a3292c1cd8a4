"""Compare traffic-signal controllers on SUMO scenarios."""

import argparse
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from sumo_slowfast.cli.arguments import (
    add_light_arguments,
    add_limits_argument,
    add_scenario_arguments,
    names,
    numbers,
    require_net,
)
from sumo_slowfast.cli.progress import watching
from sumo_slowfast.cli.report import Writer, add_details_argument, print_report_path, print_tables
from sumo_slowfast.control.catalogue import BASELINES, RECOMMENDED, RUN_BY_PLUGIN, TUNED
from sumo_slowfast.errors import InputError
from sumo_slowfast.report.tables.text import printable
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.signals.model.limits_file import LimitsFile
from sumo_slowfast.simulation.gui.view import picture_file
from sumo_slowfast.simulation.options import BACKENDS, DEFAULT_TIMEOUT_S, RunOptions
from sumo_slowfast.study.design.design import DEFAULT_SEEDS, Design
from sumo_slowfast.study.design.entries import read_sweep
from sumo_slowfast.study.running.job import versions
from sumo_slowfast.study.store.record import own_warm_up_s
from sumo_slowfast.study.study import Abandoned, Machines
from sumo_slowfast.study.suite import (
    Suite,
    default_controllers,
    default_folder,
    load_scenarios,
    run_suite,
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_scenario_arguments(parser, several=True)
    add = parser.add_argument
    add(
        "--controller",
        type=names,
        action="extend",
        metavar="A,B",
        help=f"what to run: {', '.join([*BASELINES, *RUN_BY_PLUGIN])} or your module.Class, "
        "each with any :setting=value, and with :label=TEXT, :plan=FILE or :net=FILE",
    )
    add(
        "--sweep",
        action="append",
        metavar="SETTING=X,Y",
        help="run each value, for every controller that has the setting; it may be repeated",
    )
    add("--baseline", metavar="A", help="the controller to compare with (default: fixed)")
    add("--seeds", type=int, default=DEFAULT_SEEDS, metavar="N", help="runs of each (default: 3)")
    add("--seed", type=int, default=1, metavar="S", help="the first seed (default: 1)")
    add("--scale", type=numbers, action="extend", metavar="X,Y", help="demand factors (default: 1)")
    add("--warm-up", type=float, metavar="SECONDS", help="score only later departures")
    add_light_arguments(parser)
    add_limits_argument(parser)
    add("--out", type=Path, metavar="DIR", help="where results go (default: results/<scenario>)")
    add("--no-report", action="store_true", help="skip report.html")
    add_details_argument(parser)
    add("--fresh", action="store_true", help="make every run again, even one that is saved")
    add(
        "--timeout",
        type=float,
        default=DEFAULT_TIMEOUT_S,
        metavar="SECONDS",
        help="how long your controller may take to load, or over one step (default: %(default)g)",
    )
    add("--jobs", type=int, metavar="N", help="runs at once (default: the cores)")
    add("--scheduler", metavar="ADDRESS", help="run on the Dask cluster at this address")
    add("--backend", choices=BACKENDS, help="how SUMO is reached (default: libsumo)")
    add("--gui", action="store_true", help=f"watch the first controller, or else {RECOMMENDED}")
    add("--screenshot", type=Path, metavar="FILE", help="save a PNG of sumo-gui; implies --gui")
    add("--version", action="store_true", help="show the versions in use")


def run(args: argparse.Namespace) -> int:
    if args.version:
        print("sumo-slowfast {sumo_slowfast}, SUMO {sumo}".format(**versions()))
        return 0
    args.gui |= args.screenshot is not None
    if args.gui and args.scheduler is not None:
        raise InputError("--gui runs on this machine; leave --scheduler out")
    machines = Machines(args.jobs, args.scheduler)
    require_net(args)
    scenarios = load_scenarios(args.net, args.routes, args.sumo_args)
    design = _design(args, scenarios)
    scenarios = scenarios[: design.scenarios]
    out = (args.out or default_folder(scenarios, design)).expanduser()
    writer = Writer(with_report=not args.no_report)
    try:
        with watching() as watcher:
            suite = run_suite(
                scenarios, design, out, machines, watcher, writer.write_one, writer.write_several
            )
    except KeyboardInterrupt:
        print("Finished runs are saved; the same command resumes.", file=sys.stderr)
        raise
    except Abandoned:
        print("The window was closed before the end, so the run has no scores.", file=sys.stderr)
        return 0
    print_tables(suite, args.details)
    if args.gui:
        print("--gui makes only one run, with the first scenario, controller, scale and seed.")
    if not (args.controller or args.gui or args.sweep or TUNED.name in design.controllers):
        name = TUNED.name
        print(f"{name} is left out until it has a plan. --controller {name} makes one in minutes.")
    print(f"Results: {printable(str(suite.folder))}")
    if not args.no_report:
        print_report_path(suite)
    return _status(suite)


def _status(suite: Suite) -> int:
    if failed := [run for results in suite.studies for run in results.failed]:
        return 2 if all(run.bad_input for run in failed) else 1
    return int(any(run.controller_errors for results in suite.studies for run in results.runs))


def _design(args: argparse.Namespace, scenarios: Sequence[Scenario]) -> Design:
    backend = args.backend or ("traci" if args.gui else "libsumo")
    options = RunOptions(
        tuple(args.only),
        tuple(args.exclude),
        backend,
        args.gui,
        own_warm_up_s(scenarios) if args.warm_up is None else args.warm_up,
        limits=LimitsFile.of(args.limits),
        timeout_s=args.timeout,
    )
    if args.screenshot is not None:
        options = replace(options, screenshot=picture_file(args.screenshot))
    scales, sweep = tuple(args.scale or [1.0]), read_sweep(args.sweep)
    controllers = args.controller or (
        [RECOMMENDED] if args.gui else default_controllers(scenarios, scales, options, sweep)
    )
    design = Design(
        tuple(controllers),
        args.seeds,
        args.seed,
        scales,
        args.baseline,
        options,
        sweep,
        scenarios=len(scenarios),
        limits_path=args.limits,
        fresh=args.fresh,
        with_report=not args.no_report,
    )
    if args.gui:  # All of it has been checked, but one run is watched.
        one = replace(design, controllers=(design.entries[0].text,), sweep={}, baseline=None)
        return replace(one, seeds=1, scales=scales[:1], scenarios=1)
    return design
