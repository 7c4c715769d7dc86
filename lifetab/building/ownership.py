"""Tells lifetab's objects in a database from those a user added, and carries the user's to the next build."""

from pathlib import Path
from typing import NamedTuple

import duckdb

from lifetab.errors import UserError
from lifetab.plan.cache import current_plan
from lifetab.plan.record import OBJECTS, RECORD_SCHEMA, RECORD_TABLE, record_objects
from lifetab.plan.sources import SCHEMA as SOURCE_SCHEMA
from lifetab.sql import identifier, literal

SELF_REFERRING = """
    select table_name from duckdb_constraints()
    where database_name = 'earlier' and referenced_table = table_name
"""


class StoredObject(NamedTuple):
    kind: str
    schema: str
    name: str

    def __str__(self) -> str:
        return self.name if self.schema == "main" else f"{self.schema}.{self.name}"


def objects_in(connection: duckdb.DuckDBPyConnection, database: str) -> set[StoredObject]:
    return {StoredObject(*row) for row in connection.execute(OBJECTS.format(literal(database))).fetchall()}


def record_built_objects(database: Path) -> set[StoredObject]:
    """The objects that a fresh build lists as its own. One that kept its working steps gets the list here."""
    with duckdb.connect() as connection:
        connection.execute(f"attach {literal(database)} as fresh")
        listed = f"database_name = 'fresh' and table_name = '{RECORD_TABLE}'"
        if not connection.execute(f"from duckdb_tables() where {listed}").fetchall():
            record_objects(connection, "fresh")
            connection.execute("checkpoint fresh")
        rows = connection.execute(f"from {identifier('fresh', RECORD_SCHEMA, RECORD_TABLE)}").fetchall()
        return {StoredObject(*row) for row in rows}


def added_objects(connection: duckdb.DuckDBPyConnection, built: set[StoredObject]) -> set[StoredObject]:
    """What a user added to the database attached as `earlier`."""
    present = objects_in(connection, "earlier")
    if StoredObject("table", RECORD_SCHEMA, RECORD_TABLE) in present:
        rows = connection.execute(f"from {identifier('earlier', RECORD_SCHEMA, RECORD_TABLE)}").fetchall()
        return present - {StoredObject(*row) for row in rows}
    # A plain `dbt build` leaves no record. It also loads the papers, which this build may have left out.
    released = Path(__file__).with_name("released_steps.txt").read_text(encoding="utf-8").splitlines()
    steps = {*released, *(f"{step.schema}.{step.name}" for step in current_plan().steps)}
    return {
        item
        for item in present - built
        if f"{item.schema}.{item.name}" not in steps
        and item.schema != SOURCE_SCHEMA
        and not item.schema.endswith("dbt_test__audit")
    }


def carry_over(earlier_copy: Path, fresh: Path, added: set[StoredObject], built: set[StoredObject]) -> None:
    """Copy the user's objects into the fresh build. The copy of the earlier file is used up."""
    taken = {(item.schema.lower(), item.name.lower()) for item in built}
    clashes = sorted(str(item) for item in added if (item.schema.lower(), item.name.lower()) in taken)
    if clashes:
        raise UserError(f"lifetab now needs the name of your {', '.join(clashes)}")
    with duckdb.connect() as connection:
        connection.execute(f"attach {literal(earlier_copy)} as earlier; attach {literal(fresh)} as fresh")
        # Copying the whole of what is left keeps constraints, indexes, defaults and comments.
        for item in objects_in(connection, "earlier") - added:
            connection.execute(f"drop {item.kind} if exists {identifier('earlier', item.schema, item.name)}")
        try:
            connection.execute("copy from database earlier to fresh; checkpoint fresh")
        except duckdb.ConstraintException as error:
            found = connection.execute(SELF_REFERRING).fetchall()
            if not found:
                raise
            raise UserError(
                f"DuckDB cannot copy {found[0][0]}, whose foreign key refers to itself"
            ) from error
