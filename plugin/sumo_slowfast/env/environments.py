"""The Gymnasium environment, with one agent, and the PettingZoo one, with one for each light."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import gymnasium
import numpy as np
from gymnasium.error import ResetNeeded
from gymnasium.spaces import Discrete, MultiDiscrete, Space
from gymnasium.utils import EzPickle, seeding
from numpy.typing import NDArray
from pettingzoo import ParallelEnv

from sumo_slowfast.env.encoding import (
    DEFAULT_INTERVAL_S,
    DEFAULT_OBSERVATION,
    REASON,
    Encoding,
    Observation,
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

Observations = dict[str, Observation]
Infos = dict[str, dict[str, Any]]


class Episodes:
    """Takes the arguments of the environments, which docs/python.md describes."""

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


class _Environment(EzPickle):
    def __init__(self, net: StrPath, **keywords: Any) -> None:
        EzPickle.__init__(self, net, **keywords)
        self._episodes = Episodes(net, **keywords)
        self._encoding = self._episodes.encoding

    @property
    def snapshots(self) -> dict[str, Snapshot]:
        """What the latest observation was made from, by light."""
        return self._episodes.snapshots

    @property
    def folder(self) -> Path:
        """Holds the files of the latest episode under `info["dir"]`, until the next reset."""
        return self._episodes.client.folder

    def close(self) -> None:
        self._episodes.close()


class SignalEnv(_Environment, gymnasium.Env[Observation, Any]):
    """An action is a stage or, with several lights, a stage for each in the order of `lights`.

    `net` is a scenario as on the command line; docs/python.md lists the keywords.
    """

    def __init__(self, net: StrPath, **keywords: Any) -> None:
        super().__init__(net, **keywords)
        self.lights = list(self.snapshots)
        """The ids of the agent's lights."""
        counts = [self._encoding.stage_count(each) for each in self.snapshots.values()]
        self.action_space = Discrete(counts[0]) if len(counts) == 1 else MultiDiscrete(counts)
        self.observation_space = self._encoding.space_of(self._observation())

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, dict[str, Any]]:
        super().reset(seed=seed)
        seed = self._episodes.reset(seed, self.np_random)
        return self._observation(), self._info() | {"seed": seed}

    def step(self, action: Any) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        rewards = self._episodes.step(self._encoding.joint_stages(action, self.snapshots))
        return self._observation(), sum(rewards.values()), *self._episodes.ending, self._info()

    def action_masks(self) -> NDArray[np.bool_]:
        """The mask in the flat form that the `MaskablePPO` of sb3-contrib asks for."""
        masks = map(self._encoding.mask, self.snapshots.values())
        return np.concatenate(list(masks)).astype(np.bool_)

    def _observation(self) -> Observation:
        return self._encoding.joint_observation(self.snapshots.values())

    def _info(self) -> dict[str, Any]:
        snapshots = self.snapshots
        return {
            "action_mask": self._encoding.joint_mask(snapshots.values()),
            "time_s": snapshots[self.lights[0]].time_s,
            **self._episodes.result,
        }


class ParallelSignalEnv(_Environment, ParallelEnv):  # type: ignore[misc]
    """Takes the arguments of `SignalEnv`. The agents, named by light id, all act at once."""

    metadata = {"name": "sumo_slowfast_v0", "render_modes": []}  # noqa: RUF012
    render_mode = None

    def __init__(self, net: StrPath, **keywords: Any) -> None:
        super().__init__(net, **keywords)
        self._chance, _ = seeding.np_random()
        self.possible_agents = list(self.snapshots)
        self.agents: list[str] = []
        self.action_spaces = {
            name: Discrete(self._encoding.stage_count(it)) for name, it in self.snapshots.items()
        }
        self.observation_spaces = {
            name: self._encoding.space_of(it) for name, it in self._observations().items()
        }
        self.state_space = self._encoding.space_of(self.state())

    def observation_space(self, agent: str) -> Space[Any]:
        return self.observation_spaces[agent]

    def action_space(self, agent: str) -> Space[Any]:
        return self.action_spaces[agent]

    def reset(
        self, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observations, Infos]:
        if seed is not None:
            self._chance, _ = seeding.np_random(seed)
        seed = self._episodes.reset(seed, self._chance)
        self.agents = self.possible_agents.copy()
        return self._observations(), self._infos({"seed": seed})

    def step(
        self, actions: dict[str, Any]
    ) -> tuple[Observations, dict[str, float], dict[str, bool], dict[str, bool], Infos]:
        rewards = self._episodes.step(self._encoding.stages(actions, self.snapshots))
        terminated, truncated = (dict.fromkeys(rewards, it) for it in self._episodes.ending)
        if result := self._episodes.result:
            self.agents = []
        return self._observations(), rewards, terminated, truncated, self._infos(result)

    def state(self) -> Observation:
        """All agents' observations, one after the other, for a central critic."""
        return self._encoding.joint_observation(self.snapshots.values())

    def _observations(self) -> Observations:
        return {name: self._encoding.observation(it) for name, it in self.snapshots.items()}

    def _infos(self, common: dict[str, Any]) -> Infos:
        return {
            name: {"action_mask": self._encoding.mask(it), "time_s": it.time_s, **common}
            for name, it in self.snapshots.items()
        }


parallel_env = ParallelSignalEnv  # PettingZoo's name for what makes an environment.
