"""Makes a plan: dbt compiles the project in a child process, and its SQL is run once with no input."""

import json
import os
import subprocess
import sys
from graphlib import TopologicalSorter
from pathlib import Path

import duckdb

from lifetab.errors import UserError
from lifetab.plan import dbt_process
from lifetab.plan.engine import attach, connect, kernel_names, register_kernels, seed_select
from lifetab.plan.record import record_objects
from lifetab.plan.sources import drop_sources, load_sources
from lifetab.plan.steps import CATALOGUE, EMPTY_RESULT, EMPTY_STEPS, Plan, Step
from lifetab.sql import identifier, literal

# With these from an earlier run in the scratch folder, dbt works only on what has changed.
REUSED_FILES = ("partial_parse.msgpack", dbt_process.COMPILED)
LINES_SHOWN = 25


def compile_plan(project: Path, scratch: Path, with_tests: bool = False, engine: str = "duckdb") -> Plan:
    """Another engine's plan has only its steps. It takes the rest from DuckDB's."""
    nodes = {step.name: step for step in _compiled_nodes(project, scratch, with_tests, engine)}
    order = TopologicalSorter({name: sorted(nodes[name].parents) for name in sorted(nodes)}).static_order()
    steps = [nodes[name] for name in order if name in nodes]
    _check_gates(steps)
    models = [step for step in steps if step.kind != "operation"]
    if engine != "duckdb":
        return Plan.of(models, [], [], {})
    databases = {name: scratch / name for name in (EMPTY_STEPS, EMPTY_RESULT)}
    with connect(databases[EMPTY_STEPS]) as connection:
        with_rows = _run_without_input(connection, steps, project)
        attach(connection, databases[EMPTY_RESULT], "result")
        _copy_what_is_kept(connection, steps)
        connection.execute(f"checkpoint {CATALOGUE}; checkpoint result")
    return Plan.of(models, with_rows, kernel_names(), databases)


def child_environment(project: Path) -> dict[str, str]:
    # Variables meant for the user's own dbt projects, such as DBT_TARGET, must not steer this one.
    inherited = {
        name: value for name, value in os.environ.items() if not name.startswith(("DBT_", "LIFETAB_"))
    }
    own = {"LIFETAB_PROJECT": str(project), "PYTHONDONTWRITEBYTECODE": "1"}
    return inherited | own | {"PYTHONUTF8": "1", "PYTHONUNBUFFERED": "1"}


def _compiled_nodes(project: Path, scratch: Path, with_tests: bool, engine: str) -> list[Step]:
    result = subprocess.run(
        [sys.executable, "-P", dbt_process.__file__, project, engine, *["test"] * with_tests],
        cwd=scratch,
        env=child_environment(project),
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    )
    if result.returncode:
        cause = "\n".join(result.stdout.splitlines()[-LINES_SHOWN:])
        raise UserError(f"dbt could not compile the models, so nothing was written.\n{cause}")
    return [Step(**node) for node in json.loads((scratch / dbt_process.NODES).read_bytes())]


def _check_gates(steps: list[Step]) -> None:
    """A gate that is no ancestor might not be built yet when its model's turn comes."""
    lineage: dict[str, set[str]] = {}
    for step in steps:
        lineage[step.name] = {step.name}.union(*(lineage.get(name, ()) for name in step.parents))
        if step.only_with and step.only_with not in lineage[step.name]:
            raise UserError(
                f"The model {step.name} is only_with {step.only_with}, but does not descend from it."
            )


def _run_without_input(connection: duckdb.DuckDBPyConnection, steps: list[Step], project: Path) -> list[str]:
    """Creates every table, view and stored macro. Returns the tables that have rows."""
    register_kernels(connection)
    load_sources(connection, None)
    with_rows = []
    for step in steps:
        try:
            if _create(connection, step, project):
                with_rows.append(step.name)
        except duckdb.Error as error:
            raise UserError(f"The model {step.name} fails, so nothing was written.\n{error}") from error
    drop_sources(connection)
    return with_rows


def _create(connection: duckdb.DuckDBPyConnection, step: Step, project: Path) -> int:
    if step.kind == "operation":
        connection.execute(step.sql)
    if step.kind not in ("seed", "table", "view"):
        return 0
    connection.execute(f"create schema if not exists {identifier(step.schema)}")
    select = seed_select(step, project) if step.kind == "seed" else step.sql
    if step.kind == "view":
        connection.execute(f"create view {step.relation()} as ({select}\n)")
        return 0
    # The papers' tables are filled only in a build that asks for them.
    limit = "limit 0" if step.is_for_papers else ""
    created = connection.execute(f"create table {step.relation()} as from ({select}\n) {limit}").fetchall()
    if step.kind == "table" and step.columns:
        _apply_contract(connection, step)
    return created[0][0]


def _apply_contract(connection: duckdb.DuckDBPyConnection, mart: Step) -> None:
    table = connection.sql(f"from {mart.relation()}")
    found = {name: str(kind) for name, kind in zip(table.columns, table.types, strict=True)}
    promised = {name: str(connection.sqltype(kind)) for name, kind, _ in mart.columns}
    if unlike := sorted(name for name in found | promised if found.get(name) != promised.get(name)):
        raise UserError(f"The mart {mart.name} and its contract differ in {', '.join(unlike)}.")
    _copy(connection, mart, CATALOGUE)


def _copy_what_is_kept(connection: duckdb.DuckDBPyConnection, steps: list[Step]) -> None:
    connection.execute("use result")
    for step in steps:
        if step.kind == "operation":
            connection.execute(step.sql)
        elif step.is_kept:
            connection.execute(f"create schema if not exists {identifier(step.schema)}")
            _copy(connection, step, "result")
    record_objects(connection, "result")


def _copy(connection: duckdb.DuckDBPyConnection, step: Step, catalogue: str) -> None:
    """With the columns in the order of its contract, and their comments."""
    copy, columns = step.relation(catalogue), ", ".join(identifier(name) for name, _, _ in step.columns)
    statements = [
        f"create or replace table {copy} as select {columns or '*'} from {step.relation()}",
        f"comment on table {copy} is {literal(step.comment) if step.comment else 'null'}",
        *(
            f"comment on column {copy}.{identifier(name)} is {literal(text)}"
            for name, _, text in step.columns
        ),
    ]
    connection.execute(";".join(statements))
