"""One run to be made: what decides its result, and how that is saved and found again."""

import functools
import hashlib
import importlib.util
import json
import re
import sys
import sysconfig
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, field, fields
from pathlib import Path

from sumo_slowfast.control.catalogue import ControllerSpec, is_own
from sumo_slowfast.control.notation import name_in
from sumo_slowfast.files.folders import write_atomically
from sumo_slowfast.files.records import from_json
from sumo_slowfast.scenarios.binaries import missing_package
from sumo_slowfast.scenarios.options import STATISTICS_NAME, TRIPS_NAME
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.scoring.movements import MOVEMENTS_NAME
from sumo_slowfast.simulation.options import (
    DECISIONS_NAME,
    EDGES_NAME,
    SIGNALS_NAME,
    WAITING_NAME,
    RunOptions,
)
from sumo_slowfast.study.design.belongings import Belongings
from sumo_slowfast.study.running.reads import are_unchanged
from sumo_slowfast.study.store.runs import RunKey, RunResult
from sumo_slowfast.version import __version__

PACKAGE = Path(__file__).resolve().parents[2]
RUN_FORMAT = 1
RECORD_NAME = "run.json"
OUTPUT_NAME = "printed.log"
CHECKED_OUTPUTS = (
    TRIPS_NAME,
    STATISTICS_NAME,
    SIGNALS_NAME,
    EDGES_NAME,
    WAITING_NAME,
    DECISIONS_NAME,
    MOVEMENTS_NAME,
)


@dataclass(frozen=True)
class Failure:
    """Why a run has no result."""

    cause: str
    bad_input: bool = False
    window_closed: bool = False


@dataclass(frozen=True)
class Job:
    """Everything that a worker needs, and all that the result depends on."""

    scenario: Scenario
    controller: str
    seed: int
    scale: float = 1.0
    options: RunOptions = field(default_factory=RunOptions)
    plan: str | None = None
    """The additional file of a tuned plan."""
    sources: Mapping[str, bytes] = field(default_factory=dict)
    """The files of a user's own controller, by their path from where it is imported."""
    belongings: Belongings = field(default_factory=Belongings)

    @functools.cached_property
    def identity(self) -> str:
        """A hash that two jobs share only if one's result can stand for the other's."""
        run = [self.controller, self.seed, self.scale, self.plan, self.options.deciding]
        hashes = [self.scenario.digest, self.source_hashes, self.belongings.hashes]
        parts = [RUN_FORMAT, versions(), *hashes, run]
        return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()

    @property
    def source_hashes(self) -> dict[str, str]:
        return {name: hashlib.sha256(code).hexdigest() for name, code in self.sources.items()}

    @property
    def dir(self) -> str:
        """The run's folder, relative to the study's."""
        controller = re.sub(r"[^A-Za-z0-9_.-]+", "_", self.controller)[:60].lstrip(".-")
        return f"runs/{controller}-x{self.scale:g}-seed{self.seed}-{self.identity[:12]}"

    @property
    def is_built_in(self) -> bool:
        """Whether it runs no code of the user's."""
        return self.belongings.instance is None and "." not in name_in(self.controller)

    @property
    def key(self) -> RunKey:
        return RunKey(self.controller, self.seed, self.scale, self.dir)

    def save(self, root: Path, run: RunResult, reads: Mapping[str, str | None]) -> None:
        """Mark the run as finished. This is the last thing written, whole or not at all."""
        folder = root / self.dir
        outputs = [folder / name for name in CHECKED_OUTPUTS]
        record = {
            "format": RUN_FORMAT,
            "identity": self.identity,
            "reusable": self.belongings.are_unchanged() and not run.controller_errors,
            "reads": dict(reads),
            "folders": self.belongings.folders,
            "sizes": {path.name: path.stat().st_size for path in outputs if path.exists()},
            "run": asdict(run),
        }
        write_atomically(folder / RECORD_NAME, json.dumps(record, indent=1).encode())

    def saved(self, root: Path) -> RunResult | None:
        """Read the result of an earlier command under `root`, if it can stand for this run."""
        return self.result(root, reusing=True) if self.belongings.instance is None else None

    def result(self, root: Path, reusing: bool = False) -> RunResult | None:
        """Read the result under `root`, if the run finished and its files are intact."""
        folder = root / self.dir
        try:
            record = json.loads((folder / RECORD_NAME).read_bytes())
            sizes = {name: (folder / name).stat().st_size for name in record["sizes"]}
            intact = record["identity"] == self.identity and sizes == record["sizes"]
            current = record["reusable"] and record["folders"] == self.belongings.folders
            current = current and reusing and are_unchanged(record["reads"])
            run = from_json(RunResult, record["run"])
        except (OSError, ValueError, KeyError, TypeError):
            return None
        intact &= all(it.name in record["run"] for it in fields(run))
        return run if intact and (current or not reusing) else None


@functools.cache
def versions() -> dict[str, str]:
    """Return the versions that a result depends on. An edited source counts as another version."""
    source = hashlib.sha256()
    for name in sorted(path.relative_to(PACKAGE).as_posix() for path in PACKAGE.rglob("*.py")):
        source.update(name.encode() + (PACKAGE / name).read_bytes().replace(b"\r\n", b"\n"))
    return {
        "sumo_slowfast": __version__,
        "source_sha256": source.hexdigest(),
        "sumo": _installed("sumo", "eclipse-sumo"),
        "libsumo": _installed("libsumo", "libsumo"),
        "python": f"{sys.version_info.major}.{sys.version_info.minor}",
    }


def controller_sources(spec: ControllerSpec) -> dict[str, bytes]:
    """Read a user's controller and the modules beside it that a cluster needs, by their paths."""
    if not is_own(spec):
        return {}
    import modulefinder

    given = spec.ready_made
    name = spec.name.rpartition(".")[0] if given is None else type(given).__module__
    source = getattr(sys.modules.get(name), "__file__", None)
    # A class of the script itself travels inside its instance.
    if source is None or name.partition(".")[0] in ("__main__", PACKAGE.name):
        return {}
    file = Path(source).resolve()
    root = file.parents[name.count(".") + (file.stem == "__init__")]
    files = {file}
    # Among installed packages, following imports would take in whole libraries.
    if root not in {Path(sysconfig.get_path(kind)).resolve() for kind in ("purelib", "platlib")}:
        finder = modulefinder.ModuleFinder(path=[str(root)], excludes=["sumo_slowfast"])
        with suppress(ImportError, AttributeError):  # It cannot follow namespace packages.
            finder.import_hook(name)
        found = (getattr(module, "__file__", None) for module in finder.modules.values())
        files |= {Path(each) for each in found if each}
    return {path.relative_to(root).as_posix(): path.read_bytes() for path in sorted(files)}


def _installed(module: str, distribution: str) -> str:
    """Read a wheel's version from its folder's name: importlib.metadata is slow to import."""
    found = importlib.util.find_spec(module)
    if found is None or found.origin is None:
        raise missing_package(distribution)
    pattern = f"{distribution.replace('-', '_')}-*.dist-info"
    records = sorted(Path(found.origin).parents[1].glob(pattern))
    return records[-1].stem.partition("-")[2] if records else "unknown"
