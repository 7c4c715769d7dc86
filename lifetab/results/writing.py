"""Puts a report or an export in place in one step, and never over a file that lifetab did not write."""

import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from lifetab.errors import UserError


def check_replaceable(output: Path, database: Path, is_ours: Callable[[Path], bool], kind: str) -> None:
    if not output.exists():
        return
    if output.is_dir():
        raise UserError(f"{output} is a folder. Give -o the name of a file.")
    if output.samefile(database):
        raise UserError(f"{output} is the database itself. Choose another name with -o.")
    if not output.is_file() or (output.stat().st_size > 0 and not is_ours(output)):
        raise UserError(
            f"{output} exists and is not an earlier lifetab {kind}, so it was left alone. "
            "Choose another name with -o."
        )


@contextmanager
def arriving(outputs: list[Path]) -> Iterator[list[Path]]:
    """Paths to write to. They replace the outputs only once all of them are complete."""
    targets = [output.resolve() for output in outputs]
    try:
        # Only a rename within one disk is atomic.
        nearest_folder = next(parent for parent in targets[0].parents if parent.exists())
        with TemporaryDirectory(prefix=".lifetab-", dir=nearest_folder) as scratch:
            drafts = [Path(scratch) / f"{number}.part" for number in range(len(targets))]
            yield drafts
            for draft, target in zip(drafts, targets, strict=True):
                target.parent.mkdir(parents=True, exist_ok=True)
                if target.exists():
                    shutil.copymode(target, draft)
                draft.replace(target)
    except OSError as error:
        raise UserError(
            f"Cannot write {outputs[0]}: {error.strerror}. "
            "Check that you may write there, that there is room, and that no program has it open."
        ) from error
