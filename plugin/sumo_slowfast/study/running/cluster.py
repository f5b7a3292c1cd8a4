"""Make runs on a Dask cluster whose workers share no disk with the user.

The files of a scenario and of a controller go to the scheduler once, and each worker fetches them
once. A worker makes each run in a process of its own, and sends back the run's folder.
"""

import gzip
import io
import pickle
import queue
import shutil
import tempfile
import uuid
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path, PurePath
from typing import Any

import distributed

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.folders import write_atomically
from sumo_slowfast.scenarios.inputs import SHARED_FOLDER
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.study.running.job import RECORD_NAME, Failure, Job, versions
from sumo_slowfast.study.running.local import Outcome, Workers
from sumo_slowfast.study.store.runs import RunResult

_CONNECT_TIMEOUT_S = 10
_RUNS_AHEAD_PER_THREAD = 2  # keeps workers busy without piling up results in their memory
_POLL_S = 1.0

_workers: dict[str, Workers] = defaultdict(Workers)
"""On a worker: the processes of each study."""


def run_on_cluster(
    jobs: Sequence[Job], root: Path, address: str, tell: Callable[[str], None]
) -> Generator[Outcome, None, None]:
    """Yield each job with its outcome as it finishes and is saved under `root`."""
    study = uuid.uuid4().hex
    with _connect(address) as client:
        if not _threads(client):
            tell("The cluster has no workers yet; the runs wait for them.")
        try:
            yield from _dispatch(client, study, jobs, root)
        finally:
            # Dask alone would let the runs that have begun go on.
            with suppress(OSError, AttributeError):
                client.run(_end_study, study, on_error="ignore")


def portable(value: object) -> bytes:
    """Pickle a value for any system: Linux cannot make a `WindowsPath`, nor the reverse."""

    class Pickler(pickle.Pickler):
        def reducer_override(self, each: object) -> Any:
            return (Path, (each.as_posix(),)) if isinstance(each, PurePath) else NotImplemented

    Pickler(pickled := io.BytesIO()).dump(value)
    return pickled.getvalue()


def _dispatch(client: Any, study: str, jobs: Sequence[Job], root: Path) -> Iterator[Outcome]:
    scenarios: dict[str, Any] = {}
    named_files: dict[str, Any] = {}
    waiting = list(reversed(jobs))
    running: dict[Any, Job] = {}
    finished: queue.SimpleQueue[Any] = queue.SimpleQueue()
    while waiting or running:
        room = _RUNS_AHEAD_PER_THREAD * max(1, _threads(client))
        while waiting and len(running) < room:
            job = waiting.pop()
            if (digest := job.scenario.digest) not in scenarios:
                copied = (file.name for file in job.scenario.files if file.source)
                shared = {name: _zipped(root / SHARED_FOLDER / name) for name in copied}
                scenarios[digest] = _send(client, (job.scenario, shared))
            for file in job.belongings.files:
                if file.sha256 not in named_files:
                    named_files[file.sha256] = _send(client, _zipped(file.path))
            contents = [named_files[file.sha256] for file in job.belongings.files]
            bare = portable(replace(job, scenario=replace(job.scenario, files=())))
            future = client.submit(
                _run_there, study, scenarios[digest], contents, bare, versions(), pure=False
            )
            future.add_done_callback(finished.put)
            running[future] = job
        try:
            future = finished.get(timeout=_POLL_S)
        except queue.Empty:  # Workers may have joined meanwhile.
            continue
        job = running.pop(future)
        yield job, _receive(future, job, root)


def _threads(client: Any) -> int:
    try:
        return int(sum(client.nthreads().values()))
    except (OSError, AttributeError):  # A client that has lost its scheduler sets it to None.
        raise ConnectionError("the Dask scheduler is gone; the same command resumes") from None


def _zipped(path: Path) -> bytes:
    return gzip.compress(path.read_bytes(), 1)


def _send(client: Any, value: object) -> Any:
    """Send a value as a task, which Dask restores when a worker dies, unlike scattered data."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Sending large graph")
        return client.submit(pickle.loads, portable(value), pure=False)


def _connect(address: str) -> Any:
    if not address.strip():
        raise InputError("--scheduler needs an address, such as tcp://127.0.0.1:8786")
    try:
        return distributed.Client(address, timeout=_CONNECT_TIMEOUT_S, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {address!r}: {error}") from None


def _receive(future: Any, job: Job, root: Path) -> RunResult | Failure:
    try:
        failure, archive = future.result()
        folder = root / job.dir
        with zipfile.ZipFile(io.BytesIO(archive)) as files:
            # The record goes last, as it marks the run as finished.
            files.extractall(folder, sorted(files.namelist(), key=lambda name: name == RECORD_NAME))
    except Exception as error:  # Whatever goes wrong on a worker is raised again here.
        return Failure(f"{type(error).__name__}: {error}")
    finally:
        future.release()
    return failure or job.result(root) or Failure("the run came back incomplete")


def _end_study(study: str) -> None:
    """On a worker: end the study's runs, and refuse those of them that are still queued."""
    _workers[study].stop()


def _run_there(
    study: str,
    parcel: tuple[Scenario, Mapping[str, bytes]],
    named_files: Sequence[bytes],
    bare_job: bytes,
    expected: Mapping[str, str],
) -> tuple[Failure | None, bytes]:
    """On a worker: make one run in a temporary folder, and return the run's files."""
    if differing := [name for name, version in versions().items() if expected[name] != version]:
        raise RuntimeError(
            f"the worker has another version ({', '.join(differing)}); install the same"
        )
    scenario, shared = parcel
    cleared = distributed.get_worker().local_directory  # by Dask, even after a worker was killed
    with tempfile.TemporaryDirectory(prefix="sumo-slowfast-", dir=cleared) as scratch:
        root = Path(scratch).absolute()
        (copies := root / SHARED_FOLDER).mkdir()
        for name, zipped in shared.items():  # A city's files are never in memory unzipped.
            with gzip.open(io.BytesIO(zipped)) as file, (copies / name).open("wb") as copy:
                shutil.copyfileobj(file, copy)
        # The user's own files are not on this machine.
        sent = (replace(it, source=it.source and copies / it.name) for it in scenario.files)
        scenario = replace(scenario, files=tuple(sent))
        job = replace(pickle.loads(bare_job), scenario=scenario)
        scenario.share_files(root)
        (home := root / "home").mkdir()
        belongings = job.belongings.unpacked(home, map(gzip.decompress, named_files))
        for name, code in job.sources.items():
            write_atomically(home / name, code)
        outcome = _workers[study].run(replace(job, belongings=belongings), root, home=home)
        archive = io.BytesIO()
        with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as files:
            for path in (root / job.dir).glob("*"):
                files.write(path, path.name)
    return (outcome if isinstance(outcome, Failure) else None), archive.getvalue()
