"""The one place that decides whether a gain may be claimed. docs/studies.md gives the reasons."""

from collections.abc import Iterable, Mapping

from sumo_slowfast.study.store import summary as verdicts
from sumo_slowfast.study.store.runs import RunResult
from sumo_slowfast.study.store.summary import Change

_NOT_COMPARABLE = (verdicts.GRIDLOCK, verdicts.BASELINE_GRIDLOCK, verdicts.OTHER_DEMAND)
_COUNTING_EVERYBODY = ("delay_s", "delay_per_person_s", "pedestrian_delay_s", "travel_time_s")
"""The scores of whole trips that keep growing for somebody who is not served."""
_MOST_SHORTFALL = 0.05  # of those whom the baseline served
_FEW_UNDER_WAY = 10  # So many more may be under way at the end of a run by chance.
_MOST_OVERRULED = 0.25  # of the greens
_LONGEST_RED_S, _LONGER_RED = 240.0, 1.5  # twice the default limit; times the baseline's longest


class Gate:
    """Judges an entry's runs against the baseline's runs with the same seeds."""

    def __init__(self, runs: Iterable[RunResult], baseline_runs: Iterable[RunResult]) -> None:
        own, usual = ({run.seed: run for run in each} for each in (runs, baseline_runs))
        self._pairs = pairs = [(run, usual[seed]) for seed, run in own.items() if seed in usual]
        faults = {kind for _, other in pairs for kind in _faults(other)}
        applies = {
            verdicts.GRIDLOCK: any(run.locked_up for run in own.values()),
            verdicts.OTHER_DEMAND: any(_differ_in_demand(*pair) for pair in pairs),
            verdicts.BASELINE_GRIDLOCK: any(other.locked_up for _, other in pairs),
            verdicts.ERROR: any(run.controller_errors for run in own.values()),
            verdicts.FAILED_RUNS: len(pairs) < len(usual),
            verdicts.BASELINE_ERROR: any(other.controller_errors for _, other in pairs),
            verdicts.UNSAFE: any(_faults(run) - faults for run, _ in pairs),
            verdicts.REMOVED: self._more("removed_vehicles", "unrecorded_vehicles") > 0,
            verdicts.SERVED_FEWER: self._neglects("arrived", "teleports", "delay_s")
            or self._neglects("pedestrians_arrived", "pedestrians_jammed", "pedestrian_delay_s"),
            verdicts.STARVES: self._starves(),
            verdicts.SHORTER_YELLOW: self._more("yellow_change_s") < 0,
        }
        self.objections = [verdict for verdict in applies if applies[verdict]]
        """The reasons why no gain may be claimed in any score, the gravest first."""

    def judged(self, changes: Mapping[str, Change], whole_trips: bool = True) -> dict[str, Change]:
        """Put the cause in place of each change, given by score, that may not be claimed."""
        return {score: self._judged(score, it, whole_trips) for score, it in changes.items()}

    def _judged(self, score: str, change: Change, whole_trips: bool) -> Change:
        objection = next(iter(self.objections), "")
        is_gain = change.mean is not None and change.mean < 0
        if objection in _NOT_COMPARABLE or (objection and is_gain):
            return Change(objection, change.pairs)
        if is_gain and not (whole_trips and score in _COUNTING_EVERYBODY):
            _, share = self._shortfall("arrived", "teleports")
            if -(change.mean_pct or 0) < 100 * share:
                return Change(verdicts.SERVED_FEWER, change.pairs)
            if score == "queue_veh" and self._more("waiting_time_s") > 0:
                return Change(verdicts.QUEUED_ELSEWHERE, change.pairs)
        return change

    def _more(self, *scores: str) -> float:
        """Return by how much the entry's total exceeds the baseline's."""
        return sum(
            (getattr(run, score) or 0) - (getattr(other, score) or 0)
            for run, other in self._pairs
            for score in scores
        )

    def _shortfall(self, arrived: str, skipped: str) -> tuple[float, float]:
        """Count how many fewer arrived without SUMO's help past a jam, and give it as a share."""
        fewer = self._more(skipped) - self._more(arrived)
        return fewer, fewer / max(1, sum(getattr(other, arrived) for _, other in self._pairs))

    def _neglects(self, arrived: str, skipped: str, delay: str) -> bool:
        fewer, share = self._shortfall(arrived, skipped)
        has_doubled = self._more(delay) > sum(getattr(it, delay) or 0 for _, it in self._pairs)
        is_many = fewer > _FEW_UNDER_WAY * len(self._pairs)
        return share > _MOST_SHORTFALL and (is_many or has_doubled)

    def _starves(self) -> bool:
        """Whether a red is endless, or the entry loses time and the limits must end its greens."""
        overruled = 0.0
        for run, other in self._pairs:
            longest_s = max(_LONGEST_RED_S, _LONGER_RED * other.audit.longest_red_s)
            if run.audit.longest_red_s > longest_s:
                return True
            overruled += run.ended_by.get("max green", 0) + run.ended_by.get("max red", 0)
        return overruled > _MOST_OVERRULED * len(self._pairs) and self._more("delay_s") > 0


def _faults(run: RunResult) -> set[str]:
    return {kind for kind, count in run.audit.violations.items() if count}


def _differ_in_demand(run: RunResult, other: RunResult) -> bool:
    """An older study has only the number of vehicles that were due, which gridlock cuts short."""
    if run.demand_sha256 and other.demand_sha256:
        return run.demand_sha256 != other.demand_sha256
    return run.vehicles != other.vehicles and not (run.locked_up or other.locked_up)
