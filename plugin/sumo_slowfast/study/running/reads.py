"""Note the files that a run imports or opens, so that it is reused only while they are the same."""

import os
import sys
import sysconfig
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cache
from importlib.util import source_from_cache
from pathlib import Path
from typing import Any

from sumo_slowfast.study.design.belongings import file_hash

_LIBRARIES, _PYTHON = (Path(sysconfig.get_path(it)) for it in ("purelib", "stdlib"))
_INSTALLED = "installed:"
_COMPILED = (".pyc", ".nbi", ".nbc")  # Python's and numba's caches follow from their sources.


def note_reads(ignored: Iterable[Path]) -> dict[str, str | None]:
    """Return a dict that from now on gains the hash of each file read, or None for a missing one.

    A file is named from the libraries' folder or the working directory, as on any other machine.
    """
    reads: dict[str, str | None] = {}
    home, skipped = Path.cwd(), [_PYTHON, *(it.absolute() for it in ignored)]

    def hook(event: str, args: tuple[Any, ...]) -> None:
        is_read = event == "open" and not args[2] & (os.O_WRONLY | os.O_TRUNC | os.O_EXCL)
        given = args[1] if event == "import" else args[0] if is_read else None
        if not isinstance(given, str | bytes | os.PathLike):
            return
        path = Path(os.fsdecode(given)).absolute()
        with suppress(ValueError):
            path = Path(source_from_cache(str(path))) if path.suffix == ".pyc" else path
        if path.is_relative_to(_LIBRARIES):
            name = _INSTALLED + path.relative_to(_LIBRARIES).as_posix()
        elif any(map(path.is_relative_to, skipped)):
            return
        else:
            name = (path.relative_to(home) if path.is_relative_to(home) else path).as_posix()
        if name not in reads and path.suffix not in _COMPILED:
            reads[name] = None  # Hashing opens the file, and so calls this hook again.
            reads[name] = _hash(name)

    sys.addaudithook(hook)
    return reads


def are_unchanged(reads: Mapping[str, str | None]) -> bool:
    """Whether the files still are as `note_reads` found them."""
    return all(_hash(name) == sha256 for name, sha256 in reads.items())


def _hash(name: str) -> str | None:
    path = _LIBRARIES / name.removeprefix(_INSTALLED) if name.startswith(_INSTALLED) else Path(name)
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    # The system's own reports, such as /proc/meminfo, have no size and differ each time.
    return _hash_of_version(path, status, status.st_mtime_ns) if status.st_size else ""


@cache
def _hash_of_version(path: Path, *_version: object) -> str | None:
    return file_hash(path)
