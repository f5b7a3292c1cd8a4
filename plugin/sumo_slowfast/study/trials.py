"""Quick runs of fixed plans whose files nobody keeps, for tuning."""

import tempfile
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.study.job import Failure, Job, Row
from sumo_slowfast.study.local import available_cores, run_locally


@dataclass(frozen=True)
class Trial:
    """A seed, and what to change in the scenario."""

    seed: int
    scale: float = 1.0
    additional: str | None = None
    """The text of an additional file, loaded last."""
    options: Mapping[str, str] = field(default_factory=dict)
    """SUMO's options under their proper names, such as `{"end": "900"}`."""


def run_trials(scenario: Scenario, trials: Sequence[Trial], jobs: int | None = None) -> list[Row]:
    """The scores of each trial, in order, with the keys of a run in the results."""
    wanted = [_job(scenario, trial) for trial in trials]
    distinct = list({job.identity: job for job in wanted}.values())
    rows = {}
    with tempfile.TemporaryDirectory(prefix="sumo-slowfast-") as root:
        scenario.share_files(Path(root))
        with closing(run_locally(distinct, Path(root), jobs or available_cores())) as outcomes:
            for job, outcome in outcomes:
                if isinstance(outcome, Failure):
                    raise (InputError if outcome.bad_input else RuntimeError)(outcome.cause)
                rows[job.identity] = outcome
    return [rows[job.identity] for job in wanted]


def _job(scenario: Scenario, trial: Trial) -> Job:
    if trial.additional is not None:
        scenario = scenario.adding("plan.add.xml", trial.additional)
    return Job(scenario.setting(trial.options), "fixed", trial.seed, trial.scale)
