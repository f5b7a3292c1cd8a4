"""A study survives being stopped, and never takes one run for another."""

import os
import signal
import sys
from importlib import metadata

import psutil
import pytest

from studies import (
    CROSSROADS,
    copy_of,
    finish,
    held_processes,
    once,
    results,
    start_command,
    wait_for,
    write_controllers,
)
from sumo_slowfast.control.catalogue import parse_controller
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.signals.model.limits_file import LimitsFile
from sumo_slowfast.simulation.options import RunOptions
from sumo_slowfast.study.running import job as job_module
from sumo_slowfast.study.running.job import Job, controller_sources, versions


def alive(process: psutil.Process) -> bool:
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


POSIX_ONLY = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such signal")


def interruptible():
    signal.signal(signal.SIGINT, signal.SIG_DFL)


@pytest.mark.sumo
@pytest.mark.parametrize("stop", [pytest.param("interrupt", marks=POSIX_ONLY), "kill"])
def test_a_stopped_study_leaves_no_process_and_resumes(stop, command, tmp_path):
    write_controllers(tmp_path)
    arguments = [*once(CROSSROADS, f"fixed,mine.Held:gate={tmp_path}"), "--jobs", 1]
    arguments += ["--timeout", 600, "--backend", "traci", "--", "--end", 60]
    study = start_command(
        tmp_path, *arguments, preexec_fn=None if stop == "kill" else interruptible
    )
    try:
        wait_for(lambda: held_processes(tmp_path))
        children = psutil.Process(study.pid).children(recursive=True)
        assert any("--remote-port" in child.cmdline() for child in children)
        assert "another study is running" in command(*arguments).refusal()
    finally:
        study.kill() if stop == "kill" else study.send_signal(signal.SIGINT)
        stopped = finish(study)
    assert (stop == "kill" or stopped.status == 130) and "Traceback" not in stopped.err
    wait_for(lambda: not any(map(alive, children)))

    (saved,) = tmp_path.rglob("run.json")
    written_ns = saved.stat().st_mtime_ns
    (tmp_path / "open").touch()
    assert command(*arguments).status == 0
    assert len(results(tmp_path / "out")["runs"]) == 2
    assert saved.stat().st_mtime_ns == written_ns


@pytest.mark.sumo
@POSIX_ONLY
def test_tuning_that_is_told_to_stop_leaves_no_folder_and_no_process(tmp_path):
    (scratch := tmp_path / "scratch").mkdir()
    endless = ["--net", CROSSROADS, "--out", "plan.xml", "--", "--end", 10**9]
    tuning = start_command(tmp_path, "tune", *endless, env=os.environ | {"TMPDIR": str(scratch)})
    try:
        wait_for(lambda: list(scratch.glob("*/runs/0/tripinfo.xml")))
        (sumo,) = psutil.Process(tuning.pid).children()
    finally:
        tuning.terminate()
        stopped = finish(tuning)
    assert (stopped.status, list(scratch.iterdir())) == (-signal.SIGTERM, [])
    assert not alive(sumo) and "Traceback" not in stopped.err


@pytest.mark.sumo
def test_a_run_that_could_not_be_written_whole_is_made_again(command, tmp_path):
    resource = pytest.importorskip("resource")

    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (40_000, 40_000))

    cramped = finish(start_command(tmp_path, *once(CROSSROADS, "fixed"), preexec_fn=little_room))
    assert cramped.status == 1 and "Traceback" not in cramped.err
    assert "limit on file size" in cramped.prose
    assert not list(tmp_path.rglob("run.json"))
    assert command(*once(CROSSROADS, "fixed")).status == 0
    whole = results(tmp_path / "out")
    assert whole["runs"][0]["vehicles"] == 151

    trips = tmp_path / "out" / whole["runs"][0]["dir"] / "tripinfo.xml"
    trips.write_bytes(trips.read_bytes()[:999])
    assert "Reusing" not in command(*once(CROSSROADS, "fixed")).err
    assert results(tmp_path / "out") == whole


@pytest.mark.sumo
def test_whatever_could_change_a_result_changes_the_identity(tmp_path, monkeypatch):
    scenario = load_scenario(CROSSROADS)
    edited = copy_of(CROSSROADS, tmp_path / "edited")
    with (edited / "demand.rou.xml").open("a") as file:
        file.write("\n")
    jobs = [
        Job(scenario, "fixed", 1),
        Job(scenario, "fixed", 2),
        Job(scenario, "fixed", 1, scale=1.0000001),
        Job(scenario, "actuated", 1),
        Job(scenario, "fixed", 1, plan="<additional/>"),
        Job(scenario, "fixed", 1, sources={"mine.py": b""}),
        Job(scenario, "fixed", 1, options=RunOptions(only=("C",))),
        Job(scenario, "fixed", 1, options=RunOptions(warm_up_s=1)),
        Job(scenario, "fixed", 1, options=RunOptions(limits=LimitsFile.of({"max_red_s": 99}))),
        Job(scenario.setting({"end": "5"}), "fixed", 1),
        Job(load_scenario(edited), "fixed", 1),
    ]
    folders = {job.dir for job in jobs}
    assert len(folders) == len(jobs)
    assert Job(scenario, "fixed", 1, options=RunOptions(timeout_s=5)).dir in folders
    monkeypatch.setattr(job_module, "versions", lambda: versions() | {"source_sha256": "0"})
    assert Job(scenario, "fixed", 1).dir not in folders


@pytest.mark.usefixtures("command")
def test_a_controllers_sources_include_what_it_imports(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)
    write_controllers(tmp_path)
    (tmp_path / "lab").mkdir()
    for name in ("unrelated.py", "lab/__init__.py", "lab/gains.py"):
        (tmp_path / name).touch()
    (tmp_path / "lab" / "rule.py").write_text("from . import gains\nfrom mine import Starving\n")
    sources = controller_sources(parse_controller("lab.rule.Starving"))
    assert set(sources) == {"lab/__init__.py", "lab/gains.py", "lab/rule.py", "mine.py"}


def test_the_recorded_versions_are_those_of_the_installed_wheels():
    assert versions()["sumo"] == metadata.version("eclipse-sumo")
    assert versions()["libsumo"] == metadata.version("libsumo")
