"""Turn what a user asks for into entries: controllers with a label, plan, network or sweep."""

import math
import os
import shlex
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product, repeat
from numbers import Real
from typing import Any, TypeAlias

from sumo_slowfast.control.catalogue import (
    ControllerSpec,
    check_controller,
    settings_of,
    wrap_controller,
)
from sumo_slowfast.control.controller import Controller
from sumo_slowfast.control.notation import ENTRY_KEYS, Notation, split_list, unquoted
from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.scenario import StrPath
from sumo_slowfast.study.design.classes import UNIMPORTABLE, name_of

MAX_LABEL_LETTERS = 200
_PLAIN = (str, Real, os.PathLike)

Sweep: TypeAlias = Mapping[str, Sequence[str]]
"""The values of each swept setting, as typed."""
Given: TypeAlias = str | Controller | type | tuple[str | Controller | type, Mapping[str, Any]]
"""A name, an instance or a class, alone or with its settings."""


@dataclass(frozen=True)
class Entry:
    """One row of a comparison."""

    name: str
    """Its label, or else its text. The results know it by this."""
    text: str
    spec: ControllerSpec
    """The controller alone, without the label, the plan and the network."""
    series: str
    """The name that it shares with the other values of a sweep."""
    plan: str | None = None
    net: str | None = None
    swept: Mapping[str, Any] = field(default_factory=dict)


def labelled(text: str, label: str) -> str:
    """Add a label to a controller's text, or refuse one that the notation cannot carry."""
    if '"' not in label:
        return f'{text}:label="{label}"'
    if len(split_list(label)) > 1 or ":" in label or unquoted(label) != label:
        raise InputError(f"the label {label!r} cannot keep its double quotes; use single ones")
    return f"{text}:label={label}"


def read_sweep(given: str | Iterable[str] | Mapping[str, Any] | None) -> dict[str, tuple[str, ...]]:
    """Read texts such as `hold_s=5,10,20`, or a mapping of settings to their values."""
    if isinstance(given, Mapping):
        pairs = list(given.items())
    else:
        texts = [given] if isinstance(given, str) else given or []
        pairs = [(key.strip(), values) for key, _, values in (it.partition("=") for it in texts)]
    sweep = {}
    for key, values in pairs:
        listed = values.split(",") if isinstance(values, str) else values
        if key in sweep:
            raise InputError(f"--sweep names {key} twice")
        sweep[key] = tuple(str(it).strip() for it in listed) if isinstance(listed, Iterable) else ()
        if not (key and sweep[key] and all(sweep[key])):
            raise InputError("a sweep needs a setting and a list of values, such as hold_s=5,10,20")
    return sweep


def swept_for(name: str, sweep: Sweep) -> list[str]:
    """List the swept settings that the controller of this name has."""
    return [key for key in sweep if key in _sweepable(name)]


def count_entries(given: Notation | Entry, sweep: Sweep) -> int:
    """Count the entries that `entries_of` would make, without building their controllers."""
    keys = [] if isinstance(given, Entry) else swept_for(given.name, sweep)
    return math.prod(len(sweep[key]) for key in keys)


def entries_of(given: Notation | Entry, sweep: Sweep) -> Iterator[Entry]:
    """Yield an entry for every combination of the swept settings that the controller has."""
    if isinstance(given, Entry):
        yield given
        return
    keys = swept_for(given.name, sweep)
    if twice := [key for key in keys if key in given.settings]:
        raise InputError(f"{twice[0]} is both swept and set in {given.text!r}; leave one out")
    for values in product(*(sweep[key] for key in keys)):
        yield _entry(given, dict(zip(keys, values, strict=True)))


def check_sweep(controllers: Sequence[Notation | Entry], sweep: Sweep) -> None:
    """Refuse a swept setting that none of the controllers has."""
    known = {key for it in controllers if isinstance(it, Notation) for key in _sweepable(it.name)}
    if unknown := [key for key in sweep if key not in known]:
        choices = ", ".join(sorted(known))
        hint = f"choose from {choices}" if known else "an instance has none, so pass its class"
        raise InputError(f"--sweep: no controller here has a setting {unknown[0]!r}; {hint}")


def as_controllers(given: Given | Sequence[Given] | Mapping[str, Given]) -> tuple[str | Entry, ...]:
    """Accept `compare`'s controllers. An instance is named by its key, or else by its class."""
    if isinstance(given, str):
        return as_names(given)
    several: Any = given if isinstance(given, Iterable) and not _has_settings(given) else [given]
    labels = map(str, given) if isinstance(given, Mapping) else repeat("")
    controllers: list[str | Entry] = []
    seen, classes = Counter[str](), list[type]()
    for label, item in zip(labels, several.values() if isinstance(given, Mapping) else several):  # noqa: B905
        each, settings = item if _has_settings(item) else (item, {})
        if odd := [key for key, it in settings.items() if not isinstance(it, _PLAIN)]:
            raise InputError(f"{odd[0]} must be a number, a text or a path; else pass an instance")
        if isinstance(each, str | type):
            name = each.strip() if isinstance(each, str) else name_of(each, classes)
            text = Notation.parse(name).adding(settings).text
            controllers.append(labelled(text, label) if isinstance(given, Mapping) else text)
        else:
            seen[name := type(each).__name__] += 1
            name = label or name + f" {seen[name]}" * (seen[name] > 1)
            spec = replace(wrap_controller(each, settings), text=name)
            controllers.append(Entry(name, name, spec, name))
    return tuple(controllers)


def as_paths(given: StrPath | Iterable[StrPath]) -> list[StrPath]:
    """Accept one path or several."""
    return [given] if isinstance(given, str | os.PathLike) else list(given)


def as_words(given: str | Sequence[str]) -> list[str]:
    """Accept a command line or its words."""
    if not isinstance(given, str):
        return [str(word) for word in given]
    return shlex.split(given.replace("\\", "\\\\") if os.name == "nt" else given)


def as_names(given: str | Sequence[str]) -> tuple[str, ...]:
    """Accept a list with commas or a sequence of names."""
    names = split_list(given) if isinstance(given, str) else given
    return tuple(name.strip() for name in names)


def _sweepable(name: str) -> set[str]:
    return {*settings_of(name), "net", "plan"}


def _has_settings(given: object) -> bool:
    return isinstance(given, tuple) and len(given) == 2 and isinstance(given[1], Mapping)


def _shown(text: str) -> str:
    return text.partition(".")[2] if text.startswith(UNIMPORTABLE) else text


def _entry(typed: Notation, swept: dict[str, str]) -> Entry:
    text, _, given = notation = typed.adding(swept)
    if text != text.encode(errors="replace").decode():
        raise InputError(f"{text!r} is not valid text; check the terminal's encoding")
    own = settings_of(typed.name)  # A user's controller keeps a setting that has such a name.
    taken = {key: unquoted(given[key]) for key in ENTRY_KEYS if key in given and key not in own}
    for key, value in taken.items():
        if not value.strip():
            raise InputError(f"{key} has no value in {text!r}")
    rest = {key: value for key, value in given.items() if key not in taken}
    spec = check_controller(typed.with_only(rest) if taken else notation, also=ENTRY_KEYS)
    name = _shown(text)
    if label := taken.get("label"):
        if len(label) > MAX_LABEL_LETTERS:
            raise InputError(f"a label has at most {MAX_LABEL_LETTERS} letters, not {len(label)}")
        values = ", ".join(f"{key}={value}" for key, value in swept.items())
        name = f"{label} ({values})" if swept else label
    in_force = spec.settings | taken
    return Entry(
        name=name,
        text=text,
        spec=spec,
        series=label or _shown(typed.text),
        plan=taken.get("plan"),
        net=taken.get("net"),
        swept={key: in_force[key] for key in swept},
    )
