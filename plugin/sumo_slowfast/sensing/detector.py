"""One induction loop: its count, and whether it can be believed."""

SILENT_S = 300.0
"""A loop that has seen nobody for so long may be dead."""
STUCK_GREEN_S = 45.0
"""A loop that stays covered through so much green is stuck."""


class Detector:
    """Makes counts of a loop's idle times."""

    def __init__(self) -> None:
        self.idle_s = 0.0
        """Since a vehicle last left the loop; 0 while one covers it."""
        self.passed = False
        """Whether one has left since the last reading."""
        self.covered_s = 0.0
        self.total = 0.0
        """The count, with the past fading."""
        self._watched_s = self._covered_green_s = 0.0

    def update(self, idle_s: float, elapsed_s: float, kept: float) -> None:
        """Take a reading, and keep only this part of the old count."""
        restarted = self.idle_s == 0 or idle_s < self.idle_s + elapsed_s - 1e-3
        self.passed = bool(self._watched_s) and idle_s > 0 and restarted
        self.total = self.total * kept + self.passed
        self.idle_s = idle_s
        self._watched_s += elapsed_s
        if idle_s:
            self.covered_s = self._covered_green_s = 0.0
        else:
            self.covered_s += elapsed_s

    def expect_movement(self, green_s: float) -> None:
        """The traffic on the loop has had this much more green."""
        self._covered_green_s += green_s

    @property
    def is_stuck(self) -> bool:
        """It shows a vehicle that no green moves."""
        return self._covered_green_s >= STUCK_GREEN_S

    @property
    def is_silent(self) -> bool:
        """It has been watched for long, and has shown nothing."""
        return min(self.idle_s, self._watched_s) >= SILENT_S

    @property
    def has_failed(self) -> bool:
        """It is stuck, or has yet to prove that it is alive."""
        return self.idle_s >= SILENT_S or self.is_stuck
