"""Histograms that know their own edges. None of the libraries that make them is imported here."""

import re
from itertools import pairwise
from typing import Any

import numpy as np

from ...functions._arithmetic import Array, Floats
from ...functions._labels import is_of_pandas
from ...functions._warn import warn
from ._columns import non_negative_array, real_array
from ._labels import in_order_of, in_order_of_labels

Bins = tuple[Any, tuple[Any, ...]]  # the counts, and the edges of each of their axes

_INTERVAL_AS_TEXT = re.compile(r"[(\[].+,.+[)\]]")
_LOWERED = 0.001  # is what `value_counts(bins=...)` takes off its first label
_UNEQUAL = 0.25  # of a width, which is more than the rounding of labels explains


def _edges_of_axis(number: int, axis: Any) -> Any:
    if axis.traits.discrete:
        labels = list(axis)
        are_whole = all(isinstance(label, int | np.integer) for label in labels)
        if not (are_whole and all(after == before + 1 for before, after in pairwise(labels))):
            raise TypeError(
                f"axis {number} of the histogram has categories, which have no edges. To draw "
                "those of one axis, use crng.Discrete(h.values(), values=list(h.axes[0])); for "
                "unit cells, pass h.values()"
            )
        return [*labels, labels[-1] + 1]
    if (edges := getattr(axis, "edges", None)) is not None:
        return edges() if callable(edges) else edges
    pairs = list(axis)
    return [*(low for low, _ in pairs), pairs[-1][1]]


def _from_protocol(histogram: Any, edges: tuple[Any, ...]) -> Bins:
    """Read a PlottableHistogram of the Unified Histogram Interface, without its flow bins."""
    if histogram.kind == "MEAN":
        raise TypeError(
            "counts is a profile, whose values are means. Pass h.counts() or h.values(), and the "
            "edges"
        )
    own = (_edges_of_axis(number, axis) for number, axis in enumerate(histogram.axes))
    return histogram.values(), edges or tuple(own)


def _intervals(labels: Any) -> tuple[Floats, Floats] | None:
    """Return the two ends of each label of a pandas index, if they are intervals."""
    if hasattr(labels, "left"):
        ends = [labels.left, labels.right]
    elif labels is not None and any(hasattr(label, "left") for label in labels[:2]):
        ends = [[getattr(label, end, np.nan) for label in labels] for end in ("left", "right")]
    else:
        return None
    lefts, rights = (real_array("the intervals of counts", side) for side in ends)
    if (missing := np.isnan(lefts)).any():
        raise ValueError(f"row {missing.argmax()} of counts has no interval. Drop it")
    return lefts, rights


def _warn_of_widths(edges: Floats, bins: Array) -> None:
    """Warn of intervals whose ends are probably not those of their bins."""
    widths = np.diff(edges)
    gaps = np.delete(widths, bins)
    if 0 < len(gaps) == len(bins) - 1 and (gaps == 1).all() and (edges % 1 == 0).all():
        warn(
            f"the intervals of counts leave gaps of 1, as from {edges[1]:g} to {edges[2]:g}, which "
            "get no mass. If they are groups of whole numbers, add 1 to each right end. If the "
            "gaps are meant, give each a row with a count of 0"
        )
    if len(widths) > 2 and np.ptp(widths[1:]) < _UNEQUAL * widths[1]:
        excess = widths[0] - widths[1:].mean()
        if _UNEQUAL * widths[1] < excess and _LOWERED / 2 < excess < 2.5 * _LOWERED:
            warn(
                f"the first interval of counts starts at {edges[0]:g}, and is wider than the rest. "
                "pandas lowers that label by 0.001, which spreads its mass too far. Count with "
                "np.histogram instead, or pass the true edges too"
            )


def _bins_along(lefts: Floats, rights: Floats) -> tuple[Floats, Array]:
    """Return the edges that hold these intervals and any gaps between them, and the bin of each."""
    edges = np.union1d(lefts, rights)
    bins = np.searchsorted(edges, lefts)
    if (wrong := np.searchsorted(edges, rights) != bins + 1).any():
        row = wrong.argmax()
        raise ValueError(
            f"the intervals of counts must have a width, and must not overlap, but row {row} runs "
            f"from {lefts[row]} to {rights[row]}"
        )
    _warn_of_widths(edges, np.unique(bins))
    return edges, bins


def _are_places(labels: Any, is_only_axis: bool) -> bool:
    """Whether labels are more likely to say where the bins are than to name an image's columns."""
    values = np.asarray(labels)
    if values.dtype.kind in "iuf":
        return bool((values != np.arange(len(values))).any())
    if labels is None or not values.size:
        return False
    return is_only_axis or bool(_INTERVAL_AS_TEXT.fullmatch(str(values[0])))


def _warn_of_labels(axes: list[Any]) -> None:
    if any(_are_places(labels, len(axes) == 1) for labels in axes):
        warn(
            "the labels of counts are ignored, and its bins are unit cells from 0. Put its rows in "
            "the order of the bins, and pass their edges too. For a density at those places, use "
            "crng.Tabulated(counts.index, pdf=counts); to draw the labels themselves, use "
            "crng.Discrete(counts, values=counts.index); or, if you mean unit cells, pass "
            "counts.to_numpy()"
        )


def _from_labels(counts: Any, axes: list[Any], edges: tuple[Any, ...]) -> Bins:
    """Read a Series, a DataFrame or a DataArray, which has an index for each of its axes."""
    if len(axes) == 2 and counts.shape[1] == 1 and _intervals(axes[1]) is None:
        if _intervals(axes[0]) is None and not edges:  # It is an image of one column.
            _warn_of_labels([axes[0], None] if np.asarray(axes[0]).dtype.kind not in "iuf" else [])
            return counts, edges
        column = counts.iloc[:, 0] if hasattr(counts, "iloc") else np.asarray(counts)[:, 0]
        return _from_labels(column, axes[:1], edges)
    is_stacked = False
    if len(axes) == 1 and hasattr(axes[0], "levels"):
        axes = [axes[0].get_level_values(level) for level in range(axes[0].nlevels)]
        is_stacked = len(axes) > 1
    intervals = list(map(_intervals, axes))
    found = [ends for ends in intervals if ends is not None]
    if len(found) < len(axes) and (edges or not found):
        if edges and not is_stacked:
            values, name = non_negative_array("counts", counts), getattr(counts, "name", None)
            for axis, (given, labels, ends) in enumerate(zip(edges, axes, intervals, strict=False)):
                if ends is None:
                    values = in_order_of_labels(given, values, axis, labels, name)
                else:
                    values = in_order_of(given, values, axis, ends[0])
            return values, edges
        _warn_of_labels([] if edges or is_stacked else axes)
        return counts, edges
    if len(found) < len(axes):
        raise TypeError(
            "counts must have intervals on all of its axes, or on none. Pass one column of it"
        )
    values = non_negative_array("counts", counts)
    if edges and not is_stacked:
        for axis, (given, (lefts, _)) in enumerate(zip(edges, found, strict=False)):
            values = in_order_of(given, values, axis, lefts)
        return values, edges
    own, bins = zip(*(_bins_along(*ends) for ends in found), strict=True)
    cells = np.zeros([len(axis) - 1 for axis in own])
    np.add.at(cells, bins if is_stacked else np.ix_(*bins), values)
    return cells, edges or own


def _from_numpy(counts: Any, edges: tuple[Any, ...]) -> Bins:
    """NumPy's result may come whole, and histogramdd gives its edges as one list."""
    if not edges and isinstance(counts, tuple) and counts and isinstance(counts[0], np.ndarray):
        alike = (isinstance(row, np.ndarray) and row.shape == counts[0].shape for row in counts)
        if not all(alike):
            counts, edges = counts[0], counts[1:]
    first = edges[0] if len(edges) == 1 and isinstance(edges[0], list | tuple) else ()
    if first and np.ndim(first[0]) and np.size(first[0]) > 1:
        edges = tuple(first)
    return counts, edges


def _warn_of_columns(names: Any) -> None:
    """A table with a column of counts, as polars' `hist` and `value_counts` give, is no image."""
    if {"count", "counts", "proportion"}.intersection(map(str, names)) and len(names) > 1:
        warn(
            f"counts has the columns {list(names)}, and is read as an image. Pass its column of "
            "counts, and the edges; or, if you mean an image, pass counts.to_numpy()"
        )


def unpacked(counts: Any, edges: tuple[Any, ...]) -> Bins:
    """Return plain counts, and the edges that were given or else those that came with them."""
    counts, edges = _from_numpy(counts, edges)
    if not edges:
        _warn_of_columns(getattr(counts, "columns", ()))
    if is_of_pandas(counts):
        return _from_labels(counts, list(counts.axes), edges)
    if hasattr(counts, "indexes") and hasattr(counts, "dims"):
        return _from_labels(counts, [counts.indexes.get(name) for name in counts.dims], edges)
    if hasattr(counts, "axes") and hasattr(counts, "kind") and hasattr(counts, "values"):
        return _from_protocol(counts, edges)
    return counts, edges
