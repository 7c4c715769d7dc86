import numpy as np
import pandas as pd
import pytest
from pytest import approx

from support import series_cases as cases


def table(series, area, period, **keys):
    return series.rows("life_tables", area=area, period=period, method="brass_relational", **keys).set_index(
        "age"
    )


def adult_qx(series, area, period, **keys):
    return table(series, area, period, **keys).qx.loc[5:80].to_numpy()


def true_qx(decade):
    return cases.brass_qx(*cases.level_and_shape(decade))


@pytest.mark.parametrize("area", ["Brass", "Dropped"])
def test_known_trends_are_recovered(series, area):
    row = series.row("brass_parameters", area=area, period="1921-31")
    assert (row.fitted_a, row.fitted_b) == approx(cases.level_and_shape(2))
    assert (row.a0, row.a1, row.a2, row.b0, row.b1) == approx(cases.LEVEL_TREND + cases.SHAPE_TREND)


@pytest.mark.parametrize(
    ("decade", "variant"), [(1, "filled"), (2, "smoothed"), (3, "filled"), (8, "projected")]
)
def test_every_decade_gets_its_true_table(series, decade, variant):
    assert adult_qx(series, "Brass", cases.DECADES[decade], variant=variant) == approx(true_qx(decade))


def test_only_missing_and_wanted_periods_are_added(series):
    assert set(series.rows("brass_parameters", area="Brass").period) == {*cases.DECADES, "1906"}
    assert set(series.rows("brass_parameters", area="Linear").period) == set(cases.DECADES[:7])
    assert len(series.rows("brass_parameters", area="Short")) == 5


def test_an_observed_table_stays_recommended(series):
    recommended = series.rows("life_expectancy", area="Brass", recommended=True).set_index("period").method
    assert (recommended["1901-11"], recommended["1911-21"]) == ("supplied", "brass_relational")


def test_the_standard_with_the_smaller_error_is_chosen(series):
    assert set(series.rows("brass_parameters", area="Linear").standard) == {"general"}
    rows = series.rows("brass_parameters", area="Siler").sort_values("period")
    assert set(rows.standard) == {"mean"}

    qx = np.array([cases.siler_qx(step)[2:17] for step in range(14)])
    mean = qx.mean(axis=0)
    standard = np.log(mean / (1 - mean)) / 2
    b, a = np.polyfit(standard, np.log(qx[0] / (1 - qx[0])) / 2, 1)
    error = np.abs(1 / (1 + np.exp(-2 * (a + b * standard))) / qx[0] - 1).sum()
    assert rows.iloc[0][["fitted_a", "fitted_b", "mean_standard_error"]].tolist() == approx([a, b, error])


def test_a_linear_level_on_request(series):
    levels = [cases.level_and_shape(decade)[0] for decade in cases.OBSERVED_DECADES]
    row = series.row("brass_parameters", area="Linear", period="1901-11")
    assert [row.a2, row.a1, row.a0] == approx([0, *np.polyfit(cases.OBSERVED_DECADES, levels, 1)])


def test_a_quadratic_turns_upward_only_on_request(series):
    assert series.row("brass_parameters", area="Turning", period="1971-81").a2 == 0
    assert series.row("brass_parameters", area="Turning allowed", period="1971-81").a2 > 0
    assert "trend_turns" in series.codes(area="Turning allowed", period="1971-81")


def test_a_projection_from_a_poorly_fitted_period_is_flagged(series):
    """The synthetic q(1-4) is 0.1 throughout, far above West's at the last period's infant mortality."""
    assert "projection_starts_off" in series.codes(area="Brass", period="1971-81")
    assert "projection_starts_off" not in series.codes(area="Printed")


def test_proportional_projection(series):
    expected = true_qx(6) * (true_qx(6) / true_qx(5) + 0.05) ** 2
    assert adult_qx(series, "Proportional", "1981-91") == approx(expected)


@pytest.mark.parametrize(
    ("area", "period", "sex", "source", "expected"),
    [
        ("Brass", "1921-31", "both", "reported", cases.infant_q(2)),
        ("Brass", "1911-21", "both", "interpolated", (cases.infant_q(0) + cases.infant_q(2)) / 2),
        ("Far", "1981-91", "both", "extrapolated", cases.infant_q(8)),
        ("Proportional", "1981-91", "both", "decline", cases.infant_q(6) - 0.035),
        ("Sexes", "1911-21", "male", "apportioned", 0.2 * 1.1 * 205 / (105 * 1.1 + 100 * 0.9)),
        ("Sexes", "1911-21", "female", "apportioned", 0.2 * 0.9 * 205 / (105 * 1.1 + 100 * 0.9)),
    ],
)
def test_infant_mortality(series, area, period, sex, source, expected):
    assert table(series, area, period, sex=sex).qx[0] == approx(expected)
    assert series.row("brass_parameters", area=area, period=period, sex=sex).infant_mortality_source == source


def test_given_under_five_mortality_replaces_west(series):
    assert table(series, "Brass", "1931-41").lx[5] == approx(76_500)


def test_one_period_needs_only_a_and_b(series):
    assert adult_qx(series, "Alone", "2000", variant="given") == approx(cases.brass_qx(-0.3, 0.9))


def test_the_papers_official_decades_lead_to_its_others(series):
    """The paper's own course: fit five decades, fill two and add one. Its female 1941-51 is off the trend."""
    printed = pd.read_csv(cases.PRINTED_TABLES).query(
        "age >= 5 and period in ['1911-21', '1931-41', '1971-81']"
    )
    for (period, sex), rows in printed.groupby(["period", "sex"]):
        tolerance = 0.001 if sex == "male" else 0.015
        assert adult_qx(series, "Printed", period, sex=sex) == approx(rows.qx.to_numpy(), rel=tolerance)


def test_tables_from_deaths_join_a_series_on_request(series):
    assert table(series, "Rates used", "1993", variant="filled").qx[30] == approx(
        cases.siler_qx(3)[7], rel=0.02
    )
    assert series.rows("brass_parameters", area="Rates unused").empty
    assert "series_source" in series.row("problems", code="nothing_to_project").message


def test_without_infant_mortality_a_table_starts_at_five(series):
    assert table(series, "Adults", "1911-21").index[0] == 5
    assert "brass_starts_at_five" in series.codes(area="Adults", period="1911-21")


def test_doubtful_tables_are_flagged(series):
    assert "far_projection" in series.codes(area="Far", period="2021-31")
    assert "age_left_out_of_fit" in series.codes(area="Deathless", period="1992")
    assert series.rows("problems", area="Linear").empty


@pytest.mark.parametrize(
    ("area", "code"),
    [
        ("Level only", "no_brass_trend"),
        ("Upside down", "impossible_brass_shape"),
        ("Bad q", "impossible_brass_value"),
    ],
)
def test_refusals_are_explained(series, area, code):
    assert code in series.codes(area=area)
    assert table(series, area, "2000").empty


def test_a_table_has_limits_or_is_not_for_quoting(series):
    tables = series.rows("life_expectancy", method="brass_relational", first_age=0)
    assert (tables.e0_lower.notna() | tables.do_not_quote).all()
    marked = set(zip(tables[tables.do_not_quote].area, tables[tables.do_not_quote].period, strict=True))
    assert ("Far", "2021-31") in marked
    assert marked.isdisjoint({("Linear", "1911-21"), ("Alone", "2000")})


def test_an_unquotable_table_is_no_member_of_a_series(series):
    assert series.row("life_expectancy", area="Immortal", period="1941-51", method="supplied").do_not_quote
    row = series.row("brass_parameters", area="Immortal", period="1921-31")
    assert (row.a0, row.a1, row.a2) == approx(cases.LEVEL_TREND)
