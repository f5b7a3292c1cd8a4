"""Changes to the demand files that a seed or a scale calls for. Most scenarios need none."""

import itertools
import math
import random
import re
import xml.etree.ElementTree as ET
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import cast

from sumo_slowfast.audit.xmlfiles import seconds
from sumo_slowfast.files.xml import Element, document
from sumo_slowfast.scenarios.inputs import InputFile, mentions

Edit = Callable[[Element], None]

_VEHICLES = ("vehicle", "trip", "flow")
_RATES = ("period", "vehsPerHour", "perHour", "probability", "number")
_DEFAULT_TYPE = "DEFAULT_VEHTYPE"
_FLOW_S = 24 * 3600.0  # How long SUMO lets a flow last that has no end.


def any_mentions(files: Sequence[InputFile], pattern: bytes) -> bool:
    return any(mentions(file.chunks(), [re.compile(pattern)]) for file in files)


def unscaled_lines(files: Sequence[InputFile], scale: float) -> Edit:
    """An edit that undoes `scale` for the vehicles that have a `line`, through their types.

    Where other traffic shares such a type, the lines get a copy of it.
    """
    of_lines, of_others, members = set[str](), {_DEFAULT_TYPE}, dict[str, list[str]]()

    def note(batch: Element) -> None:
        for each in batch.iter(*_VEHICLES):
            (of_lines if each.get("line") else of_others).add(each.get("type", _DEFAULT_TYPE))
        for each in batch.iter("vTypeDistribution"):
            inner = [it.get("id", "") for it in each]
            members[each.get("id", "")] = inner + each.get("vTypes", "").split()

    for file in files:
        file.edited(note)
    shared = {it for name in of_others for it in members.get(name, [name])}
    own = {name for name in of_lines if shared.isdisjoint(members.get(name, [name]))}
    unscaled, copies = {it for name in own for it in members.get(name, [name])}, itertools.count()
    # SUMO rounds a flow's number down, so the product of both scales must not fall short of 1.
    factor = 1 / scale if scale * (1 / scale) >= 1 else math.nextafter(1 / scale, math.inf)

    def edit(batch: Element) -> None:
        for each in list(batch.iter("vType", *_VEHICLES)):
            if each.tag == "vType" and each.get("id") in unscaled:
                each.set("scale", repr(float(each.get("scale", 1)) * factor))
            elif each.get("line") and (name := each.get("type", _DEFAULT_TYPE)) not in own:
                each.set("type", copy := f"{name}.line{next(copies)}")
                each.addprevious(each.makeelement("vType", id=copy, refId=name, scale=repr(factor)))

    return edit


class SingleVehicles:
    """An edit that takes out the flows with a `routeDistribution`, and lists their vehicles.

    SUMO draws a flow's routes from the generator that also serves each attempt at a random
    departure, and pedestrians. A single vehicle's route comes from one that no signal disturbs.
    """

    def __init__(self, files: Sequence[InputFile], options: Mapping[str, str]) -> None:
        self._options, self._names = options, set[str | None]()
        self.vehicles: list[tuple[float, ET.Element]] = []
        for file in files:
            file.edited(lambda it: self._names.update(d.get("id") for d in _distributions(it)))

    def __call__(self, batch: Element) -> None:
        for flow in list(batch.iter("flow")):
            parent, inner = flow.getparent(), next(_distributions(flow), None)
            is_drawn = inner is not None or flow.get("route", "") in self._names
            if parent is None or parent.tag == "calibrator":
                continue
            # A timetable's stops move on with each vehicle, which only SUMO's own flows can do.
            if not is_drawn or flow.find("stop[@until]") is not None:
                continue
            given = {**(parent.attrib if parent.tag == "interval" else {}), **flow.attrib}
            kept = {k: it for k, it in given.items() if k not in (*_RATES, "begin", "end")}
            if inner is not None:
                kept["route"] = inner.attrib["id"] = f"{given['id']}.routes"
                flow.addprevious(inner)
            parent.remove(flow)
            for number, due_s in enumerate(self._departures_s(given)):
                name = f"{given['id']}.{number}"
                vehicle = ET.Element("vehicle", kept, id=name, depart=f"{due_s:.3f}")
                vehicle.extend(cast(list[ET.Element], list(flow)))
                self.vehicles.append((due_s, vehicle))

    def text(self) -> str:
        """The route file of the vehicles so far."""
        return document("routes", *(it for _, it in sorted(self.vehicles, key=lambda it: it[0])))

    def _departures_s(self, flow: Mapping[str, str]) -> Iterator[float]:
        lots = random.Random(f"{self._options['seed']}/{flow['id']}")
        begin_s = seconds(flow.get("begin", self._options.get("begin"))) or 0.0
        run_end_s = max(0.0, seconds(self._options.get("end")) or 0.0)
        end_s = seconds(flow.get("end", "")) or run_end_s or begin_s + _FLOW_S
        times_s: Iterator[float]
        if (period := flow.get("period", "")).startswith("exp("):
            gaps_s = (lots.expovariate(float(period[4:-1])) for _ in itertools.count())
            times_s = (begin_s + it for it in itertools.accumulate(gaps_s))
        elif chance := float(flow.get("probability", 0)):
            times_s = (it for it in itertools.count(begin_s) if lots.random() < chance)
        elif flow_vph := float(flow.get("vehsPerHour", flow.get("perHour", 0))):
            times_s = itertools.count(begin_s, 3600 / flow_vph)
        else:
            gap_s = seconds(period) or (end_s - begin_s) / (int(flow.get("number", 0)) or 1)
            times_s = itertools.count(begin_s, gap_s)
        due_s = itertools.takewhile(lambda it: round(it, 3) < end_s, times_s)
        return itertools.islice(due_s, int(flow["number"]) if "number" in flow else None)


def _distributions(within: Element) -> Iterator[Element]:
    return within.iter("routeDistribution")
