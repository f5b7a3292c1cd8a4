"""Lead a light from each program of its timetable to the next.

At a switch the light is handed to the new program for one step, which puts the switch into SUMO's
record for the audit, and is then taken over again.
"""

from collections.abc import Iterator
from dataclasses import replace

from sumo_slowfast.control.controller import Decision
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.signals.model.change import plan_change, whole_steps
from sumo_slowfast.signals.model.light import Light, Stage
from sumo_slowfast.signals.model.limits import DEFAULT_MIN_GREEN_S
from sumo_slowfast.signals.model.phases import RED_YELLOW, greens
from sumo_slowfast.signals.sequencing.deadlines import STALE_S
from sumo_slowfast.signals.sequencing.sequencer import Sequencer
from sumo_slowfast.simulation.connection import (
    SET_THROUGH_TRACI,
    TIME_TOLERANCE_S,
    Sumo,
    program_logics,
)
from sumo_slowfast.simulation.loop.lights import LoopSettings, Overruling, RunningLight
from sumo_slowfast.simulation.sensors.camera import inner_lanes
from sumo_slowfast.simulation.sensors.preemption import PRE_EMPTION, stage_for
from sumo_slowfast.simulation.survey.timetables import Timetable

TIMETABLE = "timetable"
_LONG_WAIT_S = 30.0
"""Whoever has waited for longer is served before a switch, which restarts the count."""
_LONGEST_CLEARING_S = 8.0


class Follower:
    """Call `step` after each simulation step, before the light is sensed."""

    def __init__(
        self, sumo: Sumo, running: RunningLight, timetable: Timetable, settings: LoopSettings
    ) -> None:
        self._sumo, self._running, self._timetable = sumo, running, timetable
        self._has_fixed_stages, self._step_s = (
            settings.has_fixed_stages,
            sumo.simulation.getDeltaT(),
        )
        self._main, self._stale_s = running.layout.light, max(STALE_S, settings.asked_every_s)
        self._limits = settings.limits_of(self._main)
        lights = (self._main, *(it.under(self._limits) for it in timetable.lights.values()))
        self._stages: dict[str, Stage] = {}
        for stage in sorted((k for it in lights for k in it.stages), key=lambda k: k.is_further):
            self._stages.setdefault(stage.state, stage)
        self.is_idle = True
        """The controller has no say, as the light is dark or between two programs."""
        self._order: Decision | None = None
        self._number(self._main)
        running.let_go()
        self._steps = self._follow()

    def step(self) -> bool:
        """Says whether the light has been taken over under another program."""
        before = self._running.sequencer
        next(self._steps, None)
        return self._running.sequencer is not before

    def shown(self, snapshot: Snapshot) -> Snapshot:
        """The snapshot for the controller. A stage that is out of use has a maximum green of 0."""
        snapshot = snapshot._replace(is_due=snapshot.is_due and not self.is_idle)
        if not self._has_fixed_stages:
            return snapshot
        least_s, most_s = [DEFAULT_MIN_GREEN_S] * len(self._stages), [0.0] * len(self._stages)
        for own, k in enumerate(self.numbers):
            least_s[k], most_s[k] = snapshot.min_greens_s[own], snapshot.max_greens_s[own]
        stage = self.numbers[snapshot.stage]
        return snapshot._replace(
            layout=self._layout, stage=stage, min_greens_s=(*least_s,), max_greens_s=(*most_s,)
        )

    def review(self, decision: Decision | None) -> Decision | None:
        """The decision to follow. A stage that is out of use gives way to the one most like it."""
        if self._order or decision is None or not self._has_fixed_stages:
            return self._order or decision
        if decision.stage in self.numbers:
            return decision._replace(stage=self.numbers.index(decision.stage))
        wished = sorted(self._layout.light.stages[decision.stage].served)
        sequencer = self._running.sequencer
        stage = stage_for(sequencer, wished)
        return Overruling(sequencer.stage if stage is None else stage, TIMETABLE)

    def _follow(self) -> Iterator[None]:
        signals, name, seen = self._sumo.trafficlight, self._main.id, self._latest()
        program = signals.getProgram(name)
        if any(to == "off" for _, to in self._timetable.switches):
            # SUMO makes this program when it is first named, and starts it whoever is in control.
            signals.setProgram(name, "off")
            signals.setProgram(name, program)
        if program == SET_THROUGH_TRACI:  # A state that was saved under control has been loaded.
            program = seen[1]
            if program not in self._timetable.lights:
                signals.setProgram(name, program)
        elif program != self._main.program:
            yield
        while True:
            if light := self._timetable.lights.get(program):
                self._take_over(light)
            while (switch := self._latest()) == seen or switch[1] == program:
                yield
            if light:
                yield from self._settle()
            elif signals.getProgram(name) == SET_THROUGH_TRACI:
                return  # Other code has taken it meanwhile.
            _, program = seen = self._latest()
            yield from self._hand_over(light, program)

    def _latest(self) -> tuple[float, str]:
        """SUMO makes a switch at the start of the step in which it falls."""
        step_ends_s = self._sumo.simulation.getTime() + self._step_s
        return self._timetable.latest(step_ends_s - TIME_TOLERANCE_S)

    def _take_over(self, light: Light) -> None:
        given = {self._main.stages[k].state: it for k, it in self._limits.by_stage.items()}
        by_stage = {k: given[it.state] for k, it in enumerate(light.stages) if it.state in given}
        shown = self._sumo.trafficlight.getRedYellowGreenState(light.id)
        light = replace(light, locks=self._main.locks)
        limits = replace(self._limits, by_stage=by_stage)
        self._running.run(Sequencer(light, limits, self._step_s, shown, self._stale_s))
        self._number(self._running.layout.light)
        self.is_idle = False

    def _number(self, light: Light) -> None:
        """Number a program's stages as in the list of all stages, whose order never changes."""
        self.numbers = numbers = [list(self._stages).index(it.state) for it in light.stages]
        stages = [replace(it, successors=(numbers[0],)) for it in self._stages.values()]
        for k, stage in zip(numbers, light.stages, strict=True):
            successors = tuple(numbers[it] for it in stage.successors)
            stages[k] = replace(stage, successors=successors, is_further=stages[k].is_further)
        whole = replace(light, stages=tuple(stages), cycle=tuple(numbers[k] for k in light.cycle))
        self._layout = replace(self._running.layout, light=whole)

    def _settle(self) -> Iterator[None]:
        """Serve the long waits, let a train or an emergency vehicle pass, and rest in a stage."""
        running, sequencer = self._running, self._running.sequencer
        waits_s = sequencer.waited_s(running.traffic.waiting)
        owed = sorted((k for k in waits_s if waits_s[k] > _LONG_WAIT_S), key=lambda k: -waits_s[k])
        while owed or not sequencer.is_settled or running.reason == PRE_EMPTION:
            stage = stage_for(sequencer, owed) if owed else None
            self._order = Overruling(sequencer.stage if stage is None else stage, TIMETABLE)
            yield
            owed = [k for k in owed if k not in sequencer.light.stages[sequencer.stage].served]
        self._order, self.is_idle = None, True

    def _hand_over(self, old: Light | None, program: str) -> Iterator[None]:
        """A stage that both programs have stays green. Otherwise the way leads through all-red."""
        signals, name = self._sumo.trafficlight, self._main.id
        shown, new = signals.getRedYellowGreenState(name), self._timetable.lights.get(program)
        stages = [it for it in (new.stages if new else ()) if it.phase is not None]
        # Whoever had green until now has waited least.
        stages.sort(key=lambda it: (it.state != shown, len(it.served & greens(shown))))
        stage = next(iter(stages), None)
        phase = stage.phase if stage else None
        if (light := old or new) and not (old and stage and stage.state == shown):
            yield from self._clear(light, shown, None if old else DEFAULT_MIN_GREEN_S)
            if phase is not None:
                phases = program_logics(self._sumo, name)[program].phases
                phase = (phase - (RED_YELLOW in phases[phase - 1].state)) % len(phases)
        signals.setProgram(name, program)
        if phase is not None:
            signals.setPhase(name, phase)
        self._running.let_go()
        yield

    def _clear(self, light: Light, shown: str, owed_s: float | None) -> Iterator[None]:
        """End every green, and wait out the intergreens and the vehicles in the junction."""
        light = light.with_yellow(self._limits.yellow_s)
        yellow_s, red = max(it.yellow_s for it in light.rules), "r" * len(shown)
        rules = [it if it.is_crossing else replace(it, yellow_s=yellow_s) for it in light.rules]
        change = plan_change(rules, shown, red, self._step_s, owed_s)
        closed = max([1, *change.still_closed.values()])
        inner = [lane for lane, _ in inner_lanes(self._sumo, light)]
        for state in (*change.states, *[red] * closed):
            self._running.set_state(state, self._sumo.simulation.getTime())
            yield
        for _ in range(whole_steps(_LONGEST_CLEARING_S, self._step_s)):
            if any(map(self._sumo.lane.getLastStepVehicleNumber, inner)):
                yield
