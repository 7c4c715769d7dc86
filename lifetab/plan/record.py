"""The list that a built file keeps of its own objects, so that later versions know them from the user's."""

import duckdb

from lifetab.sql import identifier, literal

RECORD_SCHEMA, RECORD_TABLE = "inputs", "built_objects"
OBJECTS = """
    select kind, schema_name, name from (
        select 'table' as kind, database_name, schema_name, table_name as name from duckdb_tables()
        union select 'view', database_name, schema_name, view_name from duckdb_views() where not internal
        union select if(function_type = 'macro', 'macro', 'macro table'), database_name, schema_name,
            function_name from duckdb_functions() where not internal
        union select 'sequence', database_name, schema_name, sequence_name from duckdb_sequences()
        union select 'type', database_name, schema_name, type_name from duckdb_types() where not internal
    )
    where database_name = {}
"""


def record_objects(connection: duckdb.DuckDBPyConnection, catalogue: str) -> None:
    record = identifier(catalogue, RECORD_SCHEMA, RECORD_TABLE)
    connection.execute(f"""
        create schema if not exists {identifier(catalogue, RECORD_SCHEMA)};
        create table {record} (kind varchar, schema_name varchar, name varchar);
        insert into {record} {OBJECTS.format(literal(catalogue))};
    """)
