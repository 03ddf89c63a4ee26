"""Discrete distributions, by a guide table."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from math import inf
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike

from ..._forking import lazy_property
from ...distributions.laws._native import Distribution, Guide, Law, Result
from ...fill._native import Stream, draw_from
from ...functions._arithmetic import Array, Floats, exp, log, total
from ...functions._forms import PMF
from ...functions._function import Function
from ...functions._labels import warn_of_other_items, warn_of_unused_labels
from ...functions._log_mass import LogMass
from ...functions._readers import UserFunction
from ...functions._warn import warn
from ...sequences._native import running_sums
from .._native import Lookup, Tailed, batch_from
from .._sampler import Sampler, counted, in_batches, require_intact
from ..inputs._arguments import (
    checked_points,
    checked_probabilities,
    checked_search_points,
    checked_support,
    checked_weights,
    exactly_one,
    preserved_values,
)
from ..inputs._units import bare, in_unit, unit_of, warn_of_heights
from ..tables._request import Request, tried_twice
from ..tables.builders._forms import Built
from ..tables.builders._logpmf import listing_of_logs
from ..tables.builders._pmf import Listing, listing_of
from ..tables.fit._survey import Pmf
from ._inversion import Inversion

_SUM_ROUNDING = 1e-6
_NO_TAILS = None, None
_NEGATIVE_PROBES = -np.arange(1.0, 65)


class _Guided(NamedTuple):
    """Weights, their running sums, and the law of their indices."""

    weights: Floats
    sums: Floats
    guide: Guide
    indices: Distribution

    @classmethod
    def of(cls, weights: Floats) -> Self:
        guide = Guide(sums := running_sums(weights), draws=2**40)
        return cls(weights, sums, guide, Distribution(guide, result=Result.COUNTS))


_CERTAIN = _Guided.of(checked_weights([1]))  # which all samplers of a single value share


def _guided(weights: ArrayLike) -> _Guided:
    scaled = _CERTAIN.weights if weights is _CERTAIN.weights else checked_weights(weights)
    return _CERTAIN if len(scaled) == 1 else _Guided.of(scaled)


def _list_pmf(function: UserFunction, request: Request) -> tuple[Pmf, Listing]:
    pmf = Function(function, PMF, whole=True)
    return pmf, tried_twice(pmf, request, partial(listing_of, pmf))


def _list_logpmf(function: UserFunction, request: Request) -> tuple[Pmf, Listing]:
    pmf = LogMass(function)
    return pmf, tried_twice(pmf, request, partial(listing_of_logs, pmf))


_LISTERS = {"pmf": _list_pmf, "logpmf": _list_logpmf}


def _warn_of_negative_side(pmf: Pmf, mass: float) -> None:
    """A pmf that sums to 1 only with the negative integers was meant to have them."""
    unit = float(exp(pmf.log_unit or 0)) if isinstance(pmf, LogMass) else 1.0
    mass *= unit
    if mass > 1 - _SUM_ROUNDING or not (pmf.tentative(_NEGATIVE_PROBES) > 0).any():
        return
    with suppress(Exception), np.errstate(all="ignore"):
        negative = listing_of(pmf, Request((-inf, -1), np.empty(0), search_points=0)).mass * unit
        mass += negative
    if abs(mass - 1) < _SUM_ROUNDING:
        warn(
            f"{pmf.name} has {negative:.3g} of its mass on the negative integers, which the "
            "default support leaves out. Give support=(-np.inf, np.inf), or (0, np.inf) to "
            "truncate it"
        )


class Discrete(Sampler):
    """Make a sampler of finitely or countably many values, from weights or a mass function.

    Give exactly one of ``weights``, ``pmf`` and ``logpmf``. With ``weights``, the draws are their
    indices, or the matching ``values``. With a function, the draws are integers. Draw from the
    result with `Generator.sample`.

    Parameters
    ----------
    weights : array_like or mapping, optional
        The weight of each value, in one dimension. Weights must be finite, non-negative and not
        all zero, and need not sum to 1. A dict or a Counter gives the values too, as
        ``{value: weight}``. A pandas Series is plain weights: to draw its labels, pass its index
        as ``values``.
    values : array_like, optional
        What to draw for each of ``weights``. The values may be any objects. By default they are
        the indices 0, 1, 2, ...
    pmf : callable, optional
        The probability mass function on the integers. It may take arrays or only scalars, and
        need not be normalised. Draws do not call it, and it is not pickled.
    logpmf : callable, optional
        The logarithm of such a function, which may be off by any constant.
    support : (float, float), optional
        The interval ``(low, high)`` whose integers a ``pmf`` or a ``logpmf`` covers, both ends
        included. Either end may be infinite. The default is ``(0, np.inf)``.
    points : array_like, optional
        Integers about which to search for the mass of a ``pmf`` or a ``logpmf``. By default there
        are none.
    search_points : int, optional
        The approximate number of points, in [0, 10**8], at which set-up evaluates the function
        beyond its first grid. The default is 65,536, or fewer for a function that takes only
        scalars or builds large arrays. Give fewer for a slow function, and more to find narrower
        features.

    Attributes
    ----------
    dtype : numpy.dtype
        The type of the draws, which is that of ``values``, or else int64.
    event_shape : tuple of int
        The shape of one draw. It is ``()`` unless ``values`` has more than one axis.

    Raises
    ------
    TypeError
        If you do not give exactly one of ``weights``, ``pmf`` and ``logpmf``. Also if ``values``
        comes with a function or a mapping, or ``support`` or ``points`` comes with ``weights``.
    ValueError
        If the weights are invalid, if ``values`` has another length, or if the function cannot be
        tabulated.

    Warns
    -----
    RuntimeWarning
        If the function sums to 1 only with the negative integers, which the default support leaves
        out. Also if the pandas labels of ``weights`` and ``values`` are in different orders, or
        if ``weights`` has numbers as its labels and there are no ``values``.

    See Also
    --------
    Generator.choice : Draw from weights without setting up a sampler.
    Mixture : Choose among distributions instead of values.

    Notes
    -----
    Draws use a guide table. For n weights, set-up takes O(n) time and a draw takes O(1).

    The values of a function are listed in such a table, except for long smooth tails, which are
    drawn by `Inversion`. A support of up to 2**20 integers is listed whole. A larger one is
    searched for mass: on a first grid, about any ``points`` that you name, and at about
    ``search_points`` further points.

    Examples
    --------
    >>> crng.Discrete([1, 0, 3], values=[10, 20, 30]).ppf([0.25, 0.3]).tolist()
    [10, 30]
    >>> rng.sample(crng.Discrete({"heads": 1, "edge": 0}))
    'heads'
    """

    __module__ = "crng"
    _is_discrete = True
    _source: tuple[Pmf, tuple[float, float], float] | None = None  # pmf, support and its sum
    _weights: Floats
    _sums: Floats
    _values: Array | None
    _first: int
    _tails: dict[int, Inversion]
    _guide: Guide
    _indices: Distribution

    def __init__(
        self,
        weights: ArrayLike | Mapping[Any, Any] | None = None,
        *,
        values: ArrayLike | None = None,
        pmf: UserFunction | None = None,
        logpmf: UserFunction | None = None,
        support: tuple[float, float] | None = None,
        points: ArrayLike = (),
        search_points: int | None = None,
    ) -> None:
        name, argument = exactly_one(weights=weights, pmf=pmf, logpmf=logpmf)
        near = np.round(checked_points(points))
        if (support if name == "weights" else values) is not None:
            raise TypeError("values goes with weights, and support with pmf or logpmf")
        if name == "weights" and near.size:
            raise TypeError("points goes with pmf or logpmf. What weights stand for are values")
        count = checked_search_points(search_points)
        if name != "weights":
            bounds = (0, inf) if support is None else checked_support(support, may_be_a_point=True)
            request = Request(bounds, near, search_points=count)
            with np.errstate(all="ignore"):
                reader, listing = _LISTERS[name](argument, request)
            if support is None:
                _warn_of_negative_side(reader, listing.mass)
            self._list(listing, reader, bounds)
            return
        if isinstance(argument, Mapping):
            if values is not None:
                raise TypeError("values does not go with a mapping, whose keys are the values")
            argument, values = list(argument.values()), list(argument)
        scaled = checked_weights(argument)
        items = None if values is None else preserved_values(values)
        if items is not None and items.shape == (1, len(scaled)) == np.shape(argument) != (1, 1):
            items = items[0]  # Both are one row of a matrix.
        if items is not None and items.shape[:1] != scaled.shape:
            raise ValueError(f"values must have {len(scaled)} items, but has shape {items.shape}")
        if items is not None and items.ndim == 1:
            warn_of_other_items("weights", argument, "values", bare(values))
            warn_of_heights("weights", argument, values, "use crng.Tabulated(values, pdf=weights)")
        if items is None:
            warn_of_unused_labels("weights", argument, "values")
        if isinstance(values, np.ma.MaskedArray):
            hidden = np.ma.getmaskarray(values).reshape(len(scaled), -1).any(1)
            scaled = checked_weights(np.where(hidden, 0, scaled))
        self._set_state(
            unit=unit_of(values), weights=scaled, values=items, first=0, tails=_NO_TAILS
        )

    @classmethod
    def _constant(cls, value: Array, unit: str | None) -> Self:
        """Make ``Discrete([1], values=[value])`` quickly. A Mixture may have very many."""
        sampler = cls.__new__(cls)
        sampler._is_shared = True  # An attribute that is added later would double its dict.
        values = np.array([value])
        sampler._set_state(
            unit=unit, weights=_CERTAIN.weights, values=values, first=0, tails=_NO_TAILS
        )
        return sampler

    @classmethod
    def _of(cls, listing: Listing, pmf: Pmf, support: tuple[float, float]) -> Self:
        sampler = cls.__new__(cls)
        sampler._list(listing, pmf, support)
        return sampler

    def _list(self, listing: Listing, pmf: Pmf, support: tuple[float, float]) -> None:
        tails = tuple(table and Inversion._of(Built(table)) for table in listing.tails)
        # A tail is one more entry at its end of the table.
        below, above = ([w] if t else [] for t, w in zip(tails, listing.tail_weights, strict=True))
        weights = checked_weights(np.concatenate([below, listing.weights, above]))
        first = listing.first - len(below)
        self._set_state(weights=weights, values=listing.values, first=first, tails=tails)
        pmf.stopwatch.stop()
        self._source = pmf, support, listing.mass

    def _load(self, state: dict[str, Any]) -> None:
        self._weights, self._sums, self._guide, self._indices = _guided(state["weights"])
        self._values, self._first, (below, above) = state["values"], state["first"], state["tails"]
        tails = (0, below), (len(self._sums) - 1, above)
        self._tails = {index: tail for index, tail in tails if tail is not None}
        require_intact(all(isinstance(tail, Inversion) for tail in self._tails.values()))
        require_intact(isinstance(self._first, int | np.integer))
        if self._values is not None:
            require_intact(isinstance(self._values, np.ndarray) and not self._tails)
            require_intact(self._values.shape[:1] == self._sums.shape)
        self.dtype = np.dtype(np.int64) if self._values is None else self._values.dtype
        self.event_shape = () if self._values is None else self._values.shape[1:]
        if self._values is not None and self.dtype.kind in "iu" and not self.event_shape:
            self._support = float(self._values.min()), float(self._values.max())
        elif self._values is None:
            ends = self._items(np.array([0, len(self._sums) - 1]), np.array([0.0, 1.0]))
            self._support = float(ends[0]), float(ends[1])

    def _summary(self) -> str:
        listed = counted(len(self._sums) - len(self._tails), "value")
        if self._values is None:
            tails = ["", " and a tail", " and two tails"][len(self._tails)]
            return f"{listed}{tails}, from {self._support[0]:.0f} to {self._support[1]:.0f}"
        return f"{listed} of dtype {self.dtype}" + f", {self._extent()}" * bool(self.event_shape)

    def _law(self, *, reals: bool) -> Law:
        if self._values is None and not (self._tails or self._first or reals):
            return self._guide
        table = Lookup(self._guide, self._values, self._first, reals=reals)
        tails = {index: (tail._law(reals=True), tail.domain) for index, tail in self._tails.items()}
        return Tailed(table, tails) if tails else table

    def _items(self, indices: Array, within: Floats) -> Array:
        """Return the values of these entries. For a tail, `within` says which quantile to take."""
        if self._values is not None:
            return self._values[indices]
        items: Array = indices + self._first
        for index, tail in self._tails.items():
            chosen = indices == index
            low, high = tail.domain
            items[chosen] = np.clip(
                np.floor(tail.ppf(within[chosen]) + 0.5), np.floor(low + 0.5), np.ceil(high - 0.5)
            )
        return items

    @lazy_property
    def _ordered(self) -> tuple[Array, Floats, Floats]:
        """The entries in the order of their values, their probabilities and their running sums."""
        order, weights, sums = np.arange(len(self._sums)), self._weights, self._sums
        if self._values is not None and self.dtype.kind in "biuf" and not self.event_shape:
            order = np.argsort(self._values, kind="stable")
            weights = weights[order]
            sums = running_sums(weights)
        return order, weights / total(weights), sums

    def ppf(self, u: ArrayLike) -> Any:
        """Return the quantile of ``u``, which is the least value whose `cdf` reaches it.

        Values that are not numbers are taken in the order in which you gave them.

        Parameters
        ----------
        u : array_like
            The probabilities, each in [0, 1].

        Returns
        -------
        scalar or ndarray
            One value for each item of ``u``.

        Raises
        ------
        ValueError
            If some ``u`` is NaN or lies outside [0, 1].
        """
        return in_batches(self._quantiles, checked_probabilities(u))

    def _quantiles(self, u: Array) -> Array:
        order, shares, sums = self._ordered
        levels = np.maximum(u.astype(np.float64), 5e-324)
        at = np.searchsorted(sums, levels)
        return self._items(order[at], np.clip(1 - (sums[at] - levels) / shares[at], 0, 1))

    @lazy_property
    def _sorted_values(self) -> Array:
        if self.dtype.kind not in "biuf" or self.event_shape:
            raise TypeError(
                "pmf and cdf need values that are numbers. For the chance of any other kind of "
                "value, divide its weight by the sum of the weights"
            )
        order = self._ordered[0]
        return order + self._first if self._values is None else self._values[order]

    def _atoms(self) -> Array:
        return self._sorted_values

    def _numbers(self, x: ArrayLike) -> Array:
        """Python's huge integers stay as they are."""
        return np.asarray(in_unit("x", x, self._unit))

    def cdf(self, x: ArrayLike) -> Any:
        """Return the probability that a draw is at most ``x``.

        Parameters
        ----------
        x : array_like
            The points at which to evaluate the cumulative distribution function.

        Returns
        -------
        float or ndarray
            The probabilities, in the shape of ``x``.

        Raises
        ------
        TypeError
            If the sampler's values are not single real numbers.
        """
        return in_batches(self._levels, self._numbers(x))

    def _levels(self, x: Array) -> Floats:
        _, shares, sums = self._ordered
        at = np.searchsorted(self._sorted_values, x, "right") - 1
        levels = np.where(at >= 0, sums[at], 0)
        for index, tail in self._tails.items():
            chosen = np.maximum(at, 0) == index
            above = 1 - tail.cdf(np.floor(x[chosen]) + 0.5)
            levels[chosen] = np.maximum(sums[index] - shares[index] * above, 0)
        return np.where(x != x, np.nan, levels)

    def pmf(self, x: ArrayLike) -> Any:
        """Return the probability that a draw equals ``x``.

        Parameters
        ----------
        x : array_like
            The points at which to evaluate the normalised mass function.

        Returns
        -------
        float or ndarray
            The probabilities, in the shape of ``x``.

        Raises
        ------
        TypeError
            If the sampler's values are not single real numbers.
        """
        return in_batches(self._masses, self._numbers(x))

    @lazy_property
    def _distinct(self) -> tuple[Array, Floats]:
        """The distinct values in order, and their probabilities."""
        numbers, starts = np.unique(self._sorted_values, return_index=True)
        return numbers, np.add.reduceat(self._ordered[1], starts)

    def _masses(self, x: Array) -> Floats:
        numbers, shares = self._distinct
        at = np.maximum(np.searchsorted(numbers, x, "right") - 1, 0)
        masses = np.where(numbers[at] == x, shares[at], 0)
        for index, tail in self._tails.items():
            chosen = (at == index) & (x == np.floor(x))
            masses[chosen] = self._ordered[1][index] * tail.pdf(x[chosen])
        return masses

    def _log_density(self, x: Array) -> Floats:
        if self._values is None or (self.dtype.kind in "biuf" and not self.event_shape):
            return log(self.pmf(x))
        items = self._values.reshape(len(self._values), -1)
        return log([total(self._ordered[1][(items == item).all(1)]) for item in x])

    def _log_target(self, x: Array) -> Floats:
        if self._source is None:
            return self._log_density(x)
        pmf, (low, high), mass = self._source
        logs, inside = np.full(len(x), -inf), (x >= low) & (x <= high) & (x % 1 == 0)
        values = pmf.tentative(x[inside])
        if len(values) > 1 and pmf.mismatch(x[inside], values):
            return self._log_density(x)  # it normalises itself over its whole support
        logs[inside] = log(values / mass)
        return np.where(np.isnan(logs), -inf, logs)

    def _draw(self, stream: Stream, count: int) -> Array:
        if self._values is None:
            return batch_from(stream, self._kept_law(reals=False), count, reals=False)
        # The values may be of any type and shape, so only their indices come from the compiled law.
        items: Array = self._values[draw_from(stream, self._indices, count)]
        return items

    def _fill(self, stream: Stream, size: Any, dtype: np.dtype[Any], out: Any) -> Any:
        if self._values is None and not self._tails and not self._first and dtype.kind != "f":
            return draw_from(stream, self._indices, size, dtype=dtype, out=out)
        return super()._fill(stream, size, dtype, out)
