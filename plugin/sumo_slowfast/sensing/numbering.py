"""The lanes and links of many lights, numbered through so that one array can hold them all."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

import numpy as np

from sumo_slowfast.sensing.layout import Layout


class Numbering:
    """A *light* is a place in `layouts`, a *lane* an approach, and a *turn* one link of a lane."""

    def __init__(self, layouts: Sequence[Layout]) -> None:
        self.layouts = layouts
        self.approaches = [each for layout in layouts for each in layout.approaches]
        self.lanes_of = _in_a_row([len(it.approaches) for it in layouts])
        self.links_of = _in_a_row([len(it.light.rules) for it in layouts])
        self.turns_of = _in_a_row([len(it.links) for it in self.approaches])
        """By lane. The other two are by light."""
        self.link_count = sum(len(it.light.rules) for it in layouts)
        turns = [
            (lane, links.start + link)
            for layout, lanes, links in zip(layouts, self.lanes_of, self.links_of, strict=True)
            for lane, approach in enumerate(layout.approaches, lanes.start)
            for link in approach.links
        ]
        self.lane_of_turn, self.link_of_turn = np.array(turns, np.int64).reshape(-1, 2).T.copy()
        self.is_road = np.array([not it.is_crossing for it in self.approaches], bool)

    def turn(self, light: int, approach: int, link: int) -> int:
        """From an approach and a link as the light itself counts them."""
        lane: int = self.lanes_of[light].start + approach
        first: int = self.turns_of[lane].start
        return first + self.approaches[lane].links.index(link)


def _in_a_row(lengths: Sequence[int]) -> list[slice]:
    return [slice(*ends) for ends in pairwise(accumulate(lengths, initial=0))]
