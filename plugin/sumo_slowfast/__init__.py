"""Adaptive traffic signals for the SUMO simulator.

`attach` runs a controller in your own TraCI loop, `compare` runs a whole study, and `load` opens a
finished one. A controller of your own takes a `Snapshot` and returns a `Decision`.
"""

import pyexpat  # noqa: F401 (On Windows, conda's would pick up SUMO's older DLL if libsumo came first.)
from importlib import import_module
from typing import TYPE_CHECKING, Any

from sumo_slowfast.errors import InputError
from sumo_slowfast.version import __version__ as __version__

if TYPE_CHECKING:
    from sumo_slowfast.control.controller import Controller, Decision
    from sumo_slowfast.sensing.snapshot import Snapshot
    from sumo_slowfast.simulation.loop.attach import attach
    from sumo_slowfast.study.compare import compare, load

__all__ = ["Controller", "Decision", "InputError", "Snapshot", "attach", "compare", "load"]

# Imported on first use: each run starts a process, which should load only what it needs.
_HOMES = {
    "Controller": "control.controller",
    "Decision": "control.controller",
    "Snapshot": "sensing.snapshot",
    "attach": "simulation.loop.attach",
    "compare": "study.compare",
    "load": "study.compare",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
