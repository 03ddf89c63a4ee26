/* Every formula and condition. crng.distributions refers to them by the names in capitals. */
#ifndef CRNG_LIST_H
#define CRNG_LIST_H

#include "circular.h"
#include "classical.h"
#include "exponential.h"
#include "functions.h"
#include "gamma.h"
#include "gamma_kin.h"
#include "narrow_counts.h"
#include "normal.h"
#include "uniform.h"
#include "waiting.h"
#include "wide_counts.h"

/* name, constants, set-up, value, kind */
#define FORMULAS(X) \
    X(UNIFORM, uniform_t, uniform_setup, uniform_value, DIRECT) \
    X(CLOSED_SINGLES, plain_t, closed_singles_setup, clamp_value, DIRECT) \
    X(HALF_OPEN_SINGLES, plain_t, half_open_singles_setup, clamp_value, DIRECT) \
    X(SPLIT_UNIFORM, plain_t, plain_setup, split_uniform_value, DIRECT) \
    X(BERNOULLI, plain_t, plain_setup, bernoulli_value, DIRECT) \
    X(ONE_INTEGER, plain_t, plain_setup, one_integer_value, DIRECT) \
    X(NARROW_INTEGERS, integers_t, integers_setup, narrow_integers_value, REJECTS) \
    X(WIDE_INTEGERS, wide_integers_t, wide_integers_setup, wide_integers_value, REJECTS) \
    X(TRIANGULAR, triangular_t, triangular_setup, triangular_value, DIRECT) \
    X(TRIANGULAR_SINGLES, plain_t, triangular_singles_setup, clamp_value, DIRECT) \
    X(SCALED, plain_t, plain_setup, scaled_value, DIRECT) \
    X(AFFINE, affine_t, affine_setup, affine_value, DIRECT) \
    X(WEIBULL, plain_t, reciprocal_setup, weibull_value, DIRECT) \
    X(PARETO, plain_t, reciprocal_setup, pareto_value, DIRECT) \
    X(POWER, plain_t, reciprocal_setup, power_value, DIRECT) \
    X(RAYLEIGH, plain_t, plain_setup, rayleigh_value, DIRECT) \
    X(LOGISTIC, affine_t, affine_setup, logistic_value, DIRECT) \
    X(STUDENT, plain_t, student_setup, student_value, DIRECT) \
    X(CAUCHY, plain_t, plain_setup, cauchy_value, REJECTS) \
    X(LOGNORMAL, affine_t, affine_setup, lognormal_value, DIRECT) \
    X(WALD, wald_t, wald_setup, wald_value, DIRECT) \
    X(CENTRAL_NORMAL, central_normal_t, central_normal_setup, central_normal_value, REJECTS) \
    X(TAIL_NORMAL, tail_normal_t, tail_normal_setup, tail_normal_value, REJECTS) \
    X(CUBE, cube_t, cube_setup, cube_value, SQUEEZES) \
    X(GAMMA, gamma_t, gamma_setup, gamma_value, SQUEEZES) \
    X(STANDARD_GAMMA, gamma_t, standard_gamma_setup, gamma_value, SQUEEZES) \
    X(CHISQUARE, gamma_t, chisquare_setup, gamma_value, SQUEEZES) \
    X(CUBE_C, cube_t, cube_setup, cube_c_value, DIRECT) \
    X(UNBOOSTED, gamma_t, unboosted_setup, unboosted_value, SQUEEZES) \
    X(LOG_GAMMA, plain_t, log_gamma_setup, log_gamma_value, DIRECT) \
    X(BETA, beta_t, beta_setup, beta_value, DIRECT) \
    X(BETA_COIN, plain_t, beta_coin_setup, beta_coin_value, DIRECT) \
    X(FISHER, fisher_t, fisher_setup, fisher_value, DIRECT) \
    X(NONCENTRAL_CHISQUARE, noncentral_t, noncentral_chisquare_setup, noncentral_value, DIRECT) \
    X(NONCENTRAL_NUMERATOR, noncentral_t, noncentral_numerator_setup, noncentral_value, DIRECT) \
    X(MIXED_FREEDOM, plain_t, plain_setup, mixed_freedom_value, DIRECT) \
    X(NONCENTRAL_FISHER, noncentral_fisher_t, noncentral_fisher_setup, noncentral_fisher_value, DIRECT) \
    X(MIXED_FISHER, fisher_t, mixed_fisher_setup, fisher_value, DIRECT) \
    X(ODDS_GAMMA, gamma_t, odds_gamma_setup, gamma_value, SQUEEZES) \
    X(VONMISES, vonmises_t, vonmises_setup, vonmises_value, REJECTS) \
    X(FLAT_VONMISES, plain_t, flat_vonmises_setup, flat_vonmises_value, SQUEEZES) \
    X(PEAKED_VONMISES, peaked_vonmises_t, peaked_vonmises_setup, peaked_vonmises_value, SQUEEZES) \
    X(ANGLE_SINGLES, plain_t, angle_singles_setup, clamp_value, DIRECT) \
    X(POISSON, poisson_t, poisson_setup, poisson_value, SQUEEZES) \
    X(BINOMIAL_WALK, walk_t, binomial_walk_setup, binomial_walk_value, REJECTS) \
    X(HYPERGEOMETRIC_WALK, walk_t, hypergeometric_walk_setup, hypergeometric_walk_value, REJECTS) \
    X(POISSON_HAT, hat_t, poisson_hat_setup, poisson_hat_value, SQUEEZES) \
    X(BINOMIAL_HAT, binomial_hat_t, binomial_hat_setup, binomial_hat_value, SQUEEZES) \
    X(HYPERGEOMETRIC_HAT, hypergeometric_hat_t, hypergeometric_hat_setup, hypergeometric_hat_value, SQUEEZES) \
    X(GEOMETRIC, plain_t, geometric_setup, geometric_value, DIRECT) \
    X(RARE_GEOMETRIC, plain_t, geometric_setup, rare_geometric_value, DIRECT) \
    X(SHORT_NEGATIVE_BINOMIAL, series_t, short_negative_binomial_setup, series_from_zero, REJECTS) \
    X(SHORT_LOGSERIES, series_t, short_logseries_setup, series_from_one, REJECTS) \
    X(LOGSERIES, plain_t, logseries_setup, logseries_value, DIRECT) \
    X(ZIPF, zipf_t, zipf_setup, zipf_value, SQUEEZES) \
    X(BOX_MULLER, plain_t, plain_setup, box_muller_value, REJECTS) \
    X(POLAR, plain_t, plain_setup, polar_value, REJECTS) \
    X(NORMAL_INVERSION, plain_t, plain_setup, normal_inversion_value, REJECTS) \
    X(HALF_NORMAL_REJECTION, plain_t, plain_setup, half_normal_rejection_value, REJECTS) \
    X(RANDOM_SIGN, plain_t, plain_setup, random_sign_value, DIRECT) \
    X(EXPONENTIAL_INVERSION, plain_t, plain_setup, exponential_inversion_value, DIRECT) \
    X(CAUCHY_DISC, plain_t, plain_setup, cauchy_disc_value, REJECTS) \
    X(NORMAL_RATIO, plain_t, plain_setup, normal_ratio_value, REJECTS) \
    X(AHRENS_DIETER, plain_t, plain_setup, ahrens_dieter_value, REJECTS) \
    X(BEST, plain_t, plain_setup, best_value, REJECTS) \
    X(GEOMETRIC_INVERSION, plain_t, geometric_setup, geometric_inversion_value, REJECTS) \
    X(LAPLACE_COMPOSITION, affine_t, affine_setup, laplace_composition_value, REJECTS) \
    X(LAPLACE_INVERSION, affine_t, affine_setup, laplace_inversion_value, REJECTS) \
    X(LOG, plain_t, plain_setup, log_value, DIRECT) \
    X(LOG1P, plain_t, plain_setup, log1p_value, DIRECT) \
    X(EXP, plain_t, plain_setup, exp_value, DIRECT) \
    X(EXPM1, plain_t, plain_setup, expm1_value, DIRECT) \
    X(SIN_PI, plain_t, plain_setup, sin_pi_value, DIRECT) \
    X(TAN_PI, plain_t, plain_setup, tan_pi_value, DIRECT) \
    X(ATAN, plain_t, plain_setup, atan_value, DIRECT) \
    X(QUANTILE, plain_t, plain_setup, quantile_value, DIRECT)

/* The formulas that also have a kernel in fused.h: name, constants, value, source */
#define FUSIONS(X) \
    X(UNIFORM, uniform_t, uniform_value, CRNG_FROM_UNIFORM) \
    X(SCALED, plain_t, scaled_value, CRNG_FROM_ZIGGURAT) \
    X(AFFINE, affine_t, affine_value, CRNG_FROM_ZIGGURAT) \
    X(RAYLEIGH, plain_t, rayleigh_value, CRNG_FROM_ZIGGURAT)

#define CONDITIONS(X) \
    X(CLOSED_LACKS_SINGLES, closed_lacks_singles) \
    X(HALF_OPEN_LACKS_SINGLES, half_open_lacks_singles) \
    X(IS_DESCENDING, is_descending) \
    X(IS_NOT_ASCENDING, is_not_ascending) \
    X(WIDTH_IS_NOT_FINITE, width_is_not_finite) \
    X(INTEGERS_ARE_REVERSED, integers_are_reversed) \
    X(INTEGERS_ARE_NARROW, integers_are_narrow) \
    X(INTEGERS_ARE_ONE, integers_are_one) \
    X(TRIANGULAR_LACKS_SINGLES, triangular_lacks_singles) \
    X(TRIANGULAR_IS_DISORDERED, triangular_is_disordered) \
    X(BOTH_ARE_INFINITE, both_are_infinite) \
    X(INTERVAL_IS_CENTRAL, interval_is_central) \
    X(IS_BELOW_ONE, is_below_one) \
    X(IS_BELOW_TWO, is_below_two) \
    X(BETA_IS_COIN, beta_is_coin) \
    X(IS_ZERO_TIMES_INFINITY, is_zero_times_infinity) \
    X(IS_NOT_WHOLE, is_not_whole) \
    X(CHISQUARE_HAS_NORMAL, chisquare_has_normal) \
    X(FISHER_HAS_NORMAL, fisher_has_normal) \
    X(ODDS_GAMMA_OVERFLOWS, odds_gamma_overflows) \
    X(VONMISES_IS_FLAT, vonmises_is_flat) \
    X(VONMISES_IS_PEAKED, vonmises_is_peaked) \
    X(URN_IS_OVERDRAWN, urn_is_overdrawn) \
    X(POISSON_IS_NARROW, poisson_is_narrow) \
    X(BINOMIAL_IS_NARROW, binomial_is_narrow) \
    X(HYPERGEOMETRIC_IS_NARROW, hypergeometric_is_narrow) \
    X(BINOMIAL_WALK_IS_SHORT, binomial_walk_is_short) \
    X(HYPERGEOMETRIC_WALK_IS_SHORT, hypergeometric_walk_is_short) \
    X(NEGATIVE_BINOMIAL_IS_SHORT, negative_binomial_is_short) \
    X(LOGSERIES_IS_SHORT, logseries_is_short) \
    X(SUCCESS_IS_RARE, success_is_rare)

#endif
