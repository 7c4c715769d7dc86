"""Run by `make spark`: both engines must build the same marts from the same input."""

import os
import sys
import tempfile
from pathlib import Path

import duckdb

from lifetab.building.staging import InputOptions
from lifetab.errors import UserError
from lifetab.plan.running import build_database
from lifetab.progress import ConsoleProgress
from lifetab.spark.build import build_on_spark
from support.parity import differences
from support.parity_input import stage_everything

TWO_EXECUTORS = "local-cluster[2,1,2048]"


def as_datasets(staged, folder):
    """The same tables as folders of parts, which Spark reads in place."""
    for file in staged.iterdir():
        (folder / file.name).mkdir(parents=True)
        (folder / file.name / "part-0.parquet").write_bytes(file.read_bytes())
    return folder


def compare(database, folder):
    with duckdb.connect(database, read_only=True) as connection:
        listed = connection.sql(
            "select table_name from information_schema.tables where table_schema = 'main'"
        )
        marts = sorted(name for (name,) in listed.fetchall())
        written = sorted(path.stem for path in folder.glob("*.parquet"))
        if marts != written:
            return [f"DuckDB built {marts}, and Spark {written}"]
        failures = []
        for mart in marts:
            expected = connection.table(mart).to_arrow_table()
            found = connection.read_parquet(str(folder / f"{mart}.parquet" / "*.parquet"))
            ignored = ["built_at"] if mart == "build_info" else []
            unlike = differences(expected.drop(ignored), found.to_arrow_table().drop(ignored))
            if not expected.num_rows:
                unlike.append("is empty, so nothing was compared: give it an example")
            print(f"{mart:<28}{expected.num_rows:>8,} rows  {'DIFFERENT' if unlike else 'equal'}")
            failures += [f"{mart}: {difference}" for difference in unlike]
        return failures


def main():
    os.environ.setdefault("SPARK_EXECUTOR_MEMORY", "2g")
    progress = ConsoleProgress()
    with tempfile.TemporaryDirectory(prefix="lifetab-") as folder:
        scratch = Path(folder)
        lake = as_datasets(stage_everything(scratch), scratch / "lake")
        progress.say("Building on DuckDB")
        database = build_database(scratch, progress, with_papers=True)
        build_on_spark([lake], scratch / "marts", InputOptions(), progress, TWO_EXECUTORS, with_papers=True)
        return "\n".join(compare(database, scratch / "marts")) or 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except UserError as error:
        sys.exit(str(error))
