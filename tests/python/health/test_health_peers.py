"""Against PHEindicatormethods, LifeIneq, healthexpectancies, demor and decompositionLE; and on real data."""

import numpy as np
import pandas as pd
import pytest


def beside_peer(real, mart, peer, keys):
    ours = real.rows(mart, dataset="peers")
    if "standard" not in keys:
        ours = ours[ours.scenario == "base"]
    return peer.merge(ours, on=["area", "sex", *keys], how="left", suffixes=("_peer", ""), validate="1:1")


def assert_agree(both, columns, **tolerance):
    for column in columns.split():
        np.testing.assert_allclose(both[column], both[f"{column}_peer"], err_msg=column, **tolerance)


def test_standardised_rates(real, outside):
    peer = pd.read_csv(outside / "peers/standardised_rates.csv")
    both = beside_peer(real, "standardised_rates", peer, ["cause", "standard"])
    rates = (
        "crude_rate_per_100000 standardised_rate_per_100000 standardised_rate_lower standardised_rate_upper"
    )
    assert_agree(both, f"deaths {rates} expected_deaths smr years_lost years_lost_before_75", rtol=1e-7)
    assert_agree(both, "excess_deaths", atol=1e-7)
    assert_agree(both[both.deaths_peer >= 10], "smr_lower smr_upper", rtol=1e-7)
    assert_agree(both[both.deaths_peer < 10], "smr_lower smr_upper", rtol=1e-4)


def test_excess_deaths_of_the_parts_add_up_to_nothing(real):
    parts = real.rows("standardised_rates", parent_area="Plain", scenario="base")
    np.testing.assert_allclose(parts.groupby(["sex", "cause"]).excess_deaths.sum(min_count=4), 0, atol=1e-9)


def test_lifespan(real, outside):
    both = beside_peer(real, "lifespan", pd.read_csv(outside / "peers/lifespan_measures.csv"), [])
    ages = "median_age_at_death modal_age_at_death"
    assert_agree(both, f"{ages} life_disparity gini entropy probability_dying_30_to_70", rtol=1e-7)


def test_healthy_life_expectancy(real, outside):
    peer = pd.read_csv(outside / "peers/sullivan.csv")
    both = beside_peer(real, "healthy_life_expectancy", peer, ["condition", "age"])
    assert_agree(both, "ex healthy_ex healthy_ex_lower healthy_ex_upper", rtol=1e-7)


def test_causes_of_death(real, outside):
    both = beside_peer(real, "causes_of_death", pd.read_csv(outside / "peers/cause_measures.csv"), ["cause"])
    assert_agree(
        both, "probability_of_dying e0_without_cause years_gained probability_dying_30_to_70", rtol=1e-7
    )


def test_cause_gaps(real, outside):
    peer = pd.read_csv(outside / "peers/cause_gaps.csv")
    both = beside_peer(real, "cause_gaps", peer, ["comparison", "age", "cause"])
    assert_agree(both, "contribution_years symmetric_contribution_years gap_years", atol=1e-7, rtol=0)


@pytest.mark.parametrize(("sex", "chance", "gain"), [("male", 0.38, 6.3), ("female", 0.39, 6.2)])
def test_indias_certified_deaths_are_used_and_called_no_fair_sample(real, sex, chance, gain):
    circulatory = real.row("causes_of_death", area="India", sex=sex, cause="Circulatory")
    assert circulatory.probability_of_dying == pytest.approx(chance, abs=0.005)
    assert circulatory.years_gained == pytest.approx(gain, abs=0.05)
    for mart in ("causes_of_death", "standardised_rates", "cause_gaps"):
        assert "not a fair sample" in real.rows(mart, area="India", cause="Circulatory").note.iloc[0]
    assert {"causes_not_a_fair_sample", "ill_defined_causes"} <= real.codes(area="India", sex=sex)


@pytest.mark.parametrize("sex", ["male", "female"])
def test_the_census_disability_table_takes_its_share_of_life(real, sex):
    """The Census's shares run from 1% in childhood to under 9% in old age."""
    ages = real.rows("healthy_life_expectancy", area="India", sex=sex).set_index("age")
    disabled = 1 - ages.healthy_ex / ages.ex
    assert 0.02 < disabled[0] < 0.035 < disabled[60] < disabled[80] < 0.09
    assert ages.healthy_ex_lower.isna().all()
