"""Delay against the kind of sensing, its latency and its errors; and what transit priority does."""

from argparse import Namespace
from collections.abc import Callable
from statistics import fmean
from typing import Any

from runs import delay_cell, name_of, parser_for, print_table, runs_by_controller, unless_gridlock
from sumo_slowfast.study.store.runs import RunResult

SETTINGS = (
    "",
    ":sensing=occupancy",
    ":sensing=loops",
    ":sensing=loops:dead_share=0.1",
    ":sensing=connected:share=0.3",
)
CURVES = {"latency_s": (0, 2, 5, 10), "position_error_m": (0, 2, 5, 10)}
PRIORITIES = (":priority=none", "", ":priority=transit")
TRANSIT_SCORES: dict[str, Callable[[RunResult], Any]] = {
    "buses": lambda run: run.classes["bus"].delay_s,
    "cars": lambda run: run.classes["passenger"].delay_s,
    "cyclists": lambda run: run.classes["bicycle"].delay_s,
    "pedestrians": lambda run: run.pedestrian_delay_s,
    "per person": lambda run: run.delay_per_person_s,
}


def print_curves(args: Namespace) -> None:
    for setting, values in CURVES.items():
        entries = [args.controller + f":{setting}={it}" * bool(it) for it in values]
        found = [runs_by_controller(net, entries, args.seeds, args.out) for net in args.nets]
        rows = (
            [name_of(net), *(delay_cell(runs[it]) for it in entries)]
            for net, runs in zip(args.nets, found, strict=True)
        )
        print_table([f"Delay (s) by {setting}", *map(str, values)], rows)


def main() -> None:
    parser = parser_for(__doc__, ["barcelona"])
    parser.add_argument("--controller", default="horizon")
    parser.add_argument("--curves", action="store_true", help="only latency and position error")
    args = parser.parse_args()
    print_curves(args)
    if args.curves:
        return
    controllers = [*(args.controller + each for each in SETTINGS), "actuated", "fixed"]
    found = [runs_by_controller(net, controllers, args.seeds, args.out) for net in args.nets]
    names = [name_of(net) for net in args.nets]
    rows = ([it, *(delay_cell(runs[it]) for runs in found)] for it in controllers)
    print_table(["Delay (s)", *names], rows)
    rows = (
        [it, *(f"{max(run.audit.longest_red_s for run in runs[it]):.0f}" for runs in found)]
        for it in controllers
    )
    print_table(["Longest red with somebody waiting (s)", *names], rows)

    controllers = ["fixed", *(args.controller + each for each in PRIORITIES)]
    transit = runs_by_controller("barcelona-transit", controllers, args.seeds, args.out)
    means_s = [
        [fmean(map(of, transit[it])) for of in TRANSIT_SCORES.values()] for it in controllers
    ]
    table = [
        [it, *(unless_gridlock(f"{mean_s:.1f}", transit[it]) for mean_s in own)]
        for it, own in zip(controllers, means_s, strict=True)
    ]
    pairs = zip(means_s[1], means_s[-1], strict=True)
    compared = transit[controllers[1]], transit[controllers[-1]]
    changes = (unless_gridlock(f"{after / before - 1:+.1%}", *compared) for before, after in pairs)
    print_table(["Delay (s)", *TRANSIT_SCORES], [*table, ["transit against none", *changes]])


if __name__ == "__main__":
    main()
