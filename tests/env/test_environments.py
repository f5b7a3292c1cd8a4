"""The environments, against their libraries' checks and against comparisons."""

import os
import pickle
import subprocess
import sys
import warnings
from pathlib import Path

import gymnasium
import numpy as np
import pytest
from gymnasium.error import ResetNeeded
from gymnasium.utils.env_checker import check_env, data_equivalence
from pettingzoo.test import parallel_api_test

from studies import ROOT, results
from sumo_slowfast import InputError
from sumo_slowfast.env import SignalEnv, parallel_env
from sumo_slowfast.scenarios.binaries import run_binary

pytestmark = pytest.mark.sumo

GRID, TWO = "barcelona-rush", ["x1y1", "x2y1"]
SHORT = "--end 152"

POLICIES = """
import numpy as np
from sumo_slowfast.env import PolicyController


def drawing():
    '''A policy with a memory, which one missed or extra call would send another way.'''
    chance = np.random.default_rng(5)
    return lambda observation, mask: (chance.integers(2) + int(observation.sum() * 1e3)) % mask.size


def for_each_light():
    act = drawing()
    return lambda observations, masks: {it: act(observations[it], masks[it]) for it in masks}


class Single(PolicyController):
    def __init__(self):
        super().__init__(drawing(), observation="sumo-rl", interval_s=3)


class Parallel(PolicyController):
    def __init__(self):
        super().__init__(for_each_light(), parallel=True)
"""
policies = {}
exec(POLICIES, policies)


@pytest.fixture(scope="module")
def crossing():
    with gymnasium.make("sumo_slowfast/Signal-v0", net="crossing", sumo_args=SHORT) as env:
        yield env.unwrapped


def episode(env, seed, policy=None):
    """All that the environment returned, step by step."""
    policy = policy or policies["drawing"]()
    observation, info = env.reset(seed=seed)
    steps = [(observation, 0.0, False, False, info)]
    while not any(steps[-1][2:4]):
        steps.append(env.step(policy(steps[-1][0], steps[-1][-1]["action_mask"])))
    return steps


def scores(record, keys):
    return {key: record[key] for key in keys if key not in ("controller", "dir")}


def test_gymnasiums_check(crossing):
    with warnings.catch_warnings(action="error"):
        check_env(crossing)


def test_an_episode_repeats_from_its_seed(crossing):
    first, other, again = (episode(crossing, seed) for seed in (3, 4, 3))
    assert data_equivalence(first, again, exact=True)
    assert first[-1][-1]["delay_s"] != other[-1][-1]["delay_s"]


def test_an_unscored_episode_has_the_same_traffic():
    both = []
    for scored in (True, False):
        with SignalEnv("crossing", scored=scored, sensing="loops", sumo_args=SHORT) as env:
            both.append(episode(env, 2))
    assert data_equivalence(*([step[:-1] for step in steps] for steps in both), exact=True)
    assert "delay_s" not in both[1][-1][-1]


def test_a_drawn_seed_is_told(crossing):
    drawn = episode(crossing, None)
    assert data_equivalence(drawn, episode(crossing, drawn[0][-1]["seed"]), exact=True)
    assert crossing.reset(seed=2**32 - 1)[1]["seed"] == 2**31 - 1


def test_the_end_time_truncates_and_brings_the_scores(crossing):
    steps = episode(crossing, 1)
    *_, terminated, truncated, info = steps[-1]
    assert [step[-1]["time_s"] for step in steps] == [*range(0, 152, 5), 152]
    assert (terminated, truncated) == (False, True)
    assert info["audit"]["clean"] and info["vehicles"] > 20
    assert (crossing.folder / info["dir"] / "decisions.csv").is_file()
    assert "delay_s" not in steps[-2][-1]
    with pytest.raises(ResetNeeded):
        crossing.step(0)


def test_the_mask_tells_which_actions_are_followed(crossing):
    crossing.reset(seed=1)
    followed = []
    for _ in range(25):
        wanted = 1 - crossing.snapshots["x1y1"].stage
        allowed = crossing.action_masks()[wanted]
        crossing.step(wanted)
        followed.append(crossing.snapshots["x1y1"].stage == wanted)
        assert followed[-1] == allowed
    assert set(followed) == {True, False}


def test_an_agent_that_never_changes_cannot_break_the_maximum_red():
    with SignalEnv("crossing", max_red_s=30, scale=0.3, interval_s=20) as env:
        *_, info = episode(env, 1, lambda *_: 0)[-1]
        assert "max red" in (env.folder / info["dir"] / "decisions.csv").read_text()
    assert info["audit"]["clean"]


@pytest.mark.parametrize("action", [2, -1, 0.5, "0", None, [0, 1]])
def test_a_bad_action_costs_nothing(crossing, action):
    crossing.reset(seed=1)
    with pytest.raises(InputError, match="stage"):
        crossing.step(action)
    assert crossing.step(np.array(0))[-1]["time_s"] == 5


def test_a_policy_has_the_run_in_a_comparison_that_it_had_in_the_environment(command, tmp_path):
    (tmp_path / "policies.py").write_text(POLICIES)
    words = ["--end", "200", "--step-length", "0.5"]
    entry = "policies.Single:sensing=loops:min_green_s=7"
    study = ["--controller", entry, "--seed", 7, "--seeds", 1, "--warm-up", 30, "--scale", 1.5]
    assert command("--net", "crossing", *study, "--no-report", "--", *words).status == 0
    keywords = {"sensing": "loops", "min_green_s": 7, "warm_up_s": 30, "scale": 1.5}
    with SignalEnv(
        "crossing", observation="sumo-rl", interval_s=3, sumo_args=words, **keywords
    ) as env:
        episode(env, 6)
        *_, info = episode(env, 7)[-1]
    (run,) = results(tmp_path / "results" / "crossing")["runs"]
    assert scores(info, run) == scores(run, run)


def test_an_agent_for_each_light(command, tmp_path):
    env = parallel_env(GRID, only=TWO, sumo_args=SHORT)
    with warnings.catch_warnings(action="error"):
        parallel_api_test(env)
    policy = policies["for_each_light"]()
    observations, infos = env.reset(seed=1)
    while env.agents:
        assert all(env.observation_space(it).contains(observations[it]) for it in env.agents)
        masks = {light: info["action_mask"] for light, info in infos.items()}
        observations, _, _, truncated, infos = env.step(policy(observations, masks))
    assert np.array_equal(env.state(), np.concatenate([observations[it] for it in TWO]))
    env.close()
    assert truncated == dict.fromkeys(TWO, True)

    (tmp_path / "policies.py").write_text(POLICIES)
    study = [
        "--controller",
        "policies.Parallel",
        "--only",
        ",".join(TWO),
        "--seeds",
        1,
        "--no-report",
    ]
    assert command("--net", GRID, *study, "--", *SHORT.split()).status == 0
    (run,) = results(tmp_path / "results" / GRID)["runs"]
    for info in infos.values():
        assert scores(info, run) == scores(run, run)


def test_one_agent_for_several_lights_with_functions_of_its_own():
    seen = []

    def observation(snapshot):
        seen.append(snapshot)
        return [snapshot.green_s, sum(lane.queue for lane in snapshot.lanes)]

    def reward(before, after):
        return after.time_s - before.time_s

    with SignalEnv(GRID, only=TWO, observation=observation, reward=reward, keep_order=True) as env:
        _, info = env.reset(seed=1)
        for _ in range(10):
            action = env.action_space.sample(mask=info["action_mask"])
            values, gained, *_, info = env.step(action)
    assert env.action_space.shape == (2,) and values.shape == (4,)
    assert env.observation_space.contains(values)
    assert gained == 2 * 5
    assert [each.light.id for each in seen[-2:]] == env.lights == TWO


def test_an_episode_has_one_of_the_scales_unless_its_options_say_otherwise(tmp_path):
    routes = tmp_path / "one.rou.xml"
    routes.write_text('<routes><trip id="a" depart="0" from="ns1.0" to="ns1.1"/></routes>')

    def ended(seed, **options):
        scale = env.reset(seed=seed, options=options)[1]["scale"]
        info = env.step(0)[-1]
        assert info["scale"] == scale
        return scale, info["vehicles"]

    with SignalEnv("crossing", scale=[0.5, 2], interval_s=60, sumo_args="--end 60") as env:
        (low, few), (high, many) = sorted(dict(map(ended, range(2))).items())
        assert (low, high) == (0.5, 2) and 2 * few < many
        assert ended(0, scale=1, routes=routes) == (1, 1)
        assert ended(0) == (high, many)
        with pytest.raises(InputError, match="no option 'demand'"):
            env.reset(options={"demand": 2})


def test_padded_lights_far_apart(tmp_path):
    grid = "--grid --grid.x-number 4 --grid.y-number 3 --grid.length 800 --tls.set B0,B1,C1,C2"
    run_binary("netgenerate", [*grid.split(), "-o", "far.net.xml"], tmp_path)
    (routes := tmp_path / "a.rou.xml").write_text(
        '<routes><trip id="a" depart="0" from="A0B0" to="A0B0"/></routes>'
    )
    env = parallel_env(tmp_path / "far.net.xml", routes=routes, pad=True, sumo_args="--end 20")
    assert env.neighbours["B1"] == ["B0", "C1"] and env.neighbours["C1"] == ["B1", "C2"]
    assert len({len(it.lanes) for it in env.snapshots.values()}) > 1
    for spaces in (env.observation_spaces, env.action_spaces):
        assert all(it == spaces["B0"] for it in spaces.values())
    parallel_api_test(env)
    env.close()


def test_sumo_rls_reward_is_the_fall_in_waiting_time(tmp_path):
    """A car stands at red for longer than SUMO would remember by default, and then leaves."""
    routes = tmp_path / "one.rou.xml"
    routes.write_text('<routes><trip id="a" depart="0" from="ns1.0" to="ns1.1"/></routes>')
    keywords = {"reward": "diff-waiting-time", "max_red_s": 300, "max_green_s": 150}
    with SignalEnv("crossing", routes=routes, **keywords) as env:
        snapshot = env.snapshots["x1y1"]
        (link, *_), *_ = (it.links for it in snapshot.layout.approaches if it.road == "ns1.0")
        red = next(k for k, it in enumerate(snapshot.light.stages) if link not in it.served)
        steps = episode(env, 1, lambda *_: red)
    rewards = [step[1] for step in steps]
    assert min(rewards) == pytest.approx(-0.05) and sum(rewards) == pytest.approx(0)
    assert max(rewards) == pytest.approx(steps[-1][-1]["waiting_time_s"] / 100, abs=0.05)
    assert max(rewards) > 1.4


def test_without_an_end_time_the_last_arrival_terminates(tmp_path):
    routes = tmp_path / "one.rou.xml"
    routes.write_text('<routes><trip id="a" depart="0" from="ns1.0" to="ns1.1"/></routes>')
    with SignalEnv(ROOT / "networks/crossing/streets.net.xml", routes=routes) as env:
        *_, terminated, truncated, info = episode(env, 1)[-1]
    assert (terminated, truncated, info["arrived"]) == (True, False, 1)


@pytest.mark.parametrize("mode", ["sync", "async"])
def test_vector_environments_match_single_ones(crossing, mode):
    alone = [episode(crossing, seed, lambda *_: 1) for seed in (8, 9)]
    envs = gymnasium.make_vec("sumo_slowfast/Signal-v0", 2, mode, net="crossing", sumo_args=SHORT)
    envs.reset(seed=8)
    for steps in list(zip(*alone, strict=True))[1:]:
        observations, rewards, *_, infos = envs.step([1, 1])
        assert np.array_equal(observations, [step[0] for step in steps])
        assert list(rewards) == [step[1] for step in steps]
    assert list(infos["delay_s"]) == [step[-1]["delay_s"] for step in steps]
    assert list(envs.step([1, 1])[-1]["time_s"]) == [0, 0]
    envs.close()


def test_the_users_process_is_left_alone(crossing, tmp_path, monkeypatch, capfd):
    monkeypatch.chdir(tmp_path)
    variables = dict(os.environ)
    with pickle.loads(pickle.dumps(crossing)) as env:
        env.reset(seed=1)
        env.step(0)
        os.write(2, b"mine")
        assert (Path.cwd(), dict(os.environ)) == (tmp_path, variables)
    assert capfd.readouterr() == ("", "mine")
    assert not env.folder.exists() and not list(tmp_path.iterdir())


def test_a_crashed_simulation_costs_one_episode(crossing):
    crossing.reset(seed=1)
    crossing._client._process.kill()
    with pytest.raises(RuntimeError, match="process ended"):
        crossing.step(0)
    assert episode(crossing, 1)[-1][-1]["audit"]["clean"]


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({"net": "nowhere"}, "unknown network"),
        ({"observation": "all"}, "choose from lanes"),
        ({"reward": None}, "unknown reward"),
        ({"interval_s": 0}, "interval_s"),
        ({"interval_s": "5"}, "interval_s"),
        ({"scale": 0}, "scale"),
        ({"scale": [1, "2"]}, "a number or a list of numbers"),
        ({"scale": []}, "a number or a list of numbers"),
        ({"warm_up_s": 60, "sumo_args": "--end 60", "scored": False}, "shorter than the run"),
        ({"delta_time": 5}, "unknown setting 'delta_time' for the environment;"),
        ({"only": "x9"}, "unknown traffic light"),
        ({"render_mode": "human"}, "--gui"),
    ],
)
def test_bad_input(keywords, cause):
    with pytest.raises(InputError, match=cause):
        SignalEnv(**{"net": "crossing"} | keywords)


def test_without_the_extra_the_import_says_what_to_install():
    code = "import sys; sys.modules['gymnasium'] = None; import sumo_slowfast.env"
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT / "plugin", capture_output=True)
    assert b"needs gymnasium; install it with: pip install 'sumo-slowfast[rl]'" in done.stderr
