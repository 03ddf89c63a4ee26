/* The von Mises distribution. */
#ifndef CRNG_FORMULAS_CIRCULAR_H
#define CRNG_FORMULAS_CIRCULAR_H

#include "formula.h"

/* Best and Fisher, "Efficient simulation of the von Mises distribution", 1979. Their wrapped
 * Cauchy proposal is tan(angle / 2) = spread * Cauchy, and is accepted with probability
 * c exp(1 - c), where c = least + 2 kappa sin^2(angle / 2). In this form nothing cancels, from
 * kappa = 0 to infinity. */
typedef struct {
    vreal centre, spread, least, slope;
} vonmises_t;

CRNG_INLINE vonmises_t vonmises_setup(const vreal *argument) {
    vreal mu = argument[0], kappa = argument[1];
    vreal turns = (mu * (0.5 / PI) + ROUNDER) - ROUNDER;
    vreal centre =
        (mu - turns * (2 * PI)) - v_product_error(turns, V(2 * PI)) - turns * (2 * PI_REST);
    vreal least = 0.5 + 0.25 / (v_sqrt(0.25 + kappa * kappa) + kappa);
    return (vonmises_t){centre, v_sqrt(0.5 * least) / v_sqrt(0.5 * least + kappa), least,
                        2.0 * least / (least / kappa + 2.0)};
}

CRNG_INLINE vreal vonmises_value(const vonmises_t *p, trial_t *t) {
    vreal cauchy = v_tan_pi(open_unit(t->x[0]) - 0.5), tangent = p->spread * cauchy;
    vreal c = p->least + p->slope * cauchy * cauchy / (1.0 + tangent * tangent);
    t->rejected = v_gt(open_unit(t->x[1]), c * v_exp(1.0 - v_min(c, 100.0)));
    vreal angle = p->centre + 2.0 * v_atan(tangent);
    return angle - v_select(v_gt(v_abs(angle), PI), v_flip(V(2 * PI), angle), 0.0);
}

/* The float32 nearest to pi lies beyond it. */
CRNG_INLINE plain_t angle_singles_setup(const vreal *argument) {
    return (plain_t){V(-0x1.921fb4p+1), V(0x1.921fb4p+1)};
}

#endif
