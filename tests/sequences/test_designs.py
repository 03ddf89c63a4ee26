"""resample and latin_hypercube."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from scipy import stats

import crng
from tests.support.law_check import assert_chance, assert_law, assert_shares
from tests.support.scripted import scripted
from tests.support.table import grid

METHODS = "systematic", "stratified", "residual", "multinomial"
WEIGHTS = np.array([0, 0.3, 2.5, 0, 0, 1.01, 0.04, 3.15, 0])  # They add up to 7.


def copies(ancestors, length):
    return (ancestors[..., None] == np.arange(length)).sum(-2)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("n", [1, 7, 40])
def test_each_particle_gets_its_share(rng, method, n):
    with np.errstate(divide="ignore"):
        ancestors = rng.resample(logits=np.log(WEIGHTS) - 900, n=n, size=10**5, method=method)
    counts, expected = copies(ancestors, 9), WEIGHTS * n / 7
    assert (np.diff(ancestors) >= 0).all()
    assert (np.abs(counts.mean(0) - expected) <= 5.5 * counts.std(0) / 10**2.5 + 1e-12).all()
    assert (counts.sum(1) == n).all()
    if method != "multinomial":
        assert (counts >= np.floor(expected) - (method == "stratified")).all()
    if method == "systematic":
        assert (counts <= np.ceil(expected)).all()


@pytest.mark.parametrize("method", ["systematic", "stratified"])
def test_strata_are_those_of_the_textbook(rng, method):
    weights = crng.default_rng(2).gamma(0.1, size=200_000)
    places = rng.at(0).random(1 if method == "systematic" else 70_000) + np.arange(70_000)
    expected = np.searchsorted(weights.cumsum() / weights.sum(), places / 70_000, "right")
    assert_array_equal(rng.resample(weights, 70_000, method=method), expected)


def test_the_counts_of_independent_draws_are_binomial(rng):
    counts = copies(rng.resample(WEIGHTS, 20, 10**5, method="multinomial"), 9)
    for k in 1, 5, 7:
        assert_law(counts[:, k], stats.binom(20, WEIGHTS[k] / 7).cdf)
    counts = copies(rng.resample(WEIGHTS, 21, 10**5, method="residual"), 9)
    assert_law(counts[:, 2] - 7, stats.binom(2, 0.25).cdf)  # 7.5 copies, and 2 are left in all


@pytest.mark.parametrize(
    ("method", "n"),
    [*grid(METHODS[:3], [1, 3, 49, 1000]), *grid(["systematic", "residual"], [10**6 + 1])],
)
def test_equal_weights_keep_every_particle(rng, method, n):
    """Of a million stratified points, a few would lie within the rounding of a running sum."""
    for weight in 1 / n, 0.1, 1e308, 5e-324:
        assert_array_equal(rng.resample(np.full(n, weight), method=method), np.arange(n))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("word", [0, 2**64 - 1])
def test_extreme_words_pick_nothing_without_weight(method, word):
    weights = np.array([0, 0, *[0.1] * 7, 0, 1 / 3, 0, 0])
    for n in range(1, 40):
        for before in 0, n:  # The last exponential decides how near the end the points come.
            rng = scripted([1 << 62] * before + [word] * n)
            assert weights[rng.resample(weights, n, method=method)].all()


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ({}, TypeError, "either weights or logits"),
        ({"weights": [[1, 1], [0, 0]]}, ValueError, r"weights\[1\] has no mass"),
        ({"weights": [1, -1]}, ValueError, "weights must be finite and non-negative"),
        ({"logits": [1, np.nan]}, ValueError, "logits must be finite or -inf"),
        ({"weights": []}, ValueError, "at least one entry"),
        ({"weights": [1], "n": 2.0}, TypeError, "n must be an integer"),
        ({"weights": [1], "method": "sorted"}, ValueError, "method must be one of"),
        ({"weights": np.ones(300), "dtype": np.uint8}, OverflowError, "cannot hold"),
    ],
)
def test_errors_of_resample(rng, arguments, error, message):
    with pytest.raises(error, match=message):
        rng.resample(**arguments)
    assert rng.position == 0


@pytest.mark.parametrize("dtype", [np.float64, np.float32])
@pytest.mark.parametrize("n", [1, 7, 1000, 3_999_999])
def test_one_point_lies_in_each_stratum(rng, n, dtype):
    points = rng.latin_hypercube(n, 2, dtype=dtype)
    assert (points.shape, points.dtype) == ((n, 2), dtype)
    for scaled in points * dtype(n), points.astype(float) * n:
        assert (np.arange(n) == np.sort(scaled.astype(int), 0).T).all()


def test_the_most_strata_that_float32_has(rng):
    n = 2**24 - 1
    strata = rng.latin_hypercube(n, 1, dtype=np.float32).astype(float) * n
    assert (np.bincount(strata.astype(int).ravel(), minlength=n) == 1).all()
    with pytest.raises(ValueError, match="in float32"):
        rng.latin_hypercube(n + 1, 1, dtype=np.float32)


def test_a_hypercube_is_uniform_and_its_axes_are_independent(rng):
    designs = rng.latin_hypercube(3, 2, 200_000)
    strata = (3 * designs).astype(int)
    for row in range(3):
        assert_law(designs[:, row, 1], stats.uniform.cdf)
    orders = 2 * strata[:, 0] + (strata[:, 1] > strata[:, 2])
    assert_shares(orders @ [6, 1], np.ones(36))
    assert_chance(((3 * designs[:, 0]) % 1 < 0.5).all(1), 0.25)


@pytest.mark.parametrize("engine", [crng.ARS, crng.LCG, crng.LCG.minstd, np.random.MT19937])
def test_a_place_in_a_stratum_says_nothing_of_the_row(engine):
    scaled = 50 * crng.Generator(engine(1)).latin_hypercube(50, 1, 20_000)[..., 0]
    assert_law((scaled % 1).ravel(), stats.uniform.cdf)
    last = scaled.argmax(1)
    assert_shares(4 * last + (4 * (scaled.max(1) % 1)).astype(int), np.ones(200))


@pytest.mark.filterwarnings("error")
def test_a_column_of_weights_is_warned_of(rng):
    column = np.array([[0.0], [0.0], [1.0]])
    with pytest.warns(RuntimeWarning, match=r"logits\.ravel\(\).*n=1"):
        rng.resample(logits=column)
    with pytest.warns(RuntimeWarning, match=r"weights\.ravel\(\)"):
        rng.resample(column + 1, 9)
    assert rng.resample(column.ravel()).tolist() == [2, 2, 2]
    assert rng.resample(logits=column, n=1).tolist() == [[0], [0], [0]]


@pytest.mark.parametrize("word", [0, 2**64 - 1])
def test_an_extreme_offset_keeps_each_of_equal_particles(word):
    assert_array_equal(scripted([word]).resample(np.ones(1000)), np.arange(1000))
