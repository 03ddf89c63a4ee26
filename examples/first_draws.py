"""Draws 100 million normals, and compares their tail with the law's."""

from math import erfc, sqrt
from time import perf_counter

import numpy as np

import crng

rng = crng.default_rng(2026)
start = perf_counter()
draws = rng.standard_normal(100_000_000)
print(f"100 million normals in {perf_counter() - start:.2f} s, on back end {crng.backend()}")
seen, expected = np.count_nonzero(draws > 4), len(draws) * erfc(4 / sqrt(2)) / 2
print(f"above 4: {seen} drawn, {expected:.0f} expected")
print(f"the last one again, without the others: {rng.at(len(draws) - 1).normal() == draws[-1]}")
