"""A whole build of as many tables as India has villages by sex, beside a mere copy of its result."""

from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path

import duckdb

from benchmarks.measuring import MEMORY_LIMIT, OPTIONS, Build, Result, lifetab_build, seconds
from benchmarks.synthetic import write_rates
from lifetab.sql import literal

TABLES = 1_300_000
OUTPUT = "villages.duckdb"
# By default, a build of over a million has no gaps or health measures, and nor has its tenth.
AS_IN_A_HUGE_BUILD = ("gap_population_limit=0", "health_population_limit=0")


def size() -> int:
    return OPTIONS.tables or TABLES


@cache
def village_build(write: Callable[[Path, int], Path], tables: int, scratch: Path) -> Build:
    settings = AS_IN_A_HUGE_BUILD if size() <= 1_000_000 else ()
    source, output = scratch / "villages.parquet", scratch / OUTPUT
    lifetab_build(write(source, 2), output)  # Fills the cache.
    return lifetab_build(write(source, tables), output, *settings)


def copy_life_tables(source: Path, copy: Path) -> None:
    with duckdb.connect(copy, config={"memory_limit": MEMORY_LIMIT}) as connection:
        connection.execute(f"set enable_progress_bar = false; attach {literal(source)} as built (read_only)")
        connection.execute("create table life_tables as from built.life_tables; checkpoint")


def memory_and_growth(what: str, tenth: Build, whole: Build, output: Path) -> Iterator[Result]:
    detail = f"Its file has {output.stat().st_size / 1e9:.1f} GB. Of its models' time: {whole.profile()}"
    yield Result(f"GB resident: {what}", detail, whole.gigabytes, at_most=4)
    yield Result(
        f"times the time for a tenth of the input: {what}",
        f"{whole.seconds:.0f} s against {tenth.seconds:.1f} s",
        whole.seconds / tenth.seconds,
        at_most=12,
    )


def measure(scratch: Path) -> Iterator[Result]:
    tenth, whole = (village_build(write_rates, tables, scratch.parent) for tables in (size() // 10, size()))
    output, copy = scratch.parent / OUTPUT, scratch / "copy.duckdb"
    yield from memory_and_growth("the villages' rates", tenth, whole, output)
    copying = seconds(lambda: copy_life_tables(output, copy))
    copy.unlink()
    yield Result(
        "times a copy of life_tables: the villages' rates",
        f"{size():,} tables: {whole.seconds:.0f} s against {copying:.1f} s",
        whole.seconds / copying,
        at_most=4,
    )
