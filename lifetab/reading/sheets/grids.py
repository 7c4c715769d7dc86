"""The two forms that a file passes through: cells as they stand, then columns with a meaning."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from lifetab.reading.findings import Finding
from lifetab.reading.sheets.column_roles import Layout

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


@dataclass(frozen=True)
class ParquetFile:
    path: Path
    types: dict[str, str]  # of its columns, by name


@dataclass
class Sheet:
    """Data rows, as a query for row_number and the cells c0, c1..., numbered as in the layout."""

    file: str
    layout: Layout
    rows: str
    parquet: ParquetFile | None = None  # the user's own, whose cells have types; all others are text
    delimiter: str | None = None
    constants: dict[str, str] = field(default_factory=dict)  # values for what has no column
    findings: list[Finding] = field(default_factory=list)

    @property
    def is_spooled(self) -> bool:
        return self.parquet is None
