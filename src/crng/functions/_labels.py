"""Arguments are matched by position. This notices where their pandas labels tell another order."""

from contextlib import suppress
from math import isnan
from typing import Any

import numpy as np

from ._warn import warn

_NUMBERS = "integer", "floating", "boolean"  # as pandas names them
NAMES_OF_COUNTS = "count", "proportion"  # which `value_counts` gives


def is_of_pandas(values: Any) -> bool:
    """Whether this is a Series or a DataFrame. Astropy's tables have an `iloc` too."""
    return hasattr(values, "axes") and hasattr(values, "iloc")


def labels_of(values: Any) -> Any:
    """Return the index of a Series or a DataFrame, or None for anything else."""
    if not is_of_pandas(values):
        return None
    labels = values.index
    if len(getattr(labels, "levels", ())) == 1:
        labels = labels.get_level_values(0)
    has_boxed_numbers = labels.dtype == object and labels.inferred_type in _NUMBERS
    return labels.infer_objects() if has_boxed_numbers else labels


def count_from_zero(labels: Any) -> bool:
    """Whether these are 0, 1, 2 and so on, in that order."""
    return np.array_equal(labels, np.arange(len(labels)))


def are_row_numbers(column: Any) -> bool:
    """Whether the labels of a column are only its places in a table, perhaps sorted or filtered."""
    labels, names = labels_of(column), column.columns if np.ndim(column) > 1 else [column.name]
    is_of_a_table = any(name not in (None, *NAMES_OF_COUNTS) for name in names)
    if labels.dtype.kind not in "iu" or labels.name is not None:
        return False
    return is_of_a_table or count_from_zero(labels)


def _is_nan(label: Any) -> bool:
    return isinstance(label, float) and isnan(label)


def warn_of_other_order(name: str, labels: Any, other_name: str, other_labels: Any) -> bool:
    """Warn if two arguments name the same things in different orders. Returns whether they do."""
    if labels is None or other_labels is None or len(labels) != len(other_labels):
        return False
    with suppress(TypeError, ValueError, StopIteration):  # What cannot be hashed is no label.
        first = next(iter(other_labels))
        # An index of two booleans denies that it holds 0 or 1.
        is_foreign = len(labels) > 2 and first not in labels and not _is_nan(first)
        if is_foreign or np.array_equal(labels, other_labels):
            return False  # These common cases need no loop.
        ours, theirs = (
            [None if _is_nan(one) else one for one in side] for side in (labels, other_labels)
        )
        if set(ours) == set(theirs) and len(set(ours)) == len(ours) and ours != theirs:
            warn(
                f"the labels of {name} are in another order than {other_name}, but the two are "
                f"matched by position. If they belong together as they stand, as two columns of "
                f"one table do, pass {name}.to_numpy(). Otherwise reorder {name} with .reindex, or "
                "with .sort_index() if the other is sorted"
            )
            return True
    return False


def warn_of_other_values(name: str, column: Any, other_name: str, values: Any) -> None:
    """Warn if a column is labelled by the items of another argument, but in another order."""
    labels = labels_of(column)
    if labels is None or are_row_numbers(column):
        return
    own = labels_of(values)
    if own is not None and own.name == labels.name and labels.equals(own):
        return  # They are two columns of one table.
    with suppress(TypeError, ValueError):  # They need not be an array, or comparable.
        warn_of_other_order(name, labels, other_name, values)


def warn_of_other_items(name: str, weights: Any, other_name: str, items: Any) -> None:
    """Warn if the labels of weights match the labels of the items, or the items themselves, only
    in another order."""
    labels, own = labels_of(weights), labels_of(items)
    if labels is None or (
        own is not None and not are_row_numbers(weights) and np.array_equal(labels, items)
    ):
        return
    if not warn_of_other_order(name, labels, f"those of {other_name}", own):
        warn_of_other_values(name, weights, other_name, items)


def warn_of_other_moments(mean: Any, name: str, matrix: Any) -> None:
    """Warn if one mean is labelled in another order than the rows of its matrix."""
    if is_of_pandas(mean) and mean.ndim == 1:
        warn_of_other_order("mean", labels_of(mean), f"the rows of {name}", labels_of(matrix))


def warn_of_unused_labels(name: str, weights: Any, items_name: str) -> None:
    """Warn if the labels of weights are numbers, for which the drawn row numbers would pass."""
    labels = labels_of(weights)
    if labels is None or np.asarray(labels).dtype.kind not in "biuf":
        return
    if not (are_row_numbers(weights) or count_from_zero(labels)):
        warn(
            f"the draws are the row numbers 0, 1, ... of {name}, and not its labels, which begin "
            f"with {labels[0]}. To draw the labels, give {items_name}={name}.index; or, if you "
            f"mean row numbers, pass {name}.to_numpy()"
        )


def warn_of_choice(p: Any, a: Any) -> None:
    """Warn if the labels of `p` show that it does not go with the items of `a` as it stands."""
    if not isinstance(a, int | np.integer):
        warn_of_other_items("p", p, "a", a)
    elif is_of_pandas(p) and p.ndim == 1 and (p.name in NAMES_OF_COUNTS or p.index.name):
        warn_of_unused_labels("p", p, "a")
