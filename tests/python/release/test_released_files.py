"""Databases that the release wrote, by its command and by plain dbt."""

import duckdb
import openpyxl
import pandas as pd
import pytest

from support.database import Database

ADDITIONS = """
    create table my_notes (area varchar primary key, note varchar);
    insert into my_notes values ('Example A', 'checked');
    create view my_view as select area, note from life_expectancy inner join my_notes using (area);
    create macro my_double(x) as 2 * x;
    create macro my_rows(n) as table from range(n);
    create schema mine;
    create table mine.populations as select 1 as figure;
    create table methods.my_working as select 2 as figure;
"""
ADDED = {
    "main.my_notes",
    "main.my_view",
    "main.my_double",
    "main.my_rows",
    "mine.populations",
    "methods.my_working",
}


def objects_in(database):
    names = database.query("""
        select table_schema || '.' || table_name as name from information_schema.tables
        union select schema_name || '.' || function_name from duckdb_functions() where not internal
    """)
    return set(names.name)


def test_it_reports(command, released_file, monkeypatch):
    monkeypatch.chdir(released_file.parent)
    outcome = command("report")
    assert outcome.exit_code == 0, outcome.said
    page = released_file.with_suffix(".html").read_text(encoding="utf-8")
    stored = Database(released_file).rows("life_expectancy", recommended=True)
    assert [table.area for table in stored.itertuples() if f"{table.e0:.1f}" not in page] == []
    assert [area for area in stored.area if area not in page] == []
    assert "<svg" in page


def test_it_reports_one_area(command, released_file, tmp_path):
    options = ["--area", "Example B", "--charts", 0, "-o", tmp_path / "one.html"]
    assert command("report", released_file, *options).exit_code == 0
    page = (tmp_path / "one.html").read_text(encoding="utf-8")
    assert "Example B" in page
    assert "Example A" not in page


def test_it_exports_every_mart_whole(command, released_file, recorded, tmp_path):
    assert command("export", released_file, "-o", tmp_path / "marts", "--format", "parquet").exit_code == 0
    with duckdb.connect(released_file, read_only=True) as connection:
        for mart in recorded("mart_columns").mart.unique():
            exported = connection.execute(
                "from read_parquet(?)", [str(tmp_path / "marts" / f"{mart}.parquet")]
            )
            assert set(exported.fetchall()) == set(connection.execute(f"from {mart}").fetchall()), mart


def test_it_exports_a_workbook(command, released_file, tmp_path):
    assert command("export", released_file, "-o", tmp_path / "tables.xlsx").exit_code == 0
    workbook = openpyxl.load_workbook(tmp_path / "tables.xlsx")
    assert {"SRS layout", "Definitions", "life_expectancy", "life_tables"} <= set(workbook.sheetnames)
    assert workbook["life_tables"].max_row == 1 + len(Database(released_file).rows("life_tables"))


def test_it_exports_one_mart_of_one_area(command, released_file, tmp_path):
    options = ["--mart", "life_expectancy", "--area", "Example B", "-o", tmp_path / "e0.csv"]
    assert command("export", released_file, *options).exit_code == 0
    stored = Database(released_file).rows("life_expectancy", area="Example B")
    assert sorted(pd.read_csv(tmp_path / "e0.csv").e0) == pytest.approx(sorted(stored.e0))


def test_a_rebuild_keeps_what_the_user_added_and_nothing_else(command, released_file, starter, starter_today):
    with duckdb.connect(released_file) as connection:
        connection.execute(ADDITIONS)
    outcome = command("build", starter / "death_rates.csv", "-o", released_file)
    assert outcome.exit_code == 0, outcome.said
    rebuilt = Database(released_file)
    assert objects_in(rebuilt) == objects_in(starter_today) | ADDED
    assert set(rebuilt.rows("life_expectancy").area) == {"Example A"}
    kept = rebuilt.query("""
        select distinct note, my_double(mine.populations.figure), methods.my_working.figure, range
        from my_view, mine.populations, methods.my_working, my_rows(1)
    """)
    assert kept.values.tolist() == [["checked", 2, 2, 0]]
