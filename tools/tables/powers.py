"""The powers of 2 between 1 and 2, to more than a double's precision."""

import mpmath as mp

from .c_text import array

BITS = 8


def source() -> str:
    """2^(k / count) as a double, and the share of that by which the true power is greater."""
    count = 2**BITS
    with mp.workdps(50):
        exact = [mp.mpf(2) ** (mp.mpf(k) / count) for k in range(count)]
        errors = [float(power / float(power) - 1) for power in exact]
    tables = (
        array("double", "POWERS", [float(power).hex() for power in exact]),
        array("double", "POWER_ERRORS", [error.hex() for error in errors]),
    )
    return f"#define POWER_BITS {BITS}\n#define POWER_COUNT {count}\n\n" + "\n".join(tables)
