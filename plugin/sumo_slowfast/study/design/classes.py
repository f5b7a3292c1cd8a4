"""Name a controller's class that no run could import, such as one of a notebook or a script."""

import sys
from types import ModuleType

_GIVEN = "__given__"
UNIMPORTABLE = ("__main__.", f"{_GIVEN}.")
"""How the names of such classes begin. The class itself is sent to each run."""


def name_of(kind: type, taken: list[type]) -> str:
    """Return the `module.Class` that finds a class. `taken` gathers those of one study."""
    if getattr(sys.modules.get(kind.__module__), kind.__name__, None) is kind:
        return f"{kind.__module__}.{kind.__name__}"
    if kind not in taken:
        taken.append(kind)
    number = [it for it in taken if it.__name__ == kind.__name__].index(kind) + 1
    name = f"{_GIVEN}.{kind.__name__}" + f"_{number}" * (number > 1)
    install(name, kind)
    return name


def install(name: str, kind: type) -> None:
    """Let this process find a class as `module.Class`."""
    module, _, attribute = name.partition(".")
    setattr(sys.modules.setdefault(module, ModuleType(module)), attribute, kind)
