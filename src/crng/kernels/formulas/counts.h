/* The Poisson, binomial and hypergeometric distributions.
 *
 * Each is a table of Poisson counts with fixed totals: one cell, two, or two by two. So they share
 * their probabilities, taken in Loader's form ("Fast and accurate computation of binomial
 * probabilities", 2000). Up to a variance of 1024 they are drawn by inversion, which a table can
 * speed up. Beyond it, transformed rejection takes over. A result is base + sign * k, where the
 * symmetries have made k the cell of least mean.
 */
#ifndef CRNG_FORMULAS_COUNTS_H
#define CRNG_FORMULAS_COUNTS_H

#include "../generated/stirling.h"
#include "formula.h"

#define LARGEST_INVERTED_VARIANCE 1024.0

/* A probability, as exp(exponent) / sqrt(product). */
typedef struct {
    vreal exponent, product;
} mass_t;

/* log(k!) - log(sqrt(2 pi k) (k / e)^k), and 0 at 0. */
CRNG_INLINE vreal stirling_error(vreal k) {
    vmask tabled = v_lt(k, STIRLING_COUNT);
    vreal error = V(0.0);
    if (!v_all(tabled)) {
        vreal r = 1.0 / k, z = r * r;
        error = r * (1.0 / 12 - z * (1.0 / 360 - z * (1.0 / 1260 - z * (1.0 / 1680))));
    }
    if (!v_any(tabled))
        return error;
    vword index = v_small_to_count(k) & (STIRLING_COUNT - 1);
    return v_select(tabled, v_real(v_gather(STIRLING_ERRORS, index)), error);
}

/* k log(k / mean) - excess, where the caller knows excess = k - mean without cancellation. */
CRNG_INLINE vreal deviance(vreal k, vreal mean, vreal excess) {
    vreal s = excess / (k + mean), near = s * excess + k * s * atanh_excess(s);
    vmask is_near = v_lt(v_abs(s), 0.17);
    if (v_all(is_near))
        return near;
    vreal far = k * v_log_normal(v_clamp(k / mean, DBL_MIN, DBL_MAX)) - excess;
    return v_select(is_near, near, v_select(v_gt(k, 0.0), far, mean));
}

/* Multiplies by the Poisson probability of k. */
CRNG_INLINE void include_cell(mass_t *mass, vreal k, vreal mean, vreal excess) {
    mass->exponent -= stirling_error(k) + deviance(k, mean, excess);
    mass->product *= v_max(2 * PI * k, 1.0);
}

/* Multiplies by the probability of a total that equals its mean. */
CRNG_INLINE void include_total(mass_t *mass, vreal total) {
    mass->exponent -= stirling_error(total);
    mass->product *= v_max(2 * PI * total, 1.0);
}

CRNG_INLINE mass_t unit_mass(void) { return (mass_t){V(0.0), V(1.0)}; }

CRNG_INLINE vreal mass_ratio(mass_t above, mass_t below) {
    return v_exp(above.exponent - below.exponent) * v_sqrt(below.product / above.product);
}

typedef struct {
    vreal n, p, base, sign;
} binomial_t;

CRNG_INLINE binomial_t binomial_of(const vreal *argument) {
    vmask flipped = v_gt(argument[1], 0.5);
    return (binomial_t){v_to_real(v_word(argument[0])), v_min(argument[1], 1.0 - argument[1]),
                        v_real(v_pick(flipped, v_word(argument[0]), 0)),
                        v_select(flipped, -1.0, 1.0)};
}

typedef struct {
    vreal good, bad, drawn, left, mean, base, sign;
} urn_t;

CRNG_INLINE urn_t urn_of(const vreal *argument) {
    vreal good = v_small_to_real(v_word(argument[0])), bad = v_small_to_real(v_word(argument[1]));
    vreal drawn = v_small_to_real(v_word(argument[2])), left = good + bad - drawn;
    vmask count_bad = v_gt(good, bad), count_left = v_gt(drawn, left);
    urn_t urn = {v_min(good, bad),
                 v_max(good, bad),
                 v_min(drawn, left),
                 v_max(drawn, left),
                 V(0.0),
                 V(0.0),
                 v_select(count_bad ^ count_left, -1.0, 1.0)};
    urn.mean = urn.good * urn.drawn / v_max(good + bad, 1.0);
    vreal base = v_select(count_bad, urn.drawn, 0.0);
    urn.base = small_count(v_select(count_left, good - base, base));
    return urn;
}

CRNG_INLINE vreal urn_variance(const urn_t *urn) {
    vreal total = v_max(urn->good + urn->bad, 2.0);
    return urn->mean * urn->bad * urn->left / (total * (total - 1.0));
}

CRNG_INLINE mass_t urn_margins(const urn_t *urn) {
    mass_t margins = unit_mass(), total = unit_mass();
    include_total(&margins, urn->good);
    include_total(&margins, urn->bad);
    include_total(&margins, urn->drawn);
    include_total(&margins, urn->left);
    include_total(&total, urn->good + urn->bad);
    return (mass_t){margins.exponent - total.exponent, margins.product / total.product};
}

CRNG_OUTLINE mass_t urn_cells(const urn_t *urn, vreal k) {
    vreal mean = urn->mean, excess = k - mean, spare = urn->bad - urn->drawn;
    mass_t mass = unit_mass();
    include_cell(&mass, k, mean, excess);
    include_cell(&mass, urn->good - k, urn->good - mean, -excess);
    include_cell(&mass, urn->drawn - k, urn->drawn - mean, -excess);
    include_cell(&mass, spare + k, spare + mean, excess);
    return mass;
}

CRNG_INLINE vmask urn_is_overdrawn(const vreal *argument) {
    return v_below(v_word(argument[0]) + v_word(argument[1]), v_word(argument[2]));
}

CRNG_INLINE vmask poisson_is_narrow(const vreal *argument) {
    return v_le(argument[0], LARGEST_INVERTED_VARIANCE);
}

CRNG_INLINE vmask binomial_is_narrow(const vreal *argument) {
    binomial_t b = binomial_of(argument);
    return v_le(b.n * b.p * (1.0 - b.p), LARGEST_INVERTED_VARIANCE);
}

CRNG_INLINE vmask hypergeometric_is_narrow(const vreal *argument) {
    urn_t urn = urn_of(argument);
    return v_le(urn_variance(&urn), LARGEST_INVERTED_VARIANCE);
}

/* Poisson inversion: the least k whose running sum, from 0 up, exceeds the uniform. Past a mean of
 * 700 the terms and the uniform are scaled up, so that the first term does not underflow. */
typedef struct {
    vreal term, sum, scale;
} climber_t;

CRNG_INLINE climber_t climb_start(vreal mean) {
    vmask large = v_gt(mean, 700.0);
    vreal first = v_exp(v_select(large, 400.0, 0.0) - mean);
    return (climber_t){first, first, v_select(large, 0x1.0e398d7d01704p+577, 1.0)}; /* exp(400) */
}

CRNG_INLINE void climb_on(climber_t *climber, vreal mean, double k) {
    climber->term *= mean * (1 / k);
    climber->sum += climber->term;
}

/* Rounding may leave the total a little under 1. A uniform beyond it is rejected. */
CRNG_INLINE vreal poisson_climb(vreal mean, vreal u, vmask *rejected) {
    climber_t climber = climb_start(mean);
    vreal count = V(0.0);
    u *= climber.scale;
    vmask going = v_ge(u, climber.sum);
    for (double k = 1; v_any(going) && k <= 1400; k++) {
        count = v_select(going, k, count);
        climb_on(&climber, mean, k);
        going = v_ge(u, climber.sum);
    }
    *rejected = going;
    return count;
}

/* The same count, mostly without the climb: Giles, "Algorithm 955: approximation of the inverse
 * Poisson cumulative distribution function", 2016. It is the integer part of an expansion in the
 * normal quantile w, unless that lies within its error of an integer. We widen his bound by a ninth
 * and use it further out, as far as tests/test_counts.py shows it to hold. */
typedef struct {
    vreal mean, spread, narrowness;
} poisson_t;

#define LEAST_EXPANDED_MEAN 6.0

CRNG_INLINE poisson_t poisson_setup(const vreal *argument) {
    vreal spread = v_sqrt(argument[0]);
    return (poisson_t){argument[0], spread, 1.0 / v_max(spread, 1.0)};
}

CRNG_INLINE vreal poisson_value(const poisson_t *p, trial_t *t) {
    vreal u = t->x[0], count = V(0.0);
    vmask sure = v_ge(p->mean, LEAST_EXPANDED_MEAN) & v_gt(u, 1e-6) & v_lt(u, 1 - 1e-6);
    if (v_any(sure)) {
        vreal w = v_rough_quantile(u), square = w * w;
        vreal x = p->mean
                  + (p->spread * w + (1.0 / 3 + square * (1.0 / 6))
                     - p->narrowness * w * (1.0 / 36 + square * (1.0 / 72)));
        vreal error = (1.0 / 36 + square * (1.0 / 72 + square * (1.0 / 144)))
                          * (p->narrowness * p->narrowness)
                      + 1e-4;
        count = v_floor(x + error);
        sure &= v_le(count, x - error) & v_gt(w, -p->spread);
    }
    if (must_test(t, sure)) {
        vreal climbed = poisson_climb(p->mean, v_select(sure, -1.0, u), &t->rejected);
        count = v_select(sure, count, climbed);
    }
    return small_count(count);
}

/* The walk visits k = start, start + 1, start - 1, start + 2, ... and stops where the running sum
 * passes its uniform. A step up multiplies the probability by a b / ((c + 1) (d + 1)) and moves
 * one item from a and b to c and d, where c is k itself. In the binomial, b and d are probabilities
 * and stay as they are: their slope is 0. */
typedef struct {
    vreal first, a, b, c, d, slope, base, sign;
} walk_t;

typedef struct {
    vreal up, down;
} walker_t;

CRNG_INLINE walk_t binomial_walk_setup(const vreal *argument) {
    binomial_t b = binomial_of(argument);
    /* No uniform can tell a smaller p from 0, and this one can be divided by. */
    vreal p = v_max(b.p, 1e-100), mean = b.n * p, first = V(0.0);
    vmask centred = v_ge(mean, 4.0); /* else start at 0, whose probability is cheap */
    vreal k = v_select(centred, v_floor(mean), 0.0);
    if (!v_all(centred))
        first = v_exp(v_select(centred, 0.0, b.n * v_log1p(-p)));
    if (v_any(centred)) {
        mass_t cells = unit_mass(), total = unit_mass();
        include_cell(&cells, k, mean, k - mean);
        include_cell(&cells, b.n - k, b.n - mean, mean - k);
        include_total(&total, b.n);
        first = v_select(centred, mass_ratio(cells, total), first);
    }
    return (walk_t){first, b.n - k, p, k, 1.0 - p, V(0.0), b.base, b.sign};
}

CRNG_INLINE walk_t hypergeometric_walk_setup(const vreal *argument) {
    urn_t urn = urn_of(argument);
    vreal k = v_floor(urn.mean);
    return (walk_t){mass_ratio(urn_cells(&urn, k), urn_margins(&urn)),
                    urn.good - k,
                    urn.drawn - k,
                    k,
                    urn.bad - urn.drawn + k,
                    V(1.0),
                    urn.base,
                    urn.sign};
}

/* From the probabilities at distance step - 1 to those at distance step, with one division. */
CRNG_INLINE void walk_on(const walk_t *p, walker_t *walker, double step) {
    vreal moved = p->slope * step, behind = moved - p->slope;
    vreal up_above = (p->a - (step - 1)) * (p->b - behind),
          up_below = (p->c + step) * (p->d + moved);
    vreal down_above = (p->c - (step - 1)) * (p->d - behind);
    vreal down_below = (p->a + step) * (p->b + moved), reciprocal = 1.0 / (up_below * down_below);
    walker->up *= up_above * down_below * reciprocal;
    walker->down *= down_above * up_below * reciprocal;
}

CRNG_INLINE vreal walk_count(const walk_t *p, vreal offset) {
    return v_real(v_word(p->base) + v_small_to_count(p->sign * (p->c + offset)));
}

CRNG_INLINE vreal walk_value(const walk_t *p, trial_t *t) {
    walker_t walker = {p->first, p->first};
    vreal u = t->x[0], sum = p->first, offset = V(0.0);
    vmask going = v_ge(u, sum);
    for (double step = 1; v_any(going) && step <= 400; step++) { /* 12.5 standard deviations */
        walk_on(p, &walker, step);
        sum += walker.up;
        offset = v_select(going, v_select(v_ge(u, sum), -step, step), offset);
        sum += walker.down;
        going = v_ge(u, sum);
    }
    t->rejected = going;
    return walk_count(p, offset);
}

/* Hoermann, "The transformed rejection method for generating Poisson random variables", 1993.
 * At these variances the three laws are so close to each other that one hat serves. It has his
 * a and b; its height and squeeze are ours, with margins that tests/test_counts.py checks. The
 * mean is held as an integer centre plus a remainder, so counts beyond 2^53 lose nothing. */
typedef struct {
    vreal a, b, height, squeeze, mean, remainder, centre, sign;
} hat_t;

CRNG_INLINE hat_t hat_of(vreal mean, vreal mean_error, vreal variance, vreal base, vreal sign) {
    vreal b = 0.931 + 2.53 * v_sqrt(variance), narrowness = 1.0 / b, whole = v_floor(mean);
    vword centre = v_to_count(v_clamp(whole, 0.0, 0x1.fffffffffffffp62));
    centre = v_word(base) + v_pick(v_lt(sign, 0.0), 0 - centre, centre);
    return (hat_t){0.02483 * b - 0.059,      b,    1.1245 + 1.6 * narrowness,
                   0.927 - 4.2 * narrowness, mean, (mean - whole) + mean_error,
                   v_real(centre),           sign};
}

/* A candidate, `excess` above the mean. It stands if its probability is at least `needed`. */
typedef struct {
    vreal count, excess, needed;
    vmask squeezed, absurd;
} candidate_t;

CRNG_INLINE candidate_t hat_candidate(const hat_t *p, const trial_t *t) {
    vreal u = open_unit(t->x[0]) - 0.5, v = open_unit(t->x[1]);
    vreal edge = 0.5 - v_abs(u), steep = p->a / edge;
    vreal offset = v_floor((2.0 * steep + p->b) * u + (p->remainder + 0.5));
    vreal excess = offset - p->remainder;
    /* Past 9.9 standard deviations no v is small enough, and a cell or an int64 may run out. */
    vmask absurd = v_gt(v_abs(excess), 3.9 * p->b);
    return (candidate_t){v_real(v_word(p->centre) + v_small_to_count(p->sign * offset)),
                         v_select(absurd, 0.0, excess),
                         v * p->height * edge / (steep + p->b * edge),
                         v_ge(edge, 0.07) & v_le(v, p->squeeze), absurd};
}

CRNG_INLINE vmask hat_rejects(const candidate_t *candidate, mass_t cells, mass_t totals) {
    vmask short_of = v_lt(mass_ratio(cells, totals), candidate->needed);
    return (short_of | candidate->absurd) & v_not(candidate->squeezed);
}

CRNG_INLINE hat_t poisson_hat_setup(const vreal *argument) {
    return hat_of(argument[0], V(0.0), argument[0], V(0.0), V(1.0));
}

CRNG_INLINE vreal poisson_hat_value(const hat_t *p, trial_t *t) {
    candidate_t candidate = hat_candidate(p, t);
    if (must_test(t, candidate.squeezed)) {
        mass_t cells = unit_mass();
        include_cell(&cells, p->mean + candidate.excess, p->mean, candidate.excess);
        t->rejected = hat_rejects(&candidate, cells, unit_mass());
    }
    return candidate.count;
}

typedef struct {
    hat_t hat;
    vreal failures;
    mass_t total;
} binomial_hat_t;

CRNG_INLINE binomial_hat_t binomial_hat_setup(const vreal *argument) {
    binomial_t b = binomial_of(argument);
    vword n = v_word(argument[0]);
    /* Exact, though n itself need not be a double. */
    vreal n_high = v_small_to_real(n >> 32) * 0x1p32, n_low = v_small_to_real(n & LOW_HALF);
    vreal n_error = (n_high - b.n) + n_low, mean = b.n * b.p;
    mass_t total = unit_mass();
    include_total(&total, b.n);
    return (binomial_hat_t){
        hat_of(mean, v_product_error(b.n, b.p) + n_error * b.p, mean * (1.0 - b.p), b.base, b.sign),
        b.n - mean, total};
}

CRNG_INLINE vreal binomial_hat_value(const binomial_hat_t *p, trial_t *t) {
    candidate_t candidate = hat_candidate(&p->hat, t);
    if (must_test(t, candidate.squeezed)) {
        mass_t cells = unit_mass();
        include_cell(&cells, p->hat.mean + candidate.excess, p->hat.mean, candidate.excess);
        include_cell(&cells, p->failures - candidate.excess, p->failures, -candidate.excess);
        t->rejected = hat_rejects(&candidate, cells, p->total);
    }
    return candidate.count;
}

typedef struct {
    hat_t hat;
    urn_t urn;
    mass_t margins;
} hypergeometric_hat_t;

CRNG_INLINE hypergeometric_hat_t hypergeometric_hat_setup(const vreal *argument) {
    urn_t urn = urn_of(argument);
    return (hypergeometric_hat_t){hat_of(urn.mean, V(0.0), urn_variance(&urn), urn.base, urn.sign),
                                  urn, urn_margins(&urn)};
}

CRNG_INLINE vreal hypergeometric_hat_value(const hypergeometric_hat_t *p, trial_t *t) {
    candidate_t candidate = hat_candidate(&p->hat, t);
    if (must_test(t, candidate.squeezed)) {
        urn_t urn = p->urn;
        t->rejected =
            hat_rejects(&candidate, urn_cells(&urn, urn.mean + candidate.excess), p->margins);
    }
    return candidate.count;
}

#endif
