"""Composition: pick a component, then draw from it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..._forking import lazy_property
from ...distributions.laws._native import Law
from ...fill._native import Stream
from ...functions._arithmetic import NORMAL_LOGS, Array, Floats, exp, log, total
from ...functions._labels import is_of_pandas, warn_of_other_items
from ...functions._warn import warn
from .._native import Composite, batch_from
from .._sampler import Sampler, in_batches, require_intact
from ..inputs._arguments import checked_weights
from ..inputs._labels import are_counts, warn_of_frequency_order
from ..inputs._units import bare, in_unit, unit_of
from ..scipy._adaptor import as_sampler
from ._discrete import Discrete

# A compiled law recurses on the C stack, so Python itself draws the levels above this many.
_DEEPEST_LAW = 64
_LOWEST = -np.finfo(np.float64).max
_DEEPEST = 400  # Each level takes up to two of Python's thousand frames.
_LEVELS_AT_A_TIME = 16  # A deeper mixture is pickled and compiled from the bottom up, by so many.


def _component(law: Any) -> Sampler:
    if isinstance(law, int | float | np.generic | np.ndarray | list | tuple) or unit_of(law):
        with suppress(ValueError):
            point = np.asarray(bare(law))
            if point.dtype.kind in "biuf" and point.ndim <= 1 and point.size:
                return Discrete._constant(point, unit_of(law))
    return as_sampler(law, "each of components that is not a constant")


def _depth_of(components: list[Sampler]) -> int:
    return 1 + max((part._depth for part in components if isinstance(part, Mixture)), default=0)


class Mixture(Sampler):
    """Make a sampler that chooses one of several distributions, and draws from that.

    Each draw chooses its component with probability proportional to ``weights``. Draw from the
    result with `Generator.sample`.

    Parameters
    ----------
    components : iterable or mapping
        The samplers, univariate SciPy distributions or constants to choose from. There must be at
        least one, and their draws must all have one shape. A mapping gives the weights too, as
        ``{component: weight}``. Mixtures may be nested to a depth of 400.
    weights : array_like, optional
        One weight for each component. Weights must be finite, non-negative and not all zero, and
        need not sum to 1. By default the components are equally likely, unless they are a mapping.

    Attributes
    ----------
    dtype : numpy.dtype
        The type of the draws, which is the common type of the components.
    event_shape : tuple of int
        The shape of one draw, which is that of each component.

    Raises
    ------
    TypeError
        If a component is of none of those kinds, or if some draw numbers and others do not.
    ValueError
        If there are no components, if they differ in shape or unit, or if they are nested too
        deeply. Also if the weights are invalid, or are not one for each component.

    Warns
    -----
    RuntimeWarning
        If ``components`` is a pandas column of counts, each of which is taken for a constant. Also
        if the pandas labels of ``components`` and ``weights`` are in different orders.

    See Also
    --------
    Discrete : Choose among values alone.

    Examples
    --------
    >>> from scipy import stats
    >>> sampler = crng.Mixture([stats.norm(0), stats.norm(20)], [3, 1])
    >>> print((rng.sample(sampler, 10**6) > 10).mean().round(2))
    0.25
    >>> print(crng.Mixture([0, stats.expon()]).cdf(0))
    0.5
    """

    __module__ = "crng"
    _components: list[Sampler]
    _chooser: Discrete
    _shares: Floats
    _attempt_weights: Floats
    _depth: int

    def __init__(self, components: Iterable[Any], weights: ArrayLike | None = None) -> None:
        if isinstance(components, Mapping) and weights is None:
            weights = list(components.values())
        if weights is None and are_counts(components):
            warn(
                "components is a column of counts, and each count is taken for a constant. To draw "
                "its labels by those counts, pass its .to_dict(); or else pass its .to_numpy()"
            )
        if not (laws := list(components)):
            raise ValueError("components must not be empty")
        scaled = checked_weights(np.ones(len(laws)) if weights is None else weights)
        if len(laws) != len(scaled):
            raise ValueError(f"there are {len(laws)} components, but {len(scaled)} weights")
        warn_of_other_items("weights", weights, "components", bare(components))
        if not is_of_pandas(components):
            warn_of_frequency_order(weights, laws)
        samplers = [_component(law) for law in laws]
        if len({sampler.event_shape for sampler in samplers}) > 1:
            raise ValueError("components must all draw points of the same shape")
        if len({sampler.dtype.kind in "biuf" for sampler in samplers}) > 1:
            raise TypeError("components must all draw numbers, or none of them")
        if len(units := {sampler._unit for sampler in samplers} - {None}) > 1:
            raise ValueError(
                f"components must share one unit, but have {sorted(map(str, units))}. Convert "
                "their tables first"
            )
        if _depth_of(samplers) > _DEEPEST:
            raise ValueError(
                f"components may be mixtures of mixtures to a depth of {_DEEPEST}. Give all of the "
                "parts to one Mixture, with their weights"
            )
        self._set_state(unit=next(iter(units), None), components=samplers, weights=scaled)

    def _load(self, state: dict[str, Any]) -> None:
        state.pop("nested", None)
        self._components, self._chooser = list(state["components"]), Discrete(state["weights"])
        require_intact(len(self._components) == len(self._chooser._sums))
        require_intact(all(isinstance(part, Sampler) for part in self._components))
        require_intact(len({part.event_shape for part in self._components}) == 1)
        self.dtype = np.result_type(*dict.fromkeys(part.dtype for part in self._components))
        self.event_shape = self._components[0].event_shape
        self._is_discrete = all(part._is_discrete for part in self._components)
        self._density_is_exact = all(part._density_is_exact for part in self._components)
        self._shares = self._chooser.pmf(np.arange(len(self._components)))
        lows, highs = zip(*(part._support for part in self._components), strict=True)
        self._support = min(lows), max(highs)
        self._depth = _depth_of(self._components)
        self._attempt_weights = self._shares / [part._attempt_rate for part in self._components]
        for part in self._components:
            part._is_shared = True

    def _landings(self) -> list[Mixture]:
        """List every so many levels of the mixtures within this one, from the bottom up. Whatever
        has visited them in that order needs only a short recursion for the rest."""
        found: dict[int, Mixture] = {}
        pending = [self] if self._depth > _LEVELS_AT_A_TIME else []
        while pending:
            for part in pending.pop()._components:
                if isinstance(part, Mixture) and id(part) not in found:
                    pending.append(found.setdefault(id(part), part))
        landings = (part for part in found.values() if part._depth % _LEVELS_AT_A_TIME == 0)
        return sorted(landings, key=lambda part: part._depth)

    def __getstate__(self) -> dict[str, Any]:
        landings = self._landings()
        return ({"nested": landings} if landings else {}) | super().__getstate__()

    def _summary(self) -> str:
        parts = zip(self._shares[:4], self._components, strict=False)
        shown = ", ".join(f"{share:.3g} {type(part).__name__}" for share, part in parts)
        return shown + f", and {len(self._components) - 4} more" * (len(self._components) > 4)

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
            If some component has no ``cdf``, or if the draws are not single numbers.
        """
        self._require_line("cdf")
        return in_batches(self._levels, np.asarray(in_unit("x", x, self._unit)))

    def _levels(self, x: Array) -> Floats:
        levels = np.zeros(len(x))
        for part, share in zip(self._components, self._shares, strict=True):
            if not hasattr(part, "cdf"):
                raise TypeError(f"this Mixture has no cdf, since its component {part!r} has none")
            levels += share * (part._levels(x) if isinstance(part, Mixture) else part.cdf(x))
        return levels / total(self._shares)

    def _law(self, *, reals: bool) -> Law:
        for landing in self._landings():
            landing._kept_law(reals=reals)
        laws = tuple(part._kept_law(reals=reals) for part in self._components)
        return Composite(self._chooser._law(reals=False), laws)

    @lazy_property
    def _law_for_python(self) -> Law | None:
        """The compiled law, or None if `_draw` has to put the components' draws together itself.

        A law gives one number of 64 bits. Narrower floats are left out, since a round trip through
        float64 would lose their subnormal values while flush-to-zero is on.
        """
        has_room = self.dtype.kind in "biu" or self.dtype == np.float64
        if self.event_shape or not has_room or self._depth > _DEEPEST_LAW:
            return None
        try:
            return self._kept_law(reals=self.dtype.kind == "f")
        except TypeError:  # Some component calls a Python function.
            return None

    def _groups(
        self, chooser: Discrete, stream: Stream, count: int
    ) -> Iterator[tuple[Sampler, Array, Stream]]:
        """Yield each component that is chosen, with the rows that chose it and their stream.

        This is the grouping of `Composite`, for components that only Python can draw.
        """
        picks = chooser._draw(stream.inner(0), count)
        # NumPy sorts integers of up to 16 bits by radix, which is much quicker.
        narrow = picks.astype(np.min_scalar_type(len(self._components)))
        groups = np.split(np.argsort(narrow, kind="stable"), np.cumsum(np.bincount(picks)))
        for index, (part, rows) in enumerate(zip(self._components, groups, strict=False)):
            if rows.size:
                yield part, rows, stream.subset(rows).inner(1 + index)

    def _draw(self, stream: Stream, count: int) -> Array:
        if (law := self._law_for_python) is not None:
            values = batch_from(stream, law, count, reals=self.dtype.kind == "f")
            return values.astype(self.dtype, copy=False)
        draws = np.empty((count, *self.event_shape), self.dtype)
        for part, rows, own in self._groups(self._chooser, stream, count):
            draws[rows] = part._draw(own, len(rows))
        return draws

    @property
    def _attempt_rate(self) -> float:
        return 1 / total(self._attempt_weights)

    def _attempt(self, stream: Stream, count: int) -> tuple[Array, Array]:
        draws, stand = np.empty((count, *self.event_shape), self.dtype), np.empty(count, bool)
        for part, rows, own in self._groups(Discrete(self._attempt_weights), stream, count):
            draws[rows], stand[rows] = part._attempt(own, len(rows))
        return draws, stand

    def _atoms(self) -> Array:
        return np.concatenate([part._atoms() for part in self._components])

    def _jumps(self) -> Floats:
        parts = zip(self._components, self._shares, strict=True)
        return np.concatenate([part._jumps() for part, share in parts if share])

    def _mixed(self, x: Array, method: str) -> Floats:
        """Return the logarithm of the mixture of what this method of each component gives."""
        if any(part._is_discrete != self._is_discrete for part in self._components):
            raise TypeError(
                "this Mixture has no density: some of its components are discrete, and others not"
            )
        # The sum is also kept in units of its largest term, for where it would leave float64.
        plain, scaled, top = np.zeros(len(x)), np.zeros(len(x)), np.full(len(x), _LOWEST)
        for part, share in zip(self._components, self._shares, strict=True):
            if share:
                logs = getattr(part, method)(x)
                with np.errstate(all="ignore"):
                    higher = np.maximum(top, np.minimum(logs, -_LOWEST))
                    scaled = scaled * exp(top - higher) + share * exp(logs - higher)
                    plain, top = plain + share * exp(logs), higher
        logs = log(plain)
        return np.where(np.abs(logs) < NORMAL_LOGS, logs, top + log(scaled))

    def _log_density(self, x: Array) -> Floats:
        return self._mixed(x, "_log_density")

    def _log_target(self, x: Array) -> Floats:
        return self._mixed(x, "_log_target")
