"""Whole comparisons: from Python, repeated, and with a user's own controllers."""

import csv
import shlex
import subprocess
import sys
from statistics import fmean
from types import SimpleNamespace

import pandas as pd
import pytest

from studies import (
    AWKWARD,
    CROSSROADS,
    ROOT,
    delay_s,
    once,
    plain_trips,
    results,
    write_controllers,
)
from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.signals.writing.fixed import FixedPlan, static_programs
from sumo_slowfast.simulation.launch import opened
from sumo_slowfast.simulation.options import RunOptions
from sumo_slowfast.simulation.survey.lights import survey
from sumo_slowfast.study.compare import compare
from sumo_slowfast.study.store.results import load_results
from sumo_slowfast.study.suite import default_controllers

pytestmark = pytest.mark.sumo


def test_rows_go_straight_into_pandas(tmp_path):
    net = AWKWARD / "bikes_trams"
    made = compare(net, ["fixed", "two-phase"], seeds=2, baseline="two-phase", out=tmp_path)
    runs, summary = pd.DataFrame(made), pd.DataFrame(made.summary).set_index("controller")
    delays = runs.pivot(index="seed", columns="controller", values="delay_s")
    assert delays.nunique().tolist() == [2, 2]
    difference_s = (delays["fixed"] - delays["two-phase"]).mean()
    assert summary.loc["fixed", "change.delay_s.mean"] == pytest.approx(difference_s)
    assert pd.isna(summary.loc["two-phase", "change.delay_s.mean"])

    saved = pd.read_csv(tmp_path / "runs.csv")
    pd.testing.assert_frame_equal(
        saved.select_dtypes("number").dropna(axis=1), runs.select_dtypes("number").dropna(axis=1)
    )
    others = runs["vehicles"] - 6
    total_s = runs["delay_s"] * runs["vehicles"] + 99 * 6 * runs["classes.tram.delay_s"]
    assert runs["delay_per_person_s"].tolist() == pytest.approx(list(total_s / (others + 600)))


def test_a_plain_script_needs_no_main_guard(tmp_path):
    (tmp_path / "script.py").write_text(
        f"import sys; sys.path.insert(0, {str(ROOT / 'plugin')!r})\n"
        "from sumo_slowfast.study.compare import compare\n"
        f"print(compare({str(CROSSROADS)!r}, 'fixed', seeds=1)[0]['vehicles'])\n"
    )
    done = subprocess.run([sys.executable, "script.py"], cwd=tmp_path, capture_output=True)
    assert (done.stdout.splitlines(), done.stderr) == ([b"151"], b"")
    assert (tmp_path / "results" / "yellow_trap" / "results.json").is_file()


def test_a_seed_repeats_exactly_under_either_backend(tmp_path):
    def scores(out, **options):
        (row,) = compare(AWKWARD / "ped_crossings", "two-phase", seeds=1, out=out, **options)
        return row | {"dir": (out / row["dir"] / "decisions.csv").read_text()}

    first = scores(tmp_path / "a")
    assert scores(tmp_path / "b") == first == scores(tmp_path / "c", backend="traci")


def test_only_the_chosen_lights_are_controlled(command, tmp_path):
    quick = [*once("barcelona", "two-phase"), "--only", "x1y1,x2y2,x3y3", "--except", "x2y2"]
    assert command(*quick, "--", "--end", 60).status == 0
    made = load_results(tmp_path / "out")
    assert {light for _, light, _, _ in made.decisions(made.runs[0])} == {"x1y1", "x3y3"}
    assert b"<net " in made.net_file_of(made.runs[0]).read_bytes()


def test_a_crash_costs_one_run_and_an_error_is_shown(command, tmp_path):
    write_controllers(tmp_path)
    done = command(*once(CROSSROADS, "mine.Crashing,mine.Raising,mine.Alternating"))
    assert done.status == 1 and "Traceback" not in done.err
    made = load_results(tmp_path / "out")
    raising, alternating = made.runs
    assert [failure.controller for failure in made.failed] == ["mine.Crashing"]
    how = "with status 11" if sys.platform == "win32" else "Segmentation fault"
    assert "FAILED: mine.Crashing, seed 1" in done.prose and how in done.prose
    assert "CONTROLLER ERROR: mine.Raising" in done.prose and "no green left" in done.prose
    assert raising.audit.clean and list(raising.controller_errors) == ["C"]
    assert "=its turn" in {reason for *_, reason in made.decisions(alternating)}
    with (made.folder / alternating.dir / "decisions.csv").open() as file:
        assert "'=its turn" in {row["reason"] for row in csv.DictReader(file)}


def test_the_default_comparison_has_a_tuned_plan_only_where_one_is_at_hand():
    assert "fixed-tuned" not in default_controllers(
        [load_scenario(CROSSROADS)], [1], RunOptions(), {}
    )
    assert "fixed-tuned" in default_controllers([load_scenario("barcelona")], [1], RunOptions(), {})


def test_a_tuned_plan_is_fetched_once_a_scale_and_runs_as_in_plain_sumo(tmp_path, monkeypatch):
    with opened(load_scenario(CROSSROADS)) as sumo:
        text = static_programs([FixedPlan(survey(sumo).lights[0], [21, 7, 12])])
    scales = []

    def tuned_plan(request, *_):
        scales.append(request.scale)
        return SimpleNamespace(text=text)

    monkeypatch.setattr("sumo_slowfast.study.study.tuned_plan", tuned_plan)
    run, *_ = compare(CROSSROADS, "fixed-tuned", seeds=2, scale=[1, 0.5], out=tmp_path)
    assert scales == [1, 0.5] and run["audit.clean"]
    (tmp_path / "plan.xml").write_text(text)
    trips = plain_trips(
        CROSSROADS / "scenario.sumocfg", tmp_path, "-a", tmp_path / "plan.xml", "--seed", 1
    )
    assert run["delay_s"] == fmean(map(delay_s, trips))


def test_the_recorded_command_repeats_the_study(command, tmp_path):
    asked = [*once(CROSSROADS, "fixed"), "--seed", 4, "--scale", 0.5, "--warm-up", 9]
    assert command(*asked, "--", "--end", 200).status == 0
    first = results(tmp_path / "out")
    _, *words = shlex.split(first["command"])
    assert "Reusing 1 of 1" in command("--out", "out", "--no-report", *words).err
    assert results(tmp_path / "out") == first


def test_a_list_of_seeds_is_refused_by_name(tmp_path):
    with pytest.raises(InputError, match=r"--seeds takes one number, not \[1, 2\]"):
        compare("crossing", ["fixed"], seeds=[1, 2], out=tmp_path)
