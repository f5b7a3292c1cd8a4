"""One run: a scenario under one controller, from the first step to the last."""

import gc
from collections.abc import Callable, Sequence
from contextlib import chdir
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from sumo_slowfast.control.catalogue import ControllerSpec
from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.scenarios.spreadsheet import csv_text
from sumo_slowfast.simulation.launch import started
from sumo_slowfast.simulation.lockup import LockUp, LockUpWatch
from sumo_slowfast.simulation.options import RunOptions
from sumo_slowfast.simulation.survey import Survey, survey

SIGNALS_NAME = "signals.xml"
DECISIONS_NAME = "decisions.csv"
LONGEST_OPEN_RUN_S = 7 * 24 * 3600.0
_RECORD_SIGNALS = (
    f'<additional><timedEvent type="SaveTLSSwitchStates" dest="{SIGNALS_NAME}"/></additional>\n'
)
_PROGRESS_REPORTS = 50


@dataclass(frozen=True)
class Run:
    """What is known of a run beside SUMO's own output files."""

    survey: Survey
    begin_s: float
    end_s: float
    lock_up: LockUp | None
    vehicle_classes: dict[str, str]
    """By vehicle type."""
    failures: dict[str, str]
    """The lights that were handed back because the controller raised, with the error."""
    sumo_version: str


def simulate(
    scenario: Scenario,
    spec: ControllerSpec,
    folder: Path,
    options: RunOptions,
    progress: Callable[[float], None],
) -> Run:
    """Run a scenario that has its seed, and leave all outputs in `folder`."""
    folder, home = folder.absolute(), Path.cwd()
    scenario = scenario.adding("signals.add.xml", _RECORD_SIGNALS)
    with started(scenario, folder, options.backend, options.gui) as sumo:
        found = _survey(sumo, options)
        begin_s = sumo.simulation.getTime()
        lights = None
        if not spec.run_by_sumo:
            from sumo_slowfast.simulation.takeover import Lights

            with chdir(home):  # A user's controller may open files of its own.
                lights = Lights(sumo, spec, found, seed=int(scenario.options["seed"]))
        gc.freeze()
        lock_up = _step_to_end(sumo, [lights.step] if lights else [], progress)
        types = sumo.vehicletype
        run = Run(
            survey=found,
            begin_s=begin_s,
            end_s=sumo.simulation.getTime(),
            lock_up=lock_up,
            vehicle_classes={name: types.getVehicleClass(name) for name in types.getIDList()},
            failures=dict(lights.failures) if lights else {},
            sumo_version=sumo.getVersion()[1].removeprefix("SUMO "),
        )
    if lights:
        decisions = csv_text(("time_s", "light", "stage", "reason"), lights.decisions)
        (folder / DECISIONS_NAME).write_bytes(decisions.encode())
    return run


def _survey(sumo: Any, options: RunOptions) -> Survey:
    found = survey(sumo, only=options.only, exclude=options.exclude)
    if not found.lights:
        reasons = "; ".join(f"{light}: {why}" for light, why in list(found.left_alone.items())[:3])
        detail = f" that can be controlled ({reasons})" if reasons else ""
        raise InputError(f"the scenario has no traffic lights{detail}")
    return found


def _step_to_end(
    sumo: Any, after_step: Sequence[Callable[[], None]], progress: Callable[[float], None]
) -> LockUp | None:
    """Stop where plain SUMO would: at the end time, or without one when everybody has arrived."""
    simulation = sumo.simulation
    begin_s, end_s = simulation.getTime(), simulation.getEndTime()
    watch = LockUpWatch(sumo)
    next_report_s = begin_s
    while True:
        sumo.simulationStep()
        for act in after_step:
            act()
        time_s = simulation.getTime()
        if end_s >= 0:
            if time_s >= end_s:
                return None
            if time_s >= next_report_s:
                progress((time_s - begin_s) / (end_s - begin_s))
                next_report_s = time_s + (end_s - begin_s) / _PROGRESS_REPORTS
        elif simulation.getMinExpectedNumber() == 0:
            return None
        elif lock_up := watch.check(time_s):
            return lock_up
        elif time_s - begin_s > LONGEST_OPEN_RUN_S:
            raise InputError("the scenario is not empty after 7 days; give it an end: -- --end T")
