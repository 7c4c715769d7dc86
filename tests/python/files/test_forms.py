"""Every input table, saved in every common way, stages the rows of its clean file."""

import csv
import io
from datetime import datetime

import pandas as pd
import pytest

KEYS = ["parent_area", "area", "residence", "period", "sex"]
PLACE = ["Kerala", "Kōḻikōḍ", "rural", "2011", "female"]
TABLES = {
    "population": (["age", "population"], [[0, 1234567], [5, 23456], [10, 789]]),
    "deaths": (["age", "deaths", "population"], [[0, 4321, 1234567], [1, 12.5, 23456], [5, 0, 789]]),
    "death_rates": (["age", "mx"], [[0, 0.0321], [1, 0.001], [5, 1.234]]),
    "indicators": (["infant_mortality_per_1000", "e0"], [[32.125, 70.4]]),
    "migration": (["age", "net_migrants"], [[0, -1234567], [10, 2345], [20, 12]]),
    "children": (
        ["mother_age", "women", "children_ever_born", "children_dead"],
        [[15, 1234567, 5570, 40], [20, 2095, 2633, 130]],
    ),
    "life_tables": (["age", "lx", "ex"], [[0, 100000, 70.125], [1, 96543, 71.5], [5, 95432, 68.25]]),
    "parameters": (["method", "parameter", "value"], [["brass_relational", "a", -0.125]]),
    "settings": (["setting", "value"], [["ax_rule", "greville"], ["a0_rule", "coale_demeny"]]),
}


def delimited(rows, delimiter=",", **options):
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=delimiter, **options).writerows(rows)
    return buffer.getvalue()


def with_numbers(rows, write):
    return [[write(cell) if isinstance(cell, int | float) else cell for cell in row] for row in rows]


def indian(number):
    return {1234567: "12,34,567", -1234567: "-12,34,567", 100000: "1,00,000"}.get(number, f"{number:,}")


def printed(rows):
    return [
        ["Table 8: an extract"],
        [],
        rows[0],
        [],
        *rows[1:],
        [],
        ["Source: SRS", "2013"],
        ["* provisional"],
    ]


def in_other_words(rows):
    header = ["State", "District", "Rural/Urban", "Year", "Gender"]
    synonyms = {
        "mx": "nMx",
        "infant_mortality_per_1000": "IMR",
        "age": "Age group",
        "children_ever_born": "CEB",
    }
    header += [synonyms.get(name, name.replace("_", " ").upper()) for name in rows[0][5:]]
    return [header, *([*row[:2], "R", "2011.0", "F", *row[5:]] for row in rows[1:])]


TEXT_FORMS = {
    "byte-order mark": lambda rows: delimited(rows).encode("utf-8-sig"),
    "utf-16 with tabs": lambda rows: delimited(rows, "\t").encode("utf-16"),
    "utf-16 unmarked": lambda rows: delimited(rows).encode("utf-16-be"),
    "old mac lines, all quoted": lambda rows: delimited(rows, lineterminator="\r", quoting=csv.QUOTE_ALL),
    "decimal commas": lambda rows: delimited(with_numbers(rows, lambda n: str(n).replace(".", ",")), ";"),
    "indian grouping": lambda rows: delimited(with_numbers(rows, indian)),
    "padded pipes": lambda rows: delimited([[f" {cell}\xa0" for cell in row] for row in rows], "|"),
    "title and footnotes": lambda rows: delimited(printed(rows)),
    "synonyms": lambda rows: delimited(in_other_words(rows)),
    "columns reversed": lambda rows: delimited([["", *row[::-1], ""] for row in rows]),
}


def clean(table):
    columns, rows = TABLES[table]
    return [KEYS + columns, *(PLACE + row for row in rows)]


def assert_clean(staged):
    assert not staged.codes, list(staged.problems.message)
    for table in TABLES:
        header, *rows = clean(table)
        assert staged.rows(table, *header) == sorted(
            (tuple(float(cell) if isinstance(cell, int) else cell for cell in row) for row in rows), key=repr
        ), table


@pytest.mark.parametrize("form", TEXT_FORMS)
def test_text_forms(stage, text, form):
    assert_clean(stage(*(text(TEXT_FORMS[form](clean(table)), f"{n}.csv") for n, table in enumerate(TABLES))))


def test_a_workbook_with_a_sheet_for_each_table(stage, workbook, old_workbook):
    sheets = {f"Sheet{n}": printed(clean(table)) for n, table in enumerate(TABLES)}
    assert_clean(stage(workbook(sheets)))
    assert_clean(stage(old_workbook(sheets)))


@pytest.mark.parametrize("as_text", [False, True])
def test_parquet(stage, tmp_path, as_text):
    for number, table in enumerate(TABLES):
        header, *rows = in_other_words(clean(table))
        frame = pd.DataFrame(rows, columns=header).astype({"Year": float, "Gender": "category"})
        (frame.astype(str) if as_text else frame).to_parquet(tmp_path / f"part [{number}]*.parquet")
    assert_clean(stage(tmp_path))


def test_the_content_decides_the_format(stage, text, workbook):
    rows = clean("deaths")
    for path in (workbook(rows, name="book.csv"), text(delimited(rows, "\t"), "text.xls")):
        assert len(stage(path).tables["deaths"]) == 3


def test_dates_in_a_workbooks_age_column(stage, workbook):
    ages = ["<1", datetime(2024, 4, 1), datetime(2024, 5, 9), datetime(2014, 10, 1), "15 & above"]
    staged = stage(workbook([["area", "year", "age", "mx"], *(["A", 2011, age, 0.01] for age in ages)]))
    assert set(staged.rows("death_rates", "age", "age_width")) == {
        (0, 1),
        (1, 4),
        (5, 5),
        (10, 5),
        (15, None),
    }


def test_rows_keep_their_numbers_and_the_file_its_hash(stage, text):
    path = text('Title\n\narea,period,age,mx,notes\n\nA,2011,0,0.1,"two\nlines"\nA,2011,5,0.2,\n')
    staged = stage(path)
    assert staged.rows("death_rates", "file", "row_number") == [(str(path), 5), (str(path), 7)]
    assert len(staged.tables["input_files"].sha256[0]) == 64


def test_legacy_encodings(stage, text):
    content = "area,period,e0\n{},2011,70\n"
    western = stage(text(content.format("Mahé"), encoding="cp1252"))
    assert western.rows("indicators", "area") == [("Mahé",)] and western.codes == {"encoding_assumed"}
    mixed = stage(text(content.format("Mahé").encode() + "Yanaón,2011,70\n".encode("cp1252")))
    assert mixed.rows("indicators", "area") == [("Mahé",), ("Yanaón",)]
    among_utf8 = stage(text(content.format("Kōḻikōḍ Mah\udce9").encode(errors="surrogateescape")))
    assert among_utf8.rows("indicators", "area") == [("Kōḻikōḍ Mahé",)]
    cyrillic = text(content.format("Москва"), encoding="cp1251")
    assert "--encoding" in stage(cyrillic).problem("error").message
    assert stage(cyrillic, encoding="cp1251").rows("indicators", "area") == [("Москва",)]


def test_one_area_in_several_spellings(stage, text):
    rows = "".join(
        f"{area},2011,{age},0.1\n" for age, area in enumerate(["MAHÉ", "Mahé", "Mahe\u0301", "Mahé"])
    )
    assert set(stage(text("area,period,age,mx\n" + rows)).tables["death_rates"].area) == {"Mahé"}


def test_a_state_with_a_footnote_mark_is_still_that_state(stage, text):
    staged = stage(text("area,period,e0\nBihar*,2011,66\nIndia.,2011,68\nOurs*,2011,70\n"))
    assert set(staged.tables["indicators"].area) == {"Bihar", "India", "Ours*"}


def test_an_area_named_like_a_column_is_no_header(stage, text):
    staged = stage(text("area,period,sex,e0\nSector,2011,male,66.5\n"))
    assert staged.rows("indicators", "area", "e0") == [("Sector", 66.5)]


def test_hmd_text(stage, text):
    content = """Côte, Death rates (period 5x1), \tLast modified: 01 Jan 2020;  Methods Protocol: v6 (2017)

  Year          Age             Female            Male           Total
  1950           0             0.100000        0.120000        0.110000
  1950         1-99            0.010000        0.012000        0.011000
  1950       100-104           0.500000        0.600000        0.550000
  1950       105+              0.700000               .        0.700000
"""
    staged = stage(text(content, "Mx_5x1.txt"))
    rows = staged.rows("death_rates", "area", "period", "sex", "age", "age_width", "mx")
    assert len(rows) == 11
    assert {("Côte", "1950", "male", 100, None, 0.6), ("Côte", "1950", "both", 1, 99, 0.011)} < set(rows)
    assert (staged.problem("warning").sex, staged.problem("warning").row_number) == ("male", 7)
    exposures = stage(text(content.replace("Death rates", "Exposure to risk"), "Exposures.txt"))
    assert set(exposures.tables["population"].source) == {"estimate"}
    assert stage(text(content.replace("period", "cohort"), "cMx.txt")).codes == {"not_period_data"}


def test_hmd_life_table(stage, text):
    content = """Côte, Life tables (period 1x1), Females\tLast modified: 01 Jan 2020

  Year   Age     mx       qx    ax      lx      dx      Lx       Tx     ex
  1950     0  0.10000  0.09000  0.30  100000    9000   93700  6000000  60.00
  1950    1+  0.01540  1.00000 64.90   91000   91000 5906300  5906300  64.90
"""
    staged = stage(text(content, "fltper_1x1.txt"))
    assert staged.rows("life_tables", "sex", "age", "lx", "ex") == [
        ("female", 0, 1e5, 60),
        ("female", 1, 91e3, 64.9),
    ]
