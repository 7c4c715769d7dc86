"""Excel and OpenDocument workbooks, a grid for each sheet."""

import zipfile
from collections.abc import Iterator
from datetime import datetime, time
from pathlib import Path

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from lifetab import limits
from lifetab.reading.findings import Finding, Unreadable
from lifetab.reading.formats.error_cells import error_cell_findings, errors_in_archive
from lifetab.reading.formats.surveys.ods import survey_ods
from lifetab.reading.formats.surveys.survey import SheetMarks, Survey
from lifetab.reading.formats.surveys.xls import survey_xls
from lifetab.reading.formats.surveys.xlsb import survey_xlsb
from lifetab.reading.formats.surveys.xlsx import survey_xlsx
from lifetab.reading.formats.surveys.xml_parts import member_named
from lifetab.reading.sheets.grids import PADDING, Grid, Merge, Row
from lifetab.reading.words.numbers import cell_number, cell_percent


def read_workbook(path: Path, file: str, findings: list[Finding]) -> list[Grid]:
    try:
        survey = _survey(path, file, findings)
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
    except (Unreadable, PermissionError, MemoryError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A damaged file can make the Rust reader panic, which is no Exception.
        raise Unreadable(
            "unreadable_file",
            f"It cannot be opened as a workbook ({error}). It may be damaged, have a password, "
            "or be an archive to unpack first.",
        ) from error
    findings += error_cell_findings(survey.errors, file)
    return [
        _grid(
            sheet,
            survey.sheets.get(sheet.name, SheetMarks()),
            file if len(sheets) == 1 else f"{file} [{sheet.name}]",
            path.stem,
        )
        for sheet in sheets
    ]


def _survey(path: Path, file: str, findings: list[Finding]) -> Survey:
    survey = Survey()
    with path.open("rb") as stream:
        is_archive = stream.read(2) == b"PK"
    if not is_archive:
        _check_bytes(path.stat().st_size)
        try:
            survey_xls(path, survey)
        except (Unreadable, MemoryError, AssertionError):  # xlrd asserts that a cell is within the sheet.
            raise
        except Exception:  # The reader opens some damaged files that xlrd cannot.
            message = (
                "It could not be searched for errors such as #DIV/0!, which read as empty, "
                "nor for cells formatted as percent. Save it as XLSX."
            )
            findings.append(Finding("warning", "cell_without_value", message, file))
        return survey
    with zipfile.ZipFile(path) as archive:
        _check_bytes(sum(member.file_size for member in archive.infolist()))
        if workbook := member_named(archive, "workbook.xml"):
            survey_xlsx(archive, workbook, survey)
        if workbook := member_named(archive, "workbook.bin"):
            survey_xlsb(archive, workbook, survey)
        if "content.xml" in archive.namelist():
            survey_ods(archive, survey)
        survey.errors += errors_in_archive(archive)
    return survey


def _check_bytes(unpacked: int) -> None:
    if unpacked > limits.WORKBOOK_UNPACKED_BYTES:
        raise Unreadable(
            "too_large",
            f"It unpacks to {unpacked / 1e6:,.0f} MB, over the limit of "
            f"{limits.WORKBOOK_UNPACKED_BYTES / 1e6:,.0f} MB for a workbook. Save it as CSV or Parquet.",
        )


def _grid(sheet: CalamineSheet, marks: SheetMarks, file: str, stem: str) -> Grid:
    height = (sheet.end or (0, 0))[0] + 1
    merged: dict[int, list[Merge]] = {}
    spanned = 0
    for (top, left), (bottom, right) in marks.merges or sheet.merged_cell_ranges or ():
        merge, numbers = Merge(top + 1, range(left, right + 1)), range(top + 1, min(bottom + 1, height) + 1)
        if (spanned := spanned + len(numbers)) > limits.CELLS_HELD:
            raise Unreadable(
                "too_large", f"Its merged cells span over the limit of {limits.CELLS_HELD:,} rows."
            )
        for number in numbers if merge.columns else ():
            merged.setdefault(number, []).append(merge)
    grid = Grid(file, [], iter(()), [sheet.name, stem], merged=merged)
    return grid.with_rows(_rows(sheet, marks, merged))


def _rows(sheet: CalamineSheet, marks: SheetMarks, merged: dict[int, list[Merge]]) -> Iterator[Row]:
    above: list[str] = []
    for place, values in enumerate(sheet.to_python(skip_empty_area=False)):
        merges = merged.get(place + 1, ())
        if not merges and values.count("") == len(values):
            yield place + 1, []
            continue
        cells = [
            cell_percent(value)
            if marks.percents and isinstance(value, float | int) and (place, column) in marks.percents
            else _text(value)
            for column, value in enumerate(values)
        ]
        # A cell merged down its rows belongs to each. Merges across columns are left to the header.
        for merge in merges:
            if merge.top <= place and merge.columns[0] < min(len(cells), len(above)):
                cells[merge.columns[0]] = above[merge.columns[0]]
        above = cells.copy()
        yield place + 1, cells


def _text(value: object) -> str:
    if isinstance(value, float):
        return cell_number(value)
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    return str(value).strip(PADDING)
