"""Snapshots as an agent sees them, its actions as decisions, and a policy as a controller.

The environments and `PolicyController` share `Encoding`, so a policy behaves alike in both.
"""

import operator
from collections.abc import Callable, Collection, Iterable, Mapping
from itertools import chain
from numbers import Real
from typing import Any

import numpy as np
from gymnasium.spaces import Box, Space
from numpy.typing import ArrayLike, NDArray

from sumo_slowfast.control.controller import Clocked, Decision
from sumo_slowfast.env.observations import OBSERVATIONS, like_sumo_rl
from sumo_slowfast.errors import InputError, require_between
from sumo_slowfast.sensing.snapshot import Snapshot

Observation = NDArray[np.float32]
Mask = NDArray[np.int8]
JointMask = Mask | tuple[Mask, ...]
Observe = Callable[[Snapshot], ArrayLike]
Snapshots = Mapping[str, Snapshot]

REASON = "policy"
DEFAULT_OBSERVATION = "lanes"
DEFAULT_INTERVAL_S = 5.0
INTERVAL_LIMITS_S = (1.0, 600.0)


class Encoding:
    """What an agent observes, and how often it acts. With `pad`, all lights have the same sizes."""

    def __init__(self, observation: str | Observe, interval_s: float, pad: bool = False) -> None:
        if not isinstance(interval_s, Real):
            raise InputError(f"interval_s must be a number of seconds, not {interval_s!r}")
        self.interval_s: float = float(interval_s)
        require_between("interval_s", self.interval_s, *INTERVAL_LIMITS_S)
        self._observe: Callable[[Snapshot], Any] = chosen("observation", observation, OBSERVATIONS)
        self.is_built_in: bool = isinstance(observation, str)
        self._pads: bool = pad

    def space_of(self, observation: Observation) -> Space[Observation]:
        least, most = (0.0, 1.0) if self.is_built_in else (-np.inf, np.inf)
        return Box(least, most, observation.shape, np.float32)

    def observations(self, snapshots: Snapshots) -> dict[str, Observation]:
        """Padding adds zeros to each part, so that a place means the same at every light."""
        found = [self._observe(it) for it in snapshots.values()]
        if self.is_built_in:
            if self._pads:
                found = [*zip(*map(_padded, zip(*found, strict=True)), strict=True)]
            found = [[*chain(*parts)] for parts in found]
        elif self._pads:
            found = _padded(found)
        arrays = (np.array(it, np.float32, ndmin=1) for it in found)
        return dict(zip(snapshots, arrays, strict=True))

    def action_counts(self, snapshots: Snapshots) -> dict[str, int]:
        counts = {name: self._stage_count(it) for name, it in snapshots.items()}
        return dict.fromkeys(counts, max(counts.values())) if self._pads else counts

    def masks(self, snapshots: Snapshots) -> dict[str, Mask]:
        counts = self.action_counts(snapshots)
        return {name: self._mask(it, counts[name]) for name, it in snapshots.items()}

    def stages(self, actions: Any, snapshots: Snapshots) -> dict[str, int]:
        """The stage for each light. One that has no action, or a padded one, keeps its stage."""
        if not isinstance(actions, Mapping):
            raise InputError(f"the actions must be a dict by light, not {actions!r}")
        stages = {name: snapshot.stage for name, snapshot in snapshots.items()}
        counts = self.action_counts(snapshots)
        for name, action in actions.items():
            if name not in snapshots:
                raise InputError(f"there is an action for {name!r}, which is none of the agents")
            try:
                stage = operator.index(action)
            except TypeError:
                stage = -1
            if not 0 <= stage < counts[name]:
                raise InputError(
                    f"light {name} has no stage {action!r}; choose from 0 to {counts[name] - 1}"
                )
            if stage < self._stage_count(snapshots[name]):
                stages[name] = stage
        return stages

    def joint_observation(self, snapshots: Snapshots) -> Observation:
        """For one agent that runs all lights: their observations, one after the other."""
        parts = list(self.observations(snapshots).values())
        return parts[0] if len(parts) == 1 else np.concatenate(parts, axis=None)

    def joint_mask(self, snapshots: Snapshots) -> JointMask:
        """The masks in the form that `Discrete.sample` or `MultiDiscrete.sample` takes."""
        masks = tuple(self.masks(snapshots).values())
        return masks[0] if len(masks) == 1 else masks

    def joint_stages(self, action: Any, snapshots: Snapshots) -> dict[str, int]:
        actions = np.ravel(action).tolist()
        if len(actions) != len(snapshots):
            raise InputError(
                f"an action must hold {len(snapshots)} stage(s), one a light, not {len(actions)}"
            )
        return self.stages(dict(zip(snapshots, actions, strict=True)), snapshots)

    def _stage_count(self, snapshot: Snapshot) -> int:
        """A sumo-rl agent knows only the stages of the existing plan."""
        light = snapshot.light
        return len(light.program_stages if self._observe is like_sumo_rl else light.stages)

    def _mask(self, snapshot: Snapshot, length: int) -> Mask:
        """1 for the stage that shows, and for those to which a change can begin in this step."""
        stage, stages = snapshot.stage, range(self._stage_count(snapshot))
        onward: Collection[int] = ()
        if snapshot.green_s + self.interval_s > snapshot.min_greens_s[stage] + 1e-6:
            is_free = not snapshot.limits.keep_order
            onward = stages if is_free else snapshot.light.stages[stage].successors
        mask = [
            each == stage or (each in onward and snapshot.max_greens_s[each] > 0) for each in stages
        ]
        if True not in mask:  # A limit has chosen a stage that the agent does not know.
            mask = [True] * len(mask)
        return np.array(mask + [False] * (length - len(mask)), np.int8)


def _padded(given: Iterable[ArrayLike]) -> list[Observation]:
    """Fill the arrays up with zeros, at the end of each axis, to a common shape."""
    arrays = [np.atleast_1d(it) for it in given]
    padded = np.zeros((len(arrays), *np.max([it.shape for it in arrays], axis=0)), np.float32)
    for each, array in zip(padded, arrays, strict=True):
        each[tuple(map(slice, array.shape))] = array
    return list(padded)


def chosen(kind: str, given: object, built_in: Mapping[str, Any]) -> Any:
    """A built-in function by its name, or the user's own."""
    if isinstance(given, str) and given in built_in:
        return built_in[given]
    if callable(given):
        return given
    raise InputError(f"unknown {kind} {given!r}; choose from {', '.join(built_in)}, or a function")


class PolicyController(Clocked):
    """Calls `policy(observation, mask)` at the times, and with the values, of the environment.

    The policy returns an action of `SignalEnv`. With `parallel`, the observations, masks and
    actions are dicts by light, as in `parallel_env`. `observation`, `interval_s` and `pad` must be
    those of the training.
    """

    def __init__(
        self,
        policy: Callable[[Any, Any], Any],
        *,
        observation: str | Observe = DEFAULT_OBSERVATION,
        interval_s: float = DEFAULT_INTERVAL_S,
        parallel: bool = False,
        pad: bool = False,
    ) -> None:
        if not callable(policy):
            raise InputError(f"a policy is a function of an observation and a mask, not {policy!r}")
        self._policy, self._is_parallel = policy, parallel
        self._encoding = Encoding(observation, interval_s, pad)
        self.interval_s = self._encoding.interval_s
        self.needs_rates = not self._encoding.is_built_in
        self._stages: dict[str, int] = {}

    def observe(self, snapshots: Snapshots) -> None:
        encoding = self._encoding
        if self._is_parallel:
            actions = self._policy(encoding.observations(snapshots), encoding.masks(snapshots))
            self._stages = encoding.stages(actions, snapshots)
        else:
            seen = encoding.joint_observation(snapshots), encoding.joint_mask(snapshots)
            self._stages = encoding.joint_stages(self._policy(*seen), snapshots)

    def decide(self, snapshot: Snapshot) -> Decision:
        return Decision(self._stages[snapshot.light.id], REASON)
