"""The resampling step of a particle filter, in linear time. See Douc, Cappé and Moulines,
"Comparison of resampling schemes for particle filtering", 2005.

Each method lays ascending points along the running sums of the weights. A particle's copies end
where the points pass its sum. It marks that end with the next particle's index, and a running
maximum then spreads the marks. One without weight ends where the one before it did, and so gets no
copy. Whatever rounding leaves over goes to the last particle that has weight.
"""

from libc.float cimport DBL_MAX
from libc.math cimport INFINITY
from libc.string cimport memset

from crng.distributions.laws._native cimport EXPONENTIAL, FOUND_INVALID, UNIT, Range
from crng.multivariate._native cimport reals_within

from crng.distributions.families._vectors import RESAMPLINGS

cdef enum:  # in the order of RESAMPLINGS
    SYSTEMATIC
    STRATIFIED
    RESIDUAL
    MULTINOMIAL

cdef enum:  # the planes
    ANCESTORS
    VARIATES
    RESAMPLING_PLANES

cdef Range WEIGHT = Range(0.0, DBL_MAX, "finite and non-negative")
cdef Range LOGIT = Range(-INFINITY, DBL_MAX, "finite or -inf")
# An expected number of copies that rounding has left just short of a whole one counts as that.
cdef double FORGIVEN = 1 + 2.0**-32


cdef struct resampling_t:
    rows_t rows
    batch_t weights
    size_t particles
    bint has_logits
    int method


# The masses of one row, up to the last that is positive.
cdef struct masses_t:
    const double *values
    size_t count
    double total


cdef double total_of(const tile_t *tile, const double *masses, size_t count) noexcept nogil:
    cdef double[BLOCK] sums
    cdef stretch_t part = stretch_t(0, 0)
    cdef size_t some, start = 0
    sums[0] = 0
    while next_part(tile, &part, count):
        while start < part.stop:
            some = min(part.stop - start, <size_t>BLOCK)
            kernels.group_sums(masses + start, some, sums)
            sums[0], start = sums[(some + GROUP - 1) // GROUP], start + some
    return sums[0]


cdef masses_t masses_in(const resampling_t *law, const tile_t *tile) noexcept nogil:
    """Logits, and weights whose total is out of range, are converted in the extra cells."""
    cdef const double *given = &row_of(&law.weights, tile.start).real
    cdef double *room = &tile.extra.real
    cdef size_t i, some, start = 0, count = law.particles
    cdef double top = kernels.greatest(given, count, -INFINITY) if law.has_logits else 0
    while law.has_logits and start < count and not (
            start % STRETCH == STRETCH - BLOCK and is_cancelled(<Job>tile.job)):
        some = min(count - start, <size_t>BLOCK)
        for i in range(start, start + some):
            room[i] = given[i] - top
        exponentiate(tile.extra + start, some)
        start += some
    if law.has_logits:
        given, count = room, start
    cdef double total = total_of(tile, given, count), factor = factor_for(total)
    if factor != 1:
        for i in range(count):
            room[i] = given[i] * factor
        given, total = room, total_of(tile, room, count)
    while count > 1 and not given[count - 1] > 0:
        count -= 1
    return masses_t(given, count, total)


cdef inline void mark_evenly(const tile_t *tile, masses_t masses, double place, value_t *marks
                             ) noexcept nogil:
    """Point k lies at k + place, in units of the total over n."""
    cdef stretch_t part = stretch_t(0, 0)
    cdef size_t i, end, n = tile.length
    cdef double running = 0, scale = n / masses.total
    cdef double lift = 1 - max(place, n * 2.0**-52)  # which rounds no whole number up to the next
    while next_part(tile, &part, masses.count - 1):
        for i in range(part.start, part.stop):
            running += masses.values[i]
            end = <int64_t>(running * scale + lift)
            if end >= n:
                return
            marks[end].word = i + 1


cdef inline void mark_strata(const tile_t *tile, masses_t masses, const value_t *places,
                             value_t *marks) noexcept nogil:
    """Point k lies at k + places[k], in the same units."""
    cdef stretch_t part = stretch_t(0, 0)
    cdef size_t i, end, n = tile.length
    cdef double x, running = 0, scale = n / masses.total, most = n
    while next_part(tile, &part, masses.count - 1):
        for i in range(part.start, part.stop):
            running += masses.values[i]
            x = running * scale
            if not 0 <= x < most:
                return
            end = <int64_t>x
            end += places[end].real < x - <int64_t>end
            if end == n:
                return
            marks[end].word = i + 1


cdef void pick_sorted(const tile_t *tile, masses_t masses, size_t n, value_t *out) noexcept nogil:
    """Make n independent draws, in ascending order. Their points are the running sums of n + 1
    exponentials, over the last. The merge has no branch, since each would be a toss-up."""
    cdef value_t *points = tile.planes[<int>VARIATES]
    cdef params_t plain = fixed(no_column)
    cdef stretch_t part = stretch_t(0, 0)
    cdef size_t k, _step, i = 0, last = masses.count - 1
    cdef double running = 0
    cdef double[2] added = [0, 0]
    cdef bint moves_on
    some_cells(EXPONENTIAL, tile, 0, n + 1, 0, &plain, points)
    while next_part(tile, &part, n + 1):
        for k in range(part.start, part.stop):
            running += points[k].real
            points[k].real = running
    cdef double scale = masses.total / running
    running, k, part.stop = masses.values[0], 0, 0
    while k < n and next_part(tile, &part, n + last):
        for _step in range(part.start, part.stop):
            if k == n:
                break
            moves_on = (points[k].real * scale >= running) & (i < last)
            added[1], out[k].word = masses.values[min(i + 1, last)], i
            running, i, k = running + added[moves_on], i + moves_on, k + 1 - moves_on


cdef void mark_residual(const resampling_t *law, const tile_t *tile, masses_t masses, value_t *marks
                        ) noexcept nogil:
    """Each particle gets the whole part of its expected copies. The rest are drawn by the parts
    that are left, and stand in the place of the marks until they have been counted."""
    cdef double *fractions = &tile.extra.real
    cdef value_t *copies = tile.extra + law.particles
    cdef stretch_t part = stretch_t(0, 0)
    cdef size_t i, n = tile.length, whole, left = n, count = masses.count, end = 0
    cdef double x, scale = n / masses.total
    while next_part(tile, &part, count):
        for i in range(part.start, part.stop):
            x = masses.values[i] * scale
            x = x if 0 <= x <= 2.0 * n else 0
            whole = min(<size_t><int64_t>(x * FORGIVEN), left)
            copies[i].word, fractions[i], left = whole, max(x - <int64_t>whole, 0), left - whole
    masses = masses_t(fractions, count, total_of(tile, fractions, count))
    while masses.count > 1 and not fractions[masses.count - 1] > 0:
        masses.count -= 1
    if masses.total > 0:
        pick_sorted(tile, masses, left, marks)
    if count + n > STRETCH and is_cancelled(<Job>tile.job):  # The draws may then be unfinished.
        return
    for i in range(left if masses.total > 0 else 0):
        copies[marks[i].word].word += 1
        marks[i].word = 0
    for i in range(count - 1):
        end += copies[i].word
        if end >= n:
            return
        marks[end].word = i + 1


cdef const value_t *make_ancestors(rows_t *rows, tile_t *tile) noexcept nogil:
    cdef const resampling_t *law = <resampling_t *>rows
    cdef value_t *out = destination(tile, ANCESTORS)
    cdef value_t *places = tile.planes[<int>VARIATES]
    cdef masses_t masses = masses_in(law, tile)
    cdef stretch_t part = stretch_t(0, 0)
    cdef uint64_t highest = 0
    cdef size_t k
    if law.method == MULTINOMIAL:
        pick_sorted(tile, masses, tile.length, out)
        return out
    while next_part(tile, &part, tile.length):
        memset(out + part.start, 0, (part.stop - part.start) * sizeof(value_t))
    if law.method == RESIDUAL:
        mark_residual(law, tile, masses, out)
    else:
        all_cells(UNIT, tile, 0, places)
        if law.method == SYSTEMATIC:
            mark_evenly(tile, masses, places[0].real, out)
        else:
            mark_strata(tile, masses, places, out)
    part.stop = 0
    while next_part(tile, &part, tile.length):
        for k in range(part.start, part.stop):
            highest = max(out[k].word, highest)
            out[k].word = highest
    return out


cdef void open_resampling(resampling_t *law, size_t particles, size_t n, bint has_logits, int method
                          ) noexcept nogil:
    cdef size_t width = 1 if method == SYSTEMATIC else n if method == STRATIFIED else n + 1
    law.rows = rows_of(make_ancestors, n, width or 1, RESAMPLING_PLANES)
    law.rows.height, law.rows.extra = 1, (2 if method == RESIDUAL else 1) * particles + PAD
    law.particles, law.has_logits, law.method = particles, has_logits, method


cdef inline bint has_mass(const double *row, size_t count, bint has_logits) noexcept nogil:
    """Of a valid row. Its first entry nearly always settles it."""
    cdef double nothing = -INFINITY if has_logits else 0
    return row[0] > nothing or kernels.greatest(row, count, nothing) > nothing


cdef inline Fault draw_ancestors(state_t *state, const parameter_t *given, bint has_logits,
                                 size_t count, const target_t *target) noexcept nogil:
    cdef resampling_t law
    cdef size_t bad, particles = given.columns
    if particles == 0:
        return BAD_SHAPE
    if given[1].data.word > <uint64_t>MOST_CELLS or given[2].data.word > MULTINOMIAL:
        return BAD_NUMBER
    if target.item_size < <int>sizeof(value_t) and particles - 1 > target.limit:
        return TOO_NARROW
    cdef int found = (LOGIT.check_all(given.data, particles, &bad) if has_logits
                      else WEIGHT.check_all(given.data, particles, &bad))
    if found & FOUND_INVALID or not has_mass(&given.data.real, particles, has_logits):
        return BAD_ENTRY
    open_resampling(&law, particles, given[1].data.word, has_logits, given[2].data.count)
    law.weights = shared(given.data)
    return draw_rows(&law.rows, state, count, target)


cdef Fault draw_resampled(state_t *state, const parameter_t *given, size_t count,
                          const target_t *target) noexcept nogil:
    """Takes weights, n and the index of the method."""
    return draw_ancestors(state, given, False, count, target)


cdef Fault draw_resampled_by_logits(state_t *state, const parameter_t *given, size_t count,
                                    const target_t *target) noexcept nogil:
    """Takes logits, n and the index of the method."""
    return draw_ancestors(state, given, True, count, target)


def resample(Stream stream not None, weights, n, size, logits, method, dtype, out):
    cdef Rows job = Rows.__new__(Rows)
    cdef cnp.dtype chosen = dtype_for(COUNTS, dtype)
    cdef bint has_logits = weights is None
    cdef resampling_t law
    cdef size_t row, particles
    if has_logits == (logits is None):
        raise TypeError("resample needs either weights or logits, and not both")
    if not (isinstance(method, str) and method in RESAMPLINGS):
        names = ", ".join([repr(name) for name in RESAMPLINGS])
        raise ValueError(f"method must be one of {names}, got {method!r}")
    name, given = ("logits", logits) if has_logits else ("weights", weights)
    cdef cnp.ndarray array = reals_within(name, weight_array(name, given),
                                          LOGIT if has_logits else WEIGHT)
    cdef tuple shape = (<object>array).shape
    if not (shape and shape[len(shape) - 1]):
        raise ValueError(f"{name} must have at least one entry on its last axis, got shape {shape}")
    batch, particles = shape[:len(shape) - 1], shape[len(shape) - 1]
    for row in range(cnp.PyArray_SIZE(array) // particles):
        if not has_mass(<double *>cnp.PyArray_DATA(array) + row * particles, particles, has_logits):
            raise ValueError(f"{row_name(name, batch, row)} has no mass: all of its entries are "
                             f"{'-inf' if has_logits else 0}")
    is_given, n = n is not None, particles if n is None else whole_number("n", n)
    if particles == 1 and batch and batch[len(batch) - 1] > 1 and not (is_given and n == 1):
        warn(COLUMN_MESSAGES["resample"].format(name=name))
    if not 0 <= n <= MOST_CELLS:
        raise ValueError(f"n must be in [0, 2**48), got {n}")
    if particles - 1 > largest_of(chosen):
        raise OverflowError(f"dtype {chosen} cannot hold the indices of {particles} {name}")
    open_resampling(&law, particles, n, has_logits, RESAMPLINGS.index(method))
    count = job.open(&law.rows, size, chosen, out, batch)
    law.weights, job.cost = job.batch_of(array, 1), job.cost + particles
    return job.finish(stream, count)


register_draw("resample", draw_resampled)
register_draw("resample_logits", draw_resampled_by_logits)
