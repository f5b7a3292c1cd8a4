"""Tune each scenario from scratch, and score the plan against the existing one and a reference.

A reference plan is a file NAME-wave.add.xml beside NAME.sumocfg. Teleporting is off.
"""

import time
from pathlib import Path

from runs import (
    NO_TELEPORTS,
    delay_cell,
    mean,
    name_of,
    parser_for,
    print_table,
    reference_plan,
    runs_by_controller,
    unless_gridlock,
)
from sumo_slowfast.files.processes import available_cores
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.study.store.runs import RunResult
from sumo_slowfast.tuning.request import DEFAULT_BUDGET_S, Request
from sumo_slowfast.tuning.tuner import tune


def main() -> None:
    parser = parser_for(__doc__, ["barcelona"])
    parser.add_argument("--budget", type=float, default=DEFAULT_BUDGET_S)
    args = parser.parse_args()

    def runs_of(net: str, plan: Path | None) -> list[RunResult]:
        return runs_by_controller(net, ["fixed"], args.seeds, args.out, plan)["fixed"]

    def row(net: str) -> list[str]:
        request = Request(load_scenario(net, sumo_args=NO_TELEPORTS), budget_s=args.budget)
        began_s = time.perf_counter()
        plan = tune(request, available_cores(), lambda _: None)
        took_s = time.perf_counter() - began_s
        existing = runs_of(net, None)
        file = args.out / f"{name_of(net)}-tuned.add.xml"
        file.write_text(plan.text, encoding="utf-8")
        tuned, ratio = runs_of(net, file), ""
        if reference := reference_plan(net):
            wave = runs_of(net, reference)
            ratio = unless_gridlock(f"{mean(tuned) / mean(wave):.2f}", tuned, wave)
        return [
            name_of(net),
            delay_cell(existing),
            delay_cell(tuned),
            ratio,
            f"{plan.runs}",
            f"{took_s:.0f}",
        ]

    header = ["existing plan (s)", "tuned (s)", "tuned over reference", "runs", "wall time (s)"]
    print_table(["Scenario", *header], map(row, args.nets))


if __name__ == "__main__":
    main()
