"""Figures that a file gives in another form than the input tables take."""

from lifetab.reading.findings import assumed, note
from lifetab.reading.rows.age_groups import ANY_KEYS
from lifetab.reading.sheets.grids import Sheet
from lifetab.reading.words.times import DECEMBER
from lifetab.reading.words.vocabulary import CASES, WORKED_INTO
from lifetab.reading.workspace import Workspace

# The width of 95% limits, in standard errors.
LIMITS_WIDTH = 2 * 1.959964


def with_derived(workspace: Workspace, sheet: Sheet, rows: str, figures: list[str]) -> tuple[str, list[str]]:
    """The rows with standard errors from limits, a prevalence from cases, and the date of a population."""
    derived = {}
    for lower, column in WORKED_INTO.items():
        upper = lower.replace("_lower", "_upper")
        if lower.endswith("_lower") and {lower, upper} <= set(figures) and column not in figures:
            derived[column] = f"if({upper} >= {lower}, ({upper} - {lower}) / {LIMITS_WIDTH}, null)"
            workspace.report(
                [assumed(column, "(upper - lower) / 3.92", "taking the limits as 95%", sheet.file)]
            )
            workspace.report_rows(
                sheet.file,
                f"""
                select {ANY_KEYS}, min(row_number) as row_number,
                    'warning' as severity, 'limits_not_used' as code,
                    'The lower limit is above the upper, so there is no {column}.' as message
                from {rows} where {upper} < {lower} group by population_id
                """,
            )
    if CASES in figures and "prevalence" not in figures:
        people = "population" if "population" in figures else "sample_size"
        derived["prevalence"] = f"{CASES} / nullif({people}, 0)"
        workspace.report([assumed("prevalence", f"cases / {people}", "from its columns", sheet.file)])
    if sheet.layout.day:
        # The end of a year is the start of the next.
        year = f"try_cast(left(period, 4) as integer) + {int(sheet.layout.day == DECEMBER)}"
        derived["census_date"] = f"({year}) || '-01-01'"
    if "deaths" in sheet.layout.tables and "years" not in figures:
        if rule := sheet.overrules.get("years"):
            derived["years"] = f"{float(rule.value)}::double"
            workspace.report([assumed("years", rule.value, f"as {rule.option} says", sheet.file)])
        elif sheet.traits.has_person_years:
            derived["years"] = "1::double"
            workspace.report([assumed("years", "1", "since its population is in person-years", sheet.file)])
    if not derived:
        return rows, figures
    columns = ", ".join(f"{value} as {name}" for name, value in derived.items())
    return workspace.view(f"select *, {columns} from {rows}"), [*figures, *derived]


def with_own_codes(workspace: Workspace, sheet: Sheet, rows: str, figures: list[str]) -> list[str]:
    """A column such as `State code` is the area's code only if no two areas share a value of it."""
    if "area_code" not in figures or not sheet.layout.code_is_a_guess:
        return figures
    if not workspace.rows(f"""
        select 1 from {rows} where area_code is not null
        group by parent_area, period, area_code having min(area) <> max(area) limit 1
    """):
        return figures
    workspace.report([note("Its codes were not kept, since several areas share one.", sheet.file)])
    return [name for name in figures if name != "area_code"]
