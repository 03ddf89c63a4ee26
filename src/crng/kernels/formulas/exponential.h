/* Transforms of one exponential variate or one uniform word. */
#ifndef CRNG_FORMULAS_EXPONENTIAL_H
#define CRNG_FORMULAS_EXPONENTIAL_H

#include "formula.h"

CRNG_INLINE vreal scaled_value(const plain_t *p, trial_t *t) { return p->first * t->x[0]; }
CRNG_INLINE vreal affine_value(const affine_t *p, trial_t *t) { return affine(p, t->x[0]); }

CRNG_INLINE vmask both_are_infinite(const vreal *argument) {
    return is_infinite(argument[0]) & is_infinite(argument[1]);
}

/* A shape and its reciprocal, kept finite so that 0 times it is 0. */
CRNG_INLINE plain_t reciprocal_setup(const vreal *argument) {
    return (plain_t){argument[0], v_min(1.0 / argument[0], DBL_MAX)};
}

CRNG_INLINE vreal weibull_value(const plain_t *p, trial_t *t) {
    return v_select(v_eq(p->first, 0.0), 0.0, v_exp(v_log_normal(t->x[0]) * p->second));
}

CRNG_INLINE vreal pareto_value(const plain_t *p, trial_t *t) {
    return v_expm1(t->x[0] * p->second);
}
CRNG_INLINE vreal power_value(const plain_t *p, trial_t *t) { return v_exp(-t->x[0] * p->second); }

CRNG_INLINE vreal rayleigh_value(const plain_t *p, trial_t *t) {
    return p->first * v_sqrt(2.0 * t->x[0]);
}

/* An infinite scale must not meet an exact zero. */
CRNG_INLINE vreal gumbel_value(const affine_t *p, trial_t *t) {
    return affine(p, 0x1p-60 - v_log_normal(t->x[0]));
}

CRNG_INLINE vreal logistic_value(const affine_t *p, trial_t *t) {
    vreal u = open_unit(t->x[0]);
    return affine(p, v_log_normal(u / (1.0 - u)));
}

CRNG_INLINE vreal cauchy_value(const plain_t *p, trial_t *t) {
    t->rejected = v_lt(t->x[0], 0x1p-54);
    return v_tan_pi(t->x[0] - 0.5);
}

#endif
