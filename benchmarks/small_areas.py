"""A build of many small areas with their smoothed tables, beside one with their direct tables alone."""

from collections.abc import Iterator
from pathlib import Path

import duckdb

from benchmarks.measuring import OPTIONS, Result, lifetab_build
from benchmarks.synthetic import write_deaths

AREAS = 100_000


def measure(scratch: Path) -> Iterator[Result]:
    areas = OPTIONS.tables or AREAS
    deaths, output = scratch / "deaths.parquet", scratch / "small_areas.duckdb"
    lifetab_build(write_deaths(deaths, 10), output)  # Fills the cache.
    direct = lifetab_build(write_deaths(deaths, areas), output, "small_area_tables=no")
    both = lifetab_build(deaths, output, "small_area_tables=yes")
    with duckdb.connect(output, read_only=True) as built:
        ((tables,),) = built.sql(
            "select count(*) from life_expectancy where method = 'small_area'"
        ).fetchall()
    yield Result(
        "times the direct tables alone: a build with small_area tables too",
        f"{tables:,} of {areas:,} areas smoothed: {both.seconds:.0f} s against {direct.seconds:.0f} s",
        both.seconds / direct.seconds,
        at_most=3,
    )
