"""SUMO's XML files a piece at a time: zipped or not, of any size and in any encoding.

Write the XML of a generated scenario, so that it is the same on every machine.
"""

import codecs
import gzip
import itertools
import re
import xml.etree.ElementTree as ET
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import IO, Any

CHUNK_BYTES = 1 << 18
_DECLARATION = re.compile(rb"""<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)""")
_OWN_DECLARATION = "<?xml version='1.0' encoding='utf-8'?>\n"
_COMMON_ENCODINGS = re.compile(r"utf-?(8|16)|(us-)?ascii|iso-8859-\d+|windows-125\d", re.IGNORECASE)
# Editors on Windows save these supersets under the narrower name.
_SUPERSETS = {"shift_jis": "cp932", "windows-31j": "cp932", "gb2312": "gb18030", "euc-kr": "cp949"}


def unzipped(file: IO[bytes]) -> Iterator[bytes]:
    """The content of a file, in chunks."""
    is_zipped = file.read(2) == b"\x1f\x8b"
    file.seek(0)
    stream = gzip.GzipFile(fileobj=file) if is_zipped else file
    while chunk := stream.read(CHUNK_BYTES):
        yield chunk


def is_xml(head: bytes) -> bool:
    """Whether a file that starts so is XML."""
    return b"<\0" in head[:8] or head[:200].lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<")


def foreign_encoding(head: bytes) -> str | None:
    """The encoding that a file declares, if SUMO may read it while Python's parser cannot."""
    declared = _DECLARATION.match(head)
    name = declared[1].decode().lower() if declared else "utf-8"
    return None if _COMMON_ENCODINGS.fullmatch(name) else _SUPERSETS.get(name, name)


def _batches(chunks: Iterable[bytes]) -> Iterator[ET.Element]:
    parser: Any = ET.XMLPullParser(["start"])
    root = batch = None
    for chunk in _decoded(iter(chunks)):
        if root is not None and len(root) > 1:
            assert batch is not None
            batch.text = root.text
            batch.extend(root[:-1])  # The last child may not be whole yet.
            del root[:-1]
            yield batch
            batch, root.text = ET.Element(root.tag), None
        parser.feed(chunk)
        for _, element in parser.read_events():
            if root is None:
                root, batch = element, ET.Element(element.tag, element.attrib)
    parser.close()
    assert root is not None and batch is not None
    batch.text = root.text
    batch.extend(root)
    yield batch


def rewritten(chunks: Iterable[bytes], edit: Callable[[ET.Element], None]) -> Iterator[bytes]:
    """The document in UTF-8, after `edit` has changed it.

    `edit` is given the root with its first children, and then bare copies of it with the next ones.
    """
    closing = ""
    for number, batch in enumerate(_batches(chunks)):
        edit(batch)
        text = ET.tostring(batch, encoding="unicode")
        if number == 0:
            body, mark, name = text.rpartition("</")
            if not mark:
                body, name = text.removesuffix(" />") + ">", f"{batch.tag}>"
            body, closing = _OWN_DECLARATION + body, f"</{name}"
        elif text.startswith(f"<{batch.tag}>"):
            body = text[text.index(">") + 1 : text.rindex("</")]
        else:  # Each child must declare the namespaces that it uses.
            body = "".join(ET.tostring(child, encoding="unicode") for child in batch)
        yield body.encode()
    yield closing.encode()


def _decoded(chunks: Iterator[bytes]) -> Iterable[bytes | str]:
    head = next(chunks, b"")
    whole = itertools.chain([head], chunks)
    encoding = foreign_encoding(head)
    return whole if encoding is None else codecs.iterdecode(whole, encoding, "replace")


ARRIVALS = ("random", "even")
LEAST_FLOW_VPH = 0.01  # anything less is none: its period could overflow SUMO's clock
# The run outlasts the demand so that the last trips finish. It still has an end, because with
# teleporting off a gridlock would keep plain SUMO running for ever.
DRAIN_S = 600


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
    root = element(tag, *children)
    ET.indent(root, "    ")
    return ET.tostring(root, encoding="unicode") + "\n"


def config_xml(options: Mapping[str, str | int], demand_end_s: int) -> str:
    """A `.sumocfg` with these options, an end and no teleporting."""
    chosen: dict[str, str | int] = {
        **options,
        "end": demand_end_s + DRAIN_S,
        "time-to-teleport": -1,
    }
    return document("configuration", *(element(name, value=v) for name, v in chosen.items()))


def headway(arrivals: str, per_hour: float) -> str:
    """A flow's `period`: Poisson arrivals, or even ones."""
    if arrivals == "random":
        return f"exp({per_hour / 3600:.6g})"
    return f"{3600 / per_hour:.3f}"
