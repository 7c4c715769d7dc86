import pytest
from pytest import approx

from support.district_cases import INFANT, QFIVE, UNDER_FIVE


def test_manual_x_is_reproduced(papers):
    cells = papers.rows("replication", paper="un_manual_x")
    assert list(cells.status) == ["reproduced"] * 42


def test_panama_under_five_mortality_agrees_with_the_r_package_u5mr(papers):
    rows = papers.rows("child_mortality", area="Panama", sex="both").sort_values("mother_age")
    assert list(rows[UNDER_FIVE]) == approx([106.82, 58.24, 70.23, 71.79, 88.56, 93.65, 103.30], abs=0.02)
    table = papers.row("life_expectancy", area="Panama", sex="both", method="coale_demeny")
    assert table[UNDER_FIVE] == approx((70.23 + 71.79) / 2, abs=0.02)


def test_palloni_heligman_agrees_with_mortpak(districts):
    rows = districts.rows("child_mortality", area="QFIVE").set_index("mother_age").sort_index()
    expected = QFIVE.set_index("mother_age")
    assert list(rows.reference_date) == approx(list(expected.reference_date), abs=0.05)
    errors = (rows[INFANT] / 1000 - expected.q0).abs()
    assert errors.drop(20).max() <= 0.0003
    # West's rule for age 2 stands in for the UN's.
    assert errors[20] <= 0.0015


def test_a_census_is_anchored_at_the_date_of_its_estimate(districts):
    anchor = districts.row("life_table_anchors", area="Census")
    assert (anchor.anchor_area, anchor.anchor_period_start) == ("Rajasthan", 2001)
    assert "about 2005" in districts.row("problems", area="Census", code="child_mortality_is_earlier").message


def test_given_child_mortality_wins_over_the_estimate(districts):
    assert districts.row("life_expectancy", area="Told", recommended=True)[UNDER_FIVE] == approx(33)
    assert len(districts.rows("child_mortality", area="Told")) == 7


@pytest.mark.parametrize(
    ("area", "severity", "code"),
    [
        ("Too many dead", "error", "impossible_children"),
        ("Sums", "error", "impossible_children"),
        ("Bad date", "error", "bad_value"),
        ("No teenagers", "warning", "no_child_mortality"),
        ("Odd groups", "warning", "no_child_mortality"),
        ("No women", "warning", "nobody_counted"),
        ("No deaths", "warning", "outside_model_range"),
    ],
)
def test_unusable_counts_give_a_reason_and_no_figure(districts, area, severity, code):
    assert code in districts.codes(area=area, severity=severity)
    assert districts.rows("child_mortality", area=area)[UNDER_FIVE].isna().all()
    assert districts.rows("life_expectancy", area=area).empty


def test_a_missing_group_of_mothers_is_flagged(districts):
    assert "mothers_missing" in districts.codes(area="Gap")
    assert "mothers_missing" not in districts.codes(area="Census")
