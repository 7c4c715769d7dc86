"""From a sheet's columns to long rows: the keys, the age label and the figures, all still as written."""

import re
from dataclasses import dataclass

from lifetab.catalogue import KEYS
from lifetab.reading.findings import Finding, Unreadable
from lifetab.reading.sheets.grids import Sheet
from lifetab.reading.sheets.layout import Block
from lifetab.reading.words.vocabulary import DEATH_RATE, SERIES
from lifetab.reading.workspace import Workspace
from lifetab.sql import literal

NUMERIC_TYPE = re.compile(r"U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|DOUBLE|FLOAT|DECIMAL\(.*\)")
FILLED_DOWN = ("parent_area", "area", "residence", "period", "sex")
SPACES = " \t\r\n\xa0"


@dataclass(frozen=True)
class LongRows:
    """`relation` has the keys, age, fault, row_number, and for each figure its text or number and factor."""

    relation: str
    figures: list[str]
    numeric: set[str]  # the figures, and perhaps the age, that a Parquet file holds as numbers


def is_numeric(sql_type: str) -> bool:
    return NUMERIC_TYPE.fullmatch(sql_type) is not None


def figure_name(column: str) -> str:
    return "death_rate" if column == DEATH_RATE else column


def long_rows(workspace: Workspace, sheet: Sheet) -> LongRows:
    cells, numeric_cells = _cells(workspace, sheet)
    # In settings and parameters an empty key means every population.
    if sheet.is_spooled and not sheet.layout.is_general:
        cells = _fill_down(workspace, sheet, cells)
    layout = sheet.layout
    figures = list(dict.fromkeys(column for block in layout.blocks for column in block.figures))
    across = [key for key in SERIES if key in layout.blocks[0].keys]
    numeric = {
        column
        for column in figures
        if column not in (*SERIES, "area_code", "unit", "unit_code")
        and all(
            block.figures[column][0] in numeric_cells for block in layout.blocks if column in block.figures
        )
    }
    if layout.labels.get("age") in numeric_cells:
        numeric.add("age")
    selects = [
        f"select {_block_columns(sheet, block, figures, numeric)}"
        + "".join(f", {literal(block.keys[key])} as {key}" for key in across)
        + f" from {cells}"
        for block in layout.blocks
    ]
    relation = workspace.view(" union all ".join(selects))
    if len(selects) > 1 and sheet.is_spooled:
        relation = workspace.table(f"from {relation}")
    return LongRows(relation, [*map(figure_name, figures), *across], set(map(figure_name, numeric)))


def _cells(workspace: Workspace, sheet: Sheet) -> tuple[str, set[int]]:
    if sheet.parquet is None:
        return workspace.table(sheet.rows), set()
    types = list(sheet.parquet.types.values())
    layout = sheet.layout
    used = {
        *layout.labels.values(),
        *(index for block in layout.blocks for index, _ in block.figures.values()),
    }
    numeric = set()
    columns = []
    for index in sorted(used):
        if any(mark in types[index] for mark in ("[", "STRUCT", "MAP")):
            name = layout.headings[index].text
            raise Unreadable("unreadable_file", f"The column {name} holds {types[index]}, not single values.")
        if is_numeric(types[index]):
            numeric.add(index)
            # pandas writes a missing number as NaN.
            columns.append(
                f"nullif(c{index}, 'nan') as c{index}" if types[index] in ("DOUBLE", "FLOAT") else f"c{index}"
            )
        else:
            columns.append(f"nullif(trim(c{index}::varchar, {literal(SPACES)}), '') as c{index}")
    return workspace.view(f"select row_number, {', '.join(columns)} from ({sheet.rows})"), numeric


def _fill_down(workspace: Workspace, sheet: Sheet, cells: str) -> str:
    """Repeat a key that is written only on the first row of its block, as in a printed table."""
    labels = sheet.layout.labels
    # With no ages to mark the blocks only the outer name is safe: an empty district is the state itself.
    outermost = "parent_area" if "parent_area" in labels else "area"
    keys = [key for key in FILLED_DOWN if key in labels and ("age" in labels or key == outermost)]
    if not keys:
        return cells
    tests = ", ".join(
        f"count(c{labels[key]}) <= count(*) / 2 and arg_min_null(c{labels[key]}, row_number) is not null"
        for key in keys
    )
    sparse = [
        key
        for key, found in zip(keys, workspace.rows(f"select {tests} from {cells}")[0], strict=True)
        if found
    ]
    for key in sparse:
        cell, age = f"c{labels[key]}", f"c{labels['age']}" if "age" in labels else "null"
        # Blocks all start at the same age, and no key is written twice running.
        heads_blocks = workspace.value(f"""
            select count(distinct age) <= 1 and not bool_or(is_repeat) from (
                select {cell} as written, {age} as age,
                    coalesce({cell} = lag({cell}) over (order by row_number), false) as is_repeat
                from {cells}
            ) where written is not null
        """)
        if heads_blocks:
            cells = workspace.table(f"""
                select * replace (last_value({cell} ignore nulls) over (order by row_number) as {cell})
                from {cells}
            """)
            message = f"Where {key} is empty, it was taken from the row above."
            workspace.report([Finding("warning", "key_filled_down", message, sheet.file)])
    return cells


def _block_columns(sheet: Sheet, block: Block, figures: list[str], numeric: set[str]) -> str:
    columns = ["row_number"]
    for label in (*KEYS, "age", "fault"):
        if label in sheet.layout.labels:
            value = f"c{sheet.layout.labels[label]}::{'double' if label in numeric else 'varchar'}"
        else:
            value = literal(block.keys.get(label) or sheet.constants.get(label))
        columns.append(f"{value} as {label}")
    for column in figures:
        index, factor = block.figures.get(column, (None, 1.0))
        cell = "null" if index is None else f"c{index}"
        columns.append(f'{cell}::{"double" if column in numeric else "varchar"} as "{figure_name(column)}"')
        columns.append(f"{factor!r}::double as {figure_name(column)}_factor")
    return ", ".join(columns)
