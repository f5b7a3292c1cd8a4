"""A vehicle's passage at a light, and the store that holds all those of a run."""

import math
import weakref
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path
from struct import Struct
from tempfile import SpooledTemporaryFile

_PACKED = Struct("=iiddididdi")
_BLOCK_BYTES = 1000 * _PACKED.size
_IN_MEMORY_BYTES = 2**20


@dataclass(slots=True)
class Passage:
    """One vehicle at one movement. Totals are the trip's, with waiting to enter as time lost."""

    vehicle: str
    site: int
    arrival_s: float
    """When it would have reached the stop line with nothing in its way."""
    lost_before_s: float = 0.0
    stops_before: int = 0
    lost_after_s: float | None = None
    """None if the trip or the run ended first, so that the trip's own total applies."""
    stops_after: int | None = None
    joined_s: float | None = None
    """When it joined the queue."""
    left_s: float | None = None
    """When it crossed the stop line, or stopped waiting inside the junction."""
    riders: int = 0


class PassageLog:
    """A city has some hundred thousand in an hour, so they are packed, and may go to disk."""

    def __init__(self, folder: Path) -> None:
        """The file in `folder` has no lasting name."""
        self._numbers: dict[str, int] = {}
        self._file = SpooledTemporaryFile(_IN_MEMORY_BYTES, dir=str(folder))  # noqa: SIM115
        weakref.finalize(self, self._file.close)

    def add(self, it: Passage) -> None:
        """Keep a passage as it is now."""
        packed = _PACKED.pack(
            self._numbers.setdefault(it.vehicle, len(self._numbers)),
            it.site,
            it.arrival_s,
            it.lost_before_s,
            it.stops_before,
            math.nan if it.lost_after_s is None else it.lost_after_s,
            -1 if it.stops_after is None else it.stops_after,
            math.nan if it.joined_s is None else it.joined_s,
            math.nan if it.left_s is None else it.left_s,
            it.riders,
        )
        self._file.write(packed)

    def __iter__(self) -> Iterator[Passage]:
        vehicles = list(self._numbers)
        self._file.seek(0)
        blocks = iter(partial(self._file.read, _BLOCK_BYTES), b"")
        for number, *fields in chain.from_iterable(map(_PACKED.iter_unpack, blocks)):
            site, arrival_s, before_s, before, after_s, after, joined_s, left_s, riders = fields
            yield Passage(
                vehicles[number],
                site,
                arrival_s,
                before_s,
                before,
                None if math.isnan(after_s) else after_s,
                None if after < 0 else after,
                None if math.isnan(joined_s) else joined_s,
                None if math.isnan(left_s) else left_s,
                riders,
            )
