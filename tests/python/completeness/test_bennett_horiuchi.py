"""Synthetic stable populations in which a known share of the deaths from age 5 is recorded."""

import numpy as np
import pandas as pd
import pytest

from support.synthetic import ABRIDGED, StablePopulation, by_age, one_row

TO_70 = list(range(0, 75, 5))
TRUTH = StablePopulation(growth=0.02)
STABLE_CASES = [(growth, share) for growth in (0.01, 0.028) for share in (0.6, 0.9)]


def recorded_rates(area, ages=TO_70, share=0.75, truth=TRUTH, period="1990-97", **keys):
    mx = truth.rates(ages) * np.where(np.array(ages) >= 5, share, 1)
    return by_age(ages, area, period, mx=mx, **keys)


def percent(people):
    return 100 * people / people.sum()


def surveys(area, truth=TRUTH, **keys):
    shares = percent(truth.people(TO_70))
    return [by_age(TO_70, area, year, population_percent=shares, **keys) for year in range(1990, 1998)]


def censuses(area, ages=ABRIDGED, size=1.0, **keys):
    return [
        by_age(ages, area, 1990 + years_on, population=size * TRUTH.people(ages, years_on), **keys)
        for years_on in (0, 10)
    ]


def surveys_with_a_new_sample():
    """ln(share of 0-9) rises by 0.01 a year, and by 0.05 more with the new sample."""
    for year in range(1990, 1998):
        shares = percent(TRUTH.people(TO_70))
        shares[:2] *= np.exp(0.01 * (year - 1990) + 0.05 * (year >= 1994))
        shares[2:] *= (100 - shares[:2].sum()) / shares[2:].sum()
        yield by_age(TO_70, "new sample", year, population_percent=shares, new_sample=year >= 1994)


def known(area, truth=TRUTH, **columns):
    return one_row(area, "1990-97", infant_mortality_per_1000=1000 * (1 - truth.lx(1)), **columns)


@pytest.fixture(scope="module")
def database(build):
    plain = ["true growth", "no growth", "false growth", "given", "new sample", "shrinking"]
    rates = [recorded_rates(area) for area in plain]
    population = [frame for area in plain[:4] for frame in surveys(area)]
    population += [*surveys_with_a_new_sample(), *surveys("shrinking", StablePopulation(growth=-0.03))]
    indicators = [
        known("true growth", natural_increase_percent=2, birth_rate_per_1000=900 * TRUTH.birth_rate),
        known("no growth"),
        known("false growth", natural_increase_percent=2.25),
        known("given", completeness=0.5),
    ]
    for growth, share in STABLE_CASES:
        area, truth = f"stable {growth} {share}", StablePopulation(growth=growth)
        rates.append(recorded_rates(area, share=share, truth=truth))
        population += surveys(area, truth)
        indicators.append(known(area, truth, natural_increase_percent=100 * growth))
    for area, males in (("two sexes", 1.05), ("too many males", 1.2)):
        for sex, size in (("male", males), ("female", 1)):
            rates.append(recorded_rates(area, ABRIDGED, sex=sex))
            population += censuses(area, size=size, sex=sex)
    for area, share, size in (("small", 0.9, 1), ("large", 0.6, 3)):
        rates.append(recorded_rates(area, ABRIDGED, share, parent_area="Parent"))
        population += censuses(area, size=size, parent_area="Parent")
    rates.append(recorded_rates("coarse", [0, 5, 15, 25, 45, 60]))
    population += surveys("coarse")
    rates += [recorded_rates(area, ABRIDGED) for area in ("people to 70", "people to 80")]
    population += censuses("people to 70", TO_70) + censuses("people to 80", range(0, 85, 5))
    settings = pd.DataFrame([{"setting": "completeness_method", "value": "bennett_horiuchi"}])
    return build(death_rates=rates, population=population, indicators=indicators, settings=settings)


def chosen(database, area, sex="female"):
    return database.row("death_completeness", area=area, sex=sex, chosen=True)


@pytest.mark.parametrize("area", ["true growth", "no growth", "false growth", "two sexes", "people to 80"])
def test_recovers_completeness_and_life_expectancy(database, area):
    assert chosen(database, area).completeness == pytest.approx(0.75, abs=0.015)
    table = database.row("life_expectancy", area=area, sex="female", period="1990-97", recommended=True)
    assert table.variant == "adjusted"
    assert table.e0 == pytest.approx(TRUTH.ex(0), abs=0.4)


@pytest.mark.parametrize(("growth", "share"), STABLE_CASES)
def test_holds_at_other_levels_and_growth_rates(database, growth, share):
    assert chosen(database, f"stable {growth} {share}").completeness == pytest.approx(share, abs=0.015)


def test_each_search_meets_its_own_condition_in_the_worksheet(database):
    slope = database.row("death_completeness", area="no growth", growth_rule="slope_test")
    assert slope.completeness == pytest.approx(slope.completeness_old_ages, abs=1e-6)
    estimates = "methods.bennett_horiuchi_estimates join inputs.populations using (population_id)"
    births = database.row(estimates, area="no growth", growth_rule="birth_rate_test")
    assert births.birth_rate_young == pytest.approx(births.birth_rate_from_0_14, abs=1e-8)


def test_a_recorded_growth_rate_counts_only_if_a_search_confirms_it(database):
    assert chosen(database, "true growth").growth_rule == "recorded"
    assert chosen(database, "false growth").growth_rule != "recorded"
    assert "recorded_growth_set_aside" in database.codes(area="false growth")


def test_birth_and_all_age_completeness(database):
    estimate = chosen(database, "true growth")
    deaths = TRUTH.deaths([0, 5])
    assert estimate.birth_completeness == pytest.approx(0.9, abs=0.005)
    assert estimate.completeness_all_ages == pytest.approx(deaths @ [1, 0.75] / deaths.sum(), abs=0.01)


def test_a_given_completeness_wins(database):
    assert (chosen(database, "given").method, chosen(database, "given").completeness) == ("given", 0.5)
    table = database.row("life_tables", area="given", variant="adjusted", age=30)
    assert table.mx == pytest.approx(TRUTH.rates(TO_70)[6] * 0.75 / 0.5)


@pytest.mark.parametrize(("variant", "slope"), [("survey", 0.019524), ("survey_new_sample", 0.01)])
def test_the_dummy_removes_the_step_of_a_new_sample(database, variant, slope):
    differentials = "methods.growth_differentials join inputs.populations using (population_id)"
    found = database.row(differentials, area="new sample", age=0, variant=variant)
    assert found.growth_differential == pytest.approx(slope, abs=1e-6)


def test_the_sex_ratio_test(database):
    assert chosen(database, "two sexes", "male").sex_ratio_at_birth == pytest.approx(105, abs=0.2)
    assert "sex_ratio_test_failed" not in database.codes(area="two sexes")
    assert "sex_ratio_test_failed" in database.codes(area="too many males")
    assert chosen(database, "too many males").growth_rule != "recorded"


def test_a_parent_is_weighted_by_its_areas_deaths(database):
    parent = database.row("death_completeness", area="Parent", method="weighted")
    assert parent.completeness == pytest.approx((0.9 + 3 * 0.6) / 4, abs=0.015)


def test_no_root_is_null_with_a_reason(database):
    search = database.row("death_completeness", area="shrinking", growth_rule="birth_rate_test")
    assert np.isnan(search.completeness)
    assert "no_root" in database.codes(area="shrinking")


@pytest.mark.parametrize("area", ["coarse", "people to 70"])
def test_unfit_groups_stop_this_method_only(database, area):
    assert "groups_unfit" in database.codes(area=area, method="bennett_horiuchi")
    table = database.row("life_expectancy", area=area, period="1990-97", recommended=True)
    assert table.variant == "recorded"
