from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

def running_sums(weights: NDArray[np.float64]) -> NDArray[np.float64]: ...
