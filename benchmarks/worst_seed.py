"""A controller's delay over that of `fixed` on the same seed, at its worst and at its best.

A seed on which only `fixed` ends in gridlock gives no ratio.
"""

from runs import delay_cell, has_gridlock, name_of, parser_for, print_table, runs_by_controller
from sumo_slowfast.scenarios.inputs import bundled_names


def main() -> None:
    parser = parser_for(__doc__, bundled_names())
    parser.add_argument("--controller", default="horizon")
    parser.set_defaults(seeds=10)
    args = parser.parse_args()

    def row(net: str) -> list[str]:
        runs = runs_by_controller(net, ["fixed", args.controller], args.seeds, args.out)
        ratios = [
            float("inf") if own.locked_up else own.delay_s / fixed.delay_s
            for own, fixed in zip(runs[args.controller], runs["fixed"], strict=True)
            if own.locked_up or not fixed.locked_up
        ]
        collisions = (sum(run.collisions for run in runs[it]) for it in runs)
        seeds = runs[args.controller]
        worst_s = max(run.delay_s for run in seeds)
        return [
            name_of(net),
            delay_cell(seeds) if has_gridlock(seeds) else f"{worst_s:.1f}",
            *(f"{pick(ratios):.2f}" if ratios else "gridlock" for pick in (max, min)),
            *map(str, collisions),
        ]

    header = [
        "worst delay (s)",
        "worst seed",
        "best seed",
        "collisions, fixed",
        f"collisions, {args.controller}",
    ]
    print_table([f"{args.controller} over fixed", *header], map(row, args.nets))


if __name__ == "__main__":
    main()
