"""The Census of India's age tables: C-13, C-14, and C-02 with C-12."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from lifetab.catalogue import state_named
from lifetab.reading.findings import Finding, Unreadable, quoted
from lifetab.reading.sheets.column_roles import lay_out
from lifetab.reading.sheets.grids import Grid, Sheet
from lifetab.reading.sheets.spool import spool
from lifetab.reading.words.column_names import Heading, phrase_of

TABLE_CODE = re.compile(r"C\d{4}[A-Z]{0,3}")
MARITAL_STATUS, SCHOOL_ATTENDANCE = 2, 12
TABLES_READ = (MARITAL_STATUS, SCHOOL_ATTENDANCE, 13, 14)
SEXES = {"persons": "both", "males": "male", "females": "female"}
COLUMNS = ("dataset", "parent_area", "area", "residence", "period", "sex", "age", "population")
# These tables have the layout of the whole population's, and must not be taken for it.
SOCIAL_GROUPS = {r"scheduled castes?|sc": "scheduled_castes", r"scheduled tribes?|st": "scheduled_tribes"}

Population = tuple[str, ...]  # the first six of COLUMNS
Count = tuple[int, str, str]  # row number, age label, figure


@dataclass
class CensusTable:
    file: str
    number: int
    counts: dict[Population, list[Count]] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)


@dataclass(frozen=True)
class _Columns:
    area: int
    age: int
    residence: int | None
    tehsil: int | None
    counts: list[tuple[int, str | None, str]]  # position, residence unless the row gives it, sex


def is_census(grid: Grid) -> bool:
    has_codes = any(cells and TABLE_CODE.fullmatch(cells[0]) for _, cells in grid.head)
    return has_codes and any("area name" in map(phrase_of, cells) for _, cells in grid.head)


def read_census(grid: Grid, period: str | None) -> CensusTable:
    start = next(
        index for index, (_, cells) in enumerate(grid.head) if cells and TABLE_CODE.fullmatch(cells[0])
    )
    above, first = [cells for _, cells in grid.head[:start]], grid.head[start][1]
    top = next((index for index, cells in enumerate(above) if "area name" in map(phrase_of, cells)), 0)
    title = phrase_of(" ".join(cell for cells in above[:top] for cell in cells))
    named = re.search(r"\bc ?(\d+)\b", title)
    table = CensusTable(grid.file, int(named[1]) if named else int(first[0][3:5]) or int(first[0][1:3]))
    if table.number not in TABLES_READ:
        raise Unreadable(
            "census_table_not_read",
            f"It is Census table C-{table.number:02}. Use C-13, C-14, or C-02 with C-12.",
        )
    columns = _find_columns(above[top:])
    year = _year(table, first, columns, period)
    marks = f"{title} {first[0][5:].lower()}"
    dataset = next((name for words, name in SOCIAL_GROUPS.items() if re.search(rf"\b({words})\b", marks)), "")
    _read_counts(grid, grid.head[start][0], columns, table, dataset, year)
    return table


def _find_columns(header: list[list[str]]) -> _Columns:
    width = max(map(len, header), default=0)
    tiers = [[phrase_of(cell) for cell in cells] + [""] * (width - len(cells)) for cells in header]
    unknown = Unreadable("census_table_not_read", "Its columns are not those of C-13, C-14, C-02 or C-12.")
    top = tiers[0] if tiers else []
    age = next((index for index, cell in enumerate(top) if cell.startswith("age")), None)
    sexes = next((tier for tier in tiers if "males" in tier), None)
    if age is None or sexes is None or "area name" not in top:
        raise unknown
    area = top.index("area name")
    between = [" ".join(tier[index] for tier in tiers) for index in range(area + 1, age)]
    if len(between) > 1 or not all("rural" in heading for heading in between):
        raise unknown
    counts = []
    for offset, residence in enumerate(("total",) if between else ("total", "rural", "urban")):
        left = age + 1 + 3 * offset
        if sexes[left : left + 3] != list(SEXES) or not " ".join(top[left : left + 3]).strip().startswith(
            residence
        ):
            raise unknown
        counts += [
            (index, None if between else residence, SEXES[sexes[index]]) for index in range(left, left + 3)
        ]
    tehsil = next(
        (index for index, cell in enumerate(top) if cell.startswith(("tehsil", "tahsil", "sub"))), None
    )
    return _Columns(area, age, area + 1 if between else None, tehsil, counts)


def _year(table: CensusTable, first_row: list[str], columns: _Columns, period: str | None) -> str:
    if len(first_row[2]) == 3:
        year, sign = "2011", "three-digit district codes"
    elif columns.tehsil is not None:
        year, sign = "2001", "a tehsil column"
    elif first_row[2] == "00":
        year, sign = "2001", "two-digit district codes"
    else:
        year, sign = "2011", "no tehsil column"
    if period is None:
        message = (
            f"The workbook gives no year. It was taken as {year}, for it has {sign}. --period overrules."
        )
    else:
        message = f"It was taken as {period}, as --period says, though its layout is that of {year}."
    if period != year:
        table.findings.append(Finding("warning", "period_assumed", message, table.file))
    return period or year


def _read_counts(
    grid: Grid, first_row: int, columns: _Columns, table: CensusTable, dataset: str, year: str
) -> None:
    states: dict[int, str] = {}
    districts: dict[tuple[str, str], int] = {}
    below_district = []
    for number, cells in grid.rows():
        if number < first_row or not any(cells[1:]):
            continue
        cells = cells + [""] * (columns.counts[-1][0] + 1 - len(cells))
        if not (cells[1].isdecimal() and cells[2].isdecimal()):
            if any(cells[index].isdecimal() for index, _, _ in columns.counts) and cells[columns.area]:
                raise Unreadable("ragged_row", "The row has counts but no state and district codes.", number)
            continue
        state_code, district_code = int(cells[1]), int(cells[2])
        if columns.tehsil is not None and cells[columns.tehsil].strip("0"):
            below_district.append(number)
            continue
        name = area_name(cells[columns.area])
        if district_code == 0:
            parent, name = "", states.setdefault(state_code, state_named(name) or name)
        elif state_code in states:
            parent = states[state_code]
            if districts.setdefault((parent, name), district_code) != district_code:
                name = f"{name} ({district_code})"
        else:
            message = f"The district {quoted(name)} comes before any row of its state. Keep the state's rows."
            raise Unreadable("state_not_named", message, number)
        for index, residence, sex in columns.counts:
            residence = residence or cells[columns.residence or 0].lower()
            population = (dataset, parent, name, residence, year, sex)
            table.counts.setdefault(population, []).append((number, cells[columns.age], cells[index]))
    if below_district:
        message = f"{len(below_district):,} rows for areas below the district were not read."
        table.findings.append(Finding("warning", "row_not_used", message, table.file, below_district[0]))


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
        (number, [*population, age, figure])
        for population, counts in table.counts.items()
        for number, age, figure in counts
    )
    spooled = spool(rows, len(COLUMNS), path)
    if not spooled:
        raise Unreadable("no_rows", "It has a header but no rows of figures.")
    layout = lay_out(table.file, [Heading(name, name) for name in COLUMNS], [])
    return Sheet(table.file, layout, spooled, findings=table.findings)
