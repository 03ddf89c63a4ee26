/* The common case of each of NumPy's samplers, on words that an engine has already given. */
#ifndef CRNG_NUMPY_VARIATES_H
#define CRNG_NUMPY_VARIATES_H

#include "../generated/powers.h"
#include "../simd/elementary.h"
#include "bitset.h"

/* MT19937 makes a uniform from the top 27 bits of one half, and the top 26 of the next. */
CRNG_INLINE vreal engine_units(vword words, int order) {
    if (order == CRNG_TWISTER_WORDS)
        return v_unit((words >> 37 << 37) | (words & 0xFFFFFFC0u) << 5);
    return v_unit(order == CRNG_TWISTER_PAIRS ? (words >> 5 << 37) | words >> 38 << 11 : words);
}

CRNG_INLINE void make_engine_units(const uint64_t *words, size_t count, int order, double *out) {
    size_t i = 0;
    double last[LANES];
    for (; i + LANES <= count; i += LANES)
        v_store(out + i, v_word(engine_units(v_load(words + i), order)));
    if (i < count) {
        v_store(last, v_word(engine_units(v_load(words + i), order)));
        memcpy(out + i, last, (count - i) * sizeof(double));
    }
}

/* It reads whole vectors of words, but writes no more than `count` values. */
static void units_kernel(const uint64_t *words, size_t count, int order, double *out) {
    if (order == CRNG_TWISTER_WORDS)
        make_engine_units(words, count, CRNG_TWISTER_WORDS, out);
    else if (order == CRNG_TWISTER_PAIRS)
        make_engine_units(words, count, CRNG_TWISTER_PAIRS, out);
    else
        make_engine_units(words, count, CRNG_PLAIN_WORDS, out);
}

/* Turns the logarithm of each square into the factor of the polar method. */
static void polar_factors_kernel(double *restrict logs, const double *squares, size_t count) {
    for (size_t i = 0; i < count; i++)
        logs[i] = sqrt(-2 * logs[i] / squares[i]);
}

/* Takes each word for the first of a draw, and lists those that may not be accepted at once. */
static size_t numpy_ziggurat_kernel(const crng_numpy_ziggurat *z, const uint64_t *words,
                                    size_t count, double *out, uint16_t *missed) {
    const uint64_t sign = z->sign, fraction = z->fraction, bias = z->bias;
    const int strip_shift = z->strip_shift, lift = z->lift;
    _Alignas(64) uint64_t numbers[CRNG_BLOCK];
    bitset_t misses = {{0}};
    for (size_t i = 0; i < count; i += LANES)
        v_store(numbers + i, v_load(words + i) >> strip_shift & 255);
    for (size_t i = 0; i < count; i += LANES) {
        vword word = v_load(words + i), strip = v_look_up(z->strips, numbers + i);
        vword top = word << lift & fraction;
        vreal x = v_unit(top) * v_real((strip << 8 >> 8) + bias);
        v_store(out + i, v_word(x) ^ (word & sign) << 55);
        set_bits(&misses, i, v_bits(v_not(v_signed_below(top >> 56, strip >> 56))), LANES);
    }
    return list_bits(&misses, count, missed);
}

static void shift_and_scale_kernel(double *values, size_t count, double shift, double scale) {
    for (size_t i = 0; i < count; i++)
        values[i] = shift + scale * values[i];
}

/* Replaces each of a multiple of LANES values by its exponential, correctly rounded. It lists those
 * that it leaves as they were: any that is extreme, and any whose exponential is within 1/32 of a
 * last place from halfway between two doubles. Our own error is below 0.012 of that place, so a C
 * library whose whole error is below 0.519 gives the same for all the others. */
static size_t sure_exp_kernel(double *values, size_t count, uint16_t *doubtful) {
    _Alignas(64) uint64_t rows[CRNG_BLOCK];
    bitset_t doubts = {{0}};
    for (size_t i = 0; i < count; i += LANES) {
        vreal rounded = v_real(v_load(values + i)) * (POWER_COUNT * LOG2_E) + ROUNDER;
        v_store(rows + i, v_word(rounded) & (POWER_COUNT - 1));
    }
    for (size_t i = 0; i < count; i += LANES) {
        vreal x = v_real(v_load(values + i)), rounded = x * (POWER_COUNT * LOG2_E) + ROUNDER;
        vreal k = rounded - ROUNDER;
        vreal r = (x - k * (LN2_HIGH / POWER_COUNT)) - k * (LN2_REST / POWER_COUNT), r2 = r * r;
        vreal curve = r2 * ((0.5 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120)));
        vreal power = v_real(v_look_up(POWERS, rows + i));
        vreal excess = power * (r + (v_real(v_look_up(POWER_ERRORS, rows + i)) + curve));
        vreal y = power + excess, lost = (power - y) + excess;
        vmask is_sure = v_eq(y + lost * (16.0 / 15), y) & v_lt(v_abs(x), 256.0);
        y = v_real(v_word(y) + (v_word(rounded) >> POWER_BITS << 52));
        v_store(values + i, v_word(v_select(is_sure, y, x)));
        set_bits(&doubts, i, v_bits(v_not(is_sure)), LANES);
    }
    return list_bits(&doubts, count, doubtful);
}

/* Lemire's method for a block in which nothing is rejected. Says whether that was so. */
static int multiplied_kernel(const uint32_t *halves, size_t count, uint32_t range,
                             uint32_t threshold, uint64_t low, uint64_t *out) {
    vword borrows = W(UINT64_C(0));
    size_t i = 0;
    for (; i + LANES <= count; i += LANES) {
        vword product = v_multiply_halves(v_load_halves(halves + i), W((uint64_t)range));
        v_store(out + i, low + (product >> 32));
        borrows |= (product & LOW_HALF) - threshold;
    }
    int is_whole = !v_any(v_signed_below(borrows, W(UINT64_C(0))));
    for (; i < count; i++) {
        uint64_t product = (uint64_t)halves[i] * range;
        out[i] = low + (product >> 32);
        is_whole &= (uint32_t)product >= threshold;
    }
    return is_whole;
}

/* Keeps the masked halves that are at most `most`, and counts them. `out` has room for all. */
static size_t masked_kernel(const uint32_t *halves, size_t count, uint32_t mask, uint32_t most,
                            uint64_t low, uint64_t *out) {
    size_t i = 0, kept = 0;
#if LANES == 8
    for (; i + LANES <= count; i += LANES) {
        vword values = v_load_halves(halves + i) & mask;
        vmask good = v_below(values, (uint64_t)most + 1);
        v_store(out + kept, (vword)_mm512_maskz_compress_epi64(good, (__m512i)(values + low)));
        kept += (size_t)__builtin_popcount(good);
    }
#endif
    for (; i < count; i++) {
        uint32_t value = halves[i] & mask;
        out[kept] = low + value;
        kept += value <= most;
    }
    return kept;
}

#endif
