"""What a new plan gains, movement by movement, in runs of their own."""

import tempfile
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from sumo_slowfast.control.baselines import EXISTING
from sumo_slowfast.control.catalogue import parse_controller
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.study.analysis.movements import ByMovement
from sumo_slowfast.study.design.design import Design
from sumo_slowfast.study.design.entries import Entry
from sumo_slowfast.study.store.runs import Summary
from sumo_slowfast.study.study import Machines, Watcher, run_study

OLD, NEW = "the existing plan", "the new plan"


class Gains(NamedTuple):
    """A comparison of two entries, of which no file is kept."""

    seeds: list[int]
    summary: dict[str, Summary]
    by_movement: ByMovement
    warnings: list[str]


def gains_of(
    scenario: Scenario, plan: Path, design: Design, machines: Machines, watcher: Watcher
) -> Gains:
    """`design` gives the seeds, the scale and the options; its controllers play no part."""
    spec = parse_controller(EXISTING.name)
    entries = Entry(OLD, OLD, spec, OLD), Entry(NEW, NEW, spec, NEW, plan=str(plan))
    with tempfile.TemporaryDirectory(prefix="sumo-slowfast-") as scratch:
        results = run_study(
            scenario, replace(design, controllers=entries), Path(scratch), machines, watcher
        )
        summary = {row.controller: row for row in results.summary}
        return Gains(results.settings.seeds, summary, results.by_movement, results.warnings)
