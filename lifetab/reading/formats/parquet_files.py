"""Parquet files, which DuckDB reads where they lie."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from lifetab import limits
from lifetab.reading.findings import Unreadable
from lifetab.reading.sheets.column_roles import lay_out
from lifetab.reading.sheets.grids import ParquetFile, Sheet
from lifetab.reading.words.column_names import parse_heading
from lifetab.reading.workspace import Workspace
from lifetab.sql import literal


def read_parquet(workspace: Workspace, path: Path, file: str) -> Sheet:
    # DuckDB takes * and [ in a path for a pattern, so it is given the file under a plain name.
    plain_path = workspace.new_path()
    link_or_copy(path, plain_path)
    source = f"read_parquet({literal(plain_path)}, hive_partitioning = false"
    types = {row[0]: row[1] for row in workspace.rows(f"describe from {source})")}
    if len(types) > limits.COLUMNS:
        raise Unreadable("too_large", f"It has more than the limit of {limits.COLUMNS:,} columns.")
    layout = lay_out(file, [parse_heading(name.strip()) for name in types], [path.stem])
    cells = ", ".join(f"c{index}" for index in range(len(types)))
    rows = f"""
        select place + 1 as row_number, {cells}
        from {source}, file_row_number = true) as given({cells}, place)
    """
    return Sheet(file, layout, rows, ParquetFile(path, types))


@contextmanager
def reporting_damage() -> Iterator[None]:
    try:
        yield
    except duckdb.OutOfMemoryException:
        raise
    except (duckdb.Error, UnicodeDecodeError) as error:
        cause = str(error).partition("\n")[0]
        message = f"It is a damaged Parquet file. Save or download it again. ({cause})"
        raise Unreadable("unreadable_file", message) from error


def link_or_copy(path: Path, link: Path) -> None:
    try:
        link.symlink_to(path.resolve())
    except OSError:
        shutil.copyfile(path, link)
