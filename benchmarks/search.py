"""The growth-rate search as SQL calls it, beside SciPy solving the same equation one by one."""

from collections.abc import Iterator
from pathlib import Path

import duckdb
import numpy as np
import pyarrow as pa
from scipy.optimize import brentq

from benchmarks.measuring import Result, best_times
from python_udfs.bennett_horiuchi import HIGHEST_INCREASE, LOWEST_INCREASE, Batch
from python_udfs.plugin import register_kernels

POPULATIONS = 100_000
SOLVED_ONE_BY_ONE = 2_000  # SciPy's time is scaled up from these
ROUNDS = 8


def stable_populations() -> Batch:
    """Synthetic: growth of 1-3% a year, with 60-100% of deaths recorded."""
    random = np.random.default_rng(0)
    growth, level, recorded = random.uniform([0.01, 0.7, 0.6], [0.03, 1.5, 1], (POPULATIONS, 3)).T[:, :, None]
    ages = np.arange(2.5, 110, 5)
    force = level * (0.03 * np.exp(-0.4 * ages) + 0.0015 + 0.00008 * np.exp(0.09 * ages))
    people = np.exp(-5 * (np.cumsum(force, axis=1) - force / 2) - growth * ages)
    people, deaths = (np.add.reduceat(values, range(15), axis=1) for values in (people, people * force))
    ones, share = np.ones(POPULATIONS), 100 * people / people.sum(axis=1, keepdims=True)
    return Batch(
        share, recorded * deaths / people, 0 * share, 0 * share, 4.7 * ones, 0.93 * ones, ones, ROUNDS * ones
    )


def one_by_one(batch: Batch) -> list[float]:
    def solve(one: Batch) -> float:
        return brentq(
            lambda x: one.slope_gap(np.array([x]))[0], LOWEST_INCREASE, HIGHEST_INCREASE, xtol=1e-10
        )

    return [solve(batch.rows(np.array([row]))) for row in range(SOLVED_ONE_BY_ONE)]


def measure(scratch: Path) -> Iterator[Result]:
    batch = stable_populations()
    connection = duckdb.connect()
    register_kernels(connection)
    lists = {name: pa.array(list(getattr(batch, name))) for name in ("share", "mx", "growth")}
    connection.from_arrow(pa.table(lists)).to_table("populations")
    search = f"""
        create or replace table solved as
        select bennett_horiuchi_search(
            'slope_test', null, share, mx, growth, growth, 4.7, 0.93, 1, {ROUNDS}
        ) as found
        from populations
    """
    theirs: list[float] = []
    ours, sample = best_times(lambda: connection.execute(search), lambda: theirs.extend(one_by_one(batch)))
    found = connection.sql(f"select found.natural_increase from solved limit {SOLVED_ONE_BY_ONE}").df()
    np.testing.assert_allclose(found.natural_increase, theirs[:SOLVED_ONE_BY_ONE], atol=1e-9)
    scipy = sample * POPULATIONS / SOLVED_ONE_BY_ONE
    yield Result(
        "times as fast as SciPy: the growth-rate search",
        f"{POPULATIONS:,} populations: {ours:.2f} s against {scipy:.0f} s (from {SOLVED_ONE_BY_ONE:,})",
        scipy / ours,
        at_least=50,
    )
