"""The input of the district backtest: known life tables, hidden behind the few figures that a district has.

Each trial is a dataset, which sees its own anchors and none of the shipped ones. Each scenario is what
the methods are told.
"""

from pathlib import Path
from typing import NamedTuple

import duckdb
import pandas as pd

from lifetab.catalogue import project_folder
from lifetab.errors import UserError
from lifetab.sql import literal


class Trial(NamedTuple):
    purpose: str  # "test", or the variance that it measures
    of_parts: bool  # predicts rural and urban parts, not whole states
    target: int  # years before the latest period
    anchor: int
    epidemic: float = 1.0  # multiplies the hidden tables' hazards from age 30


TESTS = [
    Trial("test", False, 5, 10),
    Trial("test", False, 0, 5),
    Trial("test", True, 0, 0),
    Trial("test", True, 0, 5),
    Trial("test", False, 0, 5, epidemic=1.4),
]
# The limits are measured on other periods than those of the tests.
OTHER_PERIODS = (2, 7, 12, 17)
TRIALS = [
    *TESTS,
    Trial("same_area", True, 2, 2),
    *(Trial("parent", False, period, period) for period in OTHER_PERIODS),
    *(
        Trial("time", False, later, earlier)
        for later in OTHER_PERIODS
        for earlier in OTHER_PERIODS
        if later < earlier
    ),
]
OTHER_FAMILIES = ("north", "east", "south", "latin_american", "chilean", "far_eastern", "general")

# Every test takes the same states: those with a series as long as the first test needs.
CASES = """
    create table known as
        select area, area_above, coalesce(nullif(residence, ''), 'total') as residence, period,
            coalesce(nullif(sex, ''), 'both') as sex, age::int as age, lx, ex,
            max(left(period, 4)::int) over () - left(period, 4)::int as years_back
        from given left join known_areas using (area)
        where lx is not null and ex is not null and coalesce(parent_area, '') in ('', area_above);
    create table cases as
        select trials.*, target.area, target.residence, target.period, target.sex,
            anchor.area as anchor_area, anchor.period as anchor_period
        from trials
        inner join known as target on target.years_back = trials.target
            and (target.residence != 'total') = of_parts
        inner join known as anchor on anchor.years_back = trials.anchor and anchor.residence = 'total'
            and anchor.sex = target.sex
            and anchor.area = if(purpose = 'parent', target.area_above, target.area)
        where target.age = 0 and anchor.age = 0
            and target.area not in (select area from known_areas where area_above is null)
            and (purpose != 'test' or target.area in (select area from known where years_back = 10));
"""
# An epidemic raises each group's hazard and keeps the years lived by those who die in it.
TRUTH = """
    create table truth as
        with groups as (
            select *, if(age >= 30, epidemic, 1) as factor, lead(age) over by_age - age as width,
                lead(lx) over by_age / lx as px,
                (ex - px * (lead(ex) over by_age + width)) / nullif(1 - px, 0) as ax
            from cases inner join known using (area, residence, period, sex)
            window by_age as (partition by dataset, area, residence, sex order by age)
        ), struck as (
            select *, coalesce(px ** factor, 0) as surviving,
                coalesce(product(surviving) over (
                    partition by dataset, area, residence, sex order by age
                    rows between unbounded preceding and 1 preceding
                ), 1) as alive,
                alive * coalesce(width * surviving + coalesce(ax, 0) * (1 - surviving), ex / factor) as years
            from groups
        )
        select dataset, purpose, of_parts, epidemic, anchor_period, area, residence, period, sex, age,
            alive as lx,
            sum(years) over (partition by dataset, area, residence, sex order by age desc) / alive as ex,
            -- No age distributions come with the tables, so each gets its stable one, growing by 1.5% a year.
            years * exp(-0.015 * (age + coalesce(width / 2, struck.ex))) as people,
            people * alive * (1 - surviving) / years as deaths
        from struck;
"""
# q5 is both child rates, and q1 infant mortality alone.
SCENARIOS = f"""
    create table scenarios as
        with extras as (
            select purpose, unnest(case
                when purpose = 'time' then ['']
                when purpose = 'test' then ['', 'adult', 'crude']
                else ['', 'adult', 'crude'] || {list(OTHER_FAMILIES)}
            end) as extra
            from (select distinct purpose from trials)
        )
        select *, concat_ws('_', entry, nullif(extra, '')) as scenario
        from extras, (values ('q5'), ('q1')) as entries (entry)
        where purpose != 'test' or entry = 'q5';
"""
INPUTS = {
    "life_tables": """
        select distinct dataset, known.area, known.residence, known.period, known.sex, age, lx, ex
        from cases inner join known on known.area = anchor_area and known.period = anchor_period
            and known.sex = cases.sex and known.residence = 'total'
    """,
    "indicators": """
        select dataset, area, residence, period, sex, scenario,
            1000 * (1 - max(lx) filter (age = 1)) as infant_mortality_per_1000,
            1000 * (1 - max(lx) filter (age = 5 and entry = 'q5')) as under_five_mortality_per_1000,
            1000 * (1 - max(lx) filter (age = 60 and extra = 'adult') / max(lx) filter (age = 15))
                as adult_mortality_per_1000,
            1000 * sum(deaths) filter (extra = 'crude') / sum(people) as crude_death_rate_per_1000
        from truth inner join scenarios using (purpose)
        group by all
    """,
    "population": """
        select dataset, area, residence, period, sex, scenario, age // 5 * 5 as age, 'estimate' as source,
            1e6 * sum(people) as population
        from truth inner join scenarios using (purpose)
        where extra = 'crude'
        group by all
    """,
    # A state's own shipped curves were fitted to the hidden tables, so each is read off its country's.
    "settings": f"""
        select null as area, null as scenario, 'anchor_source' as setting, 'given' as value
        union select area, null, 'curve_area', area_above from known where area_above is not null
        union select null, scenario, 'family', extra from scenarios where extra in {OTHER_FAMILIES}
    """,
}


def stage_trials(given: Path, folder: Path) -> pd.DataFrame:
    """Writes the input of every trial, and returns the tables that were hidden."""
    too_few = UserError(
        "There is nothing to test. Give life tables with lx and ex, of the same states "
        "in periods five and ten years before the latest."
    )
    if not given.exists():
        raise too_few
    with duckdb.connect() as connection:
        tables = connection.read_parquet(str(given))
        if not {"lx", "ex"} <= set(tables.columns):
            raise too_few
        tables.create_view("given")
        known_areas = project_folder() / "seeds" / "constants" / "known_areas.csv"
        connection.read_csv(str(known_areas), header=True).create_view("known_areas")
        trials = pd.DataFrame(TRIALS).assign(dataset=[f"trial_{index:02}" for index in range(len(TRIALS))])
        connection.register("trials", trials)
        connection.execute(CASES + TRUTH + SCENARIOS)
        truth = connection.sql("from truth inner join scenarios using (purpose)").df()
        if not (truth.purpose == "test").any():
            raise too_few
        folder.mkdir()
        for name, select in INPUTS.items():
            connection.execute(f"copy ({select}) to {literal(folder / f'{name}.parquet')}")
    return truth
