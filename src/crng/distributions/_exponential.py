"""The exponential and simple transforms. See kernels/formulas/exponential.h and classical.h."""

from ._compose import Formula
from ._distribution import Distribution
from ._fused import Fused
from ._law import UNIT, WORD, Law
from ._ranges import LOC_OR_SCALE_FINITE, NON_NEGATIVE, POSITIVE, REAL
from ._ziggurat import EXPONENTIAL as E
from ._ziggurat import GUMBEL as G
from ._ziggurat import LAPLACE as SIGNED_E
from ._ziggurat import SINGLE_EXPONENTIAL


def _with_loc_and_scale(law: Law) -> Distribution:
    return Distribution(law, LOC_OR_SCALE_FINITE, loc=REAL, scale=NON_NEGATIVE)


STANDARD_EXPONENTIAL = {
    "zig": Distribution(E, single=SINGLE_EXPONENTIAL),
    "inv": Distribution(Formula("EXPONENTIAL_INVERSION", UNIT)),
}
EXPONENTIAL = Distribution(
    Fused("SCALED", E), scale=NON_NEGATIVE, single=Formula("SCALED", SINGLE_EXPONENTIAL)
)
WEIBULL = Distribution(Formula("WEIBULL", G), a=NON_NEGATIVE)
PARETO = Distribution(Formula("PARETO", E), a=POSITIVE)
POWER = Distribution(Formula("POWER", E), a=POSITIVE)
RAYLEIGH = Distribution(Fused("RAYLEIGH", E), scale=NON_NEGATIVE)
GUMBEL = _with_loc_and_scale(Fused("AFFINE", G))
LOGISTIC = _with_loc_and_scale(Formula("LOGISTIC", WORD))
LAPLACE = {
    "zig": _with_loc_and_scale(Fused("AFFINE", SIGNED_E)),
    "composition": _with_loc_and_scale(Formula("LAPLACE_COMPOSITION", UNIT, UNIT)),
    "inversion": _with_loc_and_scale(Formula("LAPLACE_INVERSION", UNIT)),
}
STANDARD_T = Distribution(Formula("STUDENT", E, WORD), df=POSITIVE)
STANDARD_CAUCHY = {
    "inversion": Distribution(Formula("CAUCHY", UNIT)),
    "ratio_of_uniforms": Distribution(Formula("CAUCHY_DISC", UNIT, UNIT)),
    "normal_ratio": Distribution(Formula("NORMAL_RATIO", UNIT, UNIT)),
}
