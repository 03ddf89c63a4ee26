"""Quantities are converted to a sampler's unit, or else refused."""

import pickle

import astropy.units as u
import numpy as np
import pint
import pytest
from astropy.table import Column
from numpy.testing import assert_allclose

import crng

pytestmark = pytest.mark.filterwarnings("error")
PINT = pint.UnitRegistry()


@pytest.mark.parametrize(("nm", "um", "s"), [(u.nm, u.um, u.s), (PINT.nm, PINT.um, PINT.s)])
def test_each_sampler_converts_its_points(nm, um, s):
    x = np.array([400.0, 1600]) * nm
    table = crng.Tabulated(x, pdf=np.ones(2) * s)
    lines = table, crng.Histogram([1], x), crng.Mixture([table, table])
    for sampler in *lines, crng.Discrete([1, 1], values=x), pickle.loads(pickle.dumps(table)):
        assert_allclose([sampler.cdf(1 * um), sampler.cdf(1000 * nm), sampler.cdf(1000)], 0.5)
        with pytest.raises(ValueError, match=r"x must be in n.*, but is in s"):
            sampler.cdf(1 * s)
    assert_allclose(table.pdf(np.array([0.1, 1]) * um), [0, 1 / 1200])
    assert_allclose(crng.Tabulated(x, pdf=[1, 1], support=(1 * um, np.inf)).ppf(0.5), 1300)
    with pytest.raises(ValueError, match="share one unit"):
        crng.Mixture([table, 1 * um])


def test_percentages():
    table = crng.Tabulated([0, 1, 2], sf=[90, 50, 0] * u.percent)
    assert_allclose([table.cdf(0), table.ppf(75 * u.percent)], [0.1, 1.5])


def test_a_sampler_without_a_unit_warns():
    table = crng.Tabulated([400, 1600], pdf=[1, 1])
    with pytest.warns(RuntimeWarning, match="x is in nm, but the sampler has no unit"):
        assert table.cdf(1000 * u.nm) == 0.5 == table.cdf((1000 * u.nm).value)


def test_points_in_space(rng):
    plain, mean = crng.MultivariateNormal([1, 2], 4 * np.eye(2)), [1, 2] * u.m
    for matrix in (
        {"cov": 4e4 * np.eye(2) * u.cm**2},
        {"factor": 200 * np.eye(2) * u.cm},
        {"precision": np.eye(2) / 4e4 / u.cm**2},
    ):
        sampler = crng.MultivariateNormal(mean, **matrix)
        assert_allclose(sampler.logpdf([50, 70] * u.cm), plain.logpdf([0.5, 0.7]))
    box = crng.Region(lambda p: p[:, 0] < 9, [0, 0] * u.m, [50, 50] * u.cm)
    assert rng.sample(box, 999).max() < 0.5
    assert crng.Histogram([[1]], [0, 2] * u.m, [0, 2] * u.m).pdf([150, 150] * u.cm) == 0.25
    with pytest.raises(ValueError, match="plain numbers"):
        crng.Histogram([[1]], [0, 2] * u.m, [0, 2] * u.s).pdf([1, 1] * u.m)


def test_a_column_as_the_support_keeps_its_unit():
    support = Column([2000.0, 5000], unit=u.eV)
    assert_allclose(crng.Tabulated([1, 1e4] * u.keV, pdf=[1, 1], support=support).ppf(0.5), 3.5)
    with pytest.warns(RuntimeWarning, match="the sampler has no unit"):
        crng.Tabulated([1, 1e4], pdf=[1, 1], support=[2, 5] * u.keV)


def test_a_flux_per_hertz_against_wavelength():
    waves, flux = [400, 800] * u.nm, [1, 1] * u.Jy
    with pytest.warns(RuntimeWarning, match="taken for a density per nm"):
        crng.Tabulated(waves, pdf=flux)
    per_wave = flux.to(u.W / u.m**2 / u.nm, u.spectral_density(waves))
    assert_allclose(crng.Tabulated(waves, pdf=per_wave).cdf(600), 0.65)


@pytest.mark.parametrize("units", [u, PINT])
def test_a_flux_per_wavelength_against_its_reciprocals(units):
    flux = np.array([1.0, 2.0, 3.0]) * (units.W / units.m**2 / units.nm)
    for unit in units.eV, units.Hz, units.cm**-1:
        with pytest.warns(RuntimeWarning, match="taken for a density per"):
            crng.Tabulated(np.arange(1, 4) * unit, pdf=flux)
        with pytest.warns(RuntimeWarning, match="taken for a density per"):
            crng.Histogram(flux, np.arange(1, 5) * unit, density=True)
    assert_allclose(crng.Tabulated(np.arange(1, 4) * units.um, pdf=flux).cdf(2), 3 / 8)
    absorption = np.ones(3) * units.cm**-1
    assert crng.Tabulated(np.arange(1, 4) * units.cm**-1, pdf=absorption).cdf(2) == 0.5


@pytest.mark.parametrize("units", [u, PINT])
def test_densities_that_are_given_as_masses(units):
    heights, edges = np.array([2, 1, 1]) * (units.W / units.nm), np.array([0, 1, 9, 10]) * units.nm
    with pytest.warns(RuntimeWarning, match="give density=True"):
        crng.Histogram(heights, edges)
    with pytest.warns(RuntimeWarning, match="use crng.Tabulated"):
        crng.Discrete(heights, values=edges[:3])
    assert_allclose(crng.Histogram(heights, edges, density=True).cdf(1), 2 / 11)
    assert crng.Discrete(heights, values=np.arange(3) * units.nm).cdf(0) == 0.5


@pytest.mark.parametrize("units", [u, PINT])
def test_rates_that_are_given_as_masses(units):
    edges = np.array([0, 1, 9, 10]) * units.s
    for unit in units.Hz, units.Bq, units.kW:
        with pytest.warns(RuntimeWarning, match="give density=True"):
            crng.Histogram(np.array([2, 1, 1]) * unit, edges)
    sides = np.array([0, 1, 9]) * units.m
    with pytest.warns(RuntimeWarning, match="give density=True"):
        crng.Histogram(np.ones((2, 2)) / units.m**2, sides, sides)


def test_densities_times_widths_and_rounded_grids_are_masses():
    edges = [0, 1, 9, 10] * u.GHz
    assert_allclose(crng.Histogram([2, 1, 1] * u.Jy * np.diff(edges), edges).cdf(1), 2 / 11)
    edges = edges.value * u.um
    assert_allclose(crng.Histogram([2, 1, 1] / u.nm * np.diff(edges), edges).cdf(1), 2 / 11)
    grid = np.linspace(400, 700, 1000).round(2) * u.nm
    assert_allclose(crng.Discrete(np.ones(1000) / u.nm, values=grid).cdf(550), 0.5)


@pytest.mark.parametrize("units", [u, PINT])
def test_a_radiance_per_wavenumber(units):
    radiance = np.ones(2) * (units.mW / units.m**2 / units.cm**-1)
    with pytest.warns(RuntimeWarning, match="taken for a density per"):
        crng.Tabulated(np.array([1, 3]) * units.nm, pdf=radiance)
    assert crng.Tabulated(np.array([1, 3]) * units.cm**-1, pdf=radiance).cdf(2) == 0.5


def test_counts_against_energy_are_masses():
    counts, edges = np.array([2, 1, 1]), np.array([0, 1, 9, 10])
    assert crng.Histogram(counts * PINT.count, edges * PINT.keV).cdf(1) == 0.5
    masses = counts / u.cm**2 / u.MeV * np.diff(edges * u.keV)
    assert_allclose(crng.Histogram(masses, edges * u.keV).cdf(1), 2 / 11)


def test_spectra_whose_units_have_merged():
    ones, x = np.ones(2), np.array([1, 3])
    for flux in u.W / u.m**2 / u.nm, u.ph / u.s / u.cm**2 / u.AA / u.sr:
        with pytest.warns(RuntimeWarning, match="taken for a density per eV"):
            crng.Tabulated(x * u.eV, pdf=(ones * flux).decompose())
        assert crng.Tabulated(x * u.um, pdf=(ones * flux).decompose()).cdf(2) == 0.5
    with pytest.warns(RuntimeWarning, match="taken for a density per um"):
        crng.Tabulated(x * u.um, pdf=(ones * u.Jy).si)
    with pytest.warns(RuntimeWarning, match="taken for a density per um"):
        crng.Tabulated(x * u.um, pdf=ones * u.Unit("W / (cm2 sr cm-1)"))
    assert crng.Tabulated(x * u.GHz, pdf=(ones * u.Jy).si).cdf(2) == 0.5


@pytest.mark.parametrize(
    ("place", "density"),
    [
        ("1/cm", "W / (cm2 sr cm-1)"),
        ("THz", "W / (cm2 sr cm-1)"),
        ("cm", "W / cm"),
        ("nm", "W / nm"),
        ("um", "Jy km / s"),
        ("m", "N / m"),
        ("cm", "J / cm2"),
    ],
)
def test_other_densities_are_as_they_seem(place, density):
    assert crng.Tabulated([1, 3] * u.Unit(place), pdf=[1, 1] * u.Unit(density)).cdf(2) == 0.5
