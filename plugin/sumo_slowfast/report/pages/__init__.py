"""The pages beside the report, in its style."""

from pathlib import Path

import jinja2

_HERE = Path(__file__).parent


def render(template: str, **values: object) -> bytes:
    """A page of `templates/`, in which all values are text."""
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_HERE / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return templates.get_template(template).render(values).encode(errors="backslashreplace")
