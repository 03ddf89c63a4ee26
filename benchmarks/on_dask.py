"""The sum of many normals beside dask.array.random, and the memory of workers.

Run ``python -m benchmarks.on_dask``.
"""

import resource
from time import perf_counter

import dask.array as da
from distributed import Client

import crng.dask

CHUNK = 1_000_000


def peak_megabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024


def seconds(make_rng, size):
    start = perf_counter()
    make_rng(1).normal(size=size, chunks=CHUNK).sum().compute()
    return perf_counter() - start


def race(where):
    rounds = [[seconds(m.default_rng, 10**9) for m in (crng.dask, da.random)] for _ in range(2)]
    ours, theirs = map(min, zip(*rounds, strict=True))
    print(f"1e9 values on {where}: crng {ours:.2f} s, Dask {theirs:.2f} s, {theirs / ours:.2f}x")


def main():
    race("the default threads")
    local = {"host": "127.0.0.1", "dashboard_address": None}
    with Client(n_workers=2, threads_per_worker=1, **local) as client:
        for size in 10**8, 10**9:
            took = seconds(crng.dask.default_rng, size)
            peak = max(client.run(peak_megabytes).values())
            print(f"{size:.0e} values on two workers: {took:.2f} s, peak {peak} MB each")
        print(f"Dask's own there, 1e9 values: {seconds(da.random.default_rng, 10**9):.2f} s")


if __name__ == "__main__":
    main()
