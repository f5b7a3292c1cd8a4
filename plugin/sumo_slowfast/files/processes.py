"""Start child processes that end when this one does."""

import functools
import os
import signal
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

_STOP_SIGNALS = [each for each in signal.Signals if each.name in ("SIGTERM", "SIGHUP")]
_children: set["subprocess.Popen[Any]"] = set()
_stopping = threading.Event()


class _Stopped(BaseException):
    """Unwinds the program, so that its temporary folders are removed."""


def available_cores() -> int:
    """Count the cores that this process may use."""
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def python_command(function: str, *arguments: str, look_first_in: Path | None = None) -> list[str]:
    """Return the command, for `start` or `child`, that calls `package.module.function`.

    The new interpreter gets this one's import path. `multiprocessing` would import the user's
    script again, and the workers of a vector environment may not use it.
    """
    module, _, name = function.rpartition(".")
    code = f"import sys; sys.path[:] = sys.argv[1:]; from {module} import {name}; {name}{arguments}"
    folders = sys.path if look_first_in is None else [str(look_first_in), *sys.path]
    return [sys.executable, "-c", code, *(str(Path(each).absolute()) for each in folders)]


def start(command: Sequence[str | Path], **options: Any) -> "subprocess.Popen[Any]":
    """`subprocess.Popen`, but on Windows the child ends with this process, however that ends."""
    process = subprocess.Popen(command, **options)
    if sys.platform == "win32":
        handle = ctypes.c_void_p(_kernel().OpenProcess(_SET_QUOTA_AND_TERMINATE, 0, process.pid))
        _kernel().AssignProcessToJobObject(_job(), handle)
        _kernel().CloseHandle(handle)
    return process


@contextmanager
def child(command: Sequence[str | Path], **options: Any) -> Iterator["subprocess.Popen[Any]"]:
    """Start a process that is killed when the block is left, or when this one is asked to stop."""
    with start(command, **options) as process:
        _children.add(process)
        try:
            if _stopping.is_set():
                process.kill()
            yield process
        finally:
            _children.discard(process)
            process.kill()


@contextmanager
def ending_cleanly() -> Iterator[None]:
    """At SIGTERM or SIGHUP, end the children and leave the block, and only then die of it."""

    def stop(number: int, _: object) -> None:
        _stopping.set()
        for process in _children.copy():
            process.kill()
        raise _Stopped(number)

    is_main = threading.current_thread() is threading.main_thread()
    taken = [each for each in _STOP_SIGNALS if is_main and signal.getsignal(each) == signal.SIG_DFL]
    for each in taken:
        signal.signal(each, stop)
    try:
        try:
            yield
        finally:
            for each in taken:
                signal.signal(each, signal.SIG_DFL)
    except _Stopped as stopped:
        signal.raise_signal(stopped.args[0])


def how_it_ended(status: int) -> str:
    """Put a process's exit status in words that follow "ended"."""
    if status < 0:
        return f"by signal {-status} ({signal.strsignal(-status)})"
    return f"with status {status}"


if sys.platform == "win32":
    import ctypes

    _EXTENDED_LIMITS = 9
    _KILL_ON_JOB_CLOSE = 0x2000
    _SET_QUOTA_AND_TERMINATE = 0x0101  # The rights that assigning a process to a job needs.

    @functools.cache
    def _kernel() -> Any:
        kernel = ctypes.WinDLL("kernel32")
        kernel.CreateJobObjectW.restype = kernel.OpenProcess.restype = ctypes.c_void_p
        return kernel

    @functools.cache
    def _job() -> ctypes.c_void_p:
        """A job object, whose processes Windows ends when it closes this process's handles."""
        job = ctypes.c_void_p(_kernel().CreateJobObjectW(None, None))
        limits = (ctypes.c_uint32 * 36)()  # JOBOBJECT_EXTENDED_LIMIT_INFORMATION, for 64 bits
        limits[4] = _KILL_ON_JOB_CLOSE  # LimitFlags
        _kernel().SetInformationJobObject(job, _EXTENDED_LIMITS, limits, ctypes.sizeof(limits))
        return job
