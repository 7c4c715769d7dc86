"""Against the R packages DDM, PHEindicatormethods and LEdecomp, and on India's censuses."""

import numpy as np
import pandas as pd
import pytest


def test_completeness_matches_ddm(real, outside):
    peers = pd.read_csv(outside / "peers/death_completeness.csv").replace("ggbseg", "ggb_seg")
    assert len(peers) == 30
    for peer in peers.itertuples():
        scenario = peer.line_fit if peer.line_fit in ("least_squares", "orthogonal") else "base"
        scenario = "second_census" if peer.method == "ggb_seg" else scenario
        keys = {"area": peer.area, "scenario": scenario, "age_from": peer.age_from, "age_to": peer.age_to}
        ours = real.row("death_completeness", method=peer.method, **keys)
        assert ours.completeness == pytest.approx(peer.completeness, rel=1e-7)
        if peer.method == "ggb":
            line = real.row("completeness_points", age=30, **keys)
            expected = [peer.intercept, peer.slope, peer.census_1_over_census_2]
            assert [line.ggb_intercept, line.ggb_slope, ours.census_coverage_ratio] == pytest.approx(
                expected, rel=1e-7
            )


def test_points_match_ddm(real, outside):
    peers = pd.read_csv(outside / "peers/death_completeness_by_age.csv").groupby("area")
    assert len(peers) == 2
    for area, peer in peers:
        ours = real.rows("completeness_points", area=area, scenario="base", age_from=5)
        columns = peer.columns.drop(["area", "sex"])
        np.testing.assert_allclose(ours[columns], peer[columns], rtol=1e-7)


def test_limits_match_phe(real, outside):
    peers = pd.read_csv(outside / "peers/small_area_life_expectancy.csv").groupby("area")
    assert len(peers) == 2
    for area, peer in peers:
        ours = real.rows("life_tables", dataset="phe", area=area, method="death_rates")
        np.testing.assert_allclose(
            ours[["ex", "ex_lower", "ex_upper"]], peer[["ex", "ex_lower_95", "ex_upper_95"]], rtol=1e-7
        )


def test_contributions_match_ledecomp(real, outside):
    peer = pd.read_csv(outside / "peers/arriaga_decomposition.csv")
    ours = real.rows("life_expectancy_gaps", area="LEdecomp")
    np.testing.assert_allclose(ours.contribution_years, peer.contribution_years, rtol=1e-7)
    np.testing.assert_allclose(
        ours.symmetric_contribution_years, peer.contribution_years_symmetric, rtol=1e-7
    )


def test_indian_states_get_an_estimate_and_a_warning_where_the_ranges_disagree(real):
    chosen = real.rows("death_completeness", period="2004-08", chosen=True)
    assert len(chosen) == 36
    # The SRS records nearly all deaths.
    assert 0.9 < chosen.completeness.median() < 1.1
    warned = real.rows("problems", period="2004-08", code="completeness_unsteady")
    unsteady = chosen[chosen.completeness_spread > 0.1]
    assert len(unsteady) > 0
    assert sorted(warned.area + warned.sex) == sorted(unsteady.area + unsteady.sex)
