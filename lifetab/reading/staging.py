"""Writes tidy files as one Parquet file per input table."""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from lifetab.catalogue import KEYS, input_tables
from lifetab.errors import UserError
from lifetab.problems import ProblemGroup


@dataclass(frozen=True)
class Staged:
    has_data: bool
    problems: list[ProblemGroup]


def stage(
    paths: Sequence[Path],
    folder: Path,
    *,
    settings: Mapping[str, str],
    period: str | None = None,
    encoding: str | None = None,
    memory_limit: str | None = None,
    say: Callable[[str], None] = lambda line: None,
) -> Staged:
    folder.mkdir()
    parts: dict[str, list[pd.DataFrame]] = {}
    for file in [file for path in paths for file in (sorted(path.iterdir()) if path.is_dir() else [path])]:
        if file.suffix not in (".csv", ".parquet"):
            continue
        if file.suffix == ".csv":
            rows = pd.read_csv(file, dtype=str, encoding=encoding, keep_default_na=False, na_values=[""])
        else:
            rows = pd.read_parquet(file)
        rows = rows.rename(columns={"state": "parent_area" if "area" in rows else "area"})
        if "population_thousands" in rows:
            rows["population"] = rows["population_thousands"].astype(float) * 1000
        names = [
            name
            for name, table in input_tables().items()
            if all(set(rows) & set(choices) for choices in table.required or [list(table.columns)])
            and not (name == "population" and "deaths" in rows)
        ]
        if not names:
            raise UserError(f"{file}: its columns are those of no input table.")
        for name in names:
            types = dict.fromkeys(KEYS, "string") | input_tables()[name].columns
            part = rows[[column for column in types if column in rows]].copy()
            for column in part:
                part[column] = part[column].astype(float if types[column] == "double" else "string")
                if types[column] == "boolean":
                    part[column] = part[column].str.lower().isin(["true", "1"])
            if period and "period" not in part and name != "settings":
                part["period"] = period
            parts.setdefault(name, []).append(part.assign(file=str(file), row_number=part.index + 2))
            digest = hashlib.sha256(file.read_bytes()).hexdigest()
            record = {"file": str(file), "input_table": name, "sha256": digest}
            parts.setdefault("input_files", []).append(pd.DataFrame([record]))
            say(f"Read {file} as {name}")
    if settings:
        given = pd.DataFrame({"setting": list(settings), "value": list(settings.values()), "file": "--set"})
        parts.setdefault("settings", []).append(given)
    for name, frames in parts.items():
        pd.concat(frames).to_parquet(folder / f"{name}.parquet", index=False)
    return Staged(bool(parts), [])
