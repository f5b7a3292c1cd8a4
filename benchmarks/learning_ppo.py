"""Train Stable-Baselines3's PPO at one junction, and compare it with the built-in controllers.

Needs `pip install stable-baselines3`. Weights that are there already are not trained again.
"""

from pathlib import Path

import torch
from stable_baselines3 import PPO
from stable_baselines3.common.vec_env import DummyVecEnv, VecNormalize

from runs import NO_TELEPORTS, delay_cell, name_of, parser_for, print_table, runs_by_controller
from sumo_slowfast.env import PolicyController, SignalEnv

RIVALS = ("fixed", "actuated", "max-pressure", "horizon")
TRAINING_SEED = 1000  # Later episodes draw theirs, so none meets the traffic of the comparison.


class Agent(PolicyController):
    def __init__(self, weights: str):
        torch.set_num_threads(1)
        model = PPO.load(weights, device="cpu")
        super().__init__(lambda observation, _: model.predict(observation, deterministic=True)[0])


def train(net: str, steps: int, weights: Path) -> None:
    torch.set_num_threads(1)
    envs = DummyVecEnv([lambda: SignalEnv(net, scored=False, sumo_args=NO_TELEPORTS)] * 4)
    model = PPO(
        "MlpPolicy",
        VecNormalize(envs, norm_obs=False, gamma=0.95),
        learning_rate=lambda left: 2e-3 * left,
        n_steps=256,
        batch_size=256,
        gamma=0.95,
        gae_lambda=0.9,
        seed=TRAINING_SEED,
        device="cpu",
    )
    model.learn(steps).save(weights)
    envs.close()


def main() -> None:
    parser = parser_for(__doc__, ["crossing"])
    parser.add_argument("--steps", type=int, default=40_000)
    parser.add_argument("--train-only", action="store_true")
    args = parser.parse_args()

    def weights_for(net: str) -> Path:
        weights = args.out / f"{name_of(net)}-ppo-{args.steps}.zip"
        if not weights.exists():
            train(net, args.steps, weights)
        return weights

    def row(net: str, weights: Path) -> list[str]:
        entries = [f"learning_ppo.Agent:weights={weights}", *RIVALS]
        runs = runs_by_controller(net, entries, args.seeds, args.out)
        return [name_of(net), *(delay_cell(runs[entry]) for entry in entries)]

    trained = [weights_for(net) for net in args.nets]
    if not args.train_only:
        print_table(["Mean delay (s)", "PPO", *RIVALS], map(row, args.nets, trained))


if __name__ == "__main__":
    main()
