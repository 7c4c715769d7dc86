"""Synthetic input of any size: Siler curves at scattered levels. The same call gives the same file."""

from collections.abc import Mapping
from pathlib import Path

import duckdb
import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from lifetab.sql import literal

DISTRICTS = 640
ABRIDGED = np.array([0, 1, *range(5, 90, 5)])
SINGLE_YEARS = np.arange(101)
VILLAGE, TOWN = 3_000, 100_000


def write_rates(path: Path, tables: int, ages: NDArray = ABRIDGED, fall_in_old_age: bool = False) -> Path:
    random = np.random.default_rng(2011)
    rates = _curve(ages) * random.uniform(0.6, 1.6, (tables, 1))
    rates *= random.uniform(0.95, 1.05, rates.shape)
    if fall_in_old_age:
        rates[:, ages == 75] *= 0.5
    return _write(path, ages, {"mx": rates})


def write_deaths(path: Path, tables: int, usual_people: int = VILLAGE) -> Path:
    """Poisson deaths of one year."""
    random = np.random.default_rng(2016)
    shares = np.diff(ABRIDGED, append=90) * np.exp(-0.015 * ABRIDGED - (ABRIDGED / 75) ** 5)
    people = np.ceil(usual_people * random.lognormal(0, 0.8, (tables, 1)) * shares / shares.sum())
    deaths = random.poisson(people * _curve(ABRIDGED) * random.lognormal(0, 0.15, (tables, 1)))
    return _write(path, ABRIDGED, {"deaths": deaths, "population": people})


def _curve(ages: NDArray) -> NDArray:
    return 0.04 * np.exp(-2.5 * ages) + 0.001 + 0.00008 * np.exp(0.088 * ages)


def _write(path: Path, ages: NDArray, figures: Mapping[str, NDArray]) -> Path:
    """`figures` have a row for each table. Two tables are the sexes of one village."""
    tables = len(next(iter(figures.values())))
    places = {"id": np.repeat(np.arange(tables, dtype=np.int32), len(ages))}
    places["age"] = np.tile(ages.astype(np.int32), tables)
    with duckdb.connect() as connection:
        connection.register(
            "cells", pa.table(places | {name: each.ravel() for name, each in figures.items()})
        )
        connection.execute(f"""
            set enable_progress_bar = false;
            copy (
                select
                    'Synthetic district ' || (id::bigint // 2 * {DISTRICTS} // {tables // 2}) as parent_area,
                    'Synthetic village ' || (id // 2) as area,
                    '2011' as period,
                    if(id % 2 = 0, 'female', 'male') as sex,
                    * exclude (id)
                from cells
            ) to {literal(path)}
        """)
    return path
