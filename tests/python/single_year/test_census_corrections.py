import numpy as np
import pytest

from support.single_year_cases import GROUPS, TRUTH


def later_census(database, area):
    return database.rows("census_corrections", area=area, census_year=2011).set_index("age")


def test_migrants_are_spread_evenly_within_their_own_groups(synthetic):
    migrants = later_census(synthetic, "Regrouped").given_migrants
    assert migrants[0] == pytest.approx(100 + 0.4 * 200)
    assert migrants[10] == pytest.approx(0.6 * 300 + 0.4 * 400)
    assert migrants[65] == pytest.approx(0.6 * 1400 + 0.4 * 1500)
    assert migrants.loc[70:].sum() == pytest.approx(0.6 * 1500)
    assert migrants.sum() == pytest.approx(12_000)


def test_each_kind_has_its_own_groups_and_all_leave_the_later_census(synthetic):
    census = later_census(synthetic, "Regrouped")
    assert list(census.displaced[:5]) == pytest.approx([400, 400, 200, 200, 0])
    assert census.corrected_population[0] == pytest.approx(TRUTH.people(GROUPS, 10)[0] - 400 - 180)
    first = synthetic.rows("census_corrections", area="Regrouped", census_year=2001)
    assert list(first.corrected_population) == pytest.approx(TRUTH.people(GROUPS))


def test_overcount_and_true_shares_recover_the_first_census(synthetic):
    first = synthetic.rows("census_corrections", area="Inflated", census_year=2001)
    assert list(first.corrected_population) == pytest.approx(TRUTH.people(GROUPS))
    assert list(first.age[first.overcount > 1]) == [20, 25, 30]


def test_rates_from_lifetime_stocks_add_up_to_the_net_rate(synthetic):
    first, second = TRUTH.people([0])[0], TRUTH.people([0], 10)[0]
    census = later_census(synthetic, "Stocks")
    rate_in, rate_out = census.immigration_rate[0], census.emigration_rate[0]
    assert rate_in + rate_out == pytest.approx(np.log((1 - 100_000 / first) / (1 - 190_000 / second)))
    assert rate_in == pytest.approx(np.log((1 - 200_000 / first) / (1 - 380_000 / second)), rel=0.1)
    assert census.immigrants.sum() == pytest.approx(rate_in * (first + second) / 2)
    growth_in_half_a_decade = np.exp((0.2 - rate_in - rate_out) / 2)
    assert census.emigrants.sum() == pytest.approx(-rate_out * (first + second) / 2 * growth_in_half_a_decade)
    assert {"immigrant_ages_assumed", "immigrant_survival_assumed"} <= synthetic.codes(area="Stocks")


def test_survival_of_immigrants_comes_from_a_supplied_life_table(synthetic):
    stays = np.arange(0.05, 10, 0.1)
    alive = np.mean([TRUTH.lx(age + stay) / TRUTH.lx(age) for age in (22.5, 52.5) for stay in stays])
    census = later_census(synthetic, "Survival")
    assert census.immigrant_survival[0] == pytest.approx(alive, abs=0.001)
    assert list(census.index[census.immigrants > 0]) == [20, 50]


def test_a_pair_without_corrections_has_no_rows(synthetic):
    assert synthetic.rows("census_corrections", area="Untouched").empty


@pytest.mark.parametrize(
    ("area", "code"),
    [
        ("Overdrawn", "negative_corrected_count"),
        ("Wrong sign", "wrong_sign"),
        ("Misspelt", "unknown_parameter"),
        ("Half a stock", "corrections_failed"),
        ("One sex", "corrections_failed"),
    ],
)
def test_impossible_corrections_are_refused(synthetic, area, code):
    assert code in synthetic.codes(area=area, severity="error")
    assert synthetic.rows("census_corrections", area=area).empty
    assert synthetic.rows("life_tables", area=area).empty


def test_migration_without_censuses_is_reported(synthetic):
    assert "unpaired_migration" in synthetic.codes(area="No censuses")
