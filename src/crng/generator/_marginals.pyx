"""The multinomial and multivariate hypergeometric: each count given those before it."""

cimport numpy as cnp
from libc.math cimport fabs, signbit
from libc.stdint cimport int64_t, uint64_t

from crng.distributions._distribution cimport COUNTS
from crng.distributions._law cimport (
    Law, arguments_at, draw_once, fixed, given_t, pad_column, word_value,
)
from crng.engines._state cimport cursor_in, cursor_t, next_half
from crng.generator._operands cimport converted
from crng.generator._output cimport dtype_for, joint_shape
from crng.generator._rows cimport Batch, Rows, tile_t
from crng.generator._stream cimport Stream, draw_span, list_positions
from crng.kernels._dispatch cimport ARITY, BLOCK, span_of, span_t, value_t

from operator import index

import numpy as np

from crng.distributions._counts import BINOMIAL, HYPERGEOMETRIC, LARGEST_COLOUR

cnp.import_array()


cdef struct columns_t:
    value_t[BLOCK] left  # the items that each row has yet to place
    value_t[BLOCK] first, second


cdef class Marginals(Rows):
    """Goes through the categories in order, for a block of rows at once."""

    cdef Law law
    cdef Batch totals, tables

    cdef void set_arguments(self, size_t k, const value_t **tables, size_t rows,
                            columns_t *columns, given_t *given) noexcept nogil:
        """The arguments of the law for category k."""

    cdef int64_t count_from(self, int64_t drawn, int64_t left, const value_t *table, size_t k
                            ) noexcept nogil:
        return drawn

    cdef value_t draw_alone(self, cursor_t at, const value_t *arguments) noexcept nogil:
        return draw_once(self.law, at, arguments)

    cdef const value_t *make(self, tile_t *tile) noexcept nogil:
        cdef columns_t columns
        cdef const value_t *tables[BLOCK]
        cdef uint64_t[BLOCK] positions
        cdef value_t[BLOCK] drawn
        cdef value_t[ARITY] arguments
        cdef span_t span = span_of(self.places.key, 0, 0, tile.rows)
        cdef given_t given = fixed(NULL)
        cdef value_t *out = tile.planes[0]
        cdef size_t row, k, length = self.length
        cdef int64_t count, unplaced = 1
        span.listed = positions
        list_positions(&self.places, tile.start, tile.rows, positions)
        for row in range(tile.rows):
            columns.left[row] = self.totals.row(tile.start + row)[0]
            tables[row] = self.tables.row(tile.start + row)
        for k in range(length - 1):
            if unplaced:
                self.set_arguments(k, tables, tile.rows, &columns, &given)
                if tile.rows > 2 or self.places.sequential:
                    pad_column(columns.left, tile.rows)
                    pad_column(columns.first, tile.rows)
                    pad_column(columns.second, tile.rows)
                    draw_span(self.law, &self.places, &span, &given, drawn)
                else:
                    for row in range(tile.rows):
                        arguments_at(&given, row, arguments)
                        drawn[row] = self.draw_alone(cursor_in(&span, row), arguments)
            unplaced = 0
            for row in range(tile.rows):
                count = columns.left[row].count
                if count:
                    count = self.count_from(drawn[row].count, count, tables[row], k)
                out[row * length + k].count = count
                columns.left[row].count -= count
                unplaced |= columns.left[row].count
                positions[row] += 1
        for row in range(tile.rows):
            out[row * length + length - 1] = columns.left[row]
        return out

    cdef object draw_all(self, Stream stream, Law law, totals, tables, size, dtype, out,
                         tuple batch, Py_ssize_t length):
        count = self.open(size, dtype_for(COUNTS, dtype), out, batch, length)
        self.law, self.planes = law, 1
        self.totals, self.tables = self.batch_of(totals, 0), self.batch_of(tables, 1)
        self.height = min(max((1 << 15) // max(length, 1), 8), BLOCK)
        return self.finish(stream, count)


cdef class Multinomial(Marginals):
    """A table holds each category's share of what is left. A share above 1/2 is held as minus
    its complement, which keeps the precision of the small categories after it."""

    cdef void set_arguments(self, size_t k, const value_t **tables, size_t rows,
                            columns_t *columns, given_t *given) noexcept nogil:
        cdef size_t row
        for row in range(rows):
            columns.first[row].real = columns.second[row].real = fabs(tables[row][k].real)
        given.columns[0], given.columns[1] = columns.left, columns.first

    cdef int64_t count_from(self, int64_t drawn, int64_t left, const value_t *table, size_t k
                            ) noexcept nogil:
        return left - drawn if signbit(table[k].real) else drawn

    cdef value_t draw_alone(self, cursor_t at, const value_t *arguments) noexcept nogil:
        """Among many categories most get nothing. The inversion starts at 0, whose probability is
        at least 1 - mean, so the first half of its uniform often shows that without any set-up."""
        cdef double mean = arguments[0].count * arguments[1].real
        cdef cursor_t reading = at
        if mean < 1 and next_half(&reading) + 2.0 < (1 - mean) * 2.0**32:
            return word_value(0)
        return draw_once(self.law, at, arguments)


cdef class Urn(Marginals):
    """A table holds two numbers for each colour: its items, and those of the later colours."""

    cdef void set_arguments(self, size_t k, const value_t **tables, size_t rows,
                            columns_t *columns, given_t *given) noexcept nogil:
        cdef size_t row
        for row in range(rows):
            columns.first[row], columns.second[row] = tables[row][2 * k], tables[row][2 * k + 1]
        given.columns[0], given.columns[1] = columns.first, columns.second
        given.columns[2] = columns.left


cdef int to_shares(double *pvals, Py_ssize_t length, double tolerance) except -1:
    """Check one row of probabilities, and overwrite it with the table of a Multinomial."""
    cdef double term, total = 0, lost = 0, later
    cdef Py_ssize_t k
    for k in range(length):
        if not 0 <= pvals[k] <= 1:
            raise ValueError(f"pvals must be in [0, 1], got {pvals[k]}")
    for k in range(length - 1):  # Kahan's sum
        term = pvals[k] - lost
        lost = ((total + term) - total) - term
        total += term
    if total > 1 + tolerance:
        raise ValueError(f"sum(pvals[:-1]) > 1.0: it is {total}")
    # As in NumPy the last takes what is left, but not if that is only rounding.
    later = fabs(pvals[length - 1])
    if fabs(total + later - 1) > tolerance:
        later = max(1 - total, 0)
    for k in range(length - 2, -1, -1):
        term = fabs(pvals[k])
        if term > later:
            pvals[k] = -(later / (term + later))
        else:
            pvals[k] = term / (term + later) if term else 0
        later += term
    return 0


def multinomial(Stream stream not None, n, pvals, size, dtype, out):
    tolerance = 1e-12
    if isinstance(pvals, np.ndarray) and pvals.dtype.kind == "f" and pvals.dtype.itemsize < 8:
        tolerance = 4 * float(np.finfo(pvals.dtype).eps)
    cdef cnp.ndarray table = cnp.PyArray_Copy(converted("pvals", pvals, cnp.NPY_DOUBLE))
    cdef int axes = cnp.PyArray_NDIM(table)
    if axes == 0 or cnp.PyArray_DIM(table, axes - 1) == 0:
        raise ValueError("pvals must have at least 1 dimension, and the last must not be empty")
    cdef Py_ssize_t row, length = cnp.PyArray_DIM(table, axes - 1)
    for row in range(cnp.PyArray_SIZE(table) // length):
        to_shares(<double *>cnp.PyArray_DATA(table) + row * length, length, tolerance)

    cdef object totals = converted("n", n, cnp.NPY_INT64)
    least = totals.item() if totals.size == 1 else totals.min(initial=0)
    if least < 0:
        raise ValueError(f"n must be non-negative, got {least}")
    batch = joint_shape(totals.shape, (<object>table).shape[:axes - 1])
    if batch is None:
        raise ValueError(f"shape mismatch: n {totals.shape} and pvals {(<object>table).shape}")
    cdef Multinomial job = Multinomial.__new__(Multinomial)
    return job.draw_all(stream, BINOMIAL.law, totals, table, size, dtype, out, batch, length)


def multivariate_hypergeometric(Stream stream not None, colors, nsample, size, method, dtype, out):
    if method not in ("count", "marginals"):
        raise ValueError(f"method must be 'count' or 'marginals', got {method!r}")
    try:
        nsample = index(nsample)
    except TypeError:
        raise ValueError(f"nsample must be an integer, got {nsample!r}") from None
    array = np.asarray(colors)
    cdef list counts = array.tolist() if array.ndim == 1 else None
    if counts is None or (counts and (array.dtype.kind not in "iu" or min(counts) < 0)):
        raise ValueError("colors must be a one-dimensional sequence of non-negative integers")
    total = sum(counts)
    most = LARGEST_COLOUR if method == "marginals" else 2**50  # within which sums are exact
    if total > most:
        raise ValueError(f"sum(colors) must not exceed {most} for method {method!r}, got {total}")
    if not 0 <= nsample <= total:
        raise ValueError(f"nsample must be in [0, sum(colors)] = [0, {total}], got {nsample}")

    table = []
    for count in counts:
        total -= count
        table += (count, total)
    cdef Urn job = Urn.__new__(Urn)
    return job.draw_all(stream, HYPERGEOMETRIC.law, np.array(nsample, np.int64),
                        np.array(table, np.int64), size, dtype, out, (), len(counts))
