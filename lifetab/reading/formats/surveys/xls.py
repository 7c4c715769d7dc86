"""The survey of an .xls."""

import io
from pathlib import Path

from lifetab.reading.formats.surveys.survey import Survey, is_percent


def survey_xls(path: Path, survey: Survey) -> None:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=path.read_bytes(),
        logfile=io.StringIO(),
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        ignore_workbook_corruption=True,
    )
    percent_styles = {
        style.xf_index
        for style in book.xf_list
        if style.format_key in book.format_map
        and is_percent(book.format_map[style.format_key].format_str or "")
    }
    for number in range(book.nsheets):
        sheet = book.sheet_by_index(number)
        marks = survey.start_sheet(sheet.name)
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    continue
                survey.reach(row, column)
                if kind == xlrd.XL_CELL_TEXT:
                    survey.count_text(len(sheet.cell_value(row, column)))
                elif kind == xlrd.XL_CELL_ERROR:
                    survey.note_error(f"{xlrd.cellname(row, column)} on {sheet.name}")
                elif percent_styles and sheet.cell_xf_index(row, column) in percent_styles:
                    marks.percents.add((row, column))
        book.unload_sheet(number)
