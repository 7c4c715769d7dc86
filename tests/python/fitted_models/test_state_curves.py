import numpy as np
import pytest
from pytest import approx

from support.series_cases import siler_qx


def observed(series, area, age):
    """The e0 of each table of a series, and its rows at one age."""
    tables = series.rows("life_tables", area=area, method="supplied").sort_values("period")
    return tables[tables.age == 0].ex.to_numpy(), tables[tables.age == age]


def curve(series, area, age, measure="qx", **keys):
    return series.row("state_curve_coefficients", area=area, measure=measure, age=age, **keys)


def coefficients(row):
    return [row.b3, row.b2, row.b1, row.b0]


def table(series, area, variant="coherent"):
    return series.rows("life_tables", area=area, method="state_curves", variant=variant)


@pytest.mark.parametrize(("form", "degree"), [("linear", 1), ("quadratic", 2), ("cubic", 3)])
@pytest.mark.parametrize(("measure", "age"), [("qx", 0), ("qx", 60), ("ex", 30)])
def test_fits_agree_with_numpy(series, form, degree, measure, age):
    e0, rows = observed(series, "Cubic", age)
    expected = np.polyval(np.polyfit(e0, rows[measure], degree), e0)
    fitted = curve(series, "Cubic", age, measure, form=form)
    assert np.polyval(coefficients(fitted), e0) == approx(expected, rel=1e-8)
    assert fitted.r_squared == approx(1 - np.var(rows[measure] - expected) / np.var(rows[measure]))
    assert (fitted.lowest_e0, fitted.highest_e0, fitted.table_count) == approx((e0.min(), e0.max(), 14))
    assert fitted.chosen == (form == "cubic")


def test_log_linear_on_request(series):
    e0, rows = observed(series, "Logged", 5)
    fitted = curve(series, "Logged", 5, chosen=True)
    assert fitted.form == "log_linear"
    assert [fitted.b1, fitted.b0] == approx(np.polyfit(e0, np.log(rows.qx), 1))


def test_a_short_series_stays_linear(series):
    assert set(series.rows("state_curve_coefficients", area="Short", chosen=True).form) == {"linear"}


@pytest.mark.parametrize("area", ["Listed", "Outlier"])
def test_a_dropped_point_is_left_out_and_named(series, area):
    e0, rows = observed(series, area, 30)
    kept = (rows.period != "1996").to_numpy()
    fitted = curve(series, area, 30, form="linear")
    assert [fitted.b1, fitted.b0] == approx(np.polyfit(e0[kept], rows.qx[kept], 1))
    assert (
        series.row("problems", area=area, code="curve_point_dropped", age=30, period="1996").severity
        == "warning"
    )


def test_outliers_stay_by_default(series):
    assert curve(series, "Outlier kept", 30, form="linear").dropped_count == 0


def test_a_district_reads_its_parents_curves(series):
    built = table(series, "By e0")
    assert built.ex[0] == approx(60)
    for age, qx in zip(built.age[:-1], built.qx, strict=False):
        e0, rows = observed(series, "Siler", age)
        degree = ["linear", "quadratic", "cubic"].index(curve(series, "Siler", age, chosen=True).form) + 1
        assert qx == approx(np.polyval(np.polyfit(e0, rows.qx, degree), 60))


def test_a_districts_own_child_mortality_is_kept(series):
    built = table(series, "Own children")
    assert (built.qx[0], built.lx[2], built.ex[0]) == approx((0.08, 87_000, 60))
    assert table(series, "Own children", "as_published").qx[1] == approx(0.13 - 0.08)


def test_scaling_moves_every_rate_from_five_alike(series):
    built, readings = table(series, "Scaled"), series.rows("state_curve_readings", area="Scaled")
    factors = (np.log1p(-built.qx[2:-1]) / np.log1p(-readings.curve_value[2:-1])).to_numpy()
    assert factors == approx(readings.k[2])
    assert (built.lx[2], built.ex[0], built.ex.iloc[-1]) == approx(
        (93_000, 60, readings.curve_value.iloc[-1])
    )
    assert "curves_rescaled" in series.codes(area="Scaled")


@pytest.mark.parametrize(("area", "age", "child_q"), [("By infants", 1, 0.06), ("By under-five", 5, 0.09)])
def test_e0_is_estimated_from_child_mortality(series, area, age, child_q):
    e0, rows = observed(series, "Siler", age)
    built = table(series, area).set_index("age")
    assert built.ex[0] == approx(np.polyval(np.polyfit(1 - rows.lx / 1e5, e0, 1), child_q))
    assert built.lx[age] == approx(1e5 * (1 - child_q))


def test_printed_curves_are_read_backwards(series):
    """Table 7 has q(0) = 0.06698 at e0 = 63.2."""
    assert table(series, "Printed backwards").ex[0] == approx(63.2, abs=0.01)


def test_beyond_the_range_a_fallback_keeps_q_positive(series):
    assert "outside_fitted_range" in series.codes(area="Beyond")
    assert series.row("state_curve_readings", area="Beyond", age=0).form == "log_linear"
    built = table(series, "Beyond")
    assert built.qx.min() > 0
    assert built.ex[0] == approx(80)


def test_two_sexes_serve_persons(series):
    """Both sexes have the tables of Siler, so their combination has too, but for the sexes' own a0."""
    persons, siler = (series.rows("state_curve_readings", area=area) for area in ("Persons", "By e0"))
    assert persons.curve_value.to_numpy() == approx(siler.curve_value.to_numpy(), rel=1e-3)


@pytest.mark.parametrize(("area", "curve_area"), [("Goa", "India"), ("Wayanad", "Kerala")])
def test_shipped_curves_of_the_nearest_area(series, area, curve_area):
    reading = series.row("state_curve_readings", area=area, age=0)
    assert (reading.curve_source, reading.curve_area) == ("shipped", curve_area)
    assert not table(series, area).empty


def test_given_curves(series):
    readings = series.rows("state_curve_readings", area="Given curves")
    assert readings.curve_value.to_numpy() == approx([*siler_qx(6), 5])


@pytest.mark.parametrize(
    ("area", "code"),
    [
        ("Printed gap", "missing_curve"),
        ("Printed negative", "impossible_curve_value"),
        ("No curves", "no_state_curves"),
        ("Mismatched", "e0_out_of_reach"),
    ],
)
def test_refusals_are_explained(series, area, code):
    assert code in series.codes(area=area)
    assert table(series, area).empty


def test_a_misspelt_parameter_is_reported(series):
    assert "drop_pont" in series.row("problems", area="Listed", code="parameter_unused").message


def test_expectancy_ratios(series):
    e0, rows = observed(series, "Siler", 5)
    ratios = series.rows("expectancy_ratios", area="Siler", age=5).sort_values("period")
    assert ratios.ratio_to_e0.to_numpy() == approx(rows.ex.to_numpy() / e0)
    assert ratios.range_over_periods.to_numpy() == approx(np.ptp(rows.ex / e0))
    assert not ratios.steady.any()
