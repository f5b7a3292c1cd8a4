"""The one traffic model: saturation flow, giving way, storage, platoons and green waves.

Names for the arrays that compiled code takes.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Flags = NDArray[np.bool_]
Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Records = NDArray[Any]
