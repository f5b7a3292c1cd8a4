"""A junction's lanes and movements, named as on a count sheet, and which movements conflict."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import combinations, pairwise, product
from typing import NamedTuple

from sumo_slowfast.errors import InputError, require_within
from sumo_slowfast.scenarios.generated import LANE_WIDTH_M

DIRECTIONS = ("NB", "NE", "EB", "SE", "SB", "SW", "WB", "NW")  # of travel, clockwise
APPROACHES = DIRECTIONS[::2]
EIGHTHS = {"R2": 3, "R": 2, "T": 0, "L": -2, "L2": -3, "U": 4}  # each turn, from the kerb
MAX_LANES = 8
MAX_LANE_FLOW_VPH = 2400  # more than a lane carries with no signal at all
SPEED_LIMITS_KMH = (20, 100)
POCKET_LIMITS_M = (10, 500)
DEFAULT_SPEED_KMH = 50


class Movement(NamedTuple):
    approach: str
    turn: str

    def __str__(self) -> str:
        return self.approach + self.turn

    @property
    def leaves(self) -> str:
        """The direction of travel after the junction."""
        return turned(self.approach, EIGHTHS[self.turn])


Flows = dict[Movement, float]  # vehicles an hour


def opposite(direction: str) -> str:
    return turned(direction, 4)


def turned(direction: str, eighths: int) -> str:
    return DIRECTIONS[(DIRECTIONS.index(direction) + eighths) % len(DIRECTIONS)]


@dataclass(frozen=True)
class Layout:
    """A junction's roads. An arm that has no approach but is turned into is a one-way exit."""

    lanes: Mapping[str, tuple[str, ...]]  # each lane's turns, from the driver's left
    pockets_m: Mapping[Movement, float] = field(default_factory=dict)
    speeds_kmh: Mapping[str, float] = field(default_factory=dict)  # by direction of travel
    streets: Mapping[str, str] = field(default_factory=dict)  # by the approach on that arm
    left_hand: bool = False

    def __post_init__(self) -> None:
        for approach in self.lanes:
            self._check_lanes(approach)
        arms = {*self.lanes, *map(opposite, self.exits)}
        if len(arms) < 3 or set(self.lanes) <= {"NB", "SB"} or set(self.lanes) <= {"EB", "WB"}:
            raise InputError("--lanes needs three or four arms, with an approach on each street")
        for speed_kmh in self.speeds_kmh.values():
            require_within("the speed in km/h", round(speed_kmh, 1), *SPEED_LIMITS_KMH)
        for movement, length_m in self.pockets_m.items():
            require_within("--pocket-m", length_m, *POCKET_LIMITS_M)
            if movement.turn == "T" or not self.own_lanes(movement):
                raise InputError(f"--pocket-m: {movement} has no turning lane of its own")
        for approach in self.lanes:
            if all(self.lane_pockets_m(approach)):
                raise InputError(f"--pocket-m: {approach} needs a lane that is no pocket")
        if not all(name.isprintable() for name in self.streets.values()):
            raise InputError("--streets: a name holds a character that cannot be printed")

    @property
    def turns(self) -> str:
        """The turns in the order of their lanes, from the kerb to the middle of the road."""
        return "LTRU" if self.left_hand else "RTLU"

    @property
    def far_turn(self) -> str:
        """The turn across oncoming traffic."""
        return self.turns[2]

    def from_kerb(self, approach: str) -> tuple[str, ...]:
        """An approach's lanes as SUMO numbers them."""
        return self.lanes.get(approach, ())[:: 1 if self.left_hand else -1]

    @cached_property
    def movements(self) -> dict[Movement, list[int]]:
        """The lanes of each movement, counted from the kerb."""
        lanes: dict[Movement, list[int]] = {}
        for approach, turn in product(APPROACHES, self.turns):
            if found := [k for k, it in enumerate(self.from_kerb(approach)) if turn in it]:
                lanes[Movement(approach, turn)] = found
        return lanes

    @cached_property
    def exits(self) -> dict[str, int]:
        """The number of lanes that leave in each direction."""
        widths: dict[str, int] = {}
        for movement, lanes in self.movements.items():
            widths[movement.leaves] = max(widths.get(movement.leaves, 0), len(lanes))
        return widths

    @cached_property
    def lane_shares(self) -> list[tuple[tuple[Movement, ...], int]]:
        """Each set of movements that shared lanes link, and its number of lanes; smallest first."""
        shares = []
        for approach in self.lanes:
            movements = self.movements_of(approach)
            for first, last in combinations(range(len(movements) + 1), 2):
                lanes = [set(self.movements[movement]) for movement in movements[first:last]]
                if all(a & b for a, b in pairwise(lanes)):
                    shares.append((tuple(movements[first:last]), len(set().union(*lanes))))
        return sorted(shares, key=lambda share: len(share[0]))

    def movements_of(self, approach: str) -> list[Movement]:
        return [movement for movement in self.movements if movement.approach == approach]

    def own_lanes(self, movement: Movement) -> list[int]:
        """The lanes that a movement shares with nothing but U-turns."""
        lanes = self.from_kerb(movement.approach)
        return [k for k, it in enumerate(lanes) if (it.replace("U", "") or "U") == movement.turn]

    def lane_pockets_m(self, approach: str) -> list[float | None]:
        """The length of each lane from the kerb, or None if it runs the whole way."""
        lengths_m = {
            lane: length_m
            for movement, length_m in self.pockets_m.items()
            if movement.approach == approach
            for lane in self.own_lanes(movement)
        }
        return [lengths_m.get(lane) for lane in range(len(self.lanes[approach]))]

    def far_turn_lanes(self, approach: str) -> list[int]:
        """The lanes that serve only the turn across oncoming traffic and U-turns."""
        lanes = self.from_kerb(approach)
        return [k for k, it in enumerate(lanes) if set(it) <= {self.far_turn, "U"}]

    def speed_mps(self, direction: str) -> float:
        return self.speeds_kmh.get(direction, DEFAULT_SPEED_KMH) / 3.6

    def width_m(self, arm: str) -> float:
        """The width of the arm on which this approach lies, both directions together."""
        return LANE_WIDTH_M * (len(self.from_kerb(arm)) + self.exits.get(opposite(arm), 0))

    def conflict(self, one: Movement, other: Movement) -> bool:
        """Whether two movements cross or merge."""
        if one.approach == other.approach:
            return False
        (start, end), ends = sorted(self._ends(one)), self._ends(other)
        return one.leaves == other.leaves or sum(start < it < end for it in ends) == 1

    def gives_way(self, one: Movement, other: Movement) -> bool:
        """Whether `one` may share a green with `other`, which it conflicts with, by yielding."""
        if not self.conflict(one, other) or other.turn == "U":
            return False
        is_oncoming = other.approach == opposite(one.approach)
        if one.turn == "U":
            return is_oncoming or other.turn == self.turns[0]
        return one.turn == self.far_turn and is_oncoming

    def with_u_turns(self, counted: Collection[Movement]) -> "Layout":
        """Let counted U-turns use the lane in the middle of the road, if it turns that way."""
        lanes = dict(self.lanes)
        for approach in lanes:
            *others, inner = self.from_kerb(approach)
            is_possible = self.far_turn in inner and opposite(approach) in self.exits
            if Movement(approach, "U") in counted and is_possible and "U" not in inner:
                lanes[approach] = (*others, inner + "U")[:: 1 if self.left_hand else -1]
        return replace(self, lanes=lanes)

    def _ends(self, movement: Movement) -> tuple[int, int]:
        """Where a movement enters and leaves, among eight points clockwise round the junction."""
        entry, exit_ = map(APPROACHES.index, (movement.approach, opposite(movement.leaves)))
        return 2 * entry + self.left_hand, 2 * exit_ + (not self.left_hand)

    def _check_lanes(self, approach: str) -> None:
        lanes = self.from_kerb(approach)
        given = f"--lanes {approach}={'+'.join(self.lanes[approach])}"
        if not all(lane and len(set(lane) & set(self.turns)) == len(lane) for lane in lanes):
            raise InputError(f"{given}: write each lane with L, T, R and U, as in L+T+TR")
        if len(lanes) > MAX_LANES:
            raise InputError(f"{given}: the limit is {MAX_LANES} lanes")
        order = [sorted(map(self.turns.index, lane)) for lane in lanes]
        if any(outer[-1] > inner[0] for outer, inner in pairwise(order)):
            raise InputError(f"{given}: these lanes cross; list them from the driver's left")
