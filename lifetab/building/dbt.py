"""Runs the dbt project in a child process, writing only inside a scratch folder."""

import os
import re
import subprocess
import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

import duckdb

from lifetab.building.cache import ProjectCache, bytecode_variables
from lifetab.building.selection import fed_models, given_tables, read_models
from lifetab.errors import UserError
from lifetab.installation import project_folder

# All are relative to the scratch folder. So no path of the user's reaches Jinja or SQL, and dbt sees the
# same values on every run, without which it would parse the whole project again.
DATABASE = "lifetab.duckdb"
STAGED, NO_INPUT = "staged", "no_input"
PARSE, MANIFEST = "target/partial_parse.msgpack", "target/manifest.json"

PLAIN_LAUNCHER = Path(__file__).with_name("dbt_process.py")

STEP_STARTED = re.compile(r"(\d+) of (\d+) START (?!hook)")
FAILURE = re.compile(r"Failure in|Error in |Encountered an error|Traceback")


def run_dbt(
    scratch: Path,
    *,
    with_papers: bool,
    memory_limit: str | None,
    on_line: Callable[[str], None],
    on_step: Callable[[int, int], None],
    on_first_use: Callable[[], None] = lambda: None,
    launcher: Path = PLAIN_LAUNCHER,
    launcher_variables: Mapping[str, str] | None = None,
) -> Path:
    """Build from the tables in scratch/STAGED, if there are any, and return the database."""
    dbt = _Dbt(scratch, launcher, on_line, on_step)
    variables = dict(launcher_variables or {})
    if (scratch / STAGED).is_dir():
        variables["LIFETAB_DATA_DIR"] = STAGED
    if memory_limit:
        variables["LIFETAB_MEMORY_LIMIT"] = memory_limit
    if with_papers:
        dbt.build(["--no-write-json"], variables | {"LIFETAB_WITH_PAPERS": "1"})
    elif launcher != PLAIN_LAUNCHER:
        dbt.build(["--no-write-json", "--exclude", "tag:papers"], variables)
    else:
        # Only the models that the input can feed run, on a database in which all the rest already exist.
        _empty_database(dbt, on_first_use)
        fed = fed_models(read_models(scratch / MANIFEST), given_tables(scratch / STAGED))
        selection = ["--no-write-json", "--select", "build_info", *sorted(fed)]
        dbt.build(selection, variables | {"LIFETAB_HAS_MACROS": "1"})
    return scratch / DATABASE


@dataclass(frozen=True)
class _Dbt:
    scratch: Path
    launcher: Path
    on_line: Callable[[str], None]
    on_step: Callable[[int, int], None]

    def build(self, arguments: list[str], variables: dict[str, str]) -> None:
        project = project_folder()
        cache = ProjectCache(project, [PARSE], variant=str(self.launcher))
        is_parsed = cache.restore(self.scratch)
        log = []
        with subprocess.Popen(
            [*self._command(project), *arguments],
            cwd=self.scratch,
            env=_environment({"LIFETAB_DATABASE": DATABASE, "LIFETAB_PROJECT": str(project), **variables}),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        ) as process:
            try:
                for line in process.stdout or ():
                    log.append(line.rstrip())
                    self.on_line(log[-1])
                    if step := STEP_STARTED.search(line):
                        self.on_step(int(step[1]), int(step[2]))
                process.wait()
            finally:
                process.kill()
        if process.returncode != 0:
            raise UserError(explain_failure(log, process.returncode))
        if not is_parsed:
            cache.save(self.scratch)

    def _command(self, project: Path) -> list[str]:
        return [
            *(sys.executable, "-P", str(self.launcher), "build"),
            *("--project-dir", str(project), "--profiles-dir", str(project)),
            *("--target-path", str(self.scratch / "target"), "--log-path", str(self.scratch / "logs")),
            *("--exclude-resource-type", "test", "--exclude-resource-type", "unit_test"),
            *("--log-level-file", "none", "--no-use-colors", "--no-send-anonymous-usage-stats"),
        ]


def _empty_database(dbt: _Dbt, on_first_use: Callable[[], None]) -> None:
    """Puts in the scratch folder the result of a build without input, and its manifest."""
    cache = ProjectCache(project_folder(), [DATABASE, MANIFEST])
    if cache.restore(dbt.scratch):
        return
    on_first_use()
    (dbt.scratch / NO_INPUT).mkdir()
    (dbt.scratch / NO_INPUT / "settings.csv").write_text("setting,value\n")
    dbt.build(["--exclude", "tag:papers"], {"LIFETAB_DATA_DIR": NO_INPUT})
    # The process that built it may have left changes in the log, which the cache does not hold.
    with duckdb.connect(dbt.scratch / DATABASE) as connection:
        connection.execute("checkpoint")
    cache.save(dbt.scratch)


def _environment(variables: dict[str, str]) -> dict[str, str]:
    # Variables meant for the user's own dbt projects, such as DBT_TARGET, must not steer this one.
    inherited = {
        name: value for name, value in os.environ.items() if not name.startswith(("DBT_", "LIFETAB_"))
    }
    return inherited | variables | bytecode_variables() | {"PYTHONUTF8": "1", "PYTHONUNBUFFERED": "1"}


def explain_failure(log: list[str], exit_code: int) -> str:
    text = "\n".join(log)
    if re.search(r"No space left|File too large|quota exceeded", text):
        return "The disk is full, so nothing was written. Free some space, or set TMPDIR to a larger disk."
    if "Out of Memory" in text or "OutOfMemoryError" in text:
        return (
            "The build ran out of memory, so nothing was written. Raise --memory-limit, or build fewer files."
        )
    if exit_code < 0:
        return (
            f"The build was stopped by signal {-exit_code}, so nothing was written. "
            "If memory ran out, give a --memory-limit below what the machine has."
        )
    start = next((index for index, line in enumerate(log) if FAILURE.search(line)), max(len(log) - 12, 0))
    cause = "\n".join(line for line in log[start : start + 12] if line.strip())
    return f"The build failed, so nothing was written. --verbose shows the whole log.\n{cause}"
