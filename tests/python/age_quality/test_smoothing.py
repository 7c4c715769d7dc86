"""Smoothing on synthetic censuses: known truth, the procedures' own conditions, and awkward tables."""

import numpy as np
import pytest

from support.age_quality_cases import AGES, LINE, PAIR_SMOOTHINGS, RAGGED, STEEP, TRUTH, grouped, heaped

ROUGH = heaped(TRUTH, 0.4)
KEEP_GROUPS = ["sprague", "beers_ordinary", "karup_king"]
KEEP_DECADES = ["arriaga", "carrier_farrag", "karup_king_newton"]
GRADUATIONS = {*KEEP_GROUPS, *KEEP_DECADES, "beers_modified", "grabill", "united_nations", "strong"}


def smoothed(database, area, method, scenario="base", **keys):
    rows = database.rows("smoothed_population", area=area, method=method, scenario=scenario, **keys)
    return rows.population.to_numpy()


def methods(database, area):
    return set(database.rows("smoothed_population", area=area).method)


@pytest.mark.parametrize("method", [*KEEP_GROUPS, "beers_modified"])
def test_splitting_returns_a_straight_line(censuses, method):
    np.testing.assert_allclose(smoothed(censuses, "line", method), LINE, rtol=1e-9)


def test_1961_returns_a_straight_line(censuses):
    # The osculatory multipliers have four decimals, which leaves 0.005 of the yearly slope.
    ours = smoothed(censuses, "line", "census_1961")
    np.testing.assert_allclose(ours, grouped(LINE, range(71)), atol=0.006 * 150)
    assert "few_young_children" not in censuses.codes(area="line")


@pytest.mark.parametrize("start", range(5))
def test_1971_returns_a_straight_line_in_each_grouping(censuses, start):
    ours = smoothed(censuses, "line", "census_1971", f"from {start}")
    # Grabill's multipliers are rounded, which leaves 0.005 of the yearly slope.
    np.testing.assert_allclose(ours[:70], LINE[:70], atol=0.006 * 150)
    assert ours[70] == pytest.approx(LINE[70:].sum(), rel=1e-4)


@pytest.mark.parametrize("method", ["census_1961", "census_1971"])
def test_census_procedures_recover_the_truth_from_heaped_ages(censuses, method):
    rows = censuses.rows("smoothed_population", area="rough", method=method, scenario="base")
    assert np.abs(ROUGH / TRUTH - 1)[10:70].max() > 1.5
    np.testing.assert_allclose(rows.population[10:70], TRUTH[10:70], rtol=0.03)
    np.testing.assert_allclose(rows.total_ratio, rows.population.sum() / ROUGH.sum())
    assert rows.age_width.isna().tolist() == [False] * 70 + [True]


def test_1961_meets_its_own_conditions(censuses):
    ours = smoothed(censuses, "rough", "census_1961")
    averaged = np.r_[ROUGH[3:5], np.convolve(ROUGH, np.ones(11) / 11, "valid")[:68]]
    groups = np.convolve(averaged.reshape(14, 5).sum(axis=1), [0.25, 0.5, 0.25], "valid")
    np.testing.assert_allclose(ours[8:68].reshape(12, 5).sum(axis=1), groups)
    assert ours[:8].sum() == pytest.approx(ROUGH[:8].sum() + (ROUGH[8] - ours[8]) / 2)
    # On A + Hx + B 0.65^x each second difference is 0.65 of the one before.
    bends = np.diff(ours[:10], 2)
    np.testing.assert_allclose(bends[1:] / bends[:-1], 0.65, rtol=1e-6)
    np.testing.assert_allclose(np.diff(ours[66:70], 2), np.diff(ours[63:68], 2).mean())
    assert ours[68:].sum() == pytest.approx(ROUGH[68:].sum())


@pytest.mark.parametrize("start", range(5))
def test_1971_meets_its_own_conditions(censuses, start):
    ours = smoothed(censuses, "rough", "census_1971", f"from {start}")
    groups = ROUGH[start : start + 25].reshape(5, 5).sum(axis=1)
    np.testing.assert_allclose(ours[:start], ROUGH[:start])
    assert ours[start : start + 5].sum() == pytest.approx(groups[0])
    assert ours[start + 5 : start + 10].sum() == pytest.approx(groups[:3] @ [0.25, 0.5, 0.25])
    assert ours[start + 12] == pytest.approx(groups @ [0.0015, 0.0519, 0.0932, 0.0519, 0.0015])


def test_1971_starts_from_the_best_grouping(censuses):
    np.testing.assert_allclose(smoothed(censuses, "swapped", "census_1971", sex="male")[7:70], 1000)


def test_1971_undercount_factor_touches_ages_0_and_1(censuses):
    ratios = smoothed(censuses, "rough", "census_1971", "corrected") / smoothed(
        censuses, "rough", "census_1971"
    )
    np.testing.assert_allclose(ratios, np.where(AGES[:71] < 2, 1.1, 1))


def test_undercounted_children_are_reported(censuses):
    assert "few_young_children" in censuses.codes(area="undercounted")


def test_unstated_ages_are_spread_first(censuses):
    ours = smoothed(censuses, "rough unstated", "census_1961")
    np.testing.assert_allclose(ours, 1.1 * smoothed(censuses, "rough", "census_1961"))


def test_negative_counts_are_repaired_within_their_group(censuses):
    assert censuses.query("select min(population) as lowest from methods.split_groups").lowest[0] < 0
    rows = censuses.rows("smoothed_population", area="steep", method="sprague")
    assert rows.population.min() == 0
    np.testing.assert_allclose(rows.groupby(rows.age // 5).population.sum(), STEEP)
    assert 0 < rows.repaired.sum() <= 15
    assert "sprague" in censuses.row("problems", area="steep", code="negative_count_repaired").message


@pytest.mark.parametrize("number", range(len(RAGGED)))
def test_ragged_tables_keep_their_totals_and_stay_positive(censuses, number):
    area, people = f"ragged {number}", RAGGED[number]
    assert methods(censuses, area) == GRADUATIONS
    assert censuses.rows("smoothed_population", area=area).population.min() >= 0
    for method in KEEP_GROUPS:
        np.testing.assert_allclose(
            grouped(smoothed(censuses, area, method), range(0, 85, 5)), people, atol=1e-9
        )
    for method in KEEP_DECADES:
        decades = range(0, 17, 2)
        np.testing.assert_allclose(
            grouped(smoothed(censuses, area, method), decades), grouped(people, decades)
        )


@pytest.mark.parametrize(
    ("area", "expected", "reason"),
    [
        ("abridged", GRADUATIONS, None),
        ("from 20", GRADUATIONS, None),
        ("chosen only", {"arriaga"}, None),
        ("open at 70", GRADUATIONS, "single years of age from 0 to 77"),
        ("four groups", {"karup_king"}, "at least 5 closed five-year groups"),
        ("unfit", set(), "five-year groups"),
    ],
)
def test_each_grid_gets_the_methods_that_it_allows(censuses, area, expected, reason):
    assert methods(censuses, area) == expected
    messages = censuses.rows(
        "problems", area=area, code="unfit_age_groups", method="smoothed_population"
    ).message
    assert messages.empty if reason is None else messages.str.contains(reason).any()


def paired(database, area, scenario, census):
    return database.query(
        """select paired.population from methods.paired_censuses as paired
        join inputs.populations using (population_id)
        where area = ? and scenario = ? and census = ? order by age""",
        [area, scenario, census],
    ).population.to_numpy()


def test_pairs_are_unsmoothed_by_default(censuses):
    np.testing.assert_allclose(paired(censuses, "pair", "base", 1), grouped(ROUGH, range(0, 101, 5)))


@pytest.mark.parametrize("setting", PAIR_SMOOTHINGS)
def test_each_scenario_of_a_pair_gets_its_own_smoothing(censuses, setting):
    wanted = ["census_1961", "census_1971"] if setting == "census_1961_1971" else [setting] * 2
    for census, period, method in zip((1, 2), ("2001", "2011"), wanted, strict=True):
        rows = censuses.rows("smoothed_population", area="pair", period=period, method=method)
        expected = rows.groupby(rows.age // 5).population.sum()
        assert len(expected) >= 15
        np.testing.assert_allclose(paired(censuses, "pair", setting, census), expected)


def test_a_pair_is_smoothed_whole_or_not_at_all(censuses):
    assert "2001" in censuses.row("problems", area="mixed pair", code="smoothing_not_applied").message
    np.testing.assert_allclose(paired(censuses, "mixed pair", "base", 2), paired(censuses, "pair", "base", 2))
