"""Means over seeds, and changes against the baseline with seeds paired."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

Row = dict[str, Any]

COMPARED = (
    "delay_s",
    "delay_p95_s",
    "stops",
    "co2_g",
    "fuel_g",
    "delay_per_person_s",
    "pedestrian_delay_s",
)
"""Scores that get a change against the baseline. Less is better in all of them."""
_AVERAGED = (*COMPARED, "vehicles", "arrived", "pedestrians", "pedestrians_arrived")
_SUMMED = ("collisions", "emergency_stops", "emergency_braking", "teleports", "locked_up")

BETTER, WORSE, UNCLEAR = "better", "worse", "no clear difference"
ONE_SEED, NO_PAIRS = "one seed", "no shared seed"
LOCKED_UP, BASELINE_LOCKED_UP = "locked up", "baseline locked up"


def summarise(
    runs: Sequence[Row], controllers: Sequence[str], scales: Sequence[float], baseline: str
) -> list[Row]:
    """One row for each scale and controller that has a finished run."""
    groups = defaultdict(list)
    for run in runs:
        groups[run["controller"], run["scale"]].append(run)
    return [
        _summary(own, None if controller == baseline else groups[baseline, scale])
        for scale in scales
        for controller in controllers
        if (own := groups[controller, scale])
    ]


def change(pairs: Sequence[tuple[float, float]]) -> Row:
    """The mean of (own - baseline) with Student's 95% interval, also as a share of the baseline."""
    differences = [own - baseline for own, baseline in pairs]
    mean, reference = _mean(differences), _mean([baseline for _, baseline in pairs])
    low = high = None
    verdict = ONE_SEED
    if len(pairs) > 1:
        from scipy.special import stdtrit

        variance = math.fsum((each - mean) ** 2 for each in differences) / (len(pairs) - 1)
        margin = float(stdtrit(len(pairs) - 1, 0.975)) * math.sqrt(variance / len(pairs))
        low, high = mean - margin, mean + margin
        verdict = BETTER if high < 0 else WORSE if low > 0 else UNCLEAR
    values = {"mean": mean, "low": low, "high": high}
    shares = {
        f"{name}_pct": 100 * value / reference if value is not None and reference else None
        for name, value in values.items()
    }
    return {"verdict": verdict, "pairs": len(pairs), **values, **shares}


def _summary(runs: Sequence[Row], baseline_runs: Sequence[Row] | None) -> Row:
    worst = max(runs, key=lambda run: (run["locked_up"], run["delay_s"]))
    approach = max(runs, key=lambda run: run["worst_approach_delay_s"] or 0)
    summary = {
        "controller": runs[0]["controller"],
        "scale": runs[0]["scale"],
        "runs": len(runs),
        **{key: _mean_known([run[key] for run in runs]) for key in _AVERAGED},
        **{key: sum(run[key] for run in runs) for key in _SUMMED},
        "longest_wait_s": max(run["longest_wait_s"] for run in runs),
        "worst_seed": worst["seed"],
        "worst_seed_delay_s": worst["delay_s"],
        "worst_approach": approach["worst_approach"],
        "worst_approach_delay_s": approach["worst_approach_delay_s"],
        "audit_violations": sum(sum(run["audit"]["violations"].values()) for run in runs),
        "longest_red_s": max(run["audit"]["longest_red_s"] for run in runs),
        "classes": _classes(runs),
    }
    changes = {} if baseline_runs is None else _changes(runs, baseline_runs)
    return {**summary, "change": changes}


def _changes(runs: Sequence[Row], baseline_runs: Sequence[Row]) -> dict[str, Row]:
    by_seed = {run["seed"]: run for run in baseline_runs}
    paired = [(run, by_seed[run["seed"]]) for run in runs if run["seed"] in by_seed]
    # A run that locked up stopped early, so its scores say nothing but that it lost.
    if any(run["locked_up"] for run in runs):
        return {"delay_s": _without_figures(LOCKED_UP, len(paired))}
    if any(baseline["locked_up"] for _, baseline in paired):
        return {"delay_s": _without_figures(BASELINE_LOCKED_UP, len(paired))}
    if not paired:
        return {"delay_s": _without_figures(NO_PAIRS, 0)}
    pairs = {
        key: [(own[key], other[key]) for own, other in paired if None not in (own[key], other[key])]
        for key in COMPARED
    }
    return {key: change(values) for key, values in pairs.items() if values}


def _without_figures(verdict: str, pairs: int) -> Row:
    figures = ("mean", "low", "high", "mean_pct", "low_pct", "high_pct")
    return {"verdict": verdict, "pairs": pairs, **dict.fromkeys(figures)}


def _classes(runs: Sequence[Row]) -> dict[str, Row]:
    by_class: Mapping[str, list[Row]] = defaultdict(list)
    for run in runs:
        for name, scores in run["classes"].items():
            by_class[name].append(scores)
    return {
        name: {
            "vehicles": sum(each["vehicles"] for each in scores) / len(runs),
            "delay_s": _mean([each["delay_s"] for each in scores]),
        }
        for name, scores in sorted(by_class.items())
    }


def _mean(values: Sequence[float]) -> float:
    return math.fsum(values) / len(values)


def _mean_known(values: Sequence[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return _mean(known) if known else None
