"""The sum of many normals on a local cluster, beside dask.array.random.

Run ``python -m benchmarks.on_dask``.
"""

import resource
from time import perf_counter

import dask.array as da
from distributed import Client

import crng.dask

CHUNK = 4_000_000


def peak_megabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024


def seconds(make_rng, size):
    start = perf_counter()
    make_rng(1).normal(size=size, chunks=CHUNK).sum().compute()
    return perf_counter() - start


def main():
    local = {"host": "127.0.0.1", "dashboard_address": None}
    with Client(n_workers=2, threads_per_worker=1, **local) as client:
        for size in 10**8, 10**9, 10**10:
            took = seconds(crng.dask.default_rng, size)
            peak = max(client.run(peak_megabytes).values())
            print(f"crng, {size:.0e} values: {took:.2f} s, worker peak {peak} MB")
        rounds = [[seconds(m.default_rng, 10**9) for m in (crng.dask, da.random)] for _ in range(5)]
        ours, theirs = map(min, zip(*rounds, strict=True))
        print(f"1e9 values: crng {ours:.2f} s, Dask {theirs:.2f} s, ratio {theirs / ours:.2f}")


if __name__ == "__main__":
    main()
