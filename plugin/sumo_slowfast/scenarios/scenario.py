"""Load a scenario: SUMO's options and the input files, independent of the user's folder."""

import hashlib
import json
import math
import os
import re
import shlex
import subprocess
import xml.etree.ElementTree as ET
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.xml import Element, document, element, reading, rewritten
from sumo_slowfast.scenarios import drawing, inputs
from sumo_slowfast.scenarios.collector import Collector
from sumo_slowfast.scenarios.inputs import InputFile, bundled_folder, bundled_names, write_chunks
from sumo_slowfast.scenarios.options import (
    SCORING_OPTIONS,
    is_output,
    is_true,
    override,
    read_options,
)

SCALE_LIMITS = (0.01, 100.0)
CONFIG_NAME = "run.sumocfg"
_STATE_NAME = "start-state.xml"
_NET_ENDINGS = (".net.xml", ".net.xml.gz")
_DEMAND_OPTIONS = ("route-files", "additional-files", "load-state")
_TRAFFIC = rb"<(vType|(vehicle|trip|flow|person)\s|route|personFlow|include|rerouter)"
_DRAWS_ON_THE_WAY = rb"=\s*.random|<person(Flow)?\s|<rerouter"
_GUI_FILES = ("gui-settings-file", "edgedata-files", "alternative-net-file", "selection-file")
_MAP_NAME = re.compile(r"(.*?)\.(osm(\.xml)?(\.gz)?|(osm\.)?pbf)", re.IGNORECASE)
_MAP_OPTIONS = (
    "--geometry.remove --ramps.guess --junctions.join --tls.guess-signals --tls.discard-simple "
    "--tls.join --output.street-names"
)

StrPath = str | os.PathLike[str]


class Request(NamedTuple):
    """The arguments with which the user named a scenario."""

    net: str
    routes: tuple[str, ...]
    sumo_args: tuple[str, ...]


@dataclass(frozen=True)
class Scenario:
    """What a run needs. The fields that are paths name the user's own files: never write there."""

    name: str
    request: Request
    config: Path | None
    net_file: Path
    route_files: tuple[Path, ...]
    additional_files: tuple[Path, ...]
    options: Mapping[str, str]
    """SUMO's options for a run, with paths as seen from the run's folder."""
    files: tuple[InputFile, ...]
    overridden: Mapping[str, str]
    """The user's options that would have spoilt a score, with the values they had."""
    programs: Mapping[str, Collection[str]] = field(default_factory=dict)
    """By light, the programs that a plan has added. Such a light must run no other."""
    emission_folder: str = ""
    """The `phemlight-path` that the user gave."""

    @property
    def digest(self) -> str:
        """A hash of the options and the files' contents, which ignores where the files are."""
        content = [self.options, sorted(file.sha256 for file in self.files)]
        return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()

    def loaded_files(self, run_folder: Path) -> list[Path]:
        """The copies of the network and then of the additional files that a run loads."""
        listed = (self.options.get(it, "") for it in ("net-file", "additional-files"))
        return [run_folder / name for names in listed for name in names.split(",") if name]

    def adding(
        self, name: str, content: str | bytes, option: str = "additional-files"
    ) -> "Scenario":
        """This scenario with one more file, loaded last."""
        file = InputFile.holding(name, content.encode() if isinstance(content, str) else content)
        listed = ",".join(filter(None, [self.options.get(option), file.reference]))
        return replace(self.setting({option: listed}), files=(*self.files, file))

    def adding_programs(self, name: str, text: str) -> "Scenario":
        """This scenario with an additional file whose programs run from the start to the end."""
        logics = ET.fromstring(text).iter("tlLogic")
        programs = {logic.attrib["id"]: {logic.attrib["programID"]} for logic in logics}
        return self.keeping_to(programs).adding(name, text)

    def keeping_to(self, programs: Mapping[str, Collection[str]]) -> "Scenario":
        """This scenario, ready for a file with these programs, by light.

        Neither a saved state nor the timetables that it has now switch these lights back.
        """
        files = tuple(inputs.without_timetables(file, programs) for file in self.files)
        return replace(self, files=files, programs={**self.programs, **programs})

    def setting(self, options: Mapping[str, str]) -> "Scenario":
        """This scenario with these SUMO options, under their proper names."""
        return replace(self, options={**self.options, **options})

    def drawn(self, seed: int, scale: float) -> "Scenario":
        """This scenario with a seed, and its demand multiplied by `scale`, timetables apart."""
        own_scale = float(self.options.get("scale", 1))
        drawn = self.setting({"seed": str(seed), "scale": repr(own_scale * scale)})
        if scale != 1 and drawing.any_mentions(self._demand_files, rb"\sline\s*="):
            drawn = drawn._edited(drawing.unscaled_lines(self._demand_files, scale))
        files = drawn._demand_files
        if drawing.any_mentions(files, rb"<routeDistribution") and (
            drawing.any_mentions(files, _DRAWS_ON_THE_WAY) or "random" in self.options.values()
        ):
            single = drawing.SingleVehicles(files, drawn.options)
            without_flows = drawn._edited(single)
            if single.vehicles:
                return without_flows.adding("flows.rou.xml", single.text(), "route-files")
        return drawn

    @property
    def _demand_files(self) -> list[InputFile]:
        """The files that can hold traffic, each after those that it includes."""
        others = [self.options.get(option) for option in ("net-file", "load-state")]
        rest = (file for file in self.files if file.reference not in others)
        return [it for it in rest if drawing.any_mentions([it], _TRAFFIC)]

    def _edited(self, edit: drawing.Edit) -> "Scenario":
        """This scenario with edited copies of its demand files, which each run has for itself."""
        new: dict[str, InputFile] = {}

        def including(batch: Element) -> None:
            edit(batch)
            for each in batch.iter("include"):
                if included := new.get(each.get("href", "")):
                    each.set("href", included.reference)

        for file in self._demand_files:
            text = file.edited(including)
            new[file.reference] = replace(file, source=None, content=text, folder="")
        options = {
            option: ",".join(new[it].reference if it in new else it for it in names.split(","))
            for option, names in self.options.items()
        }
        files = tuple(new.get(file.reference, file) for file in self.files)
        return replace(self, options=options, files=files)

    def share_files(self, root: Path) -> None:
        """Copy the files that all runs under `root` share, unless they are there already."""
        for file in self.files:
            if file.folder:
                file.share(root)

    def write_config(self, folder: Path) -> Path:
        """Make `folder`, two levels below the root of the shared files, one that SUMO can run."""
        folder.mkdir(parents=True, exist_ok=True)
        for file in self.files:
            if not file.folder:
                write_chunks(folder / file.name, file.chunks())
        options = dict(self.options)
        if self.programs and (state := options.get("load-state")):
            # These lights then stay as they were loaded, on their last program.
            with reading(inputs.with_original_names(state)):
                kept = rewritten(folder / state, inputs.dropping(self.programs, "tlLogic"))
                write_chunks(folder / _STATE_NAME, kept)
            options["load-state"] = _STATE_NAME
        lines = (element(name, value=value) for name, value in options.items())
        (folder / CONFIG_NAME).write_bytes(document("configuration", *lines).encode())
        return folder / CONFIG_NAME


def load_scenario(
    net: StrPath,
    routes: Sequence[StrPath] = (),
    sumo_args: Sequence[str] = (),
    *,
    needs_demand: bool = True,
) -> Scenario:
    """Read a bundled scenario, a `.sumocfg`, a folder with one, or a network and its routes."""
    name, path = _find(net)
    config = None if _is_network(path) else path
    given = read_options(config, sumo_args)
    for flag, option, is_given in (
        ("--net", "net-file", not config),
        ("--routes", "route-files", routes),
    ):
        if is_given and option in read_options(None, sumo_args):
            raise InputError(f"{flag} and SUMO's --{option} both name the files; leave one out")
    if config is None:
        given.setdefault("net-file", [path])
    if routes:
        given["route-files"] = [Path(route).absolute() for route in routes]
    paths = {option: value for option, value in given.items() if isinstance(value, list)}
    values = {option: value for option, value in given.items() if isinstance(value, str)}
    _check(path, paths, values)
    if needs_demand and not any(paths.get(option) for option in _DEMAND_OPTIONS):
        raise InputError(f"{str(path)!r} has no demand; give route files with --routes")

    options, overridden = override(values)
    collector = Collector()
    for option, value in values.items():
        if is_output(option) and option in options.keys() - SCORING_OPTIONS.keys():
            renamed = [collector.output(part, path.parent) for part in value.split(",")]
            options[option] = ",".join(renamed)
    for option, files in paths.items():
        # A view that was saved on another machine is no reason to refuse the scenario.
        needed = [file for file in files if option not in _GUI_FILES or file.is_file()]
        if needed:
            options[option] = ",".join(collector.input(file) for file in needed)
    tables = Path(values.get("phemlight-path", path.parent / "PHEMlight"))
    if "phemlight-path" in values or tables.is_dir():
        options["phemlight-path"] = collector.emission_tables(tables)
    return Scenario(
        name=name,
        request=Request(os.fspath(net), tuple(map(str, routes)), tuple(sumo_args)),
        config=config,
        net_file=paths["net-file"][0],
        route_files=tuple(paths.get("route-files", ())),
        additional_files=tuple(paths.get("additional-files", ())),
        options=options,
        files=tuple(collector.files.values()),
        overridden=overridden | collector.overridden,
        emission_folder=values.get("phemlight-path", ""),
    )


def periods_in(net: StrPath) -> list[StrPath]:
    """Each `.sumocfg` of a folder that holds several, or else `net` itself."""
    configs = [] if net in ("", *bundled_names()) else _configs(Path(net).expanduser())
    return [str(Path(net, it.name)) for it in configs] if len(configs) > 1 else [net]


def _configs(folder: Path) -> list[Path]:
    files = folder.glob("*.sumocfg") if os.path.isdir(folder) else ()  # noqa: PTH112
    return sorted(file for file in files if not file.name.startswith("."))


def _find(net: StrPath) -> tuple[str, Path]:
    """The scenario's name, and its configuration or network file."""
    is_bundled = isinstance(net, str) and net in bundled_names()
    path = bundled_folder(str(net)) if is_bundled else Path(net).expanduser().absolute()
    if os.path.isdir(path) and net != "":  # noqa: PTH112 (Path.is_dir raises on overlong names)
        if len(configs := _configs(path)) != 1:
            found = ", ".join(config.name for config in configs) or "none"
            raise InputError(f"{str(path)!r} must hold one .sumocfg, or name one; found: {found}")
        return path.resolve().name, configs[0]
    if not os.path.isfile(path):  # noqa: PTH113
        raise InputError(
            f"unknown network {os.fspath(net)!r}; choose from {', '.join(bundled_names())}, "
            "or give a .sumocfg, a folder that holds one, or a .net.xml with --routes"
        )
    _refuse_map_data(os.fspath(net))
    if path.suffix.lower() in (".csv", ".xls", ".xlsx"):
        raise InputError(f"{path.name!r} is a table; make a scenario of it with the command build")
    name = path.name.removesuffix(".gz").removesuffix(".xml").removesuffix(".net")
    return name.removesuffix(".sumocfg").strip(".") or "scenario", path


def _is_network(path: Path) -> bool:
    if path.suffix.lower() == ".sumocfg":
        return False
    with path.open("rb") as file:
        return path.name.lower().endswith(_NET_ENDINGS) or b"<net " in file.read(20_000)


def _check(path: Path, paths: Mapping[str, list[Path]], values: Mapping[str, str]) -> None:
    if not paths.get("net-file"):
        raise InputError(f"{str(path)!r} names no network (net-file)")
    if is_true(values.get("mesosim", "")):
        raise InputError(
            "mesosim is not supported, as its lanes cannot be sensed; add: -- --mesosim false"
        )
    if not 0 < float(values.get("scale", 1)) < math.inf:
        raise InputError(f"SUMO's option scale must be above 0, not {values['scale']}")


def _refuse_map_data(file: str) -> None:
    """Raise InputError, with the command to run, if the file has the name of map data."""
    path = Path(file)
    if not (match := _MAP_NAME.fullmatch(path.name)):
        return
    if path.suffix.lower() == ".pbf":
        raise InputError(
            f"{path.name!r} is OpenStreetMap data in a form that SUMO cannot read; "
            "save it as .osm, and give that"
        )
    words = ["netconvert", "--osm-files", file, "-o", f"{match[1]}.net.xml", *_MAP_OPTIONS.split()]
    command = subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)
    raise InputError(
        f"{path.name!r} is OpenStreetMap data, not a SUMO network; make one with: {command}"
    )
