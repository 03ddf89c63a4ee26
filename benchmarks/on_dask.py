"""The sum of many normals beside dask.array.random, and the memory of workers.

Run ``python -m benchmarks.on_dask``.
"""

import resource
from time import perf_counter

import dask.array as da
from distributed import Client

import crng.dask

CHUNKS = [10**6, 2 * 10**6, 4 * 10**6, "auto"]


def peak_megabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024


def seconds(module, size, chunks):
    start = perf_counter()
    module.default_rng(1).normal(size=size, chunks=chunks).sum().compute()
    return perf_counter() - start


def race(where, chunks):
    """One row: the best of three, taking turns."""
    rounds = [[seconds(m, 10**9, chunks) for m in (crng.dask, da.random)] for _ in range(3)]
    ours, theirs = map(min, zip(*rounds, strict=True))
    print(f"| {where} | {chunks} | {ours:.2f} | {theirs:.2f} | {theirs / ours:.2f} |", flush=True)


def main():
    print("| Scheduler | Chunks | crng, s | Dask, s | Ratio |\n" + "|---" * 5 + "|")
    # The cluster comes first, since a process inherits its parent's record of peak memory.
    local = {"host": "127.0.0.1", "dashboard_address": None}
    with Client(n_workers=2, threads_per_worker=1, **local) as client:
        peaks = []
        for size in 10**8, 10**9:
            seconds(crng.dask, size, CHUNKS[2])
            peaks.append(max(client.run(peak_megabytes).values()))
        race("two worker processes", CHUNKS[2])
    for chunks in CHUNKS:
        race("threads", chunks)
    print(f"\nA worker's peak memory: {peaks[0]} MB after 1e8 values, {peaks[1]} MB after 1e9.")


if __name__ == "__main__":
    main()
