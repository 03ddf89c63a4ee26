"""Numbers with units, such as those of Astropy, Pint and unyt. None of these is imported here."""

import re
from contextlib import suppress
from typing import Any

import numpy as np

from ...functions._warn import warn

NO_UNIT = ""  # as opposed to None, for plain numbers whose unit is not known
_LOGARITHMIC = re.compile(r"(m?mag|dex|dB)$|decibel")
_SPECTRAL = "length", "frequency", "energy", "wavenumber"
_PURE: tuple[Any, ...] = "dimensionless", {}  # in Astropy, and in Pint
_BASES, _METRE, _PER_METRE, _HERTZ = ("kg", "m", "s"), (0, 1, 0), (0, -1, 0), (0, 0, -1)
_FLUXES = (1, 0, -3), (0, -2, -1)  # the powers of the bases in W / m2 and in photons / (m2 s)
_LIGHT = 1e-3  # metres, below which a length is more likely a wavelength than a place
_UNEVEN = 0.05  # of a step, which is more than the rounding of an even grid explains


def unit_of(values: Any) -> str | None:
    """Return the name of a quantity's unit, or None for anything else."""
    if not callable(getattr(values, "to", None)):
        return None
    unit = getattr(values, "unit", None)
    unit = getattr(values, "units", None) if unit is None else unit
    if unit is None:
        return None
    return NO_UNIT if str(unit) == "dimensionless" else str(unit)


def bare(values: Any) -> Any:
    """Return numbers that NumPy converts without complaint, in whatever unit they have."""
    if unit_of(values) is None:
        return values
    return values.magnitude if hasattr(values, "magnitude") else getattr(values, "value", values)


def in_unit(name: str, values: Any, unit: str | None) -> Any:
    """Convert a quantity to a sampler's unit. Plain numbers are taken to be in it already."""
    given = unit_of(values)
    if given is None or given == (unit or NO_UNIT):
        return bare(values)
    if unit is None:
        warn(
            f"{name} is in {given}, but the sampler has no unit, so only its numbers are used. "
            "Pass plain numbers, in the unit of the sampler's own. If it has a density, that must "
            "be per the same unit"
        )
        return bare(values)
    try:
        return bare(values.to(unit))
    except Exception as error:  # Each library has errors of its own.
        wanted = f"in {unit}" if unit else "without a unit"
        raise ValueError(f"{name} must be {wanted}, but is in {given or 'none'}: {error}") from None


def in_power_of(name: str, values: Any, other: Any, power: int) -> Any:
    """Convert a quantity to a power of another's unit, if both have one."""
    if unit_of(values) is None or unit_of(other) is None:
        return bare(values)
    return in_unit(name, values, str((getattr(other, "unit", None) or other.units) ** power))


def warn_of_logarithms(name: str, values: Any) -> None:
    """Warn of an amount of mass that is given in magnitudes, decibels or dex."""
    unit = unit_of(values) or ""
    if hasattr(getattr(values, "unit", None), "physical_unit") or _LOGARITHMIC.match(unit):
        warn(
            f"{name} is in {unit}, a logarithmic unit, but its numbers are used as they stand. "
            "Convert it to a linear unit; or, if you mean those numbers, pass them without the unit"
        )


def _kind_of(values: Any) -> Any:
    """Return what a quantity measures. That equals one of _SPECTRAL, if any of them fits."""
    if hasattr(values, "dimensionality") and hasattr(values, "check"):  # It is Pint's.
        return next(
            (kind for kind in _SPECTRAL if values.check(f"[{kind}]")), values.dimensionality
        )
    return getattr(getattr(values, "unit", None), "physical_type", None)


def _kinds_per(values: Any, axes: int = 1) -> list[Any]:
    """Return what a quantity is a density in, as "length" for counts / nm.

    A density that was multiplied by a width is none, though Jy GHz does not cancel by itself. But
    the erg of erg / keV is what the spectrum measures."""
    if hasattr(values, "unit_items"):  # It is Pint's.
        parts = [(_kind_of(type(values)(1, name)), power) for name, power in values.unit_items()]
    else:
        unit = getattr(values, "unit", None)
        bases = [getattr(base, "physical_type", None) for base in getattr(unit, "bases", ())]
        parts = list(zip(bases, getattr(unit, "powers", ()), strict=True))
    above = [kind for kind, power in parts if power == 1 and kind != "energy"]
    below = [kind for kind, power in parts if -axes <= power < 0]
    if "spectral flux density" in above and "length" not in above:  # as Jy is, but not Jy km / s
        below.append("frequency")
    if "length" in above and "length" not in below and ("length", -2) in parts:
        below.append("wavenumber")  # as in mW / (m2 cm-1)
    return [kind for kind in below if kind not in above]


def _is_rate(values: Any, places: Any) -> bool:
    """Whether a width makes a count or an energy of this, as a time does of Bq or of kW."""
    with suppress(Exception):  # The two may be of different libraries.
        if all(unit_of(one) and _kind_of(one) not in _PURE for one in (values, places)):
            return _kind_of(values.ravel()[0] * places[0]) in (*_PURE, "energy")
    return False


def _dimensions(values: Any, times: tuple[Any, ...] = (0, 0, 0)) -> tuple[Any, ...]:
    """Return the powers of kg, m and s in an Astropy quantity, plus those of `times`."""
    with suppress(Exception):  # It may be Pint's, or logarithmic.
        plain = values.unit.decompose()
        powers = dict(zip(map(str, plain.bases), plain.powers, strict=True))
        return tuple(powers.get(name, 0) + more for name, more in zip(_BASES, times, strict=True))
    return ()


def _is_per_other_kind(density: Any, x: Any) -> bool:
    """Whether a density is per a length while x is another spectral quantity, or the reverse. A
    frequency, an energy and a wavenumber are in proportion, so only a length differs from them."""
    kind = _kind_of(x)
    if kind not in _SPECTRAL or _kind_of(density) == kind:
        return False
    if _dimensions(density, _dimensions(x)) in _FLUXES:
        return False
    may_be_light = kind != "length" or np.max(in_unit("x", x, "m")) < _LIGHT
    per = [one for one in _kinds_per(density) if one in _SPECTRAL]
    if may_be_light and "cm" in re.findall(r"\w+", (unit_of(density) or "").partition("/")[2]):
        # Astropy turns W / (cm2 cm-1) into W / cm.
        per = ["wavenumber"] if _dimensions(density, _PER_METRE) in _FLUXES else per
    if per and all((one == "length") != (kind == "length") for one in per):
        return True
    # Astropy merges units, as W / (m2 m) into W / m3, and then only the dimensions can tell.
    if kind != "length":
        return _dimensions(density, _METRE) in _FLUXES
    return _dimensions(density, _HERTZ) == _FLUXES[0] and bool(may_be_light)


def warn_of_other_density(name: str, density: Any, x: Any) -> None:
    """Warn of a spectrum that is per unit of frequency, say, while x is a wavelength."""
    if _is_per_other_kind(density, x):
        warn(
            f"{name} is in {unit_of(density)}, but is taken for a density per {unit_of(x)}. Build "
            "the sampler on the quantity that it is a density in, and convert the draws; or, if "
            f"its numbers are right as they stand, pass {name} without its unit"
        )


def warn_of_heights(name: str, masses: Any, places: Any, cure: str, axes: int = 1) -> None:
    """Warn of masses that their unit shows to be densities, if they are unevenly spaced."""
    kind = _kind_of(places)
    if kind is None or np.ndim(places) != 1:
        return
    x = np.asarray(bare(places), np.float64)
    is_density = kind in _kinds_per(masses, axes) or _is_rate(masses, places)
    has_width = unit_of(places) in (unit_of(masses) or "").partition("/")[0].split()
    if not is_density or has_width or len(x := x[np.isfinite(x)]) < 3:
        return
    even, step = np.linspace(x[0], x[-1], len(x), retstep=True)
    if np.abs(x - even).max() > _UNEVEN * abs(step):
        warn(
            f"{name} is in {unit_of(masses)}, but each row is taken for a mass. If it is a "
            f"density, {cure}; if not, pass {name} without its unit"
        )
