/* What crng.compat knows of the installed NumPy. It is all found at import. */
#ifndef CRNG_COMPAT_INSTALLED_H
#define CRNG_COMPAT_INSTALLED_H

#include <math.h>
#include <string.h>

#include "../../kernels/draws/state.h"

/* NumPy's binomial_t, in which its sampler keeps its set-up, and room for that to grow. */
typedef struct {
    int is_ready;
    double p;
    int64_t n;
    double r, q, peak;
    int64_t mode;
    double p1, middle, left, right, c, left_rate, right_rate, p2, p3, p4;
    double spare[32];
} binomial_memory;

static struct {
    /* Its own samplers, which draw every value that is not plainly settled. */
    double (*normal)(crng_bitgen *), (*exponential)(crng_bitgen *);
    double (*gamma)(crng_bitgen *, double);
    int64_t (*poisson)(crng_bitgen *, double);
    int64_t (*binomial)(crng_bitgen *, double, int64_t, binomial_memory *);
    /* Those of its C library, whose last bit may differ from that of ours. */
    double (*log)(double), (*exp)(double), (*pow)(double, double);
    int has_known_exp; /* whether that exp is known to err by less than 0.519 of a last place */
    int fuses;         /* whether its compiler rounds a * b + c only once */
    int polar_sum;     /* which square of x^2 + y^2 it fuses with the sum: none, 1 or 2 */
    int is_high_first; /* in a 128-bit number */
    int is_tested;     /* whether its version is one that crng was tested with */
    crng_numpy_ziggurat bell, decay;
} installed;

#define crng_set_address(function, address) memcpy(function, &(uintptr_t){address}, sizeof(void *))

CRNG_INLINE double multiply_add(double a, double b, double c) {
    return installed.fuses ? fma(a, b, c) : a * b + c;
}

/* An engine that gives one chosen word, and after that the steps of any congruence. */
typedef struct {
    uint64_t word, reads;
} script;

static uint64_t scripted_word(void *state) {
    script *s = state;
    if (s->reads++)
        s->word = s->word * UINT64_C(0xD1342543DE82EF95) + UINT64_C(0x9E3779B97F4A7C15);
    return s->word;
}

static uint32_t scripted_half(void *state) { return (uint32_t)(scripted_word(state) >> 32); }
static double scripted_unit(void *state) { return (double)(scripted_word(state) >> 11) * 0x1p-53; }

/* What a sampler makes of this word, or NaN if it asks for another. */
static double value_of_word(double (*sampler)(crng_bitgen *), uint64_t word) {
    script s = {word, 0};
    crng_bitgen engine = {&s, scripted_word, scripted_half, scripted_unit, scripted_word};
    double value = sampler(&engine);
    return s.reads == 1 ? value : NAN;
}

/* Finds the width and the bound of each strip by asking NumPy's sampler. A strip that is not as
 * expected gets the bound 0, which leaves all of its draws to that sampler. */
static void measure_ziggurat(crng_numpy_ziggurat *z, double (*sampler)(crng_bitgen *), int bits,
                             int lift, int strip_shift, uint64_t sign) {
    const uint64_t top_byte = UINT64_C(0x3C) << 56, rest = (UINT64_C(1) << 56) - 1;
    z->lift = lift, z->strip_shift = strip_shift, z->sign = sign;
    z->fraction = UINT64_MAX << (64 - bits), z->bias = top_byte + ((uint64_t)bits << 52);
    for (uint64_t strip = 0; strip < 256; strip++) {
        uint64_t name = strip << strip_shift, bound = 0;
        crng_value width = {value_of_word(sampler, name | UINT64_C(1) << (64 - bits - lift))};
        for (uint64_t step = 128; step && (width.word & ~rest) == top_byte; step /= 2) {
            uint64_t greatest = (((bound + step) << 56) - 1) & z->fraction;
            if (value_of_word(sampler, name | greatest >> lift)
                == (double)(greatest >> (64 - bits)) * width.real)
                bound += step;
        }
        z->strips[strip] = bound << 56 | (width.word & rest);
    }
}

static void measure_ziggurats(void) {
    measure_ziggurat(&installed.bell, installed.normal, 52, 3, 0, 256);
    measure_ziggurat(&installed.decay, installed.exponential, 53, 0, 3, 0);
}

#endif
