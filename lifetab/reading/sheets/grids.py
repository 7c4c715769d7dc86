"""The two forms that a file passes through: cells as they stand, then columns with a meaning."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import TextIO

from lifetab import limits
from lifetab.reading.findings import Finding, Unreadable
from lifetab.reading.sheets.layout import Layout
from lifetab.reading.sheets.overrules import Overrules

Row = tuple[int, list[str]]  # the number of the row in its file, and its trimmed cells
PADDING = " \t\r\n\xa0\u2007\u202f\u3000\ufeff\u200b\x1a\0"


@dataclass(frozen=True)
class Merge:
    top: int  # the number of its first row
    columns: range


@dataclass(frozen=True)
class Traits:
    """What holds for all of a publisher's files."""

    source: str | None = None  # of its populations
    deaths_span_period: bool = False
    has_person_years: bool = False  # as the population beside its deaths, however long the period
    periods_from_mid_year: bool = False
    ends_at_first_gap: bool = False  # at the oldest ages, where a missing figure means that nobody is left


@dataclass
class Grid:
    """A text file or one sheet of a workbook. `head` holds the first rows and `rest` the others."""

    file: str
    head: list[Row]
    rest: Iterator[Row]
    names: list[str]  # of the sheet and the file, which may say what the figures are
    delimiter: str | None = None
    findings: list[Finding] = field(default_factory=list)
    merged: dict[int, list[Merge]] = field(default_factory=dict)  # by the number of each row in them
    overrules: Overrules = field(default_factory=Overrules)
    open_text: Callable[[], TextIO] | None = None  # its file, as long as the rows are still its lines
    # What a publisher's layout or a caption settles.
    header_row: int | None = None
    keys: dict[str, tuple[str, str]] = field(default_factory=dict)  # each with where it is stated
    figures: str | None = None
    likely_figures: str | None = None
    traits: Traits = field(default_factory=Traits)

    def rows(self) -> Iterator[Row]:
        yield from self.head
        yield from self.rest

    def with_rows(self, rows: Iterable[Row]) -> "Grid":
        rest = iter(rows)
        return replace(self, head=list(islice(rest, limits.ROWS_ABOVE_HEADER)), rest=rest, open_text=None)


def held(rows: Iterable[Row]) -> Iterator[Row]:
    """The rows, for a reader that keeps them all in memory."""
    cells = 0
    for row in rows:
        if (cells := cells + len(row[1]) + 1) > limits.CELLS_HELD:
            message = f"It is over the limit of {limits.CELLS_HELD:,} cells for this layout. Split the file."
            raise Unreadable("too_large", message, row[0])
        yield row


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
    overrules: Overrules = field(default_factory=Overrules)
    traits: Traits = field(default_factory=Traits)

    @property
    def is_spooled(self) -> bool:
        return self.parquet is None


def without_padding(cells: list[str]) -> list[str]:
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return cells[:end]
