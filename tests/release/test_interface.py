"""What release 43f2f21 offered keeps working. `offered.json` was listed by that release."""

import inspect
import json
import re
from importlib import import_module

import libsumo
import pytest

import sumo_slowfast
from studies import RELEASE, ROOT
from sumo_slowfast import Decision, InputError, Snapshot
from sumo_slowfast.control.catalogue import parse_controller

CHOSEN = ["x1y1", "x2y1", "x1y2", "x2y2"]
OFFERED = json.loads((RELEASE / "offered.json").read_text())


@pytest.mark.parametrize(("name", "flags"), OFFERED["flags"].items())
def test_every_command_has_its_flags(name, flags, command, capsys):
    with pytest.raises(SystemExit):
        command(*name.split(), "--help")
    usage = capsys.readouterr().out.partition("\n\n")[0]
    assert set(flags) <= set(re.findall(r"--[\w-]+", usage))


@pytest.mark.parametrize(("name", "settings"), OFFERED["settings"].items())
def test_every_controller_has_its_settings(name, settings):
    assert set(settings) <= set(parse_controller(name).describe())


@pytest.mark.parametrize(("module", "exports"), OFFERED["exports"].items())
def test_every_export_takes_its_arguments_in_their_places(module, exports):
    package = import_module(module)
    assert set(exports) <= set(package.__all__)
    for name, offered in exports.items():
        export, released = getattr(package, name), offered["parameters"]
        assert not [member for member in offered["members"] if not hasattr(export, member)], name
        if released:
            now = inspect.signature(export).parameters.values()
            assert [each.name for each in now if each.name in released] == released, name
            by_place = [each.name for each in now if each.kind == each.POSITIONAL_OR_KEYWORD]
            assert by_place[: len(released)] == released[: len(by_place)], name
            assert all(each.default is not each.empty for each in now if each.name not in released)


class LongestQueue:
    """The controller that the release's manual printed. It keeps what it was shown."""

    def __init__(self, hold_s: float = 15.0):
        self.hold_s = hold_s
        self.seen = []

    def decide(self, snapshot: Snapshot) -> Decision:
        self.seen.append(snapshot)
        if snapshot.green_s < self.hold_s:
            return Decision(snapshot.stage, "hold", self.hold_s - snapshot.green_s)
        lanes = [lane for lane in snapshot.lanes if lane.vehicles]
        queues = [
            sum(lane.queue for lane in lanes if stage.state[lane.vehicles[0].link] in "Gg")
            for stage in snapshot.light.stages
        ]
        return Decision(queues.index(max(queues)), "longest queue")


@pytest.fixture(scope="module")
def attached():
    """A user's loop on four lights of a busy grid."""
    config = ROOT / "networks" / "barcelona" / "barcelona.sumocfg"
    libsumo.start(["sumo", "-c", str(config), "--scale", "2", "--no-step-log", "--no-warnings"])
    try:
        controller = LongestQueue()
        lights = sumo_slowfast.attach(libsumo, controller, only=CHOSEN, seed=2, min_green_s=10)
        while libsumo.simulation.getTime() < 200:
            libsumo.simulationStep()
            lights.step()
        lights.release()
        with pytest.raises(InputError, match="actuated") as refusal:
            sumo_slowfast.attach(libsumo, "actuated")
        assert isinstance(refusal.value, ValueError)
    finally:
        libsumo.close()
    return lights, controller.seen


@pytest.mark.sumo
def test_a_users_loop(attached):
    lights, _ = attached
    assert lights.failures == {} and "x3y3" in lights.left_alone
    chosen = [each for each in lights.decisions if each.reason == "longest queue"]
    assert len({each.stage for each in chosen}) > 1
    assert all(each.time_s > 10 and isinstance(each.light, str) for each in chosen)


@pytest.mark.sumo
def test_the_fields_of_a_snapshot(attached):
    _, snapshots = attached
    for snapshot in snapshots:
        light, limits = snapshot.light, snapshot.limits
        assert snapshot.time_s >= snapshot.green_s >= snapshot.min_greens_s[snapshot.stage] >= 10
        assert isinstance(light.id, str) and "G" in light.stages[snapshot.stage].state
        assert light.change_s[0][1] >= 3
        assert (limits.max_red_s, limits.keep_order) == (120, False) and limits.max_green_s > 10
    jams = [jam for snapshot in snapshots for jam in snapshot.jams.values()]
    assert jams and all(jam.queue > 0 and jam.room >= 0 for jam in jams)


@pytest.mark.sumo
def test_the_fields_of_a_feed(attached):
    feeds = [feed for snapshot in attached[1] for feed in snapshot.layout.feeds]
    assert feeds
    for feed in feeds:
        assert feed.link >= 0 and feed.approach >= 0 and isinstance(feed.light, str)
        assert feed.distance_m > feed.travel_s > 0


@pytest.mark.sumo
def test_the_fields_of_a_lane(attached):
    lanes = [lane for snapshot in attached[1] for lane in snapshot.lanes]
    assert max(lane.queue for lane in lanes) > 3
    for lane in lanes:
        approach = lane.approach
        assert isinstance(approach.lane, str) and not approach.is_crossing
        assert approach.speed_mps > 0 and approach.reach_m > 0
        assert len(lane.arrival_rates_vps) == len(approach.links)
        assert 0 < lane.discharge_rate_vps < 1 and lane.stalled_s >= 0
        distances_m = [vehicle.distance_m for vehicle in lane.vehicles]
        assert distances_m == sorted(distances_m)
        for vehicle in lane.vehicles:
            assert vehicle.link in approach.links and vehicle.speed_mps >= 0
            assert (vehicle.share, vehicle.weight) == (1, 1) and vehicle.dwell_s >= 0


def test_the_citation_names_this_version():
    assert f"\nversion: {sumo_slowfast.__version__}\n" in (ROOT / "CITATION.cff").read_text()
