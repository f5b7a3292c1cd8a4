"""The episodes of one scenario, by light. Both environments are thin wrappers of this."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from gymnasium.error import ResetNeeded

from sumo_slowfast.env.encoding import (
    DEFAULT_INTERVAL_S,
    DEFAULT_OBSERVATION,
    REASON,
    Encoding,
    Observe,
    chosen,
)
from sumo_slowfast.env.observations import REWARDS, Reward
from sumo_slowfast.env.process import Client, End, Start, unpack
from sumo_slowfast.errors import InputError, require_within
from sumo_slowfast.scenarios.scenario import SCALE_LIMITS, StrPath, load_scenario
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.signals.model.limits_file import LimitsFile, LimitsSource
from sumo_slowfast.simulation.options import RunOptions
from sumo_slowfast.study.design.design import MAX_SEED, MAX_WARM_UP_S
from sumo_slowfast.study.design.entries import as_names, as_paths, as_words
from sumo_slowfast.study.running.job import Job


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
        lights, limits = (as_names(only), as_names(exclude)), LimitsFile.of(limits)
        options = RunOptions(*lights, warm_up_s=float(warm_up_s), limits=limits)
        job = Job(scenario, REASON, 1, float(scale), options)
        interval_s, needs_rates = self.encoding.interval_s, not self.encoding.is_built_in
        self._start_message = Start(job, settings, interval_s, needs_rates, bool(scored))
        self.client = Client(scenario)
        self.result: dict[str, Any] = {}
        """Once an episode has ended, its entry of `results.json`."""
        self.snapshots: dict[str, Snapshot] = self._begin(1)
        """By light. The spaces are made from these first ones, before any reset."""
        self._is_running = False

    @property
    def ending(self) -> tuple[bool, bool]:
        """Whether the episode is terminated, since everybody has arrived, or else truncated.

        Gridlock truncates: an agent whose rewards are negative must not learn that it ends them.
        """
        if not self.result:
            return False, False
        has_no_end = self._start_message.job.scenario.options.get("end", "-1").startswith("-")
        is_empty = has_no_end and not self.result["locked_up"]
        return is_empty, not is_empty

    def reset(self, seed: int | None, chance: np.random.Generator) -> int:
        """Begin an episode with this seed, or else with a drawn one, and return which."""
        seed = int(chance.integers(MAX_SEED)) if seed is None else seed % (MAX_SEED + 1)
        self._is_running, self.result = False, {}
        if not self.client.close.alive:
            self.client = Client(self._start_message.job.scenario)
        self.snapshots = self._begin(seed)
        self._is_running = True
        return seed

    def step(self, stages: Mapping[str, int]) -> dict[str, float]:
        """Simulate one interval, and return the reward of each light."""
        if not self._is_running:
            raise ResetNeeded("no episode is running; call reset() first")
        self._is_running, before = False, self.snapshots
        answer = self.client.ask(dict(stages))
        if isinstance(answer, End):
            answer, self.result = answer
        self.snapshots = unpack(answer, before)
        self._is_running = not self.result
        return {name: float(self._reward(before[name], it)) for name, it in self.snapshots.items()}

    def close(self) -> None:
        self._is_running = False
        self.client.close()

    def _begin(self, seed: int) -> dict[str, Snapshot]:
        job = replace(self._start_message.job, seed=seed)
        return dict(self.client.ask(self._start_message._replace(job=job)))
