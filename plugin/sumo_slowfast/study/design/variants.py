"""The scenario of an entry that brings its own network or plan, checked against each other.

The signal programs in a network or in additional files: whether they fit, and edited copies.
"""

import os
import xml.etree.ElementTree as ET
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from sumo_slowfast.audit.xmlfiles import Attributes, read_elements
from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.collector import Collector
from sumo_slowfast.scenarios.inputs import InputFile, reading
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.study.analysis.caveats import listed


class Program(NamedTuple):
    """What names a `tlLogic`."""

    light: str
    id: str

    @classmethod
    def of(cls, values: Attributes) -> "Program":
        return cls(values.get("id", ""), values.get("programID", "<unknown>"))


@dataclass
class Signals:
    """What some files say about lights."""

    is_network: bool = False
    programs: dict[Program, set[int]] = field(default_factory=dict)
    """The lengths of its states. One with none only changes an offset or a parameter."""
    links: dict[str, int] = field(default_factory=lambda: defaultdict(int))
    """By light, how many signals the network's connections need."""
    timetabled: set[str] = field(default_factory=set)
    """The lights that a timetable (WAUT) switches."""
    timetable_programs: set[str] = field(default_factory=set)

    def misfit(self, plan: "Signals", ignored: Collection[str] = ()) -> str | None:
        """Why a plan cannot be meant for this network, if it cannot."""
        usual: dict[str, set[int]] = defaultdict(set)
        for program, lengths in self.programs.items():
            usual[program.light] |= lengths
        for (light, name), lengths in plan.programs.items():
            if light in ignored:
                continue
            if light not in usual:
                return f"there is no light {light!r}, only {listed(usual) or 'none'}"
            # SUMO runs a state that is too long, although its letters then mean other links.
            if wrong := lengths - usual[light] - {self.links[light]}:
                return (
                    f"program {name!r} has states of {min(wrong)} signals, "
                    f"but light {light} has {max(usual[light], default=self.links[light])}"
                )
        return None


def read_signals(paths: Iterable[Path]) -> Signals:
    """Read the files, with those that they include."""
    found, lengths = Signals(), set[int]()

    def visit(tag: str, values: Attributes) -> None:
        nonlocal lengths
        if tag == "net":
            found.is_network = True
        elif tag == "tlLogic":
            lengths = found.programs.setdefault(Program.of(values), set())
        elif tag == "phase":
            lengths.add(len(values.get("state", "")))
        elif tag == "wautJunction":
            found.timetabled.add(values.get("junctionID", ""))
        elif tag in ("WAUT", "wautSwitch"):
            found.timetable_programs.add(values.get("startProg") or values.get("to", ""))
        elif tag == "connection" and (light := values.get("tl")):
            indices = [values.get(key, "") for key in ("linkIndex", "linkIndex2")]
            needed = [int(index) + 1 for index in indices if index.isdecimal()]
            found.links[light] = max([found.links[light], *needed])

    for path in paths:
        try:
            read_elements(path, visit)
        except InputError as error:
            raise InputError(str(error).removeprefix("the audit ")) from None
    return found


def without_programs(file: InputFile, lights: Collection[str]) -> InputFile:
    """The file with no program and no timetable for these lights."""

    def drop(root: ET.Element) -> None:
        for tag, key in (("tlLogic", "id"), ("wautJunction", "junctionID")):
            for parent in root.findall(f".//{tag}/.."):
                parent[:] = [it for it in parent if it.tag != tag or it.get(key) not in lights]

    return _edited(file, drop)


def with_program_ids(file: InputFile, ids: dict[Program, str]) -> InputFile:
    """The file with other ids for these programs."""

    def rename(root: ET.Element) -> None:
        for logic in root.iter("tlLogic"):
            if new := ids.get(Program.of(logic.attrib)):
                logic.set("programID", new)

    return _edited(file, rename)


def _edited(file: InputFile, edit: Callable[[ET.Element], None]) -> InputFile:
    with reading(file.original_name):
        root = ET.fromstring(b"".join(file.chunks()))
    edit(root)
    content = ET.tostring(root, encoding="utf-8", xml_declaration=True)
    return InputFile.holding(file.original_name.removesuffix(".gz"), content)


_OFF = "off"


def variant_of(scenario: Scenario, net: str | None, plan: str | None) -> Scenario:
    """The scenario on the network `net`, with the programs of `plan` loaded last."""
    if net is None and plan is None:
        return scenario
    changed = scenario if net is None else _on_network(scenario, _path("net", net))
    network = read_signals([changed.net_file])
    if not network.is_network:
        raise InputError(f"{str(changed.net_file)!r} is no SUMO network; give a .net.xml file")
    existing = read_signals(scenario.additional_files)
    if plan is not None and _path("plan", plan).samefile(changed.net_file):
        changed = _without_programs(changed, {light for light, _ in existing.programs})
        return changed.keeping_to(_by_light(network.programs))
    planned = Signals() if plan is None else _read_plan(plan, network, existing)
    replaced = {light for (light, _), lengths in planned.programs.items() if lengths}
    if net is not None and network.misfit(existing):
        misfit = network.misfit(existing, ignored=replaced)
        if misfit and not read_signals([scenario.net_file]).misfit(existing):
            raise InputError(
                f"the existing plan does not fit the network {net!r}: {misfit}; add :plan=FILE "
                f"with one that does, or :plan={net} for the network's own"
            )
        changed = _without_programs(changed, replaced)  # SUMO refuses even one that never runs.
    if plan is None:
        return changed
    return _with_plan(changed, plan, planned, network, existing)


def _path(key: str, text: str) -> Path:
    path = Path(os.path.expanduser(text)).absolute()  # noqa: PTH111 (Path's raises on ~nobody)
    if not os.path.isfile(path):  # noqa: PTH113 (Path's raises on overlong names)
        raise InputError(f"{key}={text}: there is no such file")
    return path


def _read_plan(plan: str, network: Signals, existing: Signals) -> Signals:
    planned = read_signals([_path("plan", plan)])
    if planned.is_network:
        raise InputError(f"the plan {plan!r} is another network; give it as net={plan}")
    if not (planned.programs or planned.timetabled):
        raise InputError(f"the plan {plan!r} holds no signal program (tlLogic)")
    if misfit := network.misfit(planned):
        raise InputError(f"the plan {plan!r} does not fit the network: {misfit}")
    known = _by_light([*network.programs, *existing.programs])
    for (light, name), lengths in planned.programs.items():
        if not lengths and name not in {_OFF, *known[light]}:
            raise InputError(
                f"program {name!r} of light {light} in the plan {plan!r} has no phases; only "
                f"{listed(map(repr, sorted(known[light])))} can be changed without them"
            )
    return planned


def _on_network(scenario: Scenario, path: Path) -> Scenario:
    collector = Collector()
    reference = collector.input(path)
    kept = [file for file in scenario.files if file.reference != scenario.options["net-file"]]
    files = (*kept, *collector.files.values())
    return replace(scenario.setting({"net-file": reference}), net_file=path, files=files)


def _without_programs(scenario: Scenario, lights: Collection[str]) -> Scenario:
    references = scenario.options.get("additional-files", "").split(",")
    files = {file.reference: file for file in scenario.files}
    for reference, path in zip(references, scenario.additional_files, strict=False):
        found = read_signals([path])
        if not {*found.timetabled, *_by_light(found.programs)}.isdisjoint(lights):
            files[reference] = without_programs(files[reference], lights)
    if names := [files[reference].reference for reference in references if reference]:
        scenario = scenario.setting({"additional-files": ",".join(names)})
    return replace(scenario, files=tuple(files.values()))


def _with_plan(
    scenario: Scenario, plan: str, planned: Signals, network: Signals, existing: Signals
) -> Scenario:
    path, collector = _path("plan", plan), Collector()
    collector.input(path)
    *included, file = collector.files.values()
    # An edited copy of the existing plan has its id, and SUMO refuses two programs of one name.
    taken = {*network.programs, *existing.programs}
    ids = {
        program: f"{program.id}-{file.sha256[:6]}"
        for program, lengths in planned.programs.items()
        if lengths and program in taken and not planned.timetabled
    }
    if ids:
        file = with_program_ids(file, ids)
    # A new offset for a program of the scenario's timetable leaves that timetable in force.
    programs = _by_light(
        Program(each.light, ids.get(each, each.id))
        for each, lengths in planned.programs.items()
        if lengths or each.id == _OFF or each.light not in existing.timetabled
    )
    for light in planned.timetabled:
        programs[light] = programs.get(light, set()) | planned.timetable_programs
    scenario = scenario.keeping_to(programs)
    names = ",".join(filter(None, [scenario.options.get("additional-files"), file.reference]))
    return replace(
        scenario.setting({"additional-files": names}),
        additional_files=(*scenario.additional_files, path),
        files=(*scenario.files, *included, file),
    )


def _by_light(programs: Iterable[Program]) -> dict[str, set[str]]:
    ids = defaultdict(set)
    for light, name in programs:
        ids[light].add(name)
    return dict(ids)
