"""C-02 starts with ages 0-9. C-12 counts single years from 5 to 19, and so splits that group in two."""

from lifetab.reading.findings import Finding
from lifetab.reading.formats.census import (
    COLUMNS,
    MARITAL_STATUS,
    SCHOOL_ATTENDANCE,
    CensusTable,
    Count,
    Population,
)
from lifetab.reading.words.numbers import readings

SUMMARY_ROWS = ("less than 18", "less than 21")


def split_youngest_group(tables: list[CensusTable]) -> None:
    """Change each C-02 in place, and add to the findings of both kinds of table."""
    schools = [table for table in tables if table.number == SCHOOL_ATTENDANCE]
    single_years = {
        population: (table, counts) for table in schools for population, counts in table.counts.items()
    }
    used: set[Population] = set()
    for table in tables:
        if table.number != MARITAL_STATUS:
            continue
        unsplit = 0
        for population, counts in table.counts.items():
            # Every C-02 has these rows, so they are no cause for a warning.
            counts[:] = [count for count in counts if count[1].lower() not in SUMMARY_ROWS]
            if population in single_years:
                used.add(population)
                _split(table, population, *single_years[population])
            else:
                unsplit += any(age == "0-9" for _, age, _ in counts)
        if unsplit:
            message = (
                f"Ages 0-9 are one group in {unsplit:,} of its populations; most methods need 0-4 and 5-9. "
                "Add table C-12 of the same census and areas, or use C-13 or C-14."
            )
            table.findings.append(Finding("warning", "needs_c12", message, table.file))
    for table in schools:
        if unused := len(set(table.counts) - used):
            message = (
                f"C-12 has ages 5-19 only, so {unused:,} of its populations were not used. "
                "Add table C-02 of the same census and areas."
            )
            severity = "error" if unused == len(table.counts) else "warning"
            table.findings.append(Finding(severity, "needs_c02", message, table.file))


def _split(
    table: CensusTable, population: Population, school: CensusTable, single_years: list[Count]
) -> None:
    counts = table.counts[population]
    place = next((index for index, count in enumerate(counts) if count[1] == "0-9"), None)
    if place is None:
        return
    number = counts[place][0]
    under_ten, five_to_nine = _sum(counts, ["0-9"]), _sum(single_years, list(map(str, range(5, 10))))
    # Both tables count ages 10-14, which shows whether they are of the same people.
    agree = _sum(counts, ["10-14"]) == _sum(single_years, list(map(str, range(10, 15))))
    if under_ten is None or five_to_nine is None or five_to_nine > under_ten or not agree:
        message = f"Its counts under age 15 do not agree with those of {school.file}. Download both again."
        keys = {name: value or None for name, value in zip(COLUMNS, population, strict=False)}
        table.findings.append(Finding("error", "conflicting_files", message, table.file, number, keys))
        return
    counts[place : place + 1] = [
        (number, "0-4", str(under_ten - five_to_nine)),
        (number, "5-9", str(five_to_nine)),
    ]


def _sum(counts: list[Count], ages: list[str]) -> int | None:
    figures = [readings(figure).get(".") for _, age, figure in counts if age in ages]
    if len(figures) != len(ages) or None in figures:
        return None
    return round(sum(figure or 0 for figure in figures))
