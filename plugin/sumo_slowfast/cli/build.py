"""Make scenarios from a Synchro UTDF file, or from one junction's turning counts."""

import argparse
import datetime
import re
import shlex
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from sumo_slowfast.cli import tell
from sumo_slowfast.cli.arguments import number_within
from sumo_slowfast.errors import InputError, require_within
from sumo_slowfast.files.folders import write_keeping_earlier
from sumo_slowfast.report.tables.text import printable
from sumo_slowfast.scenarios.corridor.counted import counted_demand, site_periods
from sumo_slowfast.scenarios.corridor.files import an_hour, corridor_files
from sumo_slowfast.scenarios.corridor.reading import read_corridor
from sumo_slowfast.scenarios.corridor.record import Record, record_of
from sumo_slowfast.scenarios.corridor.utdf import is_utdf, read_utdf
from sumo_slowfast.scenarios.counts.choice import read_file
from sumo_slowfast.scenarios.counts.periods import check_counts, clock, file_name, read_counts
from sumo_slowfast.scenarios.generated import ARRIVALS, RUN_UP_M
from sumo_slowfast.scenarios.junction import network
from sumo_slowfast.scenarios.junction.capacity import Loading
from sumo_slowfast.scenarios.junction.layout import APPROACHES, Layout, Movement
from sumo_slowfast.scenarios.junction.plan import cycle_s, stage_of
from sumo_slowfast.tuning.junction import Given, best_plan

MAX_STAGES = 8
GREEN_LIMITS_S = (3, 180)
_DIRECTIONS = {"NS": ("NB", "SB"), "EW": ("EB", "WB")} | {it: (it,) for it in APPROACHES}
_STREET_SEPARATOR = r",(?=\s*\w+\s*=)"  # Any other comma is part of a name.
_KMH_PER_MPH = 1.609344
_JUNCTION_OPTIONS = (
    *("lanes", "pocket_m", "approach_m", "speed_kmh", "speed_mph", "streets", "drive_on"),
    *("stages", "yellow_s", "all_red_s"),
)
_SHEET_OPTIONS = ("sheet", "date", "peak_hour")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", type=Path, metavar="FILE", help="a UTDF file, or counts as CSV, .xlsx or .xls")
    add("--out", type=Path, required=True, metavar="DIR", help="the scenarios' folder")
    add("--sites", default="", metavar="1,2,3", help="build only the signals with these ids")
    add("--street", metavar="NAME", help="build only the signals on this street")
    add("--arrivals", choices=ARRIVALS, default="random", help="Poisson (default) or evenly spaced")
    add("--counts", type=Path, metavar="SHEET", help="counts in place of a UTDF file's volumes")
    add("--date", type=_date, metavar="YYYY-MM-DD", help="take only this day's counts")
    add("--sheet", metavar="NAME", help="read only this sheet of a workbook")
    add("--peak-hour", action="store_true", help="keep only each period's busiest hour")
    add = parser.add_argument_group("one junction from a count sheet").add_argument
    add(
        "--lanes",
        metavar="NB=L+TR,...",
        help="each approach's lanes from the driver's left; NS and EW stand for both of a street's",
    )
    add(
        "--pocket-m",
        default="",
        metavar="60,EBL=90",
        help="lengths of turning lanes (default: the whole road)",
    )
    add(
        "--approach-m",
        type=number_within(*network.APPROACH_LIMITS_M),
        metavar="M",
        help="the length of every approach (default: enough for the longest queue)",
    )
    speeds = parser.add_mutually_exclusive_group()
    speeds.add_argument(
        "--speed-kmh", default="", metavar="50,EW=70", help="speed limits (default: 50)"
    )
    speeds.add_argument("--speed-mph", metavar="30,EW=45", help="the same in miles an hour")
    add("--streets", default="", metavar="NS=NAME,EW=NAME", help="street names")
    add("--drive-on", choices=("right", "left"), help="(default: right)")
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


def run(args: argparse.Namespace) -> int:
    # With --lanes, a UTDF file that has no timing is a count sheet.
    is_corridor = is_utdf(args.file) and (not args.lanes or read_utdf(args.file).sites("Timeplans"))
    lines = _build_corridor(args) if is_corridor else _build_junction(args)
    print(*map(printable, lines), sep="\n")
    return 0


def _build_corridor(args: argparse.Namespace) -> list[str]:
    for option in _JUNCTION_OPTIONS + _SHEET_OPTIONS * (not args.counts):
        if getattr(args, option):
            raise InputError(
                f"--{option.replace('_', '-')} is for count sheets, not for UTDF files"
            )
    source = read_utdf(args.file)
    sites = args.sites.replace(",", " ").split()
    corridor, volumes, notes = read_corridor(source, sites, args.street)
    if args.counts:
        records = read_file(args.counts, args.sheet, notes)
        periods = site_periods(corridor, records, args.date, notes)
        demands = [counted_demand(corridor, volumes, it, args.peak_hour, notes) for it in periods]
    elif volumes:
        name = re.sub(r"(\.(utdf|csv|txt|gz))+$", "", args.file.name, flags=re.IGNORECASE)
        demands = [an_hour(file_name(name) or "corridor", volumes)]
    else:
        raise InputError(f"[Lanes], site {next(iter(corridor.sites))}, Volume: there is no traffic")
    files = corridor_files(corridor, demands, source, args.arrivals, notes)
    write_keeping_earlier(args.out, files, tell)
    lines, configs = [], [args.out / f"{it.name}.sumocfg" for it in demands]
    for config, demand in zip(configs, demands, strict=True):
        minutes = (demand.end_s - demand.warm_up_s) // 60
        length = "an hour" if minutes == 60 else f"{minutes} minutes"
        lines.append(f"{config}: {length} of traffic, after a warm-up of {demand.warm_up_s} s")
        lines += _corridor_summary(record_of(corridor, demand, None))
    return [*lines, *dict.fromkeys(notes), _next_step(configs)]


def _next_step(configs: list[Path]) -> str:
    net = configs[0] if len(configs) == 1 else configs[0].parent
    return f"Compare controllers with: --net {shlex.quote(str(net))}"


def _corridor_summary(record: Record) -> Iterator[str]:
    yield "  site   vehicles an hour  streets"
    for site in record.sites:
        flow_vph = sum(it.counted_vph or 0 for it in site.movements)
        entering = f"{flow_vph:.0f}" if flow_vph else "not counted"
        yield f"  {site.id:<7}{entering:>16}  {' and '.join(site.streets)}"
    if record.links:
        yield (
            f"To meet the counts, {sum(it.added_vph for it in record.links):.0f} vehicles an hour "
            f"join between signals, and {sum(it.removed_vph for it in record.links):.0f} leave."
        )


def _build_junction(args: argparse.Namespace) -> list[str]:
    if args.street or args.counts:
        raise InputError("--street and --counts need a UTDF file with its timing")
    if args.lanes is None:
        raise InputError(f"{str(args.file)!r} is no UTDF file, and a count sheet needs --lanes")
    layout = _layout(args)
    least_m = max(layout.pockets_m.values(), default=0) + RUN_UP_M
    if args.approach_m and args.approach_m < least_m:
        raise InputError(f"--approach-m must be at least {least_m:g} for the longest pocket")
    counts = read_counts(args.file, args.sheet, args.sites.strip(), args.date)
    layout = layout.with_u_turns(counts.movements)
    check_counts(counts, layout)
    periods = [period.peak_hour if args.peak_hour else period for period in counts.periods]
    existing = _existing_plans(args.stages, layout, [period.name for period in periods])
    timed = []
    for period in periods:
        given = existing.get(period.name, existing.get("", Given()))
        given = given._replace(yellow_s=args.yellow_s, all_red_s=args.all_red_s)
        timed.append(network.Timed(period, best_plan(layout, period, given)))
    needed_m = network.needed_approach_m(layout, timed)
    approach_m = args.approach_m or needed_m
    files = network.junction_files(layout, timed, args.arrivals, approach_m)
    write_keeping_earlier(args.out, files, tell)

    lines = [line for each in timed for line in _summary(layout, each, args.out)]
    lines += counts.notes
    if unused := [str(it) for it in layout.movements if it not in counts.movements]:
        lines.append(f"These movements have a lane but no traffic: {', '.join(unused)}.")
    shortfall = f", but queues may need {needed_m:g} m" * (approach_m < needed_m)
    lines.append(f"Approaches are {approach_m:g} m long{shortfall}.")
    return [*lines, _next_step([args.out / it.config_name for it in timed])]


def _layout(args: argparse.Namespace) -> Layout:
    speeds_kmh = _read_speeds("--speed-kmh", args.speed_kmh)
    for direction, speed_mph in _read_speeds("--speed-mph", args.speed_mph or "").items():
        speeds_kmh[direction] = speed_mph * _KMH_PER_MPH
    layout = Layout(
        lanes=read_lanes(args.lanes),
        speeds_kmh=speeds_kmh,
        streets=_by_direction("--streets", args.streets, "NS=High Street", _STREET_SEPARATOR),
        left_hand=args.drive_on == "left",
    )
    return replace(layout, pockets_m=_read_pockets(args.pocket_m, layout))


def _existing_plans(texts: list[str], layout: Layout, names: list[str]) -> dict[str, Given]:
    """The plans of `--stages` by period. The plan for all other periods has an empty name."""
    plans = {}
    for text in texts:
        period, _, stages = text.rpartition(":")
        name = file_name(period)
        if period and name not in names:
            raise InputError(f"--stages: no period {period!r}; choose from {', '.join(names)}")
        if name in plans:
            raise InputError(f"--stages is given twice for {name or 'all periods'}")
        plans[name] = _read_stages(stages, layout)
    return plans


def _summary(layout: Layout, timed: network.Timed, folder: Path) -> Iterator[str]:
    """What was read and what was designed, for the engineer to check."""
    period, plan = timed
    peak = period.peak_hour
    flows_vph = peak.flows_vph
    is_timed = peak.counts[0].interval.is_timed
    when = f" from {clock(peak.begin_s)} to {clock(peak.end_s)}" if is_timed else ""
    yield f"{folder / timed.config_name}: {sum(flows_vph.values()):.0f} vehicles an hour{when}"
    for approach in layout.lanes:
        movements = sorted(layout.movements_of(approach), key=_left_to_right)
        yield "  " + "  ".join(f"{it} {flows_vph.get(it, 0):4.0f}" for it in movements)
    trucks, buses = sum(it.trucks or 0 for it in peak.counts), sum(it.buses for it in peak.counts)
    if trucks or buses:
        yield f"  Among them are {trucks:.0f} trucks and {buses:.0f} buses."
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


def _left_to_right(movement: Movement) -> tuple[str, int]:
    return movement.approach, "ULTR".index(movement.turn)


def read_lanes(text: str) -> dict[str, tuple[str, ...]]:
    """Read lanes such as `NB=L+TR,EW=L+T+TR`."""
    given = _by_direction("--lanes", text, "NB=L+TR")
    return {it: tuple("".join(lanes.upper().split()).split("+")) for it, lanes in given.items()}


def _read_speeds(flag: str, text: str) -> dict[str, float]:
    """Read speeds such as `50` or `50,EW=70`."""
    given = _by_direction(flag, text, "50 or EW=70", has_default=True)
    return {direction: _number(flag, speed) for direction, speed in given.items()}


def _read_pockets(text: str, layout: Layout) -> dict[Movement, float]:
    """Read `60,EBL=90`. A bare length is for every turning lane beside a through lane."""
    pockets_m: dict[Movement, float] = {}
    for key, value in sorted(_pairs("--pocket-m", text, ","), key=lambda pair: len(pair[0])):
        movements = _movements("--pocket-m", key, layout) if key else list(layout.movements)
        if len(key) <= len("NB"):
            through = {it.approach for it in movements if it.turn == "T"}
            turns = [it for it in movements if it.turn != "T" and it.approach in through]
            movements = list(filter(layout.own_lanes, turns))
            if not movements:
                raise InputError("--pocket-m: name the turn that has the pocket, as in NBL=60")
        pockets_m |= dict.fromkeys(movements, _number("--pocket-m", value))
    return pockets_m


def _read_stages(text: str, layout: Layout) -> Given:
    """Read stages such as `EBL+WBL=15,EB+WB=45,NB+SB=32`, or the same with no greens."""
    parts = [part.partition("=") for part in text.upper().split(",")]
    if not 2 <= len(parts) <= MAX_STAGES:
        raise InputError(f"--stages takes 2 to {MAX_STAGES} stages, as in EB+WB=40,NB+SB=25")
    greens_s = tuple(_number("--stages", green) for _, equals, green in parts if equals)
    if 0 < len(greens_s) < len(parts):
        raise InputError("--stages: give a green time for every stage, or for none")
    for green_s in greens_s:
        require_within("--stages: the green", green_s, *GREEN_LIMITS_S)
    stages = []
    for names, _, _ in parts:
        shown = {
            it for name in names.split("+") for it in _movements("--stages", name.strip(), layout)
        }
        u_turns = {Movement(it.approach, "U") for it in shown if it.turn == layout.far_turn}
        stages.append(stage_of(layout, shown | (u_turns & set(layout.movements))))
    return Given(tuple(stages), greens_s)


def _movements(flag: str, name: str, layout: Layout) -> list[Movement]:
    """`NB` is all of an approach, `NBTR` two of its movements, and `EWL` both left turns."""
    approaches, turns = _DIRECTIONS.get(name[:2], ()), name[2:]
    of_approaches = [it for it in layout.movements if it.approach in approaches]
    found = [it for it in of_approaches if not turns or it.turn in turns]
    if not found or not set(turns) <= {it.turn for it in found}:
        raise InputError(f"{flag}: {name!r} is no approach or movement that has a lane in --lanes")
    return found


def _by_direction(
    flag: str, text: str, example: str, separator: str = ",", has_default: bool = False
) -> dict[str, str]:
    directions = _DIRECTIONS | ({"": APPROACHES} if has_default else {})
    pairs = dict(_pairs(flag, text, separator))
    for key, value in pairs.items():
        if key not in directions:
            raise InputError(
                f"{flag}: {key or value!r} is no direction such as NB or EW; write {example}"
            )
    widest_first = sorted(pairs, key=lambda key: -len(directions[key]))
    values = {direction: pairs[key] for key in widest_first for direction in directions[key]}
    return {direction: values[direction] for direction in APPROACHES if direction in values}


def _pairs(flag: str, text: str, separator: str) -> Iterator[tuple[str, str]]:
    """Each `KEY=value`; a bare value has an empty key."""
    seen = set()
    for part in filter(str.strip, re.split(separator, text)):
        name, value = part.split("=", 1) if "=" in part else ("", part)
        if (key := name.strip().upper()) in seen:
            raise InputError(f"{flag}: {key or 'the value for all'} is given twice")
        seen.add(key)
        yield key, value.strip()


def _date(text: str) -> datetime.date:
    try:
        return datetime.date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is no date like 2031-03-11") from None


def _number(flag: str, text: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise InputError(f"{flag}: {text!r} is not a number") from None
