"""Cells that hold an error or no calculated value. The workbook reader gives them as empty."""

import io
import re
import zipfile
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import xlrd

from lifetab.reading.findings import Finding

CELLS_NAMED = 5
XLSX_CELL = re.compile(
    rb'<c r="([A-Z]+[0-9]+)"(?:[^>]* t="e"|(?![^>]* t="str")[^>]*><f>[^<]*</f>(?:<v ?/>|<v></v>)?</c>)'
)
ODS_CELL = re.compile(rb'calcext:value-type="error"[^>]*>\s*(?:<text:p>([^<]*))?')


def error_cell_findings(path: Path, file: str) -> list[Finding]:
    try:
        cells = list(islice(_in_archive(path) if zipfile.is_zipfile(path) else _in_xls(path), CELLS_NAMED))
    except Exception:  # The reader opens some damaged files that xlrd cannot.
        message = "It could not be searched for errors such as #DIV/0!, which read as empty. Save it as XLSX."
        return [Finding("warning", "cell_without_value", message, file)]
    if not cells:
        return []
    message = (
        "Cells with an error such as #DIV/0!, or a formula never calculated, were read as "
        f"empty: {', '.join(cells)}. Correct them and save again."
    )
    return [Finding("warning", "cell_without_value", message, file)]


def _in_archive(path: Path) -> Iterator[str]:
    with zipfile.ZipFile(path) as archive:
        for name in archive.namelist():
            if "worksheets/" in name and name.endswith(".xml"):
                for cell in XLSX_CELL.finditer(archive.read(name)):
                    yield f"{cell[1].decode()} on {Path(name).stem}"
            elif name == "content.xml":
                # OpenDocument cells carry no address.
                for cell in ODS_CELL.finditer(archive.read(name)):
                    yield f"a cell that shows {(cell[1] or b'an error').decode()}"


def _in_xls(path: Path) -> Iterator[str]:
    book = xlrd.open_workbook(
        file_contents=path.read_bytes(),
        logfile=io.StringIO(),
        ragged_rows=True,
        ignore_workbook_corruption=True,
    )
    for sheet in book.sheets():
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind == xlrd.XL_CELL_ERROR:
                    yield f"{xlrd.cellname(row, column)} on {sheet.name}"
