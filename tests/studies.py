"""Helpers for tests that run studies."""

import json
import shutil
import subprocess
import sys
import time
import xml.etree.ElementTree as ET
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from sumo_slowfast.control.catalogue import parse_controller
from sumo_slowfast.scenarios.binaries import run_binary
from sumo_slowfast.simulation.options import RunOptions
from sumo_slowfast.study.running.job import Job
from sumo_slowfast.study.running.making import make_run
from sumo_slowfast.study.store.runs import RunResult

ROOT = Path(__file__).resolve().parents[1]
AWKWARD = ROOT / "tests" / "data" / "awkward"
BAD = ROOT / "tests" / "data" / "bad"
JUNCTIONS = ROOT / "tests" / "data" / "junctions"
RELEASE = ROOT / "tests" / "data" / "release"
CROSSROADS = AWKWARD / "yellow_trap"
"""One light and 151 vehicles; its stage 2 serves the side road."""
SHARED_RUNS = "TESTS_SHARED_RUNS"
"""The environment variable that names the folder of the runs that tests share."""

CONTROLLERS = '''
import os
import signal
import time
from pathlib import Path

from sumo_slowfast.control.controller import Decision


class Alternating:
    """Changes stage every 20 s."""

    def decide(self, snapshot):
        return Decision(int(snapshot.time_s // 20) % len(snapshot.light.stages), "=its turn")


class Starving:
    def decide(self, snapshot):
        return Decision(0)


class Raising:
    def decide(self, snapshot):
        raise ZeroDivisionError("no green left")


class Crashing:
    def decide(self, snapshot):
        os.kill(os.getpid(), signal.SIGSEGV)


class Held(Alternating):
    """Leaves its process id in the folder `gate`, and goes on once a file `open` is there."""

    def __init__(self, gate="", reason=""):
        self.gate = Path(gate)
        self.reason = reason and Path(reason).read_text()

    def decide(self, snapshot):
        while not (self.gate / "open").exists():
            (self.gate / str(os.getpid())).touch()
            time.sleep(0.02)
        return Decision(super().decide(snapshot).stage, self.reason)
'''


class Finished(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def prose(self) -> str:
        """The output with its line breaks undone."""
        return " ".join(self.out.split())

    def refusal(self) -> str:
        """The one line with which bad input was refused."""
        assert (self.status, self.out) == (2, ""), self
        (line,) = [line for line in self.err.splitlines() if not line.startswith("[")]
        return line


def once(net, controllers: str, out="out") -> list:
    """The arguments for one seed of each controller."""
    return ["--net", net, "--controller", controllers, "--seeds", 1, "--out", out, "--no-report"]


def made(scenario, controller, root: Path, seed=1, plan=None, **options) -> RunResult:
    """One run in this process. `controller` is a name or a `ControllerSpec`."""
    spec = parse_controller(controller) if isinstance(controller, str) else controller
    job = Job(scenario, spec.text, seed, options=RunOptions(**options), plan=plan)
    scenario.share_files(root)
    return make_run(job, spec, root / job.dir)


def results(out: Path) -> dict:
    return json.loads((out / "results.json").read_bytes())


def write_controllers(folder: Path) -> None:
    """Put the module `mine` in a user's working directory."""
    (folder / "mine.py").write_text(CONTROLLERS)


def copy_of(scenario: Path, folder: Path) -> Path:
    shutil.copytree(scenario, folder, copy_function=shutil.copyfile)
    for path in (folder, *folder.rglob("*")):
        path.chmod(0o755 if path.is_dir() else 0o644)
    return folder


def contents(folder: Path) -> dict:
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def plain_trips(config: Path, scratch: Path, *options) -> list[ET.Element]:
    """The trips of plain SUMO, which must be given a scenario that writes nothing of its own."""
    trips = scratch / "plain-trips.xml"
    scoring = ["--tripinfo-output", trips, "--tripinfo-output.write-undeparted", "true"]
    checks = ["--collision.check-junctions", "true", "--collision.action", "warn"]
    run_binary("sumo", [str(word) for word in ("-c", config, *scoring, *checks, *options)])
    return ET.parse(trips).findall("tripinfo")


def delay_s(trip: ET.Element) -> float:
    return float(trip.get("timeLoss")) + float(trip.get("departDelay"))


def start_command(folder: Path, *words, **options) -> subprocess.Popen:
    """The command line in a process of its own."""
    return subprocess.Popen(
        [sys.executable, ROOT / "run_sumo.py", *map(str, words)],
        cwd=folder,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        **options,
    )


def finish(process: subprocess.Popen) -> Finished:
    try:
        out, err = process.communicate(timeout=180)
    finally:
        process.kill()
    return Finished(process.returncode, out, err)


def wait_for(condition: Callable, patience_s: float = 120):
    """The condition's value once it holds. The patience only keeps a failure from hanging."""
    deadline = time.monotonic() + patience_s
    while not (value := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return value


def held_processes(gate: Path) -> list[int]:
    """The process ids of the runs that `mine.Held` has held up."""
    return [int(path.name) for path in gate.iterdir() if path.name.isdigit()]
