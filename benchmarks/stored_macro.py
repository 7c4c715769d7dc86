"""The stored life_table macro beside the package `lifetables`, each from Parquet to a table in memory."""

from collections.abc import Iterator
from pathlib import Path

import duckdb
import polars as pl
from lifetables import create_life_table

from benchmarks.measuring import Result, best_times, lifetab_build
from benchmarks.synthetic import write_village_rates
from lifetab.sql import literal

TABLES = 100_000
KEYS = ["parent_area", "area", "period", "sex"]


def measure(scratch: Path) -> Iterator[Result]:
    database = scratch / "macros.duckdb"
    lifetab_build(write_village_rates(scratch / "few.parquet", 2), database)
    rates = write_village_rates(scratch / "rates.parquet", TABLES)
    with duckdb.connect(database, read_only=True) as connection:
        query = f"create or replace temp table result as from life_table({literal(rates)})"
        ours, theirs = best_times(
            lambda: connection.execute(query),
            lambda: create_life_table(pl.scan_parquet(rates), by=KEYS, m=pl.col("mx")).collect(),
        )
        if connection.sql("select count(ex) from result").fetchall() != [(19 * TABLES,)]:
            raise RuntimeError("The macro did not give every table.")
    yield Result(
        "times as fast as lifetables: the stored life_table macro",
        f"{TABLES:,} tables: {ours:.2f} s against {theirs:.2f} s",
        theirs / ours,
        at_least=3,
    )
