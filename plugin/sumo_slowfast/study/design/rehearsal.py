"""Loading a user's controllers in a process that can be ended, before this one loads them too."""

import os
import pickle
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from sumo_slowfast.control.notation import split_settings
from sumo_slowfast.errors import InputError
from sumo_slowfast.files.processes import child
from sumo_slowfast.study.design.entries import Sweep, count_entries, entries_of, swept_for
from sumo_slowfast.study.running.hanging import (
    WaitsForKeyboard,
    Watchdog,
    raised_at,
    refuse_keyboard,
    where_it_hung,
)

_START = (
    "import sys; sys.path[:] = sys.argv[2:]; "
    "from sumo_slowfast.study.design.rehearsal import main; main(sys.argv[1])"
)
_ORDER, _LOG, _REFUSAL = "order", "log", "refusal"


def rehearse(texts: Sequence[str], sweep: Sweep, timeout_s: float, most_entries: int) -> None:
    """Refuse a controller whose import or `__init__` hangs or exits. The caller finds the rest."""
    if not (own := [text for text in texts if "." in split_settings(text)[0]]):
        return
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        (folder / _ORDER).write_bytes(pickle.dumps((own, dict(sweep), timeout_s, most_entries)))
        command = [sys.executable, "-c", _START, name, *map(str, sys.path)]
        with (
            (folder / _LOG).open("wb") as log,
            child(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log) as process,
        ):
            process.wait()
        if (folder / _REFUSAL).exists():
            raise InputError((folder / _REFUSAL).read_text(encoding="utf-8"))
        if process.returncode and (cause := where_it_hung(folder / _LOG, timeout_s)):
            raise InputError(cause)


def main(folder: str) -> None:
    """Build each entry once."""
    texts, sweep, timeout_s, most_entries = pickle.loads(Path(folder, _ORDER).read_bytes())
    refuse_keyboard()
    watchdog = Watchdog(timeout_s)
    try:
        for text in texts:
            watchdog.rewind()
            with suppress(InputError):
                own_sweep = {key: sweep[key] for key in swept_for(text, sweep)}
                if count_entries([text], own_sweep) <= most_entries:
                    watchdog.rewind()
                    for _ in entries_of([text], own_sweep):
                        watchdog.rewind()
    except WaitsForKeyboard as error:
        _refuse(folder, str(error))
    except SystemExit as error:
        _refuse(folder, f"the controller calls sys.exit() while it loads, at {raised_at(error)}")
    finally:
        os._exit(0)  # A thread that a controller has started must not keep this process.


def _refuse(folder: str, cause: str) -> None:
    Path(folder, _REFUSAL).write_text(cause, encoding="utf-8", errors="replace")
