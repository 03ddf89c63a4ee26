"""Choices with replacement, and permutations."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.lib.array_utils import normalize_axis_index

from ..fill._native import widened
from ..functions._labels import warn_of_choice
from ..generator._generator import Generator
from ..sequences._lazy_permutation import LazyPermutation, checked_length
from ._lazy import ArraySliceDep, da, stored_once, with_known_chunks


def _items_at(indices: Any, items: Any, axis: int) -> Any:
    return np.asanyarray(items.take(np.ravel(indices), axis)).reshape(
        items.shape[:axis] + np.shape(indices) + items.shape[axis + 1 :]
    )


def _taken(items: Any, axis: int, indices: Any) -> Any:
    """``items.take(indices, axis)``. Each task reads the whole of that axis."""
    theirs = tuple(range(items.ndim))
    own = tuple(range(items.ndim, items.ndim + indices.ndim))
    axes = theirs[:axis] + own + theirs[axis + 1 :]
    return da.blockwise(
        partial(_items_at, axis=axis),
        axes,
        indices,
        own,
        items,
        theirs,
        token="crng-take",
        align_arrays=False,
        concatenate=True,
        meta=np.empty((0,) * len(axes), items.dtype),
    )


def _objects_at(indices: Any, holder: Any, axis: int) -> Any:
    return _items_at(indices, holder.item(), axis)


def _taken_objects(items: Any, axis: int, indices: Any) -> Any:
    """Do the same for a NumPy array of objects. It travels as one object, since Dask names an array
    of strings after their concatenation, and would take ["a-b", "c"] for ["a", "b-c"]."""
    own = tuple(range(items.ndim, items.ndim + indices.ndim))
    axes = (*range(axis), *own, *range(axis + 1, items.ndim))
    return da.blockwise(
        partial(_objects_at, axis=axis),
        axes,
        indices,
        own,
        stored_once(items),
        (axis,),
        token="crng-take",
        new_axes={other: length for other, length in enumerate(items.shape) if other != axis},
        align_arrays=False,
        concatenate=True,
        meta=np.empty((0,) * len(axes), items.dtype),
    )


def choice_of_indices(arguments: dict[str, Any]) -> Callable[[Any], Any]:
    """Make the arguments of a choice those of its indices. Returns what takes the items at them."""
    if not arguments.pop("replace", True):
        raise ValueError(
            "replace must be true for a Dask array: permutation(n)[:k] gives distinct indices"
        )
    if "a" not in arguments:
        raise TypeError("choice() needs the argument 'a'")
    arguments.pop("shuffle", None)
    if isinstance(arguments.get("p"), da.Array):
        arguments["p"] = arguments["p"].compute()
    items, axis = arguments["a"], arguments.pop("axis", 0)
    if not isinstance(items, da.Array):
        warn_of_choice(arguments.get("p"), items)
        items = items.copy() if np.ma.isMaskedArray(items) else np.array(widened(items), order="C")
    if items.ndim == 0:
        arguments["a"] = items.compute() if isinstance(items, da.Array) else items
        return lambda indices: indices
    axis = normalize_axis_index(axis, items.ndim)
    arguments["a"] = with_known_chunks("a", items).shape[axis]
    if isinstance(items, da.Array):
        return partial(_taken, items.rechunk({axis: -1}), axis)
    if items.dtype.hasobject:
        return partial(_taken_objects, items, axis)
    return partial(_taken, da.from_array(items, -1), axis)


def _slice_of(order: LazyPermutation, box: tuple[slice]) -> Any:
    return order[box[0]]


def permutation(generator: Generator, n: Any, chunks: Any) -> Any:
    """All of ``generator.lazy_permutation(n)``."""
    cuts = da.core.normalize_chunks(chunks, (checked_length(n),), dtype=np.int64)
    order = Generator(generator.bit_generator, threads=1).lazy_permutation(n)
    return da.blockwise(
        partial(_slice_of, order),
        (0,),
        ArraySliceDep(cuts),
        (0,),
        token="crng-permutation",
        adjust_chunks={0: cuts[0]},
        align_arrays=False,
        meta=np.empty(0, np.int64),
    )
