"""What all lights show, by link, for the estimators to read."""

from functools import cache

import numpy as np

from sumo_slowfast.sensing.numbering import Numbering
from sumo_slowfast.signals.service import Display, Service, service_of
from sumo_slowfast.traffic.arrays import Flags, Floats


class Displays:
    """A light counts as all red until it is first set."""

    def __init__(self, numbering: Numbering) -> None:
        self.is_protected = np.zeros(numbering.link_count, bool)
        self._opened_s = np.full(numbering.link_count, np.inf)
        self._links_of = numbering.links_of
        self._states = ["r" * len(it.light.rules) for it in numbering.layouts]

    def set(self, light: int, state: str, time_s: float) -> None:
        """Call when a light's state changes."""
        self._states[light], links = state, self._links_of[light]
        earliest_s, self.is_protected[links] = _meaning(state)
        opened_s = self._opened_s[links]
        np.maximum(np.minimum(opened_s, time_s), earliest_s, out=opened_s)

    def open_s(self, time_s: float) -> Floats:
        """How long each link has let vehicles pass; 0 while it is closed."""
        open_s: Floats = np.maximum(time_s - self._opened_s, 0.0)
        return open_s

    def of(self, light: int, time_s: float) -> Display:
        """One light's part."""
        opened_s = self._opened_s[self._links_of[light]].tolist()
        open_s = [time_s - since if since < time_s else 0.0 for since in opened_s]
        return Display(service_of(self._states[light]), open_s)


@cache
def _meaning(state: str) -> tuple[Floats, Flags]:
    """By link: the earliest that it can have opened, and whether it is protected."""
    service = np.array(service_of(state))
    return np.where(service == Service.CLOSED, np.inf, -np.inf), service == Service.PROTECTED
