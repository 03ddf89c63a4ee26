from libc.stdint cimport uint64_t

from crng.generator._stream cimport Stream


cdef object integers(Stream stream, low, high, size, dtype, bint endpoint, out)
cdef int index_below(Stream stream, uint64_t bound, uint64_t *index) except -1
cdef bytes random_bytes(Stream stream, length)
