"""The search from start to end: count, optimise on the model, fine-tune in SUMO, validate."""

import math
import random
import statistics
import tempfile
from collections.abc import Callable
from itertools import count
from operator import attrgetter
from pathlib import Path

from sumo_slowfast.signals.writing.fixed import static_programs
from sumo_slowfast.simulation.loop.clock import check_warm_up
from sumo_slowfast.simulation.survey.inventory import read_inventory
from sumo_slowfast.tuning.local_search import LocalSearch
from sumo_slowfast.tuning.measurement import adjusted, calibrated
from sumo_slowfast.tuning.planner import Planner, paper, webster
from sumo_slowfast.tuning.request import Request, TunedPlan
from sumo_slowfast.tuning.retiming import RingSystem
from sumo_slowfast.tuning.signal_system import FlowModel, SignalSystem
from sumo_slowfast.tuning.synchro import Synchro
from sumo_slowfast.tuning.timing import Timings
from sumo_slowfast.tuning.trials import Trial, TrialRunner

# Far from the seeds that a comparison uses, and from each other.
SEARCH_SEED = 1_000_001
VALIDATION_SEED = 2_000_001
_VALIDATION_SEEDS = range(2, 6)
_VALIDATION_SHARE = 0.15  # of the budget
# Calibration, and then the starting plans, stop at these shares of the rest.
_CALIBRATION_SHARE = 0.7
_STARTS_SHARE = 0.9
_CALIBRATION_ROUNDS = 8
_FEW_RUNS = 6  # Up to so many runs, the search does not hold back the time for validation.
_MOST_RUNS = 120
_HOPELESS = 1.1  # A plan that costs this multiple of the existing one is not worth validating.
_STAGED = ("every stage kept", "Webster's formula", "the paper's optimum")  # not for rings
_cost = attrgetter("cost_s")


def tune(request: Request, jobs: int, progress: Callable[[str], None]) -> TunedPlan:
    """Search for the best fixed-time plan. The result depends on the request alone."""
    system = system_of(request)
    with tempfile.TemporaryDirectory(prefix="sumo-slowfast-") as root:
        return _Tuning(TrialRunner(request, system, Path(root), jobs), progress).run()


def system_of(request: Request) -> SignalSystem:
    """Read the lights to be tuned, and check the request against them."""
    inventory = read_inventory(request.scenario, request.only, request.exclude)
    if inventory.end_s is not None:
        check_warm_up(request.warm_up_s, inventory.end_s - inventory.begin_s)
    request.limits_file.check(inventory.lights, inventory.left_alone)
    if request.source:
        synchro = Synchro(request.scenario, *request.source)
        return RingSystem.read(inventory, request.limits_for, synchro)
    return SignalSystem.of(inventory, request.limits_for)


def is_gain(savings_s: list[float]) -> bool:
    """Whether the mean saving over the seeds is more than its standard error."""
    return statistics.fmean(savings_s) > statistics.stdev(savings_s) / math.sqrt(len(savings_s))


class _Tuning:
    """One search, with its best run so far. Plans are only compared on the same seed."""

    def __init__(self, runner: TrialRunner, progress: Callable[[str], None]) -> None:
        self._runner, self._progress = runner, progress
        self._system, self._budget_s = runner.system, runner.request.budget_s
        self._best = self._existing = runner.measure(SEARCH_SEED)
        affordable = int(_VALIDATION_SHARE * self._budget_s / (2 * self._existing.work_s))
        self._validation_seeds = min(max(affordable, _VALIDATION_SEEDS[0]), _VALIDATION_SEEDS[-1])
        self._tried: dict[Timings, Trial] = {}

    def run(self) -> TunedPlan:
        """Search, and keep the best plan if it gains on other seeds or the limits demand it."""
        runner, existing, seeds = self._runner, self._existing, self._validation_seeds
        if existing.measured.counts.vehicles:
            planner = self._calibrate()
            self._try_starts(planner)
            self._improve(planner)
        best, programs, gains = self._best, static_programs([]), False
        is_forced = self._system.must_change
        if is_forced and best is existing:
            (best,) = runner.run([self._system.existing], SEARCH_SEED)
        before_s = after_s = existing.delay_s
        if is_forced or (best is not existing and best.cost_s < _HOPELESS * existing.cost_s):
            self._progress(f"validating on {seeds} other seeds")
            pairs = [runner.run([None, best.timings], VALIDATION_SEED + k) for k in range(seeds)]
            before_s = after_s = statistics.fmean(before.delay_s for before, _ in pairs)
            gains = is_gain([before.cost_s - after.cost_s for before, after in pairs])
            if gains or is_forced:
                programs = self._system.programs(best.plan, runner.program_id)
                after_s = statistics.fmean(after.delay_s for _, after in pairs)
        delays_s = round(before_s, 2), round(after_s, 2)
        return TunedPlan(programs, runner.request.key, gains, *delays_s, runner.runs)

    def _calibrate(self) -> Planner:
        """Plan, correct the model by that plan's run, and repeat. Return the best run's planner."""
        system, measured = self._system, self._existing.measured
        model = calibrated(FlowModel(system, measured.counts, {}), measured, system.existing)
        best = Planner(model)
        last = self._try(best.grouped(), "green waves")
        if last.cost_s > self._existing.cost_s and self._affords(1, _CALIBRATION_SHARE):
            self._try(adjusted(model, system.existing), "existing timings, adjusted")
        for _ in range(_CALIBRATION_ROUNDS):
            if not self._affords(1, _CALIBRATION_SHARE):
                break
            model = calibrated(model, last.measured, last.plan)
            planner = Planner(model)
            last = self._try(planner.grouped(), "calibrated model")
            if last is self._best:
                best = planner
        return best

    def _try_starts(self, planner: Planner) -> None:
        """Run the other starting plans, the likeliest first."""
        starts: dict[str, Callable[[], Timings]] = {
            "existing timings": lambda: self._system.existing,
            "one cycle length": planner.common,
            "every stage kept": lambda: Planner(planner.model, existing_orders=True).grouped(),
            "isolated operation": planner.alone,
            "Webster's formula": lambda: webster(planner.model),
            "the paper's optimum": lambda: paper(planner.model),
        }
        for name, make in starts.items():
            if self._affords(1, _STARTS_SHARE) and (self._system.has_stages or name not in _STAGED):
                self._try(make(), name)

    def _improve(self, planner: Planner) -> None:
        """Local search. A move that wins on one seed is kept only if it wins on the next too."""
        search = LocalSearch(planner, random.Random(SEARCH_SEED))
        ranked = sorted(self._tried.values(), key=_cost)
        plans = [trial.plan for trial in ranked]
        rivals = [*plans[:2], search.combine(ranked, search.waves(plans[:1]))]
        for seed in count(SEARCH_SEED + 1):
            if not self._affords(len(rivals)):
                break
            best = min(self._runner.run(rivals, seed), key=_cost)
            self._best, rivals = best, [best.plan]
            self._report("local search", best)
            if not self._affords(4):
                break
            varied, units = search.vary(rivals[0])
            trials = [best, *self._runner.run(varied, seed)]
            rivals.append(search.combine(trials, units))

    def _try(self, timings: Timings, name: str) -> Trial:
        if timings not in self._tried:
            (self._tried[timings],) = self._runner.run([timings], SEARCH_SEED)
            self._best = min(self._tried.values(), key=_cost)
            self._report(name, self._tried[timings])
        return self._tried[timings]

    def _affords(self, runs: int, share: float = 1.0) -> bool:
        """Whether so many more runs fit in a share of what validation leaves of the budget."""
        run_s = self._best.work_s
        left_s = self._budget_s - self._validation_seeds * (self._existing.work_s + run_s)
        total = self._runner.runs + runs
        allowed_s = self._budget_s if total <= _FEW_RUNS else share * left_s
        return total <= _MOST_RUNS and self._runner.spent_s + runs * run_s <= allowed_s

    def _report(self, name: str, trial: Trial) -> None:
        spent = f"{self._runner.spent_s:.0f} of {self._budget_s:g} s spent"
        self._progress(f"{name}: delay {trial.delay_s:.1f} s (run {self._runner.runs}, {spent})")
