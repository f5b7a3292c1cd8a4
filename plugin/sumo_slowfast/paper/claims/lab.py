"""What the experiments share: studies on generated grids, and means with their intervals."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from statistics import fmean

from sumo_slowfast.paper.tables import Estimate
from sumo_slowfast.scenarios.grid.files import write_grid
from sumo_slowfast.scenarios.grid.spec import Grid
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.study.analysis.statistics import change
from sumo_slowfast.study.design.design import Design
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.study import Machines, Watcher, run_study

LIFTED = "min_green_s=1:max_green_s=600:max_red_s=600"
"""The paper knows no limits. These are too wide to hide what its rules do."""
TEXTBOOK = "textbook=true:min_green_s=1"
"""Where the rules are scored by delay, the maximum green stays. While a road has shown no traffic
yet, they would otherwise give the other one a green that never ends."""
WARM_UP_S = 300.0
"""Controllers need this long to learn the arrival rates."""


@dataclass(frozen=True)
class Lab:
    """How long, how often and where experiments run."""

    seeds: int
    duration_s: int = 1200
    machines: Machines = field(default_factory=Machines)

    @contextmanager
    def study(
        self, grid: Grid, controllers: Sequence[str], plan: str = "<additional/>"
    ) -> Iterator[Results]:
        """Results whose files last until the block ends. `plan` is an additional file's text."""
        with tempfile.TemporaryDirectory(prefix="sumo-slowfast-") as scratch:
            config = write_grid(replace(grid, duration_s=self.duration_s), Path(scratch, "grid"))
            scenario = load_scenario(config).adding("experiment.add.xml", plan)
            design = Design(tuple(controllers), self.seeds)
            results = run_study(scenario, design, Path(scratch, "out"), self.machines, Watcher())
            if results.failed:
                first = results.failed[0]
                raise RuntimeError(f"{first.controller} failed: {first.cause}")
            yield results


def estimate(values: Sequence[float]) -> Estimate:
    """From one value for each seed."""
    found = change([(value, 0.0) for value in values])
    return Estimate(fmean(values), found.low, found.high)
