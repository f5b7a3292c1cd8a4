"""The process in which a run is made and saved.

It reads a job from standard input and answers on standard output, one JSON value a line: progress
as a number, and last a failure, if there is one. It ends when its parent does.

If told to stay, it makes the run in a fork of itself, answers with the fork's status in a list,
and waits for the next job. Each run is still a fresh process, but the libraries are loaded once.
"""

import json
import os
import pickle
import re
import signal
import sys
import threading
import traceback
from contextlib import suppress
from dataclasses import asdict
from importlib import import_module
from io import BufferedReader
from pathlib import Path
from typing import BinaryIO, NoReturn, TextIO

from sumo_slowfast.control.catalogue import RUN_BY_PLUGIN, is_own, seed_generators
from sumo_slowfast.control.notation import name_in
from sumo_slowfast.scenarios.inputs import SHARED_FOLDER
from sumo_slowfast.simulation.launch import load_backend
from sumo_slowfast.study.running.hanging import WaitsForKeyboard, Watchdog, refuse_keyboard
from sumo_slowfast.study.running.job import OUTPUT_NAME, PACKAGE, RECORD_NAME, Job
from sumo_slowfast.study.running.making import failure_of, make_run
from sumo_slowfast.study.running.reads import note_reads

_PROGRESS_STEP = 0.02


def main() -> None:
    """Serve one job, or one after another."""
    orders, answers = take_over_pipes()
    while orders.peek(1):
        job, root, stays = pickle.load(orders)
        if not stays:
            _serve_and_end(job, root, orders, answers)
        _preload(job)
        if not (copy := os.fork()):
            with (root / job.dir / OUTPUT_NAME).open("ab") as log:
                os.dup2(log.fileno(), 1)
                os.dup2(log.fileno(), 2)
            _serve_and_end(job, root, orders, answers)
        print([os.waitstatus_to_exitcode(os.waitpid(copy, 0)[1])], file=answers)


def _preload(job: Job) -> None:
    with suppress(Exception):  # The run will meet the same error, and report it.
        load_backend(job.options.backend)
        spec = job.belongings.spec(job.controller)
        if not spec.run_by_sumo:
            import_module("sumo_slowfast.simulation.loop.control")
        if found := re.match(r".*\.(horizon|paper)\.", RUN_BY_PLUGIN.get(spec.name, "")):
            import_module(f"{found[0]}planner")  # With numba, which takes most of a second.


def _serve_and_end(job: Job, root: Path, orders: BinaryIO, answers: TextIO) -> NoReturn:
    # Descriptor 2 will lead to SUMO's log, and Windows' own encoding refuses most characters.
    sys.stdout = sys.stderr = os.fdopen(os.dup(2), "w", 1, "utf-8", "backslashreplace")
    threading.Thread(target=_end_with_parent, args=[orders], daemon=True).start()
    try:
        _serve(job, root, answers)
    except (Exception, WaitsForKeyboard) as error:
        print(json.dumps(asdict(failure_of(error, root / job.dir))), file=answers)
        with suppress(OSError):
            traceback.print_exc()
    with suppress(OSError):
        sys.stdout.flush()
    os._exit(0)  # Everything is saved, and tearing down libsumo takes time.


def take_over_pipes() -> tuple[BufferedReader, TextIO]:
    """Move the pipes to the parent out of the reach of SUMO and of a controller.

    On Windows, a thread that waited on standard input itself would block every later import.
    """
    orders, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "w", buffering=1)
    with Path(os.devnull).open("rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    os.dup2(2, 1)
    refuse_keyboard()
    return orders, answers


def _serve(job: Job, root: Path, answers: TextIO) -> None:
    (root / job.dir / RECORD_NAME).unlink(missing_ok=True)
    watchdog, reported = Watchdog(job.options.timeout_s), 0.0
    known = [
        PACKAGE,
        root / job.dir,
        root / SHARED_FOLDER,
        *(it.path for it in job.belongings.files),
    ]
    reads = {} if job.is_built_in else note_reads(known)
    if "." in name_in(job.controller):  # A user's module is about to be imported.
        seed_generators(job.seed)
        watchdog.restart()
    spec = job.belongings.spec(job.controller)
    watchdog.pause()
    is_watched = is_own(spec) and not job.options.gui  # A user may pause the window.

    def progress(share: float) -> None:
        nonlocal reported
        if share >= 1:
            watchdog.pause()
        elif is_watched:
            watchdog.restart()
        if share >= reported + _PROGRESS_STEP:
            print(reported := share, file=answers)

    run = make_run(job, spec, root / job.dir, progress)
    job.save(root, run, reads)


def _end_with_parent(orders: BinaryIO) -> None:
    """Exit when the parent's pipe closes, which it does even if the parent is killed."""
    with suppress(OSError):
        orders.read()
    if sys.platform != "win32":
        os.killpg(0, signal.SIGKILL)  # This process leads a group, which holds SUMO under traci.
    os._exit(1)
