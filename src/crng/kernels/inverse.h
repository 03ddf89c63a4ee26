/* A piecewise polynomial quantile function. crng/samplers/_refine.py builds the pieces. */
#ifndef CRNG_INVERSE_H
#define CRNG_INVERSE_H

#include "kernels.h"
#include "lanes.h"

/* The piece that holds u, for 0 <= u <= 1: the first whose end is not below u. */
CRNG_INLINE const double *inverse_piece(const crng_inverse *inverse, double u) {
    size_t index = inverse->guide[(int64_t)(u * inverse->cells)] / 2;
    index += u > inverse->ends[index]; /* the usual step, without a branch */
    while (u > inverse->ends[index])
        index++;
    return inverse->pieces + 8 * index;
}

/* c[0] + c[1] t + ... + c[5] t^5, in an order with a short chain of dependencies. */
CRNG_INLINE vreal quintic(const vreal *c, vreal t) {
    vreal square = t * t;
    return c[0] + t * ((c[1] + t * c[2]) + square * ((c[3] + t * c[4]) + square * c[5]));
}

/* Rounding t to a multiple of 2^-46 makes each of its steps outweigh the rounding in the
 * polynomial, so that the result is monotone to the last bit. */
CRNG_INLINE vreal inverse_value(const double *const *pieces, vreal u) {
    vreal c[8];
    CRNG_UNROLL
    for (int k = 0; k < 8; k += 2)
        v_gather_pairs(pieces, k, &c[k], &c[k + 1]);
    return quintic(c + 2, (v_min((u - c[0]) * c[1], 1.0) + 64.0) - 64.0);
}

#ifdef CIPHER
/* Turns a column of uniforms into quantiles. */
static void inverse_kernel(const crng_inverse *given, crng_value *values, size_t count) {
    const crng_inverse inverse = *given;
    const double *pieces[CRNG_BLOCK];
    uint16_t cut[CRNG_BLOCK + 1];
    size_t i, cuts = 0;
    for (i = 0; i < count; i++) {
        size_t entry = inverse.guide[(int64_t)(values[i].real * inverse.cells)];
        pieces[i] = inverse.pieces + 4 * entry;
        cut[cuts] = (uint16_t)i;
        cuts += entry & 1;
    }
    for (; i % LANES; i++)
        pieces[i] = inverse.pieces;
    for (i = 0; i < cuts; i++)
        pieces[cut[i]] = inverse_piece(&inverse, values[cut[i]].real);
    for (i = 0; i < count; i += LANES)
        v_store(values + i, v_word(inverse_value(pieces + i, v_real(v_load(values + i)))));
}
#endif

#endif
