"""A whole build: read the files, run the plan, put the database in place."""

import re
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from lifetab.building.output import check_output, publish
from lifetab.building.summary import Summary, summarise
from lifetab.errors import UserError
from lifetab.plan.running import STAGED, build_database
from lifetab.problems import ProblemGroup, describe_problems
from lifetab.progress import Progress
from lifetab.reading.staging import read_files

BYTES_IN = {
    "kb": 1e3,
    "mb": 1e6,
    "gb": 1e9,
    "tb": 1e12,
    "kib": 2**10,
    "mib": 2**20,
    "gib": 2**30,
    "tib": 2**40,
}
LEAST_MEMORY = 100e6


@dataclass(frozen=True)
class BuildResult:
    output: Path
    summary: Summary
    notices: list[str]

    @property
    def exit_code(self) -> int:
        return 1 if self.summary.has_errors else 0


def build(
    paths: Sequence[Path],
    output: Path,
    *,
    settings: Mapping[str, str] | None = None,
    period: str | None = None,
    encoding: str | None = None,
    memory_limit: str | None = None,
    progress: Progress | None = None,
) -> BuildResult:
    """Build the files and folders, or with none the shipped data. Raises UserError if nothing is written."""
    progress = progress or Progress()
    memory_limit = checked_memory_limit(memory_limit) if memory_limit else None
    if period and not paths:
        raise UserError("--period is for files that lack one, and no file was given.")
    with tempfile.TemporaryDirectory(prefix="lifetab-") as folder:
        scratch = Path(folder)
        check_output(output, scratch)
        if paths or settings:
            with read_files(
                paths,
                settings=settings,
                period=period,
                encoding=encoding,
                memory_limit=memory_limit,
                say=progress.say,
            ) as reading:
                if paths and not reading.has_data:
                    raise nothing_built(output, reading.problems)
                reading.write(scratch / STAGED)
        progress.say("Building" if paths else "Building the shipped data")
        database = build_database(scratch, progress, with_papers=not paths, memory_limit=memory_limit)
        summary = summarise(database)
        if not summary.mart_rows:
            raise nothing_built(output, summary.problems)
        return BuildResult(output, summary, publish(database, output, scratch))


def checked_memory_limit(text: str) -> str:
    size = re.fullmatch(r"([0-9]+(?:\.[0-9]+)?) *([kmgt])(i?b)?", text.strip().lower())
    if not size:
        raise UserError(f"--memory-limit {text}: give a size with its unit, such as 3GB or 800MB.")
    unit = size[2] + (size[3] or "b")
    if float(size[1]) * BYTES_IN[unit] < LEAST_MEMORY:
        raise UserError(f"--memory-limit {text}: a build needs at least {LEAST_MEMORY / 1e6:.0f}MB.")
    return size[1] + unit.upper().replace("I", "i")


def nothing_built(output: Path, problems: list[ProblemGroup]) -> UserError:
    outcome = f"{output} is untouched" if output.exists() else f"{output} was not written"
    lines = [f"Nothing could be built, so {outcome}.", *describe_problems(problems)]
    if not any(group.severity == "error" for group in problems):
        lines.append("`lifetab check` with the same files says what more each method needs.")
    return UserError("\n".join(lines))
