"""Laws that mix the variance of a normal, and the stable laws. See the headers inverse.h,
polya_gamma.h and stable.h of kernels/formulas."""

from .._declaration import declare
from ..laws._native import (
    EXPONENTIAL,
    HALF,
    NORMAL,
    WORD,
    Chain,
    Compound,
    Distribution,
    Formula,
    Law,
    Range,
    Rule,
    Switch,
)
from ._counts import NARROW_POISSON
from ._gamma import CHISQUARE_LAW, CUBE
from ._ranges import FINITE, FINITE_POSITIVE, TINY

# These leave room for sums of a few such numbers.
_POSITIVE = Range(TINY, 1e300, "in (0, 1e300]")
_NON_NEGATIVE = Range(0.0, 1e300, "in [0, 1e300]")

INVERSE_GAMMA = declare(
    "inverse_gamma",
    Distribution(
        Switch(
            "IS_BELOW_ONE",
            Formula("BOOSTED_INVERSE", NORMAL, HALF, EXPONENTIAL),
            Formula("INVERSE_GAMMA", CUBE),
        ),
        shape=FINITE_POSITIVE,
        scale=FINITE_POSITIVE,
    ),
    quick=True,
    scale=1.0,
)
GENERALIZED_INVERSE_GAUSSIAN = declare(
    "generalized_inverse_gaussian",
    Distribution(
        Formula("GIG", WORD, EXPONENTIAL, EXPONENTIAL),
        Rule("GIG_IS_IMPROPER", "a may be 0 only if p < 0, and b may be 0 only if p > 0"),
        p=Range(-1e300, 1e300, "in [-1e300, 1e300]"),
        a=_NON_NEGATIVE,
        b=_NON_NEGATIVE,
    ),
)


def _jump_count(formula: str) -> Law:
    return Chain(Formula(formula), NARROW_POISSON)


_FLOOR = Chain(
    Formula("POLYA_GAMMA_FREEDOM", _jump_count("POLYA_GAMMA_FLOOR_COUNT")), CHISQUARE_LAW
)
POLYA_GAMMA = declare(
    "polya_gamma",
    Distribution(
        Switch(
            "POLYA_GAMMA_HAS_FEW_JUMPS",
            Compound(
                Formula("POLYA_GAMMA_BASE", NORMAL, WORD),
                _jump_count("POLYA_GAMMA_COUNT"),
                Formula("POLYA_GAMMA_JUMP", NORMAL, WORD),
            ),
            Switch(
                "POLYA_GAMMA_IS_EXACT",
                Compound(
                    Formula("POLYA_GAMMA_FLOORED", NORMAL, WORD, _FLOOR),
                    _jump_count("POLYA_GAMMA_REST_COUNT"),
                    Formula("POLYA_GAMMA_REST_JUMP", NORMAL, WORD),
                ),
                Formula("WIDE_POLYA_GAMMA", NORMAL, HALF, NORMAL, WORD),
            ),
        ),
        h=_NON_NEGATIVE,
        z=FINITE,
    ),
    h=1.0,
    z=0.0,
)


def _stable(law: Law) -> Distribution:
    return Distribution(
        law,
        alpha=Range(TINY, 2.0, "in (0, 2]"),
        beta=Range(-1.0, 1.0, "in [-1, 1]"),
        loc=Range(-1e300, 1e300, "in [-1e300, 1e300]"),
        scale=_POSITIVE,
    )


STABLE = declare(
    "stable",
    {form: _stable(Formula(f"STABLE_{form}", WORD, EXPONENTIAL)) for form in ("S1", "S0")},
    chosen_by="parameterization",
    beta=0.0,
    loc=0.0,
    scale=1.0,
)
