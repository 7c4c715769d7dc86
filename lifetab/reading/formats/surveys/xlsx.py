"""The survey of an .xlsx."""

from array import array
from functools import lru_cache
from zipfile import ZipFile

from lifetab.reading.formats.surveys.survey import PERCENT_FORMATS, Survey, is_percent
from lifetab.reading.formats.surveys.xml_parts import Attributes, local, member_named, parse, sheet_members


def survey_xlsx(archive: ZipFile, workbook: str, survey: Survey) -> None:
    members, sheets = sheet_members(archive, workbook), {}

    def start(tag: str, attributes: Attributes) -> None:
        if local(tag) == "sheet":
            names = {local(name): value for name, value in attributes.items()}
            sheets[names.get("name", "")] = members.get(names.get("id", ""))

    parse(archive, workbook, start)
    percent_styles, lengths = _percent_styles(archive), _text_lengths(archive)
    for name, member in sheets.items():
        if member:
            cells = _Cells(survey, name, percent_styles, lengths)
            parse(archive, member, cells.start, text=cells.text)


class _Cells:
    def __init__(self, survey: Survey, name: str, percent_styles: set[str], lengths: array) -> None:
        self.survey, self.marks = survey, survey.start_sheet(name)
        self.percent_styles, self.lengths = percent_styles, lengths
        self.row = self.column = -1
        self.cell: Attributes = {}
        self.awaits_text_number = False

    def start(self, tag: str, attributes: Attributes) -> None:
        tag = local(tag)
        if tag == "c":
            self.cell = attributes
            if address := attributes.get("r"):
                letters = address.rstrip("0123456789")
                self.row, self.column = int(address[len(letters) :]) - 1, _column_number(letters)
            else:
                self.column += 1
        elif tag in ("v", "is"):
            self.survey.reach(self.row, self.column)
            self.awaits_text_number = self.cell.get("t") == "s"
            if self.cell.get("s", "0") in self.percent_styles:
                self.marks.percents.add((self.row, self.column))
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1

    def text(self, text: str) -> None:
        if self.awaits_text_number and text.isdecimal() and int(text) < len(self.lengths):
            self.survey.count_text(self.lengths[int(text)])
        self.awaits_text_number = False


@lru_cache(maxsize=20_000)
def _column_number(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def _percent_styles(archive: ZipFile) -> set[str]:
    formats = {str(number): True for number in PERCENT_FORMATS}
    styles: list[str] = []
    section = ""

    def start(tag: str, attributes: Attributes) -> None:
        nonlocal section
        tag = local(tag)
        if tag in ("numFmts", "cellXfs", "cellStyleXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            formats[attributes.get("numFmtId", "")] = is_percent(attributes.get("formatCode", ""))
        elif (section, tag) == ("cellXfs", "xf"):
            styles.append(attributes.get("numFmtId", ""))

    if member := member_named(archive, "/styles.xml"):
        parse(archive, member, start)
    return {str(style) for style, number in enumerate(styles) if formats.get(number)}


def _text_lengths(archive: ZipFile) -> array:
    lengths = array("Q")

    def start(tag: str, _: Attributes) -> None:
        if local(tag) == "si":
            lengths.append(0)

    def text(text: str) -> None:
        if lengths:
            lengths[-1] += len(text)

    if member := member_named(archive, "/sharedStrings.xml"):
        parse(archive, member, start, text=text)
    return lengths
