"""Age quality and smoothing against DemoTools, and on India's censuses."""

import numpy as np
import pandas as pd
import pytest


@pytest.fixture(scope="module")
def peer_heaping(outside):
    return pd.read_csv(outside / "peers/heaping_indices.csv").replace({"variant": {"orig": "original"}})


@pytest.mark.parametrize(
    ("measure", "variant", "scale"),
    [("whipple", "digits_0_5", 100), ("bachi", "original", 1), ("spoorenberg", "five_year_window", 1)],
)
def test_heaping_matches_demotools(real_censuses, peer_heaping, measure, variant, scale):
    peers = peer_heaping.query(
        "measure == @measure and variant == @variant and age_from == 23 and age_to != 67"
    )
    assert len(peers) == 2
    for peer in peers.itertuples():
        ours = real_censuses.row("age_heaping", dataset="peers_single", area=peer.area, scenario="base")
        assert ours[measure] == pytest.approx(scale * peer.value, rel=1e-7)


def test_myers_matches_demotools_on_every_range(real_censuses, peer_heaping):
    peers = peer_heaping[peer_heaping.measure.str.startswith("myers")]
    assert set(peers.measure) == {"myers", "myers_digit_percent"}
    for peer in peers.itertuples():
        scenario = f"{peer.variant} {peer.age_from}-{peer.age_to}"
        keys = {"dataset": "peers_single", "area": peer.area, "scenario": scenario}
        if peer.measure == "myers":
            ours = real_censuses.row("age_heaping", **keys).myers
        else:
            ours = real_censuses.row("digit_preference", digit=peer.digit, **keys).blended_percent
        assert ours == pytest.approx(peer.value, rel=1e-7)


def test_accuracy_matches_demotools(real_censuses, outside):
    ours = real_censuses.row("age_sex_accuracy", area="PAS AGESEX example")
    columns = ["age_ratio_score_male", "age_ratio_score_female", "sex_ratio_score", "joint_score"]
    expected = pd.read_csv(outside / "peers/age_sex_accuracy.csv").value.tolist()
    assert ours[[*columns, "size_adjusted_joint_score"]].tolist() == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize(
    ("name", "series", "model"), [("graduation", 8, "split"), ("smoothing", 10, "smoothed")]
)
def test_smoothing_matches_demotools(real_censuses, outside, name, series, model):
    tables = pd.read_csv(outside / f"peers/{name}.csv").groupby(["area", "sex", "method"])
    assert len(tables) == series
    for (area, sex, method), peer in tables:
        keys = {"dataset": "peers_five", "area": area, "sex": sex, "method": method}
        expected = peer.population.to_numpy()
        unrepaired = real_censuses.rows(
            f"methods.{model}_groups join inputs.populations using (population_id)", **keys
        )
        np.testing.assert_allclose(unrepaired.population, expected[:-1], rtol=1e-7)
        ours = real_censuses.rows("smoothed_population", **keys)
        assert ours.repaired.any() == (expected.min() < 0)
        np.testing.assert_allclose(ours.population[~ours.repaired], expected[~ours.repaired], rtol=1e-7)


@pytest.mark.parametrize(("sex", "whipple", "myers"), [("male", 174.55, 12.807), ("female", 167.40, 13.224)])
def test_india_2011(real_censuses, sex, whipple, myers):
    keys = {"dataset": "states", "area": "India", "residence": "total", "sex": sex}
    row = real_censuses.row("age_heaping", scenario="original 10-99", **keys)
    assert (round(row.whipple, 2), round(row.myers, 3), row.verdict) == (whipple, myers, "rough")


def test_census_procedures_remove_heaping_and_keep_the_total(real_censuses):
    results = real_censuses.query(
        """select area, sex, method, any_value(total_ratio) as total_ratio,
            500 * sum(population) filter (age % 5 = 0) / sum(population) as whipple
        from smoothed_population
        where method like 'census%' and age between 23 and 62 and scenario = 'base' and residence = 'total'
        group by dataset, area, sex, method"""
    )
    assert len(results) == 2 * (36 * 2 + 2)
    assert (results.whipple - 100).abs().max() < 1
    # Neither procedure is bound to keep the total, and two populations miss it by over 1%.
    missed = results[(results.total_ratio - 1).abs() >= 0.01]
    assert set(missed.area + " " + missed.sex) == {"Sikkim female", "PAS SINGAGE example male"}
    assert set(missed.method) == {"census_1961"}


def test_every_inhabited_district_is_scored_and_smoothed(real_censuses):
    counts = real_censuses.query(
        """select count(distinct smoothed.method) as methods, min(smoothed.population) as lowest
        from inputs.age_distributions join inputs.populations using (population_id)
        left join smoothed_population as smoothed using (dataset, parent_area, area, residence, period, sex)
        semi join age_sex_accuracy using (dataset, parent_area, area, residence, period)
        where dataset = 'districts' group by population_id"""
    )
    inhabited = real_censuses.rows(
        "inputs.age_distributions join inputs.populations using (population_id)", dataset="districts"
    )
    assert len(counts) == len(inhabited) > 300
    assert set(counts.methods) == {10}
    assert counts.lowest.min() >= 0
    assert not real_censuses.codes(dataset="districts", severity="error")
