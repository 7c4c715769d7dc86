"""The Census of India's age tables: C-13, C-14, and C-02 with C-12."""

import re
from dataclasses import dataclass, field, replace
from math import inf
from pathlib import Path

from lifetab.catalogue import state_named
from lifetab.reading.findings import Finding, Unreadable, assumed, note, quoted
from lifetab.reading.formats.census_columns import AREA_LABEL, CensusColumns, is_code
from lifetab.reading.sheets.column_roles import lay_out
from lifetab.reading.sheets.figure_names import Context
from lifetab.reading.sheets.grids import Grid, Sheet, held
from lifetab.reading.sheets.spool import spool
from lifetab.reading.sheets.title_keys import keys_in_titles
from lifetab.reading.words.ages import is_age, parse_age
from lifetab.reading.words.column_names import Heading, phrase_of
from lifetab.reading.words.units import seems_to_name_a_unit, unit_of_counts

MARITAL_STATUS, SCHOOL_ATTENDANCE = 2, 12
TABLES_READ = (MARITAL_STATUS, SCHOOL_ATTENDANCE, 13, 14)
COLUMNS = ("dataset", "parent_area", "area", "residence", "period", "sex", "age", "population", "area_code")
# These tables have the layout of the whole population's, and must not be taken for it.
SOCIAL_GROUPS = {r"scheduled castes?|sc": "scheduled_castes", r"scheduled tribes?|st": "scheduled_tribes"}
# By their codes, which are the same in 2001 and 2011.
STATES = (
    *("India", "Jammu & Kashmir", "Himachal Pradesh", "Punjab", "Chandigarh", "Uttarakhand", "Haryana"),
    *("Delhi", "Rajasthan", "Uttar Pradesh", "Bihar", "Sikkim", "Arunachal Pradesh", "Nagaland", "Manipur"),
    *("Mizoram", "Tripura", "Meghalaya", "Assam", "West Bengal", "Jharkhand", "Odisha", "Chhattisgarh"),
    *("Madhya Pradesh", "Gujarat", "Daman & Diu", "Dadra & Nagar Haveli", "Maharashtra", "Andhra Pradesh"),
    *("Karnataka", "Goa", "Lakshadweep", "Kerala", "Tamil Nadu", "Puducherry", "Andaman & Nicobar Islands"),
)

Population = tuple[str, ...]  # the first six of COLUMNS
Count = tuple[int, str, str]  # row number, age label, figure


@dataclass
class CensusTable:
    file: str
    number: int
    unit: Context  # what its title and the user say of the unit
    counts: dict[Population, list[Count]] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    codes: dict[tuple[str, str], str] = field(default_factory=dict)  # by parent and area


def read_census(grid: Grid, columns: CensusColumns) -> CensusTable:
    table = CensusTable(grid.file, _number(columns, grid.names), _unit(grid, columns), findings=grid.findings)
    if table.number not in TABLES_READ:
        raise Unreadable(
            "census_table_not_read",
            f"It is Census table C-{table.number:02}. Use C-13, C-14, or C-02 with C-12.",
        )
    table.findings.append(assumed("layout", f"Census table C-{table.number:02}", "from its codes", grid.file))
    first = next(cells for number, cells in grid.head if number == columns.first_row)
    year, sign = _year(first, columns, grid.names)
    period = year if columns.period is not None else _period(table, year, sign, grid)
    in_name = re.findall(r"c-?\d\d[ _-]?(s[ct])(?![a-z])", " ".join(grid.names).lower())
    marks = " ".join([columns.title, columns.table_code[5:].lower(), *in_name])
    dataset = next((name for words, name in SOCIAL_GROUPS.items() if re.search(rf"\b({words})\b", marks)), "")
    if columns.residence is None:
        columns = _with_stated_residence(grid, columns, table)
        if columns.unread:
            message = f"These columns were not read: {', '.join(map(quoted, columns.unread[:12]))}."
            table.findings.append(Finding("warning", "column_not_used", message, table.file))
    _read_counts(grid, columns, table, dataset, period, code_digits=3 if year == "2011" else 2)
    _drop_second_copies(table)
    if table.number != SCHOOL_ATTENDANCE:
        _require_all_ages(table)
    return table


def _number(columns: CensusColumns, names: list[str]) -> int:
    if named := re.search(r"\bc ?(\d+)\b", columns.title):
        return int(named[1])
    if code := columns.table_code:
        return int(code[3:5]) or int(code[1:3])
    # With neither title nor code, only C-13 and C-14 have these columns, and they are read alike.
    named = re.search(r"(?<![a-z])c ?(\d\d)\b", phrase_of(" ".join(names)))
    return int(named[1]) if named else 14


def _unit(grid: Grid, columns: CensusColumns) -> Context:
    above = (cell for number, cells in grid.head if number < columns.first_row for cell in cells)
    titles = [cell for cell in above if unit_of_counts(cell) or seems_to_name_a_unit(cell)]
    return Context(grid.file, titles, overrules=grid.overrules.only("unit"))


def _with_stated_residence(grid: Grid, columns: CensusColumns, table: CensusTable) -> CensusColumns:
    """Where no heading is rural or urban, the title, the sheet's name or the user may say which it is."""
    if any(residence != "total" for _, residence, _ in columns.counts):
        return columns
    sheet = grid.names[0] if len(grid.names) > 1 else None
    value, text = keys_in_titles([columns.title], sheet).get("residence", (None, ""))
    residence, findings = grid.overrules.key("residence", (value, quoted(text)) if value else None, grid.file)
    table.findings += findings
    return replace(columns, counts=[(index, residence or "total", sex) for index, _, sex in columns.counts])


def _drop_second_copies(table: CensusTable) -> None:
    """Stacked into one file, the tables of India and of a state both have the state's rows."""
    copied = 0
    for counts in table.counts.values():
        distinct = {count[1:]: count for count in reversed(counts)}
        if len(counts) > len(distinct) == len({age for age, _ in distinct}):
            counts[:] = sorted(distinct.values())
            copied += 1
    if copied:
        message = f"{copied:,} of its populations stand in it twice. They agree, and count once."
        table.findings.append(note(message, table.file))


def _require_all_ages(table: CensusTable) -> None:
    labels = {age for counts in table.counts.values() for _, age, _ in counts}
    ages = [parse_age(label) for label in labels if is_age(label)]
    oldest = max((age.upper or age.start or 0 for age in ages), default=0)
    if ages and oldest < 60 and not any(age.end == inf for age in ages):
        raise Unreadable(
            "census_table_not_read",
            f"Its ages stop at {oldest}, as in the Appendix to C-02, so it is not a whole population. "
            "Use C-13, C-14, or C-02 itself with C-12.",
        )


def _year(first_row: list[str], columns: CensusColumns, names: list[str]) -> tuple[str, str]:
    district = first_row[columns.codes[1]] if len(columns.codes) > 1 else ""
    if len(district) == 3 and district.isdecimal():
        return "2011", "three-digit district codes"
    if len(columns.codes) > 2:
        return "2001", "a tehsil column"
    if district == "00":
        return "2001", "two-digit district codes"
    stated = set(re.findall(r"(?<!\d)(?:1991|2001|2011)(?![\dC])", " ".join([columns.title, *names])))
    if len(stated) == 1:
        return stated.pop(), "that year in its title or name"
    return "2011", "no tehsil column"


def _period(table: CensusTable, year: str, sign: str, grid: Grid) -> str:
    rule = grid.overrules.get("period")
    if rule is None:
        message = (
            f"The workbook gives no year. It was taken as {year}, for it has {sign}. --period overrules."
        )
    else:
        message = f"It was taken as {rule.value}, as {rule.option} says, though its layout is that of {year}."
    if rule is None or rule.value != year:
        table.findings.append(Finding("warning", "period_assumed", message, table.file))
    period, reason = (rule.value, f"as {rule.option} says") if rule else (year, f"since it has {sign}")
    table.findings.append(assumed("period", period, reason, table.file))
    return period


def _read_counts(
    grid: Grid, columns: CensusColumns, table: CensusTable, dataset: str, period: str, code_digits: int
) -> None:
    states: dict[str, str] = {}
    districts: dict[tuple[str, str], str] = {}
    below_district = []
    width = max(columns.counts[-1][0], columns.period or 0) + 1
    for number, cells in held(grid.rows()):
        if number < columns.first_row or not any(cells[1:]):
            continue
        cells = cells + [""] * (width - len(cells))
        label, written = cells[columns.area], [cells[index] for index in columns.codes]
        has_counts = any(is_code(cells[index]) for index, _, _ in columns.counts)
        is_named = AREA_LABEL.match(label) or (has_counts and label[:1].isalpha())
        if not all(map(is_code, written[:2])) or (len(written) < 2 and not is_named):
            if has_counts and label:
                raise Unreadable("ragged_row", "The row has counts but no state and district codes.", number)
            continue
        # Saving from pandas or Excel takes the zeros off a code.
        codes = [code.removesuffix(".0").lstrip("0") for code in written]
        if any(codes[2:]):
            below_district.append(number)
            continue
        name, state = area_name(label), codes[0].zfill(2) if len(codes) > 1 else ""
        if state and codes[1] and state not in states and period in ("2001", "2011"):
            states |= _state_by_code(state, table)
        if not (codes[1] if state else _is_district(label)):
            if not state or state not in states:
                states[state] = state_named(name) or name
            parent, name, code = "", states[state], state
        elif state in states:
            parent, code = states[state], codes[1].zfill(code_digits) if state else ""
            if districts.setdefault((parent, name), code) != code:
                name = f"{name} ({int(code)})"
        else:
            message = f"The district {quoted(name)} comes before any row of its state. Keep the state's rows."
            raise Unreadable("state_not_named", message, number)
        table.codes[parent, name] = code
        for index, residence, sex in columns.counts:
            residence = residence if columns.residence is None else cells[columns.residence].lower()
            year = period if columns.period is None else cells[columns.period]
            count = (number, cells[columns.age].removesuffix(".0"), cells[index])
            table.counts.setdefault((dataset, parent, name, residence, year, sex), []).append(count)
    if below_district:
        message = f"{len(below_district):,} rows for areas below the district were not read."
        table.findings.append(Finding("warning", "row_not_used", message, table.file, below_district[0]))


def _state_by_code(code: str, table: CensusTable) -> dict[str, str]:
    """For districts whose state's own rows were deleted."""
    if not 0 < int(code) < len(STATES):
        return {}
    message = f"No row names the state with the code {code}, so it was taken as {STATES[int(code)]}."
    table.findings.append(Finding("warning", "area_assumed", message, table.file))
    return {code: STATES[int(code)]}


def _is_district(label: str) -> bool:
    if AREA_LABEL.match(label):
        return label.lower().startswith("district")
    return state_named(area_name(label)) is None


def area_name(label: str) -> str:
    """`State - WEST BENGAL (19)` and `District - Kollam *  13` give `West Bengal` and `Kollam`."""
    name = re.sub(r"^(state|district|ut|union territory)\s*-\s*", "", label, flags=re.IGNORECASE)
    name = " ".join(re.sub(r"[*@#]", " ", name).split())
    name = re.sub(r"\s*\(\s*\d+\s*\)$|\s+\d+$", "", name)
    if name.isupper() and re.search("[A-Z]{4}|^GOA$", name):
        name = re.sub(r"\b(Of|And)\b", lambda word: word[0].lower(), name.title()).replace("Nct ", "NCT ")
    return name


def census_sheet(table: CensusTable, path: Path) -> Sheet:
    rows = (
        (number, [*population, age, figure, table.codes[population[1], population[2]]])
        for population, counts in table.counts.items()
        for number, age, figure in counts
    )
    spooled = spool(rows, len(COLUMNS), path)
    if not spooled:
        raise Unreadable("no_rows", "It has a header but no rows of figures.")
    layout = lay_out([Heading(name, name) for name in COLUMNS], table.unit)
    return Sheet(table.file, layout, spooled, findings=table.findings)
