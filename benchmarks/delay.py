"""Mean delay in seconds of each controller on each scenario, with teleporting off.

A file NAME-wave.add.xml beside NAME.sumocfg is scored too, as the reference plan.
"""

from statistics import geometric_mean

from runs import (
    class_ratios,
    delay_cell,
    has_gridlock,
    mean,
    name_of,
    parser_for,
    print_table,
    reference_plan,
    runs_by_controller,
    unless_gridlock,
)
from sumo_slowfast.scenarios.inputs import bundled_names
from sumo_slowfast.study.store.runs import RunResult

RIVALS = ("actuated", "delay-based", "max-pressure", "self-control")
CONTROLLERS = ("fixed", *RIVALS, "one-phase", "two-phase", "stop-price", "horizon")


def against_rivals(runs: dict[str, list[RunResult]]) -> str:
    if has_gridlock(runs["horizon"]):
        return delay_cell(runs["horizon"])
    sound = [runs[it] for it in RIVALS if not has_gridlock(runs[it])]
    if not sound:
        return "every rival in gridlock"
    return f"{mean(runs['horizon']) / min(map(mean, sound)):.2f}"


def main() -> None:
    parser = parser_for(__doc__, bundled_names())
    parser.add_argument("--controller", default=",".join(CONTROLLERS))
    args = parser.parse_args()
    controllers = args.controller.split(",")
    found = {net: runs_by_controller(net, controllers, args.seeds, args.out) for net in args.nets}
    for title, score, digits in (("Delay (s)", "delay_s", 1), ("Stops", "stops", 2)):
        rows = (
            [name_of(net), *(delay_cell(runs[it], score, digits) for it in controllers)]
            for net, runs in found.items()
        )
        print_table([title, *controllers], rows)
    if {"horizon", *RIVALS} <= set(controllers):
        rows = ([name_of(net), against_rivals(runs)] for net, runs in found.items())
        print_table(["horizon", f"over the best of {', '.join(RIVALS)}"], rows)
    if {"horizon", "fixed"} <= set(controllers):
        rows = (
            [name_of(net), name, unless_gridlock(f"{ratio:.2f}", runs["horizon"], runs["fixed"])]
            for net, runs in found.items()
            for name, ratio in class_ratios(runs["horizon"], runs["fixed"]).items()
        )
        print_table(["horizon", "class", "over fixed"], rows)
    plans = {net: plan for net in args.nets if (plan := reference_plan(net))}
    if plans and "horizon" in controllers:
        table, ratios, compared = [], [], []
        for net, plan in plans.items():
            wave = runs_by_controller(net, ["fixed"], args.seeds, args.out, plan)["fixed"]
            own = found[net]["horizon"]
            delay, stops = (mean(own, it) / mean(wave, it) for it in ("delay_s", "stops"))
            cells = (unless_gridlock(f"{ratio:.2f}", own, wave) for ratio in (delay, stops))
            table.append([name_of(net), delay_cell(wave), *cells])
            ratios.append(delay)
            compared += [own, wave]
        overall = unless_gridlock(f"{geometric_mean(ratios):.2f}", *compared)
        table.append(["geometric mean", "", overall, ""])
        print_table(["Reference", "its delay (s)", "horizon over it", "the same in stops"], table)


if __name__ == "__main__":
    main()
