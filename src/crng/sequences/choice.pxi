"""Generator.choice: picks indices, and takes them from the population."""

cimport cython
cimport numpy as cnp
from cpython.long cimport PyLong_AsLongLongAndOverflow
from cpython.object cimport PyObject
from cpython.sequence cimport PySequence_Fast_ITEMS
from libc.stdint cimport uint64_t
from libc.string cimport memcpy

from crng.distributions.laws._native cimport COUNTS, Distribution, Guide
from crng.engines._native cimport FREE_THREADED
from crng.fill._native cimport (
    Stream, converted, draw, has_foreign_floats, is_masked, place_of, shape_of, weight_array,
    widened,
)
from crng.kernels._dispatch cimport enter_default_mode, restore_mode, value_t

from math import prod
from operator import index

import numpy as np
from numpy.lib.array_utils import normalize_axis_index

from crng.distributions.families._exponential import STANDARD_EXPONENTIAL
from crng.functions._labels import warn_of_choice


cdef extern from "numpy/arrayobject.h":
    object PyArray_Scalar(void *data, cnp.dtype dtype, void *base)


cdef cnp.dtype FLOAT64 = np.dtype(np.float64)
cdef object STRING = np.str_
cdef Py_ssize_t SHORT_LIST = 32
cdef Py_ssize_t SEARCHED_DRAWS = 32  # Up to this many weighted draws do not repay a guide table.
cdef str TOO_LARGE_A_SAMPLE = "Cannot take a larger sample than population when replace is False"


cdef object as_element(item):
    """Convert an int, a float or a string to the NumPy scalar that an array of such items holds."""
    cdef double real
    if type(item) is int:
        return int64_scalar(item)
    if type(item) is float:
        real = item
        return PyArray_Scalar(&real, FLOAT64, NULL)
    return STRING(item)


cdef inline bint is_uniformly_typed(PyObject **items, Py_ssize_t count) except -1:
    cdef int overflow = 0
    cdef Py_ssize_t i
    cdef bint are_ints = type(<object>items[0]) is int
    for i in range(count):
        if items[i].ob_type != items[0].ob_type:
            return False
        if are_ints:
            PyLong_AsLongLongAndOverflow(<object>items[i], &overflow)
            if overflow:
                return False
    return are_ints or type(<object>items[0]) is float or type(<object>items[0]) is str


cdef inline int check_size(items, Py_ssize_t count) except -1:
    if count == 0 or count != len(items):
        raise RuntimeError("a changed size during the draw")
    return 0


cdef inline object one_from_list(Stream stream, items):
    """Choose one item of a list or tuple, without making an array of it if that can be avoided.

    For a long list, the type of the result depends only on the first, last and chosen items.
    """
    cdef Py_ssize_t count = len(items)
    cdef uint64_t at
    if count <= SHORT_LIST:
        if FREE_THREADED:
            items = tuple(items)
            check_size(items, count)
        if is_uniformly_typed(PySequence_Fast_ITEMS(items), count):
            index_below(stream, count, &at)
            check_size(items, count)  # another thread may have run while this one waited for a lock
            return as_element(items[at])
        array = np.asarray(items)
        index_below(stream, count, &at)
        return array[at]
    index_below(stream, count, &at)
    with cython.critical_section(items):
        check_size(items, count)
        first, last, item = items[0], items[count - 1], items[at]
    cdef PyObject *examples[3]
    examples[0], examples[1], examples[2] = <PyObject *>first, <PyObject *>last, <PyObject *>item
    if is_uniformly_typed(examples, 3):
        return as_element(item)
    return np.asarray([first, last, item])[2]


cdef object weights_error(WeightFault fault, weights, sums):
    if fault == HAS_NAN:
        return ValueError(f"Probabilities contain NaN{place_of(sums.shape, sums.argmax())}: p must "
                          "be non-negative and sum to 1")
    if fault == HAS_NEGATIVE:
        return ValueError(f"Probabilities are not non-negative: p holds {float(weights.min())}"
                          f"{place_of(weights.shape, weights.argmin())}")
    if fault == WRONG_TOTAL:
        total = sums.item(-1) if sums.size else 0.0
        return ValueError(f"Probabilities do not sum to 1: p sums to {total}")
    return ValueError("Fewer non-zero entries in p than size")


cdef object draws_by_weight(Stream stream, cnp.ndarray sums, tuple shape, count):
    """Draw indices with replacement, given the running sums of their weights."""
    if count > SEARCHED_DRAWS:
        guide = Guide(scaled_to_one(sums), draws=min(count, 2**40))
        return draw(stream, Distribution(guide, result=COUNTS), shape, np.int64, None)
    cdef const double *values = <double *>cnp.PyArray_DATA(sums)
    cdef value_t cell
    uniforms = draw(stream, SPLIT_UNIFORM, shape, np.float64, None)
    if shape is None:
        cell.real = uniforms
        invert_sums(values, cnp.PyArray_SIZE(sums), &cell, 1)
        return cell.count
    cdef cnp.ndarray chosen = cnp.PyArray_EMPTY(cnp.PyArray_NDIM(uniforms),
                                                cnp.PyArray_DIMS(uniforms), cnp.NPY_INT64, 0)
    memcpy(cnp.PyArray_DATA(chosen), cnp.PyArray_DATA(uniforms), cnp.PyArray_NBYTES(chosen))
    invert_sums(values, cnp.PyArray_SIZE(sums), <value_t *>cnp.PyArray_DATA(chosen), count)
    return chosen


cdef object successive_draws(Stream stream, cnp.ndarray weights, count):
    """Draw indices without replacement: they are the first `count` items to arrive.

    Numba sorts all of the times instead. The two cannot share this step, since seeded values depend
    on which item NumPy's partition keeps when times tie at the cut, as they do on a small LCG.
    """
    times = draw(stream, STANDARD_EXPONENTIAL["zig"], len(weights), np.float64, None)
    set_arrival_times(<double *>cnp.PyArray_DATA(weights), len(weights),
                      <double *>cnp.PyArray_DATA(times))
    first = np.argpartition(times, count - 1)[:count] if count else np.empty(0, np.intp)
    first.sort()  # The partition's order depends on the CPU, and must not decide ties.
    return first[np.argsort(times[first], kind="stable")].astype(np.int64, copy=False)


cdef object pick_by_weight(Stream stream, population, tuple shape, count, bint replace, p):
    len(p)  # This raises TypeError for a scalar, as NumPy does.
    cdef bint is_foreign = has_foreign_floats(p)
    p = weight_array("p", p)
    cdef int item_size = 2 if is_foreign else cnp.PyArray_ITEMSIZE(p)
    cdef cnp.ndarray weights = cnp.PyArray_GETCONTIGUOUS(converted("p", p, cnp.NPY_DOUBLE))
    if cnp.PyArray_NDIM(weights) != 1:
        raise ValueError("p must be 1-dimensional")
    if cnp.PyArray_SIZE(weights) != population:
        raise ValueError("a and p must have same size")
    cdef cnp.ndarray sums = cnp.PyArray_EMPTY(1, cnp.PyArray_DIMS(weights), cnp.NPY_DOUBLE, 0)
    cdef WeightFault fault = sum_weights(
        <double *>cnp.PyArray_DATA(weights), population, item_size,
        0 if replace or count > population else count, <double *>cnp.PyArray_DATA(sums))
    if fault:
        raise weights_error(fault, weights, sums)
    if replace:
        return draws_by_weight(stream, sums, shape, count)
    if count > population:
        raise ValueError(TOO_LARGE_A_SAMPLE)
    sums = None  # The times can now take its memory.
    chosen = successive_draws(stream, weights, count)
    return chosen.item() if shape is None else chosen.reshape(shape)


cdef object pick(Stream stream, population, tuple shape, bint replace, p):
    """Return an array of indices of this shape, or an int if the shape is None."""
    cdef uint64_t at
    count = 1 if shape is None else prod(shape)
    if p is not None:
        return pick_by_weight(stream, population, shape, count, replace, p)
    if replace and shape is not None:
        return integers(stream, 0, population, shape, np.int64, False, None)
    if replace:
        index_below(stream, population, &at)
        return at
    if count > population:
        raise ValueError(TOO_LARGE_A_SAMPLE)
    chosen = distinct_indices(stream, population, count)
    return chosen.item() if shape is None else chosen.reshape(shape)


cdef object choice(Stream stream, a, size, bint replace, p, axis):
    if size is None and p is None and replace and (type(a) is list or type(a) is tuple):
        if type(axis) is int and axis == 0 and len(a):
            return one_from_list(stream, a)

    cdef tuple shape = None if size is None else shape_of(size)
    array = None if type(a) is int else a if is_masked(a) and a.ndim else np.asarray(widened(a))
    if array is None or array.ndim == 0:
        try:
            population, array = a if array is None else index(array.item()), None
        except TypeError:
            advice = ": pass list(a)" if np.iterable(a) and not isinstance(a, str) else ""
            raise ValueError(f"a must be a sequence or an integer, not {type(a)}{advice}") from None
        if population >= 2**63:
            raise OverflowError(f"a must be below 2**63, got {population}")
    else:
        axis = normalize_axis_index(axis, array.ndim)
        population = array.shape[axis]
    if population <= 0 and (shape is None or 0 not in shape):
        problem = "must be a positive integer" if array is None else "cannot be empty"
        raise ValueError(f"a {problem} unless no samples are taken")
    if not (p is None or type(p) is list or type(p) is tuple or cnp.PyArray_Check(p)):
        warn_of_choice(p, a)

    cdef uint64_t mode = enter_default_mode()
    try:
        chosen = pick(stream, population, shape, replace, p)
    finally:
        restore_mode(mode)
    if array is None:
        return chosen
    if shape == () and array.ndim == 1:
        return array.take(chosen.reshape(1)).reshape(())
    return array.take(chosen, axis)
