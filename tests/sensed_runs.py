"""Helpers for tests of what a light senses."""

from contextlib import contextmanager

from sumo_slowfast.control.catalogue import parse_controller
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.sensing.camera import Displays
from sumo_slowfast.sensing.layout import Numbering
from sumo_slowfast.signals.model.limits_file import LimitsFile
from sumo_slowfast.simulation.equipment import contributes, equipped
from sumo_slowfast.simulation.launch import opened
from sumo_slowfast.simulation.sensors import equip
from sumo_slowfast.simulation.survey.lights import survey
from sumo_slowfast.simulation.survey.roads import read_layouts


@contextmanager
def running(folder, controller, *sumo_args):
    """SUMO with the controller's detectors laid, the parsed controller, and the lights."""
    spec, scenario = parse_controller(controller), load_scenario(folder, (), sumo_args)
    if contributes(spec):
        with opened(scenario) as sumo:
            scenario = equipped(sumo, scenario, spec, survey(sumo), LimitsFile())
    with opened(scenario) as sumo:
        yield sumo, spec, survey(sumo)


def sensor_of(sumo, layout, spec):
    """A function from a time, and the state of the second before it, to one light's traffic."""
    displays = Displays(numbering := Numbering([layout]))
    (equipment,) = equip(sumo, numbering, displays, spec.sensing, 1)

    def sense(time_s, state):
        displays.set(0, state, time_s - 1)
        return equipment.sense(time_s)

    return sense


def after_a_red(folder, settings, until_s, state=None, sumo_args=()):
    """The estimated traffic and each lane's true queue, after all red or the state given."""
    with running(folder, f"two-phase:{settings}", *sumo_args) as (sumo, spec, found):
        (layout,) = read_layouts(sumo, found.lights, spec.sensing.range_m).values()
        sense = sensor_of(sumo, layout, spec)
        state = state or "r" * len(layout.light.stages[0].state)
        sumo.trafficlight.setRedYellowGreenState(layout.light.id, state)
        for time_s in range(1, until_s + 1):
            sumo.simulationStep(time_s)
            traffic = sense(time_s, state)
        standing = sumo.lane.getLastStepHaltingNumber
        queues = [sum(standing(it.lane) for it in each.stretches) for each in layout.approaches]
    return traffic, queues
