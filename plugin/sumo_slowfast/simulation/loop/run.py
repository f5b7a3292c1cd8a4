"""One run: a scenario under one controller, from the first step to the last.

A run that records nothing, for training: the traffic of a comparison's run, in less time.
"""

import gc
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from sumo_slowfast.audit import Wait, read_states
from sumo_slowfast.control.catalogue import ControllerSpec, is_own
from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.options import SCORING_OPTIONS, is_true
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.limits import LightLimits
from sumo_slowfast.simulation.connection import SET_THROUGH_TRACI, Sumo, vehicle_classes
from sumo_slowfast.simulation.equipment import contributes, equipped
from sumo_slowfast.simulation.equipment.adaptive import kept_program_notes
from sumo_slowfast.simulation.gui.view import Photographer, with_view
from sumo_slowfast.simulation.launch import started
from sumo_slowfast.simulation.loop.clock import Clock, Gridlock
from sumo_slowfast.simulation.loop.control import Lights
from sumo_slowfast.simulation.options import (
    DECISIONS_NAME,
    EDGES_NAME,
    SIGNALS_NAME,
    WAITING_NAME,
    RunOptions,
)
from sumo_slowfast.simulation.recording.passages import MovementRecord, MovementRecorder
from sumo_slowfast.simulation.recording.waiting import LOOK_EVERY_S, EntryWatch, WaitingRecorder
from sumo_slowfast.simulation.survey.lights import Survey, survey

if TYPE_CHECKING:
    from sumo_slowfast.simulation.loop.control import Lights

_OBJECTS_PER_COLLECTION = 50_000
_GUI_DELAY_MS = "50"  # without one, a run is over before it can be seen
_RECORDS = f"""<additional>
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


@dataclass(frozen=True)
class Run:
    """What is known of a run beside SUMO's own output files."""

    setting: Setting
    end_s: float
    gridlock: Gridlock | None
    waits: dict[str, list[Wait]]
    vehicle_classes: dict[str, str]
    """By vehicle type."""
    failures: dict[str, str]
    """The lights that were handed back because the controller raised, with the error."""
    limits: dict[str, LightLimits]
    light_notes: dict[str, list[str]]
    queued: set[str]
    """The vehicles that were seen waiting to enter."""
    never_due: set[str]
    movements: MovementRecord


def simulate(
    scenario: Scenario,
    spec: ControllerSpec,
    folder: Path,
    options: RunOptions,
    *,
    plan: str | None = None,
    progress: Callable[[float], None] = lambda _: None,
) -> Run:
    """Run a scenario that has its seed, and leave all outputs in `folder`.

    `plan` is an additional file with other programs; the lights' rules still come from their own.
    `progress` is told the share that is done, before the controller starts and after each step.
    """
    folder, home = folder.absolute(), Path.cwd()
    scenario, setting = _prepared(scenario, spec, folder, options, plan)
    with started(scenario, folder, options.backend, options.gui) as sumo, ExitStack() as stack:
        setting = setting or _setting(sumo, options)
        lights = setting.survey.lights
        waiting = WaitingRecorder(sumo, lights)
        entering = EntryWatch(sumo, 0.0 if is_own(spec) else LOOK_EVERY_S)
        movements = MovementRecorder(sumo, lights, folder)
        recorders = [waiting.step, entering.step, movements.step]
        control = None
        if not spec.run_by_sumo:
            from sumo_slowfast.simulation.loop.control import Controlled

            progress(0.0)
            log = stack.enter_context((folder / DECISIONS_NAME).open("wb"))
            seed = int(scenario.options["seed"])
            control = Controlled(
                sumo, spec, setting.survey, seed, options.limits, home=home, log=log
            )
        notes = _light_notes(sumo, spec, lights, folder, control.notes if control else {})
        controlled = control.lights if control else None
        painters = _painters(sumo, lights, controlled, folder, options) if options.gui else []
        stack.enter_context(_collecting_rarely())

        clock = Clock(sumo, options.warm_up_s)
        while not clock.is_over:
            time_s = clock.step()
            for record in recorders:
                record(time_s)
            if control:
                control.step(clock.is_over)
            for paint in painters:
                paint(time_s)
            progress(clock.share)
        classes, never_due, moved = vehicle_classes(sumo), entering.never_due(), movements.finish()
    _check_programs(scenario, folder, spec)
    return Run(
        setting=setting,
        end_s=time_s,
        gridlock=clock.gridlock,
        waits=waiting.save(folder / WAITING_NAME),
        vehicle_classes=classes,
        failures=controlled.failures if controlled else {},
        limits={it.id: options.limits.for_light(it, spec.settings) for it in lights},
        light_notes=notes,
        queued=entering.queued,
        never_due=never_due,
        movements=moved,
    )


@contextmanager
def _collecting_rarely() -> Iterator[None]:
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
    scenario: Scenario, spec: ControllerSpec, folder: Path, options: RunOptions, plan: str | None
) -> tuple[Scenario, Setting | None]:
    """The scenario with all that the run adds, and its setting if that took a start of SUMO."""
    setting, begin = None, ""
    if contributes(spec) or plan is not None or options.warm_up_s:
        with started(scenario, folder) as sumo:
            setting = _setting(sumo, options)
            scenario = equipped(sumo, scenario, spec, setting.survey, options.limits)
        begin = f'begin="{setting.begin_s + options.warm_up_s}"'
    if options.gui and not {"delay", "gui-settings-file"} & scenario.options.keys():
        scenario = scenario.setting({"delay": _GUI_DELAY_MS})
    if plan is not None:
        scenario = scenario.adding_programs("plan.add.xml", plan)
    scenario = scenario.adding("records.add.xml", _RECORDS.format(begin=begin))
    if options.gui:
        scenario = with_view(scenario, full_speed=options.screenshot is not None)
    return scenario, setting


def _setting(sumo: Sumo, options: RunOptions) -> Setting:
    length_s = sumo.simulation.getEndTime() - sumo.simulation.getTime()
    if 0 < length_s <= options.warm_up_s:
        raise InputError(f"--warm-up must be shorter than the run, which lasts {length_s:g} s")
    found = survey(sumo, only=options.only, exclude=options.exclude)
    options.limits.check(found.lights, found.left_alone)
    inserted, running = (
        int(sumo.simulation.getParameter("", f"stats.vehicles.{name}"))
        for name in ("inserted", "running")
    )
    return Setting(
        found, sumo.simulation.getTime(), sumo.simulation.getDeltaT(), inserted - running
    )


def _light_notes(
    sumo: Sumo,
    spec: ControllerSpec,
    lights: Sequence[Light],
    folder: Path,
    on_sensing: Mapping[str, list[str]],
) -> dict[str, list[str]]:
    """How a light is understood matters only where its program is replaced."""
    baseline, notes = spec.baseline, {}
    if not (baseline and baseline.is_existing_plan):
        notes = {light.id: [*light.notes, *on_sensing.get(light.id, ())] for light in lights}
    if baseline and not baseline.tuned:
        notes |= kept_program_notes(sumo, lights, baseline.logic, folder)
    return {light: each for light, each in notes.items() if each}


def _painters(
    sumo: Sumo,
    lights: Sequence[Light],
    controlled: "Lights | None",
    folder: Path,
    options: RunOptions,
) -> list[Callable[[float], None]]:
    from sumo_slowfast.simulation.gui.overlay import Overlay

    painters: list[Callable[[float], None]] = [Overlay(sumo, lights, controlled).step]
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


_RECORDING = SCORING_OPTIONS.keys() - {"collision.action", "no-step-log"}


def simulate_unscored(
    scenario: Scenario, spec: ControllerSpec, folder: Path, options: RunOptions
) -> bool:
    """Run a scenario that has its seed, and say whether it ended in gridlock."""
    kept = {name: value for name, value in scenario.options.items() if name not in _RECORDING}
    scenario = replace(scenario, options=kept)
    if contributes(spec):
        with started(scenario, folder) as sumo:
            found = survey(sumo, options.only, options.exclude)
            scenario = equipped(sumo, scenario, spec, found, options.limits)
    with started(scenario, folder) as sumo:
        found = survey(sumo, options.only, options.exclude)
        lights = Lights(sumo, spec, found, int(scenario.options["seed"]), options.limits)
        clock = Clock(sumo, options.warm_up_s)
        clock.step()
        while not clock.is_over:
            lights.step()
            lights.decisions.clear()
            clock.step()
        lights.finish()
        return clock.gridlock is not None
