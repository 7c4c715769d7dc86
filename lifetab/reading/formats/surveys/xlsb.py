"""The survey of an .xlsb. The numbers of its records are those of Microsoft's [MS-XLSB]."""

from collections.abc import Iterator
from struct import unpack_from
from zipfile import ZipFile

from lifetab.reading.formats.surveys.survey import PERCENT_FORMATS, Survey, is_percent
from lifetab.reading.formats.surveys.xml_parts import member_named, sheet_members

ROW, SHARED_TEXT_CELL, SHARED_TEXT, FORMAT, STYLE, SHEET, MERGE, CELL_STYLES = 0, 7, 19, 44, 47, 156, 176, 617
FILLED_CELLS = range(2, 12)


def survey_xlsb(archive: ZipFile, workbook: str, survey: Survey) -> None:
    members, percent_styles = sheet_members(archive, workbook), _percent_styles(archive)
    lengths = [
        len(data) // 2 for kind, data in _records(archive, "/sharedStrings.bin") if kind == SHARED_TEXT
    ]
    for kind, about in _records(archive, workbook):
        if kind != SHEET or (relationship := _text(about, 8)) not in members:
            continue
        marks, row = survey.start_sheet(_text(about, 12 + 2 * len(relationship))), 0
        for kind, data in _records(archive, members[relationship]):
            if kind == ROW:
                row = unpack_from("<I", data)[0]
            elif kind in FILLED_CELLS:
                column, style = unpack_from("<II", data)
                survey.reach(row, column)
                if style & 0xFFFFFF in percent_styles:
                    marks.percents.add((row, column))
                if kind == SHARED_TEXT_CELL:
                    survey.count_text(lengths[unpack_from("<I", data, 8)[0]])
            elif kind == MERGE:
                top, bottom, left, right = unpack_from("<4I", data)
                marks.merges.append(((top, left), (bottom, right)))


def _percent_styles(archive: ZipFile) -> set[int]:
    formats = dict.fromkeys(PERCENT_FORMATS, True)
    styles = []
    for kind, data in _records(archive, "/styles.bin"):
        if kind == FORMAT:
            formats[unpack_from("<H", data)[0]] = is_percent(_text(data, 2))
        elif kind == STYLE:
            styles.append(unpack_from("<H", data, 2)[0])
        elif kind == CELL_STYLES:
            styles.clear()
    return {style for style, number in enumerate(styles) if formats.get(number)}


def _records(archive: ZipFile, ending: str) -> Iterator[tuple[int, bytes]]:
    member = member_named(archive, ending)
    data, place = archive.read(member) if member else b"", 0
    while place < len(data):
        kind, place = _number(data, place)
        size, place = _number(data, place)
        yield kind, data[place : place + size]
        place += size


def _number(data: bytes, place: int) -> tuple[int, int]:
    """Seven bits to a byte, whose eighth says that another follows."""
    number = 0
    for shift in (0, 7, 14, 21):
        number |= (data[place] & 0x7F) << shift
        place += 1
        if data[place - 1] < 0x80:
            break
    return number, place


def _text(data: bytes, place: int) -> str:
    return data[place + 4 : place + 4 + 2 * unpack_from("<I", data, place)[0]].decode("utf-16-le", "replace")
