"""Sweden's municipalities, and the districts of India's censuses on changed boundaries."""

import numpy as np
import pandas as pd
import pytest

STATES = ["Jammu & Kashmir", "Mizoram", "Uttarakhand"]


@pytest.fixture(scope="module")
def sweden(outside):
    return pd.read_csv(outside / "small_areas" / "sweden_municipalities_deaths.csv")


@pytest.fixture(scope="module")
def crosswalk(outside):
    districts = pd.read_csv(outside / "india" / "district_crosswalk_2001_2011.csv")
    return districts[districts.state.isin(STATES)].rename(columns={"state": "parent_area"})


@pytest.fixture(scope="module")
def censuses(outside, crosswalk):
    counts = pd.read_csv(outside / "india" / "census_five_year_districts.csv")
    chosen = (
        counts.state_code.isin(crosswalk.state_code)
        & (counts.residence == "total")
        & (counts.sex == "female")
    )
    return counts[chosen].rename(columns={"state": "parent_area"})


@pytest.fixture(scope="module")
def real(build, sweden, crosswalk, censuses):
    year = sweden[sweden.period == 2015]
    thinned = np.random.default_rng(4).binomial(year.deaths, 0.25)
    quarter = year.assign(deaths=thinned, population=year.population / 4, dataset="quarter")
    return build(deaths=[year.assign(dataset="whole"), quarter], population=censuses, boundaries=crosswalk)


def errors(real, sweden, **keys):
    """Of e0 in 2015, against the plain table of each municipality's other eight years."""
    sums = sweden[sweden.period != 2015].groupby(["area", "sex", "age"])[["deaths", "population"]].sum()
    rates = (sums.deaths / sums.population).unstack()
    hazards = rates.to_numpy()[:, :-1] * np.diff(rates.columns)
    lx = np.exp(-np.column_stack([np.zeros(len(rates)), hazards.cumsum(axis=1)]))
    e0 = np.trapezoid(lx, rates.columns, axis=1) + lx[:, -1] / rates.iloc[:, -1]
    return (real.rows("life_expectancy", **keys).set_index(["area", "sex"]).e0 - e0).abs()


def test_one_year_of_a_municipality_comes_near_its_other_years(real, sweden):
    assert errors(real, sweden, dataset="whole", method="small_area").mean(skipna=False) <= 0.75
    assert errors(real, sweden, dataset="whole", method="death_rates").mean() > 1.2


def test_a_quarter_of_the_deaths_still_gives_every_one_a_table(real, sweden):
    assert errors(real, sweden, dataset="quarter", method="small_area", do_not_quote=False).count() == 580


def test_every_district_falls_in_a_unit_that_pairs(real, crosswalk, censuses):
    paired = real.query("from inputs.census_pairs join inputs.populations using (population_id)")
    assert sorted(paired.area) == sorted(crosswalk.drop_duplicates("unit_code").unit)
    assert paired.first_total.sum() + paired.second_total.sum() == censuses.population.sum()
