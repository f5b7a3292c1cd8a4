"""Read a user's text files, and the JSON records that this or an earlier release stored."""

import json
from pathlib import Path
from typing import Any, TypeVar

import msgspec

T = TypeVar("T")
Number = int | float
"""For a value that may be stored as `5`, which a `float` field would write back as `5.0`."""


def decode_text(data: bytes) -> str | None:
    """Decode a user's file from UTF-8, UTF-16 or Windows-1252. Return None if it is not text."""
    import charset_normalizer  # Slow to import, and a run's process never needs it.

    # Among all encodings, a short Windows-1252 file would be taken for another.
    match = charset_normalizer.from_bytes(data, cp_isolation=["utf_8", "utf_16", "cp1252"]).best()
    return None if match is None else str(match)


def read_record(path: Path, newest_format: int) -> dict[str, Any]:
    """Read a JSON object with a known `format`, for `from_json`. Damage raises ValueError."""
    record = json.loads(path.read_bytes())  # msgspec's parser refuses the Infinity of `json`.
    if not (isinstance(record, dict) and isinstance(n := record.get("format"), int) and n >= 1):
        raise ValueError("sumo-slowfast did not write them")
    if n > newest_format:
        raise ValueError(f"format {n} is from a newer release; upgrade sumo-slowfast")
    return record


def from_json(kind: type[T], data: object) -> T:
    """Build a typed record from plain dicts and lists. Damage raises ValueError."""
    try:
        return msgspec.convert(data, kind)
    except msgspec.ValidationError as error:
        raise ValueError(error) from None
