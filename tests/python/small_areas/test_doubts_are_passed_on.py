"""Synthetic registers whose faults must reach whatever is made from them. All have one true table."""

import numpy as np
import pandas as pd
import pytest

from support.textbook import AGES, WIDTHS, life_table

RATES = np.select([AGES == 0, AGES == 1], [0.04, 0.002], 0.0005 + 0.00012 * np.exp(0.085 * AGES))
PEOPLE = 1e5 * np.append(WIDTHS, 5) * np.exp(-0.012 * AGES - (AGES / 76) ** 5)
LX, EX = life_table(RATES)
UNDER_FIVE = 1000 * (1 - LX[2])
ADULTS = AGES >= 5


def keys(dataset, area="A", **others):
    return {"dataset": dataset, "parent_area": None, "area": area, "period": "2015", "sex": "male"} | others


def register(dataset, recorded=1, size=1, **others):
    counts = {"age": AGES, "deaths": size * recorded * RATES * PEOPLE, "population": size * PEOPLE}
    return pd.DataFrame(keys(dataset, **others) | counts)


@pytest.fixture(scope="module")
def built(build):
    in_a = {"parent_area": "A"}
    return build(
        deaths=[
            *(register("both", np.where(ADULTS, 0.8, 1), sex=sex) for sex in ("male", "female", "both")),
            *(register("pooled", share, period=year) for year, share in (("2015", 1), ("2016", 0.76))),
            register("parent", np.where(ADULTS, 0.74, 1)),
            *(register("parent", area=area, size=0.5, **in_a) for area in ("B", "C")),
            register("smoothed", np.where(ADULTS, 0.6, 1)),
            register("children", np.where(ADULTS, 1, 0.1), size=0.01),
            *(register(dataset, area="Other") for dataset in ("smoothed", "children")),
            *(register("unit", area=area) for area in ("A", "B")),
        ],
        life_tables=[
            pd.DataFrame(keys(dataset, period="2013") | {"age": AGES, "lx": 1e5 * LX, "ex": EX})
            for dataset in ("pooled", "parent")
        ],
        indicators=pd.DataFrame(
            [
                keys("both", sex="both", completeness=0.8),
                keys("parent", "D", under_five_mortality_per_1000=UNDER_FIVE, **in_a),
                keys("smoothed", completeness=0.66, completeness_se=0.05),
                keys("children", under_five_mortality_per_1000=UNDER_FIVE),
                keys("unit", completeness=0.9),
            ]
        ),
        boundaries=pd.DataFrame({"dataset": "unit", "period": "2015", "area": ["A", "B"], "unit": "A"}),
        settings=pd.DataFrame(
            [
                ("pooled", "pool_years", "2"),
                ("parent", "benchmark", "yes"),
                ("smoothed", "recommend", "small_area"),
                ("children", "recommend", "small_area"),
            ],
            columns=["dataset", "setting", "value"],
        ),
    )


@pytest.mark.parametrize(
    ("which", "words"),
    [
        ({"dataset": "both", "sex": "male"}, "not corrected"),
        ({"dataset": "pooled", "period_start": 2015, "period_end": 2016}, "part of this total"),
        ({"dataset": "parent", "area": "B", "variant": "benchmarked"}, "wider area"),
        ({"dataset": "parent", "area": "D"}, "wider area"),
    ],
)
def test_a_table_that_is_too_high_says_why_and_its_limits_reach_the_truth(built, which, words):
    table = built.row("life_expectancy", recommended=True, **which)
    assert words in table.caution and table.e0_lower < EX[0] < table.e0 - 1


def test_the_summary_takes_the_correction_of_both_sexes(built):
    assert built.row("area_summary", dataset="both").e0 == pytest.approx(EX[0], abs=0.1)


def test_smoothing_keeps_the_error_of_completeness(built):
    table = built.row("life_expectancy", dataset="smoothed", area="A", method="small_area")
    assert table.e0_lower < EX[0] < table.e0 - 0.5


def test_smoothing_takes_the_children_of_a_survey(built):
    table = built.row("life_expectancy", dataset="children", area="A", method="small_area")
    assert table.under_five_mortality_per_1000 == pytest.approx(UNDER_FIVE, rel=0.1)


def test_a_unit_is_warned_of_its_namesakes_indicators(built):
    assert "indicators_of_namesake" in built.codes(dataset="unit")
