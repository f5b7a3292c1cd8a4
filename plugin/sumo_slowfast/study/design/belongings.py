"""What a user's controller needs beside its source: the files that it names, or its instance."""

import hashlib
import itertools
import os
import pickle
import re
import sys
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path, PureWindowsPath

from sumo_slowfast.control.catalogue import ControllerSpec, check_controller, is_own
from sumo_slowfast.control.notation import Notation, name_in
from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.inputs import file_sha256
from sumo_slowfast.study.design.classes import UNIMPORTABLE, install

_MAX_FILES_IN_FOLDER = 10_000
_SUFFIXES = ("", ".zip")  # Stable-Baselines3 adds the latter to the name of a model.


@dataclass(frozen=True)
class NamedFile:
    """A file that a setting names."""

    setting: str
    value: str
    suffix: str
    sha256: str
    moved_to: str | None = None
    """The setting's value on a machine where the user's path means nothing."""

    @property
    def path(self) -> Path:
        return _path((self.moved_to or self.value) + self.suffix)


@dataclass(frozen=True)
class Belongings:
    """The files, folders and instance of a user's controller. A built-in one has none."""

    files: tuple[NamedFile, ...] = ()
    folders: dict[str, str] = field(default_factory=dict)
    """For each setting that names a folder, a stamp that changes with any file in it."""
    instance: bytes | None = None
    """The pickled controller or class. Neither can be compared, so its runs are never reused."""

    @classmethod
    def of(cls, spec: ControllerSpec) -> "Belongings":
        """Hash the files and folders that a controller's settings name, defaults included."""
        if spec.ready_made is not None:
            return cls(instance=_pickled(spec, spec.text))
        settings = spec.describe() if is_own(spec) else {}
        texts = {key: it for key, it in settings.items() if isinstance(it, str) and it}
        files = [
            NamedFile(key, text, suffix, sha256)
            for (key, text), suffix in itertools.product(texts.items(), _SUFFIXES)
            if (sha256 := file_hash(_path(text + suffix)))
        ]
        folders = {key: stamp for key, text in texts.items() if (stamp := _stamp(_path(text)))}
        module, _, name = spec.name.partition(".")
        kind = getattr(sys.modules[module], name) if spec.name.startswith(UNIMPORTABLE) else None
        return cls(tuple(files), folders, kind and _pickled(kind, name))

    @property
    def hashes(self) -> dict[str, str]:
        """The hash of each file, by the path that the user gave."""
        return {file.value + file.suffix: file.sha256 for file in self.files}

    def are_unchanged(self) -> bool:
        """False once a file has been written to, as by a training that goes on beside the study."""
        return all(file_hash(file.path) == file.sha256 for file in self.files)

    def unpacked(self, home: Path, contents: Iterable[bytes]) -> "Belongings":
        """Write the files into a working directory on another machine."""
        files = []
        for file, content in zip(self.files, contents, strict=True):
            given = PureWindowsPath(file.value)
            stays = not (given.anchor or ".." in given.parts or re.search(r"^~|\\", file.value))
            moved_to = None if stays else str(home / f".{file.setting}" / given.name)
            files.append(replace(file, moved_to=moved_to))
            (home / files[-1].path).parent.mkdir(parents=True, exist_ok=True)
            (home / files[-1].path).write_bytes(content)
        return replace(self, files=tuple(files))

    def spec(self, controller: str) -> ControllerSpec:
        """Restore the controller from its text or its pickle, in the process of its run."""
        if self.instance is not None:
            try:
                restored = pickle.loads(self.instance)
            except Exception as error:  # A user's class can fail in any way.
                raise InputError(f"a run cannot restore {controller}: {error!r}") from error
            if isinstance(restored, ControllerSpec):
                return restored
            install(name_in(controller), restored)
        moved = {file.setting: file.moved_to for file in self.files if file.moved_to}
        return check_controller(Notation.parse(controller).adding(moved))


def _pickled(controller: ControllerSpec | type, name: str) -> bytes:
    import cloudpickle  # Unlike pickle, it can send a class of a script or a notebook.

    try:
        return bytes(cloudpickle.dumps(controller))
    except Exception as error:  # A user's class can fail in any way.
        raise InputError(
            f"each run has a process of its own, and {name} cannot be copied to it ({error}); "
            "name its class as module.Class, so that each run builds one"
        ) from error


def _path(text: str) -> Path:
    return Path(os.path.expanduser(text))  # noqa: PTH111 (Path's raises on ~nobody)


def file_hash(path: Path) -> str | None:
    """Hash a file, or return None if the path names none that can be read."""
    try:
        return file_sha256(path) if path.is_file() else None
    except OSError:  # Any text can be a setting, also one that is too long for a name.
        return None


def _stamp(folder: Path) -> str | None:
    if not os.path.isdir(folder):  # noqa: PTH112 (Path's raises on overlong names)
        return None
    paths = sorted(itertools.islice(folder.rglob("*"), _MAX_FILES_IN_FOLDER + 1))
    try:
        found = [(str(path), (it := path.stat()).st_size, it.st_mtime_ns) for path in paths]
    except OSError:
        found = None
    if found is None or len(found) > _MAX_FILES_IN_FOLDER:
        return os.urandom(32).hex()  # What cannot be checked counts as changed.
    return hashlib.sha256(repr(found).encode()).hexdigest()
