"""The engine's macros on seeded random tables, against textbook identities. They run without dbt."""

import duckdb
import jinja2
import numpy as np
import pandas as pd
import pytest

from support.database import ROOT

TABLES = 400
MACRO_FILES = (
    "life_table/life_table_columns",
    "life_table/separation_factors",
    "methods/registered_deaths/open_group",
    "methods/registered_deaths/schedule_from_rates",
)
COLUMNS = ["mx", "ax", "qx", "lx", "dx", "person_years", "person_years_above", "ex"]


@pytest.fixture(scope="module")
def macros():
    source = "".join((ROOT / f"macros/{name}.sql").read_text() for name in MACRO_FILES)
    return jinja2.Template(source).make_module({"return": lambda value: value})


def query(sql, given):
    with duckdb.connect() as connection:
        connection.register("given", given)
        return connection.sql(sql).order("table_id, age").df()


@pytest.fixture(scope="module")
def engine(macros):
    return lambda schedules: query(macros.life_table_columns("given"), schedules)


@pytest.fixture(scope="module")
def from_rates(macros):
    def build(rates, ax_rule="midpoint"):
        given = rates.assign(
            a0_rule="andreev_kingkade", ax_rule=ax_rule, infant_q=np.nan, open_age_growth_rate=np.nan
        )
        schedules = f"({macros.schedule_from_rates('given', 'table_id')})"
        return query(macros.life_table_columns(schedules), given)

    return build


@pytest.fixture(scope="module")
def schedules():
    """Any grid from any first age, with q from 0 to 0.9 and a anywhere in its group."""
    random = np.random.default_rng(6)
    tables = []
    for table_id in range(TABLES):
        widths = random.choice([1, 1, 4, 5, 5, 10], size=random.integers(0, 60))
        ages = random.choice([0, 0, 5, 20]) + np.concatenate([[0], np.cumsum(widths)])
        ages = ages[ages <= 110]
        widths = np.diff(ages)
        qx = np.exp(random.uniform(-12, -0.1, len(widths))) * (random.random(len(widths)) > 0.1)
        columns = {
            "age_width": [*widths, np.nan],
            "qx": [*qx, 1],
            "ax": [*widths * random.random(len(widths)), random.uniform(1, 10)],
            "sex": random.choice(["male", "female", "both"]),
        }
        tables.append(pd.DataFrame({"table_id": table_id, "age": ages, **columns}))
    return pd.concat(tables, ignore_index=True)


def test_ex_follows_the_backward_recursion(engine, schedules):
    """e = q a + p (n + next e) uses neither l nor L."""
    expected = []
    for row in schedules[::-1].itertuples():
        survivors_live = 0 if row.qx == 1 else (1 - row.qx) * (row.age_width + expected[-1])
        expected.append(row.qx * row.ax + survivors_live)
    np.testing.assert_allclose(engine(schedules).ex, expected[::-1], rtol=1e-11)


def test_everyone_dies_once_at_a_mean_age_of_ex(engine, schedules):
    built = engine(schedules)
    tables = built.assign(ages_at_death=built.dx * (built.age + built.ax)).groupby("table_id")
    assert np.isfinite(built[COLUMNS].to_numpy()).all() and (built[COLUMNS] >= 0).all().all()
    np.testing.assert_allclose(tables.dx.sum(), 1e5, rtol=1e-12)
    np.testing.assert_allclose(
        tables.ages_at_death.sum() / 1e5, tables.age.first() + tables.ex.first(), rtol=1e-11
    )
    np.testing.assert_allclose(built.lx - built.dx, tables.lx.shift(-1).fillna(0), rtol=1e-11)
    np.testing.assert_allclose(tables.ex.last() * tables.mx.last(), 1, rtol=1e-12)


def test_the_order_of_rows_and_the_other_tables_do_not_matter(engine, schedules):
    some = schedules.query("table_id % 3 == 0").sample(frac=1, random_state=1)
    np.testing.assert_allclose(
        engine(some)[COLUMNS], engine(schedules).query("table_id % 3 == 0")[COLUMNS], rtol=1e-12
    )


def test_ex_does_not_depend_on_younger_ages(engine, schedules):
    np.testing.assert_allclose(
        engine(schedules.query("age >= 30")).ex, engine(schedules).query("age >= 30").ex, rtol=1e-11
    )


def test_more_deaths_never_lengthen_life(engine, schedules):
    worse = engine(schedules.assign(qx=1 - (1 - schedules.qx) ** 1.1))
    assert (worse.ex <= engine(schedules).ex + 1e-12).all()


@pytest.mark.parametrize("ax_rule", ["midpoint", "greville"])
def test_any_rates_give_a_table_that_has_those_rates(from_rates, schedules, ax_rule):
    random = np.random.default_rng(7)
    is_open = schedules.age_width.isna()
    closed_mx = np.exp(random.uniform(-12, 0, len(schedules))) * (schedules.qx > 0)
    rates = schedules.drop(columns=["qx", "ax"]).assign(mx=closed_mx.mask(is_open, 1 / schedules.ax))
    built = from_rates(rates, ax_rule)
    np.testing.assert_allclose(built.mx, rates.mx, rtol=1e-9)
    closed = built[~is_open]
    assert closed.qx.between(0, 1, inclusive="left").all() and closed.ax.between(0, closed.age_width).all()


def test_the_invented_schedule_without_child_deaths_and_from_age_20(from_rates, outside):
    rates = pd.read_csv(outside / "peers/death_rates.csv").query("area == 'Invented medium mortality'")
    rates = rates.assign(table_id=1, age_width=-rates.age.diff(-1))
    assert from_rates(rates.assign(mx=rates.mx.mask(rates.age.isin([5, 10]), 0))).ex[0] == pytest.approx(
        68.58272, abs=1e-5
    )
    assert from_rates(rates.query("age >= 20")).ex[0] == pytest.approx(52.88366, abs=1e-5)
