"""Compute the paper's figures, as PNG and PDF with their data as CSV."""

import argparse
from pathlib import Path

from sumo_slowfast.cli import tell
from sumo_slowfast.cli.arguments import numbers_within
from sumo_slowfast.errors import InputError, require_within
from sumo_slowfast.study.design.design import DEFAULT_SEEDS, MAX_SEEDS

PAPER_MAP_KS = (1.0, 3.0)
PAPER_CONVERGENCE_KS = (2.0,)
EXPERIMENTS = ("capacity", "extra-green", "regimes", "starvation", "stop-price")
_ALL = "all"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--out",
        type=Path,
        default=Path("results/paper"),
        metavar="DIR",
        help="the figures' folder (default: %(default)s)",
    )
    add(
        "--k",
        type=numbers_within(0.001, 1000, at_most=20),
        metavar="K,...",
        help="capacity of road 1 over that of road 2, 0.001 to 1000 "
        "(default: the paper's, 1 and 3 for the maps and 2 for the convergence)",
    )
    add(
        "--simulate",
        nargs="?",
        const=_ALL,
        choices=(*EXPERIMENTS, _ALL),
        metavar="NAME",
        help="also test the paper's claims with SUMO's vehicles, which takes minutes; "
        f"or run one experiment alone: {', '.join(EXPERIMENTS)}",
    )
    seeds_help = f"runs of each case of --simulate (default: {DEFAULT_SEEDS})"
    add("--seeds", type=int, metavar="N", help=seeds_help)
    add("--jobs", type=int, metavar="N", help="runs of --simulate at once (default: all cores)")


def run(args: argparse.Namespace) -> int:
    # The imports here load matplotlib, which is slow, and which --help does not need.
    from sumo_slowfast.paper.claims import check_claims_writable, write_claims
    from sumo_slowfast.paper.claims.lab import Lab
    from sumo_slowfast.paper.figures import write_figures
    from sumo_slowfast.study.study import Machines

    lab = Lab(DEFAULT_SEEDS if args.seeds is None else args.seeds, machines=Machines(args.jobs))
    require_within("--seeds", lab.seeds, 1, MAX_SEEDS)
    is_alone = args.simulate in EXPERIMENTS
    names = [args.simulate] if is_alone else EXPERIMENTS
    if is_alone and args.k:
        raise InputError("--k is for the computed figures, which --simulate NAME leaves out")
    if args.simulate:
        check_claims_writable(args.out, names)
    elif args.seeds or args.jobs:
        raise InputError("--seeds and --jobs need --simulate")
    if not is_alone:
        ks = args.k or PAPER_MAP_KS, args.k or PAPER_CONVERGENCE_KS
        print(*write_figures(args.out, *ks, tell), sep="\n")
    if args.simulate:
        for picture in write_claims(args.out, names, lab, tell):
            print(picture, flush=True)
    return 0
