"""Arguments that several commands share."""

import argparse
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from sumo_slowfast.control.notation import split_list
from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.inputs import bundled_names


def names(text: str) -> list[str]:
    """Parse a list with commas."""
    parts = [part for part in split_list(text) if part]
    if not parts:
        raise argparse.ArgumentTypeError("give at least one value")
    return parts


def numbers(text: str) -> list[float]:
    """Parse a list of numbers with commas."""
    try:
        return [float(part) for part in names(text)]
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is no list of numbers like 0.8,1,1.2") from None


def number_within(lowest: float, highest: float) -> Callable[[str], float]:
    """Return a parser for a number in this range."""

    def parse(text: str) -> float:
        with suppress(ValueError):
            if lowest <= float(text) <= highest:
                return float(text)
        raise argparse.ArgumentTypeError(f"{text!r} is not a number from {lowest:g} to {highest:g}")

    return parse


def numbers_within(lowest: float, highest: float, at_most: int) -> Callable[[str], list[float]]:
    """Return a parser for up to `at_most` numbers in this range. None may be left empty."""

    def parse(text: str) -> list[float]:
        parts = text.split(",")
        if len(parts) > at_most:
            raise argparse.ArgumentTypeError(f"the limit is {at_most} numbers, not {len(parts)}")
        return [number_within(lowest, highest)(part) for part in parts]

    return parse


def add_scenario_arguments(parser: argparse.ArgumentParser, *, several: bool = False) -> None:
    """Add `--net`, which arrives as a list if there may be several, and `--routes`."""
    parser.add_argument(
        "--net",
        action="append" if several else "store",
        metavar="X",
        help=f"a bundled scenario ({', '.join(bundled_names())}), a .sumocfg, a folder that holds "
        "one, or a .net.xml with --routes; arguments after -- go to SUMO"
        + ("; repeat it for several scenarios" if several else ""),
    )
    parser.add_argument(
        "--routes",
        type=_files,
        action="extend",
        default=[],
        metavar="A,B",
        help="route files, in place of the scenario's own",
    )


def add_light_arguments(parser: argparse.ArgumentParser) -> None:
    """Add `--only` and `--except`, which arrive as `only` and `exclude`."""
    for flag, name, text in (
        ("--only", "only", "control only these lights"),
        ("--except", "exclude", "leave these lights on their existing plans"),
    ):
        parser.add_argument(
            flag, dest=name, type=names, action="extend", default=[], metavar="ID,ID", help=text
        )


def add_limits_argument(parser: argparse.ArgumentParser) -> None:
    """Add `--limits`."""
    parser.add_argument(
        "--limits",
        metavar="FILE",
        help="a TOML file of minimum and maximum times, by light and by stage",
    )


def require_net(args: argparse.Namespace) -> None:
    """Refuse a command that names no scenario."""
    if args.net is None:
        raise InputError(
            f"--net is required; choose from {', '.join(bundled_names())}, or give a .sumocfg"
        )


def _files(text: str) -> list[str]:
    return [text] if "," in text and Path(text).is_file() else names(text)
