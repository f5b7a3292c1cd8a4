"""The Gymnasium environment, with one agent, and the PettingZoo one, with one for each light."""

from pathlib import Path
from typing import Any

import gymnasium
import numpy as np
from gymnasium.spaces import Discrete, MultiDiscrete, Space
from gymnasium.utils import EzPickle, seeding
from numpy.typing import NDArray
from pettingzoo import ParallelEnv

from sumo_slowfast.env.encoding import Observation
from sumo_slowfast.env.episodes import Episodes
from sumo_slowfast.scenarios.scenario import StrPath
from sumo_slowfast.sensing.snapshot import Snapshot

Observations = dict[str, Observation]
Infos = dict[str, dict[str, Any]]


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

    `net` is a scenario as on the command line; docs/learning.md lists the keywords.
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
