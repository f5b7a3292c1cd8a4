"""The yellow that a speed needs, and programs whose own is only a placeholder."""

import math
from collections.abc import Sequence
from dataclasses import replace

from sumo_slowfast.signals.model.groups import LinkGeometry
from sumo_slowfast.signals.model.phases import GREEN, RED_YELLOW, YELLOW, Phase, Program, greens

PLACEHOLDER_NOTE = "its program's times for changing are placeholders"
_ABSURD = 5
"""A yellow of more than this many times the computed one was never meant to be shown."""


def computed_yellow_s(speed_mps: float) -> int:
    """Allow 1.4 s to react, and braking at 4.5 m/s2."""
    return max(3, math.ceil(1.4 + speed_mps / (2 * 4.5)))


def without_placeholders(
    program: Program, geometry: Sequence[LinkGeometry]
) -> tuple[Program, list[str]]:
    """The program with the computed yellow for each absurd one, and a note if there was any.

    Its all-reds and red-yellows are then placeholders too, if they are as absurd.
    """
    steady = [it.state for it in program.phases if set(it.state).isdisjoint(YELLOW + RED_YELLOW)]
    served = frozenset[int]().union(*map(greens, steady))

    def mended(phase: Phase) -> Phase:
        ending = {link for link, letter in enumerate(phase.state) if letter in YELLOW}
        is_stage = phase.state in steady and not set(phase.state).isdisjoint(GREEN)
        speeds_mps = (geometry[link].speed_mps for link in ending or served)
        yellow_s = computed_yellow_s(max(speeds_mps, default=0.0))
        is_change = not is_stage and ending | greens(phase.state) <= served
        if not is_change or phase.duration_s <= _ABSURD * yellow_s:
            return phase
        return replace(phase, duration_s=yellow_s, min_s=None, max_s=None)

    phases = tuple(map(mended, program.phases))
    changed = [(old, new) for old, new in zip(program.phases, phases, strict=True) if old != new]
    if all(set(old.state).isdisjoint(YELLOW) for old, _ in changed):
        return program, []
    times = dict.fromkeys(f"{old.duration_s:g} s by {new.duration_s:g} s" for old, new in changed)
    note = f"{PLACEHOLDER_NOTE}; the computed yellow replaces them: {', '.join(times)}"
    return replace(program, phases=phases), [note]
