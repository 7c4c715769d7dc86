"""Puts a finished folder of marts in place, and never over anything that lifetab did not write."""

import os
import re
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from lifetab.errors import UserError

# Lists the marts. Spark and other readers of Parquet skip a name that starts with an underscore.
RECORD = "_lifetab_marts"
PATTERN_CHARACTERS = "*?[]{}:\\"


def check_output(output: Path) -> None:
    if re.match(r"\w\w+:/", output.as_posix()):
        raise UserError(f"-o {output}: give a folder of this machine's file system, not a URL.")
    if not output.exists():
        return
    if not output.is_dir():
        raise UserError(f"{output} is a file, and Spark writes a folder. Choose another name with -o.")
    record = output / RECORD
    ours = {RECORD, *record.read_text(encoding="utf-8").split()} if record.is_file() else set()
    foreign = sorted(entry.name for entry in output.iterdir() if entry.name not in ours)
    if foreign:
        raise UserError(
            f"{output} holds {foreign[0]}, which lifetab did not write, so it was left alone. "
            "Move that away, or choose another folder with -o."
        )
    if not os.access(output, os.W_OK):
        raise UserError(f"{output} is read-only, so it was left alone. Choose another folder with -o.")


@contextmanager
def scratch_beside(output: Path) -> Iterator[Path]:
    """Beside the output, because the executors can reach it there and the marts arrive by a rename."""
    folder = next((parent for parent in output.resolve().parents if parent.exists()), Path("/"))
    if not folder.is_dir() or not os.access(folder, os.W_OK | os.X_OK):
        raise UserError(f"Cannot write {output}: {folder} is not a folder that you may write to.")
    if any(character in part for part in folder.parts[1:] for character in PATTERN_CHARACTERS):
        raise UserError(
            f"Spark cannot work in {folder}: it misreads {' '.join(PATTERN_CHARACTERS)} in a path. "
            "Choose another folder with -o."
        )
    # Not mkdtemp, whose folder executors that run as another user of the group could not enter.
    scratch = folder / f"lifetab-building-{uuid.uuid4().hex[:12]}"
    scratch.mkdir()
    try:
        yield scratch
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def publish(marts: Path, output: Path) -> None:
    """`marts` is in the scratch folder, where the earlier output goes in its turn."""
    check_output(output)
    target, earlier = output.resolve(), marts.with_name("earlier")
    names = sorted(mart.name for mart in marts.iterdir())
    (marts / RECORD).write_text("\n".join(names) + "\n", encoding="utf-8")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        if target.exists():
            shutil.copymode(target, marts)
            target.rename(earlier)
        marts.rename(target)
    except OSError as error:
        raise UserError(
            f"Cannot write {output}: {error.strerror}. Any earlier marts are untouched."
        ) from error
    finally:
        if earlier.exists() and not target.exists():
            earlier.rename(target)
