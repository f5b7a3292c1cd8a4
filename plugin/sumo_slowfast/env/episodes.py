"""The episodes of one scenario, by light. Both environments are thin forms of this.

An environment's handle on the process that simulates its episodes.
"""

import os
import pickle
import shutil
import subprocess
import sys
import tempfile
import weakref
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from gymnasium.error import ResetNeeded

from sumo_slowfast.env.encoding import (
    DEFAULT_INTERVAL_S,
    DEFAULT_OBSERVATION,
    Encoding,
    Observe,
    chosen,
)
from sumo_slowfast.env.messages import REASON, End, Start, send, unpack
from sumo_slowfast.env.observations import REWARDS, Reward
from sumo_slowfast.errors import InputError, require_within
from sumo_slowfast.files.processes import how_it_ended, start
from sumo_slowfast.scenarios.scenario import SCALE_LIMITS, Scenario, StrPath, load_scenario
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.signals.model.limits_file import LimitsFile, LimitsSource
from sumo_slowfast.simulation.options import RunOptions
from sumo_slowfast.study.design.design import MAX_SEED, MAX_WARM_UP_S
from sumo_slowfast.study.design.entries import as_names, as_paths, as_words
from sumo_slowfast.study.running.job import Failure, Job

_LOG_NAME = "printed.log"
# Not multiprocessing, which the workers of a vector environment may not use.
_START_SERVER = (
    "import sys; sys.path[:] = sys.argv[1:]; from sumo_slowfast.env.server import main; main()"
)


class Client:
    """Owns a process and a temporary folder, until it is closed or collected."""

    def __init__(self, scenario: Scenario) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="sumo-slowfast-"))
        with (self.folder / _LOG_NAME).open("wb") as log:
            self._process = start(
                [sys.executable, "-c", _START_SERVER, *(Path(it).absolute() for it in sys.path)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                cwd=self.folder,
                env={**os.environ, "OPENBLAS_NUM_THREADS": "1", "PYTHONHASHSEED": "0"},
            )
        self.close = weakref.finalize(self, _end, self._process, self.folder, os.getpid())
        scenario.share_files(self.folder)

    def ask(self, message: object) -> Any:
        """The answer to a message. After any error the process is closed."""
        assert self._process.stdin is not None and self._process.stdout is not None
        try:
            send(self._process.stdin, message)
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
        cause = f"the simulation's process ended {how_it_ended(self._process.wait())}"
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


class Episodes:
    """Takes the arguments of the environments, which docs/learning.md describes."""

    def __init__(
        self,
        net: StrPath,
        *,
        observation: str | Observe = DEFAULT_OBSERVATION,
        reward: str | Reward = "delay",
        interval_s: float = DEFAULT_INTERVAL_S,
        scored: bool = True,
        routes: StrPath | Sequence[StrPath] = (),
        scale: float = 1.0,
        warm_up_s: float = 0.0,
        only: str | Sequence[str] = (),
        exclude: str | Sequence[str] = (),
        limits: LimitsSource = None,
        sumo_args: str | Sequence[str] = (),
        render_mode: str | None = None,
        **settings: float | str | bool,
    ) -> None:
        if render_mode == "human":  # Libraries ask for other modes whether they need them or not.
            raise InputError("the environment draws nothing; watch a trained policy with --gui")
        self.encoding = Encoding(observation, interval_s)
        self._reward = chosen("reward", reward, REWARDS)
        require_within("scale", scale, *SCALE_LIMITS)
        require_within("warm_up_s", warm_up_s, 0, MAX_WARM_UP_S)
        scenario = load_scenario(net, as_paths(routes), as_words(sumo_args))
        options = RunOptions(
            as_names(only),
            as_names(exclude),
            warm_up_s=float(warm_up_s),
            limits=LimitsFile.of(limits),
        )
        job = Job(scenario, REASON, 1, float(scale), options)
        interval_s, needs_rates = self.encoding.interval_s, not self.encoding.is_built_in
        self._order = Start(job, settings, interval_s, needs_rates, bool(scored))
        self._scenario = scenario
        self._client = Client(scenario)
        self.result: dict[str, Any] = {}
        """Once an episode has ended, its entry of `results.json`."""
        self.snapshots: dict[str, Snapshot] = self._start(1)
        """By light. The spaces are made from these first ones, before any reset."""
        self._is_running = False

    @property
    def folder(self) -> Path:
        return self._client.folder

    @property
    def ending(self) -> tuple[bool, bool]:
        """Whether the episode is terminated, since everybody has arrived, or else truncated.

        Gridlock truncates: an agent whose rewards are negative must not learn that it ends them.
        """
        if not self.result:
            return False, False
        has_no_end = self._scenario.options.get("end", "-1").startswith("-")
        is_empty = has_no_end and not self.result["locked_up"]
        return is_empty, not is_empty

    def reset(self, seed: int | None, chance: np.random.Generator) -> int:
        """Begin an episode with this seed, or else with a drawn one, and return which."""
        seed = int(chance.integers(MAX_SEED)) if seed is None else seed % (MAX_SEED + 1)
        self._is_running, self.result = False, {}
        if not self._client.close.alive:
            self._client = Client(self._scenario)
        self.snapshots = self._start(seed)
        self._is_running = True
        return seed

    def step(self, stages: Mapping[str, int]) -> dict[str, float]:
        """Simulate one interval, and return the reward of each light."""
        if not self._is_running:
            raise ResetNeeded("no episode is running; call reset() first")
        self._is_running, before = False, self.snapshots
        answer = self._client.ask(dict(stages))
        if isinstance(answer, End):
            answer, self.result = answer
        self.snapshots = unpack(answer, before)
        self._is_running = not self.result
        return {name: float(self._reward(before[name], it)) for name, it in self.snapshots.items()}

    def close(self) -> None:
        self._is_running = False
        self._client.close()

    def _start(self, seed: int) -> dict[str, Snapshot]:
        job = replace(self._order.job, seed=seed)
        return dict(self._client.ask(self._order._replace(job=job)))
