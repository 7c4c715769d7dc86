"""The marts and their columns, from their contracts."""

from collections.abc import Iterator

from docs.generate.markdown import names, table
from docs.generate.project import description, entries
from lifetab.catalogue import KEYS


def page() -> Iterator[str]:
    marts = sorted(entries("marts", "models"), key=lambda mart: mart["name"])
    yield "# Marts"
    yield "Every mart always exists in the schema `main`, and is empty if the input gives it nothing."
    yield table(["Mart", "Holds"], [(f"[`{m['name']}`](#{m['name']})", description(m)) for m in marts])
    (life_tables,) = [mart for mart in marts if mart["name"] == "life_tables"]
    keys = {
        column["name"]: description(column)
        for column in life_tables["columns"]
        if column["name"] in (*KEYS, "period_start", "period_end")
    }
    yield "## Keys"
    yield table(["Column", "Holds"], [(f"`{name}`", text) for name, text in keys.items()])
    for mart in marts:
        shared = [column for column in mart["columns"] if keys.get(column["name"]) == description(column)]
        own = [column for column in mart["columns"] if column not in shared]
        yield f"## `{mart['name']}`"
        if shared:
            yield f"[Keys](#keys): {names(column['name'] for column in shared)}."
        yield table(
            ["Column", "Type", "Holds"], [(f"`{c['name']}`", c["data_type"], description(c)) for c in own]
        )
