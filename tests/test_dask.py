"""crng.dask gives what crng.default_rng gives, however the array is cut and wherever it runs."""

import pickle
import subprocess
import sys
import time

import dask
import dask.array as da
import numpy as np
import pytest
from distributed import Client, LocalCluster
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_array_equal

import crng
import crng.dask

from .examples_of_samplers import SAMPLERS
from .table import UNIVARIATE, VECTORS, label


@pytest.fixture(autouse=True)
def _one_thread():
    with dask.config.set(scheduler="synchronous"):
        yield


@pytest.fixture
def pair():
    return crng.dask.default_rng(5), crng.default_rng(5)


def assert_same(lazy, eager):
    assert (lazy.shape, lazy.dtype) == (np.shape(eager), np.asarray(eager).dtype)
    assert_array_equal(lazy.compute(), eager, strict=True)


@pytest.mark.parametrize("row", UNIVARIATE + VECTORS, ids=label)
def test_a_sequence_of_calls(pair, row):
    lazy, eager = pair
    for case in row.cases:
        for size, chunks in ((5, 301), (2, 100)), ((3, 40, 4), (2, 25, 1)), (None, "auto"), (0, 1):
            assert_same(
                row.draw(lazy, case, size=size, chunks=chunks), row.draw(eager, case, size=size)
            )
    assert lazy.position == eager.position


@pytest.mark.parametrize("name", SAMPLERS)
def test_samplers(pair, name):
    sampler = SAMPLERS[name]()
    assert_same(pair[0].sample(sampler, (9, 30), chunks=(4, 13)), pair[1].sample(sampler, (9, 30)))


@given(
    st.lists(
        st.lists(st.integers(0, 70), min_size=1, max_size=3).map(tuple), min_size=1, max_size=3
    )
)
def test_any_chunks(chunks):
    shape = tuple(map(sum, chunks))
    lazy = crng.dask.default_rng(1).at(7).standard_normal(shape, np.float32, chunks=tuple(chunks))
    assert_same(lazy, crng.default_rng(1).at(7).standard_normal(shape, np.float32))


@pytest.mark.parametrize("wrap", [np.asarray, lambda a: da.from_array(a, chunks=2)])
def test_array_parameters(pair, wrap):
    column, line = np.arange(1.0, 8).reshape(7, 1), np.arange(1, 6)
    alphas = column[..., None] * [1, 2, 0.1]
    for name, arguments in [
        ("gamma", (column, line)),
        ("gamma", (line, line)),
        ("integers", (-line, line)),
        ("binomial", (line, 1 / column)),
        ("dirichlet", (alphas,)),
        ("multinomial", (line, alphas / alphas.sum(-1, keepdims=True))),
        ("multivariate_normal", (alphas, line[:, None, None] * np.eye(3))),
    ]:
        for size, chunks in (None, 3), ((2, 7, 5), (1, 4, 2)):
            lazy = getattr(pair[0], name)(*map(wrap, arguments), size=size, chunks=chunks)
            assert_same(lazy, getattr(pair[1], name)(*arguments, size=size))


def test_chunks_may_cut_a_vector(pair):
    lazy = pair[0].dirichlet(np.ones(6), 10, chunks=(4, 2))
    assert lazy.chunksize == (4, 2)
    assert_same(lazy, pair[1].dirichlet(np.ones(6), 10))


def test_a_corner_of_a_huge_array(pair):
    corner = pair[0].normal(size=(10**7, 10**6), chunks=1000)[-2:, -3:]
    (optimised,) = dask.optimize(corner)
    assert len(optimised.__dask_graph__()) <= 2
    assert len(pickle.dumps(dict(optimised.__dask_graph__()))) < 5000
    assert_same(corner, np.array([pair[1].at(10**13 - k).normal(size=3) for k in (10**6 + 3, 3)]))


def test_bad_calls_are_refused_at_once(pair):
    lazy = pair[0]
    for call, error in [
        (lambda: lazy.normal(0, [1, -1], size=(9, 2)), ValueError),
        (lambda: lazy.integers(3, 3, size=9), ValueError),
        (lambda: lazy.normal(np.ones(3), size=4), ValueError),
        (lambda: lazy.normal(size=-1), ValueError),
        (lambda: lazy.normal(size=9, chunks=((4, 4),)), ValueError),
        (lambda: lazy.normal(size=3, out=np.empty(3)), TypeError),
        (lambda: lazy.shuffle([1]), AttributeError),
        (lambda: crng.dask.default_rng(np.random.PCG64()), TypeError),
    ]:
        with pytest.raises(error):
            call()
    assert lazy.position == 0


def test_without_dask_the_error_says_how_to_get_it():
    script = "import sys; sys.modules['dask'] = None; import crng.dask"
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert 'pip install "dask[array]"' in result.stderr


def test_a_cluster_that_loses_a_worker(pair, tmp_path):
    gate = tmp_path / "open"

    def held(block, block_id=None):
        deadline = time.monotonic() + 60
        while block_id[0] >= 20 and not gate.exists() and time.monotonic() < deadline:
            time.sleep(0.02)
        return block

    lazy = (
        pair[0]
        .gamma(2.5, size=(400, 500), chunks=(10, 250))
        .map_blocks(held, meta=np.empty((0, 0)))
    )
    options = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "worker_dashboard_address": "127.0.0.1:0",
    }
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster,
        Client(cluster) as client,
    ):
        future = client.compute(lazy)
        deadline = time.monotonic() + 60
        while not any((holdings := client.has_what()).values()) and time.monotonic() < deadline:
            time.sleep(0.02)
        busiest = max(holdings, key=lambda address: len(holdings[address]))
        (nanny,) = (n for n in cluster.workers.values() if n.worker_address == busiest)
        assert not future.done()
        client.sync(nanny.process.process.kill)
        gate.touch()
        assert_array_equal(future.result(120), pair[1].gamma(2.5, size=(400, 500)))
        assert busiest not in client.has_what()
