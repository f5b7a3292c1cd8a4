"""Sensors: what each way of sensing reads from SUMO, paired with the estimator that reads it."""

from typing import Any, Protocol

from sumo_slowfast.sensing.estimator import Estimator
from sumo_slowfast.sensing.layout import Layout
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.sensing.vehicles import VehicleEstimator
from sumo_slowfast.simulation.sensors.camera import Camera


class Sensor(Protocol):
    """The equipment of one light."""

    interval_s: float
    """How long it may go unread while no decision is due."""

    def read(self, time_s: float) -> Any:
        """What it shows now, in the form that its estimator takes."""
        ...


def equip(
    sumo: Any, layout: Layout, settings: SensingSettings, seed: int
) -> tuple[Sensor, Estimator]:
    """The sensor and the estimator for one light."""
    return Camera(sumo, layout, settings), VehicleEstimator(layout)
