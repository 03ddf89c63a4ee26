from libc.stdint cimport int64_t

from crng.distributions._law cimport Law
from crng.kernels._dispatch cimport guide_t


cdef class Guide(Law):
    cdef guide_t guide
    cdef const double *sums
    cdef const int64_t *values
    cdef Py_ssize_t *starts
    cdef Py_ssize_t size
    cdef bint exact
    cdef Law fallback
    cdef tuple owned

    cdef int cut_cells(self) except -1
    cdef Py_ssize_t search(self, double u, Py_ssize_t low) noexcept nogil
    cdef int64_t value_at(self, Py_ssize_t index) noexcept nogil
