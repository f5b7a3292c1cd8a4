"""Plans for a whole cycle: the shortest one, flow-and-delay optimisation, and the hybrid.

Each takes `lost_s`, the sum of a cycle's switching times, and works for any number of approaches.
Queues and stop prices play no part. `backlog_veh` asks that the cycle also drain so many vehicles
from each lane. Minimum greens hold even where they overrun `max_cycle_s`.

Over capacity all three give the same plan: the longest cycle allowed, with green handed out for
the greatest throughput. With no limit that cycle is infinite.
"""

from collections.abc import Callable, Sequence
from math import inf, sqrt

from sumo_slowfast.errors import InputError
from sumo_slowfast.theory.approach import Approach, check_amount, check_approaches, check_positive
from sumo_slowfast.theory.plan import Plan, by_capacity, plan_of, red_weight_vps

# A green as a function of the cycle C: fixed seconds + share*C.
_Line = tuple[float, float]
# From the cycle, the extended index, the others' greens, the extended one's red and the cycle
# reached so far, a rule gives the cycle that it wants if those lines were to hold for ever.
_Rule = Callable[["_Cycle", int, list[_Line], _Line, float], float]


def shortest_plan(
    approaches: Sequence[Approach],
    lost_s: float,
    *,
    max_cycle_s: float = inf,
    backlog_veh: Sequence[float] | None = None,
) -> Plan:
    """The plan in which each green ends just as its queue empties."""
    cycle = _Cycle(approaches, lost_s, max_cycle_s, backlog_veh)
    return cycle.plan(cycle.shortest_greens_s)


def two_phase_plan(
    approaches: Sequence[Approach],
    lost_s: float,
    *,
    max_cycle_s: float = inf,
    backlog_veh: Sequence[float] | None = None,
) -> Plan:
    """Among the plans with the greatest throughput, the one with the least mean queue."""
    cycle = _Cycle(approaches, lost_s, max_cycle_s, backlog_veh)
    greens_s = cycle.shortest_greens_s
    if cycle.suffices:
        # The problem is convex, and at its optimum at most one green is longer than it must be:
        # the one that gains most from another second.
        gains = [
            weight * (cycle.shortest_s - greens_s[index])
            for index, weight in enumerate(cycle.weights_vps)
        ]
        greens_s = cycle.extend(gains.index(max(gains)), _least_queue_cycle_s)
    return cycle.plan(greens_s)


def hybrid_plan(
    approaches: Sequence[Approach],
    lost_s: float,
    *,
    max_cycle_s: float = inf,
    backlog_veh: Sequence[float] | None = None,
) -> Plan:
    """The best of the shortest plan and those in which the one-phase rule extends one green.

    The rule sees equal switching times, and is not allowed to refuse a road.
    """
    cycle = _Cycle(approaches, lost_s, max_cycle_s, backlog_veh)
    best = cycle.plan(cycle.shortest_greens_s)
    for index in range(len(approaches) if cycle.suffices else 0):
        greens_s = cycle.extend(index, _one_phase_cycle_s)
        if greens_s is not cycle.shortest_greens_s:
            plan = cycle.plan(greens_s)
            if plan.mean_queue_veh < best.mean_queue_veh:
                best = plan
    return best


class _Cycle:
    """The greens that the approaches need, as the cycle grows.

    Each need is piecewise linear in the cycle: the minimum green, then the time to clear, then
    the maximum green. The searches walk from bend to bend and solve each piece in closed form.
    """

    def __init__(
        self,
        approaches: Sequence[Approach],
        lost_s: float,
        max_cycle_s: float,
        backlog_veh: Sequence[float] | None,
    ) -> None:
        check_approaches(approaches)
        check_positive("lost_s", lost_s)
        if not max_cycle_s > lost_s:
            raise InputError(
                f"max_cycle_s must be above the lost time, {lost_s}, not {max_cycle_s}"
            )
        if backlog_veh is not None:
            if len(backlog_veh) != len(approaches):
                raise InputError(
                    f"backlog_veh needs {len(approaches)} items, not {len(backlog_veh)}"
                )
            for backlog in backlog_veh:
                check_amount("backlog_veh", backlog)
        self.approaches, self.lost_s = approaches, lost_s
        self.max_cycle_s, self.backlog_veh = max_cycle_s, backlog_veh
        self.weights_vps: list[float] = []
        self._needs: list[tuple[float, float, _Line, float, float]] = []
        self._longest_s = max_cycle_s  # The longest cycle in which every queue can still clear.
        for index, (arrival, discharge, lanes, _, _, least, most) in enumerate(approaches):
            drain_s = backlog_veh[index] / discharge if backlog_veh else 0.0
            share = arrival / discharge
            if share:
                above_min_s, above_max_s = (least - drain_s) / share, (most - drain_s) / share
            else:
                above_min_s = inf if drain_s < least else 0.0
                above_max_s = inf if drain_s <= most else 0.0
            self._needs.append((least, above_min_s, (drain_s, share), above_max_s, most))
            self.weights_vps.append(red_weight_vps(arrival, discharge, lanes))
            if above_max_s < self._longest_s:
                self._longest_s = above_max_s
        self.shortest_s, self.shortest_greens_s = self._shortest()
        self.suffices = self.shortest_s < self._longest_s

    def plan(self, greens_s: list[float]) -> Plan:
        return plan_of(self.approaches, greens_s, self.lost_s, self.backlog_veh)

    def extend(self, index: int, wanted_cycle_s: _Rule) -> list[float]:
        """The greens when one is extended as a rule wants, and the others get what they need."""
        if not self.weights_vps[index]:
            return self.shortest_greens_s
        cycle_s = self.shortest_s
        max_green_s = self.approaches[index].max_green_s
        while True:
            lines, red_s, red_share, bend_s = self._piece(cycle_s, index)
            wanted_s = min(
                wanted_cycle_s(self, index, lines, (red_s, red_share), cycle_s),
                (max_green_s + red_s) / (1 - red_share),
                self._longest_s,
            )
            if wanted_s <= bend_s:
                break
            cycle_s = bend_s
        cycle_s = max(cycle_s, wanted_s)
        if cycle_s == self.shortest_s:
            return self.shortest_greens_s
        greens_s = _greens_s(lines, cycle_s)
        greens_s[index] = min(cycle_s * (1 - red_share) - red_s, max_green_s)
        return greens_s

    def _shortest(self) -> tuple[float, list[float]]:
        """The shortest cycle that holds every need, and its greens within the maximum cycle."""
        cycle_s = self.lost_s
        while True:
            lines, fixed_s, share, bend_s = self._piece(cycle_s)
            filled_s = fixed_s / (1 - share) if share < 1 else inf
            if filled_s <= bend_s:
                break
            cycle_s = bend_s
        if filled_s <= self.max_cycle_s:
            return filled_s, _greens_s(lines, filled_s)
        return filled_s, self._rationed_greens_s()

    def _rationed_greens_s(self) -> list[float]:
        """Share out the maximum cycle, by capacity, when it cannot hold every need."""
        needs_s = _greens_s(self._piece(self.max_cycle_s)[0], self.max_cycle_s)
        greens_s = [approach.min_green_s for approach in self.approaches]
        left_s = max(0.0, self.max_cycle_s - self.lost_s - sum(greens_s))
        for index in by_capacity(self.approaches):
            extra_s = min(needs_s[index] - greens_s[index], left_s)
            greens_s[index] += extra_s
            left_s -= extra_s
        return greens_s

    def _piece(self, cycle_s: float, skipped: int = -1) -> tuple[list[_Line], float, float, float]:
        """The needs at this cycle; their sum with the lost time, as a line; and the next bend."""
        lines = []
        fixed_s, share, bend_s = self.lost_s, 0.0, inf
        for index, (least, above_min_s, clearing, above_max_s, most) in enumerate(self._needs):
            if index == skipped:
                line, until_s = (0.0, 0.0), inf
            elif cycle_s < above_min_s:
                line, until_s = (least, 0.0), above_min_s
            elif cycle_s < above_max_s:
                line, until_s = clearing, above_max_s
            else:
                line, until_s = (most, 0.0), inf
            lines.append(line)
            fixed_s += line[0]
            share += line[1]
            if until_s < bend_s:
                bend_s = until_s
        return lines, fixed_s, share, bend_s


def _least_queue_cycle_s(
    cycle: _Cycle, extended: int, greens: list[_Line], red: _Line, _reached_s: float
) -> float:
    """The cycle C that minimises the mean queue, which is rising*C + falling/C + a constant."""
    rising = falling = 0.0
    for index, weight in enumerate(cycle.weights_vps):
        fixed_s, share = greens[index]
        red_s, red_share = red if index == extended else (-fixed_s, 1 - share)
        rising += weight * red_share**2
        falling += weight * red_s**2
    return sqrt(falling / rising) if rising else inf


def _one_phase_cycle_s(
    cycle: _Cycle, extended: int, _greens: list[_Line], red: _Line, reached_s: float
) -> float:
    """The cycle at which the one-phase extension, after this red, repeats itself.

    With the window t, its two switching times S and the red r, the rule asks for
    `others*t*t = own*(S*r + r*r*A/(Q - A))`, a quadratic in what is added to the cycle.
    """
    arrival, discharge, lanes, _, _, _, _ = cycle.approaches[extended]
    own_vps = lanes * arrival
    others_vps = sum([a.lanes * a.arrival_vps for a in cycle.approaches]) - own_vps
    clearing = arrival / (discharge - arrival)
    switching_s = 2 * cycle.lost_s / len(cycle.approaches)
    red_share = red[1]
    red_s = red[0] + red_share * reached_s
    window_s, window_share = reached_s - red_s + switching_s, 1 - red_share
    constant = others_vps * window_s**2 - own_vps * red_s * (switching_s + clearing * red_s)
    if constant >= 0:
        return reached_s
    square = others_vps * window_share**2 - own_vps * clearing * red_share**2
    linear = 2 * others_vps * window_s * window_share
    linear -= own_vps * red_share * (switching_s + 2 * clearing * red_s)
    discriminant = linear**2 - 4 * square * constant
    if discriminant < 0 or linear + sqrt(discriminant) <= 0:
        return inf
    return reached_s - 2 * constant / (linear + sqrt(discriminant))


def _greens_s(lines: list[_Line], cycle_s: float) -> list[float]:
    return [fixed_s + (share and share * cycle_s) for fixed_s, share in lines]
