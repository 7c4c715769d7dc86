"""Finds the files that the user means, and opens each by what it holds, whatever it is called."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from lifetab import limits
from lifetab.errors import UserError, did_you_mean
from lifetab.reading.findings import Finding, Unreadable

DATA_SUFFIXES = {
    *(".csv", ".tsv", ".tab", ".txt", ".psv", ".dat", ".parquet", ".pq"),
    *(".xlsx", ".xlsm", ".xlsb", ".xls", ".ods"),
}
NEVER_DATA = {".md", ".duckdb", ".wal", ".ini", ".db", ".crc"}
KINDS_BY_START = {b"PAR1": "parquet", b"PK\x03\x04": "workbook", b"\xd0\xcf\x11\xe0": "workbook"}
NOT_READ = {b"%PDF": "a PDF. Copy its table into a spreadsheet", b"\x1f\x8b": "compressed. Unpack it first"}


@dataclass(frozen=True)
class Source:
    path: Path
    file: str  # as messages name it
    was_named: bool  # rather than found in a folder


def find_sources(paths: Sequence[Path | Source], findings: list[Finding]) -> list[Source]:
    sources: dict[Path, Source] = {}
    for path in paths:
        if isinstance(path, Source):
            found = [path]
        elif path.is_dir():
            found = list(_walk(path, findings))
            if not found:
                raise UserError(
                    f"{path} holds no CSV, Excel, Parquet or text file. `lifetab init` writes examples."
                )
        elif path.is_file():
            found = [Source(path, _label(path), was_named=True)]
        elif path.exists():
            raise UserError(f"{path} is not a plain file. Save the data to a file first.")
        else:
            beside = [entry.name for entry in path.parent.iterdir()] if path.parent.is_dir() else []
            raise UserError(f"There is no file or folder {path}.{did_you_mean(path.name, beside)}")
        for source in found:
            sources.setdefault(source.path.resolve(), source)
    return list(sources.values())


def _walk(folder: Path, findings: list[Finding]) -> Iterator[Source]:
    seen = 0
    for parent, folders, names in os.walk(folder, onerror=_refuse):
        for name in folders:
            if Path(parent, name).is_symlink():
                message = (
                    "It is a link to a folder, and was not followed. Name it on the command line to read it."
                )
                findings.append(Finding("warning", "file_not_read", message, _label(Path(parent, name))))
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__")))
        for name in sorted(names):
            path = Path(parent, name)
            # Excel keeps a lock file ~$name beside an open workbook.
            if name.startswith((".", "~$")) or path.suffix.lower() in NEVER_DATA:
                continue
            if (seen := seen + 1) > limits.FILES:
                raise UserError(
                    f"{folder} holds more than the limit of {limits.FILES:,} files. Is it the right one?"
                )
            if path.suffix.lower() in DATA_SUFFIXES and path.is_file():
                yield Source(path, _label(path), was_named=False)
            else:
                message = "It is not a CSV, Excel, Parquet or text file, and was not read."
                findings.append(Finding("warning", "file_not_read", message, _label(path)))


def _refuse(error: OSError) -> None:
    raise error


def _label(path: Path) -> str:
    """A name in some legacy encoding is no valid text as it stands."""
    return os.fsencode(path).decode(errors="replace")


def kind_of(path: Path) -> str:
    with path.open("rb") as file:
        start = file.read(4)
    for signature, remedy in NOT_READ.items():
        if start.startswith(signature):
            raise Unreadable("unreadable_file", f"It is {remedy}.")
    return KINDS_BY_START.get(start, "text")
