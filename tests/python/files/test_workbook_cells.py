"""Percent formats, merged cells and sheer size, in each format of workbook."""

import struct
import subprocess
import sys
import zipfile

import pandas as pd
import pytest
import xlsxwriter
import xlwt

from lifetab import limits

FORMATS = ["xlsx", "xls", "ods", "xlsb"]
HEADER = ["area", "year", "age"]


def write_xlsx(path, cells, percents, merges):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        styles = [book.add_format({"num_format": text}) for text in ('0.0"%"', "0.000%")]
        for place, value in cells.items():
            sheet.write(*place, value, styles[place in percents])
        for top, bottom, left, right in merges:
            sheet.merge_range(top, left, bottom, right, cells[top, left], styles[0])


def write_xls(path, cells, percents, merges):
    book = xlwt.Workbook()
    sheet, styles = book.add_sheet("Data"), [xlwt.easyxf(num_format_str=text) for text in ("0.0", "0.000%")]
    for place, value in cells.items():
        sheet.write(*place, value, styles[place in percents])
    for merge in merges:
        sheet.merge(*merge)
    book.save(path)


def write_ods(path, cells, percents, merges):
    spans = {(top, left): (bottom - top + 1, right - left + 1) for top, bottom, left, right in merges}
    xml, next_row = "", 0
    for row in sorted({row for row, _ in cells}):
        if row > next_row:
            xml += f'<table:table-row table:number-rows-repeated="{row - next_row}">'
            xml += "<table:table-cell/></table:table-row>"
        xml, next_row, next_column = xml + "<table:table-row>", row + 1, 0
        for column in sorted(column for own, column in cells if own == row):
            if column > next_column:
                xml += f'<table:table-cell table:number-columns-repeated="{column - next_column}"/>'
            value, next_column = cells[row, column], column + 1
            kind = (
                "string" if isinstance(value, str) else "percentage" if (row, column) in percents else "float"
            )
            down, across = spans.get((row, column), (1, 1))
            xml += f'<table:table-cell office:value-type="{kind}" table:number-rows-spanned="{down}" '
            xml += f'table:number-columns-spanned="{across}"' + (
                "" if kind == "string" else f' office:value="{value}"'
            )
            xml += f"><text:p>{value}</text:p></table:table-cell>"
        xml += "</table:table-row>"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        table = f'<table:table table:name="Data">{xml}</table:table>'
        archive.writestr("content.xml", f"<office:spreadsheet>{table}</office:spreadsheet>")


def write_xlsb(path, cells, percents, merges):
    def record(kind, data=b""):
        return bytes([kind] if kind < 128 else [kind & 127 | 128, kind >> 7]) + bytes([len(data)]) + data

    def wide(text):
        return struct.pack("<I", len(text)) + text.encode("utf-16-le")

    sheet = record(129) + record(148, bytes(16)) + record(145)
    for (row, column), value in sorted(cells.items()):
        place = struct.pack("<II", column, (row, column) in percents)
        sheet += record(0, struct.pack("<I", row) + bytes(13))
        sheet += (
            record(6, place + wide(value))
            if isinstance(value, str)
            else record(5, place + struct.pack("<d", value))
        )
    sheet += record(146) + b"".join(record(176, struct.pack("<4I", *merge)) for merge in merges) + record(130)
    styles = b"".join(record(47, struct.pack("<HH", 0, number) + bytes(12)) for number in (0, 10))
    with zipfile.ZipFile(path, "w") as archive:
        about = record(156, struct.pack("<II", 0, 1) + wide("rId1") + wide("Data"))
        archive.writestr("xl/workbook.bin", record(131) + about + record(144) + record(157) + record(132))
        link = '<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.bin"/></Relationships>'
        archive.writestr("xl/_rels/workbook.bin.rels", link)
        package = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"
        link = f'<Relationship Id="rId1" Type="{package}" Target="xl/workbook.bin"/>'
        archive.writestr("_rels/.rels", f"<Relationships>{link}</Relationships>")
        archive.writestr("xl/styles.bin", record(617, struct.pack("<I", 2)) + styles + record(618))
        archive.writestr("xl/worksheets/sheet1.bin", sheet)


@pytest.fixture(params=FORMATS)
def book(request, tmp_path):
    def write(rows, percents=(), merges=(), more=None):
        cells = {
            (r, c): value for r, row in enumerate(rows) for c, value in enumerate(row) if value is not None
        }
        path = tmp_path / f"data.{request.param}"
        globals()[f"write_{request.param}"](path, cells | (more or {}), percents, merges)
        return path

    return write


def test_a_cell_formatted_as_percent_is_what_it_shows(stage, book):
    header = [*HEADER, "qx (%)", "natural_increase_percent", "completeness"]
    path = book([header, ["A", 2020, 0, 0.0231, 0.015, 0.9], ["A", 2020, 1, 2.5]], {(1, 3), (1, 4), (1, 5)})
    staged = stage(path)
    assert list(staged.tables["life_tables"].sort_values("age").qx) == pytest.approx([0.0231, 0.025])
    assert staged.rows("indicators", "natural_increase_percent", "completeness") == [
        pytest.approx((1.5, 0.9))
    ]


def test_a_count_merged_over_two_ages_counts_once(stage, book):
    rows = [[*HEADER, "population"], ["A", 2020, "0-4", 5], [None, 2020, "5-9", 7], [None, 2020, "10+"]]
    staged = stage(book(rows, merges=[(1, 3, 0, 0), (2, 3, 3, 3)]))
    assert staged.rows("population", "age", "age_width", "population") == [(0, 5, 5), (5, None, 7)]
    assert staged.codes == {"merged_cells"}


@pytest.mark.parametrize("merge", [(1, 2, 3, 3), (1, 1, 3, 4)])
def test_any_other_merged_count_is_refused(stage, tmp_path, merge):
    rows = [[*HEADER, "Male deaths", "Female deaths"], ["A", 2020, "0-4", 5, 6], ["A", 2020, "5+", 7, 8]]
    cells = {(r, c): value for r, row in enumerate(rows) for c, value in enumerate(row)}
    write_xlsx(tmp_path / "data.xlsx", cells, (), [merge])
    staged = stage(tmp_path / "data.xlsx")
    assert "deaths" not in staged.tables and all("merged" in message for message in staged.problems.message)


def test_a_far_cell_is_refused_before_the_sheet_is_opened(stage, book, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_CELLS", 100_000)
    monkeypatch.setattr(limits, "ODS_CELLS", 100_000)
    monkeypatch.setattr("lifetab.reading.formats.workbooks.CalamineWorkbook", None)
    assert stage(book([HEADER], more={(2000, 200): 1})).codes == {"too_large"}


def test_one_long_text_in_many_cells(stage, book, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_TEXT_CHARACTERS", 1000)
    path = book([["x" * 50] * 30])
    # The test's .xlsb has no shared texts, so its size is that of its archive.
    assert stage(path).codes == {"not_an_input_table" if path.suffix == ".xlsb" else "too_large"}


@pytest.mark.skipif(sys.platform != "linux", reason="needs a cap on the address space")
def test_far_cells_under_a_cap_on_memory(tmp_path):
    for kind in ("xlsx", "ods", "xlsb"):
        globals()[f"write_{kind}"](tmp_path / f"far.{kind}", {(0, 0): "area", (200_000, 400): 1}, (), ())
    write_ods(tmp_path / "less_far.ods", {(0, 0): "area", (49_000, 400): 1}, (), ())
    sheets = xlwt.Workbook()
    for number in range(8):
        sheet = sheets.add_sheet(str(number))
        sheet.write(0, 0, "area"), sheet.write(65_535, 255, 1)
    sheets.save(tmp_path / "far.xls")
    capped = ["bash", "-c", 'ulimit -v 2000000; exec "$@"', "-", sys.executable, "-m", "lifetab", "check"]
    done = subprocess.run([*capped, tmp_path], capture_output=True, text=True)
    assert done.returncode == 2 and "error too_large (5)" in done.stdout


def test_the_limits_of_parquet_and_of_layouts_held_in_memory(stage, text, tmp_path, monkeypatch):

    monkeypatch.setattr(limits, "PARQUET_ROWS", 2)
    monkeypatch.setattr(limits, "CELLS_HELD", 10)
    pd.DataFrame({"area": "A", "period": "2020", "age": range(3), "mx": 0.1}).to_parquet(
        tmp_path / "a.parquet"
    )
    text("area,year,age,measure,value\n" + "A,2020,0,deaths,1\n" * 3)
    assert list(stage(tmp_path).problems.code) == ["too_large"] * 2


def test_a_probability_merged_over_two_ages_is_that_of_both(stage, workbook):
    rows = [
        ["area", "period", "age", "qx"],
        *(["A", 2020, *row] for row in (("0-4", 0.1), ("5-9",), ("10+", 1))),
    ]
    staged = stage(workbook(rows, merged=["D2:D3"]))
    assert staged.rows("life_tables", "age", "qx") == [(0, 0.1), (10, 1)]


@pytest.mark.parametrize(
    "headings", [["Males (thousands)", "Females (thousands)"], ["Males ('000)", "Females"]]
)
def test_a_unit_beside_a_sex_serves_every_sex(stage, workbook, headings):
    staged = stage(
        workbook([["area", "period", "age", *headings], ["A", 2020, "0+", 2, 3]], "population.xlsx")
    )
    assert staged.rows("population", "sex", "population") == [("female", 3000), ("male", 2000)]
