"""Every example and the methods' awkward test cases, as the input of one build."""

from collections import defaultdict

import duckdb
import pandas as pd

from lifetab.catalogue import input_tables
from lifetab.installation import project_folder
from lifetab.plan.running import STAGED
from lifetab.reading.staging import read_files
from lifetab.sql import literal
from support import (
    age_quality_cases,
    census_cases,
    comparison_cases,
    district_cases,
    forecast_cases,
    health_cases,
    product_cases,
    registration_cases,
    second_figure_cases,
    series_cases,
    single_year_cases,
    total_cases,
    town_cases,
)

NOT_DATA = ("dbt", "new_method")
BAD_SETTINGS = pd.DataFrame(
    [
        ("random 0", "ax_rule", "grevile"),
        ("random 2", "ax_rul", "greville"),
        ("random 4", "small_population_person_years", "-1"),
        ("Nobody's \\ ${area} बिहार", "ax_rule", "greville"),
    ],
    columns=["area", "setting", "value"],
)


def awkward_cases():
    """For each dataset, pairs of an input table's name and its rows."""
    return {
        "age_quality_cases": [
            ("population", age_quality_cases.synthetic_populations()),
            ("settings", age_quality_cases.synthetic_settings()),
        ],
        "census_cases": census_cases.case_tables().items(),
        "district_cases": district_cases.inputs().items(),
        "forecast_cases": [
            (table, getattr(forecast_cases, table)())
            for table in ("life_tables", "death_rates", "indicators", "settings")
        ],
        "gap_cases": comparison_cases.gap_tables(),
        "health_cases": health_cases.health_tables(),
        "rate_cases": [
            ("death_rates", [*product_cases.awkward_rates(), *product_cases.near_the_limits()]),
            ("deaths", product_cases.deaths()),
            ("settings", BAD_SETTINGS),
        ],
        "registration_cases": registration_cases.registration_tables(),
        "second_figure_cases": [
            *second_figure_cases.inputs().items(),
            ("life_tables", [district_cases.parent_table("Made-up", 2)]),
        ],
        "series_cases": [
            (table, getattr(series_cases, table)())
            for table in ("life_tables", "indicators", "parameters", "settings")
        ],
        "single_year_cases": single_year_cases.synthetic_tables().items(),
        **_by_dataset("total_cases", total_cases.total_tables()),
        **_by_dataset("town_cases", town_cases.town_tables()),
    }


def _by_dataset(name, tables):
    cases = defaultdict(list)
    for table, frames in tables.items():
        for dataset, rows in pd.concat(frames).groupby("dataset"):
            cases[f"{name} {dataset}"].append((table, rows))
    return cases


def stage_everything(scratch):
    """Each source becomes a dataset of its own, so that one's settings and areas do not meet another's."""
    staged, parts = scratch / STAGED, scratch / "parts"
    staged.mkdir()
    parts.mkdir()
    examples = (project_folder() / "examples").iterdir()
    for example in sorted(path for path in examples if path.is_dir() and path.name not in NOT_DATA):
        with read_files([example]) as reading:
            reading.write(parts / example.name)
    for dataset, tables in awkward_cases().items():
        _write_cases(tables, parts / dataset)
    for table in (*input_tables(), "reading_assumptions"):
        selects = [
            f"""select columns(lambda name: name != 'dataset'), {literal(file.parent.name)} as dataset
            from read_parquet({literal(file)})"""
            for file in sorted(parts.glob(f"*/{table}.parquet"))
        ]
        if selects:
            rows = " union all by name ".join(selects)
            duckdb.execute(f"copy ({rows}) to {literal(staged / f'{table}.parquet')}")
    return staged


def _write_cases(tables, folder):
    frames = defaultdict(list)
    for table, rows in tables:
        frames[table] += rows if isinstance(rows, list) else [rows]
    folder.mkdir()
    for table, parts in frames.items():
        rows = pd.concat(parts, ignore_index=True).astype("string")
        rows.assign(file=f"{table}.csv", row_number=rows.index + 2).to_parquet(folder / f"{table}.parquet")
