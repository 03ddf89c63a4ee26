"""What the pandas labels of a table say of its meaning and its order."""

import re
from typing import Any

import numpy as np

from ...functions._arithmetic import Array, Floats
from ...functions._labels import NAMES_OF_COUNTS, are_row_numbers, count_from_zero, labels_of
from ...functions._warn import warn
from ._columns import are_shares, real_array

_NAMES_OF_STEPS = "KM_estimate", "timeline", "Surv prob"
_NUMBER = re.compile(r"(?:(?<!\w)-)?\d+(?:,\d{3}(?!\d))*(?:\.\d+)?")


def are_counts(values: Any) -> bool:
    """Whether a Series looks like a dict of counts, or what ``value_counts()`` gives."""
    if labels_of(values) is None or np.ndim(values) != 1:
        return False
    labels, kind = labels_of(values), values.dtype.kind
    if values.name in NAMES_OF_COUNTS:
        return True
    if labels.name is None and (values.name is not None or count_from_zero(labels)):
        return False
    if kind == "f":
        return are_shares(values)
    is_only_sorted = labels.name is None and set(labels) == set(range(len(labels)))
    return kind in "iu" and not is_only_sorted


def warn_of_frequency_order(weights: Any, components: Any) -> None:
    """Warn if `value_counts` has sorted the weights of components that have no labels. Those
    probably come from `groupby`, which sorts by label."""
    labels = labels_of(weights)
    if labels is None or np.ndim(weights) != 1 or weights.name not in NAMES_OF_COUNTS:
        return
    is_by_frequency = weights.is_monotonic_decreasing and weights.nunique() > 1
    are_laws = not any(map(np.isscalar, components))
    if (
        are_laws
        and is_by_frequency
        and not (are_row_numbers(weights) or labels.is_monotonic_increasing)
    ):
        warn(
            f"weights is sorted by frequency, as {labels[0]}, {labels[1]}, ..., and is matched to "
            "the components by position. If those come from groupby, pass weights.sort_index(); "
            "or, if its order is right, pass weights.to_numpy()"
        )


def warn_of_steps(name: str, column: Any) -> None:
    """Warn of a curve that is joined by lines, though lifelines or statsmodels made it as steps."""
    names = getattr(column, "columns", [getattr(column, "name", None)])
    names = [*names, getattr(labels_of(column), "name", None)]
    if any(isinstance(one, str) and one in _NAMES_OF_STEPS for one in names):
        warn(
            f"{name} seems to be a Kaplan-Meier curve, but its rows are joined by lines. Give "
            f'interpolation="step"; or, if you mean lines, pass {name}.to_numpy()'
        )


def in_order_of(edges: Any, counts: Array, axis: int, places: Floats) -> Array:
    """Sort an axis of counts by their places, in the direction of the edges that were given."""
    order, given = np.argsort(places, kind="stable"), real_array("edges", edges).ravel()
    return counts.take(order[::-1] if given.size and given[0] > given[-1] else order, axis)


def _name_edges(numbers: Any, edges: Floats) -> bool:
    """Whether each number is an edge, or 1 from a whole one, as in "1-17". Row numbers are not."""
    ordered, reach = np.sort(numbers), int((edges == np.round(edges)).all())
    ends = [ordered - reach, np.nextafter(ordered + reach, np.inf)]
    near = np.searchsorted(np.sort(edges), ends)
    return bool((near[0] < near[1]).all()) and not count_from_zero(ordered)


def _may_be_unsorted(labels: Any, edges: Floats, is_by_frequency: bool) -> bool:
    """Whether rows with these labels are probably not in the order of their bins."""
    if np.asarray(labels).dtype.kind in "iuf":
        both_fall = labels.is_monotonic_decreasing and edges.size and edges[0] > edges[-1]
        is_named = is_by_frequency or labels.name is not None or _name_edges(labels, edges)
        return is_named and not (labels.is_monotonic_increasing or both_fall)
    if not all(isinstance(label, str) for label in labels):
        return is_by_frequency and not labels.is_monotonic_increasing
    names = list(labels)
    is_alphabetical = names == sorted(names)
    found = [match[0] for match in map(_NUMBER.search, names) if match]
    if 2 * len(found) > len(names):
        numbers = [float(text.replace(",", "")) for text in found]
        steps, edges_fall = np.diff(numbers), edges.size and edges[0] > edges[-1]
        against = steps > 0 if edges_fall else steps < 0
        if (len(steps) > 1 and against.all()) or (against.any() and _name_edges(numbers, edges)):
            return True
        return numbers != sorted(numbers) and (is_alphabetical or is_by_frequency)
    return max(map(len, names)) > 1 if is_alphabetical else is_by_frequency


def in_order_of_labels(edges: Any, counts: Array, axis: int, labels: Any, name: object) -> Array:
    """pandas' `value_counts` puts the most frequent bin first, and `groupby` puts "10-14" before
    "5-9". Ordered categories, as `pd.cut` makes, say what the order of the bins is, unless they
    were themselves left in the order of the alphabet."""
    if labels is None or len(labels) < 2:
        return counts
    is_by_frequency = name in NAMES_OF_COUNTS and bool((np.diff(counts) <= 0).all())
    if getattr(labels, "ordered", False):
        counts, labels = in_order_of(edges, counts, axis, labels.codes), labels.categories
        if np.asarray(labels).dtype.kind in "iuf":
            return counts
        is_by_frequency = False
    ends = real_array("edges", edges).ravel()
    if np.ptp(counts) > 0 and _may_be_unsorted(labels, ends, is_by_frequency):
        warn(
            f"counts may be sorted by frequency, by the alphabet or in another order, as "
            f"{labels[0]}, {labels[1]}, ..., but it is matched to the edges as it stands. Put it "
            f"in the order of the bins with counts.loc[{':, ' * axis}labels], and likewise on any "
            "other axis. Then pass .to_numpy() of that"
        )
    return counts
