"""Deaths of 2021 at the SRS's rates, among people who have grown since 2011, and that year's counts."""

import numpy as np
import pandas as pd
import pytest

STATES = ["Bihar", "Kerala", "Odisha", "Rajasthan", "Uttar Pradesh"]
KEYS = ["area", "residence", "sex"]


@pytest.fixture(scope="module")
def census(outside):
    counts = pd.read_csv(outside / "india" / "census_five_year_states.csv").query("period == 2011")
    return counts.dropna(subset="age").replace({"area": {"NCT of Delhi": "Delhi"}})


@pytest.fixture(scope="module")
def built(build, outside, census):
    tables = pd.read_csv(outside / "india" / "srs_life_tables.csv")
    tables = tables.query(f"period == '2016-20' and residence == 'total' and area in {STATES}")
    tables = tables[tables.age.isin(range(0, 85, 5))].assign(above=lambda rows: rows.lx * rows.ex)
    within = tables[["lx", "above"]] - tables.groupby(KEYS)[["lx", "above"]].shift(-1, fill_value=0)
    rates = tables[[*KEYS, "age"]].assign(mx=within.lx / within.above)

    districts = pd.read_csv(outside / "india" / "census_five_year_districts.csv")
    districts = districts.query("period == 2011 and state == 'Kerala'").merge(
        rates.rename(columns={"area": "state"})
    )
    counts = pd.concat([census.merge(rates), districts.rename(columns={"state": "parent_area"})])
    grown = counts.population * np.exp(10 * np.interp(counts.age, [0, 20, 50], [-0.005, 0.01, 0.03]))
    deaths = counts[["parent_area", *KEYS, "age"]].assign(period="2021", deaths=grown * counts.mx)
    return build(
        deaths=[
            deaths.assign(dataset="current", population=grown),
            deaths.assign(dataset="counts of 2011", population=counts.population),
            deaths.assign(dataset="ages of 2011", population=1.1 * counts.population),
        ]
    )


def recorded(built, dataset):
    tables = built.rows("life_expectancy", dataset=dataset, method="death_rates")
    return tables.set_index(KEYS).sort_index()


@pytest.mark.parametrize("dataset", ["counts of 2011", "ages of 2011"])
def test_states_and_districts_are_cautioned_and_their_limits_reach_the_truth(built, dataset):
    tables, truth = recorded(built, dataset), recorded(built, "current").e0
    assert len(tables) == 2 * (len(STATES) + 14)
    assert tables.caution.str.contains("ages of a census").all()
    assert (truth - tables.e0 > 1).all() and truth.between(tables.e0_lower, tables.e0_upper).all()


def test_the_people_of_the_period_are_not(built):
    assert "census_ages_reused" not in built.codes(dataset="current")


def test_the_shipped_shares_are_those_of_the_census(built, census):
    shipped = built.query("from constants.census_child_shares").set_index(KEYS).share_under_five
    counts = pd.concat([census, census.assign(sex="both")])
    shares = counts[counts.age == 0].groupby(KEYS).population.sum() / counts.groupby(KEYS).population.sum()
    assert shipped.to_dict() == pytest.approx(shares.to_dict(), abs=1e-7)
