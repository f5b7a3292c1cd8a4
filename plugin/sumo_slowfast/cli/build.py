"""Make a junction from turning counts, with a scenario and a fixed plan for each period."""

import argparse
import shlex
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from sumo_slowfast.cli.arguments import number_within
from sumo_slowfast.errors import InputError
from sumo_slowfast.files.folders import write_files
from sumo_slowfast.files.xml import ARRIVALS
from sumo_slowfast.report.tables.text import printable
from sumo_slowfast.scenarios.counts.headings import clock
from sumo_slowfast.scenarios.counts.periods import (
    Counts,
    Period,
    check_counts,
    file_name,
    read_counts,
)
from sumo_slowfast.scenarios.junction import notation
from sumo_slowfast.scenarios.junction.capacity import Loading
from sumo_slowfast.scenarios.junction.design import Given
from sumo_slowfast.scenarios.junction.layout import Layout, Movement
from sumo_slowfast.scenarios.junction.network import (
    APPROACH_LIMITS_M,
    RUN_UP_M,
    Timed,
    junction_files,
    needed_approach_m,
)
from sumo_slowfast.scenarios.junction.plan import cycle_s
from sumo_slowfast.tuning.junction import best_plan

_KMH_PER_MPH = 1.609344


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("counts", type=Path, metavar="COUNTS", help="the count sheet, as CSV or .xlsx")
    add(
        "--lanes",
        required=True,
        metavar="NB=L+TR,...",
        help="each approach's lanes from the driver's left; NS and EW stand for both of a street's",
    )
    add("--out", type=Path, required=True, metavar="DIR", help="the scenarios' folder")
    add("--sheet", metavar="NAME", help="read only this sheet of a workbook")
    add("--peak-hour", action="store_true", help="keep only each period's busiest hour")
    add(
        "--pocket-m",
        default="",
        metavar="60,EBL=90",
        help="lengths of turning lanes (default: the whole road)",
    )
    add(
        "--approach-m",
        type=number_within(*APPROACH_LIMITS_M),
        metavar="M",
        help="the length of every approach (default: enough for the longest queue)",
    )
    speeds = parser.add_mutually_exclusive_group()
    speeds.add_argument(
        "--speed-kmh", default="", metavar="50,EW=70", help="speed limits (default: 50)"
    )
    speeds.add_argument("--speed-mph", metavar="30,EW=45", help="the same in miles an hour")
    add("--streets", default="", metavar="NS=NAME,EW=NAME", help="street names")
    add("--drive-on", choices=("right", "left"), default="right", help="(default: %(default)s)")
    add(
        "--stages",
        action="append",
        default=[],
        metavar="[PERIOD:]EWL=15,EW=45,NS=32",
        help="the existing stages in order, with or without their greens in seconds; "
        "repeat it for periods with plans of their own (default: a plan is designed)",
    )
    add("--yellow-s", type=number_within(3, 8), metavar="S", help="(default: from the speed)")
    add("--all-red-s", type=number_within(0, 10), metavar="S", help="(default: from the width)")
    add("--arrivals", choices=ARRIVALS, default="random", help="Poisson (default) or evenly spaced")


def run(args: argparse.Namespace) -> int:
    layout = _layout(args)
    least_m = max(layout.pockets_m.values(), default=0) + RUN_UP_M
    if args.approach_m and args.approach_m < least_m:
        raise InputError(f"--approach-m must be at least {least_m:g} for the longest pocket")
    counts = read_counts(args.counts, args.sheet)
    layout = layout.with_u_turns(counts.movements)
    check_counts(counts, layout)
    periods = [period.peak_hour if args.peak_hour else period for period in counts.periods]
    existing = _existing_plans(args.stages, layout, periods)
    timed = []
    for period in periods:
        given = existing.get(period.name, existing.get("", Given()))
        given = replace(given, yellow_s=args.yellow_s, all_red_s=args.all_red_s)
        timed.append(Timed(period, best_plan(layout, period, given)))
    needed_m = needed_approach_m(layout, timed)
    approach_m = args.approach_m or needed_m
    write_files(args.out, junction_files(layout, timed, args.arrivals, approach_m))

    lines = [line for each in timed for line in _summary(layout, each, args.out)]
    lines += _notes(counts, layout)
    shortfall = f", but queues may need {needed_m:g} m" * (approach_m < needed_m)
    lines.append(f"Approaches are {approach_m:g} m long{shortfall}.")
    first = shlex.quote(str(args.out / timed[0].config_name))
    print(*map(printable, lines), printable(f"Compare controllers with: --net {first}"), sep="\n")
    return 0


def _layout(args: argparse.Namespace) -> Layout:
    speeds_kmh = notation.read_speeds("--speed-kmh", args.speed_kmh)
    for direction, speed_mph in notation.read_speeds("--speed-mph", args.speed_mph or "").items():
        speeds_kmh[direction] = speed_mph * _KMH_PER_MPH
    layout = Layout(
        lanes=notation.read_lanes(args.lanes),
        speeds_kmh=speeds_kmh,
        streets=notation.read_streets(args.streets),
        left_hand=args.drive_on == "left",
    )
    return replace(layout, pockets_m=notation.read_pockets(args.pocket_m, layout))


def _existing_plans(texts: list[str], layout: Layout, periods: list[Period]) -> dict[str, Given]:
    """By the period's name; the plan for all others has an empty one."""
    names = [period.name for period in periods]
    plans = {}
    for text in texts:
        period, _, stages = text.rpartition(":")
        name = file_name(period)
        if period and name not in names:
            raise InputError(f"--stages: no period {period!r}; choose from {', '.join(names)}")
        if name in plans:
            raise InputError(f"--stages is given twice for {name or 'all periods'}")
        plans[name] = notation.read_stages(stages, layout)
    return plans


def _summary(layout: Layout, timed: Timed, folder: Path) -> Iterator[str]:
    """What was read and what was designed, for the engineer to check."""
    period, plan = timed
    peak = period.peak_hour
    flows_vph = peak.flows_vph
    when = (
        f" from {clock(peak.begin_s)} to {clock(peak.end_s)}"
        if peak.intervals[0].record.span
        else ""
    )
    yield f"{folder / timed.config_name}: {sum(flows_vph.values()):.0f} vehicles an hour{when}"
    for approach in layout.lanes:
        movements = sorted(layout.movements_of(approach), key=_left_to_right)
        yield "  " + "  ".join(f"{it} {flows_vph.get(it, 0):4.0f}" for it in movements)
    yield "  stage  green  yellow  all-red  movements (in brackets: giving way)"
    for number, step in enumerate(plan):
        shown = " ".join(
            f"({it})" if it in step.stage.permitted else str(it)
            for it in sorted(step.stage.movements, key=_left_to_right)
        )
        yield f"  {number:<5}{step.green_s:5g} s{step.yellow_s:6g} s{step.all_red_s:7g} s  {shown}"
    groups = Loading(layout, flows_vph).lane_groups(plan)
    busiest = max(groups, key=lambda group: group.saturation)
    where = "+".join(map(str, sorted(busiest.movements, key=_left_to_right)))
    yield (
        f"  Cycle length {cycle_s(plan):g} s; highest degree of saturation about "
        f"{busiest.saturation:.2f}, on {where}."
    )
    if busiest.saturation > 1:
        yield "  Demand is above capacity, so queues will grow throughout."
    yield ""


def _notes(counts: Counts, layout: Layout) -> Iterator[str]:
    yield from counts.notes
    if unused := [str(it) for it in layout.movements if it not in counts.movements]:
        yield f"These movements have a lane but no traffic: {', '.join(unused)}."


def _left_to_right(movement: Movement) -> tuple[str, int]:
    return movement.approach, "ULTR".index(movement.turn)
