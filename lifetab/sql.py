"""Quoting, so that users' text stays text in SQL."""

from pathlib import Path


def literal(text: str | Path | None) -> str:
    if text is None:
        return "null::varchar"
    return "'" + str(text).replace("\0", "").replace("'", "''") + "'"


def identifier(*parts: str) -> str:
    return ".".join('"' + part.replace('"', '""') + '"' for part in parts)
