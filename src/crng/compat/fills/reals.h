/* Generator's uniform, normal and exponential laws, and those that follow from them by a formula.
 *
 * A fill returns 0, before it reads anything, if it has no quick way for its arguments.
 */
#ifndef CRNG_COMPAT_REALS_H
#define CRNG_COMPAT_REALS_H

#include "../../kernels/float_mode.h"
#include "source.h"

typedef int (*fill_t)(source_t *, const argument_t *arguments, size_t count, void *out);
typedef void (*standard_fill)(source_t *, size_t count, double *out);

static void fill_ziggurat(source_t *source, const crng_numpy_ziggurat *ziggurat,
                          double (*sampler)(crng_bitgen *), size_t count, double *out) {
    tape_t tape;
    open_tape(&tape, source);
    for (double *stop = out + count; out < stop;) {
        wind(&tape, (size_t)(stop - out));
        try_ziggurat(&tape, ziggurat);
        tape.missed[tape.misses] = (uint16_t)tape.end;
        for (size_t k = 0; tape.at < tape.end; k++) {
            size_t miss = tape.missed[k];
            if (miss < tape.at) /* An earlier draw has taken that word. */
                continue;
            memcpy(out, tape.tried + tape.at, (miss - tape.at) * sizeof(double));
            out += miss - tape.at, tape.at = miss;
            if (miss < tape.end)
                *out++ = sampler(&tape.replay);
        }
    }
}

static void read_normals(source_t *source, size_t count, double *out) {
    fill_ziggurat(source, &installed.bell, installed.normal, count, out);
}

static void read_exponentials(source_t *source, size_t count, double *out) {
    fill_ziggurat(source, &installed.decay, installed.exponential, count, out);
}

/* Gives just what the C library's exp does. If its error is known, it is asked only in doubt. */
static void exponentiate_all(const source_t *source, double *values, size_t count) {
    uint16_t doubtful[CRNG_BLOCK + 2];
    int is_quick = installed.has_known_exp && kernels_of(source)->sure_exp
                   && !(crng_read_mode() & CRNG_MODE_BITS);
    while (is_quick && count >= CRNG_PAD) {
        size_t part = fewer(count / CRNG_PAD * CRNG_PAD, CRNG_BLOCK);
        for (size_t k = kernels_of(source)->sure_exp(values, part, doubtful); k--;)
            values[doubtful[k]] = installed.exp(values[doubtful[k]]);
        values += part, count -= part;
    }
    for (size_t i = 0; i < count; i++)
        values[i] = installed.exp(values[i]);
}

enum { STRETCH = 1 << 14 }; /* values that stay in the cache from one pass to the next */

/* Gives shift + scale * x for standard values x. With `to_end` the scale is given as its sum with
 * the shift. With `raises` the result is the exponential of that. */
static int fill_scaled(source_t *source, standard_fill standard, argument_t shift, argument_t scale,
                       int to_end, int raises, size_t count, double *out) {
    for (size_t start = 0; start < count; start += STRETCH) {
        size_t stop = fewer(start + STRETCH, count);
        standard(source, stop - start, out + start);
        if (shift.step || scale.step || installed.fuses)
            for (size_t i = start; i < stop; i++) {
                double a = item_of(shift, i), b = item_of(scale, i);
                out[i] = multiply_add(to_end ? b - a : b, out[i], a);
            }
        else
            kernels_of(source)->shift_and_scale(out + start, stop - start, shift.values[0],
                                                scale.values[0] - (to_end ? shift.values[0] : 0));
        if (raises)
            exponentiate_all(source, out + start, stop - start);
    }
    return 1;
}

static const double NO_SHIFT = -0.0; /* which leaves a zero of either sign as it is */

/* These define the fills of a standard law and of its family. */
#define STANDARD_FILL(name, standard)                                                     \
    static int name(source_t *source, const argument_t *given, size_t count, void *out) { \
        (void)given, standard(source, count, out);                                        \
        return 1;                                                                         \
    }
#define SCALED_FILL(name, standard, shift, scale, to_end, raises)                         \
    static int name(source_t *source, const argument_t *given, size_t count, void *out) { \
        return fill_scaled(source, standard, shift, scale, to_end, raises, count, out);   \
    }
#define UNSHIFTED ((argument_t){&NO_SHIFT, 0})

STANDARD_FILL(fill_random, read_units)
STANDARD_FILL(fill_standard_normal, read_normals)
STANDARD_FILL(fill_standard_exponential, read_exponentials)
SCALED_FILL(fill_uniform, read_units, given[0], given[1], 1, 0)
SCALED_FILL(fill_normal, read_normals, given[0], given[1], 0, 0)
SCALED_FILL(fill_lognormal, read_normals, given[0], given[1], 0, 1)
SCALED_FILL(fill_exponential, read_exponentials, UNSHIFTED, given[0], 0, 0)

static double one_random(crng_bitgen *engine) { return engine->next_double(engine->state); }

static double one_uniform(crng_bitgen *engine, double low, double high) {
    return multiply_add(high - low, one_random(engine), low);
}

static int is_interval(double low, double high) { return low < high; }

#endif
