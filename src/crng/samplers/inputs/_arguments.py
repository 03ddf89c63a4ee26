"""The checks of the arguments that samplers share."""

from collections.abc import Iterator, Set, ValuesView
from operator import index
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...fill._native import place_of, widened
from ...functions._arithmetic import Array, Floats
from ..tables._knots import near_one
from ..tables._request import DEFAULT_TOLERANCE, Tolerance
from ._columns import as_column, refuse_rows, rounding_of, without_rounding_below_zero
from ._units import NO_UNIT, bare, in_unit, unit_of, warn_of_logarithms

_MAX_SEARCH_POINTS = 10**8  # beyond this the search would need many gigabytes


def exactly_one(**options: Any) -> tuple[str, Any]:
    """The one option that is not None, with its name."""
    chosen = [(name, value) for name, value in options.items() if value is not None]
    if len(chosen) != 1:
        raise TypeError(f"give exactly one of {', '.join(options)}")
    return chosen[0]


def _refuse_none(support: Any) -> None:
    """Python's None would be NumPy's NaN."""
    if isinstance(support, list | tuple) and any(
        end is None or (isinstance(end, list | tuple) and any(one is None for one in end))
        for end in support
    ):
        raise TypeError(
            f"support must hold numbers, got {support!r}. For no bound, use -np.inf or np.inf"
        )


def checked_support(
    support: Any, *, may_be_a_point: bool = False, unit: str | None = None
) -> tuple[float, float]:
    """A pair of bounds, in order. Quantities are converted to the sampler's `unit`, if any."""
    _refuse_none(support)
    ends = support if isinstance(support, list | tuple) else [support]
    if any(hasattr(end, "filled") and np.any(end.mask) for end in ends):
        raise ValueError("support has a masked end. For no bound, use -np.inf or np.inf")
    support = in_unit("support", support, unit)  # The items of a table's column lose its unit.
    if np.iterable(support) and any(unit_of(end) is not None for end in support):
        support = [in_unit("support", end, unit) for end in support]
    try:
        low, high = map(float, support)
    except (TypeError, ValueError):
        raise TypeError(f"support must be a pair (low, high), got {support!r}") from None
    if not (low < high or (may_be_a_point and low == high and abs(low) < np.inf)):
        raise ValueError(f"support must have low < high, got {support!r}")
    return low, high


def checked_corners(support: Any, dim: int) -> tuple[Floats, Floats]:
    """The two corners of a box, which may be infinite."""
    _refuse_none(support)
    try:
        low, high = (np.broadcast_to(np.array(corner, np.float64), dim) for corner in support)
    except (TypeError, ValueError):
        raise TypeError(
            f"support must be a pair of corners (low, high), each a number or {dim} of them, got "
            f"{support!r}"
        ) from None
    if not (low <= high).all():
        raise ValueError(f"support must be corners (low, high) with low <= high, got {support!r}")
    return low.copy(), high.copy()


def checked_points(points: Any, event_shape: tuple[int, ...] = ()) -> Floats:
    """The places that a search should not miss, as an array of points."""
    try:
        hints = np.array(points, dtype=np.float64)
    except (TypeError, ValueError):
        raise TypeError(f"points must be an array of numbers, got {points!r}") from None
    if not np.isfinite(hints).all():
        raise ValueError(f"points must be finite, got {points!r}")
    if event_shape and hints.size and hints.shape[-1:] != event_shape:
        raise ValueError(f"points must have {event_shape[0]} coordinates, got shape {hints.shape}")
    return hints.reshape(-1, *event_shape)


def checked_tolerance(u_error: float | None) -> Tolerance:
    """One that was asked for is strict."""
    if u_error is not None and not 1e-14 <= u_error <= 0.01:
        raise ValueError(f"u_error must be in [1e-14, 0.01], got {u_error!r}")
    return DEFAULT_TOLERANCE if u_error is None else Tolerance(u_error, u_error)


def checked_search_points(search_points: Any) -> int | None:
    """A count, or None for the default."""
    if search_points is None:
        return None
    try:
        count = index(search_points)
    except TypeError:
        raise TypeError(f"search_points must be an integer, got {search_points!r}") from None
    if not 0 <= count <= _MAX_SEARCH_POINTS:
        raise ValueError(f"search_points must be in [0, 10**8], got {count}")
    return count


def checked_weights(weights: ArrayLike) -> Floats:
    """Non-negative weights, scaled by a power of 2 so that their sum cannot overflow.

    A masked weight is zero.
    """
    warn_of_logarithms("weights", weights)
    weights = widened(bare(weights))
    try:
        if isinstance(weights, list | tuple) and any(w is np.ma.masked for w in weights):
            weights = [0 if w is np.ma.masked else w for w in weights]
        array = np.asarray(np.ma.filled(weights, 0) if np.ma.isMaskedArray(weights) else weights)
        if array.dtype.kind == "c" and array.imag.any():
            raise TypeError("some are complex")
        if array.dtype == object and all(type(w) is int for w in array.flat):
            array = array / (
                1 << int(abs(array).max(initial=0)).bit_length()
            )  # floats may not hold them
        array = as_column(array.real.astype(np.float64))
    except (TypeError, ValueError, OverflowError) as error:
        advice = ". Pass list(weights)" * isinstance(weights, Iterator | Set | ValuesView)
        raise TypeError(f"weights must be real numbers: {error}{advice}") from None
    if array.ndim != 1 or not array.size:
        raise ValueError(f"weights must be one-dimensional and not empty, got shape {array.shape}")
    least, most = array.min(), array.max()
    if not (least >= 0 and 0 < most < np.inf):
        rule = "be finite and non-negative"
        refuse_rows("weights", array, ~np.isfinite(array), rule)
        array = without_rounding_below_zero("weights", array, rounding_of(weights), rule)
        if not most > 0:
            raise ValueError(f"weights must {rule}, and not all zero or masked")
    return near_one(array)


def preserved_values(values: Any) -> Array:
    """An array of these values: of objects, if a common type would change any of them."""
    if not isinstance(values, list | tuple):
        return np.array(widened(bare(values)))
    try:
        array = np.array(values)
    except ValueError:  # sequences of different lengths
        return np.fromiter(values, object, len(values))
    if array.dtype.kind not in "USf":
        return array
    objects = np.array(values, dtype=object)
    if array.dtype.kind == "f":
        huge = np.abs(array) >= 2**53
        changed = any(
            isinstance(item, int | np.integer) and int(item) != number
            for item, number in zip(objects[huge], array[huge].tolist(), strict=True)
        )
    else:
        plain = (str, np.str_) if array.dtype.kind == "U" else (bytes, np.bytes_)
        changed = any(type(item) not in plain for item in objects.flat)
    return objects if changed else array


def numbers_of(values: Any) -> Array:
    """Return an array of real numbers, without a copy if that is what was given."""
    array = np.asarray(values := widened(values))
    return array if array.dtype.kind in "biuf" else np.asarray(values, np.float64)


def checked_probabilities(u: ArrayLike) -> Array:
    """Return the argument of a ppf as an array."""
    array = numbers_of(in_unit("u", u, NO_UNIT))
    if array.size and not (array.min() >= 0 and array.max() <= 1):
        first = ((array >= 0) & (array <= 1)).argmin()
        raise ValueError(
            f"u must be in [0, 1], got {array.flat[first]}{place_of(array.shape, first)}"
        )
    return array
