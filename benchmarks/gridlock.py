"""Hunt for gridlock in generated towns, with teleporting off. Exits with 1 if any run locks."""

import argparse
from pathlib import Path

from make_towns import make_town
from runs import mean, print_table, runs_by_controller


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("first", type=int, nargs="?", default=741)
    parser.add_argument("last", type=int, nargs="?", default=780)
    parser.add_argument("--controllers", nargs="+", default=["two-phase", "horizon"])
    parser.add_argument("--sensing", nargs="+", default=["vehicles", "occupancy", "loops"])
    parser.add_argument("--seeds", type=int, default=2)
    parser.add_argument("--out", type=Path, default=Path("results/benchmarks"))
    args = parser.parse_args()
    controllers = [f"{name}:sensing={it}" for name in args.controllers for it in args.sensing]
    locked: list[bool] = []

    def row(number: int) -> list[str]:
        town, cells = make_town(args.out / "towns", number), [str(number)]
        for controller in controllers:
            (runs,) = runs_by_controller(str(town), [controller], args.seeds, args.out).values()
            locked.extend(run.locked_up for run in runs)
            seeds = ", ".join(str(run.seed) for run in runs if run.locked_up)
            cells.append(f"gridlock on seed {seeds}" if seeds else f"{mean(runs):.1f}")
        return cells

    print_table(["Town", *controllers], map(row, range(args.first, args.last + 1)))
    print(f"{sum(locked)} of {len(locked)} runs ended in gridlock")
    raise SystemExit(any(locked))


if __name__ == "__main__":
    main()
