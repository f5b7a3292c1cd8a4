"""Make runs on this machine, each in a fresh process, so that a crash or leak costs one run."""

import json
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO, TypeAlias

from sumo_slowfast.files.processes import how_it_ended, python_command, start
from sumo_slowfast.study.running.hanging import where_it_hung
from sumo_slowfast.study.running.job import OUTPUT_NAME, Failure, Job
from sumo_slowfast.study.store.runs import RunResult

_FASTER_ENVIRONMENT = {
    "OPENBLAS_NUM_THREADS": "1",  # The cores are filled with runs; idle threads only burn them.
    "GLIBC_TUNABLES": "glibc.malloc.hugetlb=1",  # Large pages suit SUMO's many small objects.
}

Outcome = tuple[Job, RunResult | Failure]
JobProgress = Callable[[Job, float], None]
_Process: TypeAlias = "subprocess.Popen[bytes]"


def run_locally(
    jobs: Sequence[Job], root: Path, at_once: int, progress: JobProgress = lambda *_: None
) -> Generator[Outcome, None, None]:
    """Yield each job with its outcome as it finishes. Closing the generator ends the others."""
    workers = Workers(stay=len(jobs) > at_once)
    threads = ThreadPoolExecutor(at_once)
    try:
        futures = {threads.submit(workers.run, job, root, progress): job for job in jobs}
        for future in as_completed(futures):
            yield futures.pop(future), future.result()
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        workers.stop()
        threads.shutdown()


class Workers:
    """Starts worker processes from any thread, and can end them all."""

    def __init__(self, stay: bool = False) -> None:
        """With `stay`, a worker takes further runs, which saves each half a second of imports."""
        self._stay = stay and sys.platform == "linux"  # Elsewhere a process cannot safely fork.
        self._running: set[_Process] = set()
        self._idle: list[_Process] = []
        self._stopped = False
        self._lock = threading.Lock()

    def run(
        self,
        job: Job,
        root: Path,
        progress: JobProgress = lambda *_: None,
        home: Path | None = None,
    ) -> RunResult | Failure:
        """Make one run under `root`, which holds the scenario's shared files.

        `home` stands in for the user's working directory, on a machine that is not theirs.
        """
        # A user's code or a SUMO of its own may leave processes behind, which end with the worker.
        stays = self._stay and job.is_built_in and job.options.backend == "libsumo"
        try:
            process = self._take_worker(root / job.dir, home, stays)
        except OSError as error:
            return Failure(f"cannot start the run: {error.strerror}")
        status = None
        try:
            failure, status = _send_and_follow(process, job, root.absolute(), stays, progress)
        finally:
            with self._lock:
                self._running.remove(process)
                if is_kept := status is not None and not self._stopped:
                    self._idle.append(process)
            if not is_kept:
                _kill_and_wait(process)
        status = process.returncode if status is None else status
        if outcome := failure or job.result(root):
            return outcome
        cause = f"its process ended {how_it_ended(status)}; see the logs in {job.dir}"
        return Failure(where_it_hung(root / job.dir / OUTPUT_NAME, job.options.timeout_s) or cause)

    def stop(self) -> None:
        """End every run, and start no more."""
        with self._lock:
            self._stopped = True
            for process in self._running:
                _kill(process)
            while self._idle:
                _kill_and_wait(self._idle.pop())

    def _take_worker(self, folder: Path, home: Path | None, stays: bool) -> _Process:
        with self._lock:
            if self._stopped:
                raise InterruptedError
            folder.mkdir(parents=True, exist_ok=True)
            with (folder / OUTPUT_NAME).open("wb") as log:
                process = self._idle.pop() if self._idle else None
                if process and not (stays and process.poll() is None):
                    _kill_and_wait(process)  # No more are alive than there are runs at once.
                    process = None
                process = process or _start(home, log)
            self._running.add(process)
        return process


def _start(home: Path | None, log: BinaryIO) -> _Process:
    process = start(
        python_command("sumo_slowfast.study.running.worker.main", look_first_in=home),
        cwd=home,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=log,
        env={**_FASTER_ENVIRONMENT, **os.environ, "PYTHONHASHSEED": "0"},
        start_new_session=True,
    )
    threading.Thread(target=_kill_leftovers, args=[process], daemon=True).start()
    return process


def _send_and_follow(
    process: _Process, job: Job, root: Path, stays: bool, progress: JobProgress
) -> tuple[Failure | None, int | None]:
    """Return the failure that the run reports, if any, and its status if the worker stays."""
    assert process.stdin is not None and process.stdout is not None
    _ = job.identity  # Worked out once here, it travels with the job.
    with suppress(OSError):  # It has ended already. Windows has no BrokenPipeError for that.
        pickle.dump((job, root, stays), process.stdin)
        process.stdin.flush()
    failure = None
    for line in process.stdout:
        answer = json.loads(line)
        if isinstance(answer, list):
            return failure, answer[0]
        if isinstance(answer, dict):
            failure = Failure(**answer)
        else:
            progress(job, answer)
    return failure, None


def _kill_and_wait(process: _Process) -> None:
    _kill(process)
    process.communicate()


def _kill_leftovers(process: _Process) -> None:
    """Kill the SUMO or controller's processes that outlive a worker and hold its pipe open."""
    process.wait()
    _kill(process)


def _kill(process: _Process) -> None:
    with suppress(ProcessLookupError, PermissionError):
        if sys.platform == "win32":
            process.kill()
        else:
            os.killpg(process.pid, signal.SIGKILL)
