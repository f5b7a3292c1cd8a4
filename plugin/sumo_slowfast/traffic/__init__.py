"""The one traffic model: saturation flow, giving way, storage, platoons and green waves."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

# The arrays that compiled code takes.
Flags = NDArray[np.bool_]
Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Records = NDArray[Any]
