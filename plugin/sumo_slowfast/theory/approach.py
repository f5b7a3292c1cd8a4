"""The fluid queue: it grows with arrivals, shrinks on green and stays at zero once empty."""

from collections.abc import Sequence
from enum import StrEnum
from math import inf
from typing import NamedTuple

from sumo_slowfast.errors import InputError


class Approach(NamedTuple):
    """The traffic that one phase serves. Rates, queue and stop price are per lane."""

    arrival_vps: float
    discharge_vps: float
    lanes: float = 1.0
    """The approach's weight in every goal; it may be fractional."""
    queue_veh: float = 0.0
    stop_price_veh: float = 0.0
    """What a queue costs by existing at all, on top of its length."""
    min_green_s: float = 0.0
    max_green_s: float = inf


class Strategy(StrEnum):
    """How a green compares with the time that its queue needs."""

    NO_GREEN = "no green"
    PARTIAL = "partial"
    CLEAR = "clear"
    EXTEND = "extend"


def clearing_time_s(approach: Approach, switch_before_s: float = 0.0) -> float:
    """The green that empties the queue after a switching time; infinite if it never empties."""
    check_approaches((approach,))
    check_amount("switch_before_s", switch_before_s)
    spare_vps = approach.discharge_vps - approach.arrival_vps
    if spare_vps <= 0:
        return inf
    return (approach.queue_veh + approach.arrival_vps * switch_before_s) / spare_vps


def stop_price_veh(
    arrival_vps: float,
    *,
    reaction_s: float = 1.5,
    speed_mps: float = 13.9,
    accel_mps2: float = 2.0,
    jam_density_vpm: float = 0.14,
) -> float:
    """The seconds lost in a restart times the rate at which vehicles reach the queue's tail.

    The defaults describe cars at 50 km/h. Arrivals must stay below jam density times speed,
    the flow of vehicles that drive bumper to bumper.
    """
    check_amount("arrival_vps", arrival_vps)
    check_amount("reaction_s", reaction_s)
    check_positive("speed_mps", speed_mps)
    check_positive("accel_mps2", accel_mps2)
    check_positive("jam_density_vpm", jam_density_vpm)
    densest_vps = jam_density_vpm * speed_mps
    if arrival_vps >= densest_vps:
        raise InputError(
            f"arrival_vps must be below jam density times speed, {densest_vps:g}, not {arrival_vps}"
        )
    restart_s = reaction_s + speed_mps / (2 * accel_mps2)
    return restart_s * arrival_vps / (1 - arrival_vps / densest_vps)


def queue_variant(approaches: Sequence[Approach]) -> list[Approach]:
    """The approaches weighted for short queues instead of low delay: lane counts drop out.

    The paper gives each the weight 1 and assumes equal discharge rates. Weights inverse to the
    rate keep its promise for unequal ones: no road is refused while capacity suffices.
    """
    check_approaches(approaches)
    fastest_vps = max(approach.discharge_vps for approach in approaches)
    return [
        Approach(arrival, discharge, fastest_vps / discharge, queue, price, least, most)
        for arrival, discharge, _, queue, price, least, most in approaches
    ]


def advance(approaches: Sequence[Approach], served: int | None, span_s: float) -> list[Approach]:
    """The approaches after `span_s` of green for `served`, or for nobody if that is None."""
    check_approaches(approaches)
    check_amount("span_s", span_s)
    if served is not None:
        check_index("served", served, approaches)
    later = []
    for index, (arrival, discharge, lanes, queue, price, least, most) in enumerate(approaches):
        queue += (arrival - discharge if index == served else arrival) * span_s
        later.append(Approach(arrival, discharge, lanes, max(queue, 0.0), price, least, most))
    return later


def check_approaches(approaches: Sequence[Approach]) -> None:
    if not approaches:
        raise InputError("at least one approach is needed")
    # One condition, which NaN fails too: controllers come through here every second.
    for arrival, discharge, lanes, queue, price, least, most in approaches:
        if not (
            0.0 <= arrival < inf
            and 0.0 < discharge < inf
            and 0.0 <= lanes < inf
            and 0.0 <= queue < inf
            and 0.0 <= price < inf
            and 0.0 <= least < inf
            and least <= most
        ):
            check_amount("arrival_vps", arrival)
            check_positive("discharge_vps", discharge)
            check_amount("lanes", lanes)
            check_amount("queue_veh", queue)
            check_amount("stop_price_veh", price)
            check_amount("min_green_s", least)
            raise InputError(f"max_green_s must be at least min_green_s, {least}, not {most}")


def check_amount(name: str, value: float) -> None:
    if not 0.0 <= value < inf:
        raise InputError(f"{name} must be a finite number, 0 or more, not {value}")


def check_positive(name: str, value: float) -> None:
    if not 0.0 < value < inf:
        raise InputError(f"{name} must be a finite number above 0, not {value}")


def check_index(name: str, index: int, approaches: Sequence[Approach]) -> None:
    if index not in range(len(approaches)):
        raise InputError(f"{name} must be an index from 0 to {len(approaches) - 1}, not {index}")
