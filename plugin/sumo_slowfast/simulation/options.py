"""How to run, apart from the scenario and the controller."""

import os
import sys
from dataclasses import dataclass

from sumo_slowfast.errors import InputError

BACKENDS = ("libsumo", "traci")


@dataclass(frozen=True)
class RunOptions:
    """Which lights are controlled, and how SUMO is reached."""

    only: tuple[str, ...] = ()
    exclude: tuple[str, ...] = ()
    backend: str = "libsumo"
    gui: bool = False

    def __post_init__(self) -> None:
        if self.backend not in BACKENDS:
            raise InputError(f"unknown backend {self.backend!r}; choose from {', '.join(BACKENDS)}")
        if self.gui and self.backend != "traci":
            raise InputError("--gui needs the backend traci; leave --backend out")
        if self.gui and sys.platform == "linux" and not os.environ.get("DISPLAY"):
            raise InputError("--gui needs a display, but DISPLAY is not set; leave --gui out")
