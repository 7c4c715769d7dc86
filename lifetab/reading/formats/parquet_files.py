"""Parquet files, which DuckDB reads where they lie."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain
from pathlib import Path

import duckdb

from lifetab import limits
from lifetab.reading.findings import Unreadable
from lifetab.reading.formats.census_columns import find_census_columns
from lifetab.reading.sheets.column_roles import lay_out
from lifetab.reading.sheets.figure_names import Context
from lifetab.reading.sheets.grids import Grid, ParquetFile, Row, Sheet
from lifetab.reading.sheets.header_rows import Header
from lifetab.reading.sheets.long_tables import is_long
from lifetab.reading.sheets.overrules import Overrules
from lifetab.reading.sheets.publishers import heads_a_known_layout
from lifetab.reading.sheets.title_keys import doubts
from lifetab.reading.words.column_names import parse_heading
from lifetab.reading.workspace import Workspace
from lifetab.sql import literal

BATCH_ROWS = 20_000


def read_parquet(workspace: Workspace, path: Path, file: str, overrules: Overrules) -> Sheet | Grid:
    """A grid if the file is laid out like a publisher's, and must be rewritten a row at a time."""
    # DuckDB takes * and [ in a path for a pattern, so it is given the file under a plain name.
    plain_path = workspace.new_path()
    link_or_copy(path, plain_path)
    source = f"read_parquet({literal(plain_path)}, hive_partitioning = false"
    types = {row[0]: row[1] for row in workspace.rows(f"describe from {source})")}
    if len(types) > limits.COLUMNS:
        raise Unreadable("too_large", f"It has more than the limit of {limits.COLUMNS:,} columns.")
    size = workspace.value(f"select num_rows from parquet_file_metadata({literal(plain_path)})")
    if size > limits.PARQUET_ROWS:
        raise Unreadable("too_large", f"It has more than the limit of {limits.PARQUET_ROWS:,} rows.")
    names = [name.strip() for name in types]
    cells = ", ".join(f"c{index}" for index in range(len(types)))
    numbered = f"{source}, file_row_number = true) as given({cells}, place)"
    samples = [cells for _, cells in _text_rows(workspace, numbered, range(limits.ROWS_ABOVE_HEADER))]
    head = [(0, names), *enumerate(samples, start=1)]
    grid = Grid(file, head, iter(()), [path.stem], overrules=overrules)
    header = Header([parse_heading(name) for name in names], head[:1], [])
    if heads_a_known_layout(names) or is_long(grid, header) or find_census_columns(head):
        return grid.with_rows(chain(head[:1], _text_rows(workspace, numbered, range(size))))
    context = Context(file, [path.stem], samples, overrules)
    layout = lay_out(header.headings, context)
    rows = f"select place + 1 as row_number, {cells} from {numbered}"
    sheet = Sheet(file, layout, rows, ParquetFile(path, types), overrules=overrules)
    for key in layout.open_keys:
        value, findings = overrules.key(key, None, file)
        sheet.constants |= {key: value} if value else {}
        sheet.findings += findings + doubts(key, overrules.get(key), [path.stem], file)
    return sheet


def _text_rows(workspace: Workspace, numbered: str, places: range) -> Iterator[Row]:
    for start in places[::BATCH_ROWS]:
        batch = workspace.rows(f"""
            select place + 1, coalesce(nullif(trim(columns('^c')::varchar), 'nan'), '') from {numbered}
            where place >= {start} and place < {min(start + BATCH_ROWS, places.stop)} order by place
        """)
        yield from ((number, cells) for number, *cells in batch)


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
