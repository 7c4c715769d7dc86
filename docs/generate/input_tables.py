"""The input tables and their columns, from their definitions as dbt sources."""

from collections.abc import Iterator
from typing import Any

from docs.generate.markdown import limits, names, table
from docs.generate.project import description, entries
from lifetab.catalogue import input_tables


def page() -> Iterator[str]:
    yield "# Input tables"
    yield (
        "Give only the tables that you have. Each takes the [keys](../files.md#keys-and-settings), then\n"
        "its own columns. A figure outside its range rejects its population."
    )
    sources = [source for source in entries("inputs/tables", "sources") if source["name"] == "user"]
    defined = {entry["name"]: entry for source in sources for entry in source["tables"]}
    for name, definition in input_tables().items():
        needs = "; ".join(names(choices, " or ") for choices in definition.required)
        yield f"## `{name}`"
        yield description(defined[name])
        yield f"It needs {needs or 'any one of the columns'}."
        if definition.spares_population:
            yield "An error here rejects only these rows, and leaves the life table."
        yield table(["Column", "Holds", "Range"], map(_row, defined[name]["columns"]))


def _row(column: dict[str, Any]) -> tuple[str, str, str]:
    meta = column.get("config", {}).get("meta", {})
    allowed = names(meta.get("allowed", [])) or limits(meta.get("minimum"), meta.get("maximum"))
    return f"`{column['name']}`", description(column), allowed
