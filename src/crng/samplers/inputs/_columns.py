"""Reads the columns of a table. Each error names the first row that is wrong."""

from typing import Any

import numpy as np

from ...fill._native import widened
from ...functions._arithmetic import Array, Floats
from ...functions._density import ROUNDING
from ._units import bare, warn_of_logarithms

_FLOAT32_ROUNDING = 4 * 2.0**-23
_NOISE = 0.25  # of the largest entry. One that is further below zero does not look like noise.


def refuse_rows(name: str, values: Array, wrong: Array, rule: str, advice: str = "") -> None:
    """Raise if any entry is marked as wrong. `rule` completes "must"."""
    if wrong.any():
        index = np.unravel_index(wrong.argmax(), wrong.shape)
        raise ValueError(f"{name} must {rule}, but {_row(index)} is {values[index]}{advice}")


def _row(index: tuple[Any, ...]) -> str:
    return f"row {index[0]}" if len(index) == 1 else f"entry {tuple(map(int, index))}"


def _is_number(item: Any) -> bool:
    try:
        return not isinstance(item, str | bytes) and float(item) is not None
    except (TypeError, ValueError, OverflowError):
        return False


def _refuse_objects(name: str, items: Array, error: type[Exception]) -> None:
    """Raise for the first of these objects that is no number, and name its type."""
    if items.size and (wrong := ~np.vectorize(_is_number, [bool])(items)).any():
        item = items[index := np.unravel_index(wrong.argmax(), wrong.shape)]
        found = f"{item!r:.60}, of type {type(item).__name__}"
        advice = ". Convert the text to numbers first" * isinstance(item, str | bytes)
        raise error(f"{name} must hold real numbers, but {_row(index)} is {found}{advice}")


def as_column(array: Array) -> Array:
    """Flatten a matrix that has only one row or one column."""
    return array.reshape(-1) if array.ndim == 2 and 1 in array.shape else array


def real_array(name: str, values: Any, *, is_column: bool = False) -> Floats:
    """Return a float64 copy of an array of numbers, none of which is masked."""
    values = widened(bare(values))
    if isinstance(values, list | tuple) and any(item is np.ma.masked for item in values):
        values = np.ma.array(np.zeros(len(values)), mask=[item is np.ma.masked for item in values])
    if np.ma.is_masked(values):
        hidden = np.atleast_1d(np.ma.getmaskarray(values))
        shown = np.broadcast_to("masked", hidden.shape)
        refuse_rows(name, shown, hidden, "have no masked entries", ". Drop it, or fill it")
    try:
        array = as_column(np.asarray(values)) if is_column else np.asarray(values)
    except ValueError:
        raise ValueError(f"{name} must be an array of numbers, but its rows differ") from None
    if array.dtype == object and array.ndim:  # such as a column with missing values
        _refuse_objects(name, array, ValueError)
    elif array.dtype.kind not in "biuf":
        if array.dtype.kind in "STU" and array.ndim:
            _refuse_objects(name, np.asarray(values, object).reshape(array.shape), TypeError)
        found = f"dtype {array.dtype}" if array.ndim else type(values).__name__
        advice = f". Pass {name}.toarray()" * hasattr(values, "toarray")
        advice += f". Pass {name}.real if that is all that it has" * (array.dtype.kind == "c")
        raise TypeError(f"{name} must hold real numbers, got {found}{advice}")
    with np.errstate(over="ignore"):
        return np.array(array, np.float64, order="C")


def finite_array(name: str, values: Any, *, is_column: bool = False) -> Floats:
    """Return the same, of finite numbers."""
    numbers = real_array(name, values, is_column=is_column)
    refuse_rows(name, np.atleast_1d(numbers), ~np.isfinite(np.atleast_1d(numbers)), "be finite")
    return numbers


def rounding_of(values: Any) -> float:
    """Return the share of a column's largest entry by which rounding may have moved any other."""
    if hasattr(values, "dtype"):
        name = str(values.dtype).lower()
    else:
        name = np.asarray(bare(values)).dtype.name
    if "float32" in name or "float16" in name:
        return _FLOAT32_ROUNDING
    return ROUNDING if "float" in name or "object" in name or "complex" in name else 0.0


def without_rounding_below_zero(
    name: str, numbers: Floats, rounding: float, rule: str = "not be negative"
) -> Floats:
    """Refuse a negative entry, unless it is only rounding, as an FFT leaves. That becomes 0."""
    if not numbers.min() < 0:
        return numbers
    top = max(numbers.max(), 0)
    advice = f". If that is noise, pass np.maximum({name}, 0), which adds a little mass"
    is_slight = bool(-numbers.min() < _NOISE * top)
    refuse_rows(name, numbers, numbers < -rounding * top, rule, advice * is_slight)
    return np.maximum(numbers, 0)


def non_negative_array(name: str, values: Any, *, is_column: bool = False) -> Floats:
    """Return a float64 copy of an array of finite numbers, of which none is negative."""
    warn_of_logarithms(name, values)
    numbers = finite_array(name, values, is_column=is_column)
    if not numbers.ndim or not numbers.size:
        raise ValueError(f"{name} must be an array that is not empty, got shape {numbers.shape}")
    return without_rounding_below_zero(name, numbers, rounding_of(values))


def require_mass(name: str, numbers: Floats) -> None:
    """Refuse a column of zeros."""
    if not numbers.any():
        raise ValueError(f"{name} must not be zero in every row")


def sorted_axis(name: str, x: Floats, least_rows: int = 2) -> tuple[Floats, bool]:
    """Return places on the line in rising order, and whether they came the other way round."""
    refuse_rows(name, np.atleast_1d(x), ~np.isfinite(np.atleast_1d(x)), "be finite")
    if x.ndim != 1 or len(x) < least_rows:
        rows = f"{least_rows} row{'s' * (least_rows > 1)}"
        raise ValueError(f"{name} must be one column of at least {rows}, got shape {x.shape}")
    rises, falls = x[1:] > x[:-1], x[1:] < x[:-1]
    descends = np.count_nonzero(falls) > np.count_nonzero(rises)
    wrong = np.append(False, rises if descends else falls)
    refuse_rows(name, x, wrong, "be sorted, up or down", f", after {x[wrong.argmax() - 1]}")
    if abs(float(x[-1]) - float(x[0])) == np.inf:
        raise ValueError(f"{name} must span less than the largest float64")
    return (x[::-1].copy() if descends else x), bool(descends)


def are_shares(numbers: Any) -> bool:
    """Whether numbers are probabilities that sum to 1, but for the rounding of float32."""
    return bool(abs(numbers.sum() - 1) < 1e-6 and numbers.min() >= 0)
