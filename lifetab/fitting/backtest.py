"""Hides known life tables, builds them again from their child mortality, and compares.

Each trial is a dataset of one build, which sees its own anchors and none of the shipped ones.
"""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import duckdb
import pandas as pd

from lifetab.errors import UserError
from lifetab.fitting.scratch_build import built, scratch_folder, stage
from lifetab.plan.running import STAGED
from lifetab.progress import Progress
from lifetab.sql import literal


class Trial(NamedTuple):
    purpose: str  # "test", or the variance that it measures
    of_parts: bool  # predicts rural and urban parts, not whole states
    target: int  # years before the latest period
    anchor: int


TESTS = [
    Trial("test", False, 5, 10),
    Trial("test", False, 0, 5),
    Trial("test", True, 0, 0),
    Trial("test", True, 0, 5),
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
METHODS = ("state_anchored", "log_quadratic", "coale_demeny", "un_1982")

# Every test takes the same states: those with a series as long as the first test needs.
CASES = """
    create table known as
        select area, coalesce(nullif(residence, ''), 'total') as residence, period,
            coalesce(nullif(sex, ''), 'both') as sex, age, lx, ex,
            max(left(period, 4)::int) over () - left(period, 4)::int as years_back
        from given where lx is not null and ex is not null and coalesce(parent_area, '') in ('', 'India');
    create table cases as
        select trials.*, target.area, target.residence, target.period, target.sex,
            anchor.area as anchor_area, anchor.period as anchor_period
        from trials
        inner join known as target on target.years_back = trials.target
            and (target.residence != 'total') = of_parts
        inner join known as anchor on anchor.years_back = trials.anchor and anchor.residence = 'total'
            and anchor.sex = target.sex and anchor.area = if(purpose = 'parent', 'India', target.area)
        where target.age = 0 and anchor.age = 0 and target.area != 'India'
            and (purpose != 'test' or target.area in (select area from known where years_back = 10));
    create table truth as
        from cases inner join known using (area, residence, period, sex);
"""
INPUTS = {
    "life_tables": """
        select distinct dataset, known.area, known.residence, known.period, known.sex, age, lx, ex
        from cases inner join known on known.area = anchor_area and known.period = anchor_period
            and known.sex = cases.sex and known.residence = 'total'
    """,
    # The scenario is what the methods are told: both rates (q5), or infant mortality alone (q1).
    "indicators": """
        select dataset, area, residence, period, sex, scenario,
            1000 * (1 - max(lx) filter (age = 1) / max(lx)) as infant_mortality_per_1000,
            1000 * (1 - max(lx) filter (age = 5 and scenario = 'q5') / max(lx))
                as under_five_mortality_per_1000
        from truth, (values ('q5'), ('q1')) as entries (scenario)
        group by all
    """,
    "settings": "select 'anchor_source' as setting, 'given' as value",
}
SAME_TABLE = "using (dataset, area, residence, period, sex)"
SCORES = f"""
    select dataset, of_parts, period, anchor_period, method, count(*) as cases,
        avg(abs(e0 - ex)) as mean_error, max(abs(e0 - ex)) as largest_error,
        avg((ex between e0_lower and e0_upper)::int) as coverage, avg(e0_upper - e0_lower) / 2 as half_width
    from truth inner join life_expectancy {SAME_TABLE}
    where purpose = 'test' and age = 0 and scenario = 'q5' and method in {METHODS}
    group by all order by dataset
"""
# Urban parts miss by twice as much as rural ones, so limits from both would be too narrow for them.
VARIANCES = """
    with errors as (
        select scenario as entry, truth.age::int as age, truth.residence, purpose, weight,
            ln(tables.ex / truth.ex) ** 2 as squared
        from truth
        inner join life_tables as tables using (dataset, area, residence, period, sex, age)
        inner join (select life_table_id, weight from life_table_anchors) using (life_table_id)
    )
    select entry, age,
        round(avg(squared) filter (purpose = 'same_area' and residence = 'urban'), 6) as same_area_variance,
        round(avg(squared) filter (purpose = 'parent'), 6) as parent_variance,
        round(sum(squared) filter (purpose = 'time') / sum(1 - weight) filter (purpose = 'time'), 6)
            as time_variance
    from errors group by all order by all
"""


def backtest(paths: Sequence[Path], errors_file: Path | None, progress: Progress) -> pd.DataFrame:
    """One row for each test and method."""
    with scratch_folder() as scratch:
        stage(paths, scratch / "given", progress)
        truth = _stage_trials(scratch / "given" / "life_tables.parquet", scratch / STAGED)
        with built(scratch, progress) as connection:
            connection.register("truth", truth)
            if errors_file:
                variances = connection.sql(VARIANCES).df()
                if variances.isna().any(axis=None):
                    raise UserError("--errors needs yearly tables of India, the states and their parts.")
                variances.to_csv(errors_file, index=False, float_format="%.6f", lineterminator="\n")
            return connection.sql(SCORES).df()


def _stage_trials(given: Path, folder: Path) -> pd.DataFrame:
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
        trials = pd.DataFrame(TRIALS).assign(dataset=[f"trial_{index:02}" for index in range(len(TRIALS))])
        connection.register("trials", trials)
        connection.execute(CASES)
        truth = connection.sql("from truth").df()
        if not (truth.purpose == "test").any():
            raise too_few
        folder.mkdir()
        for name, select in INPUTS.items():
            connection.execute(f"copy ({select}) to {literal(folder / f'{name}.parquet')}")
    return truth


def describe_scores(scores: pd.DataFrame) -> list[str]:
    rows = [("predicted", "anchor", "cases", *METHODS, "within limits")]
    for _, test in scores.groupby("dataset"):
        errors = {row.method: f"{row.mean_error:.2f} ({row.largest_error:.1f})" for row in test.itertuples()}
        first = test.sort_values("coverage").iloc[0]
        rows.append(
            (
                f"{'rural, urban' if first.of_parts else 'states'} {first.period}",
                first.anchor_period,
                str(first.cases),
                *(errors.get(method, "-") for method in METHODS),
                f"{first.coverage:.0%} (+/- {first.half_width:.1f})",
            )
        )
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "Mean (largest) absolute error of e0 in years, from infant and under-five mortality alone",
        *("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows),
    ]
