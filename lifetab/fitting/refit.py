"""Writes the models that stand behind the fitted seeds."""

import csv
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from lifetab.errors import UserError
from lifetab.fitting.scratch_build import built, scratch_folder, stage
from lifetab.plan.running import STAGED
from lifetab.problems import ProblemGroup, describe_problems, group_problems
from lifetab.progress import Progress

MODEL_OF_SEED = {"srs_anchors.csv": "refitted_anchors", "srs_state_curves.csv": "refitted_state_curves"}


@dataclass(frozen=True)
class Refit:
    rows: dict[Path, int]  # a seed with none is not written
    errors: list[ProblemGroup]


def refit(paths: Sequence[Path], output: Path, leave_out: str | None, progress: Progress) -> Refit:
    if output.exists() and not output.is_dir():
        raise UserError(f"{output} is a file. Name a folder.")
    with scratch_folder() as scratch:
        if leave_out:
            paths = [
                _without_marked(path, leave_out, scratch / str(index)) for index, path in enumerate(paths)
            ]
        stage(paths, scratch / STAGED, progress, series_source="all")
        with built(scratch, progress) as connection:
            errors = [
                group for group in group_problems(connection, "main.problems") if group.severity == "error"
            ]
            rows = {}
            for seed, model in MODEL_OF_SEED.items():
                fitted = connection.sql(f"from methods.{model}")
                rows[output / seed] = len(fitted)
                if rows[output / seed]:
                    output.mkdir(parents=True, exist_ok=True)
                    fitted.write_csv(str(output / seed))
    if not any(rows.values()):
        cause = "Nothing was written: the files hold no whole life table of India or of one of its states."
        raise UserError("\n".join([cause, *describe_problems(errors)]))
    return Refit(rows, errors)


def _without_marked(path: Path, column: str, folder: Path) -> Path:
    """A copy of a CSV file with its marked rows emptied, so that the others keep their row numbers."""
    with path.open(newline="", encoding="utf-8-sig", errors="replace") as file:
        try:
            header, *rows = list(csv.reader(file)) or [[]]
        except csv.Error as error:
            raise UserError(f"--leave-out needs CSV files, and {path} is not one.") from error
    if column not in header:
        raise UserError(f"--leave-out {column}: {path} is not a CSV file with that column in its first row.")
    at = header.index(column)
    folder.mkdir()
    with (folder / path.name).open("w", newline="", encoding="utf-8") as copy:
        kept = ([] if "".join(row[at : at + 1]).strip() else row for row in rows)
        csv.writer(copy).writerows(row[:at] + row[at + 1 :] for row in (header, *kept))
    return folder / path.name
