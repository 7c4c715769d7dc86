"""Heaping and accuracy on synthetic censuses whose indices can be worked out by hand."""

import numpy as np
import pandas as pd
import pytest

INDICES = ["whipple", "myers", "index_of_preference", "bachi", "spoorenberg"]


@pytest.mark.parametrize(
    ("area", "expected", "verdict"),
    [
        ("flat", [100, 0, 0, 0, 0], "very accurate"),
        # A quarter of each other age moves, so digits 0 and 5 hold 20% each and the rest 7.5%.
        ("flat heaped", [200, 20, 40, 20, 4], "very rough"),
    ],
)
def test_known_heaping(censuses, area, expected, verdict):
    row = censuses.row("age_heaping", area=area, sex="female")
    assert row[INDICES].tolist() == pytest.approx(expected, abs=1e-9)
    assert row.verdict == verdict


def test_digit_percentages(censuses):
    digits = censuses.rows("digit_preference", area="flat heaped").sort_values("digit")
    assert digits.blended_percent.tolist() == pytest.approx([20, 7.5, 7.5, 7.5, 7.5] * 2)


def test_the_default_blend_weighs_later_digits_more_in_a_flat_population(censuses):
    weights = np.arange(1, 11) + 5 * 10
    digits = censuses.rows("digit_preference", area="flat pasex").sort_values("digit")
    np.testing.assert_allclose(digits.blended_percent, 100 * weights / weights.sum())


def test_everybody_on_one_digit_is_the_top_of_each_scale(censuses):
    row = censuses.row("age_heaping", area="all on zero")
    assert [row.whipple, row.myers, row.bachi] == pytest.approx([500, 90, 90])


@pytest.mark.parametrize("area", ["rough unstated", "percentages"])
def test_heaping_ignores_unstated_ages_and_scale(censuses, area):
    plain = censuses.row("age_heaping", area="rough", scenario="base")
    assert censuses.row("age_heaping", area=area)[INDICES].tolist() == pytest.approx(plain[INDICES].tolist())


@pytest.mark.parametrize(
    ("area", "empty", "named"),
    [
        ("open at 70", ["bachi"], "Bachi (23-77)"),
        ("open at 60", INDICES, "run from 0 to 59"),
        ("odd myers", ["myers", "index_of_preference"], "10 to 65"),
    ],
)
def test_an_index_whose_window_does_not_fit_is_null_with_a_reason(censuses, area, empty, named):
    row, whole = (
        censuses.row("age_heaping", area=area),
        censuses.row("age_heaping", area="rough", scenario="base"),
    )
    for index in INDICES:
        assert pd.isna(row[index]) if index in empty else row[index] == pytest.approx(whole[index])
    assert named in censuses.row("problems", area=area, code="heaping_window").message


def test_scores_of_a_sawtooth(censuses):
    row = censuses.row("age_sex_accuracy", area="sawtooth")
    male_score = (7 * (100 - 100 * 0.9 / 1.1) + 6 * (100 * 1.1 / 0.9 - 100)) / 13
    assert [row.age_ratio_score_male, row.age_ratio_score_female] == pytest.approx([male_score, 0])
    assert [row.sex_ratio_score, row.joint_score] == pytest.approx([20, male_score + 60])
    assert row.size_adjusted_joint_score == pytest.approx(row.joint_score - 3500 / np.sqrt(202_100) + 3.5)
    assert (row.age_grouping, row.age_to, row.verdict, row.best) == ("0-4", 74, "highly inaccurate", True)


def test_masculinity_measures(censuses):
    ratios = censuses.rows("age_ratios", area="flat")
    assert len(ratios) == 2 * 5 * 15
    np.testing.assert_allclose(ratios.sex_ratio, 105)
    np.testing.assert_allclose(ratios.masculinity_proportion, 100 * 105 / 205)
    np.testing.assert_allclose(ratios.percent_excess_males, 100 * 5 / 205)


@pytest.mark.parametrize(("area", "best"), [("swapped", "2-6"), ("persons", "2-6"), ("flat", "0-4")])
def test_best_grouping(censuses, area, best):
    assert len(censuses.rows("age_sex_accuracy", area=area)) == 5
    assert censuses.row("age_sex_accuracy", area=area, best=True).age_grouping == best


def test_all_groupings_and_both_sexes_are_scored_on_as_many_groups(censuses):
    scores = censuses.rows("age_sex_accuracy", area="unlike open ages")
    assert (scores.age_to - scores.age_from).tolist() == [64] * 5
    np.testing.assert_allclose(scores.joint_score, 0, atol=1e-9)


@pytest.mark.parametrize("area", ["abridged", "single then five"])
def test_five_year_groups_get_the_one_grouping_that_they_allow(censuses, area):
    row = censuses.row("age_sex_accuracy", area=area)
    single = censuses.row("age_sex_accuracy", area="rough", scenario="base", age_grouping="0-4")
    assert row.age_ratio_score_female == pytest.approx(single.age_ratio_score_female)
    assert pd.isna(row.joint_score)


def test_five_year_groups_have_no_heaping_and_no_warning(censuses):
    assert censuses.rows("age_heaping", area="abridged").empty
    for mart in ("age_heaping", "age_sex_accuracy", "smoothed_population"):
        assert not censuses.codes(area="abridged", method=mart)


def test_a_score_that_divides_by_nobody_is_null_with_a_reason(censuses):
    row = censuses.row("age_sex_accuracy", area="no old women")
    assert pd.isna(row.joint_score)
    assert row.age_ratio_score_male == pytest.approx(0)
    assert censuses.row("problems", area="no old women", code="empty_age_group").age == 70


@pytest.mark.parametrize(("area", "code"), [("unfit", "unfit_age_groups"), ("nobody", "nobody_counted")])
def test_unusable_tables_are_skipped_with_a_warning(censuses, area, code):
    for mart in ("age_heaping", "digit_preference", "age_ratios", "age_sex_accuracy", "smoothed_population"):
        assert censuses.rows(mart, area=area).empty
    assert code in censuses.codes(area=area, severity="warning")
    assert not censuses.codes(area=area, severity="error")


def test_shukla_tables_2_to_4(papers):
    cells = papers.rows("replication", paper="shukla_1984")
    cells = cells[cells.source_table.isin(["Table 2", "Table 4"]) & cells.computed.notna()]
    rest_on_corrections = cells.basis == "fitted_to_results"
    assert (rest_on_corrections & cells.is_checked).sum() == 9
    assert set(cells[~rest_on_corrections].basis) == {"printed_intermediate"}
    assert "failed" not in set(cells.status)
    outcomes = (
        cells.groupby([cells.measure.str.replace(r"_\d-\d", "", regex=True), "is_checked"]).size().to_dict()
    )
    assert outcomes == {
        ("index_of_preference", True): 21,
        ("index_of_preference", False): 3,
        ("deviation_from_50", True): 93,
        ("deviation_from_50", False): 7,
        ("joint_score", True): 20,
        ("joint_score", False): 5,
    }
