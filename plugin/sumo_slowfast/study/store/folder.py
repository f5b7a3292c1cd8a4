"""Lock a study's folder, and keep the files in it that are derived from the results."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.folders import check_writable, read_if_any, write_files
from sumo_slowfast.scenarios.inputs import SHARED_FOLDER, plain_name
from sumo_slowfast.simulation.equipment.loops import FILE_NAME, LIST_NAME
from sumo_slowfast.study.store.results import REPORT_NAME, RESULTS_NAME, RUNS_NAME, Results

LOCK_NAME = ".sumo-slowfast.lock"
SUMMARY_NAME = "summary.csv"
LATEX_NAME, MARKDOWN_NAME = "table.tex", "table.md"
FIGURES_FOLDER = "figures"
_DETECTORS_STEM = "detectors"


@contextmanager
def claimed(folder: Path) -> Iterator[None]:
    """Check that a study may write in the folder, create it and lock it."""
    inside = [f"{name}/{LOCK_NAME}" for name in (SHARED_FOLDER, "runs")]
    check_writable(folder, [RESULTS_NAME, RUNS_NAME, REPORT_NAME, *inside])
    folder.mkdir(parents=True, exist_ok=True)
    with locked(folder):
        yield


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Keep other commands out of the folder. The lock is released however the process ends."""
    import filelock  # Slow to import, and most commands lock nothing.

    try:
        held = filelock.FileLock(folder / LOCK_NAME, timeout=0).acquire()
    except filelock.Timeout:
        raise InputError(
            f"another study is running in {str(folder)!r}; wait, or choose another --out"
        ) from None
    with held:
        yield


def detector_files(results: Results) -> dict[str, bytes]:
    """Return the files that list the detectors of `sensing=loops`: a pair for each layout."""
    files: dict[str, bytes] = {}
    for entry, run in {run.controller: run for run in results.runs}.items():
        folder = results.folder / run.dir
        found = [path for name in (LIST_NAME, FILE_NAME) for path in folder.glob(f"*-{name}")]
        if len(found) == 2 and (listed := found[0].read_bytes()) not in files.values():
            stem = f"{_DETECTORS_STEM}-{plain_name(entry)}" if files else _DETECTORS_STEM
            files |= {f"{stem}.csv": listed, f"{stem}.add.xml": found[1].read_bytes()}
    return files


def write_derived(
    folder: Path, files: Mapping[str, str | bytes], tell: Callable[[str], None] = lambda _: None
) -> list[str]:
    """Write the files and return their names, but skip and `tell` of any that are the user's."""
    contents = {
        name: text.encode(errors="backslashreplace") if isinstance(text, str) else text
        for name, text in files.items()
    }
    refusals = {name: cause for name in contents if (cause := _refusal(folder, name))}
    write_files(folder, {name: new for name, new in contents.items() if name not in refusals})
    for name, cause in refusals.items():
        if read_if_any(folder / name) != contents[name]:
            tell(f"{name} is not written: {cause}.")
    return [name for name in contents if name not in refusals]


def remove_outdated(folder: Path, name: str, text: str) -> None:
    """Remove the report, tables and figures, unless the file `name` already holds these results."""
    if read_if_any(folder / name) == text.encode(errors="replace"):
        return
    figures = [f"{FIGURES_FOLDER}/{path.name}" for path in (folder / FIGURES_FOLDER).glob("*")]
    detectors = [path.name for path in folder.glob(f"{_DETECTORS_STEM}*")]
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
