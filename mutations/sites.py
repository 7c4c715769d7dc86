"""Finds the operators, signs and numbers in the methods' and the engine's SQL, and a wrong form of each."""

import re
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

FOLDERS = (
    "models/methods",
    "models/engine",
    "models/analysis",
    "macros/methods",
    "macros/life_table",
    "macros/analysis",
    "models/reference",
)
FORMULA, RULE = "formula", "rule"

JINJA = re.compile(r"\{#.*?#\}|\{\{.*?\}\}|\{%.*?%\}", re.DOTALL)
QUOTED = re.compile(r"'(?:[^'\\]|\\.)*'|\"(?:[^\"\\]|\\.)*\"", re.DOTALL)
TOKEN = re.compile(r"--.*|'[^'\n]*'|\d+(?:\.\d+)?(?:e-?\d+)?(?![\w.])|\w[\w.]*(?:-_+)?\*?|[<>!]=|\S")
NUMBER = re.compile(r"\d+(\.\d+)?(e-?\d+)?")
OPERATORS = {"+": "-", "-": "+", "*": "/", "/": "*"}
COMPARISONS = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
COMPARING = {*COMPARISONS, "=", "!=", "between", "and"}
OPENS_CONDITION = {"where", "on", "having", "qualify", "when", "by"}
OPENS_VALUE = {"select", "then", "else", "from", "union"}


@dataclass(frozen=True)
class Site:
    path: str
    start: int
    line: int
    old: str
    new: str
    kind: str

    @property
    def method(self) -> str:
        """The method's folder; or its family's, for the steps and macros that the family shares."""
        layer, *folders = Path(self.path).parent.parts[1:]
        if layer in ("engine", "life_table"):
            return "engine"
        if layer == "reference":
            return "reference tables"
        names = folders if layer == "methods" else [layer, *folders]
        return names[1] if len(names) > 1 else names[0]

    @property
    def marked(self) -> str:
        """The same SQL, in a form that can be found again wherever dbt compiles it to."""
        return f"/*{zlib.crc32(self.path.encode()):x}:{self.start}*/{self.old}/**/"

    @property
    def changed(self) -> str:
        return f" {self.new} "

    def __str__(self) -> str:
        return f"{self.path}:{self.line} (character {self.start}): {self.old} to {self.new}"


def all_sites(project: Path) -> list[Site]:
    paths = sorted(path for folder in FOLDERS for path in (project / folder).rglob("*.sql"))
    return [
        site
        for path in paths
        for site in sites_in(path.relative_to(project).as_posix(), path.read_text(encoding="utf-8"))
    ]


def rewrite(project: Path, texts: dict[Site, str]) -> None:
    for site in sorted(texts, key=lambda site: site.start, reverse=True):
        path = project / site.path
        source = path.read_text(encoding="utf-8")
        path.write_text(source[: site.start] + texts[site] + source[site.start + len(site.old) :], "utf-8")


def sites_in(path: str, source: str) -> Iterator[Site]:
    for offset, sql, is_condition in _fragments(source):
        tokens = [token for token in TOKEN.finditer(sql) if not token[0].startswith("--")]
        words = ["", *(token[0] for token in tokens), ""]
        in_condition = [is_condition]
        for token, before, word, after in zip(tokens, words, words[1:], words[2:], strict=False):
            if word in ("(", "case"):
                in_condition.append(in_condition[-1])
            elif word in (")", "end") and len(in_condition) > 1:
                in_condition.pop()
            elif word in OPENS_CONDITION:
                in_condition[-1] = True
            elif word in OPENS_VALUE:
                in_condition[-1] = word in ("then", "else") and in_condition[-2:][0] and len(in_condition) > 1
            elif new := _changed(before, word, after):
                start = offset + token.start()
                kind = FORMULA if not in_condition[-1] and _computes(before, word, after) else RULE
                yield Site(path, start, source.count("\n", 0, start) + 1, word, new, kind)


def _fragments(source: str) -> Iterator[tuple[int, str, bool]]:
    """The SQL with its Jinja blanked out, then each piece of SQL that Jinja holds in quotes."""
    yield 0, JINJA.sub(lambda tag: _blank(tag[0]), source), False
    for tag in JINJA.finditer(source):
        if not tag[0].startswith("{#"):
            for text in QUOTED.finditer(tag[0]):
                # Messages have capitals or braces, and names have no spaces.
                if re.search(r" |\de\d", text[0]) and not re.search(r"[A-Z{}]", text[0]):
                    yield tag.start() + text.start() + 1, text[0][1:-1], "finding(" in tag[0]


def _blank(tag: str) -> str:
    """An expression becomes a name. A macro starts afresh, as a select does."""
    if tag.startswith("{{"):
        return "_" * len(tag)
    return (" select" if re.match(r"\{%-? macro", tag) else "").ljust(len(tag))


def _changed(before: str, word: str, after: str) -> str:
    if word == "*" and (before in ("select", "(", ",", "distinct") or after in (",", "from")):
        return ""
    if word.isdigit():
        return str(int(word) + 1)
    if NUMBER.fullmatch(word):
        return f"{float(word) * 1.2 or 1:.9e}"
    return OPERATORS.get(word) or COMPARISONS.get(word, "")


def _computes(before: str, word: str, after: str) -> bool:
    """False for a comparison, a threshold, and a 0, 1, 999 or 1e-9 that stands in for something missing."""
    if word in OPERATORS or before in OPERATORS or after in OPERATORS:
        return word not in COMPARISONS
    if word in COMPARISONS or before in COMPARING or after in COMPARING:
        return False
    return float(word) not in (1, 999) and float(word) > 1e-6
