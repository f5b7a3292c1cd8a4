"""Notice a user's controller that hangs or waits for the keyboard, and say where it stands."""

import faulthandler
import io
import os
import re
import sys
import sysconfig
import time
import traceback
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

_RESTART_EVERY_S = 0.5
_FRAME = re.compile(r'^  File "(.*)", line (\d+) in (.*)$', re.MULTILINE)


class WaitsForKeyboard(BaseException):
    """Raised in a controller that asks for input. Its `except Exception` cannot hide this."""


class Watchdog:
    """Ends this process, with its stack on standard error, unless it is restarted in time.

    It works outside the interpreter, and so also catches a controller that hangs in compiled code.
    """

    def __init__(self, timeout_s: float) -> None:
        self._timeout_s = timeout_s + _RESTART_EVERY_S
        self._log = os.dup(2)  # While SUMO runs, descriptor 2 leads to its own log.
        self._next_s = 0.0

    def restart(self) -> None:
        if (now_s := time.monotonic()) >= self._next_s:
            self._next_s = now_s + _RESTART_EVERY_S
            faulthandler.dump_traceback_later(self._timeout_s, file=self._log, exit=True)

    def pause(self) -> None:
        self._next_s = 0.0
        faulthandler.cancel_dump_traceback_later()


def where_it_hung(log: Path, timeout_s: float) -> str | None:
    """Say where the controller hung, if a `Watchdog` ended the process that wrote this log."""
    printed = log.read_text(encoding="utf-8", errors="replace")
    _, fired, stacks = printed.rpartition("Timeout (")
    if not (found := fired and _FRAME.findall(stacks.rpartition("Thread 0x")[2])):
        return None
    frames = [traceback.FrameSummary(file, int(line), name, line="") for file, line, name in found]
    return (
        f"the controller gave no answer for {timeout_s:g} s and is stuck at {_place(frames)}; "
        "if it only needs more time, raise --timeout"
    )


def raised_at(error: BaseException) -> str:
    """Name the place in the user's code from which an exception came."""
    return _place(traceback.extract_tb(error.__traceback__)[::-1])


def refuse_keyboard() -> None:
    """Make `breakpoint()`, a debugger and `input()` end the run at once, as nobody can answer."""
    sys.stdin = _NoKeyboard()
    if os.environ.get("PYTHONBREAKPOINT") != "0":
        sys.breakpointhook = lambda *_, **__: _refuse("in breakpoint()")


class _NoKeyboard(io.StringIO):
    def readline(self, _: int = -1, /) -> NoReturn:  # type: ignore[override]
        _refuse("for the keyboard")


def _refuse(how: str) -> NoReturn:
    place = _place([it for it in reversed(traceback.extract_stack()) if it.filename != __file__])
    hint = "a run has no keyboard; debug it under attach()"
    raise WaitsForKeyboard(f"the controller waits {how} at {place}, but {hint}")


def _place(frames: Sequence[traceback.FrameSummary]) -> str:
    """Name the innermost frame in the user's own code, if there is one."""
    libraries = [sysconfig.get_path(kind) for kind in ("stdlib", "purelib", "platlib")]
    foreign = ("<", str(Path(__file__).parents[2]), *libraries)
    frame = next((it for it in frames if not it.filename.startswith(foreign)), frames[0])
    return f"{Path(frame.filename).name}, line {frame.lineno}, in {frame.name}"
