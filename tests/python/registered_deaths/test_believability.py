"""Synthetic registers with one fault each, set against an earlier supplied table or the model."""

import numpy as np
import pandas as pd
import pytest

from support.textbook import AGES, WIDTHS, life_table

MIDDLES = AGES + np.append(WIDTHS / 2, 5)
RATES = np.where(AGES == 0, 0.04, np.where(AGES == 1, 0.002, 0.0005 + 0.0001 * np.exp(0.085 * MIDDLES)))
PEOPLE = 2e5 * np.append(WIDTHS, 5) * np.exp(-0.012 * MIDDLES - (MIDDLES / 78) ** 5)
CHILDREN, HEAPS = AGES < 5, np.where(AGES < 45, 1, np.where(AGES % 10 == 0, 1.25, 0.75))


LX, EX = life_table(RATES)
SURVEY = {
    "under_five_mortality_per_1000": 1000 * (1 - LX[2]),
    "infant_mortality_per_1000": 1000 * (1 - LX[1]),
}


def register(area, share=1, period="2015", known=True, indicators=None, size=1, years=None, **keys):
    keys = {"area": area, "parent_area": None, "sex": "male", "residence": "total", "period": period} | keys
    counts = {
        "age": AGES,
        "deaths": size * share * RATES * PEOPLE,
        "population": size * PEOPLE,
        "years": years,
    }
    yield "deaths", pd.DataFrame(keys | counts)
    if known:
        yield "life_tables", pd.DataFrame(keys | {"period": "2013", "age": AGES, "lx": 1e5 * LX, "ex": EX})
    if indicators:
        yield "indicators", pd.DataFrame([keys | indicators])


def raised(counts):
    """Three tenths of each closed group from 55 are reported in the next."""
    columns = ["deaths", "population"]
    moved = counts[columns].mul(0.3 * counts.age.between(55, 80), axis=0)
    return counts.assign(**(counts[columns] - moved + moved.shift(fill_value=0)))


def cases():
    yield from register("sound")
    yield from register("sound, nothing known", known=False)
    yield from register("yearly mean", period="2014-17")
    yield from register("yearly mean, nothing known", period="2014-17", known=False)
    yield from register("four years", 4, "2014-17")
    yield from register("four years, nothing known", 4, "2014-17", known=False)
    yield from register("four years, given", 4, "2014-17", years=4)
    yield from register("half", 0.5)
    yield from register("a third, nothing known", 0.3, known=False)
    yield from register("half, said to be whole", 0.5, indicators={"completeness": 1})
    adults_half = np.where(CHILDREN, 1, 0.5)
    yield from register("half, given", adults_half, indicators={"completeness": 0.5})
    yield from register(
        "half, with error", adults_half, indicators={"completeness": 0.55, "completeness_se": 0.05}
    )
    yield from register("half, with a survey", 0.5, indicators=SURVEY)
    yield from register("three quarters", 0.75)
    for name, frame in register("epidemic", np.where(AGES >= 30, 1.6, 1), "2021"):
        yield name, frame.assign(period="2019") if name == "life_tables" else frame
    yield from register("stale people", np.where(AGES >= 30, 1.5, 1))
    yield from register("larger area", 3.5)
    yield from register("rather larger area", 1.6)
    yield from register("heaped", HEAPS)
    yield from register("overstated", np.where(AGES >= 75, 0.55, 1))
    few = np.where(CHILDREN, 0.25, 1)
    yield from register("few children", few)
    yield from register("few children, survey", few, indicators=SURVEY)
    yield from register("all children, survey", indicators=SURVEY)
    yield from register("few children in a town", 1 - 0.3 * CHILDREN, size=0.002, indicators=SURVEY)
    yield from register("sexes", 1.08)
    yield from register("sexes", 0.76, sex="female")
    yield from register("hospitals", 0.85, residence="rural")
    yield from register("hospitals", 1.35, residence="urban")
    yield from register("hospitals, nothing known", 0.8, known=False, residence="rural")
    yield from register("hospitals, nothing known", 1.3, known=False, residence="urban")
    for number, share in enumerate([1, 1, 1.1, 1.2, 5]):
        yield from register(f"sibling {number}", share, known=False, parent_area="unknown")
    yield from register("old census")
    yield (
        "population",
        pd.DataFrame(
            {"area": "old census", "sex": "male", "period": "2005", "age": AGES, "population": PEOPLE}
        ),
    )
    grown = np.exp(0.025 * 4 * (AGES >= 15))
    yield from register("recent census", grown, size=1.01)
    yield (
        "population",
        pd.DataFrame(
            {
                "area": "recent census",
                "sex": "male",
                "period": "2011",
                "age": AGES,
                "population": 1.01 * PEOPLE,
            }
        ),
    )
    yield from register("no infants", np.where(AGES == 0, 0.02, 1), known=False)
    yield from register("old missed", np.where(AGES >= 70, 0.45, np.where(AGES >= 15, 1.6, 1)), known=False)
    for name, frame in register("raised to 60"):
        yield name, raised(frame) if name == "deaths" else frame
    yield (
        "life_tables",
        pd.DataFrame(
            {"area": "misprint", "period": "2015", "age": AGES, "lx": 1e5 * LX, "ex": EX + 3 * (AGES == 0)}
        ),
    )
    yield from register("stillbirths", np.where(AGES == 0, 1.8, 1))
    yield from register("corrected twice", indicators={"completeness": 0.55})
    yield from register("half of children too", 0.5, known=False, indicators={"completeness": 0.5})
    yield from register("one sex lost", dataset="summed")
    yield from register("one sex lost", 0.5, dataset="summed", sex="female")
    yield "settings", pd.DataFrame([{"dataset": "summed", "setting": "add_totals", "value": "sex"}])
    yield from register("state", 0.5)
    yield (
        "indicators",
        pd.DataFrame(
            [{"area": "district", "parent_area": "state", "sex": "male", "period": "2015"} | SURVEY]
        ),
    )
    for town in range(8):
        yield from register(f"town {town}", 0.5, known=False, size=0.0008, parent_area="state")


@pytest.fixture(scope="module")
def built(build):
    tables = {}
    for name, frame in cases():
        tables.setdefault(name, []).append(frame)
    return build(**tables)


def best(built, area, **keys):
    found = built.rows("life_expectancy", area=area, recommended=True, **keys)
    (row,) = found[~found.period.isin(["2013", "2019"])].itertuples()
    return row


def codes(built, area, **keys):
    return built.codes(area=area, affects_recommended=True, **keys)


@pytest.mark.parametrize(
    "area",
    [
        "sound",
        "sound, nothing known",
        "yearly mean",
        "four years, given",
        "half, given",
        "all children, survey",
    ],
)
def test_sound_data_are_quotable_with_the_limits_of_chance(built, area):
    table = best(built, area)
    assert table.e0 == pytest.approx(EX[0], abs=0.05)
    assert (table.do_not_quote, table.warning_count, pd.isna(table.caution)) == (False, 0, True)
    assert table.limits_cover == "chance in the counts of deaths" and table.e0_upper - table.e0_lower < 0.5


@pytest.mark.parametrize(
    ("area", "keys", "code", "remedy"),
    [
        ("four years", {}, "years_missing", "years"),
        ("four years, nothing known", {}, "years_missing", "years"),
        ("half", {}, "deaths_missed", "completeness"),
        ("a third, nothing known", {}, "deaths_missed", "completeness"),
        ("town 3", {}, "deaths_missed", "completeness"),
        ("larger area", {}, "deaths_of_larger_area", "same area"),
        ("few children", {}, "child_deaths_missed", "under_five_mortality_per_1000"),
        ("sexes", {"sex": "female"}, "one_sex_missed", "each sex"),
        ("hospitals", {"residence": "rural"}, "deaths_by_place_of_death", "residence"),
        ("hospitals", {"residence": "urban"}, "deaths_by_place_of_death", "residence"),
        ("hospitals, nothing known", {"residence": "rural"}, "deaths_by_place_of_death", "residence"),
        ("old census", {}, "population_out_of_date", "population of the period"),
        ("old missed", {}, "old_deaths_missed", "completeness"),
        ("no infants", {}, "infant_deaths_missed", "age 0"),
    ],
)
def test_a_fault_bars_the_table_and_names_the_remedy(built, area, keys, code, remedy):
    table = best(built, area, **keys)
    assert table.do_not_quote and remedy in table.caution
    assert code in codes(built, area, **keys)


@pytest.mark.parametrize(
    ("area", "code"),
    [
        ("three quarters", "deaths_may_be_missed"),
        ("rather larger area", "rates_high_at_all_ages"),
        ("heaped", "ages_heaped"),
        ("overstated", "old_ages_overstated"),
        ("recent census", "population_of_other_year"),
        ("raised to 60", "ages_raised_to_60"),
        ("stale people", "mortality_above_expected"),
        ("stillbirths", "child_deaths_high"),
        ("corrected twice", "correction_overshoots"),
        ("half of children too", "children_not_adjusted"),
    ],
)
def test_a_lesser_doubt_widens_the_limits_to_the_truth(built, area, code):
    table = best(built, area)
    assert code in codes(built, area) and not table.do_not_quote
    assert table.e0_lower < EX[0] < table.e0_upper and table.e0_upper - table.e0_lower > 1


def test_an_epidemic_is_cautioned_and_keeps_its_limits(built):
    table = best(built, "epidemic")
    assert not table.do_not_quote and "epidemic" in table.caution and table.e0_upper - table.e0_lower < 0.5


def test_the_sound_sex_is_not_barred_with_the_other(built):
    assert not best(built, "sexes", sex="male").do_not_quote


def test_a_completeness_of_one_is_an_answer(built):
    table = best(built, "half, said to be whole")
    assert (table.do_not_quote, table.warning_count, table.evidence) == (False, 0, "measured")


def test_missing_years_are_told_both_ways(built):
    message = built.row("problems", area="four years", code="years_missing").message
    assert float(message.split("about ")[1].split(". ")[0]) == pytest.approx(EX[0], abs=0.3)
    assert codes(built, "yearly mean, nothing known") == {"years_assumed"}
    assert not best(built, "yearly mean, nothing known").do_not_quote


def test_the_error_of_a_given_completeness_widens_the_limits(built):
    table = best(built, "half, with error")
    lowest, highest = (life_table(RATES * np.where(CHILDREN, 1, 0.5 / c))[1][0] for c in (0.452, 0.648))
    assert (table.e0_lower, table.e0_upper) == pytest.approx((lowest, highest), abs=0.15)
    assert table.evidence == "corrected" and "completeness" in table.limits_cover
    assert built.row("life_expectancy", area="half, with error", variant="recorded").do_not_quote


def test_a_survey_is_spliced_in_only_where_the_register_falls_short(built):
    table = best(built, "few children, survey")
    assert (table.variant, table.evidence, table.do_not_quote) == ("spliced", "corrected", False)
    assert table.e0 == pytest.approx(EX[0], abs=0.05)
    assert table.under_five_mortality_per_1000 == pytest.approx(SURVEY["under_five_mortality_per_1000"])
    assert best(built, "all children, survey").variant == "recorded"
    assert best(built, "few children in a town").variant == "recorded"


def test_a_quotable_table_goes_before_a_barred_one(built):
    table = best(built, "half, with a survey")
    assert table.method == "state_anchored" and table.e0 == pytest.approx(EX[0], abs=0.5)


def test_a_barred_table_is_no_anchor(built):
    assert best(built, "state").do_not_quote
    assert best(built, "district").e0 == pytest.approx(EX[0], abs=0.5)


def test_a_total_inherits_the_bar_of_its_part(built):
    assert best(built, "one sex lost", sex="both").do_not_quote
    assert "part_not_quotable" in codes(built, "one sex lost", sex="both")


def test_a_supplied_table_that_contradicts_itself_is_cautioned(built):
    assert "misprinted" in built.row("life_expectancy", area="misprint").caution


def test_an_area_far_from_its_siblings_is_cautioned(built):
    assert "other areas" in best(built, "sibling 4").caution
    assert pd.isna(best(built, "sibling 3").caution)
