"""The gamma distribution and those built from it. See kernels/formulas/gamma.h and gamma_kin.h."""

from math import nextafter

from .._declaration import declare, name_draws
from ..laws._native import (
    EXPONENTIAL,
    EXPONENTIAL_SUM,
    HALF,
    NORMAL,
    SPLIT_UNIFORM,
    UNIT,
    WORD,
    ZERO,
    Applied,
    Chain,
    Distribution,
    Formula,
    Fused,
    Law,
    Range,
    Result,
    Rule,
    Switch,
)
from ._counts import LARGEST_MEAN_TEXT, POISSON_LAW
from ._ranges import (
    FINITE_POSITIVE,
    HUGE,
    NON_NEGATIVE,
    POSITIVE,
    POSITIVE_PROBABILITY,
    TINY,
    not_both_infinite,
)

# The two random factors of a gamma variate whose shape is the first argument.
CUBE = Fused("CUBE", NORMAL, HALF)
BOOST = Switch("IS_BELOW_ONE", EXPONENTIAL, ZERO)

# For the Dirichlet
CUBE_C = Formula("CUBE_C")
UNBOOSTED = Fused("UNBOOSTED", NORMAL, HALF)
UNBOOSTED_ONCE = Formula("UNBOOSTED_ONCE", NORMAL, HALF)
name_draws("unboosted", Distribution(UNBOOSTED_ONCE, shape=NON_NEGATIVE), quick=True)


def _gamma(formula: str, needs_boost: str = "IS_BELOW_ONE") -> Law:
    """A whole gamma variate in one formula."""
    return Switch(
        needs_boost,
        Formula(formula, NORMAL, HALF, EXPONENTIAL),
        Fused(formula, NORMAL, HALF, kernel="GAMMA"),
    )


def _chisquare_factors(index: int, less: int = 0) -> tuple[Law, Law]:
    """The factors for ``arguments[index] - less`` degrees of freedom."""
    return Applied(CUBE, index, 0.5, -0.5 * less), Applied(BOOST, index, 0.5, -0.5 * less)


def _ratio(formula: str, above: tuple[Law, Law], below: tuple[Law, Law]) -> Law:
    return Formula(formula, above[0], below[0], above[1], below[1])


_GAMMA = _gamma("GAMMA")
GAMMA = declare(
    "gamma",
    Distribution(
        _GAMMA,
        Rule("IS_ZERO_TIMES_INFINITY", "shape * scale must not be 0 * inf", at_infinity=True),
        shape=NON_NEGATIVE,
        scale=NON_NEGATIVE,
    ),
    quick=True,
    scale=1.0,
)
ERLANG = declare(
    "erlang",
    Distribution(
        _GAMMA,
        Rule("IS_NOT_WHOLE", "k must be a whole number"),
        k=Range(1.0, HUGE, "a whole number, at least 1"),
        scale=NON_NEGATIVE,
    ),
    quick=True,
    scale=1.0,
)
STANDARD_GAMMA = declare(
    "standard_gamma",
    {
        "marsaglia_tsang": Distribution(_gamma("STANDARD_GAMMA"), shape=NON_NEGATIVE),
        "ahrens_dieter": Distribution(
            Formula("AHRENS_DIETER", UNIT, UNIT),
            shape=Range(TINY, nextafter(1, 0), "in (0, 1) for method 'ahrens_dieter'"),
        ),
        "best": Distribution(
            Formula("BEST", UNIT, UNIT),
            shape=Range(nextafter(1, 2), 1e280, "in (1, 1e280] for method 'best'"),
        ),
        "exponential_sum": Distribution(
            EXPONENTIAL_SUM,
            Rule("IS_NOT_WHOLE", "shape must be a whole number for method 'exponential_sum'"),
            shape=Range(1.0, 1e4, "a whole number in [1, 10000] for method 'exponential_sum'"),
        ),
    },
    quick=True,
    positional=("dtype", "out"),
)
LOG_GAMMA = declare(
    "log_gamma",
    Distribution(
        Formula("LOG_GAMMA", CUBE, BOOST),
        # The variate is about -E / shape, which no double holds at a smaller shape.
        shape=Range(1e-305, HUGE, "finite and at least 1e-305"),
    ),
)
BETA = declare(
    "beta",
    Distribution(
        Switch(
            "BETA_IS_COIN",
            Formula("BETA_COIN", WORD),
            _ratio("BETA", (CUBE, BOOST), (Applied(CUBE, 1), Applied(BOOST, 1))),
        ),
        not_both_infinite("a", "b"),
        a=POSITIVE,
        b=POSITIVE,
    ),
    quick="BOTH_ARE_AT_LEAST_ONE",
)

CHISQUARE_LAW = _gamma("CHISQUARE", "IS_BELOW_TWO")
CHISQUARE = declare("chisquare", Distribution(CHISQUARE_LAW, df=POSITIVE), quick=True)
F = declare(
    "f",
    Distribution(
        _ratio("FISHER", _chisquare_factors(0), _chisquare_factors(1)),
        dfnum=POSITIVE,
        dfden=POSITIVE,
    ),
)

NONCENTRAL_CHISQUARE = declare(
    "noncentral_chisquare",
    Distribution(
        Switch(
            "CHISQUARE_HAS_NORMAL",
            Formula("NONCENTRAL_CHISQUARE", NORMAL, *_chisquare_factors(0, less=1)),
            Chain(Formula("MIXED_FREEDOM", Applied(POISSON_LAW, 1, 0.5)), CHISQUARE_LAW),
        ),
        df=POSITIVE,
        nonc=NON_NEGATIVE,
    ),
)
NONCENTRAL_F = declare(
    "noncentral_f",
    Distribution(
        Switch(
            "FISHER_HAS_NORMAL",
            Formula(
                "NONCENTRAL_FISHER",
                Formula("NONCENTRAL_NUMERATOR", NORMAL, *_chisquare_factors(0, less=1)),
                *_chisquare_factors(1),
            ),
            Chain(
                Formula("MIXED_FREEDOM", Applied(POISSON_LAW, 2, 0.5)),
                _ratio("MIXED_FISHER", _chisquare_factors(0), _chisquare_factors(2)),
                kept=2,
            ),
        ),
        # The numerator is drawn before it is divided, so it must not overflow.
        dfnum=Range(TINY, 1e300, "in (0, 1e300]", takes_nan=True),
        dfden=POSITIVE,
        nonc=Range(0.0, 1e300, "in [0, 1e300]", takes_nan=True, signless=True),
    ),
)

NEGATIVE_BINOMIAL = declare(
    "negative_binomial",
    Distribution(
        Switch(
            "NEGATIVE_BINOMIAL_IS_SHORT",
            Formula("SHORT_NEGATIVE_BINOMIAL", SPLIT_UNIFORM),
            Chain(_gamma("ODDS_GAMMA"), POISSON_LAW),
        ),
        Rule(
            "ODDS_GAMMA_OVERFLOWS",
            f"n is too large or p too small: (n + 10 sqrt(n) + 50) (1 - p) / p exceeds "
            f"{LARGEST_MEAN_TEXT}, so a count could overflow",
        ),
        result=Result.COUNTS,
        n=FINITE_POSITIVE,
        p=POSITIVE_PROBABILITY,
    ),
)
