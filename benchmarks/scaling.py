"""What control costs on a large grid, against a small one with the same streets and demand."""

import argparse
import tempfile
from dataclasses import replace
from pathlib import Path

from runs import print_table, unless_gridlock
from sumo_slowfast.scenarios.grid.files import write_grid
from sumo_slowfast.scenarios.grid.spec import PRESETS
from usage import measure


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", type=int, nargs=2, default=[6, 20], metavar=("SMALL", "LARGE"))
    parser.add_argument("--controller", default="horizon")
    parser.add_argument("--duration-s", type=int, default=1800)
    args = parser.parse_args()
    measure("barcelona", args.controller)  # So that the compiled code is on disk.
    table, costs_us = [], []
    for size in args.sizes:
        grid = replace(PRESETS["barcelona"], size=(size, size), duration_s=args.duration_s)
        with tempfile.TemporaryDirectory() as scratch:
            net = str(write_grid(grid, Path(scratch, "grid")))
            own, fixed = measure(net, args.controller), measure(net, "fixed")
        # Better control empties the streets, so the two runs differ in their vehicle-steps.
        costs_us.append(
            1e6 * (own.command.cpu_s / own.vehicle_s - fixed.plain.cpu_s / fixed.vehicle_s)
        )
        table.append(
            [
                f"{size}x{size}",
                f"{costs_us[-1]:.1f}",
                f"{own.command.peak_mb - own.plain.peak_mb:.0f}",
                f"{(own.run.end_s - own.run.begin_s) / own.command.wall_s:.0f}",
                unless_gridlock(f"{own.run.delay_s / fixed.run.delay_s:.2f}", [own.run, fixed.run]),
            ]
        )
    header = ["µs a vehicle-step", "MB above SUMO", "times real time", "delay over fixed"]
    print_table([args.controller, *header], table)
    print(f"A vehicle-step costs {costs_us[1] / costs_us[0]:.2f} times as much on the large grid.")


if __name__ == "__main__":
    main()
