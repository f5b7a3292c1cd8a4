"""Compute the paper's figures, as PNG with their data as CSV."""

import argparse
from pathlib import Path

from sumo_slowfast.cli.ranges import numbers_within

PAPER_MAP_KS = (1.0, 3.0)
PAPER_CONVERGENCE_KS = (2.0,)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out",
        type=Path,
        default=Path("results/paper"),
        metavar="DIR",
        help="the figures' folder (default: %(default)s)",
    )
    parser.add_argument(
        "--k",
        type=numbers_within(0.001, 1000, at_most=20),
        metavar="K,...",
        help="capacity of road 1 over that of road 2, 0.001 to 1000 "
        "(default: the paper's, 1 and 3 for the maps and 2 for the convergence)",
    )


def run(args: argparse.Namespace) -> int:
    from sumo_slowfast.paper.figures import write_figures  # Loads matplotlib, which is slow.

    for picture in write_figures(args.out, args.k or PAPER_MAP_KS, args.k or PAPER_CONVERGENCE_KS):
        print(picture)
    return 0
