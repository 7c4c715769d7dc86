"""A build that lives only while its results are read."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import duckdb

from lifetab.building.dbt import run_dbt
from lifetab.building.progress import Progress
from lifetab.errors import UserError
from lifetab.problems import describe_problems
from lifetab.reading.staging import read_files


@contextmanager
def scratch_folder() -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="lifetab-") as folder:
        yield Path(folder)


def stage(paths: Sequence[Path], folder: Path, progress: Progress, **settings: str) -> None:
    with read_files(paths, settings=settings, say=progress.say) as reading:
        if not reading.has_data:
            raise UserError("\n".join(["No table could be read.", *describe_problems(reading.problems)]))
        reading.write(folder)


def built(scratch: Path, progress: Progress) -> duckdb.DuckDBPyConnection:
    progress.say("Building")
    database = run_dbt(
        scratch, with_papers=False, memory_limit=None, on_line=progress.dbt_line, on_step=progress.dbt_step
    )
    return duckdb.connect(database, read_only=True)
