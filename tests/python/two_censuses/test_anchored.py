"""census_anchored, and the limits and marks of two-census tables, on populations whose mortality is known."""

import numpy as np
import pytest

from support.census_cases import HEALTHIER, TRUTH
from support.synthetic import ABRIDGED

ANCHORED = {"method": "census_anchored", "variant": "standard"}


def table(pairs, area, residence="total"):
    return pairs.row("life_expectancy", area=area, residence=residence, **ANCHORED)


def width(row):
    return row.e0_upper / row.e0_lower


@pytest.mark.parametrize("area", ["Same", "Two below"])
def test_an_area_with_its_anchors_censuses_has_its_anchors_table(pairs, area):
    found = pairs.rows("life_tables", area=area, recommended=True)
    assert set(found.method) == {"census_anchored"}
    np.testing.assert_allclose(found.ex, [TRUTH.ex(age) for age in ABRIDGED], atol=1e-6)
    assert pairs.row("census_anchored_estimates", area=area).anchor_area == "Country"


@pytest.mark.parametrize(("area", "weight"), [("Province", 0.47), ("Small", 0.2)])
def test_e5_takes_its_share_of_the_difference_that_the_censuses_show(pairs, area, weight):
    own, parents = (
        pairs.rows("census_projection_estimates", area=name, residence="total").query("age >= 40").e5.mean()
        for name in (area, "Country")
    )
    found = table(pairs, area)
    assert found.e5 == pytest.approx(TRUTH.ex(5) + weight * (own - parents))
    assert found.e5 == pytest.approx(pairs.row("census_anchored_estimates", area=area).e5)
    assert TRUTH.ex(5) < found.e5 < HEALTHIER.ex(5)
    assert found.infant_mortality_per_1000 < 1000 * (1 - TRUTH.lx(1))
    assert found.e0_lower < HEALTHIER.ex(0) < found.e0_upper and not found.do_not_quote


def test_the_summary_withholds_child_mortality_that_the_censuses_cannot_show(pairs):
    quoted = pairs.query("from area_summary where e0 is not null and method = 'census_projection'")
    assert len(quoted) > 0
    assert quoted[["infant_mortality_per_1000", "under_five_mortality_per_1000"]].isna().all(axis=None)


def test_a_weak_signal_is_said_plainly(pairs):
    rural = table(pairs, "Country", "rural")
    assert rural.e5 < TRUTH.ex(5)
    for row in (table(pairs, "Small"), rural):
        assert "mostly the table of the wider area" in row.caution and row.warning_count == 2
    assert "mostly" not in table(pairs, "Province").caution


def test_tables_on_both_sides_of_the_period_are_interpolated(pairs):
    found = table(pairs, "Between")
    assert found.e0 == pytest.approx(0.75 * TRUTH.ex(0) + 0.25 * HEALTHIER.ex(0))
    assert (found.open_age, found.reference_year) == (70, 2006.5)


def test_limits_widen_with_each_step_from_the_anchor(pairs):
    assert table(pairs, "Later").reference_year == 2014.5
    assert min(width(table(pairs, area)) for area in ("Later", "Two below")) > 1.02 * width(
        table(pairs, "Same")
    )


@pytest.mark.parametrize(
    ("area", "code"),
    [("Too late", "no_parent_table"), ("Barred", "no_parent_table"), ("Split", "no_parent_censuses")],
)
def test_a_missing_anchor_is_named(pairs, area, code):
    assert pairs.rows("life_expectancy", area=area, **ANCHORED).empty
    assert code in pairs.codes(area=area, method="census_anchored")


@pytest.mark.parametrize(
    ("area", "code"), [("Emptied", "far_from_whole"), ("Inside", "parent_censuses_in_doubt")]
)
def test_unsound_censuses_bar_every_table(pairs, area, code):
    assert code in pairs.codes(area=area, method="census_anchored")
    tables = pairs.rows("life_expectancy", area=area)
    assert len(tables) > 1 and tables.do_not_quote.all()


def test_a_small_area_alone_is_quotable_only_with_migration(pairs):
    unknown, closed = (pairs.rows("life_tables", area=area, age=5) for area in ("Alone", "Alone, closed"))
    assert unknown.ex_lower.isna().all() and pairs.rows("life_expectancy", area="Alone").do_not_quote.all()
    assert len(closed) == 4 and ((closed.ex_lower < TRUTH.ex(5)) & (closed.ex_upper > TRUTH.ex(5))).all()
    assert not pairs.rows("life_expectancy", area="Alone, closed").do_not_quote.any()


def test_a_single_year_table_inherits_limits_and_caution(pairs):
    keys = {"area": "Province", "method": "census_anchored"}
    source, expanded = (
        pairs.rows("life_tables", variant=name, **keys).set_index("age").loc[:80]
        for name in ("standard", "standard_single_year")
    )
    limits = ["ex_lower", "ex_upper"]
    np.testing.assert_allclose(expanded.loc[source.index, limits], source[limits], rtol=1e-6)
    assert (
        len(expanded) == 81
        and (expanded.ex_lower < expanded.ex).all()
        and (expanded.ex < expanded.ex_upper).all()
    )
    assert pairs.rows("life_expectancy", **keys)[["caution", "limits_cover"]].nunique().eq(1).all()
