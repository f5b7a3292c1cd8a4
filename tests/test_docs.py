"""The docs' examples run as they are printed, and their links lead somewhere."""

import os
import re
import runpy
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from studies import ROOT, results
from sumo_slowfast.cli import SUBCOMMANDS, main
from sumo_slowfast.env import SignalEnv

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FLAGS_OF_OTHER_PROGRAMS = {"--end", "--output.street-names", "--random", "--time-to-teleport"}


def blocks(page, language):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.DOTALL | re.MULTILINE)


def printed_by(code, folder):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = os.environ | {"PATH": path, "PYTHONPATH": str(ROOT / "plugin")}
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=folder, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_the_loop():
    assert int(printed_by(blocks("python.md", "python")[0], ROOT).split()[-2]) > 10


def test_the_own_controller_in_the_loop():
    loop, controller, _ = blocks("python.md", "python")
    code = controller + loop.replace('"two-phase"', "LongestQueue()")
    code += "print(lights.failures, {each.reason for each in lights.decisions})"
    assert re.search(r"\{\} \{.*'longest queue'", printed_by(code, ROOT))


@pytest.mark.sumo
def test_the_own_controller_in_a_comparison(command, tmp_path):
    (tmp_path / "longest.py").write_text(blocks("python.md", "python")[1])
    (line,) = blocks("python.md", "sh")
    assert command(*shlex.split(line)[2:], "--seeds", 1, "--no-report").status == 0
    fixed, own = results(tmp_path / "results" / "crossing")["runs"]
    assert own["audit"]["clean"]
    assert (own["arrived"], own["controller_errors"]) == (fixed["arrived"], {})


@pytest.mark.sumo
@pytest.mark.parametrize("code", blocks("learning.md", "python"), ids=["one", "each", "policy"])
def test_the_learning_examples(code, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(code, {"__name__": "__main__"})
    printed = capsys.readouterr().out
    assert re.match(r"\d+\.\d s of delay", printed) and "False" not in printed


@pytest.mark.sumo
def test_the_numpy_agent_learns_to_beat_the_existing_plan(command, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    train, compare = map(shlex.split, blocks("learning.md", "sh")[0].splitlines())
    environment = os.environ | {"PYTHONPATH": str(ROOT / "plugin")}
    subprocess.run([sys.executable, *train[1:]], cwd=tmp_path, env=environment, check=True)
    assert command(*compare[2:], "--seeds", 1, "--no-report").status == 0
    fixed, trained = results(tmp_path / "results" / "crossing")["runs"]
    assert trained["audit"]["clean"]
    assert trained["delay_s"] < 0.85 * fixed["delay_s"]

    example = runpy.run_path(str(tmp_path / "examples" / "numpy_agent.py"))
    weights = np.load(tmp_path / "weights.npy")
    with SignalEnv("crossing", **example["SETUP"]) as env:
        observation, info = env.reset(seed=1)
        while "delay_s" not in info:
            action = example["act"](weights, observation, info["action_mask"])
            observation, *_, info = env.step(action)
    assert info["delay_s"] == trained["delay_s"]


def test_the_theory_prints_what_its_comments_say(tmp_path):
    (code,) = blocks("theory.md", "python")
    assert printed_by(code, tmp_path).splitlines() == re.findall(r"  # (.*)", code)


def test_every_flag_in_the_prose_exists(capsys):
    for name in ["", *SUBCOMMANDS]:
        with pytest.raises(SystemExit):
            main([*name.split(), "--help"])
    known = set(re.findall(r"--[\w-]+", capsys.readouterr().out)) | FLAGS_OF_OTHER_PROGRAMS
    for page in PAGES:
        named = re.findall(r"`(--[a-z][\w.-]*)", page.read_text(encoding="utf-8"))
        assert set(named) <= known, page.name


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\((?!https?:)([^)]+)\)", page.read_text(encoding="utf-8")):
        name, _, anchor = target.partition("#")
        path = page.parent / name if name else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", it).lower().replace(" ", "-") for it in headings
            ]
