"""Claim a study's folder, so that two commands never write in it at once.

The detectors that a study's entries with `sensing=loops` assume, as files for its folder.

Files that are made from the results. Where one of the user's has the name, that one stays.
"""

import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.folders import check_writable, write_files
from sumo_slowfast.scenarios.inputs import SHARED_FOLDER, plain_name
from sumo_slowfast.simulation.equipment.loops import FILE_NAME, LIST_NAME
from sumo_slowfast.study.store.results import REPORT_NAME, RESULTS_NAME, RUNS_NAME, Results

LOCK_NAME = ".sumo-slowfast.lock"


@contextmanager
def claimed(folder: Path) -> Iterator[None]:
    """Make sure that a study may write in the folder, and hold it."""
    inside = [f"{name}/{LOCK_NAME}" for name in (SHARED_FOLDER, "runs")]
    check_writable(folder, [RESULTS_NAME, RUNS_NAME, REPORT_NAME, *inside])
    folder.mkdir(parents=True, exist_ok=True)
    with locked(folder):
        yield


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Hold the folder. The system releases the lock however the process ends."""
    with (folder / LOCK_NAME).open("ab") as file:
        try:
            _lock(file)
        except (BlockingIOError, PermissionError):
            raise InputError(
                f"another study is running in {str(folder)!r}; wait, or choose another --out"
            ) from None
        yield


def _lock(file: IO[bytes]) -> None:
    # Importing the filelock package would cost a tenth of a second in every command.
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)


DETECTORS_STEM = "detectors"


def detector_files(results: Results) -> dict[str, bytes]:
    """By name. An entry whose loops lie elsewhere than the first one's has files of its own."""
    files: dict[str, bytes] = {}
    for entry, run in {run.controller: run for run in results.runs}.items():
        folder = results.folder / run.dir
        found = [path for name in (LIST_NAME, FILE_NAME) for path in folder.glob(f"*-{name}")]
        if len(found) == 2 and (listed := found[0].read_bytes()) not in files.values():
            stem = f"{DETECTORS_STEM}-{plain_name(entry)}" if files else DETECTORS_STEM
            files |= {f"{stem}.csv": listed, f"{stem}.add.xml": found[1].read_bytes()}
    return files


SUMMARY_NAME = "summary.csv"
LATEX_NAME, MARKDOWN_NAME = "table.tex", "table.md"
FIGURES_FOLDER = "figures"


def write_derived(
    folder: Path, files: Mapping[str, str | bytes], tell: Callable[[str], None] = lambda _: None
) -> list[str]:
    """Write what may be written and give its names; tell of each file that may not."""
    contents = {
        name: text.encode(errors="backslashreplace") if isinstance(text, str) else text
        for name, text in files.items()
    }
    refusals = {name: cause for name in contents if (cause := _refusal(folder, name))}
    write_files(folder, {name: new for name, new in contents.items() if name not in refusals})
    for name, cause in refusals.items():
        if not ((folder / name).is_file() and (folder / name).read_bytes() == contents[name]):
            tell(f"{name} is not written: {cause}.")
    return [name for name in contents if name not in refusals]


def remove_derived(folder: Path) -> None:
    """Remove the files that show results which are being replaced."""
    figures = [f"{FIGURES_FOLDER}/{path.name}" for path in (folder / FIGURES_FOLDER).glob("*")]
    detectors = [path.name for path in folder.glob(f"{DETECTORS_STEM}*")]
    remove_own(folder, [REPORT_NAME, LATEX_NAME, MARKDOWN_NAME, *figures, *detectors])


def remove_own(folder: Path, names: Iterable[str]) -> None:
    """Remove those of these files that this package wrote and nobody has changed."""
    for name in names:
        if not _refusal(folder, name):
            (folder / name).unlink(missing_ok=True)


def _refusal(folder: Path, name: str) -> str | None:
    try:
        check_writable(folder, [name])
    except InputError as error:
        return str(error)
    return None
