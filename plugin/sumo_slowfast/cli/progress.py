"""A study's progress on standard error: bars in a terminal, a line for each run elsewhere."""

import sys
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager, closing

from sumo_slowfast.cli import tell
from sumo_slowfast.report.tables.text import printable
from sumo_slowfast.study.running.job import Failure, Job
from sumo_slowfast.study.store.runs import RunResult
from sumo_slowfast.study.study import Watcher

_MAX_BARS = 12


def watching() -> AbstractContextManager[Watcher]:
    """Open a watcher that prints progress, and that clears its bars at the end."""
    return closing(_Bars() if sys.stderr.isatty() else _Lines())


class _Lines(Watcher):
    def tell(self, line: str) -> None:
        tell(line)

    def begin(self, jobs: Sequence[Job], missing: Sequence[Job], names: Mapping[str, str]) -> None:
        self._names = names
        self._total, self._done = len(jobs), len(jobs) - len(missing)
        if self._done:
            tell(f"Reusing {self._done} of {self._total} runs, saved earlier.")

    def finish(self, job: Job, outcome: RunResult | Failure) -> None:
        self._done += 1
        state = f"FAILED: {outcome.cause}" if isinstance(outcome, Failure) else "done"
        run = f"{self._names[job.identity]}, scale {job.scale:g}, seed {job.seed}"
        tell(f"[{self._done}/{self._total}] {run}: {state}")

    def close(self) -> None:
        pass


class _Bars(_Lines):
    def __init__(self) -> None:
        from rich import console, progress

        self._bars = progress.Progress(
            progress.TextColumn("{task.description}", markup=False),
            progress.BarColumn(),
            progress.TextColumn("{task.completed:.1f} of {task.total} runs"),
            console=console.Console(stderr=True),
            refresh_per_second=4,
            transient=True,
        )
        self._shares: dict[str, float] = {}

    def begin(self, jobs: Sequence[Job], missing: Sequence[Job], names: Mapping[str, str]) -> None:
        super().begin(jobs, missing, names)
        for task in self._bars.task_ids:  # Those of the scenario before.
            self._bars.remove_task(task)
        counts = Counter(names[job.identity] for job in missing)
        if len(counts) > _MAX_BARS:
            self._tasks = dict.fromkeys(counts, self._bars.add_task("all", total=len(missing)))
        else:
            self._tasks = {
                name: self._bars.add_task(printable(name), total=count)
                for name, count in counts.items()
            }
        self._bars.start()

    def advance(self, job: Job, share: float) -> None:
        # Several threads call this, but only one at a time for any one job.
        earlier, self._shares[job.identity] = self._shares.get(job.identity, 0.0), share
        self._bars.advance(self._tasks[self._names[job.identity]], share - earlier)

    def finish(self, job: Job, outcome: RunResult | Failure) -> None:
        self.advance(job, 1.0)
        if isinstance(outcome, Failure):
            super().finish(job, outcome)
        else:
            self._done += 1

    def close(self) -> None:
        self._bars.stop()
