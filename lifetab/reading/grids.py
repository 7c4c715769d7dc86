"""The two forms that a file passes through: cells as they stand, then columns with a meaning."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from lifetab.reading.findings import Finding
from lifetab.reading.layout import Layout

Row = tuple[int, list[str]]  # the number of the row in its file, and its trimmed cells


@dataclass
class Grid:
    """A text file or one sheet of a workbook. `head` holds the first rows and `rest` the others."""

    file: str
    head: list[Row]
    rest: Iterator[Row]
    names: list[str]  # of the sheet and the file, which may say what the figures are
    delimiter: str | None = None
    findings: list[Finding] = field(default_factory=list)

    def rows(self) -> Iterator[Row]:
        yield from self.head
        yield from self.rest


@dataclass
class Sheet:
    """Data rows in a Parquet file, whose columns are numbered as in the layout."""

    file: str
    layout: Layout
    path: Path
    is_spooled: bool = True  # written by lifetab, as text with row numbers; else the user's own Parquet
    delimiter: str | None = None
    constants: dict[str, str] = field(default_factory=dict)  # values for what has no column
    findings: list[Finding] = field(default_factory=list)
