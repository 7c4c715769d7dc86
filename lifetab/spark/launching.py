"""Starts the child process that holds the Spark session, which writes only inside a scratch folder."""

import re
import subprocess
import sys
from pathlib import Path

from lifetab.errors import UserError
from lifetab.installation import project_folder
from lifetab.plan.cache import current_plan
from lifetab.plan.compiling import child_environment
from lifetab.plan.running import COMPILING, DISK_FULL
from lifetab.progress import Progress

SPARK_PLAN, DUCKDB_PLAN = "spark-plan.zip", "duckdb-plan.zip"
# Lines of the child's output that are for its parent.
STEP_DONE, FAILED = "lifetab:step", "lifetab:failed"
COMPILING_FOR_SPARK = "  dbt compiles the models for Spark. Later builds skip this."
LINES_SHOWN = 12


def run_on_spark(scratch: Path, master: str, memory: str, with_papers: bool, progress: Progress) -> None:
    (scratch / DUCKDB_PLAN).write_bytes(current_plan(lambda: progress.say(COMPILING)).archive)
    plan = current_plan(lambda: progress.say(COMPILING_FOR_SPARK), engine="spark")
    (scratch / SPARK_PLAN).write_bytes(plan.archive)
    log = []
    with subprocess.Popen(
        [
            sys.executable,
            "-P",
            Path(__file__).with_name("process.py"),
            master,
            memory,
            "papers" * with_papers,
        ],
        cwd=scratch,
        env=child_environment(project_folder()),
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            for line in process.stdout or ():
                if line.startswith(STEP_DONE):
                    progress.step(*map(int, line.split()[1:3]))
                else:
                    log.append(line.rstrip())
                    progress.detail(log[-1])
            process.wait()
        finally:
            process.kill()
    if process.returncode != 0:
        raise UserError(explain_failure(log, process.returncode))


def explain_failure(log: list[str], exit_code: int) -> str:
    text = "\n".join(log)
    if re.search(r"No space left|File too large|quota exceeded", text):
        return DISK_FULL
    if "Out of Memory" in text or "OutOfMemoryError" in text:
        return (
            "The build ran out of memory, so nothing was written. Raise --memory-limit, or build fewer files."
        )
    if exit_code < 0:
        return (
            f"The build was stopped by signal {-exit_code}, so nothing was written. "
            "If memory ran out, give a --memory-limit below what the machine has."
        )
    start = log.index(FAILED) + 1 if FAILED in log else max(len(log) - LINES_SHOWN, 0)
    cause = "\n".join(line for line in log[start : start + LINES_SHOWN] if line.strip())
    return f"The build failed, so nothing was written. --verbose shows the whole log.\n{cause}"
