import numpy as np
import pytest


def test_completeness_adjusts_ages_five_and_over(cases, table):
    ratio = table("adjusted").mx / table("adjusted", variant="adjusted").mx
    np.testing.assert_allclose(ratio, [1, 1, *[0.8] * 17])
    assert cases.row("life_expectancy", area="adjusted", recommended=True).variant == "adjusted"


def test_both_sexes_take_the_mean_of_their_ax(table):
    male, female, both = (table("plain", sex=sex).ax[0] for sex in ("male", "female", "both"))
    assert male != female
    assert both == pytest.approx((male + female) / 2)


def test_two_names_of_a_state_are_one_population(cases):
    assert set(cases.rows("life_expectancy", area="Odisha", method="death_rates").variant) == {
        "recorded",
        "adjusted",
    }
    assert cases.rows("life_expectancy", area="Orissa").empty


def test_the_most_specific_setting_wins(table):
    bihar, maharashtra = (table("Aurangabad", parent_area=state) for state in ("Bihar", "Maharashtra"))
    assert bihar.ax[0] == table("plain").ax[0]
    assert maharashtra.ax[0] == pytest.approx(0.05 + 3 * maharashtra.qx[0])


def test_a_scenario_inherits_the_rows_that_it_lacks(table):
    low = table("scenarios", scenario="low infant")
    assert low.mx[0] == pytest.approx(0.02)
    np.testing.assert_allclose(low.mx[1:], table("scenarios").mx[1:])


def test_a_scenario_with_a_whole_table_inherits_none(table):
    assert table("scenarios", scenario="own grid").index.max() == 70


@pytest.mark.parametrize(
    ("area", "code", "words"),
    [("misspelt", "unknown_setting", "Did you mean ax_rule?"), ("bad value", "bad_setting", "greville")],
)
def test_a_bad_setting_rejects_only_what_it_covers(cases, area, code, words):
    assert words in cases.row("problems", code=code).message
    assert cases.rows("life_tables", area=area).empty


def test_a_setting_that_covers_nothing_is_reported(cases):
    assert "Atlantis" in cases.row("problems", code="setting_unused").message


def test_any_text_is_an_area(table):
    assert table('O\'Brien "{{ x }}" बिहार').ex[0] == table("plain").ex[0]


def test_the_users_build_holds_no_paper(cases):
    assert set(cases.query("select distinct dataset from life_expectancy").dataset) == {"user", "random"}
    assert cases.rows("replication").empty
