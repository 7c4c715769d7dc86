"""Writes rows of text to a plain CSV file, so that every kind of file is read on by the same SQL."""

import csv
from collections.abc import Iterable
from pathlib import Path

from lifetab.reading.sheets.grids import Row
from lifetab.sql import literal


def spool(rows: Iterable[Row], width: int, path: Path) -> str | None:
    """SQL for the rows, which must have `width` cells: row_number, c0, c1... None if there are no rows."""
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, quoting=csv.QUOTE_ALL, lineterminator="\n").writerows(
            (number, *cells) for number, cells in rows
        )
    if not path.stat().st_size:
        return None
    cells = ", ".join(f"c{index}: 'varchar'" for index in range(width))
    return f"""
        from read_csv(
            {literal(path)}, columns = {{row_number: 'bigint', {cells}}}, auto_detect = false, header = false,
            delim = ',', quote = '"', escape = '"', new_line = '\\n', hive_partitioning = false
        )
    """
