"""Counts the normals beyond each threshold out to 6.5 sigma, and tests the counts.

Run ``python tools/normal_tail.py [COUNT]``. The default, 1e11, takes some minutes.
"""

import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
from scipy import stats

import crng

BLOCK, SHARE = 50_000, 10**8
THRESHOLDS = np.array([3.5, 4, 4.2163, 4.5, 5, 5.5, 6, 6.5])  # the ziggurat's tail starts at 4.2163


def tail_from(position):
    """The draws beyond the first threshold, in one share of the stream."""
    rng, out = crng.default_rng(1, threads=1).at(position), np.empty(BLOCK)
    blocks = (rng.standard_normal(out=out) for _ in range(SHARE // BLOCK))
    return np.concatenate([block[np.abs(block) > THRESHOLDS[0]] for block in blocks])


def main():
    count = int(float(sys.argv[1]) if sys.argv[1:] else 1e11) // SHARE * SHARE
    with ThreadPoolExecutor(2) as pool:
        tail = np.concatenate(list(pool.map(tail_from, range(0, count, SHARE))))
    print(
        "| Beyond | Expected on each side | Below | Above | p of their sum |\n" + "|---" * 5 + "|"
    )
    for threshold in THRESHOLDS:
        chance = stats.norm.sf(threshold)
        below, above = np.count_nonzero(tail < -threshold), np.count_nonzero(tail > threshold)
        p = stats.binomtest(below + above, count, 2 * chance).pvalue
        print(f"| {threshold:g} | {count * chance:,.1f} | {below:,} | {above:,} | {p:.2f} |")


if __name__ == "__main__":
    main()
