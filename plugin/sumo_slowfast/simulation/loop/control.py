"""The control loop: SUMO, readings, snapshots, decisions, sequencer, states, SUMO."""

import logging
import traceback
from collections.abc import Collection, Iterable, Mapping
from contextlib import chdir, nullcontext
from pathlib import Path
from typing import NamedTuple

from sumo_slowfast.control.catalogue import ControllerSpec, is_own
from sumo_slowfast.control.controller import Clocked, Decision, checked
from sumo_slowfast.control.guard import Guard
from sumo_slowfast.sensing.flaws import Flaws
from sumo_slowfast.sensing.inferred.installed import sensing_notes
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.sensing.tables import in_full
from sumo_slowfast.signals.model.limits_file import LimitsFile
from sumo_slowfast.simulation.connection import TIME_TOLERANCE_S, Sumo
from sumo_slowfast.simulation.loop.lights import (
    DECISION_INTERVAL_S,
    LoopSettings,
    Overruling,
    RunningLight,
    take_over,
)
from sumo_slowfast.simulation.loop.timetable import Follower
from sumo_slowfast.simulation.sensors.preemption import PRE_EMPTION, Preemption
from sumo_slowfast.simulation.survey.lights import Survey
from sumo_slowfast.simulation.survey.roads import read_layouts

log = logging.getLogger("sumo_slowfast")


class Record(NamedTuple):
    """From this time on, a light showed or was changing to this stage, for this reason.

    Where the stage is a new one, the reason names what ended the green before it.

    `saved_veh_s` is given where a stretch of `extend` begins under one of the paper's controllers.
    It is the goal for ending the green at that moment, less the goal for the best later end, times
    the length of the later end's window. So it is the delay at this light, in weighted
    vehicle-seconds and with any stop price, that the goal expected the extension to save. It is a
    forecast and no measurement, and the stretch may end sooner or later than was planned.
    """

    time_s: float
    light: str
    stage: int
    reason: str
    saved_veh_s: float | None = None


class ControlLoop:
    """Senses and sets the lights, and leaves the decisions to its caller.

    After each simulation step, call `apply`, and before it `observe` if there is something to
    decide. Whoever drives the loop steps SUMO.
    """

    def __init__(self, sumo: Sumo, survey: Survey, settings: LoopSettings, seed: int = 1) -> None:
        self._sumo, self._settings, self._seed = sumo, settings, seed
        self._layouts = list(read_layouts(sumo, survey.lights, settings.sensing.range_m).values())
        self._timetables = survey.timetables
        self.reset()

    @property
    def running(self) -> Collection[RunningLight]:
        """The lights that are still under the plugin's control."""
        return self._running.values()

    def reset(self) -> None:
        """Forget all that was sensed and decided, and take the lights over as they are now."""
        lights = take_over(self._sumo, self._layouts, self._settings, self._seed)
        self._running = {light.id: light for light in lights}
        self._preemption = Preemption(self._sumo, sensing := self._settings.sensing)
        is_flawed = sensing.latency_s or sensing.position_error_m
        self._flaws = Flaws(sensing, self._seed) if is_flawed else None
        self._followers = {
            name: Follower(self._sumo, self._running[name], timetable, self._settings)
            for name, timetable in self._timetables.items()
        }

    def follow_timetables(self) -> bool:
        """Call first after each simulation step. Says whether any light now has other stages."""
        return sum(it.step() for k, it in self._followers.items() if k in self._running) > 0

    def observe(self, afresh: bool = False) -> dict[str, Snapshot]:
        """A snapshot of each light that is not being handed back, by its id.

        Unless `afresh`, a light that is not due may show readings that are a few seconds old.
        """
        time_s = self._sumo.simulation.getTime()
        seen = {it.id: it.sense(time_s, afresh) for it in self._running.values() if not it.leaving}
        if self._flaws:
            seen = {name: self._flaws.shown(it) for name, it in seen.items()}
        return seen | {k: it.shown(seen[k]) for k, it in self._followers.items() if k in seen}

    def apply(self, decisions: Mapping[str, Decision]) -> list[Record]:
        """Set the states for the coming step. A light with no new decision keeps its last one.

        Returns a record for each light whose stage or reason changed.
        """
        time_s, changes = self._sumo.simulation.getTime(), []
        called = self._preemption.stages(it.sequencer for it in self.running if not it.leaving)
        for name, light in tuple(self._running.items()):
            decision = decisions.get(name)
            if follower := self._followers.get(name):
                if follower.is_idle:
                    if light.leaving and not light.is_taken:
                        del self._running[name]
                    continue
                decision = follower.review(decision)
            if name in called:
                decision = Overruling(called[name], PRE_EMPTION)
            if light.leaving and decision is None:
                if light.hand_back():
                    del self._running[name]
            elif light.show(time_s, decision):
                stage = follower.numbers[light.stage] if follower else light.stage
                changes.append(
                    Record(time_s, name, stage, light.reason, light.decision.saved_veh_s)
                )
        return changes

    def release(self, lights: Iterable[str]) -> None:
        """From the next `apply` on, lead these lights back to the existing plan."""
        for name in lights:
            self._running[name].leaving = True

    def drop(self, light: str) -> None:
        """Never touch this light again, whatever it shows."""
        del self._running[light]


class Lights:
    """The lights of a running simulation, under one controller."""

    def __init__(
        self,
        sumo: Sumo,
        spec: ControllerSpec,
        survey: Survey,
        seed: int = 1,
        limits: LimitsFile | None = None,
        home: Path | None = None,
    ) -> None:
        """`home` is the working directory for the controller's calls, if not the present one."""
        self.decisions: list[Record] = []
        """One record for each change of stage or reason."""
        self.failures: dict[str, str] = {}
        """The lights that went back to the existing plan, with the controller's error."""
        self._sumo, self._spec, self._seed = sumo, spec, seed
        self._limits = LimitsFile.of(limits)
        # SUMO opens some outputs late, so the process must be back in the run's folder for a step.
        self._at_home = chdir(home) if home else nullcontext()
        with self._at_home:
            self._take_over(survey)

    @property
    def running(self) -> Collection[RunningLight]:
        """The lights that are still under the plugin's control."""
        return self._loop.running

    def step(self) -> None:
        """Call after each simulation step."""
        self._control()

    def finish(self) -> None:
        """Call in place of `step` after the last step of a run, when nothing is left to decide."""
        if self._clocked:
            with self._at_home:
                self._clocked.finish(self._for_controller(self._loop.observe(afresh=True)))

    def release(self) -> None:
        """Hand all lights back to the existing plan, stepping the simulation until they are."""
        self._loop.release([light.id for light in self.running])
        while self.running:
            self._sumo.simulationStep()
            self.step()

    def _take_over(self, survey: Survey) -> None:
        spec, limits = self._spec, self._limits
        limits.check(survey.lights, survey.left_alone)
        self.left_alone = dict(survey.left_alone)
        """The lights that are not taken over, with the reason."""
        self._is_own, self._has_latency = is_own(spec), spec.sensing.latency_s > 0
        self._build_controller()
        self._tick_s = tick_s = self._clocked.interval_s if self._clocked else DECISION_INTERVAL_S
        self._tick_at_s = self._sumo.simulation.getTime()
        needs_rates = self._clocked is None or self._clocked.needs_rates
        settings = LoopSettings(
            lambda light: limits.for_light(light, spec.settings),
            spec.sensing,
            DECISION_INTERVAL_S if spec.sensing.latency_s else tick_s,  # No camera may rest then.
            needs_rates,
            self._is_own,
        )
        self._loop = ControlLoop(self._sumo, survey, settings, self._seed)
        self.sensing_notes = sensing_notes((it.layout for it in self.running), spec.sensing)
        """By light, what the user should know about its sensors."""
        self._control()

    def _build_controller(self) -> None:
        self._controller = controller = self._spec.build()
        self._observe = getattr(controller, "observe", None)
        self._guard = Guard() if self._spec.is_guarded else None
        self._clocked = controller if isinstance(controller, Clocked) else None

    def _control(self) -> None:
        if self._loop.follow_timetables() and not self._is_own:
            self._build_controller()  # A built-in one keeps what it has worked out from the stages.
        if is_tick := self._sumo.simulation.getTime() + TIME_TOLERANCE_S >= self._tick_at_s:
            self._tick_at_s += self._tick_s
        decisions = {}
        if is_tick or not self._clocked:
            with self._at_home:
                decisions = self._decide(is_tick)
        elif self._has_latency:
            self._loop.observe()
        self.decisions += self._loop.apply(decisions)

    def _decide(self, is_tick: bool) -> dict[str, Decision]:
        """Ask the controller about the lights that are due. If it raises, they are handed back."""
        is_clocked = self._clocked is not None
        snapshots = self._loop.observe(afresh=is_clocked)
        if self._observe:
            snapshots = self._for_controller(snapshots)
        due = {name: each for name, each in snapshots.items() if each.is_due or is_clocked}
        if not (snapshots and (due or is_tick)):
            return {}
        if self._guard:
            self._guard.observe(snapshots)
        if self._observe:
            try:
                self._observe(snapshots)
            except (Exception, SystemExit) as error:
                return {name: self._give_up(each, error) for name, each in snapshots.items()}
        decisions = {}
        for name, snapshot in (due if self._observe else self._for_controller(due)).items():
            try:
                wish = checked(self._controller.decide(snapshot), snapshot)
            except (Exception, SystemExit) as error:
                decisions[name] = self._give_up(snapshot, error)
            else:
                reviewed = self._guard.review(snapshot, wish) if self._guard else wish
                decisions[name] = wish if reviewed.stage == wish.stage else Overruling(*reviewed)
        return decisions

    def _for_controller(self, snapshots: dict[str, Snapshot]) -> dict[str, Snapshot]:
        """Build the snapshots in full for a user's controller. Built-in ones read the arrays."""
        return {name: in_full(it) for name, it in snapshots.items()} if self._is_own else snapshots

    def _give_up(self, snapshot: Snapshot, error: BaseException) -> Decision:
        name = snapshot.light.id
        cause = f"{type(error).__name__}: {error}{_raised_at(error)}"
        self.failures[name] = f"at {snapshot.time_s:g} s: {cause}"
        log.error("light %s goes back to the existing plan: %s", name, cause)
        self._loop.release([name])
        return Decision(snapshot.stage, "failed")


def _raised_at(error: BaseException) -> str:
    """Name the file and line that raised, unless the check of a decision did."""
    frame = traceback.extract_tb(error.__traceback__)[-1]
    is_check = frame.filename == checked.__code__.co_filename
    return "" if is_check else f" ({Path(frame.filename).name}, line {frame.lineno})"
