"""Workers that stay for the next run, against one process for each."""

import sys

import psutil
import pytest

from studies import wait_for
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.study.running.job import CHECKED_OUTPUTS, Failure, Job
from sumo_slowfast.study.running.local import Workers, run_locally

pytestmark = [
    pytest.mark.sumo,
    pytest.mark.skipif(sys.platform != "linux", reason="workers stay only on Linux"),
]


def jobs_in(root, *controllers):
    scenario = load_scenario("crossing", (), ["--end", "200"])
    scenario.share_files(root)
    return [Job(scenario, name, seed) for seed, name in enumerate(controllers, 1)]


def workers_alive():
    children = psutil.Process().children(recursive=True)
    alive = [it for it in children if it.status() != psutil.STATUS_ZOMBIE]
    return [it for it in alive if "running.worker" in " ".join(it.cmdline())]


def test_a_run_is_the_same_whatever_its_worker_made_before(tmp_path):
    jobs = jobs_in(tmp_path / "stay", "fixed", "two-phase", "two-phase")
    outcomes = [outcome for _, outcome in run_locally(jobs, tmp_path / "stay", 1)]
    assert not workers_alive()
    jobs[-1].scenario.share_files(tmp_path / "fresh")
    assert Workers().run(jobs[-1], tmp_path / "fresh") == outcomes[-1]
    for name in (it for it in CHECKED_OUTPUTS if not it.endswith(".xml")):  # XML bears the time.
        files = (tmp_path / each / jobs[-1].dir / name for each in ("stay", "fresh"))
        assert len({file.read_bytes() for file in files}) == 1


def test_a_crash_costs_one_run_and_not_the_worker(tmp_path):
    first, second = jobs_in(tmp_path, "two-phase", "fixed")
    workers, killed = Workers(stay=True), []

    def kill_the_run(*_):
        if not killed:
            killed.extend(it for it in workers_alive() if it.ppid() != psutil.Process().pid)
            killed[0].kill()

    try:
        longer = Job(first.scenario.setting({"end": "3000"}), "two-phase", 1)
        assert "ended by signal 9" in workers.run(longer, tmp_path, kill_the_run).cause
        (worker,) = workers_alive()
        assert not isinstance(workers.run(second, tmp_path), Failure)
        assert workers_alive() == [worker]
        worker.kill()  # Nor does the death of an idle worker cost the next run.
        wait_for(lambda: not worker.is_running())
        assert not isinstance(workers.run(first, tmp_path), Failure)
    finally:
        workers.stop()
    assert not workers_alive()
