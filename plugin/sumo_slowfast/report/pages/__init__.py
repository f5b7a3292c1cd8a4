"""HTML pages that work offline, rendered from `templates/`."""

from functools import partial

import jinja2

from sumo_slowfast.report import wording
from sumo_slowfast.study.analysis.caveats import without_folders

_TEMPLATES = jinja2.Environment(
    loader=jinja2.PackageLoader(__name__),
    autoescape=True,
    finalize=lambda value: without_folders(value) if type(value) is str else value,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.globals.update(
    without_folders=without_folders,
    wording=wording,
    number=partial(wording.number, missing="\N{EN DASH}"),
    map=map,
)


def render(template: str, **values: object) -> bytes:
    """Fill in a template. The values are escaped, and paths lose their folders."""
    return _TEMPLATES.get_template(template).render(values).encode(errors="backslashreplace")
