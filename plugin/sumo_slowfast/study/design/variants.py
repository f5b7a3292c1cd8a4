"""Build the scenario of an entry that has its own network or plan, and check that they fit."""

import os
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.xml import Element, read_elements
from sumo_slowfast.scenarios.collector import Collector
from sumo_slowfast.scenarios.inputs import InputFile, dropping
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.study.analysis.caveats import listed

_OFF = "off"
_SIGNAL_TAGS = ("net", "tlLogic", "phase", "connection", "WAUT", "wautSwitch", "wautJunction")


class Program(NamedTuple):
    """The light and the `programID` of a `tlLogic`."""

    light: str
    id: str

    @classmethod
    def of(cls, logic: Element) -> "Program":
        return cls(logic.get("id", ""), logic.get("programID", "<unknown>"))


@dataclass
class Signals:
    """The signal programs, links and timetables in a network or in additional files."""

    is_network: bool = False
    programs: dict[Program, set[int]] = field(default_factory=dict)
    """The lengths of each program's states. One with none only changes an offset or a parameter."""
    links: dict[str, int] = field(default_factory=lambda: defaultdict(int))
    """By light, how many signals the network's connections need."""
    timetabled: set[str] = field(default_factory=set)
    """The lights that a timetable (WAUT) switches."""
    timetable_programs: set[str] = field(default_factory=set)

    def misfit(self, plan: "Signals", ignored: Collection[str] = ()) -> str | None:
        """Say why a plan does not fit this network, or return None if it does."""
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
    """Read the signals in these files and in those that they include."""
    found, lengths = Signals(), set[int]()
    for each in (it for path in paths for it in read_elements(path, *_SIGNAL_TAGS)):
        if each.tag == "net":
            found.is_network = True
        elif each.tag == "tlLogic":
            lengths = found.programs.setdefault(Program.of(each), set())
        elif each.tag == "phase":
            lengths.add(len(each.get("state", "")))
        elif each.tag == "wautJunction":
            found.timetabled.add(each.get("junctionID", ""))
        elif each.tag in ("WAUT", "wautSwitch"):
            found.timetable_programs.add(each.get("startProg") or each.get("to", ""))
        elif light := each.get("tl"):
            indices = [each.get(key, "") for key in ("linkIndex", "linkIndex2")]
            needed = [int(index) + 1 for index in indices if index.isdecimal()]
            found.links[light] = max([found.links[light], *needed])
    return found


def variant_of(scenario: Scenario, net: str | None, plan: str | None) -> Scenario:
    """Return the scenario on the network `net`, with the programs of `plan` loaded last."""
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
    return changed if plan is None else _with_plan(changed, plan, planned, network, existing)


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
    """Remove these lights' programs and timetables from the scenario's additional files."""
    drop = dropping(lights, "tlLogic", "wautJunction")
    references = scenario.options.get("additional-files", "").split(",")
    files = {file.reference: file for file in scenario.files}
    for reference, path in zip(references, scenario.additional_files, strict=False):
        found = read_signals([path])
        if not {*found.timetabled, *_by_light(found.programs)}.isdisjoint(lights):
            files[reference] = _edited(files[reference], drop)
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

    def rename(root: Element) -> None:
        for logic in root.iter("tlLogic"):
            if new := ids.get(Program.of(logic)):
                logic.set("programID", new)

    file = _edited(file, rename) if ids else file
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


def _edited(file: InputFile, edit: Callable[[Element], None]) -> InputFile:
    return InputFile.holding(file.original_name.removesuffix(".gz"), file.edited(edit))


def _by_light(programs: Iterable[Program]) -> dict[str, set[str]]:
    ids = defaultdict(set)
    for light, name in programs:
        ids[light].add(name)
    return dict(ids)
