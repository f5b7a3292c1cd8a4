"""Find and run the SUMO programs that are installed with the package."""

import importlib.util
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import IO

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.processes import child, how_it_ended

INSTALL_LIBRARIES = "sudo apt-get install libgl1 libx11-6 libxext6 libxrender1 libatomic1 libexpat1"
_MISSING_LIBRARY = re.compile(r"([\w.+-]+\.so[\w.]*): cannot open shared object file")


def sumo_home() -> Path:
    """The folder of the pinned SUMO. A `SUMO_HOME` of another version must not get in."""
    package = importlib.util.find_spec("sumo")
    if package is None or package.origin is None:
        raise missing_package("eclipse-sumo")
    return Path(package.origin).parent


def binary(name: str) -> str:
    """The path of `sumo`, `sumo-gui`, `netconvert` or another of SUMO's programs."""
    # `sumolib.checkBinary` would prefer whichever version the user's environment names.
    path = shutil.which(name, path=sumo_home() / "bin")
    if path is None:
        raise missing_package("eclipse-sumo")
    return path


def environment() -> dict[str, str]:
    """The environment in which SUMO's programs find their schemas and map projections."""
    projections = str(sumo_home() / "data" / "proj")
    defaults = {"PROJ_LIB": projections, "PROJ_DATA": projections}
    return {**defaults, **os.environ, "SUMO_HOME": str(sumo_home())}


def run_binary(name: str, arguments: Sequence[str], folder: Path | None = None) -> str:
    """Run one of SUMO's programs in `folder` and return its output, or raise its complaint."""
    # Files, since the end of a pipe may never come: Wine hands it on to its desktop.
    with _text_file() as printed, _text_file() as errors:
        streams = {"stdin": subprocess.DEVNULL, "stdout": printed, "stderr": errors}
        with child([binary(name), *arguments], cwd=folder, env=environment(), **streams) as process:
            status = process.wait()
        printed.seek(0)
        errors.seek(0)
        if status != 0:
            raise InputError(complaint(errors.read()) or f"{name} ended {how_it_ended(status)}")
        return printed.read()


def complaint(log: str) -> str:
    """The cause of a failure in one line, from what a SUMO program printed; empty if none."""
    if library := _MISSING_LIBRARY.search(log):
        return f"SUMO needs the system library {library[1]}; install it with: {INSTALL_LIBRARIES}"
    errors = re.findall(r"^Error: (.*(?:\n .*)*)", log, flags=re.MULTILINE)
    distinct = list(dict.fromkeys(" ".join(error.split()) for error in errors))
    return " ".join(distinct[:3])


def missing_package(name: str) -> InputError:
    """The error for a dependency that is not installed, with the command that installs it."""
    extra = "[cluster]" if name in ("dask", "distributed") else ""
    clone = Path(__file__).resolve().parents[3]
    project = clone if (clone / "run_sumo.py").is_file() else None
    target = f'-e "{project}{extra}"' if project else f'"sumo-slowfast{extra}"'
    return InputError(f"the package {name} is missing; install it with: pip install {target}")


def _text_file() -> IO[str]:
    return tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace")
