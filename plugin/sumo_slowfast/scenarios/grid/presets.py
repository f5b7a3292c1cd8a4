"""The grids that ship in `networks/`."""

from dataclasses import replace

from sumo_slowfast.scenarios.grid.spec import Grid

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
