import numpy as np
import pandas as pd
import pytest

from python_udfs.expansion import expand_to_single_years
from support.single_year_cases import TRUTH
from support.synthetic import ABRIDGED

KEPT = """
    select source.area, source.age, expanded.lx / source.lx - 1 as lx_gap, expanded.ex - source.ex as ex_gap
    from life_tables as source
    inner join life_tables as expanded using (dataset, area, residence, period, sex, method, age)
    where expanded.variant = source.variant || '_single_year'
"""


def expansion(database, area):
    rows = database.rows("life_tables", area=area)
    return rows[rows.variant.str.endswith("_single_year")].set_index("age")


@pytest.mark.parametrize("database", ["synthetic", "real"])
def test_survivors_and_life_expectancy_are_kept_at_every_original_age(request, database):
    gaps = request.getfixturevalue(database).query(KEPT)
    assert len(gaps) > 150
    assert gaps.lx_gap.abs().max() < 1e-9
    assert gaps.ex_gap.abs().max() < 1e-7


@pytest.mark.parametrize("law", ["gompertz", "makeham"])
def test_single_years_match_the_known_mortality(synthetic, law):
    qx = expansion(synthetic, law).qx
    for ages, error in [
        (range(1, 5), 0.2),
        (range(5, 15), 0.07),
        (range(15, 85), 0.01),
        (range(85, 100), 0.02),
    ]:
        assert list(qx[ages]) == pytest.approx([1 - TRUTH.lx(x + 1) / TRUTH.lx(x) for x in ages], rel=error)
    assert qx.index.max() == 110


def test_each_law_has_its_own_form(synthetic):
    hazards = {
        law: -np.log1p(-expansion(synthetic, law).qx.loc[85:105])
        for law in ["kannisto", "gompertz", "makeham"]
    }
    assert np.diff(np.log(hazards["gompertz"]), 2) == pytest.approx(0, abs=1e-9)
    assert np.diff(np.log(hazards["kannisto"] / (1 - hazards["kannisto"])), 2) == pytest.approx(0, abs=1e-9)
    rises = np.diff(hazards["makeham"])
    assert np.diff(np.log(rises), 2) == pytest.approx(0, abs=1e-7)
    constant = hazards["makeham"][85] - rises[0] / (rises[1] / rises[0] - 1)
    assert constant == pytest.approx(2 * 0.0012, rel=0.1)


@pytest.mark.parametrize(
    ("area", "first", "last"), [("Midpoints", 0, 100), ("Open at 70", 0, 100), ("From 20", 20, 100)]
)
def test_adult_mortality_rises_without_steps(synthetic, area, first, last):
    table = expansion(synthetic, area)
    assert list(table.index) == list(range(first, last + 1))
    rises = np.diff(np.log(table.qx.loc[30:99]))
    assert rises.min() > 0
    assert rises.max() < 0.15


def test_a_table_open_above_100_keeps_its_open_group(synthetic):
    assert list(expansion(synthetic, "Open at 105").index) == list(range(106))


def test_a_group_without_deaths_has_none_in_any_year(synthetic):
    qx = expansion(synthetic, "No deaths").qx
    assert (qx.loc[5:14] == 0).all()
    assert (qx.loc[15:] > 0).all()


@pytest.mark.parametrize(
    ("area", "code", "is_expanded"),
    [
        ("Low open rate", "step_at_open_age", True),
        ("Under five together", "infant_mortality_interpolated", True),
        ("Open at 45", "not_expanded", False),
    ],
)
def test_a_doubtful_expansion_is_flagged(synthetic, area, code, is_expanded):
    assert code in synthetic.codes(area=area)
    assert expansion(synthetic, area).empty != is_expanded


def test_tables_are_expanded_only_on_request(synthetic):
    assert expansion(synthetic, "Not asked").empty


@pytest.mark.parametrize("database", ["synthetic", "real"])
def test_an_expansion_is_never_recommended(request, database):
    tables = request.getfixturevalue(database).query(
        "from life_expectancy where ends_with(variant, '_single_year')"
    )
    assert len(tables) > 5
    assert not tables.recommended.any()


def test_every_real_table_is_expanded_or_says_why_not(real):
    keys = "dataset, area, residence, sex, method"
    sources = real.query(f"""
        select method,
            ({keys}, variant || '_single_year') in (select {keys}, variant from life_expectancy)
                as is_expanded,
            ({keys}, variant || '_single_year') in (
                select {keys}, variant from problems where code in ('not_expanded', 'impossible_table')
            ) as is_refused
        from life_expectancy
        where method != 'census_single_year' and not ends_with(variant, '_single_year')
    """)
    assert (sources.is_expanded != sources.is_refused).all()
    assert sources.is_expanded[sources.method == "supplied"].sum() == 136


def test_ragged_tables_keep_each_groups_deaths():
    random, count = np.random.default_rng(4), 300
    ages, widths = np.array(ABRIDGED, dtype=float), np.diff(ABRIDGED)
    hazards = -np.diff(np.log([TRUTH.lx(age) for age in ages])) * random.lognormal(
        0, 0.7, (count, len(widths))
    )
    hazards[random.random(hazards.shape) < 0.1] = 0
    qx = np.column_stack([-np.expm1(-hazards), np.ones(count)])
    ax = np.column_stack([widths * random.uniform(0.3, 0.6, hazards.shape), random.uniform(1.5, 12, count)])
    laws = random.choice(["kannisto", "gompertz", "makeham"], count).astype(object)
    with np.errstate(all="ignore"):
        result = expand_to_single_years(np.tile(ages, (count, 1)), qx, ax, laws, np.full(count, 110.0))
    assert set(result["status"]) == {"joined", "stepped"}
    assert ((result["qx"][:, :110] >= 0) & (result["qx"][:, :110] < 1)).all()
    assert ((result["ax"][:, :110] > 0) & (result["ax"][:, :110] < 1)).all()
    assert np.add.reduceat(-np.log1p(-result["qx"][:, :85]), ABRIDGED[:-1], axis=1) == pytest.approx(hazards)


@pytest.mark.parametrize("law", ["kannisto", "gompertz", "makeham"])
def test_the_tail_recovers_un_model_tables_cut_at_85(outside, law):
    tables = pd.read_csv(outside / "model_life_tables" / "un_extended_model_life_tables.csv").query(
        "e0 >= 60"
    )
    wide = tables.pivot(index=["system", "family", "sex", "e0"], columns="age")
    lx, years = wide.lx[ABRIDGED].to_numpy(), wide.person_years[ABRIDGED[:-1]].to_numpy()
    open_ex = wide.person_years.loc[:, 85:].sum(axis=1) / wide.lx[85]
    qx = np.column_stack([1 - lx[:, 1:] / lx[:, :-1], np.ones(len(lx))])
    ax = np.column_stack([(years - np.diff(ABRIDGED) * lx[:, 1:]) / -np.diff(lx), open_ex])
    ages, laws = np.tile(ABRIDGED, (len(lx), 1)), np.full(len(lx), law, dtype=object)
    single_qx = expand_to_single_years(ages, qx, ax, laws, np.full(len(lx), 100))["qx"]
    error = np.abs((1 - (1 - single_qx[:, 90:95]).prod(axis=1)) / (1 - wide.lx[95] / wide.lx[90]) - 1)
    assert error.max() < 0.02
