"""Runs `dbt build` in a child process that holds the Spark session, writing only inside a scratch folder."""

import re
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path

from lifetab.errors import UserError
from lifetab.installation import project_folder
from lifetab.plan.compiling import dbt_environment
from lifetab.plan.running import STAGED
from lifetab.progress import Progress

STEP_STARTED = re.compile(r"(\d+) of (\d+) START (?!hook)")
FAILURE = re.compile(r"Failure in|Error in |Encountered an error|Traceback")


def run_dbt(scratch: Path, with_papers: bool, variables: Mapping[str, str], progress: Progress) -> None:
    project = project_folder()
    command = [
        *(sys.executable, "-P", str(Path(__file__).with_name("dbt_process.py")), "build"),
        *("--project-dir", str(project), "--profiles-dir", str(project)),
        *("--target-path", str(scratch / "target"), "--log-path", str(scratch / "logs")),
        *("--exclude-resource-type", "test", "--exclude-resource-type", "unit_test", "--no-write-json"),
        *("--log-level-file", "none", "--no-use-colors", "--no-send-anonymous-usage-stats"),
        *([] if with_papers else ["--exclude", "tag:papers"]),
    ]
    inputs = {"LIFETAB_DATA_DIR": STAGED, "LIFETAB_WITH_PAPERS": str(int(with_papers))}
    log = []
    with subprocess.Popen(
        command,
        cwd=scratch,
        env=dbt_environment(project) | inputs | dict(variables),
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            for line in process.stdout or ():
                log.append(line.rstrip())
                progress.detail(log[-1])
                if step := STEP_STARTED.search(line):
                    progress.step(int(step[1]), int(step[2]))
            process.wait()
        finally:
            process.kill()
    if process.returncode != 0:
        raise UserError(explain_failure(log, process.returncode))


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
