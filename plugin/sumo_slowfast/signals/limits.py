"""The timing limits under which every controller works."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    """What the sequencer enforces and the audit checks, beside the program's own clearances."""

    min_green_s: float | None = None
    """None means 5 s, or the stage's own minimum where that is longer."""
    max_green_s: float = 90.0
    """Counted while somebody else waits."""
    max_red_s: float = 120.0
    """Counted while somebody waits at that red."""
    keep_order: bool = False
    """Hold the program's order of stages."""
