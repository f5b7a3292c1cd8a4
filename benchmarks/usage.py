"""What a whole command costs, beside plain SUMO writing the same outputs."""

import os
import subprocess
import sys
import tempfile
import time
import xml.etree.ElementTree as ET
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from runs import NO_TELEPORTS
from sumo_slowfast.scenarios.binaries import binary, environment
from sumo_slowfast.study.store.results import load_results
from sumo_slowfast.study.store.runs import RunResult

UNITS_PER_MB = 2**20 if sys.platform == "darwin" else 2**10
_COMMAND = Path(__file__).resolve().parents[1] / "run_sumo.py"
_PLAIN = [binary("sumo"), "-c", "run.sumocfg"]


class Usage(NamedTuple):
    """Of a process and its children. The peak is that of the largest."""

    cpu_s: float
    wall_s: float
    peak_mb: float


class Measured(NamedTuple):
    command: Usage
    plain: Usage
    """Of `sumo` on the run's own configuration, and so with the existing plan."""
    run: RunResult
    vehicle_s: float
    """The time that the command's vehicles spent on the road."""


def measure(net: str, controller: str) -> Measured:
    """One run with no report, and then plain SUMO."""
    with tempfile.TemporaryDirectory() as out:
        command = _usage(_command(net, controller, out))
        (run,) = load_results(Path(out)).runs
        folder = Path(out, run.dir)
        vehicle_s = _total_travel_time_s(folder / "statistics.xml")
        return Measured(command, _usage(_PLAIN, folder), run, vehicle_s)


def cpu_over_plain(net: str, controllers: Sequence[str]) -> tuple[float, list[float]]:
    """Plain SUMO's CPU time under the existing plan, and each command's as a multiple of it.

    A shared machine's speed drifts by a third from one minute to the next. So plain SUMO runs again
    and again beside each command, on the same core, and both meet the same conditions.
    """
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(1) as beside:
        _usage(_command(net, "fixed", scratch))
        folder = Path(scratch, load_results(Path(scratch)).runs[0].dir)
        plain_s, ratios = _usage(_PLAIN, folder).cpu_s, []
        for controller in controllers:
            with tempfile.TemporaryDirectory() as out:
                command, times_s = beside.submit(_usage, _command(net, controller, out)), []
                while not command.done():
                    times_s.append(_usage(_PLAIN, folder).cpu_s)
            # The last one had the core to itself for a while.
            ratios.append(command.result().cpu_s / fmean(times_s[:-1] or times_s))
        return plain_s, ratios


def _command(net: str, controller: str, out: str) -> list[str | Path]:
    study = ["--net", net, "--controller", controller, "--seeds", "1", "--out", out]
    return [sys.executable, _COMMAND, *study, "--no-report", "--", *NO_TELEPORTS]


def _total_travel_time_s(statistics: Path) -> float:
    (totals,) = ET.parse(statistics).iter("vehicleTripStatistics")
    return float(totals.attrib["totalTravelTime"])


def _usage(words: Sequence[str | Path], folder: Path | None = None) -> Usage:
    began_s = time.perf_counter()
    quiet = subprocess.DEVNULL
    process = subprocess.Popen(words, cwd=folder, env=environment(), stdout=quiet, stderr=quiet)
    _, status, used = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, words)
    wall_s = time.perf_counter() - began_s
    return Usage(used.ru_utime + used.ru_stime, wall_s, used.ru_maxrss / UNITS_PER_MB)
