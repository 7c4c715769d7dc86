"""Causes of death, on a table of three groups whose deaths are 0.2, 0.4 and 0.4."""

import numpy as np
import pytest

from support.health_cases import BAD_CAUSES


def causes(cases, area):
    return cases.rows("causes_of_death", area=area).set_index("cause")


def test_by_hand(cases):
    cause = causes(cases, "hand").loc["a"]
    assert (cause.probability_of_dying, cause.years_gained) == pytest.approx((0.4, 10.3872), abs=1e-4)
    assert "causes_limited_by_table" in cases.codes(area="hand")


@pytest.mark.parametrize(
    ("area", "chances"),
    [
        ("total", {"a": 0.4, "other": 0.6}),
        ("unstated", {"perinatal": 0.1, "b": 0.9}),
        ("empty band", {"a": 0.45, "b": 0.55}),
        ("vague", {"a": 0.2, "b": 0.3, "Ill-defined": 0.5}),
        ("spread", {"a": 0.4, "b": 0.6}),
    ],
)
def test_shares(cases, area, chances):
    assert causes(cases, area).probability_of_dying.to_dict() == pytest.approx(chances)


@pytest.mark.parametrize(
    ("area", "code"),
    [
        ("empty band", "cause_shares_borrowed"),
        ("vague", "ill_defined_causes"),
        ("only cause", "only_cause_in_open_group"),
        ("no table", "no_life_table"),
        ("uncorrected", "causes_not_a_fair_sample"),
        ("same level", "cause_on_one_side"),
    ],
)
def test_warnings(cases, area, code):
    assert code in cases.codes(area=area, method="causes_of_death")


def test_complete_causes_draw_no_warning_and_none_counts_against_a_table(cases):
    assert causes(cases, "whole").share_of_all_deaths.tolist() == pytest.approx([1, 1])
    assert not cases.codes(area="whole", method="causes_of_death")
    assert not cases.rows("problems", method="causes_of_death").affects_recommended.any()


def test_the_only_cause_of_the_open_group_has_no_gain(cases):
    assert causes(cases, "only cause").years_gained.isna().to_dict() == {"a": True, "b": False}


@pytest.mark.parametrize("area", [*BAD_CAUSES, "misread"])
def test_a_bad_row_rejects_the_causes_and_leaves_the_life_table(cases, area):
    assert "causes are left out" in cases.row("problems", area=area, severity="error").message
    assert causes(cases, area).empty
    assert cases.row("life_expectancy", area=area, recommended=True).e0 == pytest.approx(62)


@pytest.mark.parametrize("database", ["cases", "real"])
def test_causes_add_up_to_the_gap_at_each_age(request, database):
    sums = request.getfixturevalue(database).query("""
        select sum(causes.contribution_years) - any_value(gaps.contribution_years) as one_way,
            sum(causes.symmetric_contribution_years) - any_value(gaps.symmetric_contribution_years)
        from cause_gaps as causes join life_expectancy_gaps as gaps using (to_life_table_id, comparison, age)
        group by to_life_table_id, comparison, age
    """)
    assert len(sums) > 30
    np.testing.assert_allclose(sums, 0, atol=1e-9)


def test_causes_that_offset_each_other_still_show(cases):
    """At 60-64, 40% of deaths move from a to c. Each costs the life expectancy left at 62.5."""
    gaps = cases.rows("cause_gaps", area="same level", age=60).set_index("cause").contribution_years
    table = cases.rows("life_tables", area="same level", sex="male", recommended=True).set_index("age")
    moved = 0.4 * table.dx[60] / 1e5 * (table.ex[60] + table.ex[65]) / 2
    assert gaps.to_dict() == pytest.approx({"a": moved, "b": 0, "c": -moved}, rel=0.03, abs=1e-9)
