"""Webster's formulas for a fixed plan at an isolated junction (Traffic Signal Settings, 1958)."""

from collections.abc import Sequence

_LEAST_SPARE_CAPACITY = 0.01  # so that a junction over capacity gets a very long, finite cycle


def optimum_cycle_s(lost_s: float, flow_ratios: Sequence[float]) -> float:
    """The cycle of least delay, (1.5 L + 5) / (1 - Y), which the caller must cap.

    L is the time lost in a cycle, and Y the sum of each stage's greatest flow over saturation flow.
    """
    return (1.5 * lost_s + 5) / max(1 - sum(flow_ratios), _LEAST_SPARE_CAPACITY)


def effective_greens_s(cycle_s: float, lost_s: float, flow_ratios: Sequence[float]) -> list[float]:
    """Share the usable part of a cycle among the stages, in proportion to their flow ratios."""
    total = sum(flow_ratios)
    return [(cycle_s - lost_s) * ratio / total if total else 0 for ratio in flow_ratios]


def uniform_delay_s(cycle_s: float, green_share: float, saturation: float) -> float:
    """The mean delay of evenly arriving vehicles, at this degree of saturation."""
    return cycle_s * (1 - green_share) ** 2 / (2 * (1 - min(saturation, 1) * green_share))
