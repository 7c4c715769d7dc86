import shutil

import openpyxl
import pandas as pd
import pytest

from lifetab.cli import main
from lifetab.export import workbook
from support.product_cases import FORMULA, SCRIPT


def export(database, output, *options):
    return main(["export", str(database.path), "-o", str(output), *options])


def test_the_workbook_prints_life_tables_as_the_srs_does(papers, tmp_path):
    assert export(papers, tmp_path / "out.xlsx", "--area", "Orissa", "--mart", "life_tables") == 0
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert book.sheetnames == ["SRS layout", "life_tables", "Definitions"]
    rows = list(book["SRS layout"].values)
    start = [row[0] for row in rows].index("Odisha, 1990-97, bhat_2000")
    assert (rows[start + 1][1], rows[start + 1][5]) == ("Male", "Female")
    assert rows[start + 3][:9] == ("Age interval", *("nqx", "lx", "nLx", "ex") * 2)
    table = papers.rows("life_tables", area="Odisha", period="1990-97", sex="female", recommended=True)
    printed = rows[start + 4 : start + 4 + len(table)]
    assert (printed[0][0], printed[1][0], printed[-1][0]) == ("0-1", "1-5", "70+")
    for column, name in enumerate(["qx", "lx", "person_years", "ex"], 5):
        assert [row[column] for row in printed] == pytest.approx(table[name].tolist())


def test_the_workbook_marks_a_table_that_is_not_to_be_quoted(product, tmp_path):
    assert export(product, tmp_path / "out.xlsx", "--area", "Doubtful", "--mart", "life_tables") == 0
    assert "do not quote" in openpyxl.load_workbook(tmp_path / "out.xlsx")["SRS layout"]["B2"].value


def test_the_workbook_opens_on_a_summary_of_what_may_be_quoted(product, tmp_path):
    assert export(product, tmp_path / "out.xlsx", "--area", "Counted") == 0
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert book.active.title == book.sheetnames[0] == "Summary"
    assert {"area_summary", "areas", "lifespan", "standardised_rates"} <= set(book.sheetnames)
    _, headings, *cells = book.active.values
    rows = {row[0]: dict(zip(headings, row, strict=True)) for row in cells}
    healthy, doubtful = (
        product.row("life_expectancy", area=area, recommended=True) for area in ("Healthy", "Doubtful")
    )
    assert rows["Healthy"]["Female"] == pytest.approx(healthy.e0)
    assert (rows["Doubtful"]["Female"], rows["Doubtful"]["Caution"]) == (None, doubtful.caution)


def test_text_stays_text(product, tmp_path):
    areas = ["--area", FORMULA, "--area", SCRIPT]
    assert export(product, tmp_path / "out.xlsx", *areas) == 0
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    cells = [cell for sheet in book for row in sheet for cell in row]
    assert {FORMULA, SCRIPT} <= {cell.value for cell in cells}
    assert not any(cell.data_type == "f" or cell.hyperlink for cell in cells)
    assert export(product, tmp_path / "csv", *areas) == 0
    assert set(pd.read_csv(tmp_path / "csv" / "life_tables.csv").area) == {f"'{FORMULA}", SCRIPT}


def test_parquet_holds_every_mart_exactly(papers, tmp_path):
    for _ in range(2):
        assert export(papers, tmp_path, "--format", "parquet") == 0
    marts = papers.query("select table_name from information_schema.tables where table_schema = 'main'")
    assert {path.stem for path in tmp_path.iterdir()} == set(marts.table_name)
    written = f"from '{tmp_path}/life_tables.parquet'"
    assert papers.query(
        f"(from life_tables except all {written}) union all ({written} except all from life_tables)"
    ).empty


def test_past_the_row_limit_it_offers_parquet(papers, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(workbook, "EXCEL_ROWS", 1000)
    assert export(papers, tmp_path / "out.xlsx") == 2
    assert "--format parquet" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("command", "output", "mine"),
    [("export", "a.xlsx", "a.xlsx"), ("export", ".", "life_tables.csv"), ("report", "a.html", "a.html")],
)
def test_a_file_of_the_users_is_left_alone(papers, tmp_path, capsys, command, output, mine):
    (tmp_path / mine).write_text("area,age,lx\n")
    assert main([command, str(papers.path), "-o", str(tmp_path / output)]) == 2
    assert "left alone" in capsys.readouterr().err
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [(mine, "area,age,lx\n")]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("export built.duckdb -o out --area Kerela", "Did you mean Kerala?"),
        ("export built.duckdb -o out --mart life_table", "Did you mean life_tables?"),
        ("export built.duckdb -o out.csv", "holds one mart"),
        ("export built.duckdb -o out.xls", "ends in .xlsx"),
        ("export absent.duckdb -o out", "does not exist"),
        ("report rates.csv", "not a lifetab database"),
        ("report built.duckdb -o out.pdf", "ends in .html"),
    ],
)
def test_mistakes_are_explained(papers, tmp_path, monkeypatch, capsys, arguments, message):
    monkeypatch.chdir(tmp_path)
    shutil.copy(papers.path, "built.duckdb")
    (tmp_path / "rates.csv").write_text("age,mx\n")
    assert main(arguments.split()) == 2
    assert message in capsys.readouterr().err
    assert len(list(tmp_path.iterdir())) == 2


def test_a_workbook_that_was_saved_again_is_not_replaced(product, tmp_path):
    command = ["export", str(product.path), "--mart", "areas", "-o", str(tmp_path / "mine.xlsx")]
    assert main(command) == main(command) == 0
    book = openpyxl.load_workbook(tmp_path / "mine.xlsx")
    book.create_sheet("My notes")
    book.properties.lastModifiedBy = "A reader"
    book.save(tmp_path / "mine.xlsx")
    assert main(command) == 2 and "My notes" in openpyxl.load_workbook(tmp_path / "mine.xlsx").sheetnames
