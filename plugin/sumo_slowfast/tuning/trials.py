"""Run plans in plain SUMO, and count the CPU time that they stand for."""

import math
import shutil
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

from sumo_slowfast.scenarios.options import SCORING_OPTIONS, is_output
from sumo_slowfast.scoring.scores import read_scores
from sumo_slowfast.simulation.launch import run_plain
from sumo_slowfast.tuning.measurement import ROUTE_OPTIONS, Measurement, measure_run
from sumo_slowfast.tuning.request import Request
from sumo_slowfast.tuning.signal_system import SignalSystem
from sumo_slowfast.tuning.timing import Timings

# A run's nominal CPU time is worked out from its traffic. The clock would make the plan depend
# on the machine and its load.
_START_S = 0.4
_VEHICLE_STEPS_PER_S = 180_000
# No plan may gain by having vehicles teleported, or by stranding them in a run with no end.
_STRANDED_PRICE_S = 900.0
_LEAN_OPTIONS = {"device.emissions.probability": "0", "no-warnings": "true"}


@dataclass(frozen=True)
class Trial:
    """One run. `timings` is None for the existing plan."""

    timings: Timings | None
    delay_s: float
    cost_s: float
    """Per vehicle: the delay of vehicles and pedestrians, with the price of stranded vehicles."""
    measured: Measurement
    work_s: float
    """Nominal CPU time."""
    pedestrians: int

    @property
    def plan(self) -> Timings:
        """The timings of a run that was not on the existing plan."""
        assert self.timings is not None
        return self.timings


class TrialRunner:
    """A scenario set up in a scratch folder. Results do not depend on `jobs`."""

    def __init__(self, request: Request, system: SignalSystem, root: Path, jobs: int) -> None:
        scenario, warm_up_s = request.scenario, request.warm_up_s
        scenario.share_files(root)
        options = {
            name: value
            for name, value in scenario.options.items()
            if name in SCORING_OPTIONS or not is_output(name)
        }
        self._scenario = replace(scenario, options=options | _LEAN_OPTIONS | ROUTE_OPTIONS)
        self.request, self.system, self._root, self._jobs = request, system, root, jobs
        # A scenario may hold an earlier plan, and SUMO refuses two programs of one name.
        self.program_id = f"tuned-{request.key[:8]}"
        self._end_s = system.inventory.end_s
        self._counted_from_s = system.inventory.begin_s + warm_up_s if warm_up_s else -math.inf
        self.runs = 0
        self.spent_s = 0.0

    def measure(self, seed: int) -> Trial:
        """Run the existing plan, and from that run set an end for a scenario that has none."""
        if self._end_s is not None:
            return self.run([None], seed)[0]
        scenario = self._scenario
        self._scenario = scenario.setting({"time-to-teleport": "300"})  # So that it surely ends.
        (trial,) = self.run([None], seed)
        last_s = trial.measured.last_s
        self._end_s = math.ceil(last_s + max(600, (last_s - self.system.inventory.begin_s) / 5))
        self._scenario = scenario.setting({"end": str(self._end_s)})
        return trial

    def run(self, plans: Sequence[Timings | None], seed: int) -> list[Trial]:
        """Return a trial for each plan. Equal plans are run once."""
        distinct = list(dict.fromkeys(plans))
        numbers = range(self.runs, self.runs + len(distinct))
        with ThreadPoolExecutor(self._jobs) as threads:  # On an error, `map` cancels the rest.
            trials = list(threads.map(self._run, distinct, [seed] * len(distinct), numbers))
        self.runs += len(trials)
        self.spent_s += sum(trial.work_s for trial in trials)
        return [trials[distinct.index(plan)] for plan in plans]

    def _run(self, timings: Timings | None, seed: int, number: int) -> Trial:
        system, scenario = self.system, self._scenario.drawn(seed, self.request.scale)
        if timings is not None:
            programs = system.programs(timings, self.program_id)
            scenario = scenario.adding_programs("plan.add.xml", programs)
        folder = self._root / "runs" / str(number)
        run_plain(scenario, folder)
        measured = measure_run(folder, system, self._end_s or 0.0, self._counted_from_s)
        scores = read_scores(folder, self._end_s or measured.last_s, self._counted_from_s, {}, 0)
        shutil.rmtree(folder)
        stranded = scores.teleports
        if system.inventory.end_s is None:
            stranded += scores.vehicles - scores.arrived
        others_s = scores.pedestrians * (scores.pedestrian_delay_s or 0.0)
        cost_s = scores.delay_s + (others_s + _STRANDED_PRICE_S * stranded) / scores.vehicles
        work_s = _START_S + measured.driven_s / system.inventory.step_s / _VEHICLE_STEPS_PER_S
        return Trial(timings, scores.delay_s, cost_s, measured, work_s, scores.pedestrians)
