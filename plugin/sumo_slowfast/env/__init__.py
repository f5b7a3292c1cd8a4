"""Reinforcement learning under the rules of a comparison: Gymnasium and PettingZoo environments.

`SignalEnv` has one agent, `parallel_env` one for each light, and `PolicyController` turns a trained
policy into an entry of a comparison.
"""

try:
    import gymnasium
    import pettingzoo  # noqa: F401
except ModuleNotFoundError as error:
    raise ModuleNotFoundError(
        f"sumo_slowfast.env needs {error.name}; install it with: pip install 'sumo-slowfast[rl]'"
    ) from None

from sumo_slowfast.env.encoding import PolicyController
from sumo_slowfast.env.environments import ParallelSignalEnv, SignalEnv, parallel_env

__all__ = ["ParallelSignalEnv", "PolicyController", "SignalEnv", "parallel_env"]

gymnasium.register("sumo_slowfast/Signal-v0", entry_point="sumo_slowfast.env:SignalEnv")
