"""Writes rows of text to a plain CSV file, so that every kind of file is read on by the same SQL."""

import csv
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TextIO

from lifetab import limits
from lifetab.reading.sheets.grids import PADDING, Row
from lifetab.sql import literal

BLOCK_CHARACTERS = 1 << 20


def spool(rows: Iterable[Row], width: int, path: Path) -> str | None:
    """SQL for the rows, which must have `width` cells: row_number, c0, c1... None if there are no rows."""
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, quoting=csv.QUOTE_ALL, lineterminator="\n").writerows(
            (number, *cells) for number, cells in rows
        )
    return _query(path, width, ",")


def plain_lines(delimiter: str, width: int, figure: int, other_starts: Sequence[str]) -> re.Pattern[str]:
    """Lines that are empty, or start as data do and have `width` trim cells with a number in its place."""
    gap, padding = re.escape(delimiter), re.escape(PADDING)
    bare = rf'[^{padding}{gap}"#][^{gap}"\n\0]*+(?<![{padding}])'
    quoted = rf'"(?:[^{padding}"#][^"\n\0]*+(?<![{padding}]))?"'
    cell, number = f"(?>{bare}|{quoted}|)", r"[0-9]++(?:\.[0-9]++)?+"
    starts = "|".join(map(re.escape, other_starts))
    before, after = f"(?:{cell}{gap}){{{figure}}}", f"(?:{gap}{cell}){{{width - figure - 1}}}"
    return re.compile(rf'(?>(?!"?(?i:{starts})"?{gap}){before}(?:{number}|"{number}"){after}\n|\n)*+')


def spool_text(
    text: TextIO, skipped: int, plain: re.Pattern[str], delimiter: str, width: int, path: Path
) -> str | None:
    """As `spool`, several times as fast, since no line is split. None unless all the lines are plain."""
    with text, path.open("w", encoding="utf-8", newline="") as file, suppress(UnicodeError):
        for _ in range(skipped):
            text.readline()
        first = skipped + 1
        while block := text.read(BLOCK_CHARACTERS) + text.readline(limits.LINE_CHARACTERS):
            block = block.removesuffix("\n")
            lines = block.split("\n")
            if max(map(len, lines)) >= limits.LINE_CHARACTERS or not plain.fullmatch(block + "\n"):
                return None
            file.write(
                "".join([f"{row}{delimiter}{line}\n" for row, line in enumerate(lines, first) if line])
            )
            first += len(lines)
        file.flush()
        return _query(path, width, delimiter)
    return None


def _query(path: Path, width: int, delimiter: str) -> str | None:
    if not path.stat().st_size:
        return None
    cells = ", ".join(f"c{index}: 'varchar'" for index in range(width))
    return f"""
        from read_csv(
            {literal(path)}, columns = {{row_number: 'bigint', {cells}}}, auto_detect = false, header = false,
            delim = '{delimiter}', quote = '"', escape = '"', new_line = '\\n', hive_partitioning = false
        )
    """
