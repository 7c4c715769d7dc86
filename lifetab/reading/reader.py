"""Reads every file into parts of the input tables. One bad file never stops the others."""

import hashlib
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from lifetab import limits
from lifetab.catalogue import input_tables
from lifetab.reading.findings import Finding, NothingToUse, NotInput, Unreadable
from lifetab.reading.formats.census import (
    SCHOOL_ATTENDANCE,
    CensusTable,
    census_sheet,
    read_census,
)
from lifetab.reading.formats.census_children import split_youngest_group
from lifetab.reading.formats.census_columns import find_census_columns, is_census, stripped_census_columns
from lifetab.reading.formats.parquet_files import read_parquet, reporting_damage
from lifetab.reading.formats.sources import Source, find_sources, kind_of
from lifetab.reading.formats.text_files import read_text
from lifetab.reading.merging.census_series import report_mixed_series
from lifetab.reading.merging.duplicates import without_duplicates
from lifetab.reading.merging.years_covered import with_years
from lifetab.reading.rows.extraction import extract
from lifetab.reading.rows.tidy_parquet import as_it_stands
from lifetab.reading.sheets.data_rows import read_table
from lifetab.reading.sheets.grids import Grid, Sheet
from lifetab.reading.sheets.overrules import Overrules
from lifetab.reading.sheets.panels import panels
from lifetab.reading.sheets.publishers import translated
from lifetab.reading.words.column_names import phrase_of
from lifetab.reading.workspace import Part, Workspace

PREFACE = re.compile(
    r"(table of )?contents|cover( sheet)?|notes?|notation|method(s|ology)|terms.*|read ?me|metadata"
)


@dataclass
class Reader:
    workspace: Workspace
    overrules: Overrules
    encoding: str | None
    say: Callable[[str], None]
    parts: list[Part] = field(default_factory=list)
    input_files: dict[tuple[str, str], str] = field(default_factory=dict)  # file and table to hash
    _censuses: list[tuple[Source, CensusTable]] = field(default_factory=list)

    def read(self, paths: Sequence[Path | Source]) -> dict[str, list[Part]]:
        findings: list[Finding] = []
        sources = find_sources(paths, findings)
        self.workspace.report(findings)
        for source in sources:
            with self._reporting(source.file, must_be_input=source.was_named):
                self._read_file(source)
        # C-02 and C-12 complete each other, so census tables wait until all files are open.
        split_youngest_group([table for _, table in self._censuses])
        for source, table in self._censuses:
            with self._reporting(table.file, must_be_input=True):
                self._add_census(source, table)
        populations = [part for part in self.parts if part.table == "population"]
        tables = {}
        for name, definition in input_tables().items():
            if parts := [part for part in self.parts if part.table == name]:
                with self.workspace.concerning([name]):
                    tables[name] = without_duplicates(self.workspace, definition, parts)
        if "deaths" in tables:
            tables["deaths"] = [with_years(self.workspace, part, populations) for part in tables["deaths"]]
        report_mixed_series(self.workspace, tables.get("population", []))
        if tables:
            self.workspace.report(self.overrules.unused())
        return tables

    def _read_file(self, source: Source) -> None:
        kind = kind_of(source.path)
        if kind == "parquet":
            self._read_parquet(source)
        elif kind == "text":
            self._read_grid(source, read_text(source.path, source.file, self.encoding))
        else:
            self._read_sheets(source)

    def _read_parquet(self, source: Source) -> None:
        with reporting_damage():
            sheet = read_parquet(
                self.workspace, source.path, source.file, self.overrules.of_file(source.file)
            )
            if isinstance(sheet, Grid):
                self._read_grid(source, sheet)
                return
            tidy = as_it_stands(self.workspace, sheet)
            if not tidy:
                # Damage must show now: later, the file's rows are mixed with those of others.
                self.workspace.rows(f"select max(hash(*columns(*))) from ({sheet.rows})")
        self._add(source, sheet, parts=[tidy] if tidy else None)

    def _read_sheets(self, source: Source) -> None:
        # The workbook reader is slow to import.
        from lifetab.reading.formats.workbooks import read_workbook

        findings: list[Finding] = []
        grids = read_workbook(source.path, source.file, findings)
        self.workspace.report(findings)
        if not grids:
            raise NotInput("It is empty.")
        censuses = [grid for grid in grids if is_census(grid)]
        if len(censuses) == 1:
            censuses[0].file = source.file
        for grid in grids:
            # What stands beside a Census table is its owner's working, unless it reads as a table of its own.
            is_working = bool(censuses) and grid not in censuses
            is_preface = len(grids) > 1 and PREFACE.fullmatch(phrase_of(grid.names[0])) is not None
            with self._reporting(grid.file, source.was_named and len(grids) == 1, is_working or is_preface):
                self._read_grid(source, grid)

    def _read_grid(self, source: Source, grid: Grid) -> None:
        if any(any(cells[limits.COLUMNS :]) for _, cells in grid.head):
            raise Unreadable("too_large", f"It has more than the limit of {limits.COLUMNS:,} columns.")
        grid.overrules = self.overrules.of_file(grid.file)
        if (
            is_census(grid)
            and not grid.overrules.get("layout")
            and (columns := find_census_columns(grid.head))
        ):
            self._censuses.append((source, read_census(grid, columns)))
            return
        for panel in panels(translated(grid)):
            try:
                sheet = read_table(panel, self.workspace.new_path())
            except Unreadable as error:
                is_open = error.code == "figures_not_named" and not grid.overrules.get("layout")
                if not (is_open and panel is grid and (columns := stripped_census_columns(grid))):
                    raise
                self._censuses.append((source, read_census(grid, columns)))
            else:
                self._add(source, sheet)

    def _add_census(self, source: Source, table: CensusTable) -> None:
        form = f"Census table C-{table.number:02}"
        if table.number == SCHOOL_ATTENDANCE:
            self.workspace.report(table.findings)
            self._record(source, "population")
            self.say(f"Read {table.file} as {form}, to split ages 0-9 of C-02")
        else:
            self._add(source, census_sheet(table, self.workspace.new_path()), f" ({form})")

    def _add(self, source: Source, sheet: Sheet, form: str = "", parts: list[Part] | None = None) -> None:
        with self.workspace.concerning(sheet.layout.tables):
            parts = parts or extract(self.workspace, sheet)
        self.workspace.report([*sheet.findings, *sheet.layout.findings])
        self.parts += parts
        for table in sheet.layout.tables:
            self._record(source, table)
        self.say(f"Read {sheet.file} as {' and '.join(sheet.layout.tables)}{form}")

    def _record(self, source: Source, table: str) -> None:
        with source.path.open("rb") as file:
            self.input_files[source.file, table] = hashlib.file_digest(file, "sha256").hexdigest()

    @contextmanager
    def _reporting(self, file: str, must_be_input: bool, may_fail: bool = False) -> Iterator[None]:
        """Turn a failure to read into a finding. A stray file in a folder only gets a warning."""
        try:
            yield
        except Unreadable as error:
            is_stray = isinstance(error, NothingToUse) or (isinstance(error, NotInput) and not must_be_input)
            if is_stray or may_fail:
                finding = Finding("warning", "file_not_read", f"Not read. {error}", file, error.row_number)
            else:
                finding = Finding("error", error.code, str(error), file, error.row_number)
            self.workspace.report([finding])
        except MemoryError:
            message = "There is not enough memory to read it. Split it, or save it as Parquet."
            self.workspace.report([Finding("error", "too_large", message, file)])
        except PermissionError:
            message = "It cannot be opened. Check its permissions, and close any program that has it open."
            self.workspace.report([Finding("error", "unreadable_file", message, file)])
        except (duckdb.InvalidInputException, duckdb.ConversionException) as error:
            message = f"It is damaged: {str(error).splitlines()[0]}"
            self.workspace.report([Finding("error", "unreadable_file", message, file)])
