"""Read the short notation in which the command line gives lanes, pockets, speeds and stages."""

import re
from collections.abc import Iterator

from sumo_slowfast.errors import InputError, require_within
from sumo_slowfast.scenarios.junction.design import Given
from sumo_slowfast.scenarios.junction.layout import APPROACHES, Layout, Movement
from sumo_slowfast.scenarios.junction.plan import stage_of

MAX_STAGES = 8
GREEN_LIMITS_S = (3, 180)
_DIRECTIONS = {"NS": ("NB", "SB"), "EW": ("EB", "WB")} | {it: (it,) for it in APPROACHES}


def read_lanes(text: str) -> dict[str, tuple[str, ...]]:
    """From `NB=L+TR,EW=L+T+TR`."""
    given = _by_direction("--lanes", text, "NB=L+TR")
    return {it: tuple("".join(lanes.upper().split()).split("+")) for it, lanes in given.items()}


def read_streets(text: str) -> dict[str, str]:
    """From `NS=High Street,EB=Mill Lane`. A comma may be part of a name."""
    return _by_direction("--streets", text, "NS=High Street", separator=r",(?=\s*\w+\s*=)")


def read_speeds(flag: str, text: str) -> dict[str, float]:
    """From `50` or `50,EW=70`."""
    given = _by_direction(flag, text, "50 or EW=70", has_default=True)
    return {direction: _number(flag, speed) for direction, speed in given.items()}


def read_pockets(text: str, layout: Layout) -> dict[Movement, float]:
    """From `60` or `60,EBL=90`. A bare length is for every turning lane beside a through lane."""
    pockets_m: dict[Movement, float] = {}
    for key, value in sorted(_pairs("--pocket-m", text, ","), key=lambda pair: len(pair[0])):
        movements = _movements("--pocket-m", key, layout) if key else list(layout.movements)
        if len(key) <= len("NB"):
            movements = [
                it
                for it in movements
                if it.turn != "T"
                and layout.own_lanes(it)
                and Movement(it.approach, "T") in movements
            ]
            if not movements:
                raise InputError("--pocket-m: name the turn that has the pocket, as in NBL=60")
        pockets_m |= dict.fromkeys(movements, _number("--pocket-m", value))
    return pockets_m


def read_stages(text: str, layout: Layout) -> Given:
    """From `EBL+WBL=15,EB+WB=45,NB+SB=32`, or the same with no greens."""
    parts = [part.partition("=") for part in text.upper().split(",")]
    if not 2 <= len(parts) <= MAX_STAGES:
        raise InputError(f"--stages takes 2 to {MAX_STAGES} stages, as in EB+WB=40,NB+SB=25")
    greens_s = tuple(_number("--stages", green) for _, equals, green in parts if equals)
    if 0 < len(greens_s) < len(parts):
        raise InputError("--stages: give a green time for every stage, or for none")
    for green_s in greens_s:
        require_within("--stages: the green", green_s, *GREEN_LIMITS_S)
    stages = []
    for names, _, _ in parts:
        shown = {
            it for name in names.split("+") for it in _movements("--stages", name.strip(), layout)
        }
        u_turns = {Movement(it.approach, "U") for it in shown if it.turn == layout.far_turn}
        stages.append(stage_of(layout, shown | (u_turns & set(layout.movements))))
    return Given(tuple(stages), greens_s)


def _movements(flag: str, name: str, layout: Layout) -> list[Movement]:
    """`NB` is all of an approach, `NBTR` two of its movements, and `EWL` both left turns."""
    approaches, turns = _DIRECTIONS.get(name[:2], ()), name[2:]
    found = [
        it
        for it in layout.movements
        if it.approach in approaches and it.turn in (turns or layout.turns)
    ]
    if not found or not set(turns) <= {it.turn for it in found}:
        raise InputError(f"{flag}: {name!r} is no approach or movement that has a lane in --lanes")
    return found


def _by_direction(
    flag: str, text: str, example: str, separator: str = ",", has_default: bool = False
) -> dict[str, str]:
    directions = _DIRECTIONS | ({"": APPROACHES} if has_default else {})
    pairs = dict(_pairs(flag, text, separator))
    for key, value in pairs.items():
        if key not in directions:
            raise InputError(
                f"{flag}: {key or value!r} is no direction such as NB or EW; write {example}"
            )
    widest_first = sorted(pairs, key=lambda key: -len(directions[key]))
    values = {direction: pairs[key] for key in widest_first for direction in directions[key]}
    return {direction: values[direction] for direction in APPROACHES if direction in values}


def _pairs(flag: str, text: str, separator: str) -> Iterator[tuple[str, str]]:
    """Each `KEY=value`; a bare value has an empty key."""
    seen = set()
    for part in filter(str.strip, re.split(separator, text)):
        name, value = part.split("=", 1) if "=" in part else ("", part)
        if (key := name.strip().upper()) in seen:
            raise InputError(f"{flag}: {key or 'the value for all'} is given twice")
        seen.add(key)
        yield key, value.strip()


def _number(flag: str, text: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise InputError(f"{flag}: {text!r} is not a number") from None
