cimport numpy as cnp

from crng.generator._stream cimport Stream


cdef int shuffle(Stream stream, x, axis) except -1
cdef object permutation(Stream stream, x, axis)
cdef object permuted(Stream stream, x, axis, out)
cdef cnp.ndarray distinct_indices(Stream stream, Py_ssize_t population, Py_ssize_t count)
