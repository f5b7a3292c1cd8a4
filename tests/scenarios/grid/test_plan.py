import xml.etree.ElementTree as ET
from dataclasses import replace

import pytest

from grid_runs import run_plain
from sumo_slowfast.scenarios.grid import network
from sumo_slowfast.scenarios.grid.files import grid_files, write_grid
from sumo_slowfast.scenarios.grid.spec import PRESETS
from sumo_slowfast.traffic.driving import LOST_TIME_S, SATURATION_FLOW_VPH


@pytest.mark.parametrize(
    ("loads", "greens_s"),
    [
        ([0.3, 0.2], [21, 15]),  # cycle (1.5 * 12 + 5) / 0.5 = 46 s, of which 34 s are shared 3:2
        ([0.9, 0.3], [82, 28]),  # over capacity: the longest cycle
        ([0.5, 0.0], [35, 5]),
        ([0.0, 0.0], [5, 5]),
    ],
)
def test_webster_by_hand(loads, greens_s):
    assert network.webster_greens_s(loads, 5, [5, 5]) == greens_s


@pytest.mark.sumo
@pytest.mark.parametrize(("speed_kmh", "yellow_s"), [(30, 3), (50, 3), (70, 4)])
def test_the_arterial_is_timed_by_its_flow_per_lane(speed_kmh, yellow_s):
    grid = replace(PRESETS["arterial"], flow_ew_vph=500, flow_ns_vph=500, speed_kmh=speed_kmh)
    net = ET.fromstring(grid_files(grid, "a.sumocfg")["streets.net.xml"])
    durations_s = [int(phase.get("duration")) for phase in net.iter("phase")]
    assert durations_s == [durations_s[0], yellow_s, 2] * 2


@pytest.mark.sumo
def test_saturation_flow_and_lost_time_are_sumos(tmp_path, monkeypatch):
    saturated = replace(PRESETS["crossing"], approach_m=200, flow_ew_vph=1200, flow_ns_vph=1200)

    def cars_per_green(green_s):
        monkeypatch.setattr(network, "webster_greens_s", lambda *_: [green_s, green_s])
        run = run_plain(write_grid(saturated, tmp_path / "net"), tmp_path / "run")
        cycle_s = 2 * (green_s + 5)
        cycles = 1400 // cycle_s
        served = sum(0 <= float(t.get("arrival")) - 400 < cycles * cycle_s for t in run.trips)
        return served / (2 * cycles)

    short, long = cars_per_green(12), cars_per_green(42)
    flow_vps = (long - short) / 30
    assert flow_vps * 3600 == pytest.approx(SATURATION_FLOW_VPH, rel=0.03)
    assert 12 + 5 - short / flow_vps == pytest.approx(LOST_TIME_S, abs=0.5)
