"""Finds the header among title rows, and joins a header that takes several rows."""

import re
from dataclasses import dataclass

from lifetab.reading.sheets.grids import Grid, Row, without_padding
from lifetab.reading.words.column_names import Heading, parse_heading, phrase_of, stacked_heading
from lifetab.reading.words.numbers import readings
from lifetab.reading.words.vocabulary import (
    ALL_CAUSES,
    COUNTRY,
    FIGURE,
    INDICATOR,
    LABELS,
    LOWER_AGE,
    STATE,
    TOWN,
    unit_in,
)

ROW_LABELS = {*LABELS, STATE, TOWN, LOWER_AGE, COUNTRY, INDICATOR, "mother_age", "cause", "condition"}
MOST_ROWS = 4
LETTER = re.compile(r"[^\W\d]|%")


@dataclass(frozen=True)
class Header:
    headings: list[Heading]
    rows: list[Row]
    titles: list[str]

    @property
    def last_row(self) -> int:
        return self.rows[-1][0]


def header_score(cells: list[str]) -> float:
    """How much the row looks like a header: 0 for not at all."""
    if sum(map(bool, cells)) < 2:
        return 0
    # No number names a column, and a wide file has a great many.
    worded = (parse_heading(cell) for cell in cells if LETTER.search(cell))
    names = {heading.column for heading in worded if heading.names_a_column}
    if not names:
        return 0
    # Sexes or years across the columns only break ties: a row of data can be full of such words.
    return len(names) + min(sum(parse_heading(cell).column == FIGURE for cell in cells), 9) / 10


def _has_label(cells: list[str]) -> bool:
    headings = (parse_heading(cell) for cell in cells if not ALL_CAUSES.fullmatch(cell.lower()))
    return header_score(cells) > 0 and any(heading.column in ROW_LABELS for heading in headings)


def find_header(grid: Grid) -> Header | None:
    rows = [row for row in grid.head if any(row[1])]
    if pivoted := _pivoted(rows):
        return pivoted
    scores = [header_score(cells) if grid.header_row in (None, number) else 0 for number, cells in rows]
    # A title such as `Population by age, sex, residence` splits into headings, but has the header under it.
    for index, (_, cells) in enumerate(rows[1:]):
        may_be_title = not grid.header_row and not parse_heading(rows[index][1][0]).names_a_column
        if scores[index] and may_be_title and _has_label(cells):
            scores[index] = 0
    # A row of data, such as `Deaths, India, Rate, 3000`, may have more such words than the header.
    labelled = next(
        (index for index, (_, cells) in enumerate(rows) if scores[index] and _has_label(cells)), None
    )
    if labelled is not None:
        for index, (_, cells) in enumerate(rows[labelled + 1 :], start=labelled + 1):
            if scores[index] and any(readings(cell) and not parse_heading(cell).column for cell in cells):
                scores[index] = 0
    if not any(scores):
        return None
    first = last = scores.index(max(scores))
    labels = [index for index, cell in enumerate(rows[first][1]) if parse_heading(cell).column in ROW_LABELS]
    while (
        last + 1 < len(rows)
        and last - first + 1 < MOST_ROWS
        and _continues(rows[last + 1], rows[last], labels)
    ):
        last += 1
    while first > 0 and last - first + 1 < MOST_ROWS and _continues(rows[first - 1], rows[first], labels):
        first -= 1
    stack = rows[first : last + 1]
    headings = [stacked_heading(parts) for parts in _spanned([cells for _, cells in stack])]
    if last + 1 < len(rows) and _numbers_the_columns(rows[last + 1][1]):
        stack.append(rows[last + 1])
    return Header(headings, stack, _titles(rows[:first]))


def _titles(rows: list[Row]) -> list[str]:
    return [" ".join(dict.fromkeys(cell for cell in cells if cell)) for _, cells in rows]


def _pivoted(rows: list[Row]) -> Header | None:
    """A pivot table's header: rows such as `Year, 2001, 2011`, then one that only names the rows' keys."""
    for last, (_, cells) in enumerate(rows[1:], start=1):
        names = without_padding(cells)
        if not all(parse_heading(name).column in ROW_LABELS for name in names):
            continue
        first = last
        while first > max(0, last - MOST_ROWS) and _runs_across(rows[first - 1][1], len(names)):
            first -= 1
        if first < last:
            tiers = _spanned([cells[len(names) :] for _, cells in rows[first:last]])
            headings = [*map(parse_heading, names), *map(stacked_heading, tiers)]
            return Header(headings, rows[first : last + 1], _titles(rows[:first]))
    return None


def _runs_across(cells: list[str], start: int) -> bool:
    """Whether the row holds headings from `start` on, and before them no more than the name of their key."""
    named = {parse_heading(cell).column for cell in cells[:start] if cell}
    across = [parse_heading(cell) for cell in cells[start:] if cell]
    keys = {key for heading in across for key in heading.keys}
    return bool(across) and all(heading.column for heading in across) and named <= keys


def _continues(row: Row, neighbour: Row, labels: list[int]) -> bool:
    """Whether the row is one more tier of the header: headings only, and no keys of its own."""
    cells, beside = row[1], neighbour[1]
    own = [(index, cell) for index, cell in enumerate(cells) if cell and beside[index : index + 1] != [cell]]
    renames = [
        index
        for index, cell in own
        if index in labels and not _is_unit(cell) and not _names_the_same(cell, beside[index : index + 1])
    ]
    if not own or renames:
        return False
    figures = [cell for index, cell in own if index not in labels]
    # Small numbers under a header are data, unless there are so many rising ones that they must be ages.
    ages = [int(cell) for cell in figures if re.fullmatch("[0-9]{1,3}", cell)]
    if ages and (len(ages) < 8 or ages != sorted(set(ages))):
        return False
    return all(parse_heading(cell).column is not None or _is_unit(cell) for cell in figures)


def _names_the_same(cell: str, beside: list[str]) -> bool:
    """`Age` over `x`."""
    return [parse_heading(cell).column] == [parse_heading(other).column for other in beside] == ["age"]


def _is_unit(cell: str) -> bool:
    rest, size = unit_in(phrase_of(cell))
    return re.fullmatch(r"\(?(in )?(years|yrs)\)?", cell.lower()) is not None or bool(size and not rest)


def _numbers_the_columns(cells: list[str]) -> bool:
    numbers = [cell.strip("()-") for cell in cells if cell]
    return len(numbers) > 2 and numbers == [str(number) for number in range(1, len(numbers) + 1)]


def _spanned(tiers: list[list[str]]) -> list[list[str]]:
    """Each column's cells from top to bottom, with a label repeated over the columns that it spans."""
    width = max(map(len, tiers))
    columns = [[tier[index] if index < len(tier) else "" for tier in tiers] for index in range(width)]
    for left, column in zip(columns, columns[1:], strict=False):
        for tier in range(len(tiers) - 1):
            spans = any(left[tier + 1 :]) and parse_heading(left[tier]).column not in ROW_LABELS
            if not column[tier] and spans and any(column[tier + 1 :]) and column[:tier] == left[:tier]:
                column[tier] = left[tier]
    return columns
