"""Plain dbt: its memory limit and SQL functions.

Its other variables need a parse or a whole build each, so they are held where those are made anyway:
`data_dir`, `with_papers`, LIFETAB_DATA_DIR and LIFETAB_DATABASE in .ci/check_dbt_use, and
LIFETAB_WITH_PAPERS in plan/test_same_as_dbt.py.
"""

import duckdb
import pytest
from dbt.adapters.duckdb.plugins import BasePlugin

from support.database import run_dbt

pytestmark = pytest.mark.dbt


def test_the_environment_limits_memory(tmp_path):
    result = run_dbt(tmp_path, "build", "--select", "+build_info", "--fail-fast", LIFETAB_MEMORY_LIMIT="1KB")
    assert result.returncode != 0
    assert "Out of Memory" in result.stdout


def test_the_plugin_of_a_released_profile_gives_the_same_functions(recorded):
    with duckdb.connect() as connection:
        BasePlugin.create("python_udfs.plugin").configure_connection(connection)
        for function, types, fields in recorded("functions").values:
            arguments = ", ".join(f"null::{kind}" for kind in types.split("|"))
            described = connection.execute(f"describe select unnest({function}({arguments}))").fetchall()
            assert set(fields.split("|")) <= {row[0] for row in described}, function
