import numpy as np
import pandas as pd
import pytest
from pytest import approx

from support.district_cases import INFANT, UNDER_FIVE, parent_table


def anchored(districts, mart, area, **keys):
    return districts.rows(mart, area=area, method="state_anchored", **keys)


def test_a_district_like_its_parent_gets_the_parents_table(districts):
    table = anchored(districts, "life_tables", "In Made-up")
    assert list(table.lx) == approx(list(parent_table("Made-up", 2).lx))
    assert table.ex.iloc[-1] == approx(5)
    assert table.recommended.all()


def test_after_twenty_years_half_of_the_departure_is_left(districts):
    model = districts.rows("life_tables", area="Model", method="log_quadratic")
    parent, later = (anchored(districts, "life_tables", area) for area in ("In Made-up", "Later"))
    model, parent, later = (-np.log(1 - table.qx[2:-1]) for table in (model, parent, later))
    assert list(later) == approx(list(np.sqrt(model * parent)))
    assert "distant_anchor" in districts.codes(area="Later")


def test_an_anchor_in_wide_groups_is_met_at_its_own_ages(districts):
    lx = anchored(districts, "life_tables", "In Coarse").set_index("age").lx
    ages = np.array([0, 5, 15, 25, 45, 60, 70])
    assert list(lx[ages]) == approx(list(parent_table("Coarse", ages=ages).lx))
    assert lx.index[-1] == 70


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"area": "In Bihar"}, ("given", "Bihar", "total", "male", 2018)),
        ({"area": "In Persons"}, ("given", "Persons", "total", "both", 2018)),
        ({"area": "Shipped"}, ("shipped", "Bihar", "total", "male", 2020)),
        ({"area": "Other dataset"}, ("shipped", "Bihar", "total", "male", 2020)),
        ({"area": "Block"}, ("given", "Bihar", "total", "male", 2018)),
        ({"area": "In Goa"}, ("shipped", "India", "total", "male", 2020)),
        ({"area": "Village"}, ("shipped", "Kerala", "rural", "male", 2020)),
        ({"area": "Kerala"}, ("shipped", "Kerala", "total", "male", 2015)),
        (
            {"area": "Aurangabad", "parent_area": "Maharashtra"},
            ("shipped", "Maharashtra", "total", "male", 2020),
        ),
    ],
)
def test_the_choice_of_anchor(districts, keys, expected):
    anchor = districts.row(
        "life_table_anchors", dataset="other" if "Other" in keys["area"] else "user", **keys
    )
    assert (
        tuple(anchor[f"anchor_{name}"] for name in ("source", "area", "residence", "sex", "period_end"))
        == expected
    )


@pytest.mark.parametrize("area", ["In Nowhere", "Too late", "In Twin", "In Adults", "In Hamlet"])
def test_without_an_anchor_the_general_model_is_recommended(districts, area):
    assert "no_anchor" in districts.codes(area=area)
    table = districts.row("life_expectancy", area=area, recommended=True)
    assert table.method == "log_quadratic"
    assert table.e0_lower < table.e0 < table.e0_upper


def test_a_table_that_may_not_be_quoted_is_no_anchor(districts):
    assert districts.row("life_expectancy", area="Hamlet", method="death_rates").do_not_quote
    assert "unfit_anchor" in districts.codes(area="In Hamlet")


def test_children_ever_born_date_their_tables(districts):
    dates = districts.rows("child_mortality", area="Census", in_summary=True).reference_date
    tables = districts.rows("life_expectancy", area="Census")
    assert list(tables.reference_year) == approx([dates.mean()] * 5, abs=0.05)
    assert tables.caution.str.contains("reference_year").all()


def test_the_shipped_levels_are_those_of_the_srs(districts, outside):
    printed = pd.read_csv(outside / "india" / "srs_life_tables.csv").query("age == 0")
    printed["period_start"] = printed.period.str[:4].astype(int)
    shipped = districts.query("from methods.shipped_levels where sex != 'both'")
    both = shipped.merge(printed, on=["area", "residence", "sex", "period_start"])
    assert len(both) == len(shipped) > 300
    assert list(both.e0) == approx(list(both.ex), abs=0.2)


@pytest.mark.parametrize(
    ("area", "code"),
    [
        ("In Goa", "anchor_is_india"),
        ("In Sparse", "anchor_without_deaths"),
        ("In Adults", "unfit_anchor"),
        ("Few deaths", "child_mortality_under_fifth_of_anchor"),
    ],
)
def test_weak_anchors_are_named(districts, area, code):
    assert code in districts.codes(area=area)
    assert code not in districts.codes(area="In Bihar")


def test_limits_widen_with_distance_and_with_less_input(districts):
    def width(area):
        table = anchored(districts, "life_expectancy", area).iloc[0]
        assert table.e0_lower < table.e0 < table.e0_upper
        return table.e0_upper / table.e0_lower

    assert width("Kerala") < width("Shipped") < width("In Goa")
    assert width("In Made-up") < width("Later")
    assert width("Under five") < width("Infants")
    assert anchored(districts, "life_expectancy", "All three").e0_lower.isna().all()


def test_the_annual_health_survey(districts, outside):
    survey = pd.read_csv(outside / "india" / "ahs_2012_13_district_mortality.csv")
    tables = districts.rows("life_expectancy", dataset="ahs", recommended=True)
    rejected = districts.rows("problems", dataset="ahs", severity="error")
    impossible = survey[(survey[INFANT] > survey[UNDER_FIVE]) | (survey[INFANT] == 0)]
    keys = ["area", "residence", "sex"]
    assert dict(rejected.code.value_counts()) == {"infant_above_under_five": 19, "bad_value": 1}
    assert sorted(rejected[keys].values.tolist()) == sorted(impossible[keys].values.tolist())
    assert set(tables.method) == {"state_anchored"}
    assert len(tables) == survey[[INFANT, UNDER_FIVE]].notna().any(axis=1).sum() - len(impossible)
    assert len(tables.query("residence == 'total' and sex == 'both'")) == 284
