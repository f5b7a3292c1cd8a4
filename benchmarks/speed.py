"""CPU time of the whole command, one run and no report, over that of plain SUMO."""

import argparse
import os

from runs import name_of, print_table
from usage import cpu_over_plain, measure


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("nets", nargs="*", default=["barcelona"])
    parser.add_argument("--controller", default="fixed,one-phase,two-phase,stop-price,horizon")
    parser.add_argument("--repeats", type=int, default=1)
    args = parser.parse_args()
    controllers = args.controller.split(",")
    measure("arterial", "horizon")  # So that the compiled code is on disk.
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})

    def row(net: str) -> list[str]:
        plain_s, ratios = cpu_over_plain(net, controllers * args.repeats)
        sums = (sum(ratios[at :: len(controllers)]) for at in range(len(controllers)))
        return [name_of(net), f"{plain_s:.1f}", *(f"{it / args.repeats:.2f}" for it in sums)]

    print_table(["CPU time over plain SUMO's", "plain SUMO (s)", *controllers], map(row, args.nets))


if __name__ == "__main__":
    main()
