"""A whole build of as many tables as India has villages by sex, beside a mere copy of its result."""

from collections.abc import Iterator
from pathlib import Path
from time import perf_counter

import duckdb

from benchmarks.measuring import Result, lifetab_build, seconds
from benchmarks.synthetic import write_village_rates
from lifetab.sql import literal

TABLES = 1_300_000
MEMORY_LIMIT = "3GB"


def timed_build(tables: int, scratch: Path, output: Path) -> tuple[float, float]:
    rates = write_village_rates(scratch / "death_rates.parquet", tables)
    start = perf_counter()
    gigabytes = lifetab_build(rates, output, "--memory-limit", MEMORY_LIMIT)
    return perf_counter() - start, gigabytes


def copy_life_tables(source: Path, copy: Path) -> None:
    with duckdb.connect(copy, config={"memory_limit": MEMORY_LIMIT}) as connection:
        connection.execute(f"set enable_progress_bar = false; attach {literal(source)} as built (read_only)")
        connection.execute("create table life_tables as from built.life_tables; checkpoint")


def measure(scratch: Path) -> Iterator[Result]:
    output = scratch / "villages.duckdb"
    timed_build(2, scratch, output)  # Fills the cache.
    tenth, _ = timed_build(TABLES // 10, scratch, output)
    whole, gigabytes = timed_build(TABLES, scratch, output)
    copy = seconds(lambda: copy_life_tables(output, scratch / "copy.duckdb"))
    size = f"{TABLES:,} tables"
    yield Result(
        "times a copy of life_tables: the village build",
        f"{size}: {whole:.0f} s against {copy:.0f} s",
        whole / copy,
        at_most=6,
    )
    yield Result(
        "GB resident: the village build",
        f"Its file has {output.stat().st_size / 1e9:.1f} GB",
        gigabytes,
        at_most=4,
    )
    yield Result(
        "times the time for ten times the input",
        f"{whole:.0f} s against {tenth:.0f} s",
        whole / tenth,
        at_most=12,
    )
