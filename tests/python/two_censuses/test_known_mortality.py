"""The two-census methods on populations whose mortality is known."""

import numpy as np
import pandas as pd
import pytest

from support.census_cases import TRUTH
from support.census_example import AREA, FOLDER, TRUTHS, example_tables

METHODS = [("census_projection", "west"), ("preston_bennett", "west"), ("census_survival", "centred")]
each_method = pytest.mark.parametrize(("method", "variant"), METHODS)


def e5(pairs, area, method="census_projection", variant="west", **keys):
    return pairs.row("life_expectancy", area=area, method=method, variant=variant, **keys).e5


def survival_table(pairs, area, variant="centred"):
    return pairs.rows("life_tables", area=area, method="census_survival", variant=variant).set_index("age")


@pytest.mark.parametrize(("area", "e0", "tolerance"), [("west female", 40.0, 0.1), ("west male", 46.2, 0.2)])
def test_projection_finds_the_printed_west_table(pairs, area, e0, tolerance):
    # The male table's printed e0 is up to 0.17 from that of its q.
    estimates = pairs.rows("census_projection_estimates", area=area)
    assert estimates.age.tolist() == list(range(10, 55, 5))
    np.testing.assert_allclose(estimates.e0, e0, atol=tolerance)
    table = pairs.row("life_expectancy", area=area, recommended=True)
    assert (table.method, table.e0) == ("census_projection", pytest.approx(estimates.e0.median()))
    assert estimates.e0_spread[0] == pytest.approx(np.ptp(estimates.e0))


@each_method
def test_a_stable_population_of_another_pattern_is_found(pairs, method, variant):
    # The projection leans most on the model, and this pattern is not West: its estimates disagree.
    tolerance = 2 if method == "census_projection" else 1
    assert e5(pairs, "stable", method, variant) == pytest.approx(TRUTH.ex(5), abs=tolerance)
    assert "estimates_disagree" in pairs.codes(area="stable")


@pytest.mark.parametrize("area", ["stable", "8.5 years", "20 years", "unlike open ages"])
def test_preston_bennett_finds_life_expectancy_without_a_model(pairs, area):
    found = pairs.rows("preston_bennett_estimates", area=area).query("10 <= age <= 50")
    assert len(found) == 9
    np.testing.assert_allclose(found.growth_rate, TRUTH.growth)
    np.testing.assert_allclose(found.ex, [TRUTH.ex(age) for age in found.age], atol=0.2)


@pytest.mark.parametrize("variant", ["centred", "as_published"])
def test_a_constant_ratio_gives_its_square_root(pairs, variant):
    np.testing.assert_allclose(survival_table(pairs, "constant", variant).qx.loc[5:55], [1 - 0.9**0.5] * 11)


def test_centred_ratios_remove_the_bias_of_the_published_form(pairs):
    ages = range(15, 60, 5)
    truth = np.array([1 - TRUTH.lx(age + 5) / TRUTH.lx(age) for age in ages])
    np.testing.assert_allclose(survival_table(pairs, "stable").qx[ages], truth, rtol=0.04)
    assert (survival_table(pairs, "stable", "as_published").qx[ages] > 1.04 * truth).all()


@pytest.mark.parametrize(
    ("variant", "q0", "q1"), [("centred", 0.135, 0.07040), ("as_published", 0.12382, 0.08284)]
)
def test_kohli_as_written_and_as_run(pairs, variant, q0, q1):
    assert survival_table(pairs, "imr 135", variant).qx[[0, 1]].tolist() == pytest.approx([q0, q1], abs=6e-6)


def test_without_infant_mortality_the_table_starts_at_five(pairs):
    assert survival_table(pairs, "stable").index.tolist() == list(range(5, 90, 5))


def test_given_under_five_mortality_replaces_kohli(pairs):
    assert survival_table(pairs, "imr 30 and under five").lx[[1, 5]].tolist() == pytest.approx(
        [97_000, 96_000]
    )


@each_method
def test_migrants_are_taken_out_when_given(pairs, method, variant):
    closed = e5(pairs, "stable", method, variant)
    assert e5(pairs, "migrants given", method, variant) == pytest.approx(closed)
    assert e5(pairs, "migrants untold", method, variant) != pytest.approx(closed, abs=0.1)


def test_only_a_pair_without_migration_rows_is_warned(pairs):
    assert "no_migration_given" in pairs.codes(area="migrants untold")
    assert "no_migration_given" not in pairs.codes(area="migrants given") | pairs.codes(area="west female")


def test_one_per_cent_of_coverage_is_about_two_years(pairs):
    better, same = (
        pairs.row("life_expectancy", area=area, recommended=True).e0 for area in ("better counted", "stable")
    )
    assert better - same == pytest.approx(2, abs=0.5)


@each_method
@pytest.mark.parametrize("area", ["single years", "ten years and two months"])
def test_finer_ages_and_a_later_census_day_change_nothing(pairs, area, method, variant):
    assert e5(pairs, area, method, variant) == pytest.approx(e5(pairs, "stable", method, variant))


def test_family_and_sex_choose_the_model(pairs):
    north = pairs.row("life_expectancy", area="north", recommended=True)
    assert north.variant == "north"
    assert north.e5 != pytest.approx(e5(pairs, "stable"), abs=0.01)
    male, both, female = (e5(pairs, area) for area in ("imr 135", "both sexes", "stable"))
    assert min(male, female) < both < max(male, female)


def test_the_example_is_what_its_recipe_gives():
    for name, table in example_tables().items():
        pd.testing.assert_frame_equal(pd.read_csv(FOLDER / f"{name}.csv"), table)


@each_method
@pytest.mark.parametrize("sex", TRUTHS)
def test_the_chain_undoes_the_examples_heaping_and_migration(pairs, sex, method, variant):
    assert pairs.row("age_heaping", area=AREA, period="1961", sex=sex, scenario="base").whipple > 250
    found = e5(pairs, AREA, method, variant, sex=sex, scenario="base")
    assert found == pytest.approx(e5(pairs, "clean example", method, variant, sex=sex), abs=0.5)


def test_infant_mortality_scenarios_differ_only_below_age_five(pairs):
    keys = {"area": AREA, "sex": "male", "method": "census_survival", "variant": "centred"}
    base, high = (
        pairs.rows("life_tables", scenario=name, **keys) for name in ("base", "high_infant_mortality")
    )
    assert (base.qx[0], high.qx[0]) == pytest.approx((0.132, 0.158))
    np.testing.assert_allclose(base.qx[2:], high.qx[2:])
