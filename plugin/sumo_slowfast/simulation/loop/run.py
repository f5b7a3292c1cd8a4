"""One run: a scenario under one controller, from the first step to the last."""

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, nullcontext
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from sumolib.miscutils import parseTime

from sumo_slowfast.audit import read_states
from sumo_slowfast.control.catalogue import ControllerSpec, is_own, seeded
from sumo_slowfast.errors import InputError
from sumo_slowfast.files.tables import csv_rows
from sumo_slowfast.scenarios.options import SCORING_OPTIONS, is_true
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.simulation.connection import SET_THROUGH_TRACI, Sumo, vehicle_classes
from sumo_slowfast.simulation.equipment import contributes, equipped
from sumo_slowfast.simulation.equipment.adaptive import kept_program_notes
from sumo_slowfast.simulation.gui.view import Photographer, with_view
from sumo_slowfast.simulation.launch import started
from sumo_slowfast.simulation.loop.clock import Clock, Gridlock, check_warm_up
from sumo_slowfast.simulation.options import (
    DECISIONS_NAME,
    EDGES_NAME,
    SIGNALS_NAME,
    WAITING_NAME,
    RunOptions,
)
from sumo_slowfast.simulation.recording.demand import Demand
from sumo_slowfast.simulation.recording.passages import MovementRecorder
from sumo_slowfast.simulation.recording.waiting import EntryWatch, WaitingRecorder
from sumo_slowfast.simulation.recording.walkers import Walkers
from sumo_slowfast.simulation.survey.lights import Survey, survey

if TYPE_CHECKING:
    from sumo_slowfast.simulation.loop.control import Lights

_OBJECTS_PER_COLLECTION = 50_000
_GUI_DELAY_MS = "50"  # without one, a run is over before it can be seen
_OUTPUT_OPTIONS = SCORING_OPTIONS.keys() - {"collision.action", "no-step-log"}
_OUTPUTS = f"""<additional>
    <timedEvent type="SaveTLSSwitchStates" dest="{SIGNALS_NAME}"/>
    <edgeData id="sumo-slowfast" file="{EDGES_NAME}" {{begin}} excludeEmpty="true"
        writeAttributes="timeLoss waitingTime entered departed"/>
</additional>
"""


@dataclass(frozen=True)
class Setting:
    """The scenario as it stands before the first step, with its own programs."""

    survey: Survey
    begin_s: float
    step_s: float
    arrived_earlier: int
    """Vehicles that a loaded state counts as inserted, although they are gone."""


class Recording:
    """Collects what the scores and the audit need beside SUMO's own output files."""

    def __init__(
        self, sumo: Sumo, spec: ControllerSpec, lights: Sequence[Light], folder: Path
    ) -> None:
        self._sumo, self._folder = sumo, folder
        self.walkers = Walkers(sumo)
        self._waiting = WaitingRecorder(sumo, lights, self.walkers)
        # A user's controller may remove a vehicle that waits to enter.
        self._entering = EntryWatch(sumo, every_step=is_own(spec))
        self._movements = MovementRecorder(sumo, lights, folder, self.walkers)

    def step(self, time_s: float) -> None:
        """Call after each simulation step."""
        self.walkers.step(time_s)
        self._waiting.step(time_s)
        self._entering.step(time_s)
        self._movements.step(time_s)

    def finish(self) -> None:
        """Set the results. Call after the last step, while SUMO still runs."""
        self.vehicle_classes = vehicle_classes(self._sumo)
        self.queued, self.never_due = self._entering.queued, self._entering.never_due()
        self.movements = self._movements.finish()
        self.waits = self._waiting.save(self._folder / WAITING_NAME)


@dataclass(frozen=True)
class Run:
    """How a run began and ended."""

    setting: Setting
    end_s: float
    gridlock: Gridlock | None
    failures: dict[str, str]
    """The lights that were handed back because the controller raised, with the error."""
    light_notes: dict[str, list[str]]
    recording: Recording | None
    demand_sha256: str


def simulate(
    scenario: Scenario,
    spec: ControllerSpec,
    folder: Path,
    options: RunOptions,
    *,
    plan: str | None = None,
    progress: Callable[[float], None] = lambda _: None,
    recorded: bool = True,
) -> Run:
    """Run a scenario that has its seed, and leave all outputs in `folder`.

    `plan` is an additional file with other programs; the lights' rules still come from their own.
    `progress` is told the share that is done, before the controller starts and after each step.
    A run that is not `recorded` has the same traffic and takes less time, but cannot be scored.
    """
    start_s, end_s = (parseTime(scenario.options.get(it, "0")) for it in ("begin", "end"))
    check_warm_up(options.warm_up_s, end_s - start_s)  # SUMO would not even start.
    is_here = is_own(spec) and not spec.is_remote  # A user's code runs in this process.
    folder, home = folder.absolute(), Path.cwd() if is_here else None
    if not recorded:
        kept = {name: it for name, it in scenario.options.items() if name not in _OUTPUT_OPTIONS}
        scenario = replace(scenario, options=kept)
    scenario, setting = _prepared(scenario, spec, folder, options, plan, recorded)
    with started(scenario, folder, options.backend, options.gui) as sumo, ExitStack() as stack:
        clock = Clock(sumo, options.warm_up_s)
        setting = setting or _setting(sumo, options)
        lights = setting.survey.lights
        recording = Recording(sumo, spec, lights, folder) if recorded else None
        demand = Demand(sumo, scenario, is_exposed=recorded and is_here)
        control = log = None
        if not spec.run_by_sumo:
            from sumo_slowfast.simulation.loop.control import Lights, Record  # Slow to import.

            progress(0.0)
            if recorded:
                log = stack.enter_context((folder / DECISIONS_NAME).open("wb"))
                log.write(csv_rows([Record._fields]).encode())
            seed = int(scenario.options["seed"])
            with demand.watched():
                spec = seeded(spec, seed)
                control = Lights(sumo, spec, setting.survey, seed, options.limits, home)
        notes = _light_notes(sumo, spec, lights, folder, control)
        painters = _painters(sumo, lights, control, folder, options) if options.gui else []
        stack.enter_context(_rare_garbage_collection())

        while not clock.is_over:
            time_s = clock.step()
            if recording:
                recording.step(time_s)
            if control:
                with demand.watched() if is_here else nullcontext():
                    (control.finish if clock.is_over else control.step)()
                if log and control.decisions:  # Those of a city would fill tens of megabytes.
                    log.write(csv_rows(control.decisions).encode())
                control.decisions.clear()
            for paint in painters:
                paint(time_s)
            progress(clock.share)
        if recording:
            recording.finish()
    if recorded:
        _check_programs(scenario, folder, spec)
    failures = control.failures if control else {}
    return Run(setting, time_s, clock.gridlock, failures, notes, recording, demand.sha256)


@contextmanager
def _rare_garbage_collection() -> Iterator[None]:
    """A step makes thousands of objects and no cycles, so collecting them is a waste of time."""
    thresholds = gc.get_threshold()
    gc.freeze()
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
        gc.unfreeze()


def _prepared(
    scenario: Scenario,
    spec: ControllerSpec,
    folder: Path,
    options: RunOptions,
    plan: str | None,
    recorded: bool,
) -> tuple[Scenario, Setting | None]:
    """Return the scenario with all that the run adds, and its setting if that took a SUMO start."""
    setting, begin = None, ""
    if contributes(spec) or plan is not None or (recorded and options.warm_up_s):
        with started(scenario, folder) as sumo:
            setting = _setting(sumo, options)
            scenario = equipped(sumo, scenario, spec, setting.survey, options.limits)
        begin = f'begin="{setting.begin_s + options.warm_up_s}"'
    if options.gui and not {"delay", "gui-settings-file"} & scenario.options.keys():
        scenario = scenario.setting({"delay": _GUI_DELAY_MS})
    if plan is not None:
        scenario = scenario.adding_programs("plan.add.xml", plan)
    if recorded:
        scenario = scenario.adding("records.add.xml", _OUTPUTS.format(begin=begin))
    if options.gui:
        scenario = with_view(scenario, full_speed=options.screenshot is not None)
    return scenario, setting


def _setting(sumo: Sumo, options: RunOptions) -> Setting:
    found, simulation = survey(sumo, options.only, options.exclude), sumo.simulation
    options.limits.check(found.lights, found.left_alone)
    inserted = int(simulation.getParameter("", "stats.vehicles.inserted"))
    running = int(simulation.getParameter("", "stats.vehicles.running"))
    return Setting(found, simulation.getTime(), simulation.getDeltaT(), inserted - running)


def _light_notes(
    sumo: Sumo,
    spec: ControllerSpec,
    lights: Sequence[Light],
    folder: Path,
    control: "Lights | None",
) -> dict[str, list[str]]:
    """Collect the notes for the user. The existing plan gets none, as it runs unchanged."""
    on_sensing = control.sensing_notes if control else {}
    baseline, notes = spec.baseline, {}
    lights = [light.with_yellow(spec.limits.yellow_s) for light in lights]
    if not (baseline and baseline.is_existing_plan):
        notes = {light.id: [*light.notes, *on_sensing.get(light.id, ())] for light in lights}
    if baseline and not baseline.tuned:
        notes |= kept_program_notes(sumo, lights, baseline.logic, folder)
    return {light: each for light, each in notes.items() if each}


def _painters(
    sumo: Sumo, lights: Sequence[Light], control: "Lights | None", folder: Path, options: RunOptions
) -> list[Callable[[float], None]]:
    from sumo_slowfast.simulation.gui.overlay import Overlay

    painters: list[Callable[[float], None]] = [Overlay(sumo, lights, control).step]
    if options.screenshot is not None:
        painters.append(Photographer(sumo, folder, Path(options.screenshot)).step)
    return painters


def _check_programs(scenario: Scenario, folder: Path, spec: ControllerSpec) -> None:
    """Refuse a run in which, by SUMO's own record, a light left the program that it was given."""
    shown = read_states(folder / SIGNALS_NAME) if scenario.programs else {}
    is_all_off = is_true(scenario.options.get("tls.all-off", ""))
    for light, programs in scenario.programs.items():
        allowed = programs if spec.run_by_sumo else {*programs, SET_THROUGH_TRACI}
        if stray := next((it for it in shown.get(light, ()) if it.program not in allowed), None):
            raise InputError(
                f"SUMO does not run the plan of {spec.text}: at {stray.time_s:g} s light {light} "
                f"is on program {stray.program!r}, as "
                + ("tls.all-off is set" if is_all_off else "that is loaded or switched to later")
            )
