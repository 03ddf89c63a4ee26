"""from_scipy over SciPy's whole catalogue, at the parameters of SciPy's own tests."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats
from scipy.stats._distr_params import distcont, distdiscrete

import crng

from .law_check import assert_law

pytestmark = pytest.mark.filterwarnings("ignore")
LEVELS = np.array([1e-6, 0.013, 0.2, 0.41, 0.5, 0.77, 0.96, 1 - 1e-6])


@pytest.mark.parametrize(("name", "shapes"), distcont)
def test_continuous(name, shapes):
    law = getattr(stats, name)(*shapes)
    # Without a formula, SciPy's cdf is a quadrature with an error of its own.
    atol = 1e-10 if "_cdf" in vars(type(law.dist)) else 1e-7
    x = crng.from_scipy(law).ppf(LEVELS)
    assert (law.cdf(np.nextafter(x, -np.inf)) <= LEVELS + atol).all()
    assert (law.cdf(np.nextafter(x, np.inf)) >= LEVELS - atol).all()


@pytest.mark.parametrize(("name", "shapes"), distdiscrete)
def test_discrete(name, shapes):
    law = getattr(stats, name)(*shapes) if isinstance(name, str) else name
    sampler = crng.from_scipy(law)
    k = sampler.ppf(LEVELS)
    assert_allclose(sampler.cdf(k), law.cdf(k), rtol=0, atol=1e-9)


def test_random_variables(rng):
    normal = stats.Normal(mu=3, sigma=2)
    mixture = stats.Mixture([stats.Normal(), stats.Normal(mu=20, sigma=1)], weights=[0.5, 0.5])
    laws = [normal, stats.exp(normal), mixture, stats.make_distribution(stats.gamma)(a=0.5)]
    laws += [
        stats.truncate(normal, 0, 1),
        *([stats.Binomial(n=30, p=0.2)] if hasattr(stats, "Binomial") else []),
    ]
    for law in laws:
        assert_law(rng.sample(crng.from_scipy(law), 100_000), law.cdf)
    assert_law(rng.sample(crng.Rejection(stats.norm(3).pdf, normal), 100_000), stats.norm(3).cdf)


def test_shifted_listed_and_distant_laws(rng):
    listed = stats.rv_discrete(values=([1, 5], [0.25, 0.75]))
    assert_array_equal(crng.from_scipy(listed(loc=2)).ppf([0.25, 0.3]), [3, 7])
    for law in stats.poisson(1e7, loc=-5), stats.norm(1e9, 1e-2), stats.expon(scale=1e-200):
        assert_law(rng.sample(crng.from_scipy(law), 100_000), law.cdf)


@pytest.mark.parametrize(
    ("law", "error"),
    [
        (stats.gamma, TypeError),
        (stats.multivariate_normal(), TypeError),
        (np.exp, TypeError),
        (stats.norm([0, 1]), ValueError),
        (stats.norm(0, -1), ValueError),
        (stats.poisson(3, loc=0.5), ValueError),
    ],
)
def test_what_is_refused(law, error):
    with pytest.raises(error, match="distribution"):
        crng.from_scipy(law)
