"""Dataclasses as JSON and back, also from a release that knew fewer of their fields."""

import functools
from dataclasses import Field, fields, is_dataclass
from types import NoneType, UnionType
from typing import Any, TypeVar, cast, get_args, get_origin, get_type_hints

T = TypeVar("T")
Unrecorded = set[Field[Any]]
"""The fields that a stored record lacks."""


def decode_text(data: bytes) -> str | None:
    """Decode a user's file from UTF-8, UTF-16 or Windows-1252. Return None if it is not text."""
    import charset_normalizer  # Slow to import, and a run's process never needs it.

    # Among all encodings, a short Windows-1252 file would be taken for another.
    match = charset_normalizer.from_bytes(data, cp_isolation=["utf_8", "utf_16", "cp1252"]).best()
    return None if match is None else str(match)


def added_later(what: str) -> dict[str, str]:
    """Marks a field that older records lack; `what` then tells the user what is missing.

    For example: `queue_m: float | None = field(default=None, metadata=added_later("queues"))`.
    """
    return {"what": what}


def stored_as(key: str | None) -> dict[str, str | None]:
    """Marks a field that is stored under another key than its name, or with None not at all."""
    return {"key": key}


def stored_if_any() -> dict[str, bool]:
    """Marks a field that is left out of a record while it is empty."""
    return {"if_any": True}


def described(unrecorded: Unrecorded) -> list[str]:
    """What is missing, in the user's words."""
    return sorted({each.metadata["what"] for each in unrecorded})


def as_json(value: object, without: Unrecorded | None = None) -> Any:
    """Plain dicts and lists, with keys in the order of the fields."""
    if is_dataclass(value):
        return {
            key: as_json(getattr(value, each.name), without)
            for key, each, _ in _stored_fields(cast(Any, type(value)))
            if each not in (without or ())
            if getattr(value, each.name) or "if_any" not in each.metadata
        }
    if isinstance(value, dict):
        return {key: as_json(each, without) for key, each in value.items()}
    if isinstance(value, list):
        return [as_json(each, without) for each in value]
    return value


def from_json(kind: type[T], data: object, unrecorded: Unrecorded | None = None) -> T:
    """The reverse, which adds to `unrecorded` what `data` lacks. Damage raises ValueError."""
    return cast(T, _read(kind, data, "the record", set() if unrecorded is None else unrecorded))


def _read(kind: Any, data: Any, name: str, unrecorded: Unrecorded) -> Any:
    origin, parts = get_origin(kind), get_args(kind)
    if origin is UnionType:
        (present,) = (part for part in parts if part is not NoneType)
        return None if data is None else _read(present, data, name, unrecorded)
    expected = dict if is_dataclass(kind) else (int, float) if kind is float else origin or kind
    if kind is not Any and not isinstance(data, expected):
        raise ValueError(f"{name} cannot be {data!r:.40}")
    if origin is list:
        return [_read(parts[0], each, name, unrecorded) for each in data]
    if origin is dict:
        return {key: _read(parts[1], each, name, unrecorded) for key, each in data.items()}
    return _read_fields(kind, data, unrecorded) if is_dataclass(kind) else data


def _read_fields(kind: Any, data: dict[str, Any], unrecorded: Unrecorded) -> Any:
    values = {}
    for key, each, hint in _stored_fields(kind):
        if key in data:
            values[each.name] = _read(hint, data[key], key, unrecorded)
        elif "what" in each.metadata:
            unrecorded.add(each)
        elif "if_any" not in each.metadata:
            raise ValueError(f"{key} is missing")
    return kind(**values)


@functools.cache
def _stored_fields(kind: Any) -> list[tuple[str, Field[Any], Any]]:
    """The key, the field and the type of each."""
    hints = get_type_hints(kind)
    keyed = ((each.metadata.get("key", each.name), each) for each in fields(kind))
    return [(key, each, hints[each.name]) for key, each in keyed if key is not None]
