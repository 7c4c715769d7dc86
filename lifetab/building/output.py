"""Puts a finished database in place in one step, without harming what was there."""

import errno
import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from lifetab.building.ownership import added_objects, carry_over, record_built_objects
from lifetab.errors import UserError
from lifetab.sql import literal

MARK = """
    select count(*) from duckdb_columns()
    where database_name = 'earlier' and schema_name = 'main' and table_name = 'build_info'
        and column_name in ('product_version', 'format_version')
"""


def check_output(output: Path, scratch: Path) -> None:
    """Refuse an output that cannot or must not be written, before any time is spent on the build."""
    if output.is_dir():
        raise UserError(
            f"{output} is a folder. Give -o the name of a file, such as {output / 'lifetab.duckdb'}."
        )
    folder = next(parent for parent in output.resolve().parents if parent.exists())
    if not folder.is_dir() or not os.access(folder, os.W_OK | os.X_OK):
        raise UserError(f"Cannot write {output}: {folder} is not a folder that you may write to.")
    if output.exists():
        with _earlier_database(output.resolve(), scratch):
            pass
        if not os.access(output, os.W_OK):
            raise UserError(f"{output} is read-only, so it was left alone. Choose another name with -o.")


def publish(fresh: Path, output: Path, scratch: Path) -> list[str]:
    """Replace the output with the fresh database. Returns what the user should be told."""
    output = output.resolve()
    notices = []
    try:
        built = record_built_objects(fresh)
        if output.exists():
            with _earlier_database(output, scratch) as (connection, being_written):
                added = added_objects(connection, built)
            if added:
                carry_over(_copy_with_log(output, scratch), fresh, added, built)
                notices.append(f"Kept what you had added to the file: {', '.join(sorted(map(str, added)))}.")
            if being_written:
                notices.append(
                    "Another program has the earlier file open for writing. "
                    "Reconnect it now: until then it shows the old results, and what it saves is lost."
                )
    except (duckdb.Error, UserError) as error:
        raise UserError(
            f"{output} was left as it is, since replacing it could lose something: "
            f"{str(error).rstrip('.')}. Put that right, or build to another file with -o."
        ) from error
    _replace(fresh, output)
    return notices


@contextmanager
def _earlier_database(output: Path, scratch: Path) -> Iterator[tuple[duckdb.DuckDBPyConnection, bool]]:
    """Attach the existing output as `earlier`, and say whether another program holds it for writing."""
    refusal = UserError(
        f"{output} exists and is not a lifetab database, so it was left alone. Choose another name with -o."
    )
    if not output.is_file():
        raise refusal
    with output.open("rb") as file:
        if file.read(12)[8:] != b"DUCK":
            raise refusal
    with duckdb.connect(config={"autoinstall_known_extensions": False}) as connection:
        being_written = False
        try:
            connection.execute(f"attach {literal(output)} as earlier (read_only)")
        except duckdb.Error:
            # A client that connected for writing locks out even readers, but its file can be copied.
            being_written = True
            try:
                connection.execute(f"attach {literal(_copy_with_log(output, scratch))} as earlier")
            except duckdb.Error as error:
                raise refusal from error
        if connection.execute(MARK).fetchall() != [(2,)]:
            raise refusal
        yield connection, being_written


def _write_ahead_log(database: Path) -> Path:
    return database.with_name(database.name + ".wal")


def _copy_with_log(database: Path, scratch: Path) -> Path:
    copy = scratch / "earlier.duckdb"
    _write_ahead_log(copy).unlink(missing_ok=True)
    shutil.copyfile(database, copy)
    if _write_ahead_log(database).exists():
        shutil.copyfile(_write_ahead_log(database), _write_ahead_log(copy))
    return copy


def _replace(fresh: Path, output: Path) -> None:
    # Only a rename within one folder is atomic, and the scratch folder may be on another disk.
    arriving = output.with_name(f".lifetab-{uuid.uuid4().hex}.tmp")
    try:
        output.parent.mkdir(parents=True, exist_ok=True)
        shutil.move(fresh, arriving)
        with arriving.open("r+b") as file:
            os.fsync(file.fileno())
        if output.exists():
            shutil.copymode(output, arriving)
        arriving.replace(output)
        # DuckDB would replay the earlier file's log on the new one.
        _write_ahead_log(output).unlink(missing_ok=True)
    except OSError as error:
        advice = "Free some space" if error.errno == errno.ENOSPC else "Close any program that has it open"
        raise UserError(
            f"Cannot write {output}: {error.strerror}. Any earlier file is untouched. {advice} and try again."
        ) from error
    finally:
        arriving.unlink(missing_ok=True)
