"""CPU time of the whole command, one run and no report, over that of plain SUMO."""

import argparse

from runs import name_of, print_table
from usage import measure


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("nets", nargs="*", default=["barcelona"])
    parser.add_argument("--controller", default="fixed,one-phase,two-phase,stop-price,horizon")
    parser.add_argument("--repeats", type=int, default=3)
    args = parser.parse_args()
    controllers = args.controller.split(",")
    measure("barcelona", "horizon")  # So that the compiled code is on disk.

    def row(net: str) -> list[str]:
        rounds = [{it: measure(net, it) for it in controllers} for _ in range(args.repeats)]
        # Other load on the machine only ever adds time, so the least is the best estimate.
        plain_s = min(each.plain.cpu_s for found in rounds for each in found.values())
        least_s = (min(found[it].command.cpu_s for found in rounds) for it in controllers)
        return [name_of(net), f"{plain_s:.1f}", *(f"{cpu_s / plain_s:.2f}" for cpu_s in least_s)]

    print_table(["CPU time over plain SUMO's", "plain SUMO (s)", *controllers], map(row, args.nets))


if __name__ == "__main__":
    main()
