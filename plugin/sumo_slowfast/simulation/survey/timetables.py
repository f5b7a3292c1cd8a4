"""Timetables (WAUTs), which TraCI does not show, from the scenario's files."""

import math
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from sumolib.miscutils import parseTime

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.xml import read_elements
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.phases import Uncontrollable


class Timetable(NamedTuple):
    """Which program a light runs at what time."""

    first: str
    switches: tuple[tuple[float, str], ...]
    period_s: float
    """0 if the switches are not repeated."""
    lights: Mapping[str, Light] = {}
    """The light under each program that can be controlled."""

    @property
    def main(self) -> str:
        """The first of the programs that give most links a green."""
        return max(self.lights, key=lambda it: sum(map(bool, self.lights[it].stages_serving)))

    def understood(self, running: str, read: Callable[[str], Light]) -> "Timetable":
        """The timetable with its `lights`, that of the running program first."""
        lights = {}
        for program in dict.fromkeys([running, self.first, *(to for _, to in self.switches)]):
            with suppress(Uncontrollable):
                lights[program] = read(program)
        return self._replace(lights=lights)

    def latest(self, time_s: float) -> tuple[float, str]:
        """The time and the program of the last switch up to a time."""
        times = self.switches
        if (period_s := self.period_s) > 0:
            times = tuple((at + (time_s - at) // period_s * period_s, to) for at, to in times)
        return max((it for it in times if 0 <= it[0] <= time_s), default=(-math.inf, self.first))


def read_timetables(paths: Iterable[Path]) -> dict[str, Timetable]:
    """Each light's timetable, without its `lights`."""
    by_id, by_light = {}, {}
    for path in paths:
        with suppress(InputError):  # The survey says which programs it found in no file.
            for each in read_elements(path, "WAUT", "wautJunction"):
                if each.tag == "WAUT":
                    from_s, period_s = (
                        parseTime(each.get(it, "0")) for it in ("refTime", "period")
                    )
                    lines = each.iter("wautSwitch")
                    switches = [
                        (from_s + parseTime(it.get("time")), it.get("to", "")) for it in lines
                    ]
                    by_id[each.get("id")] = Timetable(
                        each.get("startProg", ""), (*switches,), period_s
                    )
                elif timetable := by_id.get(each.get("wautID")):
                    by_light[each.get("junctionID", "")] = timetable
    return by_light
