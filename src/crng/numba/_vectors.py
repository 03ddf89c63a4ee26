"""The vector laws in compiled code, each made from the ways that its declaration lists."""

from typing import Any

import numpy as np
from numba.core import cgutils, types
from numba.core.errors import TypingError
from numba.np.numpy_support import from_dtype

from ..distributions._declaration import Declaration, Kind, Way
from ..distributions.families._vectors import COLUMN_MESSAGES
from ..fill._native import Fault
from ..functions._warn import warn
from ._arguments import Given, chosen, dtype_of, is_none
from ._calls import WORD, Faults, call, symbol
from ._views import ArrayCall, Parameter, View

_EXCEPTIONS: dict[str, type[Exception]] = {
    "OVERFLOWED": OverflowError,
    "TOO_NARROW": OverflowError,
    "NOT_DEFINITE": np.linalg.LinAlgError,
}


def _way_for(declared: Declaration, given: Given) -> Way:
    """The one whose arguments are those that are not None."""
    names = {name for way in declared.ways for name in way.lengths if not is_none(given[name])}
    for way in declared.ways:
        if way.lengths.keys() == names | way.defaults.keys():
            return way
    choices = "; ".join(", ".join(way.lengths) for way in declared.ways)
    raise TypingError(f"{declared.name} needs exactly one of these sets of arguments: {choices}")


class VectorCall(ArrayCall):
    """A call of a method whose draws are rows, or that reads rows."""

    def __init__(self, declared: Declaration, given: Given) -> None:
        self.way = way = _way_for(declared, given)
        self.has_cov, self.indices, parameters = "cov" in way.lengths, {}, []
        if self.has_cov and not isinstance(given["method"], types.Omitted):
            chosen(given, "method", ["cholesky"])
        for name, lengths in way.lengths.items():
            kind = declared.arguments[name].kind
            if isinstance(declared.arguments[name].default, str):
                self.indices[name] = way.choices.index(chosen(given, name, way.choices))
            elif not is_none(given[name]):
                kind = Kind.INTEGER if kind is Kind.OPTION else kind
                parameters.append(Parameter(name, kind, len(lengths)))
        dtype = dtype_of(declared, given["dtype"])
        limit = int(np.iinfo(dtype).max) if dtype.kind in "iu" else 0
        item, event_axes = from_dtype(dtype), len(way.event.split())
        super().__init__(declared, given, parameters, item, limit, event_axes)

    def length(self, key: str, views: dict[str, View]) -> Any:
        """The length of this name: an argument, or an axis of the first array that has it."""
        if key in views:
            return self.builder.load(views[key].data)
        name, lengths = next(pair for pair in self.way.lengths.items() if key in pair[1])
        return views[name].shape[lengths.index(key) - len(lengths)]

    def views(self) -> list[View]:
        views = {one.name: self.view_of(one) for one in self.parameters}
        for name, index in self.indices.items():
            views[name] = self.number(WORD(index), types.int64)
        for name in self.way.defaults.keys() - views.keys():
            views[name] = self.number(self.length(self.way.defaults[name], views), types.int64)
        if self.declared.name in COLUMN_MESSAGES:
            self.refuse_column(views)
        return [views[name] for name in self.way.lengths]

    def refuse_column(self, views: dict[str, View]) -> None:
        """Raise for a column of weights wherever Python warns, which compiled code cannot do."""
        builder, law, name = self.builder, self.declared.name, self.parameters[0].name
        shape = views[name].shape
        if len(shape) < 2 or (law == "categorical" and is_none(self.given["size"])):
            return
        is_wrong = builder.and_(
            builder.icmp_signed("==", shape[-1], WORD(1)),
            builder.icmp_signed(">", shape[-2], WORD(1)),
        )
        if law == "resample" and not is_none(self.given["n"]):
            n = builder.load(views["n"].data)
            is_wrong = builder.and_(is_wrong, builder.icmp_signed("!=", n, WORD(1)))
        message = COLUMN_MESSAGES[law].format(name=name)
        self.fail_if(builder.zext(is_wrong, WORD), {1: (ValueError, message)})

    def event(self, views: list[View]) -> list[Any]:
        """A negative length counts as 0 here, and is left for the law to refuse."""
        builder, named = self.builder, dict(zip(self.way.lengths, views, strict=True))
        lengths = [self.length(key, named) for key in self.way.event.split()]
        return [builder.select(cgutils.is_neg_int(builder, one), WORD(0), one) for one in lengths]

    def fill(self, request: Any) -> tuple[Any, Faults]:
        if self.has_cov and isinstance(self.given["method"], types.Omitted):
            warn(
                "in compiled code, multivariate_normal factors cov by Cholesky's method. The law "
                "is right, but the values are not those of Python's default method. Pass "
                "method='cholesky', so that the two agree to rounding"
            )
        exceptions = _EXCEPTIONS | ({"BAD_ENTRY": np.linalg.LinAlgError} if self.has_cov else {})
        faults: Faults = {
            Fault[name]: (exceptions.get(name, ValueError), message)
            for name, message in self.way.messages.items()
        }
        function = symbol(self.builder, f"draw_{self.way.name}")
        return call(self.builder, "fill_rows", request, function), faults
