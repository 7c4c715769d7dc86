import numpy as np
from pytest import approx

from support.second_figure_cases import SIBLINGS, sibling_people


def rates(districts, area, **keys):
    return districts.rows("life_tables", area=area, **keys).mx.to_numpy()


def factors(districts, area):
    before = rates(districts, area, method="state_anchored", variant="standard")
    return rates(districts, area, variant="benchmarked") / before


def test_the_weighted_rates_are_the_parents(districts):
    benchmarked = [rates(districts, name, recommended=True) for name in SIBLINGS]
    mean = np.average(benchmarked, axis=0, weights=[sibling_people(name) for name in SIBLINGS])
    assert mean == approx(rates(districts, "Whole", method="supplied"))


def test_siblings_share_each_factor_even_without_people(districts):
    for name in ("South", "West", "Uncounted"):
        assert factors(districts, name) == approx(factors(districts, "North"))
    assert "benchmarked_without_people" in districts.codes(area="Uncounted")


def test_the_limits_move_with_the_table(districts):
    before, after = (
        districts.row("life_expectancy", area="South", method="state_anchored", variant=variant)
        for variant in ("standard", "benchmarked")
    )
    assert after.e0 > before.e0
    assert after.e0_lower / after.e0 == approx(before.e0_lower / before.e0)
    assert after.evidence == "modelled"


def test_only_those_who_ask_and_make_up_their_parent_are_benchmarked(districts):
    assert set(districts.rows("life_expectancy", variant="benchmarked").area) == {*SIBLINGS, "Uncounted"}
    assert "benchmark_needs_all_areas" in districts.codes(area="One")
