"""Runs that the tests share, scored and audited as a study would."""

import itertools
import json
import math
import os
import random
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock

from studies import SHARED_RUNS
from sumo_slowfast.audit import Switch, read_states
from sumo_slowfast.control.catalogue import parse_controller
from sumo_slowfast.control.controller import Decision
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.simulation.options import SIGNALS_NAME, WAITING_NAME
from sumo_slowfast.study.running.job import Job
from sumo_slowfast.study.running.making import make_run
from sumo_slowfast.study.store.runs import AuditResult, RunResult

JUNCTIONS = Path(__file__).parent / "data" / "junctions"
WHIMSICAL = "audited_runs.Whimsical"
STUBBORN = "audited_runs.Stubborn"


class Whimsical:
    """Asks for stages at random, now in quick succession and now clinging to one."""

    def __init__(self, seed=1):
        self._random, self._wishes = random.Random(seed), {}

    def decide(self, snapshot):
        stage, until_s = self._wishes.get(snapshot.light.id, (0, -math.inf))
        if snapshot.time_s >= until_s:
            stage = self._random.randrange(len(snapshot.light.stages))
            until_s = snapshot.time_s + self._random.choice([1] * 20 + [15] * 4 + [150])
            self._wishes[snapshot.light.id] = stage, until_s
        return Decision(stage)


class Stubborn:
    """Always asks for the first stage."""

    def decide(self, snapshot):
        return Decision(0)


@dataclass(frozen=True)
class Outcome:
    result: RunResult
    switches: dict[str, list[Switch]]
    folder: Path

    @property
    def audit(self) -> AuditResult:
        return self.result.audit

    @property
    def waited_at(self) -> set[int]:
        """The links of the only light at which somebody waited."""
        (waits,) = json.loads((self.folder / WAITING_NAME).read_text())["waits"].values()
        return {link for link, _, _ in waits}

    @property
    def broken(self) -> set[str]:
        return {kind for kind, count in self.audit.violations.items() if count}

    def greens(self, link) -> list[tuple[float, float]]:
        """From when until when a link of the only light had green; the first and last are cut."""
        (switches,) = self.switches.values()
        groups = itertools.groupby(switches, lambda switch: switch.state[link] in "GgOo")
        starts = [(is_green, next(group).time_s) for is_green, group in groups]
        return [(a, b) for (is_green, a), (_, b) in itertools.pairwise(starts[1:]) if is_green]


def audited(net, controller, *sumo_args, seed=1, scratch=None) -> Outcome:
    """One run, made once for all tests and processes. Its files are not to be changed.

    A test that tampers with the code passes a `scratch` folder, and gets a run of its own.
    """
    root = scratch or Path(os.environ[SHARED_RUNS])
    job = Job(load_scenario(net, (), [str(word) for word in sumo_args]), controller, seed)
    with FileLock(root / "inputs.lock"):
        job.scenario.share_files(root)
    with FileLock(root / f"{job.identity}.lock"):
        if not (result := job.saved(root)):
            result = make_run(job, parse_controller(controller), root / job.dir)
            job.save(root, result, {})
    assert not result.controller_errors
    return Outcome(result, read_states(root / job.dir / SIGNALS_NAME), root / job.dir)
