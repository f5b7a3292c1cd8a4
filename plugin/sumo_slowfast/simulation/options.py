"""How to run, apart from the scenario and the controller, and the files that a run leaves."""

import os
import sys
from dataclasses import dataclass

from sumo_slowfast.errors import InputError

BACKENDS = ("libsumo", "traci")
SIGNALS_NAME = "signals.xml"
EDGES_NAME = "edges.xml"
WAITING_NAME = "waiting.json"
DECISIONS_NAME = "decisions.csv"


@dataclass(frozen=True)
class RunOptions:
    """Which lights are controlled, how SUMO is reached, and from when scores count."""

    only: tuple[str, ...] = ()
    exclude: tuple[str, ...] = ()
    backend: str = "libsumo"
    gui: bool = False
    warm_up_s: float = 0.0
    screenshot: str | None = None
    """The absolute path for a picture of sumo-gui."""

    def __post_init__(self) -> None:
        if self.backend not in BACKENDS:
            raise InputError(f"unknown backend {self.backend!r}; choose from {', '.join(BACKENDS)}")
        if self.gui and self.backend != "traci":
            raise InputError("--gui needs the backend traci; leave --backend out")
        if self.gui and sys.platform == "linux" and not os.environ.get("DISPLAY"):
            raise InputError("--gui needs a display, but DISPLAY is not set; leave --gui out")
