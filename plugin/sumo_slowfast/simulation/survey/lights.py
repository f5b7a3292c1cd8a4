"""Find the lights of a running simulation, and understand each from its existing program."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from urllib.parse import unquote

from sumolib.miscutils import parseTime

from sumo_slowfast.errors import InputError
from sumo_slowfast.network.graph import RoadGraph, edge_of
from sumo_slowfast.network.locks import find_locks
from sumo_slowfast.network.netfiles import Attributes, NetFacts, read_net_facts
from sumo_slowfast.scenarios.options import is_true
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.phases import LinkTimes, Phase, Program, Uncontrollable
from sumo_slowfast.signals.reading.nema import NemaPhase, nema_program
from sumo_slowfast.signals.reading.understand import understand
from sumo_slowfast.simulation.connection import (
    SET_THROUGH_TRACI,
    ProgramLogic,
    Sumo,
    program_logics,
)
from sumo_slowfast.simulation.survey.links import read_geometry
from sumo_slowfast.simulation.survey.roads import read_graph
from sumo_slowfast.simulation.survey.timetables import Timetable, read_timetables

# SUMO's numbers for the types of program.
_CONTROLLABLE = {0: "static", 3: "actuated", 4: "NEMA", 5: "delay_based"}
_REASONS = {1: "it is a rail signal", 2: "it is a rail crossing", 13: "it is switched off"}
_MOST_NAMED = 12


@dataclass(frozen=True)
class Survey:
    """The lights that can be controlled, sorted by id, and why the others are left alone."""

    lights: tuple[Light, ...]
    left_alone: dict[str, str]
    timetables: dict[str, Timetable] = field(default_factory=dict)


def survey(sumo: Sumo, only: Collection[str] = (), exclude: Collection[str] = ()) -> Survey:
    """Survey the lights in `only` (all if it is empty), less those in `exclude`."""
    if is_true(sumo.simulation.getOption("mesosim")):
        raise InputError("mesosim is not supported: its lanes cannot be sensed; switch it off")
    ids = sorted(sumo.trafficlight.getIDList())
    if not ids:
        raise InputError("the network has no traffic lights")
    only, exclude = ({names} if isinstance(names, str) else set(names) for names in (only, exclude))
    if unknown := sorted({*only, *exclude}.difference(ids)):
        raise InputError(f"unknown traffic light {unknown[0]!r}; choose from {_listed(ids)}")
    graph, facts = read_graph(sumo), read_net_facts(_scenario_files(sumo))
    on_file = read_timetables(_scenario_files(sumo)) if facts.timetabled else {}
    lights, left_alone, timetables = [], {}, {}
    for light_id in ids:
        if light_id in exclude or (only and light_id not in only):
            left_alone[light_id] = "it was not chosen"
            continue
        running = sumo.trafficlight.getProgram(light_id)
        read = partial(_read_light, sumo, graph, light_id, facts)
        timetable = None if running == SET_THROUGH_TRACI else on_file.get(light_id)
        if timetable and (timetable := timetable.understood(running, read)).lights:
            timetables[light_id], running = timetable, timetable.main
        try:
            lights.append(read(running))
        except Uncontrollable as reason:
            left_alone[light_id] = str(reason)
    if not lights:
        reasons = _listed([f"{light_id} ({reason})" for light_id, reason in left_alone.items()])
        raise InputError(f"no traffic lights can be controlled: {reasons}")
    locks = defaultdict(list)
    for lock in find_locks(graph, lights):
        for light_id in {half.storage.light for half in lock.halves} | {lock.halves[0].exit_light}:
            locks[light_id].append(lock)
    lights = [replace(it, locks=tuple(locks[it.id])) for it in lights]
    return Survey(tuple(lights), left_alone, timetables)


def _scenario_files(sumo: Sumo) -> Iterator[Path]:
    """The running scenario's network and additional files, as far as they can be found."""
    folder = Path(sumo.simulation.getOption("configuration-file")).parent
    for option in ("net-file", "additional-files"):
        for name in filter(None, sumo.simulation.getOption(option).split(",")):
            names = (name.strip(), unquote(name.strip()))
            candidates = [base / text for base in (Path(), folder) for text in names]
            if path := next(filter(Path.is_file, candidates), None):
                yield path


def _listed(names: list[str]) -> str:
    more = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" and {more} more" if more > 0 else "")


def _read_light(
    sumo: Sumo, graph: RoadGraph, light_id: str, facts: NetFacts, running: str
) -> Light:
    logics = program_logics(sumo, light_id)
    if (logic := logics.get(running)) is None:  # SUMO makes the program "off" when it is needed.
        raise Uncontrollable("it is switched off")
    if logic.type not in _CONTROLLABLE:
        raise Uncontrollable(_REASONS.get(logic.type, "its type of program is not supported"))
    if running == SET_THROUGH_TRACI and len(logic.phases) == 1:
        raise Uncontrollable("its state is being set through TraCI")
    program, found = _read_program(logic, _CONTROLLABLE[logic.type], light_id, facts)
    connections, offsets_m = [], facts.stop_offsets_m
    for way in graph.connections[light_id]:
        offset_m = offsets_m.get(way.from_lane, offsets_m.get(edge_of(way.from_lane)))
        connections.append(replace(way, stop_offset_m=offset_m) if offset_m else way)
    geometry, foes_known = read_geometry(graph, connections, program.phases, facts)
    light = understand(light_id, program, geometry, connections, sumo.simulation.getDeltaT())

    notes = list(light.notes)
    if not foes_known:
        notes.append("its right of way cannot be read, so conflicts are inferred from its program")
    if not found:
        notes.append(
            "its program is in no readable file, so a minDur equal to a duration is ignored"
        )
    if timetabled := light_id in facts.timetabled:
        notes.append(
            f"it follows its timetable (WAUT), but SUMO's own controllers keep to program {running}"
        )
    others = tuple(sorted(logics.keys() - {running, SET_THROUGH_TRACI})) if timetabled else ()
    return replace(
        light,
        notes=tuple(notes),
        program=running,
        other_programs=others,
        has_conditions=_has_conditions(logic, light_id, facts),
        declared_detectors=facts.detectors,
    )


def _read_program(
    logic: ProgramLogic, kind: str, light_id: str, facts: NetFacts
) -> tuple[Program, bool]:
    """The program, and whether its text was found in the scenario's files."""
    declared = facts.phases.get((light_id, logic.programID), [])
    found = [values.get("state") for values in declared] == [p.state for p in logic.phases]
    if kind == "NEMA":
        if not found:
            raise Uncontrollable("its NEMA yellow and red times are in a file that cannot be read")
        return nema_program(_nema_phases(logic, declared), logic.subParameter), found
    conditions = facts.conditions.get((light_id, logic.programID), {})
    phases = []
    for index, phase in enumerate(logic.phases):
        if found:
            min_s, max_s = (
                _phase_limit_s(declared[index].get(key), conditions.get(f"{key}:{index}"))
                for key in ("minDur", "maxDur")
            )
            if min_s is None and "minDur" in declared[index]:
                min_s = 0.0  # An expression decides, so the phase still stretches.
        else:
            # TraCI reports the duration for a minDur or maxDur that was never declared.
            min_s = phase.minDur if 0 <= phase.minDur < phase.duration else None
            max_s = phase.maxDur if min_s is not None and phase.maxDur > 0 else None
        phases.append(Phase(phase.state, phase.duration, min_s, max_s, tuple(phase.next), index))
    links = range(len(phases[0].state))
    link_times = tuple(_link_times(link, logic.subParameter, kind) for link in links)
    return Program(tuple(phases), kind, link_times), found


def _has_conditions(logic: ProgramLogic, light_id: str, facts: NetFacts) -> bool:
    """Whether a program switches by rules of its own, or for chosen types of vehicle."""
    key = (light_id, logic.programID)
    has_targets = any(
        {"earlyTarget", "finalTarget"} & it.keys() for it in facts.phases.get(key, ())
    )
    return has_targets or bool(facts.conditions.get(key) or logic.subParameter.get("vTypes"))


def _phase_limit_s(given: str | None, condition: str | None) -> float | None:
    """A negative time stands for the condition of that name, which counts if it is a constant."""
    return _seconds(condition if given and given.strip().startswith("-") else given)


def _link_times(link: int, parameters: Mapping[str, str], kind: str) -> LinkTimes:
    max_s = _seconds(parameters.get(f"linkMaxDur:{link}")) if kind == "actuated" else None
    return LinkTimes(_seconds(parameters.get(f"linkMinDur:{link}")) or 0.0, max_s or None)


def _nema_phases(logic: ProgramLogic, declared: list[Attributes]) -> dict[str, NemaPhase]:
    return {
        phase.name: NemaPhase(
            phase.state,
            min_s=_seconds(values.get("minDur")) or 0.0,
            max_s=_seconds(values.get("maxDur")) or phase.duration,
            yellow_s=_seconds(values.get("yellow")) or 0.0,
            red_s=_seconds(values.get("red")) or 0.0,
        )
        for phase, values in zip(logic.phases, declared, strict=True)
    }


def _seconds(text: str | None) -> float | None:
    """A time in seconds or as a clock shows it; None for an expression or a negative number."""
    with suppress(ValueError):
        seconds = None if text is None else parseTime(text.strip())
        if seconds is not None and 0 <= seconds < math.inf:
            return float(seconds)
    return None
