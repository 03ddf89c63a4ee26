"""The Dirichlet distribution: gammas over their sum, scaled so that not all underflow."""

cimport numpy as cnp
from libc.math cimport INFINITY
from libc.string cimport memcpy

from crng.distributions._distribution cimport FOUND_INVALID, REALS, Range
from crng.distributions._law cimport Law, fixed, given_t, pad_column
from crng.generator._operands cimport converted
from crng.generator._output cimport dtype_for
from crng.generator._rows cimport Batch, Rows, tile_t
from crng.generator._stream cimport Stream
from crng.kernels._dispatch cimport BLOCK, NEXT_PART, span_of, span_t, value_t

from crng.distributions import _gamma
from crng.distributions._functions import FUNCTIONS

cnp.import_array()

cdef Law UNBOOSTED = _gamma.UNBOOSTED, BOOST = _gamma.BOOST, EXP = FUNCTIONS["exp"].law
cdef Range ALPHA = Range(0.0, 1e290, "in [0, 1e290]", takes_nan=True)  # so that the sum is finite
cdef double STRETCH = 2.0**100  # keeps e / alpha finite at the least alpha


cdef inline void normalise(double *parts, size_t length) noexcept nogil:
    cdef double total = 0
    cdef size_t k
    for k in range(length):
        total += parts[k]
    if total != 0:  # as in NumPy, a row of zeros gives zeros
        for k in range(length):
            parts[k] /= total


cdef class Dirichlet(Rows):
    cdef Batch alphas
    cdef bint batched, boosted

    cdef const value_t *make(self, tile_t *tile) noexcept nogil:
        cdef value_t *alphas = tile.planes[0]
        cdef size_t row, length = self.length
        if tile.is_first or self.batched:
            for row in range(tile.rows):
                memcpy(alphas + row * length, self.alphas.row(tile.start + row), 8 * length)
            pad_column(alphas, tile.rows * length)
        self.cells(UNBOOSTED, tile, 0, alphas, tile.planes[1])
        if self.boosted:
            self.apply_boosts(tile)
        for row in range(tile.rows):
            normalise(&tile.planes[1][row * length].real, length)
        return tile.planes[1]

    cdef void apply_boosts(self, tile_t *tile) noexcept nogil:
        """Multiply each part by exp(-e / alpha), over the greatest such factor in its row."""
        cdef const double *alphas = &tile.planes[0].real
        cdef double *logs = &tile.planes[2].real
        cdef size_t _row, k, done = 0, total = tile.rows * self.length
        cdef double least
        self.cells(BOOST, tile, UNBOOSTED.parts * NEXT_PART, tile.planes[0], tile.planes[2])
        for _row in range(tile.rows):
            least = INFINITY
            for k in range(self.length):
                logs[k] /= abs(alphas[k]) * STRETCH
                least = min(logs[k], least)
            for k in range(self.length):
                logs[k] = (least - logs[k]) * STRETCH if alphas[k] != 0 else -INFINITY
            logs += self.length
            alphas += self.length

        cdef span_t span = span_of(self.places.key, 0, 0, 0)
        cdef given_t given = fixed(NULL)
        pad_column(tile.planes[2], total)
        while done < total:
            span.count = min(total - done, <size_t>BLOCK)
            given.columns[0] = tile.planes[2] + done
            EXP.block(&span, &given, tile.planes[2] + done)
            done += span.count
        for k in range(total):
            tile.planes[1][k].real *= tile.planes[2][k].real


def dirichlet(Stream stream not None, alpha, size, dtype, out):
    cdef Dirichlet job = Dirichlet.__new__(Dirichlet)
    cdef size_t culprit
    len(alpha)  # refuses a scalar
    cdef cnp.ndarray array = cnp.PyArray_GETCONTIGUOUS(converted("alpha", alpha, cnp.NPY_DOUBLE))
    cdef const value_t *values = <value_t *>cnp.PyArray_DATA(array)
    cdef Py_ssize_t i, total = cnp.PyArray_SIZE(array)
    if cnp.PyArray_NDIM(array) == 0:
        raise ValueError("alpha must have at least one dimension")
    if ALPHA.check_all(values, total, &culprit) & FOUND_INVALID:
        raise ALPHA.error("alpha", values[culprit])
    for i in range(total):
        job.boosted |= values[i].real < 1

    *batch, length = (<object>array).shape
    count = job.open(size, dtype_for(REALS, dtype), out, tuple(batch), length)
    job.alphas, job.batched, job.planes = job.batch_of(array, 1), bool(batch), 3
    return job.finish(stream, count)
