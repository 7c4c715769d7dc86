"""What the dbt project accepts: its input tables, settings and area names, read from the project's files."""

import csv
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import yaml

from lifetab.installation import project_folder

KEYS = ("dataset", "parent_area", "area", "residence", "period", "sex", "scenario")
# The C loader, where PyYAML has it, is ten times as fast.
SAFE_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass(frozen=True)
class InputTable:
    name: str
    columns: dict[str, str]  # name to type: double, string or boolean
    required: list[list[str]]  # one column of each inner list is needed
    row_key: list[str]
    internal: bool
    spares_population: bool  # whether an error in it leaves the population's other tables

    @property
    def age_column(self) -> str | None:
        """The column that holds this table's age groups, if it is a table by age."""
        return next((name for name in ("age", "mother_age") if [name] in self.required), None)


@cache
def all_tables() -> dict[str, InputTable]:
    tables = {}
    for path in sorted((project_folder() / "models" / "inputs" / "tables").glob("*.yml")):
        for source in yaml.load(path.read_bytes(), SAFE_LOADER).get("sources", []):
            for table in source["tables"] if source["name"] == "user" else ():
                meta = table["config"]["meta"]
                tables[table["name"]] = InputTable(
                    name=table["name"],
                    columns={column["name"]: column["data_type"] for column in table["columns"]},
                    required=meta.get("required", []),
                    row_key=meta.get("row_key", []),
                    internal=meta.get("internal", False),
                    spares_population=meta.get("spares_population", False),
                )
    return tables


def input_tables() -> dict[str, InputTable]:
    """The tables that users fill."""
    return {name: table for name, table in all_tables().items() if not table.internal}


@cache
def known_settings() -> dict[str, dict[str, str]]:
    settings = {row["setting"]: row for row in _read_seed(project_folder() / "seeds" / "settings.csv")}
    ranked = dict.fromkeys(["best", *(row["method"] for row in known_methods() if row["evidence_rank"])])
    for row in settings.values():
        if row["allowed_values"] == "method":
            row["allowed_values"] = "|".join(ranked)
    return settings


@cache
def known_methods() -> list[dict[str, str]]:
    return _read_seed(project_folder() / "seeds" / "methods.csv")


@cache
def area_aliases() -> dict[str, str]:
    """The one name of each Indian state, by each spelling in lower case with & written as and."""
    path = project_folder() / "seeds" / "constants" / "area_names.csv"
    return {row["alias"]: row["area"] for row in _read_seed(path)} if path.exists() else {}


def state_named(text: str) -> str | None:
    return area_aliases().get(" ".join(text.lower().replace("&", " and ").split()))


@cache
def district_aliases() -> dict[str, str]:
    """The census's name of a district, by each other spelling in lower case."""
    path = project_folder() / "seeds" / "constants" / "district_names.csv"
    return {row["alias"]: row["area"] for row in _read_seed(path)}


def _read_seed(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as seed:
        return list(csv.DictReader(seed))
