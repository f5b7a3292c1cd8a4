"""A user's controller repeats, is never served a stale run, and is told where it hangs."""

import json
import pickle
import sys
import threading
from dataclasses import replace
from pathlib import Path, PureWindowsPath

import pytest

import sumo_slowfast
from studies import CROSSROADS, made, once, results
from sumo_slowfast import Decision, InputError
from sumo_slowfast.control.catalogue import parse_controller
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.study.design.belongings import Belongings, NamedFile
from sumo_slowfast.study.running.cluster import portable
from sumo_slowfast.study.running.job import Job

pytestmark = pytest.mark.sumo

OWN = """
import multiprocessing
import random
import re
import sys
import time
from pathlib import Path

import numpy

from sumo_slowfast import Decision


class Drawing:
    def __init__(self, seed):
        self.seed, self.first = seed, random.random()

    def decide(self, snapshot):
        draws = self.seed, self.first, random.random(), numpy.random.rand()
        Path("draws.txt").write_text(repr(draws))
        return Decision(0)


class Trained:
    def __init__(self, weights="default.txt"):
        self.weights = weights

    def decide(self, snapshot):
        return Decision(int(Path(self.weights).read_text()))


class Learning(Trained):
    def decide(self, snapshot):
        Path(self.weights).write_text("1")
        return Decision(0)


class Hanging:
    def decide(self, snapshot):
        multiprocessing.Process(target=time.sleep, args=[9999]).start()
        re.fullmatch("(a+)+b", "a" * 99)  # It keeps the interpreter's lock.


class Debugged:
    def decide(self, snapshot):
        print("stage \\u2192 0", file=sys.stderr)
        breakpoint()


class Sleeping(Trained):
    def __init__(self, nap_s=0):
        time.sleep(nap_s)


class Asking:
    def decide(self, snapshot):
        return Decision(int(input()))
"""
SHORT = ["--", "--end", 40]


@pytest.fixture(autouse=True)
def _own_module(command, tmp_path):
    (tmp_path / "own.py").write_text(OWN)
    sys.path.append(str(tmp_path))


@pytest.fixture(scope="module")
def scenario():
    return load_scenario(CROSSROADS, (), ["--end", "40"])


def job_of(scenario, controller):
    return Job(scenario, controller, 1, belongings=Belongings.of(parse_controller(controller)))


def line_of(text):
    return 1 + next(index for index, line in enumerate(OWN.splitlines()) if text in line)


def test_it_knows_its_seed_repeats_and_works_in_the_users_directory(scenario, tmp_path):
    def draws(controller, seed):
        made(scenario, controller, tmp_path / "out", seed)
        return (tmp_path / "draws.txt").read_text().strip("()").split(", ")

    first, other = draws("own.Drawing", 7), draws("own.Drawing", 8)
    assert draws("own.Drawing", 7) == first and (first[0], other[0]) == ("7", "8")
    assert set(first).isdisjoint(other)
    assert draws("own.Drawing:seed=3", 7) == ["3", *first[1:]]


def test_retrained_weights_make_a_new_run(command, tmp_path):
    def delay_s(weights):
        (tmp_path / "w.txt").write_text(weights)
        done = command(*once(CROSSROADS, "own.Trained:weights=w.txt"), *SHORT)
        return results(tmp_path / "out")["runs"][0]["delay_s"], "Reusing" in done.err

    (first_s, _), (second_s, reused) = delay_s("0"), delay_s("2")
    assert first_s != second_s and not reused
    assert delay_s("0") == (first_s, True)


@pytest.mark.parametrize(
    ("controller", "file"),
    [
        ("own.Trained", "default.txt"),
        ("own.Trained:weights=model", "model.zip"),
        ("own.Trained:weights=checkpoint", "checkpoint/layers/1"),
    ],
)
def test_so_does_any_other_file_that_a_setting_stands_for(controller, file, scenario, tmp_path):
    (tmp_path / file).parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / file).write_text("0")
    job, out = job_of(scenario, controller), tmp_path / "out"
    (out / job.dir).mkdir(parents=True)
    job.save(out, made(scenario, "fixed", out), {})
    assert job_of(scenario, controller).saved(out)
    (tmp_path / file).write_text("22")
    assert not job_of(scenario, controller).saved(out)


def test_a_run_during_which_its_file_changed_is_not_kept(command, tmp_path):
    (tmp_path / "default.txt").write_text("0")
    assert command(*once(CROSSROADS, "own.Learning"), *SHORT).status == 0
    (record,) = tmp_path.rglob("run.json")
    assert json.loads(record.read_text())["reusable"] is False


def test_a_controller_that_raised_fails_the_command_and_runs_again(command, tmp_path):
    arguments = [*once(CROSSROADS, "own.Trained"), *SHORT]
    for _ in range(2):
        done = command(*arguments)
        assert done.status == 1 and "FileNotFoundError" in done.prose
        assert "Reusing" not in done.err


def test_a_controller_that_waits_is_reported_with_its_place(command, tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    controllers = "own.Hanging,own.Debugged,own.Asking"
    assert command(*once(CROSSROADS, controllers), "--timeout", 3, *SHORT).status == 1
    causes = [run["cause"] for run in results(tmp_path / "out")["failed"]]
    assert "no answer for 3 s" in causes[0]
    for cause, text in zip(causes, ("fullmatch", "breakpoint", "input"), strict=True):
        assert f"own.py, line {line_of(text)}, in decide" in cause
    (log,) = tmp_path.glob("out/runs/own.Debugged*/printed.log")
    assert log.read_text(encoding="utf-8").startswith("stage \u2192 0")


def test_one_that_waits_or_exits_while_it_loads_is_refused_before_any_run(command, tmp_path):
    done = command(*once(CROSSROADS, "own.Sleeping"), "--sweep", "nap_s=0,9999", "--timeout", 2)
    assert done.status == 2 and "no answer for 2 s" in done.err
    assert f"own.py, line {line_of('sleep(nap_s)')}, in __init__" in done.err
    (tmp_path / "asking.py").write_text("input()")
    done = command(*once(CROSSROADS, "asking.Any"))
    assert done.status == 2 and "keyboard at asking.py, line 1, in <module>" in done.err
    (tmp_path / "script.py").write_text("import sys\nsys.exit(0)")
    done = command(*once(CROSSROADS, "script.Any"))
    assert done.status == 2 and "sys.exit() while it loads, at script.py, line 2" in done.err
    assert not (tmp_path / "out").exists()


def test_an_instance_is_copied_into_each_run_and_never_reused(tmp_path):
    class Holding:
        def __init__(self, stage):
            self.stage = stage

        def decide(self, snapshot):
            return Decision(self.stage)

    def compare(instance):
        return sumo_slowfast.compare(CROSSROADS, [instance], seeds=1, sumo_args="-e 40")

    with pytest.warns(RuntimeWarning, match="unfinished"):
        assert compare(Holding(0))[0]["delay_s"] != compare(Holding(2))[0]["delay_s"]
    with pytest.raises(InputError, match=r"Holding cannot be copied .* name its class"):
        compare(Holding(threading.Lock()))


@pytest.mark.parametrize("path", [r"C:\models\w.txt", r"models\w.txt", "../w.txt", "models/w.txt"])
def test_a_named_file_is_found_on_another_machine(path, tmp_path, monkeypatch):
    (home := tmp_path / "far" / "home").mkdir(parents=True)
    monkeypatch.chdir(home)
    there = Belongings((NamedFile("weights", path, "", "hash"),)).unpacked(home, [b"2"])
    spec = there.spec(f"own.Trained:weights={path}:max_red_s=99")
    assert spec.build().decide(None).stage == 2 and spec.limits.max_red_s == 99
    assert Path(spec.settings["weights"]).resolve().is_relative_to(home)


def test_a_job_from_windows_holds_no_path_of_windows(scenario):
    job = Job(replace(scenario, net_file=PureWindowsPath(r"C:\city\a.net.xml")), "fixed", 1)
    pickled = portable(job)
    assert b"WindowsPath" not in pickled and b"PosixPath" not in pickled
    assert pickle.loads(pickled).identity == job.identity


def test_a_run_is_reused_only_while_all_that_it_imported_or_opened_is_unchanged(command, tmp_path):
    (tmp_path / "parts").mkdir()
    (tmp_path / "reading.py").write_text(
        "from parts.timing import FIRST\nfrom sumo_slowfast import Decision\n"
        "class Reads:\n    def decide(self, snapshot):\n"
        "        print('decided', file=open('log.txt', 'a'))\n"
        "        return Decision(FIRST + int(open('weights.txt').read()))\n"
    )

    def run(first, weight):
        (tmp_path / "parts" / "timing.py").write_text(f"FIRST = {first}")
        (tmp_path / "weights.txt").write_text(weight)
        done = command(*once(CROSSROADS, "reading.Reads"), *SHORT)
        return results(tmp_path / "out")["runs"][0]["delay_s"], "Reusing" in done.err

    usual_s, _ = run("0", "0")
    assert run("0", "0") == (usual_s, True)
    other_s, is_reused = run("0", "2")
    assert other_s != usual_s and not is_reused
    assert run("-2", "2") == (usual_s, False)


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_a_class_without_a_file_is_swept_and_takes_settings(tmp_path):
    class Holding:
        def __init__(self, stage=0):
            self.stage = stage

        def decide(self, snapshot):
            assert snapshot.min_greens_s[0] == 11
            return Decision(self.stage)

    given = {"seeds": 1, "sumo_args": "-e 40", "sweep": {"stage": [0, 2]}, "jobs": 1}
    runs = sumo_slowfast.compare(CROSSROADS, [(Holding, {"min_green_s": 11})], **given)
    assert [run["controller"] for run in runs] == [
        f"Holding:min_green_s=11:stage={n}" for n in "02"
    ]
    assert runs[0]["delay_s"] != runs[1]["delay_s"]
    assert not any(run["controller_errors"] for run in runs)
    with pytest.raises(InputError, match="stage must be a number"):
        sumo_slowfast.compare(CROSSROADS, (Holding, {"stage": [1]}))
