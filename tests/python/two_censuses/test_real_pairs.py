"""India's censuses against the SRS, and other programs' figures. `pytest -s` prints the errors."""

import numpy as np
import pandas as pd
import pytest

KEYS = ["parent_area", "area", "residence", "sex"]


@pytest.fixture(scope="module")
def errors(real_pairs, outside):
    """Errors in years against the SRS of 2004-08, for India and the 16 states with tables from 1995-99 on."""
    srs = pd.read_csv(outside / "india/srs_life_tables.csv").query("residence == 'total'")
    srs = srs[(srs.period == "2004-08") & srs.area.isin(srs.area[srs.period == "1995-99"])]
    truth = srs.pivot(index=["area", "sex"], columns="age", values="ex")
    tables = real_pairs.rows("life_expectancy", dataset="states", residence="total", period="2001-11")
    tables = tables.join(truth[[0, 5]], on=["area", "sex"], how="inner")
    return tables.assign(e0_error=(tables.e0 - tables[0]).abs(), e5_error=(tables.e5 - tables[5]).abs())


def test_each_state_has_a_recommended_table_near_the_srs(errors):
    by_method = errors.groupby(["scenario", "method", "variant"])[["e5_error", "e0_error"]]
    print(by_method.agg(["count", "median", "mean", "max"]).round(2).to_string())
    recommended = errors.query("scenario == 'base' and recommended")
    assert len(recommended) == 34
    projected = errors.query("scenario == 'base' and method == 'census_projection'")
    assert len(projected) == 34 and projected.e5_error.median() <= 2.6
    assert recommended.query("area == 'India'").e5_error.max() < 0.5
    states = recommended.query("area != 'India' and not do_not_quote")
    assert set(states.method) == {"census_anchored"}
    assert len(states) >= 30 and states.e0_error.mean() < 2.6


def test_a_state_whose_measured_table_disagrees_is_not_to_be_quoted(real_pairs):
    keys = {"dataset": "states", "area": "Kerala", "residence": "total", "sex": "female", "scenario": "base"}
    assert real_pairs.rows("life_expectancy", **keys).do_not_quote.all()
    assert "e0 of about 77" in real_pairs.row("problems", code="own_table_disagrees", **keys).message


def test_a_quotable_district_is_near_its_state_with_limits_and_a_caution(real_pairs):
    tables = real_pairs.rows("life_expectancy", dataset="districts", residence="total").dropna(
        subset="parent_area"
    )
    quotable = tables[~tables.do_not_quote]
    assert set(quotable.method) == {"census_anchored"} and len(quotable) > 0.7 * tables.recommended.sum()
    assert quotable.warning_count.max() <= 2 and quotable.caution.str.contains("mostly").all()
    assert quotable.e0_lower.notna().all()
    assert quotable.groupby(["parent_area", "sex"]).e0.std().max() < 2


def test_indias_boys_were_undercounted(real_pairs):
    keys = {"dataset": "states", "area": "India", "residence": "total", "sex": "male", "scenario": "base"}
    assert round(real_pairs.row("survival_ratios", age=0, **keys).survival_ratio, 3) == 1.215


def test_every_district_has_a_table_or_is_named(real_pairs, outside):
    def places(frame):
        return set(frame[KEYS].itertuples(index=False))

    counted = real_pairs.rows(
        "inputs.age_distributions join inputs.populations using (population_id)", dataset="districts"
    ).dropna(subset="parent_area")
    given = pd.read_csv(outside / "india/census_five_year_districts.csv")
    totals = given.groupby(["state", "area", "residence", "sex", "period"]).population.sum()
    assert len(counted) == (totals > 0).sum()
    built = places(
        real_pairs.rows("life_expectancy", dataset="districts", recommended=True).dropna(subset="parent_area")
    )
    unpaired = places(
        real_pairs.rows("problems", dataset="districts", code="census_not_paired").dropna(
            subset="parent_area"
        )
    )
    assert built | unpaired == places(counted)
    assert not built & unpaired
    assert real_pairs.codes(dataset="districts", severity="error") == set()


def test_the_large_states_are_near_india_and_nagaland_is_not(real_pairs):
    far = real_pairs.rows(
        "problems", code="far_from_whole", method="census_projection", residence="total", scenario="base"
    )
    assert "Nagaland" in set(far.area)
    assert not {"India", "Kerala", "Bihar", "Uttar Pradesh", "Maharashtra"} & set(far.area)


def test_no_district_table_is_impossible_or_at_the_models_end_in_silence(real_pairs):
    impossible = real_pairs.query(
        "select * from life_tables where not (qx between 0 and 1 and lx > 0 and ex between 0 and 100)"
    )
    assert impossible.empty
    assert "impossible_table" not in real_pairs.codes()
    extreme = real_pairs.query(
        """select problems.code from life_expectancy as tables
        left join problems on problems.code = 'table_at_model_limit'
            and (problems.parent_area, problems.area, problems.residence, problems.sex)
            = (tables.parent_area, tables.area, tables.residence, tables.sex)
        where tables.dataset = 'districts' and tables.method = 'census_projection' and tables.sex = 'female'
            and tables.parent_area is not null
            and tables.e0 not between 20.0001 and 79.9999"""
    )
    assert len(extreme) > 0 and extreme.code.notna().all()


def test_growth_rates_match_ddm(real_pairs, outside):
    peers = pd.read_csv(outside / "peers/death_completeness_by_age.csv").query("age < 80")
    ours = real_pairs.rows("preston_bennett_estimates", dataset="peers").merge(peers, on=["area", "age"])
    assert len(ours) == 32
    np.testing.assert_allclose(ours.growth_rate, ours.seg_growth_rate, rtol=1e-7)


def test_model_tables_match_those_of_the_united_nations(real_pairs, outside):
    printed = pd.read_csv(outside / "model_life_tables/coale_demeny_child_probabilities.csv")
    printed = printed.query("edition == 1966 and not is_suspect")
    model = real_pairs.rows("methods.coale_demeny_levels")
    cells = printed.merge(model, on=["family", "sex", "level", "age"])
    assert len(cells) == (~printed.age.isin([2, 3])).sum() > 1400
    assert (abs(1 - cells.lx / 1e5 - cells.q_from_birth) <= np.where(cells.sex == "both", 2e-5, 1e-5)).all()
    tables = printed.query("sex != 'both'").merge(model.query("age == 0"), on=["family", "sex", "level"])
    np.testing.assert_allclose(tables.ex, tables.e0, atol=0.051)
