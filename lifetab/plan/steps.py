"""A plan: the project's compiled SQL in order, and the databases that a build starts from."""

import io
import json
import zipfile
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Self

# Compiled SQL names its catalogue, which dbt calls after the file.
CATALOGUE, DATABASE = "lifetab", "lifetab.duckdb"
# The plan's files. Both databases are as a build without input leaves them; the second has only what is kept.
STEPS, EMPTY_STEPS, EMPTY_RESULT = "steps.json", "steps.duckdb", "result.duckdb"


@dataclass(frozen=True)
class Step:
    name: str
    kind: str  # seed, table, view, ephemeral or test
    schema: str
    sql: str
    parents: list[str]  # steps, and sources as source.NAME
    is_for_papers: bool = False
    is_kept: bool = False  # it is in the user's file even without the working steps
    is_lookup: bool = False  # others look up keys in it, and take no rows from it
    only_with: str = ""  # an ancestor without whose rows it gains none
    seed_file: str = ""
    comment: str = ""
    columns: list[list[str]] = field(default_factory=list)  # name, type and comment, of a mart or seed

    def relation(self, catalogue: str = CATALOGUE) -> str:
        return f'{catalogue}."{self.schema}"."{self.name}"'


class Plan:
    def __init__(self, archive: bytes) -> None:
        self.archive = archive
        contents = json.loads(self.file(STEPS))
        self.steps = [Step(**step) for step in contents["steps"]]  # each after its parents
        self.with_rows: list[str] = contents["with_rows"]  # the tables that have rows with no input
        self.kernels: list[str] = contents["kernels"]

    @classmethod
    def of(
        cls, steps: list[Step], with_rows: list[str], kernels: list[str], files: Mapping[str, Path]
    ) -> Self:
        contents = {"steps": [*map(asdict, steps)], "with_rows": with_rows, "kernels": kernels}
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr(STEPS, json.dumps(contents))
            for name, path in files.items():
                archive.write(path, name)
        return cls(buffer.getvalue())

    def file(self, name: str) -> bytes:
        with zipfile.ZipFile(io.BytesIO(self.archive)) as archive:
            return archive.read(name)

    def leading_to(self, names: Iterable[str]) -> list[Step]:
        wanted = set(names)
        for step in reversed(self.steps):
            if step.name in wanted:
                wanted.update(step.parents)
        return [step for step in self.steps if step.name in wanted]
