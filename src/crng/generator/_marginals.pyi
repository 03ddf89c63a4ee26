from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._stream import Stream

def multinomial(stream: Stream, n: ArrayLike, pvals: ArrayLike, size: object, dtype: DTypeLike, out: object) -> Any: ...
def multivariate_hypergeometric(stream: Stream, colors: ArrayLike, nsample: int, size: object, method: str, dtype: DTypeLike, out: object) -> Any: ...
