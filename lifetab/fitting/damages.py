"""True tables, damaged as registers and censuses damage them. Each trial is the input tables of one dataset.

An area is renamed, so that no shipped table gives its answer away. It is given its own earlier table.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from lifetab.fitting.true_tables import PLACE, TABLE, TrueTables

PEOPLE = 3_000_000
TOWN = 4_000
PANDEMIC_YEAR = 2021
GROWTH = 0.015
SURVEY_ERROR = 0.05
RURAL_PER_URBAN = 2.2


@dataclass(frozen=True)
class Trial:
    name: str
    truth: pd.DataFrame  # a row for each population that is judged: its keys and true_e0
    inputs: dict[str, pd.DataFrame]


def all_trials(true: TrueTables, random: np.random.Generator) -> list[Trial]:
    """The trials that these tables allow."""
    trials = [*_register_trials(true, random), *_census_trials(true)]
    return [trial for trial in trials if len(trial.truth)]


def _register_trials(true: TrueTables, random: np.random.Generator) -> Iterator[Trial]:
    latest = true.latest()
    older = _renamed(true.earlier_than(latest))
    earlier = older[[*TABLE, "age", "lx", "ex"]]
    everywhere = _registers(_renamed(latest))
    is_whole = everywhere.residence == "total"
    whole, parts = everywhere[is_whole], everywhere[~is_whole]

    def trial(name: str, damaged: pd.DataFrame, **others: pd.DataFrame) -> Trial:
        deaths = damaged[[*TABLE, "age", "population"]].assign(deaths=random.poisson(damaged.deaths))
        known = earlier.merge(damaged[PLACE].drop_duplicates())
        return Trial(name, _truth(damaged), {"deaths": deaths, "life_tables": known} | others)

    def recorded(share: float | np.ndarray | pd.Series, register: pd.DataFrame = whole) -> pd.DataFrame:
        return register.assign(deaths=register.deaths * share)

    yield trial("complete deaths, 3 million people", whole)
    four_years = (whole.year - 1).astype(str) + "-" + (whole.year + 2).astype(str)
    yield trial("four years' deaths, no years", recorded(4).assign(period=four_years))
    for percent in (55, 70, 80):
        yield trial(f"{percent}% of deaths recorded", recorded(percent / 100))
    few_children = recorded(np.where(whole.age < 5, 0.25, 1))
    survey = _child_mortality(whole, random, SURVEY_ERROR)
    yield trial("a quarter of child deaths; a survey", few_children, indicators=survey)
    yield trial("a quarter of child deaths; no survey", few_children)

    states = trial("", recorded(0.55))
    inside = parts.merge(whole[["area", "sex", "period"]].drop_duplicates())
    districts = inside.assign(parent_area=inside.area, area=inside.residence + " district", residence="total")
    indicators = _child_mortality(districts, random, 0)
    yield Trial(
        "a district; its state records 55%", _truth(districts), states.inputs | {"indicators": indicators}
    )

    heaped = (whole.age >= 45) & (whole.age % 10 == 5)
    yield trial("ages heaped on tens", _moved_up(whole, heaped, deaths=0.45, population=0.2))
    yield trial("old ages overstated", _moved_up(whole, whole.age >= 55, deaths=0.25, population=0.25))
    by_degrees = ((whole.age - 50) / 20).clip(0, 1)
    yield trial("old ages overstated by degrees", _moved_up(whole, by_degrees, deaths=0.25, population=0.25))
    yield trial("70% of female deaths, all male", recorded(np.where(whole.sex == "female", 0.7, 1)))
    moved = np.where(parts.residence == "rural", 0.8, 1 + 0.2 * RURAL_PER_URBAN)
    yield trial("a fifth of rural deaths counted in towns", recorded(moved, parts))
    yield trial("the same; no earlier table", recorded(moved, parts), life_tables=earlier[:0])
    yield trial("complete rural and urban; no earlier table", parts, life_tables=earlier[:0])
    # Yearly growth by age in a population whose fertility is falling, as India's is.
    growth = np.interp(whole.age, [0, 20, 50], [-0.005, 0.01, 0.03])
    for years, in_words in ((5, "five"), (10, "ten")):
        stale = whole.assign(population=whole.population * np.exp(-years * growth))
        census = stale[[*TABLE, "age", "population"]].assign(period=(stale.year - years).astype(str))
        yield trial(f"population {in_words} years old; its census given", stale, population=census)
    yield trial("population ten years old; no census", stale)
    tables = whole.groupby(TABLE).ngroup().to_numpy()
    sizes = random.uniform(1.5, 4, len(whole)) ** random.choice([-1, 1], len(whole))
    yield trial("deaths of an area 1.5 to 4 times the size", recorded(sizes[tables]))

    epidemic, before = _in_epidemic(whole), _before_pandemic(older, whole)[earlier.columns]
    yield trial(
        "complete deaths in an epidemic", epidemic.assign(period=str(PANDEMIC_YEAR)), life_tables=before
    )
    yield trial("the same, in a year of no known pandemic", epidemic)
    yield trial(
        "population ten years old, in a pandemic year",
        stale.assign(period=str(PANDEMIC_YEAR)),
        life_tables=before,
    )
    yield trial("complete deaths, open group at 60", _opened_at(whole, 60))
    stated = _truth(whole)[TABLE].assign(completeness=0.55)
    yield trial("55% recorded; completeness given", recorded(0.55), indicators=stated)
    yield trial("complete deaths; completeness of 55% given", whole, indicators=stated)
    yield trial("55% recorded; no earlier table", recorded(0.55), life_tables=earlier[:0])
    towns = recorded(TOWN / PEOPLE).assign(population=whole.population * TOWN / PEOPLE)
    yield trial("complete deaths, 4,000 people", towns)
    yield trial("55% recorded, 4,000 people", recorded(0.55, towns))
    rates = ["infant_mortality_per_1000", "under_five_mortality_per_1000"]
    for name, share in (("a third of its child mortality", 1 / 3), ("its child mortality per cent", 0.1)):
        too_low = indicators.assign(**{rate: indicators[rate] * share for rate in rates})
        yield Trial(
            f"a district; {name}",
            _truth(districts),
            {"life_tables": states.inputs["life_tables"], "indicators": too_low},
        )


def _census_trials(true: TrueTables) -> Iterator[Trial]:
    if true.censuses.empty:
        return
    tables = true.between_censuses().query("residence == 'total'")
    counts = true.censuses.merge(tables[PLACE].drop_duplicates())[[*TABLE, "age", "population"]]
    between = tables.assign(period=tables.interval)
    hidden = _renamed(between)
    known = {
        "population": _renamed(counts),
        "life_tables": _renamed(true.earlier_than(tables))[[*TABLE, "age", "lx", "ex"]],
    }
    for name, share in (
        ("complete rates between two censuses", 1),
        ("the same, 65% recorded from age 5", 0.65),
    ):
        rates = hidden[[*TABLE, "age"]].assign(mx=hidden.mx * np.where(hidden.age >= 5, share, 1))
        yield Trial(name, _truth(hidden), known | {"death_rates": rates})
    # Areas keep their names, which say what lies above them. The parents' tables are given, and not judged.
    is_parent = between.area.isin(true.censuses.area_above)
    parents = between[is_parent][[*TABLE, "age", "lx", "ex"]]
    yield Trial(
        "two censuses alone", _truth(between[~is_parent]), {"population": counts, "life_tables": parents}
    )


def _renamed(tables: pd.DataFrame) -> pd.DataFrame:
    return tables.assign(area=("trial " + tables.area + " " + tables.parent_area).str.strip(), parent_area="")


def _registers(tables: pd.DataFrame) -> pd.DataFrame:
    """The people and the expected deaths of a stable population, in each table's middle year."""
    weights = tables.person_years * np.exp(-GROWTH * (tables.age + tables.ax))
    people = PEOPLE * weights / weights.groupby([tables[key] for key in TABLE]).transform("sum")
    year = (tables.period_start + tables.period_end) // 2
    registers = tables.assign(
        year=year, period=year.astype(str), population=people, deaths=people * tables.mx
    )
    return registers.reset_index(drop=True)


def _truth(tables: pd.DataFrame) -> pd.DataFrame:
    return tables[tables.age == 0][[*TABLE, "ex"]].rename(columns={"ex": "true_e0"})


def _child_mortality(tables: pd.DataFrame, random: np.random.Generator, error: float) -> pd.DataFrame:
    lx = tables.pivot(index=TABLE, columns="age", values="lx").reindex(columns=[0, 1, 5])
    per_1000 = 1000 * np.exp(random.normal(0, error, len(lx)))
    under_five = per_1000 * (1 - lx[5] / lx[0])
    return pd.DataFrame(
        {
            "infant_mortality_per_1000": per_1000 * (1 - lx[1] / lx[0]),
            "under_five_mortality_per_1000": under_five,
            "under_five_mortality_se_per_1000": error * under_five if error else np.nan,
        }
    ).reset_index()


def _moved_up(register: pd.DataFrame, strength: pd.Series, **shares: float) -> pd.DataFrame:
    """A share of each closed group, times its strength from 0 to 1, is reported in the next."""
    tables = [register[key] for key in TABLE]
    moving = strength * (register.age < register.age.groupby(tables).transform("max"))
    moved = {column: register[column] * share * moving for column, share in shares.items()}
    return register.assign(
        **{
            column: register[column] - out + out.groupby(tables).shift(fill_value=0)
            for column, out in moved.items()
        }
    )


def _opened_at(register: pd.DataFrame, age: int) -> pd.DataFrame:
    groups = register.assign(age=register.age.clip(upper=age)).groupby([*TABLE, "age"], as_index=False)
    return groups.agg({"deaths": "sum", "population": "sum", "ex": "first"})


def _in_epidemic(register: pd.DataFrame) -> pd.DataFrame:
    """Rates from age 30 are raised by two fifths, and `ex` becomes the e0 that they give."""
    tables = [register[key] for key in TABLE]
    factor = np.where(register.age >= 30, 1.4, 1)
    mx, width = register.mx * factor, register.age.groupby(tables).shift(-1) - register.age
    qx = (width * mx / (1 + (width - register.ax) * mx)).clip(upper=1).fillna(1)
    lx = (1 - qx).groupby(tables).cumprod().groupby(tables).shift(fill_value=1)
    years = (lx * qx / mx).where(mx > 0, lx * width)
    return register.assign(deaths=register.deaths * factor, ex=years.groupby(tables).transform("sum"))


def _before_pandemic(older: pd.DataFrame, register: pd.DataFrame) -> pd.DataFrame:
    """The earlier tables, dated as long before the pandemic as they are before the register."""
    tables = older.merge(register[[*PLACE, "year"]].drop_duplicates())
    start, end = (tables[bound] + PANDEMIC_YEAR - tables.year for bound in ("period_start", "period_end"))
    return tables.assign(period=start.astype(str) + "-" + end.astype(str))
