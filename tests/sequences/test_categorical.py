"""Indices from rows of weights or logits, with and without replacement."""

import subprocess
import sys
import tracemalloc
from itertools import permutations

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from scipy import special, stats

import crng
from tests.support.law_check import assert_law, assert_shares
from tests.support.memory import peak_of
from tests.support.scripted import scripted, split_words_for, word_for

N = 200_000
LENGTHS = [1, 2, 10, 32, 33, 64, 513, 1000]


def rough(rng, *shape):
    """Weights with zeros, also at the ends of the groups in which they are summed."""
    weights = rng.uniform(0.1, 5, shape) * rng.bernoulli(0.7, shape)
    weights[..., 30:66] = weights[..., -2:] = 0
    weights[..., shape[-1] // 3 % 30] = 1
    return weights


@np.errstate(divide="ignore")
def forms_of(weights):
    return {"weights": weights}, {"logits": np.log(weights) + 700}


@pytest.mark.parametrize("length", LENGTHS)
def test_the_law(rng, length):
    weights = rough(rng, length)
    for form in forms_of(weights):
        draws = rng.categorical(**form, size=N)
        if np.count_nonzero(weights) > 1:
            assert_shares(draws, weights)
        assert weights[draws].all()


@pytest.mark.parametrize("length", LENGTHS)
@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_each_row_has_its_own_law(rng, length, dtype):
    """The randomised CDF of each draw is uniform."""
    weights = rough(rng, min(N, 5 * N // length), length).astype(dtype)
    shares, rows = weights / weights.sum(-1, float, keepdims=True), np.arange(len(weights))
    for form in forms_of(weights):
        draws = rng.categorical(**form)
        assert weights[rows, draws].all()
        levels = shares.cumsum(-1)[rows, draws] - rng.random(len(rows)) * shares[rows, draws]
        assert_law(levels, stats.uniform.cdf)


@pytest.mark.parametrize("length", LENGTHS)
@pytest.mark.parametrize("engine", [crng.ARS, np.random.PCG64])
@pytest.mark.filterwarnings("ignore:.* is a column")
def test_tables_change_nothing(backend, rng, length, engine):
    """A copy of the row for each draw gets no table."""
    for shape, size in [((), (1500,)), ((3,), (400, 3)), ((2, 1, 3, 1), (2, 5, 3, 2))]:
        for form in forms_of(rough(rng, *shape, length)):
            ((name, rows),) = form.items()
            spread = np.broadcast_to(rows, (*size, length))
            for k in None, 1:
                results = [
                    crng.Generator(engine(1)).categorical(**{name: x}, size=size, k=k)
                    for x in (rows, spread, spread.copy())
                ]
                assert_array_equal(results[0], results[2])
                assert_array_equal(results[1], results[2])


@pytest.mark.parametrize("length", [7, 100])
def test_uniforms_on_each_side_of_every_boundary(rng, length):
    weights = rough(rng, length)
    steps = np.floor(weights.cumsum() / weights.sum() * 2**53)[:, None] + np.arange(-40, 40)
    uniforms = np.sort(np.clip([0, *steps.ravel()], 0, 2**53 - 1)) / 2**53
    words = [word for u in uniforms for word in split_words_for(u)]
    by_guide = scripted(words).categorical(weights, len(uniforms))
    assert_array_equal(by_guide, scripted(words).categorical([weights] * len(uniforms)))
    assert_array_equal(np.unique(by_guide), np.flatnonzero(weights))
    assert (np.diff(by_guide) >= 0).all()
    assert weights[scripted(map(word_for, uniforms)).categorical(weights, len(uniforms), k=1)].all()


@pytest.mark.parametrize("padding", [0, 70])
@pytest.mark.parametrize("k", [None, 1])
def test_extreme_weights_and_logits(rng, padding, k):
    for name, row, shares in [
        ("weights", [1.6e308, 0, 0.8e308, 1.6e308], [2, 0, 1, 2]),
        ("weights", [5e-324, -0.0, 1.5e-323], [1, 0, 3]),
        ("weights", np.float32([3e38, 3e38, 1]), [1, 1, 0]),
        ("weights", np.uint64([2**64 - 1, 2**63]), [2, 1]),
        ("logits", [1e30, 0, 1e30, -np.inf], [1, 0, 1, 0]),
        ("logits", np.float32([-1e30, -np.inf, -1e30]), [1, 0, 1]),
        ("logits", [1.7e308, -1.7e308, 1.7e308], [1, 0, 1]),
        ("logits", [2.0**52, 2.0**52 + 1], [1, np.e]),
    ]:
        row = np.pad(row, (0, padding), constant_values=-np.inf if name == "logits" else 0)
        for rows in row, np.tile(row, (20_000, 1)):
            draws = rng.categorical(**{name: rows}, size=20_000, k=k)
            assert_shares(draws, np.pad(shares, (0, padding)))


@pytest.mark.parametrize("length", [5, 600])
@pytest.mark.parametrize("k", [None, 2])
def test_any_type_and_layout(rng, length, k):
    whole = rng.integers(1, 9, (4, 6, 2 * length))
    for dtype in "u1", "i8", "f2", "f4", "f8", ">f8", "?":
        array = whole.astype(dtype)
        for rows in array[:, -1, :length], array[::-1, ::2, ::2], np.asfortranarray(array):
            for name in "weights", "logits":
                draws = (rng.at(0).categorical(**{name: x}, k=k) for x in (rows, rows.tolist()))
                assert_array_equal(*draws)


def order_law(logits, k):
    """The chance of each sequence of successive draws, by its digits."""
    shares = np.zeros(len(logits) ** k)
    for order in permutations(np.flatnonzero(logits > -np.inf), k):
        left, chance = logits.copy(), 1.0
        for index in order:
            chance *= special.softmax(left)[index]
            left[index] = -np.inf
        shares[np.ravel_multi_index(order, (len(logits),) * k)] = chance
    return shares


@pytest.mark.parametrize(
    "form",
    [
        {"weights": [1, 0, 2, 3, 0.5]},
        {"weights": [1e308, 1.5e308, 5e-324, 1e-323, 1e-323]},
        {"logits": [0, 1, -np.inf, -1, 0.5]},
        {"logits": [1e30, -1e9, -1e9 + 1, 1e30, -1e9]},
        {"logits": [0, -744, -745, -746, -747]},
    ],
)
def test_successive_draws(rng, form):
    with np.errstate(divide="ignore"):
        logits = np.log(form["weights"]) if "weights" in form else np.array(form["logits"], float)
    shares = order_law(logits, 4)
    shares[shares < 1e-100] = 0
    draws = rng.categorical(**form, size=N, k=4)
    assert_shares(np.ravel_multi_index(draws.T, (5,) * 4), shares)


def test_all_of_a_long_row(rng):
    """The rank of an item has the mean that the chances of each pair give."""
    weights = rng.uniform(0.1, 1, 777)
    draws = rng.categorical(weights, 2000, k=777)
    assert (np.sort(draws) == np.arange(777)).all()
    ranks, expected = draws.argsort(), (weights / np.add.outer(weights, weights)).sum(1) - 0.5
    assert_law((ranks.mean(0) - expected) / stats.sem(ranks), stats.t(1999).cdf)
    assert_array_equal(rng.categorical(logits=np.arange(777) * -1e4, k=777), np.arange(777))


@pytest.mark.parametrize("length", [3, 700])
@pytest.mark.parametrize("k", [None, 2])
@pytest.mark.parametrize("engine", [crng.ARS, np.random.PCG64])
def test_a_bad_row_is_named_and_changes_nothing(length, k, engine):
    rng, rows = crng.Generator(engine(1), threads=3), 900_000 // length
    out, before = np.full((rows, k) if k else rows, -1), rng.bit_generator.state
    for name, where, value, message in [
        ("weights", -1, np.nan, f"has nan at index {length - 1}"),
        ("weights", 1, np.inf, "has inf at index 1"),
        ("weights", 0, -5e-324, "has -5e-324 at index 0"),
        ("weights", ..., 0, "has no mass"),
        ("logits", 1, np.nan, "has nan at index 1"),
        ("logits", -1, np.inf, "has inf"),
        ("logits", ..., -np.inf, "has no mass"),
    ]:
        array = np.ones((rows, length))
        array[999:, where] = value
        with pytest.raises(ValueError, match=rf"{name}\[999\] \(row 999\) {message}"):
            rng.categorical(**{name: array}, k=k, out=out)
        for size in None, 0, 5000:
            with pytest.raises(ValueError, match=f"^{name} {message}"):
                rng.categorical(**{name: array[-1]}, size=size, k=k)
    assert (out == -1).all()
    assert rng.bit_generator.state == before


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ({}, TypeError, "either weights or logits"),
        ({"weights": [1], "logits": [1]}, TypeError, "not both"),
        ({"weights": 3}, ValueError, "weights must have at least one category"),
        ({"logits": np.ones((2, 0))}, ValueError, "logits must have at least one category"),
        ({"weights": [1j]}, TypeError, "weights must hold real"),
        ({"weights": [[1], [1, 2]]}, ValueError, "weights must be an array"),
        ({"logits": np.ma.masked_equal([1.0, 2], 1)}, ValueError, r"logits.filled\(-np.inf\)"),
        ({"weights": [[np.ma.masked_equal([1, 2], 1)]]}, ValueError, "weights has masked"),
        ({"weights": [1, 2], "k": 3}, ValueError, r"k must be in \[0, 2\]"),
        ({"weights": [1, 2], "k": 1.0}, TypeError, "k must be an integer"),
        ({"weights": [[[1, 1], [0, 1]]], "k": 2}, ValueError, r"weights\[0, 1\] has only 1"),
        ({"weights": np.ones(129), "dtype": "i1"}, OverflowError, "dtype int8"),
        ({"weights": np.ones((2, 3)), "size": 3}, ValueError, "not compatible"),
    ],
)
def test_bad_arguments(rng, arguments, error, message):
    with pytest.raises(error, match=message):
        rng.categorical(**arguments)
    assert rng.position == 0


def test_shapes_and_positions(rng):
    assert type(rng.categorical([1, 2])) is int
    assert rng.categorical([1, 2], ()).shape == ()
    assert rng.categorical(np.ones((4, 5)), (3, 4), k=2).shape == (3, 4, 2)
    assert rng.categorical(np.ones((4, 5)), k=0).shape == (4, 0)
    assert rng.categorical(np.ones((0, 5))).shape == (0,)
    assert rng.position == 2 + 24


def test_no_temporary_has_the_size_of_the_batch(rng):
    logits = np.zeros((100, 3, 10_000), np.float32)
    tracemalloc.start()
    for rows in logits, logits[:, -1], logits.T[:1000], logits.view(np.int32):
        rng.categorical(logits=rows, k=None), rng.categorical(logits=rows, k=2)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 100_000


@pytest.mark.skipif(sys.platform == "win32", reason="needs setitimer")
@pytest.mark.parametrize("size", [None, 1000])
def test_ctrl_c_stops_draws_that_would_take_an_hour(size):
    script = f"""
import signal, numpy as np, crng
logits = np.arange(2 * 10**6) * -1e4
signal.signal(signal.SIGALRM, signal.default_int_handler)
signal.setitimer(signal.ITIMER_REAL, 0.2)
try:
    crng.default_rng(1).categorical(logits=logits, size={size}, k=10**6 // ({size} or 1))
except KeyboardInterrupt:
    print("heard")
"""
    assert subprocess.check_output([sys.executable, "-c", script], timeout=120).strip() == b"heard"


@pytest.mark.parametrize("engine", [crng.ARS, np.random.PCG64])
@pytest.mark.parametrize(
    ("batch", "size", "k"),
    [
        ((3_000_000,), None, None),
        ((2, 1), (2, 1_500_000), None),
        ((1500, 1, 2), (1500, 1000, 2), None),
        ((1000,), (1500, 1000), 2),
        ((), 1_500_000, 2),
    ],
)
def test_a_narrow_result_needs_little_more_memory(rng, engine, batch, size, k):
    weights = rng.random((*batch, 3), np.float32)
    ours, theirs = crng.Generator(engine(1)), crng.Generator(engine(1))
    draws, peak = peak_of(lambda: ours.categorical(weights, size, k=k, dtype=np.uint8))
    assert peak < 2 * draws.nbytes
    assert_array_equal(draws, theirs.categorical(weights, size, k=k))
    out = np.empty(draws.shape, np.int32)
    ours.categorical(weights, size, k=k, dtype=np.int32, out=out)
    assert_array_equal(out, theirs.categorical(weights, size, k=k))


def test_a_late_bad_row_leaves_a_large_out_alone(rng):
    weights, out = np.ones((10**6, 2)), np.full(10**6, 9, np.uint8)
    weights[999_998, 1] = -1
    with pytest.raises(ValueError, match="row 999998"):
        rng.categorical(weights, dtype=np.uint8, out=out)
    assert rng.position == 0 and (out == 9).all()
    ids, weights[999_998] = np.arange(10**6)[::-1], 1
    for k in None, 2:
        narrow = rng.keyed(ids, 0).categorical(weights, k=k, dtype=np.uint8)
        assert_array_equal(narrow, rng.keyed(ids, 0).categorical(weights, k=k))


@pytest.mark.filterwarnings("error")
def test_a_column_of_weights_with_a_size_is_warned_of(rng):
    column = np.array([[1e-30], [1e-30], [1.0]])
    with pytest.warns(RuntimeWarning, match=r"weights\.ravel\(\).*leave out size"):
        rng.categorical(column, 3)
    assert rng.categorical(column.ravel(), 3).tolist() == [2, 2, 2]
    assert rng.categorical(column).tolist() == [0, 0, 0]
