"""Means over seeds, and changes against the baseline with seeds paired."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from statistics import fmean, stdev
from typing import Any

from sumo_slowfast.scoring.scores import ClassScores
from sumo_slowfast.study.analysis.gate import Gate
from sumo_slowfast.study.store.runs import RunResult
from sumo_slowfast.study.store.summary import (
    BETTER,
    NO_PAIRS,
    ONE_SEED,
    UNCLEAR,
    WORSE,
    Change,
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


def by_entry(runs: Iterable[RunResult]) -> dict[tuple[str, float], list[RunResult]]:
    """Group runs by their entry's name and their scale."""
    groups = defaultdict(list)
    for run in runs:
        groups[run.controller, run.scale].append(run)
    return dict(groups)


def summarise(
    runs: Sequence[RunResult], controllers: Sequence[str], scales: Sequence[float], baseline: str
) -> list[Summary]:
    """Return a summary for each scale and entry that has a finished run."""
    groups = by_entry(runs)
    return [
        _summary(own, None if controller == baseline else groups.get((baseline, scale), []))
        for scale in scales
        for controller in controllers
        if (own := groups.get((controller, scale)))
    ]


def change(pairs: Sequence[tuple[float, float]]) -> Change:
    """Return the mean of (own - baseline) with Student's 95% interval, and both in percent."""
    differences = [own - baseline for own, baseline in pairs]
    mean, reference = fmean(differences), fmean(baseline for _, baseline in pairs)
    low = high = None
    verdict = ONE_SEED
    if len(pairs) > 1:
        from scipy.special import stdtrit  # Slow to import, and one seed does not need it.

        variance = math.fsum((each - mean) ** 2 for each in differences) / (len(pairs) - 1)
        margin = float(stdtrit(len(pairs) - 1, 0.975)) * math.sqrt(variance / len(pairs))
        low, high = mean - margin, mean + margin
        verdict = BETTER if high < 0 else WORSE if low > 0 else UNCLEAR
    figures = mean, low, high
    in_pct = (100 * it / reference if it is not None and reference else None for it in figures)
    return Change(verdict, len(pairs), *figures, *in_pct)


def paired_changes(
    own: Mapping[int, Any], baseline: Mapping[int, Any], scores: Iterable[str]
) -> dict[str, Change]:
    """Compare two entries' records, given by seed, in each score that both have for some seed."""
    records = [(record, baseline[seed]) for seed, record in own.items() if seed in baseline]
    changes = {}
    for score in scores:
        pairs = [(getattr(one, score), getattr(other, score)) for one, other in records]
        if known := [pair for pair in pairs if None not in pair]:
            changes[score] = change(known)
    return changes


def _summary(runs: Sequence[RunResult], baseline_runs: Sequence[RunResult] | None) -> Summary:
    worst = max(runs, key=lambda run: (run.locked_up, run.delay_s))
    approach = max(runs, key=lambda run: run.worst_approach_delay_s or 0)
    known = {
        name: [value for run in runs if (value := getattr(run, name)) is not None]
        for name in _AVERAGED
    }
    pooled: dict[str, Any] = {name: fmean(it) if it else None for name, it in known.items()}
    pooled |= {name: sum(getattr(run, name) for run in runs) for name in _SUMMED}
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
        sd={name: stdev(known[name]) if len(known[name]) > 1 else None for name in COMPARED},
    )


def _changes(runs: Sequence[RunResult], baseline_runs: Sequence[RunResult]) -> dict[str, Change]:
    own, baseline = ({run.seed: run for run in each} for each in (runs, baseline_runs))
    changes = paired_changes(own, baseline, COMPARED) or {"delay_s": Change(NO_PAIRS, 0)}
    return Gate(runs, baseline_runs).judged(changes)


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
