"""A grid with a header and rows under it: tells the data rows from titles, headings and footnotes."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from lifetab import limits
from lifetab.reading.findings import Finding, NotInput, Unreadable, note, quoted
from lifetab.reading.sheets.column_roles import lay_out, overruled
from lifetab.reading.sheets.figure_names import Context
from lifetab.reading.sheets.grids import Grid, Row, Sheet, without_padding
from lifetab.reading.sheets.header_rows import Header, find_header
from lifetab.reading.sheets.layout import Layout
from lifetab.reading.sheets.long_tables import is_long, widened
from lifetab.reading.sheets.merged_cells import MergedFigures
from lifetab.reading.sheets.spool import plain_lines, spool, spool_text
from lifetab.reading.sheets.title_keys import CONTEXT_KEYS, doubts, keys_in_titles, keys_of_section
from lifetab.reading.words.ages import TOTAL, is_age
from lifetab.reading.words.labels import PERIOD, plain
from lifetab.reading.words.numbers import readings
from lifetab.reading.words.units import unit_of_counts
from lifetab.reading.words.vocabulary import SHARED
from lifetab.sql import literal

REMARK = re.compile(r"(#|//|[*†‡]|(data )?(sources?|notes?|n\.?b\.?|footnotes?)\b ?[:.-])", re.IGNORECASE)
LEGEND = re.compile(r"special values?|(available|observation) flags|legend|symbols", re.IGNORECASE)
SUM_WORDS = {"total", "totals", "grand total", "sum"}
SKIPS_REPORTED = 20
SUMS_REPORTED = 1_000


def read_table(grid: Grid, path: Path) -> Sheet:
    header = find_header(grid)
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
        context = Context(grid.file, overrules=grid.overrules, figures=grid.figures)
        header = replace(header, headings=[overruled(heading, context) for heading in header.headings])
        if is_long(grid, header):
            grid, header = widened(grid, header)
        below = [cells for number, cells in grid.head if number > header.last_row]
        if not below and (dropped := [each for each in grid.findings if each.code == "row_not_used"]):
            raise Unreadable("no_rows", f"It has no rows of use. {dropped[0].message}")
        context.samples = [cells for cells in below if sum(map(bool, cells)) > 1]
        context.hints = [*header.titles, *grid.names, *filter(None, [grid.likely_figures])]
        layout = lay_out(header.headings, context)
    except Unreadable as error:
        error.row_number = header.rows[0][0]
        raise
    body = _Body(grid, header, layout)
    spooled = body.plain_rows(path) or spool(body.data_rows(), body.width + len(CONTEXT_KEYS) + 1, path)
    if not spooled:
        raise Unreadable("no_rows", "It has a header but no rows of figures.", header.last_row)
    if body.late_hint:
        hints = [*context.hints, body.late_hint]
        layout = lay_out(header.headings, replace(context, hints=hints, findings=[]))
    for offset, key in enumerate(CONTEXT_KEYS):
        if key in body.context:
            layout.labels[key] = body.width + offset
    layout.labels["fault"] = body.width + len(CONTEXT_KEYS)
    findings = grid.findings + body.findings
    return Sheet(grid.file, layout, spooled, None, grid.delimiter, {}, findings, grid.overrules, grid.traits)


def _lone_text(cells: list[str]) -> str:
    filled = [cell for cell in cells if cell]
    return filled[0] if len(set(filled)) == 1 else ""


def _states_a_unit(text: str) -> bool:
    return unit_of_counts(text) is not None


class _Body:
    """Yields each data row with the keys from its context, and its fault if any, as further cells."""

    def __init__(self, grid: Grid, header: Header, layout: Layout) -> None:
        self.grid, self.header, self.layout = grid, header, layout
        self.width = len(header.headings)
        positions = {index: name for block in layout.blocks for name, (index, _) in block.figures.items()}
        # Codes and labels look like figures, but a row that has only those has none.
        self.figures = sorted(index for index, name in positions.items() if name not in SHARED)
        self.findings: list[Finding] = []
        self.merged = MergedFigures(grid, layout, self.findings)
        self.open_keys = layout.open_keys
        self.context: dict[str, str] = {}
        self.skipped: list[Row] = []  # the first few rows without figures
        self.skips = self.skips_before_data = self.sums = 0
        self.footnote: Row | None = None
        self.late_hint: str | None = None
        sheet_name = grid.names[0] if len(grid.names) > 1 else None
        titles = keys_in_titles(header.titles, sheet_name)
        for key in self.open_keys:
            in_title = (titles[key][0], quoted(titles[key][1])) if key in titles else None
            stated = grid.keys.get(key) or in_title
            value, findings = grid.overrules.key(key, stated, grid.file)
            self.findings += findings
            if not stated:
                self.findings += doubts(
                    key, grid.overrules.get(key), [*header.titles, *grid.names], grid.file
                )
            if value:
                self.context[key] = value
            if in_title and key not in grid.keys and not grid.overrules.get(key):
                message = f"It has no column {key}, so {value} was taken from {in_title[1]}."
                self.findings.append(Finding("warning", f"{key}_assumed", message, grid.file))

    def plain_rows(self, path: Path) -> str | None:
        """SQL for the same cells as `data_rows`, if the file is text with only data under its header."""
        open_text, delimiter = self.grid.open_text, self.grid.delimiter
        if open_text is None or delimiter is None:
            return None
        other_starts = [*SUM_WORDS, *(cells[0] for _, cells in self.header.rows)]
        plain = plain_lines(delimiter, self.width, self.figures[0], other_starts)
        rows = spool_text(open_text(), self.header.last_row, plain, delimiter, self.width, path)
        extra = enumerate([*map(self.context.get, CONTEXT_KEYS), None], start=self.width)
        return rows and f"select *, {', '.join(f'{literal(cell)} as c{n}' for n, cell in extra)} {rows}"

    def data_rows(self) -> Iterator[Row]:
        rows = self._data_rows()
        return self.merged.settled(rows) if self.grid.merged else rows

    def _data_rows(self) -> Iterator[Row]:
        header_rows = [without_padding(cells) for _, cells in self.header.rows]
        extra = [self.context.get(key, "") for key in CONTEXT_KEYS]
        for number, cells in self.grid.rows():
            if number <= self.header.last_row or not any(cells):
                continue
            if len(cells) < self.width and self.grid.delimiter == "aligned":
                cells = _split_closer(cells, self.width)
            written = len(cells)
            if written < self.width:
                cells = cells + [""] * (self.width - written)
            if cells[0].lower() in SUM_WORDS and self._is_column_sum(cells):
                self.sums += 1
                message = "The row is a total of no one population, and was passed over."
                if self.sums <= SUMS_REPORTED:
                    self.findings.append(Finding("warning", "row_not_used", message, self.grid.file, number))
            elif self._is_plainly_data(cells) or (
                without_padding(cells) not in header_rows and self._is_data(cells)
            ):
                self.skips_before_data, self.footnote = self.skips, None
                yield number, [*cells[: self.width], *extra, self._fault(cells, written)]
            elif section := self._section(cells):
                self.context |= section
                extra = [self.context.get(key, "") for key in CONTEXT_KEYS]
            elif without_padding(cells) not in header_rows:
                self._skip(number, cells)
        self._report()

    def _is_column_sum(self, cells: list[str]) -> bool:
        """Whether a row that opens with Total sums the columns, and is no population's own row."""
        label = {name: cells[index] for name, index in self.layout.labels.items()}
        has_period = PERIOD.fullmatch(plain(label.get("period", "2000"))) is not None
        has_age = is_age(label.get("age", ""))
        if self.layout.labels.get("age") == 0 or not any(cells[1:]):
            return False
        if self.layout.labels.get("area") == 0 or self.layout.labels.get("parent_area") == 0:
            # A spreadsheet sums the years and the ages too.
            is_summed = label.get("period", "").isdecimal() or not has_age or not label.get("sex", "-")
            return is_summed if not has_period else "age" in label and not has_age
        return label.get("area") == "" and not has_period and not has_age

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
        if self.footnote and LEGEND.match(self.footnote[1][0]):
            return False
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
                f"The row has {len(without_padding(cells))} cells but the header has {self.width}. "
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

    def _skip(self, number: int, cells: list[str]) -> None:
        self.skips += 1
        self.footnote = self.footnote or (number, cells)
        if self.skips <= SKIPS_REPORTED:
            self.skipped.append((number, cells))
        text = _lone_text(cells)
        if self.skips - self.skips_before_data > SKIPS_REPORTED or not _states_a_unit(text):
            return
        # A footnote's unit holds for the rows above it, which are laid out again with it.
        self.late_hint = self.late_hint or text

    def _report(self) -> None:
        # A heading between the rows gives the key after all.
        self.findings[:] = [
            each for each in self.findings if each.code != "key_not_given" or each.value not in self.context
        ]
        between = self.skipped[: self.skips_before_data]
        for number, cells in between:
            message = f"The row has no figures and was passed over: {quoted(' '.join(filter(None, cells)))}."
            if self.skips_before_data > SKIPS_REPORTED and number == between[-1][0]:
                message += f" So were {self.skips_before_data - SKIPS_REPORTED:,} more."
            self.findings.append(Finding("warning", "row_not_used", message, self.grid.file, number))
        if self.footnote:
            number, cells = self.footnote
            text = quoted(" ".join(filter(None, cells)))
            self.findings.append(note(f"Taken as footnotes from row {number}: {text}.", self.grid.file))


def _split_closer(cells: list[str], width: int) -> list[str]:
    """Long figures in aligned columns may have a single space between them."""
    words = " ".join(cells).split()
    return words if len(words) == width and all(not word[0].isalpha() for word in words) else cells
