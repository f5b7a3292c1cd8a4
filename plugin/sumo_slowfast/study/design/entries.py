"""The entries of a comparison: controllers, each with any label, plan, network or swept value.

Python's arguments, each of which may be one value, a text as typed, or a sequence.
"""

import math
import os
import shlex
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from typing import Any, TypeAlias

from sumo_slowfast.control.catalogue import (
    ControllerSpec,
    parse_controller,
    settings_of,
    wrap_controller,
)
from sumo_slowfast.control.controller import Controller
from sumo_slowfast.control.notation import ENTRY_KEYS, joined, split_list, split_settings, unquoted
from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.scenario import StrPath

MAX_LABEL_LETTERS = 200

Sweep: TypeAlias = Mapping[str, Sequence[str]]
"""The values of each swept setting, as typed."""


@dataclass(frozen=True)
class Entry:
    """One row of a comparison."""

    name: str
    """Its label, or else its text. The results know it by this."""
    text: str
    spec: ControllerSpec
    """The controller, which knows nothing of the label, the plan and the network."""
    series: str
    """The name that it shares with the other values of a sweep."""
    plan: str | None = None
    net: str | None = None
    swept: Mapping[str, Any] = field(default_factory=dict)

    @property
    def is_existing_plan(self) -> bool:
        """It is the scenario as it stands."""
        baseline = self.spec.baseline
        return bool(baseline and baseline.is_existing_plan and not (self.plan or self.net))


def entry_for(controller: Controller, name: str) -> Entry:
    """For a controller that its user has already built."""
    return Entry(name, name, replace(wrap_controller(controller, {}), text=name), name)


def labelled(text: str, label: str) -> str:
    """A controller's text with a label, which may hold any sign that the notation can carry."""
    if '"' not in label:
        return f'{text}:label="{label}"'
    if len(split_list(label)) > 1 or ":" in label or unquoted(label) != label:
        raise InputError(f"the label {label!r} cannot keep its double quotes; use single ones")
    return f"{text}:label={label}"


def read_sweep(given: str | Iterable[str] | Mapping[str, Any] | None) -> dict[str, tuple[str, ...]]:
    """From texts such as `hold_s=5,10,20`, or from a mapping of settings to their values."""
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


def swept_for(given: str | Entry, sweep: Sweep) -> list[str]:
    """The swept settings that a controller has."""
    return [key for key in sweep if key in _sweepable(given)]


def count_entries(texts: Iterable[str | Entry], sweep: Sweep) -> int:
    """How many `entries_of` would make."""
    return sum(math.prod(len(sweep[key]) for key in swept_for(text, sweep)) for text in texts)


def entries_of(texts: Sequence[str | Entry], sweep: Sweep) -> Iterator[Entry]:
    """Each controller, once for every combination of the swept settings that it has."""
    for key in sweep:
        if not any(key in swept_for(text, sweep) for text in texts):
            known = ", ".join(sorted({each for text in texts for each in _sweepable(text)}))
            hint = f"choose from {known}" if known else "an instance has none, so name its class"
            raise InputError(f"--sweep: no controller here has a setting {key!r}; {hint}")
    for text in texts:
        if isinstance(text, Entry):
            yield text
            continue
        keys = swept_for(text, sweep)
        if twice := [key for key in keys if key in split_settings(text)[1]]:
            raise InputError(f"{twice[0]} is both swept and set in {text!r}; leave one out")
        for values in product(*(sweep[key] for key in keys)):
            yield _entry(text, dict(zip(keys, values, strict=True)))


def _sweepable(given: str | Entry) -> set[str]:
    if isinstance(given, Entry):
        return set()
    return {*settings_of(split_settings(given)[0]), "net", "plan"}


def _entry(typed: str, swept: dict[str, str]) -> Entry:
    text = joined(typed, swept)
    if text != text.encode(errors="replace").decode():
        raise InputError(f"{text!r} is not valid text; check the terminal's encoding")
    controller, given = split_settings(text)
    own = settings_of(controller)  # A user's controller keeps a setting that has such a name.
    taken = {key: unquoted(given.pop(key)) for key in ENTRY_KEYS if key in given and key not in own}
    for key, value in taken.items():
        if not value.strip():
            raise InputError(f"{key} has no value in {text!r}")
    spec = parse_controller(joined(controller, given) if taken else text, also=ENTRY_KEYS)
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
        series=label or typed,
        plan=taken.get("plan"),
        net=taken.get("net"),
        swept={key: in_force[key] for key in swept},
    )


def as_paths(given: StrPath | Iterable[StrPath]) -> list[StrPath]:
    return [given] if isinstance(given, str | os.PathLike) else list(given)


def as_words(given: str | Sequence[str]) -> list[str]:
    if not isinstance(given, str):
        return [str(word) for word in given]
    return shlex.split(given.replace("\\", "\\\\") if os.name == "nt" else given)


def as_names(given: str | Sequence[str]) -> tuple[str, ...]:
    names = split_list(given) if isinstance(given, str) else given
    return tuple(name.strip() for name in names)
