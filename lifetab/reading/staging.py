"""Reads the user's files and writes one Parquet file per input table, for dbt."""

import codecs
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

import duckdb

from lifetab.catalogue import KEYS, input_tables
from lifetab.errors import UserError
from lifetab.problems import ProblemGroup, group_problems
from lifetab.reading.formats.parquet_files import link_or_copy
from lifetab.reading.formats.sources import Source
from lifetab.reading.reader import Reader
from lifetab.reading.sheets.overrules import parse_overrules
from lifetab.reading.workspace import KEY_LIST, PROBLEMS, Part, Workspace
from lifetab.sql import literal


@dataclass(frozen=True)
class Reading:
    workspace: Workspace
    parts: dict[str, list[Part]]
    tables: dict[str, str]  # each input table that has a source, to its relation in the workspace

    @property
    def problems(self) -> list[ProblemGroup]:
        return group_problems(self.workspace.connection, PROBLEMS)

    @property
    def has_data(self) -> bool:
        return any(
            self.workspace.rows(f"select 1 from {self.tables[name]} limit 1")
            for name in self.parts
            if name != "settings"
        )

    def _files_read_as(self, name: str) -> int:
        """The models find the name of a file that they get as it is in input_files, under its table."""
        return self.workspace.value(
            f"select count(*) from {self.tables['input_files']} where input_table = '{name}'"
        )

    def write(self, folder: Path) -> None:
        folder.mkdir()
        for name, relation in self.tables.items():
            staged, parts = folder / f"{name}.parquet", self.parts.get(name, [])
            if len(parts) == 1 and parts[0].tidy_file and self._files_read_as(name) == 1:
                link_or_copy(parts[0].tidy_file, staged)
            else:
                self.workspace.connection.execute(f"copy {relation} to {literal(staged)}")


@contextmanager
def read_files(
    paths: Sequence[Path | Source],
    *,
    settings: Mapping[str, str] | None = None,
    period: str | None = None,
    area: str | None = None,
    sex: str | None = None,
    residence: str | None = None,
    assume: Mapping[str, str] | None = None,
    encoding: str | None = None,
    memory_limit: str | None = None,
    say: Callable[[str], None] = lambda line: None,
) -> Iterator[Reading]:
    _check_encoding(encoding)
    keys = {"period": period, "area": area, "sex": sex, "residence": residence}
    overrules = parse_overrules(keys, assume or {})
    with tempfile.TemporaryDirectory(prefix="lifetab-") as folder:
        workspace = Workspace(Path(folder), memory_limit)
        with closing(workspace.connection):
            try:
                reader = Reader(workspace, overrules, encoding, say)
                parts = reader.read(paths)
                for remark in workspace.notes:
                    say(f"  {remark.file}: {remark.message}")
                yield Reading(workspace, parts, _tables(workspace, reader, parts, settings or {}))
            except duckdb.OutOfMemoryException as error:
                raise UserError("Reading the files ran out of memory. Raise --memory-limit.") from error
            except duckdb.IOException as error:
                raise UserError(f"{error}\nIf the disk is full, free some space or set TMPDIR.") from error


def _check_encoding(encoding: str | None) -> None:
    try:
        if encoding:
            "".encode(codecs.lookup(encoding).name)
    except LookupError as error:
        raise UserError(
            f"--encoding {encoding}: no such encoding. Examples: cp1252, cp1251, shift_jis."
        ) from error


def _tables(
    workspace: Workspace, reader: Reader, parts: dict[str, list[Part]], settings: Mapping[str, str]
) -> dict[str, str]:
    selects = {
        name: [f"select *, {literal(part.file)} as file from {part.relation}" for part in parts[name]]
        for name in parts
    }
    if settings:
        given = workspace.load({"setting": "string", "value": "string"}, list(settings.items()))
        is_replaced = f"coalesce({KEY_LIST}) is null and lower(setting) in (select setting from {given})"
        no_keys = ", ".join(f"null::varchar as {key}" for key in KEYS)
        selects["settings"] = [
            *(f"{select} where ({is_replaced}) is not true" for select in selects.get("settings", [])),
            f"select {no_keys}, *, '--set' as file, null::bigint as row_number from {given}",
        ]
    tables = {
        name: workspace.view(" union all by name ".join(selects[name]))
        for name in input_tables()
        if name in selects
    }
    files = [(*source, digest) for source, digest in reader.input_files.items()]
    if files:
        tables["input_files"] = workspace.load(
            dict.fromkeys(("file", "input_table", "sha256"), "string"), files
        )
    if assumptions := workspace.assumed():
        tables["reading_assumptions"] = workspace.load(
            dict.fromkeys(("file", "name", "value", "reason"), "string"), assumptions
        )
    return tables | {PROBLEMS: PROBLEMS}
