"""Draw each light's decision, signals and queues in sumo-gui, without changing the run."""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence

from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.phases import aspect
from sumo_slowfast.simulation.connection import Colour, Point, Sumo
from sumo_slowfast.simulation.gui.view import PICTURE_PIXELS, TEXT_PARAMETER
from sumo_slowfast.simulation.loop.control import Lights
from sumo_slowfast.simulation.loop.lights import RunningLight

PREFIX = "slowfast:"
NEVER_STOPPED, HAS_STOPPED = (255, 255, 255), (255, 165, 40)
QUEUE_STEPS_VEH = (1, 3, 6)
QUEUE_COLOURS = (None, (40, 90, 190), (135, 75, 220), (240, 90, 220))
SIGNAL_COLOURS = {"green": (40, 255, 170), "yellow": (255, 235, 50), "red": (225, 30, 20)}
KEY = "Standing on a lane: blue 1-2, violet 3-5, pink 6+.  Vehicles: white until they have to stop."
_WORDS = {
    "clear": "clearing",
    "extend": "extending",
    "partial": "part green",
    "rest": "resting",
    "hold": "holding",
    "max green": "limit: max green",
    "max red": "limit: max red",
    "order": "limit: order",
}
_CLEAR = (0, 0, 0, 0)
_LONGEST_REASON = 24
_LONGEST_ID = 28
_PERIOD_S = 1.0
_QUEUE_BAND_M, _SIGNAL_BAR_M = 100.0, 3.5
_LABEL_ASIDE_PX, _LINE_PX = (72, 4), 15
_LABEL_ASIDE_LIMIT_M_PER_PX = 0.9
_QUEUE_LAYER, _SIGNAL_LAYER, _TEXT_LAYER = 3, 200, 1000  # Vehicles lie between the first two.
_WAITING_TIME = 0x7A  # TraCI's number for the variable


class Overlay:
    """A label on each light, and colours for its signals, its queues and all vehicles."""

    def __init__(self, sumo: Sumo, lights: Sequence[Light], controlled: Lights | None) -> None:
        self._sumo, self._controlled = sumo, controlled
        self._step_s, self._next_s = sumo.simulation.getDeltaT(), -math.inf
        self._links: dict[str, dict[str, list[int]]] = {}
        self._stripes: dict[tuple[str, int], _Stripe] = {}
        self._texts: dict[str, str] = {}
        (left, bottom), (right, top) = sumo.gui.getBoundary(sumo.gui.getIDList()[0])
        for light in lights:
            self._add_light(light, (right - left) / PICTURE_PIXELS[0])
        self._add_text("key", ((left + right) / 2, bottom + 0.01 * (top - bottom)))
        self._write("key", KEY)
        for vehicle_type in sumo.vehicletype.getIDList():  # For the step in which one departs.
            sumo.vehicletype.setColor(vehicle_type, NEVER_STOPPED)
        self._watch(sumo.vehicle.getIDList())

    def step(self, time_s: float) -> None:
        """Call after each simulation step, once the lights have been set."""
        self._colour_vehicles()
        self._colour_signals()
        if time_s >= self._next_s:
            self._next_s = time_s + _PERIOD_S - 1e-6
            self._label_lights(time_s)
            self._colour_queues()

    def _add_light(self, light: Light, metres_per_pixel: float) -> None:
        links = self._links[light.id] = defaultdict(list)
        corners = []
        for way in light.connections:
            corners.append(self._sumo.lane.getShape(way.to_lane)[0])
            if not way.is_crossing:
                links[way.from_lane].append(way.link)
        for lane in links:
            shape, width_m = self._sumo.lane.getShape(lane), self._sumo.lane.getWidth(lane)
            corners.append(shape[-1])
            for layer, line in (
                (_QUEUE_LAYER, _last_metres(shape, _QUEUE_BAND_M)),
                (_SIGNAL_LAYER, [shape[-1], _toward(shape[-1], shape[-2], -_SIGNAL_BAR_M)]),
            ):
                self._stripes[lane, layer] = _Stripe(self._sumo, lane, layer, line, width_m)
        # Up and to the right of the junction, a label hides no queue.
        xs, ys = zip(*corners, strict=True)
        scale = min(metres_per_pixel, _LABEL_ASIDE_LIMIT_M_PER_PX)
        right_m, up_m = (pixels * scale for pixels in _LABEL_ASIDE_PX)
        x_m, y_m = (min(xs) + max(xs)) / 2 + right_m, max(ys) + up_m
        self._add_text(f"light {light.id}", (x_m, y_m))
        self._add_text(f"above {light.id}", (x_m, y_m + _LINE_PX * metres_per_pixel))

    def _add_text(self, name: str, point: Point) -> None:
        self._sumo.poi.add(PREFIX + name, *point, _CLEAR, layer=_TEXT_LAYER, width=0, height=0)

    def _write(self, name: str, text: str) -> None:
        if self._texts.get(name) != text:
            self._sumo.poi.setParameter(PREFIX + name, TEXT_PARAMETER, text)
            self._texts[name] = text

    def _label_lights(self, time_s: float) -> None:
        running = {each.id: each for each in self._controlled.running} if self._controlled else {}
        for light in self._links:
            if light in running:
                text = label(running[light], self._step_s)
            else:
                text = _timed("program", self._sumo.trafficlight.getNextSwitch(light) - time_s)
            # sumo-gui draws a text of two lines beside its background, so each line is a text.
            above, _, last = f"{_shortened(light)}: {text}".rpartition("\n")
            self._write(f"above {light}", above)
            self._write(f"light {light}", last)

    def _colour_signals(self) -> None:
        """Paint a bar at each stop line. SUMO's own is too thin with a whole network in view."""
        for light, lanes in self._links.items():
            state = self._sumo.trafficlight.getRedYellowGreenState(light)
            for lane, links in lanes.items():
                self._stripes[lane, _SIGNAL_LAYER].paint(SIGNAL_COLOURS[aspect(state, links)])

    def _colour_queues(self) -> None:
        for lanes in self._links.values():
            for lane in lanes:
                standing = self._sumo.lane.getLastStepHaltingNumber(lane)
                colour = QUEUE_COLOURS[bisect_right(QUEUE_STEPS_VEH, standing)]
                self._stripes[lane, _QUEUE_LAYER].paint(colour)

    def _colour_vehicles(self) -> None:
        """Colour a vehicle once it has waited. As in the score `stops`, a dwell is no wait."""
        vehicles, simulation = self._sumo.vehicle, self._sumo.simulation
        for vehicle, values in list(vehicles.getAllSubscriptionResults().items()):
            if values.get(_WAITING_TIME, 0) > 0:
                vehicles.setColor(vehicle, HAS_STOPPED)
                vehicles.unsubscribe(vehicle)
        self._watch(set(simulation.getDepartedIDList()) - set(simulation.getArrivedIDList()))

    def _watch(self, vehicles: Iterable[str]) -> None:
        for vehicle in vehicles:
            self._sumo.vehicle.setColor(vehicle, NEVER_STOPPED)
            self._sumo.vehicle.subscribe(vehicle, [_WAITING_TIME])


class _Stripe:
    """A line as wide as a lane. A transparent one would hide the road, so it is removed instead."""

    def __init__(
        self, sumo: Sumo, lane: str, layer: int, line: list[Point], width_m: float
    ) -> None:
        self._polygons = sumo.polygon
        self._id = f"{PREFIX}{layer} {lane}"
        self._form = {"shape": line, "layer": layer, "lineWidth": width_m / 2}  # to either side
        self._colour: Colour | None = None

    def paint(self, colour: Colour | None) -> None:
        if colour == self._colour:
            return
        if colour is None:
            self._polygons.remove(self._id)
        elif self._colour is None:
            self._polygons.add(self._id, color=colour, **self._form)
        else:
            self._polygons.setColor(self._id, colour)
        self._colour = colour


def label(light: RunningLight, step_s: float) -> str:
    """What a light is doing, and if they are known, for how much longer and by which goals."""
    sequencer, decision = light.sequencer, light.decision
    if light.leaving:
        return "handing back"
    words = _WORDS.get(light.reason, light.reason[:_LONGEST_REASON] or "green")
    forced = words.startswith(("limit", "guard"))
    green_s = round(sequencer.green_s - step_s, 3)  # The sequencer has counted the coming step.
    if green_s < 0:
        return _timed(words if forced else "changing", -green_s)
    least_left_s = round(sequencer.min_green_s(sequencer.stage) - green_s, 3)
    if least_left_s > 0:
        return _timed(words if forced else "min green", least_left_s)
    goals = "\nend now {:.1f}, later {:.1f}".format(*decision.goals) if decision.goals else ""
    return _timed(words, decision.remaining_s) + goals


def _shortened(light: str) -> str:
    """Cut the middle out of a long id. Similar ids from OpenStreetMap differ at either end."""
    half = _LONGEST_ID // 2
    return light if len(light) <= _LONGEST_ID else f"{light[:half]}..{light[-half:]}"


def _timed(words: str, left_s: float | None) -> str:
    if isinstance(left_s, int | float) and 0 < left_s < math.inf:
        return f"{words} {math.ceil(left_s - 1e-6)} s"
    return words


def _last_metres(shape: Sequence[Point], left_m: float) -> list[Point]:
    """Return the end of a lane's shape. A long lane painted whole would look jammed."""
    points = [shape[-1]]
    for point in reversed(shape[:-1]):
        if (length_m := math.dist(points[-1], point)) >= left_m:
            return [*points, _toward(points[-1], point, left_m)]
        points.append(point)
        left_m -= length_m
    return points


def _toward(start: Point, goal: Point, distance_m: float) -> Point:
    share = distance_m / (math.dist(start, goal) or 1)
    return start[0] + share * (goal[0] - start[0]), start[1] + share * (goal[1] - start[1])
