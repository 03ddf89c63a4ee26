"""The polynomials of the elementary functions: Chebyshev interpolants, which are near minimax."""

import mpmath as mp

from .c_text import array


def _atanh(z):
    s = mp.sqrt(z)
    return (2 * mp.atanh(s) / s - 2) / z


def _exp(r):
    return mp.hyp1f1(1, 3, r) / 2


def _sin_pi(z):
    return mp.sinpi(mp.sqrt(z)) / mp.sqrt(z)


def _tan_pi(z):
    return mp.tan(mp.pi * mp.sqrt(z)) / mp.sqrt(z) * (0.25 - z)


def _atan(z):
    return (mp.atan(mp.sqrt(z)) / mp.sqrt(z) - 1) / z


def _quantile(w):
    x = mp.sqrt(-mp.expm1(-w))
    return mp.sqrt(2) * mp.erfinv(x) / x


def _jump_weight(t):
    x = max(1 / t - 1, mp.mpf(10) ** -30)
    return (mp.jtheta(4, 0, mp.exp(-2 / x)) * mp.exp(mp.pi**2 * x / 8) - 1) / x


def _rest_weight(t):
    return _jump_weight(t) - mp.mpf("1.23") * mp.exp((1 - 1 / t) / 16)


# name: what it approximates, the function, its interval, and the number of terms
POLYNOMIALS = {
    "ATANH": ("(2 atanh(s) / s - 2) / x, with x = s^2", _atanh, (0, 0.02945), 7),
    "EXP": ("(exp(x) - 1 - x) / x^2", _exp, (-0.3466, 0.3466), 11),
    "SIN_PI": ("sin(pi s) / s, with x = s^2", _sin_pi, (0, 0.25), 9),
    "TAN_PI": ("tan(pi s) (1/4 - x) / s, with x = s^2", _tan_pi, (0, 0.25), 11),
    "ATAN": ("(atan(s) / s - 1) / x, with x = s^2", _atan, (0, 1), 21),
    "QUANTILE_CENTRE": (
        "quantile(u) / (2u - 1), with x = w - 3.125",
        lambda x: _quantile(x + 3.125),
        (-3.125, 3.125),
        25,
    ),
    "QUANTILE_TAIL": (
        "the same, with x = sqrt(w) - 3.25",
        lambda x: _quantile((x + 3.25) ** 2),
        (-0.75, 0.75),
        21,
    ),
    "QUANTILE_FAR": (
        "the same, with x = sqrt(w) - 5.375",
        lambda x: _quantile((x + 5.375) ** 2),
        (-1.375, 1.375),
        21,
    ),
    "ROUGH_QUANTILE": (
        "the same, with x = w - 6.25",
        lambda x: _quantile(x + 6.25),
        (-6.25, 6.25),
        15,
    ),
    "JUMP_WEIGHT": ("g of polya_gamma.h, at 1 / x - 1", _jump_weight, (0.111, 1), 9),
    "REST_WEIGHT": ("the rest of that g, above its floor", _rest_weight, (0.111, 1), 9),
}


def source() -> str:
    """Each polynomial, lowest power first, with the error of its rounded coefficients."""
    parts = []
    with mp.workdps(60):
        for name, (meaning, function, (low, high), terms) in POLYNOMIALS.items():
            rounded = [float(c) for c in mp.chebyfit(function, [low, high], terms)][::-1]
            points = [low + mp.mpf(high - low) * (i + 0.5) / 100 for i in range(100)]
            error = max(
                abs(mp.fsum(c * x**k for k, c in enumerate(rounded)) / function(x) - 1)
                for x in points
            )
            parts.append(
                f"/* {meaning}, on [{low}, {high}]: relative error {float(error):.1e} */\n"
                + array("double", f"{name}_POLYNOMIAL", [c.hex() for c in rounded])
            )
    return "\n".join(parts)
