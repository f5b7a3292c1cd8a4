"""The boundaries between regimes, from the paper's inequalities and not from the library's plans.

Each is a function of the utilisations that changes sign on the boundary.
"""

import numpy as np
from numpy.typing import NDArray

Field = NDArray[np.float64]


def boundaries(method: str, k: float, u1: Field, u2: Field) -> list[Field]:
    """The method's boundaries, NaN where one does not apply. The hybrid has none in closed form.

    Nor has the stop price: it gets those of the plain rule, which show what the price changes.
    """
    if method == "hybrid":
        return []
    if method == "two-phase":
        return [_second_extended(k, u1, u2), _second_extended(1 / k, u2, u1)]
    if method == "queue":
        k = 1
    starved = np.maximum(u1 + u2 / k, k * u1 + u2) - 1
    both_clear = np.where(starved < 0, k * u1 * (1 - u1) - u2 * (1 - u2), np.nan)
    return [both_clear] if k == 1 else [both_clear, starved]


def _second_extended(k: float, u1: Field, u2: Field) -> Field:
    return k * u1 * (1 - u1) - u2 * (1 - 2 * u1 - u2)
