"""Runs the dbt project in a child process, writing only inside a scratch folder."""

import os
import re
import subprocess
import sys
from collections.abc import Callable, Mapping
from pathlib import Path

from lifetab.building.parse_cache import ParseCache
from lifetab.errors import UserError
from lifetab.installation import project_folder

# Both are relative to the scratch folder. So no path of the user's reaches Jinja or SQL, and dbt sees the
# same values on every run, without which it would parse the whole project again.
DATABASE = "lifetab.duckdb"
STAGED = "staged"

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
    launcher: Path = PLAIN_LAUNCHER,
    launcher_variables: Mapping[str, str] | None = None,
) -> Path:
    """Build from the tables in scratch/STAGED, if there are any, and return the database."""
    project, target = project_folder(), scratch / "target"
    variables = {"LIFETAB_DATABASE": DATABASE, "LIFETAB_PROJECT": str(project), **(launcher_variables or {})}
    if (scratch / STAGED).is_dir():
        variables["LIFETAB_DATA_DIR"] = STAGED
        if with_papers:
            variables["LIFETAB_WITH_PAPERS"] = "1"
    if memory_limit:
        variables["LIFETAB_MEMORY_LIMIT"] = memory_limit

    target.mkdir()
    cache = ParseCache(project, *sorted(variables))
    cache.restore(target)
    log = []
    with subprocess.Popen(
        _command(launcher, project, scratch, with_papers),
        cwd=scratch,
        env=_environment(variables),
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            for line in process.stdout or ():
                log.append(line.rstrip())
                on_line(log[-1])
                if step := STEP_STARTED.search(line):
                    on_step(int(step[1]), int(step[2]))
            process.wait()
        finally:
            process.kill()
    if process.returncode != 0:
        raise UserError(explain_failure(log, process.returncode))
    cache.save(target)
    return scratch / DATABASE


def _command(launcher: Path, project: Path, scratch: Path, with_papers: bool) -> list[str]:
    return [
        *(sys.executable, "-P", str(launcher), "build"),
        *("--project-dir", str(project), "--profiles-dir", str(project)),
        *("--target-path", str(scratch / "target"), "--log-path", str(scratch / "logs")),
        *("--exclude-resource-type", "test", "--exclude-resource-type", "unit_test"),
        *(() if with_papers else ("--exclude", "tag:papers")),
        *(
            "--log-level-file",
            "none",
            "--no-use-colors",
            "--no-write-json",
            "--no-send-anonymous-usage-stats",
        ),
    ]


def _environment(variables: dict[str, str]) -> dict[str, str]:
    # Variables meant for the user's own dbt projects, such as DBT_TARGET, must not steer this one.
    inherited = {
        name: value for name, value in os.environ.items() if not name.startswith(("DBT_", "LIFETAB_"))
    }
    return (
        inherited | variables | {"PYTHONDONTWRITEBYTECODE": "1", "PYTHONUTF8": "1", "PYTHONUNBUFFERED": "1"}
    )


def explain_failure(log: list[str], exit_code: int) -> str:
    text = "\n".join(log)
    if re.search(r"No space left|File too large|quota exceeded", text):
        return "The disk is full, so nothing was written. Free some space, or set TMPDIR to a larger disk."
    if "Out of Memory" in text:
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
