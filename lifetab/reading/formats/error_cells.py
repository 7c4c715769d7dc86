"""Cells that hold an error or no calculated value. The workbook reader gives them as empty."""

import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from zipfile import ZipFile

from lifetab.reading.findings import Finding
from lifetab.reading.formats.surveys.survey import ERRORS_NAMED

XLSX_CELL = re.compile(
    rb'<c r="([A-Z]+[0-9]+)"(?:[^>]* t="e"|(?![^>]* t="str")[^>]*><f>[^<]*</f>(?:<v ?/>|<v></v>)?</c>)'
)
ODS_CELL = re.compile(rb'calcext:value-type="error"[^>]*>\s*(?:<text:p>([^<]*))?')


def error_cell_findings(cells: list[str], file: str) -> list[Finding]:
    if not cells:
        return []
    message = (
        "Cells with an error such as #DIV/0!, or a formula never calculated, were read as "
        f"empty: {', '.join(cells)}. Correct them and save again."
    )
    return [Finding("warning", "cell_without_value", message, file)]


def errors_in_archive(archive: ZipFile) -> list[str]:
    return list(islice(_in_archive(archive), ERRORS_NAMED))


def _in_archive(archive: ZipFile) -> Iterator[str]:
    for name in archive.namelist():
        if "worksheets/" in name and name.endswith(".xml"):
            for cell in XLSX_CELL.finditer(archive.read(name)):
                yield f"{cell[1].decode()} on {Path(name).stem}"
        elif name == "content.xml":
            # OpenDocument cells carry no address.
            for cell in ODS_CELL.finditer(archive.read(name)):
                yield f"a cell that shows {(cell[1] or b'an error').decode()}"
