"""Makes each of dbt's sources a view with every column of its table, as macros/inputs/loader.sql does."""

from collections.abc import Collection
from datetime import UTC, datetime
from pathlib import Path

import duckdb

from lifetab.catalogue import KEYS, all_tables
from lifetab.sql import literal, literal_path

SCHEMA = "lifetab_staged"
NO_ROWS = "(select 1 where false) as nothing"


def load_sources(connection: duckdb.DuckDBPyConnection, staged: Path | None) -> dict[str, int]:
    """From the Parquet files in `staged`, named after their tables. Returns the rows of each."""
    statements, given = [f"create schema {SCHEMA}", this_run_view()], {"this_run": 1}
    for table in all_tables():
        file = staged / f"{table}.parquet" if staged else None
        if not file or not file.exists():
            statements.append(source_view(table, NO_ROWS, [], "null", "null"))
            continue
        relation = f"read_parquet({literal_path(file)}, hive_partitioning = false)"
        columns = [name.lower() for name in connection.sql(f"from {relation}").columns]
        given[table] = connection.execute(f"select count(*) from {relation}").fetchall()[0][0]
        name = "" if "file" in columns else _name_given_by_user(connection, file)
        statements.append(source_view(table, relation, columns, literal(name), "file_row_number + 1"))
    connection.execute(";".join(statements))
    return given


def source_view(table: str, relation: str, columns: Collection[str], file: str, row_number: str) -> str:
    """`file` and `row_number` are SQL for the place of a row, for a relation that lacks those columns."""
    absent = dict.fromkeys((*KEYS, *all_tables()[table].columns), "cast(null as string)")
    absent |= {"file": file, "row_number": row_number}
    select = ", ".join(name if name in columns else f"{value} as {name}" for name, value in absent.items())
    return f"create view {SCHEMA}.{table} as select {select} from {relation}"


def this_run_view() -> str:
    now = f"{datetime.now(UTC):%Y-%m-%d %H:%M:%S}"
    return f"create view {SCHEMA}.this_run as select timestamp '{now}' as built_at"


def drop_sources(connection: duckdb.DuckDBPyConnection) -> None:
    connection.execute(f"drop schema {SCHEMA} cascade")


def _name_given_by_user(connection: duckdb.DuckDBPyConnection, file: Path) -> str:
    """The readers link a tidy Parquet file into the folder under its table's name, and list its own."""
    listing = file.with_name("input_files.parquet")
    if not listing.exists():
        return file.name
    named = f"select max(file) from read_parquet({literal_path(listing)}) where input_table = '{file.stem}'"
    return connection.execute(named).fetchall()[0][0] or file.name
