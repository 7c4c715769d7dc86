"""Leaves out the rows of CSV files that a column marks."""

import csv
from collections.abc import Sequence
from pathlib import Path

from lifetab.errors import UserError


def without_marked(paths: Sequence[Path], column: str | None, scratch: Path) -> list[Path]:
    """The paths, with copies in place of the CSV files that have the column. One at least must have it."""
    if not column:
        return list(paths)
    kept = [_emptied(path, column, scratch / str(index)) for index, path in enumerate(paths)]
    if kept == list(paths):
        raise UserError(
            f"--leave-out {column}: {paths[0]} is not a CSV file with that column in its first row."
        )
    return kept


def _emptied(path: Path, column: str, folder: Path) -> Path:
    """Marked rows are emptied, not dropped, so that the others keep their row numbers."""
    if not path.is_file():
        return path
    with path.open(newline="", encoding="utf-8-sig", errors="replace") as file:
        try:
            header, *rows = list(csv.reader(file)) or [[]]
        except csv.Error:
            return path
    if column not in header:
        return path
    at = header.index(column)
    folder.mkdir()
    with (folder / path.name).open("w", newline="", encoding="utf-8") as copy:
        kept = ([] if "".join(row[at : at + 1]).strip() else row for row in rows)
        csv.writer(copy).writerows(row[:at] + row[at + 1 :] for row in (header, *kept))
    return folder / path.name
