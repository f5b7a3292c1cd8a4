"""Gather the files that a scenario reads, and point its outputs into the run's folder."""

import hashlib
import itertools
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.xml import (
    Element,
    declared_encoding,
    read_chunks,
    reading,
    require_few_includes,
    require_shallow,
    rewritten,
)
from sumo_slowfast.scenarios import inputs
from sumo_slowfast.scenarios.inputs import SHARED_FROM_RUN, InputFile, plain_name
from sumo_slowfast.scenarios.options import locate

OWN_OUTPUT_PREFIX = "own-"
"""Starts the name of every output that the scenario itself asks for."""

_NOT_FILES = ("", "NUL", "nul", "/dev/null", "stdout", "STDOUT", "stderr", "STDERR", "-")
_READ_ATTRIBUTES = ("href", "edgesFile", "imgFile", "osgFile")
_TAGS_THAT_READ_FILE = ("variableSpeedSign", "rerouter", "calibrator", "decal")
_OUTPUT_PARAMETERS = ("file", "device.ssm.file", "device.toc.file")
_THINNING_PARAMETERS = (
    "has.tripinfo.device",
    "has.emissions.device",
    "device.tripinfo.probability",
    "device.emissions.probability",
)
_EMISSION_TABLES = ("*.PHEMLight.veh", "*.det", "*.vma", "*.tno")
_COMMON_ENCODINGS = re.compile(r"utf-?(8|16)|(us-)?ascii|iso-8859-\d+|windows-125\d")
# Patterns that start with a literal are searched many times faster than one with alternatives.
_SIGNS_OF_REWRITING = [
    re.compile(pattern)
    for pattern in (
        rb"file\s*=",
        rb"File\s*=",
        rb"key\s*=\s*.(device\.\w+\.)?file\b",
        rb"dest\s*=",
        rb"output\s*=",
        inputs.TIMETABLE.pattern,  # so that `without_timetables` can change it for one run
        rb"href\s*=",
        rb"key\s*=\s*.(has|device)\.(tripinfo|emissions)\.",
    )
]


class Collector:
    """Gathers the files that a scenario reads, and renames those that it writes."""

    def __init__(self) -> None:
        self.files: dict[Path, InputFile] = {}
        self.overridden: dict[str, str] = {}
        self._outputs: dict[Path, str] = {}
        self._open: list[Path] = []

    def input(self, path: Path) -> str:
        """Take in a file and all that it refers to; return its path from a run's folder."""
        if path not in self.files:
            if path.resolve() in self._open:
                raise InputError(f"{str(path)!r} includes itself")
            self._open.append(path.resolve())
            require_few_includes(self._open)
            self.files[path] = self._read(path)
            self._open.pop()
        return self.files[path].reference

    def emission_tables(self, folder: Path) -> str:
        """Take in PHEMlight's files; return their folder's path from a run's folder."""
        paths = [it for name in _EMISSION_TABLES for it in folder.glob(name)]
        for path in tuple(paths):
            stem = path.name.removesuffix(".PHEMLight.veh")
            paths += [folder / f"{stem}.csv", folder / f"{stem}_FC.csv"]
        with reading(folder):
            found = {it: InputFile.holding(it.name, it.read_bytes()) for it in paths if it.exists()}
        names = repr(sorted(file.name for file in found.values()))
        shared = f"{SHARED_FROM_RUN}{hashlib.sha256(names.encode()).hexdigest()[:12]}-PHEMlight/"
        self.files |= {k: replace(it, folder=shared, keeps_name=True) for k, it in found.items()}
        return shared

    def output(self, text: str, folder: Path) -> str:
        """The name in a run's folder for an output. Different files keep different names."""
        if text.strip() in _NOT_FILES:
            return text
        path = folder / text.strip().replace("\\", "/")
        if path not in self._outputs:
            name = OWN_OUTPUT_PREFIX + plain_name(path.name)
            if name in self._outputs.values():
                name = f"{OWN_OUTPUT_PREFIX}{len(self._outputs)}-{plain_name(path.name)}"
            self._outputs[path] = name
        return self._outputs[path]

    def _read(self, path: Path) -> InputFile:
        with reading(path):
            if _may_need_rewriting(read_chunks(path)):
                return self._rewrite(path)
            require_shallow(path)
            if inputs.is_bundled(path) and b"\r\n" in (text := path.read_bytes()) and _is_xml(text):
                # Git may have changed the line ends, and a shipped plan knows its files by hash.
                as_shipped = InputFile.holding(path.name, text.replace(b"\r\n", b"\n"))
                return replace(as_shipped, folder=SHARED_FROM_RUN)
            return InputFile(path.name, inputs.file_sha256(path), path, folder=SHARED_FROM_RUN)

    def _rewrite(self, path: Path) -> InputFile:
        is_shareable = True

        def edit(batch: Element) -> None:
            nonlocal is_shareable
            for element in batch.iter():
                named = self._redirect(element, path.parent) if element.attrib else []
                if len(element):
                    named += self._redirect_parameters(element, path.parent)
                if named or element.tag == "wautJunction":
                    is_shareable &= bool(named) and all(map(_is_same_for_all_runs, named))

        content, sha256, is_large = inputs.gathered(rewritten(path, edit))
        folder = inputs.REWRITTEN_FROM_RUN if is_large and is_shareable else ""
        return InputFile(path.name.removesuffix(".gz"), sha256, content=content, folder=folder)

    def _redirect(self, element: Element, folder: Path) -> list[str]:
        """Point the element's paths at the copies and the run's outputs, and return them."""
        paths = {}
        for name, value in element.items():
            if name in _READ_ATTRIBUTES or (name == "file" and element.tag in _TAGS_THAT_READ_FILE):
                path = locate(value, folder)
                # SUMO runs without a picture, and complains itself about any other missing file.
                if path.is_file():
                    paths[name] = self.input(path)
            elif name in ("file", "output") or (name == "dest" and element.tag == "timedEvent"):
                paths[name] = self.output(value, folder)
        element.attrib.update(paths)
        return list(paths.values())

    def _redirect_parameters(self, element: Element, folder: Path) -> list[str]:
        paths = []
        for parameter in element.findall("param"):
            key, value = parameter.get("key", ""), parameter.get("value", "")
            if key in _THINNING_PARAMETERS:
                self.overridden[key] = value
                element.remove(parameter)
            elif key in _OUTPUT_PARAMETERS and (key != "file" or element.tag == "tlLogic"):
                paths.append(self.output(value, folder))
                parameter.set("value", paths[-1])
        return paths


def _is_same_for_all_runs(path: str) -> bool:
    return path.startswith(SHARED_FROM_RUN) or path.strip() in _NOT_FILES


def _is_xml(head: bytes) -> bool:
    return head[:200].lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<")


def _may_need_rewriting(chunks: Iterator[bytes]) -> bool:
    head = next(chunks, b"")
    # The patterns cannot search UTF-16, and not every build of SUMO reads the rarer encodings.
    if b"<\0" in head[:8] or not _COMMON_ENCODINGS.fullmatch(declared_encoding(head)):
        return True
    return _is_xml(head) and inputs.mentions(itertools.chain([head], chunks), _SIGNS_OF_REWRITING)
