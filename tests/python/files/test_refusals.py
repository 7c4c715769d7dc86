"""What cannot be read without a guess gets a message with the file, the row and the cause."""

import random
import zipfile

import pandas as pd
import pytest

from lifetab import limits
from lifetab.errors import UserError

HEADER = "area,period,sex,age,mx\n"
GOOD = "B,2020,male,0,0.1\nB,2020,male,5,0.2\n"


@pytest.mark.parametrize(
    ("row", "code", "cause"),
    [
        ("A,2020,male,5,0.o2", "unreadable_number", "0.o2"),
        ("A,2020,male,5,#DIV/0!", "unreadable_number", "#DIV/0!"),
        ("A,2020,male,five,0.2", "unreadable_age", "five"),
        ("A,2020,male,five,n/a", "unreadable_age", "five"),
        ("A,2020,male,5,0,2", "ragged_row", "6 cells"),
        ("A,2020,1,5,0.2", "unreadable_sex", "male, female or both"),
        ("A,Nov-01,male,5,0.2", "unreadable_period", "Excel"),
        (",2020,male,5,0.2", "missing_key", "area"),
    ],
)
def test_a_faulty_row_leaves_other_populations_alone(stage, text, row, code, cause):
    path = text(HEADER + GOOD + row + "\n")
    staged = stage(path)
    error = staged.problem("error")
    assert (error.code, error.file, error.row_number) == (code, str(path), 4) and cause in error.message
    assert staged.rows("death_rates", "area", "mx") == [("B", 0.1), ("B", 0.2)]


@pytest.mark.parametrize("row", ["B,2020,mael,10,0.3", "B,,male,10,0.3", ",2020,male,10,0.3"])
def test_a_faulty_key_does_not_cut_a_population_short(stage, text, row):
    staged = stage(text(HEADER + GOOD + row + "\n" + GOOD.replace("B", "C") + "C,2020,male,10,0.3\n"))
    assert list(staged.problems.query("code == 'stray_row'").row_number) == [4]
    assert set(staged.tables["death_rates"].area) == {"C"}


def test_a_sum_with_a_faulty_key_is_no_part_of_the_population_above(stage, text):
    staged = stage(text(HEADER + GOOD + ",2020,male,Total,0.3\n"))
    assert staged.codes == {"missing_key"} and len(staged.tables["death_rates"]) == 2


@pytest.mark.parametrize(
    ("content", "code", "cause"),
    [
        ("area,period,age,populaton\nA,2011,0,1\n", "missing_column", "meant to be population?"),
        ("area,period,age,deaths,yeers\nA,2011,0,1,3\n", "misspelt_column", "Did you mean years?"),
        ("aera,period,age,mx\nA,2011,0,1\n", "misspelt_column", "Did you mean area?"),
        ("area,period,infant_mortality_per_100\nA,2011,4\n", "missing_column", "infant_mortality_per_1000"),
        ("area,period,mx\nA,2011,1\n", "missing_column", "column age"),
        ("area,age,mx\nA,0,1\n", "missing_column", "--period"),
        ("area,period,age,mx,mx\nA,2011,0,1,2\n", "repeated_column", "mx"),
        ("area,period,age,male,female\nA,2011,0,1,2\n", "figures_not_named", "Name the file"),
        (HEADER + '"A,2020,male,0,0.1\n' + GOOD, "unclosed_quote", "quotation mark"),
        (HEADER, "no_rows", "no rows"),
        ("", "not_an_input_table", "empty"),
        (GOOD, "not_an_input_table", "No header"),
        ("<html><table><tr><td>age</td></tr>", "unreadable_file", "web page"),
        (b"%PDF-1.7", "unreadable_file", "PDF"),
        (b"PK\x03\x04 cut short", "unreadable_file", "workbook"),
        (b"\xd0\xcf\x11\xe0 cut short", "unreadable_file", "workbook"),
        (b"PAR1 cut short", "unreadable_file", "Parquet"),
        (HEADER + "x" * (limits.LINE_CHARACTERS + 1), "too_large", "limit"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_faulty_file_leaves_other_files_alone(stage, text, content, code, cause):
    path = text(content)
    staged = stage(path, text(HEADER + GOOD, "good.csv"))
    error = staged.problem("error")
    assert (error.code, error.file) == (code, str(path)) and cause in error.message
    assert len(staged.tables["death_rates"]) == 2


def test_whatever_is_passed_over_is_reported(stage, text):
    text("area,period,age,mx,weight\nA,2020,0,0.1,3\nsee the annex\nA,2020,5,0.2,3\n", "in/rates.csv")
    text("Downloaded in May.", "in/notes.txt")
    text(b"lock", "in/~$rates.xlsx")
    staged = stage(text(b"%PDF", "in/more/report.pdf").parents[1])
    found = {(row.severity, row.code, row.file.rpartition("/")[2]) for row in staged.problems.itertuples()}
    assert found == {
        *[("warning", "column_not_used", "rates.csv"), ("warning", "row_not_used", "rates.csv")],
        *[("warning", "file_not_read", "notes.txt"), ("warning", "file_not_read", "report.pdf")],
    }


def test_cells_with_no_value_in_a_workbook(stage, workbook):
    staged = stage(workbook([["area", "period", "e0", "completeness"], ["A", 2020, "#DIV/0!", "=9/10"]]))
    assert "C2 on sheet1, D2 on sheet1" in staged.problem("warning").message


def test_an_error_cell_in_an_xls(stage, old_workbook):
    rows = [["area", "period", "e0", "completeness"], ["A", 2020, 70, 0.9], ["B", 2020, 68, "#DIV/0!"]]
    assert "D3 on Districts" in stage(old_workbook({"Districts": rows})).problem("warning").message


def test_an_error_cell_in_an_ods(stage, tmp_path):
    def cells(*texts):
        return "".join(
            f'<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>'
            for text in texts
        )

    error = (
        '<table:table-cell table:formula="of:=1/0" office:value-type="string" office:string-value="" '
        'calcext:value-type="error"><text:p>#DIV/0!</text:p></table:table-cell>'
    )
    with zipfile.ZipFile(tmp_path / "data.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr(
            "content.xml",
            '<office:spreadsheet><table:table table:name="Districts">'
            f"<table:table-row>{cells('area', 'period', 'e0', 'completeness')}</table:table-row>"
            f"<table:table-row>{cells('A', 2020, 70)}{error}</table:table-row>"
            "</table:table></office:spreadsheet>",
        )
    assert "a cell that shows #DIV/0!" in stage(tmp_path / "data.ods").problem("warning").message


def test_paths_that_hold_nothing(stage, text, tmp_path):
    with pytest.raises(UserError, match="holds no"):
        stage(tmp_path)
    with pytest.raises(UserError, match="Did you mean deaths.csv"):
        stage(text("", "deaths.csv").with_name("death.csv"))


def test_a_workbook_that_unpacks_beyond_the_limit(stage, workbook, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_UNPACKED_BYTES", 1_000_000)
    path = workbook([["area", "period", "e0"], ["A", 2020, 70]])
    assert not stage(path).codes
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", " " * 1_000_000)
    assert stage(path).codes == {"too_large"}


def test_a_stray_cell_far_away(stage, workbook):
    assert stage(workbook([["area"], *[[]] * 5000, {"XFD": 1}])).codes == {"too_large"}


def test_too_many_ages(stage, text):
    staged = stage(text(HEADER + GOOD + "A,2020,male,5,0.2\n" * (limits.AGES_PER_POPULATION + 1)))
    assert (staged.problem("error").code, staged.problem("error").area) == ("too_large", "A")
    assert len(staged.tables["death_rates"]) == 2


@pytest.mark.parametrize("kind", ["csv", "xlsx", "parquet"])
def test_damaged_files_never_crash(stage, text, workbook, tmp_path, kind):
    rows = [line.split(",") for line in (HEADER + GOOD * 3).splitlines()]
    whole = {
        "csv": lambda: (HEADER + GOOD * 3).encode(),
        "xlsx": lambda: workbook(rows).read_bytes(),
        "parquet": lambda: pd.DataFrame(rows[1:], columns=rows[0]).to_parquet(),
    }[kind]()
    chance = random.Random(1)
    paths = []
    for number in range(25):
        damaged = bytearray(whole)
        for _ in range(3):
            damaged[chance.randrange(len(damaged))] = chance.randrange(256)
        paths.append(text(bytes(damaged), f"{number}.{kind}"))
    staged = stage(*paths)
    read = staged.tables["input_files"].file if "input_files" in staged.tables else []
    assert {*read, *staged.problems.file} == set(map(str, paths))
