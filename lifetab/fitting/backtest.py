"""Builds known life tables again from their child mortality and a second figure, and compares."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from lifetab.errors import UserError
from lifetab.fitting.district_trials import stage_trials
from lifetab.fitting.scratch_build import built, scratch_folder, stage
from lifetab.plan.running import STAGED
from lifetab.progress import Progress

METHODS = ("state_anchored", "log_quadratic", "coale_demeny", "un_1982", "state_curves")
# The columns of each printed table: a heading, and the method and second figure that it shows.
ALONE = {method: (method, "") for method in METHODS}
WITH_SECOND_FIGURE = {
    "state_anchored + crude rate": ("state_anchored", "crude"),
    "state_anchored + adults": ("state_anchored", "adult"),
    "log_quadratic + adults": ("log_quadratic", "adult"),
}

SCORES = f"""
    select dataset, of_parts, epidemic, period, anchor_period, method, extra as second_figure,
        count(*) as cases, avg(abs(e0 - ex)) as mean_error, max(abs(e0 - ex)) as largest_error,
        avg((ex between e0_lower and e0_upper)::int) as coverage, avg(e0_upper - e0_lower) / 2 as half_width
    from truth inner join life_expectancy using (dataset, area, residence, period, sex, scenario)
    where purpose = 'test' and age = 0 and method in {METHODS}
    group by all order by dataset
"""
SQUARED_ERRORS = """
    select *, ln(tables.ex / truth.ex) ** 2 as squared
    from truth inner join life_tables as tables using (dataset, area, residence, period, sex, scenario, age)
    where purpose != 'test'
"""
# Urban parts miss by twice as much as rural ones, so limits from both would be too narrow for them.
ANCHOR_ERRORS = f"""
    with errors as (
        from ({SQUARED_ERRORS}) inner join (select life_table_id, weight from life_table_anchors)
            using (life_table_id)
    ), variances as (
        select entry, age,
            avg(squared) filter (purpose = 'same_area' and residence = 'urban') as same_area_variance,
            avg(squared) filter (purpose = 'parent') as parent_variance,
            sum(squared) filter (purpose = 'time') / sum(1 - weight) filter (purpose = 'time')
                as time_variance
        from errors where extra = '' group by all
    ), shares as (
        select entry, age,
            avg(squared) filter (extra = 'adult') / avg(squared) filter (extra = '') as adult_share,
            avg(squared) filter (extra = 'crude') / avg(squared) filter (extra = '') as crude_share
        from errors where purpose != 'time' group by all
    )
    from variances inner join shares using (entry, age) order by all
"""
MODEL_ERRORS = f"""
    select method, variant, if(extra = 'adult', scenario, entry) as entry, age, avg(squared) as variance
    from ({SQUARED_ERRORS})
    where purpose != 'time' and method in {METHODS[1:]}
        and (extra in ('', variant) or (extra = 'adult' and method = 'log_quadratic'))
    group by all order by all
"""


def backtest(
    paths: Sequence[Path], errors_file: Path | None, progress: Progress, model_errors_file: Path | None = None
) -> pd.DataFrame:
    """One row for each test, method and second figure."""
    with scratch_folder() as scratch:
        stage(paths, scratch / "given", progress)
        truth = stage_trials(scratch / "given" / "life_tables.parquet", scratch / STAGED)
        with built(scratch, progress) as connection:
            connection.register("truth", truth)
            for file, select in ((errors_file, ANCHOR_ERRORS), (model_errors_file, MODEL_ERRORS)):
                if file:
                    _write_errors(connection.sql(select).df(), file)
            return connection.sql(SCORES).df()


def _write_errors(errors: pd.DataFrame, file: Path) -> None:
    if errors.empty or errors.isna().any(axis=None):
        raise UserError("Measuring the errors needs yearly tables of India, the states and their parts.")
    errors.to_csv(file, index=False, float_format="%.6f", lineterminator="\n")


def describe_scores(scores: pd.DataFrame) -> list[str]:
    return [
        "Mean (largest) absolute error of e0 in years, and the share within the limits (their half-width)",
        "",
        "From infant and under-five mortality alone",
        *_table(scores, ALONE),
        "",
        "With an exact second figure: the crude death rate, or mortality from 15 to 60",
        *_table(scores, WITH_SECOND_FIGURE),
    ]


def _table(scores: pd.DataFrame, columns: dict[str, tuple[str, str]]) -> list[str]:
    rows = [("predicted", "anchor", "cases", *columns)]
    for _, test in scores.groupby("dataset"):
        cells = {
            (row.method, row.second_figure): f"{row.mean_error:.2f} ({row.largest_error:.1f})"
            + (f" {row.coverage:.0%} ({row.half_width:.1f})" if pd.notna(row.coverage) else "")
            for row in test.itertuples()
        }
        first = test.iloc[0]
        predicted = f"{'rural, urban' if first.of_parts else 'states'} {first.period}"
        rows.append(
            (
                predicted + (", made-up epidemic" if first.epidemic > 1 else ""),
                first.anchor_period,
                str(test.cases.max()),
                *(cells.get(column, "-") for column in columns.values()),
            )
        )
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
