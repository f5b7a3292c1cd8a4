"""The Synchro file behind a scenario that `build` made, and that file with a new timing."""

import json
import re
import xml.etree.ElementTree as ET
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.xml import Element, document, read_elements
from sumo_slowfast.scenarios.corridor import nema
from sumo_slowfast.scenarios.corridor.reading import read_corridor
from sumo_slowfast.scenarios.corridor.record import Record
from sumo_slowfast.scenarios.corridor.timing import Recall, Timing
from sumo_slowfast.scenarios.corridor.utdf import Place, Utdf, read_utdf
from sumo_slowfast.scenarios.junction.layout import Movement
from sumo_slowfast.scenarios.scenario import Scenario

_MARK = " timing "  # of the comment in which a plan keeps its settings


class Synchro:
    """A scenario's corridor, with the volumes of its period. Timings are given by light."""

    def __init__(self, scenario: Scenario, record: Record, path: Path) -> None:
        self._file = read_utdf(path)
        sites = [site.id for site in record.sites]
        self.corridor, self._file_volumes, _ = read_corridor(self._file, sites)
        self.volumes = {
            site.id: {
                Movement(it.name[:2], it.name[2:]): it.counted_vph or 0 for it in site.movements
            }
            for site in record.sites
            if any(it.counted_vph for it in site.movements)
        }
        loaded = (it for file in scenario.additional_files for it in read_elements(file, "tlLogic"))
        built, _ = nema.programs(self.corridor, self.volumes, "")
        running = dict(map(_settings, loaded))
        for light, settings in map(_settings, built):
            if running.get(light) != settings:
                raise InputError(
                    f"light {light} does not run the timing of {path.name}, so it cannot be "
                    "retimed; make your changes in the UTDF file, and build it again"
                )

    def programs(self, timings: Mapping[str, Timing], program_id: str) -> str:
        """The text of an additional file that runs these timings, and that `timings_in` reads."""
        logics, _ = nema.programs(replace(self.corridor, timings=timings), self.volumes, program_id)
        settings = {
            light: [
                it.cycle_s,
                it.offset_s,
                [[phase.min_green_s, phase.max_green_s] for phase in it.phases.values()],
            ]
            for light, it in timings.items()
        }
        return f"{document('additional', *logics)}<!--{_MARK}{json.dumps(settings)} -->\n"

    def timings_in(self, programs: str) -> dict[str, Timing]:
        found, timings = re.search(f"<!--{_MARK}(.*) -->", programs), {}
        for light, (cycle_s, offset_s, greens_s) in json.loads(found[1] if found else "{}").items():
            old = self.corridor.timings[light]
            phases = {
                it.number: replace(it, min_green_s=least_s, max_green_s=most_s)
                for it, (least_s, most_s) in zip(old.phases.values(), greens_s, strict=True)
            }
            timings[light] = replace(old, cycle_s=cycle_s, offset_s=offset_s, phases=phases)
        return timings

    def utdf(self, timings: Mapping[str, Timing]) -> str:
        """The whole file, with these timings and with the period's volumes."""
        cells = {place: it for light in timings for place, it in _cells(light, timings[light])}
        for site, flows_vph in self.volumes.items():
            for movement, flow_vph in flows_vph.items():
                if round(self._file_volumes.get(site, {}).get(movement, 0), 1) != flow_vph:
                    cells[Place("Lanes", site, "Volume", str(movement))] = flow_vph
                    cells[Place("Lanes", site, "Growth", str(movement))] = 100
        file = Utdf(self._file.written({}))
        for light in (it for it in timings if not file.find(Place("Timeplans", it, "Offset"))):
            row, _ = file.find(Place("Timeplans", light, "Cycle Length")) or (0, 0)
            file.rows.insert(row + 1, ["Offset", light])  # An offset of 0 may have had no row.
            file = Utdf(file.written({}))
        return file.written({place: f"{round(it, 2):g}" for place, it in cells.items()})


def _cells(light: str, timing: Timing) -> Iterator[tuple[Place, float]]:
    yield Place("Timeplans", light, "Cycle Length"), timing.cycle_s
    yield Place("Timeplans", light, "Offset"), timing.offset_s
    for number, phase in timing.phases.items():
        start_s = timing.starts_s[number]
        yield_s = start_s + phase.max_green_s
        walks = number in timing.reference_phases or phase.recall >= Recall.PEDESTRIAN
        flashing_s = yield_s - walks * phase.dont_walk_s
        moments_s = {"Start": start_s, "Yield": yield_s, "Yield170": flashing_s}
        moments_s |= {f"Local{name}": it - timing.offset_s for name, it in moments_s.items()}
        moments_s["End"] = start_s + phase.split_s
        values = {name: round(it, 2) % timing.cycle_s for name, it in moments_s.items()}
        values |= {"MinGreen": phase.min_green_s, "MaxGreen": phase.max_green_s}
        yield from ((Place("Phases", light, k, f"D{number}"), it) for k, it in values.items())


def _settings(logic: "ET.Element | Element") -> tuple[str, object]:
    """A program's light, and its offset, phases and sequence."""
    timed = (it for it in logic if it.tag == "phase" or it.get("key", "").startswith("ring"))
    return logic.attrib["id"], [logic.get("offset"), *(dict(it.attrib) for it in timed)]
