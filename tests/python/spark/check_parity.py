"""Run by .ci/check_spark: the shipped data and every example must give the same marts on both engines."""

import sys
import tempfile
from pathlib import Path

import duckdb

from lifetab.building.dbt import STAGED, run_dbt
from lifetab.building.progress import ConsoleProgress
from lifetab.catalogue import input_tables
from lifetab.errors import UserError
from lifetab.installation import project_folder
from lifetab.reading.staging import read_files
from lifetab.spark.build import build_on_spark
from lifetab.sql import literal
from support.parity import differences

TWO_EXECUTORS = "local-cluster[2,1,1536]"


def gather_examples(scratch):
    """Each example becomes a dataset of its own, so that one's settings and areas do not meet another's."""
    staged, parts = scratch / STAGED, scratch / "examples"
    staged.mkdir()
    parts.mkdir()
    for example in sorted(path for path in (project_folder() / "examples").iterdir() if path.is_dir()):
        with read_files([example]) as reading:
            reading.write(parts / example.name)
    for table in input_tables():
        selects = [
            f"""select columns(lambda name: name != 'dataset'), {literal(file.parent.name)} as dataset
            from read_parquet({literal(file)})"""
            for file in sorted(parts.glob(f"*/{table}.parquet"))
        ]
        if selects:
            rows = " union all by name ".join(selects)
            duckdb.execute(f"copy ({rows}) to {literal(staged / f'{table}.parquet')}")
    return staged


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
    progress = ConsoleProgress()
    with tempfile.TemporaryDirectory(prefix="lifetab-") as folder:
        scratch = Path(folder)
        lake = as_datasets(gather_examples(scratch), scratch / "lake")
        progress.say("Building on DuckDB")
        database = run_dbt(
            scratch, with_papers=True, memory_limit=None, on_line=progress.dbt_line, on_step=progress.dbt_step
        )
        build_on_spark([lake], scratch / "marts", master=TWO_EXECUTORS, progress=progress, with_papers=True)
        return "\n".join(compare(database, scratch / "marts")) or 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except UserError as error:
        sys.exit(str(error))
