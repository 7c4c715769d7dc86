"""A plan: the project's compiled SQL in order, and the database as it is with no input."""

import json
import zipfile
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field
from pathlib import Path

STEPS, EMPTY_DATABASE = "steps.json", "empty.duckdb"
# Compiled SQL names its catalogue, which DuckDB calls after the file.
DATABASE = "lifetab.duckdb"


@dataclass(frozen=True)
class Step:
    name: str
    kind: str  # seed, table, view, ephemeral or test
    schema: str
    sql: str
    parents: list[str]  # steps, and sources as source.NAME
    is_for_papers: bool = False
    is_lookup: bool = False  # others look up keys in it, and take no rows from it
    seed_file: str = ""
    comment: str = ""
    columns: list[list[str]] = field(default_factory=list)  # name, type and comment, of a mart or seed

    @property
    def relation(self) -> str:
        return f'"{self.schema}"."{self.name}"'


@dataclass(frozen=True)
class Plan:
    steps: list[Step]  # each after its parents
    with_rows: list[str]  # the tables that have rows with no input
    kernels: list[str]
    empty_database: bytes

    def leading_to(self, names: Iterable[str]) -> list[Step]:
        wanted = set(names)
        for step in reversed(self.steps):
            if step.name in wanted:
                wanted.update(step.parents)
        return [step for step in self.steps if step.name in wanted]

    def write(self, path: Path) -> None:
        contents = {"steps": [*map(asdict, self.steps)], "with_rows": self.with_rows, "kernels": self.kernels}
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            archive.writestr(STEPS, json.dumps(contents))
            archive.writestr(EMPTY_DATABASE, self.empty_database)

    @classmethod
    def read(cls, path: Path) -> "Plan":
        with zipfile.ZipFile(path) as archive:
            contents = json.loads(archive.read(STEPS))
            steps = [Step(**step) for step in contents.pop("steps")]
            return cls(steps, empty_database=archive.read(EMPTY_DATABASE), **contents)
