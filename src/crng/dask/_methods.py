"""The lazy form of each method: at the generator's next positions, or for each of some ids."""

import inspect
from collections.abc import Callable
from copy import copy
from dataclasses import dataclass
from functools import partial
from typing import Any

from ..distributions._catalogue import DECLARATIONS
from ..functions._labels import warn_of_other_moments
from ..generator._generator import Generator
from ..generator._ids import check_id_type, id_array
from ..generator._keyed import Counted, draw_for, labelled_key
from ..generator._keyed_methods import CHOICE
from ._lazy import Call, Plan, at_next_positions, da, naming_chunk, with_known_chunks
from ._sequences import choice_of_indices

METHODS = {name: inspect.signature(getattr(Generator, name)) for name in (*DECLARATIONS, "choice")}


def _planned(
    method: str, arguments: dict[str, Any], size: Any, *chunks: Any
) -> tuple[Plan, Callable[[Any], Any]]:
    """The plan of a call, and what turns its array into the result."""
    if method == "multivariate_normal":
        for name in "cov", "precision", "factor":
            warn_of_other_moments(arguments.get("mean"), name, arguments.get(name))
    if method != "choice":
        return Plan(DECLARATIONS[method], arguments, size, *chunks), lambda lazy: lazy
    take = choice_of_indices(arguments)
    return Plan(CHOICE, arguments, size, *chunks), take


def draw(
    generator: Generator, method: str, /, *args: Any, chunks: Any = "auto", **kwargs: Any
) -> Any:
    """The lazy form of ``generator.method(*args, **kwargs)``."""
    arguments = dict(METHODS[method].bind(generator, *args, **kwargs).arguments)
    del arguments["self"]
    size = arguments.pop("size", None)
    return at_next_positions(generator._stream, *_planned(method, arguments, size, chunks))


@dataclass(frozen=True)
class _KeyedTask:
    call: Call
    key: int
    key_of_ids: int

    def __call__(self, box: tuple[slice, ...], *values: Any) -> Any:
        arguments = self.call.arguments(values)
        ids = id_array(arguments.pop("ids"), self.key_of_ids)
        with naming_chunk(box[: ids.ndim]):
            return draw_for(ids, self.key, 1, self.call.method, arguments)


class LazyKeyed(Counted):
    """`crng.Keyed`, with Dask arrays for results. They are cut like the ids, or by ``chunks=``."""

    def __init__(self, generator: Generator, ids: Any, labels: tuple[Any, ...]) -> None:
        self._key, self._calls = labelled_key(generator._stream, labels), 0
        if isinstance(ids, da.Array):
            check_id_type(ids.dtype)
            self._ids, self._chunks = copy(with_known_chunks("ids", ids)), ids.chunks
        else:
            self._ids, self._chunks = id_array(ids, self._key), "auto"

    def _draw(self, method: str, arguments: dict[str, Any]) -> Any:
        chunks = arguments.pop("chunks", "auto")
        plan, finish = _planned(method, arguments, self._ids.shape, chunks, self._chunks)
        plan.share("ids", self._ids, self._ids.shape)
        task = partial(_KeyedTask, plan.call, key_of_ids=self._key)
        return self._with_next_key(lambda key: finish(plan.array(task(key))))
