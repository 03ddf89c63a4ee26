from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._stream import Stream

def dirichlet(stream: Stream, alpha: ArrayLike, size: object, dtype: DTypeLike, out: object) -> Any: ...
