"""Stream SUMO's XML files in flat memory, gzipped or not, and write generated ones."""

import gzip
import io
import itertools
import re
import xml.etree.ElementTree as ET
import zlib
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TypeAlias, cast

from lxml import etree

from sumo_slowfast.errors import InputError

Element: TypeAlias = "etree._Element"  # lxml's documented name for the type

MAX_DEPTH = 100
"""How deep elements may nest, and files may include each other."""
_TOO_DEEP = "/".join("*" * MAX_DEPTH)
_PAST_PARSERS_DEPTH = "Excessive depth"
_CHUNK_BYTES = 1 << 18
_BATCH_ELEMENTS = 500
_DECLARATION = "<?xml version='1.0' encoding='utf-8'?>\n"
_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)""")
# Windows saves these supersets under the narrower name. Strict Shift_JIS has no backslash.
_SUPERSETS = {"shift_jis": "cp932", "windows-31j": "cp932", "gb2312": "gb18030", "euc-kr": "cp949"}


def read_elements(path: Path, *tags: str, within: tuple[Path, ...] = ()) -> Iterator[Element]:
    """Yield the elements with these tags, or all, in the order in which SUMO meets them.

    Each but the root comes complete with its children, and stays valid if it is kept. An
    `<include>` is replaced by the file that it names, unless that is being read already (`within`).
    A file that cannot be read raises InputError.
    """
    within = (*within, path.resolve())
    require_few_includes(within)
    wanted = (*tags, "include") if tags else ()
    with reading(path):
        for number, batch in enumerate(_batches(path)):
            if etree.QName(batch).namespace:  # SUMO ignores a default namespace.
                for each in batch.iter():
                    each.tag = etree.QName(each).localname
            for each in batch.iterdescendants(*wanted) if number else batch.iter(*wanted):
                if each.tag != "include":
                    yield each
                elif (included := (path.parent / each.get("href", "")).resolve()) not in within:
                    yield from read_elements(included, *tags, within=within)


def require_few_includes(chain: Sequence[Path]) -> None:
    """Refuse too long a chain of files, each of which includes the next."""
    if len(chain) > MAX_DEPTH:
        raise InputError(f"the includes of {str(chain[0])!r} are nested more than {MAX_DEPTH} deep")


def require_shallow(path: Path) -> None:
    """Refuse a file whose elements nest too deep. Any other fault is left for SUMO to name."""
    try:
        deque(_batches(path), maxlen=0)
    except etree.XMLSyntaxError as error:
        if _PAST_PARSERS_DEPTH in error.msg:
            raise


def rewritten(source: Path | bytes, edit: Callable[[Element], None]) -> Iterator[bytes]:
    """Yield the document in UTF-8, after `edit` has changed it. Includes are not followed.

    `edit` is given the root with its first children, then bare copies of it with the next ones.
    The standard library writes the text, since its hash is part of the key of a saved plan.
    """
    closing = ""
    for number, batch in enumerate(_batches(source)):
        edit(batch)
        text = _text(batch)
        if number == 0:
            body, mark, name = text.rpartition("</")
            if not mark:
                body, name = text.removesuffix(" />") + ">", f"{batch.tag!s}>"
            body, closing = _DECLARATION + body, f"</{name}"
        elif text.startswith(f"<{batch.tag!s}>"):
            body = text[text.index(">") + 1 : text.rindex("</")]
        else:  # Each child must declare the namespaces that it uses.
            body = "".join(map(_text, batch))
        yield body.encode()
    yield closing.encode()


def read_chunks(source: Path | bytes) -> Iterator[bytes]:
    """Yield the content of any file piece by piece, unzipped."""
    with _unzipped(source) as file:
        while chunk := file.read(_CHUNK_BYTES):
            yield chunk


def declared_encoding(head: bytes) -> str:
    """The encoding that a file with this start declares, in lower case."""
    declared = _DECLARED_ENCODING.match(head)
    return declared[1].decode().lower() if declared else "utf-8"


@contextmanager
def reading(name: Path | str) -> Iterator[None]:
    """Turn whatever keeps an XML file from being read into an InputError that names it."""
    try:
        yield
    except (OSError, EOFError, zlib.error) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"file {str(name)!r} is not accessible: {cause}") from None
    except (RecursionError, etree.XMLSyntaxError) as error:
        if isinstance(error, RecursionError) or _PAST_PARSERS_DEPTH in error.msg:
            raise InputError(f"file {str(name)!r} is nested more than {MAX_DEPTH} deep") from None
        cause = " ".join(error.msg.split())
        raise InputError(f"file {str(name)!r} is not well-formed XML: {cause}") from None


def element(tag: str, /, *children: ET.Element, **attributes: str | float) -> ET.Element:
    """An element; a trailing underscore lets a keyword such as `from_` be an attribute."""
    texts = {
        name.rstrip("_"): value if isinstance(value, str) else f"{value:.8g}"
        for name, value in attributes.items()
    }
    made = ET.Element(tag, texts)
    made.extend(children)
    return made


def document(tag: str, /, *children: ET.Element) -> str:
    """The text of a generated file, which is the same on every machine."""
    root = element(tag, *children)
    ET.indent(root, "    ")
    return ET.tostring(root, encoding="unicode") + "\n"


@contextmanager
def _unzipped(source: Path | bytes) -> Iterator[io.BufferedIOBase]:
    with source.open("rb") if isinstance(source, Path) else io.BytesIO(source) as file:
        is_zipped = file.read(2) == b"\x1f\x8b"
        file.seek(0)
        yield gzip.GzipFile(fileobj=file) if is_zipped else file


def _batches(source: Path | bytes) -> Iterator[Element]:
    """Yield copies of the root that hold its children in turn. The first has its attributes."""
    with _unzipped(source) as file:
        encoding = _SUPERSETS.get(declared_encoding(file.read(_CHUNK_BYTES)))
        file.seek(0)
        starts = etree.iterparse(
            file,
            events=["start"],
            remove_comments=True,
            remove_pis=True,
            resolve_entities=cast(bool, "internal"),  # The stubs lack this value.
            encoding=encoding,
            no_network=True,
            huge_tree=True,  # A shape can be longer than libxml2's usual limit.
        )
        _, root = next(starts)
        batch = root.makeelement(root.tag, root.attrib)
        while True:
            is_last = len(list(itertools.islice(starts, _BATCH_ELEMENTS))) < _BATCH_ELEMENTS
            if root.xpath(_TOO_DEEP):
                raise RecursionError
            # Until the file ends, the root's last child may be incomplete.
            batch.extend(root[:] if is_last else root[:-1])
            if is_last or len(batch):
                batch.text, root.text = root.text, None
                yield batch
                batch = root.makeelement(root.tag)
            if is_last:
                return


def _text(batch: Element) -> str:
    return ET.tostring(cast(ET.Element, batch), encoding="unicode")
