"""The manual's commands and examples work as they are printed, and its links lead somewhere."""

import os
import re
import runpy
import shlex
import shutil
import subprocess
import sys

import numpy as np
import pytest

from manual import PAGES, blocks, follow, is_accepted, sections
from studies import ROOT, results
from sumo_slowfast.cli import SUBCOMMANDS, main
from sumo_slowfast.env import SignalEnv

FLAGS_OF_OTHER_PROGRAMS = {"--end", "--output.street-names", "--random", "--time-to-teleport"}
PYTHON = sections("python.md")
TESTED_ALONE = {
    "A corridor from Synchro",  # These three in tests/report/test_walkthrough.py
    "Before and after",
    "A town from OpenStreetMap",
    "A junction from turning counts",  # In tests/cli/test_build.py
    "Training without a library",  # The rest below
    "Python and learning",
    "Inside your own TraCI loop",
    "The paper",
    "The library",
    "Signal safety",
}


@pytest.mark.sumo
@pytest.mark.parametrize(
    "page", [it for it in PAGES if it.name != "benchmarks.md"], ids=lambda page: page.name
)
def test_a_page_can_be_followed_from_top_to_bottom(page, tmp_path):
    text = "".join(it for heading, it in sections(page).items() if heading not in TESTED_ALONE)
    follow(text, tmp_path)


@pytest.mark.parametrize(
    ("page", "language", "name"),
    [
        ("python.md", "python", "longest_queue.py"),
        ("safety.md", "toml", "limits.toml"),
        ("junctions.md", "csv", "counts.csv"),
    ],
)
def test_a_listing_is_its_example_file(page, language, name):
    listing = blocks("".join(sections(page).values()), language)[0]
    assert listing == (ROOT / "examples" / name).read_text(encoding="utf-8")


@pytest.mark.sumo
@pytest.mark.parametrize(
    ("page", "heading"), [("paper.md", "The paper"), ("safety.md", "Signal safety")]
)
def test_a_command_prints_what_the_page_shows(page, heading, tmp_path, capsys):
    text = sections(page)[heading]
    follow(text, tmp_path)
    (shown,) = blocks(text, "text")
    assert shown in capsys.readouterr().out


def test_the_theory_prints_what_its_comments_say(tmp_path, capsys):
    text = sections("paper.md")["The library"]
    follow(text, tmp_path)
    assert capsys.readouterr().out.splitlines() == re.findall(r"  # (.*)", text)


@pytest.mark.sumo
def test_the_own_controller_in_a_comparison(tmp_path):
    follow(PYTHON["Python and learning"], tmp_path, end_s=2400)
    fixed, _, own = results(tmp_path / "results" / "crossing")["runs"]
    assert own["audit"]["clean"]
    assert (own["arrived"], own["controller_errors"]) == (fixed["arrived"], {})


@pytest.mark.sumo
def test_the_loop_with_a_named_controller_and_with_ones_own(tmp_path):
    loop = PYTHON["Inside your own TraCI loop"]
    assert len(follow(loop, tmp_path)["lights"].decisions) > 10
    own = PYTHON["A controller of your own"] + loop.replace('"two-phase"', "LongestQueue()")
    lights = follow(own, tmp_path)["lights"]
    assert not lights.failures and "longest queue" in {it.reason for it in lights.decisions}


@pytest.mark.sumo
def test_the_numpy_agent_learns_to_beat_the_existing_plan(command, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    train, compare = map(
        shlex.split, blocks(PYTHON["Training without a library"], "sh")[0].splitlines()
    )
    environment = os.environ | {"PYTHONPATH": str(ROOT / "plugin")}
    subprocess.run(
        [sys.executable, *train[1:], "--generations=3"], cwd=tmp_path, env=environment, check=True
    )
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


def test_the_benchmarks_name_commands_that_exist():
    text = (ROOT / "docs" / "benchmarks.md").read_text(encoding="utf-8").replace("\\\n", "")
    scripts = re.findall(r"python (benchmarks/\w+\.py)", text)
    assert scripts and all((ROOT / it).is_file() for it in scripts)
    for arguments in re.findall(r"python run_sumo\.py ([^`\n]+)", text):
        assert is_accepted(shlex.split(arguments, comments=True)), arguments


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
