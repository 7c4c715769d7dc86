"""Synthetic input of any size. The same call gives the same file."""

from pathlib import Path

import duckdb

from lifetab.sql import literal

DISTRICTS = 640


def write_village_rates(path: Path, tables: int) -> Path:
    """Death rates at 19 ages, for each sex of tables / 2 villages: Siler curves at scattered levels."""
    duckdb.execute(f"""
        copy (
            select
                'Synthetic district ' || (id // 2 * {DISTRICTS} // ({tables} // 2)) as parent_area,
                'Synthetic village ' || (id // 2) as area,
                '2011' as period,
                if(id % 2 = 0, 'female', 'male') as sex,
                age,
                (0.6 + hash(id) % 1000 / 1000) * (0.95 + hash(id, age) % 1000 / 10000)
                    * (0.04 * exp(-2.5 * age) + 0.001 + 0.00008 * exp(0.088 * age)) as mx
            from (
                select row // 19 as id, cast(if(row % 19 < 2, row % 19, 5 * (row % 19 - 1)) as int) as age
                from range({tables} * 19) as numbers (row)
            )
        ) to {literal(path)}
    """)
    return path
