"""`one-phase`: each green minimises the delay over itself and the changes on either side."""

from dataclasses import dataclass

from sumo_slowfast import theory
from sumo_slowfast.control.fluid import flow_on, merged, stage_approaches, switching_s
from sumo_slowfast.control.paper_controller import Green, PaperController, Running
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.theory import Approach


@dataclass
class OnePhase(PaperController):
    """The paper's one-phase optimisation: no green, clear the queue, or extend beyond that.

    Departures from the paper, besides those of `PaperController`:

    - The goal is the exact one for unequal switching times, which the printed formulas miss.
    - A stage's lanes are merged into one approach, and the maximum green caps the answer.
    - "No green" still shows the minimum green, and the maximum red ends a road's starvation.
    """

    def open_green(self, snapshot: Snapshot) -> Green:
        longest_s = snapshot.limits.max_green_s
        approaches = [it._replace(max_green_s=longest_s) for it in stage_approaches(snapshot)]
        following = (snapshot.stage + 1) % len(approaches)
        before_s = switching_s(snapshot, snapshot.stage, following)
        after_s = switching_s(snapshot, following, (following + 1) % len(approaches))
        best = theory.next_phase(self.weigh(approaches), snapshot.stage, before_s, after_s)
        return Green(best.served, best.strategy, best.green_s)

    def running_green(self, snapshot: Snapshot, running: Running) -> Green:
        switch_s = switching_s(snapshot, snapshot.stage, running.next_stage)
        served, others = self.weigh_running(snapshot, running, *_sides(snapshot, running, switch_s))
        best = theory.one_phase_green([served, others], 0, switch_s, switch_s)
        return Green(snapshot.stage, best.strategy, best.green_s)

    def weigh_running(
        self, snapshot: Snapshot, running: Running, served: Approach, others: Approach
    ) -> list[Approach]:
        """The two sides of the green that is showing, as this rule's goal counts them."""
        return self.weigh([served, others])


def _sides(snapshot: Snapshot, running: Running, switch_s: float) -> tuple[Approach, Approach]:
    """The lanes that flow, with the queue that their measured clearing time implies, and the rest."""
    served = merged([flow_on(lane, running.links, 0.0) for lane in running.lanes], 1.0)
    spare_vps = served.discharge_vps - served.arrival_vps
    queue_veh = max(0.0, running.clearing_s * spare_vps - served.arrival_vps * switch_s)
    state = snapshot.light.stages[running.next_stage].state
    waiting = {link for link, letter in enumerate(state) if letter in "Gg"} - running.links
    flows = [
        flow_on(lane, waiting, 0.0)
        for lane in snapshot.lanes
        if not waiting.isdisjoint(lane.approach.links)
    ]
    longest_s = snapshot.limits.max_green_s
    served = Approach(*served[:3], queue_veh, max_green_s=max(longest_s, running.clearing_s))
    return served, merged(flows, 1.0)
