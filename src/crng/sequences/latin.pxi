"""Latin hypercubes: McKay, Beckman and Conover, Technometrics 21, 1979.

Step i puts a point into stratum i of each axis, and moves it to a random one of the first i + 1
rows, as the inside-out shuffle does. Each cell has one position and one word. As a fraction
times i + 1, its whole part is that row, and the rest is the place within the stratum. That rest has
11 more bits than a double in stratum i can show.
"""

from crng.distributions.laws._native cimport REALS, WORD, fixed, no_column
from crng.fill._native cimport BAD_NUMBER, BAD_SHAPE, is_cancelled
from crng.kernels._dispatch cimport BLOCK, prefetch
from crng.multivariate._native cimport some_cells

from crng.distributions._catalogue import DECLARATIONS

cdef int64_t MOST_CELLS = (<int64_t>1 << 48) - 1, MOST_FLOAT32_STRATA = (1 << 24) - 1


# A point keeps from the ends of stratum i by (i + 1) `margin` of its width. That covers its own
# rounding, and that of x * n in the same type.
cdef struct hypercube_t:
    rows_t rows
    size_t n, dim
    double margin


cdef const value_t *make_hypercube(rows_t *rows, tile_t *tile) noexcept nogil:
    cdef const hypercube_t *law = <hypercube_t *>rows
    cdef value_t *out = destination(tile, 0)
    cdef value_t[BLOCK] words, places
    cdef params_t plain = fixed(no_column)
    cdef tile_row_t source = tile_row_t(tile, 0)
    cdef size_t k, count, other, start = 0, step = 0, axis = 0, dim = law.dim
    cdef double place, stratum = 0, gap = law.margin, width = 1 / <double>law.n
    while start < tile.length:
        if start % STRETCH == STRETCH - BLOCK and is_cancelled(<Job>tile.job):
            return NULL
        count = min(tile.length - start, <size_t>BLOCK)
        some_cells(WORD, tile, start, count, 0, &plain, words)
        for k in range(count):  # Fetching all the other cells first hides the cache's misses.
            place = <int64_t>(words[k].word * (step + 1) >> 11) * 2.0**-53
            other = index_from(words[k].word, step + 1, locate_in_row, &source, start + k)
            words[k].word = other * dim + axis
            prefetch(out + words[k].word)
            places[k].real = (stratum + min(max(place, gap), 1 - gap)) * width
            axis += 1
            if axis == dim:
                axis, step, stratum = 0, step + 1, stratum + 1
                gap = min((stratum + 1) * law.margin, 0.5)
        for k in range(count):
            out[start + k] = out[words[k].word]
            out[words[k].word] = places[k]
        start += count
    return out


cdef Fault open_hypercube(hypercube_t *law, int64_t n, int64_t dim, bint is_float32) noexcept nogil:
    if n < 0 or dim < 0 or <double>n * dim > MOST_CELLS:
        return BAD_NUMBER
    if is_float32 and n > MOST_FLOAT32_STRATA:
        return BAD_SHAPE
    law.rows = rows_of(make_hypercube, n * dim, n * dim, 1)
    law.n, law.dim, law.rows.height = n, dim, 1
    law.margin = 1.001 * 2.0**-23 if is_float32 else 2.0**-50
    return NO_FAULT


cdef Fault draw_hypercube(state_t *state, const parameter_t *given, size_t count,
                          const target_t *target) noexcept nogil:
    """Takes n and dim."""
    cdef hypercube_t law
    cdef Fault fault = open_hypercube(&law, given[0].data.count, given[1].data.count,
                                      target.is_float32)
    return fault or draw_rows(&law.rows, state, count, target)


def latin_hypercube(Stream stream not None, n, dim, size, dtype, out):
    cdef Rows job = Rows.__new__(Rows)
    cdef cnp.dtype chosen = dtype_for(REALS, dtype)
    cdef hypercube_t law
    n, dim = whole_number("n", n), whole_number("dim", dim)
    cdef Fault fault = BAD_NUMBER
    if max(abs(n), abs(dim)) <= MOST_CELLS:
        fault = open_hypercube(&law, n, dim, chosen.type_num == cnp.NPY_FLOAT)
    if fault:
        messages = DECLARATIONS["latin_hypercube"].ways[0].messages
        message = messages["BAD_NUMBER" if fault == BAD_NUMBER else "BAD_SHAPE"]
        raise ValueError(f"{message}, got n = {n} and dim = {dim}")
    return job.finish(stream, job.attach(&law.rows, output_for(chosen, size, out, (), (n, dim)), 2))


register_draw("latin_hypercube", draw_hypercube)
