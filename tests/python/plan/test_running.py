"""Every row that a model makes reaches the finished file."""

from concurrent.futures import ThreadPoolExecutor

import duckdb
import pytest

from lifetab.errors import UserError
from lifetab.plan import running
from lifetab.progress import Progress
from lifetab.reading.staging import read_files
from support.database import ROOT


def test_rows_committed_beside_a_large_model_are_kept(tmp_path):
    large = "insert into result.large select md5(range::varchar) from range(1_000_000)"
    with running.started(tmp_path, Progress(), keep_steps=False) as run, ThreadPoolExecutor(1) as pool:
        run.execute("create table result.large (hash text); create table result.small (one int)")
        other, given = pool.submit(run.execute, large), 0
        while not other.done():
            given += run.execute("insert into result.small values (1)")[0][0]
        other.result()
        run.finish()
    with duckdb.connect(tmp_path / "lifetab.duckdb", read_only=True) as connection:
        assert connection.sql("select count(*) from small").fetchall() == [(given,)]


def test_a_file_that_lacks_rows_is_refused(tmp_path, monkeypatch):
    with read_files([ROOT / "examples/starter/death_rates.csv"]) as reading:
        reading.write(tmp_path / running.STAGED)
    losing = "truncate result.life_tables; checkpoint result"
    monkeypatch.setattr(running.Run, "finish", lambda run: run.execute(losing))
    with pytest.raises(UserError, match="rows, but the finished file has 0"):
        running.build_database(tmp_path, Progress(), keep_steps=False)
