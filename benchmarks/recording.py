"""The CPU time that recording by movement adds to a run: python benchmarks/recording.py NET NAME

Both parts are timed inside one run, so a busy machine slows them alike.
"""

import argparse
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from sumo_slowfast.control.catalogue import parse_controller
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.simulation.recording.passages import MovementRecorder
from sumo_slowfast.study.running import making
from sumo_slowfast.study.running.job import Job


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("net")
    parser.add_argument("controller", nargs="?", default="fixed")
    args = parser.parse_args()
    spent_s = 0.0

    def timed(function: Callable[..., Any]) -> Callable[..., Any]:
        def call(*arguments: Any) -> Any:
            nonlocal spent_s
            spent_s -= time.process_time()
            result = function(*arguments)
            spent_s += time.process_time()
            return result

        return call

    for owner, names in (
        (MovementRecorder, ("__init__", "step", "finish")),
        (making, ("score_movements", "save_movements")),
    ):
        for name in names:
            setattr(owner, name, timed(getattr(owner, name)))
    job = Job(load_scenario(args.net), args.controller, seed=1)
    with tempfile.TemporaryDirectory() as root:
        job.scenario.share_files(Path(root))
        making.make_run(job, parse_controller(args.controller), Path(root, job.dir))
    rest_s = time.process_time() - spent_s
    print(f"{spent_s:.2f} s on top of {rest_s:.2f} s: {spent_s / rest_s:.1%}")


if __name__ == "__main__":
    main()
