"""From a sheet to the rows that it gives to each input table."""

from lifetab.catalogue import KEYS, InputTable, input_tables
from lifetab.reading.findings import Finding, Unreadable, assumed
from lifetab.reading.rows.age_groups import ANY_KEYS, only_groups, with_age_groups
from lifetab.reading.rows.derived import with_derived, with_own_codes
from lifetab.reading.rows.oldest_ages import up_to_first_gap
from lifetab.reading.rows.reshaping import long_rows
from lifetab.reading.rows.values import typed_rows
from lifetab.reading.sheets.grids import Sheet
from lifetab.reading.sheets.recognition import needs
from lifetab.reading.words.vocabulary import CASES, SERIES, SHARED, WORKED_INTO
from lifetab.reading.workspace import KEY_LIST, Part, Workspace
from lifetab.sql import literal

# Half of a table's death rates lie below 0.1 a year, and above 0.5 per 1,000, in any human population.
MEDIAN_RATE_BETWEEN_UNITS = 0.25
KEY_FAULTS = ("missing_key", "unreadable_sex", "unreadable_residence", "unreadable_period")
REMEDIES = {"area": "Add a column area, or give --area.", "period": "Add a column period, or give --period."}


def extract(workspace: Workspace, sheet: Sheet) -> list[Part]:
    period = None if sheet.layout.is_of_areas else sheet.overrules.value("period")
    tables = [input_tables()[name] for name in sheet.layout.tables]
    is_general = sheet.layout.is_general
    if not is_general:
        _require_keys(sheet)
    written = long_rows(workspace, sheet)
    rows = _with_populations(workspace, sheet, typed_rows(workspace, sheet, written), period, is_general)
    figures = [
        name
        for name in written.figures
        if name in ("death_rate", *WORKED_INTO) or any(name in table.columns for table in tables)
    ]
    if sheet.is_spooled:
        rows = workspace.table(f"from {rows}")
    rows = _without_faulty(workspace, sheet, rows, is_general)
    if len(sheet.layout.blocks) > 1:
        rows = _without_empty(workspace, sheet, rows, figures)

    by_age = any(table.age_column for table in tables)
    rows = with_age_groups(workspace, rows, "age" in written.numeric, by_age, _is_empty(figures))
    if sheet.traits.ends_at_first_gap:
        rows = up_to_first_gap(workspace, sheet, rows, _is_empty(figures))
    figures = with_own_codes(workspace, sheet, rows, figures)
    rows, figures = with_derived(workspace, sheet, rows, figures)
    if "death_rate" in figures:
        rows, figures = _settle_rate_unit(workspace, sheet, rows, figures)
    groups = only_groups(workspace, sheet, rows, figures) if by_age else rows
    parts = [
        _part(workspace, sheet, table, groups if table.age_column else rows, figures) for table in tables
    ]
    return [part for part in parts if workspace.rows(f"select 1 from {part.relation} limit 1")]


def _is_empty(figures: list[str]) -> str:
    return " and ".join(f'"{figure}" is null' for figure in figures if figure not in SHARED)


def _require_keys(sheet: Sheet) -> None:
    if lacking := [key for key in REMEDIES if key in sheet.layout.open_keys and key not in sheet.constants]:
        unknown = [
            heading.text for heading in sheet.layout.headings if heading.column is None and heading.text
        ]
        advice = f" Columns not recognised: {', '.join(unknown[:8])}." if unknown else ""
        remedies = " ".join(REMEDIES[key] for key in lacking)
        raise Unreadable("missing_column", f"It gives no {' and no '.join(lacking)}. {remedies}{advice}")


def _with_populations(
    workspace: Workspace, sheet: Sheet, rows: str, period: str | None, is_general: bool
) -> str:
    """Complete the keys, and add population_id."""
    columns = workspace.column(f"describe {rows}")
    if not is_general:
        # On a state's own row, the column of district codes does not hold the state's.
        has_guess = "area_code" in columns and sheet.layout.code_is_a_guess
        rows = workspace.view(f"""
            select * replace (
                {"if(area is null, null, area_code) as area_code," if has_guess else ""}
                coalesce(area, parent_area) as area,  -- a state's own row among its districts
                if(area is null, null, parent_area) as parent_area,
                coalesce(period, {literal(period)}) as period
            ) from {rows}
        """)
        needed = ["area"] if sheet.layout.is_of_areas else list(REMEDIES)
        empty = "case " + " ".join(f"when {key} is null then '{key}'" for key in needed) + " end"
        rows = workspace.view(f"""
            select * replace (
                coalesce(fault, 'The row has no ' || {empty} || '. Fill it in on every row.') as fault,
                coalesce(fault_code, 'missing_key') as fault_code
            ) from {rows}
        """)
    series = [name for name in SERIES if name in columns]
    return workspace.view(f"select *, hash({', '.join([*KEYS, *series])}) as population_id from {rows}")


def _without_faulty(workspace: Workspace, sheet: Sheet, rows: str, is_general: bool) -> str:
    """Reject each population that has a faulty row, with one message for the first."""
    faulty = workspace.table(f"from {rows} where fault is not null")
    if not workspace.rows(f"select 1 from {faulty} limit 1"):
        return rows
    if sheet.layout.has("age") and not is_general:
        faulty = workspace.table(f"from {faulty} union all by name {_robbed_neighbours(rows, faulty)}")
    workspace.report_rows(
        sheet.file,
        f"""
        select {ANY_KEYS}, 'error' as severity, arg_min(fault_code, row_number) as code,
            min(row_number) as row_number, arg_min(fault, row_number)
                || if(count(*) > 1, ' Faulty rows in this population: ' || count(*) || '.', '') as message
        from {faulty} group by population_id
        """,
    )
    return workspace.view(
        f"from {rows} anti join {faulty} using ({'row_number' if is_general else 'population_id'})"
    )


def _robbed_neighbours(rows: str, faulty: str) -> str:
    """A row with a faulty key has left its population, whose last or first age would be lost unnoticed."""
    differing = " + ".join(f"(beside.{key} is distinct from stray.{key})::integer" for key in KEYS)
    return f"""
        select beside.* replace (
            stray.row_number as row_number, 'stray_row' as fault_code,
            'The row seems to be one of this population, which lacks that age. ' || stray.fault as fault
        )
        from (select *, row_number + unnest([-1, 1]) as next_row from {faulty}) as stray
        join {rows} as beside on beside.row_number = stray.next_row
        anti join {rows} as own on own.population_id = beside.population_id and own.age = stray.age
        where beside.fault is null and {differing} = 1 and stray.fault_code in {KEY_FAULTS}
            and regexp_matches(stray.age::varchar, '[0-9]')  -- not a sum typed under the table
    """


def _without_empty(workspace: Workspace, sheet: Sheet, rows: str, figures: list[str]) -> str:
    """A table with years or sexes across its columns has blanks where there is no such population."""
    empty = workspace.table(f"""
        select population_id, {ANY_KEYS}, min(row_number) as row_number,
            'warning' as severity, 'no_figures' as code,
            'All its cells are empty, so it was passed over.' as message
        from {rows} group by population_id having bool_and({_is_empty(figures)})
    """)
    workspace.report_rows(sheet.file, f"from {empty}")
    return workspace.view(f"from {rows} anti join {empty} using (population_id)")


def _settle_rate_unit(
    workspace: Workspace, sheet: Sheet, rows: str, figures: list[str]
) -> tuple[str, list[str]]:
    """For a heading such as `Death rate`, which names no unit."""
    median = workspace.value(f"select median(death_rate) from {rows} where death_rate > 0") or 0
    is_per_1000 = median > MEDIAN_RATE_BETWEEN_UNITS
    column = "death_rate_per_1000" if is_per_1000 else "mx"
    others = [figure for figure in figures if figure != "death_rate"]
    if column in others:
        raise Unreadable("repeated_column", f"Two columns would both be read as {column}. Remove one.")
    message = (
        "The death rates name no unit. "
        f"By their size they were taken as per {'1,000' if is_per_1000 else 'person'}. "
        f"Put {column} in the heading to say so."
    )
    unit = assumed(
        "unit", "per 1,000" if is_per_1000 else "per person", "from the size of the rates", sheet.file
    )
    workspace.report([Finding("warning", "unit_assumed", message, sheet.file), unit])
    return workspace.view(f"select * rename (death_rate as {column}) from {rows}"), [*others, column]


def _part(workspace: Workspace, sheet: Sheet, table: InputTable, rows: str, figures: list[str]) -> Part:
    columns = {name: f'"{name}"' for name in table.columns if name in figures}
    if table.name == "population" and sheet.traits.source:
        columns.setdefault("source", literal(sheet.traits.source))
    if table.name == "deaths" and sheet.layout.day:
        del columns["population"]
    if table.age_column or "age" in table.columns:
        columns[table.age_column or "age"] = "age"
    if "age_width" in table.columns:
        columns["age_width"] = "coalesce(label_width, age_width)" if "age_width" in figures else "label_width"
    selected = f"{KEY_LIST}, " + ", ".join(f'{value} as "{name}"' for name, value in columns.items())
    needed = [f'"{name}"' for choices in needs(table) for name in choices if name in figures]
    has_figure = " or ".join(f"{name} is not null" for name in needed if name.strip('"') not in SERIES)
    if table.name == "prevalence" and CASES in figures:
        rows = workspace.view(f"from {rows} where age is not null")

    if sheet.layout.has("age") and "age" not in columns.values():
        # Single figures beside a table by age stand on one of its rows, or on all.
        query = (
            f"select {selected}, min(row_number) as row_number from {rows} where {has_figure} group by all"
        )
    elif len(sheet.layout.tables) > 1:
        query = f"""
            select {selected}, row_number from {rows}
            where population_id in (select population_id from {rows} where {has_figure})
        """
    else:
        query = f"select {selected}, row_number from {rows}"
    layout, traits = sheet.layout, sheet.traits
    is_sum = layout.deaths_are_summed or (traits.deaths_span_period and not layout.has_exposure)
    return Part(
        table.name,
        sheet.file,
        workspace.view(query),
        list(columns),
        spans_period=is_sum if table.name == "deaths" else layout.has_exposure,
        years=layout.years_summed,
        from_mid_year=traits.periods_from_mid_year,
    )
