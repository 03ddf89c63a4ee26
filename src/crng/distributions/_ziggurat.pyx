"""The standard normal and exponential, by the ziggurat. kernels/ziggurat.h has the layout."""

from libc.stdint cimport uint16_t, uint32_t, uint64_t

from crng.distributions._law cimport Law, block_from_singles, given_t, real_value
from crng.engines._state cimport (
    CACHED, EXPONENTIAL_CACHE, NORMAL_CACHE, cache_is_stale, cache_t, cursor_in, cursor_t,
    is_cached, next_half, next_word,
)
from crng.kernels._dispatch cimport BLOCK, kernels, open_unit, own_exp, own_log, span_t, value_t


cdef extern from "kernels/ziggurat.h" nogil:
    enum:
        LAYERS "ZIGGURAT_LAYERS"
        SINGLE_LAYERS "ZIGGURAT_SINGLE_LAYERS"

    double width_of "v_real"(uint64_t layer)
    float single_width_of "v_single"(uint32_t layer)
    double ziggurat_abscissa(uint64_t word, uint64_t layer)
    bint ziggurat_is_inside(uint64_t word, uint64_t layer)
    float ziggurat_single_abscissa(uint32_t half, uint32_t layer)
    bint ziggurat_single_is_inside(uint32_t half, uint32_t layer)


cdef extern from "kernels/generated/ziggurats.h":
    const double NORMAL_EDGE, NORMAL_BASE_HEIGHT, NORMAL_SINGLE_EDGE, NORMAL_SINGLE_BASE_HEIGHT
    const double EXPONENTIAL_EDGE, EXPONENTIAL_BASE_HEIGHT
    const double EXPONENTIAL_SINGLE_EDGE, EXPONENTIAL_SINGLE_BASE_HEIGHT
    const uint64_t *NORMAL_LAYERS
    const uint64_t *EXPONENTIAL_LAYERS
    const uint32_t *NORMAL_SINGLE_LAYERS
    const uint32_t *EXPONENTIAL_SINGLE_LAYERS


cdef struct point_t:
    double x
    size_t layer
    bint negative
    bint inside


cdef class Ziggurat(Law):
    """A normal or exponential density on x >= 0, given a random sign if it is two-sided."""

    cdef bint normal, two_sided
    cdef int cache  # the cache of the state that holds this law, or -1
    cdef double edge
    cdef double[LAYERS] tops
    cdef const uint64_t *layers

    def __init__(self, bint normal, bint two_sided, int cache=-1):
        self.normal, self.two_sided, self.cache = normal, two_sided, cache
        self.load()

    cdef void load(self) noexcept:
        cdef int i
        self.layers = NORMAL_LAYERS if self.normal else EXPONENTIAL_LAYERS
        self.edge = NORMAL_EDGE if self.normal else EXPONENTIAL_EDGE
        self.tops[0] = NORMAL_BASE_HEIGHT if self.normal else EXPONENTIAL_BASE_HEIGHT
        cdef double area = self.tops[0] * width_of(self.layers[0])
        for i in range(1, LAYERS):
            self.tops[i] = self.tops[i - 1] + area / width_of(self.layers[i])

    cdef point_t next_point(self, cursor_t *at) noexcept nogil:
        cdef uint64_t word = next_word(at), layer = self.layers[word % LAYERS]
        return point_t(ziggurat_abscissa(word, layer), word % LAYERS, word & LAYERS != 0,
                       ziggurat_is_inside(word, layer))

    cdef double finish(self, cursor_t at) noexcept nogil:
        """The whole method. Blocks need it for 0.23% of normals and 0.34% of exponentials."""
        cdef point_t point = self.next_point(&at)
        cdef bint negative = self.two_sided and point.negative
        cdef double floor, height, passed = 0
        while not point.inside:
            if point.layer > 0:
                floor = self.tops[point.layer - 1]
                height = floor + open_unit(next_word(&at)) * (self.tops[point.layer] - floor)
                if height < own_exp(-0.5 * point.x * point.x if self.normal else -point.x):
                    break
            elif point.x < self.edge:
                break
            elif self.normal:
                point.x = normal_tail(&at, self.edge)
                break
            else:
                passed += self.edge  # the exponential's tail is the exponential again
            point = self.next_point(&at)
        return -(passed + point.x) if negative else passed + point.x

    cdef value_t draw(self, cursor_t at, const value_t *constants) noexcept nogil:
        cdef cache_t *cache
        cdef span_t span
        if self.cache < 0 or not is_cached(&at):
            return real_value(self.finish(at))
        cache = &at.state.caches[self.cache]
        if cache_is_stale(&at, cache, &span):
            self.block(&span, NULL, cache.values)
        return cache.values[at.position % CACHED]

    cdef void block(self, const span_t *span, const given_t *given, value_t *out) noexcept nogil:
        cdef uint16_t[BLOCK + 1] missed
        cdef size_t i, misses = kernels.ziggurat(span, self.layers, self.two_sided, out, missed)
        for i in range(misses):
            out[missed[i]].real = self.finish(cursor_in(span, missed[i]))


cdef class SingleZiggurat(Ziggurat):
    """The same in float32, from 32-bit words."""

    cdef const uint32_t *single_layers

    cdef void load(self) noexcept:
        cdef int i
        self.single_layers = NORMAL_SINGLE_LAYERS if self.normal else EXPONENTIAL_SINGLE_LAYERS
        self.edge = NORMAL_SINGLE_EDGE if self.normal else EXPONENTIAL_SINGLE_EDGE
        self.tops[0] = NORMAL_SINGLE_BASE_HEIGHT if self.normal else EXPONENTIAL_SINGLE_BASE_HEIGHT
        cdef double area = self.tops[0] * single_width_of(self.single_layers[0])
        for i in range(1, SINGLE_LAYERS):
            self.tops[i] = self.tops[i - 1] + area / single_width_of(self.single_layers[i])

    cdef point_t next_point(self, cursor_t *at) noexcept nogil:
        cdef uint32_t half = next_half(at), layer = self.single_layers[half % SINGLE_LAYERS]
        return point_t(ziggurat_single_abscissa(half, layer), half % SINGLE_LAYERS,
                       half & SINGLE_LAYERS != 0, ziggurat_single_is_inside(half, layer))

    cdef value_t draw(self, cursor_t at, const value_t *constants) noexcept nogil:
        return real_value(<float>self.finish(at))

    cdef void block(self, const span_t *span, const given_t *given, value_t *out) noexcept nogil:
        block_from_singles(self, span, given, out)

    cdef void singles(self, const span_t *span, const given_t *given, float *out) noexcept nogil:
        cdef uint16_t[BLOCK + 1] missed
        cdef size_t i
        for i in range(kernels.ziggurat_single(span, self.single_layers, self.two_sided, out,
                                               missed)):
            out[missed[i]] = <float>self.finish(cursor_in(span, missed[i]))


cdef double normal_tail(cursor_t *at, double edge) noexcept nogil:
    """Marsaglia, "Generating a variable from the tail of the normal distribution", 1964."""
    cdef double excess
    while True:
        excess = -own_log(open_unit(next_word(at))) / edge
        if excess * excess < -2 * own_log(open_unit(next_word(at))):
            return edge + excess


NORMAL = Ziggurat(normal=True, two_sided=True, cache=NORMAL_CACHE)
HALF_NORMAL = Ziggurat(normal=True, two_sided=False)
EXPONENTIAL = Ziggurat(normal=False, two_sided=False, cache=EXPONENTIAL_CACHE)
LAPLACE = Ziggurat(normal=False, two_sided=True)
SINGLE_NORMAL = SingleZiggurat(normal=True, two_sided=True)
SINGLE_EXPONENTIAL = SingleZiggurat(normal=False, two_sided=False)
