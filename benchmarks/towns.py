"""`horizon` over the best of its rivals, in generated towns that nobody tuned it for."""

import argparse
from pathlib import Path
from statistics import geometric_mean

from make_towns import make_town
from runs import class_ratios, delay_cell, mean, print_table, runs_by_controller

RIVALS = ("fixed", "actuated", "delay-based", "max-pressure")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("first", type=int, nargs="?", default=741)
    parser.add_argument("last", type=int, nargs="?", default=780)
    parser.add_argument("--controller", default="horizon")
    parser.add_argument("--seeds", type=int, default=2)
    parser.add_argument("--out", type=Path, default=Path("results/benchmarks"))
    args = parser.parse_args()
    controllers, ratios = [*RIVALS, args.controller], []

    def row(number: int) -> list[str]:
        town = make_town(args.out / "towns", number)
        runs = runs_by_controller(str(town), controllers, args.seeds, args.out)
        ratios.append(mean(runs[args.controller]) / min(mean(runs[it]) for it in RIVALS))
        worst = max(class_ratios(runs[args.controller], runs["fixed"]).values(), default=None)
        delays = (delay_cell(runs[it]) for it in controllers)
        return [str(number), *delays, f"{ratios[-1]:.2f}", f"{worst:.2f}" if worst else ""]

    header = ["Town", *controllers, "over the best rival", "worst class over fixed"]
    print_table(header, map(row, range(args.first, args.last + 1)))
    print(f"Geometric mean {geometric_mean(ratios):.2f}, worst town {max(ratios):.2f}")


if __name__ == "__main__":
    main()
