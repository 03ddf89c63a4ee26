"""Generator.categorical: draws uniforms, and has the rows of weights turn them into indices.

The weights are read once, and checked on the way. So the indices go to a new array, and after a
bad row the positions are given back. A sequential engine cannot take its words back, so there the
rows are checked first.
"""

cimport numpy as cnp
from libc.stdint cimport INT32_MAX, UINT64_MAX

from crng.distributions.laws._native cimport COUNTS, UNIT, Distribution, Guide
from crng.fill._native cimport (
    Output, Stream, draw, dtype_for, largest_of, output_for, store, target_t,
)
from crng.kernels._dispatch cimport atomic_replace, value_t
from crng.multivariate._native cimport (
    Rows, all_cells, destination, rows_of, rows_t, tile_t,
)

from math import prod
from operator import index

import numpy as np

from crng.distributions.families._vectors import COLUMN_MESSAGES
from crng.functions._warn import warn

cdef Py_ssize_t FEW_DRAWS = 256  # from one row, which do not repay a guide table
cdef Py_ssize_t SLAB = 1 << 18  # A narrow result is made from this many uniforms at a time.


cdef const value_t *make_uniforms(rows_t *law, tile_t *tile) noexcept nogil:
    cdef value_t *out = destination(tile, 0)
    all_cells(UNIT, tile, 0, out)
    return out


cdef inline rows_t uniform_rows(size_t k) noexcept nogil:
    cdef rows_t law = rows_of(make_uniforms, k, k, 1)
    law.reads_in_order = True
    return law


cdef int draw_uniforms(Stream stream, cnp.ndarray cells, k) except -1:
    if k is None:
        draw(stream, SPLIT_UNIFORM, None, FLOAT64, cells)
        return 0
    cdef Rows job = Rows.__new__(Rows)
    cdef rows_t law = uniform_rows(k)
    job.finish(stream, job.open(&law, None, FLOAT64, cells, ()))
    return 0


cdef WeightedRows job_with(picker_t picker):
    cdef WeightedRows job = WeightedRows.__new__(WeightedRows)
    job.picker = picker
    return job


cdef Stream pinned_for(WeightedRows job, Stream stream, size_t cells):
    """Reserve the positions of so many cells. On a sequential engine, check the rows instead."""
    cdef Stream pinned = stream
    if stream.lock is not None:
        job.visit(stream)
    elif stream.state:
        pinned = stream.pinned_copy()
        stream.reserve(cells // job.own.picks, job.own.picks, &pinned.positions)
    return pinned


cdef void give_back(Stream stream, Stream pinned, size_t cells) noexcept:
    """Return those positions to the stream, unless others have drawn from it since."""
    if pinned is not stream:
        atomic_replace(&stream.state.position, pinned.positions.first + cells,
                       pinned.positions.first)


cdef WeightedRows job_for(rows, bint has_logits, k):
    cdef WeightedRows job = job_with(invert_rows if k is None else pick_successively)
    job.take_array(None if has_logits else rows, rows if has_logits else None)
    job.own.picks = 1 if k is None else k
    return job


cdef int invert_into(WeightedRows job, Stream pinned, cnp.ndarray cells, tuple shape, k) except -1:
    draw_uniforms(pinned, cells, k)
    job.arrange(shape)
    job.own.cells = <value_t *>cnp.PyArray_DATA(cells)
    return job.visit(pinned)


cdef int draw_into(WeightedRows job, Stream stream, cnp.ndarray cells, tuple shape, k) except -1:
    """Fill a float64 array that is not empty with the bits of the indices."""
    cdef Stream pinned = pinned_for(job, stream, cnp.PyArray_SIZE(cells))
    try:
        return invert_into(job, pinned, cells, shape, k)
    except ValueError:
        if job.own.bad_row != UINT64_MAX:
            give_back(stream, pinned, cnp.PyArray_SIZE(cells))
        raise


cdef int fill_slabs(rows, bint has_logits, Stream pinned, first, indices, k) except -1:
    """Fill an array of integers a part at a time. `rows` has an axis for each axis of its draws,
    and `first` is the number of the first of those."""
    cdef WeightedRows job
    shape = indices.shape[:rows.ndim - 1]
    varies = bool(shape) and rows.shape[0] > 1
    most = SLAB if varies else max(SLAB, rows.size)  # Each part reads its rows again.
    if indices.size <= most or not shape:
        job, cells = job_for(rows, has_logits, k), np.empty(indices.shape)
        invert_into(job, pinned.run(first, first + prod(shape)), cells, shape, k)
        indices[...] = cells.view(np.int64)
        return 0
    step, each = most * shape[0] // indices.size, prod(shape[1:])
    for start in range(0, shape[0], step or 1):
        part = slice(start, start + step) if step else start
        fill_slabs(rows[part] if varies else rows if step else rows[0], has_logits, pinned,
                   first + start * each, indices[part], k)
    return 0


cdef int draw_by_slabs(WeightedRows job, Stream stream, Output output, k, bint is_new) except -1:
    """Fill a large result with little scratch space. After a bad row, `out` is as it was."""
    cdef Stream pinned = pinned_for(job, stream, output.size)
    array = np.asarray(output.array)
    indices = array if is_new else np.empty(array.shape, np.min_scalar_type(job.own.length - 1))
    rows = <object>job.array
    rows = rows[(None,) * (array.ndim + (k is None) - rows.ndim)]
    try:
        fill_slabs(rows, job.own.has_logits, pinned, 0, indices, k)
    except ValueError:
        give_back(stream, pinned, output.size)
    else:
        if not is_new:
            array.ravel("K")[:] = indices.ravel()
        return 0
    job.visit(stream)  # This names the bad row by its place in the whole batch.
    raise RuntimeError(f"{job.name} changed during the draw")


cdef object draw_by_guide(Stream stream, WeightedRows source, Output output):
    """The same values as without the table."""
    cdef WeightedRows job = job_with(list_thresholds)
    job.take_array(None if source.own.has_logits else source.array,
                   source.array if source.own.has_logits else None)
    cdef cnp.ndarray sums = np.empty(job.own.length)
    job.own.cells = <value_t *>cnp.PyArray_DATA(sums)
    job.visit(stream)
    guide = Distribution(Guide(sums, draws=min(output.size, 2**40)), result=COUNTS)
    return draw(stream, guide, None, output.array.descr, output.result)


cdef size_t checked_picks(k, WeightedRows job) except? 0:
    try:
        k = index(k)
    except TypeError:
        raise TypeError(f"k must be an integer or None, got {k!r}") from None
    if not 0 <= k <= job.own.length:
        raise ValueError(f"k must be in [0, {job.own.length}], the number of categories on the "
                         f"last axis of {job.name}, got {k}")
    return k


def categorical(Stream stream not None, weights, size, logits, k, dtype, out):
    cdef WeightedRows job = job_with(invert_rows if k is None else pick_successively)
    cdef cnp.dtype chosen = dtype_for(COUNTS, dtype)
    cdef target_t target
    job.take_array(weights, logits)
    if job.own.length == 1 and size is not None and job.batch and job.batch[len(job.batch) - 1] > 1:
        warn(COLUMN_MESSAGES["categorical"].format(name=job.name))
    if k is not None:
        k = job.own.picks = checked_picks(k, job)
    if job.own.length - 1 > largest_of(chosen):
        raise OverflowError(f"dtype {chosen} cannot hold the indices of {job.own.length} "
                            "categories")
    cdef Output output = output_for(chosen, size, out, job.batch, () if k is None else (k,))
    full = (<object>output.array).shape
    if output.size == 0:
        job.visit(stream)
        stream.width = job.own.picks
        return output.result
    if (k is None and job.rows == 1 and output.size >= FEW_DRAWS
            and job.own.length <= <size_t>min(output.size, INT32_MAX)):
        return draw_by_guide(stream, job, output)

    if out is None and output.item_size == sizeof(value_t):
        draw_into(job, stream, output.array.view(FLOAT64), full[:len(full) - (k is not None)], k)
    elif output.size > SLAB and stream.positions.window == NULL:
        draw_by_slabs(job, stream, output, k, out is None)
    else:
        cells = np.empty(full)
        draw_into(job, stream, cells, full[:len(full) - (k is not None)], k)
        target = output.target(0, output.size)
        store(&target, 0, job.own.cells, output.size)
    return output.result if full or size is not None or out is not None else output.result.item()
