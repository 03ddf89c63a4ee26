"""The methods that draw from one law: a value at a time by NumPy's own function, or by a fill."""

from libc.math cimport INFINITY

from crng.kernels._dispatch cimport value_t


cdef extern from "compat/fills/gamma.h" nogil:
    ctypedef struct argument_t:
        const double *values
        size_t step

    ctypedef bint (*fill_t)(source_t *, const argument_t *, size_t, void *) noexcept nogil
    bint fill_random(source_t *, const argument_t *, size_t, void *)
    bint fill_uniform(source_t *, const argument_t *, size_t, void *)
    bint fill_standard_normal(source_t *, const argument_t *, size_t, void *)
    bint fill_normal(source_t *, const argument_t *, size_t, void *)
    bint fill_lognormal(source_t *, const argument_t *, size_t, void *)
    bint fill_standard_exponential(source_t *, const argument_t *, size_t, void *)
    bint fill_exponential(source_t *, const argument_t *, size_t, void *)
    bint fill_standard_gamma(source_t *, const argument_t *, size_t, void *)
    bint fill_gamma(source_t *, const argument_t *, size_t, void *)
    bint fill_chisquare(source_t *, const argument_t *, size_t, void *)
    bint fill_beta(source_t *, const argument_t *, size_t, void *)
    bint fill_f(source_t *, const argument_t *, size_t, void *)
    bint fill_standard_t(source_t *, const argument_t *, size_t, void *)
    double one_random(bitgen_t *)
    double one_uniform(bitgen_t *, double, double)
    double item_of(argument_t, size_t)
    bint is_interval(double, double)


cdef extern from "compat/fills/legacy.h" nogil:
    bint fill_legacy_standard_normal(source_t *, const argument_t *, size_t, void *)
    bint fill_legacy_normal(source_t *, const argument_t *, size_t, void *)
    bint fill_legacy_lognormal(source_t *, const argument_t *, size_t, void *)
    bint fill_legacy_standard_exponential(source_t *, const argument_t *, size_t, void *)
    bint fill_legacy_exponential(source_t *, const argument_t *, size_t, void *)
    double one_legacy_standard_normal(bitgen_t *)
    double one_legacy_normal(bitgen_t *, double, double)
    double one_legacy_lognormal(bitgen_t *, double, double)
    double one_legacy_standard_exponential(bitgen_t *)
    double one_legacy_exponential(bitgen_t *, double)
    double one_legacy_standard_gamma(bitgen_t *, double)
    double one_legacy_gamma(bitgen_t *, double, double)
    double one_legacy_chisquare(bitgen_t *, double)
    double one_legacy_standard_t(bitgen_t *, double)
    double one_legacy_beta(bitgen_t *, double, double)
    bint has_large_shape(double, double)


cdef extern from "compat/fills/counts.h" nogil:
    ctypedef struct binomial_memory:
        bint is_ready

    bint fill_poisson(source_t *, const argument_t *, size_t, void *)
    bint fill_binomial(source_t *, const argument_t *, size_t, void *)
    bint fill_legacy_binomial(source_t *, const argument_t *, size_t, void *)
    int64_t one_legacy_binomial(bitgen_t *, double, int64_t, binomial_memory *)
    bint is_inverted(double, double)


cdef extern from "compat/fills/integers.h" nogil:
    void fill_random32(source_t *, size_t, float *)


# The functions that are written here, by the names that _laws.py has for them.
cdef dict OWN = {
    "fill_random": <uintptr_t>fill_random,
    "fill_uniform": <uintptr_t>fill_uniform,
    "fill_standard_normal": <uintptr_t>fill_standard_normal,
    "fill_normal": <uintptr_t>fill_normal,
    "fill_lognormal": <uintptr_t>fill_lognormal,
    "fill_standard_exponential": <uintptr_t>fill_standard_exponential,
    "fill_exponential": <uintptr_t>fill_exponential,
    "fill_standard_gamma": <uintptr_t>fill_standard_gamma,
    "fill_gamma": <uintptr_t>fill_gamma,
    "fill_chisquare": <uintptr_t>fill_chisquare,
    "fill_beta": <uintptr_t>fill_beta,
    "fill_f": <uintptr_t>fill_f,
    "fill_standard_t": <uintptr_t>fill_standard_t,
    "fill_poisson": <uintptr_t>fill_poisson,
    "fill_binomial": <uintptr_t>fill_binomial,
    "fill_legacy_standard_normal": <uintptr_t>fill_legacy_standard_normal,
    "fill_legacy_normal": <uintptr_t>fill_legacy_normal,
    "fill_legacy_lognormal": <uintptr_t>fill_legacy_lognormal,
    "fill_legacy_standard_exponential": <uintptr_t>fill_legacy_standard_exponential,
    "fill_legacy_exponential": <uintptr_t>fill_legacy_exponential,
    "fill_legacy_binomial": <uintptr_t>fill_legacy_binomial,
    "one_random": <uintptr_t>one_random,
    "one_uniform": <uintptr_t>one_uniform,
    "one_legacy_standard_normal": <uintptr_t>one_legacy_standard_normal,
    "one_legacy_normal": <uintptr_t>one_legacy_normal,
    "one_legacy_lognormal": <uintptr_t>one_legacy_lognormal,
    "one_legacy_standard_exponential": <uintptr_t>one_legacy_standard_exponential,
    "one_legacy_exponential": <uintptr_t>one_legacy_exponential,
    "one_legacy_standard_gamma": <uintptr_t>one_legacy_standard_gamma,
    "one_legacy_gamma": <uintptr_t>one_legacy_gamma,
    "one_legacy_chisquare": <uintptr_t>one_legacy_chisquare,
    "one_legacy_standard_t": <uintptr_t>one_legacy_standard_t,
    "one_legacy_beta": <uintptr_t>one_legacy_beta,
    "one_legacy_binomial": <uintptr_t>one_legacy_binomial,
    "has_large_shape": <uintptr_t>has_large_shape,
    "is_interval": <uintptr_t>is_interval,
    "is_inverted": <uintptr_t>is_inverted,
}

ctypedef float (*float_of_0)(bitgen_t *) noexcept nogil
ctypedef double (*real_of_0)(bitgen_t *) noexcept nogil
ctypedef double (*real_of_1)(bitgen_t *, double) noexcept nogil
ctypedef double (*real_of_2)(bitgen_t *, double, double) noexcept nogil
ctypedef int64_t (*count_of_1)(bitgen_t *, double) noexcept nogil
ctypedef int64_t (*count_of_2)(bitgen_t *, double, int64_t, binomial_memory *) noexcept nogil
ctypedef bint (*rule_t)(double, double) noexcept nogil

cdef enum:
    LEAST_FILL = 24  # fewer values are quicker one by one
    MOST_SPREAD = 1 << 24  # values; beyond that, a broadcast parameter would take too much memory

cdef struct law_t:
    void *one
    float_of_0 one_float
    fill_t fill
    int arity
    bint counts

cdef struct draws_t:
    const law_t *law
    argument_t[2] columns
    size_t count
    void *out


cdef void draw_law(source_t *source, void *task) noexcept nogil:
    cdef draws_t *draws = <draws_t *>task
    cdef const law_t *law = draws.law
    cdef bitgen_t *engine = &source.engine
    cdef argument_t a = draws.columns[0], b = draws.columns[1]
    cdef double *reals = <double *>draws.out
    cdef int64_t *counts = <int64_t *>draws.out
    cdef binomial_memory memory
    cdef size_t i
    if (draws.count >= LEAST_FILL and law.fill and source.kind != UNKNOWN_ENGINE
            and law.fill(source, draws.columns, draws.count, draws.out)):
        return
    if law.arity == 0:
        for i in range(draws.count):
            reals[i] = (<real_of_0>law.one)(engine)
    elif law.arity == 1 and law.counts:
        for i in range(draws.count):
            counts[i] = (<count_of_1>law.one)(engine, item_of(a, i))
    elif law.arity == 1:
        for i in range(draws.count):
            reals[i] = (<real_of_1>law.one)(engine, item_of(a, i))
    elif law.counts:
        memory.is_ready = False
        for i in range(draws.count):
            counts[i] = (<count_of_2>law.one)(engine, item_of(b, i), <int64_t>item_of(a, i),
                                              &memory)
    else:
        for i in range(draws.count):
            reals[i] = (<real_of_2>law.one)(engine, item_of(a, i), item_of(b, i))


cdef void draw_floats(source_t *source, void *task) noexcept nogil:
    cdef draws_t *draws = <draws_t *>task
    cdef size_t i
    if draws.law.one_float == NULL:
        fill_random32(source, draws.count, <float *>draws.out)
        return
    for i in range(draws.count):
        (<float *>draws.out)[i] = draws.law.one_float(&source.engine)


cdef class Law(Method):
    """A method whose first parameters are those of a law, and whose next is the size.

    `declared` is one of _laws.py, and `address_of` finds a function of NumPy's by its name.
    """

    cdef law_t law
    cdef rule_t rule
    cdef double[2] least, most, defaults
    cdef Py_ssize_t dtype_place, method_place, out_place
    cdef bint has_float32

    def __init__(self, Layout layout, str name, declared, address_of, check):
        names = [parameter.name for parameter in declared.parameters]
        Method.__init__(self, layout, name, " ".join([*names, declared.rest]), check,
                        calls_others=declared.calls_others)
        self.law.one = <void *><uintptr_t>(OWN.get(declared.one) or address_of(declared.one))
        self.law.fill = <fill_t><uintptr_t>(OWN[declared.fill] if declared.fill else 0)
        self.rule = <rule_t><uintptr_t>(OWN[declared.rule] if declared.rule else 0)
        self.law.arity, self.law.counts = len(names), declared.counts
        if declared.one_float:
            self.law.one_float = <float_of_0><uintptr_t>address_of(declared.one_float)
        self.has_float32 = declared.one == "one_random" or self.law.one_float != NULL
        for k, parameter in enumerate(declared.parameters):
            self.least[k], self.most[k] = parameter.least, parameter.most
            self.defaults[k] = INFINITY if parameter.default is None else parameter.default
        self.dtype_place, self.method_place, self.out_place = [
            self.names.index(word) if word in self.names else MOST_PARAMETERS - 1
            for word in ("dtype", "method", "out")
        ]

    cdef inline bint is_count(self, int k) noexcept:
        """The number of trials is the only parameter that is a whole number."""
        return self.law.counts and self.law.arity == 2 and k == 0

    cdef bint are_allowed(self, const draws_t *draws) noexcept:
        cdef argument_t a = draws.columns[0], b = draws.columns[1]
        cdef const double *values
        cdef double least, most
        cdef bint good = True
        cdef size_t i
        cdef int k
        for k in range(self.law.arity):
            values, least, most = draws.columns[k].values, self.least[k], self.most[k]
            for i in range(draws.count if draws.columns[k].step else 1):
                good &= (values[i] >= least) & (values[i] <= most)
        for i in range(0 if self.rule == NULL else draws.count if a.step or b.step else 1):
            good &= self.rule(item_of(a, i), item_of(b, i))
        return good

    cdef list spread(self, PyObject **given, shape_t *shape, draws_t *draws):
        """Give each array of parameters the shape of the result. Returns what must be kept alive
        for that, or None."""
        cdef list arrays = []
        cdef cnp.ndarray array, whole
        cdef bint is_sized = shape.axes > 0
        cdef int k
        for k in range(self.law.arity):
            if draws.columns[k].step:
                argument = <object>given[k]
                if not (is_array_of(argument, COUNTS)
                        or is_array_of(argument, DOUBLES) and not self.is_count(k)):
                    return None
                if not is_sized and not (shape.axes and broadcasts_to(argument, shape)):
                    if not take_shape(argument, shape):
                        return None
        for k in range(self.law.arity):
            if draws.columns[k].step:
                array = <cnp.ndarray>given[k]
                if not broadcasts_to(array, shape):
                    return None
                if not (has_shape(array, shape) and cnp.PyArray_IS_C_CONTIGUOUS(array)
                        and cnp.PyArray_TYPE(array) == cnp.NPY_DOUBLE):
                    if shape.count > (<size_t>MOST_SPREAD if self.law.fill else <size_t>LONG_WORK):
                        return None
                    whole = new_array(shape, DOUBLES)
                    cnp.PyArray_CopyInto(whole, array)
                    array = whole
                arrays.append(array)
                draws.columns[k].values = <double *>cnp.PyArray_DATA(array)
        return arrays

    cdef object attempt(self, owner, PyObject **given):
        cdef double[2] scalars = [0, 0]
        cdef draws_t draws
        cdef shape_t shape
        cdef value_t value
        cdef cnp.ndarray out
        cdef cnp.dtype dtype = COUNTS if self.law.counts else DOUBLES
        cdef bint varies = False
        cdef int k
        draws.law, draws.out = &self.law, &value
        draws.columns[0], draws.columns[1] = argument_t(&scalars[0], 0), argument_t(&scalars[1], 0)
        for k in range(self.law.arity):
            if given[k] == NULL:
                scalars[k] = self.defaults[k]
            elif not read_number(<object>given[k], self.is_count(k), &scalars[k]):
                draws.columns[k].step = varies = True
        if given[self.dtype_place]:
            wanted = <object>given[self.dtype_place]
            if self.has_float32 and (wanted is FLOAT32 or wanted is FLOATS):
                dtype = FLOATS
            elif wanted is not FLOAT64 and wanted is not DOUBLES and wanted is not float:
                return DECLINED
        if given[self.method_place] or not read_size(given[self.law.arity], &shape):
            return DECLINED
        if not is_absent(given[self.out_place]):
            target = <object>given[self.out_place]
            if (varies or shape.axes or not is_array_of(target, dtype)
                    or not cnp.PyArray_ISCARRAY(target) or not take_shape(target, &shape)):
                return DECLINED
        arrays = self.spread(given, &shape, &draws) if varies else None
        draws.count = shape.count
        if varies and arrays is None or not self.are_allowed(&draws):
            return DECLINED
        if shape.axes == 0:
            if dtype is FLOATS:
                return DECLINED
            self.perform(owner, draw_law, &draws, 1)
            return <object>value.count if self.law.counts else <object>value.real
        if shape.count > LONG_WORK and (self.law.fill == NULL
                                        or dtype is FLOATS and self.law.one_float != NULL):
            return DECLINED
        out = (new_array(&shape, dtype) if is_absent(given[self.out_place])
               else <cnp.ndarray>given[self.out_place])
        draws.out = cnp.PyArray_DATA(out)
        self.perform(owner, draw_floats if dtype is FLOATS else draw_law, &draws, shape.count)
        if self.law.counts and self.layout.is_legacy and LONGS.itemsize != 8:
            return out.astype(LONGS)
        return out
