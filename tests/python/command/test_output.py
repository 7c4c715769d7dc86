"""Replacing the output, tried on small stand-ins for a build."""

import errno
import os
import shutil
import subprocess
import sys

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
        check_output(output, scratch)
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
        "create schema papers; create table papers.bhat_2000_settings as select 1; create table mine as select 2",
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


def test_a_client_that_holds_the_file_for_writing(rebuild, output):
    rebuild(60)
    client = f"""
import duckdb, sys
connection = duckdb.connect({str(output)!r})
connection.execute("create table unsaved as select 7")
print(flush=True)
sys.stdin.read()
"""
    with subprocess.Popen(
        [sys.executable, "-c", client], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as held:
        held.stdout.readline()
        assert "Reconnect" in rebuild(70)[-1]
        assert execute(output, "from life_expectancy, unsaved") == [(70, 7)]
    assert execute(output, "from life_expectancy, unsaved") == [(70, 7)]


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
