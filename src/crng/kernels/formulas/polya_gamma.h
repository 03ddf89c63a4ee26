/* The Polya-gamma distribution PG(h, z) of Polson, Scott and Windle, "Bayesian inference for
 * logistic models using Polya-gamma latent variables", 2013.
 *
 * We depart from their sampler, which needs a whole h. With c = |z| / 2, the variable J = 4 PG is
 * infinitely divisible. Its Levy density is
 *
 *     h (2 pi)^(-1/2) x^(-3/2) exp(-c^2 x / 2) theta(x),  theta(x) = sum of (-1)^n exp(-2 n^2 / x)
 *
 * over all integers n. Let r^2 = c^2 + pi^2 / 4, and g(x) = (theta(x) exp(pi^2 x / 8) - 1) / x.
 * Then that density is the sum of two:
 *
 * - h (2 pi)^(-1/2) x^(-3/2) exp(-r^2 x / 2) is that of an inverse Gaussian variate, of mean h / r
 *   and shape h^2.
 * - h (2 pi)^(-1/2) x^(-1/2) exp(-r^2 x / 2) g(x) has a finite mass, since 0 < g < G = 1.58. So we
 *   draw a Poisson number of jumps x = (normal / r)^2, with mean h G / r, and keep each with the
 *   chance g(x) / G.
 *
 * That is exact for every h > 0, and takes about h / sqrt(1 + (z / pi)^2) jumps.
 *
 * Where those are many, we split g into its floor F exp(-d x), with F = 1.23 and d = 1 / 16, and a
 * rest that lies between 0 and 0.4. With s^2 = r^2 + 2 d, the floor gives a Poisson number of jumps
 * (normal / s)^2, with mean h F / s. All of them are kept, so their sum is one chi-square variate
 * over s^2. The rest needs only a quarter as many jumps as g does.
 */
#ifndef CRNG_FORMULAS_POLYA_GAMMA_H
#define CRNG_FORMULAS_POLYA_GAMMA_H

#include "gamma.h"
#include "normal.h"

#define LARGEST_JUMP_WEIGHT 1.58
#define FLOOR_HEIGHT 1.23
#define FLOOR_DECAY 0.0625
#define LARGEST_REST_WEIGHT 0.4
#define LARGEST_UNSPLIT_RATIO 5.0 /* of h to r, beyond which the chi-square repays its cost */
#define LARGEST_EXACT_RATIO 41.0  /* of h to r, so that every h up to 64 is exact */

CRNG_INLINE vreal jump_rate_root(const vreal *argument) {
    vreal c = 0.5 * v_abs(argument[1]), capped = v_min(c, 1e100);
    return v_max(c, v_sqrt(capped * capped + PI * PI / 4));
}

CRNG_INLINE vmask polya_gamma_is_exact(const vreal *argument) {
    return v_le(argument[0] * (1 / LARGEST_EXACT_RATIO), jump_rate_root(argument));
}

CRNG_INLINE vmask polya_gamma_has_few_jumps(const vreal *argument) {
    return v_le(argument[0] * (1 / LARGEST_UNSPLIT_RATIO), jump_rate_root(argument));
}

typedef struct {
    wald_t wald;
    vreal h;
} polya_gamma_base_t;

CRNG_INLINE polya_gamma_base_t polya_gamma_base_setup(const vreal *argument) {
    vreal h = argument[0], inverse = 1.0 / jump_rate_root(argument);
    return (polya_gamma_base_t){{0.25 * h * inverse, 0.25 * h * h, 0.5 * inverse / h}, h};
}

/* At h = 0 there are no jumps either, so the draw is exactly 0. */
CRNG_INLINE vreal polya_gamma_base_value(const polya_gamma_base_t *p, trial_t *t) {
    return v_select(v_gt(p->h, 0.0), wald_value(&p->wald, t), 0.0);
}

CRNG_INLINE plain_t jump_count_setup(const vreal *argument) {
    return (plain_t){LARGEST_JUMP_WEIGHT * argument[0] / jump_rate_root(argument), V(0.0)};
}

CRNG_INLINE vreal first_constant_value(const plain_t *p, trial_t *t) { return p->first; }

/* This is s. Where r is capped, the two are equal to the last bit. */
CRNG_INLINE vreal floor_rate_root(const vreal *argument) {
    vreal c = 0.5 * v_abs(argument[1]), capped = v_min(c, 1e100);
    return v_max(c, v_sqrt(capped * capped + (PI * PI / 4 + 2 * FLOOR_DECAY)));
}

CRNG_INLINE plain_t floor_count_setup(const vreal *argument) {
    return (plain_t){FLOOR_HEIGHT * argument[0] / floor_rate_root(argument), V(0.0)};
}

CRNG_INLINE vreal count_as_real_value(const plain_t *p, trial_t *t) {
    return v_small_to_real(v_word(t->x[0]));
}

typedef struct {
    wald_t wald;
    vreal root;
} floored_base_t;

CRNG_INLINE floored_base_t floored_base_setup(const vreal *argument) {
    return (floored_base_t){polya_gamma_base_setup(argument).wald, 0.5 / floor_rate_root(argument)};
}

/* The variates are those of the inverse Gaussian, and then the chi-square. */
CRNG_INLINE vreal floored_base_value(const floored_base_t *p, trial_t *t) {
    return wald_value(&p->wald, t) + t->x[2] * p->root * p->root;
}

CRNG_INLINE plain_t rest_count_setup(const vreal *argument) {
    return (plain_t){LARGEST_REST_WEIGHT * argument[0] / jump_rate_root(argument), V(0.0)};
}

/* Below x = 1/2 this sums the series of theta, and above it that of Jacobi's transformation. In
 * each the first term that is left out is under 1e-21. */
CRNG_INLINE vreal jump_weight(vreal x) {
    const double rate = PI * PI / 8;
    vmask is_small = v_lt(x, 0.5);
    x = v_max(x, 1e-20);
    vreal q = exp_of_moderate(v_max(v_select(is_small, -2.0 / x, -8 * rate * x), -50.0));
    vreal cube = q * q * q, grown = expm1_of_small(rate * v_min(x, 0.5));
    vreal small = grown - 2.0 * (1.0 + grown) * q * (1.0 - cube * (1.0 - cube * q * q));
    vreal large = v_sqrt(2 * PI * x) * (1.0 + q + cube * (1.0 + cube)) - 1.0;
    return v_select(is_small, small, large) / x;
}

CRNG_INLINE plain_t jump_setup(const vreal *argument) {
    return (plain_t){1.0 / (0.25 * argument[1] * argument[1] + PI * PI / 4), V(0.0)};
}

/* The variates are a normal and a word. The value is a quarter of the jump, or 0 if that is not
 * kept. Up to x = 8 a polynomial is within `margin` of the weight, which decides nearly all. */
CRNG_INLINE vreal thinned_jump(const plain_t *p, trial_t *t, int is_rest) {
    const double margin = 0.004, most = is_rest ? LARGEST_REST_WEIGHT : LARGEST_JUMP_WEIGHT;
    vreal x = t->x[0] * t->x[0] * p->first, height = most * open_unit(t->x[1]), y = 1.0 / (1.0 + x);
    vreal weight =
        is_rest ? v_polynomial(y, REST_WEIGHT_POLYNOMIAL) : v_polynomial(y, JUMP_WEIGHT_POLYNOMIAL);
    if (must_test(t, v_gt(v_abs(height - weight), margin) & v_le(x, 8.0))) {
        weight = jump_weight(x);
        if (is_rest)
            weight -= FLOOR_HEIGHT * exp_of_moderate(v_max(-FLOOR_DECAY * x, -50.0));
    }
    return v_toss(height, weight, 0.25 * x, 0.0);
}

CRNG_INLINE vreal jump_value(const plain_t *p, trial_t *t) { return thinned_jump(p, t, 0); }
CRNG_INLINE vreal rest_jump_value(const plain_t *p, trial_t *t) { return thinned_jump(p, t, 1); }

/* Beyond that ratio the jumps are too many, and the law is nearly normal. We draw a constant, plus
 * a gamma variate, plus an inverse Gaussian one whose tail falls at the same rate, and match the
 * first four cumulants. The CDF is then within 2e-6 of the true one, and the best test that there
 * is would see a fifth of a standard error in 1e8 draws. */
typedef struct {
    cube_t cube;
    wald_t wald;
    vreal mean, gamma_share, wald_share;
} wide_polya_gamma_t;

typedef struct {
    vreal first, second, third, fourth;
} cumulants_t;

/* Those of J for h = 1. From c = 0.05 up, cumulant j is multiplied by c^(2 j - 1). Below that the
 * closed forms would cancel, so these are the derivatives of the series of tanh(c) / c. */
CRNG_INLINE cumulants_t scaled_cumulants(vreal c, vmask is_small) {
    vreal a = v_min(c, 50.0), w = a * a, less = expm1_of_small(v_max(-2.0 * a, -50.0));
    vreal tanh = -less / (2.0 + less), sech2 = (1.0 - tanh) * (1.0 + tanh);
    vreal second = tanh - a * sech2, third = 3.0 * second - 2.0 * w * sech2 * tanh;
    vreal fourth = 5.0 * third - 2.0 * w * sech2 * (tanh - a * (sech2 - 2.0 * tanh * tanh));
    vreal series[] = {
        1.0 - w * (1.0 / 3 - w * (2.0 / 15 - w * (17.0 / 315 - w * (62.0 / 2835)))),
        2.0 / 3 - w * (8.0 / 15 - w * (34.0 / 105 - w * (496.0 / 2835))),
        16.0 / 15 - w * (136.0 / 105 - w * (992.0 / 945)),
        272.0 / 105 - w * (3968.0 / 945 - w * (44224.0 / 10395)),
    };
    return (cumulants_t){v_select(is_small, series[0], tanh), v_select(is_small, series[1], second),
                         v_select(is_small, series[2], third),
                         v_select(is_small, series[3], fourth)};
}

/* The inverse Gaussian has the share w of the variance. That sets k4 k2 / k3^2, which is
 * (6 - 9 w / 4) / (2 - w / 2)^2. In units of their common scale the whole variance is n, the
 * gamma's shape is (1 - w) n, and the inverse Gaussian's mean is 2 w n. */
CRNG_INLINE wide_polya_gamma_t wide_polya_gamma_setup(const vreal *argument) {
    vreal h = argument[0], c = 0.5 * v_abs(argument[1]);
    vmask is_small = v_lt(c, 0.05);
    vreal unit = v_select(is_small, 1.0, c);
    cumulants_t k = scaled_cumulants(c, is_small);
    vreal ratio = k.fourth * k.second / (k.third * k.third), slope = k.second / k.third;
    vreal size = v_min(h * unit, 1e100) * k.second * slope * slope;
    vreal w = (8.0 * ratio - 12.0) / (2.0 * ratio - 2.25 + v_sqrt(5.0625 - 3.0 * ratio));
    w = v_min(w, 1.0 - v_max(0.5 / size, 0x1p-53)); /* which keeps the gamma's shape above 1 */
    vreal n = (2.0 - 0.5 * w) * (2.0 - 0.5 * w) * size, shape = v_max((1.0 - w) * n, 1.0);
    vreal share = (2.0 - 0.5 * w) * slope * k.second / k.first; /* of the mean, that n stands for */
    return (wide_polya_gamma_t){cube_setup(&shape),
                                {V(1.0), 4.0 * w * n, 0.125 / (w * n)},
                                0.25 * h / unit * k.first,
                                (1.0 - w) * share,
                                2.0 * w * share};
}

/* The variates are those of the cube, and then those of the inverse Gaussian. */
CRNG_INLINE vreal wide_polya_gamma_value(const wide_polya_gamma_t *p, trial_t *t) {
    trial_t second = {{t->x[2], t->x[3]}};
    vreal d = p->cube.d, gamma = (cube_value(&p->cube, t) * d) / (d + 1.0 / 3) - 1.0;
    vreal wald = wald_value(&p->wald, &second) - 1.0;
    return p->mean + p->mean * (p->gamma_share * gamma + p->wald_share * wald);
}

/* clang-format off */
#define POLYA_GAMMA_FORMULAS(X) \
    X(POLYA_GAMMA_BASE, polya_gamma_base_t, polya_gamma_base_setup, polya_gamma_base_value, DIRECT) \
    X(POLYA_GAMMA_COUNT, plain_t, jump_count_setup, first_constant_value, DIRECT) \
    X(POLYA_GAMMA_JUMP, plain_t, jump_setup, jump_value, SQUEEZES) \
    X(POLYA_GAMMA_FLOOR_COUNT, plain_t, floor_count_setup, first_constant_value, DIRECT) \
    X(POLYA_GAMMA_FREEDOM, plain_t, plain_setup, count_as_real_value, DIRECT) \
    X(POLYA_GAMMA_FLOORED, floored_base_t, floored_base_setup, floored_base_value, DIRECT) \
    X(POLYA_GAMMA_REST_COUNT, plain_t, rest_count_setup, first_constant_value, DIRECT) \
    X(POLYA_GAMMA_REST_JUMP, plain_t, jump_setup, rest_jump_value, SQUEEZES) \
    X(WIDE_POLYA_GAMMA, wide_polya_gamma_t, wide_polya_gamma_setup, wide_polya_gamma_value, REJECTS)

#define POLYA_GAMMA_CONDITIONS(X) \
    X(POLYA_GAMMA_HAS_FEW_JUMPS, polya_gamma_has_few_jumps) \
    X(POLYA_GAMMA_IS_EXACT, polya_gamma_is_exact)
/* clang-format on */

#endif
