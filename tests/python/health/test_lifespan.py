"""Lifespan and healthy life expectancy, on a table of three groups that can be worked by hand."""

import numpy as np
import pytest

from support.health_cases import BAD_PREVALENCE, TRUTH
from support.synthetic import FINE_AGES


def healthy(cases, condition, area="hand"):
    return cases.rows("healthy_life_expectancy", area=area, condition=condition).set_index("age")


def test_lifespan_by_hand(cases):
    hand = cases.row("lifespan", area="hand")
    found = hand[["median_age_at_death", "life_disparity", "entropy", "gini", "share_reaching_open_age"]]
    assert found.tolist() == pytest.approx([70, 18.95, 18.95 / 62, 0.227957, 0.4], abs=1e-6)
    assert hand.probability_dying_30_to_70 == pytest.approx(1 - 0.8 * 0.5**0.75 / 0.8**0.75)
    assert np.isnan(hand.modal_age_at_death)
    assert "Over a third" in hand.note


def test_median_and_mode_are_near_the_truth(cases):
    found = cases.row("lifespan", area="whole")
    adult_deaths = np.where(FINE_AGES > 15, TRUTH.survival * TRUTH.force, 0)
    assert found.median_age_at_death == pytest.approx(FINE_AGES[TRUTH.survival > 0.5][-1], abs=0.3)
    assert found.modal_age_at_death == pytest.approx(FINE_AGES[adult_deaths.argmax()], abs=1)


def test_a_table_of_adults_has_only_the_risk_from_30_to_70(cases):
    adults, whole = (cases.row("lifespan", area=area) for area in ("adults", "whole"))
    assert adults["e0":"entropy"].isna().all()
    assert adults.probability_dying_30_to_70 == pytest.approx(whole.probability_dying_30_to_70)


def test_sullivan_by_hand(cases):
    at_birth = healthy(cases, "limited").loc[0]
    assert at_birth.healthy_ex == pytest.approx(53.7)
    assert at_birth.healthy_ex_upper - 53.7 == pytest.approx(1.959964 * 1.8831**0.5)
    assert "survey only" in at_birth.limits_cover


def test_children_are_not_assumed_healthy(cases):
    ages = healthy(cases, "from 40")
    assert ages.healthy_ex.to_dict() == pytest.approx({40: (24 * 0.75 + 2 * 0.5) / 0.8, 80: 2.5})
    assert ages.healthy_ex_lower.isna().all()


def test_bands_inside_a_group_weigh_by_overlap_or_survival(cases):
    assert healthy(cases, "inside groups").healthy_ex[0] == pytest.approx(
        36 * 0.9 + 24 + 2 * (1 - np.exp(-1))
    )


def test_nobody_or_everybody_with_the_condition(cases):
    table = cases.rows("life_tables", area="whole", recommended=True)
    found = healthy(cases, "nobody", "whole")[["healthy_ex", "healthy_ex_lower", "healthy_ex_upper"]]
    np.testing.assert_allclose(found, table[["ex", "ex_lower", "ex_upper"]])
    assert set(healthy(cases, "everybody", "whole").healthy_ex) == {0}


def test_a_bad_row_rejects_only_its_condition(cases):
    errors = cases.rows("problems", area="hand", severity="error")
    assert sorted(errors.message.str.extract("The condition (.*) is left out")[0]) == sorted(BAD_PREVALENCE)
    assert errors.row_number.notna().all() and not errors.affects_recommended.any()
    kept = set(cases.rows("healthy_life_expectancy", area="hand").condition)
    assert kept == {"limited", "from 40", "inside groups"}


def test_prevalence_that_is_unused_or_ends_early_is_reported(cases):
    assert "no_life_table" in cases.codes(area="no table", method="healthy_life_expectancy")
    assert {"prevalence_unused", "prevalence_ends_early"} <= cases.codes(area="hand")
