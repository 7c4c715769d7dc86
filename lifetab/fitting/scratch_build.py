"""A build that lives only while its results are read."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import duckdb

from lifetab.errors import UserError
from lifetab.plan.running import build_database
from lifetab.problems import describe_problems
from lifetab.progress import Progress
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
    return duckdb.connect(build_database(scratch, progress), read_only=True)
