"""The chance that 50 exponential waits add up to more than 120: about 1.6e-13.

No plain simulation would see it once. So the waits are drawn with a longer mean, and each outcome
is weighted by its likelihood ratio. The estimate is the same on one core and on a cluster:

    python examples/rare_event.py
    python examples/rare_event.py --workers 2
    python examples/rare_event.py --scheduler tcp://HOST:8786
"""

import argparse
from math import exp, factorial, log

import dask.array as da
from dask.diagnostics import ProgressBar

import crng.dask

WAITS, LIMIT = 50, 120


def study(paths):
    """The mean and the standard deviation of the weighted outcomes, as one lazy array."""
    stretch = LIMIT / WAITS
    rng = crng.dask.default_rng(2026)
    totals = rng.exponential(stretch, size=(paths, WAITS), chunks=(100_000, -1)).sum(axis=1)
    weighted = (totals > LIMIT) * da.exp(WAITS * log(stretch) - totals * (1 - 1 / stretch))
    return da.stack([weighted.mean(), weighted.std()])


def compute(lazy, options):
    """With a progress bar, wherever the options say."""
    if not (options.workers or options.scheduler):
        with ProgressBar():
            return lazy.compute(scheduler="synchronous")
    from distributed import Client, progress

    local = {"n_workers": options.workers, "host": "127.0.0.1", "dashboard_address": None}
    with Client(options.scheduler) if options.scheduler else Client(**local) as client:
        future = client.compute(lazy)
        progress(future)
        return future.result()


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--paths", type=int, default=10**7)
    parser.add_argument("--workers", type=int, help="start a local cluster of this size")
    parser.add_argument("--scheduler", help="the address of a running cluster")
    options = parser.parse_args()
    mean, deviation = compute(study(options.paths), options)
    exact = exp(-LIMIT) * sum(LIMIT**k / factorial(k) for k in range(WAITS))
    print(f"\nestimate {mean:.6e} +- {deviation / options.paths**0.5:.1e}, exact {exact:.6e}")


if __name__ == "__main__":
    main()
