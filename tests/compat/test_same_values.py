"""crng.compat against the installed NumPy."""

import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import crng
from crng import compat
from crng.compat._checks import agrees
from crng.compat._classes import LAYOUTS
from crng.compat._native import Method, Shuffle
from tests.support import interleaved
from tests.support.processes import run_program

CLASSES = "Generator", "RandomState"


def test_every_quick_way_passes_its_check():
    assert len(interleaved.methods()) > 45
    assert interleaved.lost_methods() == []


@pytest.mark.parametrize("class_name", CLASSES)
@pytest.mark.parametrize("engine", interleaved.ENGINES)
@pytest.mark.parametrize("seed", range(3))
def test_interleaved_calls(class_name, engine, seed):
    interleaved.compare(class_name, engine, seed, 1000)


def test_every_back_end(backend):
    for engine in *interleaved.ENGINES[:3], crng.ARS:
        for class_name in CLASSES:
            interleaved.compare(class_name, engine, 10, 200)


@pytest.mark.parametrize("class_name", CLASSES)
@pytest.mark.parametrize(
    "call",
    [
        *[("normal",), ("exponential",), ("lognormal", 1, 30), ("integers", 10**9)],
        *[("gamma", shape) for shape in (1.000001, 1.5, 40, 1e9, 1e15)],
        *[("beta", 1.1, 300), ("f", 2.5, 9), ("standard_t", 2.1)],
        *[("poisson", mean) for mean in (1e-3, 9.99, 10, 10.5, 14.2, 777, 1e5, 1e6)],
        *[("binomial", n, 0.5) for n in (1, 60, 61, 99, 180, 400, 10**4, 10**6)],
        *[("binomial", 10**9, p) for p in (1e-9, 2.9e-8, 3.1e-8, 1e-4, 1 - 1e-7)],
    ],
    ids=str,
)
def test_rare_branches_in_long_fills(class_name, call):
    name = "randint" if call[0] == "integers" and class_name == "RandomState" else call[0]
    ours, theirs = (
        interleaved.outcome(
            getattr(module, class_name)(np.random.PCG64(5)), name, call[1:], {"size": 10**6}
        )
        for module in (compat, np.random)
    )
    assert ours == theirs


def test_a_quick_way_that_differs_is_not_used():
    def check(method):
        pair = [np.random.default_rng(1) for _ in range(2)]
        return agrees(method, [((np.arange(9),), {})], *pair)

    wrong = Shuffle(LAYOUTS[0], "permutation", "x", check)  # It shuffles in place, and gives None.
    assert isinstance(wrong, Method)
    result = wrong(compat.default_rng(1), np.arange(9))
    assert result.tolist() == np.random.default_rng(1).permutation(9).tolist()
    assert not wrong.passes_check()


NEWER = """
import numpy as np
np.__version__ = "2.99.0"
from crng import compat
rng, p = compat.default_rng(1), [0.5, 0.5]
print(compat.Generator.choice.quickly(rng, 2, p=p), "poisson" in vars(compat.RandomState))
print(compat.Generator.normal.passes_check(), compat.Generator.poisson.passes_check())
"""


def test_a_newer_numpy_keeps_only_what_can_be_vouched_for(tmp_path):
    assert run_program(tmp_path, NEWER).split() == ["NotImplemented", "False", "True", "True"]


def test_threads_share_a_generator_without_losing_or_repeating_a_value():
    rng = compat.default_rng(1)

    def draw(size):
        return np.hstack([rng.random(size) for _ in range(200 if size else 20000)])

    with ThreadPoolExecutor(4) as pool:
        values = np.hstack(list(pool.map(draw, [None, 5000, 100, 20000])))
    assert np.array_equal(np.sort(values), np.sort(np.random.default_rng(1).random(len(values))))


def test_a_single_draw_waits_for_the_lock():
    rng, drawn = compat.default_rng(1), []
    rng.random()
    thread = threading.Thread(target=lambda: drawn.append(rng.random()))
    with rng.bit_generator.lock:
        thread.start()
        thread.join(0.1)
        assert not drawn
    thread.join()
    assert drawn == [np.random.default_rng(1).random(2)[1]]


@pytest.mark.parametrize("sigma", [1e-17, 1e-3, 1, 60, 400])
def test_lognormals_are_rounded_as_the_c_library_rounds_them(backend, sigma):
    """About one exponential in a thousand is not correctly rounded there."""
    for make in "default_rng", "RandomState":
        ours, theirs = (getattr(module, make)(3) for module in (crng.compat, np.random))
        draws = [rng.lognormal(0, sigma, 300_001).tobytes() for rng in (ours, theirs)]
        assert draws[0] == draws[1]
