import duckdb
import numpy as np
import pandas as pd
import pytest

from support.database import run_dbt
from support.product_cases import FIVE_YEAR, TRUTH, rates
from support.synthetic import StablePopulation

KEYS = ["dataset", "parent_area", "area", "residence", "period", "sex", "scenario"]
FIGURES = ["age_width", "mx", "ax", "qx", "lx", "dx", "person_years", "person_years_above", "ex"]
ONLY_CHANCE = "limits_cover = 'chance in the counts of deaths' or limits_cover like 'no limits%'"
BARE = rates("any")[["age", "mx"]]


def assert_same(found, expected, keys, columns):
    assert len(expected) > 0
    found, expected = (
        rows.astype(dict.fromkeys(KEYS, "str")).sort_values(keys)[keys + columns].reset_index(drop=True)
        for rows in (found, expected)
    )
    pd.testing.assert_frame_equal(found, expected, rtol=1e-10, atol=1e-10, check_dtype=False)


@pytest.mark.parametrize("table", ["death_rates", "deaths"])
def test_life_table_gives_the_marts_figures_and_problems(sql, inputs, table):
    found = sql(f"from life_table('{inputs / table}.csv')")
    populations = found[KEYS].drop_duplicates()
    mart = sql("from life_tables where method = 'death_rates' and variant = 'recorded'").merge(populations)
    assert_same(found.dropna(subset="age"), mart, [*KEYS, "age"], FIGURES)
    # The macro has no expected tables, so it has neither their findings nor the limits that they widen.
    plain = mart.merge(sql(f"select life_table_id from life_expectancy where {ONLY_CHANCE}"))
    assert_same(
        found.merge(plain[[*KEYS, "age"]].astype(found[[*KEYS, "age"]].dtypes)),
        plain,
        [*KEYS, "age"],
        ["ex_lower", "ex_upper"],
    )
    problems = sql(f"""
        select {", ".join(KEYS)}, severity, string_agg(distinct code, ', ' order by code) as problem
        from problems where coalesce(method, 'death_rates') = 'death_rates'
            and code not in (select code from methods.level_problems)
        group by {", ".join(KEYS)}, severity
        qualify severity = min(severity) over (partition by {", ".join(KEYS)})
    """).merge(populations)
    assert_same(found.dropna(subset="problem").drop_duplicates(KEYS), problems, KEYS, ["severity", "problem"])
    given = pd.read_csv(inputs / f"{table}.csv", usecols=["area"])
    assert found.area.nunique(dropna=False) == given.area.nunique(dropna=False)
    assert found[found.age.isna()].problem.notna().all()


def random_tables():
    """Rates and counts of every size, abridged and in single years, some in no order of age."""
    random = np.random.default_rng(1)
    for number in range(300):
        open_age = random.choice([50, 60, 70, 75, 80, 85, 90, 95, 100, 110])
        ages = np.array([0, 1, *range(5, open_age + 1, 5)]) if number % 3 else np.arange(open_age + 1)
        mx = 0.04 * np.exp(-2.5 * ages) + 0.001 + 0.00008 * np.exp(0.088 * ages.clip(max=100))
        mx *= random.lognormal(0, 0.4) * random.lognormal(0, random.choice([0, 0.1, 0.4]), len(ages))
        people = np.ceil(10 ** random.uniform(1, 4.5) * np.exp(-((ages / 75) ** 4)))
        years = random.choice([1, 3])
        counts = {"deaths": random.poisson(people * years * mx), "population": people, "years": years}
        table = pd.DataFrame({"age": ages, "age_width": np.diff(ages, append=np.nan)}).assign(
            area=f"area {number}",
            sex=random.choice(["male", "female", "both"]),
            **({"mx": mx} if number % 2 else counts),
        )
        yield table if number % 5 else table.sample(frac=1, random_state=random)


def test_the_short_cut_gives_what_the_models_give(sql):
    """A column age_width sends a table through the models, whose tables come first in the result."""
    given = pd.concat(random_tables())
    long_way = sql("from life_table('given')", given=given)
    found = sql("from life_table('given')", given=given.drop(columns="age_width"))
    assert_same(found, long_way, [*KEYS, "age"], [*FIGURES, "ex_lower", "ex_upper", "severity", "message"])
    areas = found.area.drop_duplicates()
    (turn,) = np.flatnonzero(areas.values[1:] < areas.values[:-1])
    short = found[found.area.isin(areas.iloc[turn + 1 :])]
    assert short.area.nunique() > 150 and short.ex_upper.notna().any() and (short.age == 99).any()
    assert set(short.problem.str.split(", ").explode().dropna()) == {
        "low_open_age",
        "old_age_rates_fall",
        "open_rate_extrapolated",
        "open_rate_low",
        "small_population",
        "wide_limits",
    }


def test_keys_are_optional_and_the_result_is_the_true_one(sql):
    table = sql("from life_table('mine')", mine=BARE)
    assert table.age.tolist() == BARE.age.tolist()
    assert table.ex[0] == pytest.approx(TRUTH.ex(0), abs=0.1)
    assert table.problem.isna().all()


@pytest.mark.parametrize(
    "name", ["rates", "populations", "life_tables", "given", "findings", "owners", "ages"]
)
def test_no_name_of_the_callers_is_captured(sql, name):
    table = sql(f"with {name} as (from mine) from life_table('{name}', ax_rule := 'greville')", mine=BARE)
    assert table.ex[0] == pytest.approx(TRUTH.ex(0), abs=0.1)


def test_options(sql):
    missed = BARE.assign(mx=BARE.mx * np.where(BARE.age >= 5, 0.8, 1))
    adjusted = sql("from life_table('missed', completeness := 0.8)", missed=missed)
    assert set(adjusted.variant) == {"adjusted"}
    np.testing.assert_allclose(adjusted.mx, BARE.mx)
    split = sql("from life_table('mine', infant_mortality_per_1000 := 65)", mine=rates("any", FIVE_YEAR))
    assert split.qx[0] == pytest.approx(0.065)
    assert sql("from life_table('mine', a0_rule := 'chiang')", mine=BARE).ax[0] == 0.1


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("life_table('mine', completeness := 90)", "completeness is 90"),
        ("life_table('mine', ax_rule := 'grevile')", "one of midpoint, greville"),
        ("life_table('misnamed')", "misnamed needs figures in the columns age and mx"),
        ("age_heaping('mine')", "needs figures in the columns age and population"),
        ("life_table('absent')", "absent does not exist"),
    ],
)
def test_unusable_calls_say_why(sql, call, message):
    with pytest.raises(duckdb.Error, match=message):
        sql(f"from {call}", mine=BARE, misnamed=BARE.rename(columns={"mx": "rate"}))


def test_a_scenario_with_some_of_the_ages_is_rejected(sql):
    mine = pd.concat([rates("a"), rates("a", scenario="low").query("age <= 80")])
    assert sql("from life_table('mine') where scenario = 'low'", mine=mine).problem.tolist() == [
        "partial_scenario"
    ]


def test_age_heaping(sql, inputs):
    found = sql(f"from age_heaping('{inputs}/population.csv')")
    mart = sql("from age_heaping")
    assert_same(found.dropna(subset="whipple"), mart, KEYS, [name for name in mart if name not in KEYS])
    by_area = found.set_index("area")
    assert by_area.whipple["level"] == pytest.approx(140)
    assert by_area.problem[["gap", "negative", "grouped"]].tolist() == [
        "missing_age",
        "bad_value",
        "no_single_years",
    ]


def test_age_sex_accuracy(sql, inputs):
    found = sql(f"from age_sex_accuracy('{inputs}/population.csv')")
    mart, keys = sql("from age_sex_accuracy"), [*KEYS, "age_grouping"]
    assert_same(found.dropna(subset="age_grouping"), mart, keys, [name for name in mart if name not in keys])
    assert set(found[found.severity == "error"].area) == {"gap", "negative"}


@pytest.mark.parametrize("source", ["'{inputs}/deaths.csv'", "(from life_tables where recommended)"])
def test_life_expectancy_gap(sql, inputs, source):
    india = f"from {source.format(inputs=inputs)} where area = 'India' and sex"
    found = sql(f"with a as ({india} = 'male'), b as ({india} = 'female') from life_expectancy_gap('a', 'b')")
    mart = sql("from life_expectancy_gaps where area = 'India' and comparison = 'sex'")
    assert_same(found, mart, ["age"], ["contribution_years", "symmetric_contribution_years", "gap_years"])


def test_gaps_pair_on_the_keys_that_vary(sql):
    rural = pd.concat([rates("a", times=1.2), rates("b"), rates("c")]).assign(residence="rural")
    urban = pd.concat([rates("a"), rates("b")]).assign(residence="urban")
    found = sql("from life_expectancy_gap('rural', 'urban')", rural=rural, urban=urban)
    gaps = found.groupby("area").contribution_years.sum()
    assert gaps["a"] == pytest.approx(TRUTH.ex(0) - StablePopulation(growth=0, level=1.2).ex(0), abs=0.05)
    assert gaps["b"] == 0
    assert found[found.area == "c"].problem.tolist() == ["nothing_to_compare"]


@pytest.mark.dbt
def test_a_build_of_one_seed_stores_macros_that_work_under_any_name(tmp_path):
    result = run_dbt(tmp_path, "build", "--quiet", "--select", "methods.csv", "--indirect-selection", "empty")
    assert result.returncode == 0, result.stdout
    BARE.to_parquet(tmp_path / "rates.parquet")
    with duckdb.connect() as connection:
        connection.execute(f"attach '{tmp_path}/lifetab.duckdb' as other (read_only)")
        table = connection.sql(f"from other.life_table('{tmp_path}/rates.parquet')").df()
    assert table.ex[0] == pytest.approx(TRUTH.ex(0), abs=0.1)
