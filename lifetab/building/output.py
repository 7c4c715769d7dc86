"""Puts a finished database in place in one step, without harming what was there."""

import errno
import os
import re
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import duckdb

from lifetab.building.ownership import added_objects, carry_over, record_built_objects
from lifetab.errors import UserError
from lifetab.sql import literal

HELD_BY_ANOTHER = re.compile(
    r"\block\b|already open|another process|file handle conflict|already attached", re.IGNORECASE
)
MARK = """
    select count(*) from duckdb_columns()
    where database_name = 'earlier' and schema_name = 'main' and table_name = 'build_info'
        and column_name in ('product_version', 'format_version')
"""


def check_output(output: Path) -> None:
    """Refuse an output that cannot or must not be written, before any time is spent on the build."""
    if output.is_dir():
        raise UserError(
            f"{output} is a folder. Give -o the name of a file, such as {output / 'lifetab.duckdb'}."
        )
    folder = next(parent for parent in output.resolve().parents if parent.exists())
    if not folder.is_dir() or not os.access(folder, os.W_OK | os.X_OK):
        raise UserError(f"Cannot write {output}: {folder} is not a folder that you may write to.")
    if output.exists():
        with _earlier_database(output.resolve()):
            pass
        if not os.access(output, os.W_OK):
            raise UserError(f"{output} is read-only, so it was left alone. Choose another name with -o.")


def publish(fresh: Path, output: Path, scratch: Path) -> list[str]:
    """Replace the output with the fresh database. Returns what the user should be told."""
    output = output.resolve()
    state, notices = _state(output), []
    try:
        built = record_built_objects(fresh)
        if output.exists():
            with _earlier_database(output) as connection:
                added = added_objects(connection, built)
            if added:
                carry_over(_copy_with_log(output, scratch), fresh, added, built)
                notices.append(f"Kept what you had added to the file: {', '.join(sorted(map(str, added)))}.")
            if _write_ahead_log(output).exists():
                notices.append(
                    "A program had left changes in the earlier file's log. Those to your own tables are "
                    "kept; lifetab's tables are all new."
                )
    except _InUse:
        raise
    except (duckdb.Error, UserError) as error:
        raise UserError(
            f"{output} was left as it is, since replacing it could lose something: "
            f"{str(error).rstrip('.')}. Put that right, or build to another file with -o."
        ) from error
    return notices + _replace(fresh, output, state)


class _InUse(UserError):
    """Such a client would write its log beside the new file, on which DuckDB would replay it."""

    def __init__(self, output: Path, cause: str = "has it open for writing") -> None:
        super().__init__(
            f"{output} was left as it is, since another program {cause}. "
            "Close that connection and build again, or build to another file with -o."
        )


@contextmanager
def _earlier_database(output: Path) -> Iterator[duckdb.DuckDBPyConnection]:
    """Attach the existing output as `earlier`. Meanwhile no other process can open it for writing."""
    refusal = UserError(
        f"{output} exists and is not a lifetab database, so it was left alone. Choose another name with -o."
    )
    if not output.is_file():
        raise refusal
    with duckdb.connect(config={"autoinstall_known_extensions": False}) as connection:
        try:
            connection.execute(f"attach {literal(output)} as earlier (type duckdb, read_only)")
        except duckdb.Error as error:
            cause = str(error).replace(str(output), "")
            raise (_InUse(output) if HELD_BY_ANOTHER.search(cause) else refusal) from error
        if connection.execute(MARK).fetchall() != [(2,)]:
            raise refusal
        yield connection


def _state(output: Path) -> list[tuple[int, int] | None]:
    files = (output, _write_ahead_log(output))
    return [(file.stat().st_mtime_ns, file.stat().st_size) if file.exists() else None for file in files]


def _write_ahead_log(database: Path) -> Path:
    return database.with_name(database.name + ".wal")


def _copy_with_log(database: Path, scratch: Path) -> Path:
    copy = scratch / "earlier.duckdb"
    _write_ahead_log(copy).unlink(missing_ok=True)
    shutil.copyfile(database, copy)
    if _write_ahead_log(database).exists():
        shutil.copyfile(_write_ahead_log(database), _write_ahead_log(copy))
    return copy


def _replace(fresh: Path, output: Path, state: list[tuple[int, int] | None]) -> list[str]:
    # Only a rename within one folder is atomic, and the scratch folder may be on another disk.
    arriving = output.with_name(f".lifetab-{uuid.uuid4().hex}.tmp")
    try:
        output.parent.mkdir(parents=True, exist_ok=True)
        shutil.move(fresh, arriving)
        with arriving.open("r+b") as file:
            os.fsync(file.fileno())
        if not output.exists():
            log = _swap(arriving, output)
            return [f"A log was there without its database. It is now {log}."] if log else []
        shutil.copymode(output, arriving)
        if log := _swap_unchanged(arriving, output, state):
            log.unlink()
        return []
    except OSError as error:
        advice = "Free some space" if error.errno == errno.ENOSPC else "Close any program that has it open"
        raise UserError(
            f"Cannot write {output}: {error.strerror}. Any earlier file is untouched. {advice} and try again."
        ) from error
    finally:
        arriving.unlink(missing_ok=True)


def _swap_unchanged(arriving: Path, output: Path, state: list[tuple[int, int] | None]) -> Path | None:
    with _earlier_database(output), suppress(PermissionError):
        if _state(output) != state:
            raise _InUse(output, "has just changed it")
        return _swap(arriving, output)
    # Windows replaces no open file, not even one that only we hold. So no client can slip in.
    return _swap(arriving, output)


def _swap(arriving: Path, output: Path) -> Path | None:
    """The earlier log goes first, so that the new file never lies beside it. Returns where it went."""
    log = _write_ahead_log(output)
    aside = log.rename(log.with_name(f"{log.name}.{uuid.uuid4().hex[:8]}.earlier")) if log.exists() else None
    try:
        arriving.replace(output)
    except BaseException:
        if aside and arriving.exists():
            aside.rename(log)
        raise
    return aside
