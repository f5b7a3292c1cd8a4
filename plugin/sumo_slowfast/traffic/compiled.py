"""Compile functions with numba, and cache their machine code on disk."""

import os
import shutil
from collections.abc import Callable
from contextlib import suppress
from functools import cache, update_wrapper
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryFile
from typing import Any, TypeVar, cast

from filelock import FileLock
from numba import config, njit, typeof
from numba.extending import typeof_impl
from platformdirs import user_cache_path

Function = TypeVar("Function", bound=Callable[..., Any])

_TRAFFIC = Path(__file__).parent
# Compiled code may use functions and constants from these files and from its own package only.
_SHARED = ("traffic/*.py", "sensing/tables.py", "control/horizon/*.py")
_SHARED_SOURCES = [path for pattern in _SHARED for path in _TRAFFIC.parent.glob(pattern)]
_FOLDERS_KEPT = 30  # One installation uses three, of a few megabytes together.
_LONGEST_COMPILATION_S = 600
_COMPILED: list["_Compiled"] = []


def compiled(function: Function) -> Function:
    """Turn a function into machine code on its first call, or load that code from the cache."""
    _COMPILED.append(wrapper := _Compiled(function))
    return cast(Function, update_wrapper(wrapper, function))


def inlined(function: Function) -> Function:
    """Compile a small function into each of its compiled callers, with which it is cached."""
    return cast(Function, njit(error_model="numpy", inline="always")(function))


class _Compiled:
    """A numba function for which a failing cache costs a compilation, and never the run."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self.function = function
        self.cache_in(_cache_folder(Path(function.__code__.co_filename).parent))

    def cache_in(self, folder: Path | None) -> None:
        # numba reads this setting only while it decorates, so a user's own functions never see it.
        users_folder, config.CACHE_DIR = config.CACHE_DIR, str(folder or "")
        try:
            self.dispatcher = njit(error_model="numpy", cache=bool(folder))(self.function)
        finally:
            config.CACHE_DIR = users_folder
        self.folder = folder

    def __call__(self, *args: Any) -> Any:
        try:
            if self.folder and not self.dispatcher.overloads:  # One process compiles for all.
                with FileLock(self.folder / "lock", timeout=_LONGEST_COMPILATION_S):
                    self.dispatcher.compile(tuple(map(typeof, args)))
            return self.dispatcher(*args)
        except Exception as error:  # A damaged file can fail to unpickle in any way.
            was_loaded = tuple(map(typeof, args)) in self.dispatcher.signatures
            if was_loaded and not isinstance(error, OSError):
                raise  # The function itself failed.
        for each in _COMPILED:  # The damage may be in any function that this one calls.
            if each.folder:
                shutil.rmtree(each.folder, ignore_errors=True)
                each.cache_in(None)
        return self.dispatcher(*args)


@typeof_impl.register(_Compiled)  # type: ignore[untyped-decorator]
def _type_in_compiled_code(wrapper: _Compiled, _context: object) -> Any:
    return typeof(wrapper.dispatcher)


@cache
def _cache_folder(package: Path) -> Path | None:
    """Return a writable folder for a package's machine code, or None if there is none.

    numba notices an edit to a function's own file but not to what that imports, so the folder is
    named after a hash of all the sources. The folders that were used longest ago are removed.
    """
    sources = sorted({*package.glob("*.py"), *_SHARED_SOURCES})
    name = sha256(b"".join([bytes(package), *map(Path.read_bytes, sources)])).hexdigest()[:16]
    for root in (config.CACHE_DIR or user_cache_path("sumo-slowfast"), _TRAFFIC / "__pycache__"):
        folder = Path(root, "sumo-slowfast-compiled", name)
        try:
            folder.mkdir(parents=True, exist_ok=True)
            TemporaryFile(dir=folder).close()
            os.utime(folder)
        except OSError:
            continue
        with suppress(OSError):  # Another process may be removing them too.
            for stale in sorted(folder.parent.iterdir(), key=os.path.getmtime)[:-_FOLDERS_KEPT]:
                shutil.rmtree(stale)
        return folder
    return None


@compiled
def _load_compiler() -> None:
    """numba imports its compiler on a first call, even of cached code, which takes 0.3 s."""


_load_compiler()  # On import, so that a worker pays once, before it forks for each run.
