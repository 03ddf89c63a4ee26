from cython.parallel cimport prange

from crng.capi cimport exponential, rng_advance, rng_of, rng_split, rng_t


cdef bint is_ruined(rng_t *rng, double capital, double premium) noexcept nogil:
    cdef double safe = 25 / (1 - 1 / premium)  # ruin from here has a chance below exp(-25)
    while 0 <= capital < safe:
        capital += exponential(rng, premium)  # the premiums until the next claim
        capital -= exponential(rng, 1)
    return capital < 0


def ruined(generator, double capital, double premium, Py_ssize_t paths, int threads):
    """How many of the paths end in ruin. The number does not depend on `threads`."""
    if not premium > 1:
        raise ValueError("premium must exceed 1, or ruin is certain")
    cdef rng_t *parent = rng_of(generator)
    cdef rng_t rng
    cdef Py_ssize_t path, count = 0
    for path in prange(paths, nogil=True, num_threads=threads):
        rng = rng_split(parent, path)  # assigned, and therefore private to the thread
        count += is_ruined(&rng, capital, premium)
    rng_advance(parent, 1)  # so that the next call splits off other streams
    return count
