"""Findings about the input, and how they are shown: grouped by kind, with a few examples of each."""

from collections.abc import Iterable
from dataclasses import dataclass

import duckdb

EXAMPLES_SHOWN = {"error": 5, "warning": 2}


@dataclass(frozen=True)
class ProblemGroup:
    severity: str
    code: str
    count: int
    examples: list[str]


def group_problems(connection: duckdb.DuckDBPyConnection, table: str) -> list[ProblemGroup]:
    """Summarise a table shaped like the mart `problems`, errors first."""
    rows = connection.execute(f"""
        select severity, code, count(*), min(concat_ws(': ',
            nullif(concat_ws(', ', file, 'row ' || row_number), ''),
            nullif(concat_ws(' ',
                area, '(' || parent_area || ')', nullif(residence, 'total'), period, sex
            ), ''),
            message
        ), {max(EXAMPLES_SHOWN.values())})
        from {table} group by all order by severity, count(*) desc, code
    """).fetchall()
    return [
        ProblemGroup(severity, code, count, examples[: EXAMPLES_SHOWN.get(severity, 1)])
        for severity, code, count, examples in rows
    ]


def describe_problems(groups: Iterable[ProblemGroup]) -> list[str]:
    lines = []
    for group in groups:
        lines.append(f"{group.severity} {group.code} ({group.count:,})")
        lines.extend(f"  {printable(example)}" for example in group.examples)
        if group.count > len(group.examples):
            lines.append(f"  and {group.count - len(group.examples):,} more")
    return lines


def printable(text: str) -> str:
    """Users' text on one line, without the control characters that a terminal would act on."""
    return "".join(" " if ord(character) < 32 or character == "\x7f" else character for character in text)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
