"""A grid with a header and rows under it: tells the data rows from titles, headings and footnotes."""

import re
from collections.abc import Iterator
from pathlib import Path

from lifetab import limits
from lifetab.reading.findings import Finding, NotInput, Unreadable, note, quoted
from lifetab.reading.sheets.column_roles import Layout, lay_out
from lifetab.reading.sheets.grids import Grid, Row, Sheet
from lifetab.reading.sheets.header_rows import Header, find_header
from lifetab.reading.sheets.spool import spool
from lifetab.reading.sheets.title_keys import CONTEXT_KEYS, keys_in_titles, keys_of_section
from lifetab.reading.words.ages import TOTAL, is_age
from lifetab.reading.words.labels import PERIOD, plain
from lifetab.reading.words.numbers import readings

REMARK = re.compile(r"(#|//|[*†‡]|(data )?(sources?|notes?|n\.?b\.?|footnotes?)\b ?[:.-])", re.IGNORECASE)
SUM_WORDS = {"total", "totals", "grand total", "sum"}
SKIPS_REPORTED = 20


def read_table(grid: Grid, path: Path, period: str | None) -> Sheet:
    header = find_header(grid.head)
    if header is None:
        if not any(any(cells) for _, cells in grid.head):
            raise NotInput("It is empty.")
        raise NotInput(
            f"No header was found in its first {limits.ROWS_ABOVE_HEADER} rows. "
            "One row must name the columns, such as area, period, age, mx; `lifetab init` writes examples."
        )
    try:
        if len(header.headings) > limits.COLUMNS:
            raise Unreadable("too_large", f"It has more than the limit of {limits.COLUMNS:,} columns.")
        layout = lay_out(grid.file, header.headings, [*header.titles, *grid.names])
    except Unreadable as error:
        error.row_number = header.rows[0][0]
        raise
    body = _Body(grid, header, layout, period)
    spooled = spool(body.data_rows(), body.width + len(CONTEXT_KEYS) + 1, path)
    if not spooled:
        raise Unreadable("no_rows", "It has a header but no rows of figures.", header.last_row)
    for offset, key in enumerate(CONTEXT_KEYS):
        if key in body.context:
            layout.labels[key] = body.width + offset
    layout.labels["fault"] = body.width + len(CONTEXT_KEYS)
    return Sheet(grid.file, layout, spooled, delimiter=grid.delimiter, findings=grid.findings + body.findings)


class _Body:
    """Yields each data row with the keys from its context, and its fault if any, as further cells."""

    def __init__(self, grid: Grid, header: Header, layout: Layout, period: str | None) -> None:
        self.grid, self.header, self.layout = grid, header, layout
        self.width = len(header.headings)
        self.figures = sorted({index for block in layout.blocks for index, _ in block.figures.values()})
        self.findings: list[Finding] = []
        self.open_keys = (
            [] if self.layout.is_general else [key for key in CONTEXT_KEYS if not layout.has(key)]
        )
        self.context: dict[str, str] = {}
        sheet_name = grid.names[0] if len(grid.names) > 1 else None
        for key, (value, source) in keys_in_titles(header.titles, sheet_name).items():
            if key in self.open_keys and not (key == "period" and period):
                self.context[key] = value
                message = f"It has no column {key}, so {value} was taken from {quoted(source)}."
                self.findings.append(Finding("warning", f"{key}_assumed", message, grid.file))

    def data_rows(self) -> Iterator[Row]:
        header_rows = [_without_padding(cells) for _, cells in self.header.rows]
        skipped: list[Row] = []
        last_data_row = 0
        extra = [self.context.get(key, "") for key in CONTEXT_KEYS]
        for number, cells in self.grid.rows():
            if number <= self.header.last_row or not any(cells):
                continue
            written = len(cells)
            if written < self.width:
                cells = cells + [""] * (self.width - written)
            if cells[0].lower() in SUM_WORDS and self._is_column_sum(cells):
                message = "The row is a total of no one population, and was passed over."
                self.findings.append(Finding("warning", "row_not_used", message, self.grid.file, number))
            elif self._is_plainly_data(cells) or (
                _without_padding(cells) not in header_rows and self._is_data(cells)
            ):
                last_data_row = number
                yield number, [*cells[: self.width], *extra, self._fault(cells, written)]
            elif section := self._section(cells):
                self.context |= section
                extra = [self.context.get(key, "") for key in CONTEXT_KEYS]
            elif _without_padding(cells) not in header_rows:
                skipped.append((number, cells))
        self._report(skipped, last_data_row)

    def _is_column_sum(self, cells: list[str]) -> bool:
        """Whether a row that opens with Total sums the columns, and is no population's own row."""
        label = {name: cells[index] for name, index in self.layout.labels.items()}
        has_period = PERIOD.fullmatch(plain(label.get("period", "2000"))) is not None
        if self.layout.labels.get("age") == 0 or not any(cells[1:]) or is_age(label.get("age", "")):
            return False
        if self.layout.labels.get("area") == 0 or self.layout.labels.get("parent_area") == 0:
            return "age" in label or not has_period
        return label.get("area") == "" and not has_period

    def _is_plainly_data(self, cells: list[str]) -> bool:
        """The quick test that nearly every row passes. Years are left out: they may be a repeated header."""
        figure = cells[self.figures[0]]
        is_year = len(figure) == 4 and figure.isdigit()
        return figure.replace(".", "", 1).isdigit() and not is_year and not cells[0].startswith("#")

    def _is_data(self, cells: list[str]) -> bool:
        filled = [cell for cell in cells if cell]
        label = {name: cells[index] for name, index in self.layout.labels.items()}
        has_figure = any(readings(cells[index]) for index in self.figures)
        if REMARK.match(filled[0]) and (filled[0].startswith("#") or not has_figure):
            return False
        if has_figure or is_age(label.get("age", "")):
            return True
        if self.layout.is_general:
            return (len(filled) > 1 and filled[0][0].isalnum()) or any(map(str.isidentifier, filled))
        # A row with sound keys is data whatever its figures, which are then reported as faulty.
        if not any(character.isalnum() for cell in filled[:2] for character in cell):
            return False
        if label.get("area") and PERIOD.fullmatch(plain(label.get("period", ""))):
            return True
        return all(label.values()) and any(cells[index] for index in self.figures) and len(filled) > 1

    def _fault(self, cells: list[str], written: int) -> str:
        is_aligned = self.grid.delimiter in ("aligned", "spaced")
        if written > self.width and any(cells[self.width :]):
            return (
                f"The row has {len(_without_padding(cells))} cells but the header has {self.width}. "
                "A number or name that contains the separator must be in quotation marks."
            )
        if is_aligned and written < self.width:
            return (
                f"The row has {written} cells but the header has {self.width}. Mark a missing figure with NA."
            )
        return ""

    def _section(self, cells: list[str]) -> dict[str, str]:
        filled = [cell for cell in cells if cell]
        keys = keys_of_section(filled[0]) if len(filled) == 1 else {}
        if TOTAL.fullmatch(plain(filled[0])) and "residence" not in self.open_keys:
            keys = {"sex": "both"} if keys else {}
        return keys if set(keys) <= set(self.open_keys) else {}

    def _report(self, skipped: list[Row], last_data_row: int) -> None:
        between = [row for row in skipped if row[0] < last_data_row]
        for number, cells in between[:SKIPS_REPORTED]:
            message = f"The row has no figures and was passed over: {quoted(' '.join(filter(None, cells)))}."
            if len(between) > SKIPS_REPORTED and number == between[SKIPS_REPORTED - 1][0]:
                message += f" So were {len(between) - SKIPS_REPORTED:,} more."
            self.findings.append(Finding("warning", "row_not_used", message, self.grid.file, number))
        if footnotes := skipped[len(between) :]:
            number, cells = footnotes[0]
            text = quoted(" ".join(filter(None, cells)))
            self.findings.append(note(f"Taken as footnotes from row {number}: {text}.", self.grid.file))


def _without_padding(cells: list[str]) -> list[str]:
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return cells[:end]
