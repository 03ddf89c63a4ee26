# cython: boundscheck=False, wraparound=False
from crng.capi cimport (
    draw_real, prepare_standard_gamma, prepared_t, rng_of, rng_t, standard_normal,
)


def normals(generator, double[::1] out):
    cdef rng_t *rng = rng_of(generator)
    cdef Py_ssize_t i
    with nogil:
        for i in range(out.shape[0]):
            out[i] = standard_normal(rng)


def gammas(generator, double[::1] out):
    cdef rng_t *rng = rng_of(generator)
    cdef prepared_t law = prepare_standard_gamma(2.5)
    cdef Py_ssize_t i
    with nogil:
        for i in range(out.shape[0]):
            out[i] = draw_real(rng, &law)
