"""Generate a grid of one-way streets, with its demand and a fair fixed plan."""

import argparse
from collections.abc import Callable
from dataclasses import fields, replace
from pathlib import Path
from typing import Any

from sumo_slowfast.cli import tell
from sumo_slowfast.scenarios.generated import ARRIVALS
from sumo_slowfast.scenarios.grid.files import write_grid
from sumo_slowfast.scenarios.grid.spec import LIMITS, PRESETS, Grid, flag


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--out", type=Path, required=True, metavar="DIR", help="the scenario's folder")
    add(
        "--preset",
        choices=PRESETS,
        default="barcelona",
        metavar="NAME",
        help=f"the network that the other options change: {', '.join(PRESETS)} "
        "(default: %(default)s)",
    )
    lengths, lanes, factors = _list_of(float), _list_of(int), _list_of(float)
    quantities: list[tuple[str, Callable[[str], Any], str, str]] = [
        ("size", _size, "COLUMNSxROWS", "junctions from west to east, and from south to north"),
        ("block_ew_m", lengths, "M,...", "block lengths from west to east, repeated"),
        ("block_ns_m", lengths, "M,...", "block lengths from south to north, repeated"),
        ("approach_m", float, "M", "length of the roads into and out of the grid"),
        ("lanes_ew", lanes, "N,...", "lanes of the east-west streets, from the south, repeated"),
        ("lanes_ns", lanes, "N,...", "lanes of the north-south streets, from the west, repeated"),
        ("speed_kmh", float, "KMH", "speed limit"),
        ("flow_ew_vph", float, "VPH", "cars an hour into each lane of an east-west street"),
        ("flow_ns_vph", float, "VPH", "cars an hour into each lane of a north-south street"),
        ("turn_share", float, "SHARE", "share of the cars that turn at each junction"),
        ("profile_ew", factors, "F,...", "factors on the east-west flow, in equal periods"),
        ("profile_ns", factors, "F,...", "factors on the north-south flow, in equal periods"),
        ("duration_s", int, "S", "how long the demand lasts"),
    ]
    for name, parse, metavar, meaning in quantities:
        lowest, highest = LIMITS[name]
        help_text = f"{meaning} ({lowest} to {highest})"
        add(flag(name), type=parse, metavar=metavar, help=help_text)
    add("--arrivals", choices=ARRIVALS, help="Poisson or evenly spaced")
    add(
        "--transit",
        action=argparse.BooleanOptionalAction,
        help="bus lines with stops, bike lanes, and crosswalks with pedestrians",
    )


def run(args: argparse.Namespace) -> int:
    options = {field.name: getattr(args, field.name) for field in fields(Grid)}
    given = {name: value for name, value in options.items() if value is not None}
    print(write_grid(replace(PRESETS[args.preset], **given), args.out, tell))
    return 0


def _size(text: str) -> tuple[int, int]:
    columns, times, rows = text.lower().partition("x")
    try:
        return int(columns), int(rows if times else columns)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a size such as 5 or 6x4") from None


def _list_of(number: type[int] | type[float]) -> Callable[[str], tuple[float, ...]]:
    def parse(text: str) -> tuple[float, ...]:
        try:
            return tuple(number(part) for part in text.split(","))
        except ValueError:
            kind = "whole numbers" if number is int else "numbers"
            raise argparse.ArgumentTypeError(f"{text!r} is not {kind} between commas") from None

    return parse
