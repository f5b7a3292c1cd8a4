"""Write where `--out` points without ever replacing a file that is the user's.

A hidden ledger in the folder holds the hash of each file written there. A file may be replaced
only while it still has that hash, so one that the user has edited since is safe too.
"""

import hashlib
import json
import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.records import from_json, read_record

LEDGER_NAME = ".sumo-slowfast-written.json"
LEDGER_FORMAT = 1
EARLIER_FOLDER = "earlier"


def check_writable(folder: Path, names: Iterable[str]) -> None:
    """Raise InputError unless these files may be written. Call it before long work."""
    with _naming(folder):
        ledger = _read_ledger(folder)
        for name in names:
            _check_folder((folder / name).parent)
            _check_file(folder / name, ledger.get(name, []))


def write_files(folder: Path, files: Mapping[str, str | bytes]) -> None:
    """Write `files` (name relative to `folder` -> content), or refuse before writing any."""
    contents = _encoded(files)
    with _naming(folder):
        old = {name: read_if_any(folder / name) for name in contents}
        changed = {name: new for name, new in contents.items() if old[name] != new}
        if not changed:
            return
        check_writable(folder, changed)
        # The ledger goes first and knows both versions, so an interrupted write can be repeated.
        ledger = _read_ledger(folder)
        for name, new in changed.items():
            ledger[name] = [_hash(data) for data in (old[name], new) if data is not None]
        record = json.dumps({"format": LEDGER_FORMAT, "sha256": ledger}, indent=1, sort_keys=True)
        write_atomically(folder / LEDGER_NAME, record.encode())
        for name, new in changed.items():
            write_atomically(folder / name, new)


def write_keeping_earlier(
    folder: Path, files: Mapping[str, str | bytes], tell: Callable[[str], None]
) -> bool:
    """Write `files`. If that changes any, first copy aside all earlier output and return True."""
    with _naming(folder):
        changed = [k for k, new in _encoded(files).items() if read_if_any(folder / k) != new]
        check_writable(folder, changed)
        if replaces := any((folder / name).exists() for name in changed):
            tell(f"The earlier files are kept in {copy_aside(folder, written_in(folder))}.")
    write_files(folder, files)
    return replaces


def copy_aside(folder: Path, names: Iterable[str], shelf: str = EARLIER_FOLDER) -> Path:
    """Copy those of these files that exist to a new numbered folder in `shelf`, and return it."""
    copy = next(path for n in count(1) if not (path := folder / shelf / str(n)).exists())
    write_files(copy, {name: data for name in names if (data := read_if_any(folder / name))})
    return copy


def write_atomically(path: Path, content: bytes) -> None:
    """Put the file in place whole or not at all, with no entry in the ledger."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{os.urandom(8).hex()}.part")
    try:
        draft.write_bytes(content)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def written_in(folder: Path) -> list[str]:
    """Name the files that `write_files` has ever written in the folder."""
    return list(_read_ledger(folder))


def read_if_any(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() else None


def _check_folder(folder: Path) -> None:
    nearest = next(path for path in (folder, *folder.absolute().parents) if os.path.lexists(path))
    if not nearest.is_dir():
        raise InputError(f"{str(nearest)!r} is not a folder; choose another --out")
    if not os.access(nearest, os.W_OK | os.X_OK):
        raise InputError(f"no permission to write in {str(nearest)!r}; choose another --out")


def _check_file(path: Path, own_hashes: list[str]) -> None:
    if not os.path.lexists(path):
        return
    content = None if path.is_symlink() else read_if_any(path)
    if content is None or _hash(content) not in own_hashes:
        cause = "has been changed since sumo-slowfast wrote it" if own_hashes else "already exists"
        raise InputError(f"{str(path)!r} {cause}; move it away or choose another --out")


def _read_ledger(folder: Path) -> dict[str, list[str]]:
    path = folder / LEDGER_NAME
    if not os.path.lexists(path):
        return {}
    try:
        return from_json(dict[str, list[str]], read_record(path, LEDGER_FORMAT).get("sha256"))
    except (ValueError, IsADirectoryError, FileNotFoundError):
        cause = "is damaged or from a newer version"
        raise InputError(f"{str(path)!r} {cause}; move it away or choose another --out") from None


def _hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _encoded(files: Mapping[str, str | bytes]) -> dict[str, bytes]:
    return {name: it.encode() if isinstance(it, str) else it for name, it in files.items()}


@contextmanager
def _naming(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"cannot write in {str(folder)!r}: {error.strerror}") from error
