"""A whole build: read the files, run the plan, put the database in place."""

import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from lifetab.building.output import check_output, publish
from lifetab.building.staging import InputOptions, nothing_built, stage_files
from lifetab.building.summary import Summary, summarise
from lifetab.plan.running import STAGED, build_database
from lifetab.progress import Progress
from lifetab.reading.formats.sources import Source


@dataclass(frozen=True)
class BuildResult:
    summary: Summary
    notices: list[str]


def build_file(
    paths: Sequence[Path | Source], output: Path, options: InputOptions, progress: Progress, keep_steps: bool
) -> BuildResult:
    """Build the files and folders, or with none the shipped data. Raises UserError if nothing is written."""
    with tempfile.TemporaryDirectory(prefix="lifetab-") as folder:
        scratch = Path(folder)
        check_output(output)
        stage_files(paths, scratch / STAGED, output, options, progress)
        progress.say("Building" if paths else "Building the shipped data")
        database = build_database(scratch, progress, not paths, options.memory_limit, keep_steps)
        summary = summarise(database)
        if not summary.mart_rows:
            raise nothing_built(output, summary.problems)
        return BuildResult(summary, publish(database, output, scratch))
