"""A formatted workbook: the summary, life tables as the SRS prints them, each mart, and what they mean."""

import re
import zipfile
from datetime import date
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.worksheet import Worksheet

from lifetab.errors import UserError
from lifetab.results.database import PLACE_ORDER, Column, Mart, Results
from lifetab.results.printed_tables import LEGEND, MEASURES, printed_tables
from lifetab.results.writing import arriving, check_replaceable
from lifetab.sql import identifier

EXCEL_ROWS = 1_048_576
EXCEL_CELL_CHARACTERS = 32_767
EXCEL_PAGE_BREAKS = 1023
ROWS_ON_A_PAGE = 50
PRINTED_SHEET = "SRS layout"
SUMMARY_NOTE = (
    "Life expectancy at birth in years. A blank is a figure that is missing or may not be quoted. "
    "Compare areas of one level and period, and only where their limits do not overlap."
)
# The columns of area_summary in words, with the decimals of a figure.
SUMMARY_COLUMNS = {
    "area": ("Area", None),
    "parent_area": ("In", None),
    "level": ("Level", None),
    "period": ("Period", None),
    "dataset": ("Source", None),
    "e0": ("Life expectancy", "0.0"),
    "e0_lower": ("Lower 95% limit", "0.0"),
    "e0_upper": ("Upper 95% limit", "0.0"),
    "evidence": ("Evidence", None),
    "e0_male": ("Male", "0.0"),
    "e0_female": ("Female", "0.0"),
    "e0_rural": ("Rural", "0.0"),
    "e0_urban": ("Urban", "0.0"),
    "infant_mortality_per_1000": ("Infant deaths per 1,000 births", "0"),
    "under_five_mortality_per_1000": ("Under-5 deaths per 1,000 births", "0"),
    "population": ("People", "#,##0"),
    "area_code": ("Code", None),
    "caution": ("Caution", None),
    "limits_cover": ("What the limits cover", None),
}
AUTHOR = "lifetab"
HEADING = {"bold": True, "bg_color": "#DCE6F1", "bottom": 1}
# Cells keep their full precision; these only say how much of it shows.
NUMBER_FORMATS = {
    r"mx|qx|q_from_birth": "0.00000",
    r"lx|dx|person_years(_above)?|population|(.*_)?deaths|years_lost.*": "#,##0",
    r"(healthy_)?e(x|\d+)(_.*)?|.*_per_1000|.*_percent|.*_age_at_death|years_gained": "0.00",
    r".*_per_100000|standardised_rate_.*|reference_year": "0.0",
    r"published|computed|tolerance": "General",
    r".*": "0.000",
}


def write_workbook(results: Results, marts: list[Mart], output: Path) -> None:
    check_replaceable(output, results.path, _is_export, "export")
    for mart in marts:
        _check_fits(mart.name, results.count(identifier(mart.name)) + 2)
    with arriving([output]) as (draft,):
        book = _Book(draft)
        filled = [mart for mart in marts if results.holds(mart.name)]
        if any(mart.name == "area_summary" for mart in filled):
            book.add_summary(results)
        if any(mart.name == "life_tables" for mart in filled):
            book.add_printed_tables(results)
        for mart in filled:
            book.add_mart(results, mart)
        book.add_definitions(marts, filled)
        book.close()


def _check_fits(sheet: str, rows: int) -> None:
    if rows > EXCEL_ROWS:
        raise UserError(
            f"{sheet} needs {rows:,} rows or more, and an Excel sheet holds {EXCEL_ROWS:,}. "
            "Nothing was written. "
            "Export it as Parquet with `--format parquet -o FOLDER`, or export less with --area or --mart."
        )


def _is_export(path: Path) -> bool:
    """One that has been saved again is its owner's work."""
    try:
        with zipfile.ZipFile(path) as archive, archive.open("docProps/core.xml") as file:
            properties = file.read(10_000).decode(errors="replace")
    except (zipfile.BadZipFile, KeyError):
        return False
    authors = re.findall(r">([^<]*)</(?:dc:creator|cp:lastModifiedBy)>", properties)
    times = re.findall(r">([^<]*)</dcterms:(?:created|modified)>", properties)
    return set(authors) == {AUTHOR} and len(set(times)) == 1


class _Book:
    def __init__(self, path: Path) -> None:
        options = {"constant_memory": True, "tmpdir": path.parent, "use_zip64": True}
        self.book = xlsxwriter.Workbook(path, options)
        self.book.set_properties({"title": "Life tables", "author": AUTHOR})
        self.heading = self.book.add_format(HEADING)

    def close(self) -> None:
        try:
            self.book.close()
        except FileCreateError as error:
            raise error.args[0] from error

    def add_summary(self, results: Results) -> None:
        sheet = self.book.add_worksheet("Summary")
        rows = results.rows(f"""
            select * replace (nullif(dataset, 'user') as dataset) from area_summary
            order by evidence = 'projected', {PLACE_ORDER}, period_end desc, period_start, dataset
        """)
        names = [
            name for name in SUMMARY_COLUMNS if name == "e0" or any(row[name] is not None for row in rows)
        ]
        heading = self.book.add_format({**HEADING, "text_wrap": True, "valign": "top"})
        sheet.write_string(0, 0, SUMMARY_NOTE)
        sheet.set_row(1, 48)
        styles = []
        for index, name in enumerate(names):
            title, decimals = SUMMARY_COLUMNS[name]
            longest = 10 if decimals else max(len(row[name] or "") for row in rows)
            sheet.set_column(index, index, min(max(longest, 8) + 3, 100))
            sheet.write_string(1, index, title, heading)
            styles.append(self.book.add_format({"num_format": decimals}) if decimals else None)
        for number, row in enumerate(rows, 2):
            for index, name in enumerate(names):
                _write_value(sheet, number, index, row[name], styles[index])
        sheet.freeze_panes(2, 1)
        sheet.autofilter(1, 0, len(rows) + 1, len(names) - 1)

    def add_printed_tables(self, results: Results) -> None:
        sheet = self.book.add_worksheet(PRINTED_SHEET)
        title = self.book.add_format({"bold": True, "font_size": 12})
        spanning = self.book.add_format({**HEADING, "bottom": 0, "align": "center_across"})
        note = self.book.add_format({**HEADING, "bottom": 0, "bold": False, "align": "center_across"})
        measure = self.book.add_format({**HEADING, "align": "right"})
        numbers = [
            self.book.add_format({"num_format": f"0.{'0' * decimals}".rstrip(".")})
            for decimals in MEASURES.values()
        ]
        sheet.hide_gridlines(2)
        sheet.set_column(0, 0, 13)
        sheet.set_column(1, 3 * len(MEASURES), 10)
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer(f"&L&8{LEGEND}")
        row, breaks = 0, [0]
        for table in printed_tables(results):
            end = row + 4 + len(table.intervals)
            _check_fits(PRINTED_SHEET, end + 2)
            if end - breaks[-1] > ROWS_ON_A_PAGE and row > 0:
                breaks.append(row)
            _write_text(sheet, row, 0, table.title, title)
            for offset, style, labels in (
                (1, spanning, [sex.heading for sex in table.sexes]),
                (2, note, [sex.method for sex in table.sexes]),
            ):
                sheet.write_blank(row + offset, 0, None, style)
                cells = [cell for label in labels for cell in (label, *[""] * (len(MEASURES) - 1))]
                for column, cell in enumerate(cells, 1):
                    _write_text(sheet, row + offset, column, cell, style)
            sheet.write_string(row + 3, 0, "Age interval", self.heading)
            sheet.write_row(row + 3, 1, list(MEASURES) * len(table.sexes), measure)
            for index, interval in enumerate(table.intervals):
                sheet.write_string(row + 4 + index, 0, interval)
                figures = (figure for sex in table.sexes for figure in sex.figures[index])
                for column, figure in enumerate(figures):
                    sheet.write_number(row + 4 + index, column + 1, figure, numbers[column % len(numbers)])
            row = end + 1
        sheet.write_string(row, 0, "The recommended table of each population; life_tables has them all.")
        sheet.write_string(row + 1, 0, LEGEND)
        sheet.set_h_pagebreaks(breaks[1 : EXCEL_PAGE_BREAKS + 1])

    def add_mart(self, results: Results, mart: Mart) -> None:
        sheet = self.book.add_worksheet(mart.name[:31])
        styles = [self._style(column) for column in mart.columns]
        for index, (column, width) in enumerate(zip(mart.columns, _widths(results, mart), strict=True)):
            sheet.set_column(index, index, width)
            sheet.write_string(0, index, column.name, self.heading)
        cursor = results.connection.execute(f"from {identifier(mart.name)}")
        row = 0
        while batch := cursor.fetchmany(10_000):
            for values in batch:
                row += 1
                for index, value in enumerate(values):
                    _write_value(sheet, row, index, value, styles[index])
        sheet.freeze_panes(1, 0)
        sheet.repeat_rows(0)
        sheet.autofilter(0, 0, row, len(mart.columns) - 1)

    def add_definitions(self, marts: list[Mart], filled: list[Mart]) -> None:
        sheet = self.book.add_worksheet("Definitions")
        sheet.set_column(0, 1, 32)
        sheet.set_column(2, 2, 120)
        sheet.write_row(0, 0, ["Sheet", "Column", "Meaning"], self.heading)
        sheet.freeze_panes(1, 0)
        lines = []
        for mart in marts:
            if mart in filled:
                lines.append((mart.name, "", mart.comment))
                lines += [(mart.name, column.name, column.comment) for column in mart.columns]
            else:
                lines.append((mart.name, "", "No rows, so no sheet."))
        for row, cells in enumerate(lines, 1):
            for column, cell in enumerate(cells):
                _write_text(sheet, row, column, " ".join(cell.split()), None)

    def _style(self, column: Column) -> Any:
        if column.type.startswith(("TIMESTAMP", "DATE")):
            return self.book.add_format({"num_format": "yyyy-mm-dd" + " hh:mm" * (column.type != "DATE")})
        if column.type == "DOUBLE":
            pattern = next(pattern for pattern in NUMBER_FORMATS if re.fullmatch(pattern, column.name))
            return self.book.add_format({"num_format": NUMBER_FORMATS[pattern]})
        return None


def _widths(results: Results, mart: Mart) -> list[int]:
    lengths = ", ".join(
        "8" if column.type == "DOUBLE" else f"max(length({identifier(column.name)}::varchar))"
        for column in mart.columns
    )
    longest = results.connection.execute(f"select {lengths} from {identifier(mart.name)}").fetchall()[0]
    return [
        min(max(length or 0, len(column.name) + 2) + 2, 100)
        for column, length in zip(mart.columns, longest, strict=True)
    ]


def _write_value(sheet: Worksheet, row: int, column: int, value: Any, style: Any) -> None:
    if isinstance(value, str):
        _write_text(sheet, row, column, value, style)
    elif isinstance(value, bool):
        sheet.write_boolean(row, column, value)
    elif isinstance(value, date):
        sheet.write_datetime(row, column, value, style)
    elif value is not None:
        sheet.write_number(row, column, value, style)


def _write_text(sheet: Worksheet, row: int, column: int, text: str, style: Any) -> None:
    """Text stays text: never a formula, a link or markup."""
    if len(text) > EXCEL_CELL_CHARACTERS:
        ending = " ... (cut at Excel's limit for a cell)"
        text = text[: EXCEL_CELL_CHARACTERS - len(ending)] + ending
    if not text:
        sheet.write_blank(row, column, None, style)
    elif text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter takes such a string for its own markup, but escapes the parts of a rich one.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], *([style] if style else []))
    else:
        sheet.write_string(row, column, text, style)
