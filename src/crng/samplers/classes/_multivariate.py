"""The multivariate normal and Student distributions, factored once."""

from __future__ import annotations

from math import inf
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..._forking import lazy_property
from ...fill._native import Stream
from ...functions._arithmetic import Array, Floats, log, log1p, total
from ...functions._labels import warn_of_other_moments
from .._native import CompiledVectors, Matrix
from .._sampler import Sampler, counted, require_intact
from ..inputs._arguments import exactly_one
from ..inputs._columns import finite_array
from ..inputs._units import in_power_of, unit_of
from ._factors import cholesky, inverse_of, product, root_of, symmetric

_POWERS_OF_THE_UNIT = {"cov": 2, "shape": 2, "factor": 1, "precision": -2}
_LOG_TWO_PI = 1.8378770664093456


def _checked(mean: ArrayLike, name: str, given: ArrayLike) -> tuple[Floats, Floats]:
    """The mean as a vector, and a matrix with a row for each of its coordinates."""
    centre = finite_array("mean", mean, is_column=True)
    matrix = finite_array(name, in_power_of(name, given, mean, _POWERS_OF_THE_UNIT[name]))
    if matrix.ndim != 2 or not matrix.size or (name != "factor" and len(matrix) != len(matrix.T)):
        kind = "matrix" if name == "factor" else "square matrix"
        raise ValueError(f"{name} must be one {kind}, got shape {matrix.shape}")
    if centre.shape not in ((), matrix.shape[:1]):
        raise ValueError(
            f"mean must be a number, or one for each of the {len(matrix)} rows of {name}, got "
            f"shape {centre.shape}"
        )
    warn_of_other_moments(mean, name, given)
    return np.full(len(matrix), centre), matrix if name == "factor" else symmetric(name, matrix)


def _log_gamma_ratio(a: float, dim: int) -> float:
    """log(gamma(a + dim / 2) / (gamma(a) a^(dim / 2))), without the C library."""
    logs = total(log1p((dim % 2 / 2 + np.arange(dim // 2)) / a))
    if dim % 2:  # the half step, by Stirling's series at a larger argument
        steps, r = a + np.arange(32.0), 1 / (a + 32)
        series = r * (-1 / 8 + r * r * (1 / 192 + r * r * (-1 / 640 + r * r * 17 / 14336)))
        logs += series + float(log1p(32 / a)) / 2 - total(log1p(0.5 / steps))
    return logs


class Elliptical(Sampler):
    """A mean plus a factor times normals, which a finite `_df` divides by a common root."""

    dtype = np.dtype(np.float64)
    _mean: Floats
    _factor: Floats
    _df: float
    _vectors: CompiledVectors

    def _load(self, state: dict[str, Any]) -> None:
        self._mean = np.ascontiguousarray(state["mean"], np.float64)
        self._factor = state["factor"]
        self._df = state.get("df", inf)
        require_intact(self._factor.ndim == 2 and self._factor.size and self._df > 0)
        require_intact(self._mean.shape == self._factor.shape[:1])
        self._vectors = CompiledVectors(self._mean, Matrix(self._factor), self._df)
        self.event_shape = self._mean.shape

    @property
    def _compiled_vectors(self) -> CompiledVectors:
        """The object that Cython and Numba draw from, which may then not be replaced."""
        self._is_shared = True
        return self._vectors

    def _summary(self) -> str:
        return counted(len(self._mean), "dimension") + f", df={self._df:g}" * ("df" in self._state)

    @lazy_property
    def _whitening(self) -> tuple[Matrix, float]:
        """The inverse of a triangular factor, and the log density at the mean."""
        factor, dim = self._factor, len(self._mean)
        lower = None
        if factor.shape[1] >= dim:
            is_triangular = factor.shape == (dim, dim) and not np.triu(factor, 1).any()
            lower = factor if is_triangular else cholesky(product(factor, factor.T))
        if lower is None or not lower.diagonal().all():
            raise TypeError(f"this {type(self).__name__} has no density: its matrix is singular")
        peak = -total(log(np.abs(lower.diagonal()))) - dim / 2 * _LOG_TWO_PI
        return Matrix(inverse_of(lower)), peak + _log_gamma_ratio(self._df / 2, dim)

    def logpdf(self, x: ArrayLike) -> Any:
        """Return the logarithm of the normalised density at ``x``.

        Parameters
        ----------
        x : array_like, shape (..., d)
            The points, with the d coordinates of each along the last axis.

        Returns
        -------
        float or ndarray
            One log density for each point.

        Raises
        ------
        TypeError
            If the sampler's matrix is singular, so that it has no density.
        ValueError
            If the last axis of ``x`` does not have length d.
        """
        return self._at_points(self._logs, x)

    def _logs(self, points: Floats) -> Floats:
        inverse, peak = self._whitening
        with np.errstate(all="ignore"):
            squares = inverse.squared_norms(points - self._mean)
            if (undefined := np.isnan(squares)).any():  # as an infinity times zero is
                squares[undefined] = np.where(np.isnan(points[undefined]).any(1), np.nan, inf)
            if self._df < inf:
                squares = (self._df + len(self._mean)) * log1p(squares / self._df)
        return peak - squares / 2

    def _log_density(self, x: Array) -> Floats:
        logs: Floats = self.logpdf(x)
        return logs

    def _draw(self, stream: Stream, count: int) -> Array:
        draws: Array = self._fill(stream, count, self.dtype, None)
        return draws

    def _fill(self, stream: Stream, size: Any, dtype: np.dtype[Any], out: Any) -> Any:
        return self._vectors.fill(stream, size, dtype, out)


class MultivariateNormal(Elliptical):
    """Make a sampler of normal vectors, from a matrix that is factored only once.

    Give the ``mean`` and exactly one of ``cov``, ``factor`` and ``precision``. Draw from the result
    with `Generator.sample`.

    Parameters
    ----------
    mean : float or array_like, shape (d,)
        The mean. A single number is used for every coordinate.
    cov : array_like, shape (d, d), optional
        The covariance matrix. It must be symmetric and positive semidefinite, apart from rounding,
        and may be singular.
    factor : array_like, shape (d, k), optional
        Any matrix with ``cov = factor @ factor.T``.
    precision : array_like, shape (d, d), optional
        The inverse of the covariance matrix. It must be symmetric and positive definite.

    Attributes
    ----------
    dtype : numpy.dtype
        The type of the draws, which is float64.
    event_shape : tuple of int
        The shape of one draw, which is ``(d,)``.

    Raises
    ------
    TypeError
        If you do not give exactly one of ``cov``, ``factor`` and ``precision``.
    ValueError
        If an entry is not finite, the shapes do not match, or the matrix breaks the rules above.

    Warns
    -----
    RuntimeWarning
        If the matrix has an error that is taken for rounding only because a far larger variance
        could explain it. Also if the pandas labels of ``mean`` and the matrix are in different
        orders.

    See Also
    --------
    MultivariateT : Draw vectors with heavier tails.
    Generator.multivariate_normal : Draw normal vectors without setting up a sampler.

    Notes
    -----
    A draw is the mean plus a factor times a vector of standard normals. crng factors and
    multiplies in a fixed order, so the draws have the same bits on every machine. They are not
    those of `Generator.multivariate_normal`.

    Examples
    --------
    >>> sampler = crng.MultivariateNormal([0, 5], [[2, 1], [1, 3]])
    >>> print(np.cov(rng.sample(sampler, 10**6).T).round(1))
    [[2. 1.]
     [1. 3.]]
    """

    __module__ = "crng"

    def __init__(
        self,
        mean: ArrayLike,
        cov: ArrayLike | None = None,
        *,
        factor: ArrayLike | None = None,
        precision: ArrayLike | None = None,
    ) -> None:
        name, given = exactly_one(cov=cov, factor=factor, precision=precision)
        centre, matrix = _checked(mean, name, given)
        if name == "cov":
            matrix = root_of(name, matrix)
        elif name == "precision":
            # In reverse order, so that the result is the Cholesky factor of the covariance.
            lower = cholesky(matrix[::-1, ::-1])
            if lower is None or not np.isfinite(inverse := inverse_of(lower)).all():
                raise ValueError(
                    "precision must be positive definite, and not nearly singular. For an "
                    "intrinsic field, cov=np.linalg.pinv(precision) keeps its null space fixed"
                )
            matrix = inverse.T[::-1, ::-1].copy()
        self._set_state(unit=unit_of(mean), mean=centre, factor=matrix)


class MultivariateT(Elliptical):
    """Make a sampler of Student's t vectors, from a matrix that is factored only once.

    Draw from the result with `Generator.sample`. Its heavy tails also make it a good proposal for
    a `Rejection`.

    Parameters
    ----------
    mean : float or array_like, shape (d,)
        The centre of the distribution. A single number is used for every coordinate.
    shape : array_like, shape (d, d)
        The shape matrix. It must be symmetric and positive semidefinite, apart from rounding.
    df : float
        The degrees of freedom, which must be positive, and at least 1e-300.

    Attributes
    ----------
    dtype : numpy.dtype
        The type of the draws, which is float64.
    event_shape : tuple of int
        The shape of one draw, which is ``(d,)``.

    Raises
    ------
    TypeError
        If ``df`` is not a single number.
    ValueError
        If ``df`` is out of range, if ``mean`` or ``shape`` is not finite, if their sizes do not
        match, or if ``shape`` is not symmetric and positive semidefinite.

    Warns
    -----
    RuntimeWarning
        In the same cases as `MultivariateNormal`.

    See Also
    --------
    MultivariateNormal : Draw normal vectors.

    Notes
    -----
    A draw is ``mean + z / sqrt(c / df)``, where z is a normal vector of covariance ``shape`` and c
    is a chi-square variate with ``df`` degrees of freedom. For ``df > 2``, the covariance of the
    draws is ``shape * df / (df - 2)``.

    Examples
    --------
    >>> sampler = crng.MultivariateT([0, 5], [[2, 1], [1, 3]], df=10)
    >>> print(rng.sample(sampler, 10**6)[:, 0].var().round(1))
    2.5
    """

    __module__ = "crng"

    def __init__(self, mean: ArrayLike, shape: ArrayLike, df: float) -> None:
        centre, matrix = _checked(mean, "shape", shape)
        if np.ndim(df) or np.asarray(df).dtype.kind not in "iuf":
            raise TypeError(f"df must be one number, got {df!r}")
        if not df >= 1e-300:
            raise ValueError(f"df must be positive, and at least 1e-300, got {df!r}")
        self._set_state(
            unit=unit_of(mean), mean=centre, factor=root_of("shape", matrix), df=float(df)
        )
