"""Writes the models that stand behind the fitted seeds."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from lifetab.errors import UserError
from lifetab.fitting.marked_rows import without_marked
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
        paths = without_marked(paths, leave_out, scratch)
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
