"""Take over the lights inside a user's own TraCI or libsumo loop."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any

from sumo_slowfast.control.catalogue import (
    RECOMMENDED,
    ControllerSpec,
    parse_controller,
    wrap_controller,
)
from sumo_slowfast.control.controller import Controller
from sumo_slowfast.errors import InputError
from sumo_slowfast.signals.model.limits_file import LimitsFile, LimitsSource
from sumo_slowfast.simulation.connection import SET_THROUGH_TRACI, Sumo, program_logics
from sumo_slowfast.simulation.loop.control import Lights, log
from sumo_slowfast.simulation.survey.lights import Survey, survey

_LONGEST_MISS_S = 10.0
"""A leap of the clock up to this long means missed steps, and a longer one a loaded state."""


class Attached(Lights):
    """Lights in a simulation that the user's own code steps, loads and may set signals in."""

    def __init__(
        self,
        sumo: Sumo,
        spec: ControllerSpec,
        find_lights: Callable[[], Survey],
        seed: int,
        limits: LimitsFile,
    ) -> None:
        self._find_lights, self._yellow_s = find_lights, spec.limits.yellow_s
        self._is_released = self._has_missed = False
        self._was_single = False
        """Whether the last call of `step` followed a single simulation step."""
        self._attached_s = self._stepped_s = self._held_until_s = sumo.simulation.getTime()
        super().__init__(sumo, spec, self._surveyed(), seed, limits)

    def step(self) -> None:
        """Call after each simulation step."""
        time_s = self._sumo.simulation.getTime()
        elapsed_s = time_s - self._stepped_s
        is_single = 0 < elapsed_s < self._one_step_s
        if self._is_released and not self.running:
            self._stepped_s = time_s
            if not is_single and time_s < self._held_until_s + self._one_step_s:
                self._hand_back_again(time_s)
            return
        self._held_until_s = max(self._held_until_s, time_s)
        has_leapt = self._was_single and not is_single and elapsed_s > _LONGEST_MISS_S
        has_jumped = elapsed_s < 0 or has_leapt
        displaced = [] if has_jumped else self._displaced()
        # A state saved at the very time of attaching can be loaded without a jump of the clock.
        went_on = is_single and self._stepped_s != self._attached_s
        if has_jumped or (displaced and not (went_on and self._is_same_run())):
            self._start_afresh(time_s)
        elif elapsed_s > 0:
            if self.running and not is_single and not self._has_missed:
                self._has_missed = True
                log.warning("step() missed simulation steps, so signal times are stretched")
            self._stepped_s, self._was_single = time_s, is_single
            self._yield_to_user(displaced)
            self._control()

    def release(self) -> None:
        """Hand all lights back to the existing plan, stepping the simulation until they are."""
        if self._sumo.simulation.getTime() == self._stepped_s:
            self._yield_to_user(self._displaced())
        self.step()
        self._is_released = True
        super().release()

    def _take_over(self, survey: Survey) -> None:
        self._stepped_s, self._was_single = self._sumo.simulation.getTime(), False
        self._one_step_s: float = 1.5 * self._sumo.simulation.getDeltaT()  # Safe from rounding.
        super()._take_over(survey)
        _log_notes(self.sensing_notes)

    def _surveyed(self) -> Survey:
        self._survey = self._find_lights()
        _log_notes({it.id: it.with_yellow(self._yellow_s).notes for it in self._survey.lights})
        return self._survey

    def _displaced(self) -> list[str]:
        present = set(self._sumo.trafficlight.getIDList())
        return [it.id for it in self.running if it.id not in present or it.is_displaced()]

    def _yield_to_user(self, lights: Iterable[str]) -> None:
        for name in lights:
            self._loop.drop(name)
            self.left_alone[name] = f"it was set by other code at {self._stepped_s:g} s"
            log.warning("light %s is given up: %s", name, self.left_alone[name])

    def _is_same_run(self) -> bool:
        """Tell `loadState()`, which keeps the TraCI program, from `load()`, which drops it."""
        present = set(self._sumo.trafficlight.getIDList())
        return all(
            light.id in present and SET_THROUGH_TRACI in program_logics(self._sumo, light.id)
            for light in self._survey.lights
        )

    def _hand_back_again(self, time_s: float) -> None:
        """Hand back the lights of a state saved under the controller, or they stay frozen."""
        self._stepped_s, self._was_single = time_s, False
        frozen = []
        if self._is_same_run():
            program_of, lights = self._sumo.trafficlight.getProgram, self._survey.lights
            frozen = [it.id for it in lights if program_of(it.id) == SET_THROUGH_TRACI]
        if frozen:
            log.warning("a state has been loaded, so lights are handed back again at %g s", time_s)
            self._loop.reset()
        for name in {light.id for light in self.running}.difference(frozen):
            self._loop.drop(name)
        self._loop.release(frozen)
        self._control()

    def _start_afresh(self, time_s: float) -> None:
        if self._is_released:
            self._hand_back_again(time_s)
            return
        log.warning("the simulation has been changed, so control starts afresh at %g s", time_s)
        self.failures.clear()
        if reset := getattr(self._spec.ready_made, "reset", None):
            reset()
        self._take_over(self._survey if self._is_same_run() else self._surveyed())


def attach(
    sumo: Any,
    controller: str | Controller = RECOMMENDED,
    *,
    only: str | Iterable[str] = (),
    exclude: str | Iterable[str] = (),
    seed: int = 1,
    limits: LimitsSource = None,
    **settings: float | str | bool,
) -> Lights:
    """Put the lights of a running simulation under a controller.

    `sumo` is the `traci` or `libsumo` module, or a labelled connection. `controller` is a name as
    on the command line, or an object with a method `decide`. `only` and `exclude` choose lights by
    id, `seed` decides which vehicles report and which detectors fail, `limits` is a limits file,
    and further keywords are settings. Call `step()` on the result after each simulation step, and
    `release()` to hand back.
    """
    if isinstance(controller, str):
        spec = parse_controller(":".join([controller, *(f"{k}={v}" for k, v in settings.items())]))
    else:
        spec = wrap_controller(controller, settings)
    if spec.ready_made is None and spec.run_by_sumo:
        raise InputError(
            f"{spec.name} is a program that SUMO runs itself, so it cannot be attached"
        )
    if hasattr(sumo, "getLabel") and hasattr(sumo, "getConnection"):
        # The module follows `traci.switch`, but these lights belong to the present simulation.
        sumo = sumo.getConnection(sumo.getLabel())
    find_lights = partial(survey, sumo, only=_ids(only), exclude=_ids(exclude))
    return Attached(sumo, spec, find_lights, seed, LimitsFile.of(limits))


def _log_notes(by_light: Mapping[str, Iterable[str]]) -> None:
    for name, notes in by_light.items():
        for note in notes:
            log.warning("light %s: %s", name, note)


def _ids(given: str | Iterable[str]) -> tuple[str, ...]:
    return (given,) if isinstance(given, str) else tuple(given)
