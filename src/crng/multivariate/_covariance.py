"""The checks of multivariate_normal, and the factors that covariance.pxi cannot settle alone."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING

import numpy as np

from ..fill._native import unmasked, widened
from ..functions._labels import warn_of_other_moments
from ._pivoted import pivoted_cholesky

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    from ..fill._types import Doubles

_EPSILON = 2.0**-52
VARIANCE_ERROR = 1e-6  # A relative error of this size would take over 1e12 draws to show.


def moment_array(name: str, moment: ArrayLike) -> Doubles:
    """``mean``, or the matrix beside it, as a float64 array."""
    array = np.asarray(widened(moment)) if name == "mean" else unmasked(name, moment)
    if array.dtype.kind == "c":
        raise TypeError(f"{name} must not be complex")
    try:
        return array.astype(np.float64, copy=False)
    except (TypeError, ValueError) as error:
        raise ValueError(f"{name} must be a dense array of numbers: {error}") from None


def checked_moments(
    mean: ArrayLike,
    cov: ArrayLike | None,
    precision: ArrayLike | None,
    factor: ArrayLike | None,
    check_valid: str,
    method: str,
) -> tuple[str, Doubles, Doubles]:
    """The name of the matrix that was given, and the mean and that matrix as float64 arrays whose
    last axes agree."""
    name, given = ("precision", precision) if factor is None else ("factor", factor)
    if cov is not None:
        name, given = "cov", cov
    if given is None or (cov is None) + (precision is None) + (factor is None) != 2:
        raise TypeError("multivariate_normal needs exactly one of cov, precision and factor")
    if method not in ("svd", "eigh", "cholesky"):
        raise ValueError(f"method must be one of 'svd', 'eigh', 'cholesky', got {method!r}")
    if check_valid not in ("warn", "raise", "ignore"):
        raise ValueError(f"check_valid must be 'warn', 'raise' or 'ignore', got {check_valid!r}")
    means, matrices = moment_array("mean", mean), moment_array(name, given)
    shape = matrices.shape
    if type(mean) not in (np.ndarray, list):
        warn_of_other_moments(mean, name, given)
    if means.ndim < 1:
        raise ValueError("mean must have at least one dimension")
    if name == "factor":
        if len(shape) < 2 or (shape[-2] and not shape[-1]):
            raise ValueError(f"factor must be a matrix with at least one column, got shape {shape}")
    elif len(shape) < 2 or shape[-1] != shape[-2]:
        raise ValueError(f"{name} must be square in its last two dimensions, got shape {shape}")
    if means.shape[-1] != shape[-2]:
        raise ValueError(f"mean and {name} must have same length, got {means.shape} and {shape}")
    return name, means.copy(), matrices


def mend(factor: Doubles, root: Doubles, spreads: Doubles, cov: Doubles) -> None:
    """Replace each factor whose variances are wrong. `root` is that of the correlation matrix.

    A variance that is below the rounding of cov's other entries gives correlations far beyond 1,
    and so negative eigenvalues, which can spoil the whole root. That shows in the variances.
    """
    errors = np.abs((root * root).sum(-1) - 1) * (spreads > 0)
    for index in map(tuple, np.argwhere(~(errors <= VARIANCE_ERROR).all(-1))):
        factor[index] = _mended(factor[index], cov[index])


def is_valid_factor(
    factor: Doubles, values: Doubles, spreads: Doubles, cov: Doubles, tol: float
) -> bool:
    """Whether each cov is semidefinite within `tol`, as it is if its factor reproduces it.

    `values` are the eigenvalues of the correlation matrices, which bound the factors' rounding.
    """
    dim, spread = cov.shape[-1], spreads[..., None]
    largest = np.abs(values).max(-1, keepdims=True, initial=0)
    rounding = 8 * _EPSILON * dim * np.fmin(largest, dim)[..., None] * spread * spread.mT
    is_close = np.abs(factor @ factor.mT - cov) <= tol * (1 + np.abs(cov)) + rounding
    return bool(is_close.all()) or _is_semidefinite(cov[~is_close.all((-2, -1))], tol)


def eigh_or_nan(matrices: Doubles) -> tuple[Doubles, Doubles]:
    """Return eigenvalues and eigenvectors, with NaN for each matrix on which LAPACK gives up."""
    try:
        values, vectors = np.linalg.eigh(matrices)
    except np.linalg.LinAlgError:
        values, vectors = np.full(matrices.shape[:-1], np.nan), np.full(matrices.shape, np.nan)
        for index in np.ndindex(matrices.shape[:-2]):
            with suppress(np.linalg.LinAlgError):
                values[index], vectors[index] = np.linalg.eigh(matrices[index])
    return values, vectors


def _is_semidefinite(cov: Doubles, tol: float) -> bool:
    """NumPy's test: cov hardly changes when its eigenvalues lose their signs."""
    values, vectors = np.linalg.eigh(cov)
    unsigned = (vectors * np.abs(values)[..., None, :]) @ vectors.mT
    return bool((np.abs(unsigned - cov) <= tol * (1 + np.abs(cov))).all())


def _mended(factor: Doubles, cov: Doubles) -> Doubles:
    """Return a better factor of one matrix, unless its variances are as good as cov allows."""
    cov = np.tril(cov) + np.tril(cov, -1).T  # LAPACK reads only the lower triangle.
    columns, variances = pivoted_cholesky(cov, np.matmul, "C")[0], np.abs(cov.diagonal())
    errors = np.abs((factor * factor).sum(-1) - variances)
    if (errors <= VARIANCE_ERROR * variances + 10 * _uncertainties(cov, columns)).all():
        return factor

    # The pivots jump when cov is nudged. Turning the factor into the symmetric root undoes that,
    # and keeps the length of every row, however short.
    left, _, right = np.linalg.svd(columns)
    root: Doubles = columns @ (right.T @ left.T)
    return root


def _uncertainties(cov: Doubles, columns: Doubles) -> Doubles:
    """How far cov's own errors put each variance in doubt, given its pivoted Cholesky factor.

    It is the lesser of two bounds. The least eigenvalue overstates it for a small variance beside
    a huge one, and the residuals overstate it for a large variance beside a tiny one.
    """
    dim, variances, values = len(cov), np.abs(cov.diagonal()), np.linalg.eigvalsh(cov)
    residuals = np.abs(columns @ columns.T - cov)
    residuals[residuals <= 8 * _EPSILON * dim * np.outer(variances**0.5, variances**0.5)] = 0
    own = dim * residuals.max(-1)
    # A row shares another's doubt in proportion to its variance, and up to their covariance.
    shared = np.minimum(own * np.fmin(variances[:, None] / variances, 1), np.abs(cov)).max(-1)
    by_eigenvalue = max(-values[0], _EPSILON * dim * values[-1])
    bounds: Doubles = np.minimum(np.maximum(own, shared), by_eigenvalue)
    return bounds
