"""Excel and OpenDocument workbooks, a grid for each sheet."""

import re
import zipfile
from datetime import datetime, time
from itertools import islice
from pathlib import Path

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from lifetab import limits
from lifetab.reading.findings import Finding, Unreadable
from lifetab.reading.formats.error_cells import error_cell_findings
from lifetab.reading.formats.text_files import PADDING
from lifetab.reading.sheets.grids import Grid
from lifetab.reading.words.numbers import cell_number

FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]+)([0-9]+)"[^>]*(?<!/)>')


def read_workbook(path: Path, file: str, findings: list[Finding]) -> list[Grid]:
    try:
        if zipfile.is_zipfile(path):
            _check_size(path)
        # Opened as a stream, so that the content decides the format and not the file's name.
        with path.open("rb") as stream:
            workbook = CalamineWorkbook.from_filelike(stream)
        sheets = []
        for about in workbook.sheets_metadata:
            if about.typ != SheetTypeEnum.WorkSheet:
                continue
            if about.visible != SheetVisibleEnum.Visible:
                message = f"The sheet {about.name} is hidden, so it was not read."
                findings.append(Finding("warning", "sheet_not_read", message, file))
            elif (sheet := workbook.get_sheet_by_name(about.name)).height:
                sheets.append(sheet)
    except (Unreadable, OSError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A damaged file can make the Rust reader panic, which is no Exception.
        raise Unreadable(
            "unreadable_file",
            f"It cannot be opened as a workbook ({error}). It may be damaged, have a password, "
            "or be an archive to unpack first.",
        ) from error
    findings += error_cell_findings(path, file)
    return [
        _grid(sheet, file if len(sheets) == 1 else f"{file} [{sheet.name}]", path.stem) for sheet in sheets
    ]


def _check_size(path: Path) -> None:
    """Look in the archive for what the reader would choke on."""
    with zipfile.ZipFile(path) as archive:
        unpacked = sum(member.file_size for member in archive.infolist())
        if unpacked > limits.WORKBOOK_UNPACKED_BYTES:
            raise Unreadable(
                "too_large",
                f"It unpacks to {unpacked / 1e6:,.0f} MB, over the limit of "
                f"{limits.WORKBOOK_UNPACKED_BYTES / 1e6:,.0f} MB for a workbook. Save it as CSV or Parquet.",
            )
        for name in archive.namelist():
            if "worksheets/" in name and name.endswith(".xml"):
                _check_extent(archive.read(name))


def _check_extent(sheet: bytes) -> None:
    """The reader holds a sheet as a full rectangle, so one stray cell far away could exhaust memory."""
    rows, columns = 0, 0
    for cell in FILLED_CELL.finditer(sheet):
        rows, columns = max(rows, int(cell[2])), max(columns, _column_number(cell[1]))
    if rows * columns > limits.SHEET_CELLS:
        raise Unreadable(
            "too_large",
            f"A sheet spans {rows:,} rows and {columns:,} columns, over the limit of "
            f"{limits.SHEET_CELLS:,} cells. Delete stray cells, or save it as CSV.",
        )


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + letter - ord("A") + 1
    return number


def _grid(sheet: CalamineSheet, file: str, stem: str) -> Grid:
    cells = [[_text(value) for value in row] for row in sheet.to_python(skip_empty_area=False)]
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        # A label merged down its rows belongs to each. Merges across columns are left to the header.
        if top < len(cells) and left < len(cells[top]):
            for row in cells[top + 1 : bottom + 1]:
                row[left] = cells[top][left]
    rows = enumerate(cells, start=1)
    return Grid(file, list(islice(rows, limits.ROWS_ABOVE_HEADER)), rows, [sheet.name, stem])


def _text(value: object) -> str:
    if isinstance(value, float):
        return cell_number(value)
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    return str(value).strip(PADDING)
