"""Chooses the back end at import, and hands its kernels to the other modules."""

import os


cdef extern from "kernels/kernels.h":
    const formula_t crng_formulas[]
    const condition_t crng_conditions[]
    const fusion_t crng_fusions[]
    const kernels_t *crng_backend(int index, int *usable)
    size_t crng_running_sums(int formula, const value_t *, size_t most, double *, int64_t *)


cdef const kernels_t *kernels = NULL
cdef const formula_t *formulas = crng_formulas
cdef const condition_t *conditions = crng_conditions


def backend():
    """Name the instruction set in use.

    It is one of ``portable``, ``aesni``, ``avx2``, ``avx512``, ``vaes`` and ``neon``: the fastest
    that this CPU has, unless the environment variable ``CRNG_BACKEND`` names another at import.
    All give the same values.
    """
    return kernels.name.decode()


def backends():
    """Map each back end of this build, slowest first, to whether this CPU can run it."""
    cdef int usable = 0
    cdef const kernels_t *candidate
    found = {}
    while True:
        candidate = crng_backend(len(found), &usable)
        if candidate == NULL:
            return found
        found[candidate.name.decode()] = usable != 0


def select(name):
    """Switch to the back end of this name, or with an empty name to the fastest."""
    global kernels
    cdef int unused
    known = backends()
    usable = [key for key in known if known[key]]
    name = name or usable[len(usable) - 1]
    if name not in usable:
        cause = "needs instructions that this CPU lacks" if name in known else "is not a back end"
        raise ValueError(f"CRNG_BACKEND={name!r} {cause}; choose from {', '.join(usable)}")
    kernels = crng_backend(list(known).index(name), &unused)


def encrypt(key, counter, int rounds):
    """One block of ARS with any number of rounds. Blocks are 128-bit integers."""
    cdef uint64_t[2] halves = [key % 2**64, key >> 64]
    cdef uint64_t[2] out
    kernels.encrypt_rounds(halves, counter % 2**64, counter >> 64, rounds, out)
    return <object>out[1] << 64 | out[0]


cdef int formula_named(str name) except -1:
    cdef int index = 0
    cdef bytes wanted = name.encode()
    while formulas[index].name:
        if wanted == formulas[index].name:
            return index
        index += 1
    raise LookupError(f"formulas/list.h has no formula {name}")


cdef int condition_named(str name) except -1:
    cdef int index = 0
    cdef bytes wanted = name.encode()
    while conditions[index].name:
        if wanted == conditions[index].name:
            return index
        index += 1
    raise LookupError(f"formulas/list.h has no condition {name}")


cdef int fusion_named(str name, int source) except -1:
    cdef int index = 0
    cdef bytes wanted = name.encode()
    while crng_fusions[index].name:
        if wanted == crng_fusions[index].name and source == crng_fusions[index].source:
            return index
        index += 1
    raise LookupError(f"formulas/list.h has no fusion {name} with this source")


cdef size_t running_sums(int formula, const value_t *constants, size_t most, double *sums,
                         int64_t *counts) noexcept:
    return crng_running_sums(formula, constants, most, sums, counts)


try:
    select(os.environ.get("CRNG_BACKEND", ""))
except ValueError as error:
    raise ImportError(str(error)) from None
