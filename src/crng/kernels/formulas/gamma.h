/* The gamma distribution and those built from it.
 *
 * A gamma variate of shape a is d v exp(-e / a). Here v is Marsaglia and Tsang's cube, for shape a
 * if that is at least 1 and else for a + 1; and the boost e is 0 in the first case and exponential
 * in the second. Formulas take v and e apart, because at small shapes the last factor underflows
 * while a ratio of two such variates does not.
 */
#ifndef CRNG_FORMULAS_GAMMA_H
#define CRNG_FORMULAS_GAMMA_H

#include "formula.h"

CRNG_INLINE vmask is_below_one(const vreal *argument) { return v_lt(argument[0], 1.0); }

CRNG_INLINE vmask is_below_two(const vreal *argument) { return v_lt(argument[0], 2.0); }

CRNG_INLINE vreal gamma_d(vreal shape) {
    return shape + v_select(v_lt(shape, 1.0), 2.0 / 3, -1.0 / 3);
}

/* Marsaglia and Tsang, "A simple method for generating gamma variables", 2000. */
typedef struct {
    vreal c, d;
} cube_t;

CRNG_INLINE vreal cube_d(vreal shape) {
    return v_min(gamma_d(shape), 1e100); /* beyond this, v is 1 to the last bit */
}

CRNG_INLINE cube_t cube_setup(const vreal *argument) {
    vreal d = cube_d(argument[0]);
    return (cube_t){(1.0 / 3) / v_sqrt(d), d};
}

/* The variates are a normal x, and the top 32 bits of a uniform u. Its lower bits, which decide one
 * trial in 2^32, are the last of x.
 *
 * With y = c x, their test is log(1 - u) < 3 d (log(1 + y) - y + y^2/2 - y^3/3). The bracket is at
 * least -y^4 / (4 min(1, 1 + y)), which gives a squeeze that tightens as the shape grows. */
CRNG_INLINE vreal cube_value(const cube_t *p, trial_t *t) {
    vreal y = p->c * t->x[0], root = 1.0 + y, square = y * y;
    vreal u_floor = v_real(v_word(t->x[1]) << 20 | BITS_OF_ONE) - 1.0;
    vmask inside = v_gt(u_floor * v_min(root, 1.0), 0.75 * p->d * square * square);
    if (must_test(t, inside)) {
        vreal u = v_open_unit(v_word(t->x[1]) << 32 | (v_word(t->x[0]) & LOW_HALF));
        vreal bracket = v_log_normal(v_max(root, 0x1p-60)) - y + square * (0.5 - y * (1.0 / 3));
        vmask below = v_lt(v_log_normal(1.0 - u), 3.0 * p->d * bracket) & v_gt(root, 0.0);
        t->rejected = v_not(inside | below);
    }
    /* 1 + y would round away the low bits that a huge shape needs. */
    return v_select(v_gt(y, -0.125), 1.0 + y * (3.0 + y * (3.0 + y)), root * root * root);
}

/* What turns v and e into a gamma variate. */
typedef struct {
    vreal d, scale, half_rate;
} factors_t;

CRNG_INLINE factors_t factors_of(vreal shape, vreal scale) {
    vmask boosted = v_lt(shape, 1.0);
    vreal half_rate = V(0.0);
    if (v_any(boosted))
        half_rate = v_select(boosted & v_lt(scale, INFINITE), v_min(0.5 / shape, 1e300), 0.0);
    return (factors_t){gamma_d(shape), scale, half_rate};
}

/* The boost goes in as two halves, so that a large scale can undo an underflow. */
CRNG_INLINE vreal gamma_from(const factors_t *p, vreal v, vreal e) {
    if (!v_any(v_gt(p->half_rate, 0.0)))
        return p->d * v * p->scale;
    vreal half = v_exp(-e * p->half_rate);
    return p->d * v * half * (p->scale * half);
}

typedef struct {
    cube_t cube;
    factors_t factors;
} gamma_t;

CRNG_INLINE gamma_t gamma_of(vreal shape, vreal scale) {
    return (gamma_t){cube_setup(&shape), factors_of(shape, scale)};
}

CRNG_INLINE gamma_t gamma_setup(const vreal *argument) {
    return gamma_of(argument[0], argument[1]);
}
CRNG_INLINE gamma_t standard_gamma_setup(const vreal *argument) {
    return gamma_of(argument[0], V(1.0));
}
CRNG_INLINE gamma_t chisquare_setup(const vreal *argument) {
    return gamma_of(0.5 * argument[0], V(2.0));
}

/* The variates are those of the cube, and then e. */
CRNG_INLINE vreal gamma_value(const gamma_t *p, trial_t *t) {
    return gamma_from(&p->factors, cube_value(&p->cube, t), t->x[2]);
}

/* A Dirichlet uses its shapes for many rows. So it works out c once, as a second argument. */
CRNG_INLINE vreal cube_c_value(const cube_t *p, trial_t *t) { return p->c; }

CRNG_INLINE gamma_t unboosted_setup(const vreal *argument) {
    return (gamma_t){{argument[1], cube_d(argument[0])}, {gamma_d(argument[0]), V(1.0), V(0.0)}};
}

CRNG_INLINE vreal unboosted_value(const gamma_t *p, trial_t *t) {
    return p->factors.d * cube_value(&p->cube, t);
}

CRNG_INLINE vmask is_zero_times_infinity(const vreal *argument) {
    return (v_eq(argument[0], 0.0) & is_infinite(argument[1]))
           | (is_infinite(argument[0]) & v_eq(argument[1], 0.0));
}

CRNG_INLINE vmask is_not_whole(const vreal *argument) {
    return v_lt(v_floor(argument[0]), argument[0]);
}

CRNG_INLINE plain_t log_gamma_setup(const vreal *argument) {
    return (plain_t){v_log(gamma_d(argument[0])), 1.0 / argument[0]};
}

CRNG_INLINE vreal log_gamma_value(const plain_t *p, trial_t *t) {
    return p->first + v_log_normal(t->x[0]) - t->x[1] * p->second;
}

/* For a ratio of two gammas: e1 / a - e2 / b, in which either term alone may overflow. */
typedef struct {
    vreal first, second, rate;
} boosts_t;

CRNG_INLINE boosts_t boosts_of(vreal a, vreal b, double shape_per_unit) {
    vreal least = v_min(a, b);
    vmask boosted = v_lt(least, 1 / shape_per_unit);
    if (!v_any(boosted))
        return (boosts_t){V(0.0), V(0.0), V(0.0)};
    return (boosts_t){v_select(boosted, least / a, 0.0), v_select(boosted, least / b, 0.0),
                      v_select(boosted, v_min((1 / shape_per_unit) / least, DBL_MAX), 0.0)};
}

CRNG_INLINE vreal boosts_difference(const boosts_t *p, vreal e1, vreal e2) {
    return (e1 * p->first - e2 * p->second) * p->rate;
}

typedef struct {
    vreal first, second;
    boosts_t boosts;
} beta_t;

/* The weights are quartered so that their sum is finite. An infinite shape outweighs the other. */
CRNG_INLINE beta_t beta_setup(const vreal *argument) {
    vreal a = argument[0], b = argument[1];
    vmask a_wins = is_infinite(a), b_wins = is_infinite(b);
    beta_t p = {v_select(b_wins, 0.0, 0.25 * v_min(gamma_d(a), DBL_MAX)),
                v_select(a_wins, 0.0, 0.25 * v_min(gamma_d(b), DBL_MAX)), boosts_of(a, b, 1)};
    p.boosts.rate = v_select(a_wins | b_wins, 0.0, p.boosts.rate);
    return p;
}

CRNG_INLINE vreal beta_value(const beta_t *p, trial_t *t) {
    vreal x = p->first * t->x[0], y = p->second * t->x[1];
    if (v_any(v_gt(p->boosts.rate, 0.0))) {
        vreal excess = boosts_difference(&p->boosts, t->x[2], t->x[3]),
              factor = v_exp(-v_abs(excess));
        x *= v_select(v_gt(excess, 0.0), factor, 1.0);
        y *= v_select(v_gt(excess, 0.0), 1.0, factor);
    }
    /* Near 1, the rounding of x + y would leave every other double out. */
    vreal smaller = v_min(x, y) / (x + y);
    return v_select(v_lt(x, y), smaller, 1.0 - smaller);
}

/* Here all but 1e-17 of the mass rounds to 0 or 1. */
CRNG_INLINE vmask beta_is_coin(const vreal *argument) {
    return v_lt(argument[0], 1e-20) & v_lt(argument[1], 1e-20);
}

CRNG_INLINE plain_t beta_coin_setup(const vreal *argument) {
    return (plain_t){argument[0] / (argument[0] + argument[1]), V(0.0)};
}

CRNG_INLINE vreal beta_coin_value(const plain_t *p, trial_t *t) {
    return v_select(v_lt(open_unit(t->x[0]), p->first), 1.0, 0.0);
}

/* With a = df / 2, a chi-square over df is v exp(-e / a) times the square of this, sqrt(d / a). */
CRNG_INLINE vreal mean_square_root(vreal df) {
    df = v_min(df, 1e100);
    return v_sqrt(2.0 * gamma_d(0.5 * df)) / v_sqrt(df);
}

/* F is weight^2 (v1 / v2) exp(e2 / a2 - e1 / a1). */
typedef struct {
    vreal weight;
    boosts_t boosts;
} fisher_t;

CRNG_INLINE fisher_t fisher_setup(const vreal *argument) {
    return (fisher_t){mean_square_root(argument[0]) / mean_square_root(argument[1]),
                      boosts_of(argument[0], argument[1], 0.5)};
}

CRNG_INLINE vreal fisher_value(const fisher_t *p, trial_t *t) {
    vreal root = p->weight;
    if (v_any(v_gt(p->boosts.rate, 0.0)))
        root *= v_exp(-0.5 * boosts_difference(&p->boosts, t->x[2], t->x[3]));
    return t->x[0] / t->x[1] * root * root;
}

/* A noncentral chi-square is chi-square(df + 2 N) with N Poisson(nonc / 2). It is also
 * chi-square(df - 1) + (Z + sqrt(nonc))^2 where df >= 1, which is cheaper. That form also serves
 * where N would overflow: there, the missing degree of freedom is under 1/100 of the last bit. */
CRNG_INLINE vmask noncentral_has_normal(vreal df, vreal nonc) {
    return v_ge(df, 1.0) | v_gt(nonc, 1e18);
}

CRNG_INLINE vmask chisquare_has_normal(const vreal *argument) {
    return noncentral_has_normal(argument[0], argument[1]);
}

CRNG_INLINE vmask fisher_has_normal(const vreal *argument) {
    return noncentral_has_normal(argument[0], argument[2]);
}

typedef struct {
    factors_t rest;
    vreal shift;
} noncentral_t;

CRNG_INLINE noncentral_t noncentral_of(vreal df, vreal nonc) {
    return (noncentral_t){factors_of(v_max(0.5 * df - 0.5, 0.0), V(2.0)), v_sqrt(nonc)};
}

CRNG_INLINE noncentral_t noncentral_chisquare_setup(const vreal *argument) {
    return noncentral_of(argument[0], argument[1]);
}

CRNG_INLINE noncentral_t noncentral_numerator_setup(const vreal *argument) {
    return noncentral_of(argument[0], argument[2]);
}

CRNG_INLINE vreal noncentral_value(const noncentral_t *p, trial_t *t) {
    vreal z = t->x[0] + p->shift;
    return z * z + gamma_from(&p->rest, t->x[1], t->x[2]);
}

CRNG_INLINE vreal mixed_freedom_value(const plain_t *p, trial_t *t) {
    return p->first + 2.0 * v_to_real(v_word(t->x[0]));
}

/* A numerator already drawn, over dfnum and over the mean square of dfden. */
typedef struct {
    vreal root, half_rate;
} noncentral_fisher_t;

CRNG_INLINE noncentral_fisher_t noncentral_fisher_setup(const vreal *argument) {
    vreal df = argument[1];
    return (noncentral_fisher_t){1.0 / (mean_square_root(df) * v_sqrt(argument[0])),
                                 v_select(v_lt(df, 2.0), v_min(0.5 / df, 1e300), 0.0)};
}

CRNG_INLINE vreal noncentral_fisher_value(const noncentral_fisher_t *p, trial_t *t) {
    vreal root = p->root;
    if (v_any(v_gt(p->half_rate, 0.0))) {
        vreal half = v_exp(t->x[2] * p->half_rate);
        root = v_max(root, 0x1p-1000) * half * half;
    }
    return v_max(t->x[0], DBL_MIN) / t->x[1] * root * root;
}

/* Of the mixed freedom, dfnum and dfden: an F of the first, rescaled to the second. */
CRNG_INLINE fisher_t mixed_fisher_setup(const vreal *argument) {
    vreal weight = v_sqrt(2.0 * gamma_d(0.5 * argument[0])) / v_sqrt(argument[1]);
    return (fisher_t){weight / mean_square_root(argument[2]),
                      boosts_of(argument[0], argument[2], 0.5)};
}

/* The mean of the Poisson inside a negative binomial. */
CRNG_INLINE gamma_t odds_gamma_setup(const vreal *argument) {
    return gamma_of(argument[0], (1.0 - argument[1]) / argument[1]);
}

/* A gamma variate passes n + sqrt(2 n L) + L with probability under exp(-L). Here L is 50. */
CRNG_INLINE vmask odds_gamma_overflows(const vreal *argument) {
    vreal n = argument[0], p = argument[1];
    return v_gt((n + 10.0 * v_sqrt(n) + 50.0) * (1.0 - p), 9.2233720e18 * p);
}

#endif
