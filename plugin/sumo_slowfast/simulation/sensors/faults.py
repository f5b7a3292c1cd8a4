"""Seeded chance: which vehicles report, and which loops fail."""

import hashlib
import random
from collections.abc import Callable
from math import inf

from sumo_slowfast.sensing.settings import SensingSettings

Loop = Callable[[float], float]
"""From the time now to a loop's idle time."""


def lot(seed: int, name: str) -> float:
    """A number from 0 up to 1 that depends on nothing but the seed and the name."""
    digest = hashlib.blake2b(f"{seed}/{name}".encode(), digest_size=6).digest()
    return int.from_bytes(digest) / 2**48


def with_faults(loop: Loop, name: str, settings: SensingSettings, seed: int) -> Loop:
    """The loop as it behaves under these settings."""
    drawn = lot(seed, name)
    if drawn < settings.dead_share:
        return lambda _: inf
    if drawn >= 1 - settings.stuck_share:
        return lambda _: 0.0
    if settings.miss_rate:
        return _Missing(loop, settings.miss_rate, random.Random(drawn))
    return loop


class _Missing:
    """A loop that overlooks some vehicles altogether, however long they stand on it."""

    def __init__(self, loop: Loop, miss_rate: float, chance: random.Random) -> None:
        self._loop, self._miss_rate, self._chance = loop, miss_rate, chance
        self._was_covered = self._misses = False
        self._left_s = self._seen_leaving_s = -inf

    def __call__(self, time_s: float) -> float:
        idle_s = self._loop(time_s)
        left_s = time_s - idle_s
        if not self._was_covered and left_s > self._left_s + 1e-3:
            self._misses = self._chance.random() < self._miss_rate
        self._was_covered, self._left_s = not idle_s, left_s
        if not self._misses:
            self._seen_leaving_s = left_s
        return time_s - self._seen_leaving_s
