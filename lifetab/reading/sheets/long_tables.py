"""A table with a column that says what each row's figures are, turned into one with a column for each."""

from collections.abc import Iterator
from dataclasses import replace

from lifetab import limits
from lifetab.reading.findings import Finding, Unreadable, quoted
from lifetab.reading.sheets.grids import Grid, Row, held
from lifetab.reading.sheets.header_rows import ROW_LABELS, Header
from lifetab.reading.words.column_names import Heading, parse_heading, phrase_of
from lifetab.reading.words.vocabulary import FIGURE, INDICATOR, SHARED, STATE_CODE, UNUSED

NAMES_SHOWN = 8


def is_long(grid: Grid, header: Header) -> bool:
    columns = [heading.column for heading in header.headings]
    figures = set(columns) - {*ROW_LABELS, *SHARED, STATE_CODE, "unit", UNUSED, None}
    if columns.count(INDICATOR) != 1 or not figures or not figures <= {FIGURE, "value"}:
        return False
    # One name throughout that says nothing leaves the figures to the title.
    index = columns.index(INDICATOR)
    names = {cells[index] for number, cells in grid.head if number > header.last_row and len(cells) > index}
    return len(names - {""}) > 1 or any(_meaning(name, grid).names_a_column for name in names)


def _meaning(name: str, grid: Grid) -> Heading:
    rule = grid.overrules.get(phrase_of(name), is_heading=True)
    return replace(parse_heading(rule.value if rule else name), text=name, is_given=rule is not None)


def widened(grid: Grid, header: Header) -> tuple[Grid, Header]:
    columns = [heading.column for heading in header.headings]
    figures = [index for index, column in enumerate(columns) if column in (FIGURE, "value")]
    named_in = columns.index(INDICATOR)
    labels = [
        index for index, name in enumerate(columns) if name not in (FIGURE, "value", INDICATOR, UNUSED, None)
    ]
    meanings: dict[str, Heading] = {}
    wide: dict[tuple, tuple[int, dict[str, list[str]]]] = {}

    def rows_in_use() -> Iterator[Row]:
        for number, cells in grid.rows():
            if number <= header.last_row or not any(cells):
                continue
            if any(cells[len(columns) :]):
                raise Unreadable(
                    "ragged_row", f"The row has more cells than the header's {len(columns)}.", number
                )
            cells = cells + [""] * (len(columns) - len(cells))
            name = cells[named_in]
            if not name or not any(cells[index] for index in labels):
                if any(cells[index] for index in figures) and not cells[0].startswith("#"):
                    raise Unreadable("missing_key", "The row has figures, but does not say of what.", number)
                continue
            if name not in meanings and len(meanings) < limits.COLUMNS:
                meanings[name] = _meaning(name, grid)
            if name in meanings and meanings[name].names_a_column:
                yield number, [name, *(cells[index] for index in (*labels, *figures))]

    for number, (name, *cells) in held(rows_in_use()):
        key: tuple = (0, *cells[: len(labels)])
        # A figure given twice gets a row of its own, to be reported as a repeat.
        while name in wide.setdefault(key, (number, {}))[1]:
            key = (number, *key[1:])
        wide[key][1][name] = cells[len(labels) :]

    used = [name for name, meaning in meanings.items() if meaning.names_a_column]
    unknown = [name for name, meaning in meanings.items() if meaning.column in (None, FIGURE)]
    listed = ", ".join(map(quoted, unknown[:NAMES_SHOWN]))
    advice = f"{quoted(header.headings[named_in].text)} holds names that are no input column: {listed}."
    if not used:
        raise Unreadable("figures_not_named", f'{advice} Say what they are, as in --assume "NAME=deaths".')
    if len(used) * len(figures) > limits.COLUMNS:
        raise Unreadable("too_large", f"It has more than the limit of {limits.COLUMNS:,} columns.")
    if unknown:
        grid.findings.append(
            Finding("warning", "row_not_used", f"{advice} Their rows were not used.", grid.file)
        )
    # Columns that are not understood stay in the header, empty, so that they are reported.
    strange = [heading for heading in header.headings if heading.column is None]
    headings = [header.headings[index] for index in labels] + [
        replace(meanings[name], keys=meanings[name].keys | header.headings[index].keys)
        for name in used
        for index in figures
    ]
    blank = [""] * len(figures)
    rows = (
        (number, [*key[1:], *(cell for name in used for cell in given.get(name, blank))])
        for key, (number, given) in wide.items()
    )
    return replace(grid.with_rows(rows), merged={}), replace(header, headings=headings + strange)
