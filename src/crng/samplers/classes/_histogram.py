"""The law of a histogram, in any number of dimensions."""

from __future__ import annotations

from functools import reduce
from math import prod
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...distributions.families._uniform import RANDOM
from ...distributions.laws._native import Distribution, Guide, Result
from ...fill._native import Stream, draw_from
from ...functions._arithmetic import NORMAL_LOGS, Array, Floats, log
from .._sampler import Sampler, counted, require_intact, uniforms
from ..inputs._bins import read_bins, warn_of_unit_area
from ..inputs._units import unit_of, warn_of_heights, warn_of_other_density
from ..tables._knots import Knots, levels_of, near_one
from ._piecewise import Piecewise


class Histogram(Piecewise):
    """Make a sampler from a histogram, in any number of dimensions.

    A draw picks a bin with probability proportional to its count, and then a uniform point in that
    bin. The arguments are what ``np.histogram``, ``np.histogram2d`` and ``np.histogramdd`` return.
    Draw from the result with `Generator.sample`.

    Parameters
    ----------
    counts : array_like or histogram
        The count of each bin, with one axis for each dimension. Counts must be finite,
        non-negative and not all zero. A histogram of boost-histogram, hist or uproot brings its
        own edges, and so does a pandas Series on intervals.
    *edges : array_like, optional
        The sorted edges of the bins: one array for each axis of ``counts``, with one more item
        than that axis has bins. By default the bins are unit cells from 0, so a draw from an image
        is a (row, column) point.
    density : bool, optional
        If true, ``counts`` holds heights, and a bin's probability is proportional to its height
        times its size. The default is False. **Where the bins are unequal, the two settings give
        different distributions**, so pass the ``density`` that you passed to NumPy.

    Attributes
    ----------
    dtype : numpy.dtype
        The type of the draws, which is float64.
    event_shape : tuple of int
        The shape of one draw: ``()`` on the line, and ``(d,)`` in d > 1 dimensions.

    Raises
    ------
    ValueError
        If the counts are invalid, or the edges are not sorted or do not match the counts.

    Warns
    -----
    RuntimeWarning
        If ``counts`` seems to hold heights, by its unit or by its area of 1, while the bins are
        unequal and ``density`` is false. Also if a pandas Series seems to be sorted by frequency or
        by the alphabet, and not by its bins.

    See Also
    --------
    Tabulated : Draw from values at points, instead of counts in bins.

    Notes
    -----
    No draw is the upper edge of its bin, so ``astype(int)`` gives the pixel of a draw from an
    image. Only a histogram on the line has a `cdf` and a `ppf`.

    Examples
    --------
    >>> sampler = crng.Histogram(*np.histogram([1, 2, 2, 7], bins=[0, 4, 8]))
    >>> print(sampler.cdf(4), sampler.ppf(0.875))
    0.75 6.0
    >>> rng.sample(crng.Histogram([[0, 0, 1], [0, 0, 0]]), 2).astype(int).tolist()
    [[0, 2], [0, 2]]
    """

    __module__ = "crng"
    _edges: list[Floats]
    _levels: Floats
    _shape: tuple[int, ...]
    _bins: Distribution

    def __init__(self, counts: Any, *edges: Any, density: bool = False) -> None:
        values, axes, units = read_bins(counts, edges)
        for given in edges:
            if not density:
                warn_of_heights("counts", counts, given, "give density=True", len(edges))
            elif len(edges) == 1:
                warn_of_other_density("counts", counts, given)
        if not density:
            warn_of_unit_area(values, axes)
        masses = near_one(values)
        for widths in np.ix_(*map(np.diff, axes)) if density else ():
            masses = near_one(masses * near_one(widths))
        if not masses.any():
            raise ValueError("counts must enclose some area, but only bins of no width have any")
        state: dict[str, Any] = {"edges": axes, "levels": levels_of(masses.ravel())}
        if len(set(units)) > 1:
            state["units"] = units
        self._set_state(**state, unit=None if "units" in state else units[0])

    def _load(self, state: dict[str, Any]) -> None:
        self._edges = state["edges"]
        self._levels = np.ascontiguousarray(state["levels"], np.float64)
        self._shape = tuple(len(edges) - 1 for edges in self._edges)
        if len(self._shape) == 1:
            self._use(Knots(self._edges[0], self._levels), half_open=True)
            return
        levels = self._levels
        is_rising = levels[0] == 0 and (levels[1:] >= levels[:-1]).all() and levels[-1] == 1
        require_intact(self._shape and levels.shape == (prod(self._shape) + 1,) and is_rising)
        require_intact(all(x.ndim == 1 and (np.diff(x) >= 0).all() for x in self._edges))
        self.event_shape = (len(self._shape),)
        self._bins = Distribution(Guide(levels[1:], draws=2**40), result=Result.COUNTS)

    def _summary(self) -> str:
        if self.event_shape:
            return f"{' by '.join(map(str, self._shape))} bins"
        return f"{counted(self._shape[0], 'bin')} {self._extent()}"

    def pdf(self, x: ArrayLike) -> Any:
        """Return the normalised density at ``x``.

        Parameters
        ----------
        x : array_like
            The points at which to evaluate the density. In d > 1 dimensions, the d coordinates of
            each point lie along the last axis.

        Returns
        -------
        float or ndarray
            One density for each point.

        Raises
        ------
        ValueError
            If, in d > 1 dimensions, the last axis of ``x`` does not have length d.
        """
        if not self.event_shape:
            return super().pdf(x)
        return self._at_points(self._heights, x)

    def _numbers(self, x: ArrayLike) -> Array:
        if "units" in self._state and unit_of(x) is not None:
            raise ValueError(
                f"x must be plain numbers, since the axes have the units {self._state['units']}"
            )
        return super()._numbers(x)

    def _cells(self, points: Floats) -> tuple[Floats, Floats]:
        """Return the mass of the bin of each point, and a row of that bin's width on each axis.

        The mass is 0 outside all bins, and NaN for a point that has a NaN.
        """
        bins, widths, inside = np.zeros(len(points), np.intp), np.empty(points.T.shape), True
        for edges, column, width in zip(self._edges, points.T, widths, strict=True):
            rows = np.clip(np.searchsorted(edges, column, "right") - 1, 0, len(edges) - 2)
            bins, width[:] = bins * (len(edges) - 1) + rows, edges[rows + 1] - edges[rows]
            inside &= (column >= edges[0]) & (column <= edges[-1]) & (width > 0)
        masses = np.where(inside, self._levels[bins + 1] - self._levels[bins], 0)
        return np.where(np.isnan(points).any(1), np.nan, masses), np.where(inside, widths, 1)

    @np.errstate(over="ignore", divide="ignore")
    def _heights(self, points: Floats) -> Floats:
        masses, widths = self._cells(points)
        np.divide(masses, reduce(np.multiply, widths), out=masses, where=masses > 0)
        return masses

    def _log_density(self, x: Array) -> Floats:
        logs = super()._log_density(x)
        # The size of a bin may be beyond float64, though each of its widths is not.
        if self.event_shape and (rows := np.flatnonzero(~(np.abs(logs) < NORMAL_LOGS))).size:
            masses, widths = self._cells(np.asarray(x[rows], np.float64))
            logs[rows] = log(masses) - reduce(np.add, log(widths))
        return logs

    def _jumps(self) -> Floats:
        if not self.event_shape:
            return super()._jumps()
        has_mass, found = (np.diff(self._levels) > 0).reshape(self._shape), []
        for axis, edges in enumerate(self._edges):
            is_used = np.moveaxis(has_mass, axis, 0).reshape(len(edges) - 1, -1).any(1)
            found.append(edges[1:][is_used & (np.diff(edges) == 0)])
        return np.concatenate(found)

    def _draw(self, stream: Stream, count: int) -> Array:
        if not self.event_shape:
            return super()._draw(stream, count)
        dim = len(self._shape)
        if stream.engine is not None:  # it is sequential, so a point takes its uniforms in order
            u = draw_from(stream, RANDOM, (count, 1 + dim))
            bins = np.searchsorted(self._levels[1:], np.minimum(u[:, 0], 1 - 2.0**-53), "right")
            shares = list(u.T[1:])
        else:
            bins = draw_from(stream, self._bins, count)
            shares = [uniforms(stream, axis, count) for axis in range(dim)]
        points = np.empty((count, dim))
        for axis in reversed(range(dim)):
            bins, rows = (rest := bins // self._shape[axis]), bins - rest * self._shape[axis]
            low, high = self._edges[axis].take(rows), self._edges[axis][1:].take(rows)
            x = low + (high - low) * shares[axis]
            if (over := x >= high).any():
                x[over] = np.nextafter(high[over], low[over])
            points[:, axis] = x
        return points

    def _converted(self, values: Array, dtype: np.dtype[Any]) -> Array:
        """A coordinate stays in its bin, if that holds a float32."""
        converted = super()._converted(values, dtype)
        for axis, edges in enumerate(self._edges if dtype != self.dtype else ()):
            rows = np.minimum(np.searchsorted(edges, values[:, axis], "right"), len(edges) - 1)
            low, high, x = edges[rows - 1], edges[rows], converted[:, axis]
            left = np.flatnonzero((x < low) | (x >= high))
            low, high = low[left], high[left]
            moved = np.nextafter(x[left], np.where(x[left] < low, np.inf, -np.inf).astype(dtype))
            x[left] = np.where((moved >= low) & (moved < high), moved, x[left])
        return converted

    def _fill(self, stream: Stream, size: Any, dtype: np.dtype[Any], out: Any) -> Any:
        fill = Sampler._fill if self.event_shape else Piecewise._fill
        return fill(self, stream, size, dtype, out)
