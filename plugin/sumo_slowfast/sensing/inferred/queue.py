"""A queue whose length is not known, as the chance that each place in it is taken."""

from collections.abc import Sequence

from sumo_slowfast.sensing.inferred.column import SLIVER

_SUREST = 0.9
"""No count is beyond doubt: a vehicle may have changed lane, turned off or parked."""
_SURPRISE = 0.05
"""The chance that a vehicle shows although nothing has announced it."""


class Queue:
    """Bayes's rule for the number of vehicles that are due at a detector and have yet to leave it.

    A mean would not do: if a queue that was guessed at three still flows after five, more may come.
    """

    def __init__(self, most: int) -> None:
        self.chances: list[float] = []
        """That it holds at least one vehicle, at least two, and so on."""
        self._most = most

    def chance(self, vehicles: int = 1) -> float:
        """That it holds at least so many."""
        return self.chances[vehicles - 1] if vehicles <= len(self.chances) else 0.0

    def join(self, chance: float) -> None:
        """Add a vehicle that is there with this chance."""
        pairs = zip([1.0, *self.chances], [*self.chances, 0.0], strict=True)
        self._keep([own + min(1.0, chance) * (ahead - own) for ahead, own in pairs])

    def leave(self, followed: float = 0.0) -> float:
        """Let the first go, and return its chance. Each is `followed` with at least this chance."""
        first, left = self.chance(), [1.0]
        while left[-1] > SLIVER and len(left) <= self._most:
            left.append(max(self.chance(len(left) + 1), left[-1] * followed))
        self._keep(left[1:])
        return first

    def confirm(self, vehicles: int = 1, early: Sequence[float] = ()) -> list[float]:
        """Take note that so many are there. Return the chances `early`, given this evidence.

        They say of each vehicle that is not yet due whether it has come before its time.
        """
        expected, otherwise = self.chance(vehicles), sum(early) + _SURPRISE
        evidence = expected + (1 - expected) * min(1.0, otherwise)
        self._keep([1.0] * vehicles + [it / evidence for it in self.chances[vehicles:]])
        return [(1 - expected / evidence) * it / otherwise for it in early]

    def doubt(self, likelihood: float) -> None:
        """Take note that nobody has shown, which has this likelihood if there is a queue."""
        evidence = 1 - min(self.chance(), _SUREST) * (1 - likelihood)
        self._keep([it * likelihood / evidence for it in self.chances])

    def _keep(self, chances: list[float]) -> None:
        self.chances = [it for it in chances[: self._most] if it > SLIVER]
