"""Which models the given input tables can feed. Every other model is as it would be with no input at all."""

import json
import re
from collections.abc import Collection
from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path

# Models look up keys and drop rejected rows in these, and never take rows from them alone.
LOOKUPS = {"populations", "rejected_populations"}
READS_INPUT = re.compile(r"\b(?:raw|keyed)_input\((?:'(\w+)')?")


@dataclass(frozen=True)
class Model:
    parents: list[str]
    reads: list[str]  # input tables that it reads itself; "" for any
    needs: list[list[str]]  # it stays empty unless one table of each list is given


def read_models(manifest: Path) -> dict[str, Model]:
    """The models of a user's build, from dbt's manifest."""
    nodes = json.loads(manifest.read_bytes())["nodes"].values()
    return {
        node["name"]: Model(
            parents=[parent.rpartition(".")[2] for parent in node["depends_on"]["nodes"]],
            reads=READS_INPUT.findall(node["raw_code"]),
            needs=node["config"]["meta"].get("needs", []),
        )
        for node in nodes
        if node["resource_type"] == "model" and "papers" not in node["tags"]
    }


def given_tables(folder: Path) -> set[str]:
    import pyarrow.parquet as pq

    def is_empty(path: Path) -> bool:
        with path.open("rb") as file:
            return path.suffix == ".parquet" and pq.read_metadata(file).num_rows == 0

    return {path.stem for path in folder.iterdir() if not is_empty(path)}


def fed_models(models: dict[str, Model], tables: Collection[str]) -> set[str]:
    fed: set[str] = set()
    for name in TopologicalSorter({name: model.parents for name, model in models.items()}).static_order():
        model = models.get(name)
        if model is None or not all(set(choices).intersection(tables) for choices in model.needs):
            continue
        # A keyed table also joins the keys of all the others, which give it no rows.
        parents = [] if name.startswith("keyed_") else model.parents
        reads_given = any(not table or table in tables for table in model.reads)
        if reads_given or fed.intersection(parents) - LOOKUPS:
            fed.add(name)
    return fed
