"""Parquet files, which DuckDB reads where they lie."""

import shutil
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from lifetab import limits
from lifetab.reading.findings import Unreadable
from lifetab.reading.grids import Sheet
from lifetab.reading.headings import parse_heading
from lifetab.reading.layout import lay_out


def read_parquet(path: Path, file: str, link: Path) -> Sheet:
    try:
        with path.open("rb") as stream:
            names = pq.read_schema(stream).names
    except (pa.ArrowException, OSError) as error:
        raise Unreadable("unreadable_file", f"It is a damaged Parquet file: {error}") from error
    if len(names) > limits.COLUMNS:
        raise Unreadable("too_large", f"It has more than the limit of {limits.COLUMNS:,} columns.")
    layout = lay_out(file, [parse_heading(name.strip()) for name in names], [path.stem])
    # DuckDB takes * and [ in a path for a pattern, so it is given the file under a plain name.
    try:
        link.symlink_to(path.resolve())
    except OSError:
        shutil.copyfile(path, link)
    return Sheet(file, layout, link, is_spooled=False)
