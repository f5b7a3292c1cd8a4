"""What the paper's controllers share: their goal on predicted arrivals, or its closed form."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, ClassVar, NamedTuple

from sumo_slowfast.control.controller import Decision
from sumo_slowfast.control.demand import NET_START_LOSS_S, Flow
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.theory import Approach, Strategy

if TYPE_CHECKING:
    from sumo_slowfast.control.paper.planner import Planner


class Green(NamedTuple):
    """A stage and the effective green that a rule gives it."""

    stage: int
    strategy: Strategy
    green_s: float


@dataclass
class PaperController(ABC):
    """Runs one of the paper's rules on real traffic.

    With `textbook`, the closed form is asked once, as a green ends, and its answer stands.
    Otherwise the rule's goal is worked out again and again on predicted arrivals, as the paper's
    last section proposes; see `goal`. That departs from the paper in these ways:

    - A green is only extended for vehicles that would leave in the extension.
    - A stage that nobody wants is skipped, and a green rests while nobody else waits.
    - Vehicles count for more where their queue holds up others, as under `horizon`.
    - No queue is refused the green of a sound fixed plan, even under a one-phase goal, and
      pedestrians who have waited long overrule any goal; see `stabilisation`.
    """

    windows: ClassVar[tuple[int, ...]] = (1,)
    """The phases over which the goal is taken. Of two windows, the first proposes an extension
    and the second judges it. A rule that ends on two phases keeps the flow constraint."""
    checks: ClassVar[tuple[int, ...]] = ()
    """Windows that are no part of the goal, but over which an extension must pay too."""

    textbook: bool = False
    priority: str = field(default=SensingSettings.priority, kw_only=True)
    _committed: dict[str, Green] = field(default_factory=dict, init=False, repr=False)

    @abstractmethod
    def open_green(self, snapshot: Snapshot) -> Green:
        """The textbook decision, at the end of a green: whom to serve next, and for how long."""

    def weigh(self, flows: list[Flow]) -> list[Approach]:
        """The flows as this rule's goal counts them."""
        return [each.approach() for each in flows]

    def prices_s(self, snapshot: Snapshot) -> list[float]:
        """By lane, the delay that this rule's goal adds for each vehicle that is stopped."""
        return [0.0] * len(snapshot.lanes)

    def lane_weights(self, snapshot: Snapshot) -> list[float]:
        """By lane, what a vehicle in its queue counts in this rule's goal."""
        return [1.0] * len(snapshot.lanes)

    def observe(self, snapshots: Mapping[str, Snapshot]) -> None:
        if not self.textbook:
            self._planner.observe(snapshots)

    def decide(self, snapshot: Snapshot) -> Decision:
        if len(snapshot.light.stages) == 1:
            return Decision(0, "rest")
        if self.textbook:
            return self._by_the_book(snapshot)
        return self._planner.decide(snapshot)

    @cached_property
    def _planner(self) -> "Planner":
        # numba takes half a second to import, which merely checking the settings should not cost.
        from sumo_slowfast.control.paper.planner import Planner

        return Planner(self)

    def _by_the_book(self, snapshot: Snapshot) -> Decision:
        green = self._committed.get(snapshot.light.id)
        # A green that a limit imposed has no plan, so it ends when its minimum does.
        if green and green.stage == snapshot.stage:
            remaining_s = green.green_s + NET_START_LOSS_S - snapshot.green_s
            if remaining_s >= 0.5:
                return Decision(green.stage, green.strategy, remaining_s)
        green = self._committed[snapshot.light.id] = self.open_green(snapshot)
        return Decision(green.stage, green.strategy, green.green_s + NET_START_LOSS_S)
