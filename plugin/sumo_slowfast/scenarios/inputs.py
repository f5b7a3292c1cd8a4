"""A scenario's input files: where the bundled ones are, and the copies that runs read.

SUMO writes detector and other outputs beside the file that defines them, so a run never reads the
user's files in place. Most are copied once into `inputs/`, named by their content. One that
mentions other files is rewritten and put in each run's folder, and its outputs land there. A large
one that has no outputs is shared all the same.
"""

import hashlib
import re
import shutil
import zlib
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.xml import Element, read_chunks, reading, rewritten

SHARED_FOLDER = "inputs"
SHARED_FROM_RUN = f"../../{SHARED_FOLDER}/"
REWRITTEN_FROM_RUN = f"{SHARED_FROM_RUN}rewritten/"
"""As deep as a run's folder, so that the paths inside a file hold in either."""
TIMETABLE = re.compile(rb"<wautJunction")

_HASH_DIGITS = 12
_LARGE_BYTES = 1 << 20
_OVERLAP_BYTES = 1000  # of chunks that are searched, so that no match is cut in two
_STAGED_PREFIX = re.compile(
    rf"({re.escape(SHARED_FROM_RUN)}(rewritten/)?)*\b[0-9a-f]{{{_HASH_DIGITS}}}-"
)


@dataclass(frozen=True)
class InputFile:
    """One file that a run reads: a copy of `source`, or else `content`."""

    original_name: str
    sha256: str
    source: Path | None = None
    content: bytes | None = None
    """Zipped, if it is large."""
    folder: str = ""
    """Where it is put, from a run's folder. Empty unless all runs share it."""
    keeps_name: bool = False
    """Whether SUMO finds it by its name, in a folder that is named by the content."""

    @classmethod
    def holding(cls, name: str, content: bytes) -> "InputFile":
        return cls(name, hashlib.sha256(content).hexdigest(), content=content)

    @property
    def name(self) -> str:
        if self.keeps_name:
            return self.original_name
        return f"{self.sha256[:_HASH_DIGITS]}-{plain_name(self.original_name)}"

    @property
    def reference(self) -> str:
        """Its path from a run's folder."""
        return self.folder + self.name

    def chunks(self) -> Iterator[bytes]:
        """Its content, unzipped."""
        return read_chunks(self.source or self.content or b"")

    def share(self, root: Path) -> None:
        """Copy it to where all runs under `root` read it, unless it is there already."""
        copy = root / self.reference.removeprefix("../../")
        if copy.is_file() and file_sha256(copy) == self.sha256:
            return
        copy.parent.mkdir(parents=True, exist_ok=True)
        if self.source is None:
            write_chunks(copy, self.chunks())
        elif file_sha256(Path(shutil.copyfile(self.source, copy))) != self.sha256:
            raise InputError(f"{str(self.source)!r} has changed since it was read; try again")

    def edited(self, edit: Callable[[Element], None]) -> bytes:
        """Its text in UTF-8, after `edit` has changed each batch of the root's children."""
        with reading(self.original_name):
            return b"".join(rewritten(self.source or self.content or b"", edit))


def bundled_folder(name: str) -> Path:
    """The folder of one bundled scenario."""
    return _networks() / name


def bundled_names() -> list[str]:
    """The names that `--net` accepts in place of a path."""
    return sorted({config.parent.name for config in _networks().glob("*/*.sumocfg")})


def is_bundled(path: Path) -> bool:
    """Whether the file belongs to a bundled scenario."""
    return path.resolve().is_relative_to(_networks())


def file_sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def with_original_names(message: str) -> str:
    """A message of SUMO's with the files called as the user calls them."""
    return _STAGED_PREFIX.sub("", message)


def gathered(chunks: Iterator[bytes]) -> tuple[bytes, str, bool]:
    """Join the chunks. Return the content, its hash, and whether it is zipped for its size."""
    head = b""
    while len(head) < _LARGE_BYTES and (chunk := next(chunks, None)) is not None:
        head += chunk
    digest = hashlib.sha256(head)
    if len(head) < _LARGE_BYTES:
        return head, digest.hexdigest(), False
    zipper = zlib.compressobj(1, wbits=31)
    parts = [zipper.compress(head)]
    for chunk in chunks:
        digest.update(chunk)
        parts.append(zipper.compress(chunk))
    return b"".join([*parts, zipper.flush()]), digest.hexdigest(), True


def write_chunks(path: Path, chunks: Iterable[bytes]) -> None:
    with path.open("wb") as file:
        file.writelines(chunks)


def mentions(chunks: Iterable[bytes], patterns: Collection[re.Pattern[bytes]]) -> bool:
    text = b""
    for chunk in chunks:
        text = text[-_OVERLAP_BYTES:] + chunk
        if any(pattern.search(text) for pattern in patterns):
            return True
    return False


def plain_name(name: str) -> str:
    """A file name with nothing that SUMO or a file system gives a meaning to."""
    return re.sub(r"[^A-Za-z0-9._-]", "_", name)[-100:]


def dropping(lights: Collection[str], *tags: str) -> Callable[[Element], None]:
    """An edit that removes these lights' programs (`tlLogic`) or timetables (`wautJunction`)."""

    def drop(batch: Element) -> None:
        for each in list(batch.iterdescendants(*tags)):
            if each.get("junctionID", each.get("id")) in lights:
                next(each.iterancestors()).remove(each)

    return drop


def without_timetables(file: InputFile, lights: Collection[str]) -> InputFile:
    """The file, under the same name, with no WAUT switching the programs of these lights."""
    if file.folder or not mentions(file.chunks(), [TIMETABLE]):
        return file
    chunks = rewritten(file.content or b"", dropping(lights, "wautJunction"))
    return replace(file, content=gathered(chunks)[0])


def _networks() -> Path:
    package = Path(__file__).resolve().parents[1]
    installed = package / "networks"
    return installed if installed.is_dir() else package.parents[1] / "networks"
