"""The limits file: settings for all lights, for one light, and for one of its stages."""

import os
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from itertools import accumulate
from pathlib import Path
from typing import Any, TypeAlias

import msgspec

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.records import decode_text
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.limits import DEFAULT_MAX_GREEN_S, Bounds, Limits, require_limit

STAGE_KEYS = Bounds._fields
LIGHT_KEYS = (*STAGE_KEYS, "keep_order", "min_cycle_s", "max_cycle_s")
MAX_FILE_BYTES = 1 << 22
MAX_DEPTH = 16
_TOO_DEEP = f"it is nested more than {MAX_DEPTH} deep"
_STRING_OR_COMMENT = re.compile(
    r'"""(?:\\.|[^\\])*?(?:"{3,5}|\\?\Z)|"(?:\\.|[^"\\\n])*+"?|#[^\n]*|'
    r"'''.*?(?:'{3,5}|\Z)|'[^'\n]*'?",
    re.DOTALL,
)
_QUOTE_HINT = 'an id with other signs than letters, digits, _ and - needs quotes: [light."a.b"]'

Table: TypeAlias = dict[str, Any]
LimitsSource: TypeAlias = "str | os.PathLike[str] | Mapping[str, Any] | LimitsFile | None"


@dataclass(frozen=True)
class LimitsFile:
    """The checked content of a limits file. Equivalent files are equal; an empty one is false."""

    tables: Table = field(default_factory=dict, hash=False)
    """Plain values in the file's own shape. They are hashed into the keys of saved plans."""

    @classmethod
    def of(cls, source: LimitsSource) -> "LimitsFile":
        """Read and check a TOML file, or a mapping of the same shape. None sets no limits."""
        if isinstance(source, LimitsFile):
            return source
        if isinstance(source, str | os.PathLike):
            with _errors_prefixed(f"limits file {source}"):
                return cls(_checked_file(_parsed(Path(source))))
        with _errors_prefixed("limits"):
            return cls(_checked_file({} if source is None else source))

    def __bool__(self) -> bool:
        return bool(self.tables)

    def check(self, lights: Iterable[Light], other_ids: Collection[str] = ()) -> None:
        """Refuse a light or stage that the scenario lacks. `other_ids` are uncontrolled lights."""
        stages = {light.id: len(light.stages) for light in lights}
        for name, table in self.tables.get("light", {}).items():
            if name not in stages and name not in other_ids:
                nearest = _nearest(name, [*stages, *other_ids])
                raise InputError(f"limits: unknown light {name!r}; the nearest is {nearest!r}")
            for number in map(int, table.get("stage", ())):
                if name in stages and number >= stages[name]:
                    raise InputError(
                        f"limits: light {name} has no stage {number}; "
                        f"its stages are 0 to {stages[name] - 1}"
                    )

    def for_light(self, light: Light, settings: Mapping[str, Any] | None = None) -> Limits:
        """The limits in force at a light, under a controller with these settings.

        `settings` are those that the user gave; any that are no limits are ignored.
        """
        settings = settings or {}
        own = self.tables.get("light", {}).get(light.id, {})
        given = {
            key: level[key]
            for level in (self.tables, settings, own)
            for key in LIGHT_KEYS
            if level.get(key) is not None
        }
        with _errors_prefixed(f"limits of light {light.id}"):
            whole_light = _bounds(given)
            by_stage = {}
            for number, table in own.get("stage", {}).items():
                with _errors_prefixed(f"stage {number}"):
                    by_stage[int(number)] = _bounds(given | table)
            given.pop("max_pedestrian_wait_s", None)
            given.setdefault("max_green_s", max(DEFAULT_MAX_GREEN_S, given.get("min_green_s", 0)))
            return Limits(
                **given,
                yellow_s=settings.get("yellow_s"),
                textbook=settings.get("textbook") is True,
                whole_light=whole_light,
                by_stage=by_stage,
            )


@contextmanager
def _errors_prefixed(subject: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{subject}: {error}") from None


def _parsed(path: Path) -> object:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"it cannot be read: {error.strerror}") from None
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"it is larger than {MAX_FILE_BYTES >> 20} MB")
    if (text := decode_text(data)) is None:
        raise InputError("it is not text in UTF-8, UTF-16 or Windows-1252")
    bare = _STRING_OR_COMMENT.sub("", text)  # The parser would take minutes, or overflow its stack.
    brackets = accumulate(1 if it in "[{" else -1 for it in re.findall(r"[][{}]", bare))
    dots = (key.count(".") for key in re.split(r"[=,\n]", bare))
    if max((*brackets, *dots)) > MAX_DEPTH:
        raise InputError(_TOO_DEEP)
    try:
        return msgspec.toml.decode(text)
    except msgspec.DecodeError as error:
        hint = f"; {_QUOTE_HINT}" if "table declaration" in str(error) else ""
        raise InputError(f"it is not valid TOML: {error}{hint}") from None


def _checked_file(table: object) -> Table:
    level: Collection[Any] = [table]
    for _ in range(MAX_DEPTH + 1):
        nests = {id(it): it for it in level if isinstance(it, Mapping | list | tuple)}.values()
        level = [
            x for it in nests for x in ([*it, *it.values()] if isinstance(it, Mapping) else it)
        ]
    if nests:
        raise InputError(_TOO_DEEP)
    top, lights = _checked_table(table, LIGHT_KEYS, "light")
    for name, its_table in lights.items():
        with _errors_prefixed(f"light {name}"):
            light, stages = _checked_table(its_table, LIGHT_KEYS, "stage")
            for number, stage in stages.items():
                if not (number.isascii() and number.isdigit() and len(number) < 9):
                    raise InputError(f"unknown stage {number!r}; use the number that inspect shows")
                with _errors_prefixed(f"stage {number}"):
                    settings, _ = _checked_table(stage, STAGE_KEYS)
                light.setdefault("stage", {})[str(int(number))] = settings
        top.setdefault("light", {})[name] = light
    return top


def _checked_table(table: object, keys: Collection[str], inner: str = "") -> tuple[Table, Table]:
    """Check one table. Return its settings, and the tables nested under the key `inner`."""
    if not isinstance(table, Mapping):
        raise InputError(f"expected a table of settings, not {table!r}")
    settings: Table = {}
    for key, value in table.items():
        if inner and key == inner:
            if not isinstance(value, Mapping):
                example = "[light.ID]" if inner == "light" else "[light.ID.stage.N]"
                raise InputError(f"write the settings of a {inner} under {example}")
        elif key in LIGHT_KEYS and key not in keys:
            raise InputError(f"{key} holds for a whole light, not for a stage")
        elif key not in keys:
            nearest = _nearest(str(key), [*keys, inner] if inner else keys)
            is_dotted = inner == "stage" and isinstance(value, Mapping) and nearest != inner
            hint = f"; {_QUOTE_HINT}" if is_dotted else ""
            raise InputError(f"unknown key {key!r}; the nearest is {nearest!r}{hint}")
        else:
            require_limit(key, value)
            settings[key] = value if key == "keep_order" else float(value)
    _require_order(settings)
    inner_tables = {str(name): each for name, each in table.get(inner, {}).items()}
    return dict(sorted(settings.items())), dict(sorted(inner_tables.items()))


def _bounds(given: Table) -> Bounds:
    bounds = {key: given[key] for key in STAGE_KEYS if key in given}
    for key, value in bounds.items():
        require_limit(key, value)
    _require_order(given)
    return Bounds(**bounds)


def _require_order(given: Table) -> None:
    for least, most in (("min_green_s", "max_green_s"), ("min_cycle_s", "max_cycle_s")):
        if least in given and most in given and given[most] < given[least]:
            raise InputError(f"{most} is {given[most]:g}, below the {least} of {given[least]:g}")


def _nearest(name: str, choices: Iterable[str]) -> str:
    return max(choices, key=lambda it: SequenceMatcher(None, name.lower(), it.lower()).ratio())
