"""What real rates, deaths and age grids do, and the right outcome of each."""

import numpy as np
import pytest

from support.synthetic import ABRIDGED, StablePopulation

TRUTH = StablePopulation(growth=0)


@pytest.mark.parametrize(
    ("area", "code", "words"),
    [
        ("nobody exposed", "nobody_exposed", "age 15"),
        ("negative deaths", "bad_value", "negative"),
        ("negative rate", "bad_value", "negative"),
        ("infinite rate", "bad_value", "finite"),
        ("empty rate", "missing_value", "age 30"),
        ("text", "bad_value", "n/a"),
        ("per 1000 as mx", "wrong_unit", "death_rate_per_1000"),
        ("proportion as per 1000", "wrong_unit", "column mx"),
        ("completeness 90", "bad_value", "0.9"),
        ("without 5", "missing_age", "no row for age 5:"),
        ("without 25", "missing_age", "no row for age 25"),
        ("without 80", "missing_age", "no row for age 80"),
        ("repeated", "repeated_age", "age 30"),
        ("no population", "no_population", "population"),
        ("bad sex", "bad_key", "woman"),
        ("bad period", "bad_key", "last year"),
    ],
)
def test_is_rejected_with_its_cause(cases, area, code, words):
    problem = cases.row("problems", area=area, severity="error")
    assert problem.code == code
    assert words in problem.message
    assert problem.file.endswith(".csv")
    assert cases.rows("life_tables", area=area).empty


def test_a_problem_names_its_row(cases):
    problem = cases.row("problems", area="text")
    lines = (cases.path.parent / problem.file).read_text().splitlines()
    assert "n/a" in lines[int(problem.row_number) - 1]


def test_sound_rates_raise_no_problem(cases, table):
    assert cases.codes(area="plain") == set()
    assert table("plain").ex[0] == pytest.approx(TRUTH.ex(0), abs=0.1)


@pytest.mark.parametrize("scenario", ["base", "greville"])
def test_groups_without_deaths_lose_nobody(table, scenario):
    built = table("no child deaths", scenario=scenario)
    assert built.qx[[5, 10]].tolist() == [0, 0]
    assert built.person_years[5] == pytest.approx(5 * built.lx[5])


def test_an_open_group_without_deaths_is_extrapolated(cases, table):
    assert table("no old deaths").ex[85] == pytest.approx(TRUTH.ex(85), abs=0.5)
    assert cases.codes(area="no old deaths") == {"open_rate_extrapolated", "old_age_rates_fall"}


def test_a_rate_too_high_for_the_midpoint_is_taken_as_constant(cases, table):
    group = table("very high").loc[80]
    assert group.qx == pytest.approx(0.93607, abs=1e-5)
    assert group.dx / group.person_years == pytest.approx(0.55)
    assert "rate_too_high" in cases.codes(area="very high")


@pytest.mark.parametrize(
    ("area", "code"),
    [
        ("falling", "old_age_rates_fall"),
        ("open at 60", "low_open_age"),
        ("first group 0-4", "infants_not_apart"),
        ("uneven", "uneven_age_groups"),
        ("empty top", "empty_top_groups"),
        ("unstated", "age_not_stated"),
    ],
)
def test_is_built_with_a_warning(cases, area, code):
    assert code in cases.codes(area=area, severity="warning")
    assert cases.row("life_expectancy", area=area, recommended=True).warning_count >= 1


def test_nobody_at_all_is_skipped_with_a_note(cases):
    assert cases.row("problems", area="nobody").severity == "warning"
    assert cases.rows("life_tables", area="nobody").empty


@pytest.mark.parametrize(
    ("area", "tolerance"),
    [
        ("open at 60", 0.1),
        ("open at 70", 0.1),
        ("open at 110", 0.1),
        ("single years", 0.02),
        ("first group 0-4", 0.1),
        ("ten-year groups", 0.3),
        ("uneven", 0.6),
    ],
)
def test_any_age_grid_recovers_a_stationary_population(table, area, tolerance):
    assert table(area).ex[0] == pytest.approx(TRUTH.ex(0), abs=tolerance)


def test_a_table_may_start_above_zero(cases, table):
    assert table("from 20").ex[20] == pytest.approx(table("plain").ex[20], rel=1e-12)
    assert np.isnan(cases.row("life_expectancy", area="from 20").e0)


def test_unstated_ages_are_spread_pro_rata(cases, table):
    assert (table("unstated").mx * [5000, 5000, 1000]).tolist() == pytest.approx([12.5, 37.5, 75])
    assert "20%" in cases.row("problems", area="unstated", code="age_not_stated").message


@pytest.mark.parametrize("area", ["per 1000", "counts", "three years", "separate tables", "between censuses"])
def test_every_form_of_the_same_rates_gives_them_back(table, area):
    np.testing.assert_allclose(table(area).mx, TRUTH.rates(ABRIDGED), rtol=1e-9)


def test_random_rates_on_random_grids_come_back_unchanged(cases):
    """The build's own data tests hold these tables to every invariant."""
    compared = cases.query(
        """select built.mx, given.mx as given_mx, area
        from life_tables as built join read_csv(?, sample_size = -1, all_varchar = true) as given using (area)
        where built.dataset = 'random' and built.age = given.age::double""",
        [str(cases.path.parent / "death_rates.csv")],
    )
    assert compared.area.nunique() == 200
    np.testing.assert_allclose(compared.mx, compared.given_mx.astype(float), rtol=1e-7)
