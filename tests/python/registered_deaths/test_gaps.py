"""Which tables are compared, and how their gap is shared among ages."""

import numpy as np
import pytest


def test_each_kind_of_comparison_runs_the_documented_way(synthetic):
    pairs = synthetic.query(
        """select distinct comparison,
            concat_ws(' ', base.area, base.residence, base.period, base.sex) as base,
            concat_ws(' ', other.area, other.residence, other.period, other.sex) as other
        from life_expectancy_gaps as gaps
        join life_expectancy as base on from_life_table_id = base.life_table_id
        join life_expectancy as other on to_life_table_id = other.life_table_id
        where gaps.dataset = 'gaps' and gaps.area in ('Kerala', 'India', 'Twin', 'no gaps')"""
    )
    assert sorted(pairs.itertuples(index=False, name=None)) == [
        ("parent", "India total 2011 female", "Kerala total 2011 female"),
        ("parent", "Kerala total 2011 female", "Twin total 2011 female"),
        ("period", "Kerala total 1991 female", "Kerala total 2001 female"),
        ("period", "Kerala total 2001 female", "Kerala total 2011 female"),
        ("residence", "Kerala rural 2011 female", "Kerala urban 2011 female"),
        ("sex", "Kerala total 2011 male", "Kerala total 2011 female"),
    ]


def test_a_district_is_compared_with_its_own_state_only(synthetic):
    assert set(synthetic.rows("life_expectancy_gaps", area="Twin").parent_area) == {"Kerala"}


@pytest.mark.parametrize("database", ["synthetic", "real"])
def test_contributions_add_up_to_the_gap(request, database):
    totals = request.getfixturevalue(database).query(
        """select totals.*, other.ex - base.ex as gap, base.recommended and other.recommended as recommended
        from (
            select from_life_table_id, to_life_table_id, min(age) as age, any_value(gap_years) as reported,
                sum(contribution_years) as one_way, sum(symmetric_contribution_years) as symmetric_total
            from life_expectancy_gaps group by comparison, from_life_table_id, to_life_table_id
        ) as totals
        join life_tables as base on from_life_table_id = base.life_table_id and totals.age = base.age
        join life_tables as other on to_life_table_id = other.life_table_id and totals.age = other.age"""
    )
    assert len(totals) >= 9
    assert totals.recommended.all()
    for column in ("reported", "one_way", "symmetric_total"):
        np.testing.assert_allclose(totals[column], totals.gap, atol=1e-9)


def test_a_difference_at_one_age_is_put_down_to_that_age(synthetic):
    gaps = synthetic.rows("life_expectancy_gaps", area="one age").set_index("age")
    assert gaps.contribution_years[40] > 0.5
    # The sexes' infant rules differ a little.
    np.testing.assert_allclose(gaps.contribution_years.drop([0, 1, 40]), 0, atol=1e-9)


@pytest.mark.parametrize(("area", "ages"), [("unlike grids", range(0, 80, 5)), ("adults", range(20, 90, 5))])
def test_unlike_grids_are_compared_on_the_common_one(synthetic, area, ages):
    gaps = synthetic.rows("life_expectancy_gaps", area=area)
    assert gaps.age.tolist() == list(ages)
    assert gaps.age_width.fillna(0).tolist() == [5] * (len(ages) - 1) + [0]
    assert (gaps.contribution_years > 0).all()


def test_the_size_limit_leaves_populations_out_with_one_warning(synthetic):
    assert synthetic.rows("life_expectancy_gaps", area="over the limit").empty
    assert "leaves out 2 of" in synthetic.row("problems", code="gaps_skipped").message
