"""The lattice of a congruential generator: the spectral test, and a picture of it."""

from collections.abc import Sequence
from fractions import Fraction
from math import atan2, degrees, hypot, isqrt, sqrt
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._extras import pyplot

Vector = list[int]


def _dot(u: Sequence[int], v: Sequence[int]) -> int:
    return sum(x * y for x, y in zip(u, v, strict=True))


def _orthogonalised(basis: list[Vector]) -> tuple[list[list[Fraction]], list[Fraction]]:
    """Gram and Schmidt's coefficients, and the squared lengths of the orthogonal parts."""
    mu: list[list[Fraction]] = []
    squares: list[Fraction] = []
    for i, vector in enumerate(basis):
        row: list[Fraction] = []
        for j in range(i):
            shared = sum(row[k] * mu[j][k] * squares[k] for k in range(j))
            row.append((_dot(vector, basis[j]) - shared) / squares[j])
        mu.append(row)
        squares.append(
            Fraction(_dot(vector, vector)) - sum(row[k] ** 2 * squares[k] for k in range(i))
        )
    return mu, squares


def _reduce(basis: list[Vector]) -> None:
    """Lenstra, Lenstra and Lovasz, 1982, in exact arithmetic."""
    k = 1
    while k < len(basis):
        mu, squares = _orthogonalised(basis[: k + 1])
        for j in reversed(range(k)):
            times = round(mu[k][j])
            basis[k] = [x - times * y for x, y in zip(basis[k], basis[j], strict=True)]
            mu[k][: j + 1] = [
                x - times * y for x, y in zip(mu[k], [*mu[j], Fraction(1)], strict=False)
            ]
        if squares[k] >= (Fraction(99, 100) - mu[k][k - 1] ** 2) * squares[k - 1]:
            k += 1
        else:
            basis[k - 1], basis[k] = basis[k], basis[k - 1]
            k = max(k - 1, 1)


def shortest_vector(a: int, m: int, dim: int) -> Vector:
    """The shortest s != 0 with s[0] + s[1] a + s[2] a^2 + ... = 0 mod m."""
    basis = [[m]]
    for k in range(1, dim):
        basis = [[*vector, 0] for vector in basis] + [[-pow(a, k, m), *[0] * (k - 1), 1]]
        _reduce(basis)
    mu, squares = _orthogonalised(basis)
    best = basis[0]

    def search(level: int, weights: dict[int, int], used: Fraction) -> None:
        """Fincke and Pohst, 1985: try every weight that could still beat the best."""
        nonlocal best
        if level < 0:
            if used:
                best = [sum(w * basis[i][k] for i, w in weights.items()) for k in range(dim)]
            return
        centre = -sum((w * mu[i][level] for i, w in weights.items()), Fraction(0))
        reach = isqrt(int((_dot(best, best) - used) / squares[level])) + 1
        for weight in range(round(centre) - reach, round(centre) + reach + 1):
            total = used + (weight - centre) ** 2 * squares[level]
            if total < _dot(best, best):
                search(level - 1, {**weights, level: weight}, total)

    search(dim - 1, {}, Fraction(0))
    return best


def shortest_length(a: int, m: int, dim: int) -> float:
    """The length of that vector."""
    vector = shortest_vector(a, m, dim)
    return sqrt(_dot(vector, vector))


def plot(uniforms: NDArray[np.float64], a: int, m: int, dim: int, ax: Any) -> Any:
    """Overlapping tuples, from a direction that lies in their widest-spaced planes."""
    normal = shortest_vector(a, m, dim)
    if ax is None:
        ax = pyplot().figure().add_subplot(projection="3d" if dim == 3 else None)
    ax.scatter(*np.lib.stride_tricks.sliding_window_view(uniforms, dim).T, s=2, linewidths=0)
    ax.set(xlabel="$u_n$", ylabel="$u_{n+1}$", xlim=(0, 1), ylim=(0, 1))
    ax.set_title(f"{'Planes' if dim == 3 else 'Lines'} {1 / hypot(*normal):.3g} apart")
    if dim == 2:
        ax.set_aspect("equal")
        return ax
    ax.set(zlabel="$u_{n+2}$", zlim=(0, 1), proj_type="ortho")
    # Look from a little above, if some direction at that height lies in the planes.
    flat = hypot(*normal[:2])
    rise = min(0.3, flat / abs(normal[2])) if normal[2] else 0.3
    turn = np.arccos(np.clip(-rise * normal[2] / flat, -1, 1)) if flat else 0.0
    ax.view_init(elev=degrees(atan2(rise, 1)), azim=degrees(atan2(normal[1], normal[0]) + turn))
    return ax
