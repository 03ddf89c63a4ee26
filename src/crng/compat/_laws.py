"""The laws that have a quick way, and the arguments for which they take it.

The ranges are narrower than NumPy's. Whatever lies outside them, NumPy draws or refuses itself.
"""

from typing import NamedTuple

_HUGE, _TINY = 1e150, 1e-150


class Parameter(NamedTuple):
    """A parameter's name, its default if it has one, and the closed range that is drawn here."""

    name: str
    default: float | None = None
    least: float = _TINY
    most: float = _HUGE


class Declared(NamedTuple):
    """How one method draws.

    `one` names the C function that draws a value, which is NumPy's own if it starts with "random".
    `fill` and `rule` name functions of fills/. The check compares the `examples` with NumPy, and
    they reach each regime. `rest` is the parameters after the law's own. `one_float` names NumPy's
    function for a float32.
    """

    one: str
    fill: str = ""
    parameters: tuple[Parameter, ...] = ()
    examples: tuple[tuple[float, ...], ...] = ((),)
    rest: str = "size"
    rule: str = ""
    counts: bool = False
    calls_others: bool = False
    one_float: str = ""


def _place(name: str, default: float | None = 0.0) -> Parameter:
    return Parameter(name, default, -_HUGE)


def _numpys(name: str, *parameters: str | Parameter, has_fill: bool = False) -> Declared:
    """Declare a law whose parameters may be any positive numbers, unless they say otherwise."""
    declared = tuple(Parameter(one) if isinstance(one, str) else one for one in parameters)
    examples = ((0.3, 0.7), (2.7, 3.1))
    return Declared(
        f"random_{name}",
        f"fill_{name}" if has_fill else "",
        declared,
        tuple(dict.fromkeys(example[: len(declared)] for example in examples)),
    )


def _legacy(name: str) -> Declared:
    return GENERATOR[name]._replace(
        one=f"one_legacy_{name}", fill=f"fill_legacy_{name}", rest="size", one_float=""
    )


_SCALE = Parameter("scale", 1.0)
_TYPED = "size dtype out"

GENERATOR = {
    "random": Declared("one_random", "fill_random", rest=_TYPED),
    "uniform": Declared(
        "one_uniform",
        "fill_uniform",
        (_place("low"), _place("high", 1.0)),
        ((-0.3, 2.7),),
        rule="is_interval",
    ),
    "standard_normal": _numpys("standard_normal", has_fill=True)._replace(
        rest=_TYPED, one_float="random_standard_normal_f"
    ),
    "normal": _numpys("normal", _place("loc"), _SCALE, has_fill=True),
    "lognormal": _numpys("lognormal", _place("mean"), Parameter("sigma", 1.0), has_fill=True),
    "standard_exponential": _numpys("standard_exponential", has_fill=True)._replace(
        rest="size dtype method out", one_float="random_standard_exponential_f"
    ),
    "exponential": _numpys("exponential", _SCALE, has_fill=True),
    "standard_gamma": _numpys("standard_gamma", "shape", has_fill=True)._replace(rest=_TYPED),
    "gamma": _numpys("gamma", "shape", _SCALE, has_fill=True),
    "chisquare": _numpys("chisquare", "df", has_fill=True),
    "beta": _numpys("beta", "a", "b", has_fill=True),
    "f": _numpys("f", "dfnum", "dfden", has_fill=True),
    "standard_t": _numpys("standard_t", "df", has_fill=True),
    "poisson": Declared(
        "random_poisson",
        "fill_poisson",
        (Parameter("lam", 1.0, 0, 1e9),),
        ((1.3,), (10.0,), (2345.6,)),
        counts=True,
    ),
    "binomial": Declared(
        "random_binomial",
        "fill_binomial",
        (Parameter("n", None, 0, 1e9), Parameter("p", None, 0, 1)),
        ((0, 0.3), (5, 1.0), (17, 0.8), (100, 0.3), (101, 0.3), (5000, 0.6)),
        counts=True,
    ),
    "geometric": _numpys("geometric", Parameter("p", None, 1e-9, 1))._replace(
        examples=((0.1,), (0.6,)), counts=True
    ),
    "gumbel": _numpys("gumbel", _place("loc"), _SCALE),
    "laplace": _numpys("laplace", _place("loc"), _SCALE),
    "logistic": _numpys("logistic", _place("loc"), _SCALE),
    "pareto": _numpys("pareto", "a"),
    "power": _numpys("power", "a"),
    "rayleigh": _numpys("rayleigh", _SCALE),
    "standard_cauchy": _numpys("standard_cauchy"),
    "vonmises": _numpys("vonmises", _place("mu", None), "kappa"),
    "wald": _numpys("wald", "mean", "scale"),
    "weibull": _numpys("weibull", "a"),
}

_SAMPLE = Declared("one_random", "fill_random")

LEGACY = {
    "random_sample": _SAMPLE,
    "random": _SAMPLE._replace(calls_others=True),
    "rand": _SAMPLE._replace(rest="*shape", calls_others=True),
    "randn": _legacy("standard_normal")._replace(rest="*shape", calls_others=True),
    "binomial": _legacy("binomial")._replace(
        rule="is_inverted", examples=GENERATOR["binomial"].examples[:4]
    ),
    **{
        name: _legacy(name)
        for name in (
            "standard_normal",
            "normal",
            "lognormal",
            "standard_exponential",
            "exponential",
        )
    },
    **{
        name: _legacy(name)._replace(fill="", examples=((0.3,), (1.0,), (2.0,), (2.7,)))
        for name in ("standard_gamma", "chisquare", "standard_t")
    },
    "gamma": _legacy("gamma")._replace(fill=""),
    "beta": _legacy("beta")._replace(
        fill="", rule="has_large_shape", examples=((0.3, 1.1), (2.7, 1.0))
    ),
    # The two classes share these.
    **{name: GENERATOR[name] for name in ("uniform", "poisson", "gumbel", "laplace", "logistic")},
}
