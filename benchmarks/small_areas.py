"""A build of many small areas with their smoothed tables, beside one with their direct tables alone."""

from collections.abc import Iterator
from pathlib import Path
from time import perf_counter

import duckdb
import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from benchmarks.measuring import Result, lifetab_build

AREAS = 100_000
AREAS_IN_A_DISTRICT = 200
AGES = np.array([0, 1, *range(5, 90, 5)])


def write_village_deaths(path: Path, areas: int) -> Path:
    """Poisson deaths in synthetic villages of about 3,000 people: Siler curves at scattered levels."""
    random = np.random.default_rng(2016)
    shares = np.diff(AGES, append=90) * np.exp(-0.015 * AGES - (AGES / 75) ** 5)
    people = np.ceil(random.lognormal(8, 0.8, (areas, 1)) * shares / shares.sum())
    rates = 0.04 * np.exp(-2.5 * AGES) + 0.001 + 0.00008 * np.exp(0.088 * AGES)
    deaths = random.poisson(people * rates * random.lognormal(0, 0.15, (areas, 1)))
    village = np.repeat(np.arange(areas), len(AGES))
    columns = {
        "parent_area": np.char.add("Synthetic district ", (village // AREAS_IN_A_DISTRICT).astype(str)),
        "area": np.char.add("Synthetic village ", village.astype(str)),
        "period": np.full(len(village), "2011"),
        "age": np.tile(AGES, areas),
        "deaths": deaths.ravel(),
        "population": people.ravel(),
    }
    pq.write_table(pa.table(columns), path)
    return path


def timed_build(deaths: Path, output: Path, smoothed: str) -> tuple[float, float]:
    start = perf_counter()
    gigabytes = lifetab_build(deaths, output, "--set", f"small_area_tables={smoothed}")
    return perf_counter() - start, gigabytes


def measure(scratch: Path, areas: int = AREAS) -> Iterator[Result]:
    deaths, output = scratch / "deaths.parquet", scratch / "small_areas.duckdb"
    timed_build(write_village_deaths(deaths, 10), output, "no")  # Fills the cache.
    direct, _ = timed_build(write_village_deaths(deaths, areas), output, "no")
    both, gigabytes = timed_build(deaths, output, "yes")
    with duckdb.connect(output, read_only=True) as built:
        ((tables,),) = built.sql(
            "select count(*) from life_expectancy where method = 'small_area'"
        ).fetchall()
    yield Result(
        "times the direct tables alone: a build with small_area tables too",
        f"{tables:,} of {areas:,} areas smoothed: {both:.0f} s against {direct:.0f} s, in {gigabytes:.1f} GB",
        both / direct,
        at_most=3,
    )
