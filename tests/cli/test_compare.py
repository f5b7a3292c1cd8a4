"""Bad input on the command line, and the folder that results go to."""

import sys

import pytest

from studies import CROSSROADS, contents, once

pytestmark = pytest.mark.sumo


NET = ["--net", CROSSROADS]
FIXED = [*NET, "--controller", "fixed"]
LINUX_ONLY = pytest.mark.skipif(sys.platform != "linux", reason="only X11 needs DISPLAY")


@pytest.mark.parametrize(
    ("words", "named"),
    [
        ([], ["--net", "barcelona"]),
        (["--net", "madrid"], ["madrid", "barcelona", "crossing"]),
        (["--net", "x" * 5000], ["unknown network"]),
        (["compair"], ["compair", "inspect"]),
        ([*NET, "--controler", "fixed"], ["--controler"]),
        ([*NET, "--controller", "three-phase"], ["three-phase", "two-phase"]),
        ([*NET, "--controller", "two-phase:colour=red"], ["colour", "min_green_s"]),
        ([*NET, "--controller", "actuated:min_green_s=100"], ["min_green_s=100", "to 90"]),
        ([*NET, "--controller", "fixed,fixed"], ["fixed twice"]),
        ([*NET, "--controller", "nowhere.Class"], ["nowhere"]),
        ([*FIXED, "--baseline", "queue"], ["queue", "choose from fixed"]),
        ([*FIXED, "--seeds", "0"], ["--seeds 0", "1000"]),
        ([*FIXED, "--seeds", 10**30], ["1000"]),
        ([*FIXED, "--seed", -1], ["--seed -1"]),
        ([*FIXED, "--seeds", 1000, "--scale", "1,2,3,4,5,6,7,8,9,10,11"], ["11000", "10000"]),
        ([*FIXED, "--scale", "nan"], ["--scale nan", "100"]),
        ([*FIXED, "--scale", "1;2"], ["1;2", "0.8,1,1.2"]),
        ([*FIXED, "--warm-up", -5], ["--warm-up"]),
        ([*FIXED, "--jobs", 0], ["--jobs"]),
        ([*FIXED, "--backend", "fast"], ["fast", "libsumo"]),
        ([*FIXED, "--routes", "lost.rou.xml"], ["lost.rou.xml"]),
        pytest.param([*FIXED, "--gui"], ["display"], marks=LINUX_ONLY),
        ([*FIXED, "--", "--colour", "red"], ["colour"]),
        ([*FIXED, "--", "--help"], ["no simulation"]),
    ],
)
def test_bad_input_is_refused_before_anything_is_written(
    words, named, command, tmp_path, monkeypatch
):
    monkeypatch.delenv("DISPLAY", raising=False)
    line = command(*words).refusal()
    assert [word for word in named if word not in line] == []
    assert not contents(tmp_path)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--only", "Q"], "'Q'; choose from C"),
        (["--warm-up", 500], "after the warm-up"),
        (["--warm-up", 400, "--", "--end", 300], "lasts 300 s"),
    ],
)
def test_bad_input_that_only_sumo_can_show(words, cause, command):
    assert cause in command(*once(CROSSROADS, "fixed"), *words).refusal()


def test_a_missing_package_comes_with_its_install_command(command, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    monkeypatch.delitem(sys.modules, "sumo_slowfast.study.running.cluster", raising=False)
    line = command(*FIXED, "--scheduler", "tcp://127.0.0.1:0").refusal()
    assert "distributed is missing" in line and "pip install" in line and "[cluster]" in line


@pytest.mark.parametrize("name", ["results.json", "runs.csv", "report.html", "runs"])
def test_a_users_file_is_never_replaced(name, command, tmp_path):
    (tmp_path / name).write_text("mine")
    assert name in command(*FIXED, "--out", ".").refusal()
    assert contents(tmp_path) == {tmp_path / name: b"mine"}


def test_other_files_stay_and_an_edited_result_is_the_users(command, tmp_path):
    (tmp_path / "runs").mkdir()
    (tmp_path / "runs" / "notes.txt").write_text("mine")
    done = command(*once(CROSSROADS, "fixed", "."))
    assert done.status == 0 and "151/151" in done.out and "[1/1]" in done.err
    assert (tmp_path / "runs" / "notes.txt").read_text() == "mine"
    (tmp_path / "runs.csv").write_text("with my own formulas")
    assert "runs.csv" in command(*once(CROSSROADS, "fixed", ".")).refusal()


def test_a_setting_that_the_users_own_class_refuses(command, tmp_path):
    code = "class Picky:\n def __init__(self, hold_s=1): assert hold_s > 0, 'short'\n decide = 0"
    (tmp_path / "picky.py").write_text(code)
    assert "short" in command(*once(CROSSROADS, "picky.Picky:hold_s=-1")).refusal()


def test_a_report_lasts_as_long_as_the_results_that_it_shows(command, tmp_path):
    words = once(CROSSROADS, "fixed")
    command(*words[:-1])
    for more, lasts in (([], True), (["--seed", 2], False)):
        assert command(*words, *more).status == 0
        assert (tmp_path / "out" / "report.html").exists() == lasts
    assert (tmp_path / "out" / "earlier" / "1" / "report.html").exists()
