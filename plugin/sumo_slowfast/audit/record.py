"""What happened in a run: the states that were shown, who waited, and which rules were broken."""

import re
from collections import defaultdict
from functools import lru_cache
from pathlib import Path
from sys import intern
from typing import NamedTuple

KINDS = (
    "yellow",
    "intergreen",
    "conflicting_greens",
    "yellow_trap",
    "min_green",
    "max_green",
    "max_red",
    "max_pedestrian_wait",
    "never_green",
    "internal_clearance",
    "red_yellow",
    "unknown_signal",
    "unchecked",
)
_SHARED_SWITCHES = 64
"""Lights that switch alike at one time share a record, which saves most of a grid's memory."""
# SUMO escapes no id or phase name in this file, so one with `&` in it would stop an XML parser.
_SWITCH = re.compile(r'<tlsState time="(.*?)" id="(.*?)" programID="(.*?)" .*?state="(.*?)"')


class Switch(NamedTuple):
    """A state, from the moment it appears."""

    time_s: float
    state: str
    program: str = ""


class Wait(NamedTuple):
    """A time throughout which somebody stood at a link's stop line or kerb."""

    link: int
    from_s: float
    to_s: float


class Violation(NamedTuple):
    """A broken rule, of one of the `KINDS`."""

    kind: str
    time_s: float
    link: int
    detail: str


def _switch(time_s: str, state: str, program: str) -> Switch:
    return Switch(float(time_s), intern(state), intern(program))


def read_states(path: Path) -> dict[str, list[Switch]]:
    """Each light's switches, from the output of `SaveTLSSwitchStates`."""
    switches = defaultdict(list)
    switch = lru_cache(_SHARED_SWITCHES)(_switch)
    with path.open(encoding="utf-8", errors="replace") as file:
        for line in file:
            for time_s, light, program, state in _SWITCH.findall(line):
                switches[light].append(switch(time_s, state, program))
    return dict(switches)
