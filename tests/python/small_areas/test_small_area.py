import numpy as np
import pytest

from python_udfs.small_area import FIRST_PRIOR, small_area_prior, spline_basis
from support.synthetic import ABRIDGED, StablePopulation
from support.town_cases import PARENT, TOWNS, town

MIDPOINTS = np.array([0, 3, *np.arange(7.5, 85, 5), 90])


def smoothed(built, area):
    return built.row("life_expectancy", area=area, method="small_area")


def test_smoothing_comes_nearer_the_truth_and_its_limits_hold(built):
    tables = built.rows("life_expectancy", dataset="towns").query("area in @TOWNS")
    tables["truth"] = tables.area.map({area: truth.ex(0) for area, truth in TOWNS.items()})
    errors = (tables.e0 - tables.truth).abs().groupby(tables.method).mean()
    assert errors.small_area < 0.6 * errors.death_rates
    bent = tables[tables.method == "small_area"]
    assert len(bent) == len(TOWNS)
    assert 0.90 <= bent.truth.between(bent.e0_lower, bent.e0_upper).mean() <= 0.98


def test_it_is_recommended_where_the_direct_table_is_too_small(built):
    best = built.rows("life_expectancy", dataset="towns", recommended=True).set_index("area").loc[list(TOWNS)]
    direct = built.rows("life_expectancy", dataset="towns", method="death_rates", do_not_quote=False).area
    assert 40 < len(direct) < 100
    assert set(best.index[best.method == "death_rates"]) == set(direct) & set(TOWNS)
    assert not best.do_not_quote.any()


@pytest.mark.parametrize("area", ["same ages", "single years", "broad groups", "adjusted"])
def test_a_town_with_its_parents_mortality_gets_its_parents_table(built, area):
    table = built.row("life_expectancy", area=area, method="small_area", dataset="parent")
    assert table.e0 == pytest.approx(PARENT.ex(0), abs=0.4)


def test_a_lone_area_maximises_the_posterior_under_the_first_prior(built):
    counts = town("", "", 3000, StablePopulation(level=1.4))
    mx = built.rows("life_tables", area="lone", method="small_area").mx.to_numpy()
    basis = spline_basis(MIDPOINTS)
    alpha = np.linalg.lstsq(basis, np.log(mx / PARENT.rates(ABRIDGED)))[0]
    score = basis.T @ (counts.deaths - counts.population * mx)
    assert np.linalg.solve(FIRST_PRIOR, alpha) == pytest.approx(score, abs=1e-6)
    assert alpha.min() > 0


@pytest.mark.parametrize("area", ["no deaths", "nobody at some ages"])
def test_a_place_too_small_for_a_direct_table_gets_one(built, area):
    table = smoothed(built, area)
    assert table.recommended and table.evidence == "smoothed" and table.caution
    assert table.e0_lower < PARENT.ex(0) < table.e0_upper
    assert built.rows("problems", area=area, severity="error").empty


def test_missed_deaths_are_not_smoothed_over(built):
    assert smoothed(built, "misses most").do_not_quote
    assert built.rows("life_expectancy", area="silent").empty


def test_the_last_standard_is_the_shipped_one(built):
    assert "shipped" in built.row("problems", area="Indian town", code="drawn_to_standard").message
    assert "no_standard" in built.codes(area="no standard")


def test_a_prior_does_not_depend_on_the_others_in_its_batch():
    random = np.random.default_rng(7)
    shape = (2, 30 * len(ABRIDGED))
    exposure = np.resize(PARENT.people(ABRIDGED) / 100, shape)
    rates = np.resize(PARENT.rates(ABRIDGED), shape)
    positions, midpoints = np.resize(np.arange(1, 20), shape), np.resize(MIDPOINTS, shape)
    columns = positions, midpoints, random.poisson(exposure * rates), exposure, rates
    together = small_area_prior(*columns)["precision"]
    assert small_area_prior(*(column[1:] for column in columns))["precision"] == pytest.approx(
        together[1:], rel=1e-12
    )
    assert not np.allclose(together[0], together[1])
