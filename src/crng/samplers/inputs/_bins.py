"""Reads the counts and the edges of a Histogram."""

from functools import reduce
from typing import Any

import numpy as np

from ...functions._arithmetic import Floats
from ...functions._warn import warn
from ._columns import (
    are_shares,
    as_column,
    non_negative_array,
    real_array,
    require_mass,
    sorted_axis,
)
from ._containers import unpacked
from ._units import unit_of

_UNEQUAL = 1e-3  # of the widest bin, which is more than the rounding of edges explains
_ROUNDED_AREA = 0.02  # is how far from 1 printed heights may leave it
_LEAST_TABLE_ROWS = 5  # Fewer counts may well be in order by chance.


def _finite_part(name: str, counts: Floats, axis: int, edges: Floats) -> tuple[Floats, Floats]:
    """Drop the bins at either end of an axis that reach to infinity. They must be empty."""
    finite = np.flatnonzero(~np.isinf(edges))
    if len(finite) < 2 or len(finite) == len(edges):
        return counts, edges
    first, last, along = finite[0], finite[-1], np.moveaxis(counts, axis, 0)
    for row in (*range(first), *range(last, len(along))):
        if along[row].any():
            edge = row + (row >= last)
            raise ValueError(
                f"{name} must be finite, but row {edge} is {edges[edge]}, and its bin has counts. "
                "Give that bin an end, or drop it"
            )
    return np.moveaxis(along[first:last], 0, axis), edges[first : last + 1]


def _is_table(columns: Floats) -> bool:
    """Whether two or three columns are places and their values, and so probably no image."""
    if len(columns) not in (2, 3) or columns.shape[1] < 3:
        return False
    is_long = columns.shape[1] >= _LEAST_TABLE_ROWS or any(map(are_shares, columns))
    for steps in np.diff(columns):
        is_sorted = (steps >= 0).all() or (steps <= 0).all()
        is_even = steps[0] != 0 and np.allclose(steps, steps[0], atol=0)
        if is_even or (is_long and is_sorted and np.count_nonzero(steps) > 1):
            return True
    return False


def _warn_of_table(counts: Floats) -> None:
    for line, columns in ("column", counts.T), ("row", counts):
        if counts.ndim == 2 and _is_table(columns):
            warn(
                f"counts is read as an image, but one {line} of it looks like places. For a "
                f"density at those, give two {line}s to crng.Tabulated(x, pdf=y); or, if you mean "
                "an image, pass the edges of both axes"
            )
            return


def read_bins(counts: Any, edges: tuple[Any, ...]) -> tuple[Floats, list[Floats], list[str | None]]:
    """Return the counts, and the edges and the unit of each axis. The edges are in rising order."""
    counts, edges = unpacked(counts, edges)
    values = non_negative_array("counts", counts)
    require_mass("counts", values)
    if not edges:
        _warn_of_table(values)
    values = as_column(values) if len(edges) == 1 else values
    edges = edges or tuple(np.arange(bins + 1) for bins in values.shape)
    if len(edges) != values.ndim:
        raise ValueError(
            f"edges must be one array for each axis of counts, which has shape {values.shape}, "
            f"but {len(edges)} were given"
        )
    axes = []
    for axis, (given, bins) in enumerate(zip(edges, values.shape, strict=True)):
        name = "edges" if values.ndim == 1 else f"edges[{axis}]"
        x = real_array(name, given, is_column=True)
        if x.shape == (bins + 1,):
            values, x = _finite_part(name, values, axis, x)
        x, descends = sorted_axis(name, x)
        if len(x) != values.shape[axis] + 1:
            other = "; or, for values at points, use crng.Tabulated" * (values.ndim == 1)
            advice = f". Add the end of the last bin{other}"
            raise ValueError(
                f"{name} must have {bins + 1} rows for the {bins} bins of counts, but has {len(x)}"
                + advice * (len(x) == bins)
            )
        values = np.flip(values, axis) if descends else values
        axes.append(x)
    return values, axes, [unit_of(given) for given in edges]


def warn_of_unit_area(counts: Floats, axes: list[Floats]) -> None:
    """Warn of counts in unequal bins that enclose an area of 1, as NumPy's heights do."""
    widths = [np.diff(edges) for edges in axes]
    with np.errstate(all="ignore"):
        if not any(np.ptp(one) > _UNEQUAL * one.max() for one in widths):
            return
        area = reduce(np.matmul, reversed(widths), counts)
        is_density = abs(area - 1) < min(_ROUNDED_AREA, abs(counts.sum() - 1) / 10)
    if is_density:
        warn(
            "counts times the sizes of the bins sums to 1, so it seems to hold heights, but each "
            "is taken for a mass. Give density=True; or, if they are masses, divide them by their "
            "sum"
        )
