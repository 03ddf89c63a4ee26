"""Labels that tell another order, or other ends, than the positions of the rows do."""

import re

import astropy.units as u
import numpy as np
import pandas as pd
import pytest
from astropy.table import Table
from astropy.utils.masked import Masked
from numpy.testing import assert_allclose
from scipy import stats

import crng
import crng.dask

pytestmark = pytest.mark.filterwarnings("error")
WEIGHTS = pd.Series([3.0, 2.0, 1.0], ["b", "c", "a"])
NAMES = ["a", "b", "c"]


@pytest.mark.parametrize(
    "make",
    [
        lambda given: crng.Discrete(given, values=NAMES),
        lambda given: crng.Mixture(pd.Series([0, 1, 2], NAMES), given),
        lambda given: crng.MultivariateNormal(given, pd.DataFrame(np.eye(3), NAMES, NAMES)),
        lambda given: crng.MultivariateT(given, pd.DataFrame(np.eye(3), NAMES, NAMES), 3),
    ],
)
def test_two_arguments_in_different_orders(rng, make):
    with pytest.warns(RuntimeWarning, match="in another order"):
        warned = make(WEIGHTS)
    assert (rng.at(0).sample(make(WEIGHTS.to_numpy()), 9) == rng.at(0).sample(warned, 9)).all()
    assert (rng.at(0).sample(make(WEIGHTS.reindex(NAMES)), 9) != rng.at(0).sample(warned, 9)).any()


def test_row_numbers_are_no_labels():
    table = pd.DataFrame({"x": [2, 0, 1], "count": [1, 5, 2]}).sort_values("x")
    assert crng.Discrete(table["count"], values=table["x"]).pmf(0) == 5 / 8
    assert crng.Histogram(table["count"][::-1], [3, 2, 1, 0]).cdf(1) == 5 / 8


def test_a_table_of_two_ways(rng):
    edges, words = [0, 1, 2, 3], ["low", "medium", "high"]
    counts = np.arange(9).reshape(3, 3) ** 2
    labels = pd.CategoricalIndex(words, words, ordered=True)
    table = pd.DataFrame(counts, labels, labels)
    expected = rng.at(0).sample(crng.Histogram(counts, edges, edges), 99)
    for given in table, table.iloc[::-1], table.iloc[:, [1, 2, 0]]:
        assert (rng.at(0).sample(crng.Histogram(given, edges, edges), 99) == expected).all()
    with pytest.warns(RuntimeWarning, match="by the alphabet"):
        crng.Histogram(pd.DataFrame(counts, words, words).sort_index(axis=1), edges, edges)
    counts = pd.Series(pd.Categorical([*words, "low"], ordered=True)).value_counts()
    with pytest.warns(RuntimeWarning, match="by the alphabet"):
        crng.Histogram(counts, edges)


def test_the_first_label_that_pandas_lowers():
    values = pd.Series(np.linspace(0.001, 0.03, 99))
    with pytest.warns(RuntimeWarning, match="lowers that label"):
        crng.Histogram(values.value_counts(bins=10))
    edges = np.linspace(0.001, 0.03, 11)
    assert crng.Histogram(values.value_counts(bins=10), edges).cdf(0.001) == 0
    assert crng.Histogram((1000 * values).value_counts(bins=10)).cdf(1) < 0.002


def test_groups_of_whole_numbers():
    lefts, rights = np.array([[0, 5], [4, 9]])
    with pytest.warns(RuntimeWarning, match="gaps of 1"):
        crng.Histogram(pd.Series([1, 1], pd.IntervalIndex.from_arrays(lefts, rights, "both")))
    ages = pd.Series([1, 1], pd.IntervalIndex.from_arrays(lefts, rights + 1))
    assert crng.Histogram(ages).cdf(4) == 0.4


def test_magnitudes():
    flux = ([1, 100] * u.mJy).to(u.ABmag)
    with pytest.warns(RuntimeWarning, match="logarithmic unit"):
        crng.Tabulated([1, 2], pdf=flux)
    assert_allclose(crng.Tabulated([1, 2], pdf=flux.physical).cdf(1.5), 12.875 / 50.5)


def test_a_masked_end_in_a_pair():
    with pytest.raises(ValueError, match="masked end"):
        crng.Tabulated([0, 5], pdf=[1, 1], support=(0, Masked([1.0, 2.0], mask=[0, 1])[1]))


def test_the_cure_for_rounding_keeps_small_variances(rng):
    deviations = 10.0 ** np.arange(-4, 4)
    cov = np.outer(deviations, deviations) * (1 + 1e-5 * (1 - np.eye(8)))
    with pytest.raises(ValueError, match="multiply its diagonal") as raised:
        crng.MultivariateNormal(0, cov)
    share = float(re.search(r"1 \+ (\S+),", str(raised.value))[1])
    draws = rng.sample(crng.MultivariateNormal(0, cov * (1 + share * np.eye(8))), 10**5)
    assert_allclose(draws.var(0), cov.diagonal(), 0.03)


def test_two_series_in_different_orders():
    values = pd.Series([10, 20, 30], NAMES)
    with pytest.warns(RuntimeWarning, match="another order than those of values"):
        crng.Discrete(WEIGHTS, values=values)
    assert crng.Discrete(WEIGHTS.loc[NAMES], values=values).pmf(10) == pytest.approx(1 / 6)


def test_counts_as_components():
    counts = pd.Series([1, 1, 1, 5]).value_counts()
    with pytest.warns(RuntimeWarning, match="column of counts"):
        crng.Mixture(counts)
    with pytest.warns(RuntimeWarning, match="column of counts"):
        crng.Mixture(pd.DataFrame({"visits": [1, 1, 5]}).groupby("visits").size())
    with pytest.warns(RuntimeWarning, match="column of counts"):
        crng.Mixture(pd.DataFrame({"visits": [1, 1, 5]}).groupby("visits").size() / 3)
    assert crng.Mixture(counts.to_dict()).cdf(1) == 0.75


@pytest.mark.parametrize(
    "make",
    [
        lambda values, counts: crng.Discrete(counts, values=values),
        crng.Mixture,
        lambda values, counts: crng.Tabulated(values, pdf=counts),
    ],
)
def test_counts_in_the_order_of_frequency_beside_sorted_values(make):
    waits = pd.Series([1, 2, 3, 3, 3, 2], name="waiting")
    values, counts = np.unique(waits), waits.value_counts()
    with pytest.warns(RuntimeWarning, match="in another order"):
        make(values, counts)
    assert make(values, counts.loc[values]).cdf(2) == make(values, [1, 2, 3]).cdf(2)


def test_groups_that_run_against_their_edges():
    counts, edges = pd.Series([1, 2, 5], ["40-49", "30-39", "20-29"]), np.array([20, 30, 40, 50])
    with pytest.warns(RuntimeWarning, match="in another order"):
        crng.Histogram(counts, edges)
    with pytest.warns(RuntimeWarning, match="in another order"):
        crng.Histogram(counts[::-1], edges[::-1])
    assert crng.Histogram(counts[::-1], edges).cdf(30) == 5 / 8
    assert crng.Histogram(counts, edges[::-1]).cdf(30) == 5 / 8


def test_a_table_of_two_columns_is_no_image():
    table = np.column_stack([np.arange(400, 700, 10), np.ones(30)])
    with pytest.warns(RuntimeWarning, match="looks like places"):
        crng.Histogram(table)
    assert crng.Histogram(table, np.arange(31), [0, 1, 2]).event_shape == (2,)


def test_the_end_of_a_life_table():
    ages, alive = np.array([65, 80, 100]), np.array([0.8, 0.4, 0])
    with pytest.warns(RuntimeWarning, match="20.0% of the draws are x = 65"):
        crng.Tabulated(ages, sf=alive)
    assert crng.Tabulated(ages, sf=alive / 0.8).cdf(80) == 0.5
    assert_allclose(crng.Tabulated([65, *ages], sf=[1, *alive]).cdf(65), 0.2)


@pytest.mark.parametrize(
    "counts",
    [
        pd.Series([0, 1, 1, 1]).value_counts(),
        pd.DataFrame({"y": [0, 1, 1, 1]})[["y"]].value_counts(),
        pd.Series({1: 0.75, 0: 0.25}),
    ],
)
def test_counts_whose_labels_have_no_name_or_one_level(counts):
    with pytest.warns(RuntimeWarning, match="in another order"):
        crng.Discrete(counts, values=[0, 1])
    with pytest.warns(RuntimeWarning, match="give values=weights.index"):
        crng.Discrete(counts)
    with pytest.warns(RuntimeWarning, match="column of counts"):
        crng.Mixture(counts)
    assert crng.Discrete(counts.sort_index(), values=[0, 1]).pmf(0) == 0.25
    assert crng.Discrete(counts.to_numpy()).pmf(0) == 0.75


def test_weights_draw_their_labels_or_their_rows():
    counts = pd.Series([2, 2, 2, 5]).value_counts()
    assert crng.Discrete(counts, values=counts.index).pmf(2) == 0.75
    table = pd.DataFrame({"weight": [1, 0, 3]})
    assert crng.Discrete(table[table.weight > 0].weight).pmf(1) == 0.75
    assert crng.Discrete(WEIGHTS).pmf(0) == pytest.approx(0.5)


def test_missing_values_among_the_labels():
    data = pd.Series([1, 2, 2, 2, np.nan, np.nan])
    with pytest.warns(RuntimeWarning, match="in another order"):
        crng.Discrete(data.value_counts(dropna=False), values=np.unique(data))


@pytest.mark.parametrize(
    "labels",
    [["Under 18", "18-34", "35-64", "65+"], ["0-17", "18-34", "35-64", "65+"], [0, 18, 35, 65]],
)
@pytest.mark.parametrize("order", [[3, 2, 1, 0], [2, 0, 3, 1]])
def test_labels_that_name_the_edges_in_another_order(labels, order):
    counts, edges = pd.Series([10, 30, 40, 20], labels), [0, 18, 35, 65, 100]
    with pytest.warns(RuntimeWarning, match="in another order"):
        crng.Histogram(counts.iloc[order], edges)
    assert crng.Histogram(counts.iloc[order].loc[labels], edges).cdf(18) == pytest.approx(0.1)


def test_labels_in_several_units_may_be_in_order():
    counts = pd.Series([1, 1, 2], ["0-5 months", "6-11 months", "1-4 years"])
    assert crng.Histogram(counts, [0, 0.5, 1, 5]).cdf(1) == 0.5


def test_other_tables_that_are_no_images():
    x = np.arange(400, 700, 10)
    for table in (x, x**0), np.column_stack([x, x**0, x**0]), [[1, 0.2], [2, 0.5], [3, 0.3]]:
        with pytest.warns(RuntimeWarning, match="looks like places"):
            crng.Histogram(table)
    with pytest.raises(TypeError, match="counts must hold real numbers"):
        crng.Histogram(Table({"x": x, "y": x}))


def test_a_life_table_that_ends_with_survivors():
    with pytest.raises(ValueError, match="add a last row with sf 0"):
        crng.Tabulated([0, 50, 100], sf=[1000, 900, 20])
    assert_allclose(crng.Tabulated([0, 50, 100, 110], sf=[1000, 900, 20, 0]).cdf(105), 0.99)


def test_noise_below_zero():
    pdf = np.array([-0.01, 1, -0.02])
    with pytest.raises(ValueError, match=r"np\.maximum\(pdf, 0\)"):
        crng.Tabulated([0, 1, 2], pdf=pdf)
    assert crng.Tabulated([0, 1, 2], pdf=np.maximum(pdf, 0)).cdf(1) == 0.5


def test_astropys_masked_entries_are_refused_as_numpys_are(rng):
    scale = Masked(np.eye(2), mask=[[0, 1], [1, 0]])
    for draw in lambda: rng.inverse_wishart(4, scale), lambda: rng.choice(2, p=scale[0]):
        with pytest.raises(ValueError, match="has masked entries"):
            draw()
    assert rng.inverse_wishart(4, scale.filled(0)).shape == (2, 2)


def test_counts_as_a_frame_and_sorted_data():
    counts = pd.Series([10, 20, 20, 20, 30, 30]).value_counts().to_frame()
    with pytest.warns(RuntimeWarning, match="in another order"):
        crng.Discrete(counts, values=[10, 20, 30])
    assert crng.Mixture(pd.Series([3, 9, 2, 7]).sort_values()).cdf(3) == 0.5


@pytest.mark.parametrize("kind", [str, int, object, bool])
@pytest.mark.parametrize("data", [[0, 1, 1, 1], [1, 0, 0, 0]])
def test_choice_among_values_that_are_not_in_the_order_of_their_shares(rng, kind, data):
    column = pd.Series(data, name="kind").astype(kind)
    shares = column.value_counts(normalize=True)
    for choice in rng.choice, crng.random.RandomState(1).choice:
        for items in column.unique(), list(column.unique()), column.drop_duplicates():
            with pytest.warns(RuntimeWarning, match="labels of p are in another order"):
                choice(items, 9, p=shares)
            draws = choice(items, 10**5, p=shares.reindex(list(items)))
            assert_allclose(np.mean(draws == column[0]), 0.25, atol=0.01)
        assert_allclose(
            np.mean(choice(shares.index, 10**5, p=shares) == column[0]), 0.25, atol=0.01
        )
    with pytest.warns(RuntimeWarning, match="in another order"):
        crng.Discrete(shares, values=column.drop_duplicates())


def test_choice_from_two_columns_of_one_table(rng):
    table = pd.DataFrame({"x": [2, 0, 1], "p": [0.0, 1.0, 0.0]}).sort_values("x")
    assert rng.choice(table.x, p=table.p) == rng.choice(table.x.to_numpy(), p=table.p) == 0
    with pytest.warns(RuntimeWarning, match="another order than those of a"):
        rng.choice(table.x.sort_index(), p=table.p)


def test_the_method_for_normal_vectors_compares_labels_too(rng):
    cov = pd.DataFrame(np.zeros((3, 3)), NAMES, NAMES)
    for generator in rng, crng.dask.default_rng(1):
        with pytest.warns(RuntimeWarning, match="another order than the rows of cov"):
            generator.multivariate_normal(WEIGHTS, cov, 2)
    assert rng.multivariate_normal(WEIGHTS.loc[NAMES], cov).tolist() == [1, 3, 2]


@pytest.mark.parametrize("data", [[2, 5, 5], [False, True, True]])
@pytest.mark.parametrize("dtype", [None, object])
def test_other_labels_for_which_row_numbers_would_pass(data, dtype):
    counts = pd.Series(data, dtype=dtype).value_counts()
    with pytest.warns(RuntimeWarning, match="give values=weights.index"):
        crng.Discrete(counts)


@pytest.mark.parametrize(
    "table",
    [
        [[10, 7], [20, 1], [30, 4]],
        [[1, 7], [1, 1], [2, 4], [2, 9], [3, 0], [3, 5]],
        [[7, 1], [1, 2], [4, 5], [9, 10], [3, 20]],
        [[1, 0], [2, 5], [2, 1], [5, 3], [9, 2]],
    ],
)
def test_short_and_turned_tables_are_no_images(table):
    with pytest.warns(RuntimeWarning, match="looks like places"):
        crng.Histogram(table)
    assert crng.Histogram(table, np.arange(len(table) + 1), [0, 1, 2]).event_shape == (2,)


def test_noise_below_zero_in_weights():
    weights = np.array([-0.01, 1, 3])
    with pytest.raises(ValueError, match=r"np\.maximum\(weights, 0\)"):
        crng.Discrete(weights)
    assert crng.Discrete(np.maximum(weights, 0)).pmf(1) == 0.25


def test_a_default_index_is_no_label(rng):
    shares = pd.Series([0.0, 1.0, 0.0], name="proportion")
    assert rng.choice([2, 0, 1], p=shares) == 0 == crng.Discrete(shares, values=[2, 0, 1]).ppf(0.5)


def test_groups_beside_their_counts():
    table = pd.DataFrame({"kind": list("abbb"), "x": [0.0, 9, 9, 9]})
    parts = [stats.uniform(x.mean()) for _, x in table.groupby("kind").x]
    counts = table.kind.value_counts()
    with pytest.warns(RuntimeWarning, match="sorted by frequency"):
        crng.Mixture(parts, counts)
    assert_allclose(crng.Mixture(parts, counts.sort_index()).cdf(5), 0.25)
    assert_allclose(crng.Mixture(parts[::-1], counts.to_numpy()).cdf(5), 0.25)


def test_a_kaplan_meier_curve_without_its_steps():
    curve = pd.DataFrame({"KM_estimate": [1, 0.5, 0]}, [0.0, 2.0, 4.0])
    for given in curve, curve.KM_estimate, curve.KM_estimate.rename("a").rename_axis("timeline"):
        with pytest.warns(RuntimeWarning, match='interpolation="step"'):
            crng.Tabulated(curve.index, sf=given)
        assert crng.Tabulated(curve.index, sf=given, interpolation="step").cdf(1) == 0
        assert crng.Tabulated(curve.index, sf=given.to_numpy()).cdf(1) == 0.25


def test_heights_whose_density_was_forgotten():
    heights, edges = np.histogram([0.5, 5], [0, 1, 10], density=True)
    for given in heights, heights.round(3):
        with pytest.warns(RuntimeWarning, match="Give density=True"):
            crng.Histogram(given, edges)
    with pytest.warns(RuntimeWarning, match="Give density=True"):
        crng.Histogram(*np.histogram2d([0.5, 5], [1, 2], [edges, [0, 2, 4, 6]], density=True))
    assert_allclose(crng.Histogram(heights, edges, density=True).cdf(1), 0.5)
    assert_allclose(crng.Histogram(heights / heights.sum(), edges).cdf(1), 0.9)
    assert_allclose(crng.Histogram(*np.histogram([1, 9], 5, density=True)).cdf(5), 0.5)


@pytest.mark.parametrize("data", [[0, 1, 1, 1], [False, True, True, True]])
def test_choice_of_numbers_by_their_counts(rng, data):
    shares = pd.Series(data).value_counts(normalize=True)
    with pytest.warns(RuntimeWarning, match=r"give a=p\.index"):
        rng.choice(2, p=shares)
    with pytest.warns(RuntimeWarning, match=r"give a=p\.index"):
        rng.choice(2, p=pd.DataFrame({"size": [1, 2]}).groupby("size").size() / 2)
    with pytest.warns(RuntimeWarning, match="in another order"):
        rng.choice([0, 1], p=shares)
    assert_allclose(rng.choice([0, 1], 10**5, p=shares.sort_index()).mean(), 0.75, atol=0.01)
    by_label = rng.at(0).choice(shares.index, 10**5, p=shares)
    assert (by_label == shares.index[rng.at(0).choice(2, 10**5, p=shares.to_numpy())]).all()
    assert_allclose(by_label.mean(), 0.75, atol=0.01)


def test_counts_in_the_order_of_their_first_appearance():
    counts = pd.Series([2, 0, 0, 0, 1, 1]).value_counts(sort=False)
    with pytest.warns(RuntimeWarning, match="in another order"):
        crng.Discrete(counts, values=[0, 1, 2])
    assert crng.Discrete(counts.reindex([0, 1, 2]), values=[0, 1, 2]).pmf(0) == 0.5
