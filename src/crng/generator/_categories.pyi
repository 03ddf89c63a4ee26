from typing import Any

from numpy.typing import ArrayLike, DTypeLike

from ._stream import Stream

def multinomial(
    stream: Stream, n: ArrayLike, pvals: ArrayLike, size: object, dtype: DTypeLike, out: object
) -> Any: ...
def multivariate_hypergeometric(
    stream: Stream,
    colors: ArrayLike,
    nsample: int,
    size: object,
    method: str,
    dtype: DTypeLike,
    out: object,
) -> Any: ...
