"""The DuckDB connection that sheets are turned into input tables in, and the findings made on the way."""

import json
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any

import duckdb

from lifetab.catalogue import KEYS, input_tables
from lifetab.reading.findings import Finding
from lifetab.sql import literal

KEY_LIST = ", ".join(KEYS)
PROBLEMS = "reading_problems"
PROBLEM_COLUMNS = dict.fromkeys((*KEYS, "severity", "code", "message", "file"), "string") | {
    "row_number": "bigint",
    "input_table": "string",
}


@dataclass
class Part:
    """The rows that one sheet gives to one input table: every key, `columns`, and row_number."""

    table: str
    file: str
    relation: str
    columns: list[str]
    tidy_file: Path | None = None  # a Parquet file that holds just these rows, as the models take them
    spans_period: bool = False  # whether its counts are sums over the years of their period
    years: int | None = None  # how many, where the file says so
    from_mid_year: bool = False  # whether its periods are, so that 2015-2020 is five years


class Workspace:
    def __init__(self, folder: Path, memory_limit: str | None) -> None:
        self.folder = folder
        self.connection = duckdb.connect(
            config={
                "temp_directory": str(folder / "spill"),
                "autoinstall_known_extensions": False,
                "preserve_insertion_order": False,
                **({"memory_limit": memory_limit} if memory_limit else {}),
            }
        )
        self.connection.execute("set enable_progress_bar = false")
        self.notes: list[Finding] = []
        self.assumptions: list[Finding] = []
        self.spellings: dict[str, str] = {}  # the first spelling met of each name, by its plain form
        self._numbers = count()
        self.connection.execute(f"create table {PROBLEMS} as from {self.load(PROBLEM_COLUMNS, [])}")

    def new_path(self) -> Path:
        return self.folder / f"sheet_{next(self._numbers)}"

    def view(self, query: str) -> str:
        return self._create("view", query)

    def table(self, query: str) -> str:
        return self._create("table", query)

    def _create(self, kind: str, query: str) -> str:
        name = f"step_{next(self._numbers)}"
        self.connection.execute(f"create {kind} {name} as {query}")
        return name

    def load(self, types: dict[str, str], rows: Sequence[Sequence[Any]]) -> str:
        """A table of the rows, whose columns have these types. Parameters or Arrow would import pandas."""
        cells = ", ".join(
            f'(cells ->> {index})::{kind} as "{name}"' for index, (name, kind) in enumerate(types.items())
        )
        text = literal(json.dumps(rows, ensure_ascii=False))
        return self.table(f"select {cells} from unnest({text}::json[]) as given(cells)")

    def rows(self, query: str) -> list[tuple]:
        return self.connection.execute(query).fetchall()

    def column(self, query: str) -> list[Any]:
        return [row[0] for row in self.rows(query)]

    def value(self, query: str) -> Any:
        return self.rows(query)[0][0]

    def report(self, findings: Iterable[Finding]) -> None:
        rows = []
        for finding in findings:
            if finding.severity == "note":
                self.notes.append(finding)
            elif finding.severity == "assumption":
                self.assumptions.append(finding)
            else:
                about = (
                    finding.severity,
                    finding.code,
                    finding.message,
                    finding.file,
                    finding.row_number,
                    None,
                )
                rows.append((*map(finding.keys.get, KEYS), *about))
        if rows:
            self.connection.execute(f"insert into {PROBLEMS} from {self.load(PROBLEM_COLUMNS, rows)}")

    def assumed(self) -> list[tuple[str, str, str | None, str]]:
        """File, name, value and reason."""
        return list(
            dict.fromkeys((each.file, each.code, each.value, each.message) for each in self.assumptions)
        )

    @contextmanager
    def concerning(self, tables: Sequence[str]) -> Iterator[None]:
        """Mark what is found meanwhile in a table whose errors leave its population's life table alone."""
        if len(tables) != 1 or not input_tables()[tables[0]].spares_population:
            yield
            return
        earlier = self.value(f"select count(*) from {PROBLEMS}")
        try:
            yield
        finally:
            self.connection.execute(
                f"update {PROBLEMS} set input_table = '{tables[0]}' where rowid >= {earlier}"
            )

    def report_rows(self, file: str, query: str) -> None:
        """Record findings from a query with the keys, severity, code, message and row_number."""
        self.connection.execute(f"""
            insert into {PROBLEMS}
            select {KEY_LIST}, severity, code, message, {literal(file)}, row_number, null from ({query})
        """)
