"""CPU time of the whole command, one run and no report, over that of plain SUMO."""

import argparse

from runs import name_of, print_table
from usage import measure


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("nets", nargs="*", default=["barcelona"])
    parser.add_argument("--controller", default="fixed,one-phase,two-phase,stop-price,horizon")
    args = parser.parse_args()
    controllers = args.controller.split(",")
    measure("barcelona", "horizon")  # So that the compiled code is on disk.

    def row(net: str) -> list[str]:
        found = [measure(net, controller) for controller in controllers]
        ratios = (f"{each.command.cpu_s / each.plain.cpu_s:.2f}" for each in found)
        return [name_of(net), f"{min(each.plain.cpu_s for each in found):.1f}", *ratios]

    print_table(["CPU time over plain SUMO's", "plain SUMO (s)", *controllers], map(row, args.nets))


if __name__ == "__main__":
    main()
