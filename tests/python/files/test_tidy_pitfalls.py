"""What the models must catch themselves, since `dbt build` and the stored macros have no reader."""

import duckdb
import numpy as np
import pandas as pd
import pytest

from support.synthetic import ABRIDGED, StablePopulation, by_age

TRUTH = StablePopulation(growth=0)
RATES, PEOPLE, DEATHS = TRUTH.rates(ABRIDGED), TRUTH.people(ABRIDGED), TRUTH.deaths(ABRIDGED)
SURVIVORS, EXPECTANCY = (np.array([column(age) for age in ABRIDGED]) for column in (TRUTH.lx, TRUTH.ex))
WIDTHS = np.diff(ABRIDGED)
AX = (-np.diff(EXPECTANCY * SURVIVORS) - WIDTHS * SURVIVORS[1:]) / -np.diff(SURVIVORS)
OLD = [0, 1, *range(5, 105, 5)]


def old_counts(area, deaths, population):
    more = {"deaths": [*TRUTH.deaths(OLD), *deaths], "population": [*TRUTH.people(OLD), *population]}
    return by_age([*OLD, 105, 110], area, **more)


RATE_CASES = [
    by_age(ABRIDGED, "plain", mx=RATES),
    by_age(ABRIDGED, "stops at 75", mx=RATES).query("age <= 75"),
    by_age(ABRIDGED[:-2], "open at 75", mx=TRUTH.rates(ABRIDGED[:-2])),
    by_age(ABRIDGED, "probabilities", mx=[*(1 - SURVIVORS[1:] / SURVIVORS[:-1]), 1]),
    by_age(ABRIDGED, "own ax", mx=RATES, ax=[*AX, None]),
    by_age(ABRIDGED, "fractions", mx=RATES, ax=[*AX / WIDTHS, None]),
    by_age(ABRIDGED, "ax too large", mx=RATES, ax=[*AX[:-1], 7, None]),
]
DEATH_CASES = [
    by_age(ABRIDGED, "counts", deaths=DEATHS, population=PEOPLE),
    by_age([*ABRIDGED, None], "total", deaths=[*DEATHS, sum(DEATHS)], population=[*PEOPLE, None]),
    by_age(OLD, "to 100", deaths=TRUTH.deaths(OLD), population=TRUTH.people(OLD)),
    old_counts("empty top", [None, None], [None, None]),
    old_counts("empty deaths", [None, None], [0.01, 0]),
    old_counts("dead but not counted", [1, 0], [0, 0]),
    old_counts("a gap at the top", [0, 0.5], [0, 0.5]),
    by_age(ABRIDGED, "missing at 85", deaths=[*DEATHS[:-1], None], population=PEOPLE),
]


@pytest.fixture(scope="module")
def cases(build):
    januaries = [
        *[("two Januaries", 2011, 2011, 0.99), ("two Januaries", 2012, 2012, 1 / 0.99)],
        *[("two Decembers", 2010, 2011, 0.99), ("two Decembers", 2011, 2012, 1 / 0.99)],
        *[("one January", 2011, 2011, 1), ("one December", 2011, 2012, 1)],
    ]
    return build(
        death_rates=[*RATE_CASES, by_age(ABRIDGED[:-1], "closed qx", mx=1 - SURVIVORS[1:] / SURVIVORS[:-1])],
        deaths=[
            *DEATH_CASES,
            *(by_age(ABRIDGED, area, deaths=DEATHS) for area in {"summed", *(row[0] for row in januaries)}),
            by_age(OLD, "people empty at the top", deaths=TRUTH.deaths(OLD)),
        ],
        population=[
            *(
                by_age(
                    ABRIDGED, area, period=str(period), population=PEOPLE * size, census_date=f"{year}-01-01"
                )
                for area, period, year, size in januaries
            ),
            by_age([*ABRIDGED, None], "summed", population=[*PEOPLE, sum(PEOPLE)]),
            by_age([*OLD, 105], "people empty at the top", population=[*TRUTH.people(OLD), None]),
        ],
    )


@pytest.fixture(scope="module")
def stored(cases):
    with duckdb.connect(cases.path, read_only=True) as connection:
        connection.register("mine", pd.concat([*RATE_CASES, *DEATH_CASES]))
        return connection.sql("from life_table('mine') where coalesce(age, 0) = 0").df().set_index("area")


def e0(cases, area):
    return cases.row("life_expectancy", area=area, method="death_rates", variant="recorded").e0


@pytest.mark.parametrize(
    ("area", "same_as"),
    [
        ("total", "counts"),
        ("summed", "counts"),
        ("two Januaries", "counts"),
        ("two Decembers", "counts"),
        ("own ax", None),
        ("fractions", None),
    ]
    + [(area, "to 100") for area in ("empty top", "empty deaths", "dead but not counted", "a gap at the top")]
    + [("people empty at the top", "to 100")],
)
def test_the_table_is_that_of_the_sound_data(cases, stored, area, same_as):
    expected = pytest.approx(e0(cases, same_as) if same_as else EXPECTANCY[0], abs=1e-3)
    assert e0(cases, area) == expected
    assert area not in stored.index or stored.ex[area] == expected


@pytest.mark.parametrize(
    ("area", "code"),
    [
        *[("stops at 75", "open_rate_low"), ("probabilities", "probabilities_as_rates")],
        *[("fractions", "ax_as_fraction"), ("ax too large", "ax_not_used"), ("total", "total_assumed")],
        *[("summed", "total_assumed"), ("empty top", "empty_top_groups"), ("missing at 85", "missing_value")],
        *[("dead but not counted", "empty_top_groups"), ("one January", "population_not_mid_year")],
        ("one December", "population_not_mid_year"),
    ],
)
def test_each_is_named(cases, stored, area, code):
    assert code in cases.codes(area=area)
    assert area not in stored.index or code in stored.problem[area]


@pytest.mark.parametrize("area", ["plain", "open at 75", "own ax"])
def test_sound_rates_get_no_warning(cases, stored, area):
    assert not cases.codes(area=area) and pd.isna(stored.problem[area])


def test_probabilities_as_rates_may_not_be_quoted_though_none_is_1(cases):
    table = cases.row("life_expectancy", area="closed qx", method="death_rates", variant="recorded")
    assert table.do_not_quote and "qx" in table.caution
