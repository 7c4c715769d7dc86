"""The errors and limits of the two-census methods on India's censuses, each state left out in turn."""

import numpy as np
import pandas as pd
import pytest

from support import census_errors
from support.census_errors import MAIN_VARIANTS, each_left_out, states_left_out, summary


@pytest.fixture(scope="module")
def trials(build, outside):
    return census_errors.Trials(build(**census_errors.trial_tables(outside)), outside)


def test_the_shipped_errors_and_weight_are_those_measured(trials):
    pd.testing.assert_frame_equal(
        pd.read_csv(census_errors.SEED), trials.variances(), rtol=1e-3, check_dtype=False
    )
    states = trials.states()
    np.testing.assert_allclose(states.census_weight, census_errors.fitted_weight(states), atol=0.005)


def test_anchored_states_beat_indias_table_and_seldom_mislead(trials):
    found = states_left_out(trials)
    births = found[found.age == 0]
    assert len(births) == 32 and births.recommended.all()
    assert summary(found, 0).mean_error < 2.6 < (births.anchor - births.truth).abs().mean()
    for rows in (found, trials.states()):
        assert min(summary(rows, age).held for age in (0, 5, 60)) >= 0.9 * 32


@pytest.mark.parametrize("residence", ["rural", "urban"])
def test_the_limits_of_rural_and_urban_parts_hold(trials, residence):
    found = summary(each_left_out(trials.parts(residence)), 0)
    assert found.tables >= 25 and found.held >= 0.85 * found.tables


@pytest.mark.parametrize(("method", "variant"), MAIN_VARIANTS.items())
def test_the_limits_from_censuses_alone_hold(trials, method, variant):
    found = trials.alone(method, variant)
    for rows in (found, each_left_out(found)):
        births = summary(rows, 0)
        assert births.tables >= 20 and births.held >= 0.9 * births.tables


def test_the_graduated_single_year_method_serves_every_state(trials):
    tables = trials.database.rows("life_expectancy", method="census_single_year")
    assert len(tables) == 72 and not tables.recommended.any()
    assert summary(trials.alone("census_single_year", "graduated"), 5).mean_error < 2.6


def test_shuklas_methods_run_as_published_from_raw_counts(trials, outside):
    for method, fewest in [("census_projection", 33), ("census_survival", 20)]:
        found = summary(trials.alone(method, "as_published"), 5)
        assert found.tables >= fewest and found.held >= 0.8 * found.tables

    # His rule, apart from the models: smooth until no ratio reaches 1, then take the fourth root of two.
    counts = pd.read_csv(outside / "india/census_five_year_states.csv")
    counts = counts.query("area == 'India' and residence == 'total' and sex == 'male'")
    stated = counts.dropna().pivot(index="age", columns="period", values="population")
    people = stated * counts.groupby("period").population.sum() / stated.sum()
    ratios = people[2011].to_numpy()[2:14] / people[2001].to_numpy()[:12]
    while ratios.max() >= 1:
        inner = np.convolve(ratios, [0.25, 0.5, 0.25], "valid")
        ratios = np.r_[
            ratios[0] if ratios[0] < 1 else inner[0], inner, ratios[-1] if ratios[-1] < 1 else inner[-1]
        ]
    keys = {"dataset": "alone", "area": "India", "sex": "male", "method": "census_survival"}
    qx = trials.database.rows("life_tables", variant="as_published", **keys).set_index("age").qx
    np.testing.assert_allclose(qx.loc[5:55], 1 - (ratios[:-1] * ratios[1:]) ** 0.25, rtol=1e-9)
