"""Writes recorded/ from the release that PYTHONPATH names. It reads that release's modules, not today's."""

import csv
import lzma
import os
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from lifetab.catalogue import input_tables, known_settings
from lifetab.cli import make_parser
from lifetab.installation import project_folder
from python_udfs.kernel import all_kernels

HERE = Path(__file__).resolve().parent
RECORDED = HERE / "recorded"
TABLE_KEYS = "dataset, parent_area, area, residence, period, sex, scenario, method, variant"
MACRO_INPUTS = {
    "life_table": ["death_rates"],
    "life_expectancy_gap": ["death_rates", "death_rates"],
    "age_heaping": ["population"],
    "age_sex_accuracy": ["population"],
}


def write(name: str, header: str, rows: list) -> None:
    with (RECORDED / f"{name}.csv").open("w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(", "), *rows])


def record_definitions() -> None:
    commands = make_parser()._subparsers._group_actions[0].choices
    options = [
        (command, option, "|".join(action.choices or []))
        for command, parser in commands.items()
        for action in parser._actions
        for option in action.option_strings
    ]
    write("options", "command, option, choices", options)
    header = "setting, default_value, allowed_values, minimum, maximum"
    write(
        "settings", header, [[row[name] for name in header.split(", ")] for row in known_settings().values()]
    )
    columns = [
        (table.name, column, kind)
        for table in input_tables().values()
        for column, kind in table.columns.items()
    ]
    write("input_columns", "table, column, type", columns)
    functions = [
        (kernel.name, "|".join(kernel.parameters), "|".join(kernel.returns)) for kernel in all_kernels()
    ]
    write("functions", "function, parameter_types, fields", functions)


def record_interface(database: Path) -> None:
    with duckdb.connect(database, read_only=True) as connection:
        marts = connection.execute("""
            select table_name, column_name, data_type from duckdb_columns()
            where schema_name = 'main' and not internal order by table_name, column_index
        """)
        write("mart_columns", "mart, column, type", marts.fetchall())
        macros = connection.execute("""
            select function_name, array_to_string(parameters, '|') from duckdb_functions()
            where not internal order by function_name
        """)
        write("macros", "macro, parameters", macros.fetchall())
        columns = []
        for macro, tables in MACRO_INPUTS.items():
            files = ", ".join(f"'{HERE / 'starter' / table}.csv'" for table in tables)
            columns += [
                (macro, *row[:2]) for row in connection.execute(f"describe from {macro}({files})").fetchall()
            ]
        write("macro_columns", "macro, column, type", columns)


def record_ids(database: Path, name: str, which: str = "") -> None:
    with duckdb.connect(database, read_only=True) as connection:
        tables = connection.execute(
            f"select {TABLE_KEYS}, life_table_id from life_expectancy {which} order by all"
        )
        write(name, f"{TABLE_KEYS}, life_table_id", tables.fetchall())


def record_database(database: Path) -> None:
    small = database.with_suffix(".small")
    with duckdb.connect() as connection:
        connection.execute(
            f"attach '{database}' as built; attach '{small}' as small (storage_version 'v1.0.0')"
        )
        bulky = connection.execute("""
            select schema_name, table_name from duckdb_tables()
            where schema_name not in ('main', 'inputs') and estimated_size * column_count > 10000
        """)
        for schema, table in bulky.fetchall():
            connection.execute(f"truncate built.{schema}.{table}")
        connection.execute("copy from database built to small")
    (RECORDED / f"{database.name}.xz").write_bytes(lzma.compress(small.read_bytes()))


def record(folder: Path) -> None:
    project = project_folder()
    shutil.copytree(HERE / "starter", folder / "starter")
    lifetab = [sys.executable, "-m", "lifetab", "build"]
    dbt = [
        Path(sys.executable).with_name("dbt"),
        "build",
        "--project-dir",
        project,
        "--profiles-dir",
        project,
    ]
    dbt += ["--target-path", folder / "target", "--log-path", folder, "--vars", "{data_dir: starter}"]
    environment = os.environ | {"LIFETAB_PROJECT": str(project), "LIFETAB_DATABASE": "by_dbt.duckdb"}
    for command in (
        [*lifetab, "starter", "-o", "by_command.duckdb"],
        [*lifetab, "-o", "shipped.duckdb"],
        dbt,
    ):
        subprocess.run(command, cwd=folder, env=environment, check=True)
    record_definitions()
    record_interface(folder / "by_command.duckdb")
    record_ids(folder / "by_command.duckdb", "starter_ids")
    one_of_each = (
        f"qualify row_number() over (partition by dataset, method, variant order by {TABLE_KEYS}) = 1"
    )
    record_ids(folder / "shipped.duckdb", "shipped_ids", one_of_each)
    record_database(folder / "by_command.duckdb")
    record_database(folder / "by_dbt.duckdb")


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        record(Path(scratch))
