"""The declarations of the methods that draw or read rows, and of `sample`."""

from .._declaration import Argument, Declaration, Kind, Way, register
from ..laws._native import EXPONENTIAL, WORD, Formula, Range, Result, Switch
from ._ranges import HUGE, TINY

ALPHA = Range(0.0, 1e290, "in [0, 1e290]", takes_nan=True)  # so that the sum is finite
KAPPA = Range(0.0, 1e300, "in [0, 1e300]")
ETA = Range(TINY, 1e300, "in (0, 1e300]")
SPREAD = Range(0.0, HUGE, "non-negative and finite")

# Of kappa, and one less than the number of coordinates. See kernels/formulas/spherical.h.
HALF_ANGLE_TANGENT = Switch(
    "HAS_THREE_COORDINATES",
    Formula("FISHER_ANGLE", WORD),
    Formula("WOOD_ANGLE", EXPONENTIAL, WORD, EXPONENTIAL),
)


RESAMPLINGS = "systematic", "stratified", "residual", "multinomial"
_OVERFLOWED = {"OVERFLOWED": "a count does not fit dtype"}
_ASYMMETRIC = "must be symmetric: pass the matrix, and not its factor"
_ALLOWED = {"weights": ("finite and non-negative", "0"), "logits": ("finite or -inf", "-inf")}


def _rows(
    name: str,
    result: Result,
    parameters: list[Argument],
    *ways: Way,
    options: tuple[Argument, ...] = (),
    positional: tuple[str, ...] = (),
    draws_rows: bool = True,
) -> None:
    register(
        Declaration(name, tuple(parameters), result, options, positional, draws_rows, ways=ways)
    )


def _normal(suffix: str, name: str, lengths: str, definite: str = "") -> Way:
    shape = "be square, with" if definite else "have at least one column, and"
    messages = {
        "BAD_SHAPE": f"{name} must {shape} a row for each coordinate of mean",
        "BAD_ENTRY": f"{name} must be finite",
        "NOT_SYMMETRIC": f"{name} {_ASYMMETRIC}",
        "NOT_DEFINITE": f"{name} must be positive definite{definite}",
    }
    return Way(f"multivariate_normal{suffix}(mean[dim], {name}[{lengths}])", "dim", messages)


_rows(
    "multivariate_normal",
    Result.REALS,
    [Argument("mean", Kind.MOMENT, row_axes=1), Argument("cov", Kind.MOMENT, None, row_axes=2)],
    _normal("", "cov", "dim, dim", " in compiled code. For a singular one, give a factor of it"),
    _normal("_precision", "precision", "dim, dim", ", and not nearly singular"),
    _normal("_factor", "factor", "dim, k"),
    options=(
        Argument("check_valid", Kind.OPTION, "warn"),
        Argument("tol", Kind.OPTION, 1e-8),
        Argument("method", Kind.OPTION, "svd"),
        Argument("precision", Kind.MOMENT, None, row_axes=2),
        Argument("factor", Kind.MOMENT, None, row_axes=2),
    ),
    positional=("check_valid", "tol"),
)
_rows(
    "dirichlet",
    Result.REALS,
    [Argument("alpha", Kind.WEIGHTS, range=ALPHA, row_axes=1)],
    Way("dirichlet(alpha[k])", "k", {"BAD_ENTRY": f"alpha must be {ALPHA.text}"}),
)
_rows(
    "multinomial",
    Result.COUNTS,
    [Argument("n", Kind.COUNT), Argument("pvals", Kind.WEIGHTS, row_axes=1)],
    Way(
        "multinomial(n, pvals[k])",
        "k",
        {
            "BAD_SHAPE": "pvals must not be empty",
            "BAD_NUMBER": "n must be non-negative",
            "BAD_ENTRY": "pvals must be in [0, 1]",
            "BAD_TOTAL": "sum(pvals[:-1]) > 1.0",
            **_OVERFLOWED,
        },
    ),
)
_rows(
    "multivariate_hypergeometric",
    Result.COUNTS,
    [Argument("colors", Kind.URN), Argument("nsample", Kind.INTEGER)],
    Way(
        "multivariate_hypergeometric(colors[k], nsample, method)",
        "k",
        {
            "BAD_ENTRY": "colors must be non-negative",
            "BAD_TOTAL": "sum(colors) must be below 10**9, or at most 2**50 for method 'count'",
            "BAD_NUMBER": "nsample must be in [0, sum(colors)]",
            **_OVERFLOWED,
        },
        ("marginals", "count"),
    ),
    options=(Argument("method", Kind.OPTION, "marginals"),),
    positional=("method",),
)
for _name in "sphere", "ball":
    _rows(
        _name,
        Result.REALS,
        [Argument("dim", Kind.INTEGER)],
        Way(f"{_name}(dim)", "dim", {"BAD_NUMBER": "dim must be in [1, 2**60)"}),
    )
_rows(
    "vonmises_fisher",
    Result.REALS,
    [Argument("mu", Kind.WEIGHTS, row_axes=1), Argument("kappa", Kind.REAL, range=KAPPA)],
    Way(
        "vonmises_fisher(mu[dim], kappa)",
        "dim",
        {
            "BAD_SHAPE": "mu must have at least 2 coordinates",
            "BAD_NUMBER": f"kappa must be {KAPPA.text}",
            "BAD_TOTAL": "mu must be a unit vector: divide it by its norm",
        },
    ),
)
TOO_LARGE = {
    "wishart": "scale and df * scale must not exceed 1e+300",
    "inverse_wishart": "scale must not exceed 1e+200, nor df 1e+300",
}
for _name, _too_large in TOO_LARGE.items():
    _rows(
        _name,
        Result.REALS,
        [Argument("df", Kind.REAL), Argument("scale", Kind.WEIGHTS, row_axes=2)],
        Way(
            f"{_name}(df, scale[dim, dim])",
            "dim dim",
            {
                "BAD_SHAPE": "scale must be a square matrix that is not empty",
                "BAD_NUMBER": "df must be finite, and above dim - 1",
                "BAD_ENTRY": "scale must be finite",
                "BAD_TOTAL": _too_large,
                "NOT_SYMMETRIC": f"scale {_ASYMMETRIC}",
                "NOT_DEFINITE": "scale must be positive definite",
            },
        ),
    )
_rows(
    "lkj",
    Result.REALS,
    [Argument("dim", Kind.INTEGER), Argument("eta", Kind.REAL, 1.0, ETA)],
    Way(
        "lkj(dim, eta, cholesky)",
        "dim dim",
        {"BAD_SHAPE": "dim must be in [1, 2**29)", "BAD_NUMBER": f"eta must be {ETA.text}"},
    ),
    options=(Argument("cholesky", Kind.OPTION, False),),
)
_rows(
    "latin_hypercube",
    Result.REALS,
    [Argument("n", Kind.INTEGER), Argument("dim", Kind.INTEGER)],
    Way(
        "latin_hypercube(n, dim)",
        "n dim",
        {
            "BAD_NUMBER": "n and dim must be non-negative, and n * dim below 2**48",
            "BAD_SHAPE": "n must be below 2**24 in float32, for each stratum to hold a point",
        },
    ),
)
_rows(
    "subsets",
    Result.COUNTS,
    [Argument("n", Kind.POPULATION), Argument("k", Kind.INTEGER)],
    Way(
        "subsets(n, k)",
        "k",
        {
            "BAD_NUMBER": "k and n must have 0 <= k <= n",
            "TOO_NARROW": "dtype cannot hold all integers below n",
        },
    ),
)
_rows(
    "complex_normal",
    Result.COMPLEX,
    [Argument("loc", Kind.COMPLEX, 0), Argument("scale", Kind.REAL, 1, SPREAD)],
    Way(
        "complex_normal(loc, scale)",
        "",
        {"BAD_ENTRY": "loc must be finite", "BAD_NUMBER": f"scale must be {SPREAD.text}"},
    ),
    draws_rows=False,
)


def _by_weight(
    call: str,
    event: str = "",
    least: str = "one entry",
    bad: str = "",
    choices: tuple[str, ...] = (),
) -> list[Way]:
    """A way from weights and one from logits. In `call` and `bad`, {} stands for either word."""
    return [
        Way(
            call.format(name).replace("(", "_logits(" if name == "logits" else "("),
            event,
            {
                "BAD_SHAPE": f"{name} must not be empty",
                "BAD_ENTRY": f"{name} must be {allowed}, with at least {least} above {nothing}",
                "TOO_NARROW": f"dtype cannot hold the indices of so many {name}",
                **({"BAD_NUMBER": bad.format(name)} if bad else {}),
            },
            choices,
        )
        for name, (allowed, nothing) in _ALLOWED.items()
    ]


# A column of weights is a batch of rows of one entry, which is rarely what its owner means.
_COLUMN = "{name} is a column, so each row has one entry, and every index is 0. Pass {name}.ravel()"
COLUMN_MESSAGES = {
    "categorical": f"{_COLUMN} to choose among them; or leave out size if this is meant",
    "resample": f"{_COLUMN} for one filter; or pass n=1 if this is meant",
}

_WEIGHTS, _LOGITS = (Argument(name, Kind.WEIGHTS, None, row_axes=1) for name in _ALLOWED)
_rows(
    "categorical",
    Result.COUNTS,
    [_WEIGHTS],
    *_by_weight("categorical({}[n])"),
    *_by_weight("categorical_distinct({}[n], k)", "k", "k entries", "k must be in [0, len({})]"),
    options=(_LOGITS, Argument("k", Kind.INTEGER, None)),
    draws_rows=False,
)
_rows(
    "resample",
    Result.COUNTS,
    [_WEIGHTS, Argument("n", Kind.INTEGER, None)],
    *_by_weight(
        "resample({}[k], n=k, method)", "n", bad="n must be in [0, 2**48)", choices=RESAMPLINGS
    ),
    options=(_LOGITS, Argument("method", Kind.OPTION, RESAMPLINGS[0])),
)
register(Declaration("sample", (Argument("sampler", Kind.SAMPLER),), result=None))
