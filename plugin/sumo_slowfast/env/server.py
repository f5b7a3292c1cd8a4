"""The process that simulates an environment's episodes, since libsumo allows one in a process.

Each episode is the run of a comparison, whose controller passes the snapshots on to the environment
and waits for its stages. The process ends when its standard input does.
"""

import os
import pickle
import shutil
import signal
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from sumo_slowfast.control.catalogue import wrap_controller
from sumo_slowfast.control.controller import Clocked, Decision
from sumo_slowfast.env.messages import REASON, End, Start, pack, send
from sumo_slowfast.files.records import as_json
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.simulation.loop.run import simulate_unscored
from sumo_slowfast.study.running.making import failure_of, make_run
from sumo_slowfast.study.running.worker import take_over_pipes
from sumo_slowfast.study.store.record import with_delays_per_person

_Ask = Callable[[object], Any]
"""Sends a message and returns the environment's reply, or None if it is gone."""


class _Abandoned(BaseException):
    """Not an `Exception`, which the control loop would take for a failure of the controller."""

    def __init__(self, following: Start | None) -> None:
        self.following = following


class _Relay(Clocked):
    """The controller of an episode."""

    def __init__(self, ask: _Ask, start: Start) -> None:
        self.interval_s, self.needs_rates = start.interval_s, start.needs_rates
        self.last: list[Any] = []
        self._ask = ask
        self._stages: dict[str, int] = {}

    def observe(self, snapshots: Mapping[str, Snapshot]) -> None:
        message = self._ask(pack(snapshots) if self._stages else dict(snapshots))
        if not isinstance(message, dict):
            raise _Abandoned(message)
        self._stages = message

    def decide(self, snapshot: Snapshot) -> Decision:
        return Decision(self._stages[snapshot.light.id], REASON)

    def finish(self, snapshots: Mapping[str, Snapshot]) -> None:
        self.last = pack(snapshots)


def main() -> None:
    """Serve episodes in the working directory, which holds the scenario's shared files."""
    root, (orders, answers) = Path.cwd(), take_over_pipes()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the user's code to handle.

    def ask(message: object) -> Any:
        try:
            send(answers.buffer, message)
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


def _episode(start: Start, root: Path, ask: _Ask) -> End:
    relay = _Relay(ask, start)
    spec = wrap_controller(relay, start.settings)
    job = start.job
    if not start.is_scored:
        scenario = job.scenario.drawn(job.seed, job.scale)
        is_gridlocked = simulate_unscored(scenario, spec, root / job.dir, job.options)
        return End(relay.last, {"seed": job.seed, "locked_up": is_gridlocked})
    run = make_run(job, spec, root / job.dir)
    return End(relay.last, as_json(with_delays_per_person(run, root, spec.sensing.class_weights)))
