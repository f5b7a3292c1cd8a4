"""The Gymnasium environment, with one agent, and the PettingZoo one, with one for each light."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from numbers import Real
from pathlib import Path
from random import Random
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
from sumo_slowfast.env.observations import REWARDS, Reward, WaitingTimes
from sumo_slowfast.env.process import Client, Start, unpack
from sumo_slowfast.errors import InputError, require_within
from sumo_slowfast.scenarios.scenario import SCALE_LIMITS, Scenario, StrPath, load_scenario
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.signals.model.limits_file import LimitsFile, LimitsSource
from sumo_slowfast.simulation.options import RunOptions
from sumo_slowfast.study.design.design import MAX_SEED, MAX_WARM_UP_S
from sumo_slowfast.study.design.entries import as_names, as_paths, as_words
from sumo_slowfast.study.running.job import Job

Observations = dict[str, Observation]
Infos = dict[str, dict[str, Any]]


class _Environment(EzPickle):
    """Runs the episodes of either environment. docs/python.md describes the arguments."""

    def __init__(
        self,
        net: StrPath,
        *,
        observation: str | Observe = DEFAULT_OBSERVATION,
        reward: str | Reward = "delay",
        interval_s: float = DEFAULT_INTERVAL_S,
        pad: bool = False,
        scored: bool = True,
        routes: StrPath | Sequence[StrPath] = (),
        scale: float | Sequence[float] = 1.0,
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
        self._encoding = Encoding(observation, interval_s, pad)
        self._reward: Reward | None = chosen("reward", reward, REWARDS)
        self._scales, self._net, self._words = _scales(scale), net, as_words(sumo_args)
        require_within("warm_up_s", warm_up_s, 0, MAX_WARM_UP_S)
        lights, limits = (as_names(only), as_names(exclude)), LimitsFile.of(limits)
        options = RunOptions(*lights, warm_up_s=float(warm_up_s), limits=limits)
        job = Job(self._scenario(routes), REASON, 1, self._scales[0], options)
        wishes = not self._encoding.is_built_in, bool(scored), self._reward is None
        self._start_message = Start(job, settings, self._encoding.interval_s, *wishes)
        self._client = Client()
        self._result: dict[str, Any] = {}
        """Once an episode has ended, its entry of `results.json`."""
        self.snapshots: dict[str, Snapshot] = self._begin(job)
        """What the latest observation was made from, by light."""
        self.neighbours = {
            name: sorted({feed.light for feed in it.layout.feeds} - {name})
            for name, it in self.snapshots.items()
        }
        """For each of the agents' lights, those of them that its traffic reaches next."""
        self._is_running = False

    @property
    def folder(self) -> Path:
        """Holds the files of the latest episode under `info["dir"]`, until the next reset."""
        return self._client.folder

    @property
    def _ending(self) -> tuple[bool, bool]:
        """Whether the episode is terminated, since everybody has arrived, or else truncated.

        Gridlock truncates: an agent whose rewards are negative must not learn that it ends them.
        """
        if not self._result:
            return False, False
        has_no_end = self._start_message.job.scenario.options.get("end", "-1").startswith("-")
        is_empty = has_no_end and not self._result["locked_up"]
        return is_empty, not is_empty

    def _restart(
        self, seed: int | None, chance: np.random.Generator, options: Mapping[str, Any] | None
    ) -> dict[str, Any]:
        """Begin an episode with this seed, or else with a drawn one. Return its seed and scale."""
        options, job = options or {}, self._start_message.job
        # PettingZoo's own test passes an option called "options".
        if unknown := [key for key in options if key not in ("scale", "routes", "options")]:
            raise InputError(f"reset has no option {unknown[0]!r}; choose from scale, routes")
        seed = int(chance.integers(MAX_SEED)) if seed is None else seed % (MAX_SEED + 1)
        scale = Random(seed).choice(_scales(options.get("scale", self._scales)))
        scenario = self._scenario(options["routes"]) if "routes" in options else job.scenario
        self._is_running, self._result = False, {}
        if not self._client.close.alive:
            self._client = Client()
        self.snapshots = self._begin(replace(job, scenario=scenario, seed=seed, scale=scale))
        self._is_running = True
        return {"seed": seed, "scale": scale}

    def _advance(self, stages: dict[str, int]) -> dict[str, float]:
        """Simulate one interval, and return the reward of each light."""
        if not self._is_running:
            raise ResetNeeded("no episode is running; call reset() first")
        self._is_running, before = False, self.snapshots
        packed, rewards, self._result = self._client.ask(stages)
        self.snapshots = unpack(packed, before)
        self._is_running = not self._result
        if self._reward is None:
            return dict(rewards)
        return {name: float(self._reward(before[name], it)) for name, it in self.snapshots.items()}

    def state(self) -> Observation:
        """All lights' observations, one after the other, as for a central critic."""
        return self._encoding.joint_observation(self.snapshots)

    def close(self) -> None:
        self._is_running = False
        self._client.close()

    def _scenario(self, routes: StrPath | Sequence[StrPath]) -> Scenario:
        scenario = load_scenario(self._net, as_paths(routes), self._words)
        needed = WaitingTimes.OPTIONS if self._reward is None else {}
        return scenario.setting({**needed, **scenario.options})

    def _begin(self, job: Job) -> dict[str, Snapshot]:
        job.scenario.share_files(self._client.folder)
        return dict(self._client.ask(self._start_message._replace(job=job)))


def _scales(given: Any) -> list[float]:
    scales = list(given) if np.iterable(given) else [given]
    if not (scales and all(isinstance(it, Real) for it in scales)):
        raise InputError(f"scale must be a number or a list of numbers, not {given!r}")
    for scale in scales:
        require_within("scale", scale, *SCALE_LIMITS)
    return [float(it) for it in scales]


class SignalEnv(_Environment, gymnasium.Env[Observation, Any]):
    """An action is a stage or, with several lights, a stage for each in the order of `lights`.

    `net` is a scenario as on the command line; docs/python.md lists the keywords.
    """

    def __init__(self, net: StrPath, **keywords: Any) -> None:
        EzPickle.__init__(self, net, **keywords)
        super().__init__(net, **keywords)
        self.lights = list(self.snapshots)
        """The ids of the agent's lights."""
        counts = list(self._encoding.action_counts(self.snapshots).values())
        self.action_space = Discrete(counts[0]) if len(counts) == 1 else MultiDiscrete(counts)
        self.observation_space = self._encoding.space_of(self.state())

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, dict[str, Any]]:
        super().reset(seed=seed)
        drawn = self._restart(seed, self.np_random, options)
        return self.state(), self._info() | drawn

    def step(self, action: Any) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        rewards = self._advance(self._encoding.joint_stages(action, self.snapshots))
        return self.state(), sum(rewards.values()), *self._ending, self._info()

    def action_masks(self) -> NDArray[np.bool_]:
        """The mask in the flat form that the `MaskablePPO` of sb3-contrib asks for."""
        return np.concatenate(list(self._encoding.masks(self.snapshots).values())).astype(np.bool_)

    def _info(self) -> dict[str, Any]:
        return {
            "action_mask": self._encoding.joint_mask(self.snapshots),
            "time_s": self.snapshots[self.lights[0]].time_s,
            **self._result,
        }


class ParallelSignalEnv(_Environment, ParallelEnv):  # type: ignore[misc]
    """Takes the arguments of `SignalEnv`. The agents, named by light id, all act at once."""

    metadata = {"name": "sumo_slowfast_v0", "render_modes": []}  # noqa: RUF012
    render_mode = None

    def __init__(self, net: StrPath, **keywords: Any) -> None:
        EzPickle.__init__(self, net, **keywords)
        super().__init__(net, **keywords)
        self._chance, _ = seeding.np_random()
        self.possible_agents = list(self.snapshots)
        self.agents: list[str] = []
        counts = self._encoding.action_counts(self.snapshots)
        self.action_spaces = {name: Discrete(count) for name, count in counts.items()}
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
        drawn = self._restart(seed, self._chance, options)
        self.agents = self.possible_agents.copy()
        return self._observations(), self._infos(drawn)

    def step(
        self, actions: dict[str, Any]
    ) -> tuple[Observations, dict[str, float], dict[str, bool], dict[str, bool], Infos]:
        rewards = self._advance(self._encoding.stages(actions, self.snapshots))
        terminated, truncated = (dict.fromkeys(rewards, it) for it in self._ending)
        if self._result:
            self.agents = []
        return self._observations(), rewards, terminated, truncated, self._infos(self._result)

    def _observations(self) -> Observations:
        return self._encoding.observations(self.snapshots)

    def _infos(self, common: dict[str, Any]) -> Infos:
        return {
            name: {"action_mask": mask, "time_s": self.snapshots[name].time_s, **common}
            for name, mask in self._encoding.masks(self.snapshots).items()
        }


parallel_env = ParallelSignalEnv  # PettingZoo's name for what makes an environment.
