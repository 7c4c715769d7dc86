"""The survey of an .ods, whose rows and cells have no address and may each stand for many."""

from zipfile import ZipFile

from lifetab import limits
from lifetab.reading.formats.surveys.survey import SheetMarks, Survey
from lifetab.reading.formats.surveys.xml_parts import Attributes, local, parse


def survey_ods(archive: ZipFile, survey: Survey) -> None:
    survey.most_cells = limits.ODS_CELLS
    cells = _Cells(survey)
    parse(archive, "content.xml", cells.start, text=cells.text)


class _Cells:
    def __init__(self, survey: Survey) -> None:
        self.survey, self.marks = survey, SheetMarks()
        self.rows = self.columns = range(0)

    def start(self, tag: str, written: Attributes) -> None:
        tag, attributes = local(tag), {local(name): value for name, value in written.items()}
        if tag == "table":
            self.marks, self.rows = self.survey.start_sheet(attributes.get("name", "")), range(0)
        elif tag == "table-row":
            self.rows, self.columns = _next(self.rows, attributes.get("number-rows-repeated")), range(0)
        elif tag in ("table-cell", "covered-table-cell"):
            self.columns = _next(self.columns, attributes.get("number-columns-repeated"))
            self._cell(attributes)
        elif tag == "s":
            self._count(int(attributes.get("c", 1)))

    def _cell(self, attributes: Attributes) -> None:
        if not any("value" in name or name == "formula" for name in attributes):
            return
        self.survey.reach(self.rows[-1], self.columns[-1])
        self._count(len(attributes.get("string-value", "")) + len(attributes.get("formula", "")))
        if attributes.get("value-type") == "percentage":
            self._count(100)  # what remembering the cell costs
            self.marks.percents.update((row, column) for row in self.rows for column in self.columns)
        down, across = (int(attributes.get(f"number-{kind}-spanned", 1)) for kind in ("rows", "columns"))
        if down * across > 1:
            top, left = self.rows[0], self.columns[0]
            self.marks.merges.append(((top, left), (top + down - 1, left + across - 1)))

    def text(self, text: str) -> None:
        self._count(len(text.strip()))

    def _count(self, characters: int) -> None:
        self.survey.count_text(characters * len(self.rows) * len(self.columns))


def _next(earlier: range, repeats: str | None) -> range:
    return range(earlier.stop, earlier.stop + max(int(repeats or 1), 1))
