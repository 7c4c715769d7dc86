"""The problem codes: the models' from their calls of `finding`, and the readers' from meanings.yml."""

import csv
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import jinja2
import yaml
from jinja2 import nodes

from docs.generate.markdown import table
from docs.generate.project import ROOT

MEANINGS = yaml.safe_load(Path(__file__).with_name("meanings.yml").read_bytes())
FILLED_IN = "…"


@dataclass
class Code:
    severities: set[str] = field(default_factory=set)
    meanings: list[str] = field(default_factory=list)
    caution: str = ""
    bars_quoting: bool = False

    @property
    def effect(self) -> str:
        return "bars quoting" if self.bars_quoting else " or ".join(sorted(self.severities)) or "caution"


def page() -> Iterator[str]:
    codes = sorted(known_codes().items())
    yield "# Problem codes"
    yield (
        "Every `code` of the mart `problems`. An `error` rejects its population, or its file if it names\n"
        "none. A `warning` marks something that was built and needs care.\n"
        f"`{FILLED_IN}` stands for what a message fills in."
    )
    yield "## Cautions"
    yield (
        "These reach the reader of a table, as its `caution`; those that bar quoting set `do_not_quote`\n"
        "too. One without a message is only a caution, and has no row in `problems`."
    )
    yield table(
        ["Code", "Effect", "Caution", "Message"],
        [(f"`{name}`", code.effect, code.caution, _listed(code)) for name, code in codes if code.caution],
    )
    yield "## Errors and other warnings"
    yield table(
        ["Code", "Effect", "Meaning or message"],
        [(f"`{name}`", code.effect, _listed(code)) for name, code in codes if not code.caution],
    )


def known_codes() -> dict[str, Code]:
    codes: dict[str, Code] = defaultdict(Code)
    for severity, name, meaning in (*of_readers(), *_of_models()):
        codes[name].severities.add(severity)
        has_words = len(re.findall(r"\w+", meaning)) > 1
        codes[name].meanings.append(meaning if has_words else MEANINGS["models"].get(name, ""))
    with (ROOT / "seeds" / "problem_codes.csv").open(encoding="utf-8", newline="") as seed:
        for row in csv.DictReader(seed):
            codes[row["code"]].caution = row["caution"]
            codes[row["code"]].bars_quoting = row["bars_quoting"] == "true"
    return dict(codes)


def of_readers() -> list[tuple[str, str, str]]:
    by_severity = MEANINGS["readers"]
    return [(severity, *entry) for severity, meanings in by_severity.items() for entry in meanings.items()]


def _of_models() -> Iterator[tuple[str, str, str]]:
    jinja = jinja2.Environment(extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"])
    paths = [path for folder in ("macros", "models") for path in (ROOT / folder).rglob("*.sql")]
    for path in sorted(paths, key=Path.as_posix):
        if "finding(" not in (source := path.read_text(encoding="utf-8")):
            continue
        template = jinja.parse(source)
        variables = {
            assignment.target.name: assignment.node
            for assignment in template.find_all(nodes.Assign)
            if isinstance(assignment.target, nodes.Name) and isinstance(assignment.node, nodes.Const)
        }
        for call in template.find_all(nodes.Call):
            if isinstance(call.node, nodes.Name) and call.node.name == "finding":
                severity, name, message = call.args[:3]
                yield severity.as_const(), name.as_const(), _without_values(_text(message, variables))


def _text(node: nodes.Node, variables: dict[str, nodes.Const]) -> str:
    if isinstance(node, nodes.Concat):
        return "".join(_text(part, variables) for part in node.nodes)
    if isinstance(node, nodes.Name):
        node = variables.get(node.name, node)
    return str(node.value) if isinstance(node, nodes.Const) else FILLED_IN


def _without_values(message: str) -> str:
    return re.sub(r"\{[^}]*\}", FILLED_IN, " ".join(message.split()))


def _listed(code: Code) -> str:
    return "<br>".join(filter(None, dict.fromkeys(code.meanings)))
