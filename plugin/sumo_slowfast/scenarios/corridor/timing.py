"""A ring-and-barrier controller's settings, as its timing sheet gives them."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

_CALLS_IN_MOST_CYCLES_PER_H = 30


class Control(IntEnum):
    PRETIMED = 0
    ACTUATED = 1
    SEMI_ACTUATED = 2
    COORDINATED = 3


class Recall(IntEnum):
    NONE = 0
    MINIMUM = 1
    PEDESTRIAN = 2
    MAXIMUM = 3
    REST_IN_WALK = 4


class Reference(IntEnum):
    """The moment of the reference phases that the offset gives."""

    LAST_GREEN = 0
    YELLOW = 1
    SPLIT_END = 2
    FIRST_GREEN = 3
    DONT_WALK = 4


@dataclass(frozen=True)
class Phase:
    number: int
    barrier: int
    ring: int
    position: int
    min_green_s: float
    max_green_s: float
    extension_s: float
    yellow_s: float
    all_red_s: float
    recall: Recall
    walk_s: float
    dont_walk_s: float
    calls_per_h: float  # by pedestrians
    inhibits_max: bool  # It may use the time that earlier phases leave.

    @property
    def split_s(self) -> float:
        return self.max_green_s + self.yellow_s + self.all_red_s

    @property
    def always_walks(self) -> bool:
        """SUMO has no push buttons, so calls in most cycles count as a pedestrian recall."""
        is_recalled = self.recall in (Recall.PEDESTRIAN, Recall.REST_IN_WALK)
        return is_recalled or self.calls_per_h >= _CALLS_IN_MOST_CYCLES_PER_H

    @property
    def shortest_green_s(self) -> float:
        return max(self.min_green_s, self.always_walks * (self.walk_s + self.dont_walk_s), 1)


Side = list[list[Phase]]  # the phases of each ring between two barriers


@dataclass(frozen=True)
class Timing:
    control: Control
    cycle_s: float
    offset_s: float
    referenced_to: Reference
    reference_phases: tuple[int, ...]
    phases: Mapping[int, Phase]  # those in use

    @property
    def keeps_cycle(self) -> bool:
        return self.control in (Control.PRETIMED, Control.COORDINATED)

    @cached_property
    def barriers(self) -> list[Side]:
        """For each barrier in turn, the phases of each ring that has any there."""
        nested: dict[int, dict[int, list[Phase]]] = {}
        for it in sorted(self.phases.values(), key=lambda it: (it.barrier, it.ring, it.position)):
            nested.setdefault(it.barrier, {}).setdefault(it.ring, []).append(it)
        return [list(rings.values()) for rings in nested.values()]

    def with_barriers(self, sides: list[Side]) -> list[Side]:
        """The sides as SUMO runs them. A single ring is halved, after the reference phase."""
        if any(len(side) > 1 for side in sides):
            return sides
        ring = [phase for side in sides for phase in side[0]]
        cut = 1 + max(k for k, it in enumerate(ring) if it.number in self.reference_phases)
        ring = ring[cut:] + ring[:cut]
        return [[ring[len(ring) // 2 :]], [ring[: len(ring) // 2]]]

    @cached_property
    def starts_s(self) -> dict[int, float]:
        """When each green begins if all run to their maximum: on the common clock, not wrapped."""
        starts_s, barrier_s = {}, 0.0
        for rings in self.barriers:
            for ring in rings:
                for k, phase in enumerate(ring):
                    starts_s[phase.number] = barrier_s + sum(it.split_s for it in ring[:k])
            barrier_s += length_s(rings)
        greens = [(starts_s[number], self.phases[number]) for number in self.reference_phases]
        reference_s = {
            Reference.LAST_GREEN: max(at for at, _ in greens),
            Reference.YELLOW: min(at + it.max_green_s for at, it in greens),
            Reference.SPLIT_END: min(at + it.split_s for at, it in greens),
            Reference.FIRST_GREEN: min(at for at, _ in greens),
            Reference.DONT_WALK: min(at + it.max_green_s - it.dont_walk_s for at, it in greens),
        }[self.referenced_to]
        return {number: at - reference_s + self.offset_s for number, at in starts_s.items()}


def length_s(rings: Side) -> float:
    """The time from one barrier to the next."""
    return max(sum(phase.split_s for phase in ring) for ring in rings)
