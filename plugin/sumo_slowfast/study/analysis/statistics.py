"""Means over seeds, and changes against the baseline with seeds paired."""

import math
from collections import defaultdict
from collections.abc import Sequence
from statistics import fmean, stdev
from typing import Any

from sumo_slowfast.scoring.scores import ClassScores
from sumo_slowfast.study.store.runs import (
    BASELINE_GRIDLOCK,
    BETTER,
    GRIDLOCK,
    NO_PAIRS,
    ONE_SEED,
    UNCLEAR,
    WORSE,
    Change,
    RunResult,
    Summary,
)

COMPARED = (
    "delay_s",
    "delay_p95_s",
    "stops",
    "co2_g",
    "fuel_g",
    "delay_per_person_s",
    "pedestrian_delay_s",
    "travel_time_s",
    "waiting_time_s",
    "queue_veh",
    "lights_delay_s",
    "lights_delay_per_person_s",
)
"""Scores that get a change against the baseline. Less is better in all of them."""
_AVERAGED = (
    *COMPARED,
    "vehicles",
    "arrived",
    "pedestrians",
    "pedestrians_arrived",
    "lights_vehicles",
)
_SUMMED = ("collisions", "emergency_stops", "emergency_braking", "teleports", "locked_up")


def summarise(
    runs: Sequence[RunResult], controllers: Sequence[str], scales: Sequence[float], baseline: str
) -> list[Summary]:
    """One for each scale and controller that has a finished run."""
    groups = defaultdict(list)
    for run in runs:
        groups[run.controller, run.scale].append(run)
    return [
        _summary(own, None if controller == baseline else groups[baseline, scale])
        for scale in scales
        for controller in controllers
        if (own := groups[controller, scale])
    ]


def change(pairs: Sequence[tuple[float, float]]) -> Change:
    """The mean of (own - baseline) with Student's 95% interval, also as a share of the baseline."""
    differences = [own - baseline for own, baseline in pairs]
    mean, reference = fmean(differences), fmean(baseline for _, baseline in pairs)
    low = high = None
    verdict = ONE_SEED
    if len(pairs) > 1:
        from scipy.special import stdtrit

        variance = math.fsum((each - mean) ** 2 for each in differences) / (len(pairs) - 1)
        margin = float(stdtrit(len(pairs) - 1, 0.975)) * math.sqrt(variance / len(pairs))
        low, high = mean - margin, mean + margin
        verdict = BETTER if high < 0 else WORSE if low > 0 else UNCLEAR

    def pct(value: float | None) -> float | None:
        return 100 * value / reference if value is not None and reference else None

    return Change(verdict, len(pairs), mean, low, high, pct(mean), pct(low), pct(high))


def _summary(runs: Sequence[RunResult], baseline_runs: Sequence[RunResult] | None) -> Summary:
    worst = max(runs, key=lambda run: (run.locked_up, run.delay_s))
    approach = max(runs, key=lambda run: run.worst_approach_delay_s or 0)
    pooled: dict[str, Any] = {
        **{name: _mean_known([getattr(run, name) for run in runs]) for name in _AVERAGED},
        **{name: sum(getattr(run, name) for run in runs) for name in _SUMMED},
    }
    return Summary(
        controller=runs[0].controller,
        scale=runs[0].scale,
        runs=len(runs),
        **pooled,
        longest_wait_s=max(run.longest_wait_s for run in runs),
        worst_seed=worst.seed,
        worst_seed_delay_s=worst.delay_s,
        worst_approach=approach.worst_approach,
        worst_approach_delay_s=approach.worst_approach_delay_s,
        audit_violations=sum(sum(run.audit.violations.values()) for run in runs),
        longest_red_s=max(run.audit.longest_red_s for run in runs),
        classes=_classes(runs),
        change={} if baseline_runs is None else _changes(runs, baseline_runs),
        sd={name: _deviation([getattr(run, name) for run in runs]) for name in COMPARED},
    )


def _changes(runs: Sequence[RunResult], baseline_runs: Sequence[RunResult]) -> dict[str, Change]:
    by_seed = {run.seed: run for run in baseline_runs}
    paired = [(run, by_seed[run.seed]) for run in runs if run.seed in by_seed]
    # A run in gridlock stopped early, so its scores say nothing but that it lost.
    if any(run.locked_up for run in runs):
        return {"delay_s": Change(GRIDLOCK, len(paired))}
    if any(baseline.locked_up for _, baseline in paired):
        return {"delay_s": Change(BASELINE_GRIDLOCK, len(paired))}
    if not paired:
        return {"delay_s": Change(NO_PAIRS, 0)}
    changes = {}
    for name in COMPARED:
        pairs = [(getattr(own, name), getattr(other, name)) for own, other in paired]
        if known := [pair for pair in pairs if None not in pair]:
            changes[name] = change(known)
    return changes


def _classes(runs: Sequence[RunResult]) -> dict[str, ClassScores]:
    by_class = defaultdict(list)
    for run in runs:
        for name, scores in run.classes.items():
            by_class[name].append(scores)
    return {
        name: ClassScores(
            vehicles=sum(each.vehicles for each in found) / len(runs),
            delay_s=fmean(each.delay_s for each in found),
        )
        for name, found in sorted(by_class.items())
    }


def _deviation(values: Sequence[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return stdev(known) if len(known) > 1 else None


def _mean_known(values: Sequence[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return fmean(known) if known else None
