import numpy as np
import pandas as pd
import pytest
from pytest import approx

from support.database import ROOT
from support.second_figure_cases import TRUE_ADULTS, Truth


def table(districts, area, method="state_anchored"):
    return districts.row("life_expectancy", area=area, method=method)


@pytest.mark.parametrize("name", TRUE_ADULTS)
@pytest.mark.parametrize("figure", ["crude", "adult"])
def test_a_second_figure_halves_the_error(districts, name, figure):
    truth = Truth(TRUE_ADULTS[name]).e0
    with_it, without = table(districts, f"{name} {figure}"), table(districts, "In Made-up")
    assert abs(with_it.e0 - truth) < abs(without.e0 - truth) / 2
    assert with_it.e0_lower < truth < with_it.e0_upper
    assert with_it.under_five_mortality_per_1000 == approx(50)


def test_a_crude_rate_is_weighed_and_the_limits_allow_for_missed_deaths(districts):
    assert 0.5 < districts.row("life_table_anchors", area="Spared crude").second_figure_weight < 1
    assert table(districts, "Spared crude").e0_lower < table(districts, "In Made-up").e0


@pytest.mark.parametrize("method", ["state_anchored", "log_quadratic"])
def test_adult_mortality_is_met(districts, method):
    assert table(districts, "Struck adult", method).adult_mortality_per_1000 == approx(Truth(2.8).adult)


def test_adult_mortality_moves_the_log_quadratic_table_along_k(districts):
    moved, plain = (
        -np.log(
            1 - districts.rows("life_tables", area=area, method="log_quadratic").set_index("age").qx[2:-1]
        )
        for area in ("Struck adult", "In Made-up")
    )
    printed = pd.read_csv(ROOT / "seeds" / "constants" / "log_quadratic_coefficients.csv")
    k = np.log(moved / plain) / printed.query("sex == 'male'").set_index("age").v[moved.index]
    assert k.min() > 0
    assert k.min() == approx(k.max())


@pytest.mark.parametrize(
    ("area", "code"),
    [
        ("Half recorded", "crude_rate_not_used"),
        ("Three years", "crude_rate_not_used"),
        ("Misspelt", "no_age_distribution"),
        ("Immortal adults", "adult_mortality_not_used"),
    ],
)
def test_a_figure_that_cannot_be_used_changes_nothing_and_is_named(districts, area, code):
    columns = ["e0", "e0_lower", "e0_upper"]
    assert list(table(districts, area)[columns]) == approx(list(table(districts, "In Made-up")[columns]))
    assert code in districts.codes(area=area)


def test_a_district_finds_its_people_under_its_census_name(districts):
    same = table(districts, "Their sum")
    renamed = districts.row(
        "life_expectancy", area="Sibsagar", dataset=same.dataset, period=same.period, method=same.method
    )
    assert renamed.e0 == approx(same.e0)


def test_counts_of_each_sex_serve_both(districts):
    apart, summed = (districts.row("life_table_anchors", area=area) for area in ("Two sexes", "Their sum"))
    assert apart.expected_per_1000 == approx(summed.expected_per_1000)


@pytest.mark.parametrize("method", ["state_anchored", "log_quadratic"])
def test_sampling_error_adds_its_variance(districts, method):
    def variance(area):
        row = table(districts, area, method)
        return (np.log(row.e0_upper / row.e0) / 1.96) ** 2

    slope = np.log(table(districts, "Exactly 51", method).e0 / table(districts, "Exactly 49", method).e0) / 2
    assert np.sqrt(variance("Sampled") - variance("Exactly 50")) == approx(-10 * slope, rel=0.1)
    assert "chance in child mortality" in table(districts, "Sampled", method).limits_cover


def test_the_crude_rate_halves_the_error_in_the_epidemic_of_2020(districts, outside):
    truth, without, with_it = (
        districts.rows("life_expectancy", dataset=dataset, method=method).set_index("area").e0
        for dataset, method in [
            ("2020 rates", "death_rates"),
            ("2020", "state_anchored"),
            ("2020 crude", "state_anchored"),
        ]
    )
    errors = pd.DataFrame({"without": without - truth, "with": with_it - truth}).abs()
    print(errors.mean())
    assert len(errors.dropna()) == 23
    assert errors["with"].mean() < errors["without"].mean() / 2
