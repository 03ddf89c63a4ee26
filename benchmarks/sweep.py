"""Looks for any method, size or parameter at which NumPy is faster.

Run ``python -m benchmarks.sweep``.
"""

from time import perf_counter

import numpy as np

import crng
from tests.table import UNIVARIATE, VECTORS, label

SIZES = [None, 1, 10, 100, 1000, 10**4]
# NumPy takes minutes, or for ever, on these.
STALLS = {"zipf": lambda a: not 1.001 < a < 1000, "vonmises": lambda mu, kappa: mu > 1e9}


def ratio(call, ours, theirs):
    """NumPy's time over ours, or None if it refuses the call."""
    try:
        start = perf_counter()
        call(theirs)
    except (ValueError, OverflowError):
        return None
    repeats = int(min(max(2e-4 / (perf_counter() - start), 1), 100))
    best = [np.inf, np.inf]
    for _ in range(7):
        for k, rng in enumerate((ours, theirs)):
            start = perf_counter()
            for _ in range(repeats):
                call(rng)
            best[k] = min(best[k], perf_counter() - start)
    return best[1] / best[0]


def calls():
    """Names, and calls that take a generator."""
    for row in UNIVARIATE + VECTORS:
        if row.options or not hasattr(np.random.Generator, row.name):
            continue
        for case in row.cases + row.sweep:
            if STALLS.get(row.name, lambda *_: False)(*case):
                continue
            for size in SIZES if any(case is c for c in row.cases) else SIZES[-1:]:
                yield (
                    row.name,
                    f"({label(case)}, size={size})",
                    lambda g, r=row, c=case, s=size: r.draw(g, c, size=s),
                )
        for case in filter(None, row.cases) if row.law else ():
            for size in SIZES[1:]:
                columns = [np.full(size, value) for value in case]
                yield (
                    row.name,
                    f"({size} times {label(case)})",
                    lambda g, r=row, c=columns: r.draw(g, c),
                )
    for n in SIZES[1:]:
        x, p, items = np.arange(n), np.full(n, 1 / n), list(range(n))
        for name, note, call in [
            ("bytes", "", lambda g, n=n: g.bytes(n)),
            ("permutation", "", lambda g, n=n: g.permutation(n)),
            ("permuted", "", lambda g, x=x: g.permuted(x)),
            ("shuffle", "", lambda g, x=x: g.shuffle(x)),
            ("shuffle", "list of ", lambda g, x=items: g.shuffle(x)),
            ("choice", "", lambda g, x=x: g.choice(x, len(x))),
            ("choice", "one by weight of ", lambda g, p=p: g.choice(len(p), p=p)),
            ("choice", "distinct ", lambda g, n=n: g.choice(20 * n, n, replace=False)),
            (
                "choice",
                "distinct by weight ",
                lambda g, p=p: g.choice(len(p), 1 + len(p) // 3, False, p),
            ),
            ("multinomial", "parts: ", lambda g, p=p: g.multinomial(1000, p)),
            ("dirichlet", "parts: ", lambda g, x=x + 1.0: g.dirichlet(x)),
            *(
                ("integers", f"{d} ", lambda g, n=n, d=d: g.integers(2, size=n, dtype=d))
                for d in "?BH"
            ),
        ]:
            yield name, f"({note}{n})", call


def main():
    ours, theirs = crng.default_rng(1, threads=1), np.random.default_rng(1)
    ratios = []
    for name, note, call in calls():
        if (found := ratio(call, ours, theirs)) is not None:
            ratios.append(found)
            if found < 1:
                print(f"{found:5.2f}  {name}{note}", flush=True)
    slower = sum(found < 1 for found in ratios)
    print(
        f"NumPy is faster in {slower} of {len(ratios)} calls; median ratio {np.median(ratios):.1f}"
    )


if __name__ == "__main__":
    with np.errstate(all="ignore"):
        main()
