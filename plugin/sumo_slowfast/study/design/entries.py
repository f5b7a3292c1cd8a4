"""Turn what a user asks for into entries: controllers with a label, plan, network or sweep."""

import math
import os
import shlex
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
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

MAX_LABEL_LETTERS = 200

Sweep: TypeAlias = Mapping[str, Sequence[str]]
"""The values of each swept setting, as typed."""
Given: TypeAlias = str | Controller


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
            raise InputError("write --sweep as a setting and its values, such as hold_s=5,10,20")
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
        hint = f"choose from {choices}" if known else "an instance has none, so name its class"
        raise InputError(f"--sweep: no controller here has a setting {unknown[0]!r}; {hint}")


def as_controllers(given: Given | Sequence[Given] | Mapping[str, Given]) -> tuple[str | Entry, ...]:
    """Accept `compare`'s controllers. An instance is named by its key, or else by its class."""
    if isinstance(given, str):
        return as_names(given)
    if isinstance(given, Mapping):
        return tuple(
            labelled(it, str(name)) if isinstance(it, str) else _instance_entry(it, str(name))
            for name, it in given.items()
        )
    controllers: list[str | Entry] = []
    seen = Counter[str]()
    for each in given if isinstance(given, Iterable) else [given]:
        if isinstance(each, str):
            controllers.append(each.strip())
        else:
            seen[name := type(each).__name__] += 1
            controllers.append(_instance_entry(each, name + f" {seen[name]}" * (seen[name] > 1)))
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


def _instance_entry(controller: Controller, name: str) -> Entry:
    return Entry(name, name, replace(wrap_controller(controller, {}), text=name), name)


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
    name = text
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
        series=label or typed.text,
        plan=taken.get("plan"),
        net=taken.get("net"),
        swept={key: in_force[key] for key in swept},
    )
