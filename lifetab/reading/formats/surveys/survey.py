"""What a survey finds, and the limits that it holds a workbook to."""

import re
from dataclasses import dataclass, field

from lifetab import limits
from lifetab.reading.findings import Unreadable

Cell = tuple[int, int]  # row and column, from 0
ERRORS_NAMED = 5
PERCENT_FORMATS = {9, 10}  # Excel's built-in 0% and 0.00%


@dataclass
class SheetMarks:
    percents: set[Cell] = field(default_factory=set)
    merges: list[tuple[Cell, Cell]] = field(default_factory=list)  # where the reader does not give them


class Survey:
    """The reader holds each sheet as a full rectangle, so one stray cell far away could exhaust memory."""

    def __init__(self) -> None:
        self.sheets: dict[str, SheetMarks] = {}
        self.errors: list[str] = []  # the first few cells that hold one
        self.most_cells = limits.WORKBOOK_CELLS
        self._cells_before = self._rows = self._columns = self._characters = 0

    def start_sheet(self, name: str) -> SheetMarks:
        self._cells_before += self._rows * self._columns
        self._rows = self._columns = 0
        return self.sheets.setdefault(name, SheetMarks())

    def reach(self, row: int, column: int) -> None:
        """Note a filled cell."""
        if row < self._rows and column < self._columns:
            return
        self._rows, self._columns = max(self._rows, row + 1), max(self._columns, column + 1)
        # A row costs as much as several cells.
        if self._cells_before + self._rows * max(self._columns, 8) > self.most_cells:
            raise Unreadable(
                "too_large",
                f"A sheet spans {self._rows:,} rows and {self._columns:,} columns, which takes the workbook "
                f"over the limit of {self.most_cells:,} cells. Delete stray cells, or save it as CSV.",
            )

    def note_error(self, cell: str) -> None:
        if len(self.errors) < ERRORS_NAMED:
            self.errors.append(cell)

    def count_text(self, characters: int) -> None:
        """A text is stored once, but held again for each cell that shows it."""
        self._characters += characters
        if self._characters > limits.WORKBOOK_TEXT_CHARACTERS:
            raise Unreadable(
                "too_large",
                f"Its cells hold more than the limit of {limits.WORKBOOK_TEXT_CHARACTERS:,} characters.",
            )


def is_percent(number_format: str) -> bool:
    """A percent sign in quotes or after a backslash is only shown, and does not multiply by 100."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].', "", number_format)
