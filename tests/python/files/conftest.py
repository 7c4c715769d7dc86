from dataclasses import dataclass
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
import xlwt

from lifetab.reading.staging import read_files


@dataclass
class Staged:
    """The Parquet files that dbt would be given."""

    tables: dict
    said: list

    def rows(self, table, *columns):
        """The table's rows as sorted tuples of these columns, None for a null."""
        frame = self.tables[table][list(columns)].astype(object)
        return sorted(frame.where(frame.notna(), None).itertuples(index=False, name=None), key=repr)

    @property
    def problems(self):
        return self.tables["reading_problems"]

    @property
    def codes(self):
        return set(self.problems.code)

    def problem(self, severity):
        found = self.problems[self.problems.severity == severity]
        assert len(found) == 1, list(self.problems.message)
        return found.iloc[0]


@pytest.fixture
def stage(tmp_path_factory):
    def stage(*paths, **options):
        folder, said = tmp_path_factory.mktemp("read") / "staged", []
        with read_files([Path(path) for path in paths], say=said.append, **options) as reading:
            reading.write(folder)
        return Staged({path.stem: pd.read_parquet(path) for path in folder.iterdir()}, said)

    return stage


@pytest.fixture
def text(tmp_path):
    def write(content, name="data.csv", encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return write


@pytest.fixture
def workbook(tmp_path):
    def write(sheets, name="data.xlsx", merged=()):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in (sheets if isinstance(sheets, dict) else {"Sheet1": sheets}).items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
            for cells in merged:
                sheet.merge_cells(cells)
        book.save(tmp_path / name)
        return tmp_path / name

    return write


@pytest.fixture
def old_workbook(tmp_path):
    def write(sheets):
        book = xlwt.Workbook()
        for title, rows in sheets.items():
            sheet = book.add_sheet(title)
            for number, row in enumerate(rows):
                for column, cell in enumerate(row):
                    if str(cell).startswith("#"):
                        sheet.row(number).set_cell_error(column, cell)
                    else:
                        sheet.write(number, column, cell)
        book.save(tmp_path / "data.xls")
        return tmp_path / "data.xls"

    return write
