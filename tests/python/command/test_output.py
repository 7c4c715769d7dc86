"""Replacing the output, tried on small stand-ins for a build."""

import errno
import os
import shutil
import subprocess
import sys
from contextlib import contextmanager, nullcontext
from pathlib import Path

import duckdb
import pytest

from lifetab.building.output import check_output, publish
from lifetab.errors import UserError


def execute(path, sql):
    with duckdb.connect(path) as connection:
        return connection.execute(sql).fetchall()


@pytest.fixture
def output(tmp_path):
    return tmp_path / "results" / "mine.duckdb"


@pytest.fixture
def rebuild(tmp_path_factory, output):
    def rebuild(e0, more=""):
        scratch = tmp_path_factory.mktemp("scratch")
        execute(
            scratch / "lifetab.duckdb",
            f"""
            create table build_info as select '1' as product_version, 1 as format_version;
            create table life_expectancy as select {e0} as e0;
            create macro life_table(rates) as table select {e0};
            create schema methods; create view methods.step as from life_expectancy; {more}
            """,
        )
        check_output(output)
        return publish(scratch / "lifetab.duckdb", output, scratch)

    return rebuild


def test_what_a_user_added_is_carried_over_whole(rebuild, output):
    rebuild(60)
    execute(
        output,
        """
        create schema "my work"; create type kind as enum ('a', 'b'); create sequence ids;
        create table "my work"."it's" (id integer primary key default nextval('ids'), kind kind);
        insert into "my work"."it's" (kind) values ('b');
        comment on table "my work"."it's" is 'mine';
        create table methods.notes as select 'x' as note;
        create view latest as select e0 from life_expectancy;
        create macro twice(x) as 2 * x;
        """,
    )
    for e0 in (65, 70):
        (notice,) = rebuild(e0)
        assert all(name in notice for name in ("my work.it's", "methods.notes", "latest", "twice"))
        assert execute(output, "select twice(e0) from latest") == [(2 * e0,)]
        assert execute(output, "from life_table('x')") == [(e0,)]
    execute(output, """insert into "my work"."it's" (kind) values ('a')""")
    assert execute(output, 'from "my work"."it\'s" order by id') == [(1, "b"), (2, "a")]
    assert execute(output, "select comment from duckdb_tables() where table_name = 'it''s'") == [("mine",)]


def test_a_table_of_an_earlier_version_is_not_taken_for_the_users(rebuild, output):
    rebuild(60, "create table retired_mart as select 1")
    assert rebuild(70) == []
    assert execute(output, "from duckdb_tables() where table_name = 'retired_mart'") == []


def test_a_file_from_plain_dbt_has_no_record(rebuild, output):
    rebuild(
        60,
        "create schema papers; create table papers.bhat_2000_settings as select 1;"
        "create table mine as select 2",
    )
    execute(output, "drop table inputs.built_objects")
    assert rebuild(70) == ["Kept what you had added to the file: mine."]


def test_a_users_table_whose_name_is_now_needed_stops_the_build(rebuild, output):
    rebuild(60)
    execute(output, "create table New_Mart as select 1")
    before = output.read_bytes()
    with pytest.raises(UserError, match="New_Mart"):
        rebuild(70, "create table new_mart as select 2")
    assert output.read_bytes() == before


@pytest.mark.parametrize("kind", ["text", "empty", "database", "look-alike", "cut short"])
def test_other_files_are_never_overwritten(rebuild, output, kind):
    output.parent.mkdir()
    if kind in ("text", "empty"):
        output.write_text("area,age\n" if kind == "text" else "")
    else:
        execute(output, f"create table {'sales' if kind == 'database' else 'build_info'} as select 1 as id")
    if kind == "cut short":
        os.truncate(output, 5000)
    before = output.read_bytes()
    with pytest.raises(UserError, match="not a lifetab database"):
        rebuild(70)
    assert output.read_bytes() == before


@contextmanager
def client(output, options=""):
    """Another process with the file open. It runs each statement that it is given, and crashes at the end."""
    program = f"""
import duckdb, sys
connection = duckdb.connect({str(output)!r}, {options})
for statement in sys.stdin:
    print(connection.execute(statement).fetchall(), flush=True)
"""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", program], text=True, **pipes) as process:

        def run(statement):
            print(statement, file=process.stdin, flush=True)
            return process.stdout.readline()

        run("select 1")
        try:
            yield run
        finally:
            process.kill()


def test_a_client_that_holds_the_file_for_writing_and_then_crashes(rebuild, output):
    rebuild(60)
    with client(output) as run:
        with pytest.raises(UserError, match="open for writing"):
            rebuild(70)
        run("create table unsaved as select 7; update life_expectancy set e0 = 1")
    assert output.with_name("mine.duckdb.wal").exists()
    assert "log" in rebuild(70)[-1]
    assert list(output.parent.iterdir()) == [output]
    assert execute(output, "from life_expectancy, unsaved") == [(70, 7)]


def test_a_client_that_only_reads_does_not_stop_the_build(rebuild, output):
    rebuild(60)
    with client(output, "read_only=True") as run, duckdb.connect(output, read_only=True):
        assert rebuild(70) == [] and "60" in run("from life_expectancy")
    assert execute(output, "from life_expectancy") == [(70,)]


def test_a_notebook_that_holds_the_file_for_writing(rebuild, output):
    rebuild(60)
    with duckdb.connect(output), pytest.raises(UserError, match="open for writing"):
        rebuild(70)


def test_work_saved_while_the_new_file_is_on_its_way(rebuild, output, monkeypatch):
    def move(source, target, move=shutil.move):
        execute(output, "create table late as select 7")
        move(source, target)

    rebuild(60)
    monkeypatch.setattr(shutil, "move", move)
    with pytest.raises(UserError, match="just changed"):
        rebuild(70)
    assert execute(output, "from life_expectancy, late") == [(60, 7)]


@pytest.fixture
def crashed(rebuild, output):
    rebuild(60)
    with client(output) as run:
        run("update life_expectancy set e0 = 1")


def test_a_log_without_its_database_is_set_aside(rebuild, output, crashed):
    output.unlink()
    (notice,) = rebuild(70)
    (log,) = output.parent.glob("*.earlier")
    assert str(log) in notice and execute(output, "from life_expectancy") == [(70,)]


@pytest.mark.parametrize("refusals", [1, 2])
def test_a_system_that_replaces_no_open_file(rebuild, output, crashed, monkeypatch, refusals):
    """As Windows: once for lifetab's own hold on the file, and again if a client has it open too."""

    left = [True] * refusals

    def replace(source, target, replace=Path.replace):
        if left and left.pop():
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", replace)
    with pytest.raises(UserError, match="Close any program") if refusals == 2 else nullcontext():
        rebuild(70)
    assert execute(output, "from life_expectancy") == [(1 if refusals == 2 else 70,)]
    assert list(output.parent.iterdir()) == [output]


def test_a_disk_that_fills_during_the_last_copy(rebuild, output, monkeypatch):
    def fill(source, target):
        target.write_bytes(b"half")
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    rebuild(60)
    monkeypatch.setattr(shutil, "move", fill)
    with pytest.raises(UserError, match="No space"):
        rebuild(70)
    assert execute(output, "from life_expectancy") == [(60,)]
    assert list(output.parent.iterdir()) == [output]


def test_a_link_stays_a_link_and_the_mode_is_kept(rebuild, output, tmp_path):
    rebuild(60)
    real = output.rename(tmp_path / "real.duckdb")
    real.chmod(0o640)
    output.symlink_to(real)
    rebuild(70)
    assert output.is_symlink() and real.stat().st_mode & 0o777 == 0o640
    assert execute(real, "from life_expectancy") == [(70,)]
