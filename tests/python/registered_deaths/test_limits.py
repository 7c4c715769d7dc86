"""Confidence limits, against simulation and against how chance must scale."""

import numpy as np
import pytest

from support.comparison_cases import DISTRICTS, TRUTH


def margins(database, area, variant="recorded"):
    table = database.rows("life_tables", area=area, method="death_rates", variant=variant).set_index("age")
    return table.ex_upper - table.ex


@pytest.mark.parametrize("age", [0, 60])
def test_limits_cover_the_truth_95_times_in_100(synthetic, age):
    tables = synthetic.rows("life_tables", dataset="simulated", method="death_rates", age=age)
    assert len(tables) == DISTRICTS
    assert 0.93 <= ((tables.ex_lower <= TRUTH.ex(age)) & (TRUTH.ex(age) <= tables.ex_upper)).mean() <= 0.97


def test_life_expectancy_carries_the_limits_at_birth(synthetic):
    summary = synthetic.row("life_expectancy", area="grid abridged", method="death_rates")
    first = synthetic.row("life_tables", area="grid abridged", method="death_rates", age=0)
    assert (summary.e0_lower, summary.e0_upper) == (first.ex_lower, first.ex_upper)


@pytest.mark.parametrize(("grid", "age"), [("single years", 0), ("0-4", 0), ("split", 0), ("from 20", 20)])
def test_the_age_grid_hardly_matters(synthetic, grid, age):
    ours = margins(synthetic, f"grid {grid}", "recorded")
    assert ours.notna().all()
    assert ours[age] == pytest.approx(margins(synthetic, "grid abridged")[age], rel=0.05)


def test_four_years_of_deaths_halve_the_margin(synthetic):
    np.testing.assert_allclose(margins(synthetic, "four years"), margins(synthetic, "grid abridged") / 2)


def test_an_adjusted_table_rests_on_the_deaths_that_were_recorded(synthetic):
    ours, complete = margins(synthetic, "half recorded", "adjusted"), margins(synthetic, "grid abridged")
    np.testing.assert_allclose(ours.loc[5:], np.sqrt(2) * complete.loc[5:])


def test_a_group_without_deaths_adds_no_variance(synthetic):
    ours = margins(synthetic, "no deaths at 5-14")
    assert ours[5] == pytest.approx(ours[15])


def test_an_open_group_without_deaths_has_finite_limits(synthetic):
    table = synthetic.rows("life_tables", area="no deaths at 85")
    assert np.isfinite(table.ex_upper).all()
    assert table.ex_lower.min() == 0


def test_rates_have_no_limits(synthetic):
    assert synthetic.rows("life_tables", area="one age")[["ex_lower", "ex_upper"]].isna().all(axis=None)


def test_small_populations_are_flagged_with_the_reason(synthetic):
    assert "4000 person-years" in synthetic.row("problems", area="village", code="small_population").message
    assert "years apart" in synthetic.row("problems", area="few deaths", code="wide_limits").message
    assert not synthetic.codes(area="pooled village")
