"""Read SUMO's XML files as one stream of elements, zipped or not, and following includes."""

import gzip
import zlib
from collections.abc import Callable
from pathlib import Path

from lxml import etree

from sumo_slowfast.errors import InputError

Attributes = dict[str, str]


def read_elements(
    path: Path, visit: Callable[[str, Attributes], None], parents: tuple[Path, ...] = ()
) -> None:
    """Call `visit` with each element's tag and attributes, in the order that SUMO meets them."""
    try:
        with path.open("rb") as saved:
            file = gzip.GzipFile(fileobj=saved) if saved.peek(2)[:2] == b"\x1f\x8b" else saved
            for _, element in etree.iterparse(  # type: ignore[call-overload]  # Outdated stubs.
                file, ["start"], remove_comments=True, resolve_entities="internal", huge_tree=True
            ):
                tag, values = element.tag.rpartition("}")[2], dict(element.items())
                if (parent := element.getparent()) is not None and parent[0] is not element:
                    del parent[0]  # Dropping what has been read keeps the memory flat.
                if tag != "include":
                    visit(tag, values)
                elif (included := (path.parent / values.get("href", "")).resolve()) not in parents:
                    read_elements(included, visit, (*parents, included))
    except (OSError, EOFError, zlib.error, etree.XMLSyntaxError) as error:
        cause = " ".join(str(error).split())
        raise InputError(f"the audit cannot read {path.name!r}: {cause}") from None


def seconds(text: str | None) -> float | None:
    """Parse a time in seconds or as h:m:s. Return None if it is absent, negative or a formula."""
    if text is None or text.strip().startswith("-"):
        return None
    try:
        parts = [float(part) for part in reversed(text.split(":"))]
    except ValueError:
        return None
    return sum(part * unit for part, unit in zip(parts, (1, 60, 3600, 86400), strict=False))
