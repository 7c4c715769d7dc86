"""Forecasts known life tables from the earlier ones of their series, and compares.

Each starting period is a dataset of one build, which sees no later table.
"""

from collections.abc import Sequence
from pathlib import Path

import duckdb
import pandas as pd

from lifetab.fitting.scratch_build import scratch_folder, stage
from lifetab.plan.running import STAGED, started
from lifetab.progress import Progress
from lifetab.sql import literal

HORIZONS = (5, 10)
SHORTEST_SPAN = 5
SERIES = "parent_area, area, residence, sex"
SAME_TABLE = " and ".join(
    f"cases.{key} is not distinct from populations.{key}"
    for key in ("dataset", *SERIES.split(", "), "period_start", "period_end")
)

# The product's own reading of the keys and of e0, so that the trials' input is tidy whatever the files were.
KNOWN = f"""
    select {SERIES}, period, period_start, period_end, age, qx, lx, ex
    from inputs.input_life_tables inner join inputs.populations using (population_id)
    where scenario = 'base' and period_start is not null
"""
# A case is a table, and an earlier one of its series that ends a span long enough for a trend.
CASES = f"""
    with tables as (
        select {SERIES}, period_start, period_end, ex as e0, dense_rank() over (order by {SERIES}) as series,
            period_end - min(period_end) over (partition by {SERIES}) as span
        from known where age = 0 and ex is not null
    )
    select 'from_' || start.period_end as dataset, start.period_end as start_year, start.e0 as start_e0,
        target.period_end - start.period_end as years_ahead, target.* exclude (span)
    from tables as start inner join tables as target using (series)
    where start.span >= {SHORTEST_SPAN} and years_ahead between ? and ?
"""
INPUTS = {
    "life_tables": """
        select dataset, known.* exclude (period_start, period_end)
        from known inner join (select distinct dataset, start_year from cases) on period_end <= start_year
    """,
    "settings": """
        select dataset, 'forecast_until' as setting, max(period_end)::varchar as value
        from cases group by dataset
        union all select null, 'series_source', 'none'
    """,
}
ERRORS = f"""
    select cases.*, depth > 0 as has_parent, variant, ex - e0 as error, start_e0 - e0 as error_of_no_change,
        e0 between ex_lower and ex_upper as is_covered, (ex_upper - ex_lower) / 2 as half_width
    from cases
    inner join inputs.populations on {SAME_TABLE}
    inner join inputs.area_hierarchy as areas on areas.dataset = populations.dataset
        and areas.area = populations.area and areas.parent_area is not distinct from populations.parent_area
    inner join engine.estimated_tables using (population_id)
    inner join methods.forecast__limits using (table_id)
    inner join engine.estimated_table_ages using (table_id, age)
"""


def forecast_errors(
    paths: Sequence[Path], progress: Progress, horizons: tuple[int, int] = HORIZONS
) -> pd.DataFrame:
    """One row for each forecast of a known table. Empty if no series is long enough."""
    with scratch_folder() as reading, scratch_folder() as trials, duckdb.connect() as connection:
        stage(paths, reading / STAGED, progress)
        with started(reading, progress) as run:
            run.build(run.plan.leading_to(["input_life_tables"]))
            connection.register("known", run.connection.sql(KNOWN).to_arrow_table())
        cases = connection.execute(CASES, horizons).df()
        if cases.empty:
            return cases
        connection.register("cases", cases)
        (trials / STAGED).mkdir()
        for name, select in INPUTS.items():
            connection.execute(f"copy ({select}) to {literal(trials / STAGED / f'{name}.parquet')}")
        progress.say("Forecasting")
        with started(trials, progress) as run:
            run.build(run.plan.leading_to(["forecast__limits"]))
            run.connection.register("cases", cases)
            return run.connection.sql(ERRORS).df()


def forecast_scores(errors: pd.DataFrame) -> pd.DataFrame:
    """One row for each variant, for areas under another and for those at the top."""
    sizes = errors.assign(size=errors.error.abs(), no_change=errors.error_of_no_change.abs())
    return (
        sizes.groupby(["has_parent", "variant"], as_index=False)
        .agg(
            cases=("size", "count"),
            mean_error=("size", "mean"),
            bias=("error", "mean"),
            no_change=("no_change", "mean"),
            coverage=("is_covered", "mean"),
            half_width=("half_width", "mean"),
        )
        .sort_values(["has_parent", "variant"], ascending=[False, True])
    )


def describe_forecast_errors(errors: pd.DataFrame) -> list[str]:
    nearest, furthest = HORIZONS
    if errors.empty:
        return [f"Forecasts were not tested: that takes series of {SHORTEST_SPAN + nearest} years or more."]
    lines = [
        f"Mean absolute error of e0 in years, forecast {nearest} to {furthest} years ahead from every period",
        f"{'areas':<15}{'variant':<12}{'cases':>6}{'error':>7}{'bias':>7}{'no change':>11}  within limits",
    ]
    for row in forecast_scores(errors).itertuples():
        lines.append(
            f"{'with a parent' if row.has_parent else 'at the top':<15}{row.variant:<12}{row.cases:>6}"
            f"{row.mean_error:>7.2f}{row.bias:>7.2f}{row.no_change:>11.2f}"
            f"  {row.coverage:.0%} (+/- {row.half_width:.1f})"
        )
    return lines
