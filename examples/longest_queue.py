from sumo_slowfast import Decision, Snapshot


class LongestQueue:
    """Holds each green for a while, then serves the stage at which most vehicles stand."""

    def __init__(self, hold_s: float = 15.0):
        self.hold_s = hold_s

    def decide(self, snapshot: Snapshot) -> Decision:
        if snapshot.green_s < self.hold_s:
            return Decision(snapshot.stage, "hold")
        lanes = [lane for lane in snapshot.lanes if lane.vehicles]
        queues = [
            sum(lane.queue for lane in lanes if lane.vehicles[0].link in stage.served)
            for stage in snapshot.light.stages
        ]
        return Decision(queues.index(max(queues)), "longest queue")
