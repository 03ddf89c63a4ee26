from libc.stdint cimport uint64_t

from crng.generator._stream cimport Stream, places_t


cdef enum:
    BRIEF = 4096  # work, in values, that is done without releasing the GIL


cdef class Job:
    cdef places_t places
    cdef uint64_t width, cost
    cdef bint ordered

    cdef bint run(self, size_t start, size_t stop) noexcept nogil
    cdef object failure(self)


cdef int execute(Job job, Stream stream, uint64_t count) except -1
