"""What passes between an environment and the process that simulates its episodes."""

import pickle
from collections.abc import Mapping
from typing import IO, Any, NamedTuple

from sumo_slowfast.sensing.snapshot import Lane, Snapshot
from sumo_slowfast.study.running.job import Job

REASON = "policy"
_new = tuple.__new__  # Several times as fast as unpickling a named tuple.


class Start(NamedTuple):
    """Begin an episode, and abandon the one that is running."""

    job: Job
    settings: dict[str, Any]
    interval_s: float
    needs_rates: bool
    is_scored: bool


class End(NamedTuple):
    """The last snapshots of an episode, packed, and what it has of an entry in `results.json`."""

    packed: list[Any]
    result: dict[str, Any]


def send(pipe: IO[bytes], message: object) -> None:
    pipe.write(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))
    pipe.flush()


def pack(snapshots: Mapping[str, Snapshot]) -> list[Any]:
    """Snapshots as plain tuples, less the layouts and limits, which stay as they first were."""
    return [
        (it.time_s, it[3:6], [_pack_lane(lane) for lane in it.lanes], it[7:])
        for it in snapshots.values()
    ]


def unpack(packed: list[Any], earlier: Mapping[str, Snapshot]) -> dict[str, Snapshot]:
    """The reverse of `pack`, given any earlier snapshots of the same episode."""
    snapshots = {}
    for (name, old), (time_s, stage, lanes, rest) in zip(earlier.items(), packed, strict=True):
        lanes = [
            _new(Lane, (approach, [_new(kind, fields) for kind, fields in vehicles], *rates))
            for approach, (vehicles, rates) in zip(old.layout.approaches, lanes, strict=True)
        ]
        snapshots[name] = _new(Snapshot, (time_s, old.layout, old.limits, *stage, lanes, *rest))
    return snapshots


def _pack_lane(lane: Lane) -> tuple[list[Any], tuple[Any, ...]]:
    return [(type(vehicle), vehicle[:]) for vehicle in lane.vehicles], lane[2:]
