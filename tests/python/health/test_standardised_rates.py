"""Standardised rates where the answer is known, in a build and from the stored macro."""

import os
import subprocess
import sys

import duckdb
import numpy as np
import pandas as pd
import pytest
from scipy.stats import chi2

from support.database import ROOT
from support.health_cases import DEATHS, PEOPLE, rate_cases
from support.synthetic import ABRIDGED, by_age

RATE = "standardised_rate_per_100000"


@pytest.fixture(scope="module")
def rates(cases):
    return cases.rows("standardised_rates", cause="all", sex="female").set_index("area")


def test_the_rate_is_the_weighted_mean_on_the_shared_ages(rates):
    who = pd.read_csv(ROOT / "seeds/constants/standard_populations.csv").query("standard == 'who_2000'")
    weights = who.groupby(who.age.clip(upper=85)).weight.sum() / 100_035
    fives = pd.DataFrame({"deaths": DEATHS, "people": PEOPLE}).groupby(np.array(ABRIDGED) // 5 * 5).sum()
    assert rates[RATE]["whole"] == pytest.approx(1e5 * (weights * fives.deaths / fives.people).sum())
    assert rates.open_age["whole"] == 85


def test_the_smr_is_against_the_parent(rates):
    assert rates.smr[["level", "a fifth higher"]].tolist() == pytest.approx([1, 1.2])
    assert rates.excess_deaths["a fifth higher"] == pytest.approx(0.2 * DEATHS.sum())
    assert np.isnan(rates.smr["whole"])


def test_corrected_deaths_keep_the_relative_limits_of_those_counted(rates):
    corrected, counted = rates.loc["corrected"], rates.loc["uncorrected"]
    assert (corrected.deaths, corrected.smr) == pytest.approx((DEATHS.sum(), 1))
    assert corrected.standardised_rate_upper / corrected[RATE] == pytest.approx(
        counted.standardised_rate_upper / counted[RATE]
    )


def test_a_death_at_60_to_64_loses_its_standard_years(rates):
    lost = rates[["years_lost", "years_lost_before_75"]]
    assert (lost.loc["one at 60"] - lost.loc["whole"]).tolist() == pytest.approx([30.25, 12.5])


def test_nine_deaths_give_no_rate_but_an_smr_with_exact_limits(rates):
    few = rates.loc["nine deaths"]
    assert few[[RATE, "standardised_rate_lower", "standardised_rate_upper"]].isna().all()
    exact = chi2.ppf([0.025, 0.975], [18, 20]) / 2
    assert [few.smr_lower, few.smr_upper] == pytest.approx(exact / few.expected_deaths, rel=1e-6)


def test_an_empty_group_is_merged_and_expects_no_deaths(rates):
    empty = rates.loc["nobody old"]
    assert (empty.open_age, empty.smr) == pytest.approx((80, 1))
    assert "merged" in empty.note


def test_a_place_without_a_direct_table_keeps_its_own_deaths(rates):
    none, gap = rates.loc["no deaths"], rates.loc["nobody at 50"]
    assert [none.smr, none.smr_lower, none.smr_upper] == pytest.approx(
        [0, 0, 3.688879 / none.expected_deaths]
    )
    assert gap.smr == pytest.approx(1)
    assert gap[RATE] == pytest.approx(rates[RATE]["whole"], rel=0.02)


def test_missed_deaths_of_children_are_restored_as_in_the_table(rates):
    assert rates.deaths["spliced"] == pytest.approx(DEATHS.sum(), rel=0.01)
    assert rates.counted_deaths["spliced"] < 0.9 * DEATHS.sum()


def test_ages_that_start_above_0_give_no_rates(cases, rates):
    assert rates.loc["adults", [RATE, "crude_rate_per_100000", "years_lost"]].isna().all()
    assert "measures_need_age_0" in cases.codes()


def test_rates_give_deaths_only_with_people_and_never_limits(rates):
    alone, with_people = rates.loc["rates"], rates.loc["rates and people"]
    assert alone[RATE] == pytest.approx(rates[RATE]["whole"], rel=0.01)
    assert alone[["deaths", "smr", "years_lost", "standardised_rate_lower"]].isna().all()
    assert with_people[[RATE, "deaths", "smr"]].tolist() == pytest.approx(
        [rates[RATE]["whole"], DEATHS.sum(), 1]
    )
    assert with_people[["smr_lower", "standardised_rate_lower"]].isna().all()
    assert rates.evidence["modelled"] == "modelled" and rates[RATE]["modelled"] > 0


def test_a_cause_has_its_share_and_the_limits_of_its_certified_deaths(cases, rates):
    quarter = cases.row("standardised_rates", area="uncorrected", cause="a")
    assert quarter[RATE] == pytest.approx(rates[RATE]["uncorrected"] / 4)
    assert quarter.counted_deaths == pytest.approx(25)
    assert quarter.standardised_rate_lower < 0.65 * quarter[RATE]


def test_a_barred_parent_gives_no_smr(cases):
    below = cases.row("standardised_rates", area="below barred")
    assert np.isnan(below.smr) and not below.do_not_quote
    assert "may not be quoted" in below.note


@pytest.mark.parametrize(
    "mart", ["standardised_rates", "lifespan", "healthy_life_expectancy", "causes_of_death"]
)
def test_each_result_carries_the_verdict_of_its_table(cases, mart):
    both = cases.query(f"""
        select own.do_not_quote, tables.recommended and own.do_not_quote = tables.do_not_quote
            and own.caution is not distinct from tables.caution as same
        from {mart} as own join life_expectancy as tables using (life_table_id)
    """)
    assert both.same.all() and both.do_not_quote.any()


@pytest.mark.parametrize("mart", ["life_expectancy_gaps", "cause_gaps"])
def test_a_gap_from_a_barred_table_is_barred(cases, mart):
    gaps = cases.rows(mart, area="barred", comparison="sex")
    assert set(gaps.do_not_quote) == {True}
    assert set(gaps.caution) == {cases.row("lifespan", area="barred", sex="male").caution}


def test_the_size_limit_leaves_populations_out_with_one_warning(cases, rates):
    assert "over the limit" not in rates.index and cases.rows("lifespan", area="over the limit").empty
    assert "leave out 1 of" in cases.row("problems", code="health_measures_skipped").message


@pytest.fixture(scope="module")
def own_table(tmp_path_factory):
    """The build's counts and rates, and two more."""
    frames = [rows for table, rows in rate_cases() if table in ("deaths", "death_rates")]
    frames += [
        by_age(ABRIDGED, "negative", deaths=-DEATHS, population=PEOPLE),
        # Segi's standard has 74% under 45.
        by_age([0, 45], "two groups", deaths=[4, 16], population=[2000, 500]),
    ]
    path = tmp_path_factory.mktemp("own") / "own.csv"
    pd.concat(frames).query("sex == 'female'").to_csv(path, index=False)
    return path


def test_the_stored_macro_gives_the_builds_figures(cases, rates, own_table):
    with duckdb.connect(cases.path, read_only=True) as connection:
        own = connection.execute(f"from standardised_rates('{own_table}')").df().set_index("area")
        with pytest.raises(duckdb.Error, match="one of who_2000"):
            connection.execute(f"from standardised_rates('{own_table}', standard_population := 'mars')")
    areas = [
        "whole",
        "a fifth higher",
        "nine deaths",
        "no deaths",
        "nobody old",
        "nobody at 50",
        "adults",
        "rates",
    ]
    figures = rates.loc[areas, "deaths":"open_age"].astype(float)
    np.testing.assert_allclose(own.loc[areas, figures.columns].astype(float), figures, rtol=1e-9, atol=1e-9)
    assert own.problem["negative"] == "bad_value" and np.isnan(own[RATE]["negative"])


def test_the_stored_macro_works_in_an_old_duckdb(cases, own_table, old_duckdb):
    script = f"""
import duckdb
connection = duckdb.connect()
connection.execute("attach '{cases.path}' as handed_on (read_only)")
print(connection.execute('''select {RATE}
    from handed_on.main.standardised_rates('{own_table}', standard_population := 'segi')
    where area = 'two groups' ''').fetchall()[0][0])"""
    environment = {**os.environ, "PYTHONPATH": str(old_duckdb)}
    done = subprocess.run(
        [sys.executable, "-c", script], env=environment, capture_output=True, text=True, check=True
    )
    assert float(done.stdout) == pytest.approx(1e5 * (0.74 * 4 / 2000 + 0.26 * 16 / 500))
