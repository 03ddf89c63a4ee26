/* Written by python -m tools.declarations. Do not edit. */
/* clang-format off */
#include "straight.h"

STRAIGHT_DRAW(count, bernoulli, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(count, 1, a >= 0.0
        && a <= 1.0);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(UNIT, 0, 0, 0);
    const BERNOULLI_t constants2 = BERNOULLI_setup(PREPARED(0), argument);
    value = BERNOULLI_value(&constants2, &trial1);
    return as_count(value);
}
WHOLE_DRAW(count, bernoulli, 1)

QUICK_DRAW(count, bernoulli) {
    const vreal argument[CRNG_ARITY] = {a};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(a >= 0.0);
    REQUIRE(a <= 1.0);
    const uint64_t position = *next;
    vreal value;
    trial_t trial1 = {{0}};
    REQUIRE(HOLDS(0, 0));
    trial1.x[0] = HELD(UNIT, 0);
    const BERNOULLI_t constants2 = BERNOULLI_setup(NULL, argument);
    trial1.deferral = DEFER_ALL;
    value = BERNOULLI_value(&constants2, &trial1);
    REQUIRE(!(trial1.deferred | trial1.rejected));
    *next = position + 1;
    return as_count(value);
    give_up: return draw_bernoulli(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, beta, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, a + b <= DBL_MAX
        && a > 0
        && b > 0);
    vreal value;
    if (BETA_IS_COIN(argument)) {
        trial_t trial1 = {{0}};
        trial1.x[0] = CACHED_BITS(WORD, 0, 0, 0);
        const BETA_COIN_t constants2 = BETA_COIN_setup(PREPARED(1), argument);
        value = BETA_COIN_value(&constants2, &trial1);
    } else {
        trial_t trial3 = {{0}};
        trial_t trial5 = {{0}};
        trial5.x[0] = CACHED(NORMAL, 0, 2, 0);
        trial5.x[1] = CACHED_BITS(HALF, 1, 4, 2);
        const CUBE_t constants6 = CUBE_setup(PREPARED(6), argument);
        for (uint64_t attempt7 = 0;;) {
            trial3.x[0] = CUBE_value(&constants6, &trial5);
            if (!must_retry(&trial5, &attempt7))
                break;
            trial5.x[0] = UNCACHED(NORMAL, 0, attempt7);
            trial5.x[1] = UNCACHED(HALF, 1, attempt7);
        }
        const vreal argument8[CRNG_ARITY] = {1.0 * argument[1] + 0.0};
        trial_t trial9 = {{0}};
        trial9.x[0] = CACHED(NORMAL, 2, 1, 3);
        trial9.x[1] = CACHED_BITS(HALF, 3, 3, 4);
        const CUBE_t constants10 = CUBE_setup(PREPARED(8), argument8);
        for (uint64_t attempt11 = 0;;) {
            trial3.x[1] = CUBE_value(&constants10, &trial9);
            if (!must_retry(&trial9, &attempt11))
                break;
            trial9.x[0] = UNCACHED(NORMAL, 2, attempt11);
            trial9.x[1] = UNCACHED(HALF, 3, attempt11);
        }
        if (IS_BELOW_ONE(argument)) {
            trial3.x[2] = CACHED(EXPONENTIAL, 4, 0, 5);
        } else {
            trial3.x[2] = 0.0;
        }
        const vreal argument12[CRNG_ARITY] = {1.0 * argument[1] + 0.0};
        if (IS_BELOW_ONE(argument12)) {
            trial3.x[3] = UNCACHED(EXPONENTIAL, 5, 0);
        } else {
            trial3.x[3] = 0.0;
        }
        const BETA_t constants4 = BETA_setup(PREPARED(1), argument);
        value = BETA_value(&constants4, &trial3);
    }
    return as_real(value);
}
WHOLE_DRAW(real, beta, 1)

QUICK_DRAW(real, beta) {
    const vreal argument[CRNG_ARITY] = {a, b};
    if (!BOTH_ARE_AT_LEAST_ONE(argument)) return draw_beta(CRNG_DRAW_ARGUMENTS, 1);
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(a + b <= DBL_MAX);
    REQUIRE(a > 0);
    REQUIRE(b > 0);
    const uint64_t position = *next;
    vreal value;
    if (BETA_IS_COIN(argument)) {
        trial_t trial1 = {{0}};
        REQUIRE(HOLDS(0, 0));
        trial1.x[0] = HELD_BITS(WORD, 0);
        const BETA_COIN_t constants2 = BETA_COIN_setup(NULL, argument);
        trial1.deferral = DEFER_ALL;
        value = BETA_COIN_value(&constants2, &trial1);
        REQUIRE(!(trial1.deferred | trial1.rejected));
    } else {
        trial_t trial3 = {{0}};
        trial_t trial5 = {{0}};
        REQUIRE(HOLDS(2, 0));
        trial5.x[0] = HELD(NORMAL, 2);
        REQUIRE(HOLDS(4, 2));
        trial5.x[1] = HELD_BITS(HALF, 4);
        const CUBE_t constants6 = CUBE_setup(NULL, argument);
        trial5.deferral = DEFER_ALL;
        trial3.x[0] = CUBE_value(&constants6, &trial5);
        REQUIRE(!(trial5.deferred | trial5.rejected));
        const vreal argument7[CRNG_ARITY] = {1.0 * argument[1] + 0.0};
        trial_t trial8 = {{0}};
        REQUIRE(HOLDS(1, 3));
        trial8.x[0] = HELD(NORMAL, 1);
        REQUIRE(HOLDS(3, 4));
        trial8.x[1] = HELD_BITS(HALF, 3);
        const CUBE_t constants9 = CUBE_setup(NULL, argument7);
        trial8.deferral = DEFER_ALL;
        trial3.x[1] = CUBE_value(&constants9, &trial8);
        REQUIRE(!(trial8.deferred | trial8.rejected));
        if (IS_BELOW_ONE(argument)) {
            REQUIRE(HOLDS(0, 5));
            trial3.x[2] = HELD(EXPONENTIAL, 0);
        } else {
            trial3.x[2] = 0.0;
        }
        const vreal argument10[CRNG_ARITY] = {1.0 * argument[1] + 0.0};
        if (IS_BELOW_ONE(argument10)) {
            goto give_up;
        } else {
            trial3.x[3] = 0.0;
        }
        const BETA_t constants4 = BETA_setup(NULL, argument);
        trial3.deferral = DEFER_ALL;
        value = BETA_value(&constants4, &trial3);
        REQUIRE(!(trial3.deferred | trial3.rejected));
    }
    *next = position + 1;
    return as_real(value);
    give_up: return draw_beta(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(count, binomial, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(count, 2, is_count_in(a, 0, 9223372036854775807)
        && b >= 0.0
        && b <= 1.0);
    vreal value;
    if (BINOMIAL_IS_NARROW(argument)) {
        vreal half1;
        half1 = CACHED_BITS(HALF, 0, 1, 0);
        const int64_t found2 = binomial_shortcut(argument, v_word(half1));
        if (takes_shortcut(state, position, found2)) {
            return found2;
        } else {
            trial_t trial3 = {{0}};
            trial3.x[0] = split_uniform(v_word(half1), v_word(UNCACHED(WORD, 1, 0)));
            const BINOMIAL_WALK_t constants4 = BINOMIAL_WALK_setup(PREPARED(1), argument);
            for (uint64_t attempt5 = 0;;) {
                value = BINOMIAL_WALK_value(&constants4, &trial3);
                if (!must_retry(&trial3, &attempt5))
                    break;
                trial3.x[0] = UNCACHED(HALF, 0, attempt5);
                trial3.x[0] = split_uniform(v_word(trial3.x[0]), v_word(UNCACHED(WORD, 1, attempt5)));
            }
        }
    } else {
        trial_t trial6 = {{0}};
        trial6.x[0] = CACHED_BITS(WORD, 0, 0, 0);
        trial6.x[1] = CACHED_BITS(WORD, 1, 4, 6);
        const BINOMIAL_HAT_t constants7 = BINOMIAL_HAT_setup(PREPARED(1), argument);
        for (uint64_t attempt8 = 0;;) {
            value = BINOMIAL_HAT_value(&constants7, &trial6);
            if (!must_retry(&trial6, &attempt8))
                break;
            trial6.x[0] = UNCACHED(WORD, 0, attempt8);
            trial6.x[1] = UNCACHED(WORD, 1, attempt8);
        }
    }
    return as_count(value);
}
WHOLE_DRAW(count, binomial, 1)

STRAIGHT_DRAW(count, binomial_split, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(count, 2, is_count_in(a, 0, 9223372036854775807)
        && b >= 0.0
        && b <= 1.0);
    vreal value;
    if (BINOMIAL_WALK_IS_SHORT(argument)) {
        vreal half1;
        half1 = CACHED_BITS(HALF, 0, 1, 0);
        const int64_t found2 = split_shortcut(argument, v_word(half1));
        if (takes_shortcut(state, position, found2)) {
            return found2;
        } else {
            trial_t trial3 = {{0}};
            trial3.x[0] = split_uniform(v_word(half1), v_word(UNCACHED(WORD, 1, 0)));
            const BINOMIAL_WALK_t constants4 = BINOMIAL_WALK_setup(PREPARED(1), argument);
            for (uint64_t attempt5 = 0;;) {
                value = BINOMIAL_WALK_value(&constants4, &trial3);
                if (!must_retry(&trial3, &attempt5))
                    break;
                trial3.x[0] = UNCACHED(HALF, 0, attempt5);
                trial3.x[0] = split_uniform(v_word(trial3.x[0]), v_word(UNCACHED(WORD, 1, attempt5)));
            }
        }
    } else {
        trial_t trial6 = {{0}};
        trial6.x[0] = CACHED_BITS(WORD, 0, 0, 0);
        trial6.x[1] = CACHED_BITS(WORD, 1, 4, 6);
        const BINOMIAL_HAT_t constants7 = BINOMIAL_HAT_setup(PREPARED(1), argument);
        for (uint64_t attempt8 = 0;;) {
            value = BINOMIAL_HAT_value(&constants7, &trial6);
            if (!must_retry(&trial6, &attempt8))
                break;
            trial6.x[0] = UNCACHED(WORD, 0, attempt8);
            trial6.x[1] = UNCACHED(WORD, 1, attempt8);
        }
    }
    return as_count(value);
}
WHOLE_DRAW(count, binomial_split, 1)

STRAIGHT_DRAW(real, chisquare, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(real, 1, a > 0);
    vreal value;
    if (IS_BELOW_TWO(argument)) {
        trial_t trial1 = {{0}};
        trial1.x[0] = CACHED(NORMAL, 0, 2, 0);
        trial1.x[1] = CACHED_BITS(HALF, 1, 4, 2);
        trial1.x[2] = CACHED(EXPONENTIAL, 2, 1, 7);
        const CHISQUARE_t constants2 = CHISQUARE_setup(PREPARED(1), argument);
        for (uint64_t attempt3 = 0;;) {
            value = CHISQUARE_value(&constants2, &trial1);
            if (!must_retry(&trial1, &attempt3))
                break;
            trial1.x[0] = UNCACHED(NORMAL, 0, attempt3);
            trial1.x[1] = UNCACHED(HALF, 1, attempt3);
            trial1.x[2] = UNCACHED(EXPONENTIAL, 2, attempt3);
        }
    } else {
        trial_t trial4 = {{0}};
        trial4.x[0] = CACHED(NORMAL, 0, 2, 0);
        trial4.x[1] = CACHED_BITS(HALF, 1, 4, 2);
        const CHISQUARE_t constants5 = CHISQUARE_setup(PREPARED(1), argument);
        for (uint64_t attempt6 = 0;;) {
            value = CHISQUARE_value(&constants5, &trial4);
            if (!must_retry(&trial4, &attempt6))
                break;
            trial4.x[0] = UNCACHED(NORMAL, 0, attempt6);
            trial4.x[1] = UNCACHED(HALF, 1, attempt6);
        }
    }
    return as_real(value);
}
WHOLE_DRAW(real, chisquare, 1)

QUICK_DRAW(real, chisquare) {
    const vreal argument[CRNG_ARITY] = {a};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(a > 0);
    const uint64_t position = *next;
    vreal value;
    if (IS_BELOW_TWO(argument)) {
        trial_t trial1 = {{0}};
        REQUIRE(HOLDS(2, 0));
        trial1.x[0] = HELD(NORMAL, 2);
        REQUIRE(HOLDS(4, 2));
        trial1.x[1] = HELD_BITS(HALF, 4);
        REQUIRE(HOLDS(1, 7));
        trial1.x[2] = HELD(EXPONENTIAL, 1);
        const CHISQUARE_t constants2 = CHISQUARE_setup(NULL, argument);
        trial1.deferral = DEFER_ALL;
        value = CHISQUARE_value(&constants2, &trial1);
        REQUIRE(!(trial1.deferred | trial1.rejected));
    } else {
        trial_t trial3 = {{0}};
        REQUIRE(HOLDS(2, 0));
        trial3.x[0] = HELD(NORMAL, 2);
        REQUIRE(HOLDS(4, 2));
        trial3.x[1] = HELD_BITS(HALF, 4);
        const CHISQUARE_t constants4 = CHISQUARE_setup(NULL, argument);
        trial3.deferral = DEFER_ALL;
        value = CHISQUARE_value(&constants4, &trial3);
        REQUIRE(!(trial3.deferred | trial3.rejected));
    }
    *next = position + 1;
    return as_real(value);
    give_up: return draw_chisquare(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(count, closed_integers, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a, b, c, d};
    BEGIN_DRAW(count, 4, !INTEGERS_ARE_REVERSED(argument));
    vreal value;
    if (INTEGERS_ARE_NARROW(argument)) {
        if (INTEGERS_ARE_ONE(argument)) {
            trial_t trial1 = {{0}};
            const ONE_INTEGER_t constants2 = ONE_INTEGER_setup(PREPARED(2), argument);
            value = ONE_INTEGER_value(&constants2, &trial1);
        } else {
            trial_t trial3 = {{0}};
            trial3.x[0] = CACHED_BITS(HALF, 0, 1, 0);
            const NARROW_INTEGERS_t constants4 = NARROW_INTEGERS_setup(PREPARED(2), argument);
            for (uint64_t attempt5 = 0;;) {
                value = NARROW_INTEGERS_value(&constants4, &trial3);
                if (!must_retry(&trial3, &attempt5))
                    break;
                trial3.x[0] = UNCACHED(HALF, 0, attempt5);
            }
        }
    } else {
        trial_t trial6 = {{0}};
        trial6.x[0] = CACHED_BITS(WORD, 0, 0, 0);
        const WIDE_INTEGERS_t constants7 = WIDE_INTEGERS_setup(PREPARED(1), argument);
        for (uint64_t attempt8 = 0;;) {
            value = WIDE_INTEGERS_value(&constants7, &trial6);
            if (!must_retry(&trial6, &attempt8))
                break;
            trial6.x[0] = UNCACHED(WORD, 0, attempt8);
        }
    }
    return as_count(value);
}
WHOLE_DRAW(count, closed_integers, 0)

QUICK_DRAW(count, closed_integers) {
    const vreal argument[CRNG_ARITY] = {a, b, c, d};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(!INTEGERS_ARE_REVERSED(argument));
    const uint64_t position = *next;
    vreal value;
    if (INTEGERS_ARE_NARROW(argument)) {
        if (INTEGERS_ARE_ONE(argument)) {
            trial_t trial1 = {{0}};
            const ONE_INTEGER_t constants2 = ONE_INTEGER_setup(NULL, argument);
            trial1.deferral = DEFER_ALL;
            value = ONE_INTEGER_value(&constants2, &trial1);
            REQUIRE(!(trial1.deferred | trial1.rejected));
        } else {
            trial_t trial3 = {{0}};
            REQUIRE(HOLDS(1, 0));
            trial3.x[0] = HELD_BITS(HALF, 1);
            const NARROW_INTEGERS_t constants4 = NARROW_INTEGERS_setup(NULL, argument);
            trial3.deferral = DEFER_ALL;
            value = NARROW_INTEGERS_value(&constants4, &trial3);
            REQUIRE(!(trial3.deferred | trial3.rejected));
        }
    } else {
        trial_t trial5 = {{0}};
        REQUIRE(HOLDS(0, 0));
        trial5.x[0] = HELD_BITS(WORD, 0);
        const WIDE_INTEGERS_t constants6 = WIDE_INTEGERS_setup(NULL, argument);
        trial5.deferral = DEFER_ALL;
        value = WIDE_INTEGERS_value(&constants6, &trial5);
        REQUIRE(!(trial5.deferred | trial5.rejected));
    }
    *next = position + 1;
    return as_count(value);
    give_up: return draw_closed_integers(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, erlang, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, a >= 1.0
        && a <= 1.7976931348623157e+308
        && is_unsigned(b)
        && !IS_NOT_WHOLE(argument));
    vreal value;
    if (IS_BELOW_ONE(argument)) {
        trial_t trial1 = {{0}};
        trial1.x[0] = CACHED(NORMAL, 0, 2, 0);
        trial1.x[1] = CACHED_BITS(HALF, 1, 4, 2);
        trial1.x[2] = CACHED(EXPONENTIAL, 2, 1, 7);
        const GAMMA_t constants2 = GAMMA_setup(PREPARED(1), argument);
        for (uint64_t attempt3 = 0;;) {
            value = GAMMA_value(&constants2, &trial1);
            if (!must_retry(&trial1, &attempt3))
                break;
            trial1.x[0] = UNCACHED(NORMAL, 0, attempt3);
            trial1.x[1] = UNCACHED(HALF, 1, attempt3);
            trial1.x[2] = UNCACHED(EXPONENTIAL, 2, attempt3);
        }
    } else {
        trial_t trial4 = {{0}};
        trial4.x[0] = CACHED(NORMAL, 0, 2, 0);
        trial4.x[1] = CACHED_BITS(HALF, 1, 4, 2);
        const GAMMA_t constants5 = GAMMA_setup(PREPARED(1), argument);
        for (uint64_t attempt6 = 0;;) {
            value = GAMMA_value(&constants5, &trial4);
            if (!must_retry(&trial4, &attempt6))
                break;
            trial4.x[0] = UNCACHED(NORMAL, 0, attempt6);
            trial4.x[1] = UNCACHED(HALF, 1, attempt6);
        }
    }
    return as_real(value);
}
WHOLE_DRAW(real, erlang, 1)

QUICK_DRAW(real, erlang) {
    const vreal argument[CRNG_ARITY] = {a, b};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(a >= 1.0);
    REQUIRE(a <= 1.7976931348623157e+308);
    REQUIRE(is_unsigned(b));
    REQUIRE(!IS_NOT_WHOLE(argument));
    const uint64_t position = *next;
    vreal value;
    if (IS_BELOW_ONE(argument)) {
        trial_t trial1 = {{0}};
        REQUIRE(HOLDS(2, 0));
        trial1.x[0] = HELD(NORMAL, 2);
        REQUIRE(HOLDS(4, 2));
        trial1.x[1] = HELD_BITS(HALF, 4);
        REQUIRE(HOLDS(1, 7));
        trial1.x[2] = HELD(EXPONENTIAL, 1);
        const GAMMA_t constants2 = GAMMA_setup(NULL, argument);
        trial1.deferral = DEFER_ALL;
        value = GAMMA_value(&constants2, &trial1);
        REQUIRE(!(trial1.deferred | trial1.rejected));
    } else {
        trial_t trial3 = {{0}};
        REQUIRE(HOLDS(2, 0));
        trial3.x[0] = HELD(NORMAL, 2);
        REQUIRE(HOLDS(4, 2));
        trial3.x[1] = HELD_BITS(HALF, 4);
        const GAMMA_t constants4 = GAMMA_setup(NULL, argument);
        trial3.deferral = DEFER_ALL;
        value = GAMMA_value(&constants4, &trial3);
        REQUIRE(!(trial3.deferred | trial3.rejected));
    }
    *next = position + 1;
    return as_real(value);
    give_up: return draw_erlang(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, exponential, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(real, 1, is_unsigned(a));
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(EXPONENTIAL, 0, 3, 0);
    const SCALED_t constants2 = SCALED_setup(PREPARED(0), argument);
    value = SCALED_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, exponential, 0)

QUICK_DRAW(real, exponential) {
    const vreal argument[CRNG_ARITY] = {a};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(is_unsigned(a));
    const uint64_t position = *next;
    vreal value;
    trial_t trial1 = {{0}};
    REQUIRE(HOLDS(3, 0));
    trial1.x[0] = HELD(EXPONENTIAL, 3);
    const SCALED_t constants2 = SCALED_setup(NULL, argument);
    trial1.deferral = DEFER_ALL;
    value = SCALED_value(&constants2, &trial1);
    REQUIRE(!(trial1.deferred | trial1.rejected));
    *next = position + 1;
    return as_real(value);
    give_up: return draw_exponential(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, exponential_float32, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(real, 1, is_unsigned(a));
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(EXPONENTIAL32, 0, 4, 8);
    const SCALED_t constants2 = SCALED_setup(PREPARED(0), argument);
    value = SCALED_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, exponential_float32, 1)

STRAIGHT_DRAW(real, f, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, a > 0
        && b > 0);
    vreal value;
    trial_t trial1 = {{0}};
    const vreal argument3[CRNG_ARITY] = {0.5 * argument[0] + -0.0};
    trial_t trial4 = {{0}};
    trial4.x[0] = CACHED(NORMAL, 0, 2, 0);
    trial4.x[1] = CACHED_BITS(HALF, 1, 4, 2);
    const CUBE_t constants5 = CUBE_setup(PREPARED(4), argument3);
    for (uint64_t attempt6 = 0;;) {
        trial1.x[0] = CUBE_value(&constants5, &trial4);
        if (!must_retry(&trial4, &attempt6))
            break;
        trial4.x[0] = UNCACHED(NORMAL, 0, attempt6);
        trial4.x[1] = UNCACHED(HALF, 1, attempt6);
    }
    const vreal argument7[CRNG_ARITY] = {0.5 * argument[1] + -0.0};
    trial_t trial8 = {{0}};
    trial8.x[0] = CACHED(NORMAL, 2, 1, 3);
    trial8.x[1] = CACHED_BITS(HALF, 3, 3, 4);
    const CUBE_t constants9 = CUBE_setup(PREPARED(6), argument7);
    for (uint64_t attempt10 = 0;;) {
        trial1.x[1] = CUBE_value(&constants9, &trial8);
        if (!must_retry(&trial8, &attempt10))
            break;
        trial8.x[0] = UNCACHED(NORMAL, 2, attempt10);
        trial8.x[1] = UNCACHED(HALF, 3, attempt10);
    }
    const vreal argument11[CRNG_ARITY] = {0.5 * argument[0] + -0.0};
    if (IS_BELOW_ONE(argument11)) {
        trial1.x[2] = CACHED(EXPONENTIAL, 4, 0, 5);
    } else {
        trial1.x[2] = 0.0;
    }
    const vreal argument12[CRNG_ARITY] = {0.5 * argument[1] + -0.0};
    if (IS_BELOW_ONE(argument12)) {
        trial1.x[3] = UNCACHED(EXPONENTIAL, 5, 0);
    } else {
        trial1.x[3] = 0.0;
    }
    const FISHER_t constants2 = FISHER_setup(PREPARED(0), argument);
    value = FISHER_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, f, 1)

STRAIGHT_DRAW(real, gamma, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, a + b <= DBL_MAX
        && is_unsigned(a)
        && is_unsigned(b));
    vreal value;
    if (IS_BELOW_ONE(argument)) {
        trial_t trial1 = {{0}};
        trial1.x[0] = CACHED(NORMAL, 0, 2, 0);
        trial1.x[1] = CACHED_BITS(HALF, 1, 4, 2);
        trial1.x[2] = CACHED(EXPONENTIAL, 2, 1, 7);
        const GAMMA_t constants2 = GAMMA_setup(PREPARED(1), argument);
        for (uint64_t attempt3 = 0;;) {
            value = GAMMA_value(&constants2, &trial1);
            if (!must_retry(&trial1, &attempt3))
                break;
            trial1.x[0] = UNCACHED(NORMAL, 0, attempt3);
            trial1.x[1] = UNCACHED(HALF, 1, attempt3);
            trial1.x[2] = UNCACHED(EXPONENTIAL, 2, attempt3);
        }
    } else {
        trial_t trial4 = {{0}};
        trial4.x[0] = CACHED(NORMAL, 0, 2, 0);
        trial4.x[1] = CACHED_BITS(HALF, 1, 4, 2);
        const GAMMA_t constants5 = GAMMA_setup(PREPARED(1), argument);
        for (uint64_t attempt6 = 0;;) {
            value = GAMMA_value(&constants5, &trial4);
            if (!must_retry(&trial4, &attempt6))
                break;
            trial4.x[0] = UNCACHED(NORMAL, 0, attempt6);
            trial4.x[1] = UNCACHED(HALF, 1, attempt6);
        }
    }
    return as_real(value);
}
WHOLE_DRAW(real, gamma, 1)

QUICK_DRAW(real, gamma) {
    const vreal argument[CRNG_ARITY] = {a, b};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(a + b <= DBL_MAX);
    REQUIRE(is_unsigned(a));
    REQUIRE(is_unsigned(b));
    const uint64_t position = *next;
    vreal value;
    if (IS_BELOW_ONE(argument)) {
        trial_t trial1 = {{0}};
        REQUIRE(HOLDS(2, 0));
        trial1.x[0] = HELD(NORMAL, 2);
        REQUIRE(HOLDS(4, 2));
        trial1.x[1] = HELD_BITS(HALF, 4);
        REQUIRE(HOLDS(1, 7));
        trial1.x[2] = HELD(EXPONENTIAL, 1);
        const GAMMA_t constants2 = GAMMA_setup(NULL, argument);
        trial1.deferral = DEFER_ALL;
        value = GAMMA_value(&constants2, &trial1);
        REQUIRE(!(trial1.deferred | trial1.rejected));
    } else {
        trial_t trial3 = {{0}};
        REQUIRE(HOLDS(2, 0));
        trial3.x[0] = HELD(NORMAL, 2);
        REQUIRE(HOLDS(4, 2));
        trial3.x[1] = HELD_BITS(HALF, 4);
        const GAMMA_t constants4 = GAMMA_setup(NULL, argument);
        trial3.deferral = DEFER_ALL;
        value = GAMMA_value(&constants4, &trial3);
        REQUIRE(!(trial3.deferred | trial3.rejected));
    }
    *next = position + 1;
    return as_real(value);
    give_up: return draw_gamma(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, generalized_inverse_gaussian, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b, c};
    BEGIN_DRAW(real, 3, v_abs(a) <= 1e+300
        && b >= 0.0
        && b <= 1e+300
        && c >= 0.0
        && c <= 1e+300
        && !GIG_IS_IMPROPER(argument));
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED_BITS(WORD, 0, 0, 0);
    trial1.x[1] = CACHED(EXPONENTIAL, 1, 4, 9);
    trial1.x[2] = CACHED(EXPONENTIAL, 2, 1, 7);
    const GIG_t constants2 = GIG_setup(PREPARED(0), argument);
    for (uint64_t attempt3 = 0;;) {
        value = GIG_value(&constants2, &trial1);
        if (!must_retry(&trial1, &attempt3))
            break;
        trial1.x[0] = UNCACHED(WORD, 0, attempt3);
        trial1.x[1] = UNCACHED(EXPONENTIAL, 1, attempt3);
        trial1.x[2] = UNCACHED(EXPONENTIAL, 2, attempt3);
    }
    return as_real(value);
}
WHOLE_DRAW(real, generalized_inverse_gaussian, 1)

STRAIGHT_DRAW(count, geometric, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(count, 1, a > 0
        && a <= 1.0);
    vreal value;
    if (SUCCESS_IS_RARE(argument)) {
        trial_t trial1 = {{0}};
        trial1.x[0] = CACHED(EXPONENTIAL, 0, 3, 0);
        trial1.x[1] = CACHED_BITS(WORD, 1, 4, 6);
        const RARE_GEOMETRIC_t constants2 = RARE_GEOMETRIC_setup(PREPARED(1), argument);
        value = RARE_GEOMETRIC_value(&constants2, &trial1);
    } else {
        vreal half3;
        half3 = CACHED_BITS(HALF, 0, 1, 0);
        const int64_t found4 = geometric_shortcut(argument, v_word(half3));
        if (takes_shortcut(state, position, found4)) {
            return found4;
        } else {
            trial_t trial5 = {{0}};
            trial5.x[0] = split_uniform(v_word(half3), v_word(UNCACHED(WORD, 1, 0)));
            const GEOMETRIC_t constants6 = GEOMETRIC_setup(PREPARED(1), argument);
            value = GEOMETRIC_value(&constants6, &trial5);
        }
    }
    return as_count(value);
}
WHOLE_DRAW(count, geometric, 1)

QUICK_DRAW(count, geometric) {
    const vreal argument[CRNG_ARITY] = {a};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(a > 0);
    REQUIRE(a <= 1.0);
    const uint64_t position = *next;
    vreal value;
    if (SUCCESS_IS_RARE(argument)) {
        trial_t trial1 = {{0}};
        REQUIRE(HOLDS(3, 0));
        trial1.x[0] = HELD(EXPONENTIAL, 3);
        REQUIRE(HOLDS(4, 6));
        trial1.x[1] = HELD_BITS(WORD, 4);
        const RARE_GEOMETRIC_t constants2 = RARE_GEOMETRIC_setup(NULL, argument);
        trial1.deferral = DEFER_ALL;
        value = RARE_GEOMETRIC_value(&constants2, &trial1);
        REQUIRE(!(trial1.deferred | trial1.rejected));
    } else {
        vreal half3;
        REQUIRE(HOLDS(1, 0));
        half3 = HELD_BITS(HALF, 1);
        const int64_t found4 = geometric_shortcut(argument, v_word(half3));
        REQUIRE(found4 != UNDECIDED);
        value = v_real(found4);
    }
    *next = position + 1;
    return as_count(value);
    give_up: return draw_geometric(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(count, geometric_inversion, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(count, 1, a >= 1e-11
        && a <= 1.0);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(UNIT, 0, 0, 0);
    const GEOMETRIC_INVERSION_t constants2 = GEOMETRIC_INVERSION_setup(PREPARED(0), argument);
    for (uint64_t attempt3 = 0;;) {
        value = GEOMETRIC_INVERSION_value(&constants2, &trial1);
        if (!must_retry(&trial1, &attempt3))
            break;
        trial1.x[0] = UNCACHED(UNIT, 0, attempt3);
    }
    return as_count(value);
}
WHOLE_DRAW(count, geometric_inversion, 1)

STRAIGHT_DRAW(real, gumbel, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, v_abs(a) + b <= DBL_MAX
        && is_unsigned(b));
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(GUMBEL, 0, 4, 10);
    const AFFINE_t constants2 = AFFINE_setup(PREPARED(0), argument);
    value = AFFINE_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, gumbel, 0)

QUICK_DRAW(real, gumbel) {
    const vreal argument[CRNG_ARITY] = {a, b};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(v_abs(a) + b <= DBL_MAX);
    REQUIRE(is_unsigned(b));
    const uint64_t position = *next;
    vreal value;
    trial_t trial1 = {{0}};
    REQUIRE(HOLDS(4, 10));
    trial1.x[0] = HELD(GUMBEL, 4);
    const AFFINE_t constants2 = AFFINE_setup(NULL, argument);
    trial1.deferral = DEFER_ALL;
    value = AFFINE_value(&constants2, &trial1);
    REQUIRE(!(trial1.deferred | trial1.rejected));
    *next = position + 1;
    return as_real(value);
    give_up: return draw_gumbel(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, half_normal, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(real, 1, is_unsigned(a));
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(HALF_NORMAL, 0, 4, 11);
    const SCALED_t constants2 = SCALED_setup(PREPARED(0), argument);
    value = SCALED_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, half_normal, 0)

QUICK_DRAW(real, half_normal) {
    const vreal argument[CRNG_ARITY] = {a};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(is_unsigned(a));
    const uint64_t position = *next;
    vreal value;
    trial_t trial1 = {{0}};
    REQUIRE(HOLDS(4, 11));
    trial1.x[0] = HELD(HALF_NORMAL, 4);
    const SCALED_t constants2 = SCALED_setup(NULL, argument);
    trial1.deferral = DEFER_ALL;
    value = SCALED_value(&constants2, &trial1);
    REQUIRE(!(trial1.deferred | trial1.rejected));
    *next = position + 1;
    return as_real(value);
    give_up: return draw_half_normal(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(count, hypergeometric, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b, c};
    BEGIN_DRAW(count, 3, is_count_in(a, 0, 999999999)
        && is_count_in(b, 0, 999999999)
        && is_count_in(c, 0, 9223372036854775807)
        && !URN_IS_OVERDRAWN(argument));
    vreal value;
    if (HYPERGEOMETRIC_IS_NARROW(argument)) {
        vreal half1;
        half1 = CACHED_BITS(HALF, 0, 1, 0);
        const int64_t found2 = hypergeometric_shortcut(argument, v_word(half1));
        if (takes_shortcut(state, position, found2)) {
            return found2;
        } else {
            trial_t trial3 = {{0}};
            trial3.x[0] = split_uniform(v_word(half1), v_word(UNCACHED(WORD, 1, 0)));
            const HYPERGEOMETRIC_WALK_t constants4 = HYPERGEOMETRIC_WALK_setup(PREPARED(1), argument);
            for (uint64_t attempt5 = 0;;) {
                value = HYPERGEOMETRIC_WALK_value(&constants4, &trial3);
                if (!must_retry(&trial3, &attempt5))
                    break;
                trial3.x[0] = UNCACHED(HALF, 0, attempt5);
                trial3.x[0] = split_uniform(v_word(trial3.x[0]), v_word(UNCACHED(WORD, 1, attempt5)));
            }
        }
    } else {
        trial_t trial6 = {{0}};
        trial6.x[0] = CACHED_BITS(WORD, 0, 0, 0);
        trial6.x[1] = CACHED_BITS(WORD, 1, 4, 6);
        const HYPERGEOMETRIC_HAT_t constants7 = HYPERGEOMETRIC_HAT_setup(PREPARED(1), argument);
        for (uint64_t attempt8 = 0;;) {
            value = HYPERGEOMETRIC_HAT_value(&constants7, &trial6);
            if (!must_retry(&trial6, &attempt8))
                break;
            trial6.x[0] = UNCACHED(WORD, 0, attempt8);
            trial6.x[1] = UNCACHED(WORD, 1, attempt8);
        }
    }
    return as_count(value);
}
WHOLE_DRAW(count, hypergeometric, 1)

STRAIGHT_DRAW(count, integers, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a, b, c, d};
    BEGIN_DRAW(count, 4, !INTEGERS_ARE_REVERSED(argument));
    vreal value;
    if (INTEGERS_ARE_NARROW(argument)) {
        if (INTEGERS_ARE_ONE(argument)) {
            trial_t trial1 = {{0}};
            const ONE_INTEGER_t constants2 = ONE_INTEGER_setup(PREPARED(2), argument);
            value = ONE_INTEGER_value(&constants2, &trial1);
        } else {
            trial_t trial3 = {{0}};
            trial3.x[0] = CACHED_BITS(HALF, 0, 1, 0);
            const NARROW_INTEGERS_t constants4 = NARROW_INTEGERS_setup(PREPARED(2), argument);
            for (uint64_t attempt5 = 0;;) {
                value = NARROW_INTEGERS_value(&constants4, &trial3);
                if (!must_retry(&trial3, &attempt5))
                    break;
                trial3.x[0] = UNCACHED(HALF, 0, attempt5);
            }
        }
    } else {
        trial_t trial6 = {{0}};
        trial6.x[0] = CACHED_BITS(WORD, 0, 0, 0);
        const WIDE_INTEGERS_t constants7 = WIDE_INTEGERS_setup(PREPARED(1), argument);
        for (uint64_t attempt8 = 0;;) {
            value = WIDE_INTEGERS_value(&constants7, &trial6);
            if (!must_retry(&trial6, &attempt8))
                break;
            trial6.x[0] = UNCACHED(WORD, 0, attempt8);
        }
    }
    return as_count(value);
}
WHOLE_DRAW(count, integers, 0)

QUICK_DRAW(count, integers) {
    const vreal argument[CRNG_ARITY] = {a, b, c, d};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(!INTEGERS_ARE_REVERSED(argument));
    const uint64_t position = *next;
    vreal value;
    if (INTEGERS_ARE_NARROW(argument)) {
        if (INTEGERS_ARE_ONE(argument)) {
            trial_t trial1 = {{0}};
            const ONE_INTEGER_t constants2 = ONE_INTEGER_setup(NULL, argument);
            trial1.deferral = DEFER_ALL;
            value = ONE_INTEGER_value(&constants2, &trial1);
            REQUIRE(!(trial1.deferred | trial1.rejected));
        } else {
            trial_t trial3 = {{0}};
            REQUIRE(HOLDS(1, 0));
            trial3.x[0] = HELD_BITS(HALF, 1);
            const NARROW_INTEGERS_t constants4 = NARROW_INTEGERS_setup(NULL, argument);
            trial3.deferral = DEFER_ALL;
            value = NARROW_INTEGERS_value(&constants4, &trial3);
            REQUIRE(!(trial3.deferred | trial3.rejected));
        }
    } else {
        trial_t trial5 = {{0}};
        REQUIRE(HOLDS(0, 0));
        trial5.x[0] = HELD_BITS(WORD, 0);
        const WIDE_INTEGERS_t constants6 = WIDE_INTEGERS_setup(NULL, argument);
        trial5.deferral = DEFER_ALL;
        value = WIDE_INTEGERS_value(&constants6, &trial5);
        REQUIRE(!(trial5.deferred | trial5.rejected));
    }
    *next = position + 1;
    return as_count(value);
    give_up: return draw_integers(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, inverse_gamma, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, a > 0
        && a <= 1.7976931348623157e+308
        && b > 0
        && b <= 1.7976931348623157e+308);
    vreal value;
    if (IS_BELOW_ONE(argument)) {
        trial_t trial1 = {{0}};
        trial1.x[0] = CACHED(NORMAL, 0, 2, 0);
        trial1.x[1] = CACHED_BITS(HALF, 1, 4, 2);
        trial1.x[2] = CACHED(EXPONENTIAL, 2, 1, 7);
        const BOOSTED_INVERSE_t constants2 = BOOSTED_INVERSE_setup(PREPARED(1), argument);
        for (uint64_t attempt3 = 0;;) {
            value = BOOSTED_INVERSE_value(&constants2, &trial1);
            if (!must_retry(&trial1, &attempt3))
                break;
            trial1.x[0] = UNCACHED(NORMAL, 0, attempt3);
            trial1.x[1] = UNCACHED(HALF, 1, attempt3);
            trial1.x[2] = UNCACHED(EXPONENTIAL, 2, attempt3);
        }
    } else {
        trial_t trial4 = {{0}};
        trial_t trial6 = {{0}};
        trial6.x[0] = CACHED(NORMAL, 0, 2, 0);
        trial6.x[1] = CACHED_BITS(HALF, 1, 4, 2);
        const CUBE_t constants7 = CUBE_setup(PREPARED(3), argument);
        for (uint64_t attempt8 = 0;;) {
            trial4.x[0] = CUBE_value(&constants7, &trial6);
            if (!must_retry(&trial6, &attempt8))
                break;
            trial6.x[0] = UNCACHED(NORMAL, 0, attempt8);
            trial6.x[1] = UNCACHED(HALF, 1, attempt8);
        }
        const INVERSE_GAMMA_t constants5 = INVERSE_GAMMA_setup(PREPARED(1), argument);
        value = INVERSE_GAMMA_value(&constants5, &trial4);
    }
    return as_real(value);
}
WHOLE_DRAW(real, inverse_gamma, 1)

QUICK_DRAW(real, inverse_gamma) {
    const vreal argument[CRNG_ARITY] = {a, b};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(a > 0);
    REQUIRE(a <= 1.7976931348623157e+308);
    REQUIRE(b > 0);
    REQUIRE(b <= 1.7976931348623157e+308);
    const uint64_t position = *next;
    vreal value;
    if (IS_BELOW_ONE(argument)) {
        trial_t trial1 = {{0}};
        REQUIRE(HOLDS(2, 0));
        trial1.x[0] = HELD(NORMAL, 2);
        REQUIRE(HOLDS(4, 2));
        trial1.x[1] = HELD_BITS(HALF, 4);
        REQUIRE(HOLDS(1, 7));
        trial1.x[2] = HELD(EXPONENTIAL, 1);
        const BOOSTED_INVERSE_t constants2 = BOOSTED_INVERSE_setup(NULL, argument);
        trial1.deferral = DEFER_ALL;
        value = BOOSTED_INVERSE_value(&constants2, &trial1);
        REQUIRE(!(trial1.deferred | trial1.rejected));
    } else {
        trial_t trial3 = {{0}};
        trial_t trial5 = {{0}};
        REQUIRE(HOLDS(2, 0));
        trial5.x[0] = HELD(NORMAL, 2);
        REQUIRE(HOLDS(4, 2));
        trial5.x[1] = HELD_BITS(HALF, 4);
        const CUBE_t constants6 = CUBE_setup(NULL, argument);
        trial5.deferral = DEFER_ALL;
        trial3.x[0] = CUBE_value(&constants6, &trial5);
        REQUIRE(!(trial5.deferred | trial5.rejected));
        const INVERSE_GAMMA_t constants4 = INVERSE_GAMMA_setup(NULL, argument);
        trial3.deferral = DEFER_ALL;
        value = INVERSE_GAMMA_value(&constants4, &trial3);
        REQUIRE(!(trial3.deferred | trial3.rejected));
    }
    *next = position + 1;
    return as_real(value);
    give_up: return draw_inverse_gamma(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, laplace, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, v_abs(a) + b <= DBL_MAX
        && is_unsigned(b));
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(LAPLACE, 0, 4, 12);
    const AFFINE_t constants2 = AFFINE_setup(PREPARED(0), argument);
    value = AFFINE_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, laplace, 0)

QUICK_DRAW(real, laplace) {
    const vreal argument[CRNG_ARITY] = {a, b};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(v_abs(a) + b <= DBL_MAX);
    REQUIRE(is_unsigned(b));
    const uint64_t position = *next;
    vreal value;
    trial_t trial1 = {{0}};
    REQUIRE(HOLDS(4, 12));
    trial1.x[0] = HELD(LAPLACE, 4);
    const AFFINE_t constants2 = AFFINE_setup(NULL, argument);
    trial1.deferral = DEFER_ALL;
    value = AFFINE_value(&constants2, &trial1);
    REQUIRE(!(trial1.deferred | trial1.rejected));
    *next = position + 1;
    return as_real(value);
    give_up: return draw_laplace(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, laplace_composition, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, v_abs(a) + b <= DBL_MAX
        && is_unsigned(b));
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(UNIT, 0, 0, 0);
    trial1.x[1] = CACHED(UNIT, 1, 4, 6);
    const LAPLACE_COMPOSITION_t constants2 = LAPLACE_COMPOSITION_setup(PREPARED(0), argument);
    for (uint64_t attempt3 = 0;;) {
        value = LAPLACE_COMPOSITION_value(&constants2, &trial1);
        if (!must_retry(&trial1, &attempt3))
            break;
        trial1.x[0] = UNCACHED(UNIT, 0, attempt3);
        trial1.x[1] = UNCACHED(UNIT, 1, attempt3);
    }
    return as_real(value);
}
WHOLE_DRAW(real, laplace_composition, 1)

STRAIGHT_DRAW(real, laplace_inversion, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, v_abs(a) + b <= DBL_MAX
        && is_unsigned(b));
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(UNIT, 0, 0, 0);
    const LAPLACE_INVERSION_t constants2 = LAPLACE_INVERSION_setup(PREPARED(0), argument);
    for (uint64_t attempt3 = 0;;) {
        value = LAPLACE_INVERSION_value(&constants2, &trial1);
        if (!must_retry(&trial1, &attempt3))
            break;
        trial1.x[0] = UNCACHED(UNIT, 0, attempt3);
    }
    return as_real(value);
}
WHOLE_DRAW(real, laplace_inversion, 1)

STRAIGHT_DRAW(real, log_gamma, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(real, 1, a >= 1e-305
        && a <= 1.7976931348623157e+308);
    vreal value;
    trial_t trial1 = {{0}};
    trial_t trial3 = {{0}};
    trial3.x[0] = CACHED(NORMAL, 0, 2, 0);
    trial3.x[1] = CACHED_BITS(HALF, 1, 4, 2);
    const CUBE_t constants4 = CUBE_setup(PREPARED(2), argument);
    for (uint64_t attempt5 = 0;;) {
        trial1.x[0] = CUBE_value(&constants4, &trial3);
        if (!must_retry(&trial3, &attempt5))
            break;
        trial3.x[0] = UNCACHED(NORMAL, 0, attempt5);
        trial3.x[1] = UNCACHED(HALF, 1, attempt5);
    }
    if (IS_BELOW_ONE(argument)) {
        trial1.x[1] = CACHED(EXPONENTIAL, 2, 1, 7);
    } else {
        trial1.x[1] = 0.0;
    }
    const LOG_GAMMA_t constants2 = LOG_GAMMA_setup(PREPARED(0), argument);
    value = LOG_GAMMA_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, log_gamma, 1)

STRAIGHT_DRAW(real, logistic, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, v_abs(a) + b <= DBL_MAX
        && is_unsigned(b));
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED_FORMULA(LOGIT, WORD, 0, 4, 13);
    const AFFINE_t constants2 = AFFINE_setup(NULL, argument);
    value = AFFINE_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, logistic, 1)

QUICK_DRAW(real, logistic) {
    const vreal argument[CRNG_ARITY] = {a, b};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(v_abs(a) + b <= DBL_MAX);
    REQUIRE(is_unsigned(b));
    const uint64_t position = *next;
    vreal value;
    trial_t trial1 = {{0}};
    REQUIRE(HOLDS(4, 13));
    trial1.x[0] = HELD(WORD, 4);
    const AFFINE_t constants2 = AFFINE_setup(NULL, argument);
    trial1.deferral = DEFER_ALL;
    value = AFFINE_value(&constants2, &trial1);
    REQUIRE(!(trial1.deferred | trial1.rejected));
    *next = position + 1;
    return as_real(value);
    give_up: return draw_logistic(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, lognormal, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, v_abs(a) + b <= DBL_MAX
        && is_unsigned(b));
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(NORMAL, 0, 2, 0);
    const LOGNORMAL_t constants2 = LOGNORMAL_setup(PREPARED(0), argument);
    value = LOGNORMAL_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, lognormal, 1)

QUICK_DRAW(real, lognormal) {
    const vreal argument[CRNG_ARITY] = {a, b};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(v_abs(a) + b <= DBL_MAX);
    REQUIRE(is_unsigned(b));
    const uint64_t position = *next;
    vreal value;
    trial_t trial1 = {{0}};
    REQUIRE(HOLDS(2, 0));
    trial1.x[0] = HELD(NORMAL, 2);
    const LOGNORMAL_t constants2 = LOGNORMAL_setup(NULL, argument);
    trial1.deferral = DEFER_ALL;
    value = LOGNORMAL_value(&constants2, &trial1);
    REQUIRE(!(trial1.deferred | trial1.rejected));
    *next = position + 1;
    return as_real(value);
    give_up: return draw_lognormal(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(count, logseries, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(count, 1, a >= 0.0
        && a <= 0.9999999999999999);
    vreal value;
    if (LOGSERIES_IS_SHORT(argument)) {
        trial_t trial1 = {{0}};
        trial_t trial3 = {{0}};
        trial3.x[0] = CACHED_BITS(HALF, 0, 1, 0);
        trial3.x[1] = CACHED_BITS(WORD, 1, 4, 6);
        const SPLIT_UNIFORM_t constants4 = SPLIT_UNIFORM_setup(PREPARED(4), argument);
        trial1.x[0] = SPLIT_UNIFORM_value(&constants4, &trial3);
        const SHORT_LOGSERIES_t constants2 = SHORT_LOGSERIES_setup(PREPARED(1), argument);
        for (uint64_t attempt5 = 0;;) {
            value = SHORT_LOGSERIES_value(&constants2, &trial1);
            if (!must_retry(&trial1, &attempt5))
                break;
            trial1.x[0] = UNCACHED(HALF, 0, attempt5);
            trial1.x[0] = split_uniform(v_word(trial1.x[0]), v_word(UNCACHED(WORD, 1, attempt5)));
        }
    } else {
        vreal argument6[CRNG_ARITY] = {0.0};
        trial_t trial7 = {{0}};
        trial7.x[0] = CACHED_BITS(WORD, 0, 0, 0);
        const LOGSERIES_t constants8 = LOGSERIES_setup(PREPARED(1), argument);
        argument6[0] = LOGSERIES_value(&constants8, &trial7);
        if (SUCCESS_IS_RARE(argument6)) {
            trial_t trial9 = {{0}};
            trial9.x[0] = CACHED(EXPONENTIAL, 1, 4, 9);
            trial9.x[1] = CACHED_BITS(WORD, 2, 1, 14);
            const RARE_GEOMETRIC_t constants10 = RARE_GEOMETRIC_setup(NULL, argument6);
            value = RARE_GEOMETRIC_value(&constants10, &trial9);
        } else {
            vreal half11;
            half11 = CACHED_BITS(HALF, 1, 4, 2);
            const int64_t found12 = geometric_shortcut(argument6, v_word(half11));
            if (takes_shortcut(state, position, found12)) {
                return found12;
            } else {
                trial_t trial13 = {{0}};
                trial13.x[0] = split_uniform(v_word(half11), v_word(UNCACHED(WORD, 2, 0)));
                const GEOMETRIC_t constants14 = GEOMETRIC_setup(NULL, argument6);
                value = GEOMETRIC_value(&constants14, &trial13);
            }
        }
    }
    return as_count(value);
}
WHOLE_DRAW(count, logseries, 1)

STRAIGHT_DRAW(count, negative_binomial, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(count, 2, a > 0
        && a <= 1.7976931348623157e+308
        && b > 0
        && b <= 1.0
        && !ODDS_GAMMA_OVERFLOWS(argument));
    vreal value;
    if (NEGATIVE_BINOMIAL_IS_SHORT(argument)) {
        trial_t trial1 = {{0}};
        trial_t trial3 = {{0}};
        trial3.x[0] = CACHED_BITS(HALF, 0, 1, 0);
        trial3.x[1] = CACHED_BITS(WORD, 1, 4, 6);
        const SPLIT_UNIFORM_t constants4 = SPLIT_UNIFORM_setup(PREPARED(4), argument);
        trial1.x[0] = SPLIT_UNIFORM_value(&constants4, &trial3);
        const SHORT_NEGATIVE_BINOMIAL_t constants2 = SHORT_NEGATIVE_BINOMIAL_setup(PREPARED(1), argument);
        for (uint64_t attempt5 = 0;;) {
            value = SHORT_NEGATIVE_BINOMIAL_value(&constants2, &trial1);
            if (!must_retry(&trial1, &attempt5))
                break;
            trial1.x[0] = UNCACHED(HALF, 0, attempt5);
            trial1.x[0] = split_uniform(v_word(trial1.x[0]), v_word(UNCACHED(WORD, 1, attempt5)));
        }
    } else {
        vreal argument6[CRNG_ARITY] = {0.0};
        if (IS_BELOW_ONE(argument)) {
            trial_t trial7 = {{0}};
            trial7.x[0] = CACHED(NORMAL, 0, 2, 0);
            trial7.x[1] = CACHED_BITS(HALF, 1, 4, 2);
            trial7.x[2] = CACHED(EXPONENTIAL, 2, 1, 7);
            const ODDS_GAMMA_t constants8 = ODDS_GAMMA_setup(PREPARED(2), argument);
            for (uint64_t attempt9 = 0;;) {
                argument6[0] = ODDS_GAMMA_value(&constants8, &trial7);
                if (!must_retry(&trial7, &attempt9))
                    break;
                trial7.x[0] = UNCACHED(NORMAL, 0, attempt9);
                trial7.x[1] = UNCACHED(HALF, 1, attempt9);
                trial7.x[2] = UNCACHED(EXPONENTIAL, 2, attempt9);
            }
        } else {
            trial_t trial10 = {{0}};
            trial10.x[0] = CACHED(NORMAL, 0, 2, 0);
            trial10.x[1] = CACHED_BITS(HALF, 1, 4, 2);
            const ODDS_GAMMA_t constants11 = ODDS_GAMMA_setup(PREPARED(2), argument);
            for (uint64_t attempt12 = 0;;) {
                argument6[0] = ODDS_GAMMA_value(&constants11, &trial10);
                if (!must_retry(&trial10, &attempt12))
                    break;
                trial10.x[0] = UNCACHED(NORMAL, 0, attempt12);
                trial10.x[1] = UNCACHED(HALF, 1, attempt12);
            }
        }
        if (POISSON_IS_NARROW(argument6)) {
            vreal half13;
            half13 = CACHED_BITS(HALF, 3, 3, 4);
            const int64_t found14 = poisson_shortcut(argument6, v_word(half13));
            if (takes_shortcut(state, position, found14)) {
                return found14;
            } else {
                trial_t trial15 = {{0}};
                trial15.x[0] = split_uniform(v_word(half13), v_word(UNCACHED(WORD, 4, 0)));
                const POISSON_t constants16 = POISSON_setup(NULL, argument6);
                for (uint64_t attempt17 = 0;;) {
                    value = POISSON_value(&constants16, &trial15);
                    if (!must_retry(&trial15, &attempt17))
                        break;
                    trial15.x[0] = UNCACHED(HALF, 3, attempt17);
                    trial15.x[0] = split_uniform(v_word(trial15.x[0]), v_word(UNCACHED(WORD, 4, attempt17)));
                }
            }
        } else {
            trial_t trial18 = {{0}};
            trial18.x[0] = CACHED_BITS(WORD, 3, 3, 15);
            trial18.x[1] = CACHED_BITS(WORD, 4, 0, 16);
            const POISSON_HAT_t constants19 = POISSON_HAT_setup(NULL, argument6);
            for (uint64_t attempt20 = 0;;) {
                value = POISSON_HAT_value(&constants19, &trial18);
                if (!must_retry(&trial18, &attempt20))
                    break;
                trial18.x[0] = UNCACHED(WORD, 3, attempt20);
                trial18.x[1] = UNCACHED(WORD, 4, attempt20);
            }
        }
    }
    return as_count(value);
}
WHOLE_DRAW(count, negative_binomial, 1)

STRAIGHT_DRAW(real, noncentral_chisquare, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, a > 0
        && is_unsigned(b));
    vreal value;
    if (CHISQUARE_HAS_NORMAL(argument)) {
        trial_t trial1 = {{0}};
        trial1.x[0] = CACHED(NORMAL, 0, 2, 0);
        const vreal argument3[CRNG_ARITY] = {0.5 * argument[0] + -0.5};
        trial_t trial4 = {{0}};
        trial4.x[0] = CACHED(NORMAL, 1, 4, 17);
        trial4.x[1] = CACHED_BITS(HALF, 2, 1, 18);
        const CUBE_t constants5 = CUBE_setup(PREPARED(5), argument3);
        for (uint64_t attempt6 = 0;;) {
            trial1.x[1] = CUBE_value(&constants5, &trial4);
            if (!must_retry(&trial4, &attempt6))
                break;
            trial4.x[0] = UNCACHED(NORMAL, 1, attempt6);
            trial4.x[1] = UNCACHED(HALF, 2, attempt6);
        }
        const vreal argument7[CRNG_ARITY] = {0.5 * argument[0] + -0.5};
        if (IS_BELOW_ONE(argument7)) {
            trial1.x[2] = CACHED(EXPONENTIAL, 3, 3, 19);
        } else {
            trial1.x[2] = 0.0;
        }
        const NONCENTRAL_CHISQUARE_t constants2 = NONCENTRAL_CHISQUARE_setup(PREPARED(1), argument);
        value = NONCENTRAL_CHISQUARE_value(&constants2, &trial1);
    } else {
        vreal argument8[CRNG_ARITY] = {0.0};
        trial_t trial9 = {{0}};
        const vreal argument11[CRNG_ARITY] = {0.5 * argument[1] + 0.0};
        if (POISSON_IS_NARROW(argument11)) {
            vreal half12;
            half12 = CACHED_BITS(HALF, 0, 1, 0);
            const int64_t found13 = poisson_shortcut(argument11, v_word(half12));
            if (takes_shortcut(state, position, found13)) {
                trial9.x[0] = v_real(found13);
            } else {
                trial_t trial14 = {{0}};
                trial14.x[0] = split_uniform(v_word(half12), v_word(UNCACHED(WORD, 1, 0)));
                const POISSON_t constants15 = POISSON_setup(PREPARED(4), argument11);
                for (uint64_t attempt16 = 0;;) {
                    trial9.x[0] = POISSON_value(&constants15, &trial14);
                    if (!must_retry(&trial14, &attempt16))
                        break;
                    trial14.x[0] = UNCACHED(HALF, 0, attempt16);
                    trial14.x[0] = split_uniform(v_word(trial14.x[0]), v_word(UNCACHED(WORD, 1, attempt16)));
                }
            }
        } else {
            trial_t trial17 = {{0}};
            trial17.x[0] = CACHED_BITS(WORD, 0, 0, 0);
            trial17.x[1] = CACHED_BITS(WORD, 1, 4, 6);
            const POISSON_HAT_t constants18 = POISSON_HAT_setup(PREPARED(4), argument11);
            for (uint64_t attempt19 = 0;;) {
                trial9.x[0] = POISSON_HAT_value(&constants18, &trial17);
                if (!must_retry(&trial17, &attempt19))
                    break;
                trial17.x[0] = UNCACHED(WORD, 0, attempt19);
                trial17.x[1] = UNCACHED(WORD, 1, attempt19);
            }
        }
        const MIXED_FREEDOM_t constants10 = MIXED_FREEDOM_setup(PREPARED(1), argument);
        argument8[0] = MIXED_FREEDOM_value(&constants10, &trial9);
        if (IS_BELOW_TWO(argument8)) {
            trial_t trial20 = {{0}};
            trial20.x[0] = CACHED(NORMAL, 2, 3, 3);
            trial20.x[1] = CACHED_BITS(HALF, 3, 2, 4);
            trial20.x[2] = UNCACHED(EXPONENTIAL, 4, 0);
            const CHISQUARE_t constants21 = CHISQUARE_setup(NULL, argument8);
            for (uint64_t attempt22 = 0;;) {
                value = CHISQUARE_value(&constants21, &trial20);
                if (!must_retry(&trial20, &attempt22))
                    break;
                trial20.x[0] = UNCACHED(NORMAL, 2, attempt22);
                trial20.x[1] = UNCACHED(HALF, 3, attempt22);
                trial20.x[2] = UNCACHED(EXPONENTIAL, 4, attempt22);
            }
        } else {
            trial_t trial23 = {{0}};
            trial23.x[0] = CACHED(NORMAL, 2, 3, 3);
            trial23.x[1] = CACHED_BITS(HALF, 3, 2, 4);
            const CHISQUARE_t constants24 = CHISQUARE_setup(NULL, argument8);
            for (uint64_t attempt25 = 0;;) {
                value = CHISQUARE_value(&constants24, &trial23);
                if (!must_retry(&trial23, &attempt25))
                    break;
                trial23.x[0] = UNCACHED(NORMAL, 2, attempt25);
                trial23.x[1] = UNCACHED(HALF, 3, attempt25);
            }
        }
    }
    return as_real(value);
}
WHOLE_DRAW(real, noncentral_chisquare, 1)

STRAIGHT_DRAW(real, noncentral_f, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b, c};
    BEGIN_DRAW(real, 3, a > 0
        && a <= 1e+300
        && b > 0
        && is_unsigned(c)
        && c <= 1e+300);
    vreal value;
    if (FISHER_HAS_NORMAL(argument)) {
        trial_t trial1 = {{0}};
        trial_t trial3 = {{0}};
        trial3.x[0] = CACHED(NORMAL, 0, 2, 0);
        const vreal argument5[CRNG_ARITY] = {0.5 * argument[0] + -0.5};
        trial_t trial6 = {{0}};
        trial6.x[0] = CACHED(NORMAL, 1, 4, 17);
        trial6.x[1] = CACHED_BITS(HALF, 2, 1, 18);
        const CUBE_t constants7 = CUBE_setup(PREPARED(7), argument5);
        for (uint64_t attempt8 = 0;;) {
            trial3.x[1] = CUBE_value(&constants7, &trial6);
            if (!must_retry(&trial6, &attempt8))
                break;
            trial6.x[0] = UNCACHED(NORMAL, 1, attempt8);
            trial6.x[1] = UNCACHED(HALF, 2, attempt8);
        }
        const vreal argument9[CRNG_ARITY] = {0.5 * argument[0] + -0.5};
        if (IS_BELOW_ONE(argument9)) {
            trial3.x[2] = CACHED(EXPONENTIAL, 3, 3, 19);
        } else {
            trial3.x[2] = 0.0;
        }
        const NONCENTRAL_NUMERATOR_t constants4 = NONCENTRAL_NUMERATOR_setup(PREPARED(3), argument);
        trial1.x[0] = NONCENTRAL_NUMERATOR_value(&constants4, &trial3);
        const vreal argument10[CRNG_ARITY] = {0.5 * argument[1] + -0.0};
        trial_t trial11 = {{0}};
        trial11.x[0] = CACHED(NORMAL, 4, 0, 20);
        trial11.x[1] = UNCACHED(HALF, 5, 0);
        const CUBE_t constants12 = CUBE_setup(PREPARED(10), argument10);
        for (uint64_t attempt13 = 0;;) {
            trial1.x[1] = CUBE_value(&constants12, &trial11);
            if (!must_retry(&trial11, &attempt13))
                break;
            trial11.x[0] = UNCACHED(NORMAL, 4, attempt13);
            trial11.x[1] = UNCACHED(HALF, 5, attempt13);
        }
        const vreal argument14[CRNG_ARITY] = {0.5 * argument[1] + -0.0};
        if (IS_BELOW_ONE(argument14)) {
            trial1.x[2] = UNCACHED(EXPONENTIAL, 6, 0);
        } else {
            trial1.x[2] = 0.0;
        }
        const NONCENTRAL_FISHER_t constants2 = NONCENTRAL_FISHER_setup(PREPARED(1), argument);
        value = NONCENTRAL_FISHER_value(&constants2, &trial1);
    } else {
        vreal argument15[CRNG_ARITY] = {0.0, argument[0], argument[1]};
        trial_t trial16 = {{0}};
        const vreal argument18[CRNG_ARITY] = {0.5 * argument[2] + 0.0};
        if (POISSON_IS_NARROW(argument18)) {
            vreal half19;
            half19 = CACHED_BITS(HALF, 0, 1, 0);
            const int64_t found20 = poisson_shortcut(argument18, v_word(half19));
            if (takes_shortcut(state, position, found20)) {
                trial16.x[0] = v_real(found20);
            } else {
                trial_t trial21 = {{0}};
                trial21.x[0] = split_uniform(v_word(half19), v_word(UNCACHED(WORD, 1, 0)));
                const POISSON_t constants22 = POISSON_setup(PREPARED(6), argument18);
                for (uint64_t attempt23 = 0;;) {
                    trial16.x[0] = POISSON_value(&constants22, &trial21);
                    if (!must_retry(&trial21, &attempt23))
                        break;
                    trial21.x[0] = UNCACHED(HALF, 0, attempt23);
                    trial21.x[0] = split_uniform(v_word(trial21.x[0]), v_word(UNCACHED(WORD, 1, attempt23)));
                }
            }
        } else {
            trial_t trial24 = {{0}};
            trial24.x[0] = CACHED_BITS(WORD, 0, 0, 0);
            trial24.x[1] = CACHED_BITS(WORD, 1, 4, 6);
            const POISSON_HAT_t constants25 = POISSON_HAT_setup(PREPARED(6), argument18);
            for (uint64_t attempt26 = 0;;) {
                trial16.x[0] = POISSON_HAT_value(&constants25, &trial24);
                if (!must_retry(&trial24, &attempt26))
                    break;
                trial24.x[0] = UNCACHED(WORD, 0, attempt26);
                trial24.x[1] = UNCACHED(WORD, 1, attempt26);
            }
        }
        const MIXED_FREEDOM_t constants17 = MIXED_FREEDOM_setup(PREPARED(3), argument);
        argument15[0] = MIXED_FREEDOM_value(&constants17, &trial16);
        trial_t trial27 = {{0}};
        const vreal argument29[CRNG_ARITY] = {0.5 * argument15[0] + -0.0};
        trial_t trial30 = {{0}};
        trial30.x[0] = CACHED(NORMAL, 2, 3, 3);
        trial30.x[1] = CACHED_BITS(HALF, 3, 2, 4);
        const CUBE_t constants31 = CUBE_setup(NULL, argument29);
        for (uint64_t attempt32 = 0;;) {
            trial27.x[0] = CUBE_value(&constants31, &trial30);
            if (!must_retry(&trial30, &attempt32))
                break;
            trial30.x[0] = UNCACHED(NORMAL, 2, attempt32);
            trial30.x[1] = UNCACHED(HALF, 3, attempt32);
        }
        const vreal argument33[CRNG_ARITY] = {0.5 * argument15[2] + -0.0};
        trial_t trial34 = {{0}};
        trial34.x[0] = UNCACHED(NORMAL, 4, 0);
        trial34.x[1] = UNCACHED(HALF, 5, 0);
        const CUBE_t constants35 = CUBE_setup(NULL, argument33);
        for (uint64_t attempt36 = 0;;) {
            trial27.x[1] = CUBE_value(&constants35, &trial34);
            if (!must_retry(&trial34, &attempt36))
                break;
            trial34.x[0] = UNCACHED(NORMAL, 4, attempt36);
            trial34.x[1] = UNCACHED(HALF, 5, attempt36);
        }
        const vreal argument37[CRNG_ARITY] = {0.5 * argument15[0] + -0.0};
        if (IS_BELOW_ONE(argument37)) {
            trial27.x[2] = UNCACHED(EXPONENTIAL, 6, 0);
        } else {
            trial27.x[2] = 0.0;
        }
        const vreal argument38[CRNG_ARITY] = {0.5 * argument15[2] + -0.0};
        if (IS_BELOW_ONE(argument38)) {
            trial27.x[3] = UNCACHED(EXPONENTIAL, 7, 0);
        } else {
            trial27.x[3] = 0.0;
        }
        const MIXED_FISHER_t constants28 = MIXED_FISHER_setup(NULL, argument15);
        value = MIXED_FISHER_value(&constants28, &trial27);
    }
    return as_real(value);
}
WHOLE_DRAW(real, noncentral_f, 1)

STRAIGHT_DRAW(real, normal, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, v_abs(a) + b <= DBL_MAX
        && is_unsigned(b));
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(NORMAL, 0, 2, 0);
    const AFFINE_t constants2 = AFFINE_setup(PREPARED(0), argument);
    value = AFFINE_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, normal, 0)

QUICK_DRAW(real, normal) {
    const vreal argument[CRNG_ARITY] = {a, b};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(v_abs(a) + b <= DBL_MAX);
    REQUIRE(is_unsigned(b));
    const uint64_t position = *next;
    vreal value;
    trial_t trial1 = {{0}};
    REQUIRE(HOLDS(2, 0));
    trial1.x[0] = HELD(NORMAL, 2);
    const AFFINE_t constants2 = AFFINE_setup(NULL, argument);
    trial1.deferral = DEFER_ALL;
    value = AFFINE_value(&constants2, &trial1);
    REQUIRE(!(trial1.deferred | trial1.rejected));
    *next = position + 1;
    return as_real(value);
    give_up: return draw_normal(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, normal_float32, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, v_abs(a) + b <= DBL_MAX
        && is_unsigned(b));
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(NORMAL32, 0, 4, 21);
    const AFFINE_t constants2 = AFFINE_setup(PREPARED(0), argument);
    value = AFFINE_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, normal_float32, 1)

STRAIGHT_DRAW(real, pareto, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(real, 1, a > 0);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(EXPONENTIAL, 0, 3, 0);
    const PARETO_t constants2 = PARETO_setup(PREPARED(0), argument);
    value = PARETO_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, pareto, 1)

QUICK_DRAW(real, pareto) {
    const vreal argument[CRNG_ARITY] = {a};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(a > 0);
    const uint64_t position = *next;
    vreal value;
    trial_t trial1 = {{0}};
    REQUIRE(HOLDS(3, 0));
    trial1.x[0] = HELD(EXPONENTIAL, 3);
    const PARETO_t constants2 = PARETO_setup(NULL, argument);
    trial1.deferral = DEFER_ALL;
    value = PARETO_value(&constants2, &trial1);
    REQUIRE(!(trial1.deferred | trial1.rejected));
    *next = position + 1;
    return as_real(value);
    give_up: return draw_pareto(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(count, poisson, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(count, 1, a >= 0.0
        && a <= 9.223372006484771e+18);
    vreal value;
    if (POISSON_IS_NARROW(argument)) {
        vreal half1;
        half1 = CACHED_BITS(HALF, 0, 1, 0);
        const int64_t found2 = poisson_shortcut(argument, v_word(half1));
        if (takes_shortcut(state, position, found2)) {
            return found2;
        } else {
            trial_t trial3 = {{0}};
            trial3.x[0] = split_uniform(v_word(half1), v_word(UNCACHED(WORD, 1, 0)));
            const POISSON_t constants4 = POISSON_setup(PREPARED(1), argument);
            for (uint64_t attempt5 = 0;;) {
                value = POISSON_value(&constants4, &trial3);
                if (!must_retry(&trial3, &attempt5))
                    break;
                trial3.x[0] = UNCACHED(HALF, 0, attempt5);
                trial3.x[0] = split_uniform(v_word(trial3.x[0]), v_word(UNCACHED(WORD, 1, attempt5)));
            }
        }
    } else {
        trial_t trial6 = {{0}};
        trial6.x[0] = CACHED_BITS(WORD, 0, 0, 0);
        trial6.x[1] = CACHED_BITS(WORD, 1, 4, 6);
        const POISSON_HAT_t constants7 = POISSON_HAT_setup(PREPARED(1), argument);
        for (uint64_t attempt8 = 0;;) {
            value = POISSON_HAT_value(&constants7, &trial6);
            if (!must_retry(&trial6, &attempt8))
                break;
            trial6.x[0] = UNCACHED(WORD, 0, attempt8);
            trial6.x[1] = UNCACHED(WORD, 1, attempt8);
        }
    }
    return as_count(value);
}
WHOLE_DRAW(count, poisson, 1)

QUICK_DRAW(count, poisson) {
    const vreal argument[CRNG_ARITY] = {a};
    if (!POISSON_IS_NARROW(argument)) return draw_poisson(CRNG_DRAW_ARGUMENTS, 1);
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(a >= 0.0);
    REQUIRE(a <= 9.223372006484771e+18);
    const uint64_t position = *next;
    vreal value;
    if (POISSON_IS_NARROW(argument)) {
        vreal half1;
        REQUIRE(HOLDS(1, 0));
        half1 = HELD_BITS(HALF, 1);
        const int64_t found2 = poisson_shortcut(argument, v_word(half1));
        REQUIRE(found2 != UNDECIDED);
        value = v_real(found2);
    } else {
        trial_t trial3 = {{0}};
        REQUIRE(HOLDS(0, 0));
        trial3.x[0] = HELD_BITS(WORD, 0);
        REQUIRE(HOLDS(4, 6));
        trial3.x[1] = HELD_BITS(WORD, 4);
        const POISSON_HAT_t constants4 = POISSON_HAT_setup(NULL, argument);
        trial3.deferral = DEFER_ALL;
        value = POISSON_HAT_value(&constants4, &trial3);
        REQUIRE(!(trial3.deferred | trial3.rejected));
    }
    *next = position + 1;
    return as_count(value);
    give_up: return draw_poisson(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(count, poisson_inversion, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(count, 1, a >= 0.0
        && a <= 1000.0);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(UNIT, 0, 0, 0);
    const POISSON_t constants2 = POISSON_setup(PREPARED(0), argument);
    for (uint64_t attempt3 = 0;;) {
        value = POISSON_value(&constants2, &trial1);
        if (!must_retry(&trial1, &attempt3))
            break;
        trial1.x[0] = UNCACHED(UNIT, 0, attempt3);
    }
    return as_count(value);
}
WHOLE_DRAW(count, poisson_inversion, 1)

STRAIGHT_DRAW(real, polya_gamma, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, a >= 0.0
        && a <= 1e+300
        && v_abs(b) <= 1.7976931348623157e+308);
    vreal value;
    if (POLYA_GAMMA_HAS_FEW_JUMPS(argument)) {
        trial_t trial5 = {{0}};
        trial5.x[0] = CACHED(NORMAL, 0, 2, 0);
        trial5.x[1] = CACHED_BITS(WORD, 1, 4, 6);
        const POLYA_GAMMA_BASE_t constants6 = POLYA_GAMMA_BASE_setup(PREPARED(1), argument);
        value = POLYA_GAMMA_BASE_value(&constants6, &trial5);
        vreal terms1;
        vreal argument7[CRNG_ARITY] = {0.0};
        trial_t trial8 = {{0}};
        const POLYA_GAMMA_COUNT_t constants9 = POLYA_GAMMA_COUNT_setup(PREPARED(5), argument);
        argument7[0] = POLYA_GAMMA_COUNT_value(&constants9, &trial8);
        vreal half10;
        half10 = CACHED_BITS(HALF, 2, 1, 18);
        const int64_t found11 = poisson_shortcut(argument7, v_word(half10));
        if (takes_shortcut(state, position, found11)) {
            terms1 = v_real(found11);
        } else {
            trial_t trial12 = {{0}};
            trial12.x[0] = split_uniform(v_word(half10), v_word(UNCACHED(WORD, 3, 0)));
            const POISSON_t constants13 = POISSON_setup(NULL, argument7);
            for (uint64_t attempt14 = 0;;) {
                terms1 = POISSON_value(&constants13, &trial12);
                if (!must_retry(&trial12, &attempt14))
                    break;
                trial12.x[0] = UNCACHED(HALF, 2, attempt14);
                trial12.x[0] = split_uniform(v_word(trial12.x[0]), v_word(UNCACHED(WORD, 3, attempt14)));
            }
        }
        const POLYA_GAMMA_JUMP_t constants2 = POLYA_GAMMA_JUMP_setup(PREPARED(7), argument);
        for (uint64_t k4 = 0; k4 < v_word(terms1); k4++) {
            trial_t trial3 = {{0}};
            trial3.x[0] = UNCACHED(NORMAL, 4, k4);
            trial3.x[1] = UNCACHED(WORD, 5, k4);
            value += POLYA_GAMMA_JUMP_value(&constants2, &trial3);
        }
    } else {
        if (POLYA_GAMMA_IS_EXACT(argument)) {
            trial_t trial19 = {{0}};
            trial19.x[0] = CACHED(NORMAL, 0, 2, 0);
            trial19.x[1] = CACHED_BITS(WORD, 1, 4, 6);
            vreal argument21[CRNG_ARITY] = {0.0};
            trial_t trial22 = {{0}};
            vreal argument24[CRNG_ARITY] = {0.0};
            trial_t trial25 = {{0}};
            const POLYA_GAMMA_FLOOR_COUNT_t constants26 = POLYA_GAMMA_FLOOR_COUNT_setup(PREPARED(8), argument);
            argument24[0] = POLYA_GAMMA_FLOOR_COUNT_value(&constants26, &trial25);
            vreal half27;
            half27 = CACHED_BITS(HALF, 2, 1, 18);
            const int64_t found28 = poisson_shortcut(argument24, v_word(half27));
            if (takes_shortcut(state, position, found28)) {
                trial22.x[0] = v_real(found28);
            } else {
                trial_t trial29 = {{0}};
                trial29.x[0] = split_uniform(v_word(half27), v_word(UNCACHED(WORD, 3, 0)));
                const POISSON_t constants30 = POISSON_setup(NULL, argument24);
                for (uint64_t attempt31 = 0;;) {
                    trial22.x[0] = POISSON_value(&constants30, &trial29);
                    if (!must_retry(&trial29, &attempt31))
                        break;
                    trial29.x[0] = UNCACHED(HALF, 2, attempt31);
                    trial29.x[0] = split_uniform(v_word(trial29.x[0]), v_word(UNCACHED(WORD, 3, attempt31)));
                }
            }
            const POLYA_GAMMA_FREEDOM_t constants23 = POLYA_GAMMA_FREEDOM_setup(PREPARED(6), argument);
            argument21[0] = POLYA_GAMMA_FREEDOM_value(&constants23, &trial22);
            if (IS_BELOW_TWO(argument21)) {
                trial_t trial32 = {{0}};
                trial32.x[0] = CACHED(NORMAL, 4, 3, 20);
                trial32.x[1] = CACHED_BITS(HALF, 5, 0, 22);
                trial32.x[2] = UNCACHED(EXPONENTIAL, 6, 0);
                const CHISQUARE_t constants33 = CHISQUARE_setup(NULL, argument21);
                for (uint64_t attempt34 = 0;;) {
                    trial19.x[2] = CHISQUARE_value(&constants33, &trial32);
                    if (!must_retry(&trial32, &attempt34))
                        break;
                    trial32.x[0] = UNCACHED(NORMAL, 4, attempt34);
                    trial32.x[1] = UNCACHED(HALF, 5, attempt34);
                    trial32.x[2] = UNCACHED(EXPONENTIAL, 6, attempt34);
                }
            } else {
                trial_t trial35 = {{0}};
                trial35.x[0] = CACHED(NORMAL, 4, 3, 20);
                trial35.x[1] = CACHED_BITS(HALF, 5, 0, 22);
                const CHISQUARE_t constants36 = CHISQUARE_setup(NULL, argument21);
                for (uint64_t attempt37 = 0;;) {
                    trial19.x[2] = CHISQUARE_value(&constants36, &trial35);
                    if (!must_retry(&trial35, &attempt37))
                        break;
                    trial35.x[0] = UNCACHED(NORMAL, 4, attempt37);
                    trial35.x[1] = UNCACHED(HALF, 5, attempt37);
                }
            }
            const POLYA_GAMMA_FLOORED_t constants20 = POLYA_GAMMA_FLOORED_setup(PREPARED(2), argument);
            value = POLYA_GAMMA_FLOORED_value(&constants20, &trial19);
            vreal terms15;
            vreal argument38[CRNG_ARITY] = {0.0};
            trial_t trial39 = {{0}};
            const POLYA_GAMMA_REST_COUNT_t constants40 = POLYA_GAMMA_REST_COUNT_setup(PREPARED(10), argument);
            argument38[0] = POLYA_GAMMA_REST_COUNT_value(&constants40, &trial39);
            vreal half41;
            half41 = UNCACHED(HALF, 7, 0);
            const int64_t found42 = poisson_shortcut(argument38, v_word(half41));
            if (takes_shortcut(state, position, found42)) {
                terms15 = v_real(found42);
            } else {
                trial_t trial43 = {{0}};
                trial43.x[0] = split_uniform(v_word(half41), v_word(UNCACHED(WORD, 8, 0)));
                const POISSON_t constants44 = POISSON_setup(NULL, argument38);
                for (uint64_t attempt45 = 0;;) {
                    terms15 = POISSON_value(&constants44, &trial43);
                    if (!must_retry(&trial43, &attempt45))
                        break;
                    trial43.x[0] = UNCACHED(HALF, 7, attempt45);
                    trial43.x[0] = split_uniform(v_word(trial43.x[0]), v_word(UNCACHED(WORD, 8, attempt45)));
                }
            }
            const POLYA_GAMMA_REST_JUMP_t constants16 = POLYA_GAMMA_REST_JUMP_setup(PREPARED(12), argument);
            for (uint64_t k18 = 0; k18 < v_word(terms15); k18++) {
                trial_t trial17 = {{0}};
                trial17.x[0] = UNCACHED(NORMAL, 9, k18);
                trial17.x[1] = UNCACHED(WORD, 10, k18);
                value += POLYA_GAMMA_REST_JUMP_value(&constants16, &trial17);
            }
        } else {
            trial_t trial46 = {{0}};
            trial46.x[0] = CACHED(NORMAL, 0, 2, 0);
            trial46.x[1] = CACHED_BITS(HALF, 1, 4, 2);
            trial46.x[2] = CACHED(NORMAL, 2, 1, 3);
            trial46.x[3] = CACHED_BITS(WORD, 3, 3, 15);
            const WIDE_POLYA_GAMMA_t constants47 = WIDE_POLYA_GAMMA_setup(PREPARED(2), argument);
            for (uint64_t attempt48 = 0;;) {
                value = WIDE_POLYA_GAMMA_value(&constants47, &trial46);
                if (!must_retry(&trial46, &attempt48))
                    break;
                trial46.x[0] = UNCACHED(NORMAL, 0, attempt48);
                trial46.x[1] = UNCACHED(HALF, 1, attempt48);
                trial46.x[2] = UNCACHED(NORMAL, 2, attempt48);
                trial46.x[3] = UNCACHED(WORD, 3, attempt48);
            }
        }
    }
    return as_real(value);
}
WHOLE_DRAW(real, polya_gamma, 1)

STRAIGHT_DRAW(real, power, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(real, 1, a > 0);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(EXPONENTIAL, 0, 3, 0);
    const POWER_t constants2 = POWER_setup(PREPARED(0), argument);
    value = POWER_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, power, 1)

QUICK_DRAW(real, power) {
    const vreal argument[CRNG_ARITY] = {a};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(a > 0);
    const uint64_t position = *next;
    vreal value;
    trial_t trial1 = {{0}};
    REQUIRE(HOLDS(3, 0));
    trial1.x[0] = HELD(EXPONENTIAL, 3);
    const POWER_t constants2 = POWER_setup(NULL, argument);
    trial1.deferral = DEFER_ALL;
    value = POWER_value(&constants2, &trial1);
    REQUIRE(!(trial1.deferred | trial1.rejected));
    *next = position + 1;
    return as_real(value);
    give_up: return draw_power(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, random, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {0.0};
    BEGIN_DRAW(real, 0, 1);
    vreal value;
    value = CACHED(UNIT, 0, 0, 0);
    return as_real(value);
}
WHOLE_DRAW(real, random, 0)

QUICK_DRAW(real, random) {
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    const uint64_t position = *next;
    vreal value;
    REQUIRE(HOLDS(0, 0));
    value = HELD(UNIT, 0);
    *next = position + 1;
    return as_real(value);
    give_up: return draw_random(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, random_float32, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {0.0};
    BEGIN_DRAW(real, 0, 1);
    vreal value;
    value = CACHED(UNIT32, 0, 1, 0);
    return as_real(value);
}
WHOLE_DRAW(real, random_float32, 0)

STRAIGHT_DRAW(real, rayleigh, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(real, 1, is_unsigned(a));
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(EXPONENTIAL, 0, 3, 0);
    const RAYLEIGH_t constants2 = RAYLEIGH_setup(PREPARED(0), argument);
    value = RAYLEIGH_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, rayleigh, 0)

QUICK_DRAW(real, rayleigh) {
    const vreal argument[CRNG_ARITY] = {a};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(is_unsigned(a));
    const uint64_t position = *next;
    vreal value;
    trial_t trial1 = {{0}};
    REQUIRE(HOLDS(3, 0));
    trial1.x[0] = HELD(EXPONENTIAL, 3);
    const RAYLEIGH_t constants2 = RAYLEIGH_setup(NULL, argument);
    trial1.deferral = DEFER_ALL;
    value = RAYLEIGH_value(&constants2, &trial1);
    REQUIRE(!(trial1.deferred | trial1.rejected));
    *next = position + 1;
    return as_real(value);
    give_up: return draw_rayleigh(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, split_uniform, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {0.0};
    BEGIN_DRAW(real, 0, 1);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED_BITS(HALF, 0, 1, 0);
    trial1.x[1] = CACHED_BITS(WORD, 1, 4, 6);
    const SPLIT_UNIFORM_t constants2 = SPLIT_UNIFORM_setup(PREPARED(0), argument);
    value = SPLIT_UNIFORM_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, split_uniform, 1)

QUICK_DRAW(real, split_uniform) {
    const vreal argument[CRNG_ARITY] = {0.0};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    const uint64_t position = *next;
    vreal value;
    trial_t trial1 = {{0}};
    REQUIRE(HOLDS(1, 0));
    trial1.x[0] = HELD_BITS(HALF, 1);
    REQUIRE(HOLDS(4, 6));
    trial1.x[1] = HELD_BITS(WORD, 4);
    const SPLIT_UNIFORM_t constants2 = SPLIT_UNIFORM_setup(NULL, argument);
    trial1.deferral = DEFER_ALL;
    value = SPLIT_UNIFORM_value(&constants2, &trial1);
    REQUIRE(!(trial1.deferred | trial1.rejected));
    *next = position + 1;
    return as_real(value);
    give_up: return draw_split_uniform(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, stable, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b, c, d};
    BEGIN_DRAW(real, 4, a > 0
        && a <= 2.0
        && v_abs(b) <= 1.0
        && v_abs(c) <= 1e+300
        && d > 0
        && d <= 1e+300);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED_BITS(WORD, 0, 0, 0);
    trial1.x[1] = CACHED(EXPONENTIAL, 1, 4, 9);
    const STABLE_S1_t constants2 = STABLE_S1_setup(PREPARED(0), argument);
    value = STABLE_S1_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, stable, 1)

STRAIGHT_DRAW(real, stable_S0, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b, c, d};
    BEGIN_DRAW(real, 4, a > 0
        && a <= 2.0
        && v_abs(b) <= 1.0
        && v_abs(c) <= 1e+300
        && d > 0
        && d <= 1e+300);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED_BITS(WORD, 0, 0, 0);
    trial1.x[1] = CACHED(EXPONENTIAL, 1, 4, 9);
    const STABLE_S0_t constants2 = STABLE_S0_setup(PREPARED(0), argument);
    value = STABLE_S0_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, stable_S0, 1)

STRAIGHT_DRAW(real, standard_cauchy, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {0.0};
    BEGIN_DRAW(real, 0, 1);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(UNIT, 0, 0, 0);
    const CAUCHY_t constants2 = CAUCHY_setup(PREPARED(0), argument);
    for (uint64_t attempt3 = 0;;) {
        value = CAUCHY_value(&constants2, &trial1);
        if (!must_retry(&trial1, &attempt3))
            break;
        trial1.x[0] = UNCACHED(UNIT, 0, attempt3);
    }
    return as_real(value);
}
WHOLE_DRAW(real, standard_cauchy, 1)

STRAIGHT_DRAW(real, standard_cauchy_normal_ratio, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {0.0};
    BEGIN_DRAW(real, 0, 1);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(UNIT, 0, 0, 0);
    trial1.x[1] = CACHED(UNIT, 1, 4, 6);
    const NORMAL_RATIO_t constants2 = NORMAL_RATIO_setup(PREPARED(0), argument);
    for (uint64_t attempt3 = 0;;) {
        value = NORMAL_RATIO_value(&constants2, &trial1);
        if (!must_retry(&trial1, &attempt3))
            break;
        trial1.x[0] = UNCACHED(UNIT, 0, attempt3);
        trial1.x[1] = UNCACHED(UNIT, 1, attempt3);
    }
    return as_real(value);
}
WHOLE_DRAW(real, standard_cauchy_normal_ratio, 1)

STRAIGHT_DRAW(real, standard_cauchy_ratio_of_uniforms, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {0.0};
    BEGIN_DRAW(real, 0, 1);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(UNIT, 0, 0, 0);
    trial1.x[1] = CACHED(UNIT, 1, 4, 6);
    const CAUCHY_DISC_t constants2 = CAUCHY_DISC_setup(PREPARED(0), argument);
    for (uint64_t attempt3 = 0;;) {
        value = CAUCHY_DISC_value(&constants2, &trial1);
        if (!must_retry(&trial1, &attempt3))
            break;
        trial1.x[0] = UNCACHED(UNIT, 0, attempt3);
        trial1.x[1] = UNCACHED(UNIT, 1, attempt3);
    }
    return as_real(value);
}
WHOLE_DRAW(real, standard_cauchy_ratio_of_uniforms, 1)

STRAIGHT_DRAW(real, standard_exponential, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {0.0};
    BEGIN_DRAW(real, 0, 1);
    vreal value;
    value = CACHED(EXPONENTIAL, 0, 3, 0);
    return as_real(value);
}
WHOLE_DRAW(real, standard_exponential, 0)

QUICK_DRAW(real, standard_exponential) {
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    const uint64_t position = *next;
    vreal value;
    REQUIRE(HOLDS(3, 0));
    value = HELD(EXPONENTIAL, 3);
    *next = position + 1;
    return as_real(value);
    give_up: return draw_standard_exponential(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, standard_exponential_float32, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {0.0};
    BEGIN_DRAW(real, 0, 1);
    vreal value;
    value = CACHED(EXPONENTIAL32, 0, 4, 8);
    return as_real(value);
}
WHOLE_DRAW(real, standard_exponential_float32, 0)

STRAIGHT_DRAW(real, standard_exponential_inv, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {0.0};
    BEGIN_DRAW(real, 0, 1);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(UNIT, 0, 0, 0);
    const EXPONENTIAL_INVERSION_t constants2 = EXPONENTIAL_INVERSION_setup(PREPARED(0), argument);
    value = EXPONENTIAL_INVERSION_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, standard_exponential_inv, 1)

STRAIGHT_DRAW(real, standard_gamma, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(real, 1, is_unsigned(a));
    vreal value;
    if (IS_BELOW_ONE(argument)) {
        trial_t trial1 = {{0}};
        trial1.x[0] = CACHED(NORMAL, 0, 2, 0);
        trial1.x[1] = CACHED_BITS(HALF, 1, 4, 2);
        trial1.x[2] = CACHED(EXPONENTIAL, 2, 1, 7);
        const STANDARD_GAMMA_t constants2 = STANDARD_GAMMA_setup(PREPARED(1), argument);
        for (uint64_t attempt3 = 0;;) {
            value = STANDARD_GAMMA_value(&constants2, &trial1);
            if (!must_retry(&trial1, &attempt3))
                break;
            trial1.x[0] = UNCACHED(NORMAL, 0, attempt3);
            trial1.x[1] = UNCACHED(HALF, 1, attempt3);
            trial1.x[2] = UNCACHED(EXPONENTIAL, 2, attempt3);
        }
    } else {
        trial_t trial4 = {{0}};
        trial4.x[0] = CACHED(NORMAL, 0, 2, 0);
        trial4.x[1] = CACHED_BITS(HALF, 1, 4, 2);
        const STANDARD_GAMMA_t constants5 = STANDARD_GAMMA_setup(PREPARED(1), argument);
        for (uint64_t attempt6 = 0;;) {
            value = STANDARD_GAMMA_value(&constants5, &trial4);
            if (!must_retry(&trial4, &attempt6))
                break;
            trial4.x[0] = UNCACHED(NORMAL, 0, attempt6);
            trial4.x[1] = UNCACHED(HALF, 1, attempt6);
        }
    }
    return as_real(value);
}
WHOLE_DRAW(real, standard_gamma, 1)

QUICK_DRAW(real, standard_gamma) {
    const vreal argument[CRNG_ARITY] = {a};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(is_unsigned(a));
    const uint64_t position = *next;
    vreal value;
    if (IS_BELOW_ONE(argument)) {
        trial_t trial1 = {{0}};
        REQUIRE(HOLDS(2, 0));
        trial1.x[0] = HELD(NORMAL, 2);
        REQUIRE(HOLDS(4, 2));
        trial1.x[1] = HELD_BITS(HALF, 4);
        REQUIRE(HOLDS(1, 7));
        trial1.x[2] = HELD(EXPONENTIAL, 1);
        const STANDARD_GAMMA_t constants2 = STANDARD_GAMMA_setup(NULL, argument);
        trial1.deferral = DEFER_ALL;
        value = STANDARD_GAMMA_value(&constants2, &trial1);
        REQUIRE(!(trial1.deferred | trial1.rejected));
    } else {
        trial_t trial3 = {{0}};
        REQUIRE(HOLDS(2, 0));
        trial3.x[0] = HELD(NORMAL, 2);
        REQUIRE(HOLDS(4, 2));
        trial3.x[1] = HELD_BITS(HALF, 4);
        const STANDARD_GAMMA_t constants4 = STANDARD_GAMMA_setup(NULL, argument);
        trial3.deferral = DEFER_ALL;
        value = STANDARD_GAMMA_value(&constants4, &trial3);
        REQUIRE(!(trial3.deferred | trial3.rejected));
    }
    *next = position + 1;
    return as_real(value);
    give_up: return draw_standard_gamma(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, standard_gamma_ahrens_dieter, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(real, 1, a > 0
        && a <= 0.9999999999999999);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(UNIT, 0, 0, 0);
    trial1.x[1] = CACHED(UNIT, 1, 4, 6);
    const AHRENS_DIETER_t constants2 = AHRENS_DIETER_setup(PREPARED(0), argument);
    for (uint64_t attempt3 = 0;;) {
        value = AHRENS_DIETER_value(&constants2, &trial1);
        if (!must_retry(&trial1, &attempt3))
            break;
        trial1.x[0] = UNCACHED(UNIT, 0, attempt3);
        trial1.x[1] = UNCACHED(UNIT, 1, attempt3);
    }
    return as_real(value);
}
WHOLE_DRAW(real, standard_gamma_ahrens_dieter, 1)

STRAIGHT_DRAW(real, standard_gamma_best, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(real, 1, a >= 1.0000000000000002
        && a <= 1e+280);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(UNIT, 0, 0, 0);
    trial1.x[1] = CACHED(UNIT, 1, 4, 6);
    const BEST_t constants2 = BEST_setup(PREPARED(0), argument);
    for (uint64_t attempt3 = 0;;) {
        value = BEST_value(&constants2, &trial1);
        if (!must_retry(&trial1, &attempt3))
            break;
        trial1.x[0] = UNCACHED(UNIT, 0, attempt3);
        trial1.x[1] = UNCACHED(UNIT, 1, attempt3);
    }
    return as_real(value);
}
WHOLE_DRAW(real, standard_gamma_best, 1)

STRAIGHT_DRAW(real, standard_normal, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {0.0};
    BEGIN_DRAW(real, 0, 1);
    vreal value;
    value = CACHED(NORMAL, 0, 2, 0);
    return as_real(value);
}
WHOLE_DRAW(real, standard_normal, 0)

QUICK_DRAW(real, standard_normal) {
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    const uint64_t position = *next;
    vreal value;
    REQUIRE(HOLDS(2, 0));
    value = HELD(NORMAL, 2);
    *next = position + 1;
    return as_real(value);
    give_up: return draw_standard_normal(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, standard_normal_box_muller, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {0.0};
    BEGIN_DRAW(real, 0, 1);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(UNIT, 0, 0, 0);
    trial1.x[1] = CACHED(UNIT, 1, 4, 6);
    const BOX_MULLER_t constants2 = BOX_MULLER_setup(PREPARED(0), argument);
    for (uint64_t attempt3 = 0;;) {
        value = BOX_MULLER_value(&constants2, &trial1);
        if (!must_retry(&trial1, &attempt3))
            break;
        trial1.x[0] = UNCACHED(UNIT, 0, attempt3);
        trial1.x[1] = UNCACHED(UNIT, 1, attempt3);
    }
    return as_real(value);
}
WHOLE_DRAW(real, standard_normal_box_muller, 1)

STRAIGHT_DRAW(real, standard_normal_exponential_rejection, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {0.0};
    BEGIN_DRAW(real, 0, 1);
    vreal value;
    trial_t trial1 = {{0}};
    trial_t trial3 = {{0}};
    trial3.x[0] = CACHED(UNIT, 0, 0, 0);
    trial3.x[1] = CACHED(UNIT, 1, 4, 6);
    const HALF_NORMAL_REJECTION_t constants4 = HALF_NORMAL_REJECTION_setup(PREPARED(2), argument);
    for (uint64_t attempt5 = 0;;) {
        trial1.x[0] = HALF_NORMAL_REJECTION_value(&constants4, &trial3);
        if (!must_retry(&trial3, &attempt5))
            break;
        trial3.x[0] = UNCACHED(UNIT, 0, attempt5);
        trial3.x[1] = UNCACHED(UNIT, 1, attempt5);
    }
    trial1.x[1] = CACHED(UNIT, 2, 1, 14);
    const RANDOM_SIGN_t constants2 = RANDOM_SIGN_setup(PREPARED(0), argument);
    value = RANDOM_SIGN_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, standard_normal_exponential_rejection, 1)

STRAIGHT_DRAW(real, standard_normal_float32, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {0.0};
    BEGIN_DRAW(real, 0, 1);
    vreal value;
    value = CACHED(NORMAL32, 0, 4, 21);
    return as_real(value);
}
WHOLE_DRAW(real, standard_normal_float32, 0)

STRAIGHT_DRAW(real, standard_normal_inversion, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {0.0};
    BEGIN_DRAW(real, 0, 1);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(UNIT, 0, 0, 0);
    const NORMAL_INVERSION_t constants2 = NORMAL_INVERSION_setup(PREPARED(0), argument);
    for (uint64_t attempt3 = 0;;) {
        value = NORMAL_INVERSION_value(&constants2, &trial1);
        if (!must_retry(&trial1, &attempt3))
            break;
        trial1.x[0] = UNCACHED(UNIT, 0, attempt3);
    }
    return as_real(value);
}
WHOLE_DRAW(real, standard_normal_inversion, 1)

STRAIGHT_DRAW(real, standard_normal_polar, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {0.0};
    BEGIN_DRAW(real, 0, 1);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(UNIT, 0, 0, 0);
    trial1.x[1] = CACHED(UNIT, 1, 4, 6);
    const POLAR_t constants2 = POLAR_setup(PREPARED(0), argument);
    for (uint64_t attempt3 = 0;;) {
        value = POLAR_value(&constants2, &trial1);
        if (!must_retry(&trial1, &attempt3))
            break;
        trial1.x[0] = UNCACHED(UNIT, 0, attempt3);
        trial1.x[1] = UNCACHED(UNIT, 1, attempt3);
    }
    return as_real(value);
}
WHOLE_DRAW(real, standard_normal_polar, 1)

STRAIGHT_DRAW(real, standard_t, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(real, 1, a > 0);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(EXPONENTIAL, 0, 3, 0);
    trial1.x[1] = CACHED_BITS(WORD, 1, 4, 6);
    const STUDENT_t constants2 = STUDENT_setup(PREPARED(0), argument);
    value = STUDENT_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, standard_t, 1)

STRAIGHT_DRAW(real, triangular, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a, b, c};
    BEGIN_DRAW(real, 3, a == a
        && b == b
        && c == c
        && !TRIANGULAR_IS_DISORDERED(argument));
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED_BITS(WORD, 0, 0, 0);
    const TRIANGULAR_t constants2 = TRIANGULAR_setup(PREPARED(0), argument);
    value = TRIANGULAR_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, triangular, 1)

QUICK_DRAW(real, triangular) {
    const vreal argument[CRNG_ARITY] = {a, b, c};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(a == a);
    REQUIRE(b == b);
    REQUIRE(c == c);
    REQUIRE(!TRIANGULAR_IS_DISORDERED(argument));
    const uint64_t position = *next;
    vreal value;
    trial_t trial1 = {{0}};
    REQUIRE(HOLDS(0, 0));
    trial1.x[0] = HELD_BITS(WORD, 0);
    const TRIANGULAR_t constants2 = TRIANGULAR_setup(NULL, argument);
    trial1.deferral = DEFER_ALL;
    value = TRIANGULAR_value(&constants2, &trial1);
    REQUIRE(!(trial1.deferred | trial1.rejected));
    *next = position + 1;
    return as_real(value);
    give_up: return draw_triangular(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, triangular_float32, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b, c};
    BEGIN_DRAW(real, 3, a == a
        && b == b
        && c == c
        && !TRIANGULAR_IS_DISORDERED(argument)
        && !TRIANGULAR_LACKS_FLOAT32(argument));
    vreal value;
    trial_t trial1 = {{0}};
    trial_t trial3 = {{0}};
    trial3.x[0] = CACHED_BITS(WORD, 0, 0, 0);
    const TRIANGULAR_t constants4 = TRIANGULAR_setup(PREPARED(2), argument);
    trial1.x[0] = TRIANGULAR_value(&constants4, &trial3);
    const TRIANGULAR_FLOAT32_t constants2 = TRIANGULAR_FLOAT32_setup(PREPARED(0), argument);
    value = TRIANGULAR_FLOAT32_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, triangular_float32, 1)

STRAIGHT_DRAW(real, truncated_normal, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b, c, d};
    BEGIN_DRAW(real, 4, a == a
        && b == b
        && v_abs(c) <= 1.7976931348623157e+308
        && d > 0
        && d <= 1.7976931348623157e+308
        && !IS_NOT_ASCENDING(argument));
    vreal value;
    if (INTERVAL_IS_CENTRAL(argument)) {
        trial_t trial1 = {{0}};
        trial1.x[0] = CACHED(NORMAL, 0, 2, 0);
        const CENTRAL_NORMAL_t constants2 = CENTRAL_NORMAL_setup(PREPARED(1), argument);
        for (uint64_t attempt3 = 0;;) {
            value = CENTRAL_NORMAL_value(&constants2, &trial1);
            if (!must_retry(&trial1, &attempt3))
                break;
            trial1.x[0] = UNCACHED(NORMAL, 0, attempt3);
        }
    } else {
        trial_t trial4 = {{0}};
        trial4.x[0] = CACHED_BITS(WORD, 0, 0, 0);
        trial4.x[1] = CACHED(EXPONENTIAL, 1, 4, 9);
        const TAIL_NORMAL_t constants5 = TAIL_NORMAL_setup(PREPARED(1), argument);
        for (uint64_t attempt6 = 0;;) {
            value = TAIL_NORMAL_value(&constants5, &trial4);
            if (!must_retry(&trial4, &attempt6))
                break;
            trial4.x[0] = UNCACHED(WORD, 0, attempt6);
            trial4.x[1] = UNCACHED(EXPONENTIAL, 1, attempt6);
        }
    }
    return as_real(value);
}
WHOLE_DRAW(real, truncated_normal, 1)

STRAIGHT_DRAW(real, truncated_normal_float32, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b, c, d};
    BEGIN_DRAW(real, 4, a == a
        && b == b
        && v_abs(c) <= 1.7976931348623157e+308
        && d > 0
        && d <= 1.7976931348623157e+308
        && !IS_NOT_ASCENDING(argument)
        && !CLOSED_LACKS_FLOAT32(argument));
    vreal value;
    trial_t trial1 = {{0}};
    if (INTERVAL_IS_CENTRAL(argument)) {
        trial_t trial3 = {{0}};
        trial3.x[0] = CACHED(NORMAL, 0, 2, 0);
        const CENTRAL_NORMAL_t constants4 = CENTRAL_NORMAL_setup(PREPARED(3), argument);
        for (uint64_t attempt5 = 0;;) {
            trial1.x[0] = CENTRAL_NORMAL_value(&constants4, &trial3);
            if (!must_retry(&trial3, &attempt5))
                break;
            trial3.x[0] = UNCACHED(NORMAL, 0, attempt5);
        }
    } else {
        trial_t trial6 = {{0}};
        trial6.x[0] = CACHED_BITS(WORD, 0, 0, 0);
        trial6.x[1] = CACHED(EXPONENTIAL, 1, 4, 9);
        const TAIL_NORMAL_t constants7 = TAIL_NORMAL_setup(PREPARED(3), argument);
        for (uint64_t attempt8 = 0;;) {
            trial1.x[0] = TAIL_NORMAL_value(&constants7, &trial6);
            if (!must_retry(&trial6, &attempt8))
                break;
            trial6.x[0] = UNCACHED(WORD, 0, attempt8);
            trial6.x[1] = UNCACHED(EXPONENTIAL, 1, attempt8);
        }
    }
    const CLOSED_FLOAT32_t constants2 = CLOSED_FLOAT32_setup(PREPARED(0), argument);
    value = CLOSED_FLOAT32_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, truncated_normal_float32, 1)

STRAIGHT_DRAW(real, unboosted, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(real, 1, is_unsigned(a));
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(NORMAL, 0, 2, 0);
    trial1.x[1] = CACHED_BITS(HALF, 1, 4, 2);
    const UNBOOSTED_ONCE_t constants2 = UNBOOSTED_ONCE_setup(PREPARED(0), argument);
    for (uint64_t attempt3 = 0;;) {
        value = UNBOOSTED_ONCE_value(&constants2, &trial1);
        if (!must_retry(&trial1, &attempt3))
            break;
        trial1.x[0] = UNCACHED(NORMAL, 0, attempt3);
        trial1.x[1] = UNCACHED(HALF, 1, attempt3);
    }
    return as_real(value);
}
WHOLE_DRAW(real, unboosted, 1)

QUICK_DRAW(real, unboosted) {
    const vreal argument[CRNG_ARITY] = {a};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(is_unsigned(a));
    const uint64_t position = *next;
    vreal value;
    trial_t trial1 = {{0}};
    REQUIRE(HOLDS(2, 0));
    trial1.x[0] = HELD(NORMAL, 2);
    REQUIRE(HOLDS(4, 2));
    trial1.x[1] = HELD_BITS(HALF, 4);
    const UNBOOSTED_ONCE_t constants2 = UNBOOSTED_ONCE_setup(NULL, argument);
    trial1.deferral = DEFER_ALL;
    value = UNBOOSTED_ONCE_value(&constants2, &trial1);
    REQUIRE(!(trial1.deferred | trial1.rejected));
    *next = position + 1;
    return as_real(value);
    give_up: return draw_unboosted(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, uniform, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, a == a
        && b == b
        && !WIDTH_IS_NOT_FINITE(argument)
        && !IS_DESCENDING(argument));
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(UNIT, 0, 0, 0);
    const UNIFORM_t constants2 = UNIFORM_setup(PREPARED(0), argument);
    value = UNIFORM_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, uniform, 0)

QUICK_DRAW(real, uniform) {
    const vreal argument[CRNG_ARITY] = {a, b};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(a == a);
    REQUIRE(b == b);
    REQUIRE(!WIDTH_IS_NOT_FINITE(argument));
    REQUIRE(!IS_DESCENDING(argument));
    const uint64_t position = *next;
    vreal value;
    trial_t trial1 = {{0}};
    REQUIRE(HOLDS(0, 0));
    trial1.x[0] = HELD(UNIT, 0);
    const UNIFORM_t constants2 = UNIFORM_setup(NULL, argument);
    trial1.deferral = DEFER_ALL;
    value = UNIFORM_value(&constants2, &trial1);
    REQUIRE(!(trial1.deferred | trial1.rejected));
    *next = position + 1;
    return as_real(value);
    give_up: return draw_uniform(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(real, uniform_float32, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, a == a
        && b == b
        && !WIDTH_IS_NOT_FINITE(argument)
        && !IS_DESCENDING(argument)
        && !HALF_OPEN_LACKS_FLOAT32(argument));
    vreal value;
    trial_t trial1 = {{0}};
    trial_t trial3 = {{0}};
    trial3.x[0] = CACHED(UNIT32, 0, 1, 0);
    const UNIFORM_t constants4 = UNIFORM_setup(PREPARED(2), argument);
    trial1.x[0] = UNIFORM_value(&constants4, &trial3);
    const HALF_OPEN_FLOAT32_t constants2 = HALF_OPEN_FLOAT32_setup(PREPARED(0), argument);
    value = HALF_OPEN_FLOAT32_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, uniform_float32, 1)

STRAIGHT_DRAW(real, vonmises, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, v_abs(a) <= 1000000000000000.0
        && is_unsigned(b));
    vreal value;
    if (VONMISES_IS_FLAT(argument)) {
        trial_t trial1 = {{0}};
        trial1.x[0] = CACHED_BITS(WORD, 0, 0, 0);
        trial1.x[1] = CACHED_BITS(WORD, 1, 4, 6);
        const FLAT_VONMISES_t constants2 = FLAT_VONMISES_setup(PREPARED(1), argument);
        for (uint64_t attempt3 = 0;;) {
            value = FLAT_VONMISES_value(&constants2, &trial1);
            if (!must_retry(&trial1, &attempt3))
                break;
            trial1.x[0] = UNCACHED(WORD, 0, attempt3);
            trial1.x[1] = UNCACHED(WORD, 1, attempt3);
        }
    } else {
        if (VONMISES_IS_PEAKED(argument)) {
            trial_t trial4 = {{0}};
            trial4.x[0] = CACHED(NORMAL, 0, 2, 0);
            trial4.x[1] = CACHED_BITS(WORD, 1, 4, 6);
            const PEAKED_VONMISES_t constants5 = PEAKED_VONMISES_setup(PREPARED(2), argument);
            for (uint64_t attempt6 = 0;;) {
                value = PEAKED_VONMISES_value(&constants5, &trial4);
                if (!must_retry(&trial4, &attempt6))
                    break;
                trial4.x[0] = UNCACHED(NORMAL, 0, attempt6);
                trial4.x[1] = UNCACHED(WORD, 1, attempt6);
            }
        } else {
            trial_t trial7 = {{0}};
            trial7.x[0] = CACHED_BITS(WORD, 0, 0, 0);
            trial7.x[1] = CACHED_BITS(WORD, 1, 4, 6);
            const VONMISES_t constants8 = VONMISES_setup(PREPARED(2), argument);
            for (uint64_t attempt9 = 0;;) {
                value = VONMISES_value(&constants8, &trial7);
                if (!must_retry(&trial7, &attempt9))
                    break;
                trial7.x[0] = UNCACHED(WORD, 0, attempt9);
                trial7.x[1] = UNCACHED(WORD, 1, attempt9);
            }
        }
    }
    return as_real(value);
}
WHOLE_DRAW(real, vonmises, 1)

STRAIGHT_DRAW(real, vonmises_float32, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, v_abs(a) <= 1000000000000000.0
        && is_unsigned(b));
    vreal value;
    trial_t trial1 = {{0}};
    if (VONMISES_IS_FLAT(argument)) {
        trial_t trial3 = {{0}};
        trial3.x[0] = CACHED_BITS(WORD, 0, 0, 0);
        trial3.x[1] = CACHED_BITS(WORD, 1, 4, 6);
        const FLAT_VONMISES_t constants4 = FLAT_VONMISES_setup(PREPARED(3), argument);
        for (uint64_t attempt5 = 0;;) {
            trial1.x[0] = FLAT_VONMISES_value(&constants4, &trial3);
            if (!must_retry(&trial3, &attempt5))
                break;
            trial3.x[0] = UNCACHED(WORD, 0, attempt5);
            trial3.x[1] = UNCACHED(WORD, 1, attempt5);
        }
    } else {
        if (VONMISES_IS_PEAKED(argument)) {
            trial_t trial6 = {{0}};
            trial6.x[0] = CACHED(NORMAL, 0, 2, 0);
            trial6.x[1] = CACHED_BITS(WORD, 1, 4, 6);
            const PEAKED_VONMISES_t constants7 = PEAKED_VONMISES_setup(PREPARED(4), argument);
            for (uint64_t attempt8 = 0;;) {
                trial1.x[0] = PEAKED_VONMISES_value(&constants7, &trial6);
                if (!must_retry(&trial6, &attempt8))
                    break;
                trial6.x[0] = UNCACHED(NORMAL, 0, attempt8);
                trial6.x[1] = UNCACHED(WORD, 1, attempt8);
            }
        } else {
            trial_t trial9 = {{0}};
            trial9.x[0] = CACHED_BITS(WORD, 0, 0, 0);
            trial9.x[1] = CACHED_BITS(WORD, 1, 4, 6);
            const VONMISES_t constants10 = VONMISES_setup(PREPARED(4), argument);
            for (uint64_t attempt11 = 0;;) {
                trial1.x[0] = VONMISES_value(&constants10, &trial9);
                if (!must_retry(&trial9, &attempt11))
                    break;
                trial9.x[0] = UNCACHED(WORD, 0, attempt11);
                trial9.x[1] = UNCACHED(WORD, 1, attempt11);
            }
        }
    }
    const ANGLE_FLOAT32_t constants2 = ANGLE_FLOAT32_setup(PREPARED(0), argument);
    value = ANGLE_FLOAT32_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, vonmises_float32, 1)

STRAIGHT_DRAW(real, wald, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a, b};
    BEGIN_DRAW(real, 2, a + b <= DBL_MAX
        && a > 0
        && b > 0);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(NORMAL, 0, 2, 0);
    trial1.x[1] = CACHED_BITS(WORD, 1, 4, 6);
    const WALD_t constants2 = WALD_setup(PREPARED(0), argument);
    value = WALD_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, wald, 1)

STRAIGHT_DRAW(real, weibull, CRNG_OUTLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(real, 1, is_unsigned(a));
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED(GUMBEL, 0, 4, 10);
    const WEIBULL_t constants2 = WEIBULL_setup(PREPARED(0), argument);
    value = WEIBULL_value(&constants2, &trial1);
    return as_real(value);
}
WHOLE_DRAW(real, weibull, 1)

QUICK_DRAW(real, weibull) {
    const vreal argument[CRNG_ARITY] = {a};
    REQUIRE(!constants);
    REQUIRE(crng_is_default_mode());
    REQUIRE(is_unsigned(a));
    const uint64_t position = *next;
    vreal value;
    trial_t trial1 = {{0}};
    REQUIRE(HOLDS(4, 10));
    trial1.x[0] = HELD(GUMBEL, 4);
    const WEIBULL_t constants2 = WEIBULL_setup(NULL, argument);
    trial1.deferral = DEFER_ALL;
    value = WEIBULL_value(&constants2, &trial1);
    REQUIRE(!(trial1.deferred | trial1.rejected));
    *next = position + 1;
    return as_real(value);
    give_up: return draw_weibull(CRNG_DRAW_ARGUMENTS, 0);
}

STRAIGHT_DRAW(count, zipf, CRNG_INLINE) {
    const vreal argument[CRNG_ARITY] = {a};
    BEGIN_DRAW(count, 1, a >= 1.0000000000000002);
    vreal value;
    trial_t trial1 = {{0}};
    trial1.x[0] = CACHED_BITS(WORD, 0, 0, 0);
    trial1.x[1] = CACHED_BITS(WORD, 1, 4, 6);
    const ZIPF_t constants2 = ZIPF_setup(PREPARED(0), argument);
    for (uint64_t attempt3 = 0;;) {
        value = ZIPF_value(&constants2, &trial1);
        if (!must_retry(&trial1, &attempt3))
            break;
        trial1.x[0] = UNCACHED(WORD, 0, attempt3);
        trial1.x[1] = UNCACHED(WORD, 1, attempt3);
    }
    return as_count(value);
}
WHOLE_DRAW(count, zipf, 1)

const crng_straight_draw crng_straight_draws[] = {
    {"bernoulli", {.count = quickly_draw_bernoulli}, {.count = wholly_draw_bernoulli}},
    {"beta", {.real = quickly_draw_beta}, {.real = wholly_draw_beta}},
    {"binomial", {.count = wholly_draw_binomial}, {.count = wholly_draw_binomial}},
    {"binomial_split", {.count = wholly_draw_binomial_split}, {.count = wholly_draw_binomial_split}},
    {"chisquare", {.real = quickly_draw_chisquare}, {.real = wholly_draw_chisquare}},
    {"closed_integers", {.count = quickly_draw_closed_integers}, {.count = wholly_draw_closed_integers}},
    {"erlang", {.real = quickly_draw_erlang}, {.real = wholly_draw_erlang}},
    {"exponential", {.real = quickly_draw_exponential}, {.real = wholly_draw_exponential}},
    {"exponential_float32", {.real = wholly_draw_exponential_float32}, {.real = wholly_draw_exponential_float32}},
    {"f", {.real = wholly_draw_f}, {.real = wholly_draw_f}},
    {"gamma", {.real = quickly_draw_gamma}, {.real = wholly_draw_gamma}},
    {"generalized_inverse_gaussian", {.real = wholly_draw_generalized_inverse_gaussian}, {.real = wholly_draw_generalized_inverse_gaussian}},
    {"geometric", {.count = quickly_draw_geometric}, {.count = wholly_draw_geometric}},
    {"geometric_inversion", {.count = wholly_draw_geometric_inversion}, {.count = wholly_draw_geometric_inversion}},
    {"gumbel", {.real = quickly_draw_gumbel}, {.real = wholly_draw_gumbel}},
    {"half_normal", {.real = quickly_draw_half_normal}, {.real = wholly_draw_half_normal}},
    {"hypergeometric", {.count = wholly_draw_hypergeometric}, {.count = wholly_draw_hypergeometric}},
    {"integers", {.count = quickly_draw_integers}, {.count = wholly_draw_integers}},
    {"inverse_gamma", {.real = quickly_draw_inverse_gamma}, {.real = wholly_draw_inverse_gamma}},
    {"laplace", {.real = quickly_draw_laplace}, {.real = wholly_draw_laplace}},
    {"laplace_composition", {.real = wholly_draw_laplace_composition}, {.real = wholly_draw_laplace_composition}},
    {"laplace_inversion", {.real = wholly_draw_laplace_inversion}, {.real = wholly_draw_laplace_inversion}},
    {"log_gamma", {.real = wholly_draw_log_gamma}, {.real = wholly_draw_log_gamma}},
    {"logistic", {.real = quickly_draw_logistic}, {.real = wholly_draw_logistic}},
    {"lognormal", {.real = quickly_draw_lognormal}, {.real = wholly_draw_lognormal}},
    {"logseries", {.count = wholly_draw_logseries}, {.count = wholly_draw_logseries}},
    {"negative_binomial", {.count = wholly_draw_negative_binomial}, {.count = wholly_draw_negative_binomial}},
    {"noncentral_chisquare", {.real = wholly_draw_noncentral_chisquare}, {.real = wholly_draw_noncentral_chisquare}},
    {"noncentral_f", {.real = wholly_draw_noncentral_f}, {.real = wholly_draw_noncentral_f}},
    {"normal", {.real = quickly_draw_normal}, {.real = wholly_draw_normal}},
    {"normal_float32", {.real = wholly_draw_normal_float32}, {.real = wholly_draw_normal_float32}},
    {"pareto", {.real = quickly_draw_pareto}, {.real = wholly_draw_pareto}},
    {"poisson", {.count = quickly_draw_poisson}, {.count = wholly_draw_poisson}},
    {"poisson_inversion", {.count = wholly_draw_poisson_inversion}, {.count = wholly_draw_poisson_inversion}},
    {"polya_gamma", {.real = wholly_draw_polya_gamma}, {.real = wholly_draw_polya_gamma}},
    {"power", {.real = quickly_draw_power}, {.real = wholly_draw_power}},
    {"random", {.real = quickly_draw_random}, {.real = wholly_draw_random}},
    {"random_float32", {.real = wholly_draw_random_float32}, {.real = wholly_draw_random_float32}},
    {"rayleigh", {.real = quickly_draw_rayleigh}, {.real = wholly_draw_rayleigh}},
    {"split_uniform", {.real = quickly_draw_split_uniform}, {.real = wholly_draw_split_uniform}},
    {"stable", {.real = wholly_draw_stable}, {.real = wholly_draw_stable}},
    {"stable_S0", {.real = wholly_draw_stable_S0}, {.real = wholly_draw_stable_S0}},
    {"standard_cauchy", {.real = wholly_draw_standard_cauchy}, {.real = wholly_draw_standard_cauchy}},
    {"standard_cauchy_normal_ratio", {.real = wholly_draw_standard_cauchy_normal_ratio}, {.real = wholly_draw_standard_cauchy_normal_ratio}},
    {"standard_cauchy_ratio_of_uniforms", {.real = wholly_draw_standard_cauchy_ratio_of_uniforms}, {.real = wholly_draw_standard_cauchy_ratio_of_uniforms}},
    {"standard_exponential", {.real = quickly_draw_standard_exponential}, {.real = wholly_draw_standard_exponential}},
    {"standard_exponential_float32", {.real = wholly_draw_standard_exponential_float32}, {.real = wholly_draw_standard_exponential_float32}},
    {"standard_exponential_inv", {.real = wholly_draw_standard_exponential_inv}, {.real = wholly_draw_standard_exponential_inv}},
    {"standard_gamma", {.real = quickly_draw_standard_gamma}, {.real = wholly_draw_standard_gamma}},
    {"standard_gamma_ahrens_dieter", {.real = wholly_draw_standard_gamma_ahrens_dieter}, {.real = wholly_draw_standard_gamma_ahrens_dieter}},
    {"standard_gamma_best", {.real = wholly_draw_standard_gamma_best}, {.real = wholly_draw_standard_gamma_best}},
    {"standard_normal", {.real = quickly_draw_standard_normal}, {.real = wholly_draw_standard_normal}},
    {"standard_normal_box_muller", {.real = wholly_draw_standard_normal_box_muller}, {.real = wholly_draw_standard_normal_box_muller}},
    {"standard_normal_exponential_rejection", {.real = wholly_draw_standard_normal_exponential_rejection}, {.real = wholly_draw_standard_normal_exponential_rejection}},
    {"standard_normal_float32", {.real = wholly_draw_standard_normal_float32}, {.real = wholly_draw_standard_normal_float32}},
    {"standard_normal_inversion", {.real = wholly_draw_standard_normal_inversion}, {.real = wholly_draw_standard_normal_inversion}},
    {"standard_normal_polar", {.real = wholly_draw_standard_normal_polar}, {.real = wholly_draw_standard_normal_polar}},
    {"standard_t", {.real = wholly_draw_standard_t}, {.real = wholly_draw_standard_t}},
    {"triangular", {.real = quickly_draw_triangular}, {.real = wholly_draw_triangular}},
    {"triangular_float32", {.real = wholly_draw_triangular_float32}, {.real = wholly_draw_triangular_float32}},
    {"truncated_normal", {.real = wholly_draw_truncated_normal}, {.real = wholly_draw_truncated_normal}},
    {"truncated_normal_float32", {.real = wholly_draw_truncated_normal_float32}, {.real = wholly_draw_truncated_normal_float32}},
    {"unboosted", {.real = quickly_draw_unboosted}, {.real = wholly_draw_unboosted}},
    {"uniform", {.real = quickly_draw_uniform}, {.real = wholly_draw_uniform}},
    {"uniform_float32", {.real = wholly_draw_uniform_float32}, {.real = wholly_draw_uniform_float32}},
    {"vonmises", {.real = wholly_draw_vonmises}, {.real = wholly_draw_vonmises}},
    {"vonmises_float32", {.real = wholly_draw_vonmises_float32}, {.real = wholly_draw_vonmises_float32}},
    {"wald", {.real = wholly_draw_wald}, {.real = wholly_draw_wald}},
    {"weibull", {.real = quickly_draw_weibull}, {.real = wholly_draw_weibull}},
    {"zipf", {.count = wholly_draw_zipf}, {.count = wholly_draw_zipf}},
    {NULL},
};
