"""How SUMO is started in this process."""

import threading

import pytest

from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.simulation.launch import load_backend, opened

pytestmark = pytest.mark.sumo


def test_the_network_is_loaded_in_a_thread_of_its_own_and_driven_from_this_one(monkeypatch):
    # On a used heap, RESCO's cologne1 gave two results for one seed. No bundled network shows that.
    libsumo, loaders = load_backend("libsumo"), []
    start = libsumo.start
    monkeypatch.setattr(
        libsumo, "start", lambda words: (loaders.append(threading.current_thread()), start(words))
    )
    with opened(load_scenario("crossing")) as sumo:
        sumo.simulationStep()
        assert sumo.simulation.getTime() == 1
    (loader,) = loaders
    assert loader is not threading.current_thread()
