"""The error of Stirling's formula where its series is not yet accurate."""

import mpmath as mp

from .c_text import array

COUNT = 32


def source() -> str:
    """log(k!) - log(sqrt(2 pi k) (k / e)^k), and 0 at 0."""
    with mp.workdps(40):
        errors = [0.0] + [
            float(mp.loggamma(k + 1) - mp.log(2 * mp.pi * k) / 2 - k * (mp.log(k) - 1))
            for k in range(1, COUNT)
        ]
    table = array("double", "STIRLING_ERRORS", [error.hex() for error in errors])
    return f"#define STIRLING_COUNT {COUNT}\n\n{table}"
