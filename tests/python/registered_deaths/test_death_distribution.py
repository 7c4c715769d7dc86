"""GGB, SEG and their hybrid on projected populations in which a known share of the deaths is recorded."""

import numpy as np
import pytest

from support.registration_cases import KNOWN_TRUTH


def chosen(database, area):
    return database.row("death_completeness", area=area, chosen=True)


def table(database, area, variant):
    return database.rows("life_tables", area=area, method="death_rates", variant=variant)


@pytest.mark.parametrize("area", KNOWN_TRUTH)
def test_the_chosen_estimate_recovers_the_truth(synthetic, area):
    case, estimate = KNOWN_TRUTH[area], chosen(synthetic, area)
    assert estimate.method == "ggb_seg"
    assert estimate.completeness == pytest.approx(case.share, abs=0.02)
    assert estimate.census_coverage_ratio == pytest.approx(case.coverage[0] / case.coverage[1], abs=0.01)
    adjusted = synthetic.row("life_expectancy", area=area, method="death_rates", variant="adjusted")
    assert adjusted.e5 == pytest.approx(case.truth.ex(5), abs=0.4)


@pytest.mark.parametrize("area", KNOWN_TRUTH)
def test_an_estimate_is_applied_only_beyond_its_limits_and_the_limits_hold_the_truth(synthetic, area):
    case, estimate = KNOWN_TRUTH[area], chosen(synthetic, area)
    assert estimate.completeness_upper / estimate.completeness_of_rates == pytest.approx(np.exp(0.245))
    at_five = synthetic.row("life_tables", area=area, recommended=True, age=5)
    assert (at_five.variant, estimate.applied) == (
        ("adjusted", True) if case.share == 0.5 else ("recorded", False)
    )
    assert at_five.ex_lower < case.truth.ex(5) < at_five.ex_upper


def test_an_estimate_that_fails_a_diagnostic_is_never_applied(synthetic):
    area = "boundary changed, half recorded"
    assert chosen(synthetic, area).completeness_upper < 1 and not chosen(synthetic, area).applied
    adjusted = synthetic.row("life_expectancy", area=area, method="death_rates", variant="adjusted")
    assert adjusted.do_not_quote and not adjusted.recommended
    assert "completeness_rejected" in synthetic.codes(area=area)


def test_rates_are_adjusted_for_the_missed_people_too(synthetic):
    area = "growth 0.025 share 0.8 coverage 0.96 1"
    estimate, recorded, adjusted = (
        chosen(synthetic, area),
        *(table(synthetic, area, v) for v in ("recorded", "adjusted")),
    )
    assert estimate.completeness_of_rates == pytest.approx(0.8 / np.sqrt(0.96), abs=0.008)
    divisors = np.where(recorded.age >= 5, estimate.completeness_of_rates, 1)
    np.testing.assert_allclose(adjusted.mx, recorded.mx / divisors)


def test_seg_alone_mistakes_census_coverage_for_deaths(synthetic):
    estimates = synthetic.rows(
        "death_completeness", area="growth 0.025 share 0.8 coverage 0.96 1", method="seg"
    )
    assert estimates.completeness.min() > 0.85


def test_three_ranges_are_reported_with_their_spread(synthetic):
    estimates = synthetic.rows("death_completeness", area="inflow not given", method="ggb_seg")
    assert set(zip(estimates.age_from, estimates.age_to, strict=True)) == {(5, 65), (15, 55), (30, 65)}
    np.testing.assert_allclose(estimates.completeness_spread, np.ptp(estimates.completeness))


def test_a_range_that_is_asked_for_is_chosen(synthetic):
    estimate = chosen(synthetic, "own range")
    assert (estimate.method, estimate.age_from, estimate.age_to) == ("ggb_seg", 20, 60)
    points = synthetic.rows("completeness_points", area="own range", age_from=20)
    assert points.age[points.in_range].tolist() == list(range(20, 65, 5))


def test_points_lie_on_their_line_and_level(synthetic):
    points = synthetic.rows("completeness_points", area="open at 70", age_from=5, in_range=True)
    assert len(points) == 13
    np.testing.assert_allclose(points.ggb_entry_minus_growth, points.ggb_fitted, atol=5e-4)
    np.testing.assert_allclose(points.ggb_seg_completeness, 0.8, atol=0.02)


def test_settings_and_given_figures_decide(synthetic):
    assert chosen(synthetic, "seg asked for").method == "seg"
    assert chosen(synthetic, "given")[["method", "completeness"]].tolist() == ["given", 0.7]
    assert table(synthetic, "not adjusted", "adjusted").empty


def test_complete_deaths_are_never_adjusted_downwards(synthetic):
    recorded, adjusted = (table(synthetic, "all recorded", variant) for variant in ("recorded", "adjusted"))
    np.testing.assert_allclose(adjusted.mx, recorded.mx)
    assert "completeness_capped" in synthetic.codes(area="all recorded")


@pytest.mark.parametrize(
    ("area", "code"),
    [
        ("coarse", "death_distribution_not_run"),
        ("empty group", "death_distribution_not_run"),
        ("rates to 85, censuses to 70", "death_distribution_not_run"),
        ("last year only", "deaths_off_centre"),
        ("own range unfit", "age_range_unused"),
        ("counted twice", "completeness_not_chosen"),
        ("own range unfit", "no_growth_balance"),
        ("narrow range", "age_range_unused"),
        ("boundary changed", "census_coverage_changed"),
        ("strong inflow not given", "completeness_unsteady"),
    ],
)
def test_doubts_are_reported_and_the_recorded_table_kept(synthetic, area, code):
    assert code in synthetic.codes(area=area, severity="warning")
    assert not table(synthetic, area, "recorded").empty


def test_no_deaths_give_no_adjusted_table(synthetic):
    assert table(synthetic, "no adult deaths", "adjusted").empty
    assert synthetic.rows("death_completeness", area="no adult deaths", chosen=True).empty


def test_sound_data_raise_no_doubt(synthetic):
    problems = synthetic.rows("problems", area="growth 0.025 share 0.8 coverage 0.96 1")
    assert problems[problems.method.isin(["ggb", "seg", "ggb_seg", "death_rates"])].empty
