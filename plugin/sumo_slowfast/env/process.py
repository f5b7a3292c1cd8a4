"""The process that simulates an environment's episodes, its client, and their messages.

libsumo allows one simulation in a process. Each episode is the run of a comparison, whose
controller passes the snapshots on to the environment and waits for its stages.
"""

import os
import pickle
import shutil
import signal
import subprocess
import tempfile
import weakref
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import asdict, replace
from pathlib import Path
from typing import IO, Any, NamedTuple

from sumo_slowfast.control.catalogue import wrap_controller
from sumo_slowfast.control.controller import Clocked, Decision
from sumo_slowfast.env.encoding import REASON
from sumo_slowfast.env.observations import WaitingTimes
from sumo_slowfast.errors import InputError
from sumo_slowfast.files import processes
from sumo_slowfast.sensing.snapshot import Jam, Lane, Snapshot, Vehicle
from sumo_slowfast.simulation.launch import load_backend
from sumo_slowfast.simulation.loop.run import simulate
from sumo_slowfast.study.running.job import Failure, Job
from sumo_slowfast.study.running.making import failure_of, make_run
from sumo_slowfast.study.running.worker import take_over_pipes
from sumo_slowfast.study.store.record import with_delays_per_person

_LOG_NAME = "printed.log"
_new = tuple.__new__  # Several times as fast as unpickling a named tuple.
_Ask = Callable[[object], Any]
"""Sends a message and returns the environment's reply, or None if it is gone."""


class Start(NamedTuple):
    """Begin an episode, and abandon the one that is running."""

    job: Job
    settings: dict[str, Any]
    interval_s: float
    needs_rates: bool
    is_scored: bool
    reads_waits: bool
    """Whether the reward is that of `WaitingTimes`."""


class Client:
    """Owns a process and a temporary folder, until it is closed or collected."""

    def __init__(self) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="sumo-slowfast-"))
        with (self.folder / _LOG_NAME).open("wb") as log:
            self._process = processes.start(
                processes.python_command(f"{__name__}.serve"),
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                cwd=self.folder,
                env={**os.environ, "OPENBLAS_NUM_THREADS": "1", "PYTHONHASHSEED": "0"},
            )
        self.close = weakref.finalize(self, _end, self._process, self.folder, os.getpid())

    def ask(self, message: object) -> Any:
        """Send a message and return the answer. After any error the process is closed."""
        assert self._process.stdin is not None and self._process.stdout is not None
        try:
            _send(self._process.stdin, message)
            answer = pickle.load(self._process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            answer = Failure(self._crash())
        except BaseException:
            self.close()  # Its answer would be taken for that of the next message.
            raise
        if isinstance(answer, Failure):
            self.close()
            raise (InputError if answer.bad_input else RuntimeError)(answer.cause)
        return answer

    def _crash(self) -> str:
        cause = f"the simulation's process ended {processes.how_it_ended(self._process.wait())}"
        with suppress(OSError, IndexError):
            printed = (self.folder / _LOG_NAME).read_text(encoding="utf-8", errors="replace")
            cause += f"; it last printed: {printed.strip().splitlines()[-1]}"
        return cause


def _end(process: "subprocess.Popen[bytes]", folder: Path, owner: int) -> None:
    if os.getpid() == owner:  # A forked process inherits the handle, but does not own it.
        process.kill()
        with suppress(OSError), process:
            pass  # Leaving it closes the pipes and waits.
        shutil.rmtree(folder, ignore_errors=True)


def pack(snapshots: Mapping[str, Snapshot]) -> list[Any]:
    """Snapshots as plain tuples, less the layouts and limits, which stay as they first were."""
    return [(it.time_s, it[3:6], *_pack_traffic(it), it[8:]) for it in snapshots.values()]


def unpack(packed: list[Any], earlier: Mapping[str, Snapshot]) -> dict[str, Snapshot]:
    """The reverse of `pack`, given any earlier snapshots of the same episode."""
    snapshots = {}
    for (name, old), (time_s, stage, lanes, jams, rest) in zip(
        earlier.items(), packed, strict=True
    ):
        lanes = [
            _new(Lane, (approach, [_new(Vehicle, fields) for fields in vehicles], *rates))
            for approach, (vehicles, rates) in zip(old.layout.approaches, lanes, strict=True)
        ]
        jams = {it[0]: _new(Jam, it[1:]) for it in jams}
        snapshots[name] = _new(Snapshot, (time_s, *old[1:3], *stage, lanes, jams, *rest))
    return snapshots


def _pack_traffic(snapshot: Snapshot) -> tuple[list[Any], list[Any]]:
    lanes = [([vehicle[:] for vehicle in lane.vehicles], lane[2:]) for lane in snapshot.lanes]
    return lanes, [(link, *jam) for link, jam in snapshot.jams.items()]


def _send(pipe: IO[bytes], message: object) -> None:
    pipe.write(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))
    pipe.flush()


class _Abandoned(BaseException):
    """Ends an episode. The control loop would take an `Exception` for a controller's failure."""

    def __init__(self, following: Start | None) -> None:
        self.following = following


class _Relay(Clocked):
    """The controller of an episode, which asks the environment for each decision."""

    def __init__(self, ask: _Ask, start: Start) -> None:
        self.interval_s, self.needs_rates = start.interval_s, start.needs_rates
        self._ask = ask
        self._waits = WaitingTimes(load_backend("libsumo")) if start.reads_waits else None
        self._stages: dict[str, int] = {}

    def observe(self, snapshots: Mapping[str, Snapshot]) -> None:
        message = self._ask((*self._outcome(snapshots), {}) if self._stages else dict(snapshots))
        if not isinstance(message, dict):
            raise _Abandoned(message)
        self._stages = message

    def decide(self, snapshot: Snapshot) -> Decision:
        return Decision(self._stages[snapshot.light.id], REASON)

    def finish(self, snapshots: Mapping[str, Snapshot]) -> None:
        self.last = self._outcome(snapshots)

    def _outcome(self, snapshots: Mapping[str, Snapshot]) -> tuple[list[Any], dict[str, float]]:
        """The packed snapshots, and the rewards if only this process can work them out."""
        return pack(snapshots), {it: self._waits.reward(it) for it in snapshots if self._waits}


def serve() -> None:
    """Serve episodes until standard input ends. The working directory holds the shared files."""
    root, (orders, answers) = Path.cwd(), take_over_pipes()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the user's code to handle.

    def ask(message: object) -> Any:
        try:
            _send(answers.buffer, message)
            return pickle.load(orders)
        except (EOFError, OSError, pickle.UnpicklingError):
            return None

    start = pickle.load(orders)
    while start is not None:
        shutil.rmtree(root / "runs", ignore_errors=True)
        try:
            start = ask(_episode(start, root, ask))
        except _Abandoned as abandoned:
            start = abandoned.following
        except Exception as error:
            start = ask(failure_of(error, root / start.job.dir))
    os.chdir(root.parent)
    shutil.rmtree(root, ignore_errors=True)  # The environment was killed before it could do so.
    os._exit(0)


def _episode(start: Start, root: Path, ask: _Ask) -> tuple[Any, ...]:
    """Return the outcome of the last step, with the episode's entry of `results.json`."""
    relay, job = _Relay(ask, start), start.job
    spec = replace(wrap_controller(relay, start.settings, "the environment"), is_remote=True)
    if not start.is_scored:
        scenario = job.scenario.drawn(job.seed, job.scale)
        gridlock = simulate(scenario, spec, root / job.dir, job.options, recorded=False).gridlock
        return *relay.last, {"seed": job.seed, "scale": job.scale, "locked_up": bool(gridlock)}
    run = make_run(job, spec, root / job.dir)
    return *relay.last, asdict(with_delays_per_person(run, root, spec.sensing.class_weights))
