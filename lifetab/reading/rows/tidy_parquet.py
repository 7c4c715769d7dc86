"""A Parquet file that is already an input table goes to dbt as it is: it may have millions of rows."""

from lifetab.catalogue import KEYS, input_tables
from lifetab.reading.rows.reshaping import SPACES, is_numeric
from lifetab.reading.rows.values import R_MISSING
from lifetab.reading.sheets.grids import Sheet
from lifetab.reading.words.labels import KEY_PARSERS
from lifetab.reading.workspace import Part, Workspace
from lifetab.sql import literal

NEEDED_KEYS = ("area", "period")


def as_it_stands(workspace: Workspace, sheet: Sheet) -> Part | None:
    """The file as a part, or None if reading it in full could change a name or a value."""
    if sheet.parquet is None or not _has_exact_columns(sheet, sheet.parquet.types):
        return None
    names = list(sheet.parquet.types)
    columns = [
        *(
            f"c{names.index(key)}::varchar as {key}" if key in names else f"{literal(None)} as {key}"
            for key in KEYS
        ),
        *(
            f'c{index}::{"varchar" if name == "area_code" else "double"} as "{name}"'
            for index, name in enumerate(names)
            if name not in KEYS
        ),
    ]
    relation = workspace.view(f"select {', '.join(columns)}, row_number from ({sheet.rows})")
    if not _has_standard_values(workspace, relation, names):
        return None
    figures = [name for name in names if name not in KEYS]
    return Part(sheet.layout.tables[0], sheet.file, relation, figures, tidy_file=sheet.parquet.path)


def _has_exact_columns(sheet: Sheet, types: dict[str, str]) -> bool:
    table = input_tables()[sheet.layout.tables[0]]
    return (
        len(sheet.layout.tables) == 1
        and not sheet.layout.is_general
        and not (sheet.constants or sheet.layout.day or sheet.layout.deaths_are_summed)
        and all(rule.name in KEYS for rule in sheet.overrules.rules)
        and all(
            (heading.column, heading.scale) == (heading.text, 1) or heading.text == table.age_column
            for heading in sheet.layout.headings
        )
        and set(NEEDED_KEYS) <= set(types)
        and all(
            (kind == "VARCHAR" or "INT" in kind and is_numeric(kind))
            if name in (*KEYS, "area_code")
            else (table.columns.get(name) == "double" and is_numeric(kind))
            for name, kind in types.items()
        )
    )


def _has_standard_values(workspace: Workspace, relation: str, names: list[str]) -> bool:
    """One pass over the file, which keeps only the few distinct values of sex, residence and period."""
    parsed = [key for key in KEY_PARSERS if key in names]
    needs_reading = [
        # An empty age beside counts may be a total in disguise.
        *(f"{name} is null" for name in (*NEEDED_KEYS, "age", "mother_age") if name in names),
        *(f'isnan("{name}")' for name in names if name not in (*KEYS, "area_code")),
        *(
            f"{key} in ('', {R_MISSING}) or {key} <> trim({key}, {literal(SPACES)})"
            for key in KEYS
            if key in names and key not in parsed
        ),
    ]
    found = workspace.rows(
        f"select distinct ({' or '.join(needs_reading)}), {', '.join(parsed)} from {relation}"
    )
    try:
        return bool(found) and all(
            not is_odd
            and all(
                text is None or KEY_PARSERS[key](text) == text
                for key, text in zip(parsed, texts, strict=True)
            )
            for is_odd, *texts in found
        )
    except ValueError:
        return False
