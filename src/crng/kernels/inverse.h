/* A piecewise polynomial quantile function. crng/samplers/_refine.py builds the pieces. */
#ifndef CRNG_INVERSE_H
#define CRNG_INVERSE_H

#include "kernels.h"
#include "lanes.h"

/* The piece that holds u, for 0 <= u <= 1: the first whose end is not below u. */
CRNG_INLINE const double *inverse_piece(const crng_inverse *inverse, double u) {
    size_t index = inverse->guide[(int64_t)(u * inverse->cells)];
    index += u > inverse->ends[index]; /* the usual step, without a branch */
    while (u > inverse->ends[index])
        index++;
    return inverse->pieces + 8 * index;
}

/* Rounding t to a multiple of 2^-46 makes each of its steps outweigh the rounding in the
 * polynomial, so that the result is monotone to the last bit. */
CRNG_INLINE vreal inverse_value(const double *const *pieces, vreal u) {
    vreal c[8];
    CRNG_UNROLL
    for (int k = 0; k < 8; k += 2)
        v_gather_pairs(pieces, k, &c[k], &c[k + 1]);
    vreal t = (v_min((u - c[0]) * c[1], 1.0) + 64.0) - 64.0;
    return c[2] + t * (c[3] + t * (c[4] + t * (c[5] + t * (c[6] + t * c[7]))));
}

#ifdef CIPHER
/* Turns a column of uniforms into quantiles. */
static void inverse_kernel(const crng_inverse *given, crng_value *values, size_t count) {
    const crng_inverse inverse = *given;
    const double *pieces[CRNG_BLOCK];
    size_t i = 0;
    for (; i < count; i++)
        pieces[i] = inverse_piece(&inverse, values[i].real);
    for (; i % LANES; i++)
        pieces[i] = pieces[0];
    for (i = 0; i < count; i += LANES)
        v_store(values + i, v_word(inverse_value(pieces + i, v_real(v_load(values + i)))));
}
#endif

#endif
