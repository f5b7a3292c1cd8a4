"""What happened in a run: the states that were shown, who waited, and which rules were broken."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from pathlib import Path
from sys import intern
from typing import NamedTuple

from sumo_slowfast.audit.practice import GREEN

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
_SWITCH = re.compile(
    r'<tlsState time="(.*?)" id="(.*?)" programID="(.*?)" .*?state="(.*?)"( name="\d+\+\d+")?'
)


class Switch(NamedTuple):
    """A state, from the moment it appears."""

    time_s: float
    state: str
    program: str = ""
    by_rings: bool = False
    """Whether SUMO's NEMA controller shows it, which names the phase of each ring."""


class Wait(NamedTuple):
    """A period throughout which somebody stood at a link's stop line or kerb."""

    link: int
    from_s: float
    to_s: float


class Violation(NamedTuple):
    """A broken rule, of one of the `KINDS`."""

    kind: str
    time_s: float
    link: int
    detail: str


class History:
    """A light's states over time."""

    def __init__(self, switches: Sequence[Switch], end_s: float) -> None:
        self.switches = [next(run) for _, run in groupby(switches, lambda it: it[1:])]
        self._times_s = [*(switch.time_s for switch in self.switches), end_s]

    def spans(self, from_s: float, to_s: float) -> Iterator[tuple[Switch, float, float]]:
        """The states shown in a period, each with the part of the period that it covers."""
        for index in range(max(0, bisect_right(self._times_s, from_s) - 1), len(self.switches)):
            begin_s, end_s = self._times_s[index : index + 2]
            if begin_s >= to_s:
                return
            if end_s > from_s:
                yield self.switches[index], max(begin_s, from_s), min(end_s, to_s)

    def parts(self, period: Wait, *, green: bool) -> list[Wait]:
        """The unbroken parts of a period in which its link had green, or had none."""
        parts: list[Wait] = []
        for switch, from_s, to_s in self.spans(period.from_s, period.to_s):
            if (switch.state[period.link] in GREEN) == green:
                goes_on = parts and parts[-1].to_s == from_s
                parts.append(Wait(period.link, parts.pop().from_s if goes_on else from_s, to_s))
        return parts


def read_states(path: Path) -> dict[str, list[Switch]]:
    """Each light's switches, from the output of `SaveTLSSwitchStates`."""
    switches = defaultdict(list)
    switch = lru_cache(_SHARED_SWITCHES)(Switch)
    with path.open(encoding="utf-8", errors="replace") as file:
        for line in file:
            for time_s, light, program, state, rings in _SWITCH.findall(line):
                shown = intern(state), intern(program), bool(rings)
                switches[light].append(switch(float(time_s), *shown))
    return dict(switches)
