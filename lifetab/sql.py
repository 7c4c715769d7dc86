"""Quoting, so that users' text stays text in SQL."""

import re
from pathlib import Path


def literal(text: str | Path | None) -> str:
    if text is None:
        return "null::varchar"
    return "'" + str(text).replace("\0", "").replace("'", "''") + "'"


def identifier(*parts: str) -> str:
    return ".".join('"' + part.replace('"', '""') + '"' for part in parts)


def literal_path(path: Path) -> str:
    """DuckDB reads every path as a pattern, so a folder called "data [2011]" needs its brackets escaped."""
    return literal(re.sub(r"([\[*?])", r"[\1]", str(path)))
