"""Moved."""

from sumo_slowfast.simulation.sensors.camera import inner_lanes as inner_lanes  # MOVED
from sumo_slowfast.simulation.sensors.camera import no_jams as no_jams  # MOVED
