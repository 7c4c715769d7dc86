"""Runs on Spark the models that the input can feed. Whatever else they read is copied from DuckDB's plan."""

import threading
from pathlib import Path
from time import perf_counter

import duckdb
import pyarrow.parquet as pq
from pyspark.sql import SparkSession
from pyspark.sql.pandas.types import from_arrow_schema

from lifetab.installation import project_folder
from lifetab.plan.engine import seed_select
from lifetab.plan.schedule import Schedule
from lifetab.plan.steps import Plan, Step
from lifetab.progress import Progress

# Spark plans each query on one thread, and waits between its jobs.
WORKERS = 4


class SparkRun:
    def __init__(
        self,
        spark: SparkSession,
        plan: Plan,
        without_input: duckdb.DuckDBPyConnection,
        with_rows: list[str],
        warehouse: Path,
        progress: Progress,
    ) -> None:
        """`without_input` holds every table as it is with no input, and `with_rows` names those not empty."""
        self._spark, self._plan, self._warehouse, self._progress = spark, plan, warehouse, progress
        self._without_input, self._with_rows = without_input, with_rows
        self._steps = {step.name: step for step in plan.steps}
        self._made: set[str] = set()
        self._lock = threading.RLock()

    def build(self, sources_with_rows: list[str], with_papers: bool) -> None:
        for schema in {step.schema for step in self._plan.steps}:
            self._spark.sql(f"create schema if not exists {schema}")
        self._schedule = Schedule(self._plan, sources_with_rows, with_papers)
        stop = self._spark.sparkContext.cancelAllJobs
        self._schedule.run(self._plan.steps, self._fill, stop, WORKERS, self._progress)
        for step in self._plan.steps:
            if step.schema == "main" and step.name not in self._made:
                self._copy(step)

    def _fill(self, step: Step) -> bool:
        if step.kind == "seed":
            return True
        self._progress.detail(f"START {step.schema}.{step.name}")
        start = perf_counter()
        columns = ", ".join(f"cast({name} as {kind}) as {name}" for name, kind, _ in step.columns)
        select = f"select {columns} from ({step.sql}\n)" if columns else step.sql
        try:
            self._provide_parents(step)
            self._spark.sql(f"create table {step.schema}.{step.name} using parquet as {select}")
        except Exception as error:
            error.add_note(f"It failed in the model {step.name}.")
            raise
        self._made.add(step.name)
        rows = sum(pq.read_metadata(part).num_rows for part in self._folder(step).glob("*.parquet"))
        self._progress.detail(
            f"  OK {step.schema}.{step.name}: {rows:,} rows in {perf_counter() - start:.1f} s"
        )
        return rows > 0 or step.name in self._with_rows

    def _provide_parents(self, step: Step) -> None:
        with self._lock:
            for parent in filter(None, map(self._steps.get, step.parents)):
                if parent.name in self._made:
                    continue
                if parent.kind == "ephemeral":
                    self._provide_parents(parent)
                elif parent.kind == "view" and parent.name in self._schedule.fed:
                    self._provide_parents(parent)
                    self._spark.sql(f"create view {parent.schema}.{parent.name} as {parent.sql}")
                else:
                    self._register(parent, self._copy(parent))
                self._made.add(parent.name)

    def _copy(self, step: Step) -> Path:
        is_paper_seed = step.kind == "seed" and step.is_for_papers and self._schedule.with_papers
        select = seed_select(step, project_folder()) if is_paper_seed else f"from {step.relation()}"
        part = self._folder(step) / "part-0.parquet"
        part.parent.mkdir(parents=True)
        pq.write_table(self._without_input.sql(select).to_arrow_table(), part)
        return part

    def _register(self, step: Step, part: Path) -> None:
        # With the schema given, Spark runs no job to find it.
        schema = from_arrow_schema(pq.read_schema(part))
        self._spark.catalog.createTable(f"{step.schema}.{step.name}", str(part.parent), "parquet", schema)

    def _folder(self, step: Step) -> Path:
        return self._warehouse / f"{step.schema}.db" / step.name
