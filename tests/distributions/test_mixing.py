"""The Pólya-gamma, stable, inverse gamma and generalized inverse Gaussian laws, by their transforms
and limits. The table's rows test their distribution functions."""

import re
from math import gamma, pi, sin, sqrt
from pathlib import Path

import mpmath as mp
import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats

import crng
from tests.support import mixing_references as mixing
from tests.support.law_check import assert_chance, assert_law
from tests.support.table import grid, label

KERNELS = Path(__file__).parents[2] / "src" / "crng" / "kernels"
SIGMAS = 5.5  # of a mean, which a right sampler passes once in 2.6e7


def assert_mean(values, expected):
    assert abs(values.mean() - expected) <= SIGMAS * values.std() / sqrt(values.size) + 1e-15


@pytest.mark.parametrize(
    "case", grid([0.05, 1.0, 7.0, 12.0, 64.0, 65.0, 900.0], [0.0, 3.0, -30.0, 200.0]), ids=label
)
def test_the_laplace_transform_of_polya_gamma(rng, case):
    draws = rng.polya_gamma(*case, 10**6)
    with mp.workdps(50):
        mean, spread = map(float, mixing.polya_gamma_moments(*case))
        assert_mean(draws, mean)
        for t in np.array([0.3, 1, 2]) / spread:
            expected = mixing.polya_gamma_transform(*case, mp.mpf(t)) * mp.exp(t * mean)
            assert_mean(np.exp(-t * (draws - mean)), float(expected))


def test_polya_gamma_at_the_ends_of_its_range(rng):
    for h, z in grid([5e-324, 1.0, 1e300], [0.0, 1e-300, 1e160, 1e299, -1.7e308]):
        draws = rng.polya_gamma(h, z, 999)
        assert (np.isfinite(draws) & (draws > 0)).all()
        if h * max(abs(z), 1) > 1e100:
            assert_allclose(draws, h / 2 / max(abs(z), 2), 1e-12)


def test_polya_gamma_of_no_trials_is_zero(rng):
    for h, z in grid([0.0, -0.0], [0.0, 3.0, -1.7e308]):
        assert rng.polya_gamma(h, z) == 0
        assert not rng.polya_gamma(h, z, 999).any()
    trials = np.arange(999) % 3
    assert ((rng.polya_gamma(trials, 1.0) == 0) == (trials == 0)).all()


@pytest.mark.parametrize("name", ["JUMP", "REST"])
def test_the_bound_and_the_squeeze_of_polya_gammas_jumps(name):
    """The sampler is exact only if both hold. Far out, the weight falls as 1 / sqrt(x)."""
    formula = (KERNELS / "formulas" / "polya_gamma.h").read_text()
    defined = {key: float(text) for key, text in re.findall(r"#define (\w+) (\S+)", formula)}
    listed = (KERNELS / "generated" / "polynomials.h").read_text()
    listed = listed.partition(f"{name}_WEIGHT_POLYNOMIAL")[2].partition("}")[0]
    coefficients = [float.fromhex(c) for c in re.findall(r"-?0x[^,]+", listed)]
    x = np.geomspace(1e-4, 200, 3000)
    with mp.workdps(150):
        thetas = [(t, mp.jtheta(4, 0, mp.exp(-2 / t))) for t in map(mp.mpf, x)]
        weights = np.array(
            [float((theta * mp.exp(mp.pi**2 * t / 8) - 1) / t) for t, theta in thetas]
        )
    if name == "REST":
        weights -= defined["FLOOR_HEIGHT"] * np.exp(-defined["FLOOR_DECAY"] * x)
    assert 0 < weights.min() < weights.max() < defined[f"LARGEST_{name}_WEIGHT"]
    errors = np.polyval(coefficients[::-1], 1 / (1 + x)) - weights
    assert np.abs(errors[x <= 8]).max() < float(re.search(r"margin = (\S+),", formula)[1])


NEAR_ONE = [1 - 1e-3, 1 - 1e-9, 1 - 2**-53, 1.0, 1 + 2**-52, 1 + 1e-6]


@pytest.mark.parametrize("case", grid([0.3, *NEAR_ONE, 1.7], [-1.0, 0.0, 0.6]), ids=label)
def test_the_characteristic_function_of_stable(rng, case):
    alpha, beta = case
    draws = rng.stable(alpha, beta, size=10**6, parameterization="S0")
    for t in 0.1, 0.7, 2.0:
        with mp.workdps(50):
            a = mp.mpf(alpha) + mp.mpf(10) ** -25
            phase = -beta * mp.tan(mp.pi * a / 2) * (t - mp.mpf(t) ** a)
            expected = complex(mp.exp(-(t**a) + 1j * phase))
        assert_mean(np.cos(t * draws), expected.real)
        assert_mean(np.sin(t * draws), expected.imag)


@pytest.mark.parametrize("case", grid([0.2, 1.0, 1.6], [-1.0, 0.5]), ids=label)
def test_the_tails_of_stable(rng, case):
    alpha, beta = case
    draws, chance = rng.stable(alpha, beta, size=10**7), 2e-5
    edge = (gamma(alpha) * sin(pi * alpha / 2) / pi / chance) ** (1 / alpha)
    assert_chance(draws > edge, (1 + beta) * chance)
    assert_chance(draws < -edge, (1 - beta) * chance)


@pytest.mark.parametrize(
    "case", grid([0.05, 0.74, 0.8, *NEAR_ONE, 1.24, 2.0], [-1.0, 0.4]), ids=label
)
def test_stable_is_the_textbook_formula_to_nearly_the_last_bit(case):
    ours, theirs = (crng.Generator(np.random.PCG64(1)) for _ in range(2))
    with mp.workdps(80):
        alpha, beta = mp.mpf(case[0]) + (case[0] == 1) * mp.mpf(10) ** -30, case[1]
        tau = beta * mp.tan(mp.pi * alpha / 2)
        for _ in range(60):
            word = int(theirs.integers(2**64, dtype=np.uint64))
            angle, w = mp.pi * ((word >> 12) + 0.5 - 2**51) / 2**52, theirs.standard_exponential()
            base = mp.cos((1 - alpha) * angle) + tau * mp.sin((1 - alpha) * angle)
            x = (mp.sin(alpha * angle) + tau * mp.cos(alpha * angle)) / mp.cos(angle)
            x = x * (base / (w * mp.cos(angle))) ** (1 / alpha - 1) - tau
            assert_allclose(ours.stable(*case, parameterization="S0"), float(x), 1e-12, 1e-13)


def test_stable_is_continuous_in_s0(rng):
    draws = [rng.at(0).stable(alpha, 0.8, 1, 2, 10**5, parameterization="S0") for alpha in NEAR_ONE]
    for alpha, near in zip(NEAR_ONE, draws, strict=True):
        assert_allclose(near, draws[3], 100 * abs(alpha - 1) + 1e-13, 100 * abs(alpha - 1) + 1e-13)


@pytest.mark.parametrize("form", ["S1", "S0"])
@pytest.mark.parametrize("alpha", [5e-324, 1e-100, 1e-8])
def test_stable_at_a_tiny_alpha(rng, alpha, form):
    """The size of a draw to the power -alpha tends to an exponential."""
    for beta, scale in grid([-1.0, 0.0, 0.5], [1e-300, 1e300]):
        draws = rng.stable(alpha, beta, 0, scale, 10**5, parameterization=form)
        assert not np.isnan(draws).any()
        assert_chance(draws == np.inf, (1 + beta) / 2 * (1 - np.exp(-1)))


@pytest.mark.parametrize("form", ["S1", "S0"])
@pytest.mark.parametrize("alpha", [0.8, 1.0, 1.5])
def test_stable_has_scipys_parameterizations(rng, alpha, form, monkeypatch):
    monkeypatch.setattr(stats.levy_stable, "parameterization", form)
    draws = rng.stable(alpha, 0.7, 1, 3, 10**6, parameterization=form)
    for x in -2, 1.5, 9:
        assert_chance(draws <= x, stats.levy_stable.cdf(x, alpha, 0.7, 1, 3))
    with pytest.raises(ValueError, match="parameterization must be one of 'S1', 'S0'"):
        rng.stable(alpha, parameterization=1)


def test_inverse_gamma_is_a_scale_over_a_gamma(rng):
    shapes = np.array([0.1, 1.0, 2.5, 1e300] * 99)
    assert_allclose(rng.at(0).inverse_gamma(shapes, 3), 3 / rng.standard_gamma(shapes), 1e-14)


def test_generalized_inverse_gaussian_is_scipys(rng):
    law = stats.geninvgauss(-1.5, sqrt(2 * 3), scale=sqrt(3 / 2))
    assert_law(rng.generalized_inverse_gaussian(-1.5, 2, 3, 10**5), law.cdf)


def test_generalized_inverse_gaussian_takes_few_trials_anywhere():
    """SFC64 counts its words, and a trial takes three."""
    sizes = [0.0, 5e-324, 1e-100, 1e-18, 1e-3, 0.3, 5.0, 1e20, 1e300]
    for p, a, b in grid(sorted({*sizes, *(-size for size in sizes)}), sizes, sizes):
        if (a > 0 or p < 0) and (b > 0 or p > 0):
            engine = np.random.SFC64(1)
            before = int(engine.state["state"]["state"][3])
            draws = crng.Generator(engine).generalized_inverse_gaussian(p, a, b, 300)
            assert (draws >= 0).all()
            assert int(engine.state["state"]["state"][3]) - before < 300 * 3 * 1.6


@pytest.mark.parametrize("case", [(0, 0, 1), (1, 0, 1), (0, 1, 0), (-1, 1, 0), (1, 0, 0)])
def test_an_improper_generalized_inverse_gaussian(rng, case):
    with pytest.raises(ValueError, match="may be 0 only if"):
        rng.generalized_inverse_gaussian(*case)
