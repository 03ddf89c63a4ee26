"""The vector laws give the same bits, advance and errors in @njit as in Python."""

import re
import subprocess
import sys
from pathlib import Path

import numba
import numpy as np
import pytest
from numba.core.errors import TypingError
from numpy.testing import assert_allclose, assert_array_equal

import crng
from tests.support.vector_cases import CASES, DIMS, definite, in_python

from .test_laws import ENGINES, assert_same, compiled, twins


def drawing(call, more=""):
    """A compiled function of a generator, two arguments and one more called x."""
    return compiled(f"def draw(rng, a=0, b=0, x=0): return rng.{call[:-1]}{more})")


def assert_as_python(draw, *arguments, engines=ENGINES):
    for engine in engines:
        ours, theirs = twins(engine)
        got, expected = draw(ours, *arguments), draw.py_func(theirs, *arguments)
        assert np.shape(got) == np.shape(expected)
        assert_array_equal(got, expected, strict=np.ndim(got) > 0)
        assert ours.random() == theirs.random()


@pytest.mark.parametrize("call", CASES)
def test_a_law(call):
    one, many = drawing(call), drawing(call, ", size=x")
    for engine in ENGINES:
        ours, theirs = twins(engine)
        for case in CASES[call][0]:
            for _ in range(12):  # enough for the caches to be filled
                assert_array_equal(one(ours, *case), in_python(call, theirs, case))
            for size in 0, 1, 3, 70:
                got = many(ours, *(*case, 0)[:2], size)
                assert_array_equal(
                    got, in_python(call, theirs, case, f", size={size}"), strict=True
                )
        assert ours.random() == theirs.random()


@pytest.mark.parametrize("call", CASES)
def test_bad_parameters_raise_as_in_python_and_take_nothing(call):
    draw = drawing(call, ", size=x")
    for engine in ENGINES:
        ours, theirs = twins(engine)
        for case in CASES[call][1]:
            with pytest.raises(ValueError, match=r"\w") as expected:
                in_python(call, theirs, case)
            for size in 1, 5:
                with pytest.raises(type(expected.value), match=r"must|> 1"):
                    draw(ours, *(*case, 0)[:2], size)
        assert ours.random() == theirs.random() == crng.Generator(engine(1)).random()


ROWS = np.cos(np.arange(60.0)).reshape(2, 3, 10) + 1.01
SHARES, MATRICES = ROWS / ROWS.sum(-1)[..., None], definite(3) * np.arange(1.0, 3)[:, None, None]
UNITS = ROWS / np.linalg.norm(ROWS, axis=-1)[..., None]


@pytest.mark.parametrize(
    ("call", "a", "b"),
    [
        ("dirichlet(a)", ROWS, 0),
        ("dirichlet(a, (4, 2, 3), dtype=np.float32)", ROWS[:1, :, ::-2], 0),
        ("dirichlet(a)", np.arange(2000, dtype=np.int16), 0),
        ("dirichlet([1, 2, 3])", 0, 0),
        ("dirichlet((1, 2.5, b), ())", 0, 3),
        ("dirichlet([[1.0, 2], [b, 4]])", 0, 3.0),
        ("multinomial(b, a, dtype=np.uint8)", SHARES, np.array([[5], [200]], np.uint8)),
        ("multinomial(b, a)", SHARES[0, 0].astype(np.float32), 10**7),
        ("multinomial(b, [0.2, 0.8], 4)", 0, np.array(9)),
        ("multivariate_hypergeometric(a, 9, 2, 'count')", np.array([2**40, 5, 2**41]), 0),
        ("categorical(a.T)", ROWS.astype(np.float32), 0),
        ("categorical(a, 999, dtype=np.int8)", np.array([True, False, True]), 0),
        ("categorical(a, (5, 2, 3), k=b)", ROWS, 4),
        ("categorical(logits=a, k=b)", ROWS[0, 0], 10),
        ("categorical(a, 7, k=0)", ROWS[0, 0], 0),
        ("subsets(a, 3, dtype=np.int16)", np.array([3, 9, 30000]), 0),
        ("vonmises_fisher(a, b)", UNITS, np.array([1, 2, 3])),
        ("wishart(b, a, dtype=np.float32)", MATRICES, np.array([[3.0], [4], [5]])),
        ("wishart(3, [[2, 1], [1, 2]])", 0, 0),
        ("complex_normal()", 0, 0),
        ("complex_normal(a, b, dtype=np.complex64)", ROWS, np.arange(10)),
        ("complex_normal(a, 2, (2, 10))", (ROWS[0, 0] + 1j).astype(np.complex64), 0),
        ("multivariate_normal(a, precision=b)", ROWS[:, 0, :3], MATRICES),
        ("multivariate_normal(a, size=9, factor=b.T, dtype=np.float32)", ROWS[0, 0], ROWS[1]),
        ("resample(a)", ROWS, 0),
        ("resample(logits=a, method='residual', dtype=np.uint8)", ROWS[0, 0], 0),
        ("lkj(3, a, cholesky=b > 0)", ROWS[0], 1),
        ("lkj(2)", 0, 0),
        ("latin_hypercube(9, 2, 3, dtype=np.float32)", 0, 0),
        ("permuted(a)", ROWS, 0),
        ("permuted(a.T, axis=b)", ROWS, 1),
        ("permuted(a, axis=-1, out=np.empty_like(a))", ROWS, 0),
    ],
)
def test_batches_layouts_and_types(call, a, b):
    assert_as_python(drawing(call), a, b)


def test_the_shortcuts_of_a_lone_multinomial_change_no_count():
    """Python's batch is drawn by the vector kernels, which take no shortcut."""
    ours, theirs = twins()
    mixer = crng.default_rng(2)
    for shape in 0.1, 5:
        n, pvals = mixer.integers(40, size=300_000), mixer.dirichlet([shape] * 7, 300_000)
        pvals[::9] = [1 / 8] * 6 + [1 / 4]
        assert_same(drawing("multinomial(a, b)")(ours, n, pvals), theirs.multinomial(n, pvals))


def test_out_is_filled_and_may_hold_the_parameters():
    @numba.njit
    def steps(rng, alphas, factor):
        x, rows = np.ones(3), alphas.copy()
        rng.dirichlet(rows[0], out=rows[0])
        rng.dirichlet(rows[:-1], out=rows[1:])
        rng.dirichlet(rows[1], out=rows[:3])
        rng.multivariate_normal(x, factor=factor, out=x)[0] = 7
        return np.append(rows, x)

    assert_as_python(steps, ROWS.reshape(6, 10), definite(3))


def test_a_slice_as_out_must_be_contiguous_when_the_call_runs():
    @numba.njit
    def slices(rng, sampler, step):
        trace = np.zeros((3, 2, 2))
        rng.wishart(3, np.eye(2), out=trace[0, :, :])
        rng.sample(sampler, out=trace[1, :, ::step])
        rng.normal(out=trace[2, :, :])
        return trace

    tent = crng.Tabulated([0, 1], pdf=[0, 1])
    assert_as_python(slices, tent, 1)
    with pytest.raises(ValueError, match="out must be C-contiguous"):
        slices(twins()[0], tent, -1)
    with pytest.raises(ValueError, match="out must be C-contiguous"):
        drawing("sphere(2)", ", out=x")(twins()[0], 0, 0, np.zeros(4)[::2])


def test_keywords_inside_try_and_optional_arrays():
    @numba.njit
    def guarded(rng, precision, is_given):
        logits, x = precision[0] if is_given else None, np.zeros(2)
        try:
            x = rng.multivariate_normal(x, precision=precision) + rng.normal(scale=5.0)
        except Exception:
            return x
        return x + rng.categorical(logits=logits, size=2)

    assert_as_python(guarded, 100 * np.eye(2), True)
    assert not guarded(twins()[0], -np.eye(2), True).any()


def test_a_bad_row_of_a_batch_writes_nothing():
    rng, alphas, out = twins()[0], ROWS.copy(), np.full(ROWS.shape, 7.0)
    alphas[-1, -1, -1] = -1
    draw = drawing("dirichlet(a)", ", out=x")
    with pytest.raises(ValueError, match="alpha must be"):
        draw(rng, alphas, 0, out)
    with pytest.raises(ValueError, match="shape of one draw"):
        draw(rng, ROWS[..., :9], 0, out)
    with pytest.raises(ValueError, match="alpha and out do not broadcast"):
        draw(rng, ROWS[:, :2], 0, out)
    assert (out == 7).all()
    assert rng.position == 0


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        ("sphere(3, -1)", ValueError, "size must not have negative"),
        ("subsets(300, 2, dtype=np.uint8)", OverflowError, "dtype cannot hold"),
        ("categorical(np.ones(300), dtype=np.uint8)", OverflowError, "dtype cannot hold"),
        ("categorical([1, 0, 1], k=3)", ValueError, "at least k entries above 0"),
        ("multinomial(999, [1.0], dtype=np.uint8)", OverflowError, "does not fit"),
        ("multivariate_hypergeometric([10**9], 1)", ValueError, r"sum\(colors\)"),
        ("wishart(3, np.ones((2, 3)))", ValueError, "square"),
        ("multivariate_normal([0], precision=np.eye(2))", ValueError, "a row for each"),
        ("multivariate_normal([0], [[-1]], method='cholesky')", np.linalg.LinAlgError, "definite"),
        ("multivariate_normal([0], [[1]], method='svd')", TypingError, "must be one of 'cholesky'"),
        ("multivariate_normal([0])", TypingError, "exactly one"),
        ("categorical([1], logits=[1])", TypingError, "exactly one"),
        ("dirichlet(1.0)", TypingError, "alpha must be a vector"),
        ("dirichlet(np.ones((2, 2, 2)), 2)", TypingError, "size must have at least 2 axes"),
        ("sphere(2.0)", TypingError, "dim must hold integers"),
        ("sphere(2, out=np.ones((2, 2)).T)", TypingError, "C-contiguous"),
    ],
)
def test_other_errors(call, error, message):
    with pytest.raises(error, match=message):
        drawing(call)(twins()[0])


def test_cov_agrees_with_pythons_cholesky_to_rounding():
    draw = drawing("multivariate_normal(a, b, x, method='cholesky')")
    ours, theirs = twins()
    for dim in DIMS:
        arguments = np.arange(dim), definite(dim), 5
        assert_allclose(draw(ours, *arguments), draw.py_func(theirs, *arguments), 0, 1e-11)
    with pytest.warns(RuntimeWarning, match="Pass method='cholesky'"):
        got = drawing("multivariate_normal(a, b, x)")(ours.at(0), *arguments)
    assert_array_equal(got, draw(ours.at(0), *arguments))


@pytest.mark.parametrize(
    "more", ["", ", x", ", (2, x), dtype=np.float32", ", out=np.empty((x, 9))"]
)
def test_samplers_of_vectors(more):
    draw = drawing("sample(a)", more)
    assert_as_python(draw, crng.MultivariateNormal(1, factor=definite(9)[:, :4]), 0, 700)
    assert_as_python(draw, crng.MultivariateT(np.arange(9), definite(9), 2.5), 0, 2)


def test_a_sampler_of_vectors_as_a_global():
    sampler = crng.MultivariateT(0, definite(3), 4)
    assert_as_python(numba.njit(lambda rng: rng.sample(sampler)))


def test_positions():
    @numba.njit
    def look_back(rng, n):
        first = rng.normal(size=3)
        return np.append(first, rng.at(n).normal()), rng.position

    ours, theirs = twins()
    draws, position = look_back(ours, 1)
    assert (draws[3], position) == (draws[1], 3)
    assert_same(draws, look_back.py_func(theirs, 1)[0])
    with pytest.raises(ValueError, match="n must be"):
        look_back(ours, -1)
    with pytest.raises(TypeError, match="sequential"):
        look_back(twins(np.random.PCG64)[0], 1)


def test_rows_in_a_parallel_loop():
    @numba.njit(parallel=True)
    def rows(streams, alpha):
        out = np.empty((50, len(alpha)))
        for i in numba.prange(50):
            own = streams[i]
            own.dirichlet(alpha, out=out[i])
            out[i] += own.multinomial(9, out[i]) + own.poisson(alpha)
        return out

    streams = twins()[0].streams()
    assert_same(rows(streams, ROWS[0, 0]), rows.py_func(streams, ROWS[0, 0]))


def test_the_gibbs_sampler_finds_the_known_parameters():
    script = Path(__file__).parents[2] / "examples" / "mixture.py"
    output = subprocess.check_output([sys.executable, script, "--sweeps", "400"], text=True)
    assert float(re.search(r"worst estimate is (\S+)", output)[1]) < 4.5  # of 18 estimates


@pytest.mark.parametrize(
    ("call", "meant"),
    [
        ("resample(a)", "resample(a, 1)"),
        ("resample(logits=a, n=9)", "resample(logits=a, n=1)"),
        ("categorical(a, 3)", "categorical(a)"),
    ],
)
def test_a_column_of_weights_is_refused(call, meant):
    column = np.array([[1.0], [2.0], [3.0]])
    with pytest.raises(ValueError, match=r"is a column.*ravel\(\)"):
        drawing(call)(twins()[0], column)
    assert_as_python(drawing(call), np.hstack([column, column]))
    assert_as_python(drawing(meant), column)
