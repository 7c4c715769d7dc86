"""The methods: their order from seeds/methods.csv, and their steps from the models' descriptions."""

from collections.abc import Iterator

from docs.generate.markdown import names, table
from docs.generate.project import description, entries
from lifetab.catalogue import known_methods


def page() -> Iterator[str]:
    ranked = [row for row in known_methods() if row["evidence_rank"]]
    ranked.sort(key=lambda row: int(row["evidence_rank"]))
    yield "# Methods"
    yield "These give life tables. Among a population's tables that may be quoted, the first is recommended."
    yield table(
        ["Method, variant", "Needs", "Evidence", "Its limits cover", "It has none if"],
        [
            (_name(row), row["needs"], row["evidence"], row["limits_cover"], row["why_no_limits"])
            for row in ranked
        ],
    )
    yield "These give other figures."
    yield table(
        ["Method", "Needs"], [(_name(row), row["needs"]) for row in known_methods() if row not in ranked]
    )
    # A description's first paragraph says what a row is. Any others are the account of a method.
    accounts = {
        model["name"].partition("__")[0]: account
        for folder in ("methods", "analysis")
        for model in entries(folder, "models")
        if (account := description(model).partition("\n\n")[2])
    }
    for name, account in sorted(accounts.items()):
        yield f"## `{name}`"
        yield account


def _name(row: dict[str, str]) -> str:
    return names(filter(None, [row["method"], row["variant"]]))
