"""Builds a database, holds it to dbt's data tests, and reads it back."""

import os
import shutil
import subprocess
import sys
import tempfile
from functools import cache, lru_cache
from pathlib import Path
from types import SimpleNamespace

import duckdb
import pandas as pd

from lifetab.plan.cache import current_plan
from lifetab.plan.running import STAGED, started
from lifetab.plan.steps import DATABASE
from lifetab.progress import Progress

ROOT = Path(__file__).resolve().parents[3]


@lru_cache(maxsize=4)
def _reader(path, changed_at):
    """Opening a file takes far longer than a query. A copy leaves the file itself free for other clients."""
    folder = tempfile.TemporaryDirectory(prefix="lifetab-test-")
    connection = duckdb.connect(shutil.copy(path, Path(folder.name, DATABASE)), read_only=True)
    return SimpleNamespace(execute=connection.execute, folder=folder)


class Database:
    def __init__(self, path):
        self.path = path

    def query(self, sql, parameters=None):
        return _reader(self.path, Path(self.path).stat().st_mtime_ns).execute(sql, parameters).df()

    def rows(self, relation, **keys):
        """The rows of a mart or model with these column values, by age if it has one."""
        where = " and ".join(f"{name} = ?" for name in keys) or "true"
        found = self.query(f"select * from {relation} where {where}", list(keys.values()))
        return found.sort_values("age", kind="stable").reset_index(drop=True) if "age" in found else found

    def row(self, relation, **keys):
        found = self.rows(relation, **keys)
        assert len(found) == 1, f"{len(found)} rows of {relation} for {keys}"
        return found.iloc[0]

    def codes(self, **keys):
        """The codes of the problems with these column values."""
        return set(self.rows("problems", **keys).code)


def run_dbt(folder, *arguments, **environment):
    """Runs dbt on `folder`/lifetab.duckdb. With the same profile every time, dbt keeps its parse."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("LIFETAB_")}
    command = [
        Path(sys.executable).with_name("dbt"),
        *arguments,
        "--project-dir",
        ROOT,
        "--profiles-dir",
        ROOT,
    ]
    command += ["--target-path", ROOT / "target" / "pytest", "--log-path", folder, "--log-level-file", "none"]
    environment = {**inherited, "LIFETAB_PROJECT": str(ROOT), **environment}
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=False)


@cache
def plan_with_tests():
    return current_plan(with_tests=True)


def build_database(folder, tables):
    """From tidy tables, as `dbt build` takes them from CSV files; with none, from the shipped data."""
    (folder / STAGED).mkdir()
    for name, frames in tables.items():
        frame = pd.concat(frames) if isinstance(frames, list) else frames
        frame.to_csv(folder / f"{name}.csv", index=False)
        duckdb.connect().execute(f"""
            copy (
                select *, '{name}.csv' as file, row_number() over () + 1 as row_number
                from read_csv('{folder / name}.csv', header = true, all_varchar = true, delim = ',')
            ) to '{folder / STAGED / name}.parquet'
        """)
    return build_staged(folder, with_papers=not tables)


def build_staged(folder, with_papers):
    with started(folder, Progress(), with_papers=with_papers, plan=plan_with_tests()) as run:
        run.build(run.plan.steps)
        assert not (failures := [*_wrongly_skipped(run), *_failed_data_tests(run)]), "\n".join(failures)
        run.finish()
    return Database(folder / DATABASE)


def _wrongly_skipped(run):
    """A model is skipped on the word of its lookups. Those that read one are run here all the same."""
    for step in run.schedule.skipped:
        if step.kind == "table" and run.schedule.fed.intersection(step.parents):
            counts = f"select (select count(*) from {step.relation()}), (select count(*) from ({step.sql}\n))"
            ((kept, due),) = run.execute(counts)
            if kept != due:
                yield f"{step.name} was skipped, but takes {due} rows from a lookup"


def _failed_data_tests(run):
    """With the papers, all are run. Otherwise those of the models that the input reached."""
    papers = {step.name for step in run.plan.steps if step.is_for_papers} | {
        "replication",
        "replication_tables",
    }
    for step in run.plan.steps:
        is_due = run.schedule.with_papers or (
            run.schedule.fed.intersection(step.parents) and papers.isdisjoint(step.parents)
        )
        if step.kind == "test" and is_due and (rows := run.execute(f"from ({step.sql}\n) limit 3")):
            yield f"{step.name}: {rows}"
