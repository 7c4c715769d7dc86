"""Runs a plan in DuckDB, on staged input tables."""

import os
import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from time import perf_counter

import duckdb

from lifetab.errors import UserError
from lifetab.installation import project_folder
from lifetab.plan.cache import current_plan
from lifetab.plan.engine import attach_copy, connect, register_kernels, seed_select
from lifetab.plan.schedule import Schedule
from lifetab.plan.sources import drop_sources, load_sources
from lifetab.plan.steps import CATALOGUE, DATABASE, EMPTY_RESULT, EMPTY_STEPS, Plan, Step
from lifetab.progress import Progress
from lifetab.sql import identifier

# The folder of a build's scratch folder that holds the input tables, as Parquet.
STAGED = "staged"
# Up to this many rows, a model's time goes on planning, which uses one core, so several are run at once.
SMALL_INPUT_ROWS = 500_000
MOST_WORKERS = 4
TINY_INPUT_ROWS = 10_000
COMPILING = "  The models have changed, so dbt compiles them. Later builds skip this."
DISK_FULL = "The disk is full, so nothing was written. Free some space, or set TMPDIR to a larger disk."


def build_database(
    scratch: Path,
    progress: Progress,
    with_papers: bool = False,
    memory_limit: str | None = None,
    keep_steps: bool = True,
) -> Path:
    """Builds from the tables in scratch/STAGED, if there are any, and returns the database."""
    with started(scratch, progress, with_papers, memory_limit, keep_steps) as run:
        run.build(run.plan.steps)
        run.finish()
    _check_nothing_is_lost(scratch / DATABASE, run.kept_rows)
    return scratch / DATABASE


def _check_nothing_is_lost(database: Path, kept_rows: dict[str, int]) -> None:
    """The file is written without a log, so it is read back before anyone relies on it."""
    with duckdb.connect(database, read_only=True) as connection:
        for table, rows in kept_rows.items():
            ((found,),) = connection.execute(f"select count(*) from {table}").fetchall()
            if found != rows:
                raise UserError(
                    f"The build failed, so nothing was written. {table} was given {rows:,} rows, "
                    f"but the finished file has {found:,}."
                )


@contextmanager
def started(
    scratch: Path,
    progress: Progress,
    with_papers: bool = False,
    memory_limit: str | None = None,
    keep_steps: bool = True,
    plan: Plan | None = None,
) -> Iterator["Run"]:
    """A run on fresh copies of the empty databases. Nothing reaches a file unless the run is finished."""
    plan = plan or current_plan(lambda: progress.say(COMPILING))
    with _explained_failures():
        working = scratch / (DATABASE if keep_steps else EMPTY_STEPS)
        working.write_bytes(plan.file(EMPTY_STEPS))
        with connect(working, memory_limit) as connection:
            connection.execute("pragma disable_checkpoint_on_shutdown")
            rows = load_sources(connection, scratch / STAGED)
            is_small = sum(rows.values()) <= SMALL_INPUT_ROWS and not memory_limit
            if not keep_steps:
                (scratch / EMPTY_RESULT).write_bytes(plan.file(EMPTY_RESULT))
                is_tiny = sum(rows.values()) <= TINY_INPUT_ROWS
                attach_copy(connection, scratch / EMPTY_RESULT, scratch / DATABASE, "result", is_tiny)
            workers = min(MOST_WORKERS, os.cpu_count() or 1) if is_small else 1
            if workers > 1:
                # Without a log, DuckDB loses what one model commits while another's commit checkpoints.
                connection.execute("set checkpoint_threshold = '1TB'")
            schedule = Schedule(plan, filter(rows.get, rows), with_papers)
            yield Run(plan, schedule, connection, CATALOGUE if keep_steps else "result", workers, progress)


class Run:
    def __init__(
        self,
        plan: Plan,
        schedule: Schedule,
        connection: duckdb.DuckDBPyConnection,
        result: str,
        workers: int,
        progress: Progress,
    ) -> None:
        """`result` is the catalogue of the tables that are kept."""
        self.plan, self.schedule, self.connection, self.result = plan, schedule, connection, result
        self.kept_rows: dict[str, int] = {}
        self._workers, self._progress = workers, progress
        self._cursors: dict[int, duckdb.DuckDBPyConnection] = {}
        self._lock, self._has_kernels = threading.Lock(), False

    def build(self, steps: list[Step]) -> None:
        if self.result != CATALOGUE:
            self._read_kept_tables_from_result()
        self.schedule.run(steps, self._fill, self._interrupt, self._workers, self._progress)

    def finish(self) -> None:
        if self.result == CATALOGUE:
            drop_sources(self.connection)
            if not self.schedule.with_papers:
                self._drop_papers()
        self.connection.execute(f"checkpoint {self.result}")

    def execute(self, sql: str) -> list[tuple]:
        # The shared connection refuses a call while it is busy with another.
        with self._lock:
            # Loading numpy and Arrow takes as long as a small build, and many builds call no kernel.
            if not self._has_kernels and any(name in sql for name in self.plan.kernels):
                register_kernels(self.connection)
                self._has_kernels = True
            if threading.get_ident() not in self._cursors:
                cursor = self.connection.cursor().execute(f"use {CATALOGUE}; set enable_progress_bar = false")
                self._cursors[threading.get_ident()] = cursor
        return self._cursors[threading.get_ident()].execute(sql).fetchall()

    def _fill(self, step: Step) -> bool:
        self._progress.detail(f"START {step.schema}.{step.name}")
        start, had_rows = perf_counter(), step.name in self.plan.with_rows
        table = step.relation(self.result if step.is_kept else CATALOGUE)
        select = seed_select(step, project_folder()) if step.kind == "seed" else step.sql
        emptying = f"truncate {table};" if had_rows else ""
        try:
            ((rows,),) = self.execute(f"{emptying} insert into {table} by name ({select}\n)")
        except duckdb.Error as error:
            error.add_note(f"It failed in the model {step.name}.")
            raise
        if step.is_kept and rows:
            self.kept_rows[identifier(step.schema, step.name)] = rows
        seconds = perf_counter() - start
        self._progress.detail(f"  OK {step.schema}.{step.name}: {rows:,} rows in {seconds:.3f} s")
        return had_rows or rows > 0

    def _interrupt(self) -> None:
        for cursor in list(self._cursors.values()):
            cursor.interrupt()

    def _read_kept_tables_from_result(self) -> None:
        parents = {name for step in self.plan.steps for name in step.parents}
        for step in self.plan.steps:
            if step.is_kept and step.name in parents:
                view = f"create view {step.relation()} as from {step.relation(self.result)}"
                self.connection.execute(f"drop table {step.relation()}; {view}")

    def _drop_papers(self) -> None:
        papers = [step for step in self.plan.steps if step.is_for_papers and step.kind in ("seed", "table")]
        in_use = {step.schema for step in self.plan.steps if not step.is_for_papers}
        statements = [f"drop table {step.relation()}" for step in papers if step.schema in in_use]
        for schema in sorted({step.schema for step in papers} - in_use):
            statements.append(f"drop schema {identifier(schema)} cascade")
        self.connection.execute(";".join(statements))


@contextmanager
def _explained_failures() -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except duckdb.OutOfMemoryException as error:
        raise UserError(
            "The build ran out of memory, so nothing was written. Raise --memory-limit, or build fewer files."
        ) from error
    except (duckdb.Error, OSError) as error:
        _raise_signal_behind(error)
        if re.search(r"No space left|File too large|quota exceeded|not enough space", str(error)):
            message = DISK_FULL
        else:
            lines = [*getattr(error, "__notes__", []), *str(error).splitlines()[:12]]
            message = "\n".join(["The build failed, so nothing was written.", *lines])
        raise UserError(message) from error
    except RuntimeError as error:
        _raise_signal_behind(error)
        raise


def _raise_signal_behind(error: BaseException) -> None:
    """DuckDB hides a signal behind an error of its own, in a query or while closing a busy connection."""
    if earlier := error.__cause__ or error.__context__:
        if isinstance(earlier, KeyboardInterrupt | SystemExit):
            raise earlier from None
        _raise_signal_behind(earlier)
