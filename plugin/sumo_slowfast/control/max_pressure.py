"""`max-pressure`: the best-known rule that needs no model, as a baseline."""

from dataclasses import dataclass

from sumo_slowfast.control.controller import Decision
from sumo_slowfast.sensing.settings import require_between
from sumo_slowfast.sensing.snapshot import Snapshot


@dataclass
class MaxPressure:
    """Serves the stage whose movements have the most vehicles before them and the fewest beyond.

    This is Varaiya's rule (2013), with two changes that suit real lights. A green lasts at least
    `hold_s`, for the rule knows nothing of the time that a change loses. And a movement's pressure
    counts the vehicles within `pressure_range_m`, moving or not, for a queue that has started to
    leave would otherwise lose its green at once.
    """

    hold_s: float = 10.0
    pressure_range_m: float = 200.0

    def __post_init__(self) -> None:
        require_between("hold_s", self.hold_s, 0, 600)
        require_between("pressure_range_m", self.pressure_range_m, 1, 1000)

    def decide(self, snapshot: Snapshot) -> Decision:
        if snapshot.green_s < self.hold_s:
            return Decision(snapshot.stage, "hold", self.hold_s - snapshot.green_s)
        upstream: dict[int, float] = {}
        for lane in snapshot.lanes:
            for each in lane.vehicles:
                if each.distance_m <= self.pressure_range_m:
                    upstream[each.link] = upstream.get(each.link, 0.0) + each.share * each.weight
        pressures = {
            link: max(0.0, vehicles - (snapshot.jams[link].queue if link in snapshot.jams else 0.0))
            for link, vehicles in upstream.items()
        }
        totals = [
            sum(pressure for link, pressure in pressures.items() if stage.state[link] in "Gg")
            for stage in snapshot.light.stages
        ]
        best = max(range(len(totals)), key=totals.__getitem__)
        return Decision(
            best if totals[best] > totals[snapshot.stage] else snapshot.stage, "pressure"
        )
