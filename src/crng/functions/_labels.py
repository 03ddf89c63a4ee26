"""Arguments are matched by position. This notices where their pandas labels tell another order."""

from contextlib import suppress
from math import isnan
from typing import Any

import numpy as np

from ._warn import warn

NAMES_OF_COUNTS = "count", "proportion"  # which `value_counts` gives


def is_of_pandas(values: Any) -> bool:
    """Whether this is a Series or a DataFrame. Astropy's tables have an `iloc` too."""
    return hasattr(values, "axes") and hasattr(values, "iloc")


def labels_of(values: Any) -> Any:
    """Return the index of a Series or a DataFrame, or None for anything else."""
    if not is_of_pandas(values):
        return None
    labels = values.index
    return labels.get_level_values(0) if len(getattr(labels, "levels", ())) == 1 else labels


def are_row_numbers(column: Any) -> bool:
    """Whether the labels of a column are only its places in a table, perhaps sorted or filtered."""
    labels, names = labels_of(column), column.columns if np.ndim(column) > 1 else [column.name]
    is_of_a_table = any(name not in (None, *NAMES_OF_COUNTS) for name in names)
    return bool(labels.dtype.kind in "iu" and labels.name is None and is_of_a_table)


def warn_of_other_order(name: str, labels: Any, other_name: str, other_labels: Any) -> None:
    """Warn if two arguments name the same things in different orders."""
    if labels is None or other_labels is None or len(labels) != len(other_labels):
        return
    with suppress(TypeError):  # What cannot be hashed is no label.
        ours, theirs = (
            [None if isinstance(one, float) and isnan(one) else one for one in side]
            for side in (labels, other_labels)
        )
        if set(ours) == set(theirs) and len(set(ours)) == len(ours) and ours != theirs:
            warn(
                f"the labels of {name} are in another order than {other_name}, but the two are "
                f"matched by position. Reorder {name} with .loc; or, if its order is right, pass "
                f"{name}.to_numpy()"
            )


def warn_of_other_values(name: str, column: Any, other_name: str, values: Any) -> None:
    """Warn if a column is labelled by the items of another argument, but in another order."""
    labels = labels_of(column)
    if labels is None or are_row_numbers(column):
        return
    with suppress(TypeError, ValueError):  # They need not be an array, or comparable.
        if not (labels.equals(labels_of(values)) or np.array_equal(labels, values)):
            warn_of_other_order(name, labels, other_name, values)
