"""Reads the two columns of a Tabulated."""

from typing import Any

import numpy as np

from ...functions._arithmetic import Floats
from ...functions._forms import Form, MonotoneForm
from ...functions._labels import warn_of_other_values
from ..tables.builders._rows import Rows
from ._columns import (
    non_negative_array,
    real_array,
    refuse_rows,
    require_mass,
    rounding_of,
    sorted_axis,
)
from ._labels import warn_of_steps
from ._units import bare, in_unit, unit_of, warn_of_other_density


def _monotone(form: MonotoneForm, values: Floats, descends: bool, rounding: float) -> Floats:
    """Refuse a column that runs the wrong way, unless by rounding alone. That is levelled out."""
    order = slice(None, None, -1 if descends else 1)
    rising = form.oriented(values)[order]
    level = np.maximum.accumulate(rising)
    wrong = (rising < level - rounding * values.max())[order]
    if descends:  # Name the later of the two rows, as they were given.
        wrong = np.append(False, wrong[:-1])
    rule = f"never {'rise' if form.is_falling else 'fall'} as x rises"
    refuse_rows(form.name, values, wrong, rule, f", after {values[wrong.argmax() - 1]}")
    return form.oriented(level)[order]


def read_rows(x: Any, form: Form, column: Any, *, has_steps: bool) -> Rows:
    """Check both columns, and return them in the order of x."""
    name, steps_up = form.name, has_steps and isinstance(form, MonotoneForm)
    if callable(column):
        raise TypeError(f"{name} must be a column of values. crng.Inversion takes a function")
    places = real_array("x", x, is_column=True)
    # An ECDF may begin with a row at minus infinity, which only says where it starts from.
    if has_start := steps_up and places.ndim == 1 and len(places) > 1 and places[0] == -np.inf:
        places[0] = places[1]
    places, descends = sorted_axis("x", places, 1 if steps_up else 2)
    if isinstance(form, MonotoneForm) and unit_of(column) in ("%", "percent"):
        column = in_unit(name, column, "")
    if not has_steps:
        warn_of_steps(name, column)
    warn_of_other_density(name, column, x)
    warn_of_other_values(name, column, "x", bare(x))
    values, rounding = non_negative_array(name, column, is_column=True), rounding_of(column)
    if values.ndim != 1:
        raise ValueError(f"{name} must be one column, got shape {values.shape}")
    if len(values) != len(places):
        advice = ". For the edges of bins, use crng.Histogram" * (len(places) == len(values) + 1)
        raise ValueError(
            f"x has {len(places)} rows and {name} has {len(values)}, so row "
            f"{min(len(values), len(places))} lacks one of them{advice}"
        )
    is_falling = isinstance(form, MonotoneForm) and form.is_falling
    if not (is_falling and has_steps):  # Such a curve may drop from 1 to 0 at its first row.
        require_mass(name, values)
    if has_start and (values[0] < 1 if is_falling else values[0] > 0):
        raise ValueError(f"{name} must have no mass at x = -inf, but row 0 is {values[0]}")
    if isinstance(form, MonotoneForm):
        values = _monotone(form, values, descends, rounding)
    return Rows(places, values[::-1] if descends else values, rounding, descends)
