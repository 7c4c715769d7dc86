"""Decides whether 1,234 and 1.234 are about a thousand or about one, from the other numbers in the file."""

from dataclasses import dataclass

from lifetab.reading.words.numbers import readings
from lifetab.reading.words.vocabulary import COUNTS

# Nothing else reaches 1,000, so elsewhere a point or comma can only be a decimal mark.
LARGE_FIGURES = {*COUNTS, "lx", "value", "sample_size"}


@dataclass(frozen=True)
class WrittenNumbers:
    """The distinct numbers of one column."""

    unusual: list[str]  # all but plain whole numbers and plain decimals
    plain_decimals: int
    distinct: int


def shown_mark(numbers: WrittenNumbers, delimiter: str | None, is_count: bool) -> str | None:
    """The mark that the column's own numbers prove, if they do."""
    shown = {".": numbers.plain_decimals, ",": 0}
    groups_with_points = False
    for text in numbers.unusual:
        if len(marks := list(readings(text))) == 1:
            shown[marks[0]] += 1
            groups_with_points |= marks == [","] and "." in text
    if shown[","] > shown["."]:
        # Among whole counts, an odd 12,34 is a slip in the grouping, not twelve and a third people.
        is_stray = (
            is_count and delimiter != ";" and not groups_with_points and shown[","] * 3 < numbers.distinct
        )
        return "." if is_stray else ","
    return "." if shown["."] else None


def assumed_mark(numbers: WrittenNumbers, delimiter: str | None, is_count: bool) -> str | None:
    """The mark for a file in which no number proves one, or None if that would be a guess."""
    if delimiter == ";":
        return None
    has_points = any("." in text and readings(text) for text in numbers.unusual)
    return None if has_points and is_count and delimiter != "," else "."
