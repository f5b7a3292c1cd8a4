"""Lights for tests: written as text, generated at random, or surveyed in the awkward scenarios."""

import random
from functools import cache
from pathlib import Path

from sumo_slowfast import audit
from sumo_slowfast.audit import programs as audited
from sumo_slowfast.audit.network import Link
from sumo_slowfast.audit.verdict import Site, audit_light, read_sites
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.signals.model.groups import InnerLine, LinkGeometry
from sumo_slowfast.signals.model.phases import GREEN, Phase, Program, rank
from sumo_slowfast.signals.reading.understand import understand
from sumo_slowfast.signals.sequencing.sequencer import Sequencer
from sumo_slowfast.simulation.launch import opened
from sumo_slowfast.simulation.survey.lights import survey

AWKWARD = Path(__file__).parent / "data" / "awkward"
JUNCTIONS = AWKWARD.parent / "junctions"
CONTROLLABLE = sorted({path.name for path in AWKWARD.glob("*/")} - {"mesosim", "no_lights"})

# Links: 0 northbound, 1 its left turn, 2 southbound, 3 its left turn, 4 the side road.
FOES = [(1, 2), (0, 3), (0, 4), (1, 4), (2, 4), (3, 4)]
LAGGING_LEFTS = "GgGgr:30 ygygr:4 rgrgr:2 rGrGr:8 ryryr:3 rrrrr:2 rrrrG:20 rrrry:3 rrrrr:1"


def phases(text):
    """Phases from `state:duration[:minDur[:maxDur]]`, separated by spaces."""
    lines = [word.split(":") for word in text.split()]
    return [Phase(line[0], *map(float, line[1:]), index=k) for k, line in enumerate(lines)]


def light_of(program, foes=((0, 1),), crossings_m=None, step_s=1.0, feeds=None):
    """`feeds` gives a link's next stop line, as the fields of an `InnerLine`."""
    program = phases(program) if isinstance(program, str) else program
    if not isinstance(program, Program):
        program = Program(tuple(program), "actuated")
    layout = [
        LinkGeometry(
            foes=frozenset(other for pair in foes if link in pair for other in pair) - {link},
            crossing_m=(crossings_m or {}).get(link, 0.0),
            feeds=(InnerLine(*feeds[link]),) if link in (feeds or {}) else (),
        )
        for link in range(len(program.phases[0].state))
    ]
    return understand("J", program, layout, step_s=step_s)


def site_of(text, foes=((0, 1),), crossings_m=None):
    """The same light as the audit sees it."""
    lines = (audited.Phase(it.state, it.duration_s, it.min_s, it.max_s) for it in phases(text))
    program, walks = audited.Program(tuple(lines), "actuated"), crossings_m or {}
    layout = {}
    for link in range(len(program.phases[0].state)):
        its_foes = {other for pair in foes if link in pair for other in pair} - {link}
        oncoming = set() if link in walks else its_foes - walks.keys()
        layout[link] = Link(
            its_foes, oncoming=oncoming, is_crossing=link in walks, length_m=walks.get(link, 0)
        )
    return Site("J", layout, {"own": program}, "own")


@cache
def scenario_of(name):
    """One of the awkward scenarios, or of the junctions."""
    return load_scenario(str(next(AWKWARD.parent.glob(f"*/{name}/"))))


@cache
def surveyed(name):
    with opened(scenario_of(name)) as sumo:
        return survey(sumo)


def files_of(name):
    return [scenario_of(name).net_file, *scenario_of(name).additional_files]


def surveyed_site(name):
    """A scenario's first light, as the audit sees it."""
    light = surveyed(name).lights[0]
    return read_sites(files_of(name), {light.id: light.program})[0]


def random_light(seed, step_s=1.0):
    """Stages that respect random foes, joined by changes of many styles.

    Returns the light, and the audit's view of it.
    """
    rng = random.Random(seed)
    links = range(rng.randint(4, 9))
    walks = {link: rng.uniform(6, 16) for link in links if link > 1 and rng.random() < 0.2}
    foes = [(a, b) for a in links for b in links[:a] if a == 1 or rng.random() < 0.45]
    stages = []
    for first in [0, 1, *rng.choices(links, k=rng.randint(0, 3))]:
        state = ["r"] * len(links)
        for link in [first, *rng.sample(links, len(links))]:
            rivals = [k for k in links if state[k] != "r" and {(k, link), (link, k)} & set(foes)]
            if state[link] == "r" and not rivals:
                state[link] = "G"
            elif state[link] == "r" and link > 1 and link not in walks and rng.random() < 0.4:
                state[link] = "g"
        stages.append("".join(state))
    if rng.random() < 0.2:
        turn = rng.choice([link for link in links if link not in walks])
        stages = [s[:turn] + s[turn].replace("r", "s") + s[turn + 1 :] for s in stages]
    has_yellow, has_warning = rng.random() < 0.9, rng.random() < 0.25
    words = []
    for state, following in zip(stages, stages[1:] + stages[:1], strict=True):
        words.append(f"{state}:{rng.randint(12, 40)}" + rng.choice(["", ":7:50"]))
        ending = [k for k in links if rank(following[k]) < rank(state[k])]
        early = [k for k in ending if k in walks or rng.random() < 0.15]
        for group in (early, [k for k in ending if k not in early]):
            if has_yellow:
                state = _with(state, {k: "r" if k in walks else "y" for k in group})
                words.append(f"{state}:{rng.choice([3, 3, 4, 4.5])}")
            state = _with(state, dict.fromkeys(group, "r"))
            if clearance_s := rng.choice([0, 1, 2]):
                words.append(f"{state}:{clearance_s}")
        if has_warning:
            coming = [k for k in links if following[k] in GREEN and state[k] not in GREEN]
            words.append(_with(state, dict.fromkeys(coming, "u")) + ":1")
    text = " ".join(words)
    return light_of(text, foes, walks, step_s), site_of(text, foes, walks)


def _with(state, letters):
    return "".join(letters.get(link, letter) for link, letter in enumerate(state))


def drive(light, site, limits, seed, step_s=1.0, span_s=700, interlock=None):
    """Random wishes, arrivals and vehicles inside. Returns the violations and the stages shown."""
    rng = random.Random(seed)
    sequencer = Sequencer(light, limits, step_s, shown := rng.choice(sorted(light.program_states)))
    sequencer.interlock = interlock
    switches, waits, since_s, stages = [audit.Switch(-step_s, shown)], [], {}, [sequencer.stage]
    links, choices = range(len(shown)), range(len(sequencer.light.stages))
    favourites = rng.sample(choices, rng.choice([1, 2, len(choices)]))
    whims, arrivals = rng.choice([0.02, 0.2, 1]) * step_s, rng.choice([0.05, 0.5, 3]) * step_s
    served = frozenset().union(*(stage.served for stage in light.stages))
    wanted, heard = favourites[0], ()
    for step in range(round(span_s / step_s)):
        now_s = step * step_s
        if rng.random() < whims:
            wanted = rng.choice(favourites)
        for link in rng.choices(links, k=int(arrivals + rng.random())):
            if shown[link] not in GREEN and link in served:
                since_s.setdefault(link, now_s)
        if sequencer.free or step % round(3 / step_s) == 0:
            heard = list(since_s)
        inside = {link: rng.randint(1, 4) for link in sequencer.watched if rng.random() < 0.8}
        if (state := sequencer.step(wanted, heard, inside)) != shown:
            switches.append(audit.Switch(now_s, shown := state))
            waits += [
                audit.Wait(k, since_s.pop(k), now_s) for k in list(since_s) if state[k] in GREEN
            ]
        if sequencer.stage != stages[-1]:
            stages.append(sequencer.stage)
    waits += [audit.Wait(link, from_s, span_s) for link, from_s in since_s.items()]
    stages_set = enumerate(light.stages)
    by_stage = {it.state: audit.Bounds(*limits.of_stage(k)) for k, it in stages_set}
    general = audit.Bounds(*limits.whole_light)
    user = audit.UserLimits(
        general, {}, {site.id: {k: v for k, v in by_stage.items() if v != general}}
    )
    violations, _ = audit_light(site, switches, waits, user, step_s=step_s, end_s=span_s)
    return violations, stages
