"""Runs a plan on staged input tables. A model that the input cannot reach stays as it is with no input."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from time import perf_counter

import duckdb

from lifetab.errors import UserError
from lifetab.installation import project_folder
from lifetab.plan.cache import current_plan
from lifetab.plan.engine import connect, register_kernels, seed_select
from lifetab.plan.sources import drop_sources, load_sources
from lifetab.plan.steps import DATABASE, Plan, Step
from lifetab.progress import Progress
from lifetab.sql import identifier

# The folder of a build's scratch folder that holds the input tables, as Parquet.
STAGED = "staged"
COMPILING = "  The models have changed, so dbt compiles them. Later builds skip this."
DISK_FULL = "The disk is full, so nothing was written. Free some space, or set TMPDIR to a larger disk."


def build_database(
    scratch: Path, progress: Progress, with_papers: bool = False, memory_limit: str | None = None
) -> Path:
    """Builds from the tables in scratch/STAGED, if there are any, and returns the database."""
    with started(scratch, progress, with_papers=with_papers, memory_limit=memory_limit) as run:
        run.build(run.plan.steps)
        run.finish()
    return scratch / DATABASE


@contextmanager
def started(
    scratch: Path,
    progress: Progress,
    *,
    with_papers: bool = False,
    memory_limit: str | None = None,
    plan: Plan | None = None,
) -> Iterator["Run"]:
    """A run on a fresh copy of the empty database. Nothing reaches the file unless the run is finished."""
    plan = plan or current_plan(lambda: progress.say(COMPILING))
    with _explained_failures():
        (scratch / DATABASE).write_bytes(plan.empty_database)
        with connect(scratch / DATABASE, memory_limit) as connection:
            connection.execute("pragma disable_checkpoint_on_shutdown")
            given = load_sources(connection, scratch / STAGED)
            yield Run(plan, connection, progress, with_papers, {f"source.{name}" for name in given})


@dataclass
class Run:
    plan: Plan
    connection: duckdb.DuckDBPyConnection
    progress: Progress
    with_papers: bool
    fed: set[str]  # the sources and steps that may differ from those of the empty database
    skipped: list[Step] = field(default_factory=list)
    _has_kernels: bool = False

    def build(self, steps: list[Step]) -> None:
        feeders = _feeders(self.plan)
        steps = [
            step for step in steps if step.kind != "test" and (self.with_papers or not step.is_for_papers)
        ]
        for number, step in enumerate(steps, start=1):
            if not step.is_for_papers and self.fed.isdisjoint(feeders[step.name]):
                self.skipped.append(step)
            elif step.kind in ("view", "ephemeral") or self._fill(step):
                self.fed.add(step.name)
            self.progress.step(number, len(steps))

    def finish(self) -> None:
        drop_sources(self.connection)
        if not self.with_papers:
            papers = [
                step for step in self.plan.steps if step.is_for_papers and step.kind in ("seed", "table")
            ]
            in_use = {step.schema for step in self.plan.steps if not step.is_for_papers}
            statements = [f"drop table {step.relation}" for step in papers if step.schema in in_use]
            for schema in sorted({step.schema for step in papers} - in_use):
                statements.append(f"drop schema {identifier(schema)} cascade")
            self.connection.execute(";".join(statements))
        self.connection.execute("checkpoint")

    def execute(self, sql: str) -> list[tuple]:
        # Loading numpy and Arrow takes as long as a small build, and most builds call no kernel.
        if not self._has_kernels and re.search(rf"\b({'|'.join(self.plan.kernels)})\s*\(", sql):
            register_kernels(self.connection)
            self._has_kernels = True
        return self.connection.execute(sql).fetchall()

    def _fill(self, step: Step) -> bool:
        """True if the table may now differ from the empty database's."""
        self.progress.detail(f"START {step.schema}.{step.name}")
        start, had_rows = perf_counter(), step.name in self.plan.with_rows
        select = seed_select(step, project_folder()) if step.kind == "seed" else step.sql
        emptying = f"truncate {step.relation};" if had_rows else ""
        try:
            ((rows,),) = self.execute(f"{emptying} insert into {step.relation} by name ({select}\n)")
        except duckdb.Error as error:
            error.add_note(f"It failed in the model {step.name}.")
            raise
        self.progress.detail(
            f"  OK {step.schema}.{step.name}: {rows:,} rows in {perf_counter() - start:.3f} s"
        )
        return had_rows or rows > 0


def _feeders(plan: Plan) -> dict[str, set[str]]:
    """For each step, the parents that can bring it rows from the input. Lookups count only if alone."""
    lookups = {step.name for step in plan.steps if step.is_lookup}
    variable: set[str] = set()
    feeders = {}
    for step in plan.steps:
        parents = {name for name in step.parents if name in variable or name.startswith("source.")}
        if parents or step.is_for_papers:
            variable.add(step.name)
        feeders[step.name] = parents if step.is_lookup else parents - lookups or parents
    return feeders


@contextmanager
def _explained_failures() -> Iterator[None]:
    try:
        yield
    except duckdb.OutOfMemoryException as error:
        raise UserError(
            "The build ran out of memory, so nothing was written. Raise --memory-limit, or build fewer files."
        ) from error
    except (duckdb.Error, OSError) as error:
        if re.search(r"No space left|File too large|quota exceeded|not enough space", str(error)):
            message = DISK_FULL
        else:
            lines = [*getattr(error, "__notes__", []), *str(error).splitlines()[:12]]
            message = "\n".join(["The build failed, so nothing was written.", *lines])
        raise UserError(message) from error
    except RuntimeError as error:
        # DuckDB reports a signal that arrives during a query as the cause of an error of its own.
        if isinstance(error.__cause__, KeyboardInterrupt | SystemExit):
            raise error.__cause__ from None
        raise
