"""Write XML that is the same on every machine."""

import xml.etree.ElementTree as ET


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
