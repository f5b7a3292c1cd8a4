"""Tune each scenario, then score the plan against the own one and against a reference, if any.

A reference plan is a file NAME-wave.add.xml beside NAME.sumocfg. Teleporting is off.
"""

import argparse
import os
import statistics
import sys
import tempfile
from pathlib import Path

from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.study.compare import compare
from sumo_slowfast.study.tuning.request import DEFAULT_BUDGET_S, Request
from sumo_slowfast.study.tuning.tuner import tune

NO_TELEPORTS = ("--time-to-teleport", "-1")


def cpu_s() -> float:
    """Of this process and the runs that it has waited for."""
    return sum(os.times()[:4])


def delay_s(net: str, additional: str, jobs: int) -> float:
    """The mean over seeds 1 to 3, with this additional file loaded last."""
    with tempfile.TemporaryDirectory() as scratch:
        plan = Path(scratch, "plan.add.xml")
        plan.write_text(additional, encoding="utf-8")
        words = [*NO_TELEPORTS, "+a", str(plan)]
        runs = compare(net, "fixed", seeds=3, sumo_args=words, out=Path(scratch, "out"), jobs=jobs)
    return statistics.fmean(run["delay_s"] for run in runs)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("nets", nargs="+", help="bundled names, folders or .sumocfg files")
    parser.add_argument("--budget", type=float, default=DEFAULT_BUDGET_S)
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    args = parser.parse_args()
    for net in args.nets:
        scenario = load_scenario(net, sumo_args=NO_TELEPORTS)
        began_s = cpu_s()
        request = Request(scenario, budget_s=args.budget)
        plan = tune(request, args.jobs, lambda line: print(line, file=sys.stderr))
        print(f"{scenario.name}: {plan.runs} runs, {cpu_s() - began_s:.0f} s of CPU time")
        print(f"  validation: own plan {plan.own_delay_s:.1f} s, tuned {plan.delay_s:.1f} s")
        if not plan.gains:
            print("  the own plan is kept")
            continue
        tuned_s = delay_s(net, plan.text, args.jobs)
        print(f"  seeds 1 to 3: tuned {tuned_s:.1f} s")
        reference = Path(net).with_name(f"{scenario.name}-wave.add.xml")
        if reference.is_file():
            wave_s = delay_s(net, reference.read_text(encoding="utf-8"), args.jobs)
            print(f"  seeds 1 to 3: reference {wave_s:.1f} s, ratio {tuned_s / wave_s:.2f}")


if __name__ == "__main__":
    main()
