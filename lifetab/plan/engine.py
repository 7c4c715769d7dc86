"""A DuckDB connection that can run a plan's SQL."""

import importlib
import sys
from pathlib import Path
from types import ModuleType

import duckdb

from lifetab.installation import project_folder
from lifetab.plan.steps import CATALOGUE, Step
from lifetab.sql import identifier, literal, literal_path

# BI drivers are built on DuckDB 1.x, which cannot open the default format of 2.x. The file is a scratch
# copy until it is finished, so a log would only slow the build.
FILE_OPTIONS = "storage_version 'v1.0.0', recovery_mode 'no_wal_writes'"
# Each table takes whole blocks, so the usual size doubles a tiny file. But small ones compress less.
SMALL_BLOCK_BYTES, USUAL_BLOCK_BYTES = 32_768, 262_144


def connect(database: Path, memory_limit: str | None = None) -> duckdb.DuckDBPyConnection:
    connection = duckdb.connect(
        config={
            "autoinstall_known_extensions": False,
            "temp_directory": str(database.with_name("spill")),
            **({"memory_limit": memory_limit} if memory_limit else {}),
        }
    )
    # Trying FSST takes a third of the time to write a large mart, and a dictionary nearly always beats it.
    connection.execute("set global disabled_compression_methods = 'fsst'; set enable_progress_bar = false")
    attach(connection, database, CATALOGUE)
    connection.execute(f"use {CATALOGUE}")
    return connection


def attach(connection: duckdb.DuckDBPyConnection, database: Path, catalogue: str) -> None:
    connection.execute(f"attach {literal(database)} as {catalogue} ({FILE_OPTIONS})")


def attach_copy(
    connection: duckdb.DuckDBPyConnection, empty: Path, database: Path, catalogue: str, is_tiny: bool
) -> None:
    """Not a copy of the file, which after its next checkpoint would hold its catalogue twice."""
    block_size = SMALL_BLOCK_BYTES if is_tiny else USUAL_BLOCK_BYTES
    connection.execute(f"""
        attach {literal(empty)} as empty (read_only);
        attach {literal(database)} as {catalogue} ({FILE_OPTIONS}, block_size {block_size});
        copy from database empty to {catalogue};
        detach empty
    """)


def register_kernels(connection: duckdb.DuckDBPyConnection) -> None:
    _kernel_module().register_kernels(connection)


def kernel_names() -> list[str]:
    return [kernel.name for kernel in _kernel_module().all_kernels()]


def _kernel_module() -> ModuleType:
    """python_udfs belongs to the dbt project, which is not on the import path of an installed wheel."""
    folder = str(project_folder())
    sys.path.insert(0, folder)
    try:
        return importlib.import_module("python_udfs.kernel")
    finally:
        sys.path.remove(folder)


def seed_select(seed: Step, project: Path) -> str:
    options = "header = true, delim = ',', quote = '\"', escape = '\"', hive_partitioning = false"
    with (project / seed.seed_file).open(encoding="utf-8") as file:
        names = file.readline().strip().split(",")
    kinds = {name: kind for name, kind, _ in seed.columns}
    types = ", ".join(f"{identifier(name)}: {literal(kinds[name])}" for name in names)
    path = literal_path(project / seed.seed_file)
    return f"from read_csv({path}, auto_detect = false, columns = {{{types}}}, {options})"
