"""Runs that were never simulated, for tests of what is made of their figures."""

from sumo_slowfast.study.statistics import COMPARED


def made_up_run(controller: str, seed: int, delay_s: float, scale: float = 1.0, **changed) -> dict:
    counts = ("collisions", "emergency_stops", "emergency_braking", "teleports", "pedestrians")
    counts += ("pedestrians_arrived", "pedestrians_jammed", "unrecorded_vehicles")
    return {
        "controller": controller,
        "seed": seed,
        "scale": scale,
        **dict.fromkeys((*COMPARED, "longest_wait_s", "worst_approach_delay_s"), delay_s),
        **dict.fromkeys(counts, 0),
        "vehicles": 12000,
        "arrived": 12000,
        "pedestrian_delay_s": None,
        "worst_approach": "-4711#2",
        "classes": {"passenger": {"vehicles": 12000, "delay_s": delay_s}},
        "audit": {"clean": True, "violations": {}, "longest_red_s": 60, "examples": []},
        "locked_up": False,
        "controller_errors": {},
        **changed,
    }
