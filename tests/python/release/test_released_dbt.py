"""Plain dbt: its vars, environment variables and SQL functions. Each run builds only up to `build_info`."""

import json

import duckdb
from dbt.adapters.duckdb.plugins import BasePlugin

from support.database import Database, run_dbt

UP_TO_BUILD_INFO = ["build", "--select", "+build_info", "--indirect-selection", "empty"]
OWN_FILE, PAPERS_FILE = "death_rates.csv", "bhat_2000_death_rates.csv"


def files_read(result, database):
    assert result.returncode == 0, result.stdout[-3000:]
    return set(Database(database).row("build_info").input_files.split("; "))


def test_a_folder_takes_the_place_of_the_papers(tmp_path, starter):
    result = run_dbt(tmp_path, *UP_TO_BUILD_INFO, LIFETAB_DATA_DIR=str(starter))
    files = files_read(result, tmp_path / "lifetab.duckdb")
    assert OWN_FILE in files
    assert PAPERS_FILE not in files


def test_the_environment_gives_a_folder_and_the_papers(tmp_path, starter):
    result = run_dbt(tmp_path, *UP_TO_BUILD_INFO, LIFETAB_DATA_DIR=str(starter), LIFETAB_WITH_PAPERS="1")
    assert {OWN_FILE, PAPERS_FILE} <= files_read(result, tmp_path / "lifetab.duckdb")


def test_the_environment_limits_memory(tmp_path):
    result = run_dbt(tmp_path, *UP_TO_BUILD_INFO, "--fail-fast", LIFETAB_MEMORY_LIMIT="1KB")
    assert result.returncode != 0
    assert "Out of Memory" in result.stdout


def test_vars_give_a_folder_and_the_papers_in_the_database_named(tmp_path, starter):
    """Vars and the database's name each make dbt parse again, so they share one run, after the others."""
    variables = json.dumps({"data_dir": str(starter), "with_papers": True})
    result = run_dbt(tmp_path, *UP_TO_BUILD_INFO, "--vars", variables, LIFETAB_DATABASE="mine.duckdb")
    assert {OWN_FILE, PAPERS_FILE} <= files_read(result, tmp_path / "mine.duckdb")


def test_the_plugin_of_a_released_profile_gives_the_same_functions(recorded):
    with duckdb.connect() as connection:
        BasePlugin.create("python_udfs.plugin").configure_connection(connection)
        for function, types, fields in recorded("functions").values:
            arguments = ", ".join(f"null::{kind}" for kind in types.split("|"))
            described = connection.execute(f"describe select unnest({function}({arguments}))").fetchall()
            assert set(fields.split("|")) <= {row[0] for row in described}, function
