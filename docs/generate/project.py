"""The dbt project's descriptions, read without starting dbt."""

import re
from functools import cache
from typing import Any

import yaml

from lifetab.catalogue import SAFE_LOADER
from lifetab.installation import project_folder

ROOT = project_folder()


def entries(folder: str, kind: str) -> list[dict[str, Any]]:
    """The models or sources that the YAML under models/`folder` describes."""
    paths = sorted((ROOT / "models" / folder).rglob("*.yml"), key=lambda path: path.as_posix())
    return [entry for path in paths for entry in yaml.load(path.read_bytes(), SAFE_LOADER).get(kind, [])]


def description(entry: dict[str, Any]) -> str:
    return re.sub(r"""\{\{ *doc\(["'](\w+)["']\) *\}\}""", _doc_block, entry["description"]).strip()


def _doc_block(reference: re.Match[str]) -> str:
    return _doc_blocks()[reference[1]].strip()


@cache
def _doc_blocks() -> dict[str, str]:
    text = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "models").rglob("*.md"))
    return dict(re.findall(r"\{% docs (\w+) %\}(.*?)\{% enddocs %\}", text, re.DOTALL))
