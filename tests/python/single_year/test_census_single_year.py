import numpy as np
import pandas as pd
import pytest

from support.single_year_cases import MIGRATING, TRUTH

METHOD = "census_single_year"
REFUSALS = {"survival_ratio_above_one", "negative_mortality", "tail_does_not_rise", "empty_cohort"}


def expectancy(database, area):
    return database.row("life_expectancy", area=area, method=METHOD)


@pytest.mark.parametrize("area", MIGRATING)
def test_known_mortality_is_recovered_through_migration_and_overcount(synthetic, area):
    truth, found = MIGRATING[area], expectancy(synthetic, area)
    assert found.e5 == pytest.approx(truth.ex(5), abs=0.3)
    assert found.infant_mortality_per_1000 == pytest.approx(1000 * (1 - truth.lx(1)))


@pytest.mark.parametrize("area", MIGRATING)
def test_the_original_form_overstates_mortality(synthetic, area):
    assert 0.3 < MIGRATING[area].ex(5) - expectancy(synthetic, f"{area}, original").e5 < 2


@pytest.mark.parametrize("area", ["Single years", "Sprague"])
def test_adult_mortality_is_recovered_year_by_year(synthetic, area):
    qx = synthetic.rows("life_tables", area=area, method=METHOD).set_index("age").qx
    ages = np.arange(20, 66)
    assert list(qx[ages]) == pytest.approx([1 - TRUTH.lx(age + 1) / TRUTH.lx(age) for age in ages], rel=0.03)


@pytest.mark.parametrize(
    ("area", "code"),
    [("No infants", "no_infant_mortality"), ("Too few infant deaths", "childhood_curve_failed")],
)
def test_without_a_childhood_curve_the_table_starts_at_five(synthetic, area, code):
    assert expectancy(synthetic, area).first_age == 5
    assert code in synthetic.codes(area=area)


@pytest.mark.parametrize(
    ("area", "code"),
    [
        ("Uncorrected", "survival_ratio_above_one"),
        ("Eight years", "censuses_not_ten_years_apart"),
        ("Open at 60", "needs_five_year_groups"),
        ("Falling", "tail_does_not_rise"),
        ("Uneven", "negative_mortality"),
        ("Late tail", "tail_starts_too_late"),
        ("Nobody at 60", "empty_cohort"),
    ],
)
def test_a_refusal_says_why(synthetic, area, code):
    assert synthetic.rows("life_tables", area=area, method=METHOD).empty
    assert code in synthetic.codes(area=area, severity="warning")


def test_an_impossible_ratio_is_graduated_and_said_to_be(synthetic):
    found = expectancy(synthetic, "Children missed")
    assert (found.variant, found.recommended) == ("graduated", False)
    at_five = synthetic.row("life_tables", area="Children missed", method=METHOD, age=5)
    assert at_five.ex_lower < TRUTH.ex(5) < at_five.ex_upper
    assert synthetic.row("problems", area="Children missed", code="ratios_graduated").age == 2


def test_a_tail_that_makeham_cannot_follow_falls_back_on_gompertz(synthetic):
    assert {"tail_law_changed", "implausible_tail"} <= synthetic.codes(area="Slowing")
    qx = synthetic.rows("life_tables", area="Slowing", method=METHOD).set_index("age").qx
    growth = np.diff(np.log(-np.log1p(-qx.loc[70:90])))
    assert growth == pytest.approx(growth[0])


def test_the_method_runs_only_on_request(synthetic):
    assert synthetic.rows("life_tables", area="Untouched", method=METHOD).empty


def test_the_blend_measures_a_known_hump(synthetic):
    hump_hazard = 0.002 * 8 * np.sqrt(np.pi)
    end = synthetic.row("excess_mortality", area="Hump", age=43)
    assert np.log(end.blended_survival / end.survival) == pytest.approx(hump_hazard, rel=0.1)
    assert end.excess_deaths_per_1000 == pytest.approx(1000 * (end.blended_survival - end.survival))
    assert end.excess_qx == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize("area", ["Half a blend", "Not asked"])
def test_a_blend_that_cannot_be_made_says_why(synthetic, area):
    assert synthetic.rows("excess_mortality", area=area).empty
    assert "blend_not_made" in synthetic.codes(area=area)


def test_every_real_state_gets_a_possible_table_or_a_reason(real):
    keys = "dataset, area, sex"
    outcomes = real.query(f"""
        with refusals as (from problems where method = '{METHOD}' and code in {tuple(REFUSALS)})
        select {keys},
            ({keys}) in (select {keys} from life_expectancy where method = '{METHOD}') as has_table,
            ({keys}) in (select {keys} from refusals) as refused
        from inputs.census_pairs inner join inputs.populations using (population_id)
    """)
    assert len(outcomes) >= 2 * 68
    assert (outcomes.has_table != outcomes.refused).all()
    assert "impossible_table" not in real.codes(method=METHOD)
    assert outcomes.query("dataset == 'raw'").has_table.all()
    assert not outcomes.query("dataset == 'original'").has_table.any()
    india = real.row(
        "problems",
        dataset="original",
        area="India",
        sex="male",
        code="survival_ratio_above_one",
        method=METHOD,
    )
    assert india.age == 2


def test_the_papers_own_form_runs_from_the_smoothed_counts_of_some_states(real, outside):
    srs = pd.read_csv(outside / "india/srs_life_tables.csv")
    truth = (
        srs.query("period == '2004-08' and residence == 'total' and age == 5").set_index(["area", "sex"]).ex
    )
    found = real.rows("life_tables", dataset="smoothed", method=METHOD, variant="original", age=5)
    found = found.join(truth.rename("truth"), on=["area", "sex"], how="inner")
    assert len(found) >= 3 and found.truth.between(found.ex_lower, found.ex_upper).all()
