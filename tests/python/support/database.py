"""Builds a database through plain dbt, and reads it back."""

import os
import subprocess
import sys
from pathlib import Path

import duckdb
import pandas as pd

ROOT = Path(__file__).resolve().parents[3]


class Database:
    def __init__(self, path):
        self.path = path

    def query(self, sql, parameters=None):
        with duckdb.connect(self.path, read_only=True) as connection:
            return connection.execute(sql, parameters).df()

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


def build_database(folder, tables):
    arguments, environment = ["build", "--quiet"], {}
    if tables:
        data = folder / "data"
        data.mkdir()
        for name, frames in tables.items():
            frame = pd.concat(frames) if isinstance(frames, list) else frames
            frame.to_csv(data / f"{name}.csv", index=False)
        arguments += ["--exclude", "tag:papers", "resource_type:unit_test"]
        environment["LIFETAB_DATA_DIR"] = str(data)
    result = run_dbt(folder, *arguments, **environment)
    assert result.returncode == 0, result.stdout[-6000:] + result.stderr[-2000:]
    return Database(folder / "lifetab.duckdb")
