"""The one table of distributions.

It drives the law tests, the sweeps, the same-bits tests, the pinned values, argument fuzzing, the
cimport and Dask tests, and the benchmark. A test fails if a public method has no row.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from itertools import product
from math import inf, nextafter

import numpy as np

from . import mixing_references as mixing
from . import references as ref
from .references import scipy_law


@dataclass(frozen=True, repr=False)
class Row:
    """A method, its CDF, and arguments for each regime. The first case is the typical one."""

    name: str
    law: Callable | None
    cases: list
    sweep: list = field(default_factory=list)  # more arguments, out to the ends of their ranges
    options: dict = field(default_factory=dict)

    def __repr__(self):
        return ":".join([self.name, *map(str, self.options.values())])

    def draw(self, rng, arguments, **keywords):
        return getattr(rng, self.name)(*arguments, **self.options, **keywords)


def grid(*axes):
    return list(product(*axes))


def methods(name, law, cases, *names):
    return [Row(name, law, cases, options={"method": method}) for method in names]


def around(x):
    return [nextafter(x, 0), x, nextafter(x, inf)]


def with_loc_and_scale(name, family):
    sweep = [*grid([0.0], SCALES), (-1e308, 1e308), (1e9, 1.0)]

    def law(loc, scale):
        return lambda x: scipy_law(family)()((x / 4 - loc / 4) / (scale / 4))

    return Row(name, law, [(1.0, 2.0)], sweep)


SCALES = [1e-300, 1e-100, 1e-8, 1e8, 1e100, 1e300]
SMALL = [1e-300, 1e-100, 1e-20, 1e-8, 1e-4, 1e-3, 0.01, 0.1]
SHAPES = [*SMALL, *around(1.0), *around(2.0), 10.0, 1e3, 1e6, 1e10, 1e16, 1e22, 1e100, 1e300]
FEW_SHAPES = [1e-200, 1e-3, 0.3, 1.0, 2.0, 50.0, 1e14, 1e200]
MEANS = [0.0, 1e-300, 1e-5, *around(6.0), 15.5, 99.9, *around(700.0), *around(1024.0), 1e4, 1e7]
CHANCES = [1e-300, 1e-18, 1e-16, 1e-9, 1e-4, 0.0396, 0.3, *around(0.5), 0.9, 1 - 1e-9, 1 - 2**-53]
URN = [0, 1, 49, 50, 5000, 10**6, 10**9 - 1]

UNIVARIATE = [
    Row("random", scipy_law("uniform"), [()]),
    Row("uniform", ref.uniform, [(-1.0, 3.0)],
        [(-8e307, 8e307), (0.0, 1e-300), (1.0, 1 + 2**-30)]),
    Row("triangular", ref.triangular, [(0.0, 1.0, 3.0), (0.0, 0.0, 1.0), (0.0, 1.0, 1.0)],
        [(-s, s / 3, s) for s in SCALES]),
    Row("integers", ref.integers,
        [(0, 1000), (-5, 2**24 - 5), (0, 2**24 + 1), (0, 3 * 10**9), (0, 3 * 2**55),
         (-2**63, 2**62)],
        [(0, 2**k + j) for k in (1, 8, 24, 32, 56, 57, 62) for j in (-1, 0, 1)]),
    Row("bernoulli", lambda p: lambda x: np.where(x, 1, 1 - p), [(0.3,)],
        grid([0.0, *CHANCES, 1.0])),
    Row("standard_normal", scipy_law("norm"), [()]),
    *methods("standard_normal", scipy_law("norm"), [()],
             "box_muller", "polar", "inversion", "exponential_rejection"),
    with_loc_and_scale("normal", "norm"),
    Row("half_normal", scipy_law("halfnorm", "scale"), [(2.0,)], grid(SCALES)),
    Row("truncated_normal", ref.truncated_normal,
        [(1.0, 3.0, 0.0, 1.0), (-1.0, 9.0, 1.0, 2.0), (-0.5, 0.7, 0.0, 1.0),
         (-inf, -4.0, 1.0, 0.5)],
        [(a, a + w, 0.0, 1.0) for a in (-30.0, -2.0, -0.48, -0.46, 0.0, 5.5, 38.0, 1e3, 1e6)
         for w in (1e-6, 0.5, 2.49, 2.51, inf)]
        + [(-inf, inf, 0.0, 1.0), (0.0, inf, -1e100, 1.0), (-1e-200, 1e-200, 0.0, 1e100),
           (0.0, 1e-30, 0.0, 1.0), (1e308, 1.7e308, -1e308, 1e308), (-1e308, inf, 0.0, 1e308)]),
    Row("lognormal", ref.lognormal, [(0.5, 1.0)], grid([-700.0, 0.0, 700.0], [1e-8, 30.0, 1e4])),
    Row("wald", ref.wald, [(1.0, 2.0)],
        [*grid([1e-8, 1.0, 1e15, 1e300], [1e-8, 1.0, 1e8]), (1e-300, 1e-300), (1e300, 1e-300)]),
    Row("vonmises", ref.vonmises, [(0.5, 2.0), (3.0, 0.1), (3.0, 0.06), (3.1, 1100.0)],
        [*grid([0.0], [0.0, 1e-300, 1e-8, *around(0.0625), *around(1024.0), 1e15, 1e300]),
         (20.0, 1e7), (1e15, 30.0)]),
    Row("standard_exponential", scipy_law("expon"), [()]),
    *methods("standard_exponential", scipy_law("expon"), [()], "inv"),
    Row("exponential", scipy_law("expon", "scale"), [(2.0,)], grid(SCALES)),
    with_loc_and_scale("laplace", "laplace"),
    *methods("laplace", scipy_law("laplace", "loc", "scale"), [(1.0, 2.0)],
             "composition", "inversion"),
    with_loc_and_scale("logistic", "logistic"),
    with_loc_and_scale("gumbel", "gumbel_r"),
    Row("weibull", scipy_law("weibull_min", "c"), [(1.5,)], grid(SHAPES)),
    Row("rayleigh", scipy_law("rayleigh", "scale"), [(2.0,)], grid(SCALES)),
    Row("pareto", scipy_law("lomax", "c"), [(3.0,)], grid(SHAPES)),
    Row("power", scipy_law("powerlaw", "a"), [(3.0,)], grid(SHAPES)),
    Row("standard_cauchy", scipy_law("cauchy"), [()]),
    *methods("standard_cauchy", scipy_law("cauchy"), [()], "ratio_of_uniforms", "normal_ratio"),
    Row("standard_gamma", ref.gamma, [(2.5,), (0.5,), (1.0,), (200.0,)], grid(SHAPES)),
    Row("standard_gamma", ref.gamma, [(0.5,)], grid([*SMALL, 0.999]), {"method": "ahrens_dieter"}),
    Row("standard_gamma", ref.gamma, [(2.5,)], grid([1 + 1e-15, 1.01, 1e3, 1e10, 1e22, 1e280]),
        {"method": "best"}),
    Row("standard_gamma", ref.gamma, [(3.0,)], grid([1.0, 1000.0]), {"method": "exponential_sum"}),
    Row("gamma", ref.gamma, [(2.5, 2.0), (0.5, 2.0)], grid([1e-3, 0.3, 7.0], SCALES)),
    Row("erlang", ref.gamma, [(3.0, 2.0)], grid([1.0, 1e6, 1e20], [0.5])),
    Row("log_gamma", ref.log_gamma, [(2.5,), (0.01,)], grid([1e-305, *SHAPES[:-3]])),
    Row("beta", ref.beta, [(2.0, 3.0), (0.5, 0.5), (0.2, 4.0)],
        [*grid(FEW_SHAPES[:-1], FEW_SHAPES), (1e-49, 1e-40), (5e-324, 1e-323),
         *grid(around(1e-20), [3e-21])]),
    Row("chisquare", lambda df: ref.gamma(df / 2, 2), [(4.0,), (1.0,)], grid(SHAPES)),
    Row("standard_t", ref.student, [(5.0,), (1.0,)], grid([*SHAPES, inf])),
    Row("f", ref.f, [(4.0, 6.0), (1.0, 1.5)], grid(FEW_SHAPES, FEW_SHAPES)[:-1]),
    Row("noncentral_chisquare", ref.noncentral_chisquare, [(3.0, 2.0), (0.5, 2.0), (1.5, 0.0)],
        grid([1e-100, 1e-3, *around(1.0), 1e12],
             [0.0, 1e-3, 30.0, 1e4, 1e12, *around(1e18), 1e20])),
    Row("noncentral_f", ref.noncentral_f, [(3.0, 5.0, 2.0), (0.5, 1.0, 2.0)],
        grid([1e-100, 1e-3, 1.0, 40.0], [1e-100, 1e-3, 3.0, 1e4], [0.0, 1e-3, 30.0, 1e20])),
    Row("inverse_gamma", mixing.inverse_gamma, [(2.5, 2.0), (0.5, 2.0)],
        [*grid(SHAPES[:-4], [1.0]), *grid([1e-3, 7.0], SCALES)]),
    Row("generalized_inverse_gaussian", mixing.generalized_inverse_gaussian,
        [(0.5, 2.0, 1.0), (-3.0, 0.0, 2.0), (0.3, 1.0, 0.0), (0.0, 1e-30, 1e-3)],
        [*grid([-1e12, -40.0, -1.0, -1e-3, 0.0, 1e-200, 0.02, 1.0, 1e6], [1e-300, 1e-9, 1.0, 1e12],
               [1e-300, 1e-9, 3.0, 1e12]),
         (1e-3, 1e-200, 0.0), (1e-300, 1.0, 0.0), (1e14, 1.0, 0.0), (-1e-3, 0.0, 1e-200),
         (0.0, 5e-324, 5e-324), (2.0, 1e300, 1e-300), (-2.0, 1e-300, 1e300)]),
    Row("polya_gamma", mixing.polya_gamma,
        [(1.0, 1.5), (0.3, 0.0), (12.0, -4.0), (30.0, 1.0), (200.0, 3.0)],
        [*grid([1e-100, 1e-3, 1.0, 2.5, 7.8, 7.9, 30.0, 64.0, 65.0, 1e4, 1e16],
               [0.0, 0.099, 0.101, 2.0, 9.0, 200.0, 1e8]),
         (1e-100, 1e100), (4e9, 2e8), (5e9, 2e8)]),
    Row("stable", mixing.stable,
        [(1.5, 0.5, 1.0, 2.0), (0.7, -1.0, 0.0, 1.0), (1.0, 0.8, 1.0, 3.0)],
        [*grid([1e-3, 0.1, 0.5, 0.95, 1.0, 1.05, 1.9, 1.9999, 2.0], [-1.0, 0.0, 0.3],
               [0.0], [1.0]),
         *grid([0.01, 1.0], [1.0], [0.0], [1e-300, 1e300])]),
    Row("stable", partial(mixing.stable, is_s0=True), [(1.1, 0.5, 1.0, 2.0), (0.6, 0.5, 1.0, 2.0)],
        grid([0.75, 0.76, 0.99, 1.0, 1.01, 1.25, 1.8], [-1.0, 0.3], [0.0], [3.0]),
        {"parameterization": "S0"}),
    Row("poisson", ref.poisson, [(30.0,), (0.5,), (1000.0,), (5000.0,), (1e16,)],
        grid([*MEANS, 1e10, 9.223372e18])),
    Row("poisson", ref.poisson, [(4.0,)], grid([0.0, 354.9, 1000.0]), {"method": "product"}),
    Row("poisson", ref.poisson, [(4.0,), (900.0,)], grid([0.0, 1000.0]), {"method": "inversion"}),
    Row("binomial", ref.binomial, [(100, 0.3), (10, 0.9), (10**5, 0.6), (2**62, 0.5)],
        [*grid([0, 1, 25, 1024, 1025, 4097, 10**9, 10**18, 2**61, 2**63 - 1], CHANCES),
         (7, 0.0), (7, 1.0), (15, 0.5), (16, 0.5), (40, 0.1), (40, 0.0999)]),
    Row("negative_binomial", ref.negative_binomial, [(5.0, 0.3), (0.5, 0.001)],
        [*grid([1e-100, 1e-3, 1.0, 1e3], [1e-15, 1e-6, 0.5, 1 - 1e-9, 1.0]), (1e18, 0.5),
         *grid([0.01, 0.8], around(0.02)), *grid(around(40.0), [0.5]), (1e10, 1 - 1e-9)]),
    Row("geometric", ref.geometric, [(0.2,), (0.001,), (1e-17,)],
        grid([*CHANCES, *around(2.0**-36), 0.004, 0.006, 1e-20, 1.0])),
    Row("geometric", ref.geometric, [(0.2,)], grid([1e-11, 1.0]), {"method": "inversion"}),
    Row("hypergeometric", ref.hypergeometric,
        [(50, 60, 30), (60, 50, 90), (10**5, 10**6, 10**5), (10**6, 10**5, 10**6)],
        [(g, b, n) for g, b in grid(URN, URN) if g + b
         for n in sorted({1, min(49, g + b), (g + b) // 2, g + b - 1, g + b})]
        + [(8191, 8191, 8191), (8192, 8192, 8192)]),
    Row("logseries", ref.logseries, [(0.8,), (1 - 1e-14,)],
        grid([*CHANCES[1:], *around(0.98)])),
    Row("zipf", ref.zipf, [(2.0,), (1.05,)],
        grid([1 + 2**-52, 1 + 1e-13, 1.001, 1.3, 9.0, 1e4, inf])),
]  # fmt: skip

# Their laws are tested through their margins, in test_vectors.py.
VECTORS = [
    Row("dirichlet", None, [(np.arange(1.0, 11.0),), ([0.01, 0.0, 2.0],)]),
    Row("multinomial", None, [(100, [0.1] * 10), (10**6, [0.7, 0.0, 0.3]), (5, [0.02] * 50)]),
    Row("multivariate_hypergeometric", None, [([30, 20, 10, 40], 25), ([10**6] * 3, 10**5)]),
    # Powers of two, so that LAPACK cannot round differently on another machine.
    Row("multivariate_normal", None, [([1.0, 2.0, 3.0], np.diag([1.0, 4.0, 0.25]))]),
    Row("multivariate_normal", None, [([1.0, 2.0], [[4.0, 2.0], [2.0, 2.0]])], [],
        {"method": "cholesky"}),
    Row("sphere", None, [(3,), (700,)]),
    Row("ball", None, [(3,)]),
]  # fmt: skip

_WEIGHTS = np.arange(1, 1001) / 500_500
_LOGITS = np.arange(2100).reshape(3, 700) % 37 / -4

# Each has a test file of its own, and its races in benchmarks/simulation.py.
FOR_SIMULATIONS = [
    Row("categorical", None, [([3.0, 0.0, 1.0, 0.25],), (_WEIGHTS,)]),
    Row("categorical", None, [([3.0, 0.0, 1.0, 0.25],), (_WEIGHTS,)], [], {"k": 3}),
    Row("subsets", None, [(1000, 10), (7, 7), (3 * 2**54, 40)]),
    Row("complex_normal", None, [(0.0, 1.0), (1 - 2j, 3.0)]),
    Row("wishart", None, [(5.0, np.eye(3) + 0.3), (0.01, [[2.0]]), (8.5, np.eye(9) + 0.3)]),
    Row("inverse_wishart", None,
        [(7.0, np.eye(3) + 0.3), (0.5, [[2.0]]), (8.5, np.eye(9) + 0.3)]),
    Row("lkj", None, [(3, 1.0), (9, 0.01), (1, 2.0)]),
    Row("lkj", None, [(4, 2.0)], [], {"cholesky": True}),
    Row("latin_hypercube", None, [(5, 2), (300, 3)]),
    *(Row("resample", None, [([3.0, 0.0, 1.0, 0.25], 5), (_WEIGHTS, 700)], [], options)
      for options in [{}, *({"method": way} for way in ("stratified", "residual", "multinomial"))]),
    Row("vonmises_fisher", None,
        [([0.0, 0.6, -0.8], 10.0), ([-0.6, 0.8], 0.5), (np.full(49, 1 / 7), 1e4)]),
]  # fmt: skip
VECTORS += FOR_SIMULATIONS


def _shuffled(rng, x, **options):
    rng.shuffle(x, **options)
    return x


def _keyed_draws(rng):
    agents = rng.keyed([0, 1, -1, 10**18, *range(5, 500, 7)], "épée", -(2**70), 3)
    return np.column_stack(
        [agents.gamma(0.5), agents.sphere(32), agents.sphere(33), agents.multinomial(9, [0.2] * 5)]
    )


# The methods that take no `size` and `out`, and forms of others: calls that return an array.
OTHERS = {
    "categorical": [
        lambda rng: rng.categorical(logits=_LOGITS, size=(900, 3)),
        lambda rng: rng.categorical(logits=_LOGITS.reshape(-1, 10).astype(np.float32)),
        lambda rng: rng.categorical(logits=_LOGITS * 300, k=50),
    ],
    "keyed": [_keyed_draws, lambda rng: rng.keyed(["", "épée", "a" * 33, 7], "arm").random()],
    "multivariate_normal": [
        lambda rng: rng.multivariate_normal(np.ones(9), precision=np.eye(9) + 0.3, size=99),
        lambda rng: rng.multivariate_normal([1, 2, 3], factor=_LOGITS, size=9),
    ],
    "lazy_permutation": [
        lambda rng, n=n: rng.lazy_permutation(n)[-4000:] for n in (4096, 4097, 10**6, 2**63 - 1)
    ],
    "bytes": [lambda rng: np.frombuffer(rng.bytes(1001), np.uint8)],
    "choice": [
        lambda rng: rng.choice(1000, 5000, p=_WEIGHTS),
        lambda rng: rng.choice(1000, 500),
        lambda rng: rng.choice(1000, 500, replace=False),
        lambda rng: rng.choice(10**12, 500, replace=False),
        lambda rng: rng.choice(1000, 500, replace=False, p=_WEIGHTS),
    ],
    "shuffle": [lambda rng: _shuffled(rng, np.arange(3000).reshape(3, -1), axis=1)],
    "permutation": [lambda rng: rng.permutation(5000)],
    "permuted": [lambda rng: rng.permuted(np.arange(3000).reshape(30, -1), axis=0)],
    "poisson_process": [
        lambda rng: rng.poisson_process(3, 100),
        lambda rng: rng.poisson_process(lambda t: t, 50, max_rate=50),
    ],
    "sample": [],  # see examples_of_samplers.py
    "spawn": [lambda rng: np.array([child.random() for child in rng.spawn(3)])],
    "streams": [lambda rng: np.array([rng.streams()[i].random() for i in (0, 1, 2**64 - 1)])],
    "at": [lambda rng: rng.at(2**63 + 5).random(9)],
}


def cases_of(rows):
    """Each row with each of its cases."""
    return [(row, case) for row in rows for case in row.cases]


def label(value):
    """A short, stable name for a row or its arguments."""
    if isinstance(value, tuple):
        return ",".join(str(np.asarray(item).tolist()).replace(" ", "")[:24] for item in value)
    return str(value)
