import numpy as np
import pytest

from support.synthetic import ABRIDGED
from support.total_cases import PARTS, SEXES, counts

FIGURES = ["e0", "e0_lower", "e0_upper", "infant_mortality_per_1000"]


def best(built, dataset, area, sex="both", **keys):
    keys = {"residence": "total", "scenario": "base"} | keys
    return built.row("life_expectancy", dataset=dataset, area=area, sex=sex, recommended=True, **keys)


def rates_of(built, table):
    return built.rows("life_tables", life_table_id=table.life_table_id).mx.to_numpy()


def summed_rates(*parts):
    return sum(part.deaths.to_numpy() for part in parts) / sum(part.population.to_numpy() for part in parts)


def test_a_total_over_everything_equals_a_build_on_the_sums(built):
    total, by_hand = best(built, "all", "Land", period="2011-13"), best(built, "by hand", "Land")
    assert (total.method, total.variant) == ("death_rates", "recorded")
    assert list(total[FIGURES]) == pytest.approx(list(by_hand[FIGURES]), rel=1e-12)


def test_every_total_between_is_there_too(built):
    assert len(built.rows("life_expectancy", dataset="all", recommended=True)) == 3 * 3 * 3 * 4
    sums = PARTS.query("area == 'East' and sex == 'male' and period == '2012'").groupby("age").sum()
    assert rates_of(built, best(built, "all", "East", "male", period="2012")) == pytest.approx(
        summed_rates(sums)
    )


def test_a_given_total_stays(built):
    assert rates_of(built, best(built, "sexes", "given")) == pytest.approx(summed_rates(counts("", level=2)))


def test_parts_add_up_in_the_age_groups_that_they_share(built):
    expected = summed_rates(counts("", level=1.2), counts(""))
    assert rates_of(built, best(built, "sexes", "grids")) == pytest.approx(expected)


def test_a_scenario_of_one_part_reaches_the_total(built):
    male, female = counts("", level=1.2), counts("")
    female.loc[0, ["deaths", "population"]] = 0, 10_000
    total = best(built, "sexes", "scenario", scenario="no infant deaths")
    assert rates_of(built, total) == pytest.approx(summed_rates(male, female))


def test_a_total_that_lacks_a_part_names_it(built):
    unmade = " ".join(built.rows("problems", code="total_not_made").message)
    assert "one sex, total, 2011, both: it lacks female" in unmade
    assert "South, Land, total, 2011-12, female: it lacks 2012" in unmade
    assert built.rows("life_expectancy", area="one sex", sex="both").empty
    for period in ("2012", "2011-12"):
        assert (
            "lacks South"
            in built.row("problems", dataset="gaps", code="total_lacks_part", period=period).message
        )
        assert best(built, "gaps", "Land", "female", period=period).do_not_quote
    assert not best(built, "gaps", "Land", "female", period="2011").do_not_quote


def test_a_faulty_part_rejects_its_total(built):
    assert "female" in built.row("problems", area="faulty", code="total_has_faulty_part").message
    assert built.rows("life_expectancy", area="faulty", sex="both").empty


def test_sons_and_daughters_have_the_same_mothers(built):
    summed = built.query("from inputs.summed_children order by mother_age")
    assert set(summed.women) == {1000}
    assert list(summed.children_dead / summed.children_ever_born) == pytest.approx([0.09] * 7)
    assert best(built, "sexes", "mothers").method != "combined"


@pytest.mark.parametrize(("dataset", "area"), [("rates", "uncounted"), ("sexes", "modelled")])
def test_uncounted_sexes_combine_at_105_boys_to_100_girls(built, dataset, area):
    male, female, both = (best(built, dataset, area, sex) for sex in ("male", "female", "both"))
    assert both.evidence == male.evidence
    assert both.e0 == pytest.approx((105 * male.e0 + 100 * female.e0) / 205)
    assert np.isnan(both.e0_lower) == np.isnan(male.e0_lower)


def test_rates_combine_through_their_people(built):
    deaths = sum(truth.deaths(ABRIDGED) for truth in SEXES.values())
    people = sum(truth.people(ABRIDGED) for truth in SEXES.values())
    assert rates_of(built, best(built, "rates", "counted")) == pytest.approx(deaths / people)
    assert built.codes(area="parts", residence="total") == {"total_needs_people"}


def test_a_total_keeps_the_correction_of_its_part(built):
    male = counts("", level=1.2)
    male.loc[male.age >= 5, "deaths"] /= 0.6
    total = best(built, "sexes", "adjusted")
    assert total.evidence == "corrected"
    assert rates_of(built, total) == pytest.approx(summed_rates(male, counts("")))


def test_a_split_area_pairs_as_its_unit(built):
    split, renamed = (
        built.row("life_expectancy", area=area, period="2001-11", method="preston_bennett")
        for area in ("Old", "Same")
    )
    assert split.e5 == pytest.approx(renamed.e5)
    assert split.e5 == pytest.approx(SEXES["female"].ex(5), abs=1)
    assert built.rows("areas", area="New").empty
    assert built.row("areas", area="Same").area_code == "003"


@pytest.mark.parametrize(
    ("area", "code", "words"),
    [("Divided", "area_in_two_units", "Here and There"), ("Half", "unit_lacks_area", "Other half")],
)
def test_a_unit_in_doubt_does_not_pair(built, area, code, words):
    assert words in built.row("problems", area=area, code=code, severity="error").message
    assert built.rows("life_expectancy", area=area).empty
