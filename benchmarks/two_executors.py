"""A large build on a Spark cluster of two executors, beside the same on DuckDB. Run by `make spark-bench`."""

import shutil
import sys
import tempfile
from pathlib import Path

import duckdb

from benchmarks.measuring import Result, run, seconds
from benchmarks.synthetic import write_rates
from lifetab.sql import literal

TABLES = 100_000
BUILD = (sys.executable, "-m", "lifetab", "build")
CLUSTER = ("--engine", "spark", "--master", "local-cluster[2,1,3072]")


def largest_difference(database: Path, marts: Path) -> tuple[int, float]:
    """The number of tables that both have, and the most by which their e0 differs."""
    parts = marts / "life_expectancy.parquet" / "*.parquet"
    with duckdb.connect(database, read_only=True) as connection:
        return connection.execute(f"""
            select count(*), max(abs(life_expectancy.e0 - spark.e0))
            from life_expectancy
            inner join {literal(parts)} as spark using (life_table_id)
        """).fetchall()[0]


def measure(scratch: Path) -> Result:
    rates = write_rates(scratch / "death_rates.parquet", TABLES)
    parts = scratch / "lake" / rates.name
    parts.mkdir(parents=True)
    shutil.copyfile(rates, parts / "part-0.parquet")
    database, marts = scratch / "villages.duckdb", scratch / "marts"
    on_spark = seconds(lambda: run([*BUILD, parts, "-o", marts, *CLUSTER]))
    on_duckdb = seconds(lambda: run([*BUILD, rates, "-o", database]))
    tables, difference = largest_difference(database, marts)
    return Result(
        "times DuckDB's time: Spark on two executors",
        f"{on_spark:.0f} s against {on_duckdb:.0f} s. "
        f"In {tables:,} tables e0 differs by at most {difference:.0e}",
        on_spark / on_duckdb,
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(prefix="lifetab-bench-") as folder:
        print(measure(Path(folder)))
