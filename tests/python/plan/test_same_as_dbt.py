"""One whole `dbt build`, tests included, on the papers, every example and the methods' awkward cases."""

from types import SimpleNamespace

import duckdb
import pytest

from lifetab.plan.running import build_database
from lifetab.progress import Progress
from support.database import run_dbt
from support.parity import differences
from support.parity_input import stage_everything

pytestmark = pytest.mark.dbt
COMMENTS = """
    select table_name, tables.comment, column_name, data_type, columns.comment
    from duckdb_tables() as tables inner join duckdb_columns() as columns using (table_oid, table_name)
    where tables.schema_name = 'main' order by table_name, column_index
"""
MACROS = """
    select function_name, parameters, macro_definition, comment from duckdb_functions()
    where not internal order by 1
"""


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    scratch, folder = tmp_path_factory.mktemp("by_plan"), tmp_path_factory.mktemp("by_dbt")
    staged = stage_everything(scratch)
    result = run_dbt(folder, "build", "--quiet", LIFETAB_DATA_DIR=str(staged), LIFETAB_WITH_PAPERS="1")
    assert result.returncode == 0, result.stdout[-6000:] + result.stderr[-2000:]
    by_plan = build_database(scratch, Progress(), with_papers=True, keep_steps=False)
    with (
        duckdb.connect(folder / "lifetab.duckdb", read_only=True) as dbt,
        duckdb.connect(by_plan, read_only=True) as plan,
    ):
        yield SimpleNamespace(dbt=dbt, plan=plan)


def test_the_marts_have_the_same_rows(files):
    marts = {name for name, *_ in files.dbt.sql(COMMENTS).fetchall()}
    assert len(marts) >= 25
    for mart in sorted(marts):
        select = f"select columns(lambda name: name != 'built_at') from {mart}"
        expected, found = files.dbt.sql(select).to_arrow_table(), files.plan.sql(select).to_arrow_table()
        assert expected.num_rows, f"{mart} is empty, so nothing was compared: give it an example"
        assert not differences(expected, found), mart


@pytest.mark.parametrize("query", [COMMENTS, MACROS], ids=["columns", "macros"])
def test_the_files_describe_themselves_alike(files, query):
    assert files.dbt.sql(query).fetchall() == files.plan.sql(query).fetchall() != []


def test_neither_file_keeps_a_view_of_the_input_files(files):
    for connection in (files.dbt, files.plan):
        assert not connection.sql(
            "from duckdb_views() where not internal and sql like '%read_parquet%'"
        ).fetchall()
