"""Give each of the paper's methods' regime, cycle, greens and delay for one junction."""

import argparse
from math import inf

from sumo_slowfast.cli.arguments import number_within, numbers_within
from sumo_slowfast.errors import InputError
from sumo_slowfast.paper.calculator import describe_junction
from sumo_slowfast.theory import Approach
from sumo_slowfast.theory.methods import FALLBACK_MAX_CYCLE_S, Junction

MAX_ROADS = 8


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Roads are served in the order given. A single value holds for every road."
    parser.add_argument(
        "--flow-vph",
        type=numbers_within(0, 100_000, MAX_ROADS),
        required=True,
        metavar="VPH,...",
        help=f"vehicles an hour on each of 2 to {MAX_ROADS} roads, over all its lanes",
    )
    for flag, lowest, highest, default, metavar, meaning in (
        ("--lanes", 0.1, 20, "1", "N,...", "lanes of each road"),
        ("--switch-s", 0.1, 60, "5", "S,...", "seconds with nobody served before each green"),
        ("--discharge-vph", 100, 3600, "1800", "VPH,...", "saturation flow of one lane"),
        ("--min-green-s", 0, 120, "0", "S,...", "shortest green; the paper has none"),
    ):
        parser.add_argument(
            flag,
            type=numbers_within(lowest, highest, MAX_ROADS),
            default=default,
            metavar=metavar,
            help=f"{meaning} ({lowest} to {highest}, default: {default})",
        )
    parser.add_argument(
        "--max-cycle-s",
        type=number_within(1, 3600),
        default=inf,
        metavar="S",
        help=f"longest cycle (default: none, or {FALLBACK_MAX_CYCLE_S:g} over capacity)",
    )


def run(args: argparse.Namespace) -> int:
    if len(args.flow_vph) < 2 or not any(args.flow_vph):
        raise InputError("--flow-vph needs at least two roads and some traffic, as in 600,300")
    lanes, switches_s, discharges_vph, min_greens_s = (
        _for_each_road(args, name) for name in ("lanes", "switch_s", "discharge_vph", "min_green_s")
    )
    roads = [
        Approach(flow_vph / count / 3600, discharge_vph / 3600, count, min_green_s=min_green_s)
        for flow_vph, count, discharge_vph, min_green_s in zip(
            args.flow_vph, lanes, discharges_vph, min_greens_s, strict=True
        )
    ]
    junction = Junction(roads, switches_s, args.max_cycle_s)
    if junction.max_cycle_s <= junction.fixed_s:
        raise InputError(
            f"--max-cycle-s must be above the {junction.fixed_s:g} s that switching and "
            f"minimum greens take, not {junction.max_cycle_s:g}"
        )
    print(describe_junction(junction))
    return 0


def _for_each_road(args: argparse.Namespace, name: str) -> list[float]:
    values: list[float] = getattr(args, name)
    count = len(args.flow_vph)
    if len(values) not in (1, count):
        flag = "--" + name.replace("_", "-")
        raise InputError(f"{flag} needs one value, or one for each of the {count} flows")
    return values * (count // len(values))
