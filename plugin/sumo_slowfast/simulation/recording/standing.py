"""How long vehicles have stood, as if SUMO had teleported nobody from the head of their queue."""

from sumo_slowfast.simulation.connection import Sumo

_MOVING_UP_M = 15.0  # The room that a teleported bus leaves.
_SHORTEST_PERIOD_S = 60.0  # A queue that moves up more often than this is not standing.


class Standing:
    """Each teleport lets a queue move up, which resets SUMO's own waiting times."""

    def __init__(self, sumo: Sumo, teleport_s: float) -> None:
        self._sumo, self._period_s = sumo, max(teleport_s, _SHORTEST_PERIOD_S)
        self._stands: dict[str, tuple[float, float]] = {}
        """Since when each vehicle has stood, and its odometer then."""

    @property
    def has_teleported(self) -> bool:
        return self._sumo.simulation.getParameter("", "stats.teleports.total") != "0"

    def look(self, time_s: float) -> dict[str, float]:
        """Return the time for each vehicle that is not at a stop. Call it before each teleport."""
        api, earlier = self._sumo.vehicle, self._stands if self.has_teleported else {}
        self._stands = {}
        for vehicle in (it for it in api.getIDList() if not api.isStopped(it)):
            now = time_s - api.getWaitingTime(vehicle), api.getDistance(vehicle)
            since_s, odometer_m = then = earlier.get(vehicle, now)
            moved_up_m = _MOVING_UP_M * (1 + (time_s - since_s) // self._period_s)
            self._stands[vehicle] = then if now[1] - odometer_m <= moved_up_m else now
        return {vehicle: time_s - since_s for vehicle, (since_s, _) in self._stands.items()}
