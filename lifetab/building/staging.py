"""The first half of a build on either engine: the user's files become a Parquet file for each input table."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from lifetab.errors import UserError
from lifetab.problems import ProblemGroup, describe_problems
from lifetab.progress import Progress
from lifetab.reading.formats.sources import Source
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


@dataclass
class InputOptions:
    """The keywords of `read_files`."""

    settings: Mapping[str, str] = field(default_factory=dict)
    period: str | None = None
    area: str | None = None
    sex: str | None = None
    residence: str | None = None
    assume: Mapping[str, str] = field(default_factory=dict)
    encoding: str | None = None
    memory_limit: str | None = None

    def __post_init__(self) -> None:
        if self.memory_limit:
            self.memory_limit = checked_memory_limit(self.memory_limit)


def stage_files(
    paths: Sequence[Path | Source],
    staged: Path,
    output: Path,
    options: InputOptions,
    progress: Progress,
    may_lack_data: bool = False,
) -> None:
    for key in ("period", "area", "sex", "residence"):
        if getattr(options, key) and not paths:
            raise UserError(f"--{key} is for files that lack one, and no file was given.")
    if options.assume and not paths:
        raise UserError("--assume is about files, and no file was given.")
    if paths or options.settings:
        with read_files(paths, say=progress.say, **vars(options)) as reading:
            if paths and not may_lack_data and not reading.has_data:
                raise nothing_built(output, reading.problems)
            reading.write(staged)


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
