"""How to run, apart from the scenario and the controller, and the files that a run leaves."""

import os
import sys
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from sumo_slowfast.errors import InputError, require_within
from sumo_slowfast.signals.model.limits_file import LimitsFile

BACKENDS = ("libsumo", "traci")
DEFAULT_TIMEOUT_S = 60.0
TIMEOUT_LIMITS_S = (1, 7 * 24 * 3600)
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
    limits: LimitsFile = field(default_factory=LimitsFile)
    timeout_s: float = DEFAULT_TIMEOUT_S
    """How long a user's controller may take over one step before it counts as hung."""

    @property
    def deciding(self) -> dict[str, Any]:
        """The options that can change a result, as plain values."""
        return vars(self) | {"limits": self.limits.tables, "timeout_s": None}

    def __post_init__(self) -> None:
        require_within("--timeout", self.timeout_s, *TIMEOUT_LIMITS_S)
        if self.backend not in BACKENDS:
            raise InputError(f"unknown backend {self.backend!r}; choose from {', '.join(BACKENDS)}")
        if self.gui and self.backend != "traci":
            raise InputError("--gui needs the backend traci; leave --backend out")
        if self.gui and sys.platform == "linux" and not os.environ.get("DISPLAY"):
            raise InputError("--gui needs a display, but DISPLAY is not set; leave --gui out")


def read_output(path: Path, *tags: str) -> Iterator[ET.Element]:
    """Yield these elements of a SUMO output, each valid until the next. lxml is slower at this."""
    with path.open("rb") as file:
        for _, element in ET.iterparse(file):
            if element.tag in tags:
                yield element
                element.clear()
