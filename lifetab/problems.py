"""Findings about the input, and how they are shown: grouped by kind, with a few examples of each."""

import textwrap
from collections.abc import Iterable
from dataclasses import dataclass

import duckdb

EXAMPLES_SHOWN = {"error": 5, "warning": 2}
WARNING_KINDS_SHOWN = 5
LINE_WIDTH = 110


@dataclass(frozen=True)
class ProblemGroup:
    severity: str
    code: str
    count: int
    examples: list[str]
    is_about_files: bool  # as is whatever was assumed in reading them


def group_problems(connection: duckdb.DuckDBPyConnection, table: str) -> list[ProblemGroup]:
    """Summarise a table shaped like the mart `problems`, errors first."""
    rows = connection.execute(f"""
        select severity, code, count(*), min(concat_ws(': ',
            nullif(concat_ws(', ', file, 'row ' || row_number), ''),
            nullif(concat_ws(' ',
                area, '(' || parent_area || ')', nullif(residence, 'total'), period, sex
            ), ''),
            message
        ), {max(EXAMPLES_SHOWN.values())}), count(area) = 0
        from {table} group by all order by severity, count(*) desc, code
    """).fetchall()
    return [
        ProblemGroup(severity, code, count, examples[: EXAMPLES_SHOWN.get(severity, 1)], is_about_files)
        for severity, code, count, examples, is_about_files in rows
    ]


def describe_problems(
    groups: Iterable[ProblemGroup], warning_kinds: float = WARNING_KINDS_SHOWN
) -> list[str]:
    """Errors and findings about whole files are always shown. Rarer kinds of warning are only named."""
    lines, others = [], []
    for group in groups:
        if group.severity == "warning" and not group.is_about_files:
            warning_kinds -= 1
            if warning_kinds < 0:
                others.append(f"{group.code} ({group.count:,})")
                continue
        lines.append(f"{group.severity} {group.code} ({group.count:,})")
        lines.extend(f"  {printable(example)}" for example in group.examples)
        if group.count > len(group.examples):
            lines.append(f"  and {group.count - len(group.examples):,} more")
    return lines + (listed("other warnings:", others) if others else [])


def listed(label: str, items: Iterable[str]) -> list[str]:
    """The label and the items on as many lines as they need, no item broken."""
    text = ", ".join(item.replace(" ", "\xa0") for item in items)
    lines = textwrap.wrap(f"{label} {text}", LINE_WIDTH, subsequent_indent="  ")
    return [line.replace("\xa0", " ") for line in lines]


def printable(text: str) -> str:
    """Users' text on one line, without the control characters that a terminal would act on."""
    return "".join(" " if ord(character) < 32 or character == "\x7f" else character for character in text)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
