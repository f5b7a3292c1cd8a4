"""Movements that can lock each other, so that no signal can free them again."""

from typing import NamedTuple


class Storage(NamedTuple):
    """Lanes in or just beyond a junction, and the links of the light that fill them."""

    light: str
    links: frozenset[int]
    lanes: tuple[str, ...]
    room_m: float = 0.0
    """The length of queue that it holds without harm."""
    harmless: frozenset[int] = frozenset()
    """Vehicles that are seen to be bound for these links of the next light do not count."""


class Half(NamedTuple):
    """One half of a circular wait. It forms when both `storage` and `blocker` are overfull."""

    storage: Storage
    """Its links are the ones to hold at red."""
    blocker: Storage
    """The vehicles that would be in the other half's way."""
    exit_light: str = ""
    exits: frozenset[int] = frozenset()
    """The links of `exit_light` that empty the storage."""
    only_with: Storage | None = None
    """If set, the blocker is only in the way while this holds somebody who must change lanes."""


class Lock(NamedTuple):
    """Two halves that must never form at the same time."""

    cause: str
    halves: tuple[Half, Half]
