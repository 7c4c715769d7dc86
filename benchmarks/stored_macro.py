"""The stored life_table macro beside the package `lifetables`, each from Parquet to a table in memory."""

from collections.abc import Callable, Iterator
from pathlib import Path

import duckdb
import polars as pl
from lifetables import create_life_table

from benchmarks.measuring import OPTIONS, Result, best_times, lifetab_build
from benchmarks.synthetic import ABRIDGED, SINGLE_YEARS, TOWN, VILLAGE, write_deaths, write_rates
from lifetab.sql import literal

TABLES = 100_000
KEYS = ["parent_area", "area", "period", "sex"]
THEIR_COLUMNS = ", ".join([*KEYS, "age, mx, qx, lx, dx, ax, person_years, person_years_above, ex"])


def other_cases(scratch: Path, tables: int) -> dict[str, Path]:
    as_many_rows = tables * len(ABRIDGED) // len(SINGLE_YEARS)
    return {
        "towns' counts, with limits": write_deaths(scratch / "towns.parquet", tables, TOWN),
        "villages' counts, with limits": write_deaths(scratch / "villages.parquet", tables, VILLAGE),
        "as many rows in single years": write_rates(scratch / "single.parquet", as_many_rows, SINGLE_YEARS),
        "rates that fall in old age": write_rates(scratch / "falling.parquet", tables, fall_in_old_age=True),
    }


def measure(scratch: Path) -> Iterator[Result]:
    tables, database = OPTIONS.tables or TABLES, scratch / "macros.duckdb"
    few, rates = write_rates(scratch / "few.parquet", 2), write_rates(scratch / "rates.parquet", tables)
    cases = other_cases(scratch, tables)
    lifetab_build(few, database)
    with duckdb.connect(database, read_only=True) as connection:
        connection.execute("set enable_progress_bar = false")

        def macro(source: Path, columns: str = "*") -> Callable[[], object]:
            query = f"select {columns} from life_table({literal(source)})"
            return lambda: connection.execute(f"create temp table result as {query}; drop table result")

        found = connection.sql(f"select count(ex) from life_table({literal(rates)})").fetchall()
        if found != [(len(ABRIDGED) * tables,)]:
            raise RuntimeError("The macro did not give every table.")
        (two,) = best_times(macro(few))
        theirs, selected, plain, *others = best_times(
            lambda: create_life_table(pl.scan_parquet(rates), by=KEYS, m=pl.col("mx")).collect(),
            macro(rates, THEIR_COLUMNS),
            macro(rates),
            *map(macro, cases.values()),
        )
    for columns, ours, at_least in (("its columns", selected, 3), ("all columns", plain, None)):
        yield Result(
            f"times as fast as lifetables: the stored life_table macro, with {columns}",
            f"{tables:,} tables: {ours:.2f} s against {theirs:.2f} s",
            theirs / ours,
            at_least=at_least,
        )
    for case, took in zip(cases, others, strict=True):
        detail = f"All columns: {took:.2f} s against {plain:.2f} s"
        yield Result(f"times the plain case: {case}", detail, took / plain, at_most=2)
    yield Result("seconds: the macro on two tables", "Nearly all is planning", two, at_most=0.15)
