"""A real Dask scheduler and two workers, on loopback only."""

import json
import os
import subprocess
import sys
from contextlib import ExitStack

import psutil
import pytest

from studies import (
    AWKWARD,
    ROOT,
    copy_of,
    finish,
    held_processes,
    results,
    start_command,
    wait_for,
    write_controllers,
)

pytestmark = pytest.mark.sumo


LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


def start_dask(stack: ExitStack, folder, *words) -> subprocess.Popen:
    folder.mkdir()
    process = subprocess.Popen(
        [sys.executable, "-m", "dask", *map(str, words), *LOOPBACK],
        cwd=folder,
        env=os.environ | {"PYTHONPATH": str(ROOT / "plugin"), "DASK_TEMPORARY_DIRECTORY": "."},
        stdout=subprocess.DEVNULL,
        stderr=stack.enter_context((folder / "log").open("w")),
    )
    stack.callback(process.wait)
    stack.callback(process.kill)
    return process


def test_a_cluster_that_loses_a_worker_gives_the_local_results(command, tmp_path):
    write_controllers(tmp_path)
    scenario = copy_of(AWKWARD / "own_outputs", tmp_path / "city")
    gate = tmp_path / "gate"
    gate.mkdir()
    (scenario / "reason.txt").write_text("it has travelled")
    other_net = AWKWARD / "own_outputs" / "net.net.xml"
    (tmp_path / "other.net.xml").write_text(other_net.read_text().replace("13.89", "9"))
    held = f"mine.Held:gate={gate}"
    entries = f"{held}:reason=city/reason.txt,{held}:net=other.net.xml"
    study = ["--net", scenario, "--controller", entries, "--seeds", 2, "--timeout", 600]
    study.append("--no-report")
    with ExitStack() as stack:
        contact = tmp_path / "scheduler.json"
        start_dask(stack, tmp_path / "s", "scheduler", "--port", 0, "--scheduler-file", contact)
        worker = ["worker", "--scheduler-file", contact, "--nthreads", 1, "--no-nanny"]
        workers = [start_dask(stack, tmp_path / name, *worker) for name in ("w1", "w2")]
        for name in ("w1", "w2"):
            wait_for(lambda name=name: "Registered to" in (tmp_path / name / "log").read_text())
        address = json.loads(contact.read_text())["address"]
        running = start_command(tmp_path, *study, "--out", "far", "--scheduler", address)
        stack.callback(running.kill)

        wait_for(lambda: len(held_processes(gate)) == 2 or running.poll() is not None)
        assert running.poll() is None, finish(running).err
        # On Windows, a virtual environment's Python is a launcher that starts the real one.
        above = {it.pid for pid in held_processes(gate) for it in psutil.Process(pid).parents()}
        assert above >= {worker.pid for worker in workers}
        scenario.rename(tmp_path / "gone")  # The workers must not need the user's files.
        workers[0].kill()
        (gate / "open").touch()
        done = finish(running)
    assert done.status == 0, done.err

    (tmp_path / "gone").rename(scenario)
    assert command(*study, "--out", "near").status == 0
    far = results(tmp_path / "far")
    assert len(far["runs"]) == 4 and far == results(tmp_path / "near")
    assert (
        "it has travelled"
        in (tmp_path / "far" / far["runs"][0]["dir"] / "decisions.csv").read_text()
    )
    names = [
        {path.relative_to(out) for path in out.rglob("*")}
        for out in (tmp_path / "far", tmp_path / "near")
    ]
    assert names[0] == names[1]
