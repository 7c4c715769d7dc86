"""Pairs of censuses that a method cannot use, or should not be trusted on."""

import numpy as np
import pytest

from support.census_cases import VILLAGE_COUNT

CENSUS_METHODS = {"census_projection", "census_survival", "preston_bennett"}


def methods(pairs, area):
    return set(pairs.rows("life_expectancy", area=area).method) & CENSUS_METHODS


@pytest.mark.parametrize(
    ("area", "code", "running"),
    [
        ("8.5 years", "censuses_not_ten_years_apart", {"preston_bennett"}),
        ("20 years", "censuses_not_ten_years_apart", {"preston_bennett"}),
        ("wide groups", "needs_five_year_groups", set()),
        ("open at 60", "too_few_cohorts", {"census_projection", "preston_bennett"}),
        ("empty group", "empty_age_group", {"census_projection"}),
        ("annexed", "no_model_level", {"census_projection"}),
        ("annexed", "implausible_growth", {"census_projection"}),
        ("misspelt", "parameter_unused", CENSUS_METHODS),
    ],
)
def test_a_method_that_cannot_run_says_why_and_the_rest_run(pairs, area, code, running):
    assert code in pairs.codes(area=area, severity="warning")
    assert methods(pairs, area) == running


def test_a_sound_pair_has_no_problems(pairs):
    assert pairs.codes(area="west female", period="2001-11") == set()


def test_unlike_open_ages_use_every_closed_group(pairs):
    assert methods(pairs, "unlike open ages") == CENSUS_METHODS
    ours, whole = (pairs.rows("survival_ratios", area=area) for area in ("unlike open ages", "stable"))
    assert ours.age.tolist() == list(range(0, 75, 5))
    np.testing.assert_allclose(ours.survival_ratio, whole.survival_ratio)
    assert pairs.rows("preston_bennett_estimates", area="unlike open ages").age.max() == 70


def test_a_ratio_above_one_is_kept_raw_and_smoothed_for_the_table(pairs):
    ratios = pairs.rows("survival_ratios", area="one above 1")
    assert ratios.survival_ratio[3] == pytest.approx(1.14)
    # One pass of 1-2-1 leaves 1.02 at age 15, so a second is made.
    assert ratios.smoothing_passes[0] == 2
    np.testing.assert_allclose(ratios.adjusted_survival_ratio[:7], [0.9, 0.915, 0.96, 0.99, 0.96, 0.915, 0.9])
    assert (
        "largest 1.14 at age 15"
        in pairs.row("problems", area="one above 1", code="survival_ratio_above_one").message
    )


def test_ratios_that_stay_above_one_give_no_table(pairs):
    assert pairs.rows("survival_ratios", area="annexed").adjusted_survival_ratio[:12].isna().all()
    assert "no table" in pairs.row("problems", area="annexed", code="survival_ratio_above_one").message


def test_estimates_beyond_the_model_are_held_and_counted(pairs):
    assert pairs.rows("census_projection_estimates", area="annexed").held_to_model_range.all()
    assert "9 of the 9" in pairs.row("problems", area="annexed", code="estimates_held_to_model_range").message
    assert "more people" in pairs.row("problems", area="annexed", code="table_at_model_limit").message


def test_a_district_far_from_its_state_is_not_to_be_quoted(pairs):
    state, near, far = (
        pairs.row("life_expectancy", area=area, recommended=True)
        for area in ("Whole state", "Few left", "Many left")
    )
    assert (state.do_not_quote, near.do_not_quote, far.do_not_quote) == (False, False, True)
    warning = pairs.row("problems", area="Many left", code="far_from_whole", method="census_projection")
    assert f"about {state.e0 - far.e0:.0f} years below that of Whole state" in warning.message


def test_a_table_at_the_models_limit_is_not_to_be_quoted(pairs):
    assert pairs.row("life_expectancy", area="annexed", recommended=True).do_not_quote
    only_warned = pairs.row("life_expectancy", area="imr 30", recommended=True)
    assert only_warned.warning_count > 0 and not only_warned.do_not_quote


@pytest.mark.parametrize("area", ["falling", "steep"])
def test_an_impossible_gompertz_line_is_refused_for_a_named_fallback(pairs, area):
    keys = {"area": area, "method": "census_survival", "variant": "centred"}
    refusals = pairs.rows("problems", area=area, code="old_age_slope_refused")
    assert len(refusals) > 0 and refusals.message.str.contains("census_projection").all()
    old_ages = pairs.rows("life_tables", **keys).query("age >= 60").qx
    assert len(old_ages) == 6 and (np.diff(old_ages) > 0).all()


def test_infant_mortality_below_kohlis_range_starts_the_table_at_five(pairs):
    assert pairs.rows("life_tables", area="imr 30", method="census_survival").age.min() == 5
    assert "infant_mortality_out_of_range" in pairs.codes(area="imr 30")


def test_a_split_district_stands_out_from_its_state(pairs):
    assert "implausible_growth" in pairs.codes(area="Split")
    assert "implausible_growth" not in pairs.codes(area="Whole 0")


def test_namesakes_in_two_states_are_never_paired(pairs):
    assert methods(pairs, "Namesake") == set()
    assert set(pairs.rows("problems", area="Namesake", code="census_not_paired").parent_area) == {
        "East",
        "West",
    }


def test_noisy_villages_get_possible_tables_or_a_reason(pairs):
    for number in range(VILLAGE_COUNT):
        found = pairs.rows("problems", area=f"village {number}")
        for method in CENSUS_METHODS - methods(pairs, f"village {number}"):
            assert found.message.str.contains(method).any(), (number, method)
    closed = pairs.query("select qx from life_tables where area like 'village%' and age_width is not null")
    assert len(closed) > 1000 and closed.qx.between(0, 1, inclusive="left").all()
