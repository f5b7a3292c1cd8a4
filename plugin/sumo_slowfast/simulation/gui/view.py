"""sumo-gui's view settings for a watched run, and its picture."""

import math
import xml.etree.ElementTree as ET
from dataclasses import replace
from pathlib import Path

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.folders import check_writable, write_files
from sumo_slowfast.scenarios.inputs import InputFile
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.simulation.connection import Sumo

TEXT_PARAMETER = "slowfast.text"
PICTURE_PIXELS = (1400, 1000)
_WINDOW = {"window-size": "1400,950", "window-pos": "40,30"}
_OPTION = "gui-settings-file"
_DELAY_MS = "100"
_BACKGROUND = "#d9d4c7"  # On SUMO's white, a white vehicle looks like a gap in the road.
_PICTURE_PERIOD_S = 60.0
_PICTURE_SPAN_S = 600.0
_NEEDED = {
    "pois": {
        "poiText_show": "1",
        "poiText_size": "62",
        "poiText_color": "#1d2530",
        "poiText_bgColor": "#ffffff",
        "poiText_constantSize": "1",
        "poiText_onlySelected": "0",
        "poiTextParam": TEXT_PARAMETER,
        "poi_minSize": "0",
    },
    "polys": {"poly_minSize": "0"},
    "vehicles": {"vehicleMode": "0", "vehicle_minSize": "0", "showBlinker": "0"},
}


def with_view(scenario: Scenario, full_speed: bool) -> Scenario:
    """The scenario with its own first view, changed only so that the overlay shows in it."""
    root = _own_view(scenario)
    scheme = _child(root, "scheme", name="real world")
    scheme.set("name", "sumo-slowfast")
    for tag, values in _NEEDED.items():
        _child(scheme, tag).attrib.update(values)
    _child(scheme, "background", backgroundColor=_BACKGROUND)
    delay = _child(root, "delay", value=_DELAY_MS)
    if full_speed:
        delay.set("value", "0")
        for pause in [*root.findall("breakpoint"), *root.findall("breakpoints-file")]:
            root.remove(pause)
    file = InputFile.holding("view.xml", ET.tostring(root, encoding="utf-8"))
    options = {**_WINDOW, **scenario.options, _OPTION: file.reference}
    return replace(scenario, options=options, files=(*scenario.files, file))


def picture_file(path: Path) -> str:
    """Return the picture's absolute path. Refuse, before the run, one that cannot be written."""
    path = path.expanduser().absolute()
    if path.suffix.lower() != ".png":
        raise InputError(f"--screenshot writes PNG; end {str(path)!r} with .png")
    try:
        check_writable(path.parent, [path.name])
    except InputError as error:
        raise InputError(str(error).replace("--out", "--screenshot")) from None
    return str(path)


class Photographer:
    """Looks once a minute early in a run, and keeps the view with the most vehicles in it."""

    def __init__(self, sumo: Sumo, folder: Path, destination: Path) -> None:
        self._sumo = sumo
        self._draft, self._destination = folder / "screenshot.png", destination
        self._begin_s = self._next_s = sumo.simulation.getTime()
        self._most_vehicles = -1
        self._exposed = False
        self.step(self._begin_s)

    def step(self, time_s: float) -> None:
        """Call after each simulation step. sumo-gui takes a picture in the step that follows."""
        if self._exposed:
            self._exposed = False
            picture = {self._destination.name: self._draft.read_bytes()}
            write_files(self._destination.parent, picture)
            self._draft.unlink()
        if time_s < self._next_s:
            return
        late = time_s - self._begin_s >= _PICTURE_SPAN_S and self._most_vehicles > 0
        self._next_s = math.inf if late else time_s + _PICTURE_PERIOD_S
        if (vehicles := self._sumo.vehicle.getIDCount()) > self._most_vehicles:
            self._most_vehicles, self._exposed = vehicles, True
            view = self._sumo.gui.getIDList()[0]
            self._sumo.gui.screenshot(view, self._draft.name, *PICTURE_PIXELS)


def _own_view(scenario: Scenario) -> ET.Element:
    first = scenario.options.get(_OPTION, "").partition(",")[0]
    for file in scenario.files:
        if file.reference == first:
            try:
                return ET.fromstring(b"".join(file.chunks()))
            except ET.ParseError as error:
                name = file.original_name
                raise InputError(f"file {name!r} is not well-formed XML: {error}") from None
    return ET.Element("viewsettings")


def _child(parent: ET.Element, tag: str, **defaults: str) -> ET.Element:
    found = parent.find(tag)
    return ET.SubElement(parent, tag, defaults) if found is None else found
