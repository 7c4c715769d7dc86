"""A CSV or Parquet file for each mart."""

from functools import partial
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from lifetab.errors import UserError
from lifetab.results.database import Column, Mart, Results
from lifetab.results.writing import arriving, check_replaceable
from lifetab.sql import identifier, literal

# What a spreadsheet would run as a formula, even in quotes. A leading apostrophe keeps it text.
FORMULA_START = r"^([\t\r]|\s*[=+@-])"
# As far as period_start, which no input table has.
TELLING_COLUMNS = 6


def write_folder(results: Results, marts: list[Mart], folder: Path, file_format: str) -> None:
    if folder.exists() and not folder.is_dir():
        raise UserError(f"{folder} is a file, so it was left alone. Give -o the name of a folder.")
    write_files(results, {folder / f"{mart.name}.{file_format}": mart for mart in marts}, file_format)


def write_files(results: Results, marts: dict[Path, Mart], file_format: str) -> None:
    for output, mart in marts.items():
        check_replaceable(output, results.path, partial(_is_export, mart, file_format), "export")
    with arriving(list(marts)) as drafts:
        for draft, mart in zip(drafts, marts.values(), strict=True):
            if file_format == "csv":
                columns, options = ", ".join(map(_as_plain_text, mart.columns)), "format csv, header"
            else:
                columns, options = "*", "format parquet, compression zstd"
            results.connection.execute(
                f"copy (select {columns} from {identifier(mart.name)}) to {literal(draft)} ({options})"
            )


def _as_plain_text(column: Column) -> str:
    name = identifier(column.name)
    if column.type != "VARCHAR":
        return name
    return f"if(regexp_matches({name}, '{FORMULA_START}'), '''' || {name}, {name}) as {name}"


def _is_export(mart: Mart, file_format: str, path: Path) -> bool:
    """An input table may have a mart's name, as life_tables.csv has; its columns tell it apart."""
    if file_format == "csv":
        with path.open(encoding="utf-8-sig", errors="replace") as file:
            names = file.readline(10_000).strip().split(",")
    else:
        try:
            names = pq.read_schema(path).names
        except pa.ArrowException:
            return False
    return names[:TELLING_COLUMNS] == [column.name for column in mart.columns[:TELLING_COLUMNS]]
