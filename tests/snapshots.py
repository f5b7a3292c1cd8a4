"""Hand-written snapshots, so that controllers can be tested without SUMO."""

from signal_samples import light_of
from sumo_slowfast.sensing.layout import ApproachLane, Layout
from sumo_slowfast.sensing.snapshot import Lane, Snapshot, Vehicle
from sumo_slowfast.signals.model.limits import Limits

SPEED_MPS = 14.0
TWO_ROADS = light_of("Gr:30 yr:3 rr:2 rG:30 ry:3 rr:2")
THREE_ROADS = light_of(
    "Grr:30 yrr:3 rrr:2 rGr:30 ryr:3 rrr:2 rrG:30 rry:3 rrr:2", foes=[(0, 1), (0, 2), (1, 2)]
)


def standing(count, link, **fields):
    return [Vehicle(1 + 7.5 * place, 0.0, link, **fields) for place in range(count)]


def coming(seconds, link, **fields):
    """Vehicles at full speed, so many seconds from the line."""
    return [Vehicle(SPEED_MPS * each, SPEED_MPS, link, **fields) for each in seconds]


def lane(links, vehicles=(), rate_vps=0.1, stalled_s=0.0, **fields):
    links = (links,) if isinstance(links, int) else links
    approach = ApproachLane(f"road{links[0]}_0", links, SPEED_MPS, (), 200.0, **fields)
    return Lane(approach, list(vehicles), [rate_vps / len(links)] * len(links), 0.5, stalled_s)


def snapshot(lanes, *, light=TWO_ROADS, stage=0, green_s=5.0, began_s=100.0, jams=None, **limits):
    layout = Layout(light, tuple(each.approach for each in lanes), {}, ())
    given = Limits(**limits)
    return Snapshot(
        time_s=began_s + green_s,
        layout=layout,
        limits=given,
        min_greens_s=[5.0] * len(light.stages),
        stage=stage,
        green_s=green_s,
        lanes=lanes,
        jams=jams or {},
        waiting={},
        inside={},
        overruled=None,
        is_due=True,
        max_greens_s=[given.max_green_s] * len(light.stages),
        max_reds_s=[given.max_red_s] * len(light.rules),
    )


def decided(controller, now):
    """What a controller decides for a lone light, which it is first shown as in a run."""
    if hasattr(controller, "observe"):
        controller.observe({now.light.id: now})
    return controller.decide(now)
