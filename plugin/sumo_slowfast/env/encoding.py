"""Snapshots as an agent sees them, its actions as decisions, and a policy as a controller.

The environments and `PolicyController` share `Encoding`, so a policy behaves alike in both.
"""

import operator
from collections.abc import Callable, Collection, Mapping
from numbers import Real
from typing import Any, TypeVar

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
Function = TypeVar("Function", bound=Callable[..., Any])

REASON = "policy"
DEFAULT_OBSERVATION = "lanes"
DEFAULT_INTERVAL_S = 5.0
INTERVAL_LIMITS_S = (1.0, 600.0)


class Encoding:
    """What an agent observes, and how often it acts."""

    def __init__(self, observation: str | Observe, interval_s: float) -> None:
        if not isinstance(interval_s, Real):
            raise InputError(f"interval_s must be a number of seconds, not {interval_s!r}")
        self.interval_s: float = float(interval_s)
        require_between("interval_s", self.interval_s, *INTERVAL_LIMITS_S)
        self._observe: Observe = chosen("observation", observation, OBSERVATIONS)
        self.is_built_in: bool = isinstance(observation, str)

    def space_of(self, observation: Observation) -> Space[Observation]:
        least, most = (0.0, 1.0) if self.is_built_in else (-np.inf, np.inf)
        return Box(least, most, observation.shape, np.float32)

    def observation(self, snapshot: Snapshot) -> Observation:
        return np.array(self._observe(snapshot), dtype=np.float32, ndmin=1)

    def stage_count(self, snapshot: Snapshot) -> int:
        """The number of actions. A sumo-rl agent knows only the stages of the existing plan."""
        light = snapshot.light
        return len(light.program_stages if self._observe is like_sumo_rl else light.stages)

    def mask(self, snapshot: Snapshot) -> Mask:
        """1 for the stage that shows, and for those to which a change can begin in this step."""
        stage, stages = snapshot.stage, range(self.stage_count(snapshot))
        onward: Collection[int] = ()
        if snapshot.green_s + self.interval_s > snapshot.min_greens_s[stage] + 1e-6:
            is_free = not snapshot.limits.keep_order
            onward = stages if is_free else snapshot.light.stages[stage].successors
        mask = [
            each == stage or (each in onward and snapshot.max_greens_s[each] > 0) for each in stages
        ]
        # It is empty if a limit has chosen a stage that the agent does not know.
        return np.array(mask if True in mask else [1] * len(mask), np.int8)

    def stages(self, actions: Any, snapshots: Mapping[str, Snapshot]) -> dict[str, int]:
        """The stage for each light. One that has no action keeps the stage that it shows."""
        if not isinstance(actions, Mapping):
            raise InputError(f"the actions must be a dict by light, not {actions!r}")
        stages = {name: snapshot.stage for name, snapshot in snapshots.items()}
        for name, action in actions.items():
            if name not in snapshots:
                raise InputError(f"there is an action for {name!r}, which is none of the agents")
            stages[name] = self._stage(action, snapshots[name])
        return stages

    def joint_observation(self, snapshots: Collection[Snapshot]) -> Observation:
        """For one agent that runs all lights: their observations, one after the other."""
        parts = [self.observation(snapshot) for snapshot in snapshots]
        return parts[0] if len(parts) == 1 else np.concatenate(parts, axis=None)

    def joint_mask(self, snapshots: Collection[Snapshot]) -> JointMask:
        """The masks in the form that `Discrete.sample` or `MultiDiscrete.sample` takes."""
        masks = tuple(map(self.mask, snapshots))
        return masks[0] if len(masks) == 1 else masks

    def joint_stages(self, action: Any, snapshots: Mapping[str, Snapshot]) -> dict[str, int]:
        actions = np.ravel(action).tolist()
        if len(actions) != len(snapshots):
            raise InputError(
                f"an action must hold {len(snapshots)} stage(s), one a light, not {len(actions)}"
            )
        return self.stages(dict(zip(snapshots, actions, strict=True)), snapshots)

    def _stage(self, action: Any, snapshot: Snapshot) -> int:
        count = self.stage_count(snapshot)
        try:
            stage = operator.index(action)
        except TypeError:
            stage = -1
        if not 0 <= stage < count:
            raise InputError(
                f"light {snapshot.light.id} has no stage {action!r}; choose from 0 to {count - 1}"
            )
        return stage


def chosen(kind: str, given: str | Function, built_in: Mapping[str, Function]) -> Function:
    """A built-in function by its name, or the user's own."""
    if isinstance(given, str) and given in built_in:
        return built_in[given]
    if callable(given):
        return given
    raise InputError(f"unknown {kind} {given!r}; choose from {', '.join(built_in)}, or a function")


class PolicyController(Clocked):
    """Calls `policy(observation, mask)` at the times, and with the values, of the environment.

    The policy returns an action of `SignalEnv`. With `parallel`, the observations, masks and
    actions are dicts by light, as in `parallel_env`. `observation` and `interval_s` must be those
    of the training.
    """

    def __init__(
        self,
        policy: Callable[[Any, Any], Any],
        *,
        observation: str | Observe = DEFAULT_OBSERVATION,
        interval_s: float = DEFAULT_INTERVAL_S,
        parallel: bool = False,
    ) -> None:
        if not callable(policy):
            raise InputError(f"a policy is a function of an observation and a mask, not {policy!r}")
        self._policy, self._is_parallel = policy, parallel
        self._encoding = Encoding(observation, interval_s)
        self.interval_s = self._encoding.interval_s
        self.needs_rates = not self._encoding.is_built_in
        self._stages: dict[str, int] = {}

    def observe(self, snapshots: Mapping[str, Snapshot]) -> None:
        encoding = self._encoding
        if self._is_parallel:
            observations = {name: encoding.observation(it) for name, it in snapshots.items()}
            masks = {name: encoding.mask(it) for name, it in snapshots.items()}
            self._stages = encoding.stages(self._policy(observations, masks), snapshots)
        else:
            lights = snapshots.values()
            action = self._policy(encoding.joint_observation(lights), encoding.joint_mask(lights))
            self._stages = encoding.joint_stages(action, snapshots)

    def decide(self, snapshot: Snapshot) -> Decision:
        return Decision(self._stages[snapshot.light.id], REASON)
