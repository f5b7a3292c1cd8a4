"""The quantities that describe a grid, their limits, and the grids that ship in `networks/`."""

from dataclasses import dataclass, replace

from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.generated import ARRIVALS

MAX_LIST_LENGTH = 96  # a day's profile in quarter hours
LIMITS = {
    "size": (1, 50),
    "block_ew_m": (70, 2000),
    "block_ns_m": (70, 2000),
    "approach_m": (70, 5000),
    "lanes_ew": (1, 6),
    "lanes_ns": (1, 6),
    "speed_kmh": (20, 80),
    "flow_ew_vph": (0, 3600),
    "flow_ns_vph": (0, 3600),
    "turn_share": (0, 0.5),
    "profile_ew": (0, 5),
    "profile_ns": (0, 5),
    "duration_s": (100, 86400),
}


@dataclass(frozen=True)
class Grid:
    """Alternating one-way streets with a light at each junction; the defaults are `barcelona`.

    "ew" is the east-west streets and "ns" the north-south ones. Lists of blocks and lanes start
    in the south-west and repeat. A profile splits the duration into equal periods, and gives the
    factor on the flow in each. Flows are per lane, where a street enters the grid.
    """

    size: tuple[int, int] = (5, 5)  # junctions from west to east, and from south to north
    block_ew_m: tuple[float, ...] = (133,)
    block_ns_m: tuple[float, ...] = (133,)
    approach_m: float = 133
    lanes_ew: tuple[int, ...] = (2,)
    lanes_ns: tuple[int, ...] = (2,)
    speed_kmh: float = 50
    flow_ew_vph: float = 400
    flow_ns_vph: float = 300
    turn_share: float = 0.15
    profile_ew: tuple[float, ...] = (1,)
    profile_ns: tuple[float, ...] = (1,)
    duration_s: int = 1800
    arrivals: str = "random"
    transit: bool = False

    def __post_init__(self) -> None:
        for name, (lowest, highest) in LIMITS.items():
            given, option = getattr(self, name), flag(name)
            values = given if isinstance(given, tuple) else (given,)
            if not 1 <= len(values) <= MAX_LIST_LENGTH:
                raise InputError(f"{option} takes 1 to {MAX_LIST_LENGTH} values, not {len(values)}")
            for value in values:
                if not lowest <= value <= highest:
                    raise InputError(f"{option} must be from {lowest} to {highest}, not {value}")
        if self.arrivals not in ARRIVALS:
            raise InputError(
                f"unknown --arrivals {self.arrivals!r}; choose from {', '.join(ARRIVALS)}"
            )

    @property
    def speed_mps(self) -> float:
        return self.speed_kmh / 3.6


def flag(field_name: str) -> str:
    """The command-line flag that sets a field of `Grid`."""
    return "--" + field_name.replace("_", "-")


_CROSSING = Grid(
    size=(1, 1),
    approach_m=400,
    lanes_ew=(1,),
    lanes_ns=(1,),
    flow_ew_vph=500,
    flow_ns_vph=500,
    turn_share=0,
)

PRESETS = {
    "barcelona": Grid(),
    "barcelona-rush": Grid(
        size=(4, 4),
        block_ew_m=(133, 190, 110),
        block_ns_m=(160, 110, 133),
        lanes_ew=(1, 3, 2, 1),
        lanes_ns=(2, 1, 1, 2),
        flow_ew_vph=400,
        flow_ns_vph=400,
        turn_share=0.1,
        profile_ew=(1, 1.75, 2.75, 1.5, 0.5, 0.5),
        profile_ns=(0.5, 0.75, 1.5, 2.75, 1, 0.5),
    ),
    "barcelona-transit": Grid(flow_ew_vph=300, flow_ns_vph=225, transit=True),
    "crossing": _CROSSING,
    "arterial": replace(_CROSSING, lanes_ew=(3,), flow_ew_vph=600, flow_ns_vph=400),
}
