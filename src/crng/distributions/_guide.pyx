"""Inversion of discrete laws through a guide table. kernels/guide.h has the layout of a cell."""

cimport numpy as cnp
from cpython.mem cimport PyMem_Free, PyMem_Malloc
from libc.math cimport floor, ldexp
from libc.stdint cimport UINT32_MAX, uint16_t, uint64_t

from crng.distributions._compose cimport Formula
from crng.distributions._law cimport given_t, word_value
from crng.engines._state cimport cursor_in, cursor_t, next_half, next_word
from crng.kernels._dispatch cimport (
    BLOCK, NEXT_PART, kernels, own_exp, span_t, unit, value_t, walk_sums,
)

import numpy as np

from crng.distributions._law import HALF, WORD

cnp.import_array()

# A table decides nothing this close to one of its sums, so they need only be this accurate.
cdef double MARGIN = 2.0**-40
cdef uint64_t NO_JUMP = <uint64_t>0x800 << 32
cdef uint64_t ALWAYS_MISS = NO_JUMP | UINT32_MAX
cdef Py_ssize_t LONGEST_TABLE = 2048

SPLIT_UNIFORM = Formula("SPLIT_UNIFORM", HALF, WORD)


cdef class Guide(Law):
    """Gives the value at the first of the running sums that exceeds SPLIT_UNIFORM.

    Without `values` that is its index. `draws` sizes the table and changes no result. The last
    sum is 1, unless there is a `fallback`: a law that this one only speeds up. That law decides
    beyond the last sum, and at every miss unless the sums are `exact`ly its own.
    """

    def __init__(self, cnp.ndarray sums not None, cnp.ndarray values=None, bint exact=True, *,
                 Py_ssize_t draws, Law fallback=None):
        self.owned = sums, values
        self.sums, self.size = <double *>cnp.PyArray_DATA(sums), cnp.PyArray_SIZE(sums)
        self.values = NULL if values is None else <int64_t *>cnp.PyArray_DATA(values)
        self.exact, self.fallback, self.parts = exact, fallback, 2
        while self.guide.bits < 24 and 1 << self.guide.bits < min(draws // 4,
                                                                  max(2048, 4 * self.size)):
            self.guide.bits += 1
        self.cut_cells()

    def __dealloc__(self):
        PyMem_Free(<void *>self.guide.cells)
        PyMem_Free(self.starts)

    cdef int cut_cells(self) except -1:
        cdef Py_ssize_t cell, first = 0, last, count = 1 << self.guide.bits
        cdef uint64_t *cells = <uint64_t *>PyMem_Malloc(count * sizeof(uint64_t))
        self.guide.cells = cells
        self.starts = <Py_ssize_t *>PyMem_Malloc(count * sizeof(Py_ssize_t))
        if cells == NULL or self.starts == NULL:
            raise MemoryError("no room for a guide table")
        for last in range(self.size if self.values else 1):
            if last == 0 or self.value_at(last) < self.guide.base:
                self.guide.base = self.value_at(last)

        # Thresholds count 2^-20 of a cell. Past 2^12 cells, a word resolves only `grain` of those.
        cdef double width = 1.0 / count, units = ldexp(count, 20), grain = max(1, count >> 12)
        cdef double threshold, cut, below_one = 1 - 2.0**-53
        cdef int64_t value, jump
        for cell in range(count):
            self.starts[cell] = first = self.search(cell * width - MARGIN if cell else 0, first)
            last = self.search(min((cell + 1) * width + MARGIN, below_one), first)
            cells[cell] = ALWAYS_MISS
            if last == self.size or (last > first and self.sums[last - 1] != self.sums[first]):
                continue
            value = self.value_at(first) - self.guide.base
            jump = self.value_at(last) - self.value_at(first)
            if value >= UINT32_MAX or not -0x800 <= jump < 0x800:
                continue
            threshold = (1 << 20) - 1
            if last > first:
                cut = (self.sums[first] - cell * width) * units
                threshold = min(floor(max(cut - MARGIN * units, 0) / grain) * grain, threshold)
                if threshold + max(grain, 2) < min(cut + MARGIN * units, 1 << 20):
                    continue
            cells[cell] = <uint64_t>threshold << 44 | <uint64_t>(jump + 0x800) << 32 | value
        return 0

    cdef int64_t value_at(self, Py_ssize_t index) noexcept nogil:
        return self.values[index] if self.values else index

    cdef Py_ssize_t search(self, double u, Py_ssize_t low) noexcept nogil:
        """The first index from `low` on whose sum exceeds u, by doubling and then halving."""
        cdef Py_ssize_t middle, high = low, step = 1
        while high < self.size and self.sums[high] <= u:
            low, high, step = high + 1, min(high + step, self.size), 2 * step
        while low < high:
            middle = (low + high) // 2
            if self.sums[middle] <= u:
                low = middle + 1
            else:
                high = middle
        return low

    cdef value_t draw(self, cursor_t at, const value_t *constants) noexcept nogil:
        if not self.exact:
            return self.fallback.draw(at, constants)
        cdef cursor_t reading = at
        cdef uint64_t half = next_half(&reading)
        reading.layer = at.layer + NEXT_PART
        cdef double u = unit(half << 32 | next_word(&reading) >> 32)
        cdef Py_ssize_t index = self.search(u, self.starts[half >> 32 - self.guide.bits])
        if index == self.size:
            return self.fallback.draw(at, constants)
        return word_value(self.value_at(index))

    cdef void block(self, const span_t *span, const given_t *given, value_t *out) noexcept nogil:
        cdef uint16_t[BLOCK + 1] missed
        cdef size_t i
        for i in range(kernels.guide(span, &self.guide, out, missed)):
            out[missed[i]] = self.draw(cursor_in(span, missed[i]), given.constants)


cdef class Walk(Formula):
    """A walk of kernels/formulas/counts.h, which can list its running sums."""

    def __init__(self, name):
        Formula.__init__(self, name, SPLIT_UNIFORM)

    cdef tuple table(self, const value_t *constants):
        cdef cnp.ndarray sums = np.empty(800), counts = np.empty(800, np.int64)
        size = walk_sums(constants, 800, <double *>cnp.PyArray_DATA(sums),
                         <int64_t *>cnp.PyArray_DATA(counts))
        return sums[:size], counts[:size], True


cdef class Geometric(Formula):
    """The GEOMETRIC formula, with a table where a short one holds most of the mass."""

    def __init__(self):
        Formula.__init__(self, "GEOMETRIC", SPLIT_UNIFORM)

    cdef tuple table(self, const value_t *constants):
        cdef double scale = -constants[0].real
        if scale > 100:
            return None
        cdef Py_ssize_t k, size = min(<Py_ssize_t>(12 * scale) + 2, LONGEST_TABLE)
        cdef cnp.ndarray sums = np.empty(size)
        cdef double *out = <double *>cnp.PyArray_DATA(sums)
        cdef double left = 1, failure = own_exp(-1 / scale) if scale > 0 else 0
        for k in range(size):
            left *= failure
            out[k] = 1 - left
        return sums, np.arange(1, size + 1, dtype=np.int64), False
