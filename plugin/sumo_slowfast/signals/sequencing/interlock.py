"""The interlock, which tells each sequencer the links to hold at red so that no lock can form."""

from collections.abc import Collection, Iterator, Mapping
from typing import Protocol

from sumo_slowfast.signals.model.locks import Half, Lock, Storage

_TURN_S = 20.0
"""Once somebody has been held for this long, the other half must give way."""
_CALL_S = 5.0
"""A shorter wait may be for a road that is already emptying."""
_WARNING_S = 2.0
"""A green that must last longer cannot be ended in time when a presence detector warns."""


class Watch(Protocol):
    """What is known of one light's signals and traffic. Lengths are those of a standing queue."""

    held_s: dict[int, float]
    """By link, for how long the interlock has kept somebody waiting there."""
    barred: Collection[int]
    """The links that are held at red now."""
    sees_vehicles: bool
    """Whether `coming_m` misses nobody. If not, only the presence detectors count."""

    def open_s(self, link: int) -> float | None:
        """How long a link's green must still last: 0 in its yellow, and None at red."""

    def coming_m(self, link: int, open_s: float) -> float:
        """Those whom a link lets in if its green lasts so long."""

    def may_surprise(self, link: int, open_s: float) -> bool:
        """Whether such a green could let in somebody whom the sensors do not see yet."""

    def stored_m(self, storage: Storage) -> float:
        """Those who are on its lanes."""


class Interlock:
    """Never lets both halves of a lock form. It only ever takes green away."""

    def __init__(self, light: str, locks: Collection[Lock], watches: Mapping[str, Watch]) -> None:
        """`watches` has all the lights that the plugin runs at the moment."""
        self._id, self._watches = light, watches
        self._pairs = [pair for it in locks for pair in (it.halves, it.halves[::-1])]
        self._pairs_at: dict[int, list[tuple[Half, Half]]] = {}
        for pair in (it for it in self._pairs if it[0].storage.light == light):
            for link in pair[0].storage.links:
                self._pairs_at.setdefault(link, []).append(pair)

    def barred(self, greens_s: Mapping[int, float]) -> frozenset[int]:
        """Of links that would have green for so long, those that must be red.

        All other greens end at once. The longest held go first, and then those that flow.
        """
        own = self._watches[self._id]
        held_s = {link: own.held_s.get(link, -1.0) for link in greens_s.keys() & self._pairs_at}
        open_s = {link: own.open_s(link) for link in self._pairs_at}
        granted = {link: it and 0.0 for link, it in open_s.items()}
        granted |= {link: it for link, it in greens_s.items() if link not in held_s}

        used = {link for link in held_s if own.coming_m(link, greens_s[link])}

        def rank(link: int) -> tuple[float, bool, float, bool, int]:
            overdue_s = held_s[link] * (held_s[link] >= _TURN_S)
            return overdue_s, open_s[link] is not None, held_s[link], link in used, link

        barred = set()
        for link in sorted(held_s, key=rank, reverse=True):
            trial, is_used = granted | {link: greens_s[link]}, link in used
            patience_s = max(held_s[link], _TURN_S if is_used else 0.0)
            if (is_used or own.may_surprise(link, greens_s[link])) and any(
                self._forms(half, trial, is_at_stake=True)
                and (self._forms(other, trial) or self._held_s(other, greens_s) > patience_s)
                for half, other in self._pairs_at[link]
                if self._applies(half) and self._applies(other)
            ):
                barred.add(link)
            else:
                granted = trial
        return frozenset(barred)

    def calls(self) -> Iterator[int]:
        """This light's links that would empty a road for which somebody is held."""
        own = self._watches[self._id]
        for half, other in self._pairs:
            is_awaited = half.exit_light == self._id and self._held_s(other, own.barred) >= _CALL_S
            if is_awaited and own.stored_m(half.storage) > half.storage.room_m:
                yield from half.exits

    def _applies(self, half: Half) -> bool:
        if half.only_with is None:
            return True
        watch = self._watches.get(half.only_with.light)
        return watch is not None and watch.stored_m(half.only_with) > 0

    def _held_s(self, half: Half, own_links: Collection[int]) -> float:
        """The longest wait at those of a half's links that only the interlock keeps at red."""
        if (watch := self._watches.get(half.storage.light)) is None:
            return 0.0
        links = own_links if half.storage.light == self._id else watch.barred
        return max([0.0, *(watch.held_s.get(k, 0.0) for k in half.storage.links if k in links)])

    def _forms(
        self, half: Half, own_s: Mapping[int, float | None], is_at_stake: bool = False
    ) -> bool:
        """Whether a half may form, if this light's links stay open for so long.

        With no camera, any green may fill the half that `is_at_stake`, or a storage with no room.
        The other half's road fills slowly enough for its detectors to give warning. So does a
        blocker with a green of its own, provided that the half's green can then be ended.
        """
        name = half.storage.light
        if (watch := self._watches.get(name)) is None:
            return False

        open_of = own_s.get if name == self._id else watch.open_s
        is_bound = any((open_of(link) or 0) > _WARNING_S for link in half.storage.links)

        def is_overfull(storage: Storage) -> bool:
            queue_m = watch.stored_m(storage)
            for link in storage.links:
                if (open_s := open_of(link)) is None:
                    continue
                if watch.sees_vehicles:
                    queue_m += watch.coming_m(link, open_s)
                    if is_at_stake and not half.storage.room_m and link in half.storage.links:
                        queue_m += watch.may_surprise(link, open_s)
                elif (is_bound or link in half.storage.links) and (
                    is_at_stake or not storage.room_m
                ):
                    return True
            return queue_m > storage.room_m

        return is_overfull(half.blocker) and is_overfull(half.storage)
