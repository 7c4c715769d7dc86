"""The few forms of Markdown that the pages share."""

import re
from collections.abc import Iterable, Sequence


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(map(_cell, row))} |" for row in (header, *rows)]
    return "\n".join([lines[0], "|" + "---|" * len(header), *lines[1:]])


def _cell(text: str) -> str:
    # Outside code, a renderer would take <name> for a tag.
    text = re.sub(r"(`[^`]*`)|<(?!br>)", lambda found: found[1] or "&lt;", text)
    return " ".join(text.split()).replace("|", "\\|")


def names(items: Iterable[str], between: str = ", ") -> str:
    return between.join(f"`{item}`" for item in items)


def limits(lowest: float | str | None, highest: float | str | None) -> str:
    low, high = (None if end in (None, "") else _number(float(end or 0)) for end in (lowest, highest))
    if low and high:
        return f"{low} to {high}"
    return f"{low} or more" if low else f"{high} or less" if high else ""


def _number(value: float) -> str:
    # Years stay without a separator.
    return f"{value:,.0f}" if abs(value) >= 10_000 else f"{value:g}"
