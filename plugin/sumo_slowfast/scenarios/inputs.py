"""A scenario's files, made to run away from the user's folder.

SUMO writes detector and other outputs beside the file that defines them, so a run never reads the
user's files in place. Most are copied once into `inputs/`, named by their content. One that
mentions other files is rewritten and put in each run's folder, and its outputs land there.
"""

import gzip
import hashlib
import io
import re
import xml.etree.ElementTree as ET
import zlib
from collections.abc import Collection
from dataclasses import dataclass, replace
from pathlib import Path

from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.options import locate

SHARED_FOLDER = "inputs"
SHARED_FROM_RUN = f"../../{SHARED_FOLDER}/"
OWN_OUTPUT_PREFIX = "own-"
"""Starts the name of every output that the scenario itself asks for."""

_HASH_DIGITS = 12
_STAGED_PREFIX = re.compile(rf"({re.escape(SHARED_FROM_RUN)})?\b[0-9a-f]{{{_HASH_DIGITS}}}-")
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
# Patterns that start with a literal are searched many times faster than one with alternatives.
_SIGNS_OF_REWRITING = [
    re.compile(pattern)
    for pattern in (
        rb"file\s*=",
        rb"File\s*=",
        rb"key\s*=\s*.(device\.\w+\.)?file\b",
        rb"dest\s*=",
        rb"output\s*=",
        rb"<wautJunction",  # so that `without_timetables` can change it for one run
        rb"href\s*=",
        rb"key\s*=\s*.(has|device)\.(tripinfo|emissions)\.",
    )
]


@dataclass(frozen=True)
class InputFile:
    """One file that a run reads: a shared copy of `source`, or else `content` in its folder."""

    original_name: str
    sha256: str
    source: Path | None = None
    content: bytes | None = None

    @classmethod
    def holding(cls, name: str, content: bytes) -> "InputFile":
        return cls(name, hashlib.sha256(content).hexdigest(), content=content)

    @property
    def name(self) -> str:
        return f"{self.sha256[:_HASH_DIGITS]}-{_plain(self.original_name)}"

    @property
    def reference(self) -> str:
        """Its path from a run's folder."""
        return SHARED_FROM_RUN + self.name if self.content is None else self.name


def without_timetables(file: InputFile, lights: Collection[str]) -> InputFile:
    """The file, under the same name, with no WAUT switching the programs of these lights."""
    if file.content is None or b"<wautJunction" not in file.content:
        return file
    root = ET.fromstring(file.content)
    for parent in root.findall(".//wautJunction/.."):
        for assignment in parent.findall("wautJunction"):
            if assignment.get("junctionID") in lights:
                parent.remove(assignment)
    return replace(file, content=ET.tostring(root, encoding="utf-8", xml_declaration=True))


def with_original_names(message: str) -> str:
    """A message of SUMO's with the files called as the user calls them."""
    return _STAGED_PREFIX.sub("", message)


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
            self.files[path] = self._read(path)
            self._open.pop()
        return self.files[path].reference

    def output(self, text: str, folder: Path) -> str:
        """The name in a run's folder for an output. Different files keep different names."""
        if text.strip() in _NOT_FILES:
            return text
        path = folder / text.strip().replace("\\", "/")
        if path not in self._outputs:
            name = OWN_OUTPUT_PREFIX + _plain(path.name)
            if name in self._outputs.values():
                name = f"{OWN_OUTPUT_PREFIX}{len(self._outputs)}-{_plain(path.name)}"
            self._outputs[path] = name
        return self._outputs[path]

    def _read(self, path: Path) -> InputFile:
        try:
            saved = path.read_bytes()
            text = gzip.decompress(saved) if saved.startswith(b"\x1f\x8b") else saved
        except (OSError, EOFError, zlib.error) as error:
            cause = getattr(error, "strerror", None) or error
            raise InputError(f"file {str(path)!r} is not accessible: {cause}") from None
        if _may_need_rewriting(text):
            return InputFile.holding(path.name.removesuffix(".gz"), self._rewrite(text, path))
        return InputFile(path.name, hashlib.sha256(saved).hexdigest(), source=path)

    def _rewrite(self, text: bytes, path: Path) -> bytes:
        try:
            root = ET.parse(io.BytesIO(text)).getroot()
        except (ET.ParseError, ValueError, LookupError) as error:
            raise InputError(f"file {str(path)!r} is not well-formed XML: {error}") from None
        for element in root.iter():
            self._redirect(element, path.parent)
            for parameter in element.findall("param"):
                key, value = parameter.get("key", ""), parameter.get("value", "")
                if key in _THINNING_PARAMETERS:
                    self.overridden[key] = value
                    element.remove(parameter)
                elif key in _OUTPUT_PARAMETERS and (key != "file" or element.tag == "tlLogic"):
                    parameter.set("value", self.output(value, path.parent))
        rewritten: bytes = ET.tostring(root, encoding="utf-8", xml_declaration=True)
        return rewritten

    def _redirect(self, element: ET.Element, folder: Path) -> None:
        for name, value in list(element.items()):
            if name in _READ_ATTRIBUTES or (name == "file" and element.tag in _TAGS_THAT_READ_FILE):
                path = locate(value, folder)
                # SUMO runs without a picture, and complains itself about any other missing file.
                if path.is_file():
                    element.set(name, self.input(path))
            elif name in ("file", "output") or (name, element.tag) == ("dest", "timedEvent"):
                element.set(name, self.output(value, folder))


def _may_need_rewriting(text: bytes) -> bool:
    if b"<\0" in text[:8]:  # UTF-16, which the patterns cannot search
        return True
    is_xml = text[:200].lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<")
    return is_xml and any(sign.search(text) for sign in _SIGNS_OF_REWRITING)


def _plain(name: str) -> str:
    """A file name with nothing that SUMO or a file system gives a meaning to."""
    return re.sub(r"[^A-Za-z0-9._-]", "_", name)[-100:]
