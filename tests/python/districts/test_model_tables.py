import pytest
from pytest import approx

from support.district_cases import INFANT, UNDER_FIVE, extended_tables, printed_levels

MODELS = ["coale_demeny", "un_1982", "log_quadratic", "state_anchored"]


def test_west_level_9_is_the_printed_table(districts):
    table = districts.rows("life_tables", area="Level 9", method="coale_demeny", variant="west")
    assert table.qx[0] == approx(0.17775, abs=1e-5)


def test_log_quadratic_rates_follow_from_the_coefficients(districts):
    rates = districts.rows("life_tables", area="Wilmoth", method="log_quadratic").set_index("age").mx
    assert list(rates[[0, 1, 60]]) == approx([0.04177, 0.00253, 0.02705], abs=1e-5)


def test_the_five_un_families_match_the_un_extended_tables(districts, outside):
    expected = extended_tables(outside)
    built = districts.query("select * from life_tables where period = '2000'").rename(
        columns={"variant": "family"}
    )
    both = expected.merge(built, on=["area", "sex", "family", "age"])
    assert len(both) == len(expected) == 5 * 2 * 3 * 18
    assert (both.lx_x - both.lx_y).abs().max() <= 250


def test_the_four_coale_demeny_families_match_the_printed_tables(districts, outside):
    built = districts.rows("life_tables", period="2000", method="coale_demeny")
    both = printed_levels(outside).merge(built, on=["area", "sex", "age"])
    assert both.groupby(["variant", "sex"]).ngroups == 4 * 3
    assert list(1 - both.lx / 1e5) == approx(list(both.q_from_birth), abs=2e-5)


@pytest.mark.parametrize("method", MODELS)
def test_each_table_returns_the_figure_it_was_entered_with(districts, method):
    assert list(districts.rows("life_expectancy", area="By e0", method=method).e0) == approx(
        [66] * 3, abs=1e-6
    )
    assert districts.row("life_expectancy", area="Infants", method=method)[INFANT] == approx(45)
    random = districts.query(
        """
        select under_five_mortality_per_1000 / 1000 as built, under_five_q as given from life_expectancy
        inner join inputs.populations using (area, sex) inner join methods.model_entries using (population_id)
        where area like 'Random%' and method = ?
        """,
        [method],
    )
    assert len(random) == 60
    assert list(random.built) == approx(list(random.given))


@pytest.mark.parametrize("method", ["log_quadratic", "state_anchored"])
def test_two_parameter_models_keep_all_three_figures(districts, method):
    table = districts.row("life_expectancy", area="All three", method=method)
    assert [table[INFANT], table[UNDER_FIVE], table.e0] == approx([45, 55, 64])


@pytest.mark.parametrize("method", MODELS)
def test_both_sexes_lie_between_the_two(districts, method):
    e0 = districts.rows("life_expectancy", area="Each sex", method=method).set_index("sex").e0
    assert e0["both"] == approx((1.05 * e0["male"] + e0["female"]) / 2.05, abs=0.15)


def test_a_family_of_one_system_leaves_the_other_on_its_default(districts):
    variants = districts.rows("life_expectancy", area="Northern").set_index("method").variant
    assert (variants["coale_demeny"], variants["un_1982"]) == ("north", "south_asian")


@pytest.mark.parametrize(
    ("area", "code", "methods"),
    [
        ("Immortal", "outside_model_range", MODELS),
        ("Contradiction", "e0_contradicts_child_mortality", ["log_quadratic", "state_anchored"]),
    ],
)
def test_a_figure_that_no_table_has_gives_a_reason_and_no_table(districts, area, code, methods):
    assert set(methods) <= set(districts.rows("problems", area=area, code=code).method)
    assert not set(methods) & set(districts.rows("life_expectancy", area=area).method)


def test_an_extrapolated_table_is_built_and_flagged(districts):
    flagged = districts.rows("problems", area="Long-lived", code="model_extrapolated")
    assert set(flagged.method) == {"coale_demeny", "un_1982"}
    assert districts.row("life_expectancy", area="Long-lived", method="un_1982").e0 == approx(82)


def test_a_proportion_given_per_1000_is_rejected(districts):
    assert "0.045 as 45" in districts.row("problems", area="Proportion", severity="error").message
    assert districts.rows("life_expectancy", area="Proportion").empty
