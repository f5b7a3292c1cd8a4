"""HTML pages that work offline, rendered from `templates/`."""

from functools import partial

import jinja2

from sumo_slowfast.report import wording

_TEMPLATES = jinja2.Environment(
    loader=jinja2.PackageLoader(__name__),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.globals.update(
    wording=wording, number=partial(wording.number, missing="\N{EN DASH}"), map=map
)


def render(template: str, **values: object) -> bytes:
    """Fill in a template. The values are escaped, so a user's names stay text."""
    return _TEMPLATES.get_template(template).render(values).encode(errors="backslashreplace")
